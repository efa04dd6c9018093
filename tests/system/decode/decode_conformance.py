"""`decode` against what gpsd made of the real logs (marine/SOURCES.md gives the raw units)."""

import gzip
import json
import math
import os
import subprocess
import unittest
from datetime import datetime
from pathlib import Path
from typing import Any

CLI = Path(os.environ["WATCHDECK_BUILD"]) / "bin" / "watchdeck-cli"
MARINE = Path(os.environ["WATCHDECK_DATA"]) / "marine"

Record = dict[str, Any]

# Our name for each raw field: taken as it is, left out when zero or empty, or an MMSI.
AS_IS = {
    "type": "type", "status": "status", "channel_a": "channel_a", "channel_b": "channel_b",
    "txrx": "tx_rx_mode", "zonesize": "zone_size", "stationtype": "station_type",
    "interval": "interval_code", "quiet": "quiet_min",
}
UNLESS_ZERO = {
    "own": "own", "repeat": "repeat", "accuracy": "accurate", "raim": "raim", "epfd": "epfd",
    "maneuver": "manoeuvre", "cs": "carrier_sense", "imo": "imo", "callsign": "call_sign",
    "shipname": "name", "name": "name", "shiptype": "ship_type", "aid_type": "aid_type",
    "destination": "destination", "text": "text", "off_position": "off_position",
    "virtual_aid": "virtual_aid",
}
IDENTITIES = {
    "mmsi1": "mmsi1", "mmsi2": "mmsi2", "mmsi3": "mmsi3", "mmsi4": "mmsi4", "dest1": "mmsi1",
    "dest2": "mmsi2", "mothership_mmsi": "mother_ship",
}
SLOT_NAMES = {"number": "slots{}", "timeout": "timeout{}_min", "offset": "offset{}",
              "increment": "increment{}", "type": "type{}"}
FIELD_ENDS = {7: {"mmsi3": 134}, 20: {"offset2": 82, "offset3": 112, "offset4": 142}}
SIDES = ("to_bow", "to_stern", "to_port", "to_starboard")
ALWAYS_CHECKED = ("lat", "lon", "speed_kn", "course_deg", "heading_deg", "status", "name", "text")


def motion(raw: Record) -> Record:
    kind = raw["type"]
    want: Record = {}
    per_degree = 600 if kind in (17, 22, 23, 27) else 600_000
    for corner in ("", "ne_", "sw_"):
        if corner + "lat" in raw:
            lat, lon = raw[corner + "lat"] / per_degree, raw[corner + "lon"] / per_degree
            lat_known, lon_known = abs(lat) <= 90, abs(lon) <= 180
            if not corner:
                lat_known = lon_known = lat_known and lon_known
            want[corner + "lat"] = lat if lat_known else None
            want[corner + "lon"] = lon if lon_known else None
    scales = {
        "speed": ("speed_kn", 1 if kind in (9, 27) else 10, 63 if kind == 27 else 1023),
        "course": ("course_deg", 1, 360) if kind == 27 else ("course_deg", 10, 3600),
        "heading": ("heading_deg", 1, 360),
        "alt": ("altitude_m", 1, 4095),
        "second": ("second", 1, 60),
    }
    for key, (name, scale, limit) in scales.items():
        if key in raw:
            want[name] = raw[key] / scale if raw[key] < limit else None
    turn = raw.get("turn", -128)
    rate = round(math.copysign((turn / 4.733) ** 2, turn), 2)
    want["turn_deg_per_min"] = rate if abs(turn) < 127 else None
    want["turn_direction"] = turn // 127 if abs(turn) == 127 else None
    return want


def times(raw: Record) -> Record:
    want: Record = {}
    if "timestamp" in raw:
        try:
            datetime.strptime(raw["timestamp"], "%Y-%m-%dT%H:%M:%SZ")
            want["time"] = raw["timestamp"]
        except ValueError:
            want["time"] = None
    if "eta" in raw:
        month, day, hour, minute = (int(raw["eta"][at : at + 2]) for at in (0, 3, 6, 9))
        eta = raw["eta"][: 11 if hour < 24 and minute < 60 else 5].replace("T", " ")
        want["eta"] = eta if 1 <= month <= 12 and day else None
    return want


