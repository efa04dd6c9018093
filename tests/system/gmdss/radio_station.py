"""A station with a DSC radio, a NAVTEX receiver and an Inmarsat-C adapter on real sockets."""

import json
import socket
import sys
import unittest
from datetime import datetime, timezone
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import PATIENCE_S, run
from support.sentences import sentence, wire
from support.station import Station, free_port

ALERT = sentence("CDDSC,12,2350123450,12,05,00,1495400306,1012,,,S,", "$")
TERMINAL = "423200111"


class Peer(Case):
    def listen(self):
        server = socket.create_server(("127.0.0.1", 0))
        self.addCleanup(server.close)
        server.settimeout(PATIENCE_S)
        return server, server.getsockname()[1]

    def accept(self, server):
        peer = server.accept()[0]
        self.addCleanup(peer.close)
        peer.settimeout(PATIENCE_S)
        lines = peer.makefile("r")
        self.addCleanup(lines.close)
        return peer, lines


class Radio(Peer):
    def test_an_acknowledgement_reaches_the_radio_only_when_confirmed_and_all_replays(self):
        server, port = self.listen()
        self.station = Station(
            self.folder, links=f'[[link]]\nname = "vhf"\nconnect = "127.0.0.1:{port}"\n',
            settings='[gmdss]\nmmsi = "002320014"\n'
                     '[[gmdss.radio]]\nlink = "vhf"\nchannel = 70\nsends = true')
        serve = self.serve()
        radio, lines = self.accept(server)
        radio.sendall(wire(ALERT))
        alert = serve.expect("alert", type="dsc", subject="235012345")
        serve.command("acknowledge", alert=alert["id"])
        serve.command("send_dsc", call="relay", casualty="235012345", link="vhf")
        self.assertIn("confirmed", serve.expect("error")["reason"])
        serve.command("send_dsc", call="acknowledgement", casualty="235012345", link="vhf",
                      confirmed=True)
        self.assertEqual(lines.readline().strip(), sentence(
            "ECDSC,16,0023200140,12,10,00,1495400306,1012,2350123450,05,S,", "$"))
        self.assertIn("Passed to radio", serve.expect("radio_log", number=2)["text"])
        self.assertEqual(serve.stop(), 0)
        inputs = run("journal", self.station.journal, "--inputs").records
        incident = self.file("incident.jsonl", "\n".join(map(json.dumps, inputs)))
        replay = run("replay", "--config", self.station.config, incident)
        self.assertEqual([entry["text"] for entry in replay.select("radio_log")],
                         [entry["text"] for entry in serve.select("radio_log")])

    def test_navtex_text_with_no_last_line_end(self):
        port = free_port()
        self.station = Station(self.folder, links=f'[[link]]\nprotocol = "navtex"\nlisten = "{port}"\n')
        self.station.port = port
        serve = self.serve()
        with self.station.connect() as receiver:
            receiver.sendall(b"ZCZC GD07\r\nYACHT OVERDUE\r\n\r\nKEEP A LOOKOUT\r\nNNNN")
            serve.expect("alert", type="sar_message", subject="GD07")
        self.assertFalse(serve.expect("safety_message", id="GD07").get("cut"))

    def test_a_bad_row_of_the_coast_list_is_named_and_the_rest_are_taken(self):
        self.file("coast.csv", "name,lat,lon,vhf_nm\nRame,50.3,-4.2,25\nLizard,fifty,-5.2,30\n")
        self.station = Station(self.folder, settings='[gmdss]\ncoast_stations = "coast.csv"')
        serve = self.serve()
        self.assertEqual([each["name"] for each in serve.expect("coast_stations")["stations"]], ["Rame"])
        self.assertIn("line 3", serve.expect("alert", type="coast_file")["text"])


class Inmarsat(Peer):
    def start(self, settings=""):
        server, port = self.listen()
        self.file("fleet.csv", f"name,inmarsat_c\nHeron,{TERMINAL}\n")
        self.station = Station(
            self.folder, settings=f'fleet = "fleet.csv"\n{settings}',
            links=f'[[link]]\ntype = "inmarsat-c"\nconnect = "127.0.0.1:{port}"\n')
        serve = self.serve()
        self.adapter, self.lines = self.accept(server)
        return serve

    def say(self, word, rest="50.1,-4.2,8.5,270"):
        now = datetime.now(timezone.utc).isoformat(timespec="milliseconds")
        self.adapter.sendall(f"{word},{TERMINAL},{now},{rest}\r\n".encode())

    def heard(self, word):
        return next(fields for line in self.lines if (fields := line.strip().split(","))[0] == word)

    def test_a_silent_terminal_is_polled_and_becomes_overdue(self):
        serve = self.start("[monitoring]\nreport_interval_s = 1\nwindow_s = 0.2\n"
                           "round_trip_s = 0.3\nsafe_delay_s = 2")
        self.say("POS")
        self.assertEqual(self.heard("STORED")[1], TERMINAL)
        _, number, to = self.heard("POLL")
        self.assertEqual(to, TERMINAL)
        self.adapter.sendall(f"OK,{number}\r\n".encode())
        alert = serve.expect("alert", type="overdue")
        self.assertIn("Heron", alert["title"])
        self.assertAlmostEqual(alert["lat"], 50.1, places=3)

    def test_a_bad_line_is_refused_but_a_distress_alert_never_is(self):
        serve = self.start()
        self.say("POS", "95,-4.2")
        self.assertIn("position", self.heard("REFUSED")[3])
        self.say("DISTRESS", "?,?")
        self.assertIn("Heron", serve.expect("alert", priority="distress")["title"])


if __name__ == "__main__":
    unittest.main()
