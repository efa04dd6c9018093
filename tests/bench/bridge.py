"""What an idle bridge display costs: bridge.py BUILD [SECONDS]. See docs/bridge.md."""

import contextlib
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "system"))
from support.bluez import Bluez
from support.sentences import position, sentence, wire
from support.station import Station, wait_until

CREW, TARGETS, WARM_UP_S = 16, 100, 10
EDDYSTONE = {0xFEAA: bytes.fromhex("20000B4A" + "00" * 10)}


def address(number: int) -> str:
    return f"C2:00:00:00:00:{number:02X}"


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def peak_mb(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def enrol(cli: Path, station: Station) -> None:
    commands = [{"command": "enrol", "name": f"Hand {number}", "identity": address(number)}
                for number in range(CREW)] + [{"command": "put_to_sea", "persons": CREW}]
    with subprocess.Popen([cli, "serve", "--config", station.config], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                          env={"DBUS_SYSTEM_BUS_ADDRESS": "disabled:"}) as serve:
        assert serve.stdin and serve.stdout
        print(*map(json.dumps, commands), sep="\n", file=serve.stdin, flush=True)
        next(line for line in serve.stdout if '"at_sea"' in line)
        serve.terminate()


def one_second(second: int) -> bytes:
    """Own ship at 6 knots, and a tenth of the traffic."""
    own = sentence(f"GPRMC,120000,A,5017.0000,N,004{12 - second * 0.0026:07.4f},W,6.0,90.0,140326,,",
                   "$")
    return wire(own, *(position(232_000_000 + n, 50.24 + n // 10 * 0.004, -4.28 + n % 10 * 0.016,
                                speed_kn=5, course_deg=180, heading_deg=180)
                       for n in range(second % 10, TARGETS, 10)))


def measure(build: Path, seconds: int, size: str) -> None:
    with contextlib.ExitStack() as stack:
        def spawn(*command: object, **options: object) -> subprocess.Popen[bytes]:
            process = stack.enter_context(subprocess.Popen(command, **options))
            stack.callback(process.terminate)
            return process

        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        bluez = stack.enter_context(Bluez())
        station = Station(folder, settings='role = "bridge"\n[[link]]\ntype = "ble-scan"\n')
        enrol(build / "bin" / "watchdeck-cli", station)
        screen = spawn("Xvfb", "-displayfd", "1", "-screen", "0", f"{size}x24", "-nolisten", "tcp",
                       stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        assert screen.stdout
        console = spawn(build / "bin" / "watchdeck", "--config", station.config, env=bluez.env | {
            "DISPLAY": f":{int(screen.stdout.readline())}", "HOME": str(folder),
            "XDG_CONFIG_HOME": str(folder), "XDG_RUNTIME_DIR": str(folder)})
        wait_until(bluez.scans, "the scan")
        feed = stack.enter_context(station.connect())
        begun, before = time.monotonic(), 0.0
        for second in range(WARM_UP_S + seconds):
            before = cpu_seconds(console.pid) if second == WARM_UP_S else before
            feed.sendall(one_second(second))
            for number in range(CREW):
                bluez.advertise(address(number), -60 - (second + number) % 9, service=EDDYSTONE)
                time.sleep(max(0.0, begun + second + (number + 1) / CREW - time.monotonic()))
        share = (cpu_seconds(console.pid) - before) / (time.monotonic() - begun - WARM_UP_S)
        print(f"{size}: {100 * share:.1f} % of a core, {peak_mb(console.pid):.0f} MB at most")


if __name__ == "__main__":
    for screen_size in ("1366x768", "1920x1080"):
        measure(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if sys.argv[2:] else 60, screen_size)
