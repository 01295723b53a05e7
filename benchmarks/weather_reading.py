"""Time and memory of reading a one-minute year, against a tenth of it and against pandas alone."""

import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pandas as pd

from receiver_fmu import ReceiverWarning
from receiver_fmu.operation.weather import read_weather

MINUTES_A_YEAR = 525_600
# In a process of its own. Linux keeps a parent's peak in getrusage, but not in VmHWM.
PEAK_MB = """
import re, sys
from receiver_fmu.readers import read_weather
def peak(): return int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1000
before = peak()
read_weather(sys.argv[1])
print(before, peak())
"""


def write_logger_file(path: Path, rows: int) -> None:
    weather = read_weather()
    table = weather.at(pd.date_range("1990-01-01", periods=rows, freq="1min"))
    table["wind_direction"] = np.degrees(table["wind_direction"])
    site = f"# latitude {weather.latitude}, longitude {weather.longitude}, time zone -5\n"
    with path.open("w", newline="") as file:
        file.write(site)
        table.tz_localize(None).round(2).to_csv(file, index_label="time")


def best_seconds(call: Callable[[], object]) -> float:
    def once() -> float:
        start = time.process_time()
        call()
        return time.process_time() - start

    return min(once() for _ in range(7))


def peaks_mb(path: Path) -> list[float]:
    """Resident memory at its greatest, before and after reading."""
    printed = subprocess.check_output(
        [sys.executable, "-W", "ignore", "-c", PEAK_MB, path], text=True
    )
    return [float(word) for word in printed.split()]


def main() -> None:
    warnings.simplefilter("ignore", ReceiverWarning)
    with tempfile.TemporaryDirectory() as folder:
        tenth, year = Path(folder, "tenth.csv"), Path(folder, "year.csv")
        write_logger_file(tenth, MINUTES_A_YEAR // 10)
        write_logger_file(year, MINUTES_A_YEAR)
        tenth_s, year_s = (best_seconds(partial(read_weather, path)) for path in (tenth, year))
        read_csv = partial(pd.read_csv, year, comment="#")
        print(f"one-minute year, {year.stat().st_size / 1e6:.0f} MB: {year_s:.2f} s of CPU")
        print(f"against a tenth of the rows: {year_s / tenth_s:.1f} times")
        with pd.option_context("mode.string_storage", "python"):  # as without pyarrow
            plain_s = best_seconds(read_csv)
        print(f"against pandas.read_csv, which checks nothing: {year_s / plain_s:.1f} times")
        if find_spec("pyarrow"):
            print(f"against it with pyarrow's strings: {year_s / best_seconds(read_csv):.1f} times")
        dated_s = best_seconds(partial(read_csv, parse_dates=["time"]))
        print(f"against it with parse_dates, which is quicker: {year_s / dated_s:.1f} times")
        frame = read_weather(year).to_frame()
        frame_s = best_seconds(partial(read_weather, frame))
        print(f"the same year from a DataFrame, against read_csv: {frame_s / plain_s:.1f} times")
        if sys.platform == "linux":
            (imports, small), (_, large) = peaks_mb(tenth), peaks_mb(year)
            growth = (large - imports) / (small - imports)
            print(f"peak memory: {large:.0f} MB, of which imports {imports:.0f} MB")
            print(f"beyond the imports, against a tenth of the rows: {growth:.1f} times")


if __name__ == "__main__":
    main()
