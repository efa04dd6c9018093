"""The particle model against the same model in vectorised numpy, in one run.

    /usr/bin/python3 tests/bench/drift/drift.py
"""

import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

BENCH = Path(__file__).parents[3] / "build/tests/bin/drift_bench"
COUNT, HOURS, STEP_S, CELLS = 100_000, 48, 600, 81
SOUTH, WEST, ROW_DEG, COLUMN_DEG = 47.5, -10.0, 0.0375, 0.05
F = np.float32


def fields() -> dict[str, np.ndarray]:
    """A veering wind, and a tide with eddies, by hour, row and column."""
    hour, y, x = np.meshgrid(np.arange(HOURS + 1), *[np.linspace(0, 1, CELLS)] * 2, indexing="ij")
    tide = 2 * np.pi * hour / 12.42
    return {"u10": 9 * np.cos(hour / 15 + x), "v10": 9 * np.sin(hour / 15 + y) - 3,
            "uo": 0.6 * np.cos(tide + x) + 0.15 * np.sin(20 * y),
            "vo": 0.4 * np.sin(tide + y) + 0.15 * np.cos(20 * x)}


def write(path: Path, data: dict[str, np.ndarray]) -> None:
    axes = {"time": np.arange(HOURS + 1), "lat": SOUTH + ROW_DEG * np.arange(CELLS),
            "lon": WEST + COLUMN_DEG * np.arange(CELLS)}
    text = "netcdf made { dimensions: " + "".join(f"{k} = {len(v)};" for k, v in axes.items())
    text += " variables: " + "".join(f"double {name}({name});" for name in axes)
    text += 'time:units = "hours since 2026-03-14";'
    text += "".join(f'float {name}(time, lat, lon); {name}:units = "m/s";' for name in data)
    text += " data: " + "".join(f"{name} = {','.join(f'{v:.4f}' for v in values.ravel())};"
                                for name, values in (axes | data).items())
    subprocess.run(["ncgen", "-o", path], input=text + "}", text=True, check=True)


def in_numpy(data: dict[str, np.ndarray]) -> tuple[float, float, float, float]:
    """Single precision, and one set of weights for all four grids: numpy at its best."""
    grids = np.stack([data[name] for name in ("u10", "v10", "uo", "vo")], 1).astype(F)
    began = time.perf_counter()
    dice = np.random.default_rng(1)

    def normal(deviation: float) -> np.ndarray:
        return dice.standard_normal(COUNT, dtype=F) * F(deviation)

    x, y = normal(2 * 1852 / 1.1774 / 73_172), normal(2 * 1852 / 1.1774 / 111_210)
    errors = [normal(knots * 0.514444 / 1.1774) for knots in (3, 3, 0.3, 0.3)]
    down, cross, is_right = normal(6.1), normal(1), np.arange(COUNT) % 2 == 0
    down_slope, down_offset = (3.52 + down / 20) / 100, (-2.5 + down / 2) / 100
    right = (0.62 + cross * 3.5 / 20) / 100, (-3 + cross * 3.5 / 2) / 100
    left = (-0.45 + cross * 3.6 / 20) / 100, (-0.2 + cross * 3.6 / 2) / 100

    def velocity(x, y, hour, slope, offset):
        below = min(int(hour), HOURS - 1)
        now = (grids[below] + (grids[below + 1] - grids[below]) * F(hour - below)).reshape(4, -1)
        column, row = (x + F(-8 - WEST)) / F(COLUMN_DEG), (y + F(49 - SOUTH)) / F(ROW_DEG)
        west, south = np.floor(column), np.floor(row)
        across, up = column - west, row - south
        cell = (south * CELLS + west).astype(np.intp)
        cells = cell, cell + 1, cell + CELLS, cell + CELLS + 1
        flows = []
        for grid, error in zip(now, errors):
            a, b, c, d = (grid.take(each) for each in cells)
            lower = a + (b - a) * across
            flows.append(lower + (c + (d - c) * across - lower) * up + error)
        u, v, east, north = flows
        per_wind = 1 / np.maximum(np.sqrt(u * u + v * v), 3)
        ahead, aside = down_slope + down_offset * per_wind, slope + offset * per_wind
        return ((east + ahead * u + aside * v) / (111_532 * np.cos(np.radians(y + 49))),
                (north + ahead * v - aside * u) / F(111_210))

    frames = []
    for step in range(HOURS * 3600 // STEP_S):
        side = [np.where(is_right, *pair) for pair in zip(right, left)]
        east, north = velocity(x, y, step / 6, *side)
        east, north = velocity(x + east * (STEP_S / 2), y + north * (STEP_S / 2),
                               (step + 0.5) / 6, *side)
        x, y = x + east * STEP_S, y + north * STEP_S
        is_right ^= dice.random(COUNT, dtype=F) < 1 - 0.96 ** (STEP_S / 3600)
        if step % 4 == 3:
            frames.append((x, y))
    return (time.perf_counter() - began, 49 + float(y.mean()), -8 + float(x.mean()),
            float(np.hypot(x.std() * 73_172, y.std() * 111_210)))


def main() -> None:
    data = fields()
    seconds, lat, lon, spread = min(in_numpy(data) for _ in range(2))
    print(f"numpy      {seconds:5.2f} s                 mean {lat:.4f} {lon:.4f}, {spread:.0f} m")
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, "made.nc"), data)
        for threads in (1, 2):
            taken, megabytes, lat, lon, spread = min(
                list(map(float, subprocess.check_output([BENCH, path, str(threads)]).split()))
                for _ in range(2))
            print(f"{threads} thread{'s' if threads > 1 else ' '}  {taken:5.2f} s {seconds / taken:5.1f} x "
                  f"{megabytes:4.0f} MB mean {lat:.4f} {lon:.4f}, {spread:.0f} m")


if __name__ == "__main__":
    main()
