"""406 MHz alerts through the built program: folders, streams, replay and the generator."""

import json
import os
import sys
import time
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.case import Case
from support.cli import run
from support.station import Station, wait_until

EPIRB = "1EAC90D8D2FFBFF"
PLB = "1D0E4E9142FFBFF"
LOCATED = "8DB345B146202DDF3C71F59BAB7072"


def message(hex_id: str, number: int = 1) -> str:
    return f"""1. DISTRESS COSPAS-SARSAT INITIAL ALERT
2. MSG NO {number:05} XXMCC REF 7
3. DETECTED AT 14 MAR 24 03{number:02} UTC BY SARSAT S13
8. POSITIONS
   DOPPLER A - 49 30.0 N 006 15.0 W PROB 71 PERCENT
   DOPPLER B - 52 06.0 N 021 45.0 W PROB 29 PERCENT
11. HEX ID {hex_id}
END OF MESSAGE
"""


class Folder(Case):
    def setUp(self) -> None:
        super().setUp()
        self.drop = self.folder / "drop"
        self.drop.mkdir()
        self.configure()

    def configure(self, more: str = "") -> None:
        self.station = Station(
            self.folder, links=f'[[link]]\nname = "mcc"\ntype = "folder"\npath = "drop"\n{more}')

    def files_read(self) -> list[str]:
        lines = run("journal", self.station.journal, "--inputs").records
        return [line["from"] for line in lines if line.get("protocol") == "sit185"]

    def test_each_file_is_read_once_across_restarts_and_replays(self) -> None:
        (self.drop / "a.txt").write_text(message(EPIRB), encoding="utf-16")
        serve = self.serve()
        serve.expect("alert", type="epirb", subject=EPIRB, priority="distress", lat=49.5)
        serve.expect("link", link="mcc", silent_after_s=0)
        wait_until((self.drop / ".watchdeck-read").exists, "the ledger")
        serve.kill()
        (self.drop / "b.txt").write_text(message(PLB, 2))
        serve = self.serve()
        serve.expect("alert", subject=PLB, change="raised")
        self.assertEqual(serve.stop(), 0)
        self.assertEqual(self.files_read(), ["a.txt", "b.txt"])

        replayed = run("replay", "-", stdin=run("journal", self.station.journal, "--inputs").output)
        self.assertEqual(replayed.select("beacon"),
                         run("journal", self.station.journal).select("beacon"))
        self.assertEqual(len(replayed.select("beacon")), 2)

    def test_a_file_is_awaited_and_may_grow(self) -> None:
        serve = self.serve()
        with (self.drop / "log.txt").open("w") as file:
            for part in message(EPIRB)[:150], message(EPIRB)[150:]:
                time.sleep(0.7)
                file.write(part)
                file.flush()
            serve.expect("alert", subject=EPIRB)
            serve.command("close", alert=1, reason="Found")
            serve.expect("alert", change="closed")
            file.write(message(PLB, 2))
        serve.expect("alert", subject=PLB)
        self.assertEqual(len(serve.select("alert", change="raised")), 2)

    def test_what_cannot_be_read_warns_until_it_can(self) -> None:
        self.configure("wait_s = 0.3\n")
        serve = self.serve()
        (self.drop / "scan.pdf").write_bytes(b"%PDF-1.7\xff\x00")
        (self.drop / "huge.txt").write_bytes(b"A" * 2**21)
        warning = serve.expect("alert", type="unreadable_alert", subject="mcc scan.pdf")
        self.assertIn("1 MiB", serve.expect("alert", subject="mcc huge.txt")["text"])
        (self.drop / "scan.pdf").write_text(message(EPIRB))
        serve.expect("alert", id=warning["id"], state="normal")
        serve.expect("alert", subject=EPIRB)

    @unittest.skipIf(os.geteuid() == 0, "root may read any file")
    def test_a_forbidden_file_is_read_once_it_may_be(self) -> None:
        self.configure("wait_s = 0.3\n")
        path = self.file("drop/a.txt", message(EPIRB))
        path.chmod(0)
        serve = self.serve()
        serve.expect("alert", type="unreadable_alert")
        path.chmod(0o600)
        serve.expect("alert", subject=EPIRB)

    def test_a_missing_folder_is_a_link_down(self) -> None:
        self.drop.rmdir()
        serve = self.serve()
        serve.expect("link", link_state="down")
        self.drop.mkdir()
        (self.drop / "a.txt").write_text(message(EPIRB))
        serve.expect("alert", subject=EPIRB)


