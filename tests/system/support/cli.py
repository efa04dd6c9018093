"""Runs `watchdeck-cli` to its end."""

import json
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Record = dict[str, Any]

# Only a failure waits this long.
PATIENCE_S = int(os.environ.get("WATCHDECK_PATIENCE_S", "60"))


def program() -> Path:
    build = os.environ.get("WATCHDECK_BUILD") or Path(__file__).parents[3] / "build"
    return Path(build).resolve() / "bin" / "watchdeck-cli"


def select(records: list[Record], kind: str, **fields: object) -> list[Record]:
    return [record for record in records
            if record["kind"] == kind and fields.items() <= record.items()]


@dataclass
class Run:
    code: int
    output: bytes
    messages: str

    @property
    def records(self) -> list[Record]:
        return [json.loads(line) for line in self.output.splitlines()]

    def select(self, kind: str, **fields: object) -> list[Record]:
        return select(self.records, kind, **fields)


def run(*arguments: str | Path, stdin: bytes = b"") -> Run:
    done = subprocess.run([program(), *arguments], input=stdin, capture_output=True,
                          timeout=PATIENCE_S, check=False)
    return Run(done.returncode, done.stdout, done.stderr.decode(errors="replace"))
