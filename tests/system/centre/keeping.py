"""`verify`, `backup`, `restore`, `migrate` and retention, on both stores."""

import contextlib
import os
import signal
import sqlite3
import unittest

from centre_case import CentreCase
from support.cli import run
from support.sentences import SART, position, traffic, wire
from support.station import Station, wait_until


class OnEitherStore:
    def use(self, journal, settings=""):
        self.journal = str(journal)
        self.station = Station(self.folder, journal=self.journal, settings=settings)

    def keep_watch(self):
        serve = self.serve()
        self.raise_sart(serve)
        serve.command("note", text="the trawler was told")
        serve.expect("note")
        return serve

    def test_verify_names_an_altered_or_a_missing_record(self):
        self.use(self.empty())
        self.keep_watch().stop()
        sound, = run("verify", self.journal).select("verified")
        last = sound["records"]
        backup = self.folder / "sound.db"
        self.assertEqual(run("backup", self.journal, "-o", backup).records, [sound])
        for harm, words in (("UPDATE record SET operator = 'Eve' WHERE seq = 2", "record 2: it does not match"),
                            ("UPDATE record SET t = t + 1 WHERE seq = 3", "record 3: it breaks the hash chain"),
                            ("UPDATE record SET payload = NULL WHERE seq = 1", "record 1: it does not match"),
                            ("DELETE FROM record WHERE seq = 4", "record 4: it is missing"),
                            (f"DELETE FROM record WHERE seq = {last}", f"records {last} to {last} are missing"),
                            ("UPDATE snapshot SET payload = '{}'", "snapshot")):
            with self.subTest(harm):
                copy = self.empty()
                self.assertEqual(run("restore", backup, copy).records, [sound])
                self.tamper(copy, harm)
                self.assert_refused(run("verify", copy), 1, words)

    def test_only_an_anchor_shows_a_journal_that_was_cut_short_or_replaced(self):
        self.use(self.empty())
        self.keep_watch().stop()
        first, = run("verify", self.journal).records
        self.serve().stop()
        self.assertEqual(run("verify", self.journal, "--anchor", first["anchor"]).code, 0)

        self.use(self.empty())
        self.keep_watch().stop()
        # How facts fall into records depends on timing, and a shorter journal is refused as cut short.
        while run("verify", self.journal).records[0]["records"] <= first["records"]:
            self.serve().stop()
        self.assert_refused(run("verify", self.journal, "--anchor", first["anchor"]), 1, "rewritten")
        short = self.empty()
        run("backup", self.journal, "-o", self.folder / "copy.db")
        anchor = run("restore", self.folder / "copy.db", short).records[0]["anchor"]
        self.tamper(short, "DELETE FROM snapshot; DELETE FROM record WHERE seq > 3")
        self.assertEqual(run("verify", short).code, 0)
        self.assert_refused(run("verify", short, "--anchor", anchor), 1, "missing")
        self.assert_refused(run("verify", short, "--anchor", "3:00"), 2, "--anchor")

    def test_a_backup_under_load_restores_the_watch_and_nothing_is_overwritten(self):
        self.use(self.empty())
        serve = self.keep_watch()
        backup = self.folder / "backup.db"
        self.station.send(traffic(20_000))
        self.assertEqual(run("backup", "--config", self.station.config, "-o", backup).code, 0)
        self.raise_sart(serve, "970010002")
        self.assert_refused(run("backup", self.journal, "-o", backup), 1, "nothing is overwritten")
        self.assert_refused(run("restore", backup, self.journal), 1, "nothing is overwritten")
        serve.kill()

        self.use(self.empty())
        self.assertEqual(run("restore", backup, "--config", self.station.config).code, 0)
        self.assertEqual([alert["subject"] for alert in self.restored()], [SART])
        self.assertEqual(run("verify", self.journal).code, 0)
        self.assertEqual(backup.stat().st_mode & 0o077, 0)

    def test_routine_traffic_expires_and_the_chain_still_verifies(self):
        self.use(self.empty(), "keep_positions_h = 0")
        serve = self.serve()
        self.station.send(wire(position(232_000_001)))
        self.raise_sart(serve)
        serve.stop()
        self.assertIn(b"232000001", run("journal", self.journal, "--positions").output)
        self.serve().expect("expired")
        wait_until(lambda: run("journal", self.journal).select("expired"), "its record")
        self.assertNotIn(b"232000001", run("journal", self.journal, "--positions").output)
        self.assertTrue(run("journal", self.journal).select("alert", subject=SART))
        self.assertGreater(run("verify", self.journal).records[0]["expired"], 0)


class OnSqlite(OnEitherStore, CentreCase):
    made = 0

    def empty(self):
        self.made += 1
        return self.folder / f"watch-{self.made}.db"

    def tamper(self, journal, text):
        with contextlib.closing(sqlite3.connect(journal)) as database:
            database.executescript(text)

    def test_nothing_is_restored_under_a_station_that_still_runs(self):
        self.use(self.empty())
        serve = self.keep_watch()
        run("backup", self.journal, "-o", self.folder / "backup.db")
        serve.process.send_signal(signal.SIGSTOP)
        for ending in ("", "-wal"):
            os.remove(self.journal + ending)
        self.assert_refused(run("restore", self.folder / "backup.db", self.journal), 1, "in use")

    def test_one_command_moves_it_to_postgresql_once_its_station_has_stopped(self):
        self.use(self.empty())
        serve = self.keep_watch()
        self.assert_refused(run("migrate", self.journal, self.url), 1, "in use")
        serve.stop()
        self.assertEqual(run("migrate", self.journal, self.url).records, run("verify", self.journal).records)
        for options in (("--positions",), ("--inputs",)):
            self.assertEqual(run("journal", self.url, *options).output, run("journal", self.journal, *options).output)
        file = self.journal
        self.use(self.url)
        self.assertEqual([alert["subject"] for alert in self.restored()], [SART])

        self.tamper(file, "UPDATE record SET text = 'x' WHERE seq = 2")
        self.assert_refused(run("migrate", file, self.server.url(self.server.add_database())), 1, "record 2")


class OnPostgres(OnEitherStore, CentreCase):
    def empty(self):
        return self.server.url(self.server.add_database())

    def tamper(self, journal, text):
        self.server.sql(f"SET search_path = watchdeck; SET session_replication_role = replica; {text}",
                        journal.split("@/")[1].split("?")[0])

    def test_a_later_version_is_refused(self):
        run("member", self.url)
        self.tamper(self.url, "UPDATE version SET version = 99")
        self.assert_refused(run("verify", self.url), 1, "version 99")


if __name__ == "__main__":
    unittest.main()
