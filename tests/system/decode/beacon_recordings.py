"""`decode` on audio and IQ of 406 MHz bursts that are made here."""

import gzip
import sys
import unittest
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.beacon_signals import (LONG, SECOND, SHORT_SELF_TEST, de_emphasised, discriminator,
                                    first_generation, flipped, high_passed, on_air, resampled,
                                    second_generation, wav)
from support.case import Case
from support.cli import Record, run

RATE = 48000


class Recordings(Case):
    def setUp(self) -> None:
        super().setUp()
        self.random = np.random.default_rng(1)

    def audio(self, digits: str = LONG, carrier_s: float = 0.16, bit_rate: float = 400,
              **air: float) -> np.ndarray:
        burst = first_generation(digits, RATE, carrier_s, bit_rate)
        return discriminator(on_air(burst, RATE, self.random, **air), RATE)

    def expect(self, content: bytes, digits: list[str | None], *options: str,
               name: str = "heard") -> list[Record]:
        result = run("decode", *options, self.file(name, content))
        self.assertEqual(result.code, 0, result.messages)
        self.assertEqual([record.get("hex") for record in result.records], digits)
        return result.records

    def test_any_usual_rate_and_sample_format(self) -> None:
        audio = self.audio()
        for rate in (8000, 11025, 22050, 44100, 96000, 192000):
            with self.subTest(rate):
                self.expect(wav(resampled(audio, RATE, rate), rate), [LONG])
        for bits, floats in ((8, False), (24, False), (32, False), (32, True), (64, True)):
            with self.subTest(bits=bits, floats=floats):
                self.expect(wav(audio, RATE, bits, floats), [LONG])

    def test_what_receivers_do_to_audio(self) -> None:
        audio = self.audio(offset_hz=1500)
        hum = np.sin(2 * np.pi * 50 / RATE * np.arange(len(audio)))
        cases = {"inverted": -audio, "de-emphasised": de_emphasised(audio, RATE),
                 "clipped": np.clip(high_passed(audio, RATE, 1), -0.03, 0.03),
                 "for speech": high_passed(de_emphasised(audio, RATE), RATE, 4),
                 "hum": audio + 0.05 * hum}
        for name, changed in cases.items():
            with self.subTest(name):
                self.expect(wav(changed, RATE), [LONG])

    def test_stereo_gives_each_burst_once(self) -> None:
        audio = self.audio()
        noise = self.random.normal(0, 1, len(audio))
        for left, right in ((audio, audio), (audio, -audio), (0 * audio, audio), (noise, audio)):
            self.expect(wav(np.stack([left, right], 1), RATE), [LONG])

    def test_no_carrier_and_nothing_after(self) -> None:
        for bit_rate in (392, 400, 408):
            with self.subTest(bit_rate):
                audio = self.audio(carrier_s=0.001, bit_rate=bit_rate, before_s=0, after_s=0)
                record, = self.expect(wav(audio[RATE // 100:], RATE), [LONG])
                self.assertAlmostEqual(record["bit_rate_hz"], bit_rate, delta=0.3)

    def test_several_bursts_in_order(self) -> None:
        sent = [LONG, SHORT_SELF_TEST, LONG] * 4
        parts = [self.audio(digits, before_s=0, after_s=self.random.random()) for digits in sent]
        records = self.expect(wav(np.concatenate(parts), RATE), sent)
        starts = np.cumsum([0] + [len(part) for part in parts[:-1]]) / RATE + 0.16
        np.testing.assert_allclose([record["bit1_at_s"] for record in records], starts, atol=0.003)
        self.assertEqual([record["self_test"] for record in records], [False, True, False] * 4)

    def test_damage_is_corrected_or_withheld(self) -> None:
        record, = self.expect(wav(self.audio(flipped(LONG, 30, 90, 120)), RATE), [LONG])
        self.assertEqual(record["bits_corrected"], 3)
        coarse = LONG[:28] + "FFFFFFFF"
        for audio in (self.audio(flipped(LONG, 115, 120, 125)), self.audio()[:int(0.76 * RATE)]):
            record, = self.expect(wav(audio, RATE), [coarse])
            self.assertEqual((record["lat"], record["lon"]), (50, -5))
            self.assertIn("fine position", record["withheld"])
        record, = self.expect(wav(self.audio(flipped(LONG, 40, 45, 50, 55, 60)), RATE), [None])
        self.assertEqual(record["kind"], "error")

    def test_first_generation_iq(self) -> None:
        for rate, offset_hz in ((8000, 900), (48000, 0), (48000, -9000), (1024000, 237000)):
            iq = on_air(first_generation(LONG, rate), rate, self.random, 38, offset_hz)
            for sign, signal in ((1, iq), (-1, iq.conj())):
                with self.subTest(rate=rate, offset_hz=sign * offset_hz):
                    record, = self.expect(signal.astype("<c8").tobytes(), [LONG], f"--rate={rate}")
                    self.assertAlmostEqual(record["offset_hz"], sign * offset_hz, delta=5)

    def test_two_beacons_at_once_on_two_channels(self) -> None:
        iq = on_air(first_generation(LONG, RATE), RATE, self.random, 55, 3000)
        other = on_air(first_generation(SHORT_SELF_TEST, RATE), RATE, self.random, 55, -3000, 0.35)
        self.expect(wav(iq[:len(other)] + 0.3 * other, RATE), [LONG, SHORT_SELF_TEST])

    def test_two_beacons_in_turn_on_one_channel(self) -> None:
        iq = [on_air(first_generation(digits, RATE), RATE, self.random, 45, offset_hz, 0, 0.02)
              for digits, offset_hz in ((LONG, 200), (SHORT_SELF_TEST, -330))]
        self.expect(wav(np.concatenate(iq), RATE), [LONG, SHORT_SELF_TEST])

    def test_weak_second_generation_bursts(self) -> None:
        burst = second_generation(SECOND, 96000)
        iq = [on_air(burst, 96000, self.random, 34, 100 * each, 0.01, 0) for each in range(8)]
        self.expect(wav(np.concatenate(iq), 96000), [SECOND] * 8)

    def test_sideband_audio(self) -> None:
        iq = on_air(first_generation(LONG, RATE), RATE, self.random, 45, 1500)
        self.assertEqual(self.expect(wav(iq.real, RATE), [LONG])[0]["signal"], "sideband")

    def test_second_generation(self) -> None:
        self_test = flipped(SECOND, 1)
        for digits, rate, offset_hz, ppm, before_s in (
                (SECOND, 192000, 1200, 0, 0), (self_test, 96000, -700, 60, 0.9),
                (SECOND, 48000, 300, -20, 1.149), (self_test, 250000, 50000, -100, 2)):
            iq = on_air(second_generation(digits, rate, ppm), rate, self.random, 40, offset_hz,
                        before_s, 0)
            for signal in (iq, iq.conj()):
                with self.subTest(rate=rate, mirrored=signal is not iq):
                    record, = self.expect(wav(signal, rate), [digits])
                    self.assertEqual("self_test" in record, digits == self_test)

    def test_integer_iq_by_its_name(self) -> None:
        iq = on_air(first_generation(LONG, RATE), RATE, self.random, 50, 4000)
        self.expect(wav(iq, RATE, 8)[44:], [LONG], f"--rate={RATE}", name="a.cu8")
        self.expect(wav(iq, RATE, 16)[44:], [LONG], f"--rate={RATE}", name="a.cs16")

    def test_a_recorder_that_was_killed(self) -> None:
        sound = wav(self.audio(), RATE, 24)
        self.expect(sound[:-1001], [LONG])
        self.expect(sound[:4] + bytes([36, 0, 0, 0]) + sound[8:40] + bytes(4) + sound[44:], [LONG])

    def test_pipes_and_gzip(self) -> None:
        sound = wav(self.audio(before_s=12), RATE)
        endless = sound[:4] + b"\xff\xff\xff\x7f" + sound[8:40] + b"\xff\xff\xff\x7f" + sound[44:]
        iq = first_generation(LONG, RATE).astype("<c8").tobytes()
        for content, options in ((sound, []), (wav(self.audio(), RATE), []), (endless, []),
                                 (gzip.compress(sound, 1), []), (iq, [f"--rate={RATE}"])):
            result = run("decode", *options, "-", stdin=content)
            self.assertEqual([each["hex"] for each in result.records], [LONG], result.messages)

    def test_noise_tones_and_other_data_give_no_message(self) -> None:
        noise = discriminator(on_air(np.zeros(30 * RATE), RATE, self.random), RATE)
        sweep = np.sin(np.cumsum(np.linspace(100, 2000, 10 * RATE)) * 2 * np.pi / RATE)
        for signal in (noise, sweep, np.sign(sweep), np.zeros(RATE),
                       on_air(np.zeros(5 * RATE), RATE, self.random)):
            result = run("decode", self.file("a.wav", wav(signal, RATE)))
            self.assert_refused(result, 0, "no 406 MHz burst")
        other = [self.audio(LONG[:6] + self.random.bytes(15).hex(), before_s=0, after_s=0.05)
                 for _ in range(60)]
        self.expect(wav(np.concatenate(other), RATE), [None] * 60)

    def test_what_cannot_be_used(self) -> None:
        iq = first_generation(LONG, RATE).astype("<c8")
        sound = wav(self.audio(), RATE)
        for name, content, options, cause in (
                ("a.cf32", iq.tobytes(), [], "--rate"), ("a", iq.tobytes(), [], "--rate"),
                ("a.cf32", b"", ["--rate=48000"], "no samples"),
                ("a.cf32", (iq * np.nan).tobytes(), ["--rate=48000"], "not numbers"),
                ("a.wav", sound[:30], [], "as sound"), ("a.wav", sound[:44], [], "no samples"),
                ("a.wav", wav(np.ones(99), 1000), [], "1000 Hz"),
                ("a.wav", wav(np.ones((99, 9)), RATE), [], "9 channels")):
            with self.subTest(cause):
                self.assert_refused(run("decode", *options, self.file(name, content)), 1, cause)
        for rate in ("0", "1e9", "fast"):
            self.assert_refused(run("decode", "--rate", rate, "-"), 2, "--rate")
        iq[9000] = np.inf
        self.expect(iq.tobytes(), [LONG], f"--rate={RATE}")


if __name__ == "__main__":
    unittest.main()
