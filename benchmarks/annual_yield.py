"""The steady balance against SAM's receiver, and the cost of a one-minute year.

python -m benchmarks.annual_yield [COMMIT]

With a commit of this repository, it also times that commit's year. Each time is the least of five.
"""

import io
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.weather_reading import MINUTES_A_YEAR, best_seconds, write_logger_file
from receiver_fmu import load_receiver
from receiver_fmu.operation import read_weather
from scripts.sam_isolated import run_isolated

ROOT = Path(__file__).parents[1]
OVERSIZE_BYTES = 300_000_000
# Linux's own count of the peak memory, unlike getrusage, leaves out the parent's.
MEASURED_COMMAND = """
import pathlib, sys, time
from receiver_fmu.cli import main, year_command
imports_s = time.process_time()
status = main(sys.argv[1:])
file = pathlib.Path("/proc/self/status")
kib = float(file.read_text().split("VmHWM:")[1].split()[0] if file.exists() else "nan")
print(status, time.process_time() - imports_s, imports_s, kib * 1.024e-3)
"""


class Cost(NamedTuple):
    work_s: float
    imports_s: float
    memory_mb: float


def balance_against_sam() -> None:
    """A year's air and wind, with sun at every point so that neither model can skip any."""
    receiver = load_receiver("external_cylinder", convection_factor=2, absorptance=1)
    settings, data = receiver.settings, read_weather().data
    weather = {name: data[name].to_numpy() for name in ("T_amb", "wind_speed", "p_amb")}
    solar = settings["Q_solar"] * np.random.default_rng(0).uniform(0.3, 1.0, len(data))
    ours_s = best_seconds(lambda: receiver.balance(Q_solar=solar, **weather))
    start = time.process_time()
    sam = run_isolated(
        settings["diameter"],
        settings["height"],
        flux=solar / receiver.geometry.hot_area,
        T_in=settings["T_in"],
        T_out=settings["T_out"],
        T_amb=weather["T_amb"],
        wind_speed=weather["wind_speed"],
        p_amb=weather["p_amb"],
    )
    sam_s = time.process_time() - start
    useful = np.sum(receiver.balance(Q_solar=solar, **weather).Q_useful) / sam.Q_useful.sum()
    print(f"balance of {len(data):,} points: {ours_s * 1e3:.1f} ms; SAM's receiver: {sam_s:.2f} s")
    print(f"  {sam_s / ours_s:.0f} times faster, for {useful:.3f} times SAM's useful heat")
    print("  (SAM also solves the flow path, panel by panel)")


def year_cost(preset: str, weather: Path, tree: Path = ROOT, status: int = 0) -> Cost:
    """CPU time and memory of the command in a new process, with the package in `tree`."""
    arguments = ["year", preset, f"--weather={weather}", "-o", str(weather.parent)]
    command = [sys.executable, "-c", MEASURED_COMMAND, *arguments]
    done = subprocess.run(command, cwd=tree, capture_output=True, text=True, check=True)
    actual, *cost = map(float, done.stdout.splitlines()[-1].split())
    if actual != status:
        raise SystemExit(f"`{' '.join(arguments)}` ended with {actual:g}: {done.stderr}")
    return Cost(*cost)


def checked_out(commit: str, folder: Path) -> Path:
    archive = subprocess.check_output(["git", "archive", commit, "receiver_fmu"], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", str(folder)], check=True)
    return folder


def one_minute_year(folder: Path, commit: str | None) -> None:
    tenth, year, oversize = (folder / f"{name}.csv" for name in ("tenth", "year", "big"))
    write_logger_file(tenth, MINUTES_A_YEAR // 10)
    write_logger_file(year, MINUTES_A_YEAR)
    other = checked_out(commit, folder / "other") if commit else None
    print("`year` on one-minute weather, with reading, timeseries.csv and the report:")
    for preset in ("dish_cavity", "tower_cavity", "external_cylinder"):
        trees = [ROOT, other] if other else [ROOT]
        turns = [[year_cost(preset, year, tree) for tree in trees] for _ in range(5)]
        cost, then = (min(turn[place] for turn in turns) for place in (0, -1))
        print(
            f"  {preset}: {cost.work_s:.1f} s of CPU after {cost.imports_s:.1f} s of imports, "
            f"{cost.memory_mb:.0f} MB"
        )
        if other:
            whole = (then.work_s + then.imports_s) / (cost.work_s + cost.imports_s)
            print(
                f"    {then.work_s / cost.work_s:.2f} times as fast as {commit} "
                f"({whole:.2f} with the imports), which takes {then.memory_mb:.0f} MB"
            )
    small = year_cost(preset, tenth)
    print(
        f"  the last takes {cost.work_s / small.work_s:.1f} times the time and "
        f"{cost.memory_mb / small.memory_mb:.1f} times the memory of a tenth of the rows"
    )
    with oversize.open("wb") as file:
        file.truncate(OVERSIZE_BYTES)
    refusal_s = year_cost("dish_cavity", oversize, status=1).work_s
    print(f"a file of {OVERSIZE_BYTES / 1e6:.0f} MB is refused in {refusal_s * 1e3:.0f} ms")


if __name__ == "__main__":
    balance_against_sam()
    with tempfile.TemporaryDirectory() as scratch:
        one_minute_year(Path(scratch), next(iter(sys.argv[1:]), None))
