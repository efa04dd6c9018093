"""`simulate`: its incident files, its fleet list, and its side of DirectIP."""

import csv
import json
import socket
import struct
import subprocess
import sys
import unittest
from datetime import datetime
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import PATIENCE_S, program, run
from support.station import Station, free_port

FIRST = "300000990000001"
QUICK = "[monitoring]\nreport_interval_s = 1\nwindow_s = 0.5\nround_trip_s = 0.5\n"
PERFECT = ("--loss", "0", "--repeat", "0", "--hold", "0")


def element(number, content):
    return struct.pack(">BH", number, len(content)) + content


def read_message(link):
    """The elements of one DirectIP message, by their ids."""
    with link.makefile("rb") as stream:
        body = stream.read(struct.unpack(">BH", stream.read(3))[1])
    elements = {}
    while body:
        number, length = struct.unpack(">BH", body[:3])
        elements[number], body = body[3:3 + length], body[3 + length:]
    return elements


class Files(Case):
    def test_replay_raises_an_alert_for_each_sinking_and_for_nothing_else(self):
        incident = self.folder / "incident.jsonl"
        truth = run("simulate", "--incident", incident, "--sink", "2", "--beacons", "1", *PERFECT)
        sinkings = truth.select("sinking")
        self.assertEqual(len(sinkings), 3, truth.messages)
        replay = run("replay", incident)
        self.assertEqual(replay.select("error"), [])
        raised = replay.select("alert", change="raised")
        self.assertCountEqual(
            [(alert["type"], alert["subject"]) for alert in raised],
            [("overdue", sunk["subject"]) for sunk in sinkings] + [("epirb", sinkings[2]["beacon"])])
        for sunk in sinkings:
            alarm = replay.select("alert", type="overdue", subject=sunk["subject"])[0]
            wait = datetime.fromisoformat(alarm["t"]) - datetime.fromisoformat(sunk["t"])
            self.assertLess(wait.total_seconds(), 3600 + 135 + 3 * 270 + 30)

    def test_the_seed_decides_the_file_and_replay_sends_what_the_simulator_carried(self):
        paths = [self.folder / name for name in "abc"]
        for path, seed in zip(paths, "778"):
            self.assertEqual(run("simulate", "--incident", path, "--seed", seed).code, 0)
        first, again, other = (path.read_bytes() for path in paths)
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)
        carried = [line["message_id"] for line in map(json.loads, first.splitlines())
                   if line.get("command") == "delivery"]
        replay = run("replay", paths[0])
        self.assertEqual([sent["message_id"] for sent in replay.select("sent")], carried)
        self.assertNotEqual(replay.select("sent", hex="02"), [])

    def test_fleet_list(self):
        path = self.folder / "fleet.csv"
        self.assertEqual(run("simulate", "--fleet", path, "--vessels", "12").code, 0)
        rows = list(csv.DictReader(path.read_text().splitlines()))
        self.assertEqual(len({row["imei"] for row in rows}), 12)
        self.assertEqual([rows[11][key] for key in ("name", "owner", "phone")],
                         ["SIMULATED 12", "Owner 12", "+44 7700 900012"])

    def test_wrong_calls(self):
        path = self.folder / "incident.jsonl"
        self.assert_refused(run("simulate"), 2, "--incident")
        self.assert_refused(run("simulate", "--incident", path, "--loss", "5"), 2, "--loss")
        self.assert_refused(run("simulate", "--incident", path, "--loss", "nan"), 2, "--loss")
        self.assert_refused(run("simulate", "--incident", path, "--sink", "21"), 2, "--vessels")
        self.assert_refused(run("simulate", "--incident", path, "--start", "noon"), 2, "--start")
        self.assert_refused(run("simulate", "--station", "127.0.0.1", "--listen", "127.0.0.1"), 2,
                            "--station")
        self.assert_refused(run("simulate", "--incident", path / "below"), 1, "below")
        self.assertFalse(path.exists())


class Live(Case):
    def setUp(self):
        super().setUp()
        self.gateway = free_port()

    def simulate(self, port, *options):
        process = self.enterContext(subprocess.Popen(
            [program(), "simulate", "--config", self.file("quick.toml", QUICK), "--station",
             f"127.0.0.1:{port}", "--listen", f"127.0.0.1:{self.gateway}", *PERFECT, *options],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
        self.addCleanup(process.kill)
        self.assertEqual(json.loads(process.stdout.readline()), {"kind": "ready"})
        return process

    def order(self, imei, payload):
        """Returns the status of the confirmation."""
        header = struct.pack(">I15sH", 7, imei.encode(), 0x20)
        with socket.create_connection(("127.0.0.1", self.gateway), PATIENCE_S) as link:
            link.sendall(element(1, element(0x41, header) + element(0x42, payload)))
            return struct.unpack(">I15sIh", read_message(link)[0x44])[3]

    def test_it_is_a_gateway_both_ways(self):
        station = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        station.settimeout(PATIENCE_S)
        process = self.simulate(station.getsockname()[1], "--vessels", "1", "--hours", "0.01",
                                "--confirm")

        def hear(confirming=True):
            with station.accept()[0] as link:
                message = read_message(link)
                if confirming:
                    link.sendall(element(1, element(5, b"\x01")))
            return message

        start = hear(confirming=False)
        self.assertEqual((start[1][4:19].decode(), start[2][:2].hex()), (FIRST, "9030"))
        self.assertEqual(hear(), start)
        self.assertEqual(self.order("300000990000002", b"\x02"), -2)
        self.assertEqual(self.order(FIRST, b"\x02"), 1)
        while (answer := hear())[2][:2].hex() != "9000":
            pass
        self.assertEqual(answer[1][22:24], b"\x00\x07")
        process.terminate()
        self.assertEqual(json.loads(process.stdout.readline())["orders"], 1)
        self.assertEqual(process.wait(PATIENCE_S), 0)

    def test_a_live_station_acknowledges_the_start_and_finds_the_silent_boat(self):
        port = free_port()
        self.station = Station(self.folder, settings=QUICK, links=(
            f'[[link]]\nname = "satellite"\ntype = "iridium-directip"\n'
            f'listen = "127.0.0.1:{port}"\ngateway = "127.0.0.1:{self.gateway}"\n'))
        serve = self.serve()
        process = self.simulate(port, "--vessels", "2", "--sink", "1", "--hours", "0.005")
        serve.expect("sent", to=FIRST, hex="0103")
        self.assertEqual(json.loads(process.stdout.readline())["subject"], FIRST)
        serve.expect("alert", type="overdue", subject=FIRST, priority="alarm")
        process.terminate()
        self.assertGreater(json.loads(process.stdout.readline())["orders"], 0)


if __name__ == "__main__":
    unittest.main()
