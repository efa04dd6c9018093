"""The contract of `decode`, on sentences made here."""

import gzip
import json
import subprocess
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import program, run
from support.sentences import position, safety_text, sentence, wire

SHIP = position("002320001", -33.5, 151.25, speed_kn=12.3, course_deg=45.6, heading_deg=44)


class Decode(Case):
    def test_prints_the_named_fields(self):
        result = run("decode", self.file("log", wire(SHIP, safety_text(970010001, "SART TEST"))))
        ship, text = result.records
        want = {"kind": "ais", "type": 1, "mmsi": "002320001", "lat": -33.5, "lon": 151.25,
                "speed_kn": 12.3, "course_deg": 45.6, "heading_deg": 44, "status": 0}
        self.assertEqual({key: ship.get(key) for key in want}, want)
        self.assertEqual((text["type"], text["text"]), (14, "SART TEST"))
        self.assertEqual((result.code, result.messages), (0, ""))

    def test_leaves_out_what_is_not_available(self):
        blank = position(232000001, 91, 181, speed_kn=102.3, course_deg=360)
        (record,) = run("decode", "-", stdin=wire(blank)).records
        self.assertFalse({"lat", "lon", "speed_kn", "course_deg", "heading_deg"} & record.keys())

    def test_goes_on_after_a_bad_record(self):
        result = run("decode", "-", stdin=wire(SHIP, SHIP.replace(",A,", ",B,"), SHIP))
        self.assertEqual([(record["kind"], record["line"]) for record in result.records],
                         [("ais", 1), ("error", 2), ("ais", 3)])
        self.assertIn("checksum", result.records[1]["reason"])
        self.assertEqual(result.code, 0)

    def test_goes_on_after_an_endless_line(self):
        result = run("decode", "-", stdin=wire(SHIP, "x" * 3_000_000, SHIP))
        self.assertIn("longer than", result.select("error", line=2)[0]["reason"])
        self.assertEqual(len(result.select("ais")), 2)

    def test_joins_parts_and_reports_one_that_stays_alone(self):
        payload = SHIP.split(",")[5]
        first = sentence(f"AIVDM,2,1,3,A,{payload[:14]},0")
        second = sentence(f"AIVDM,2,2,3,A,{payload[14:]},0")
        result = run("decode", "-", stdin=wire(first, second, first))
        self.assertEqual([record["lon"] for record in result.select("ais")], [151.25])
        self.assertEqual([record["line"] for record in result.select("error")], [3])

    def test_reads_each_encoding_alike(self):
        log = wire(SHIP, SHIP)
        want = run("decode", "-", stdin=log).output
        self.assertEqual(want.count(b"\n"), 2)
        for form in (gzip.compress(log), log.decode().encode("utf-16"), b"\xef\xbb\xbf" + log,
                     log.replace(b"\n", b""), log.rstrip()):
            with self.subTest(form=form[:4]):
                self.assertEqual(run("decode", "--format", "nmea", "-", stdin=form).output, want)

    def test_reads_the_other_files_when_one_is_missing(self):
        log = self.file("log", wire(SHIP))
        result = run("decode", log, self.folder / "absent", log)
        self.assertEqual((result.code, len(result.select("ais", file=str(log)))), (1, 2))
        self.assertIn("absent", result.messages)

    def test_does_not_keep_a_pipe_waiting(self):
        with subprocess.Popen([program(), "decode", "-"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as process:
            process.stdin.write(wire(SHIP))
            process.stdin.flush()
            self.assertEqual(json.loads(process.stdout.readline())["mmsi"], "002320001")

    def test_says_why_an_input_cannot_be_used(self):
        for content, words in ((b"", "empty"), (b"Dear Sir\n", "--format"),
                               (bytes(range(256)), "binary")):
            with self.subTest(words):
                self.assert_refused(run("decode", "-", stdin=content), 1, words)
        self.assert_refused(run("decode", self.folder), 1, "directory")

    def test_wrong_calls_exit_2(self):
        for call in ((), ("decode",), ("decode", "--format", "morse", "-"), ("decant", "-")):
            with self.subTest(call):
                self.assert_refused(run(*call), 2)


if __name__ == "__main__":
    unittest.main()
