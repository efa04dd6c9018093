"""Stands in for bluetoothd. `bluez.py` starts it, and calls the methods of `Radio` by JSON lines.

It is built on python-dbusmock's objects. The bluez5 template of that package does not do, since it
has neither a discovery session for each client nor calls that stay unanswered.
"""

import json
import os
import signal
import sys

import dbus
import dbus.service
from dbus.mainloop.glib import DBusGMainLoop
from dbusmock.mockobject import OBJECT_MANAGER_IFACE, DBusMockObject, objects
from gi.repository import GLib

ADAPTER = "org.bluez.Adapter1"
MANAGER = "org.bluez.LEAdvertisingManager1"
DEVICE = "org.bluez.Device1"
SERVICE = "org.bluez.GattService1"
CHARACTERISTIC = "org.bluez.GattCharacteristic1"
DESCRIPTOR = "org.bluez.GattDescriptor1"
UART = "6e40000{}-b5a3-f393-e0a9-e50e24dcca9e"
SHORT_UUID = "0000{:04x}-0000-1000-8000-00805f9b34fb"


def error(name, text):
    return dbus.DBusException(text, name=f"org.bluez.Error.{name}")


def blobs(signature, pairs):
    return dbus.Dictionary({key: dbus.ByteArray(bytes.fromhex(data)) for key, data in pairs},
                           signature=signature)


def below(path):
    return [node for key, node in objects.items() if key.startswith(path + "/")]


class Node(DBusMockObject):
    """An object that announces its coming, its changes and its going."""

    def __init__(self, path, interface, **properties):
        super().__init__(objects["/"].bus_name, path, interface, properties, os.devnull)
        self.values = properties
        objects[path] = self
        objects["/"].object_manager_emit_added(path)

    def change(self, invalidated=(), **changed):
        self.values.update(changed)
        for name in invalidated:
            del self.values[name]
        self.EmitSignal(dbus.PROPERTIES_IFACE, "PropertiesChanged", "sa{sv}as",
                        [self.interface, changed, list(invalidated)])

    def remove(self):
        for node in [*reversed(below(self.path)), self]:
            self.RemoveObject(node.path)
            objects["/"].EmitSignal(OBJECT_MANAGER_IFACE, "InterfacesRemoved", "oas",
                                    [node.path, [node.interface]])


class Adapter(Node):
    def __init__(self, name, powered):
        super().__init__(f"/org/bluez/{name}", ADAPTER, Address=f"00:1A:7D:00:00:0{name[-1]}",
                         Name=name, Alias=name, Powered=powered, Discovering=False)
        self.sessions = set()
        self.filters = {}
        self.refuses_discovery = False
        self.advertisements = {}
        self.refuses_advertising = False

    def devices(self):
        return [node for node in below(self.path) if isinstance(node, Device)]

    def require_power(self):
        if not self.values["Powered"]:
            raise error("NotReady", "Resource Not Ready")

    def keep_sessions(self, sessions):
        self.sessions = sessions
        if self.values["Discovering"] != bool(sessions):
            self.change(Discovering=bool(sessions))
            for device in self.devices():
                if not sessions and "RSSI" in device.values:
                    device.change(invalidated=["RSSI"])

    def wants_duplicates(self):
        return any(self.filters.get(client, {}).get("DuplicateData") for client in self.sessions)

    @dbus.service.method(MANAGER, in_signature="oa{sv}", sender_keyword="client",
                         async_callbacks=("done", "failed"))
    def RegisterAdvertisement(self, path, _options, client, done, failed):
        """As bluetoothd does, it reads the object once, before it answers. It has room for one."""
        self.require_power()
        if self.advertisements or self.refuses_advertising:
            raise error("NotPermitted", "Maximum advertisements reached")

        def take(properties):
            data = properties["ManufacturerData"]
            size = sum(4 + len(value) for value in data.values())
            if properties["Type"] != "broadcast" or data.signature != "qv" or size > 28:
                failed(error("Failed", "Failed to parse advertisement."))
                return
            self.advertisements[client, path] = [(int(key), bytes(value).hex())
                                                 for key, value in data.items()]
            done()

        self.connection.call_async(client, path, dbus.PROPERTIES_IFACE, "GetAll", "s",
                                   ["org.bluez.LEAdvertisement1"], take, failed)

    @dbus.service.method(MANAGER, in_signature="o", sender_keyword="client")
    def UnregisterAdvertisement(self, path, client):
        if not self.advertisements.pop((client, path), None):
            raise error("DoesNotExist", "Does Not Exist")

    @dbus.service.method(ADAPTER, in_signature="a{sv}", sender_keyword="client")
    def SetDiscoveryFilter(self, chosen, client):
        self.require_power()
        self.filters[client] = chosen

    @dbus.service.method(ADAPTER, sender_keyword="client")
    def StartDiscovery(self, client):
        self.require_power()
        if client in self.sessions or self.refuses_discovery:
            raise error("InProgress", "Operation already in progress")
        self.keep_sessions(self.sessions | {client})

    @dbus.service.method(ADAPTER, sender_keyword="client")
    def StopDiscovery(self, client):
        self.require_power()
        if client not in self.sessions:
            raise error("Failed", "No discovery started")
        self.keep_sessions(self.sessions - {client})


