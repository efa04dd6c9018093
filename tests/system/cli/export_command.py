"""Incident files, exported from the journal of a live watch."""

import gzip
import json
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.sentences import SART
from support.station import Station, free_port


class Export(Case):
    def export(self, *options: str | Path) -> tuple[dict, list[dict]]:
        """What it printed, and the lines of the file."""
        self.incident = self.folder / "incident.jsonl.gz"
        result = run("export", *options, "--output", self.incident)
        self.assertEqual(result.code, 0, result.messages)
        lines = gzip.decompress(self.incident.read_bytes()).splitlines()
        return result.select("export")[0], [json.loads(line) for line in lines]

    def test_a_stretch_across_a_restart_replays_from_its_state(self):
        serve = self.serve()
        alert = self.raise_sart(serve)
        self.await_stored("alert", subject=SART)
        serve.kill()
        serve = self.serve()
        started = serve.expect("started")
        serve.command("acknowledge", alert=alert["id"])
        self.raise_sart(serve, "970010002")
        self.await_stored("alert", subject="970010002")
        self.await_stored("alert", change="acknowledged")

        printed, lines = self.export("--config", self.station.config, "--from", started["t"])

        self.assertEqual(printed["from_t"], started["t"])
        self.assertNotIn("missing", printed)
        state = [line["state"] for line in lines if "state" in line]
        self.assertEqual([fact["subject"] for fact in state if fact["kind"] == "alert"], [SART])
        saw = [line["saw"] for line in lines if line.get("saw", {}).get("kind") == "alert"]
        self.assertEqual(len(saw), 2)
        self.assertEqual(run("replay", self.incident).select("alert"), saw)

    def test_a_case_is_anonymous_and_a_bare_journal_lacks_settings(self):
        serve = self.serve()
        serve.command("open_case", alert=self.raise_sart(serve)["id"])
        serve.expect("case_whole")
        self.assertEqual(serve.stop(), 0)

        printed, lines = self.export(self.station.journal, "--case", "1", "--anonymous")

        self.assertIn("settings are not known", printed["missing"][0])
        self.assertEqual(printed["missing"], lines[0]["missing"])
        self.assertNotIn(SART, json.dumps(lines))
        self.assertNotIn('"Ada"', json.dumps(lines))
        self.assertEqual(len(run("replay", self.incident).select("alert", type="sart")), 1)

    def test_a_web_hook_that_failed_is_not_named(self):
        self.station = Station(self.folder, settings=(
            f'[notify]\nafter_s = 1\nweb_hook = "http://127.0.0.1:{free_port()}/s3cr3t"\n'))
        serve = self.serve()
        self.raise_sart(serve)
        serve.expect("notification", attempt=2)
        self.assertEqual(serve.stop(), 0)

        _, lines = self.export("--config", self.station.config)

        self.assertIn("notification", [line.get("saw", {}).get("kind") for line in lines])
        self.assertNotIn("s3cr3t", json.dumps(lines))

    def test_a_file_with_a_damaged_head_is_not_played_with_other_settings(self):
        self.assertEqual(self.serve().stop(), 0)
        self.export("--config", self.station.config)
        text = gzip.decompress(self.incident.read_bytes()).replace(b'"centre"', b"centre", 1)
        self.assert_refused(run("replay", self.file("damaged.jsonl", text)), 1, "line 1: its head")

    def test_wrong_calls_and_unusable_journals_leave_no_file(self):
        self.assertEqual(self.serve().stop(), 0)
        out = ("--output", self.folder / "out.jsonl")
        journal = self.station.journal
        self.assert_refused(run("export", *out), 2, "needs a journal")
        self.assert_refused(run("export", journal, "--from", "dawn", *out), 2, "must be times")
        self.assert_refused(run("export", journal, "--case", "7", *out), 1, "no case 7")
        self.assert_refused(run("export", self.station.config, *out), 1, "cannot be read as a journal")
        self.assertEqual(list(self.folder.glob("out*")), [])


if __name__ == "__main__":
    unittest.main()
