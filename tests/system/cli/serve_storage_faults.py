"""A journal that is full, damaged, gone or not ours gets a clear message and costs no alarm."""

import contextlib
import os
import resource
import sqlite3
import subprocess
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import program, run
from support.sentences import SART
from support.station import Station, wait_until

OTHER_SART = "970010002"

STARTS_WITH_NO_ROOM = unittest.skipIf("TSAN_OPTIONS" in os.environ,
                                      "ThreadSanitizer writes a file as it starts")


class FullDisk(Case):
    def check_outage(self, serve, make_room, cause):
        serve.command("note", text="x" * 3000)
        fault = serve.expect("alert", type="journal", subject="storage", state="active")
        self.assertIn(cause, fault["text"])
        serve.expect_message("not being saved")
        self.assertIs(self.raise_sart(serve, OTHER_SART).get("saved"), False)

        make_room()
        serve.expect("alert", id=fault["id"], state="rectified")
        self.assertEqual(len(serve.select("alert", type="journal", state="active")), 1)
        self.await_stored("alert", subject=OTHER_SART, change="raised")
        serve.kill()
        self.assertEqual([alert["subject"] for alert in self.restored() if alert["type"] == "sart"],
                         [SART, OTHER_SART])

    def serve_with_a_saved_sart(self):
        serve = self.serve()
        self.raise_sart(serve)
        self.await_stored("alert", subject=SART)
        return serve

    def mount_small_disk(self):
        disk = self.folder / "disk"
        disk.mkdir()
        mount = ["mount", "-t", "tmpfs", "-o", "size=2m", "tmpfs", disk]
        if subprocess.run(mount, capture_output=True, check=False).returncode != 0:
            self.skipTest("a tmpfs cannot be mounted")
        self.addCleanup(subprocess.run, ["umount", "--lazy", disk], check=True)
        self.station = Station(self.folder, journal="disk/watch.db")

    def fill_disk(self):
        filler = self.folder / "disk" / "filler"
        with contextlib.suppress(OSError):
            filler.write_bytes(bytes(4 << 20))
        return filler

    def test_a_disk_that_fills_during_the_watch(self):
        self.mount_small_disk()
        serve = self.serve_with_a_saved_sart()
        self.check_outage(serve, self.fill_disk().unlink, "full")

    def test_a_size_limit_reached_during_the_watch(self):
        serve = self.serve_with_a_saved_sart()
        soft, hard = resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE, (0, hard))
        self.check_outage(
            serve, lambda: resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE, (soft, hard)),
            "cannot be written")

    @STARTS_WITH_NO_ROOM
    def test_no_room_from_the_start_still_restores(self):
        self.serve_with_a_saved_sart().stop()
        soft, hard = resource.getrlimit(resource.RLIMIT_FSIZE)
        serve = self.serve(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (0, hard)))
        serve.expect("alert", subject=SART, change="restored")
        self.check_outage(
            serve, lambda: resource.prlimit(serve.process.pid, resource.RLIMIT_FSIZE, (soft, hard)),
            "cannot be written")

    @STARTS_WITH_NO_ROOM
    def test_output_to_a_file_waits_for_room(self):
        soft, hard = resource.getrlimit(resource.RLIMIT_FSIZE)
        output = self.folder / "facts.jsonl"
        process = self.enterContext(subprocess.Popen(
            [program(), "serve", "--config", self.station.config], stdin=subprocess.DEVNULL,
            stdout=self.enterContext(output.open("wb")), stderr=subprocess.PIPE,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (0, hard))))
        self.addCleanup(process.kill)
        self.assertTrue(any(b"cannot write the output" in line for line in process.stderr))
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (soft, hard))
        wait_until(lambda: b'"kind":"started"' in output.read_bytes(), "the output")
        self.assertTrue(output.read_bytes().startswith(b'{"kind":"ready"}\n'))


