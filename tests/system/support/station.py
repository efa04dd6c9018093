"""A station's folder and its `serve` process, on loopback."""

import json
import signal
import socket
import subprocess
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any, TypeVar

from .cli import PATIENCE_S, Record, program, select

T = TypeVar("T")


def free_port(kind: int = socket.SOCK_STREAM) -> int:
    with socket.socket(type=kind) as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def wait_until(condition: Callable[[], T], what: Callable[[], str] | str) -> T:
    """Polls until the condition gives something true, and returns that."""
    deadline = time.monotonic() + PATIENCE_S
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited in vain for {what() if callable(what) else what}")
        time.sleep(0.005)
    return found


class Station:
    """A configuration whose one link, unless others are given, listens on a free TCP port."""

    def __init__(self, folder: Path, *, links: str | None = None, journal: str = "watch.db",
                 settings: str = "") -> None:
        self.port = free_port()
        self.journal = folder / journal
        self.config = folder / "watchdeck.toml"
        if links is None:
            links = f'[[link]]\nname = "ais"\nlisten = "127.0.0.1:{self.port}"\n' \
                    "silent_after_s = 0\n"
        self.config.write_text(
            f'[station]\noperator = "Ada"\njournal = "{journal}"\n{settings}\n{links}')

    def connect(self) -> socket.socket:
        return socket.create_connection(("127.0.0.1", self.port), timeout=PATIENCE_S)

    def send(self, data: bytes) -> None:
        with self.connect() as link:
            link.sendall(data)


class Serve:
    """A running `serve`, ready when it is made. What it prints gathers in `records`."""

    def __init__(self, station: Station, *options: str, reading: bool = True, **popen: Any) -> None:
        """Without `reading`, nothing after the ready line is read until `read()` is called."""
        self.records: list[Record] = []
        self.messages: list[str] = []
        self._readers: list[threading.Thread] = []
        self.process = subprocess.Popen(
            [program(), "serve", "--config", station.config, *options], stdin=subprocess.PIPE,
            stdout=subprocess.PIPE, stderr=subprocess.PIPE, **popen)
        assert self.process.stdin and self.process.stdout and self.process.stderr
        self.stdin, self.stdout = self.process.stdin, self.process.stdout
        self._follow(self.process.stderr, lambda line: self.messages.append(line.decode()))
        first = self.stdout.readline()
        if first != b'{"kind":"ready"}\n':
            self.kill()
            raise RuntimeError(f"serve began with {first!r}: {self.messages}")
        if reading:
            self.read()

    def __enter__(self) -> "Serve":
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()

    def read(self) -> None:
        self._follow(self.stdout, lambda line: self.records.append(json.loads(line)))

    def _follow(self, stream: IO[bytes], take: Callable[[bytes], None]) -> None:
        def follow() -> None:
            with stream:
                for line in stream:
                    take(line)

        self._readers.append(threading.Thread(target=follow, daemon=True))
        self._readers[-1].start()

    def type(self, data: bytes) -> None:
        self.stdin.write(data)
        self.stdin.flush()

    def command(self, name: str, /, **arguments: object) -> None:
        self.type(json.dumps({"command": name, **arguments}).encode() + b"\n")

    def select(self, kind: str, **fields: object) -> list[Record]:
        return select(self.records, kind, **fields)

    def expect(self, kind: str, **fields: object) -> Record:
        """The first such record, once it has been printed."""
        seen = 0

        def look() -> list[Record]:
            nonlocal seen
            has_ended = not any(reader.is_alive() for reader in self._readers)
            fresh = self.records[seen:]
            seen += len(fresh)
            found = select(fresh, kind, **fields)
            if has_ended and not found:
                raise RuntimeError(f"serve ended without {kind} {fields}: {self.messages}")
            return found

        return wait_until(look, lambda: f"{kind} {fields} after {self.records[-5:]}")[0]

    def expect_message(self, words: str) -> str:
        return wait_until(lambda: [line for line in self.messages if words in line],
                          lambda: f"{words!r} in {self.messages}")[0]

    def stop(self, how: int = signal.SIGTERM) -> int:
        """Returns the exit code, when all that was printed has been read."""
        self.process.send_signal(how)
        code = self.process.wait(PATIENCE_S)
        for reader in self._readers:
            reader.join()
        self.stdin.close()
        self.stdout.close()
        return code

    def kill(self) -> None:
        self.stop(signal.SIGKILL)
