"""A bridge on screen and a desk ashore, with a simulated Iridium network between them."""

import itertools
import unittest

from aboard import EDDYSTONE, SCAN, TAG, Repeating, bridge, fix
from directip import CONFIRMED, Gateway, deliver, mo
from modems import IridiumModem
from units import IMEI, link

from support.bluez import Bluez
from support.cli import run
from support.screen import ScreenCase
from support.station import Serve, Station, free_port, wait_until

# The bar that tells of the shore, and the MOB view's flashing banner.
SHORE_BAR = (20, 680, 700, 750)
BANNER = (240, 15, 800, 90)


class Satellite:
    def __init__(self, modem, port):
        self.gateway = Gateway().open()
        self._modem, self._port, self._numbers = modem, port, itertools.count(1)

    def carry(self):
        while self._modem.sent:
            record = mo(IMEI, self._modem.sent.pop(0), next(self._numbers))
            assert deliver(self._port, record) == CONFIRMED
        while self.gateway.messages:
            self._modem.mailbox.append(self.gateway.messages.pop(0).payload)
            self._modem.say("SBDRING")


class TwoStations(ScreenCase):
    def green(self):
        return self.count(SHORE_BAR, lambda red, green, blue: red < 40 and 110 < green < 150)

    def test_a_silent_tag_reaches_an_officer_and_the_bridge_shows_that_help_knows(self):
        bluez = self.enterContext(Bluez())
        modem = self.enterContext(IridiumModem())
        port = free_port()
        satellite = Satellite(modem, port)
        self.addCleanup(satellite.gateway.close)
        desk = self.enterContext(Serve(Station(self.folder, links=link(
            "iridium-directip", "satellite", listen=f"127.0.0.1:{port}",
            gateway=satellite.gateway.address, allow=["127.0.0.1"]))))
        desk.command("set_vessel", name="SEA DOG", imei=IMEI)
        self.enterContext(Repeating(0.05, satellite.carry))

        self.station = bridge(
            self.folder / "boat", SCAN,
            link("iridium-modem", "modem", port=modem.path, unit=IMEI, retry_s=0.01),
            settings='[boat]\nbase_unit = "watchdeck"\n')
        self.start_screen()
        self.env |= {key: bluez.env[key]
                     for key in ("DBUS_SYSTEM_BUS_ADDRESS", "BLUETOOTH_FORCE_DBUS_LE_VERSION")}
        self.spawn(self.console, "--config", self.station.config)

        def tap(x, y, *then):
            self.xdotool("mousemove", x, y, "click", 1, "sleep", 0.5, *then)

        self.enterContext(Repeating(0.5, lambda: fix(self.station)))
        with Repeating(0.3, lambda: bluez.advertise(TAG, -45, service=EDDYSTONE)):
            wait_until(lambda: self.count((1150, 680, 1350, 750), lambda r, g, b: r > 200 > g)
                       > 5000, "the MOB key")
            wait_until(lambda: run("journal", self.station.journal, "--positions")
                       .select("device_near"), "the tag")
            tap(1280, 130, "sleep", 1)  # Add crew
            tap(200, 260, "type", "Kim Example")
            tap(1250, 590)  # Save
            self.await_stored("crew_reach", name="Kim Example", reach="linked")
            tap(220, 715, "key", "Up")  # At sea
            tap(683, 545)
            desk.expect("unit_event", event="persons_on_board", text="SEA DOG has 2 on board")
            self.await_stored("boat_event", event="shore_acknowledged")

        alarm = desk.expect("alert", type="mob", priority="distress")
        self.assertEqual((alarm["title"], alarm["remaining"]),
                         ("Man overboard: SEA DOG, KIM EXAMPLE", 1))
        self.assertAlmostEqual(alarm["lat"], 50 + 10 / 60, 4)
        self.await_stored("boat_event", event="call_received")
        wait_until(lambda: self.count(BANNER, lambda r, g, b: r > 200 and g < 60) > 20_000,
                   "the banner to flash")
        self.assertLess(self.green(), 500)

        desk.command("acknowledge", alert=alarm["id"])
        self.await_stored("boat_event", event="call_attended")
        wait_until(lambda: self.green() > 30_000, "the bridge to show that help knows")


if __name__ == "__main__":
    unittest.main()
