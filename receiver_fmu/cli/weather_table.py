"""The weather as a receiver meets it, in a text table that Modelica's CombiTimeTable reads."""

from pathlib import Path

import numpy as np
import pandas as pd

from ..files import ascii_line, replacing
from ..operation.surroundings import STOW_WIND_HEIGHT, wind_at, with_sun
from ..readers import Weather
from ..readers.times.spellings import DAY
from ..receivers.automatic import sky_emissivity
from ..receivers.receiver import Receiver

FORMAT_VERSION = 2  # WeatherTable.mo tells the first by its heading, and opens it too
_ROWS_AT_ONCE = 20_000


def write_modelica_table(weather: Weather, receiver: Receiver, path: Path) -> None:
    data, settings = with_sun(weather, weather.data), receiver.settings
    if len(data) * weather.step_s % DAY == 0:
        # The first row once more makes the table's span a period, for a model that repeats it.
        closing = data.iloc[:1].assign(time=data["time"].iloc[-1] + weather.step_s)
        data = pd.concat([data, closing])
    sky = np.broadcast_to(sky_emissivity(settings, data.get("sky_emissivity")), len(data))
    height, roughness = settings["mounting_height"], settings["roughness_length"]

    # Heading: values and format. Modelica interpolates linearly, so the directions are unwrapped.
    columns = {
        "time [s]": (data["time"], "%.12g"),
        "dni [W/m2]": (data["dni"], "%.6g"),
        "T_amb [K]": (data["T_amb"], "%.6g"),
        "wind_speed [m/s]": (wind_at(height, receiver, weather, data), "%.6g"),
        "wind_direction [rad]": (np.unwrap(data["wind_direction"]), "%.5f"),
        "p_amb [Pa]": (data["p_amb"], "%.6g"),
        "sun_elevation [rad]": (data["sun_elevation"], "%.6g"),
        "sun_azimuth [rad]": (np.unwrap(data["sun_azimuth"]), "%.5f"),
        "wind_speed_10m [m/s]": (wind_at(STOW_WIND_HEIGHT, receiver, weather, data), "%.6g"),
        "sky_emissivity [1]": (sky, "%.6g"),
    }
    head = [
        "#1",
        f"# receiver-fmu weather table, format {FORMAT_VERSION}",
        f"# Site: {ascii_line(weather.name)}",
        f"# Latitude {weather.latitude:g}, longitude {weather.longitude:g}, "
        f"elevation {weather.elevation:g} m",
        f"# Time counts from {data.index[0].normalize().isoformat()}",
        f"# wind_speed is at {height:g} m, from {weather.wind_height:g} m over a roughness length "
        f"of {roughness:g} m",
        "# Directions are clockwise from north, and unwrapped; the wind's is where it comes from",
        f"# {', '.join(columns)}",
        f"double weather({len(data)},{len(columns)})",
    ]
    rows = np.column_stack([values for values, _ in columns.values()])
    line = " ".join(number for _, number in columns.values()) + "\n"
    with replacing(path) as scratch, scratch.open("w", encoding="ascii", newline="\n") as file:
        file.write("\n".join(head) + "\n")
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            file.writelines(
                line % tuple(row) for row in rows[start : start + _ROWS_AT_ONCE].tolist()
            )