class Device(Node):
    def __init__(self, radio, adapter, address, **properties):
        super().__init__(self.path_of(adapter, address), DEVICE, Address=address, Alias=address,
                         Adapter=dbus.ObjectPath(adapter.path), Connected=False,
                         ServicesResolved=False, UUIDs=dbus.Array(signature="s"), **properties)
        self.radio, self.address = radio, address
        self.caller = None
        self.notifier = None

    @staticmethod
    def path_of(adapter, address):
        return f"{adapter.path}/dev_{address.replace(':', '_')}"

    @dbus.service.method(DEVICE, async_callbacks=("done", "failed"))
    def Connect(self, done, failed):
        """The answer waits until the peer is in reach."""
        if self.caller:
            raise error("Failed", "Operation already in progress")
        self.radio.attempts[self.address] = self.radio.attempts.get(self.address, 0) + 1
        self.caller = done, failed
        self.follow_reach()

    @dbus.service.method(DEVICE)
    def Disconnect(self):
        if self.caller:
            self.caller[1](error("Failed", "br-connection-canceled"))
            self.caller = None
        if self.values["Connected"]:
            self.change(ServicesResolved=False, Connected=False)
            self.notifier = None
            for node in below(self.path):
                if node.interface == SERVICE:
                    node.remove()

    def follow_reach(self):
        peer = self.radio.peers.get(self.address, {})
        if not peer.get("in_reach"):
            if self.values["Connected"]:
                self.Disconnect()
        elif self.caller:
            self.change(Connected=True)
            self.caller[0]()
            self.caller = None
            if peer["uart"] and not below(self.path):
                self.add_uart(peer)
            self.change(ServicesResolved=True)
            if peer.pop("freezes", False):
                self.connection.flush()
                os.kill(os.getpid(), signal.SIGSTOP)

    def add_uart(self, peer):
        service = Node(f"{self.path}/service0010", SERVICE, UUID=UART.format(1), Primary=True)
        flags = ["write-without-response"] + ["write"] * peer["acknowledges"]
        Characteristic(self, f"{service.path}/char0011", UART.format(2), flags)
        source = Characteristic(self, f"{service.path}/char0013", UART.format(3), ["notify"])
        Node(f"{source.path}/desc0015", DESCRIPTOR, UUID=SHORT_UUID.format(0x2902))


class Characteristic(Node):
    def __init__(self, device, path, uuid, flags):
        super().__init__(path, CHARACTERISTIC, UUID=uuid, Flags=dbus.Array(flags, signature="s"))
        self.device = device

    def permit(self, action, flag):
        peer = self.device.radio.peers[self.device.address]
        if peer["refuses"] == action or flag not in self.values["Flags"]:
            raise error("NotPermitted", "Not permitted")
        return peer

    @dbus.service.method(CHARACTERISTIC)
    def StartNotify(self):
        self.permit("notify", "notify")
        self.device.notifier = self

    @dbus.service.method(CHARACTERISTIC, in_signature="aya{sv}")
    def WriteValue(self, value, options):
        flag = "write-without-response" if options.get("type") == "command" else "write"
        with open(self.permit("write", flag)["log"], "a", encoding="ascii") as log:
            print(bytes(value).hex(), file=log)


