#!/usr/bin/env python3
"""Measures the whole watch with its journal, through `watchdeck-cli serve` and a TCP link."""

import argparse
import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import asdict, astuple, dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "system"))
from support.cli import Record, program
from support.sentences import position, traffic, wire
from support.station import Serve, Station

TARGETS = 20_000
ROUNDS = 50
# Just short of what causes a snapshot, so that a start after a kill has nearly its most to read.
ROUNDS_BEFORE_KILL = 12
TARGET_REPORTS_PER_S = 50_000
TARGET_RATIO = 10
# Two of these are under way at a time: enough to keep the watch busy, too few to be thinned.
CHUNK_REPORTS = 20_000
STARTS = 3
MARKERS = itertools.count(219_000_000)


@dataclass
class Cost:
    wall_s: float
    cpu_s: float
    peak_mb: float


def cost_since(start: float, serve: Serve, cpu_before: float = 0) -> Cost:
    wall = time.monotonic() - start
    process = Path("/proc") / str(serve.process.pid)
    ticks = (process / "stat").read_text().rpartition(")")[2].split()[11:13]
    peak_kb = (process / "status").read_text().partition("VmHWM:")[2].split()[0]
    cpu = sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK")
    return Cost(round(wall, 3), round(cpu - cpu_before, 2), round(int(peak_kb) / 1024, 1))


def await_saved(serve: Serve) -> None:
    for number in itertools.count():
        serve.command("note", text=str(number))
        if serve.expect("note", text=str(number)).get("saved", True):
            return


def feed(station: Station, serve: Serve, targets: int, reports: int) -> Cost:
    """Each chunk ends with a vessel entering a fence. That report queues with the others, so its
    alert shows that all before it are handled."""
    rounds = max(1, min(CHUNK_REPORTS, reports // 5) // targets)
    chunk = traffic(targets) * rounds
    under_way: list[int] = []
    start = time.monotonic()
    cpu_before = cost_since(start, serve).cpu_s
    with station.connect() as link:
        for mmsi in itertools.islice(MARKERS, reports // (targets * rounds)):
            if len(under_way) == 2:
                serve.expect("alert", subject=str(under_way.pop(0)))
            link.sendall(chunk + wire(position(mmsi, 60.005, 0), position(mmsi, 60, 0)))
            under_way.append(mmsi)
        serve.expect("alert", subject=str(under_way[-1]))
    await_saved(serve)
    return cost_since(start, serve, cpu_before)


def stored_reports(station: Station) -> int:
    """Counted in the journal, so that none that was thinned or not saved counts as handled."""
    with subprocess.Popen([program(), "journal", station.journal, "--positions"],
                          stdout=subprocess.PIPE) as process:
        assert process.stdout
        return sum(line.startswith(b'{"kind":"position"') and b'"mmsi":"232' in line
                   for line in process.stdout)


def start_up(station: Station) -> Cost:
    """From the same files each time, since a start adds a snapshot to them."""
    files = {path: path.read_bytes() for path in station.journal.parent.glob("watch.db*")}
    costs = []
    for _ in range(STARTS):
        start = time.monotonic()
        with Serve(station) as serve:
            costs.append(cost_since(start, serve))
        for path in station.journal.parent.glob("watch.db*"):
            path.unlink()
        for path, content in files.items():
            with path.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
    return Cost(*(statistics.median(values) for values in zip(*map(astuple, costs))))


def measure(folder: Path, targets: int, reports: int) -> tuple[Record, dict[str, Cost]]:
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        station = Station(Path(scratch))
        with Serve(station) as serve:
            serve.command("set_fence", name="Marker", centre={"lat": 60, "lon": 0}, radius_m=200,
                          enter=True, priority="caution")
            serve.expect("fence")
            costs = {"run": feed(station, serve, targets, reports)}
            serve.stop()
        stored = stored_reports(station)
        summary = {"kind": "run", "targets": targets, "sent": reports, "stored": stored,
                   "reports_per_s": round(stored / costs["run"].wall_s),
                   "reports_per_cpu_s": round(stored / costs["run"].cpu_s),
                   "journal_mb": round(station.journal.stat().st_size / 2**20, 1)}
        costs["start_after_stop"] = start_up(station)
        with Serve(station) as serve:
            feed(station, serve, targets, targets * ROUNDS_BEFORE_KILL)
            serve.kill()
        costs["start_after_kill"] = start_up(station)
    print(json.dumps(summary | {name: asdict(cost) for name, cost in costs.items()}), flush=True)
    return summary, costs


def print_ratios(what: str, small: Cost, large: Cost, target: int) -> None:
    ratios = {f"{key.partition('_')[0]}_ratio": round(value / max(getattr(small, key), 0.01), 2)
              for key, value in asdict(large).items()}
    print(json.dumps({"kind": what, **ratios, "target_ratio": target}), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("--folder", type=Path,
                        help="where the journals go, on the disk to be measured; else in BUILD")
    arguments = parser.parse_args()
    os.environ["WATCHDECK_BUILD"] = str(arguments.build)
    folder = arguments.folder or arguments.build

    few = TARGETS // 10
    _, base = measure(folder, few, few * ROUNDS)
    summary, many_targets = measure(folder, TARGETS, TARGETS * ROUNDS)
    _, long_journal = measure(folder, few, few * ROUNDS * 10)

    print(json.dumps({"kind": "throughput", "targets": TARGETS,
                      "reports_per_s": summary["reports_per_s"],
                      "reports_per_cpu_s": summary["reports_per_cpu_s"],
                      "target_reports_per_s": TARGET_REPORTS_PER_S}))
    print_ratios("ten_times_targets", base["run"], many_targets["run"], TARGET_RATIO)
    print_ratios("ten_times_journal", base["run"], long_journal["run"], TARGET_RATIO)
    for start in ("start_after_stop", "start_after_kill"):
        print_ratios(f"ten_times_journal_{start}", base[start], long_journal[start], 1)


if __name__ == "__main__":
    main()
