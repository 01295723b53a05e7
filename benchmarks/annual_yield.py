"""The steady balance against SAM's receiver, and the cost of a one-minute year.

python -m benchmarks.annual_yield
"""

import io
import multiprocessing
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path

import numpy as np

from benchmarks.weather_reading import MINUTES_A_YEAR, best_seconds, write_logger_file
from receiver_fmu import cli, load_receiver
from receiver_fmu.operation import read_weather
from scripts.sam_isolated import run_isolated

OVERSIZE_BYTES = 300_000_000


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


def year_command(preset: str, weather: Path) -> tuple[int, float, float]:
    """The exit status, CPU seconds after the imports, and the process's peak memory in MB."""
    import_module("receiver_fmu.cli.year_command")
    start = time.process_time()
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
        status = cli.main(["year", preset, f"--weather={weather}", "-o", str(weather.parent)])
    return status, time.process_time() - start, peak_memory_mb()


def peak_memory_mb() -> float:
    """From Linux's own count, which unlike getrusage leaves out the parent's memory."""
    if sys.platform != "linux":
        return float("nan")
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) * 1.024e-3


def in_new_process(preset: str, weather: Path, status: int = 0) -> tuple[float, float]:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        actual, seconds, memory_mb = pool.submit(year_command, preset, weather).result()
    if actual != status:
        raise SystemExit(f"`year {preset} --weather {weather}` ended with {actual}, not {status}")
    return seconds, memory_mb


def one_minute_year() -> None:
    with tempfile.TemporaryDirectory() as folder:
        tenth, year, oversize = (Path(folder, f"{name}.csv") for name in ("tenth", "year", "big"))
        write_logger_file(tenth, MINUTES_A_YEAR // 10)
        write_logger_file(year, MINUTES_A_YEAR)
        print("`year` on one-minute weather, with reading, timeseries.csv and the report:")
        for preset in ("dish_cavity", "tower_cavity", "external_cylinder"):
            tenth_s, _ = in_new_process(preset, tenth)
            year_s, memory_mb = in_new_process(preset, year)
            print(
                f"  {preset}: {year_s:.1f} s of CPU, {memory_mb:.0f} MB, "
                f"{year_s / tenth_s:.1f} times a tenth of the rows"
            )
        with oversize.open("wb") as file:
            file.truncate(OVERSIZE_BYTES)
        refusal_s, _ = in_new_process("dish_cavity", oversize, status=1)
        print(f"a file of {OVERSIZE_BYTES / 1e6:.0f} MB is refused in {refusal_s * 1e3:.0f} ms")


if __name__ == "__main__":
    balance_against_sam()
    one_minute_year()
