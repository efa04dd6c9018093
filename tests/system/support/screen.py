"""A test case with an X server, for the console as a user runs it."""

import os
import struct
import subprocess

from .case import Case
from .cli import program

WIDTH, HEIGHT = 1366, 768


class ScreenCase(Case):
    def setUp(self):
        super().setUp()
        self.env = {"PATH": os.environ["PATH"], "HOME": str(self.folder), "LANG": "C.UTF-8",
                    "XDG_RUNTIME_DIR": str(self.folder), "TMPDIR": str(self.folder),
                    "PULSE_SERVER": f"unix:{self.folder}/sound",
                    "DBUS_SESSION_BUS_ADDRESS": "disabled:", "DBUS_SYSTEM_BUS_ADDRESS": "disabled:",
                    **{name: value for name, value in os.environ.items()
                       if name.endswith("SAN_OPTIONS")}}
        self.console = program().with_name("watchdeck")

    def spawn(self, *command, **options):
        process = self.enterContext(subprocess.Popen(command, env=self.env, **options))
        self.addCleanup(process.terminate)
        return process

    def start_screen(self):
        server = self.spawn("Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24",
                            "-nolisten", "tcp", "-noreset", "-fbdir", self.folder,
                            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.env["DISPLAY"] = f":{int(server.stdout.readline())}"

    def count(self, area, wanted):
        """Pixels of the screen, which the server keeps in a file in XWD form."""
        dump = (self.folder / "Xvfb_screen0").read_bytes()
        header = struct.unpack(">25I", dump[:100])
        start, stride = header[0] + 12 * header[19], header[12]
        left, top, right, bottom = area
        rows = (dump[start + y * stride + 4 * left:start + y * stride + 4 * right]
                for y in range(top, bottom))
        return sum(sum(map(wanted, row[2::4], row[1::4], row[0::4])) for row in rows)

    def xdotool(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self.env, check=True)

    def press(self, key):
        self.xdotool("mousemove", 700, 20, "key", key)
