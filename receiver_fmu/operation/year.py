"""The steady balance at every row of a weather file."""

import os
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ..errors import InputError
from ..receivers.receiver import Receiver
from ..receivers.variables import LOSS_INPUTS, WEATHER_INPUTS
from .incident_power import on_weather_rows, read_incident_power
from .optics import read_field_table, solar_power
from .pointing import dish_pointing, fixed_pointing
from .surroundings import WeatherSource, arrays, as_weather, surroundings
from .timeseries import SKY_COLUMNS

_FLUID_COLUMNS = ("Q_useful", "Q_reflected", "m_flow")


def run_year(
    receiver: Receiver,
    weather: WeatherSource = None,
    *,
    field_efficiency: str | Path | None = None,
    incident_power: ArrayLike | str | Path | None = None,
    power_column: str | None = None,
    power_unit: str | None = None,
) -> pd.DataFrame:
    """A row for each row of the weather, in SI. `year_totals` sums it.

    `field_efficiency` is a table over the sun's position. `incident_power` replaces the optics
    and the stowing: an array in W, or a file, for which `power_column` and `power_unit` may be
    needed. `attrs` of the result has the `receiver`, `step_s` and `warnings`.
    """
    if field_efficiency is not None and incident_power is not None:
        raise InputError("give the incident power or the field's efficiency, not both")
    is_file = isinstance(incident_power, str | os.PathLike)
    if not is_file and (power_column or power_unit):
        raise InputError("a column or unit of power needs a file: give --incident-power")
    weather = as_weather(weather)
    warnings = list(weather.warnings)
    frame = surroundings(receiver, weather, weather.data)
    if incident_power is None:
        field = None if field_efficiency is None else read_field_table(field_efficiency)
        frame["Q_available"] = solar_power(receiver, frame, field)
        if field is not None and (misfit := field.misfit(frame)):
            warnings.append(misfit)
    else:
        if isinstance(incident_power, str | os.PathLike):
            incident_power, is_net = read_incident_power(incident_power, power_column, power_unit)
            if is_net and receiver.settings["absorptance"] < 1:
                warnings.append(
                    "SAM gives this power after reflection: --set absorptance=1, "
                    "or reflection is counted twice"
                )
        frame["Q_available"], frame["stowed"] = on_weather_rows(incident_power, weather), False
        warnings += _power_in_the_dark(frame, weather.step_s)

    frame = _operate(receiver, frame, fixed_pointing(receiver, weather), weather.step_s)
    days = len(frame) * weather.step_s / 86400
    if not 364.5 < days < 366.5:
        warnings.append(f"the weather covers {days:.4g} days, so the totals are not one year's")
    if not frame["operating"].any():
        peak = frame["Q_available"].max()
        hint = " (is its unit W? If not, give --power-unit)" if is_file and not power_unit else ""
        warnings.append(
            f"the receiver never operates: the greatest power on it, {peak:.4g} W{hint}, "
            "does not make up for its losses"
        )
    frame.attrs = {"receiver": receiver, "step_s": weather.step_s, "warnings": tuple(warnings)}
    return frame


def _power_in_the_dark(frame: pd.DataFrame, step_s: float) -> list[str]:
    is_dark = frame["sun_elevation"] < -np.pi * step_s / 86400 - 0.02  # all through the step
    power = frame["Q_available"]
    if power[is_dark].sum() <= 0.01 * power.sum():
        return []
    return [
        f"{power[is_dark].sum() / power.sum():.0%} of the incident power comes while the sun is "
        "down: it must start when the weather does, in the site's standard time"
    ]


def _operate(
    receiver: Receiver, frame: pd.DataFrame, pointing: tuple[float, float], step_s: float
) -> pd.DataFrame:
    """Out of operation, the wall is at air temperature, and so loses nothing."""
    solar = np.where(frame["stowed"], 0.0, frame["Q_available"])
    lit = solar > 0
    if receiver.kind.tracks_sun:
        tracking = lit | ((frame["sun_elevation"] > 0) & ~frame["stowed"]).to_numpy()
        frame["tilt"], frame["azimuth"] = dish_pointing(frame, tracking)
    else:
        frame["tilt"], frame["azimuth"] = pointing
    weather = arrays(frame, WEATHER_INPUTS)
    balance = receiver.balance(Q_solar=solar[lit], **{k: v[lit] for k, v in weather.items()})
    gains = np.asarray(balance.Q_useful) > 0
    operating = np.zeros(len(frame), bool)
    operating[lit] = gains

    def while_operating(name: str, otherwise: np.ndarray | float = 0.0) -> np.ndarray:
        column = np.full(len(frame), otherwise)
        column[operating] = getattr(balance, name)[gains]
        return column

    T_wall = while_operating("T_wall", weather["T_amb"])
    losses = vars(receiver.losses(T_wall=T_wall, **weather))
    validity = losses.pop("validity")
    energy = step_s * np.concatenate([[0.0], np.cumsum(losses["Q_loss"][:-1])])
    columns = {"time": frame["time"], "T_wall": T_wall} | {n: frame[n] for n in LOSS_INPUTS[1:]}
    columns |= losses | {"E_loss": energy, "validity": validity, "Q_solar": solar * operating}
    columns |= {name: while_operating(name) for name in _FLUID_COLUMNS}
    columns |= {"operating": operating} | {n: frame[n] for n in ("Q_available", *SKY_COLUMNS)}
    return pd.DataFrame(columns, index=frame.index)
