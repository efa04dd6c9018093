"""Outgoing messages find a bearer, and outlast a gateway's outage and a restart."""

import unittest

from directip import Gateway, deliver, mo
from modems import GsmModem
from units import IMEI, PHONE, POLL, START, GatewayCase, acknowledgement, link, wait_until

from support.station import free_port


class Dispatching(GatewayCase):
    def gateway(self, name, **keys):
        gateway = Gateway()
        self.addCleanup(gateway.close)
        gateway.port = free_port()
        gateway.link = link("iridium-directip", name, listen=gateway.port, gateway=gateway.address,
                            **keys)
        return gateway

    def register(self, serve, **more):
        serve.command("set_vessel", name="Girl Rona", imei=IMEI, **more)
        serve.expect("vessel", imei=IMEI)

    def test_the_cheapest_is_first_but_a_reply_goes_back_the_way_it_came(self):
        dear, cheap = self.gateway("dear", cost=9).open(), self.gateway("cheap", cost=1).open()
        self.configure(dear.link, cheap.link)
        serve = self.serve("--positions")
        deliver(dear.port, mo(IMEI, START, 1))
        serve.expect("delivery", order="acknowledge", stage="taken")
        serve.command("poll", subject=IMEI)
        serve.expect("delivery", order="poll", stage="taken")
        self.assertEqual((dear.payloads(), cheap.payloads()), ([acknowledgement(START)], [POLL]))

    def test_a_vessel_falls_over_to_its_second_bearer(self):
        satellite, modem = self.gateway("satellite"), self.enterContext(GsmModem())
        self.configure(satellite.link, link("sms", "gsm", port=modem.path))
        serve = self.serve("--positions")
        self.register(serve, sms_number=PHONE, bearers=["satellite", "gsm"])
        serve.command("poll", subject=IMEI)
        serve.expect("link", link="satellite", link_state="down")
        serve.expect("delivery", stage="taken", link="gsm")
        self.assertEqual(modem.sent, [(14, "0001000C9144770009103200040102")])

        # With nothing left to send, the link must find by itself that the gateway is back.
        satellite.open()
        wait_until(lambda: serve.select("link", link="satellite")[-1]["link_state"] == "listening",
                   "the gateway's return")
        self.assertEqual(satellite.messages, [])

    def test_it_fails_only_when_every_bearer_has_refused(self):
        first, second = self.gateway("first").open(), self.gateway("second").open()
        first.statuses, second.statuses = [-2], [-9]
        self.configure(first.link, second.link)
        serve = self.serve()
        self.register(serve)
        serve.command("poll", subject=IMEI)
        self.assertIn("not attached", serve.expect("send_failed", link="second")["detail"])
        self.assertEqual((first.payloads(), second.payloads()), ([POLL], [POLL]))

    def test_an_unanswered_message_is_repeated_on_the_next_bearer(self):
        first, second = self.gateway("first").open(), self.gateway("second").open()
        self.configure(first.link, second.link, settings="[monitoring]\nround_trip_s = 0.5")
        serve = self.serve()
        self.register(serve)
        serve.command("set_interval", subject=IMEI, interval_s=600)
        wait_until(lambda: first.messages and second.messages, "a try on each")
        self.assertEqual((first.messages[0].payload, second.messages[0]),
                         (b"\x03\x02\x58", first.messages[0]))

    def test_a_message_with_no_way_says_so(self):
        self.configure(link("iridium-directip", "in", listen=free_port()))
        serve = self.serve("--positions")
        self.register(serve)
        serve.command("poll", subject=IMEI)
        self.assertIn("no link can send", serve.expect("delivery")["detail"])

    def test_an_outage_with_a_restart_in_it(self):
        satellite = self.gateway("satellite")
        self.configure(satellite.link)
        serve = self.serve()
        self.register(serve)
        deliver(satellite.port, mo(IMEI, START, 1))
        serve.command("set_interval", subject=IMEI, interval_s=600)
        serve.command("set_interval", subject=IMEI, interval_s=300)  # It replaces the first.
        serve.expect("alert", type="link_down", subject="satellite")
        self.expect_trouble(serve, "cannot be heard: Girl Rona")
        self.await_stored("alert", type="link_down")
        serve.kill()

        serve = self.serve()
        alarm = serve.expect("alert", type="link_down", change="restored")
        serve.expect("link", link_state="down")
        satellite.open()
        serve.expect("alert", id=alarm["id"], state="rectified")
        wait_until(lambda: len(satellite.messages) >= 3, "what waited, and the poll")
        self.assertCountEqual(satellite.payloads(), [acknowledgement(START), b"\x03\x01\x2c", POLL])

    def test_the_ladder_runs_on_through_an_outage(self):
        satellite = self.gateway("satellite")
        self.configure(satellite.link, settings="[monitoring]\nreport_interval_s = 1\n"
                       "window_s = 0.2\nround_trip_s = 0.2\nsafe_delay_s = 5")
        serve = self.serve("--positions")
        deliver(satellite.port, mo(IMEI, START, 1))
        down = serve.expect("alert", type="link_down")
        (overdue,) = wait_until(lambda: [record for record in serve.records
                                         if record.get("group") == down["id"]][:1], "the grouping")
        self.assertEqual(overdue["title"], f"Overdue: {IMEI} (gateway down)")
        self.assertGreaterEqual(len(serve.select("sent", order="poll")), 4)
        satellite.open()
        serve.expect("delivery", order="acknowledge", stage="taken")
        serve.expect("delivery", order="poll", stage="taken")
        self.assertCountEqual(set(satellite.payloads()), [acknowledgement(START), POLL])


if __name__ == "__main__":
    unittest.main()
