"""The Iridium gateway's side of DirectIP."""

import contextlib
import socket
import struct
import threading
import time
from dataclasses import dataclass

CONFIRMED = bytes.fromhex("01000405000101")
NOT_CONFIRMED = bytes.fromhex("01000405000100")


def element(kind: int, content: bytes) -> bytes:
    return struct.pack(">BH", kind, len(content)) + content


def mo(imei: str, payload: bytes | None, cdr: int, *, status: int = 0, mtmsn: int = 0,
       more: bytes = b"", sent: int | None = None) -> bytes:
    header = struct.pack(">I15sBHHI", cdr, imei.encode(), status, cdr & 0xFFFF, mtmsn,
                         sent or int(time.time()))
    return element(1, element(1, header) + more + (element(2, payload) if payload else b""))


def read_to_end(connection: socket.socket) -> bytes:
    reply = b""
    while block := connection.recv(4096):
        reply += block
    return reply


def deliver(port: int, stream: bytes, source: str = "") -> bytes:
    """Returns the station's answer, once it has closed."""
    origin = (source, 0) if source else None
    with socket.create_connection(("127.0.0.1", port), 60, origin) as connection:
        connection.sendall(stream)
        with contextlib.suppress(OSError):
            connection.shutdown(socket.SHUT_WR)
        return read_to_end(connection)


@dataclass
class Mt:
    client_id: int
    imei: str
    flags: int
    payload: bytes


class Gateway:
    """Takes MT messages. It keeps its port while it refuses connections."""

    def __init__(self) -> None:
        self.messages: list[Mt] = []
        self.statuses: list[int | None] = []  # For the next messages; None hangs up instead.
        self._socket = socket.socket()
        self._socket.bind(("127.0.0.1", 0))
        self.address = f"127.0.0.1:{self._socket.getsockname()[1]}"

    def open(self) -> "Gateway":
        self._socket.listen(64)
        threading.Thread(target=self._accept, daemon=True).start()
        return self

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)
        self._socket.close()

    def payloads(self) -> list[bytes]:
        return [message.payload for message in self.messages]

    def _accept(self) -> None:
        with contextlib.suppress(OSError):
            while True:
                connection = self._socket.accept()[0]
                with contextlib.suppress(OSError), connection:
                    self._take(connection)

    def _take(self, connection: socket.socket) -> None:
        preamble = connection.recv(3, socket.MSG_WAITALL)
        if not preamble:
            return
        body = connection.recv(int.from_bytes(preamble[1:], "big"), socket.MSG_WAITALL)
        kind, size, client_id, imei, flags, second, length = struct.unpack(">BHI15sHBH", body[:27])
        assert (preamble[0], kind, size, second, length) == (1, 0x41, 21, 0x42, len(body) - 27)
        status = self.statuses.pop(0) if self.statuses else 1
        self.messages.append(Mt(client_id, imei.decode(), flags, body[27:]))
        if status is not None:
            connection.sendall(
                element(1, element(0x44, struct.pack(">I15sIh", client_id, imei, 7, status))))
