"""A real log from the Channel raises its two SART alarms, replayed or live."""

import os
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run, select
from support.sentences import sart, wire

LOG = Path(os.environ["WATCHDECK_DATA"]) / "marine" / "ais-channel.nmea"
# A beacon of our own shows that the whole log has arrived.
LAST = "972000001"


class ChannelLog(Case):
    def check(self, records):
        alarms = select(records, "alert", priority="distress")
        self.assertEqual([(alarm["type"], alarm["state"]) for alarm in alarms],
                         [("sart", "active")] * 2)
        # marine/SOURCES.md names these lines as the beacons.
        lines = LOG.read_bytes().splitlines()[83:94]
        beacons = {record["mmsi"] for record in run("decode", "-", stdin=b"\n".join(lines))
                   .select("ais") if record["mmsi"].startswith("970")}
        self.assertEqual({alarm["subject"] for alarm in alarms}, beacons)

    def test_replayed(self):
        result = run("replay", LOG)
        self.assertEqual(result.code, 0)
        self.check(result.records)

    def test_sent_to_a_tcp_link(self):
        serve = self.serve()
        self.station.send(LOG.read_bytes() + wire("", sart(LAST, 0, 0)))
        serve.expect("alert", subject=LAST)
        serve.stop()
        self.check([record for record in serve.records if record.get("subject") != LAST])


if __name__ == "__main__":
    unittest.main()
