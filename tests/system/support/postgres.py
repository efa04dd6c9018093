"""A PostgreSQL server of the test's own, on a Unix socket in a temporary folder.

Run as a program, it answers each line `database` or `login NAME` with a URL of what it has made,
and stops the server at the end of its input.
"""

import itertools
import os
import pwd
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import quote

OWNER = "keeper"
PATIENCE_S = 60


def password(login: str) -> str:
    return f"SECRET/of@{login}"


def tool(name: str) -> Path:
    versions = sorted(Path("/usr/lib/postgresql").glob("*/bin/postgres"), key=lambda p: int(p.parts[-3]))
    return versions[-1].with_name(name)


class Server:
    """Every login but the superuser's needs its password."""

    def __init__(self, *, durable: bool = False, parent: Path | None = None,
                 copy_of: "Server | None" = None) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="pg", dir=parent))
        self.data = self.folder / "data"
        self._durable = durable
        self._numbers = itertools.count(1)
        self._process: subprocess.Popen[bytes] | None = None
        self._user = {}
        if os.geteuid() == 0:  # The server refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            self._user = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        if copy_of:
            self._run("pg_basebackup", "-h", copy_of.folder, "-U", "postgres", "-D", self.data,
                      "--write-recovery-conf", "--checkpoint=fast", "--no-sync")
        else:
            self._run("initdb", "-D", self.data, "-U", "postgres", "-E", "UTF8", "--no-locale",
                      "--no-sync", "--auth=trust")
            (self.data / "pg_hba.conf").write_text(
                "local all,replication postgres trust\nlocal all all scram-sha-256\n")
        self.start()
        if not copy_of:
            self.add_login(OWNER)

    def __enter__(self) -> "Server":
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        shutil.rmtree(self.folder)

    def _run(self, name: str, *arguments: str | Path) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run([tool(name), *arguments], check=True, stdout=subprocess.DEVNULL,
                              cwd=self.folder, env={"PATH": os.environ["PATH"]}, **self._user)

    def start(self) -> None:
        if self._process:
            return
        self._process = subprocess.Popen(
            [tool("postgres"), "-D", self.data, "-k", self.folder, "-h", "",
             *([] if self._durable else ["-F"])],
            cwd=self.folder, env={"PATH": os.environ["PATH"]}, stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, **self._user)
        deadline = time.monotonic() + PATIENCE_S
        while subprocess.run([tool("pg_isready"), "-q", "-h", self.folder], check=False).returncode:
            if time.monotonic() > deadline or self._process.poll() is not None:
                raise RuntimeError("PostgreSQL did not start")
            time.sleep(0.02)

    def stop(self) -> None:
        if self._process:
            self._process.send_signal(signal.SIGINT)
            self._process.wait(PATIENCE_S)
            self._process = None

    def sql(self, text: str, database: str = "postgres", login: str = "postgres") -> str:
        """What it prints. A refusal raises a RuntimeError with the server's words."""
        done = subprocess.run([tool("psql"), "-XAtq", "-c", text, self.url(database, login)],
                              capture_output=True, text=True, check=False, timeout=PATIENCE_S)
        if done.returncode:
            raise RuntimeError(done.stderr)
        return done.stdout.strip()

    def add_login(self, login: str) -> None:
        self.sql(f"CREATE ROLE {login} LOGIN PASSWORD '{password(login)}'")

    def add_database(self) -> str:
        name = f"watch{next(self._numbers)}"
        self.sql(f"CREATE DATABASE {name} OWNER {OWNER}")
        return name

    def url(self, database: str, login: str = OWNER, host: Path | str | None = None) -> str:
        return (f"postgresql://{login}:{quote(password(login), safe='')}@/{database}"
                f"?host={host or self.folder}")


if __name__ == "__main__":
    with Server() as server:
        latest = "postgres"
        for words in map(str.split, sys.stdin):
            if words[0] == "database":
                latest = server.add_database()
            else:
                server.add_login(words[1])
            print(server.url(latest, *words[1:]), flush=True)
