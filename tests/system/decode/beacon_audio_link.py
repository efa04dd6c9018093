"""The `beacon-audio` link, on a PulseAudio server of the test's own."""

import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.beacon_signals import (LONG, SHORT_SELF_TEST, discriminator, first_generation, on_air,
                                    wav)
from support.case import Case
from support.cli import PATIENCE_S
from support.sound import sound_environment, start_sound_server
from support.station import Serve, Station, wait_until

RATE = 44100
BEACON = "1D04009A40FFBFF"


class SoundCard(Case):
    def setUp(self) -> None:
        super().setUp()
        self.environment = sound_environment(self.folder)

    def start_sound(self) -> subprocess.Popen:
        return start_sound_server(self, self.folder, "radio", "other")

    def tool(self, *command: str | Path) -> bytes:
        return subprocess.run(command, env=self.environment, check=True, timeout=PATIENCE_S,
                              capture_output=True).stdout

    def listen(self, source: str = "radio.monitor") -> Serve:
        self.station = Station(
            self.folder, links=f'[[link]]\ntype = "beacon-audio"\nsource = "{source}"\n')
        return self.serve(env=self.environment)

    def transmit(self, digits: str, gains: tuple[int, int] = (1, 1)) -> None:
        wait_until(lambda: self.tool("pactl", "list", "short", "source-outputs"), "the recording")
        iq = on_air(first_generation(digits, RATE), RATE, np.random.default_rng(1), after_s=0.01)
        sound = wav(np.outer(discriminator(iq, RATE), gains), RATE)
        self.tool("paplay", "--device=radio", "--latency-msec=50", self.file("burst.wav", sound))

    def await_fault(self, serve: Serve, cause: str) -> None:
        serve.expect("alert", type="link_down", state="active")
        serve.expect_message(cause)

    def test_a_burst_raises_one_alert_and_a_self_test_is_marked(self) -> None:
        self.start_sound()
        serve = self.listen()
        self.transmit(LONG, (1, -1))
        alert = serve.expect("alert", type="epirb", subject=BEACON, priority="distress")
        self.assertAlmostEqual(alert["lat"], 50.1233, places=3)
        self.transmit(LONG)
        self.transmit(SHORT_SELF_TEST, (0, 1))
        serve.expect("alert", type="epirb", subject="ADCD00800440401", test=True)
        self.assertEqual(serve.stop(), 0)
        self.assertEqual(len({alert["id"] for alert in serve.select("alert")}), 2)

    def test_it_waits_for_the_server_and_outlives_it(self) -> None:
        serve = self.listen()
        self.await_fault(serve, "No sound server")
        server = self.start_sound()
        self.transmit(SHORT_SELF_TEST)
        serve.expect("alert", type="epirb", test=True)
        server.kill()
        server.wait()
        self.start_sound()
        self.transmit(LONG)
        serve.expect("alert", type="epirb", subject=BEACON)

    def test_an_unplugged_input_is_not_replaced_by_another(self) -> None:
        self.start_sound()
        serve = self.listen()
        self.transmit(SHORT_SELF_TEST)
        self.tool("pactl", "unload-module", "0")
        self.await_fault(serve, "input")
        self.tool("pactl", "load-module", "module-null-sink", "sink_name=radio")
        self.transmit(LONG)
        serve.expect("alert", type="epirb", subject=BEACON)

    def test_a_muted_input_is_a_fault(self) -> None:
        self.start_sound()
        self.tool("pactl", "set-default-source", "radio.monitor")
        serve = self.listen("")
        self.transmit(SHORT_SELF_TEST)
        serve.expect("alert", type="epirb")
        self.tool("pactl", "set-source-mute", "radio.monitor", "1")
        self.await_fault(serve, "muted")

    def test_a_frozen_server_is_a_fault_and_holds_nothing_up(self) -> None:
        server = self.start_sound()
        serve = self.listen()
        self.transmit(SHORT_SELF_TEST)
        server.send_signal(signal.SIGSTOP)
        self.await_fault(serve, "Nothing comes")
        began = time.monotonic()
        self.assertEqual(serve.stop(), 0)
        self.assertLess(time.monotonic() - began, 4)


if __name__ == "__main__":
    unittest.main()
