"""The annual report: one HTML page."""

from collections.abc import Mapping

import pandas as pd

from ...operation.duty import STEADY
from ...operation.timeseries import loss_outside_ranges
from ...readers.weather import Weather
from ...receivers.receiver import Receiver
from ...receivers.schema.formatting import describe_setting
from ...receivers.schema.kind import Kind
from ...receivers.schema.variables import BALANCE_PARAMETERS, FLUXES, LOSS_PARAMETERS, VARIABLES
from ..page import figure_svg, render_page
from ..scales import energy_beside
from .cascade import BAND_NOTE
from .plots import cascade, hour_by_day, month_labels, monthly, wind

_OPERATION = (
    "T_in",
    "T_out",
    "mounting_height",
    "roughness_length",
    "pump_efficiency",
    *STEADY,
    "least_start_flow",
)


def year_report(
    frame: pd.DataFrame, totals: Mapping[str, float], months: pd.DataFrame, weather: Weather
) -> str:
    receiver: Receiver = frame.attrs["receiver"]
    plots = {}
    if frame["operating"].any():
        figures = {
            "cascade": (cascade(totals), "From the available solar energy to useful heat"),
            "monthly": (monthly(months), "Useful heat and losses in each month"),
            "map": (hour_by_day(frame), "Useful heat and convection by hour and day"),
            "wind": (wind(frame), "Convective loss by wind speed and direction"),
        }
        plots = {name: figure_svg(*figure) for name, figure in figures.items()}
    return render_page(
        "year.html",
        receiver=receiver,
        weather=weather,
        totals=totals,
        warnings=frame.attrs["warnings"],
        plots=plots,
        outside=loss_outside_ranges(frame),
        comparisons=comparisons(totals, receiver.kind),
        months=zip(month_labels(months), months.to_dict("records"), strict=True),
        band_note=BAND_NOTE,
        why_no_spillage=frame.attrs["why_no_spillage"],
        readings=frame.attrs["readings"],
        inputs=inputs_of(frame),
        energy_beside=energy_beside,
    )


def comparisons(totals: Mapping[str, float], kind: Kind) -> dict[str, tuple[float, float]]:
    """The convective loss and the useful heat under each other assumption, in kWh."""
    labels = {
        "calm": "With no wind",
        "constant_h": f"With a constant {totals['constant_h_w_m2k']:g} W/m²K",
    }
    if kind.has_front:
        labels["level"] = "Facing the horizon, same spillage"
        labels["face_down"] = "Facing down, same spillage"
    return {
        label: (totals[f"conv_{case}_kwh"], totals[f"useful_{case}_kwh"])
        for case, label in labels.items()
    }


def inputs_of(frame: pd.DataFrame) -> dict[str, str]:
    """The settings that a year rests on, for a page's table."""
    receiver: Receiver = frame.attrs["receiver"]
    names = (*receiver.kind.geometry_parameters, *LOSS_PARAMETERS, *BALANCE_PARAMETERS, *_OPERATION)
    values = {name: receiver.settings[name] for name in (*names, "Q_solar")} | frame.attrs["optics"]
    if receiver.kind.has_front:
        values |= {name: receiver.settings[name] for name in ("tilt", "azimuth")}
    if receiver.kind.tracks_sun:
        values |= dict.fromkeys(("tilt", "azimuth"), "follows the sun")
    if len({values[name] for name in FLUXES}) == 1:
        values = {name: value for name, value in values.items() if name not in FLUXES}
    worked_out = frame.attrs["worked_out"]
    return {
        name: describe_setting(VARIABLES[name], value, typeset=True)
        + " (auto)" * (name in worked_out)
        for name, value in (values | worked_out).items()
    }
