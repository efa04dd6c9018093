#!/usr/bin/python3
"""The 406 MHz receiver's sensitivity, false messages and speed, through `decode`."""

import argparse
import resource
import sys
import tempfile
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "system"))
from support.beacon_signals import (LONG, SECOND, discriminator, first_generation, on_air,
                                    second_generation, wav)
from support.cli import Record, run

BURSTS_IN_FILE = 20
RANDOM = np.random.default_rng(1)


def decode(signal: np.ndarray, rate: int) -> tuple[list[Record], float]:
    """The records, and the processor time that they took."""
    with tempfile.NamedTemporaryFile() as file:
        is_iq = np.iscomplexobj(signal)
        file.write(signal.astype("<c8").tobytes() if is_iq else wav(signal, rate))
        file.flush()
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        result = run("decode", *[f"--rate={rate}"] * is_iq, file.name)
        assert result.code == 0, result.messages
        return result.records, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def first_iq(cn0: float) -> np.ndarray:
    burst = first_generation(LONG, 24000, bit_rate=RANDOM.uniform(396, 404))
    return on_air(burst, 24000, RANDOM, cn0, RANDOM.uniform(-1000, 1000))[:24576]


def first_audio(cn0: float) -> np.ndarray:
    return discriminator(first_iq(cn0), 24000)


def second_iq(cn0: float, burst: np.ndarray = second_generation(SECOND, 96000, 20)) -> np.ndarray:
    return on_air(burst, 96000, RANDOM, cn0, RANDOM.uniform(-1200, 1200), RANDOM.random() / 5, 0.1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bursts", type=int, default=100, help="at each level")
    parser.add_argument("--noise-minutes", type=int, default=10, help="of each kind")
    options = parser.parse_args()

    print("signal, C/N0 in dB-Hz: whole, identity and coarse position only, wrong")
    for make, rate, sent, levels in ((first_audio, 24000, LONG, (44, 45, 46, 47, 48)),
                                     (first_iq, 24000, LONG, (29, 30, 31, 32, 33, 36)),
                                     (second_iq, 96000, SECOND, (29, 30, 31, 32, 33, 36))):
        for cn0 in levels if options.bursts else ():
            records = []
            for done in range(0, options.bursts, BURSTS_IN_FILE):
                bursts = [make(cn0) for _ in range(min(BURSTS_IN_FILE, options.bursts - done))]
                records += decode(np.concatenate(bursts), rate)[0]
            read = [record["hex"] for record in records if "hex" in record]
            whole = read.count(sent)
            coarse = sum(each[:26] == sent[:26] and each.endswith("F" * 8) for each in read)
            print(f"{make.__name__}, {cn0}: {whole}, {coarse}, {len(read) - whole - coarse}",
                  flush=True)

    print("noise: records, times real time")
    for name, rate, make in (("audio", 24000, lambda iq: discriminator(iq, 24000)),
                             ("IQ", 96000, lambda iq: iq)):
        runs = [decode(make(on_air(np.zeros(60 * rate), rate, RANDOM, 50, 0, 0, 0)), rate)
                for _ in range(options.noise_minutes)]
        if runs:
            print(f"{name} at {rate} Hz: {sum(len(records) for records, _ in runs)}, "
                  f"{60 * len(runs) / sum(seconds for _, seconds in runs):.0f}", flush=True)


if __name__ == "__main__":
    main()
