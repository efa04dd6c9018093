"""`ecall-http`: a telephone system with its own modem posts the data of each call."""

import http.client
import json
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from ecall.answering_point import MSD, VIN, AnsweringPoint
from support.cli import PATIENCE_S
from support.station import Station, free_port

TOKEN = "a-long-enough-token"


class Posted(AnsweringPoint):
    def setUp(self) -> None:
        super().setUp()
        port = free_port()
        self.station = Station(self.folder, links=(
            f'[[link]]\ntype = "ecall-http"\nlisten = "127.0.0.1:{port}"\ntoken = "{TOKEN}"\n'))
        self.station.port = port

    def post(self, body: bytes | str, token: str = TOKEN) -> tuple[int, bytes]:
        line = http.client.HTTPConnection("127.0.0.1", self.station.port, timeout=PATIENCE_S)
        self.addCleanup(line.close)
        line.request("POST", "/", body, {"Authorization": f"Bearer {token}"})
        answer = line.getresponse()
        return answer.status, answer.read()

    def test_what_was_confirmed_outlives_a_kill_and_is_completed(self) -> None:
        serve = self.reopen()
        _, reply = self.post(json.dumps({"msd": MSD[:9].hex(), "identity": "call-4711"}))
        serve.kill()
        self.assertEqual(json.loads(reply),
                         {"posted": True, "received": False, "warnings": ["the MSD is cut"]})

        serve = self.reopen()
        for body in (json.dumps({"msd": MSD.hex(), "identity": "call-4711"}), MSD.hex(" "), MSD):
            self.assertTrue(json.loads(self.post(body)[1])["received"])
        serve.expect("ecall_session", session=1, subject=VIN)
        self.assertEqual(serve.stop(), 0)
        self.assertEqual({each["session"] for each in serve.select("ecall_session")}, {1})

    def test_a_bad_post_is_refused_with_its_cause(self) -> None:
        serve = self.reopen()
        self.assertEqual(self.post(MSD, "not-the-right-token")[0], 401)
        self.assertEqual(self.post("0" * 20_000)[0], 413)
        status, reply = self.post('{"data": "0324"}')
        self.assertEqual(status, 400)
        self.assertIn('"msd" must be given', json.loads(reply)["error"])
        self.assertEqual(serve.stop(), 0)
        self.assertEqual(serve.select("ecall_session"), [])


if __name__ == "__main__":
    unittest.main()
