#!/usr/bin/env python3
"""A centre on one machine: PostgreSQL, a leader, a standby and five whole consoles.

Times a distress call from the socket to the last of the screens, an acknowledgement from one desk
to the last of them, and then a takeover after kill -9. It needs a display.
Usage: five_desks.py [TARGETS [REPORTS_PER_S [DESKS]]]
"""

import contextlib
import json
import os
import socket
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "system"))
from support.cli import program, run
from support.postgres import Server
from support.sentences import sart, traffic, wire
from support.station import Serve, Station, wait_until

BEACONS = 40
BEACON_EVERY_S = 1.13
ON_DISK = Path("/var/tmp")


class Desk:
    def __init__(self, station: Station, *options: str) -> None:
        self.times: dict[tuple[str, str], float] = {}
        self.process = subprocess.Popen(
            [program().parents[1] / "tests/bin/desk_probe", station.config, *options], text=True,
            stdout=subprocess.PIPE, env={**os.environ, "XDG_CONFIG_HOME": str(station.config.parent)})
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        for what, subject, seconds in map(str.split, self.process.stdout):
            self.times[what, subject] = float(seconds)

    def close(self) -> None:
        self.process.kill()
        self.process.wait()


def feed(link: socket.socket, reports: list[bytes], per_second: int) -> dict[str, float]:
    """Returns when each beacon was sent."""
    called: dict[str, float] = {}
    start, sent = time.monotonic(), 0
    while (elapsed := time.monotonic() - start) < (BEACONS + 3) * BEACON_EVERY_S:
        due = int(elapsed * per_second)
        link.sendall(b"".join(reports[n % len(reports)] for n in range(sent, due)))
        sent = due
        if len(called) < min(BEACONS, int(elapsed / BEACON_EVERY_S) - 1):
            mmsi = str(970_010_000 + len(called))
            line = wire(sart(mmsi, 45 + len(called) / 50, -6))
            called[mmsi] = time.monotonic()
            link.sendall(line)
        time.sleep(0.01)
    return called


def figures(name: str, seconds: list[float]) -> dict[str, int]:
    ordered = sorted(1000 * each for each in seconds)
    return {f"{name}_ms_median": round(statistics.median(ordered)),
            f"{name}_ms_p95": round(ordered[int(0.95 * (len(ordered) - 1))]),
            f"{name}_ms_max": round(ordered[-1])}


def main(targets: int = 50_000, per_second: int = 5_000, count: int = 5) -> None:
    with contextlib.ExitStack() as stack:
        server = stack.enter_context(Server(durable=True, parent=ON_DISK))
        database = server.add_database()

        def computer(login: str, role: str) -> Station:
            server.add_login(login)
            run("member", server.url(database), "--add", login, "--role", role)
            return Station(Path(stack.enter_context(tempfile.TemporaryDirectory())),
                           journal=server.url(database, login), links=None if role == "station" else "")

        first, second = computer("alpha", "station"), computer("bravo", "station")
        leader = stack.enter_context(Serve(first))
        stack.enter_context(Serve(second))
        desks = [Desk(computer(f"desk{n}", "officer"), str(targets), *["--acknowledges"] * (n == 0))
                 for n in range(count)]
        for desk in desks:
            stack.callback(desk.close)
        reports = traffic(targets).splitlines(keepends=True)
        link = stack.enter_context(first.connect())
        link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        link.sendall(b"".join(reports))
        wait_until(lambda: all(("full", "-") in desk.times for desk in desks), "the traffic")
        time.sleep(5)

        called = feed(link, reports, per_second)
        wait_until(lambda: all(("acknowledged", max(called)) in desk.times for desk in desks), "the last")

        def last(state: str, mmsi: str) -> float:
            """A desk that is far behind paints an alert first when it has been acknowledged."""
            return max(desk.times.get((state, mmsi)) or desk.times["acknowledged", mmsi] for desk in desks)

        killed = time.monotonic()
        leader.kill()
        wait_until(lambda: accepts(second), "the standby's link")
        print(json.dumps({
            "desks": count, "targets": targets, "reports_per_s": per_second,
            "overloads": len(leader.select("alert", type="overload")),
            **figures("distress", [last("active", mmsi) - at for mmsi, at in called.items()]),
            **figures("acknowledgement", [last("acknowledged", mmsi) - desks[0].times["pressed", mmsi]
                                          for mmsi in called]),
            "takeover_s": round(time.monotonic() - killed, 1)}))


def accepts(station: Station) -> bool:
    with contextlib.suppress(ConnectionRefusedError), station.connect():
        return True
    return False


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