class Radio:
    """What a test can make happen."""

    def __init__(self):
        self.adapters = {}
        self.peers = {}
        self.attempts = {}
        self.apart = set()

    def devices(self, address):
        return [device for adapter in self.adapters.values() for device in adapter.devices()
                if device.address == address]

    def add_adapter(self, name, powered):
        self.adapters[name] = Adapter(name, powered)

    def remove_adapter(self, name):
        self.adapters.pop(name).remove()

    def power(self, name, on):
        adapter = self.adapters[name]
        if not on:
            adapter.filters.clear()
            adapter.advertisements.clear()
            adapter.keep_sessions(set())
            for device in adapter.devices():
                device.Disconnect()
        adapter.change(Powered=on)

    def stop_discovery(self, name, another_scans):
        self.adapters[name].filters.clear()
        self.adapters[name].keep_sessions({"another"} if another_scans else set())

    def refuse_discovery(self, name, refuse):
        self.adapters[name].refuses_discovery = refuse

    def scans(self, name):
        adapter = self.adapters[name]
        return [{key: bool(value) if isinstance(value, dbus.Boolean) else value
                 for key, value in adapter.filters.get(client, {}).items()}
                for client in adapter.sessions]

    def client_left(self, client, _old_owner, new_owner):
        if not new_owner:
            for adapter in self.adapters.values():
                adapter.keep_sessions(adapter.sessions - {client})
                adapter.advertisements = {key: data for key, data in adapter.advertisements.items()
                                          if key[0] != client}

    def refuse_advertising(self, name, refuse):
        self.adapters[name].refuses_advertising = refuse

    def part(self, first, second):
        self.apart.add(frozenset((first, second)))

    def broadcast(self):
        """Each adapter hears what the others advertise."""
        for name, adapter in self.adapters.items():
            deaf = [other for other in self.adapters
                    if other == name or frozenset((name, other)) in self.apart]
            for data in adapter.advertisements.values():
                self.advertise(adapter.values["Address"], -70, data, deaf=deaf)
        return True

    def advertise(self, address, rssi, manufacturer=(), service=(), name=None, random=True,
                  cached=False, deaf=()):
        fresh = {} if rssi is None else {"RSSI": dbus.Int16(rssi)}
        if manufacturer:
            fresh["ManufacturerData"] = blobs("qv", manufacturer)
        if service:
            fresh["ServiceData"] = blobs("sv", [
                (SHORT_UUID.format(uuid) if isinstance(uuid, int) else uuid, data)
                for uuid, data in service])
        if name is not None:
            fresh["Name"] = name
        hearing = [each for key, each in self.adapters.items()
                   if key not in deaf and (cached or each.sessions)]
        for adapter in hearing:
            device = objects.get(Device.path_of(adapter, address))
            if not device:
                Device(self, adapter, address, AddressType="random" if random else "public", **fresh)
            elif changed := {key: value for key, value in fresh.items()
                             if value != device.values.get(key)
                             or (key.endswith("Data") and adapter.wants_duplicates())}:
                device.change(**changed)
        return bool(hearing)

    def crowd(self, addresses):
        for address in addresses:
            self.advertise(address, -90)

    def change_device(self, address, invalidated, changed):
        for device in self.devices(address):
            device.change(invalidated, **changed)

    def forget(self, address):
        for device in self.devices(address):
            device.remove()

    def set_peer(self, address, peer):
        self.peers[address] = peer
        for device in self.devices(address):
            device.follow_reach()

    def announce_peers(self):
        for address, peer in self.peers.items():
            if peer["in_reach"] and not self.connected(address):
                self.advertise(address, -60)
        return True

    def connected(self, address):
        return any(device.values["Connected"] for device in self.devices(address))

    def count_attempts(self, address):
        return self.attempts.get(address, 0)

    def notify(self, address, data):
        notifiers = [device.notifier for device in self.devices(address) if device.notifier]
        for notifier in notifiers:
            notifier.change(Value=dbus.ByteArray(bytes.fromhex(data)))
        return bool(notifiers)


def main():
    DBusGMainLoop(set_as_default=True)
    bus = dbus.bus.BusConnection(sys.argv[1])
    loop = GLib.MainLoop()
    radio = Radio()
    objects["/"] = DBusMockObject(bus, "/", "org.bluez.Mock", {}, os.devnull, True)

    def obey(*_):
        line = sys.stdin.readline()
        if not line:
            loop.quit()
            return False
        name, arguments = json.loads(line)
        try:
            if name == "appear":
                result = bus.request_name("org.bluez")
            else:
                result = getattr(radio, name)(*arguments)
        except Exception:
            # The test must not be left waiting for the answer.
            loop.quit()
            raise
        bus.flush()
        print(json.dumps(result), flush=True)
        return True

    bus.add_signal_receiver(radio.client_left, "NameOwnerChanged", dbus.BUS_DAEMON_IFACE)
    GLib.io_add_watch(sys.stdin, GLib.PRIORITY_DEFAULT, GLib.IO_IN | GLib.IO_HUP, obey)
    GLib.timeout_add(100, radio.announce_peers)
    GLib.timeout_add(100, radio.broadcast)
    loop.run()


if __name__ == "__main__":
    main()
