"""Time and memory of reading a one-minute year, against a tenth of it and against pandas alone."""

import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from receiver_fmu.operation.weather import read_weather

MINUTES_A_YEAR = 525_600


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

    return min(once() for _ in range(3))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        tenth, year = Path(folder, "tenth.csv"), Path(folder, "year.csv")
        write_logger_file(tenth, MINUTES_A_YEAR // 10)
        write_logger_file(year, MINUTES_A_YEAR)
        tenth_s, year_s = (best_seconds(partial(read_weather, path)) for path in (tenth, year))
        pandas_s = best_seconds(partial(pd.read_csv, year, comment="#", parse_dates=["time"]))
        tracemalloc.start()
        read_weather(year)
        peak_mb = tracemalloc.get_traced_memory()[1] / 1e6
        print(f"one-minute year, {year.stat().st_size / 1e6:.0f} MB: {year_s:.1f} s of CPU")
    print(f"peak allocation: {peak_mb:.0f} MB")
    print(f"against a tenth of the rows: {year_s / tenth_s:.1f} times")
    print(f"against pandas.read_csv, which checks nothing: {year_s / pandas_s:.1f} times")


if __name__ == "__main__":
    main()
