"""An alert that nobody takes reaches a real web server, and a modem on a pseudo-terminal."""

import json
import sys
import threading
import unittest
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from gateways.modems import GsmModem
from support.case import Case
from support.cli import run
from support.station import Station, wait_until


class Hook(BaseHTTPRequestHandler):
    def do_POST(self):
        self.server.posts.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        self.send_response(503 if len(self.server.posts) == 1 else 204)
        self.end_headers()

    def log_message(self, *_):
        pass


class Notifying(Case):
    def test_a_web_hook_and_a_telephone_are_told_after_a_failure_each(self):
        server = self.enterContext(HTTPServer(("127.0.0.1", 0), Hook))
        server.posts = []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.shutdown)
        modem = self.enterContext(GsmModem())
        modem.errors = [500]
        self.station = Station(self.folder, settings=f"""[notify]
after_s = 0
web_hook = "http://127.0.0.1:{server.server_port}/hook?key=SECRET"
sms = ["+44 7700 900123"]
[[link]]
type = "sms"
port = "{modem.path}"
""")
        serve = self.serve()
        self.raise_sart(serve)
        serve.expect("alert", type="notify_failed", subject="the web hook")
        for channel in ("web_hook", "sms"):
            serve.expect("notification", channel=channel, stage="delivered", attempt=2)
        self.assertEqual([post["attempt"] for post in server.posts], [1, 2])
        self.assertEqual((server.posts[1]["alerts"], server.posts[1]["lat"]), ([1], 50.1))

        (_, pdu), = wait_until(lambda: modem.sent, "the text")
        self.assertEqual(pdu[:26], "0001000C914477000910320000")
        bits = int.from_bytes(bytes.fromhex(pdu[28:]), "little")
        text = "".join(chr(bits >> 7 * at & 127) for at in range(int(pdu[26:28], 16)))
        self.assertRegex(text, r"^DISTRESS not acknowledged since .*SART.* at 50.1000,-4.2000\. Watchdeck$")
        serve.stop()
        for options in ((), ("--inputs",)):
            self.assertNotIn(b"SECRET", run("journal", self.station.journal, *options).output)

    def test_a_bad_address_or_number_is_refused_with_its_line(self):
        for line in ('web_hook = "ftp://127.0.0.1/"', 'sms = ["07700 900123"]'):
            config = self.file("bad.toml", f"[notify]\n{line}\n")
            self.assert_refused(run("serve", "--config", config), 1, "line 2")


if __name__ == "__main__":
    unittest.main()
