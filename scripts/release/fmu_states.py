"""Serialised states as this version's FMUs write them, and what they read from such states."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from receiver_fmu import load_receiver
from receiver_fmu.export import build_fmu
from tests.export.driving import Instance, instance

from .receiver_files import nudged
from .records import RECORDS, Values

Fmus = Callable[[str, str, str], str]  # an FMU's path, from its receiver, runtime and model
FITTED_DISH = RECORDS / "0.1.0" / "files" / "fit-scale.toml"
_STATES = (
    ("billboard", "python", "loss"),
    ("billboard", "python", "thermal"),
    ("billboard", "native", "loss"),
    ("billboard", "native", "thermal"),
    ("fitted_dish", "python", "loss"),
    ("fitted_dish", "python", "thermal"),
    ("fitted_dish", "native", "loss"),
    ("dish_cavity", "native", "thermal"),  # not the fitted one, which is slow to compile
)
_NEVER_ZERO = {"wind_speed": 5.0, "wind_direction": 0.7, "azimuth": 0.1}


def fmus_in(folder: Path) -> Fmus:
    @cache
    def built(receiver: str, runtime: str, model: str) -> str:
        source = load_receiver(FITTED_DISH if receiver == "fitted_dish" else receiver)
        path = folder / f"{receiver}_{runtime}_{model}.fmu"
        return str(build_fmu(source, path, runtime=runtime, model=model))

    return built


def write(folder: Path, fmus: Fmus) -> None:
    for receiver, runtime, model in _STATES:
        with instance(fmus(receiver, runtime, model)) as block:
            reals = (v for v in map(block.variables.get, _given(block)) if v.type == "Real")
            starts = {v.name: nudged(float(v.start), float(v.min or "-inf")) for v in reals}
            choice = {} if receiver == "fitted_dish" else {"correlation": 2}
            block.start(**starts | _NEVER_ZERO | choice).step(7.0)
            (folder / f"state-{receiver}-{runtime}-{model}.bin").write_bytes(block.serialised())


def read(file: Path, fmus: Fmus) -> Values:
    _, receiver, runtime, model = file.stem.split("-")
    results = ["E_loss", "Q_conv"] if model == "loss" else ["E_loss", "E_useful", "T_out"]
    with instance(fmus(receiver, runtime, model)) as block:
        block.start().restore(file.read_bytes())
        return {name: block[name] for name in _given(block) + results}


def _given(block: Instance) -> list[str]:
    return [name for name, v in block.variables.items() if v.causality in ("parameter", "input")]
