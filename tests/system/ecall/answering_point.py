"""A station with an `ecall-sip` link, and what a vehicle sends to it."""

import socket
from pathlib import Path

from support.case import Case
from support.station import Serve, Station, free_port, wait_until

# The worked example of EN 15722, version 3.
MSD = bytes.fromhex("0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010")
VIN = "ECALLEXAMPLE02020"
VIN_END_BIT = 139
AUTOMATIC = "urn:service:sos.ecall.automatic"
MSD_TYPE = "application/EmergencyCallData.eCall.MSD"


def msd_of(serial: int) -> bytes:
    """The example, with the last five digits of its VIN changed."""
    bits = "".join(f"{byte:08b}" for byte in MSD)
    digits = "".join(f"{int(digit):06b}" for digit in f"{serial:05}")
    bits = bits[:VIN_END_BIT - len(digits)] + digits + bits[VIN_END_BIT:]
    return int(bits, 2).to_bytes(len(MSD), "big")


def sip_port() -> int:
    """Free for both TCP and UDP."""
    while True:
        with socket.socket(type=socket.SOCK_DGRAM) as probe:
            try:
                probe.bind(("127.0.0.1", port := free_port()))
                return port
            except OSError:
                continue


def sip_station(folder: Path, link: str = "", settings: str = "") -> Station:
    port = sip_port()
    station = Station(folder, settings=settings, links=(
        f'[[link]]\nname = "112"\ntype = "ecall-sip"\nlisten = "127.0.0.1:{port}"\n{link}\n'))
    station.port = port
    return station


def await_listening(port: int) -> None:
    def is_listening() -> bool:
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    wait_until(is_listening, f"a listener at {port}")


class AnsweringPoint(Case):
    def open(self, link: str = "", settings: str = "", **more) -> Serve:
        self.station = sip_station(self.folder, link, settings)
        return self.reopen(**more)

    def reopen(self, **more) -> Serve:
        serve = self.serve(**more)
        await_listening(self.station.port)
        return serve

    def await_call(self, serve: Serve, session: int, call: int, **fields: object) -> dict:
        """The session, once its call at that index is as described."""
        def look() -> dict | None:
            latest = serve.select("ecall_session", session=session)[-1:]
            calls = latest[0].get("calls", []) if latest else []
            return latest[0] if len(calls) > call and fields.items() <= calls[call].items() else None

        return wait_until(look, lambda: f"{fields} in {serve.select('ecall_session')[-1:]}")
