"""The iridium-directip link of a running station, against a simulated gateway."""

import socket
import sys
import unittest
from pathlib import Path

from directip import CONFIRMED, NOT_CONFIRMED, Gateway, deliver, element, mo, read_to_end
from units import IMEI, MOB, PANIC, POLL, START, GatewayCase, acknowledgement, link, wait_until

from support.station import free_port

sys.path.insert(0, str(Path(__file__).parents[2]))
from bench.directip import measure


class DirectIp(GatewayCase):
    def begin(self, **keys):
        self.gateway = Gateway().open()
        self.addCleanup(self.gateway.close)
        self.port = free_port()
        self.configure(link("iridium-directip", "satellite", listen=f"127.0.0.1:{self.port}",
                            gateway=self.gateway.address, allow=["127.0.0.1"], **keys))
        return self.serve("--positions")

    def connect(self):
        return self.enterContext(socket.create_connection(("127.0.0.1", self.port), 60))

    def test_distress_alarms_and_is_acknowledged_and_fetched(self):
        serve = self.begin()
        serve.expect("link", link="satellite", link_state="listening", addressing="imei")
        self.assertEqual(deliver(self.port, mo(IMEI, PANIC, 1)), CONFIRMED)
        serve.expect("alert", type="panic", subject=IMEI, priority="distress")
        number = serve.expect("delivery", stage="taken", link="satellite")["message_id"]
        (sent,) = self.gateway.messages
        self.assertEqual((sent.client_id, sent.imei, sent.flags, sent.payload),
                         (number, IMEI, 0x20, acknowledgement(PANIC)))

        deliver(self.port, mo(IMEI, None, 2, status=13, mtmsn=number))
        deliver(self.port, mo(IMEI, None, 3, status=1, mtmsn=number))
        deliver(self.port, mo(IMEI, None, 4, mtmsn=number))
        serve.expect("delivery", stage="delivered", message_id=number)
        self.assertIn("radio link", serve.expect("unit_event", event="failed_session")["text"])
        self.assertEqual([frame.get("delivered") for frame in self.inputs()],
                         [None, None, None, number])

    def test_a_failed_session_counts_only_if_it_says_distress(self):
        serve = self.begin()
        deliver(self.port, mo(IMEI, START, 1, status=13))
        deliver(self.port, mo(IMEI, PANIC, 2, status=13))
        serve.expect("alert", type="panic", subject=IMEI, priority="distress")
        self.assertEqual(serve.select("unit_event", event="start"), [])

    def test_a_redelivery_is_confirmed_and_counts_once(self):
        serve = self.begin()
        message = mo(IMEI, START, 7)
        self.assertEqual([deliver(self.port, message) for _ in range(2)], [CONFIRMED] * 2)
        serve.stop()
        self.assertEqual(len(serve.select("sent")), 1)

    def test_the_coarse_position_is_no_fix(self):
        serve = self.begin()
        location = element(3, bytes.fromhex("01 32 0000 04 0000 00000009"))
        deliver(self.port, mo(IMEI, None, 1, more=location))
        coarse = serve.expect("unit_heard", subject=IMEI)["coarse"]
        self.assertEqual((coarse["lat"], coarse["lon"], coarse["radius_km"]), (50, -4, 9))
        serve.stop()
        self.assertEqual(serve.select("unit_position"), [])

    def test_a_stream_a_byte_at_a_time(self):
        self.begin()
        connection = self.connect()
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        for byte in mo(IMEI, MOB, 1):
            connection.send(bytes([byte]))
        self.assertEqual(read_to_end(connection), CONFIRMED)
        self.assertEqual(self.payloads(), [MOB])

    def test_bad_streams_are_kept_with_their_reason_and_change_nothing(self):
        serve = self.begin()
        good = mo(IMEI, PANIC, 1)
        bad = {b"GET / HTTP/1.0\r\n": "not DirectIP", b"\x01\xff\xff" + bytes(5000): "limit is",
               good[:20]: "ended after 20", element(1, good[3:] + b"x"): "left over",
               CONFIRMED: "not a message from a modem"}
        for stream, words in bad.items():
            self.assertEqual(deliver(self.port, stream), NOT_CONFIRMED)
            frame = self.inputs()[-1]
            self.assertIn(words, frame["failure"])
            self.assertEqual(bytes.fromhex(frame["hex"])[:20], stream[:20])
        serve.expect("alert", type="link_trouble")
        self.assertEqual(serve.select("unit_heard"), [])
        self.assertEqual(deliver(self.port, good + bytes(3000)), CONFIRMED)
        serve.expect("alert", type="panic")

    def test_an_idle_connection_is_closed(self):
        serve = self.begin(idle_timeout_s=0.2)
        self.assertEqual(read_to_end(self.connect()), b"")
        self.expect_trouble(serve, "idle connection")

    def test_mute_connections_give_way_at_the_limit(self):
        self.begin(max_connections=2, idle_timeout_s=3600)
        mute = [self.connect() for _ in range(2)]
        self.assertEqual(deliver(self.port, mo(IMEI, PANIC, 1)), CONFIRMED)
        self.assertEqual(read_to_end(mute[0]), b"")

    def test_a_stranger_is_refused_and_counted(self):
        serve = self.begin()
        for _ in range(2):
            self.assertRaises(OSError, deliver, self.port, mo(IMEI, PANIC, 1), "127.0.0.2")
        self.expect_trouble(serve, "Refused 127.0.0.2: it is not in the allow list (2 refused")
        self.assertEqual(self.inputs(), [])

    def test_settings_that_are_refused(self):
        for entry in (IMEI, "+44 7700 900123"):
            self.assert_config_refused(link("iridium-directip", "a", allow=[entry]), "line 8",
                                       "IMEI or a phone number")
        self.assert_config_refused(link("iridium-directip", "a", gateway="host"), "gateway")
        self.assert_config_refused(link("iridium-directip", "a", protocol="nmea"), "base-unit")

    def test_without_confirmations_the_close_comes_after_the_write(self):
        serve = self.begin(confirm=False)
        self.assertEqual(deliver(self.port, mo(IMEI, START, 1)), b"")
        serve.kill()
        self.assertEqual(self.payloads(), [START])

    def test_a_full_disk_holds_back_confirmation_and_acknowledgement_only(self):
        serve = self.begin()
        make_room = self.fill_disk(serve)
        self.assertEqual(deliver(self.port, mo(IMEI, PANIC, 1)), NOT_CONFIRMED)
        serve.expect("alert", type="panic", saved=False)
        serve.command("poll", subject=IMEI)
        serve.expect("delivery", order="poll", stage="taken")
        self.assertEqual(self.gateway.payloads(), [POLL])
        make_room()
        wait_until(lambda: acknowledgement(PANIC) in self.gateway.payloads(), "the acknowledgement")
        self.assertEqual(deliver(self.port, mo(IMEI, PANIC, 1)), CONFIRMED)

    def test_passing_errors_are_tried_again(self):
        serve = self.begin()
        self.gateway.statuses = [-5, None, 3]
        deliver(self.port, mo(IMEI, START, 1))
        self.assertIn("queue is full", serve.expect("delivery")["detail"])
        self.assertIn("without confirming", serve.expect("link", link_state="down")["detail"])
        serve.expect("delivery", stage="taken", detail="queued at position 3")
        self.assertEqual(self.gateway.payloads(), [acknowledgement(START)] * 3)

    def test_a_lasting_error_is_shown_to_the_officer(self):
        serve = self.begin()
        self.gateway.statuses = [-2]
        deliver(self.port, mo(IMEI, START, 1))
        self.assertIn("not provisioned", serve.expect("alert", type="send_failed")["text"])
        self.assertEqual(len(self.gateway.messages), 1)

    def test_nothing_confirmed_is_lost_or_doubled_across_kills(self):
        result = measure(self.folder, messages=600, rate=300, kills=2)
        self.assertEqual((result["confirmed"], result["kills"], result["lost"], result["doubled"]),
                         (600, 2, 0, 0))


if __name__ == "__main__":
    unittest.main()
