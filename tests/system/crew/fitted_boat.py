"""Watchdeck as a base unit: tags, two-way devices, a GSM modem and its outputs to the boat."""

import json
import socket
import struct
import unittest

from aboard import (EDDYSTONE, SCAN, TAG, Repeating, bridge, fix, frame, packets, udp_listener)
from modems import GsmModem, Wire, deliver_pdu, swapped
from units import PHONE, link

from support.bluez import Bluez
from support.case import Case
from support.cli import run
from support.sentences import sentence, wire
from support.station import free_port, wait_until


def beat(sequence, home=0, flags=0, press=0):
    return frame(0x20, sequence, struct.pack(">IIBBBBBB", 0x1234, home, 80, flags, press, 0, 0, 0))


class FittedBoat(Case):
    def test_a_failed_adapter_is_equipment_and_a_healthy_scan_finds_who_is_missing(self):
        bluez = self.enterContext(Bluez())
        self.station = bridge(self.folder, SCAN)
        serve = self.serve(env=bluez.env)
        serve.command("enrol", name="Kim", identity=TAG)
        with Repeating(0.3, lambda: bluez.advertise(TAG, -70, service=EDDYSTONE)):
            serve.expect("crew_reach", reach="linked")
            bluez.power(False)
            serve.expect("alert", type="crew_radio", priority="alarm")
        self.assertEqual(serve.select("alert", type="mob"), [])
        bluez.power(True)
        serve.expect("alert", type="mob", person="Kim")

    def test_a_two_way_device_over_bluetooth_is_answered_and_missed(self):
        bluez = self.enterContext(Bluez())
        device = bluez.add_uart(TAG)
        self.station = bridge(self.folder, link("ble", "kim", address=TAG, protocol="psd"))
        serve = self.serve(env=bluez.env)
        serve.command("enrol", name="Kim", identity="psd:1234")
        serve.expect("link", link="kim", link_state="connected")
        device.notify(beat(1))
        ((kind, sequence, answer),) = wait_until(lambda: packets(device.written()), "the answer")
        serial, home = struct.unpack(">II", answer[:8])
        self.assertEqual((kind, sequence, serial), (0x21, 1, 0x1234))

        device.notify(beat(2, home, flags=1, press=1))
        serve.expect("alert", type="psd", person="Kim")
        wait_until(lambda: packets(device.written())[-1][2][8:10] == b"\x02\x01", "alert heard")
        device.reach(False)
        serve.expect("alert", type="mob", person="Kim")
        self.assertEqual(serve.select("alert", type="crew_radio"), [])

    def test_the_shore_is_called_by_sms_and_only_its_number_is_heeded(self):
        modem = self.enterContext(GsmModem())
        self.station = bridge(self.folder, link("sms", "gsm", port=modem.path), settings=
                              f'[boat]\nbase_unit = "watchdeck"\nshore_number = "{PHONE}"\n')
        serve = self.serve()
        serve.command("panic")
        ((_, pdu),) = wait_until(lambda: modem.sent, "the message")
        self.assertIn(swapped(PHONE[1:]), pdu.upper())
        self.assertEqual(pdu[-22:-19], "988")
        modem.receive(deliver_pdu("+447700900999", b"\x07\x88"))
        modem.receive(deliver_pdu(PHONE, b"\x01\x88"))
        serve.expect("boat_event", event="call_received")
        self.assertEqual(serve.select("boat_event", event="call_attended"), [])

    def test_the_only_person_falls_and_the_boat_is_told_but_a_replay_tells_nothing(self):
        radio, relay = self.enterContext(Wire()), self.enterContext(Wire())
        server, port = self.enterContext(udp_listener()), free_port()
        self.station = bridge(
            self.folder, link("serial", "radio", port=radio.path, protocol="psd"),
            link("serial", "relay", port=relay.path, protocol="none"),
            link("tcp", "plotter", listen=f"127.0.0.1:{port}", silent_after_s=0),
            link("udp", "signalk", listen=f"127.0.0.1:{free_port(socket.SOCK_DGRAM)}",
                 protocol="none"),
            '[[output]]\nlink = "plotter"\n',
            '[[output]]\nlink = "signalk"\nformat = "signalk"\n'
            f'to = "127.0.0.1:{server.getsockname()[1]}"\n',
            '[[output]]\nlink = "relay"\nformat = "relay"\non_hex = "A0 01 01 A2"\noff = "go\\r"\n')
        serve = self.serve("--positions")
        plotter = self.enterContext(socket.create_connection(("127.0.0.1", port), 60))
        serve.expect("link", link="plotter", link_state="connected")
        serve.command("enrol", name="Kim", identity="psd:1234")
        serve.command("put_to_sea", persons=1)
        fix(self.station)
        serve.expect("boat_event", event="at_sea")
        serve.expect("position", mmsi="own_ship")
        radio.write(beat(1))
        answer = wait_until(lambda: packets(radio.heard), "the answer")[0][2]
        radio.write(beat(2, struct.unpack(">I", answer[4:8])[0]))

        wait_until(lambda: relay.heard == bytes.fromhex("A00101A2"), "the relay")
        lines = self.enterContext(plotter.makefile(newline="\r\n"))
        self.assertEqual(next(line for line in lines if "WPL" in line),
                         sentence("INWPL,5010.0000,N,00410.0000,W,MOBW02", "$") + "\r\n")
        alert = next(lines).split(",")
        while (value := json.loads(server.recv(4096))["updates"][0]["values"][0]["value"])[
                "state"] != "emergency":
            pass
        self.assertEqual(value["message"], "Man overboard: Kim, nobody left on board")
        plotter.sendall(wire(sentence(f"BNACN,120000,{','.join(alert[8:11])},A,C", "$")))
        serve.expect("alert", type="mob", state="acknowledged", operator="link plotter")
        wait_until(lambda: relay.heard.endswith(b"go\r"), "the relay to let go")
        serve.stop()

        relay.heard = b""
        inputs = run("journal", self.station.journal, "--inputs").output
        replay = run("replay", "-", "--config", self.station.config, "--positions", stdin=inputs)
        self.assertEqual(replay.records, [{key: value for key, value in record.items()
                                           if key != "saved"} for record in serve.records])
        self.assertTrue(replay.select("cut_out", cut=True))
        self.assertEqual(relay.heard, b"")


if __name__ == "__main__":
    unittest.main()
