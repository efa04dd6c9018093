"""`doctor` and the health of a station whose journal is on a server."""

import http.client
import unittest

from centre_case import CentreCase
from support.cli import PATIENCE_S, run
from support.station import free_port, wait_until


class Monitored(CentreCase):
    def test_both_follow_the_database_and_neither_shows_its_password(self):
        self.give_roles()
        port = free_port()

        def health():
            connection = http.client.HTTPConnection("127.0.0.1", port, timeout=PATIENCE_S)
            connection.request("GET", "/health")
            with connection.getresponse() as answer:
                self.assertNotIn(b"SECRET", answer.read())
            return answer.status

        def verdicts():
            report = run("doctor", "--config", alpha.station.config)
            self.assertNotIn("SECRET", f"{report.output}{report.messages}")
            return [line["result"] for line in report.records if line["check"] in ("port", "disk")]

        alpha = self.start("alpha", settings=f"[metrics]\nlisten = {port}").listens()
        wait_until(lambda: health() == 200, "health")
        self.assertEqual(verdicts(), ["skipped", "skipped", "ok"])
        self.server.stop()
        wait_until(lambda: health() == 503, "ill health")
        self.assertEqual(verdicts()[-1], "failed")
        self.server.start()
        wait_until(lambda: health() == 200, "health again")


if __name__ == "__main__":
    unittest.main()
