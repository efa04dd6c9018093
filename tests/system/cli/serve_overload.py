"""Too much input, or a reader who does not keep up, costs no alarm."""

import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.sentences import SART, position, sart, traffic, wire
from support.station import wait_until


class TooMuchInput(Case):
    def test_an_endless_line(self):
        serve = self.serve()
        with self.station.connect() as link:
            link.sendall(b"x" * 8_000_000)
            self.assertIn("longer than", serve.expect("alert", type="link_trouble")["text"])
            serve.expect_message("ais")
            link.sendall(sart().encode() + b"x" * 10_000)
            serve.expect("alert", type="sart", subject=SART)

    def test_a_flood_is_thinned_with_a_count_and_distress_is_not(self):
        serve = self.serve()
        burst = traffic(1000) * 50
        sent = []
        with self.station.connect() as link:
            def flood():
                sent.append(str(970020000 + len(sent)))
                link.sendall(burst + wire(sart(sent[-1])))
                return serve.select("alert", type="overload")

            (overload,) = wait_until(flood, "an overload")
            flood()
        self.assertRegex(overload["text"], r"^\d+ routine lines were dropped")
        serve.expect("alert", subject=sent[-1])
        self.assertEqual([alert["subject"] for alert in serve.select("alert", type="sart")], sent)
        self.assertEqual(serve.stop(), 0)


class SlowReader(Case):
    def serve_unread(self, reports):
        """Its output is left unread until so many positions are in the journal."""
        serve = self.serve("--positions", reading=False)
        last = position(233000001).encode()
        self.station.send(traffic(1000) * (reports // 1000) + last)
        wait_until(lambda: last in run("journal", self.station.journal, "--inputs").output,
                   "the traffic to be stored")
        return serve

    def test_a_stalled_one_holds_up_neither_journal_nor_commands_nor_the_stop(self):
        serve = self.serve_unread(2000)
        self.station.send(wire(sart()))
        self.await_stored("alert", subject=SART)
        serve.command("acknowledge", alert=1)
        self.await_stored("alert", state="acknowledged")
        self.assertEqual(serve.stop(), 0)
        self.await_stored("stopped")

    def test_one_who_falls_behind_misses_only_routine_lines_and_is_told(self):
        serve = self.serve_unread(40_000)
        self.station.send(wire(sart()))
        self.await_stored("alert", subject=SART)
        serve.read()
        serve.expect("alert", subject=SART)
        serve.stop()
        skipped = [record["lines"] for record in serve.select("skipped")]
        stored = run("journal", self.station.journal, "--positions").output.count(b"\n")
        self.assertGreater(sum(skipped), 0)
        self.assertEqual(len(serve.records) - len(skipped) + sum(skipped), stored)

    def test_one_who_goes_away_is_reported_and_the_watch_goes_on(self):
        serve = self.serve(reading=False)
        serve.stdout.close()
        self.station.send(wire(sart()))
        self.await_stored("alert", subject=SART)
        serve.expect_message("cannot write the output")
        self.assertEqual(serve.stop(), 0)


if __name__ == "__main__":
    unittest.main()
