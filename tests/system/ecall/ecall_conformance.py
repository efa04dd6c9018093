"""MSDs against the reference vectors, and dispatches against the schema of CAP 1.2."""

import json
import os
import subprocess
import sys
import unittest
from pathlib import Path
from xml.etree import ElementTree

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.case import Case
from support.cli import run

DATA = Path(os.environ["WATCHDECK_DATA"])
VECTORS = [json.loads(line) for line in (DATA / "ecall/vectors.jsonl").read_text().splitlines()]
AWKWARD = 'Fire & "Rescue" <West>, ]]> Køge'


class Conformance(Case):
    def test_every_vector_matches_and_is_detected(self) -> None:
        for vector in VECTORS:
            with self.subTest(vector["name"]):
                [record] = run("decode", "-", stdin=vector["hex"].encode()).records
                self.assertEqual(record["kind"], "msd")
                for key in vector.keys() - {"name", "origin", "checked_with"}:
                    self.assertEqual(record.get(key), vector[key], key)

    def test_every_dispatch_is_valid_cap(self) -> None:
        messages = [vector["hex"] for vector in VECTORS] + [VECTORS[2]["hex"][:20], "FF", ""]
        for number, digits in enumerate(messages):
            call = json.dumps({"event": "offered", "call": "a", "msd": digits})
            lines = [{"protocol": "ecall", "text": call},
                     {"command": "ecall_dispatch", "session": 1, "to": AWKWARD,
                      "note": AWKWARD + "\x01", "sender": AWKWARD}]
            incident = "".join(json.dumps({"t": "2026-03-14T03:00:00Z", **line}) + "\n"
                               for line in lines)
            [sent] = run("replay", "-", stdin=incident.encode()).select("ecall_dispatched")
            self.assertIn(AWKWARD, "".join(ElementTree.fromstring(sent["cap"]).itertext()))
            self.file(f"{number}.xml", sent["cap"])
        checked = subprocess.run(
            ["xmllint", "--nonet", "--noout", "--schema", DATA / "cap/CAP-v1.2.xsd",
             *self.folder.glob("*.xml")], capture_output=True, text=True, check=False)
        self.assertEqual(checked.stderr.count(" validates"), len(messages), checked.stderr)


if __name__ == "__main__":
    unittest.main()
