"""The time to optimise on a year of hourly weather, with its page.

python -m benchmarks.optimum
"""

import time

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
    for case in CASES:
        measure(*case)
