"""Everything of a trial but its controller and its seed."""

import datetime
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from ..errors import InputError, unknown_name
from ..export.cache import thermal_fmu
from ..export.model import Model
from ..operation.fmu_host import receiver_in
from ..operation.sources import (
    PowerSource,
    WeatherSource,
    as_power,
    as_weather,
    issue_own_warnings,
)
from ..optics.field import FieldSource, load_field
from ..readers import ScenarioTable, read_scenario
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import ReceiverSource, as_receiver
from ..units import describe_power
from .day import day_scenario
from .plant import EQUIPMENT, Plant
from .scenarios import SCALED, SCENARIOS, Scenario
from .scores import limits_of

ScenarioSource: TypeAlias = str | os.PathLike[str] | pd.DataFrame | ScenarioTable
_MUCH_SUN = 2.0  # times the rating; assumed


@dataclass(frozen=True, eq=False)
class Bench:
    """`fmu` is the user's own, or None."""

    plant: Plant
    scenario: Scenario
    limits: Mapping[str, float]
    fmu: Path | None
    warnings: tuple[str, ...]

    @classmethod
    def of(
        cls,
        receiver: ReceiverSource,
        scenario: ScenarioSource,
        *,
        limits: Mapping[str, float] | None = None,
        fmu: str | os.PathLike[str] | None = None,
        weather: WeatherSource = None,
        date: str | datetime.date | None = None,
        field_efficiency: FieldSource = None,
        incident_power: PowerSource = None,
        weather_options: Mapping[str, Any] | None = None,
        **equipment: float,
    ) -> "Bench":
        of_a_day = {
            "weather": weather,
            "date": date,
            "field_efficiency": field_efficiency,
            "incident_power": incident_power,
            "weather_options": weather_options or None,
        }
        for name in equipment.keys() - EQUIPMENT.keys():
            raise unknown_name("option", name, (*EQUIPMENT, "limits", "fmu", *of_a_day))
        receiver = as_receiver(receiver)
        if fmu is not None:
            fmu = Path(fmu).absolute()
            receiver = receiver_in(fmu, Model(receiver, "thermal"))
        plant = Plant(receiver, **equipment)
        all_limits = limits_of(plant, limits)
        sources: tuple[Any, ...] = ()
        if isinstance(scenario, str) and scenario == "day":
            site, field = as_weather(weather, weather_options), load_field(field_efficiency)
            sources = site, field, as_power(incident_power, site)
            receiver, events, warnings = day_scenario(receiver, date, *sources)
            plant = Plant(receiver, **equipment)
        else:
            for name in (name for name, value in of_a_day.items() if value is not None):
                raise InputError(f"`{name}` applies only to the scenario 'day'")
            events, warnings = _named_or_read(scenario), []
            sources = events.readings
            warnings = [text for reading in sources for text in reading.warnings]
        warnings += [*_misfits(plant, events), *_design_warnings(receiver)]
        warnings += thermal_fmu(receiver)[1] if fmu is None else []
        issue_own_warnings(warnings, *sources)
        return cls(plant, events, all_limits, fmu, tuple(warnings))


@lru_cache(maxsize=16)  # it takes a tenth of a short trial, and a search for gains runs thousands
def _design_warnings(receiver: Receiver) -> list[str]:
    return receiver.warnings()


def _named_or_read(source: ScenarioSource) -> Scenario:
    if isinstance(source, str) and source in SCALED:
        return Scenario(source)
    if isinstance(source, str) and re.fullmatch(r"[\w -]*", source) and not Path(source).is_file():
        raise unknown_name("scenario", source, SCENARIOS)
    table = source if isinstance(source, ScenarioTable) else read_scenario(source)
    name = "your table" if table.reading.file == "DataFrame" else table.reading.file_name
    return Scenario(name, table.frame, (table.reading,))


def _misfits(plant: Plant, scenario: Scenario) -> list[str]:
    """A table that was made for another receiver, or read in the wrong unit, tests nothing."""
    inputs = scenario.sampled(plant, np.random.default_rng(0))
    settings, warnings = plant.receiver.settings, []
    most, rated = inputs["Q_solar"].max(), settings["Q_solar"]
    if most > _MUCH_SUN * rated or 0 < most < max(settings["least_flow"], 0.05) * rated:
        warnings.append(
            f"the scenario's solar power reaches {describe_power(most)}, but the receiver is rated "
            "for "
            f"{describe_power(rated)}: check its unit, and Q_solar"
        )
    if (coldest := inputs["T_in"].min()) < min(
        plant.receiver.fluid.usable_range[0], settings["T_in"]
    ):
        warnings.append(f"the scenario's T_in of {coldest:g} K freezes the fluid: is it in °C?")
    return warnings
