"""Checks of what was read and assumed against physics."""

import numpy as np
from pvlib.atmosphere import alt2pres, pres2alt

from ..cells import plain_name
from ..times.spellings import DAY
from .columns import SEA_LEVEL_NAMES
from .draft import Draft

# All assumed.
_CLOSURE_LIMIT, _DARK_SHARE_LIMIT = 0.15, 0.02
_PRESSURE_LIMIT, _PRESSURE_LIMIT_OVER_A_MONTH = 0.05, 0.03
_SEA_LEVEL_PA = 101325.0


def irradiance_warning(draft: Draft) -> str | None:
    """One at most, since one fault shows in several ways."""
    values, sun = draft.values, draft.sun
    step, latitude = draft.timeline.step, draft.site["latitude"]
    # The days' lengths tell north from south. A row is lit if the sun is up at any time in it.
    dni, dusk = values["dni"], -0.01 - 0.8 * np.pi * step / DAY * np.cos(np.radians(latitude))
    here, there = ((c[dni > 20] < dusk).sum() for c in (sun.cos_zenith, sun.mirrored_cos_zenith))
    if here >= max(2, 0.005 * (dni > 20).sum()) and there < here / 10:
        return f"the hours of sunshine fit latitude {-latitude:g}: check the hemisphere"
    if "ghi" in values:
        # Without DHI, only a beam that exceeds GHI can be seen.
        excess = dni * sun.cos_zenith - values["ghi"]
        errors = np.abs(excess + values["dhi"]) if "dhi" in values else np.maximum(excess, 0)
        rows = (sun.cos_zenith > 0.2) & ~np.isnan(errors)
        if (error := errors[rows].sum() / (values["ghi"][rows].sum() or np.inf)) > _CLOSURE_LIMIT:
            advice = "check for swapped columns, their units and the site"
            return f"the columns contradict GHI = DNI cos z + DHI by {error:.0%} of GHI: {advice}"
    if (share := np.nansum(dni[sun.is_down(step)]) / (np.nansum(dni) or 1)) > _DARK_SHARE_LIMIT:
        return f"{share:.0%} of the DNI comes while the sun is down: check the site and time zone"
    if 0 < np.nanmax(dni, initial=0) < 2:
        return "DNI never reaches 2 W/m²" + draft.findings.advice("try `units={'dni': 'kW/m2'}`")
    return None


def settle_pressure(draft: Draft) -> None:
    """The pressure and the elevation: each from the other, or checked against it."""
    findings, elevation, rows = draft.findings, draft.site.get("elevation"), draft.timeline.rows
    standard = alt2pres(elevation or 0.0)
    if np.isnan(draft.values.get("p_amb", np.nan)).all():
        draft.values["p_amb"] = np.full(len(rows), standard)
        where = "sea level (set `elevation`)" if elevation is None else f"{elevation:g} m"
        findings.warn(f"no pressure in the file: took the standard {standard:.0f} Pa at {where}")
        findings.fact("p_amb", f"{standard:.0f} Pa", "assumed")
        name = ""
    else:
        name = plain_name(draft.table.headings[draft.columns["p_amb"]])
    mean = float(np.nanmean(draft.values["p_amb"]))
    is_reduced = name.startswith(tuple(SEA_LEVEL_NAMES.split())) or "sealevel" in name
    is_reduced |= bool(name) and any(said.fact == "sea level" for said in draft.table.statements)
    is_long = len(rows) * draft.timeline.step > 30 * DAY
    if elevation is None:
        draft.site["elevation"] = float(round(pres2alt(mean)))
        findings.fact("elevation", f"{draft.site['elevation']:g} m, from the pressure", "assumed")
        if is_reduced:
            findings.warn("the pressure is that at sea level: give `elevation` to correct it")
    elif is_reduced or abs(mean / standard - 1) > (
        _PRESSURE_LIMIT_OVER_A_MONTH if is_long else _PRESSURE_LIMIT
    ):
        looks_so = abs(mean / _SEA_LEVEL_PA - 1) < 0.02 and not name.startswith(
            ("surface", "station")
        )
        ending = "check the elevation and the pressure's unit"
        if is_reduced or looks_so:
            findings.fact("pressure", "at sea level", "stated" if is_reduced else "assumed")
            draft.values["p_amb"] *= standard / _SEA_LEVEL_PA
            ending = "took it for sea-level pressure, and scaled it to the site"
        should = f"should be about {standard:.0f} Pa at {elevation:g} m"
        findings.warn(f"the pressure averages {mean:.0f} Pa, but {should}: {ending}")
