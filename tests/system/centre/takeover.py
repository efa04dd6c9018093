"""Leaders die, hang and are cut off, and no alarm is lost."""

import signal
import threading
import unittest
from http.client import HTTPConnection
from http.server import HTTPServer

from centre_case import CentreCase
from cases.notifying import Hook
from gateways.directip import Gateway, deliver, mo
from gateways.units import IMEI, POLL, START, link
from support.cli import run
from support.postgres import Server
from support.sentences import SART, sart, wire
from support.station import free_port, wait_until

OTHER_SART = "970010002"


class Takeover(CentreCase):
    def setUp(self):
        super().setUp()
        self.give_roles()

    def satellite(self):
        gateway = Gateway().open()
        self.addCleanup(gateway.close)
        gateway.port = free_port()
        return gateway, link("iridium-directip", "satellite", listen=gateway.port, gateway=gateway.address)

    def register(self, leader):
        leader.command("set_vessel", name="Girl Rona", imei=IMEI)
        leader.expect("vessel", imei=IMEI)

    def test_the_standby_takes_over_with_the_timers_and_the_commands_that_wait(self):
        settings = "[alerts]\nescalate_after_s = 7\n" \
                   "[monitoring]\nreport_interval_s = 6\nwindow_s = 0\nround_trip_s = 1\npolls = 1\n"
        (first, its_link), (second, other_link) = self.satellite(), self.satellite()
        leader = self.start("alpha", settings=settings + its_link).listens()
        standby = self.start("bravo", settings=settings + other_link).becomes("standby", leader="alpha")
        desk = self.start("officer", settings=settings).becomes("following")
        with self.assertRaises(ConnectionRefusedError):
            standby.station.connect()
        leader.station.send(wire(sart()))
        raised = desk.expect("alert", type="sart")
        self.register(leader)
        deliver(first.port, mo(IMEI, START, 1))
        desk.expect("sent", to=IMEI)
        leader.kill()
        desk.command("note", text="given while nobody led")

        standby.listens().station.send(wire(sart(), sart(OTHER_SART)))
        desk.becomes("following", leader="bravo").expect("alert", subject=OTHER_SART)
        desk.expect("alert", type="centre", title="Station bravo has taken over")
        desk.expect("note", text="given while nobody led", operator="officer")
        self.assertGreaterEqual(desk.expect("alert_escalated", id=1)["t"], raised["escalates_t"])
        desk.expect("alert", type="overdue", subject=IMEI)
        wait_until(lambda: POLL in second.payloads(), "the new leader's poll")
        self.assertEqual(len(desk.select("alert", subject=SART)), 1)
        self.assertEqual(run("verify", self.url).code, 0)

    def test_a_leader_that_is_cut_off_alarms_sends_nothing_and_hands_its_alerts_on(self):
        hook = self.enterContext(HTTPServer(("127.0.0.1", 0), Hook))
        hook.posts = [{}]
        threading.Thread(target=hook.serve_forever, daemon=True).start()
        self.addCleanup(hook.shutdown)
        gateway, satellite = self.satellite()
        leader = self.start("alpha", settings=f"""[notify]
after_s = 0
priority = "distress"
web_hook = "http://127.0.0.1:{hook.server_port}/"
{satellite}""").listens()
        standby = self.start("bravo").becomes("standby")
        self.register(leader)
        leader.cable.is_cut = True
        leader.becomes("alone").expect("alert", title="The station is cut off from the database")
        standby.listens()

        leader.station.send(wire(sart(), sart(OTHER_SART)))
        standby.station.send(wire(sart(OTHER_SART)))
        leader.expect("alert", subject=SART, state="active", saved=False)
        leader.expect("notification", stage="delivered")
        leader.command("poll", subject=IMEI)
        leader.expect("sent", to=IMEI)
        leader.command("note", text="the last word")
        leader.expect("note", text="the last word")
        standby.expect("alert", subject=OTHER_SART)

        leader.cable.is_cut = False
        leader.becomes("standby", leader="bravo")
        wait_until(lambda: [note for note in standby.select("note")
                            if note["text"].endswith("by alpha: the last word")], "the log")
        carried, = self.stored("alert", subject=SART)
        self.assertEqual((carried["priority"], carried["state"], carried["lat"]), ("distress", "active", 50.1))
        self.assertEqual(len(self.stored("alert", subject=OTHER_SART)), 1)
        self.assertFalse(self.stored("alert", type="journal") + self.stored("sent"))
        self.assertEqual(gateway.messages, [])
        with self.assertRaises(ConnectionRefusedError):
            leader.station.connect()
        self.assertEqual(run("verify", self.url).code, 0)

    def test_a_leader_that_hung_cannot_write_when_it_wakes(self):
        leader = self.start("alpha").listens()
        standby = self.start("bravo").becomes("standby")
        leader.process.send_signal(signal.SIGSTOP)
        leader.station.send(wire(sart()))
        standby.listens()
        leader.process.send_signal(signal.SIGCONT)
        leader.becomes("standby", leader="bravo")
        self.assertIn("cut off", standby.expect("alert", subject=SART)["text"])
        self.assertEqual(len(self.stored("alert", subject=SART)), 1)
        self.assertEqual(run("verify", self.url).code, 0)

    def test_after_an_outage_the_same_leader_saves_and_sends_what_waited(self):
        gateway, satellite = self.satellite()
        leader = self.start("alpha", settings=satellite).listens()
        desk = self.start("officer").becomes("following")
        self.register(leader)
        self.server.stop()
        alarm = desk.becomes("cut_off").expect("alert", title="This desk is cut off", priority="alarm")
        desk.command("acknowledge", alert=alarm["id"])
        desk.expect("alert", id=alarm["id"], state="acknowledged")
        desk.command("note", text="too late")
        self.assertIn("NOT done", desk.expect("error")["reason"])
        leader.becomes("alone").station.send(wire(sart()))
        leader.command("poll", subject=IMEI)
        leader.expect("alert", subject=SART, saved=False)
        leader.expect("sent", to=IMEI)
        self.assertEqual(gateway.messages, [])

        self.server.start()
        desk.becomes("following", leader="alpha").expect("alert", subject=SART, state="active")
        desk.expect("alert", id=alarm["id"], state="normal")
        leader.expect("alert", type="journal", change="ended")
        self.assertEqual(gateway.payloads(), [POLL])
        self.assertEqual((len(self.stored("alert", subject=SART)), len(self.stored("started"))), (1, 1))

    def test_a_desk_that_is_made_a_station_while_it_runs_takes_over(self):
        leader = self.start("alpha").listens()
        run("member", self.url, "--add", "bravo", "--role", "officer")
        second = self.start("bravo").becomes("following", leader="alpha")
        run("member", self.url, "--add", "bravo", "--role", "station")
        second.becomes("standby", role="station")
        leader.kill()
        second.listens()

    def test_each_takeover_sounds(self):
        first = self.start("alpha").listens()
        second = self.start("bravo").becomes("standby")
        first.kill()
        alert = second.listens().expect("alert", title="Station bravo has taken over")
        second.command("acknowledge", alert=alert["id"])
        second.expect("alert", id=alert["id"], state="acknowledged", operator="bravo")
        wait_until(lambda: self.stored("alert", state="acknowledged"), "its record")
        first = self.run_on(first.station, first.cable).becomes("standby")
        second.kill()
        first.expect("alert", title="Station alpha has taken over", state="active")

    def test_a_clean_hand_over_tells_of_no_crash_and_no_takeover(self):
        leader = self.start("alpha").listens()
        standby = self.start("bravo").becomes("standby")
        for _ in range(3):
            self.assertEqual(leader.stop(), 0)
            standby.listens()
            leader, standby = standby, self.run_on(leader.station, leader.cable).becomes("standby")
        self.assertEqual(len(self.stored("started")), 4)
        self.assertFalse(self.stored("started", interrupted=True) + self.stored("alert", type="centre"))

    def test_a_standby_that_was_alone_tells_of_no_crash(self):
        leader = self.start("alpha").listens()
        standby = self.start("bravo").becomes("standby")
        standby.cable.is_cut = True
        standby.becomes("alone")
        standby.cable.is_cut = False
        notes = wait_until(lambda: [note["text"] for note in leader.select("note")
                                    if "Watch started" in note["text"]], "its log")
        self.assertNotIn("crash", notes[0])

    def test_what_a_station_raised_alone_outlasts_a_crash_and_a_stop(self):
        lone = self.start("alpha").listens()
        kept = lone.station.config.with_name("watchdeck.toml.unsaved")
        self.server.stop()
        lone.becomes("alone").station.send(wire(sart()))
        wait_until(lambda: kept.exists() and '"carry_over"' in kept.read_text(), "the file")
        self.assertEqual(kept.stat().st_mode & 0o077, 0)
        lone.kill()

        lone = self.run_on(lone.station, lone.cable).becomes("alone")
        lone.expect("alert", subject=SART, state="active")
        lone.expect("link", link_state="listening")
        lone.station.send(wire(sart(OTHER_SART)))
        lone.expect("alert", subject=OTHER_SART)
        self.assertEqual(lone.stop(), 0)

        self.server.start()
        leader = self.start("bravo").listens()
        self.run_on(lone.station, lone.cable).becomes("standby")
        wait_until(lambda: not kept.exists(), "the file to go")
        for subject in (SART, OTHER_SART):
            leader.expect("alert", subject=subject, state="active")
            self.assertEqual(len(self.stored("alert", subject=subject)), 1)

    def test_a_damaged_file_of_unsaved_alerts_is_an_alarm_and_the_rest_is_read(self):
        station, cable = self.configure("alpha")
        kept = station.config.with_name("watchdeck.toml.unsaved")
        kept.write_text('{"t":\n{"t":"2026-03-14T03:00:00Z","command":"carry_over","id":1,'
                        f'"type":"sart","subject":"{SART}","priority":"distress"}}\n')
        leader = self.run_on(station, cable).listens()
        leader.expect("alert", subject=SART, state="active")
        wait_until(lambda: self.stored("alert", title="Unsaved alerts may be lost"), "the alarm")
        wait_until(lambda: not kept.exists(), "the file to go")
        self.assertTrue(kept.with_suffix(".unsaved.damaged").exists())
        self.assertEqual(len(self.stored("alert", subject=SART)), 1)

    def test_mob_at_a_desk_that_is_cut_off_sounds_there_and_is_passed_on_once(self):
        leader = self.start("alpha").listens()
        desk = self.start("wall").becomes("following", leader="alpha")
        desk.cable.is_cut = True
        desk.command("mob", lat=50.1, lon=-4.1)  # The desk has not noticed yet.
        desk.becomes("cut_off").expect("alert", type="mob", lat=50.1, state="active")
        for _ in range(2):
            desk.command("mob", lat=50.2, lon=-4.1)
        own = desk.expect("alert", type="mob", lat=50.2, priority="distress", state="active")
        self.assertIn("ONLY THIS DESK", own["text"])
        self.assertEqual(desk.stop(), 0)
        kept = desk.station.config.with_name("watchdeck.toml.unsaved")
        kept.write_text(kept.read_text() * 2)  # As if each answer had been lost once.

        desk = self.run_on(desk.station, desk.cable).becomes("cut_off")
        own = desk.expect("alert", type="mob", lat=50.2, state="active")
        desk.cable.is_cut = False
        leader.expect("alert", type="mob", lat=50.2, state="active", operator="wall")
        desk.expect("alert", id=own["id"], state="normal")
        wait_until(lambda: not kept.exists(), "the file to go")
        self.assertEqual([alert["lat"] for alert in self.stored("alert", type="mob")], [50.1, 50.2])

    def test_mob_that_waits_can_be_placed(self):
        desk = self.start("wall")
        desk.command("mob")
        own = desk.expect("alert", type="mob", state="active")
        desk.command("place", alert=own["id"], lat=50.1, lon=-4.1)
        kept = desk.station.config.with_name("watchdeck.toml.unsaved")
        wait_until(lambda: kept.exists() and "50.1" in kept.read_text(), "the position")
        leader = self.start("alpha")
        placed = leader.expect("alert_update", type="mob", lat=50.1, state="active")
        self.assertEqual(placed["position_t"], placed["since_t"])
        wait_until(lambda: not kept.exists(), "the file to go")
        self.assertEqual(len({alert["id"] for alert in leader.select("alert", type="mob")}), 1)

    def test_two_desks_that_pressed_in_one_millisecond_raise_two_alerts(self):
        desk = self.start("wall")
        desk.command("mob", lat=50.1, lon=-4.1)
        kept = desk.station.config.with_name("watchdeck.toml.unsaved")
        wait_until(kept.exists, "the file")
        self.assertEqual(desk.stop(), 0)
        kept.write_text(kept.read_text() + kept.read_text().replace('"lat":50.1', '"lat":52.1'))
        leader = self.start("alpha").listens()
        self.run_on(desk.station, desk.cable)
        for lat in (50.1, 52.1):
            leader.expect("alert", type="mob", lat=lat, change="raised")

    def test_a_carried_ecall_keeps_the_number_to_call_back(self):
        port = free_port()
        first = self.start("alpha", settings=link("ecall-http", "cars", listen=f"127.0.0.1:{port}"))
        first.listens().expect("link", link="cars", link_state="listening")
        second = self.start("bravo").becomes("standby")
        first.cable.is_cut = True
        second.listens()
        car = HTTPConnection("127.0.0.1", port)
        self.addCleanup(car.close)
        car.request("POST", "/", '{"number":"+447700900123"}', {"Content-Type": "application/json"})
        first.expect("alert", type="ecall")
        first.cable.is_cut = False
        self.assertIn("+447700900123", second.expect("alert", type="ecall")["text"])

    def test_mob_waits_for_a_leader_and_a_standby_that_goes_on_alone_keeps_it(self):
        desk = self.start("wall")
        desk.command("mob", lat=50.1, lon=-4.1)
        desk.expect("alert", type="mob", state="active")
        self.start("alpha").expect("alert", type="mob", lat=50.1, state="active")
        standby = self.start("bravo").becomes("standby")
        standby.cable.is_cut = True
        standby.becomes("cut_off").command("mob", lat=50.2, lon=-4.1)
        standby.becomes("alone")
        wait_until(lambda: [alert for alert in standby.select("alert", lat=50.2, state="active")
                            if alert["id"] > 0], "the alarm in its own watch")
        standby.cable.is_cut = False
        standby.becomes("standby")
        wait_until(lambda: self.stored("alert", lat=50.2), "the alarm in the journal")
        self.assertEqual(len(self.stored("alert", type="mob")), 2)

    def test_a_commit_whose_answer_is_lost_is_not_written_twice(self):
        leader = self.start("alpha").listens()
        leader.cable.drops_commit_of = SART.encode()
        leader.station.send(wire(sart()))
        leader.expect("alert", type="journal", change="ended")
        self.assertEqual(len(self.stored("alert", subject=SART)), 1)
        self.assertEqual(len(self.stored("started")), 1)
        self.assertEqual(run("verify", self.url).code, 0)

    def test_a_station_that_starts_with_no_database_listens_all_the_same(self):
        desk = self.start("wall")
        station, cable = self.configure("alpha")
        cable.is_cut = True
        lone = self.run_on(station, cable).becomes("alone")
        lone.expect("link", link_state="listening")
        station.send(wire(sart()))
        lone.expect("alert", subject=SART, state="active")
        alarm = desk.expect("alert", title="No station is keeping the watch", priority="alarm")
        cable.is_cut = False
        desk.expect("alert", subject=SART, state="active")
        desk.expect("alert", id=alarm["id"], change="ended")

    def test_the_watch_goes_on_in_a_replica_that_is_promoted(self):
        replica = self.enterContext(Server(copy_of=self.server))
        hosts = f"{self.server.folder},{replica.folder}"
        leader = self.start("alpha", host=hosts).listens()
        desk = self.start("wall", host=hosts).becomes("following")
        term = "SELECT term FROM watchdeck.leader"
        wait_until(lambda: replica.sql(term, self.database) == self.server.sql(term, self.database),
                   "the replica")
        # It then misses an alert that the leader takes to be saved.
        replica.stop()
        leader.station.send(wire(sart()))
        desk.expect("alert", subject=SART)
        self.server.stop()
        replica.start()
        replica.sql("SELECT pg_promote()")
        self.url = replica.url(self.database)
        wait_until(lambda: self.stored("alert", subject=SART), "the alert in the replica")
        leader.becomes("leading")
        self.assertEqual(run("verify", self.url).code, 0)


if __name__ == "__main__":
    unittest.main()
