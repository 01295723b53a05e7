"""Small made-up weather, and a host that replays a time series through an FMU."""

import fmpy
import numpy as np
import pandas as pd
from fmpy.fmi2 import FMU2Slave
from pvlib import solarposition

from receiver_fmu.operation import Weather
from receiver_fmu.receivers.schema.variables import LOSS_INPUTS

NORTH, SOUTH = (35.0, -117.0, "-08:00"), (-34.0, 142.0, "+10:00")
LOSSES = ("Q_loss", "Q_conv", "Q_rad", "Q_cond", "Q_conv_calm", "Q_conv_low", "Q_conv_high")


def clear_weather(site=NORTH, days=2, minutes=60, name="Test site", **columns):
    """Clear days from 21 June. A column is a number, or a function of the hour since the start."""
    latitude, longitude, zone = site
    hours = (np.arange(days * 1440 // minutes) + 0.5) * minutes / 60
    times = pd.Timestamp(f"2021-06-21T00:00{zone}") + pd.to_timedelta(hours * 3600, "s").round("s")
    elevation = solarposition.get_solarposition(times, latitude, longitude)["elevation"]
    data = {
        "dni": 950 * np.maximum(np.sin(np.radians(elevation.to_numpy())), 0) ** 0.3,
        "T_amb": 293.15,
        "wind_speed": 4.0,
        "wind_direction": 1.0,
        "p_amb": 1e5,
    } | {key: value(hours) if callable(value) else value for key, value in columns.items()}
    frame = pd.DataFrame(data, index=times)
    return Weather(frame, 60.0 * minutes, name, "table", latitude, longitude, 0.0, 10.0)


def write_weather(path, weather):
    """As a SAM CSV file."""
    data, times = weather.data, weather.data.index
    zone = times[0].utcoffset().total_seconds() / 3600
    table = pd.DataFrame(
        {name.title(): getattr(times, name) for name in ("year", "month", "day", "hour", "minute")}
        | {
            "DNI": data["dni"].to_numpy(),
            "Temperature": data["T_amb"].to_numpy() - 273.15,
            "Wind Speed": data["wind_speed"].to_numpy(),
            "Wind Direction": np.degrees(data["wind_direction"].to_numpy()),
            "Pressure": data["p_amb"].to_numpy() / 100,
        }
    )
    path.write_text(
        "Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation\n"
        f"TMY3,1,{weather.name},-,-,{weather.latitude},{weather.longitude},{zone:g},0\n"
        + table.to_csv(index=False, lineterminator="\n")
    )
    return path


def replay(fmu_path, frame, folder):
    """The outputs of an FMI 2 FMU at each row's inputs, by plain FMPy calls."""
    description = fmpy.read_model_description(fmu_path)
    references = {v.name: v.valueReference for v in description.modelVariables}
    given = [*LOSS_INPUTS, "sky_emissivity"]
    inputs, outputs = ([references[n] for n in names] for names in (given, (*LOSSES, "E_loss")))
    fmu = FMU2Slave(
        guid=description.guid,
        modelIdentifier=description.coSimulation.modelIdentifier,
        unzipDirectory=str(fmpy.extract(fmu_path, folder / "unzipped")),
    )
    times, rows = frame["time"].tolist(), []
    fmu.instantiate()
    fmu.setupExperiment(startTime=times[0])
    fmu.enterInitializationMode()
    fmu.exitInitializationMode()
    for time, values in zip(times, frame[given].to_numpy().tolist(), strict=True):
        fmu.setReal(inputs, values)
        rows.append(fmu.getReal(outputs))
        fmu.doStep(time, times[1] - times[0])
    fmu.terminate()
    fmu.freeInstance()
    return pd.DataFrame(rows, columns=[*LOSSES, "E_loss"])
