"""Watchdeck as the display of a hardware base unit, on a pseudo-terminal and over Bluetooth."""

import random
import re
import struct
import time
import unittest
from pathlib import Path

from aboard import TAG, Repeating, bridge, frame, packets
from modems import Wire
from units import link

from support.bluez import Bluez
from support.case import Case
from support.station import wait_until

PLACE = struct.pack(">ii", 503_583_333, -41_375_000)
STATUS = frame(1, 0, struct.pack(">HBBB", 7, 2, 1, 3) + PLACE + struct.pack(">HH", 65, 1850))
DEVICE = frame(2, 0, struct.pack(">BIBBbH", 2, 0x1234, 1, 80, -67, 0))
ALARM = frame(3, 0, bytes([0xD2, 1, 1]) + PLACE + struct.pack(">H", 30))


def examples():
    """The frames that the manual gives, by the words beside them."""
    manual = (Path(__file__).parents[3] / "docs" / "wire.md").read_text()
    return {words: bytes.fromhex(digits)
            for digits, words in re.findall(r"^\| `(C0[0-9A-F ]+)` \| (\w+)", manual, re.M)}


class HardwareUnit(Case):
    def test_noise_split_frames_and_unplugging(self):
        noise = random.Random(1)
        port = self.folder / "port"
        self.station = bridge(self.folder,
                              link("serial", "unit", port=str(port), protocol="unit-display"))
        with Wire() as unit:
            port.symlink_to(unit.path)
            serve = self.serve()
            serve.expect("link", link="unit", link_state="connected")
            damaged = ALARM[:9] + bytes([ALARM[9] ^ 4]) + ALARM[10:]
            for byte in noise.randbytes(300) + STATUS + damaged + ALARM[:12] + DEVICE:
                unit.write(bytes([byte]))
                time.sleep(0.06 if byte == 0x34 else 0)
            serve.expect("crew_reach", device=2, reach="linked", signal_dbm=-67)
            serve.expect("boat_event", event="at_sea")
            self.assertEqual(serve.select("alert", type="mob"), [])
            unit.write(STATUS[:10])
            port.unlink()  # Another test's terminal may soon have that name.

        serve.expect("alert", type="base_unit", priority="alarm")
        serve.command("panic")
        with Wire() as unit, Repeating(0.2, lambda: unit.write(STATUS + ALARM)):
            port.symlink_to(unit.path)
            alarm = serve.expect("alert", type="mob", remaining=2)
            self.assertEqual((alarm["lat"], alarm["lon"]), (50.3583333, -4.1375))
            serve.expect("alert", type="base_unit", change="ended")
            kind, _, payload = wait_until(lambda: packets(unit.heard), "the panic")[0]
            self.assertEqual((kind, payload[0]), (0x12, 0x88))
            port.unlink()
        self.assertEqual(len(serve.select("alert", type="mob", change="raised")), 1)

    def test_the_manuals_examples_over_bluetooth(self):
        bluez = self.enterContext(Bluez())
        unit = bluez.add_uart(TAG)
        said = examples()
        for example in said.values():
            self.assertEqual(frame(*packets(example)[0]), example)
        self.station = bridge(self.folder, link("ble", "unit", address=TAG, protocol="unit-display"))
        serve = self.serve(env=bluez.env)
        serve.expect("link", link="unit", link_state="connected")
        stream = said["STATUS"] + said["DEVICE"] + said["ALARM"] + said["TEXT"]
        for at in range(0, len(stream), 20):
            unit.notify(stream[at:at + 20])
        serve.expect("boat_event", event="persons_on_board", text="Persons on board: 3")
        serve.expect("crew_member", device=2, identity="psd:00001234")
        alarm = serve.expect("alert", type="mob", lat=50.3583333)
        serve.expect("boat_event", event="call_received")
        serve.expect("alert", type="text", text='"Gale"')
        serve.command("close", alert=alarm["id"], reason="recovered")
        wait_until(lambda: unit.written().startswith(said["RECEIPT"] + said["CLOSE"]),
                   lambda: unit.written().hex())


if __name__ == "__main__":
    unittest.main()
