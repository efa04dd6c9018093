"""`decode` against published 406 MHz messages, and recordings of real beacons."""

import json
import os
import sys
import unittest
import wave
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.beacon_signals import de_emphasised, high_passed, resampled, wav
from support.case import Case
from support.cli import Record, run

DATA = Path(os.environ["WATCHDECK_DATA"]) / "beacon406"


def rows(name: str) -> list[Record]:
    return [json.loads(line) for line in (DATA / name).read_text().splitlines()]


def perturbed(audio: np.ndarray, rate: int, start: int) -> dict[str, bytes]:
    """`start` is the sample at which bit 1 begins."""
    end = start + int(0.363 * rate)
    level = audio[start:end].std()
    noise = np.random.default_rng(1).normal(0, level, len(audio))
    copies = {f"{new} Hz": wav(resampled(audio, rate, new), new) for new in (8000, 44100, 96000)}
    copies["8 bits"] = wav(audio, rate, 8)
    changed = {
        "inverted": -audio, "clipped": np.clip(audio, -level / 2, level / 2),
        "noise 6 dB down": audio + noise / 2, "no carrier": audio[start:],
        "cut after the burst": audio[:end], "first bits lost": audio[start + rate // 70:end],
        "2 % fast": resampled(audio, rate, rate / 1.02),
        "2 % slow": resampled(audio, rate, rate * 1.02),
        "de-emphasised": de_emphasised(audio, rate), "for speech": high_passed(audio, rate)}
    return copies | {name: wav(each, rate) for name, each in changed.items()}


class Conformance(Case):
    def assert_matches(self, record: Record, wanted: Record, keys: set[str]) -> None:
        """A key that is not wanted must be absent."""
        for key in keys:
            if key in ("lat", "lon") and key in wanted:
                self.assertAlmostEqual(record[key], wanted[key], delta=1e-5)
            else:
                self.assertEqual(record.get(key), wanted.get(key), key)

    def test_every_vector_with_no_format_named(self) -> None:
        vectors = rows("vectors.jsonl")
        keys = set().union(*vectors) - {"source", "agrees"}
        for vector in vectors:
            with self.subTest(vector["hex"]):
                if vector["gen"] == 2 and len(vector["hex"]) > 23 and vector["hex"][0] in "89AB":
                    vector["self_test"] = True  # The file marks only the first generation's.
                record, = run("decode", "-", stdin=vector["hex"].encode()).select("beacon406")
                self.assert_matches(record, vector, keys)

    def test_recordings(self) -> None:
        for row in rows("recordings.jsonl"):
            with self.subTest(row["file"]):
                options = [f"--rate={row['rate']}"] if row["kind"] == "iq_cf32le" else []
                record, = run("decode", *options, DATA / row["file"]).records
                self.assert_matches(record, row, {"hex", "hex_id", "country", "protocol", "lat",
                                                  "lon", "gen", "self_test"})
                self.assertAlmostEqual(record["bit1_at_s"], row.get("bit1_at_s", 0), delta=0.005)
                self.assertEqual(record["bits_corrected"], 0)

    def test_real_recordings_perturbed(self) -> None:
        for row in (each for each in rows("recordings.jsonl") if each["real"]):
            with wave.open(str(DATA / row["file"])) as file:
                samples = np.frombuffer(file.readframes(file.getnframes()), "<i2")
            audio = samples[::row["channels"]].astype(float)
            start = int(row["bit1_at_s"] * row["rate"])
            for name, content in perturbed(audio, row["rate"], start).items():
                with self.subTest(file=row["file"], change=name):
                    records = run("decode", self.file("a.wav", content)).records
                    self.assertEqual([record.get("hex") for record in records], [row["hex"]])


if __name__ == "__main__":
    unittest.main()
