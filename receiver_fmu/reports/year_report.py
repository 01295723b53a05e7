"""The annual report: one HTML page."""

from collections.abc import Mapping
from math import degrees

import pandas as pd

from ..operation.timeseries import ranges_left
from ..operation.weather import Weather
from ..receivers.receiver import Receiver
from ..receivers.variables import BALANCE_PARAMETERS, LOSS_PARAMETERS, VARIABLES
from ..units import ZERO_CELSIUS
from . import year_plots
from .page import figure_svg, render_page
from .scales import energy_beside

_OPERATION = ("T_in", "T_out", "mounting_height", "roughness_length")


def year_report(
    frame: pd.DataFrame, totals: Mapping[str, float], weather: Weather, optics: Mapping[str, str]
) -> str:
    """`optics` has lines for the table of inputs that say where the power came from."""
    receiver: Receiver = frame.attrs["receiver"]
    on = frame[frame["operating"]]
    plots, outside = {}, {}
    if len(on):
        figures = {
            "cascade": (year_plots.cascade(totals), "From the sun on the aperture to useful heat"),
            "monthly": (year_plots.monthly(frame), "Useful heat and losses in each month"),
            "map": (year_plots.hour_by_day(frame), "Useful heat and convection by hour and day"),
            "wind": (year_plots.wind(frame), "Convective loss by wind direction and speed"),
        }
        plots = {name: figure_svg(*figure) for name, figure in figures.items()}
        loss = on["Q_loss"].to_numpy()
        outside = {
            label: loss[rows].sum() / (loss.sum() or 1.0)
            for label, rows in ranges_left(receiver, on).items()
        }
    return render_page(
        "year.html",
        receiver=receiver,
        weather=weather,
        totals=totals,
        warnings=frame.attrs["warnings"],
        plots=plots,
        outside=outside,
        comparisons=comparisons(totals),
        inputs=_inputs(receiver, frame) | dict(optics),
        energy_beside=energy_beside,
    )


def comparisons(totals: Mapping[str, float]) -> dict[str, tuple[float, float]]:
    """The convective loss and the useful heat under each other assumption, in kWh."""
    labels = {
        "calm": "With no wind",
        "constant_h": f"With a constant {totals['constant_h_w_m2k']:g} W/m²K",
        "level": "Facing the horizon",
        "face_down": "Facing straight down",
    }
    return {
        label: (totals[f"conv_{case}_kwh"], totals[f"useful_{case}_kwh"])
        for case, label in labels.items()
    }


def _inputs(receiver: Receiver, frame: pd.DataFrame) -> dict[str, str]:
    names = (*receiver.kind.geometry_parameters, *LOSS_PARAMETERS, *BALANCE_PARAMETERS, *_OPERATION)
    inputs = {name: _shown(name, receiver.settings[name]) for name in names}
    for name in ("tilt", "azimuth"):
        tracks = receiver.kind.tracks_sun
        inputs[name] = "follows the sun" if tracks else _shown(name, frame[name].iloc[0])
    return inputs


def _shown(name: str, value: float | str) -> str:
    unit = VARIABLES[name].unit
    if isinstance(value, str):
        return value
    if unit in ("K", "rad"):
        return f"{value - ZERO_CELSIUS:.5g} °C" if unit == "K" else f"{degrees(value):.4g}°"
    return f"{value:g} {'' if unit == '1' else unit}".strip()
