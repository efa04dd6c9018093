"""`watchdeck-cli beacon` and a station, each on its own adapter of a mock BlueZ."""

import binascii
import json
import subprocess
import sys
import threading
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.bluez import Bluez
from support.case import Case
from support.cli import program, run, select
from support.sentences import sentence
from support.station import Station, wait_until

ID = "0A0B0C0D"
LINK = '[[link]]\nname = "radio"\ntype = "ble-homing"\nadapter = "hci0"\n'


class Beacon:
    def __init__(self, case, adapter, identity, *options):
        case.bluez.add_adapter(adapter)
        self.process = subprocess.Popen(
            [program(), "beacon", "--adapter", adapter, "--id", identity, "--interval", "2",
             *options], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=case.bluez.env)
        self.records = []
        self.reader = threading.Thread(
            target=lambda: [self.records.append(json.loads(line)) for line in self.process.stdout])
        self.reader.start()
        case.addCleanup(self.stop)

    def stop(self):
        self.process.terminate()
        self.reader.join()
        self.process.stdin.close()
        self.process.stdout.close()
        return self.process.wait()

    def type(self, line):
        self.process.stdin.write(line.encode() + b"\r\n")
        self.process.stdin.flush()

    def expect(self, event, **fields):
        return wait_until(lambda: select(self.records, "beacon", event=event, **fields),
                          lambda: f"{event} among {self.records}")[0]


class Search(Case):
    def setUp(self):
        super().setUp()
        self.bluez = self.enterContext(Bluez())
        self.station = Station(self.folder, links=LINK)
        self.watch = self.serve("--positions", env=self.bluez.env)
        self.watch.expect("homing_scan")

    def test_a_call_is_answered_with_texts_both_ways_and_all_replays(self):
        beacon = Beacon(self, "hci1", ID, "--silent", "--battery", self.file("charge", "63\n"))
        beacon.type(sentence("GPRMC,120000,A,5018.000,N,00412.000,W,0,0,140326,,", "$"))
        beacon.type("call")
        alert = self.watch.expect("alert", type="homing", subject=ID, priority="distress")
        self.assertEqual((alert["lat"], alert["lon"]), (50.3, -4.2))
        self.watch.expect("homing_heard", mode="slow", battery_percent=63)
        self.watch.command("homing_reply", subject=ID)
        beacon.expect("found")
        self.watch.expect("homing_heard", mode="fast", found=True)

        self.watch.command("homing_text", subject=ID, text="Boat in 5 min. Show a light.")
        beacon.expect("text", text="Boat in 5 min. Show a light.")
        self.watch.expect("homing_text", stage="delivered")
        beacon.type("text Deux à l'eau, <b>froid</b>")
        self.watch.expect("homing_text", stage="received", text="Deux à l'eau, <b>froid</b>")
        beacon.expect("text_delivered")
        beacon.type("cancel")
        self.watch.expect("homing_heard", mode="cancelled")
        self.assertEqual(beacon.stop(), 0)

        self.assertEqual(self.watch.stop(), 0)
        self.assertEqual(len(self.watch.select("alert", type="homing")), 1)
        inputs = run("journal", self.station.journal, "--inputs").records
        replay = run("replay", self.file("incident.jsonl", "\n".join(map(json.dumps, inputs))))
        self.assertEqual(replay.select("homing_text"), self.watch.select("homing_text"))

    def test_a_listener_is_woken_through_a_relay(self):
        self.bluez.part("hci0", "hci1")
        beacon = Beacon(self, "hci1", ID, "--listen-only")
        relay = Beacon(self, "hci2", "00000002", "--silent", "--relay")
        beacon.expect("radio_up")
        relay.expect("radio_up")
        self.watch.command("homing_wake")
        self.watch.expect("homing_heard", subject=ID, woken=True, hops=1)
        self.watch.command("homing_reply", subject=ID)
        beacon.expect("heard")
        self.assertEqual([each["subject"] for each in self.watch.select("alert", type="homing")], [ID])

    def test_the_dead_man_switch_calls_and_a_failed_radio_is_told_and_recovers(self):
        beacon = Beacon(self, "hci1", ID, "--dead-man", "1", "--warning", "1")
        self.bluez.refuse_advertising(True, "hci1")
        beacon.expect("dead_man_warning")
        self.assertIn("cannot advertise", beacon.expect("radio_down")["text"])
        self.bluez.restart()
        self.assertIn("dead-man", self.watch.expect("alert", type="homing")["text"])

    def test_a_crowd_and_malformed_adverts_are_counted_and_go_no_further(self):
        body = bytes.fromhex(f"5711{ID}000103") + bytes.fromhex("00FF7FFFFFFF7FFFFFFF00FF00")
        call = body + binascii.crc_hqx(body, 0xFFFF).to_bytes(2, "big")
        self.bluez.crowd([f"D0:00:00:00:{n >> 8:02X}:{n & 255:02X}" for n in range(1000)])
        for data in [call[:-1], call[:-1] + b"?", b"\x01\x02", call]:
            self.bluez.advertise("C0:00:00:00:00:01", -75, manufacturer={0xFFFF: data})
        self.assertNotIn("lat", self.watch.expect("alert", type="homing", subject=ID))
        self.watch.expect("homing_scan", foreign=1001, malformed=2)
        self.watch.stop()
        inputs = run("journal", self.station.journal, "--inputs").records
        heard = [each for each in inputs if not each.get("text", "SCAN").startswith("SCAN")]
        self.assertEqual(len(heard), 1)


class WrongCalls(Case):
    def test_each_is_refused_before_any_radio_is_used(self):
        for options, words in [(["--id", "12"], "8 hexadecimal"), (["--interval", "1"], "--interval"),
                               (["--id", ID, "--position", "north"], "--position"),
                               (["--id", ID, "--text", "x" * 49], "49 bytes")]:
            self.assert_refused(run("beacon", *options), 2, words)


if __name__ == "__main__":
    unittest.main()
