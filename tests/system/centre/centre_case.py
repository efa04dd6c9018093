"""A centre's database, its logins, and computers that reach it through a cable that can be cut."""

import contextlib
import socket
import sys
import threading
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import run
from support.postgres import Server
from support.station import Serve, Station, wait_until

ROLES = {"alpha": "station", "bravo": "station", "wall": "viewer", "pupil": "trainee",
         "officer": "officer", "chief": "supervisor"}
SOCKET = ".s.PGSQL.5432"


class Cable:
    """Passes a folder's socket on to the server's. Once cut it stays silent, as a dead switch does."""

    def __init__(self, folder: Path, server: Server):
        self.is_cut = False
        self.drops_commit_of = None  # The write that holds these bytes is made, and not answered.
        self._target = str(server.folder / SOCKET)
        self._listener = socket.create_server(str(folder / SOCKET), family=socket.AF_UNIX)
        self._ends = []
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                near, _ = self._listener.accept()
                far = socket.socket(socket.AF_UNIX)
                self._ends += [near, far]
                if self.is_cut or far.connect_ex(self._target):
                    near.close()
                    continue
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=self._pass_on, args=ends, daemon=True).start()

    def _pass_on(self, source, sink):
        is_marked = False
        with contextlib.suppress(OSError):
            while (data := source.recv(65536)) and not self.is_cut:
                is_marked = is_marked or bool(self.drops_commit_of and self.drops_commit_of in data)
                if is_marked and b"COMMIT" in data:
                    self.drops_commit_of = None
                    source.shutdown(socket.SHUT_RDWR)
                    sink.sendall(data)
                    return
                sink.sendall(data)
        if not self.is_cut:
            with contextlib.suppress(OSError):
                sink.shutdown(socket.SHUT_RDWR)

    def close(self):
        for end in (self._listener, *self._ends):
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)
            end.close()


class Computer(Serve):
    def __init__(self, station, cable):
        self.station, self.cable = station, cable
        super().__init__(station)

    def becomes(self, duty, **fields):
        """Waits until that is its latest word."""
        wanted = {"duty": duty, **fields}.items()
        wait_until(lambda: any(wanted <= last.items() for last in self.select("seat")[-1:]),
                   lambda: f"{duty} {fields} after {self.records[-5:]}")
        return self

    def listens(self):
        self.becomes("leading").expect("link", link="ais", link_state="listening")
        return self


class CentreCase(Case):
    @classmethod
    def setUpClass(cls):
        cls.server = cls.enterClassContext(Server())
        for login in (*ROLES, "stranger"):
            cls.server.add_login(login)

    def setUp(self):
        super().setUp()
        self.server.start()
        self.database = self.server.add_database()
        self.url = self.server.url(self.database)

    def give_roles(self):
        for login, role in ROLES.items():
            done = run("member", self.url, "--add", login, "--role", role)
            self.assertEqual(done.code, 0, done.messages)

    def configure(self, login, settings="", links=None, host=None):
        """Only a station has a link."""
        folder = self.folder / login
        folder.mkdir(exist_ok=True)
        if ROLES.get(login) != "station":
            links = ""
        station = Station(folder, journal=self.server.url(self.database, login, host or folder),
                          settings=settings, links=links)
        cable = Cable(folder, self.server)
        self.addCleanup(cable.close)
        return station, cable

    def start(self, login, **options):
        return self.run_on(*self.configure(login, **options))

    def run_on(self, station, cable):
        computer = self.enterContext(Computer(station, cable))
        self.addCleanup(lambda: self.assertNotIn("SECRET", f"{computer.records}{computer.messages}"))
        return computer

    def stored(self, kind, **fields):
        return run("journal", self.url).select(kind, **fields)
