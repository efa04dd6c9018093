"""eCall under load from SIPp: each call is another vehicle, with an MSD and a voice.

SIPp times each INVITE to the answer that acknowledges its MSD. The journal shows which were lost.
"""

import argparse
import csv
import json
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "system"))
from ecall.answering_point import await_listening, msd_of, sip_station
from ecall.sipp import Sipp, Vehicle, pause, play, sdp
from support.cli import run
from support.station import Serve


def table(folder: Path, pattern: str) -> list[dict[str, str]]:
    with open(next(folder.glob(pattern))) as file:
        return list(csv.DictReader(file, delimiter=";"))


def measure(folder: Path, calls: int, rate: int, at_once: int, transport: str) -> dict[str, float]:
    station = sip_station(folder, 'recordings = "calls"')
    (folder / "voice.al").write_bytes(bytes(range(160)) * 50)
    car = Vehicle()
    steps = (car.call('received="true"') + car.offer_again(sdp(version=2)) + play(folder / "voice.al")
             + pause(1000 * at_once // rate) + car.hang_up())
    options = ("-r", str(rate), "-l", str(2 * at_once), "-t", transport, "-trace_rtt",
               "-rtt_freq", "1", "-trace_stat", "-fd", "1")
    with Serve(station) as serve:
        await_listening(station.port)
        with Sipp(folder, steps, station.port, tuple(map(msd_of, range(calls))), options) as sipp:
            sipp.finish(calls / rate + 60)
        serve.stop()
    waits = sorted(float(row["response_time_ms"]) for row in table(sipp.folder, "*_rtt.csv"))
    counts = table(sipp.folder, "*_.csv")
    alerts = run("journal", station.journal).select("alert", type="ecall")
    return {"acknowledged": len(waits), "alerts": len({alert["id"] for alert in alerts}),
            "vehicles": len({alert["subject"] for alert in alerts}),
            "recordings": len(list(folder.glob("calls/*.wav"))),
            "most_at_once": max(int(row["CurrentCall"]) for row in counts),
            "sent_again": int(counts[-1]["Retransmissions(C)"]),
            "median_ms": waits[len(waits) // 2], "p99_ms": waits[len(waits) * 99 // 100],
            "worst_ms": waits[-1]}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=3000)
    parser.add_argument("--rate", type=int, default=50, help="new calls a second")
    parser.add_argument("--at-once", type=int, default=200)
    parser.add_argument("--tcp", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        result = measure(Path(folder), options.calls, options.rate, options.at_once,
                         "t1" if options.tcp else "u1")
    print(json.dumps(result))
    return int({result["acknowledged"], result["alerts"], result["vehicles"]} != {options.calls})


if __name__ == "__main__":
    sys.exit(main())
