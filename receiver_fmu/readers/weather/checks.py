"""Checks of what was read and assumed against physics."""

import numpy as np
import pvlib

from ..reading import Findings
from ..tables.cells import plain_name
from ..times.spellings import DAY
from .columns import SEA_LEVEL_NAMES
from .formats import Source
from .site import Site
from .sun import Lag, Sun

# All assumed.
LAG_LIMIT_S = 40 * 60
_LAG_LIMIT_IN_ASSUMED_ZONE_S = 20 * 60
_CLOSURE_LIMIT = 0.15
_DARK_SHARE_LIMIT = 0.02
_PRESSURE_LIMIT, _PRESSURE_LIMIT_OVER_A_MONTH = 0.05, 0.03
_SEA_LEVEL_PA = 101325.0


def check_irradiance(
    values: dict[str, np.ndarray],
    sun: Sun,
    step: float,
    lag: Lag | None,
    shift_s: float,
    site: Site,
    findings: Findings,
) -> None:
    """One warning at most, since one fault shows in several ways."""
    warning = (
        _lag_warning(lag, shift_s, site, findings)
        or _hemisphere_warning(values["dni"], sun, step, site)
        or _irradiance_warning(values, sun, step, findings)
    )
    if warning:
        findings.warn(warning)


def _lag_warning(lag: Lag | None, applied_s: float, site: Site, findings: Findings) -> str | None:
    if lag is None or lag.could_be_cloud:
        return None
    is_keen = site.clock_zone is None and site.stamp is not None and lag.days >= 30
    if abs(lag.seconds) <= (_LAG_LIMIT_IN_ASSUMED_ZONE_S if is_keen else LAG_LIMIT_S):
        return None
    minutes = f"{(applied_s - lag.seconds) / 60:.0f}"
    return (
        f"the irradiance {'lags' if lag.seconds > 0 else 'leads'} the sun by about "
        f"{abs(lag.seconds) / 60:.0f} min, so check the time zone and the longitude's sign"
        + (
            findings.advice(f"correct it with --time-shift {minutes}")
            or f": {minutes} min would fit"
        )
    )


def _hemisphere_warning(dni: np.ndarray, sun: Sun, step: float, site: Site) -> str | None:
    """The days' lengths tell north from south."""
    # A row is lit if the sun is up at any time in it.
    dusk = -0.01 - 0.8 * np.pi * step / DAY * np.cos(np.radians(site.latitude))
    lit = dni > 20
    here, there = (
        (cosine[lit] < dusk).sum() for cosine in (sun.cos_zenith, sun.mirrored_cos_zenith)
    )
    if here >= max(2, 0.005 * lit.sum()) and there < here / 10:
        return (
            f"the hours of sunshine fit latitude {-site.latitude:g}, not {site.latitude:g}: "
            "check the hemisphere"
        )
    return None


def _irradiance_warning(
    values: dict[str, np.ndarray], sun: Sun, step: float, findings: Findings
) -> str | None:
    dni = values["dni"]
    if "ghi" in values:
        error = sun.closure_error(dni, values["ghi"], values.get("dhi"))
        if error > _CLOSURE_LIMIT:
            return (
                f"the columns contradict GHI = DNI cos z + DHI by {error:.0%} of GHI: check for "
                "swapped columns, their units and the site"
            )
    in_the_dark, total = np.nansum(dni[sun.is_down(step)]), np.nansum(dni)
    if in_the_dark > _DARK_SHARE_LIMIT * total:
        share = in_the_dark / total
        return f"{share:.0%} of the DNI comes while the sun is down: check the site and time zone"
    if 0 < np.nanmax(dni, initial=0) < 2:
        return "DNI never reaches 2 W/m²" + findings.advice(
            "if it is in kW/m², give --unit dni=kW/m2"
        )
    return None


def pressure_at_site(
    pressure: np.ndarray, heading: str, site: Site, step: float, findings: Findings
) -> np.ndarray:
    """Brings a pressure that was reduced to sea level back to the site."""
    if np.isnan(pressure).all():
        return pressure
    name = plain_name(heading)
    is_named_so = name.startswith(tuple(SEA_LEVEL_NAMES.split())) or "sealevel" in name
    if site.elevation is None:
        if is_named_so:
            findings.warn("the pressure is that at sea level: give --elevation to correct it")
        return pressure
    mean, standard = float(np.nanmean(pressure)), pvlib.atmosphere.alt2pres(site.elevation)
    limit = _PRESSURE_LIMIT_OVER_A_MONTH if len(pressure) * step > 30 * DAY else _PRESSURE_LIMIT
    if not is_named_so and abs(mean / standard - 1) <= limit:
        return pressure
    misfit = (
        f"the pressure averages {mean:.0f} Pa, but should be about {standard:.0f} Pa "
        f"at {site.elevation:g} m"
    )
    is_named_local = name.startswith(("surface", "station"))
    if is_named_so or (abs(mean / _SEA_LEVEL_PA - 1) < 0.02 and not is_named_local):
        findings.fact("pressure", "at sea level", "stated" if is_named_so else "assumed")
        findings.warn(f"{misfit}: took it for sea-level pressure, and scaled it to the site")
        return pressure * standard / _SEA_LEVEL_PA
    findings.warn(f"{misfit}: check the elevation and the pressure's unit")
    return pressure


def check_known_faults(source: Source, columns: dict[str, int]) -> None:
    is_nsrdb = source.says(r"^source: (nsrdb|psm)")
    if "wind_direction" in columns and is_nsrdb and source.says(r"^(version|source):\D*3\.0\b"):
        source.table.findings.warn(
            "the wind direction in files of NSRDB version 3.0 is unreliable (at Daggett it misses "
            "the prevailing west wind): for a receiver that feels the direction, use a newer file"
        )
