"""The console as a user runs it: a real X server, a real sound server and a real socket."""

import os
import signal
import subprocess
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.cli import PATIENCE_S, run
from support.screen import ScreenCase
from support.sentences import sart, wire
from support.sound import overhear, pitches_in, samples_of, start_sound_server
from support.station import wait_until

# The middle of the chart, well clear of the panels.
CHART = (450, 200, 900, 500)
DATA = Path(os.environ.get("WATCHDECK_DATA", "absent"))


class RealWindow(ScreenCase):
    def start_sound(self):
        server = start_sound_server(self, self.folder, "desk")
        self.heard = overhear(self, self.folder, "desk")
        return server

    def pitches_heard(self):
        return pitches_in(samples_of(self.heard.read_bytes()), (620, 950, 1300, 2200), 5000)

    def red(self, area=CHART):
        return self.count(area, lambda red, green, blue: red > 200 and green < 60 and blue < 90)

    def await_chart(self):
        def is_sea(red, _green, blue):
            return blue > 240 and red < blue - 20

        wait_until(lambda: self.count(CHART, is_sea) > 20_000, "the sea")

    def open_live(self):
        console = self.spawn(self.console, "--config", self.station.config)
        self.await_chart()
        return console

    def test_bytes_at_a_socket_end_in_a_sound_and_a_symbol_that_outlive_a_kill(self):
        self.start_screen()
        self.start_sound()
        console = self.open_live()
        self.await_stored("link", link_state="listening")
        self.assertEqual((self.red(), self.pitches_heard()), (0, set()))

        self.station.send(wire(sart()))
        wait_until(lambda: self.red() > 80, "the symbol")
        wait_until(lambda: self.pitches_heard() == {1300, 2200}, "the two-tone alarm")
        self.press("F2")
        self.await_stored("alert", type="sart", state="acknowledged", operator="Ada")
        self.assertEqual(run("journal", self.station.journal).select("alert", type="audio"), [])

        console.kill()
        wait_until(lambda: self.red() == 0, "the window to go")
        console = self.open_live()
        wait_until(lambda: self.red() > 80, "the symbol again")
        console.send_signal(signal.SIGTERM)
        self.assertEqual(console.wait(PATIENCE_S), 0)
        self.assertEqual([alert["state"] for alert in self.restored()], ["acknowledged"])

    def test_sound_comes_back_with_its_server_and_a_muted_output_is_a_caution(self):
        self.start_screen()
        server = self.start_sound()
        self.open_live()
        server.kill()
        self.await_stored("alert", type="audio", state="active")
        self.station.send(wire(sart()))
        self.start_sound()
        wait_until(lambda: self.pitches_heard() == {1300, 2200}, "the two-tone alarm")
        self.await_stored("alert", type="audio", state="normal")
        subprocess.run(["pactl", "set-sink-mute", "desk", "1"], env=self.env, check=True)
        self.await_stored("alert", type="audio", text="The audio output is muted.")

    def test_with_no_configuration_it_shows_the_demonstration_and_keeps_nothing(self):
        self.start_screen()
        console = self.spawn(self.console)
        self.await_chart()
        self.assertGreater(self.count((0, 56, 200, 90), lambda r, g, b: b > r > g + 40), 1000)
        self.press("ctrl+q")
        self.assertEqual(console.wait(PATIENCE_S), 0)
        self.assertEqual([*self.folder.rglob("*.db"), *self.folder.glob(".config/**/*.toml")], [])

    @unittest.skipUnless(DATA.is_dir(), "needs the reference data")
    def test_a_real_log_sounds_and_points_to_its_beacons(self):
        self.start_screen()
        self.start_sound()
        self.spawn(self.console, DATA / "marine" / "ais-channel.nmea")
        self.await_chart()
        wait_until(lambda: self.pitches_heard() >= {1300, 2200}, "the two-tone alarm")
        # One lies in the North Sea and one off Hawaii.
        for half in ((320, 100, 680, 570), (680, 100, 1000, 570)):
            wait_until(lambda: self.red(half) > 80, "a pointer")

    def test_what_cannot_be_opened_is_named(self):
        def attempt(*arguments):
            done = subprocess.run([self.console, *arguments], env=self.env, capture_output=True,
                                  text=True, timeout=PATIENCE_S, check=False)
            return done.returncode, done.stderr.splitlines()[-1]

        self.assertEqual(attempt()[0], 1)
        self.assertIn("no display", attempt()[1])
        self.start_screen()
        self.serve()
        for arguments, code, words in (
                (["--confg"], 2, "confg"),
                ([self.folder / "absent.nmea"], 1, "absent.nmea"),
                (["--config", self.file("bad.toml", "\n[station]\nnmae = 1\n")], 1, "line 3"),
                (["--config", self.station.config], 1, "in use by another")):
            with self.subTest(arguments):
                result = attempt(*arguments)
                self.assertEqual(result[0], code)
                self.assertIn(words, result[1])


if __name__ == "__main__":
    unittest.main()
