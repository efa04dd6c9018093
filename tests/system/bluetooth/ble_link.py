"""The `ble` link against a mock BlueZ."""

import random
import unittest

from probe import BluetoothCase, select, wait_until

PEER = "C0:00:00:00:00:0A"


class Uart(BluetoothCase):
    def begin(self, state="connected", timeout_s=15, **peer):
        self.peer = self.bluez.add_uart(PEER, **peer)
        # Spares the beat that discovering it would take.
        self.bluez.advertise(PEER, None, cached=True)
        self.link = self.probe("ble", address=PEER, connect_timeout_s=timeout_s)
        self.link.reaches(state, PEER)

    def carries(self, data):
        self.assertTrue(self.peer.notify(data))
        self.link.expect("bytes", hex=data.hex(), peer="")
        self.assertTrue(self.link.send(data))
        wait_until(lambda: self.peer.written().endswith(data), "the write")

    def recovers(self):
        self.link.reaches("connected", PEER)
        self.carries(b"%d" % len(self.link.records))

    def test_a_wrong_address_is_refused(self):
        self.probe("ble", address="C0:00:00:00:00").expect("refused", key="address")

    def test_notifications_come_as_they_were_cut(self):
        self.begin()
        pieces = [b"$GP", b"RMC\r\n", b"same", b"same", bytes(range(244))]
        for piece in pieces:
            self.peer.notify(piece)
        self.peer.reach(False)
        self.link.expect("end_stream")
        self.assertEqual(self.link.received(), b"".join(pieces))

    def test_long_writes_are_cut_and_keep_their_order(self):
        self.begin()
        data = random.Random(1).randbytes(1001)
        self.assertFalse(self.link.send(bytes(8193)))
        for part in (data[:45], data[45:46], data[46:]):
            self.assertTrue(self.link.send(part))
        wait_until(lambda: len(self.peer.written()) >= len(data), "the writes")
        self.assertEqual(self.peer.written(), data)
        self.assertEqual(max(map(len, self.peer.packets())), 20)

    def test_a_peer_that_acknowledges_no_writes(self):
        self.begin(acknowledges=False)
        self.carries(bytes(range(70)))

    def test_an_unknown_peer_is_discovered_and_then_the_scan_ends(self):
        self.peer = self.bluez.add_uart(PEER, in_reach=False)
        self.bluez.add_uart("C0:00:00:00:00:0B")
        self.link = self.probe("ble", address=PEER.lower())
        self.link.reaches("listening", f"waiting for {PEER}")
        self.assertFalse(self.link.send(b"early"))
        self.peer.reach(True)
        self.recovers()
        wait_until(lambda: not self.bluez.scans(), "the end of the scan")
        self.link.stop()
        wait_until(lambda: not self.peer.connected(), "the peer's release")

    def test_a_peer_out_of_reach_is_never_down(self):
        self.begin(timeout_s=1)
        attempts = self.peer.attempts()
        self.peer.reach(False)
        self.link.expect("end_stream")
        self.link.reaches("listening", f"waiting for {PEER}")
        wait_until(lambda: self.peer.attempts() >= attempts + 2, "an attempt after a timeout")
        self.bluez.forget(PEER)
        self.peer.reach(True)
        self.recovers()
        self.assertNotIn("down", self.link.states())

    def test_a_peer_without_the_service_is_down_and_stays_so(self):
        self.begin("down", uart=False)
        self.assertIn("no Nordic UART", select(self.link.records, "state")[-1]["detail"])
        self.link.expect("end_stream")
        self.bluez.add_uart(PEER)
        self.recovers()
        self.assertEqual(self.link.states(), ["listening", "down", "connected"])

    def test_refusals_are_reported_and_nothing_is_sent_after_a_gap(self):
        self.begin()
        self.peer.refuse("write")
        self.assertTrue(self.link.send(bytes(50)))
        self.link.expect("problem", "50 bytes were not sent")
        self.peer.refuse("notify")
        self.link.expect("problem", "refused notifications")
        self.peer.refuse(None)
        self.link.reaches("connected")
        self.carries(b"fresh")
        self.assertEqual(self.peer.written(), b"fresh")

    def test_a_failed_adapter_is_not_taken_for_an_absent_peer(self):
        self.begin()
        self.bluez.power(False)
        self.link.reaches("down", "hci0 is switched off")
        self.assertEqual(self.link.states(), ["listening", "connected", "down"])
        self.bluez.power(True)
        self.recovers()
        self.bluez.remove_adapter()
        self.link.reaches("down", "unplugged")
        self.bluez.add_adapter("hci1")
        self.recovers()

    def test_bluetoothd_dies(self):
        self.begin()
        self.bluez.kill()
        self.link.reaches("down", "bluetoothd")
        self.link.expect("end_stream")
        self.bluez.restart()
        self.recovers()

    def test_the_connection_and_a_full_queue_outlast_a_hang(self):
        self.begin()
        self.bluez.freeze()
        self.assertTrue(self.link.send(bytes(8192)))
        self.assertFalse(self.link.send(b"x"))
        self.link.reaches("down", "does not answer")
        self.bluez.freeze(False)
        self.link.reaches("connected")
        wait_until(lambda: self.peer.written() == bytes(8192), "the queue")
        self.assertEqual(select(self.link.records, "end_stream"), [])

    def test_a_hang_while_qt_waits_is_reported_and_the_link_can_still_be_ended(self):
        self.peer = self.bluez.add_uart(PEER)
        self.peer.freeze_at_connection()
        self.bluez.advertise(PEER, None, cached=True)
        self.link = self.probe("ble", address=PEER)
        self.link.reaches("down", "does not answer")
        self.assertEqual(self.link.stop(), 0)

    def test_the_loss_of_the_bus_asks_for_a_new_start(self):
        self.begin()
        self.bluez.stop()
        self.link.reaches("down")
        self.bluez.start()
        self.link.reaches("down", "Start this program again")


if __name__ == "__main__":
    unittest.main()
