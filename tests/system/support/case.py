"""The base of the system tests."""

import tempfile
import unittest
from pathlib import Path
from typing import Any

from .cli import Record, Run, run
from .sentences import SART, sart, wire
from .station import Serve, Station, wait_until


class Case(unittest.TestCase):
    """Has a folder and a station of its own, and leaves no process behind."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.station = Station(self.folder)

    def file(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def serve(self, *options: str, **more: Any) -> Serve:
        return self.enterContext(Serve(self.station, *options, **more))

    def raise_sart(self, serve: Serve, mmsi: str = SART) -> Record:
        self.station.send(wire(sart(mmsi)))
        return serve.expect("alert", type="sart", subject=mmsi, priority="distress", state="active")

    def await_stored(self, kind: str, **fields: object) -> Record:
        return wait_until(lambda: run("journal", self.station.journal).select(kind, **fields),
                          f"{kind} {fields} in the journal")[0]

    def restored(self) -> list[Record]:
        """The alerts that a new start brings back."""
        serve = self.serve()
        self.assertEqual(serve.stop(), 0)
        return serve.select("alert", change="restored")

    def assert_refused(self, result: Run, code: int, *words: str) -> None:
        self.assertEqual((result.code, result.output), (code, b""), result.messages)
        for word in words:
            self.assertIn(word, result.messages)
