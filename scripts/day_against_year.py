"""The useful heat of each clear day, over that of the year's rows for the same date.

python -m scripts.day_against_year [WEATHER_FILE ...]

A day is clear if it has 90% of the DNI of the sunniest day within 15 days of it. Our own FMU gives
the same losses as these rows, so it is left out.
"""

import sys

import numpy as np

from receiver_fmu import load_receiver
from receiver_fmu.operation import read_weather
from receiver_fmu.operation.day import STEP_S, day_of
from receiver_fmu.operation.year import Year
from receiver_fmu.receivers.kinds import KINDS


def differences(file: str | None) -> list[float]:
    year, found = Year(read_weather(file)), []
    dni = year.weather.data["dni"].resample("D").sum()
    clear = dni.index[dni > 0.9 * dni.rolling(31, center=True, min_periods=1).max()]
    days = {date: day_of(year, date.date(), STEP_S) for date in clear}
    for receiver in map(load_receiver, KINDS):
        rows, _ = year.operate(receiver)
        heat = rows["Q_useful"].resample("D").sum() * year.weather.step_s
        rated = receiver.replace(Q_solar=rows.attrs["rated_sun"])
        for date, day in days.items():
            found.append(day.operate(rated)[0]["Q_useful"].sum() * STEP_S / heat[date] - 1)
    return found


if __name__ == "__main__":
    found = np.concatenate([differences(file) for file in (None, *sys.argv[1:])])
    print(f"{np.sum(abs(found) <= 0.03)} of {len(found)} runs lie within 3%.")
    print(f"The mean is {found.mean():+.1%}, from {found.min():+.1%} to {found.max():+.1%}.")
