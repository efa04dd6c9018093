"""`watchdeck-cli bearing`, and the same packets on a link."""

import cmath
import json
import math
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.station import Station, free_port

RING = [[0.06 * math.sin(k * math.pi / 4), 0.06 * math.cos(k * math.pi / 4), 0] for k in range(8)]
ARRAY = json.dumps({"kind": "array", "frequency_hz": 2.44e9, "elements_m": RING})


def packet(bearing):
    east, north = math.sin(math.radians(bearing)), math.cos(math.radians(bearing))
    samples = []
    for time, element in [(t, 0) for t in range(8)] + [(7 + 2 * n, n % 8) for n in range(1, 40)]:
        x, y, _ = RING[element]
        value = cmath.exp(2j * math.pi * ((x * east + y * north) / 0.12287 + 0.271 * time))
        samples.append([time, element, value.real, value.imag])
    return json.dumps({"kind": "packet", "beacon": "2", "samples": samples})


class Bearing(Case):
    def test_a_bad_record_is_named_and_the_rest_go_on(self):
        lines = [packet(1), ARRAY, packet(41.5), "{", "",
                 '{"kind":"packet","beacon":"2","samples":[[0,8,1,0]]}', packet(300)]
        result = run("bearing", "-", stdin=("\ufeff" + "\r\n".join(lines)).encode())
        self.assertEqual(result.code, 0)
        self.assertEqual([error["line"] for error in result.select("error")], [1, 4, 6])
        found = result.select("bearing", beacon="2")
        self.assertEqual([round(each["bearing_deg"] * 2) / 2 for each in found], [41.5, 300])
        self.assertAlmostEqual(found[0]["offset_hz"], 21_000, delta=100)

    def test_a_file_with_no_array_is_unusable(self):
        result = run("bearing", self.file("log.txt", "hello\n"))
        self.assertEqual(result.code, 1)
        self.assertIn("no usable array", result.messages)

    def test_packets_on_a_link_become_true_bearings(self):
        port = free_port()
        self.station = Station(
            self.folder, links=f'[[link]]\nprotocol = "homing"\nlisten = "{port}"\n',
            settings='[homing]\nposition = "50 18.0N 4 12.0W"\nheading_deg = 100\n'
                     '[[homing.beacon]]\nid = "0a0b0c0d"\ntag = "2"')
        self.station.port = port
        serve = self.serve("--positions")
        self.station.send(f"{ARRAY}\n{packet(300)}\n".encode())
        clue = serve.expect("homing_clue", subject="0A0B0C0D")
        self.assertAlmostEqual(clue["bearing"]["bearing_deg"], 40, delta=0.5)


if __name__ == "__main__":
    unittest.main()
