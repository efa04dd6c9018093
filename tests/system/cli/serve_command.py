"""The contract of `serve`: its start and end, its commands and its links."""

import os
import signal
import socket
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import PATIENCE_S, run
from support.sentences import SART, position, sart, wire
from support.station import Station, free_port


class Serving(Case):
    def test_a_hundred_repeats_are_one_alert_that_stays_acknowledged(self):
        serve = self.serve()
        alert = self.raise_sart(serve)
        self.assertEqual((alert["id"], alert["lat"], alert["lon"]), (1, 50.1, -4.2))
        serve.command("acknowledge", alert=1)
        self.assertEqual(serve.expect("alert", state="acknowledged")["operator"], "Ada")
        self.station.send(wire(*[sart()] * 100, sart(lat=50.101)))
        self.assertEqual(serve.expect("alert_update", lat=50.101)["state"], "acknowledged")
        self.assertEqual([alert["state"] for alert in serve.select("alert")],
                         ["active", "acknowledged"])
        self.assertEqual(serve.select("position"), [])

    def test_prints_positions_when_asked(self):
        serve = self.serve("--positions")
        self.station.send(wire(position(232000001, 49.5, -2.5)))
        self.assertEqual(serve.expect("position", mmsi="232000001")["lat"], 49.5)

    def test_open_alerts_follow_the_ready_line_and_numbering_goes_on(self):
        serve = self.serve()
        for mmsi in (SART, "970010002", "970010003"):
            self.raise_sart(serve, mmsi)
        serve.command("acknowledge", alert=2)
        serve.command("close", alert=3, reason="Found in a garage")
        serve.expect("alert", id=3, state="normal")
        self.assertEqual(serve.stop(), 0)

        serve = self.serve()
        self.assertEqual(self.raise_sart(serve, "970010004")["id"], 4)
        self.assertEqual([(record["kind"], record.get("id"), record.get("state"))
                          for record in serve.records[:3]],
                         [("alert", 1, "active"), ("alert", 2, "acknowledged"),
                          ("started", None, None)])

    def test_obeys_each_command_of_an_officer(self):
        serve = self.serve()
        serve.command("mob", lat=50.3, lon=-4.1)
        serve.command("silence")
        serve.command("transfer", alert=1, to="Falmouth")
        serve.command("note", text="Lifeboat launched", operator="Grace")
        serve.command("collision_limits", cpa_nm=1, tcpa_s=300)
        serve.command("set_fence", name="Range", centre={"lat": 50, "lon": -4}, radius_m=500,
                      enter=True)
        serve.command("remove_fence", fence=1)
        serve.expect("fence_removed", name="Range")
        self.assertEqual([alert["state"] for alert in serve.select("alert", type="mob", lat=50.3)],
                         ["active", "silenced", "transferred"])
        self.assertEqual(serve.expect("note")["operator"], "Grace")
        self.assertEqual(serve.expect("collision_limits")["cpa_nm"], 1)
        self.assertEqual(serve.select("error"), [])

    def test_refuses_a_bad_command_by_its_line_and_goes_on(self):
        serve = self.serve()
        serve.type(b"hello\n\n" + b"x" * 3_000_000 + b'\n{"protocol":"nmea","text":""}\n')
        serve.command("acknowledge", alert=7)
        serve.command("stop_watch")
        for line, words in ((1, "JSON"), (3, "longer than"), (4, "only commands"),
                            (5, "does not exist"), (6, "only the station")):
            self.assertIn(words, serve.expect("error", line=line)["reason"])
        self.raise_sart(serve)

    def test_runs_on_when_standard_input_closes(self):
        serve = self.serve()
        serve.type(b'{"command":"note","text":"No line end"}')
        serve.stdin.close()
        serve.expect("note", text="No line end")
        self.assertEqual(self.raise_sart(serve)["id"], 1)

    def test_runs_with_no_standard_input_at_all(self):
        serve = self.serve(preexec_fn=lambda: os.close(0))
        self.raise_sart(serve)
        self.assertEqual((serve.stop(), serve.select("error")), (0, []))

    def test_touching_its_terminal_from_the_background_does_not_suspend_it(self):
        serve = self.serve(process_group=0)
        serve.process.send_signal(signal.SIGTTIN)
        self.assertEqual(self.raise_sart(serve)["id"], 1)

    def test_sigterm_stops_it_cleanly(self):
        serve = self.serve()
        self.assertEqual(serve.stop(), 0)
        self.assertEqual(serve.messages, [])
        self.assertEqual(serve.records[-1].keys(), {"kind", "t"})
        self.assertEqual(run("journal", self.station.journal).select("stopped"), serve.records[-1:])

    def test_refuses_a_wrong_call_or_configuration(self):
        self.assert_refused(run("serve"), 2, "--config")
        self.assert_refused(run("serve", "--config", self.folder / "absent.toml"), 1, "absent")
        config = self.file("bad.toml", '[station]\nrole = "galley"\n')
        self.assert_refused(run("serve", "--config", config), 1, "line 2", "role")


class Links(Case):
    def configure(self, keys):
        self.station = Station(self.folder, links=f'[[link]]\nname = "mast"\n{keys}\n')

    def test_a_link_that_is_down_alarms_and_comes_back_by_itself(self):
        receiver = self.enterContext(socket.socket())
        receiver.bind(("127.0.0.1", 0))
        receiver.settimeout(PATIENCE_S)
        self.configure(f'connect = "127.0.0.1:{receiver.getsockname()[1]}"')
        serve = self.serve()
        alert = serve.expect("alert", type="link_down", subject="mast", state="active")
        self.assertIn("down", alert["title"])
        serve.expect_message("mast")
        receiver.listen()
        with receiver.accept()[0] as link:
            link.sendall(wire(sart()))
            serve.expect("alert", type="sart")
            serve.expect("alert", id=alert["id"], state="rectified")
        self.assertEqual(len(serve.select("alert", type="link_down", state="active")), 1)

    def test_a_link_that_is_connected_but_silent_alarms(self):
        receiver = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        receiver.settimeout(PATIENCE_S)
        self.configure(f'connect = "127.0.0.1:{receiver.getsockname()[1]}"\nsilent_after_s = 1')
        serve = self.serve()
        with receiver.accept()[0] as link:
            link.sendall(b"noise is not traffic\r\n")
            alert = serve.expect("alert", type="link_down", subject="mast", state="active")
            self.assertIn("silent", alert["title"])
            link.sendall(wire(position(232000001)))
            serve.expect("alert", id=alert["id"], state="rectified")

    def test_udp_listens_once_it_is_ready(self):
        port = free_port(socket.SOCK_DGRAM)
        self.configure(f'type = "udp"\nlisten = "127.0.0.1:{port}"')
        serve = self.serve()
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            sender.sendto(sart().encode(), ("127.0.0.1", port))
        self.assertEqual(serve.expect("alert", type="sart")["source"], "mast")


if __name__ == "__main__":
    unittest.main()
