"""`watchdeck-cli exercise`, and the scenario that the manual gives as its example."""

import json
import re
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run

ROOT = Path(__file__).parents[3]


def lines(*moves):
    return "".join(json.dumps(move) + "\r\n" for move in moves).encode()


class ExerciseCommand(Case):
    def test_it_lists_the_course(self):
        course = run("exercise").select("scenario")
        self.assertGreaterEqual(len(course), 10)
        self.assertEqual(course[0]["name"], "01-first-watch")

    def test_moves_are_scored_and_a_bad_one_is_named_by_its_line(self):
        moves = lines({"at_s": 60, "ring": "owner of winter sanderling"},
                      {"at_s": 70, "give": {"command": "acknowledge", "alert": 999}},
                      {"at_s": 80},
                      {"at_s": 90, "event": {"at": 0, "what": "telephone", "text": "All well"}})
        done = run("exercise", "false-alert", "--moves", "-", "--until", "5min", stdin=moves)
        self.assertEqual([error["line"] for error in done.select("error")], [2, 3])
        (debrief,) = done.select("debrief", mark="EXERCISE", played_s=300)
        self.assertEqual([each["verdict"] for each in debrief["objectives"]],
                         ["missed", "met", "missed", "missed"])
        self.assertEqual(debrief["score"], 29)
        self.assertTrue(done.select("happening", text="Telephone call. All well", at_s=91))
        again = run("exercise", "false-alert", "--moves", "-", "--until", "5min", stdin=moves)
        self.assertEqual(again.output, done.output)

    def test_the_manuals_example_runs(self):
        example = re.search(r"```toml\n(.*?)```", (ROOT / "docs/scenarios.md").read_text(), re.S)[1]
        path = self.folder / "kayak.toml"
        path.write_text(example, encoding="utf-16")
        (debrief,) = run("exercise", path, "--until", "1min").select("debrief")
        self.assertEqual(debrief["matters"],
                         [{"name": "the kayaker", "real": True, "adrift": True, "alert_at_s": 30}])

    def test_what_cannot_be_run_is_refused(self):
        path = self.folder / "bad.toml"
        path.write_text('format = 1\ntitle = "T"\nlenght = "1h"\n')
        done = run("exercise", path)
        self.assertEqual(done.code, 1)
        self.assertIn('bad.toml: line 3: "lenght" is not a key', done.messages)
        self.assertEqual(run("exercise", "ecall", "--until", "soon").code, 2)


if __name__ == "__main__":
    unittest.main()
