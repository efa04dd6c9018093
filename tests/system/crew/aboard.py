"""What is on a boat, written from docs/wire.md and with no help from the code under test."""

import binascii
import contextlib
import socket
import struct
import sys
import threading
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parents[1]), str(Path(__file__).parents[1] / "gateways")]
from support.sentences import sentence, wire
from support.station import Station
from units import link

TAG = "C2:00:00:00:00:01"
EDDYSTONE = {0xFEAA: bytes.fromhex("00EE" + "01" * 16 + "0000")}


def frame(kind: int, sequence: int, payload: bytes) -> bytes:
    body = bytes([1, kind, sequence]) + payload
    body += struct.pack(">H", binascii.crc_hqx(body, 0xFFFF))
    return b"\xC0" + body.replace(b"\xDB", b"\xDB\xDD").replace(b"\xC0", b"\xDB\xDC") + b"\xC0"


def packets(stream: bytes) -> list[tuple[int, int, bytes]]:
    """Type, sequence and payload of each whole frame."""
    bodies = [part.replace(b"\xDB\xDC", b"\xC0").replace(b"\xDB\xDD", b"\xDB")
              for part in stream.split(b"\xC0")[:-1] if part]
    assert all(binascii.crc_hqx(body, 0xFFFF) == 0 and body[0] == 1 for body in bodies)
    return [(body[1], body[2], body[3:-2]) for body in bodies]


def bridge(folder: Path, *links: str, settings: str = "") -> Station:
    """With a GNSS receiver at the station's port, and 4 s to the alarm."""
    folder.mkdir(exist_ok=True)
    station = Station(folder, settings='role = "bridge"\nname = "Sea Dog"\n'
                                       f"[crew]\nalarm_after_s = 4\n{settings}")
    station.config.write_text(station.config.read_text() + "\n".join(links))
    return station


def fix(station: Station, minutes: float = 10) -> None:
    with contextlib.suppress(ConnectionError):
        station.send(wire(sentence(
            f"GPRMC,120000,A,50{minutes:07.4f},N,00410.0000,W,0.0,90.0,140326,,", "$")))


class Repeating:
    """Does something again and again, until it is stopped."""

    def __init__(self, every_s: float, action) -> None:
        self._stopped = threading.Event()

        def repeat() -> None:
            while not self._stopped.wait(every_s):
                action()

        self._thread = threading.Thread(target=repeat, daemon=True)

    def __enter__(self) -> "Repeating":
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stopped.set()
        self._thread.join()


def udp_listener() -> socket.socket:
    listener = socket.socket(type=socket.SOCK_DGRAM)
    listener.bind(("127.0.0.1", 0))
    listener.settimeout(60)
    return listener


SCAN = link("ble-scan", "bluetooth")
