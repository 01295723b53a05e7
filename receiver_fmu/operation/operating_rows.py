"""The rows of a day or a year, from the weather at the receiver and the sun on it."""

from dataclasses import fields

import numpy as np
import pandas as pd

from ..optics.power import Sunlight
from ..receivers.heat.losses import Losses
from ..receivers.receiver import Receiver
from ..receivers.schema.variables import WEATHER_INPUTS
from .duty import Duty
from .surroundings import SURROUNDINGS, arrays
from .timeseries import SKY_COLUMNS

_LOSSES = tuple(field.name for field in fields(Losses) if field.name.startswith("Q_"))


def operating_rows(
    receiver: Receiver, sky: pd.DataFrame, light: Sunlight, duty: Duty, step_s: float
) -> pd.DataFrame:
    """Powers are means over the row. Out of operation the wall is at air temperature, under a sky
    as warm, and so loses nothing.
    """
    weather = arrays(sky, SURROUNDINGS)
    offered = light.offered(sky)
    is_partial = (offered > 0) & (offered < duty.least_mean_sun)
    lit_share = np.divide(offered, duty.least_mean_sun, out=np.ones(len(sky)), where=is_partial)
    offered = offered / lit_share
    solar, state = _steady_states(receiver, offered, weather, duty)

    useful = state["Q_useful"]
    is_enough = (useful > 0) & (useful >= duty.least)
    can_start = is_enough | (useful > duty.least_to_start)
    started = duty.started_share(useful * can_start, step_s)
    share, starting = started * is_enough * lit_share, can_start - started
    idle = share == 0
    weather["sky_emissivity"] = np.where(idle, 1.0, weather["sky_emissivity"])
    cold = receiver.losses(T_wall=weather["T_amb"][idle], **_some(weather, idle))
    state["h_conv"][idle], state["validity"][idle] = cold.h_conv, cold.validity
    for name in ("T_wall", "T_wall_max", "T_crown_max", "T_film_max"):
        state[name][idle] = weather["T_amb"][idle]

    def copies(*names: str) -> dict[str, np.ndarray]:
        return {name: sky[name].to_numpy(copy=True) for name in names}

    def means(*names: str) -> dict[str, np.ndarray]:
        return {name: state.pop(name) * share for name in names}

    columns = copies("time") | {"T_wall": state["T_wall"]} | copies(*WEATHER_INPUTS)
    columns |= means(*_LOSSES) | {"h_conv": state["h_conv"]}
    columns["E_loss"] = step_s * np.concatenate([[0.0], np.cumsum(columns["Q_loss"][:-1])])
    columns |= {"validity": state["validity"], "Q_solar": solar * share}
    columns |= means("Q_useful", "Q_reflected", "m_flow")
    columns |= {"operating": ~idle, "Q_available": light.caught.copy()} | copies(*SKY_COLUMNS)
    columns |= {
        "Q_spilled": light.spilled * columns["Q_solar"] / np.where(idle, 1.0, offered),
        "sky_emissivity": weather["sky_emissivity"],
        "T_wall_max": state["T_wall_max"],
        "operating_share": share,
        "Q_start_up": solar * starting,
        "Q_below_least_flow": solar * ((useful > 0) & ~is_enough) * (1 - starting),
        "Q_turned_away": offered - solar,
        "T_crown_max": state["T_crown_max"],
        "T_film_max": state["T_film_max"],
        "dp": state["dp"] * ~idle,
    }
    frame = pd.DataFrame(columns, index=sky.index, copy=False)  # a copy would double the memory
    frame.attrs["rated_sun"] = float(duty.rated_sun)
    return frame


def _steady_states(
    receiver: Receiver, offered: np.ndarray, weather: dict[str, np.ndarray], duty: Duty
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """The sun that the receiver takes, and its balance there. That is all zero in the dark."""
    solar, state = offered.copy(), dict[str, np.ndarray]()

    def solve(rows: np.ndarray) -> None:
        balance = receiver.balance(Q_solar=solar[rows], **_some(weather, rows))
        for name, values in vars(balance).items():
            state.setdefault(name, np.zeros(len(solar), values.dtype))[rows] = values

    lit = np.flatnonzero(offered > 0)
    # The balance iterates on pieces until their slowest row settles, so like rows go together.
    solve(lit[np.argsort(offered[lit])])
    if len(over := np.flatnonzero(state["Q_useful"] > duty.greatest)):
        solar[over] = duty.sun_at_greatest_flow(receiver, solar[over], _some(weather, over))
        solve(over)
    return solar, state


def _some(columns: dict[str, np.ndarray], rows: np.ndarray) -> dict[str, np.ndarray]:
    return {name: column[rows] for name, column in columns.items()}