class Streams(Case):
    def listen(self, protocol: str) -> None:
        config = self.station.config
        config.write_text(config.read_text() + f'protocol = "{protocol}"\n')

    def test_messages_are_gathered_even_if_the_last_line_is_lost(self) -> None:
        self.listen("sit185")
        serve = self.serve()
        with self.station.connect() as link:
            link.sendall(message(EPIRB).replace("\n", "\r\n").encode() + b"NNNN\r\n")
            serve.expect("alert", subject=EPIRB, lat=49.5)
            link.sendall(message(PLB, 2).removesuffix("END OF MESSAGE\n").encode())
            self.assertIn("stops before", serve.expect("alert", subject=PLB)["text"])
        self.assertEqual(serve.select("alert", type="unreadable_alert"), [])

    def test_a_long_line_of_the_solver(self) -> None:
        self.listen("meosar")
        serve = self.serve()
        channels = [{"satellite": "S" * 150, "used": True}] * 40
        self.station.send(json.dumps(
            {"kind": "burst", "verified": True, "hex": LOCATED, "channels": channels}).encode())
        self.assertAlmostEqual(serve.expect("alert", type="epirb")["lat"], 32.115556, 5)

    def test_a_receiver_and_a_bulletin(self) -> None:
        self.listen("beacon406")
        serve = self.serve()
        self.station.send(LOCATED.encode() + b"\n")
        alert = serve.expect("alert", type="epirb")
        serve.command("issue_bulletin", beacon=alert["subject"])
        read, = run("decode", "-", stdin=serve.expect("bulletin")["text"].encode()).records
        self.assertEqual(read["hex_id"], alert["subject"])
        self.assertAlmostEqual(read["positions"][0][1], -110.941111, 3)


class Commands(Case):
    def test_decode(self) -> None:
        path = self.file("two.txt", "Fwd:\n" + message(EPIRB) + "\n" + message(PLB) + "Regards\n")
        self.assertEqual(
            [(each["line"], each["hex_id"], each["positions"])
             for each in run("decode", path).records],
            [(line, hex_id, [[49.5, -6.25], [52.1, -21.75]])
             for line, hex_id in ((2, EPIRB), (11, PLB))])
        error, = run("decode", "--format", "sit185", self.file("other.txt", "Gale 8")).records
        self.assertIn("no SIT 185 message", error["reason"])

    def test_simulate_beacon(self) -> None:
        truth = run("simulate-beacon", self.folder / "r", "--satellites", "5", "--dead", "1",
                    "--at", "0.2,1.5", "--interferer", "48N 2E", "--hex", LOCATED).records
        self.assertEqual([(each.get("hex"), each["heard_by"]) for each in truth],
                         [(None, 4), (LOCATED, 4), (LOCATED, 4)])
        self.assertEqual((self.folder / "r.sigmf-data").stat().st_size, 3 * 16000 * 5 * 4)
        meta = json.loads((self.folder / "r.sigmf-meta").read_text())
        self.assertEqual(meta["global"]["core:num_channels"], 5)
        self.assert_refused(run("simulate-beacon", self.folder / "s", "--seconds", "0"), 2, "length")
        self.assert_refused(
            run("simulate-beacon", self.folder / "s", "--tle", self.file("o.tle", "1 x")), 1,
            "o.tle: line 1")


if __name__ == "__main__":
    unittest.main()
