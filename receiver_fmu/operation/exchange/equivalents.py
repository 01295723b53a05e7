"""A site's heat loss, reduced to the few numbers that SAM and SolarPILOT take."""

from collections.abc import Mapping
from math import pi, sqrt
from typing import Any

import numpy as np
import pandas as pd

from ...errors import InputError
from ...optics.field import FieldSource
from ...readers import Weather
from ...receivers.receiver import Receiver
from ...receivers.receiver_file import ReceiverSource
from ...receivers.schema.kind import Outline
from ...receivers.schema.variables import BALANCE_PARAMETERS
from ..sources import PowerSource, WeatherSource, as_weather
from ..surroundings import STOW_WIND_HEIGHT, arrays, shear_factor, with_sun
from ..timeseries import kwh
from ..year import run_year
from .sam_receiver import sam_loss

_SAM_ROUGHNESS_LENGTH = 0.003  # m
_WIND_TERMS = 4  # SolarPILOT's polynomial is a cubic


def loss_equivalents(
    receiver: ReceiverSource,
    weather: WeatherSource = None,
    *,
    field_efficiency: FieldSource = None,
    incident_power: PowerSource = None,
    steady: bool = False,
    weather_options: Mapping[str, Any] | None = None,
) -> dict[str, Any]:
    """Find the inputs that give SAM and SolarPILOT the annual heat loss of this tower receiver.

    - `receiver`, `weather`, `field_efficiency`, `incident_power`, `steady`, `weather_options`: as
      for `run_year`.

    Returns a dictionary, which `table --json` prints too:

    - `loss_kwh`: the annual heat loss that is matched.
    - `sam`: a dictionary of SAM's inputs.
      - `hl_ffact`: SAM's heat loss factor, which multiplies its convection and radiation. SAM's
        cavity ignores it.
      - `D_rec`, `rec_height` (m): the external receiver for which that factor holds. For any kind
        but the cylinder, it is a stand-in with the same absorber area and tubes.
    - `solarpilot`: a dictionary of SolarPILOT's inputs.
      - `therm_loss_base` (kW/m²): the design-point loss in calm air, per unit of
        `absorber_area_m2`.
      - `therm_loss_wind`: the four coefficients of the wind polynomial, constant first. Leave the
        load polynomial at 1, 0, 0, 0.
      - `most_wind_m_s`: the weather file's strongest wind during operation. Do not trust the
        polynomial beyond it.

    `sam` and `solarpilot` each also have `rms_error` and `worst_month_error`. These are the
    relative errors of that program's loss against ours: per time step, and in the worst month.

    >>> from receiver_fmu.operation import loss_equivalents
    >>> sam = loss_equivalents("external_cylinder")["sam"]
    >>> round(sam["hl_ffact"], 1), sam["D_rec"], sam["rec_height"]
    (0.8, 5.1, 6.2)
    """
    weather = as_weather(weather, weather_options)
    year = run_year(
        receiver,
        weather,
        field_efficiency=field_efficiency,
        incident_power=incident_power,
        steady=steady,
    )
    return equivalents_of(year, weather)


def equivalents_of(year: pd.DataFrame, weather: Weather) -> dict[str, Any]:
    receiver, operating = year.attrs["receiver"], year["operating"].to_numpy()
    if not receiver.kind.concentrator.is_field:
        raise InputError("SAM's tower and SolarPILOT take only a receiver on a tower")
    on = year[operating]
    if not on["Q_loss"].sum() > 0:
        raise InputError("the receiver never operates in this weather, or loses no heat")
    # Both programs take a file's wind as it stands, whatever the height of its mast.
    as_read = with_sun(weather, weather.data[operating])
    return {
        "loss_kwh": kwh(year, on["Q_loss"]),
        "sam": _for_sam(receiver, on, as_read),
        "solarpilot": _for_solarpilot(receiver, on, as_read["wind_speed"].to_numpy()),
    }


def _for_sam(receiver: Receiver, on: pd.DataFrame, as_read: pd.DataFrame) -> dict[str, float]:
    """SAM multiplies the convection and the radiation of its external receiver by `hl_ffact`."""
    cylinder, share = _as_in_sam(receiver), on["operating_share"].to_numpy()
    height = receiver.settings["mounting_height"] + cylinder.settings["height"] / 2
    shear = shear_factor(height, STOW_WIND_HEIGHT, _SAM_ROUGHNESS_LENGTH)
    weather = arrays(on, ("T_amb", "p_amb")) | {
        "wind_speed": shear * as_read["wind_speed"].to_numpy(),
        "sky_emissivity": np.asarray(as_read.get("sky_emissivity", 1.0)),
    }
    loss = sam_loss(cylinder, on["Q_useful"].to_numpy() / share, weather)
    factor = float(on["Q_loss"].sum() / (loss @ share))
    size = {"D_rec": cylinder.settings["diameter"], "rec_height": cylinder.settings["height"]}
    return {"hl_ffact": factor, **size, **_errors(on, factor * loss)}


def _as_in_sam(receiver: Receiver) -> Receiver:
    """SAM's cylinder. For another kind, it has that absorber area and is as high as wide."""
    settings, side = receiver.settings, sqrt(receiver.geometry.hot_area / pi)
    if receiver.kind.outline is Outline.CYLINDER:
        shape = {name: settings[name] for name in receiver.kind.geometry_parameters}
    else:
        tube = min(settings["bore_diameter"] + 2 * settings["tube_thickness"], side)
        shape = {"diameter": side, "height": side, "tube_diameter": tube}
    same = {name: settings[name] for name in (*BALANCE_PARAMETERS, "emissivity", "T_in", "T_out")}
    return Receiver("external_cylinder", same | shape)


def _for_solarpilot(receiver: Receiver, on: pd.DataFrame, wind: np.ndarray) -> dict[str, Any]:
    """Least squares over the time in operation, which keeps the year's total."""
    area, share = receiver.geometry.hot_area, on["operating_share"].to_numpy()
    flux = on["Q_loss"].to_numpy() / share / area
    # A polynomial through few winds, or none near calm, would say anything of the calm design loss.
    terms = min(len(np.unique(wind.round())), _WIND_TERMS) if wind.min() < np.ptp(wind) else 1
    fitted = np.polynomial.polynomial.polyfit(wind, flux, terms - 1, w=np.sqrt(share))
    return {
        "therm_loss_base": float(fitted[0]) / 1e3,
        "therm_loss_wind": np.pad(fitted / fitted[0], (0, _WIND_TERMS - terms)).tolist(),
        "most_wind_m_s": float(wind.max()),
        "absorber_area_m2": float(area),
        **_errors(on, area * np.polynomial.polynomial.polyval(wind, fitted)),
    }


def _errors(on: pd.DataFrame, reduced: np.ndarray) -> dict[str, float]:
    """Of a loss in W while the receiver operates, as shares of ours."""
    share, loss = on["operating_share"].to_numpy(), on["Q_loss"].to_numpy()
    miss, months = reduced * share - loss, pd.DatetimeIndex(on.index).month
    monthly = pd.Series(miss).groupby(months).sum() / pd.Series(loss).groupby(months).sum()
    return {
        "rms_error": float(np.sqrt(miss**2 @ (1 / share) * share.sum()) / loss.sum()),
        "worst_month_error": float(max(monthly, key=abs)),
    }
