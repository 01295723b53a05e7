"""The flux on each panel along the flow, from a user's table."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import InputError
from .reading import Basis, Findings, Reading
from .tables import Table, read_table
from .tables.meanings import Quantity, column_record, columns_of

_MAX_TABLE_BYTES = 1_000_000
_FLUX = Quantity("flux relativeflux incidentflux solarflux heatflux fluxdensity", "W/m2")
_PLACE = Quantity("panel segment node position distance x no number")


@dataclass(frozen=True, eq=False)
class FluxTable:
    """`flux` is for the setting `flux_profile`: inlet first, in the file's own unit."""

    flux: np.ndarray
    reading: Reading


def read_flux_table(path: str | Path, *, decimal: str | None = None) -> FluxTable:
    """A column of fluxes, beside one of their places or alone; or a single row of them."""
    findings = Findings()
    table = read_table(path, decimal=decimal, max_bytes=_MAX_TABLE_BYTES, findings=findings)
    if len(table) == 1 and not columns_of(table, _FLUX):
        flux = np.concatenate([table.numbers(column) for column in range(len(table.names))])
        findings.fact("flux", "the only row, from the inlet on the left", "assumed")
    else:
        flux = _column(table)
    if len(flux) < 2 or flux.min() < 0 or flux.max() == 0:
        raise InputError(f"{path} needs two or more fluxes, none negative and not all zero")
    return FluxTable(flux, findings.reading("flux table", str(path), "table"))


def _column(table: Table) -> np.ndarray:
    places = columns_of(table, _PLACE)[:1] or [0] * (len(table.names) == 2 and not table.has_header)
    named = columns_of(table, _FLUX)
    found = named or [column for column in range(len(table.names)) if column not in places]
    if len(found) != 1:
        raise InputError(
            f"{table.source} must have one column of flux along the flow, not {len(found)}: name "
            "it 'flux'. Of a map, take the mean over each panel's height"
        )
    basis: Basis = "stated" if named else "assumed"
    table.findings.columns.append(
        column_record(table, "flux", found[0], basis, "any unit", "format")
    )
    flux = table.numbers(found[0])
    if not places:
        table.findings.fact("order", "the first row is the inlet", "assumed")
        return flux
    place = table.numbers(places[0])
    order, steps = np.argsort(place), np.diff(np.sort(place))
    label = table.label(places[0])
    if len(steps) and (steps.min() == 0 or steps.max() > 1.05 * steps.min()):
        raise InputError(f"{table.source}: {label} must be evenly spaced, since panels are equal")
    table.findings.fact("order", f"the least {label} is the inlet", "assumed")
    return flux[order]
