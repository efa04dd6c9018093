#!/usr/bin/env python3
"""Kills `serve` at random moments under load, and checks that nothing acknowledged is lost."""

import argparse
import contextlib
import itertools
import os
import random
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

SYSTEM = Path(__file__).parents[1] / "system"
sys.path[:0] = [str(SYSTEM), str(SYSTEM / "gateways")]
from directip import deliver, element, mo
from support.cli import program
from support.sentences import sart, traffic, wire
from support.station import Serve, Station, free_port
from units import PANIC, link

CONFIRMED = element(1, element(5, b"\1"))
ROUTINE = traffic(1000)
PAUSE_S = 0.05
LONGEST_RUN_S = 0.6
LONGEST_START_S = 0.15


@dataclass
class Promises:
    """What the station has said is on disk, by the alert's subject."""

    confirmed: set[str] = field(default_factory=set)
    shown: dict[str, int] = field(default_factory=dict)
    acknowledged: set[str] = field(default_factory=set)

    def note(self, serve: Serve) -> None:
        for alert in serve.select("alert", priority="distress"):
            if alert.get("saved", True):
                self.shown[alert["subject"]] = alert["id"]
                if alert["state"] == "acknowledged":
                    self.acknowledged.add(alert["subject"])

    def check(self, serve: Serve) -> None:
        serve.expect("started")
        restored = serve.select("alert", change="restored", priority="distress")
        back = {alert["subject"]: alert for alert in restored}
        lost = [*(self.confirmed - back.keys()),
                *(each for each, number in self.shown.items() if back.get(each, {}).get("id") != number),
                *(each for each in self.acknowledged
                  if back.get(each, {}).get("state") != "acknowledged")]
        if lost or len(back) != len(restored) or serve.select("alert", subject="damage"):
            sys.exit(f"Lost, doubled or damaged. Lost: {lost}; {serve.messages}")


class Load:
    """Traffic, beacons, a gateway and an officer, each until the station has gone."""

    def __init__(self, folder: Path, promises: Promises) -> None:
        self.ais, self.gateway = free_port(), free_port()
        self.station = Station(folder, links=link("tcp", "ais", listen=self.ais, silent_after_s=0)
                               + link("iridium-directip", "satellite", listen=self.gateway))
        self.station.port = self.ais
        self.promises = promises
        self.numbers = itertools.count(1)
        self.reports = 0

    def paced(self, serve: Serve) -> Iterator[int]:
        while serve.process.poll() is None:
            yield next(self.numbers)
            time.sleep(PAUSE_S)

    def send_ais(self, serve: Serve) -> None:
        with contextlib.suppress(OSError), self.station.connect() as connection:
            for number in self.paced(serve):
                connection.sendall(ROUTINE + wire(sart(970_000_000 + number)))
                self.reports += ROUTINE.count(b"\n")

    def send_panics(self, serve: Serve) -> None:
        with contextlib.suppress(OSError):
            for number in self.paced(serve):
                imei = str(300_234_010_000_000 + number)
                if deliver(self.gateway, mo(imei, PANIC, number)) == CONFIRMED:
                    self.promises.confirmed.add(imei)

    def acknowledge(self, serve: Serve) -> None:
        for _ in self.paced(serve):
            if raised := [each for each in serve.records[-20:] if each.get("change") == "raised"]:
                with contextlib.suppress(OSError, ValueError):
                    os.write(serve.stdin.fileno(),
                             b'{"command":"acknowledge","alert":%d}\n' % raised[-1]["id"])

    def run_and_kill(self, seconds: float) -> None:
        with Serve(self.station) as serve:
            self.promises.check(serve)
            threads = [threading.Thread(target=work, args=[serve])
                       for work in (self.send_ais, self.send_panics, self.acknowledge)]
            for thread in threads:
                thread.start()
            time.sleep(seconds)
            serve.process.kill()
            for thread in threads:
                thread.join()
        self.promises.note(serve)

    def kill_as_it_starts(self, seconds: float) -> None:
        with subprocess.Popen([program(), "serve", "--config", self.station.config],
                              stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL) as process:
            time.sleep(seconds)
            process.kill()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build")
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    os.environ["WATCHDECK_BUILD"] = options.build
    chance = random.Random(options.seed)
    promises = Promises()
    kills = early = 0
    with tempfile.TemporaryDirectory() as folder:
        load = Load(Path(folder), promises)
        # A run in which nothing was promised would prove nothing, so on a slow machine it goes on.
        while kills < options.kills or not (promises.confirmed and promises.acknowledged):
            if kills > options.kills + 100:
                sys.exit("The station has confirmed or acknowledged nothing")
            kills += 1
            load.run_and_kill(chance.uniform(0, LONGEST_RUN_S))
            if kills % 5 == 0:
                early += 1
                load.kill_as_it_starts(chance.uniform(0, LONGEST_START_S))
        with Serve(load.station) as serve:
            promises.check(serve)
        subprocess.run([program(), "journal", load.station.journal], stdout=subprocess.DEVNULL,
                       check=True)
    print(f"{kills} kills under load and {early} at the start, {load.reports} reports sent. None lost "
          f"of {len(promises.confirmed)} confirmed messages, {len(promises.shown)} alerts shown as "
          f"saved and {len(promises.acknowledged)} acknowledgements.")


if __name__ == "__main__":
    main()
