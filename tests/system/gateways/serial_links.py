"""The links on a serial port, against simulated devices on pseudo-terminals."""

import random
import unittest

from modems import GsmModem, IridiumModem, Wire, deliver_pdu
from units import (IMEI, MOB, PANIC, PHONE, POLL, REPORT, START, GatewayCase, acknowledgement, link,
                   text, wait_until)


class Iridium(GatewayCase):
    def setUp(self):
        super().setUp()
        self.modem = self.enterContext(IridiumModem())
        self.configure(
            link("iridium-modem", "modem", port=self.modem.path, unit=IMEI, retry_s=0.01))

    def begin(self):
        serve = self.serve("--positions")
        wait_until(lambda: self.modem.sessions, "the first mailbox check")
        serve.command("set_vessel", name="Girl Rona", imei=IMEI)
        return serve

    def test_a_ring_fetches_all_that_is_queued(self):
        serve = self.begin()
        awkward = b"\r\nOK\r\nSBDRING\r\n"
        self.modem.mailbox += [REPORT, awkward, PANIC]
        self.modem.say("SBDRING")
        serve.expect("alert", type="panic", subject=IMEI)
        serve.expect("delivery", stage="taken")
        self.assertEqual(self.payloads(), [REPORT, awkward, PANIC])
        self.assertIn("AT+SBDIXA", self.modem.commands)

        # The next check must not send the acknowledgement again.
        self.modem.mailbox.append(text("ALL WELL"))
        self.modem.say("SBDRING")
        serve.expect("text", text="ALL WELL")
        self.assertEqual(self.modem.sent, [acknowledgement(PANIC)])

    def test_at_the_start_the_buffer_is_read_and_an_old_message_is_not_sent(self):
        self.modem.mt, self.modem.mo = MOB, b"old"
        serve = self.begin()
        serve.expect("alert", type="mob", subject=IMEI)
        serve.expect("delivery", stage="taken")
        self.assertEqual(self.modem.sent, [acknowledgement(MOB)])

    def test_wrong_checksums_either_way_are_tried_again(self):
        self.modem.mailbox, self.modem.bad_reads, self.modem.write_faults = [START], 2, ["2", "1"]
        self.begin().expect("delivery", stage="taken")
        self.assertEqual((self.payloads(), self.modem.sent), ([START], [acknowledgement(START)]))

    def test_a_message_that_stays_corrupt_counts_only_if_it_says_distress(self):
        self.modem.mailbox, self.modem.bad_reads = [START, PANIC], 6
        serve = self.begin()
        serve.expect("alert", type="panic")
        self.expect_trouble(serve, "wrong checksum")
        self.assertEqual(len(serve.select("unit_heard")), 1)

    def test_failed_sessions_are_tried_again_and_the_link_returns(self):
        serve = self.begin()
        self.modem.failures = [18, 32, 32]
        serve.command("poll", subject=IMEI)
        self.assertIn("no network service", serve.expect("link", link_state="down")["detail"])
        serve.expect("delivery", stage="taken")
        self.assertEqual(self.modem.sent, [POLL])
        wait_until(lambda: serve.select("link")[-1]["link_state"] == "connected", "the return")

    def test_a_message_that_the_network_will_never_take(self):
        serve = self.begin()
        self.modem.failures = [14]
        serve.command("poll", subject=IMEI)
        self.assertIn("status 14", serve.expect("send_failed")["detail"])

    def test_it_sends_to_its_own_unit_only(self):
        serve = self.begin()
        serve.command("set_vessel", name="Other", imei="300234010000002")
        serve.command("poll", subject="300234010000002")
        self.assertIn("no link can send", serve.expect("delivery")["detail"])
        self.assert_config_refused(link("iridium-modem", "a", port="p", unit="3.00234E+14"), "IMEI")


