"""Which of the settings typed for a command play no part in it."""

import argparse
from collections.abc import Mapping

from ..physics.fluids import FLUIDS
from ..receivers.flux_profile import FLUX_PROFILE
from ..receivers.receiver import Receiver
from ..receivers.schema import variables
from ..receivers.schema.kind import DIRECTIONAL
from ..receivers.schema.variables import START_PARAMETERS
from .options import typed_settings

_GROUND = ("mounting_height", "roughness_length")  # they give the wind's shear and turbulence
_OF_THE_PUMP = ("least_flow", "greatest_flow")
_OF_THE_WEATHER = ("T_amb", "wind_speed", "wind_direction", "p_amb")


def ignored_settings(
    args: argparse.Namespace,
    receiver: Receiver,
    use: str,
    replaced: Mapping[str, str] | None = None,
) -> list[str]:
    """A warning for each. `use` is "loss", "loss FMU", "thermal FMU", "day", "year", "table",
    "trial", "trial's day" or "wind".

    `replaced` says why the command itself sets some more aside.
    """
    reasons = unused_settings(receiver, use) | dict(replaced or {})
    if use in ("day", "year", "table", "trial's day"):
        reasons |= _replaced_by_options(args)
    typed = [*typed_settings(args), *[FLUX_PROFILE] * bool(getattr(args, "flux_table", None))]
    stands_for = {FLUX_PROFILE: variables.FLUXES[0]}
    return [
        f"{name} is ignored: {reason}"
        for name in dict.fromkeys(typed)
        if (reason := reasons.get(stands_for.get(name, name)))
    ]


def unused_settings(receiver: Receiver, use: str) -> dict[str, str]:
    kind, reasons = receiver.kind, {}

    def add(reason: str, *names: str) -> None:
        reasons.update(dict.fromkeys(names, reason))

    def keep_only(what: str, *names: str) -> None:
        add(f"it plays no part in {what}", *receiver.settings.keys() - {*names, *_GROUND})

    surface = (*kind.geometry_parameters, *variables.LOSS_PARAMETERS)
    if not FLUIDS[receiver.settings["fluid"]].inverse_gas_constant and use != "thermal FMU":
        add("the fluid is a liquid", "p_fluid")
    if use == "wind":
        keep_only("a table of the weather", "sky_emissivity")
    elif use in ("loss", "loss FMU"):
        keep_only("the loss at a given wall temperature", *surface, *variables.LOSS_INPUTS)
    elif use in ("thermal FMU", "trial"):
        tube = (*variables.BALANCE_PARAMETERS, *variables.THERMAL_PARAMETERS, "T_out", "cells")
        if use == "trial":
            keep_only("this scenario", *surface, *variables.THERMAL_INPUTS, *tube, *_OF_THE_PUMP)
        else:
            keep_only("the thermal model", *surface, *variables.THERMAL_INPUTS, *tube)
    else:
        add("the wall temperature follows from the solar power, T_in and T_out", "T_wall")
        if use == "trial's day":
            add("only a year uses it", "start_up_heat", "pump_efficiency")
            add("the day's start-up and shutdown sequence sets it", "drained")
        else:
            add("only the thermal model uses it", *START_PARAMETERS, "drained", "Q_trace", "cells")
        rating = ", and your value only sets the design point for the rated flow"
        add(f"the weather gives it{rating}", *_OF_THE_WEATHER)
        if kind.tracks_sun and use != "table":
            add(f"a dish follows the sun{rating}", "tilt", "azimuth")
        if use == "table":
            add("the table has its own values of it", "T_amb", "wind_speed", "wind_direction")
            del reasons["p_amb"]
        if use in ("day", "table"):
            add("only a year uses it", "pump_efficiency")
    if use.startswith("trial"):
        add("a trial starts at steady state", *START_PARAMETERS)
    if not kind.has_front and use in ("loss", "day", "year", "table"):
        add("this receiver is the same from every side", *DIRECTIONAL)
    return reasons


def _replaced_by_options(args: argparse.Namespace) -> dict[str, str]:
    reasons = {}
    if args.field_efficiency:
        reasons["optical_efficiency"] = "the field table gives the efficiency"
    if args.incident_power:
        names = ("optical_efficiency", "collector_area", "stow_wind_speed", "availability")
        reasons |= dict.fromkeys(
            (*names, "least_sun_elevation"), "the power series gives the power"
        )
    if args.net_of_absorptance == "yes":
        reasons["absorptance"] = "your file is already net of the receiver's reflection"
    return reasons