def binary(raw: Record) -> Record:
    want = {key: raw[key] for key in ("dac", "fid") if key in raw}
    if raw.get("structured"):
        want["dac"], want["fid"] = divmod(raw["app_id"], 64)
    if "dest_mmsi" in raw:
        want["addressee"] = f"{raw['dest_mmsi']:09}" if raw.get("addressed", True) else None
    if "data" in raw:
        bits, digits = raw["data"].split(":")
        want["data_bits"] = int(bits)
        # gpsd fills the last byte with whatever follows the data, and we with zeros.
        spare = len(digits) * 4 - int(bits)
        want["data_hex"] = f"{int(digits, 16) >> spare << spare:0{len(digits)}x}" if digits else None
    return want


def expected_fields(raw: Record) -> Record:
    """The fields that we must print for a raw record. None is a field that must be left out."""
    kind = raw["type"]
    want = dict.fromkeys(ALWAYS_CHECKED) | {"mmsi": f"{raw['mmsi']:09}"} | binary(raw)
    if kind in (6, 8):  # Their other fields are gpsd's reading of the application's data.
        raw = {key: raw[key] for key in ("type", "repeat", "own") if key in raw}
    want |= motion(raw) | times(raw)
    want |= {name: raw[key] for key, name in AS_IS.items() if key in raw}
    want |= {name: raw[key] or None for key, name in UNLESS_ZERO.items() if key in raw}
    want |= {name: f"{raw[key]:09}" if raw[key] else None
             for key, name in IDENTITIES.items() if key in raw}
    want |= {f"{side}_m": raw[side] if any(raw[each] for each in SIDES) else None
             for side in SIDES if side in raw}
    for key, value in raw.items():
        stem = key.rstrip("1234_")
        if stem in SLOT_NAMES and stem != key and value:
            want[SLOT_NAMES[stem].format(key[len(stem) :])] = value
    if "draught" in raw:
        want["draught_m"] = raw["draught"] / 10 or None
    if kind == 23:
        want["for_ship_type"] = want.pop("ship_type") or 0
    if kind == 24:
        want["part"] = raw.get("part", "B")
        if want["part"] == "B":
            want["name"] = None  # gpsd repeats the name from part A.
            want["vendor"] = raw["vendorid"][:3].rstrip() or None
    return want


def fields_past_the_end(raw: Record, line: bytes) -> list[str]:
    """gpsd gives a value to a field that the message ends inside. We leave it out."""
    ends = FIELD_ENDS.get(raw["type"])
    if not ends:
        return []
    payload, fill = line.split(b"*")[0].split(b",")[-2:]
    return [name for name, end in ends.items() if end > len(payload) * 6 - int(fill)]


def agrees(got: Any, want: Any) -> bool:
    if isinstance(want, float) and got is not None:
        return abs(got - want) < 1e-7
    return bool(got == want)


class Conformance(unittest.TestCase):
    def check(self, name: str, record_count: int) -> None:
        output = subprocess.run([CLI, "decode", MARINE / f"{name}.nmea"], check=True,
                                capture_output=True).stdout
        ours = {record["line"]: record for record in map(json.loads, output.splitlines())
                if record["kind"] == "ais"}
        path = next(MARINE.glob(f"{name}.expected.*"))
        text = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        expected = [json.loads(line) for line in text.splitlines()]
        self.assertEqual(len(expected), record_count)

        lines = (MARINE / f"{name}.nmea").read_bytes().split(b"\n")
        differences = []
        for raw in expected:
            got = ours.get(raw["line"], {})
            fields = expected_fields(raw)
            fields |= dict.fromkeys(fields_past_the_end(raw, lines[raw["line"] - 1]))
            differences += [
                f"line {raw['line']} type {raw['type']} {key}: {got.get(key)!r}, not {want!r}"
                for key, want in fields.items() if not agrees(got.get(key), want)
            ]
        self.assertFalse(differences[:20], f"{len(differences)} fields differ")

    def test_all_types(self) -> None:
        self.check("ais-all-types", 100)

    def test_australia(self) -> None:
        self.check("ais-australia", 33971)

    def test_beacons(self) -> None:
        self.check("ais-beacons", 20)

    def test_channel(self) -> None:
        self.check("ais-channel", 17763)

    def test_hakefjord(self) -> None:
        self.check("ais-hakefjord", 3956)

    def test_sar_aircraft(self) -> None:
        self.check("ais-sar-aircraft", 12751)

    def test_tag_blocks(self) -> None:
        self.check("ais-tagblocks", 881)


if __name__ == "__main__":
    unittest.main()
