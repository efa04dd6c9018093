#!/usr/bin/python3
"""The DSC and NAVTEX decoders against noise, on noise alone, and their speed, through `decode`."""

import argparse
import difflib
import resource
import sys
import tempfile
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "system"))
from support.beacon_signals import wav
from support.cli import Record, run
from support.radio_signals import ALERT, dsc, in_noise, navtex

RATE = 12000
RANDOM = np.random.default_rng()
TEXT = ("GULF OF FINLAND, GOGLAND ISLAND. LIGHT 60-00.7N 027-00.6E UNLIT. YACHT WITH FOUR PERSONS "
        "OVERDUE SINCE 141530 UTC ON PASSAGE FROM KOTKA TO VISBY. VESSELS ARE REQUESTED TO KEEP A "
        "SHARP LOOKOUT AND REPORT. GALE SOUTHWEST 8, BECOMING 5 BY MIDNIGHT.")


def decode(signal: np.ndarray, rate: int, *options: str) -> tuple[list[Record], float]:
    """The records, and the processor time that they took."""
    with tempfile.NamedTemporaryFile() as file:
        file.write(wav(signal, rate))
        file.flush()
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        result = run("decode", *options, file.name)
        assert result.code == 0, result.messages
        return result.records, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def dsc_point(vhf: bool, snr_db: float, calls: int) -> str:
    sent = [f"23{number:06}0" for number in RANDOM.choice(10**6, calls, replace=False)]
    audio = [in_noise(dsc([112, *(int((mmsi + "0")[at:at + 2]) for at in range(0, 10, 2)), *ALERT[6:]],
                          RATE, vhf, 1700 + (0 if vhf else RANDOM.uniform(-50, 50))),
                      RATE, snr_db, RANDOM) for mmsi in sent]
    records = decode(np.concatenate(audio), RATE, "--format=dsc")[0]
    sound = [each for each in records if each["kind"] == "dsc" and not each.get("damaged")]
    right = sum(each.get("mmsi") in sent and each.get("nature") == "05" and
                (each.get("lat"), each.get("lon"), each.get("utc")) == (49.9, -3.1, "10:12")
                for each in sound)
    return f"{right} right, {len(records) - len(sound)} flagged, {len(sound) - right} wrong"


def navtex_point(snr_db: float) -> str:
    sent = navtex(f"ZCZC FA23\r\n{TEXT}\r\nNNNN\r\n", RATE, RANDOM.uniform(800, 2000))
    right = 0
    for _ in range(10):
        records = decode(in_noise(sent, RATE, snr_db, RANDOM), RATE, "--format=navtex")[0]
        text = "".join(each.get("text", "") for each in records)
        matcher = difflib.SequenceMatcher(None, TEXT.strip(), text, autojunk=False)
        right += sum(block.size for block in matcher.get_matching_blocks())
    return f"{100 * right / 10 / len(TEXT.strip()):.1f} % of characters"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=100, help="at each point of a curve")
    calls = parser.parse_args().calls
    for vhf, points in ((True, (8, 6, 4, 3, 2, 1, 0)), (False, (-3, -5, -7, -8, -9, -10, -11))):
        for snr_db in points:
            print(f"DSC {'VHF' if vhf else 'MF/HF'} at {snr_db} dB: {dsc_point(vhf, snr_db, calls)}")
    for snr_db in (-3, -5, -7, -8, -9, -10, -11):
        print(f"NAVTEX at {snr_db} dB: {navtex_point(snr_db)}")
    for name in ("dsc", "navtex"):
        results = [decode(RANDOM.normal(0, 1, 48000 * 600).astype("f4"), 48000, f"--format={name}")
                   for _ in range(6)]
        print(f"{name}, an hour of noise at 48 kHz: {sum(len(each) for each, _ in results)} records, "
              f"{3600 / sum(seconds for _, seconds in results):.0f} x real time")


if __name__ == "__main__":
    main()
