"""The steady balance at every combination of load, air temperature, wind and tilt."""

from math import prod
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ...errors import InputError
from ...receivers.receiver import Receiver
from ...receivers.receiver_file import ReceiverSource, as_receiver
from ...receivers.schema.checks import checked_input
from ...receivers.schema.variables import VARIABLES
from ...units import ZERO_CELSIUS

MAX_ROWS = 200_000
AXES = ("load", "T_amb", "wind_speed", "wind_angle", "tilt")
_RESULTS = (
    *("Q_useful", "Q_loss", "Q_conv", "Q_rad", "Q_cond", "Q_reflected", "Q_conv_low"),
    *("Q_conv_high", "T_wall", "m_flow", "validity"),
)
UNITS = {"load": "1", "wind_angle": "rad", "efficiency": "1"} | {
    name: VARIABLES[name].unit for name in ("T_amb", "wind_speed", "tilt", "Q_solar", *_RESULTS)
}
_USUAL = {
    "load": [0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.25],
    "T_amb": ZERO_CELSIUS + np.array([0.0, 20.0, 40.0]),
    "wind_speed": [0.0, 1.0, 2.0, 3.0, 4.0, 6.0, 8.0, 10.0, 12.0, 15.0, 20.0],
    "wind_angle": np.radians(range(0, 181, 30)),
    "tilt": np.radians(range(0, 91, 15)),
}


def loss_table(
    receiver: ReceiverSource,
    *,
    load: ArrayLike | None = None,
    T_amb: ArrayLike | None = None,
    wind_speed: ArrayLike | None = None,
    wind_angle: ArrayLike | None = None,
    tilt: ArrayLike | None = None,
) -> pd.DataFrame:
    """Tabulate `Receiver.balance` for every combination of the given values, up to 200,000 rows.

    - `receiver`: a `Receiver`, a preset's name or a receiver file.
    - `load`: the incident power as a fraction of the design `Q_solar`; by default eight values from
      0.2 to 1.25.
    - `T_amb` (K): the air temperature; by default 0, 20 and 40 °C.
    - `wind_speed` (m/s): the wind at the receiver's height; by default eleven values from 0 to 20.
    - `wind_angle` (rad): where the wind comes from: 0 is head-on, and π from behind. By default it
      is every 30°.
    - `tilt` (rad): 0 faces the horizon, and π/2 straight down. By default it is every 15°, and the
      receiver's own. An external cylinder has neither this nor `wind_angle`.

    Returns a DataFrame in SI, with a column for each of those values, and these:

    - `Q_solar` (W): the incident power.
    - `efficiency`: `Q_useful` divided by `Q_solar`. It includes reflection, which `Q_loss` does
      not.
    - `Q_useful`, `Q_loss`, `Q_conv`, `Q_rad`, `Q_cond`, `Q_reflected`, `Q_conv_low`, `Q_conv_high`
      (W), `T_wall` (K), `m_flow` (kg/s), `validity`: as in `Balance`.

    >>> from receiver_fmu.export.tables import loss_table
    >>> table = loss_table("external_cylinder", load=[0.5, 1], T_amb=293.15, wind_speed=5)
    >>> print(table[["load", "wind_speed", "efficiency"]].round(2))
       load  wind_speed  efficiency
    0   0.5         5.0        0.85
    1   1.0         5.0        0.89
    """
    receiver = as_receiver(receiver)
    given = dict(zip(AXES, (load, T_amb, wind_speed, wind_angle, tilt), strict=True))
    axes = _axes(receiver, given)
    if (rows := prod(map(len, axes.values()))) > MAX_ROWS:
        raise InputError(f"the table would have {rows:,} rows, and the limit is {MAX_ROWS:,}")
    table = pd.MultiIndex.from_product(list(axes.values()), names=list(axes)).to_frame(index=False)
    table["Q_solar"] = table["load"] * receiver.settings["Q_solar"]
    inputs = table.drop(columns="load").rename(columns={"wind_angle": "wind_direction"})
    balance = receiver.balance(inputs=inputs, azimuth=0.0)
    table["efficiency"] = balance.Q_useful / table["Q_solar"]
    return table.assign(**{name: getattr(balance, name) for name in _RESULTS})


def _axes(receiver: Receiver, given: dict[str, Any]) -> dict[str, np.ndarray]:
    """Each rises, as an interpolation needs."""
    if receiver.settings["Q_solar"] <= 0:
        raise InputError("the load is a fraction of Q_solar, which must be above 0")
    usual = _USUAL | {"tilt": np.append(_USUAL["tilt"], receiver.settings["tilt"])}
    axes = {}
    for name, values in given.items():
        if name in ("wind_angle", "tilt") and not receiver.kind.has_front:
            if values is not None:
                raise InputError(f"this receiver is the same from every side: leave {name} out")
            continue
        axes[name] = np.unique(_checked(name, usual[name] if values is None else values).round(12))
    return axes


def _checked(name: str, given: ArrayLike) -> np.ndarray:
    try:
        values = np.asarray(given, float).ravel()
    except (TypeError, ValueError):
        raise InputError(f"{name} must be numbers, not {given!r:.60}") from None
    if not len(values) or not np.isfinite(values).all():
        raise InputError(f"{name} must be one or more finite numbers")
    if name == "load" and not 0 < values.min() <= values.max() <= 10:
        raise InputError("load must be above 0 and at most 10: it is 1 at the design point")
    if name == "wind_angle" and np.abs(values).max() > 2 * np.pi + 1e-9:
        raise InputError("wind_angle must lie within one turn")
    return np.asarray(checked_input(name, values)) if name in VARIABLES else values
