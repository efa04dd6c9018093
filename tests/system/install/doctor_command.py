"""`doctor` finds each fault that is put in its way, and disturbs nothing."""

import contextlib
import os
import socket
import sqlite3
import subprocess
import sys
import unittest
from pathlib import Path
from unittest import mock

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.sound import sound_environment, start_sound_server
from support.station import Station, free_port


class Doctor(Case):
    def setUp(self):
        super().setUp()
        self.enterContext(mock.patch.dict(os.environ, sound_environment(self.folder)))

    def examine(self, text=None):
        self.report = run("doctor", "--config",
                          self.station.config if text is None else self.file("other.toml", text))
        self.assertEqual(self.report.code, 1 if self.report.select("check", result="failed") else 0)
        for line in self.report.records:
            self.assertEqual("advice" in line, line["result"] in ("failed", "warning"), line)

    def assert_found(self, check, result, words, **subject):
        lines = self.report.select("check", check=check, result=result, **subject)
        self.assertTrue(any(words in line["text"] for line in lines), self.report.records)

    def test_a_sound_station_passes_and_no_file_is_made(self):
        start_sound_server(self, self.folder, "desk")
        self.examine()
        self.assertEqual(self.report.code, 0)
        self.assertEqual({line["check"] for line in self.report.select("check", result="ok")}
                         - {"clock"}, {"configuration", "port", "sound", "chart", "disk"})
        self.assertEqual(list(self.folder.glob("watch.db*")), [])

    def test_the_configuration_and_its_lists(self):
        self.examine("[station]\nnmae = 1\n")
        self.assert_found("configuration", "failed", "line 2")
        self.assert_found("chart", "ok", "resolutions")
        self.file("fleet.csv", "name,mmsi\nGull,235000001\nTern,12\n")
        self.examine('[station]\nfleet = "fleet.csv"\n[ecall]\nregistry = "none.csv"\n')
        self.assert_found("configuration", "warning", "hears nothing")
        self.assert_found("configuration", "warning", "line 3")
        self.assert_found("configuration", "failed", "cannot be read")
        self.report = run("doctor")
        self.assert_found("configuration", "warning", "none yet")

    def test_ports_that_are_taken_shared_or_deaf(self):
        taken = self.enterContext(socket.create_server(("127.0.0.1", 0))).getsockname()[1]
        datagrams = self.enterContext(socket.socket(type=socket.SOCK_DGRAM))
        datagrams.bind(("127.0.0.1", 0))
        free = free_port()
        links = {"taken": f"listen = {taken}", "first": f"listen = {free}",
                 "udp": f'type = "udp"\nlisten = {datagrams.getsockname()[1]}',
                 "heard": f'connect = "127.0.0.1:{taken}"', "deaf": f'connect = "127.0.0.1:{free}"',
                 "off": f"listen = {taken}\nenabled = false"}
        self.examine(f"[metrics]\nlisten = {free}\n" + "".join(
            f'[[link]]\nname = "{name}"\n{keys}\n' for name, keys in links.items()))
        self.assertEqual({line["subject"]: line["result"]
                          for line in self.report.select("check", check="port")},
                         {"taken": "failed", "first": "ok", "udp": "failed", "heard": "ok",
                          "deaf": "failed", "[metrics]": "failed"})

    def test_a_running_station_keeps_its_ports_its_peers_and_its_journal(self):
        receiver = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        with self.station.config.open("a") as config:
            config.write(f'[[link]]\nconnect = "127.0.0.1:{receiver.getsockname()[1]}"\n')
        serve = self.serve()
        self.enterContext(receiver.accept()[0])
        self.await_stored("link", link_state="connected")
        self.examine()
        self.assertEqual(self.report.code, 0)
        self.assert_found("port", "ok", "in use", subject="ais")
        self.assert_found("port", "skipped", "not called")
        self.assert_found("disk", "ok", "The journal opens")
        receiver.setblocking(False)
        self.assertRaises(BlockingIOError, receiver.accept)
        self.raise_sart(serve)
        self.assertEqual(serve.select("link", link="ais", link_state="connected")[1:], [])
        serve.stop()
        self.examine()
        self.assert_found("port", "ok", "is free", subject="ais")

    def test_devices_and_sound(self):
        ours, theirs = os.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        links = {"serial": f'type = "serial"\nport = "{os.ttyname(theirs)}"',
                 "unplugged": f'type = "serial"\nport = "{self.folder}/ttyUSB9"',
                 "no port": f'type = "serial"\nport = "{self.station.config}"',
                 "no folder": 'type = "folder"\npath = "none"',
                 "radio": 'type = "dsc-audio"\nsource = "desk.monitor"',
                 "no radio": 'type = "dsc-audio"\nsource = "other"'}
        text = "".join(f'[[link]]\nname = "{name}"\n{keys}\n' for name, keys in links.items())
        self.examine(text)
        self.assert_found("sound", "warning", "no audio output")
        self.assert_found("device", "failed", "has no source", subject="radio")
        start_sound_server(self, self.folder, "desk")
        subprocess.run(["pactl", "set-sink-mute", "desk", "1"], check=True)
        self.examine(text)
        self.assert_found("sound", "warning", "muted")
        self.assertEqual({line["subject"]: line["result"]
                          for line in self.report.select("check", check="device")},
                         {name: "ok" if name in ("serial", "radio") else "failed" for name in links})

    def test_chart_data(self):
        with contextlib.closing(sqlite3.connect(self.folder / "good.mbtiles")) as chart:
            chart.executescript("CREATE TABLE tiles (tile_data); INSERT INTO tiles VALUES (x'00')")
        self.file("bad.mbtiles", "no chart at all" * 99)
        os.environ["XDG_DATA_DIRS"] = str(self.folder)
        self.examine('[chart]\nmbtiles = ["good.mbtiles", "bad.mbtiles", "none.mbtiles"]\n'
                     f'base_map_url = "file://{self.folder}/{{z}}/{{x}}/{{y}}.png"\n')
        self.assertEqual([line["result"] for line in self.report.select("check", check="chart")],
                         ["warning", "ok", "failed", "failed", "ok"])

    def test_disk_and_clock(self):
        self.serve().stop()
        with contextlib.closing(sqlite3.connect(self.station.journal)) as journal, journal:
            journal.execute("UPDATE record SET t = t + 86400000")
        self.examine()
        self.assert_found("clock", "failed", "before the journal's last record")
        self.station.journal.write_text("no journal" * 99)
        self.examine()
        self.assert_found("disk", "failed", "not a database")
        self.station = Station(self.folder, journal="watch.db/watch.db")
        self.examine()
        self.assert_found("disk", "failed", "cannot write there")


if __name__ == "__main__":
    unittest.main()
