"""DSC and NAVTEX from recordings, and from a PulseAudio server of the test's own."""

import subprocess
import sys
import unittest
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.beacon_signals import wav
from support.case import Case
from support.cli import PATIENCE_S, run
from support.radio_signals import ALERT, dsc, in_noise, navtex
from support.sound import sound_environment, start_sound_server
from support.station import Station, wait_until

MESSAGE = "ZCZC GD07\r\nYACHT OVERDUE NEAR 50-10.5N 004-20.0W\r\nNNNN\r\n"


class Recordings(Case):
    def decode(self, signal, rate, *options, snr_db=15):
        audio = in_noise(signal, rate, snr_db, np.random.default_rng(1))
        result = run("decode", *options, self.file("heard.wav", wav(audio, rate)))
        self.assertEqual(result.code, 0, result.messages)
        return result.records

    def assert_alert(self, records):
        [call] = records
        self.assertEqual((call["kind"], call["message"], call["mmsi"], call["nature"], call["utc"]),
                         ("dsc", "alert", "235012345", "05", "10:12"))
        self.assertAlmostEqual(call["lat"], 49.9)
        self.assertAlmostEqual(call["lon"], -3.1)
        self.assertFalse(call.get("damaged"))

    def test_both_bands_at_any_rate_tuning_and_polarity(self):
        for rate, vhf, centre, inverted in [(48000, True, 1700, False), (8000, True, 1700, True),
                                            (11025, False, 1700, False), (44100, False, 1213, True),
                                            (8000, False, 500, False)]:
            with self.subTest(rate=rate, vhf=vhf, centre=centre):
                self.assert_alert(self.decode(dsc(ALERT, rate, vhf, centre, inverted), rate))

    def test_the_second_copies_mend_a_fade(self):
        for vhf in (True, False):
            self.assert_alert(self.decode(dsc(ALERT, 16000, vhf, lost_slots=range(20, 24)), 16000))

    def test_a_distress_call_beyond_mending_is_shown_as_damaged(self):
        [call] = self.decode(dsc(ALERT, 16000, True, lost_slots=range(28, 40)), 16000)
        self.assertEqual((call["mmsi"], call["damaged"]), ("235012345", True))

    def test_navtex(self):
        [message] = self.decode(navtex(MESSAGE, 11025, 1437), 11025, snr_db=0)
        self.assertEqual(message["id"], "GD07")
        self.assertEqual(message["text"].strip(), "YACHT OVERDUE NEAR 50-10.5N 004-20.0W")

    def test_noise_gives_nothing(self):
        self.assertEqual(self.decode(np.zeros(8000 * 120), 8000), [])


class SoundCard(Case):
    def hear(self, kind, signal):
        environment = sound_environment(self.folder)
        start_sound_server(self, self.folder, "radio")

        def tool(*command):
            return subprocess.run(command, env=environment, check=True, timeout=PATIENCE_S,
                                  capture_output=True).stdout

        self.station = Station(
            self.folder, links=f'[[link]]\ntype = "{kind}"\nsource = "radio.monitor"\n')
        serve = self.serve(env=environment)
        wait_until(lambda: tool("pactl", "list", "short", "source-outputs"), "the recording")
        audio = in_noise(signal, 44100, 20, np.random.default_rng(1))
        tool("paplay", "--device=radio", "--latency-msec=50", self.file("a.wav", wav(audio, 44100)))
        return serve

    def test_a_dsc_alert_alarms(self):
        serve = self.hear("dsc-audio", dsc(ALERT, 44100, True))
        alert = serve.expect("alert", type="dsc", subject="235012345", priority="distress")
        self.assertIn("Ch 70", alert["text"])

    def test_a_search_and_rescue_message_alarms(self):
        serve = self.hear("navtex-audio", navtex(MESSAGE, 44100))
        self.assertAlmostEqual(serve.expect("alert", type="sar_message", subject="GD07")["lat"], 50.175)


if __name__ == "__main__":
    unittest.main()
