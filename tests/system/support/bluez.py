"""A mock BlueZ on a bus of its own, which a child process takes for the system bus."""

import json
import os
import signal
import subprocess
import tempfile
from pathlib import Path
from typing import Any

# Debian installs python3-dbusmock for this interpreter alone.
SYSTEM_PYTHON = "/usr/bin/python3"

BUS_CONFIGURATION = """<busconfig>
  <listen>{address}</listen>
  <policy context="default">
    <allow own="*"/> <allow send_destination="*"/> <allow receive_sender="*"/>
  </policy>
</busconfig>"""


def _end(process: subprocess.Popen[str] | None) -> None:
    if process:
        process.kill()
        process.communicate()


def _pairs(data: dict[Any, bytes] | None) -> list[tuple[Any, str]]:
    return [(key, value.hex()) for key, value in (data or {}).items()]


class Bluez:
    """Starts with one adapter, hci0, switched on. Addresses are given in upper case.

    Adapters and peripherals outlast a restart; discovered devices do not. While bluetoothd is
    frozen or dead, the methods that need it raise an error.
    """

    def __init__(self) -> None:
        self._folder = tempfile.TemporaryDirectory()
        self._address = f"unix:path={self._folder.name}/bus"
        self._bus: subprocess.Popen[str] | None = None
        self._daemon: subprocess.Popen[str] | None = None
        self._is_frozen = False
        self._adapters = {"hci0": True}
        self._peers: dict[str, dict[str, Any]] = {}
        # Qt would ask the mock's program for its version, and then choose the kernel's sockets.
        self.env = {**os.environ, "DBUS_SYSTEM_BUS_ADDRESS": self._address,
                    "BLUETOOTH_FORCE_DBUS_LE_VERSION": "5.66"}

    def __enter__(self) -> "Bluez":
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        self._folder.cleanup()

    def start(self) -> None:
        """Starts the bus and bluetoothd; after `stop()`, at the same address."""
        configuration = Path(self._folder.name, "bus.conf")
        configuration.write_text(BUS_CONFIGURATION.format(address=self._address))
        self._bus = subprocess.Popen(
            ["dbus-daemon", "--nofork", "--print-address", f"--config-file={configuration}"],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        assert self._bus.stdout
        if not self._bus.stdout.readline():
            raise RuntimeError("dbus-daemon did not start")
        try:
            self.restart()
        except BaseException:
            self.stop()
            raise

    def stop(self) -> None:
        self.kill()
        _end(self._bus)
        self._bus = None

    def kill(self) -> None:
        """Ends bluetoothd without a word, and leaves the bus."""
        _end(self._daemon)
        self._daemon, self._is_frozen = None, False

    def restart(self) -> None:
        self.kill()
        self._daemon = subprocess.Popen(
            [SYSTEM_PYTHON, "-B", Path(__file__).with_name("bluez_daemon.py"), self._address],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=self.env)
        for name, powered in self._adapters.items():
            self._call("add_adapter", name, powered)
        for address, peer in self._peers.items():
            self._call("set_peer", address, peer)
        self._call("appear")

    def freeze(self, frozen: bool = True) -> None:
        assert self._daemon
        self._daemon.send_signal(signal.SIGSTOP if frozen else signal.SIGCONT)
        self._is_frozen = frozen

    def freeze_bus(self, frozen: bool = True) -> None:
        assert self._bus
        self._bus.send_signal(signal.SIGSTOP if frozen else signal.SIGCONT)

    def add_adapter(self, adapter: str = "hci0", powered: bool = True) -> None:
        self._adapters[adapter] = powered
        self._call("add_adapter", adapter, powered)

    def remove_adapter(self, adapter: str = "hci0") -> None:
        del self._adapters[adapter]
        self._call("remove_adapter", adapter)

    def power(self, on: bool, adapter: str = "hci0") -> None:
        self._adapters[adapter] = on
        self._call("power", adapter, on)

    def stop_discovery(self, adapter: str = "hci0", *, another_scans: bool = False) -> None:
        """Ends every client's session. With `another_scans`, Discovering stays true."""
        self._call("stop_discovery", adapter, another_scans)

    def refuse_discovery(self, refuse: bool = True, adapter: str = "hci0") -> None:
        self._call("refuse_discovery", adapter, refuse)

    def refuse_advertising(self, refuse: bool = True, adapter: str = "hci0") -> None:
        self._call("refuse_advertising", adapter, refuse)

    def part(self, first: str, second: str) -> None:
        """Puts two adapters out of each other's reach."""
        self._call("part", first, second)

    def scans(self, adapter: str = "hci0") -> list[dict[str, Any]]:
        """The filter of each discovery session."""
        return self._call("scans", adapter)

    def advertise(self, address: str, rssi: int | None, *,
                  manufacturer: dict[int, bytes] | None = None,
                  service: dict[int | str, bytes] | None = None, name: str | None = None,
                  random: bool = True, cached: bool = False) -> bool:
        """False if no adapter was scanning, unless it is to be `cached` without a scan.

        A service is a 16-bit number or a whole UUID. An unchanged RSSI is not signalled, so that
        repeated data has to be noticed on its own.
        """
        return self._call("advertise", address, rssi, _pairs(manufacturer), _pairs(service), name,
                          random, cached)

    def crowd(self, addresses: list[str]) -> None:
        """One empty advertisement from each."""
        self._call("crowd", addresses)

    def change_device(self, address: str, *invalidated: str, **changed: str | bool) -> None:
        self._call("change_device", address, invalidated, changed)

    def forget(self, address: str) -> None:
        """Removes a device, as BlueZ does with one that it has not heard for a while."""
        self._call("forget", address)

    def add_uart(self, address: str, *, in_reach: bool = True, uart: bool = True,
                 acknowledges: bool = True) -> "Peripheral":
        """Without `uart` it has no services; without `acknowledges`, only unacknowledged writes."""
        log = Path(self._folder.name, address)
        log.touch()
        self._set_peer(address, in_reach=in_reach, uart=uart, acknowledges=acknowledges,
                       refuses=None, log=str(log))
        return Peripheral(self, address, log)

    def _set_peer(self, address: str, **changes: object) -> None:
        self._peers.setdefault(address, {}).update(changes)
        self._call("set_peer", address, self._peers[address])

    def _call(self, name: str, *arguments: object) -> Any:
        if not self._daemon or self._is_frozen:
            raise RuntimeError(f"{name} needs a running bluetoothd")
        assert self._daemon.stdin and self._daemon.stdout
        print(json.dumps([name, arguments]), file=self._daemon.stdin, flush=True)
        answer = self._daemon.stdout.readline()
        if not answer:
            raise RuntimeError(f"the mock bluetoothd ended at {name}")
        return json.loads(answer)


class Peripheral:
    """A device with the Nordic UART service. It advertises while in reach and not connected."""

    def __init__(self, bluez: Bluez, address: str, log: Path) -> None:
        self._bluez, self.address, self._log = bluez, address, log

    def reach(self, in_reach: bool) -> None:
        self._bluez._set_peer(self.address, in_reach=in_reach)

    def refuse(self, action: str | None) -> None:
        """The action is "notify", "write" or None."""
        self._bluez._set_peer(self.address, refuses=action)

    def freeze_at_connection(self) -> None:
        """bluetoothd hangs at the next connection, before the services have been read."""
        self._bluez._call("set_peer", self.address,
                          {**self._bluez._peers[self.address], "freezes": True})

    def notify(self, data: bytes) -> bool:
        """False if nobody has subscribed."""
        return self._bluez._call("notify", self.address, data.hex())

    def connected(self) -> bool:
        return self._bluez._call("connected", self.address)

    def attempts(self) -> int:
        """The calls of Connect since bluetoothd started."""
        return self._bluez._call("count_attempts", self.address)

    def packets(self) -> list[bytes]:
        return [bytes.fromhex(line) for line in self._log.read_text().split("\n")[:-1]]

    def written(self) -> bytes:
        return b"".join(self.packets())
