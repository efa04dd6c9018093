"""AIS sentences made from ITU-R M.1371 and IEC 61162-1, with no help from the code under test."""

from functools import reduce
from operator import xor

SART = "970010001"
STATUS_ACTIVE = 14
STATUS_TEST = 15


def sentence(body: str, start: str = "!") -> str:
    return f"{start}{body}*{reduce(xor, body.encode()):02X}"


def _vdm(*fields: tuple[int, int]) -> str:
    """One sentence from (value, width in bits) pairs."""
    bits = count = 0
    for value, width in fields:
        bits = bits << width | value & (1 << width) - 1
        count += width
    fill = -count % 6
    bits <<= fill
    sixes = [bits >> at & 63 for at in range(count + fill - 6, -1, -6)]
    payload = bytes(six + (48 if six < 40 else 56) for six in sixes).decode()
    return sentence(f"AIVDM,1,1,,A,{payload},{fill}")


def position(mmsi: str | int, lat: float = 50.1, lon: float = -4.2, *, status: int = 0,
             speed_kn: float = 0, course_deg: float = 0, heading_deg: int = 511) -> str:
    """Message 1."""
    return _vdm((1, 6), (0, 2), (int(mmsi), 30), (status, 4), (-128, 8), (round(speed_kn * 10), 10),
                (0, 1), (round(lon * 600_000), 28), (round(lat * 600_000), 27),
                (round(course_deg * 10), 12), (heading_deg, 9), (60, 6), (0, 25))


def safety_text(mmsi: str | int, text: str) -> str:
    """Message 14."""
    return _vdm((14, 6), (0, 2), (int(mmsi), 30), (0, 2), *((ord(c) & 63, 6) for c in text))


def sart(mmsi: str | int = SART, lat: float = 50.1, lon: float = -4.2) -> str:
    return position(mmsi, lat, lon, status=STATUS_ACTIVE)


def wire(*sentences: str) -> bytes:
    return "".join(line + "\r\n" for line in sentences).encode()


def traffic(vessels: int) -> bytes:
    """One report from each of so many vessels, spread over the Bay of Biscay."""
    return wire(*(position(232_000_000 + n, 44 + n % 307 / 100, -9 + n % 4999 / 1000,
                           speed_kn=5 + n % 150 / 10, course_deg=n % 360, heading_deg=n % 360)
                  for n in range(vessels)))
