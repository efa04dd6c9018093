"""`decode` for the formats sbd and base-unit."""

import json
import os
import unittest
from pathlib import Path

from directip import CONFIRMED, element, mo
from units import IMEI, MOB, PANIC, REPORT, START, Case, run, text

SAMPLES = Path(os.environ.get("WATCHDECK_DATA", "absent")) / "iridium"
LOCATION = element(3, bytes.fromhex("022B7A26AC8DC400000002"))


class Sbd(Case):
    @unittest.skipUnless(SAMPLES.is_dir(), "the recorded messages are not here")
    def test_recorded_messages(self):
        for want in map(json.loads, (SAMPLES / "expected.jsonl").read_text().splitlines()):
            path = SAMPLES / want.pop("file")
            want.update(message=want["kind"], kind="sbd")
            for options in ((), ("--format", "sbd")):
                (got,) = run("decode", *options, path).records
                for key, value in want.items():
                    with self.subTest(file=path.name, key=key):
                        self.assertAlmostEqual(got.get(key), value, delta=1e-6)

    def test_messages_in_a_row_with_an_unknown_element(self):
        stream = mo(IMEI, b"\r\n\x00", 2**32 - 1, more=element(0x77, b"?") + LOCATION) + CONFIRMED
        first, second = run("decode", "-", stdin=stream).records
        self.assertEqual((first["cdr"], first["payload_hex"], first["cep_km"]),
                         (2**32 - 1, "0d0a00", 2))
        self.assertAlmostEqual(first["lat"], -43.521167, 6)
        self.assertEqual((second["message"], second["status"]), ("mo-confirmation", 1))

    def test_a_bad_location_costs_no_payload(self):
        (got,) = run("decode", "-", stdin=mo(IMEI, b"a", 1, more=element(3, b"\xff" * 11))).records
        self.assertEqual((got["payload_hex"], "lat" in got), ("61", False))

    def test_each_cut_and_fault_is_an_error_record(self):
        whole = mo(IMEI, b"abc", 1)
        faults = [element(1, whole[3:cut]) for cut in range(3, len(whole)) if cut != 34]
        faults += [mo("30023401000000x", b"a", 1), element(1, whole[3:] + whole[3:])]
        result = run("decode", "--format", "sbd", "-", stdin=b"".join(faults) + whole + whole[:9])
        self.assertEqual([record["kind"] for record in result.records],
                         ["error"] * len(faults) + ["sbd", "error"])
        self.assertEqual(result.code, 0)

    def test_other_input_is_refused(self):
        self.assert_refused(run("decode", "--format", "sbd", "-", stdin=b"hi\n"), 1, "not DirectIP")
        self.assert_refused(run("decode", "--format", "sbd", "-"), 1, "empty")


class BaseUnit(Case):
    def test_is_detected_and_each_message_is_judged_alone(self):
        lines = ["# log", START.hex(), (REPORT + MOB).hex(" "), "", text("POB 4").hex(),
                 PANIC[:5].hex(), "hello"]
        start, report, mob, words, short, noise = run(
            "decode", "-", stdin="\r\n".join(lines).encode()).records
        self.assertEqual((start["kind"], start["message"], start["speed_kmh"], start["course_deg"]),
                         ("base_unit", "start", 12, 185))
        self.assertAlmostEqual(start["lat"], 50 + 21.5 / 60, 6)
        self.assertAlmostEqual(start["lon"], -4 - 8.25 / 60, 6)
        self.assertEqual((report["sequence"], mob["device"], words["text"]), (0, 3, "POB 4"))
        self.assertEqual((short["kind"], short["line"], short["distress"]), ("error", 6, "panic"))
        self.assertIn("hexadecimal", noise["reason"])


if __name__ == "__main__":
    unittest.main()
