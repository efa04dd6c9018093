"""The contract of `replay`."""

import json
import socket
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.sentences import SART, STATUS_TEST, position, sart, sentence, wire


def at(time):
    return f"2026-03-14T{time}Z"


def heard(time, text):
    return {"t": at(time), "protocol": "nmea", "text": text}


def told(time, command, **arguments):
    return {"t": at(time), "command": command, **arguments}


def incident(*inputs):
    return "".join(json.dumps(each) + "\n" for each in inputs).encode()


def replay(inputs, *options):
    return run("replay", "-", *options, stdin=incident(*inputs))


RESCUE = [
    heard("03:00:00", position(232000001, 50.2, -4.3)),
    heard("03:00:05", sart()),
    told("03:00:10", "silence"),
    told("03:00:50", "acknowledge", alert=1, operator="Ada"),
    heard("03:01:00", sart(lat=50.101)),
    told("03:02:00", "transfer", alert=1, to="MRCC Jobourg"),
    told("03:30:00", "close", alert=1, reason="All aboard the lifeboat"),
]


class Replay(Case):
    def test_prints_an_alert_at_each_change_of_state(self):
        result = replay(RESCUE)
        alerts = result.select("alert", id=1, type="sart", subject=SART, priority="distress")
        self.assertEqual([(alert["t"], alert["state"]) for alert in alerts], [
            (at("03:00:05"), "active"), (at("03:00:10"), "silenced"), (at("03:00:40"), "active"),
            (at("03:00:50"), "acknowledged"), (at("03:02:00"), "transferred"),
            (at("03:30:00"), "normal")])
        self.assertEqual((alerts[0]["lat"], alerts[0]["lon"]), (50.1, -4.2))
        self.assertEqual((result.code, result.messages, result.select("error")), (0, "", []))

    def test_gives_the_same_bytes_each_time(self):
        log = self.file("log", wire(*(position(232000000 + n) for n in range(500)), sart()))
        for path in (log, self.file("incident", incident(*RESCUE))):
            outputs = {run("replay", path, "--positions").output for _ in range(3)}
            self.assertEqual(len(outputs), 1)
            self.assertIn(b'"type":"sart"', outputs.pop())

    def test_a_test_transmission_is_a_caution_until_it_goes_active(self):
        result = replay([heard("03:00:00", position(SART, status=STATUS_TEST)),
                         heard("03:01:00", sart())])
        self.assertEqual([(alert["priority"], alert.get("test"))
                          for alert in result.select("alert", change="raised")],
                         [("caution", True), ("distress", None)])

    def test_prints_positions_only_when_asked(self):
        self.assertEqual(replay(RESCUE).select("position"), [])
        (report,) = replay(RESCUE, "--positions").select("position", mmsi="232000001")
        self.assertEqual((report["lat"], report["lon"]), (50.2, -4.3))

    def test_until_includes_its_moment_and_nothing_later(self):
        result = replay(RESCUE, "--until", at("03:00:10"))
        self.assertEqual([alert["state"] for alert in result.select("alert")],
                         ["active", "silenced"])

    def test_until_runs_the_clock_past_the_last_input(self):
        self.assertEqual(replay(RESCUE[:2]).select("alert_escalated"), [])
        (fact,) = replay(RESCUE[:2], "--until", at("09:00:00")).select("alert_escalated")
        self.assertEqual(fact["t"], at("03:01:05"))

    def test_takes_settings_from_the_configuration_but_no_link_or_journal(self):
        with socket.create_server(("127.0.0.1", 0)) as receiver:
            config = self.file("replay.toml", "[alerts]\nescalate_after_s = 7\n[[link]]\n"
                               f'connect = "127.0.0.1:{receiver.getsockname()[1]}"\n')
            result = replay(RESCUE[:2], "--config", config, "--until", at("04:00:00"))
            receiver.setblocking(False)
            self.assertRaises(BlockingIOError, receiver.accept)
        self.assertEqual(result.select("alert_escalated")[0]["t"], at("03:00:12"))
        self.assertEqual(list(self.folder.glob("*.db*")), [])

    def test_a_log_keeps_its_own_time(self):
        log = wire("\\" + sentence("c:1773457200", "") + "\\" + sart())
        (alert,) = run("replay", "-", stdin=log).select("alert")
        self.assertEqual(alert["t"], at("03:00:00"))

    def test_goes_on_after_bad_lines(self):
        lines = b"{broken\n" + incident(
            told("03:00:00", "dance"), told("03:00:00", "acknowledge", alert=9),
            {"protocol": "nmea", "text": sart()}, heard("03:00:00", sart()))
        result = run("replay", "-", stdin=lines)
        self.assertEqual([error["line"] for error in result.select("error")], [1, 2, 3, 4])
        self.assertEqual((result.code, len(result.select("alert"))), (0, 1))

    def test_an_incident_may_have_comments(self):
        lines = f"# Begins with {sart()}\n\n// An exercise\n".encode() + incident(*RESCUE)
        self.assertEqual(run("replay", "-", stdin=lines).output, replay(RESCUE).output)

    def test_an_input_dated_earlier_still_alarms(self):
        (alert,) = replay([RESCUE[0], heard("01:00:00", sart())]).select("alert")
        self.assertEqual(alert["t"], at("03:00:00"))

    def test_an_incident_in_another_layout_is_not_taken_for_a_log(self):
        for text in (json.dumps(RESCUE), json.dumps(RESCUE, indent=2),
                     "\n".join(json.dumps(each, indent=2) for each in RESCUE)):
            with self.subTest(text[:5]):
                self.assert_refused(run("replay", "-", stdin=text.encode()), 1, "one object a line")

    def test_unusable_input_exits_1(self):
        self.assert_refused(run("replay", self.folder / "absent"), 1, "absent")
        self.assert_refused(run("replay", "-"), 1, "empty")
        self.assert_refused(run("replay", "-", stdin=b"Dear Sir\n"), 1, "line 1")
        config = self.file("bad.toml", "[alerts]\nsilense_s = 5\n")
        self.assert_refused(replay(RESCUE, "--config", config), 1, "line 2", "silense_s")

    def test_wrong_calls_exit_2(self):
        self.assert_refused(run("replay"), 2)
        self.assert_refused(replay(RESCUE, "--until", "teatime"), 2, "--until")


if __name__ == "__main__":
    unittest.main()
