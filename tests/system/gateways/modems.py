"""Devices on a pseudo-terminal: a plain wire, an Iridium 9602 and a GSM modem."""

import os
import pty
import select
import struct
import threading
import time
import tty
from typing import Self


class Wire:
    def __init__(self) -> None:
        self._master, self._slave = pty.openpty()
        tty.setraw(self._slave)
        self.path = os.ttyname(self._slave)
        self.heard = b""
        self._closing = False
        self._lock = threading.RLock()
        self._thread = threading.Thread(target=self._listen, daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closing = True
        self._thread.join()
        os.close(self._master)
        os.close(self._slave)

    def write(self, data: bytes) -> None:
        with self._lock:
            os.write(self._master, data)

    def _listen(self) -> None:
        while not self._closing:
            if select.select([self._master], [], [], 0.02)[0]:
                with self._lock:
                    self.heard += os.read(self._master, 4096)
                    while self._take():
                        pass

    def _take(self) -> bool:
        return False


class AtModem(Wire):
    def __init__(self) -> None:
        super().__init__()
        self.commands: list[str] = []
        self._echo = True

    def say(self, *lines: str) -> None:
        self.write("".join(f"\r\n{line}\r\n" for line in lines).encode())

    def _take(self) -> bool:
        if b"\r" not in self.heard:
            return False
        line, self.heard = self.heard.split(b"\r", 1)
        if self._echo:
            self.write(line + b"\r")
        command = line.decode().lstrip("\x1b")
        self._echo = self._echo and command != "ATE0"
        self.commands.append(command)
        self._obey(*command.partition("=")[::2])
        return True

    def _obey(self, name: str, value: str) -> None:
        raise NotImplementedError


def checksum(data: bytes) -> bytes:
    return struct.pack(">H", sum(data) & 0xFFFF)


class IridiumModem(AtModem):
    def __init__(self) -> None:
        super().__init__()
        self.mailbox: list[bytes] = []  # At the gateway.
        self.sent: list[bytes] = []
        self.failures: list[int] = []  # The statuses of the next sessions.
        self.write_faults: list[str] = []  # The answers to the next messages written.
        self.bad_reads = self.sessions = 0
        self.mo = self.mt = b""
        self._mtmsn = self._expected = 0

    def _take(self) -> bool:
        if not self._expected:
            return super()._take()
        if len(self.heard) < self._expected:
            return False
        data, self.heard = self.heard[:self._expected], self.heard[self._expected:]
        self._expected = 0
        answer = "0" if checksum(data[:-2]) == data[-2:] else "2"
        answer = self.write_faults.pop(0) if self.write_faults else answer
        self.mo = data[:-2] if answer == "0" else self.mo
        self.say(*([answer] if answer == "1" else [answer, "OK"]))
        return True

    def _obey(self, name: str, value: str) -> None:
        if name == "AT+SBDWB":
            self._expected = int(value) + 2
            self.write(b"READY\r\n")
        elif name in ("AT+SBDIX", "AT+SBDIXA"):
            self._session()
            self.sessions += 1
        elif name == "AT+SBDRB":
            data = self.mt
            if data and self.bad_reads:
                self.bad_reads -= 1
                data = data[:4] + bytes([data[4] ^ 1]) + data[5:]
            self.say("+AREG:2,0")
            self.write(struct.pack(">H", len(data)) + data + checksum(self.mt))
            self.say("OK")
        elif name in ("AT+SBDD0", "AT+SBDD1"):
            setattr(self, "mo" if name.endswith("0") else "mt", b"")
            self.say("0", "OK")
        elif name == "AT+CSQF":
            self.say("+CSQF:4", "OK")
        else:
            known = ("AT", "ATE0", "AT&K0", "AT+SBDMTA", "AT+SBDAREG")
            self.say("OK" if name in known else "ERROR")

    def _session(self) -> None:
        self.mt = b""
        if self.failures:
            self.say(f"+SBDIX: {self.failures.pop(0)}, 0, 2, 0, 0, 0", "OK")
            return
        self.sent += [self.mo] if self.mo else []
        if self.mailbox:
            self.mt = self.mailbox.pop(0)
            self._mtmsn += 1
        self.say(f"+SBDIX: 0, {len(self.sent)}, {int(bool(self.mt))}, {self._mtmsn}, "
                 f"{len(self.mt)}, {len(self.mailbox)}", "OK")


def swapped(digits: str) -> str:
    digits += "F" * (len(digits) % 2)
    return "".join(digits[at + 1] + digits[at] for at in range(0, len(digits), 2))


def deliver_pdu(number: str, data: bytes, *, coding: int = 4, header: bytes = b"",
                stamp: str = "") -> str:
    stamp = stamp or swapped(time.strftime("%y%m%d%H%M%S00", time.gmtime()))
    data = header + data
    return (f"0791447700090000{0x44 if header else 4:02X}{len(number) - 1:02X}91"
            f"{swapped(number[1:])}00{coding:02X}{stamp}{len(data):02X}{data.hex().upper()}")


class GsmModem(AtModem):
    def __init__(self) -> None:
        super().__init__()
        self.store: dict[int, str] = {}
        self.sent: list[tuple[int, str]] = []
        self.errors: list[int] = []  # For the next messages sent.
        self.registered = True
        self._length = 0

    def receive(self, pdu: str) -> None:
        with self._lock:
            place = min(set(range(1, 31)) - set(self.store))
            self.store[place] = pdu
            self.say(f'+CMTI: "SM",{place}')

    def _take(self) -> bool:
        if not self._length:
            return super()._take()
        if b"\x1a" not in self.heard:
            return False
        pdu, self.heard = self.heard.split(b"\x1a", 1)
        if self.errors:
            self.say(f"+CMS ERROR: {self.errors.pop(0)}")
        else:
            self.sent.append((self._length, pdu.decode()))
            self.say(f"+CMGS: {len(self.sent)}", "OK")
        self._length = 0
        return True

    def _obey(self, name: str, value: str) -> None:
        if name == "AT+CMGS":
            self._length = int(value)
            self.write(b"\r\n> ")
        elif (name, value) == ("AT+CMGL", "4"):
            for place, pdu in self.store.items():
                self.write(f"\r\n+CMGL: {place},0,,{len(pdu) // 2 - 8}\r\n{pdu}".encode())
            self.say("OK")
        elif name == "AT+CMGD":
            del self.store[int(value)]
            self.say("OK")
        elif name == "AT+CMGF?":
            self.say("+CMGF: 0", "OK")
        elif name == "AT+CREG?":
            self.say(f"+CREG: 0,{1 if self.registered else 2}", "OK")
        else:
            self.say("OK" if name in ("ATE0", "AT+CMGF", "AT+CNMI") else "ERROR")
