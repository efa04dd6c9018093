"""What SIPp cannot send to `ecall-sip`: broken requests, and TLS, which Debian's build lacks."""

import random
import socket
import ssl
import subprocess
import sys
import unittest
import uuid
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from ecall.answering_point import (AUTOMATIC, MSD, MSD_TYPE, VIN, AnsweringPoint, await_listening,
                                   msd_of)
from ecall.sipp import Sipp, Vehicle, expect, ok, sdp
from support.cli import PATIENCE_S
from support.station import free_port


def body(msd: bytes = MSD, offer: str = sdp(9)) -> bytes:
    return (f"--cut\nContent-Type: application/sdp\n\n{offer}\n--cut\nContent-Type: {MSD_TYPE}\n"
            "Content-ID: <m@ivs.invalid>\n\n").replace("\n", "\r\n").encode() + msd + b"\r\n--cut--\r\n"


def invite(content: bytes = body(), headers: str = "", transport: str = "UDP") -> bytes:
    name = uuid.uuid4().hex
    return (f"INVITE {AUTOMATIC} SIP/2.0\nVia: SIP/2.0/{transport} 127.0.0.1;rport;branch=z9hG4bK{name}\n"
            f"From: <sip:anonymous@anonymous.invalid>;tag=1\nTo: <{AUTOMATIC}>\nCall-ID: {name}\n"
            f"CSeq: 1 INVITE\nContact: <sip:ivs@127.0.0.1:9>\n{headers}"
            f"Content-Type: multipart/mixed;boundary=cut\nContent-Length: {len(content)}\n\n"
            ).replace("\n", "\r\n").encode() + content


class BadInput(AnsweringPoint):
    def connect(self) -> socket.socket:
        line = self.enterContext(socket.socket(type=socket.SOCK_DGRAM))
        line.settimeout(PATIENCE_S)
        line.connect(("127.0.0.1", self.station.port))
        return line

    def ask(self, request: bytes, line: socket.socket | None = None) -> tuple[int, str]:
        line = line or self.connect()
        line.sendall(request)
        answer = line.recv(65535).decode()
        return int(answer.split()[1]), answer

    def test_each_fault_has_its_answer_and_another_call_goes_on(self) -> None:
        serve = self.open()
        other = self.enterContext(Sipp(self.folder, Vehicle().call() + expect("BYE") + ok(),
                                       self.station.port, (msd_of(1),)))
        self.await_call(serve, 1, 0, status="ringing")
        for request, status, words in (
                (invite(body(b"\xff" * 30)), 200, 'received="false"'),
                (invite(body(b"")), 200, 'received="false"'),
                (invite(body()[:-9]), 200, "m=audio"),
                (invite(b"no parts at all"), 200, "m=audio"),
                (invite(body(offer=sdp(9).replace("8", "9").replace("PCMA", "G722"))), 488,
                 'received="true"'),
                (invite()[:-5], 400, "Content-Length"),
                (invite(body() + bytes(40_000)), 413, "32768"),
                (invite(headers="Require: nothing\n"), 420, "Unsupported: nothing"),
                (invite().replace(b"Call-ID", b"Call-Me"), 400, "Call-ID"),
                (invite().replace(b" SIP/2.0\r", b" SIP/7.0\r"), 505, ""),
                (invite(b"").replace(b"INVITE", b"REGISTER"), 405, "Allow: INVITE"),
                (invite(b"").replace(b"INVITE", b"BYE"), 481, ""),
                (invite(b"").replace(b"INVITE", b"OPTIONS"), 200, MSD_TYPE)):
            with self.subTest(status=status, words=words):
                got, answer = self.ask(request)
                self.assertEqual(got, status, answer)
                self.assertIn(words, answer)

        draw, line = random.Random(1), self.connect()
        for _ in range(200):
            damaged = bytearray(invite(body(offer="")))
            for _ in range(4):
                damaged[draw.randrange(len(damaged))] = draw.randrange(128, 256)
            line.send(damaged[:draw.randrange(1, 2 * len(damaged))])
        self.assertIn('received="true"', self.ask(invite(body(msd_of(2))))[1])
        self.await_call(serve, 1, 0, status="ringing")
        serve.command("ecall_hang_up", session=1)
        other.finish()
        self.assertEqual(serve.stop(), 0)

    def test_the_crash_in_a_call_that_cannot_be_answered_still_alarms(self) -> None:
        serve = self.open("max_calls = 1")
        self.assertEqual(self.ask(invite())[0], 200)
        status, answer = self.ask(invite(body(msd_of(1))))
        self.assertEqual(status, 486)
        self.assertIn('received="true"', answer)
        self.connect().send(invite(body(msd_of(2))).replace(b" SIP/2.0\r", b"\r"))
        for serial in ("00001", "00002"):
            serve.expect("alert", type="ecall", subject=VIN[:-5] + serial, priority="distress")

    def test_an_address_that_is_not_allowed_is_refused(self) -> None:
        serve = self.open('allow = ["127.0.0.2"]')
        self.assertEqual(self.ask(invite())[0], 403)
        self.assertEqual(serve.stop(), 0)
        self.assertEqual(serve.select("ecall_session"), [])

    def test_a_call_over_tls(self) -> None:
        subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj",
                        "/CN=psap.invalid", "-addext", "subjectAltName=DNS:psap.invalid",
                        "-keyout", "key.pem", "-out", "psap.pem"],
                       cwd=self.folder, check=True, capture_output=True)
        port = free_port()
        serve = self.open(f'certificate = "psap.pem"\nprivate_key = "key.pem"\ntls_port = {port}')
        await_listening(port)
        line = self.enterContext(ssl.create_default_context(cafile=self.folder / "psap.pem").wrap_socket(
            socket.create_connection(("127.0.0.1", port), PATIENCE_S), server_hostname="psap.invalid"))
        self.assertIn('received="true"', self.ask(invite(transport="TLS"), line)[1])
        serve.expect("alert", type="ecall", subject=VIN)

    def test_a_missing_certificate_is_a_fault_but_plain_calls_are_answered(self) -> None:
        serve = self.open(f'certificate = "absent.pem"\ntls_port = {free_port()}')
        serve.expect_message("absent.pem")
        self.assertEqual(self.ask(invite())[0], 200)


if __name__ == "__main__":
    unittest.main()