class BadJournal(Case):
    def keep_a_watch(self):
        serve = self.serve()
        self.raise_sart(serve)
        serve.command("acknowledge", alert=1)
        serve.expect("alert", state="acknowledged")
        serve.stop()

    def edit(self, sql):
        with contextlib.closing(sqlite3.connect(self.station.journal)) as database:
            database.executescript(sql)

    def check_watch_goes_on(self, rescued):
        damaged = self.station.journal.read_bytes()
        serve = self.serve()
        fault = serve.expect("alert", type="journal", subject="damage", priority="alarm")
        self.assertIn("watch.db.damaged-1", fault["text"])
        serve.expect_message("damaged")
        self.assertEqual((self.folder / "watch.db.damaged-1").read_bytes()[100:], damaged[100:])
        self.raise_sart(serve, OTHER_SART)
        self.await_stored("alert", subject=OTHER_SART)
        serve.kill()
        self.assertEqual([(alert["subject"], alert["state"]) for alert in self.restored()
                          if alert["type"] == "sart"], [*rescued, (OTHER_SART, "active")])

    def test_one_that_is_all_noise(self):
        self.station.journal.write_bytes(bytes(range(256)) * 64)
        self.check_watch_goes_on([])

    def test_a_damaged_end_of_the_write_ahead_log_is_noticed_and_so_is_the_crash(self):
        serve = self.serve()
        for mmsi in (SART, OTHER_SART):
            self.raise_sart(serve, mmsi)
            self.await_stored("alert", subject=mmsi)
        serve.kill()
        log = self.folder / "watch.db-wal"
        log.write_bytes(log.read_bytes().replace(OTHER_SART.encode(), b"x" * 9))

        serve = self.serve()
        fault = serve.expect("alert", type="journal", subject="damage")
        self.assertRegex(fault["text"], "are missing.*Open alerts recovered: 1")
        self.assertTrue(serve.expect("started")["interrupted"])
        serve.stop()
        self.assertNotIn("interrupted", self.serve().expect("started"))

    def test_one_that_is_cut_short(self):
        self.keep_a_watch()
        self.station.journal.write_bytes(self.station.journal.read_bytes()[:5000])
        self.check_watch_goes_on([])

    def test_damaged_snapshots_are_made_up_for_by_the_records(self):
        self.keep_a_watch()
        self.edit("UPDATE snapshot SET payload = x'00'")
        self.check_watch_goes_on([(SART, "acknowledged")])

    def test_reading_goes_on_past_a_damaged_record(self):
        self.keep_a_watch()
        self.edit("DELETE FROM snapshot; UPDATE record SET payload = x'00' WHERE seq = 1")
        self.check_watch_goes_on([(SART, "acknowledged")])

    def test_the_journal_command_reports_any_edit(self):
        self.keep_a_watch()
        sound = self.station.journal.read_bytes()
        for edit, words in (("UPDATE record SET operator = 'Eve'", "digest"),
                            ("UPDATE record SET t = t + 1", "chain"),
                            ("DELETE FROM record", "missing")):
            with self.subTest(edit):
                self.station.journal.write_bytes(sound)
                self.edit(edit + " WHERE seq = 2")
                result = run("journal", self.station.journal)
                self.assertRegex(result.messages, f"record 2: .*{words}")
                self.assertEqual((result.code, len(result.select("alert"))), (1, 2))

    def test_one_that_is_removed_during_the_watch_begins_again(self):
        serve = self.serve()
        self.raise_sart(serve)
        self.await_stored("alert", subject=SART)
        for path in self.folder.glob("watch.db*"):
            path.unlink()
        self.raise_sart(serve, OTHER_SART)
        self.assertIn("removed", serve.expect("alert", type="journal")["text"])
        self.await_stored("alert", type="journal")
        self.assert_refused(run("serve", "--config", self.station.config), 1, "in use")
        serve.stop()
        self.assertEqual([alert["subject"] for alert in self.restored() if alert["type"] == "sart"],
                         [SART, OTHER_SART])

    def check_refused_and_untouched(self, *words):
        before = self.station.journal.read_bytes()
        self.assert_refused(run("serve", "--config", self.station.config), 1, *words)
        self.assert_refused(run("journal", self.station.journal), 1, *words)
        self.assertEqual(self.station.journal.read_bytes(), before)

    def test_one_of_a_later_version(self):
        self.keep_a_watch()
        self.edit("PRAGMA user_version = 99")
        self.check_refused_and_untouched("version 99", "later Watchdeck")

    def test_the_database_of_another_program(self):
        self.edit("CREATE TABLE tiles (data BLOB)")
        self.check_refused_and_untouched("another program")


if __name__ == "__main__":
    unittest.main()
