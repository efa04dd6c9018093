"""The sound of an eCall: SIPp speaks, and the headset is two sinks of a real sound server."""

import array
import socket
import sys
import threading
import unittest
import wave
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from ecall.answering_point import MSD, AnsweringPoint
from ecall.sipp import Sipp, Vehicle, expect, ok, play, sdp
from support.sound import (RATE_HZ, overhear, pitches_in, samples_of, sound_environment, spawn,
                           start_sound_server, tone)
from support.station import wait_until

HOLDING, CALLER, OFFICER = 425, 700, 1100
RTP_HEADER = 12


def expand(code: int) -> int:
    """A-law, as in G.711."""
    code ^= 0x55
    segment, step = code >> 4 & 7, code & 15
    size = (step << 4) + 8 if segment == 0 else (step << 4) + 0x108 << segment - 1
    return size if code & 0x80 else -size


def pitches(samples) -> set[int]:
    return pitches_in(samples, (HOLDING, CALLER, OFFICER), 2000)


class Voice(AnsweringPoint):
    def call(self, link: str = ""):
        """The vehicle's ear is a socket of the test, as SIPp keeps no sound."""
        self.in_car: list[int] = []
        ear = self.enterContext(socket.socket(type=socket.SOCK_DGRAM))
        ear.bind(("127.0.0.1", 0))

        def listen(copy: socket.socket) -> None:
            with copy:
                while packet := copy.recv(2048):
                    self.in_car.extend(map(expand, packet[RTP_HEADER:]))

        threading.Thread(target=listen, args=(ear.dup(),), daemon=True).start()
        self.addCleanup(ear.sendto, b"", ear.getsockname())
        voice = bytes(min(range(256), key=lambda code: abs(expand(code) - sample))
                      for sample in tone(CALLER, 1)[:80]) * 100
        serve = self.open(f'speaker = "ear"\nmicrophone = "mouth.monitor"\n{link}',
                          env=sound_environment(self.folder))
        car, port = Vehicle(), ear.getsockname()[1]
        # SIPp finds no address for its sound in a multipart, so it asks again for plain SDP.
        self.caller = self.enterContext(Sipp(
            self.folder, car.call(offer=sdp(port)) + car.offer_again(sdp(port, 2))
            + play(self.file("voice.al", voice)) + expect("BYE") + ok(), self.station.port, (MSD,)))
        self.await_call(serve, 1, 0, status="ringing")
        return serve

    def put_on_headset(self) -> None:
        start_sound_server(self, self.folder, "ear", "mouth")
        self.at_desk = overhear(self, self.folder, "ear")
        spawn(self, self.folder, "pacat", "--device=mouth", "--format=s16le", "--channels=1",
              f"--rate={RATE_HZ}", "--latency-msec=50",
              self.file("officer.raw", array.array("h", tone(OFFICER, 1)).tobytes() * 120))

    def await_in_car(self, *wanted: int) -> None:
        """The holding tone repeats in 2 s, so that long a stretch must hold just these."""
        start = len(self.in_car)
        wait_until(lambda: len(self.in_car) > start + 2 * RATE_HZ
                   and pitches(self.in_car[-2 * RATE_HZ:]) == set(wanted), f"{wanted} in the car")

    def heard_at_desk(self) -> set[int]:
        return pitches(samples_of(self.at_desk.read_bytes())[-RATE_HZ // 2:])

    def test_take_mute_hold_and_the_recording(self) -> None:
        self.put_on_headset()
        serve = self.call('recordings = "calls"')
        self.await_in_car(HOLDING)
        self.assertEqual(self.heard_at_desk(), set())

        serve.command("ecall_take", session=1)
        self.await_in_car(OFFICER)
        wait_until(lambda: self.heard_at_desk() == {CALLER}, "the caller at the desk")
        serve.command("ecall_mute", session=1, muted=True)
        self.await_in_car()
        wait_until(lambda: self.heard_at_desk() == {CALLER}, "the caller while muted")
        serve.command("ecall_hold", session=1)
        self.await_in_car(HOLDING)
        self.assertEqual(self.heard_at_desk(), set())

        serve.command("ecall_hang_up", session=1)
        self.caller.finish()
        recording = Path(self.await_call(serve, 1, 0, status="ended")["calls"][0]["recording"])
        self.assertEqual(serve.stop(), 0)
        self.assertEqual(recording.parent, self.folder / "calls")
        with wave.open(str(recording)) as sound:
            both = samples_of(sound.readframes(sound.getnframes()))
        self.assertEqual((pitches(both[0::2]), pitches(both[1::2])), ({CALLER}, {HOLDING, OFFICER}))

        other = self.file("calls/notes.wav", b"not ours")
        self.open('recordings = "calls"\nkeep_recordings_h = 0')
        wait_until(lambda: not recording.exists(), "the recording to expire")
        self.assertTrue(other.exists())

    def test_without_a_headset_the_officer_is_told_and_the_caller_hears_the_tone(self) -> None:
        serve = self.call()
        serve.command("ecall_take", session=1)
        wait_until(lambda: "the headset" in self.await_call(serve, 1, 0)["calls"][0].get("note", ""),
                   "the fault")
        self.await_in_car(HOLDING)
        self.put_on_headset()
        self.await_in_car(OFFICER)


if __name__ == "__main__":
    unittest.main()
