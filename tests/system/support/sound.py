"""A PulseAudio server of a test's own, and an ear for what it plays."""

import array
import cmath
import math
import os
import subprocess
import unittest
from collections.abc import Iterable, Sequence
from pathlib import Path

from .station import wait_until

RATE_HZ = 8000
BLOCK = 400


def sound_environment(folder: Path) -> dict[str, str]:
    return os.environ | {"PULSE_SERVER": f"unix:{folder}/sound", "HOME": str(folder),
                         "XDG_RUNTIME_DIR": str(folder), "XDG_CONFIG_HOME": str(folder)}


def spawn(case: unittest.TestCase, folder: Path, *command: str | Path, **popen) -> subprocess.Popen:
    process = case.enterContext(subprocess.Popen(command, env=sound_environment(folder), **popen))
    case.addCleanup(process.kill)
    return process


def start_sound_server(case: unittest.TestCase, folder: Path, *sinks: str) -> subprocess.Popen:
    (folder / "sound").unlink(missing_ok=True)
    server = spawn(
        case, folder, "pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1",
        "--use-pid-file=no", "--disable-shm", "--realtime=no", "--high-priority=no",
        *(f"--load=module-null-sink sink_name={sink}" for sink in sinks),
        f"--load=module-native-protocol-unix auth-anonymous=1 socket={folder}/sound",
        stderr=subprocess.DEVNULL)
    wait_until((folder / "sound").exists, "the sound server")
    return server


def overhear(case: unittest.TestCase, folder: Path, sink: str) -> Path:
    """Returns the file that grows with what the sink plays."""
    spawn(case, folder, "parec", f"--device={sink}.monitor", "--format=s16le", "--channels=1",
          f"--rate={RATE_HZ}", "--latency-msec=50",
          stdout=case.enterContext(open(folder / "heard", "wb")))
    return folder / "heard"


def samples_of(sound: bytes) -> Sequence[int]:
    return array.array("h", sound[:len(sound) // 2 * 2])


def tone(pitch_hz: int, seconds: int) -> list[int]:
    return [round(12_000 * math.sin(2 * math.pi * pitch_hz * at / RATE_HZ))
            for at in range(seconds * RATE_HZ)]


def share_at(samples: Sequence[int], pitch_hz: int) -> float:
    """How much of the power lies at one pitch."""
    turn = -2j * math.pi * pitch_hz / RATE_HZ
    along = abs(sum(value * cmath.exp(turn * at) for at, value in enumerate(samples)))
    return 2 * along ** 2 / len(samples) / max(1, sum(value * value for value in samples))


def pitches_in(samples: Sequence[int], pitches: Iterable[int], louder_than: int) -> set[int]:
    blocks = [samples[at:at + BLOCK] for at in range(0, len(samples) - BLOCK, BLOCK)]
    return {pitch for block in blocks if max(block) > louder_than
            for pitch in pitches if share_at(block, pitch) > 0.8}
