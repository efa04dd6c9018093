"""Base units' messages, built from docs/base-unit.md, and a test case with gateway links."""

import resource
import sys
from collections.abc import Callable
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import Record, run
from support.station import Serve, Station, wait_until

IMEI = "300234010000001"
PHONE = "+447700900123"
POLL = b"\x02"


def position(code: int) -> bytes:
    """At 50°21.50'N 004°08.25'W; `code` is priority, type and data."""
    return bytes.fromhex(f"9{code:02X}013255941083218B980")


START, PANIC, REPORT, MOB = position(0x03), position(0x88), position(0x20), position(0xD3)


def acknowledgement(message: bytes) -> bytes:
    return b"\x01" + bytes.fromhex(message.hex()[1:3])


def text(words: str) -> bytes:
    bits = "".join(f"{ord(letter) & 63:06b}" for letter in words.ljust(12, "@"))
    return int("0010" + "0" * 8 + bits + "0000", 2).to_bytes(11, "big")


def link(kind: str, name: str, **keys: object) -> str:
    values = {"name": name, "type": kind, **keys}
    return "[[link]]\n" + "".join(
        f"{key} = {str(value).lower() if isinstance(value, bool) else repr(value)}\n"
        for key, value in values.items())


class GatewayCase(Case):
    def configure(self, *links: str, settings: str = "") -> None:
        self.station = Station(self.folder, links="\n".join(links), settings=settings)

    def inputs(self) -> list[Record]:
        """The frames that are on disk at this moment."""
        records = run("journal", self.station.journal, "--inputs").records
        return [record for record in records if "protocol" in record]

    def payloads(self) -> list[bytes]:
        return [bytes.fromhex(frame["hex"]) for frame in self.inputs()
                if frame["protocol"] == "base-unit"]

    def fill_disk(self, serve: Serve) -> Callable[[], object]:
        """Returns what makes room again."""
        limits = resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE, (0, limits[1]))
        return lambda: resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE, limits)

    def expect_trouble(self, serve: Serve, words: str) -> None:
        wait_until(lambda: any(words in record.get("text", "") for record in serve.records),
                   lambda: f"{words!r} in {serve.records[-3:]}")

    def assert_config_refused(self, block: str, *words: str) -> str:
        self.configure(block)
        result = run("serve", "--config", self.station.config)
        self.assert_refused(result, 1, *words)
        return result.messages