class Sms(GatewayCase):
    def setUp(self):
        super().setUp()
        self.modem = self.enterContext(GsmModem())
        self.configure(link("sms", "gsm", port=self.modem.path, check_every_s=0.2))

    def await_empty(self):
        wait_until(lambda: not self.modem.store, "an empty store")

    def test_distress_is_acknowledged_and_deleted(self):
        serve = self.serve("--positions")
        serve.expect("link", link_state="connected", addressing="phone")
        # 12:30 in a zone five hours behind UTC.
        self.modem.receive(deliver_pdu(PHONE, PANIC, coding=0xF5, stamp="6210512103000A"))
        serve.expect("alert", type="panic", subject=PHONE)
        serve.expect("delivery", stage="taken")
        self.assertEqual(self.modem.sent, [(15, "0001000C914477000910320004020188")])
        self.await_empty()
        self.assertEqual([frame["sent_t"] for frame in self.inputs()], ["2026-01-15T17:30:00Z"])

    def test_it_is_deleted_only_once_on_disk(self):
        serve = self.serve()
        make_room = self.fill_disk(serve)
        self.modem.receive(deliver_pdu("+4477009001", PANIC))
        serve.expect("alert", type="panic", saved=False)
        checks = self.modem.commands.count("AT+CREG?")
        wait_until(lambda: self.modem.commands.count("AT+CREG?") > checks + 2, "further checks")
        self.assertEqual(len(self.modem.store), 1)
        make_room()
        self.await_empty()
        self.assertIn(PANIC, self.payloads())

    def test_parts_are_joined_in_any_order(self):
        whole = REPORT * 12 + MOB
        self.modem.store = {1: deliver_pdu(PHONE, whole[134:], header=b"\5\0\3\x09\2\2")}
        serve = self.serve()
        serve.expect("link", link_state="connected")
        self.modem.receive(deliver_pdu(PHONE, whole[:134], header=b"\5\0\3\x09\2\1"))
        serve.expect("alert", type="mob")
        self.await_empty()
        self.assertEqual(self.payloads(), [whole])

    def test_distress_does_not_wait_for_a_missing_part(self):
        part = (REPORT * 13 + PANIC)[134:]
        self.modem.store = {1: deliver_pdu(PHONE, part, header=b"\5\0\3\x09\2\2")}
        self.assertEqual(self.serve().expect("alert", type="panic")["subject"], PHONE)

    def test_what_is_not_ours_is_kept_in_the_journal_and_deleted(self):
        self.modem.store = {1: deliver_pdu(PHONE, PANIC, coding=0), 2: "00040C91"}
        serve = self.serve()
        self.await_empty()
        words, short = (frame["failure"] for frame in self.inputs())
        self.assertIn("not 8-bit", words)
        self.assertIn("cut short", short)
        serve.stop()
        self.assertEqual(serve.select("alert", type="panic"), [])

    def test_errors_in_sending_and_a_lost_network(self):
        self.modem.errors = [331, 1]
        self.modem.store = {1: deliver_pdu("+44770090012", START)}
        serve = self.serve("--positions")
        self.assertIn("331", serve.expect("delivery")["detail"])
        self.assertIn("ERROR: 1", serve.expect("send_failed", to="+44770090012")["detail"])
        self.modem.registered = False
        self.assertIn("no mobile network", serve.expect("link", link_state="down")["detail"])
        self.modem.registered = True
        serve.command("poll", subject="+44770090012")
        serve.expect("delivery", stage="taken")
        self.assertEqual(self.modem.sent, [(14, "0001000B914477000910F200040102")])


class Wired(GatewayCase):
    def begin(self):
        self.wire = self.enterContext(Wire())
        self.configure(link("base-unit-serial", "wire", port=self.wire.path, unit=IMEI))
        serve = self.serve("--positions")
        serve.expect("link", link_state="connected")
        return serve

    def test_both_ways_and_a_repeat_is_acknowledged_again(self):
        serve = self.begin()
        for number in (1, 2):
            self.wire.write(START + text("POB 4"))
            serve.expect("delivery", stage="taken", message_id=number)
        wait_until(lambda: self.wire.heard == acknowledgement(START) * 2, "both acknowledgements")
        self.assertEqual(serve.expect("condition", persons_on_board=4)["subject"], IMEI)

    def test_it_finds_its_place_again_after_noise(self):
        serve = self.begin()
        noise = random.Random(1).randbytes(2000)
        # The byte before the panic would start a text that swallows it.
        self.wire.write(noise + REPORT + b"\x20" + PANIC)
        serve.expect("delivery", stage="taken")
        self.assertCountEqual(self.payloads(), [REPORT, PANIC])
        self.expect_trouble(serve, "are no message")

    def test_distress_that_is_cut_short_still_alarms(self):
        serve = self.begin()
        self.wire.write(PANIC[:6])
        self.assertEqual(serve.expect("alert", type="panic")["subject"], IMEI)


if __name__ == "__main__":
    unittest.main()
