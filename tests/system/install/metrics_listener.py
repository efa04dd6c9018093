"""Health and metrics of `serve`, as a monitoring system sees them."""

import http.client
import json
import resource
import socket
import subprocess
import sys
import unittest
from pathlib import Path

from prometheus_client.parser import text_string_to_metric_families

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import PATIENCE_S, run
from support.sentences import SART, traffic
from support.station import Station, free_port, wait_until


class Metrics(Case):
    def configure(self, more="", **station):
        self.port = free_port()
        self.station = Station(self.folder, settings=f"[metrics]\nlisten = {self.port}\n{more}",
                               **station)

    def ask(self, path, method="GET"):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_S)
        self.addCleanup(connection.close)
        connection.request(method, path)
        answer = connection.getresponse()
        return answer.status, answer.read().decode()

    def metrics(self):
        return {(sample.name, *sample.labels.values()): sample.value
                for family in text_string_to_metric_families(self.ask("/metrics")[1])
                for sample in family.samples}

    def await_metric(self, *key, value):
        wait_until(lambda: self.metrics().get(key) == value, lambda: f"{key} in {self.metrics()}")

    def await_health(self, status):
        body = wait_until(lambda: (answer := self.ask("/health"))[0] == status and answer[1], status)
        return json.loads(body)

    @staticmethod
    def listening(serve):
        sockets = subprocess.run(["ss", "-Hltnp"], capture_output=True, text=True, check=True).stdout
        return {line.split()[3] for line in sockets.splitlines()
                if f"pid={serve.process.pid}," in line}

    def test_it_is_off_unless_configured_and_then_on_loopback(self):
        with self.serve() as serve:
            self.assertEqual(self.listening(serve), {f"127.0.0.1:{self.station.port}"})
        self.configure()
        self.assertEqual(self.listening(self.serve()),
                         {f"127.0.0.1:{self.station.port}", f"127.0.0.1:{self.port}"})

    def test_the_counts_follow_an_alert_through_a_restart_and_name_nobody(self):
        self.configure()
        serve = self.serve()
        self.assertEqual(self.await_health(200), {"kind": "health", "status": "ok"})
        self.station.send(traffic(40) + b"noise\r\n")
        self.raise_sart(serve)
        self.await_metric("watchdeck_link_lines_total", "ais", value=42)
        self.await_metric("watchdeck_link_errors_total", "ais", value=1)
        for name in ("raised_total", "open", "unacknowledged"):
            self.assertEqual(self.metrics()[f"watchdeck_alerts_{name}", "distress"], 1)
        self.assertGreater(self.metrics()["watchdeck_alert_wait_seconds", "distress"], 0)
        self.assertNotIn(SART, self.ask("/metrics")[1])
        serve.stop()

        serve = self.serve()
        self.await_metric("watchdeck_alerts_unacknowledged", "distress", value=1)
        self.assertEqual(self.metrics()["watchdeck_alerts_raised_total", "distress"], 0)
        serve.command("acknowledge", alert=1)
        self.await_metric("watchdeck_alerts_unacknowledged", "distress", value=0)
        self.assertEqual(self.metrics()["watchdeck_alerts_open", "distress"], 1)
        serve.command("close", alert=1, reason="Found")
        self.await_metric("watchdeck_alerts_open", "distress", value=0)

    def test_it_is_failing_for_as_long_as_a_link_is_down_acknowledged_or_not(self):
        name, port = 'Mast "A" \\ é', free_port()
        self.configure(links=f"[[link]]\nname = '{name}'\nconnect = '127.0.0.1:{port}'\n")
        serve = self.serve()
        serve.command("acknowledge", alert=serve.expect("alert", type="link_down")["id"])
        serve.expect("alert", state="acknowledged")
        self.assertEqual(self.await_health(503)["problems"], [f"The link {name} is down or silent"])
        self.assertEqual(self.metrics()["watchdeck_link_up", name], 0)
        self.assertEqual(self.metrics()["watchdeck_healthy",], 0)
        with socket.create_server(("127.0.0.1", port)):
            self.await_health(200)
            self.await_metric("watchdeck_link_up", name, value=1)

    def test_it_is_failing_while_the_journal_cannot_be_written(self):
        self.configure()
        serve = self.serve()
        self.await_stored("started")
        resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE, (1, resource.RLIM_INFINITY))
        self.raise_sart(serve)
        serve.expect("alert", type="journal")
        self.assertEqual(self.await_health(503)["problems"], ["The journal is not being saved"])
        resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
        self.await_health(200)

    def test_wrong_and_idle_callers_do_not_hold_up_an_alert(self):
        self.configure()
        serve = self.serve()
        self.assertEqual(self.ask("/")[0], 404)
        self.assertEqual(self.ask("/health", "POST")[0], 405)
        self.assertEqual(self.ask("/metrics", "HEAD"), (200, ""))
        descriptors = Path(f"/proc/{serve.process.pid}/fd")
        before = len(list(descriptors.iterdir()))
        idle = [self.enterContext(socket.create_connection(("127.0.0.1", self.port)))
                for _ in range(200)]
        self.raise_sart(serve)
        self.assertLess(len(list(descriptors.iterdir())), before + 100)
        for each in idle:
            each.close()
        self.await_health(200)

    def test_only_the_allowed_are_answered(self):
        self.configure('allow = ["127.0.0.2"]')
        serve = self.serve()
        self.assertRaises(ConnectionError, self.ask, "/health")
        serve.expect_message("not in the allow list")

    def test_a_port_that_is_taken_does_not_stop_the_watch_and_is_tried_again(self):
        self.configure()
        with socket.create_server(("127.0.0.1", self.port)):
            serve = self.serve()
            serve.expect_message("Cannot listen")
            self.raise_sart(serve)
        serve.expect_message("[metrics]: listening")
        self.await_health(200)

    def test_bad_keys_are_refused_with_their_line(self):
        for line in ('listen = "nowhere:1"', "listen = true", 'allow = ["x"]', "port = 1"):
            config = self.file("bad.toml", f"[metrics]\n{line}\n")
            self.assert_refused(run("serve", "--config", config), 1, "line 2")


if __name__ == "__main__":
    unittest.main()
