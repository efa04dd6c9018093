"""Runs one link plugin in `link_probe`, against a mock BlueZ."""

import json
import subprocess
import sys
import threading
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.bluez import Bluez
from support.cli import PATIENCE_S, Record, program, select
from support.station import wait_until


class Probe:
    """What the link tells its sink gathers in `records`."""

    def __init__(self, plugin: str, env: dict[str, str], **settings: object) -> None:
        build = program().parents[1]
        self.records: list[Record] = []
        self._seen = 0
        self._process = subprocess.Popen(
            [build / "tests/bin/link_probe", build / f"lib/watchdeck/plugins/{plugin}.so",
             *(f"{key}={value}" for key, value in settings.items())],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True,
            env={**env, "QT_LOGGING_RULES": "qt.bluetooth*=false"})
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self) -> None:
        with self._output:
            for line in self._output:
                self.records.append(json.loads(line))

    def stop(self) -> int:
        """Returns the exit code."""
        self._input.close()
        try:
            return self._process.wait(PATIENCE_S)
        finally:
            self._process.kill()
            self._reader.join()

    def expect(self, kind: str, words: str = "", **fields: object) -> Record:
        """The next such record after the one that was last expected."""
        def look() -> Record | None:
            has_ended = not self._reader.is_alive()
            for index, record in enumerate(self.records[self._seen:], self._seen):
                if select([record], kind, **fields) and words in json.dumps(record):
                    self._seen = index + 1
                    return record
            if has_ended:
                raise RuntimeError(f"the probe ended without {kind} after {self.records[-8:]}")
            return None

        return wait_until(look, lambda: f"{kind} {words!r} {fields} after {self.records[-8:]}")

    def reaches(self, state: str, words: str = "") -> Record:
        return self.expect("state", words, state=state)

    def states(self) -> list[str]:
        return [record["state"] for record in select(self.records, "state")]

    def received(self) -> bytes:
        pieces = select(self.records, "bytes", peer="")
        return bytes.fromhex("".join(piece["hex"] for piece in pieces))

    def send(self, data: bytes) -> bool:
        print(data.hex(), file=self._input, flush=True)
        return self.expect("sent")["queued"]


class BluetoothCase(unittest.TestCase):
    def setUp(self) -> None:
        self.bluez = self.enterContext(Bluez())

    def probe(self, plugin: str, **settings: object) -> Probe:
        probe = Probe(plugin, self.bluez.env, **settings)
        self.addCleanup(lambda: self.assertEqual(probe.stop(), 0))
        return probe
