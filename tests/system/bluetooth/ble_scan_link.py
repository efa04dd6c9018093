"""The `ble-scan` link against a mock BlueZ."""

import unittest

from probe import BluetoothCase, select, wait_until

TAG, OTHER, LAST = "C0:00:00:00:00:0A", "C0:00:00:00:00:0B", "C0:00:00:00:00:0C"
BEAT = b"SCAN\n".hex()
UID = bytes.fromhex("00EE" + "11" * 10 + "22" * 6)


def telemetry(count: int) -> bytes:
    return bytes.fromhex(f"20000BB81400{count:08X}00000001")


def eddystone(*frames: bytes) -> str:
    return "".join(f"{len(frame) + 3:02X}16AAFE{frame.hex().upper()}" for frame in frames)


class ScanCase(BluetoothCase):
    def begin(self, state="connected", words="hci0", **settings):
        self.link = self.probe("ble_scan", **settings)
        self.link.reaches(state, words)

    def lines(self, address=""):
        return [line for line in self.link.received().decode().split("\n")
                if line.startswith(f"ADV {address}")]

    def hear(self, address, rssi, **content):
        """Advertises, and returns the line that comes of it, without the address."""
        before = len(self.lines(address))
        self.assertTrue(self.bluez.advertise(address, rssi, **content))
        line = wait_until(lambda: self.lines(address)[before:], f"a line for {address}")[0]
        return line.removeprefix(f"ADV {address} ")


class Lines(ScanCase):
    def test_a_line_holds_the_advertisement(self):
        self.begin()
        self.assertEqual(self.bluez.scans(), [{"Transport": "le", "DuplicateData": True}])
        self.assertEqual(self.hear(OTHER, -91, random=False), "public -91 -")
        whole_uuid = "6e400001-b5a3-f393-e0a9-e50e24dcca9e"
        self.assertEqual(
            self.hear(TAG, -60, manufacturer={0x004C: b"\x02\xfe"}, name="Ada",
                      service={0x180F: b"\x5a", whole_uuid: b"\x01"}),
            "random -60 05FF4C0002FE04160F185A0409416461")
        self.assertEqual(self.hear(TAG, -72), "random -72 05FF4C0002FE04160F185A0409416461")
        self.assertEqual(self.hear(LAST, -50, name="a" * 40, manufacturer={1: bytes(253)}),
                         "random -50 1E09" + "61" * 29)
        self.assertEqual(self.hear(OTHER, -50, name="é" * 20), "public -50 1D09" + "C3A9" * 14)

    def test_identical_data_is_a_sighting_each_time(self):
        self.begin()
        for _ in range(2):
            self.assertEqual(self.hear(TAG, -60, service={0xFEAA: UID}),
                             f"random -60 {eddystone(UID)}")
            self.assertEqual(self.hear(OTHER, -60, manufacturer={0xFFFF: b"\x01"}),
                             "random -60 04FFFFFF01")

    def test_every_eddystone_line_has_the_latest_frame_of_each_type(self):
        self.begin()
        self.hear(TAG, -60, service={0xFEAA: UID})
        self.assertEqual(self.hear(TAG, -60, service={0xFEAA: telemetry(1)}),
                         f"random -60 {eddystone(UID, telemetry(1))}")
        self.bluez.forget(TAG)
        self.assertEqual(self.hear(TAG, -60, service={0xFEAA: telemetry(2)}),
                         f"random -60 {eddystone(UID, telemetry(2))}")

    def test_what_bluez_merely_remembers_is_no_sighting(self):
        self.bluez.advertise(TAG, -40, manufacturer={1: b"\x07"}, cached=True)
        self.begin()
        self.bluez.advertise(OTHER, None, manufacturer={1: b"\x07"}, cached=True)
        self.bluez.change_device(TAG, Connected=True, Name="A")
        self.bluez.change_device(TAG, "RSSI")
        self.hear(LAST, -60)
        self.assertEqual(self.lines(), [f"ADV {LAST} random -60 -"])
        self.assertEqual(self.hear(TAG, -41), "random -41 04FF010007020941")

    def test_a_burst_is_thinned_and_its_last_word_is_kept(self):
        self.begin()
        for count in range(50):
            self.bluez.advertise(TAG, -60, manufacturer={1: bytes([count])})
        wait_until(lambda: f"ADV {TAG} random -60 04FF010031" in self.lines(), "the last data")
        times = [each["ms"] for each in select(self.link.records, "bytes") if each["hex"] != BEAT]
        self.assertGreaterEqual(min(b - a for a, b in zip(times, times[1:])), 500)

    def test_a_crowd_pushes_out_the_least_recent_device_which_is_still_heard(self):
        self.begin()
        for address in (OTHER, TAG):
            self.hear(address, -60, service={0xFEAA: UID}, random=False, name="A")
        self.hear(OTHER, -61)
        crowd = [f"D0:00:00:00:{n >> 8:02X}:{n & 255:02X}" for n in range(2047)]
        for start in range(0, len(crowd), 128):
            self.bluez.crowd(crowd[start:start + 128])
        self.assertEqual(self.hear(OTHER, -61, service={0xFEAA: telemetry(1)}),
                         f"public -61 {eddystone(UID, telemetry(1))}020941")
        self.assertEqual(self.hear(TAG, -60, service={0xFEAA: telemetry(1)}),
                         f"public -60 {eddystone(telemetry(1))}020941")


