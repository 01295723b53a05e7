"""The Scheffler receiver against the tests of Patil and Chandak."""

import numpy as np
from numpy.typing import ArrayLike

from receiver_fmu import load_receiver
from receiver_fmu.receivers.heat.losses import Losses
from receiver_fmu.units import ZERO_CELSIUS

from .checks import (
    CALIBRATION,
    INDEPENDENT,
    REPRODUCTION,
    Check,
    Section,
    between,
    for_information,
    near,
)

_LAB_KW, _FIELD_KW = 1.9, 4.3
_TESTED_ANGLES = np.array([0, 22.5, 45, 67.5, 90])  # off head-on


def _losses(
    correlation: str, speed: ArrayLike, angle: ArrayLike = 0, skirt: float = 0, wall: float = 110
) -> Losses:
    return load_receiver("scheffler", correlation=correlation, skirt_length=skirt).losses(
        T_wall=wall + ZERO_CELSIUS, wind_speed=speed, wind_direction=np.radians(angle)
    )


def _skirt_saving(correlation: str) -> float:
    return 100 * (1 - _losses(correlation, 4, skirt=0.25).Q_conv / _losses(correlation, 4).Q_conv)


def _watts(correlation: str) -> list[Check]:
    # Eq. 2 was fitted to the laboratory tests, but not to the field test.
    lab_evidence = REPRODUCTION if correlation == "patil" else INDEPENDENT
    lab, field = _losses(correlation, 4), _losses(correlation, 4.5, wall=130)
    slow, faster = _losses(correlation, [1, 2]).Q_conv
    name = f"`{correlation}`"
    # fmt: off
    return for_information(
        near(f"{name}: total kW in the laboratory, 110 °C, 4 m/s head-on",
             _LAB_KW, lab.Q_loss / 1e3, 0.5, lab_evidence),
        near(f"{name}: total kW in the field, 130 °C, 4.5 m/s, taken as head-on",
             _FIELD_KW, field.Q_loss / 1e3, 0.5, INDEPENDENT),
        between(f"{name}: % more convection at 2 m/s than at 1 m/s", "10 to 15",
                100 * (faster / slow - 1), lab_evidence, low=10, high=15, form=".0f"),
    )
    # fmt: on


def section() -> Section:
    by_angle = _losses("flat_disc", 4, _TESTED_ANGLES).Q_conv
    # fmt: off
    checks = [
        between("`flat_disc`: head-on loss over the greatest of four others", "the greatest",
                by_angle[0] / by_angle[1:].max(), CALIBRATION, low=1),
        between("`flat_disc`: along the face over the least of four others", "the least",
                by_angle[-1] / by_angle[:-1].min(), CALIBRATION, high=1),
        near("`flat_disc`: % less head-on with a skirt", 23, _skirt_saving("flat_disc"),
             0.05, CALIBRATION, ".0f"),
        *for_information(
            between("`flat_disc`: loss 45° off head-on over that 22.5° off", "rises again at 45°",
                    by_angle[2] / by_angle[1], INDEPENDENT, low=1)),
        *_watts("flat_disc"),
        *_watts("patil"),
        *for_information(
            near("`patil`: % less head-on with a skirt", 23, _skirt_saving("patil"),
                 0.5, REPRODUCTION, ".0f")),
    ]
    # fmt: on
    return Section(
        "Patil and Chandak: Scheffler receiver",
        "The `scheffler` preset in air at 25 °C (assumed), at 4 m/s unless stated; the skirt is "
        "0.25 m long (assumed). The paper's watts are far above what a flat plate loses, and its "
        "own Eq. 2 does not give them; that it meets the field test, on our guess of the wind, is "
        "likely chance. **Neither correlation is confirmed**: if the magnitude matters, measure "
        "your receiver and use `receiver-fmu fit`.",
        checks,
    )
