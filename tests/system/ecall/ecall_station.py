"""eCall through the built program: `decode`, and a station told of calls over TCP."""

import json
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.case import Case
from support.cli import run
from support.station import Station, free_port, wait_until

# The worked example of EN 15722, version 3.
MSD = "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010"
VIN = "ECALLEXAMPLE02020"
NUMBER = "+4915112345678"


class Decode(Case):
    def test_hex_is_read_as_people_paste_it(self) -> None:
        spaced = " ".join(MSD[i:i + 2] for i in range(0, len(MSD), 2))
        text = f"\ufeff# calls\r\n{MSD.lower()}\r\n\r\n0x{MSD}\r\n{spaced}\r\n"
        records = run("decode", self.file("calls.txt", text)).records
        self.assertEqual([(each["line"], each["vin"], each["test"]) for each in records],
                         [(2, VIN, False), (4, VIN, False), (5, VIN, False)])

    def test_a_cut_message_names_what_it_lacks_and_a_bad_one_its_line(self) -> None:
        cut, bad = run("decode", "--format", "msd", "-", stdin=f"{MSD[:52]}\n07FF".encode()).records
        self.assertEqual(cut["vin"], VIN)
        self.assertNotIn("lat", cut)
        self.assertIn("lon_mas", cut["missing"])
        self.assertEqual((bad["kind"], bad["line"]), ("error", 2))


class Sessions(Case):
    def configure(self, settings: str = "") -> None:
        port = free_port()
        self.station = Station(self.folder, settings=settings, links=(
            f'[[link]]\nname = "pbx"\nprotocol = "ecall"\nlisten = "127.0.0.1:{port}"\n'))
        self.station.port = port

    def offer(self, call: str, **more: str):
        link = self.enterContext(self.station.connect())
        link.sendall(json.dumps({"event": "offered", "call": call, **more}).encode() + b"\n")
        return self.enterContext(link.makefile())

    def stored_bytes(self) -> bytes:
        return b"".join(path.read_bytes() for path in self.folder.glob("watch.db*"))

    def test_a_return_after_a_kill_joins_its_session_and_all_replays(self) -> None:
        self.configure()
        serve = self.serve()
        orders = self.offer("a", given="ours", msd=MSD[:20])
        serve.expect("alert", type="ecall", priority="distress")
        serve.command("ecall_take", session=1)
        self.assertEqual(json.loads(orders.readline()), {"order": "talk", "call": "a"})
        self.await_stored("ecall_session", officer="Ada")
        serve.kill()

        serve = self.serve()
        self.offer("b", identity="ours", msd=MSD)
        session = serve.expect("ecall_session", subject=VIN)
        self.assertEqual((session["session"], session["officer"], len(session["calls"])),
                         (1, "Ada", 2))
        self.assertEqual(serve.stop(), 0)

        inputs = run("journal", self.station.journal, "--inputs").output
        replayed = run("replay", "-", "--config", self.station.config, stdin=inputs)
        self.assertEqual(replayed.select("ecall_session"),
                         run("journal", self.station.journal).select("ecall_session"))

    def test_personal_data_leaves_the_files_and_the_journal_still_verifies(self) -> None:
        self.configure()
        serve = self.serve()
        self.offer("a", number=NUMBER, msd=MSD)
        serve.expect("alert", type="ecall")
        serve.command("note", text="tea at four")
        serve.command("ecall_end", session=1, reason="nobody hurt")
        serve.expect("alert", type="ecall", state="normal")
        self.assertEqual(serve.stop(), 0)
        self.assertIn(VIN.encode(), self.stored_bytes())

        self.configure("[ecall]\nkeep_h = 0\n")
        serve = self.serve()
        serve.expect("expired", personal=True)
        wait_until(lambda: not any(text.encode() in self.stored_bytes()
                                   for text in (VIN, NUMBER, MSD)), "the erasure")
        journal = run("journal", self.station.journal)
        self.assertEqual((journal.code, len(journal.select("note"))), (0, 1))

    def test_a_bad_responder_is_refused_with_its_line(self) -> None:
        self.configure('[[ecall.responder]]\nname = "Fire"\nsip = "fire@192.0.2.7"\n')
        self.assert_refused(run("serve", "--config", self.station.config), 1, "line 6", "sip:")


if __name__ == "__main__":
    unittest.main()