class Health(ScanCase):
    def recovers(self, adapter="hci0"):
        self.link.reaches("connected", adapter)
        self.link.expect("bytes", hex=BEAT)
        self.assertIn({"Transport": "le", "DuplicateData": True}, self.bluez.scans(adapter))
        self.bluez.forget(TAG)
        self.hear(TAG, -60)
        state = None
        for record in list(self.link.records):
            state = record.get("state", state)
            self.assertTrue(record.get("hex") != BEAT or state == "connected", self.link.records)

    def test_the_beat_goes_on_until_the_link_ends_its_scan(self):
        self.begin()
        for _ in range(2):
            self.link.expect("bytes", hex=BEAT)
        self.assertEqual(self.link.states(), ["connected"])
        self.link.stop()
        wait_until(lambda: not self.bluez.scans(), "the end of the scan")

    def test_a_wrong_adapter_name_is_refused(self):
        self.probe("ble_scan", adapter="../hci0").expect("refused", key="adapter")

    def test_the_first_powered_adapter_is_taken_unless_one_is_named(self):
        self.bluez.power(False)
        self.bluez.add_adapter("hci1")
        self.begin(words="hci1")
        self.begin("down", "hci0 is switched off", adapter="hci0")
        self.begin("down", "No adapter hci2", adapter="hci2")

    def test_no_bus_at_first_and_a_bus_that_is_lost(self):
        self.bluez.stop()
        self.begin("down", "system bus")
        self.bluez.start()
        self.recovers()
        self.bluez.stop()
        self.link.reaches("down", "system bus")
        self.bluez.start()
        self.recovers()

    def test_a_hung_bus_does_not_block_the_thread(self):
        self.bluez.freeze_bus()
        self.begin("down", "does not answer")
        self.bluez.freeze_bus(False)
        self.recovers()

    def test_bluetoothd_dies(self):
        self.begin()
        self.bluez.kill()
        self.link.reaches("down", "has stopped")
        self.link.reaches("down", "not running")
        self.bluez.restart()
        self.recovers()

    def test_a_hung_bluetoothd_stops_the_beat(self):
        self.begin()
        self.bluez.freeze()
        self.link.send(b"")
        before = len(select(self.link.records, "bytes"))
        self.link.reaches("down", "does not answer")
        # One answer may have been on its way.
        self.assertLessEqual(len(select(self.link.records, "bytes")), before + 1)
        self.bluez.freeze(False)
        self.recovers()

    def test_the_adapter_is_switched_off_and_then_unplugged(self):
        self.begin()
        self.bluez.power(False)
        self.link.reaches("down", "hci0 is switched off")
        self.bluez.power(True)
        self.recovers()
        self.bluez.remove_adapter()
        self.link.reaches("down", "hci0 was unplugged")
        self.link.reaches("down", "No Bluetooth adapter")
        self.bluez.add_adapter("hci1")
        self.recovers("hci1")

    def test_the_scan_is_stopped_whether_or_not_another_program_scans(self):
        self.begin()
        for another_scans in (False, True):
            self.bluez.stop_discovery(another_scans=another_scans)
            self.link.reaches("down", "scan on hci0 was stopped")
            self.recovers()

    def test_a_refused_scan_is_not_mistaken_for_one_that_stands(self):
        self.bluez.stop_discovery(another_scans=True)
        self.bluez.refuse_discovery()
        self.begin("down", "hci0 failed")
        self.assertEqual(self.link.received(), b"")
        self.bluez.refuse_discovery(False)
        self.recovers()


if __name__ == "__main__":
    unittest.main()
