"""The time to optimise on a year of hourly weather, with its page.

python -m benchmarks.optimum [COMMIT]

With a commit of this repository, it also gives the times over that commit's, of an optimum and of
a year. The two take turns in new processes, and each time is the least of three turns.
"""

import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.annual_yield import ROOT, checked_out
from benchmarks.weather_reading import best_seconds
from receiver_fmu import load_receiver
from receiver_fmu.operation import optimize, read_weather, run_year
from receiver_fmu.reports.optimum_report import optimum_report

CASES = (
    ("dish_cavity", ["aperture_diameter"]),
    ("tower_cavity", ["aperture_diameter", "tilt"]),
    ("external_cylinder", ["diameter", "height"]),
    ("tower_cavity", ["aperture_diameter", "tilt", "azimuth"]),
)

TIMED = """
import sys, time, timeit
from receiver_fmu.operation import optimize, read_weather, run_year
preset, *names = sys.argv[1:]
weather = read_weather()
works = {20: lambda: run_year(preset, weather), 1: lambda: optimize(preset, weather, names)}
for repeat, work in works.items():
    print(min(timeit.repeat(work, timer=time.process_time, number=1, repeat=repeat)))
"""


def against(other: Path, preset: str, names: list[str]) -> None:
    def seconds(tree: Path) -> list[float]:
        printed = subprocess.check_output([sys.executable, "-c", TIMED, preset, *names], cwd=tree)
        return [float(each) for each in printed.split()]

    ours, theirs = np.min([[seconds(ROOT), seconds(other)] for _ in range(3)], axis=0)
    print("  over the commit's time: run_year {:.2f}, optimize {:.2f}".format(*ours / theirs))


def measure(preset: str, names: list[str]) -> None:
    receiver, start = load_receiver(preset), time.process_time()
    optimum = optimize(receiver, read_weather(), names)
    optimum_report(optimum)
    seconds = time.process_time() - start
    year_s = best_seconds(lambda: run_year(receiver, optimum.weather))
    print(
        f"{preset}, {', '.join(names)}: {seconds:.1f} s of CPU for {optimum.years_solved} designs, "
        f"{seconds / year_s:.0f} times run_year"
    )


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        trees = [checked_out(commit, Path(scratch)) for commit in sys.argv[1:2]]
        for case in CASES:
            measure(*case)
            for tree in trees:
                against(tree, *case)
