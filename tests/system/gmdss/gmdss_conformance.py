"""`decode` against real DSC sentences, NAVTEX and SafetyNET messages."""

import json
import os
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run

DATA = Path(os.environ["WATCHDECK_DATA"]) / "marine"
ABOUT_THE_SAMPLE = {"sentences", "origin", "meaning", "raw", "source"}


class Conformance(Case):
    def assert_same(self, found, wanted):
        if isinstance(wanted, list):
            self.assertEqual(len(found), len(wanted))
            for pair in zip(found, wanted):
                self.assert_same(*pair)
        elif isinstance(wanted, float):
            self.assertAlmostEqual(found, wanted, places=5)
        elif isinstance(wanted, str):
            self.assertEqual(found.split(), wanted.split())
        else:
            self.assertEqual(found, wanted)

    def check(self, name, text_of, *options, ignored=()):
        rows = [json.loads(line) for line in (DATA / name).read_text().splitlines()]
        self.assertTrue(rows)
        for number, row in enumerate(rows, 1):
            [record] = run("decode", *options, "-", stdin=text_of(row).encode()).records
            for key in row.keys() - ABOUT_THE_SAMPLE - set(ignored):
                with self.subTest(line=number, field=key):
                    self.assert_same(record.get("message" if key == "kind" else key), row[key])

    def test_dsc(self):
        self.check("dsc.jsonl", lambda row: "\r\n".join(row["sentences"]))

    def test_nrx(self):
        self.check("nrx.jsonl", lambda row: "\r\n".join(row["sentences"]))

    def test_navtex(self):
        # The text does not say what frequency it came on.
        self.check("navtex.jsonl", lambda row: row["raw"], "--format=navtex", ignored=["khz"])

    def test_egc(self):
        self.check("egc.jsonl", lambda row: row["text"], "--format=egc")


if __name__ == "__main__":
    unittest.main()
