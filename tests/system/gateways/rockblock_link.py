"""The rockblock link: its web hook, and a simulated send interface on loopback."""

import http.client
import http.server
import json
import threading
import unittest
from urllib.parse import parse_qsl, urlencode

from units import IMEI, MOB, PANIC, START, GatewayCase, link, run, wait_until

from support.station import free_port

SECRET = "hook-secret-4711"
PASSWORD = "pass&word+0815"


class SendInterface(http.server.BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"])).decode()
        self.server.requests.append((self.path, dict(parse_qsl(body))))
        status, words = self.server.answers.pop(0) if self.server.answers else (200, "OK,12345")
        self.send_response(status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()
        self.wfile.write(words.encode())

    def log_message(self, *_):
        pass


def fields(payload, momsn=1, **more):
    return {"imei": IMEI, "serial": 1, "momsn": momsn, "transmit_time": "21-10-31 10:41:50",
            "iridium_latitude": 52.3867, "iridium_longitude": 0.2938, "iridium_cep": 8,
            "data": payload.hex(), **more}


class RockBlock(GatewayCase):
    def begin(self, *answers, listening=True):
        self.service = self.enterContext(
            http.server.HTTPServer(("127.0.0.1", 0), SendInterface, bind_and_activate=False))
        self.service.server_bind()
        self.service.requests, self.service.answers = [], list(answers)
        if listening:
            self.open_service()
        self.port = free_port()
        self.configure(link("rockblock", "rock", listen=self.port, secret=SECRET, username="ada",
                            password=PASSWORD, allow=["127.0.0.1"],
                            send_url=f"http://127.0.0.1:{self.service.server_port}/rockblock/MT"))
        return self.serve("--positions")

    def open_service(self):
        self.service.server_activate()
        threading.Thread(target=self.service.serve_forever, args=(0.02,), daemon=True).start()
        self.addCleanup(self.service.shutdown)

    def post(self, body, path=f"/{SECRET}", method="POST", source="127.0.0.1"):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, 60, (source, 0))
        self.addCleanup(connection.close)
        connection.request(method, path, body)
        return connection.getresponse().status

    def assert_no_secrets(self, serve):
        self.assertEqual(serve.stop(), 0)
        shown = json.dumps([serve.records, serve.messages,
                            run("journal", self.station.journal, "--inputs").records])
        for secret in ("4711", "0815"):
            self.assertNotRegex(shown, f"(secret-|word.{{1,3}}){secret}")

    def test_a_form_and_json_are_stored_and_acknowledged(self):
        serve = self.begin()
        self.assertEqual(self.post(urlencode(fields(PANIC))), 200)
        (frame,) = self.inputs()
        self.assertEqual((frame["from"], frame["sent_t"], frame["momsn"], frame["cep_km"]),
                         (IMEI, "2021-10-31T10:41:50Z", 1, 8))
        serve.expect("delivery", stage="taken", detail="queued as 12345")
        self.assertEqual(self.service.requests, [("/rockblock/MT", {
            "imei": IMEI, "username": "ada", "password": PASSWORD, "data": "0188"})])

        body = json.dumps(fields(MOB, 2, imei=int(IMEI), JWT="x", transmit_time="never"))
        self.assertEqual(self.post(body, f"/hook?secret={SECRET}"), 200)
        serve.expect("alert", type="mob", subject=IMEI)
        self.assert_no_secrets(serve)

    def test_a_redelivery_counts_once(self):
        serve = self.begin()
        self.assertEqual([self.post(urlencode(fields(START))) for _ in range(100)], [200] * 100)
        serve.stop()
        self.assertEqual(len(serve.select("sent")), 1)

    def test_what_is_refused(self):
        serve = self.begin()
        good = urlencode(fields(PANIC))
        self.assertEqual([self.post(good, path) for path in ("/", f"/{SECRET}x")], [403, 403])
        self.expect_trouble(serve, "without the right secret (2 refused")
        self.assertEqual(self.post(None, method="GET"), 405)
        self.assertEqual(self.post(good + "&x=" + "y" * 20000), 413)
        for body in ("", "{", urlencode(fields(PANIC, imei="3.00234E+14")), good + "zz"):
            self.assertEqual(self.post(body), 400)
        self.assertRaises(OSError, self.post, good, source="127.0.0.2")
        self.assert_no_secrets(serve)
        self.assertEqual(self.payloads(), [])

    def test_no_200_until_it_is_on_disk(self):
        serve = self.begin()
        make_room = self.fill_disk(serve)
        self.assertEqual(self.post(urlencode(fields(PANIC))), 503)
        serve.expect("alert", type="panic")
        make_room()
        wait_until(lambda: self.post(urlencode(fields(PANIC))) == 200, "a 200")
        self.assertIn(PANIC, self.payloads())

    def test_the_body_is_judged_and_no_redirect_is_followed(self):
        serve = self.begin((307, PASSWORD), (200, f"FAILED,99,{PASSWORD}"), (500, "FAILED,13,"))
        self.post(urlencode(fields(START)))
        self.assertIn("HTTP 307", serve.expect("link", link_state="down")["detail"])
        self.assertIn("no credit", serve.expect("alert", type="send_failed")["text"])
        self.assertEqual([path for path, _ in self.service.requests], ["/rockblock/MT"] * 3)
        self.assert_no_secrets(serve)

    def test_an_outage(self):
        serve = self.begin(listening=False)
        self.post(urlencode(fields(START)))
        self.assertIn("refused", serve.expect("link", link_state="down")["detail"])
        self.open_service()
        serve.expect("delivery", stage="taken")
        self.assert_no_secrets(serve)

    def test_settings_that_are_refused(self):
        self.assert_config_refused(link("rockblock", "a"), "secret")
        self.assertNotIn("tiny", self.assert_config_refused(link("rockblock", "a", secret="tiny")))
        for url in ("ftp://127.0.0.1/MT", "https://ada:hidden@127.0.0.1/MT"):
            block = link("rockblock", "a", secret=SECRET, send_url=url, username="a", password="b")
            self.assertNotIn("hidden", self.assert_config_refused(block, "send_url", "https://"))


if __name__ == "__main__":
    unittest.main()
