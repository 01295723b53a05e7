"""Receiver files and fits as this version writes them, and what it reads from such files."""

import pickle
import shutil
from itertools import product
from pathlib import Path
from typing import Any
from warnings import catch_warnings

import numpy as np

from receiver_fmu import Receiver, load_receiver, save_receiver
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.receivers.kinds import KINDS

from ..command_line import printed
from .records import ROOT, Values

# Calm and windy, inside the correlations' ranges and outside. The records rest on these numbers.
POINTS: dict[str, Any] = {
    "T_wall": [800, 500, 1050, 700, 900, 600, 1300, 850],
    "T_amb": [298, 273, 310, 285, 295, 303, 260, 290],
    "tilt": [0.0, 0.8, 0.35, 0.5, 1.2, 1.5, -0.4, 0.1],
    "azimuth": [0.0, 0.0, 0.0, 0.3, 0.0, 2.0, 0.0, 0.0],
    "wind_speed": [0, 0, 1.5, 4, 12, 7, 30, 9],
    "wind_direction": [0.0, 0.0, 0.0, 1.3, 2.5, 5.1, 0.6, 1.6],
    "p_amb": [101325, 101325, 85000, 101325, 95000, 101325, 101325, 101325],
}
_FITS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "scale": ("dish_cavity", "scale", {}),
    "power": ("billboard", "power", {"temperature_ratio": True, "sectors": [1.3]}),
    "power_panels": ("panel_cavity", "power", {}),
    "power_forced": ("external_cylinder", "power", {"forced_only": True}),
    "angular": ("tower_cavity", "angular", {}),
    "anfis": ("billboard", "anfis", {}),
}


def write(folder: Path) -> None:
    for preset in KINDS:
        _write_geometry(preset, folder / f"correlations-{preset}.toml")
        shutil.copyfile(ROOT / "models" / f"{preset}.toml", folder / f"sample-{preset}.toml")
    for preset in ("dish_cavity", "external_cylinder"):
        _write_every_setting(preset, folder / f"settings-{preset}.toml")
    _write_new(folder / "settings-new.toml")
    for name, (preset, form, options) in _FITS.items():
        with catch_warnings(action="ignore"):  # about the made-up data
            fitted = fit_receiver(load_receiver(preset), _tests(preset), form, **options).receiver
        save_receiver(fitted, folder / f"fit-{name}.toml")
        if form in ("scale", "anfis"):
            (folder / f"fit-{name}.pickle").write_bytes(pickle.dumps(fitted, protocol=4))


def read(file: Path) -> Values:
    """No value here rests on a default correlation, which may change."""
    is_pickle = file.suffix == ".pickle"
    receiver = pickle.loads(file.read_bytes()) if is_pickle else load_receiver(file)
    values = {"preset": receiver.kind.name, "name": receiver.name}
    values |= {name: receiver.settings[name] for name in receiver.overrides}
    # A file leaves out the sizes that are its preset's, and still means the same receiver.
    values |= {name: getattr(receiver.geometry, name) for name in ("hot_area", "aperture_area")}
    if file.name.startswith("correlations-"):
        for name in receiver.correlations:
            values[f"Q_conv by {name}"] = _at_points(receiver.replace(correlation=name), "Q_conv")
    elif "correlation" in receiver.overrides:
        values["Q_conv"] = _at_points(receiver, "Q_conv")
    if receiver.fit:
        values["validity"] = _at_points(receiver, "validity")
    return values


def nudged(usual: float, minimum: float) -> float:
    """A little off, so that it shows if a later version drops it and takes the usual value."""
    return float(f"{usual * (0.97 if 0.97 * usual >= minimum else 1.03):.4g}")


def _at_points(receiver: Receiver, output: str) -> list[float]:
    return getattr(receiver.losses(**POINTS), output).tolist()


def _write_geometry(preset: str, path: Path) -> None:
    """With all the settings that convection depends on, beside the inputs."""
    receiver = load_receiver(preset)
    given = {name: float(receiver.settings[name]) for name in receiver.kind.geometry_parameters}
    others = {"convection_factor": 1.0, "turbulence_intensity": 0.2}
    given |= {name: value for name, value in others.items() if name in receiver.settings}
    save_receiver(receiver.replace(**given), path)


def _write_every_setting(preset: str, path: Path) -> None:
    receiver = load_receiver(preset)
    given = {
        name: nudged(value, receiver.variable(name).minimum) if isinstance(value, float) else value
        for name, value in receiver.settings.items()
    }
    save_receiver(receiver.replace(**given), path)


def _write_new(path: Path) -> None:
    """`new` has a writer of its own, with comments and units."""
    settings = ["--set", "flux_2=1.5", "--set", "correlation=clausing"]
    printed("new", "tower_cavity", "--power", "20MW", *settings, "-o", str(path))


def _tests(preset: str) -> dict[str, np.ndarray]:
    """Made-up data, which no form fits exactly."""
    grid = product((600.0, 800.0, 1000.0), (0.0, 3.0, 6.0, 11.0), (0.2, 0.9), (0.0, 1.0, 2.6))
    T_wall, wind, tilt, direction = np.array(list(grid)).T
    inputs = {"T_wall": T_wall, "wind_speed": wind, "tilt": tilt, "wind_direction": direction}
    h = load_receiver(preset).losses(**inputs).h_conv
    return inputs | {"h_conv": h * (1.2 + 0.1 * np.sin(wind / 2))}
