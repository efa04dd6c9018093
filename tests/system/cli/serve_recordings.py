"""The folder of MEOSAR recordings, watched with no screen."""

import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.station import Station, wait_until


class Recordings(Case):
    def record(self, name: str, mmsi: str) -> None:
        made = run("simulate-beacon", self.folder / "in" / name, "--mmsi", mmsi, "--cn0", "38")
        self.assertEqual(made.code, 0, made.messages)

    def test_each_is_solved_once_and_the_journal_replays_without_them(self):
        self.station = Station(self.folder, settings='[beacons]\nfolder = "in"\n')
        (self.folder / "in").mkdir()
        serve = self.serve()
        self.record("first", "235000001")
        first = serve.expect("alert", type="epirb", priority="distress", source="first")
        ledger = self.folder / "watch.db.recordings"
        wait_until(ledger.exists, "the ledger")
        serve.kill()

        self.record("second", "235000002")
        serve = self.serve()
        second = serve.expect("alert", type="epirb", priority="distress", source="second")
        serve.expect("note", text="Recording second: 1 burst read")
        self.assertEqual(serve.stop(), 0)
        self.assertEqual(len(serve.select("note", subject="recordings")), 1)

        inputs = run("journal", self.station.journal, "--inputs")
        replayed = run("replay", "-", stdin=inputs.output).select("alert", change="raised")
        self.assertEqual([alert["text"] for alert in replayed], [first["text"], second["text"]])


if __name__ == "__main__":
    unittest.main()
