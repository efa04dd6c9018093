"""The signalling of `ecall-sip`, against SIPp."""

import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from ecall.answering_point import MSD, MSD_TYPE, VIN, AnsweringPoint, await_listening, msd_of
from ecall.sipp import Sipp, Vehicle, expect, ok, pause, sdp
from support.cli import run

RECEIVED = '<ack ref="msd1@ivs.invalid" received="true"/>'
NOT_RECEIVED = '<ack ref="msd1@ivs.invalid" received="false"/>'
NUMBER = "+4915112345678"
TCP = ("-t", "t1")


class SipCalls(AnsweringPoint):
    def dial(self, steps: str, *msds: bytes, options: tuple[str, ...] = ()) -> Sipp:
        return self.enterContext(Sipp(self.folder, steps, self.station.port, msds or (MSD,), options))

    def call_and_drop(self, msd: bytes, *answer: str, **more) -> str:
        car = Vehicle()
        return self.dial(car.call(*answer, **more) + car.hang_up(), msd).finish()

    def wait_for_call(self, steps: str) -> Sipp:
        party = self.enterContext(Sipp(self.folder, steps, options=TCP))
        await_listening(party.port)
        return party

    def test_a_call_is_acknowledged_and_rings_over_udp_and_tcp(self) -> None:
        serve = self.open()
        for session, options in ((1, ()), (2, TCP)):
            caller = self.dial(
                Vehicle().call("m=audio [0-9]+ RTP/AVP 8", RECEIVED)
                + expect("BYE", "ECall-Status: do-not-call-again") + ok(),
                msd_of(session), options=options)
            serve.expect("alert", type="ecall", subject=f"{VIN[:-5]}0000{session}", priority="distress")
            self.await_call(serve, session, 0, status="ringing", service="automatic")
            serve.command("ecall_end", session=session, reason="nobody hurt")
            caller.finish()

    def test_manual_and_test_calls_are_told_apart(self) -> None:
        serve = self.open()
        for session, service, priority in ((1, "sos.ecall.manual", "distress"),
                                           (2, "test.sos.ecall", "caution")):
            car = Vehicle(service=f"urn:service:{service}")
            self.dial(car.call(has_msd=False) + pause(60_000))
            serve.expect("alert", type="ecall", subject=f"eCall {session}", priority=priority)
        self.await_call(serve, 1, 0, service="manual")
        self.assertTrue(self.await_call(serve, 2, 0, service="test")["test"])

    def test_a_cut_msd_is_refused_and_a_fresh_one_completes_it(self) -> None:
        serve = self.open()
        car = Vehicle()
        caller = self.dial(
            car.call(NOT_RECEIVED) + expect("INFO", 'action="send-data" datatype="eCall.MSD"') + ok()
            + car.send_msd(self.file("fresh.msd", MSD))
            + expect("INFO", "ECall-Status: received") + ok() + car.hang_up(), MSD[:9])
        self.await_call(serve, 1, 0, status="ringing")
        serve.command("ecall_request_msd", session=1)
        serve.expect("ecall_session", session=1, subject=VIN)
        serve.command("ecall_tell_received", session=1)
        caller.finish()

    def test_the_identity_that_we_give_rejoins_after_a_kill(self) -> None:
        serve = self.open()
        header = self.call_and_drop(MSD[:9], "ECall-Session-ID: [0-9A-Za-z_-]+").strip()
        serve.command("ecall_dispatch", session=1, to="Fire")
        serve.command("ecall_tell_received", session=1)
        self.await_stored("ecall_session", told_received=True)
        serve.kill()

        serve = self.reopen()
        self.call_and_drop(MSD, "ECall-Status: received", header, headers=header)
        session = self.await_call(serve, 1, 1, status="ended")
        self.assertEqual((session["subject"], len(session["dispatches"])), (VIN, 1))
        self.assertEqual(serve.stop(), 0)
        stored = b"".join(path.read_bytes() for path in self.folder.glob("watch.db*"))
        self.assertNotIn(header.split()[1].encode(), stored)
        journal = run("journal", self.station.journal)
        self.assertEqual({each["session"] for each in journal.select("ecall_session")}, {1})

    def test_a_vehicles_own_identity_joins_and_a_pile_up_stays_apart(self) -> None:
        serve = self.open()
        own = "ECall-Session-ID: made-by-the-car"
        self.call_and_drop(msd_of(1), own, headers=own)
        self.call_and_drop(msd_of(2))
        self.call_and_drop(b"", headers=own, has_msd=False)
        self.call_and_drop(msd_of(2))
        for session in (1, 2):
            self.await_call(serve, session, 1, status="ended")
        self.assertEqual(len({alert["id"] for alert in serve.select("alert", type="ecall")}), 2)

    def test_a_call_with_no_sound_has_dropped(self) -> None:
        serve = self.open("media_timeout_s = 0.3")
        self.dial(Vehicle().call() + expect("BYE") + ok()).finish()
        self.await_call(serve, 1, 0, status="ended", note="nothing came from the vehicle for 0.3 s")

    def test_a_number_is_called_back_through_the_gateway(self) -> None:
        gateway = self.wait_for_call(
            expect("INVITE", rf"^INVITE sip:\{NUMBER}@", "Priority: psap-callback")
            + ok(sdp(), is_first=True) + expect("ACK") + expect("BYE") + ok())
        serve = self.open(f'gateway = "sip:127.0.0.1:{gateway.port};transport=tcp"')
        car = Vehicle(f"<tel:{NUMBER}>")
        self.dial(car.call() + car.hang_up()).finish()
        self.await_call(serve, 1, 0, status="ended", number=NUMBER)
        serve.command("ecall_call_back", session=1)
        self.await_call(serve, 1, 1, origin="call_back", status="talking")
        serve.command("ecall_hang_up", session=1)
        gateway.finish()

    def test_a_transfer_brings_the_responders_the_msd(self) -> None:
        fire = self.wait_for_call(expect("INVITE", "^INVITE sip:fire@", MSD_TYPE)
                                  + ok(sdp(), is_first=True) + expect("ACK") + expect("BYE") + ok())
        serve = self.open(settings='[[ecall.responder]]\nname = "Fire"\n'
                                   f'sip = "sip:fire@127.0.0.1:{fire.port};transport=tcp"\n')
        caller = self.dial(Vehicle().call() + expect("BYE") + ok())
        self.await_call(serve, 1, 0, status="ringing")
        serve.command("ecall_transfer", session=1, to="Fire")
        self.await_call(serve, 1, 0, status="transferred", transferred_to="Fire")
        serve.command("ecall_hang_up", session=1)
        caller.finish()
        fire.finish()


if __name__ == "__main__":
    unittest.main()
