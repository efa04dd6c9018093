"""What the journal of a live watch keeps, and gives back."""

import contextlib
import itertools
import random
import sys
import threading
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.sentences import SART, position, sart, traffic, wire
from support.station import Station, wait_until


class Journal(Case):
    def replayed(self, *options):
        inputs = run("journal", self.station.journal, "--inputs")
        self.assertEqual((inputs.code, inputs.messages), (0, ""))
        return run("replay", "-", "--config", self.station.config, *options, stdin=inputs.output)

    def test_its_inputs_replay_to_the_facts_of_the_live_run(self):
        serve = self.serve("--positions")
        self.station.send(traffic(300) + wire(position(233000001)))
        serve.expect("position", mmsi="233000001")
        self.raise_sart(serve)
        serve.command("acknowledge", alert=1)
        serve.command("note", text='Said "thank you" in Français')
        serve.expect("note")
        serve.stop()

        live = [{key: value for key, value in record.items() if key != "saved"}
                for record in serve.records]
        self.assertEqual(self.replayed("--positions").records, live)
        self.assertEqual(run("journal", self.station.journal, "--positions").records, live)
        self.assertEqual(run("journal", self.station.journal).records, self.replayed().records)

    def test_a_replay_includes_what_a_timer_did_just_before_a_crash(self):
        self.station = Station(self.folder, settings="[alerts]\nescalate_after_s = 1")
        serve = self.serve()
        self.raise_sart(serve)
        escalation = self.await_stored("alert_escalated")
        serve.kill()
        self.serve().stop()
        self.assertEqual(self.replayed().select("alert_escalated"), [escalation])
        self.assertEqual(self.replayed().select("error"), [])

    def test_each_state_comes_back_after_kill_9(self):
        self.station = Station(self.folder, settings="[alerts]\nsilence_s = 3600")
        serve = self.serve()
        for number in range(1, 6):
            self.raise_sart(serve, f"97001000{number}")
        serve.command("silence", alert=2)
        serve.command("acknowledge", alert=3)
        serve.command("transfer", alert=4, to="Brest")
        serve.command("close", alert=5, reason="False alarm")
        if serve.expect("alert", id=5, state="normal").get("saved") is False:
            self.await_stored("alert", id=5, state="normal")
        serve.kill()
        self.assertEqual([(alert["id"], alert["state"], alert["lat"]) for alert in self.restored()],
                         [(1, "active", 50.1), (2, "silenced", 50.1), (3, "acknowledged", 50.1),
                          (4, "transferred", 50.1)])

    def test_no_saved_alert_is_lost_to_repeated_kills_under_load(self):
        routine = traffic(2000)
        beacons = itertools.count(970020000)
        chance = random.Random(1)

        def load():
            with contextlib.suppress(OSError), self.station.connect() as link:
                for mmsi in beacons:
                    link.sendall(routine + wire(sart(mmsi)))

        def saved(serve, **fields):
            return [alert for alert in serve.select("alert", type="sart", **fields)
                    if alert.get("saved", True)]

        shown = {}
        for _ in range(6):
            serve = self.serve()
            serve.expect("started")
            self.assert_all_back(shown, serve.select("alert", change="restored"))
            sender = threading.Thread(target=load)
            sender.start()
            alert = serve.expect("alert", type="sart", change="raised")
            serve.command("acknowledge", alert=alert["id"])
            count = chance.randint(5, 40)
            wait_until(lambda: len(serve.select("alert", change="raised")) >= count, "alerts")
            serve.kill()
            sender.join()
            shown |= {alert["id"]: alert for alert in saved(serve)}
        self.assertTrue(shown)
        self.assert_all_back(shown, self.restored())
        check = run("journal", self.station.journal)
        self.assertEqual((check.code, check.select("alert", subject="damage")), (0, []))

    def assert_all_back(self, shown, restored):
        back = {alert["id"]: alert for alert in restored}
        for number, alert in shown.items():
            self.assertEqual(back[number]["subject"], alert["subject"])
            # An acknowledgement may have been saved and not yet printed.
            self.assertIn(back[number]["state"], {alert["state"], "acknowledged"})

    def test_a_second_writer_is_refused_by_any_name(self):
        first = self.serve()
        (self.folder / "other").mkdir()
        second = Station(self.folder / "other")
        second.journal.symlink_to(self.station.journal)
        for config in (self.station.config, second.config):
            self.assert_refused(run("serve", "--config", config), 1, "in use")
        self.raise_sart(first)
        self.assertEqual(self.await_stored("alert")["subject"], SART)

    def test_the_journal_command_refuses_what_is_no_journal(self):
        self.assert_refused(run("journal", self.station.journal), 1, "watch.db")
        self.assertFalse(self.station.journal.exists())
        self.assert_refused(run("journal", self.file("log", traffic(50))), 1, "not a database")
        self.assert_refused(run("journal", "watch.db", "--inputs", "--positions"), 2)


if __name__ == "__main__":
    unittest.main()
