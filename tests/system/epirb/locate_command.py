"""`watchdeck-cli locate` on files, sound and damaged."""

import json
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.case import Case
from support.cli import run


class Locate(Case):
    def setUp(self) -> None:
        super().setUp()
        self.meta = self.folder / "a.sigmf-meta"
        self.data = self.folder / "a.sigmf-data"
        self.truth = run("simulate-beacon", self.folder / "a", "--cn0", "27").records[0]

    def refusal(self, *options: str, code: int = 1) -> str:
        result = run("locate", self.meta, *options)
        self.assertEqual((result.code, result.records), (code, []))
        return result.messages

    def test_a_burst_is_read_and_located(self) -> None:
        self.meta.write_text(self.meta.read_text().replace("\n", "\r\n"), encoding="utf-8-sig")
        (burst,) = run("locate", self.meta).records
        self.assertEqual((burst["kind"], burst["verified"], burst["hex"], burst["hex_id"]),
                         ("burst", True, self.truth["hex"], self.truth["hex_id"]))
        self.assertAlmostEqual(burst["lat"], self.truth["lat"], delta=0.02)
        self.assertAlmostEqual(burst["lon"], self.truth["lon"], delta=0.03)
        self.assertEqual([channel["used"] for channel in burst["channels"]], [True] * 8)

    def test_a_calibration_is_printed_and_read_back(self) -> None:
        reference = f"{self.truth['hex_id']},{self.truth['lat']},{self.truth['lon']}"
        lines = run("locate", self.meta, "--reference", reference).records
        self.assertEqual([line["kind"] for line in lines], ["burst"] + ["calibration"] * 8)
        saved = self.folder / "station.jsonl"
        saved.write_text("\n".join(map(json.dumps, lines)))
        (burst,) = run("locate", self.meta, "--calibration", saved).records
        # The same burst, less its own errors, falls where it was said to be.
        self.assertAlmostEqual(burst["lat"], self.truth["lat"], delta=0.0002)
        self.assertIn("--reference", self.refusal("--reference", "1,2", code=2))

    def test_missing_and_truncated_data_are_named(self) -> None:
        self.data.write_bytes(self.data.read_bytes()[:500])
        self.assertIn("truncated", self.refusal())
        self.data.unlink()
        self.assertIn("a.sigmf-data", self.refusal())

    def test_a_wrong_channel_count_is_named(self) -> None:
        meta = json.loads(self.meta.read_text())
        meta["global"]["core:num_channels"] = 7
        self.meta.write_text(json.dumps(meta))
        self.assertIn("num_channels", self.refusal())


if __name__ == "__main__":
    unittest.main()
