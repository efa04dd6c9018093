#!/usr/bin/env python3
"""Times `watchdeck-cli decode` against `gpsdecode -u` on one log, in one run."""

import argparse
import json
import resource
import shutil
import statistics
import subprocess
from pathlib import Path

ROUNDS = 9
TARGET_RATIO = 3


def cpu_seconds(command: list[str], log: Path) -> float:
    """User and system time, start-up included. Other work on the machine disturbs it little."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with log.open("rb") as source:
        subprocess.run(command, stdin=source, stdout=subprocess.DEVNULL,
                       stderr=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime - before.ru_utime + after.ru_stime - before.ru_stime


def count_records(command: list[str], log: Path) -> int:
    with log.open("rb") as source:
        output = subprocess.run(command, stdin=source, capture_output=True, check=True).stdout
    return output.count(b"\n")


def run(build: Path, log: Path) -> dict:
    gpsdecode = shutil.which("gpsdecode")
    if gpsdecode is None:
        raise SystemExit("gpsdecode is not installed: it is in the package gpsd-clients")
    ours = [str(build / "bin" / "watchdeck-cli"), "decode", "-"]
    theirs = [gpsdecode, "-u"]

    # Counting also warms the cache. The two then take turns, so that both meet the same load.
    records, gpsdecode_records = count_records(ours, log), count_records(theirs, log)
    rounds = [(cpu_seconds(ours, log), cpu_seconds(theirs, log)) for _ in range(ROUNDS)]
    our_time, their_time = (statistics.median(times) for times in zip(*rounds))
    lines = log.read_bytes().count(b"\n")
    return {
        "log": log.name,
        "lines": lines,
        "records": records,
        "gpsdecode_records": gpsdecode_records,
        "cpu_s": round(our_time, 4),
        "gpsdecode_cpu_s": round(their_time, 4),
        "lines_per_s": round(lines / our_time),
        "ratio": round(their_time / our_time, 2),
        "target_ratio": TARGET_RATIO,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("logs", type=Path, nargs="+", help="plain NMEA logs")
    arguments = parser.parse_args()
    for log in arguments.logs:
        print(json.dumps(run(arguments.build, log)))


if __name__ == "__main__":
    main()
