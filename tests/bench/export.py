#!/usr/bin/env python3
"""Measures `watchdeck-cli export` on the journal of a live watch: `export.py BUILD [REPORTS...]`."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from watch import Serve, Station, feed, program

TARGETS = 2_000


def measure(station: Station, *options: str) -> dict[str, float]:
    with subprocess.Popen([program(), "export", "--config", station.config, *options, "--output",
                           station.journal.with_suffix(".jsonl.gz")], stdout=subprocess.PIPE) as export:
        assert export.stdout
        done = json.loads(export.stdout.read())
        usage = os.wait4(export.pid, 0)[2]
    return {"inputs": done["inputs"], "file_mb": round(done["bytes"] / 1e6, 1),
            "cpu_s": round(usage.ru_utime + usage.ru_stime, 1),
            "peak_mb": round(usage.ru_maxrss / 1024)}


def main() -> None:
    os.environ["WATCHDECK_BUILD"] = sys.argv[1]
    for reports in map(int, sys.argv[2:] or (200_000, 2_000_000)):
        with tempfile.TemporaryDirectory() as scratch:
            station = Station(Path(scratch))
            with Serve(station) as serve:
                serve.command("set_fence", name="Marker", centre={"lat": 60, "lon": 0},
                              radius_m=200, enter=True, priority="caution")
                serve.expect("fence")
                feed(station, serve, TARGETS, reports)
                middle = serve.select("alert")[len(serve.select("alert")) // 2]["t"]
                for name, options in (("whole", ()), ("anonymous", ("--anonymous",)),
                                      ("a moment halfway", ("--from", middle, "--to", middle))):
                    print(json.dumps({"reports": reports, "export": name,
                                      **measure(station, *options)}), flush=True)


if __name__ == "__main__":
    main()
