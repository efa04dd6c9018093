"""Cases worked with mouse and keys, in the real window."""

import math
import subprocess
import sys
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

sys.path.insert(0, str(Path(__file__).parents[1]))
from gateways.directip import deliver, mo
from support.cli import run
from support.screen import ScreenCase
from support.sentences import sentence, wire
from support.station import Station, free_port, wait_until

# Where things are at 1366 x 768.
OPEN_CASE, PLAN_FOR_ME, SAVE_GPX = (1115, 160), (810, 474), (925, 507)
OVERVIEW, REPORTS = (40, 507), (343, 507)
PHASE, NEW_SITREP, CLOSE_CASE = (720, 507), (865, 507), (1000, 507)
IMEI = "300234010000001"


class CaseWindow(ScreenCase):
    def open_console(self):
        self.start_screen()
        self.process = self.spawn(self.console, "--config", self.station.config, cwd=self.folder)
        self.await_stored("link", link_state="listening")
        wait_until(lambda: self.count((450, 200, 900, 400), lambda r, g, b: b > 200) > 9000, "the chart")

    def click(self, point):
        """Once what is round the point has come to rest."""
        self.xdotool("mousemove", *point)
        x, y = point
        before = None
        while before != (before := self.count((x - 60, y - 40, x + 50, y + 40), lambda *rgb: sum(rgb))):
            time.sleep(0.3)
        self.xdotool("click", 1)

    def await_pixels(self, point, wanted, what):
        x, y = point
        wait_until(lambda: self.count((x - 25, y - 8, x + 25, y + 8), wanted) > 25, what)

    def await_panel(self):
        self.await_pixels(PLAN_FOR_ME, lambda r, g, b: b > r + 120, "the Cases panel")

    def answer(self, title, *keys):
        """There is no window manager to give a dialog the keys."""
        search = ["xdotool", "search", "--onlyvisible", "--name", title]
        found = wait_until(lambda: subprocess.run(search, env=self.env, capture_output=True, text=True, check=False).stdout, title)
        self.xdotool("windowfocus", "--sync", found.split()[0], "sleep", 0.3, "key", *keys)
        wait_until(lambda: subprocess.run(search, env=self.env, capture_output=True, check=False).returncode, f"{title} to close")

    def test_an_overdue_vessel_is_carried_to_a_closed_case_with_sitreps(self):
        port = free_port()
        self.file("fleet.csv", f"name,imei,mmsi,call_sign\nSea Dog,{IMEI},235000001,MAB1\n")
        self.station = Station(self.folder, links=f"""
[[link]]
type = "iridium-directip"
listen = "127.0.0.1:{port}"
""", settings="""name = "MRCC Example"
fleet = "fleet.csv"
[monitoring]
report_interval_s = 1
window_s = 0
round_trip_s = 0.1
""")
        self.open_console()
        deliver(port, mo(IMEI, bytes.fromhex("903013255941083218B980"), 1))
        self.await_stored("alert", type="overdue", state="active")
        self.await_pixels((1115, 101), lambda r, g, b: r > g + 100, "the alarm's details")
        self.press("F2")
        self.click(OPEN_CASE)
        self.assertEqual(self.await_stored("case_whole", phase="uncertainty")["casualty"]["call_sign"], "MAB1")
        self.await_panel()
        self.click(PHASE)
        self.answer("Declare the phase", "Down", "Tab", *"silent", "Return")
        self.await_stored("case", phase="alert", text="Alert phase declared: silent")
        for page, button, title, keys in (
                (REPORTS, NEW_SITREP, "SITREP 1", ["Return"]),
                (OVERVIEW, CLOSE_CASE, "Close case 1", ["Down", "Tab", *"moored", "Tab", "Tab", "Return"]),
                (REPORTS, NEW_SITREP, "SITREP 2", ["Return"])):
            self.click(page)
            self.click(button)
            self.answer(title, *keys)
        last = self.await_stored("case", text="SITREP 2 and final issued to All units", operator="Ada")
        self.assertEqual((last["outcome"], last["conclusion"]), ("safe", "moored"))
        self.assertEqual(last["sitrep"]["sections"][0], "SEA DOG / MAB1 / MMSI 235000001 / UNITED KINGDOM")

        self.process.terminate()
        self.process.wait()
        incident = self.file("incident.jsonl", run("journal", self.station.journal, "--inputs").output)
        self.assertEqual(run("replay", incident, "--config", self.station.config).select("case"),
                         run("journal", self.station.journal).select("case"))

    def test_a_man_overboard_becomes_a_gpx_pattern_in_five_actions(self):
        self.open_console()
        clock = time.strftime("%H%M%S,A,5000.000,N,00430.000,W,8.0,90.0,%d%m%y", time.gmtime())
        self.station.send(wire(sentence(f"GPRMC,{clock},,,A", "$")))
        wait_until(lambda: run("journal", self.station.journal, "--positions").select("position"), "own ship")

        self.press("F12")
        self.await_pixels((1115, 101), lambda r, g, b: r > g + 100, "the alarm's details")
        self.click(OPEN_CASE)
        self.await_panel()
        self.click(PLAN_FOR_ME)
        self.await_pixels(SAVE_GPX, lambda r, g, b: r < 90, "the plan")
        self.click(SAVE_GPX)
        self.answer("Patterns as GPX", "Return")

        saved = wait_until(lambda: list(self.folder.glob("*.gpx")), "the file")[0]
        points = ElementTree.parse(saved).findall(".//{http://www.topografix.com/GPX/1/1}rtept")
        ranges = [60 * math.hypot(float(point.get("lat")) - 50, 0.643 * (float(point.get("lon")) + 4.5)) for point in points]
        self.assertGreater(len(points), 7)
        self.assertLess(min(ranges), 1)
        self.assertLess(max(ranges), 5)


if __name__ == "__main__":
    unittest.main()
