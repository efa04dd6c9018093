"""DirectIP under load, with the station killed and started again in the midst of it.

Like the real gateway, the sender repeats a message until it is confirmed. Each is a report with
its own IMEI and time, so the journal shows which the watch has lost or counted twice.
"""

import argparse
import collections
import contextlib
import json
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "system"))
from gateways.directip import CONFIRMED, deliver, mo
from gateways.units import link, position
from support.cli import PATIENCE_S, run
from support.station import Serve, Station, free_port, wait_until

VESSELS = 1000
CONNECTIONS = 16


def measure(folder: Path, messages: int, rate: float, kills: int) -> dict[str, float]:
    """`rate` is in messages a second; 0 is as fast as they are confirmed."""
    port = free_port()
    station = Station(folder, links=link("iridium-directip", "satellite", listen=port))
    first_sent = int(time.time()) - messages // VESSELS - 1
    confirmed: dict[tuple[str, int], float] = {}
    repeats: list[int] = []
    given_up = threading.Event()

    def send(number: int) -> None:
        turn, vessel = divmod(number, VESSELS)
        imei, sent = f"3002340100{vessel:05}", first_sent + turn
        stream = mo(imei, position(0x20 + turn % 32), number, sent=sent)
        time.sleep(max(0.0, began + number / rate - time.monotonic()) if rate else 0)
        deadline = time.monotonic() + PATIENCE_S
        while time.monotonic() < deadline and not given_up.is_set():
            tried = time.monotonic()
            with contextlib.suppress(OSError):
                if deliver(port, stream) == CONFIRMED:
                    confirmed[imei, sent] = time.monotonic() - tried
                    return
            repeats.append(number)
            time.sleep(0.02)
        given_up.set()

    with contextlib.ExitStack() as stack, ThreadPoolExecutor(CONNECTIONS) as pool:
        serve = stack.enter_context(Serve(station))
        began = time.monotonic()
        outcomes = pool.map(send, range(messages))
        for kill in range(1, kills + 1):
            wait_until(lambda: len(confirmed) >= messages * kill // (kills + 1), "confirmations")
            serve.kill()
            serve = stack.enter_context(Serve(station))
        list(outcomes)
        seconds = time.monotonic() - began

    heard = collections.Counter(
        (fact["subject"], int(datetime.fromisoformat(fact["sent_t"]).timestamp()))
        for fact in run("journal", station.journal, "--positions").select("unit_heard"))
    waits = sorted(confirmed.values())
    return {"confirmed": len(confirmed), "kills": kills, "sent_again": len(set(repeats)),
            "lost": sum(key not in heard for key in confirmed),
            "doubled": sum(count > 1 for count in heard.values()),
            "messages_per_s": round(len(confirmed) / seconds),
            "median_ms": round(waits[len(waits) // 2] * 1000, 1),
            "p99_ms": round(waits[len(waits) * 99 // 100] * 1000, 1)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--messages", type=int, default=10_000)
    parser.add_argument("--rate", type=float, default=250, help="a second; 0 is flat out")
    parser.add_argument("--kills", type=int, default=10)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        result = measure(Path(folder), options.messages, options.rate, options.kills)
    print(json.dumps(result))
    return int(result["confirmed"] < options.messages or result["lost"] + result["doubled"] > 0)


if __name__ == "__main__":
    sys.exit(main())
