"""Desks share one watch, and the database says who may do what."""

import os
import unittest
from unittest import mock

from centre_case import CentreCase
from support.cli import run
from support.sentences import SART, sart, wire
from support.sound import sound_environment


class SeveralDesks(CentreCase):
    def test_every_desk_sees_an_alert_and_who_has_it_and_its_case(self):
        self.give_roles()
        leader = self.start("alpha").listens()
        wall, officer = (self.start(login).becomes("following", leader="alpha")
                         for login in ("wall", "officer"))
        leader.station.send(wire(sart()))
        wall.expect("alert", type="sart", subject=SART, state="active")
        officer.command("acknowledge", alert=1, operator="chief")
        officer.command("open_case", alert=1)
        for desk in (leader, wall, officer):
            desk.expect("alert", id=1, state="acknowledged", handled_by="officer", operator="officer")
        wall.expect("case_whole", case=1, officer="officer")

        late = self.start("chief")
        late.expect("alert", id=1, change="restored", handled_by="officer")
        late.command("case_take", case=1)
        wall.expect("case", case=1, officer="chief")
        officer.command("hand_over_watch", to="pupil")
        wall.expect("case", text="Watch handed over to pupil", officer="chief")
        late.command("hand_over_watch", to="officer")
        wall.expect("case", text="Watch handed over to officer", officer="officer")
        self.assertEqual(len(wall.select("alert", change="raised")), 1)

        officer.command("acknowledge", alert=99)
        officer.expect("error", reason="acknowledge: alert 99 does not exist")
        incident = self.folder / "night.jsonl"
        self.assertEqual(run("export", "--config", wall.station.config, "--case", "1", "-o", incident).code, 0)
        self.assertNotIn("SECRET", incident.read_text())
        self.assertTrue(run("replay", incident).select("alert", handled_by="officer"))

    def test_each_role_does_only_what_it_may(self):
        self.give_roles()
        leader = self.start("alpha").listens()
        desks = {login: self.start(login) for login in ("wall", "pupil", "officer", "chief")}
        commands = [("mob", {}), ("note", {"text": "'); DROP TABLE record; --\0"}),
                    ("silence", {}), ("collision_limits", {"cpa_nm": 1, "tcpa_s": 60}),
                    ("carry_over", {"id": 1, "type": "sart"})]
        for allowed, desk in enumerate(desks.values(), 1):
            for name, arguments in commands:
                desk.command(name, **arguments)
            for line in range(allowed + 1, len(commands) + 1):
                self.assertIn("needs the role", desk.expect("error", line=line)["reason"])
        desks["chief"].command("fault", type="forged")
        self.assertIn("only the station itself", desks["chief"].expect("error", line=6)["reason"])
        for allowed, desk in enumerate(desks.values(), 1):
            self.assertFalse([error for error in desk.select("error") if error["line"] <= allowed])
        desks["wall"].expect("note", operator="pupil", text=commands[1][1]["text"])
        leader.expect("alert", type="mob", operator="wall")

        run("member", self.url, "--remove", "chief")
        desks["chief"].becomes("cut_off")
        self.assertIn("chief", run("journal", self.server.url(self.database, "chief")).messages)

    def test_a_refusal_for_lack_of_a_role_is_in_the_language_of_the_desk(self):
        self.give_roles()
        self.start("alpha").listens()
        for language, words in (("en", "this needs the role officer, and wall has the role viewer"),
                                ("es", "esto requiere el rol oficial, y wall tiene el rol observador")):
            self.folder = self.folder / language
            self.folder.mkdir()
            desk = self.start("wall", settings=f'[display]\nlanguage = "{language}"')
            desk.command("silence", alert=1)
            desk.expect("error", reason=f"silence: {words}")

    def test_doctor_asks_of_a_desk_nothing_that_only_a_station_needs(self):
        self.give_roles()
        self.enterContext(mock.patch.dict(os.environ, sound_environment(self.folder)))

        def complaints(station):
            return {line["check"] for line in run("doctor", "--config", station.config).records
                    if "advice" in line} - {"sound", "clock", "chart"}

        link = f'[[link]]\ntype = "serial"\nport = "{self.folder}/absent"\n'
        self.assertEqual(complaints(self.configure("wall")[0]), set())
        self.assertEqual(complaints(self.configure("officer", settings=link)[0]), set())
        self.assertEqual(complaints(self.configure("alpha", links=link)[0]), {"device"})

    def test_the_database_refuses_the_same_to_any_other_program(self):
        self.give_roles()
        self.start("alpha").listens()

        def ask(login, text):
            return self.server.sql(f"SET search_path = watchdeck; {text}", self.database, login)

        as_leader = "SELECT set_config('watchdeck.term', term::text, false) FROM leader;"
        for login, text in (("wall", "SELECT give('acknowledge', '{}')"),
                            ("chief", "SELECT claim('chief')"),
                            ("chief", "INSERT INTO command (login, name, body) VALUES ('', '', '')"),
                            ("chief", "UPDATE member SET role = 'station'"),
                            ("chief", "UPDATE permission SET role = 'viewer'"),
                            ("chief", as_leader + "UPDATE record SET text = ''"),
                            ("bravo", "UPDATE record SET text = ''"),
                            ("bravo", as_leader + "DELETE FROM record"),
                            ("stranger", "SELECT give('mob', '{}')")):
            with self.subTest(text), self.assertRaisesRegex(RuntimeError, "denied|role|that leads"):
                ask(login, text)
        self.assertEqual(ask("stranger", "SELECT count(*) FROM record"), "0")
        self.assertNotEqual(ask("wall", "SELECT count(*) FROM record"), "0")
        self.assert_refused(run("member", self.server.url(self.database, "chief")), 1, "denied")
        self.assert_refused(run("member", self.url, "--add", "absent", "--role", "viewer"), 1, "createuser")

    def test_the_owner_of_an_empty_database_needs_no_set_up_and_a_restart_restores(self):
        self.station.config.write_text(
            self.station.config.read_text().replace("watch.db", self.url))
        serve = self.serve()
        self.raise_sart(serve)
        serve.command("acknowledge", alert=1)
        serve.expect("alert", state="acknowledged", handled_by="keeper")
        self.assertEqual(serve.stop(), 0)
        self.assertEqual([alert["state"] for alert in self.restored()], ["acknowledged"])
        self.assertFalse(self.stored("started", interrupted=True))

    def test_no_message_gives_a_password_away(self):
        host = f"?host={self.server.folder}"
        for url in (f"postgresql://keeper:SECRET@/{self.database}{host}",
                    f"postgresql:///{self.database}{host}&user=keeper&password=SECRET",
                    f"postgresql://keeper:a@SECRET@/x{host}", f"postgresql://keeper:1/SECRET@/x{host}",
                    f"postgresql://keeper:SECRET%zz@/x{host}", f"postgresql://keeper:SECRET/x{host}",
                    f"postgre://keeper:SECRET@/x{host}", f"postgresql:/keeper:SECRET@/x{host}",
                    f"host={self.server.folder} password=SECRET", "Server=x;Password=SECRET"):
            config = self.file("bad.toml", f'[station]\njournal = "{url}"\n')
            for call in (("journal", url), ("verify", url), ("member", url), ("verify", "a", url),
                         ("backup", "--config", config, "-o", self.folder / "copy.db"),
                         ("export", url, "-o", self.folder / "night.jsonl"), ("restore", url, url)):
                with self.subTest(url=url, call=call[0]):
                    done = run(*call)
                    self.assertNotEqual(done.code, 0)
                    self.assertTrue(done.messages)
                    self.assertNotIn("SECRET", done.messages)

        station, cable = self.configure("wall")
        station.config.write_text(station.config.read_text().replace("of%40wall", "wrong"))
        desk = self.run_on(station, cable).becomes("cut_off")
        self.assertIn("password authentication failed", desk.expect("alert", type="centre")["text"])
        self.assertFalse([path for path in self.folder.rglob("*") if "SECRET" in path.name])


if __name__ == "__main__":
    unittest.main()
