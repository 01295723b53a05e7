"""The flux on each panel along the flow, from a user's table."""

import re
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from .cells import is_value
from .reading import Reading
from .tables import Table, TableSource, read_table
from .tables.meanings import Quantity, columns_of, only_one

_MAX_TABLE_BYTES = 1_000_000
_FLUX = Quantity(
    "flux incidentflux solarflux heatflux fluxdensity relativeflux", "W/m2", "relative"
)
_PLACE = Quantity("panel segment node position distance no number | x y z height angle azimuth")


@dataclass(frozen=True, eq=False, repr=False)
class FluxTable:
    """The flux on each panel along the flow path, from `read_flux_table`.

    - `flux`: an array, inlet first, in the table's own unit. Give it as the setting `flux_profile`.
    - `reading`: the `Reading` of the file.
    """

    flux: np.ndarray
    reading: Reading

    def __repr__(self) -> str:
        return f"<FluxTable of {len(self.flux)} panels>"


def read_flux_table(path: TableSource, *, decimal: str | None = None) -> FluxTable:
    """Read the solar flux on each panel along the flow path. Only the ratios count.

    - `path`: a file or a DataFrame. It has a column of fluxes in any unit, alone or beside a column
      of panel numbers or positions; or a single row of fluxes.
    - `decimal`: "." or ",", for numbers that could be read either way.

    Returns a `FluxTable`.

    >>> import pandas as pd
    >>> from receiver_fmu.readers import read_flux_table
    >>> read_flux_table(pd.DataFrame({"panel": [2, 1], "flux [kW/m2]": [640, 820]})).flux
    array([820., 640.])
    """
    table = read_table(path, _MAX_TABLE_BYTES, decimal=decimal)
    is_bare = table.separator == "," and table.names == ["1", "2"] and not table.decimal
    if is_bare and len(table) > 1 and table.numbers(0).min() > 1:  # and so counts no panels
        table = read_table(path, decimal=",")
        table.findings.warn("took the commas for decimal marks: if not, give `decimal='.'`")
    findings = table.findings
    if len(table) == 1 and not columns_of(table, _FLUX):
        flux = np.concatenate([table.numbers(column) for column in range(len(table.names))])
        findings.fact("flux", "the only row, from the inlet on the left", "assumed")
    else:
        flux = _column(table)
    if table.statements.one("order", lambda said: not re.match("(?i)(from |the )*in", said.value)):
        findings.facts[-1] = findings.facts[-1]._replace(value="from the outlet", basis="stated")
        flux = flux[::-1]
    if len(flux) < 2 or flux.min() < 0 or flux.max() == 0:
        raise findings.error(" needs two or more fluxes, none negative and not all zero")
    return FluxTable(flux, table.reading("flux table", "table"))


def _column(table: Table) -> np.ndarray:
    findings, named = table.findings, columns_of(table, _FLUX)
    numeric = [at for at in range(len(table.names)) if is_value(table.first_cell(at) or "0")]
    is_first = len(numeric) == 2 and not (table.has_header and table.names[0])
    places = columns_of(table, _PLACE)[:1] or [0] * is_first
    found = named or [at for at in numeric if at not in places and table.names[at]]
    others = [table.text(at) for at in numeric[:20] if at not in found]
    counts = [len(set(cells)) for cells in others]
    is_map = any(a * b == len(table) > max(a, b) for a, b in combinations(counts, 2))
    if is_map or not (named or len(found) == 1):
        problem = " must have one column of flux, named 'flux', and a row for each panel"
        raise findings.error(problem, "of a map, take the mean over each panel's height")
    position = only_one(table, "the flux", found, _FLUX, "name one column 'flux'")
    table.record("flux", position, "stated" if named else "assumed", "any unit", "format")
    flux, order = table.numbers(position), np.arange(len(table))
    if places:
        first = table.label(places[0])
        table.record("place", places[0], "stated", "any unit", "format")
        place = table.numbers(places[0])
        order, steps = np.argsort(place), np.diff(np.sort(place))
        if len(steps) and (steps.min() == 0 or steps.max() > 1.05 * steps.min()):
            raise findings.error(f": panels are equal, so {first} must be evenly spaced")
    if len(others) > len(places):
        findings.warn(f"took the rows as equal panels; not used: {', '.join(table.unused()):.200}")
    findings.fact(
        "order", f"the {f'lowest {first}' if places else 'first row'} is the inlet", "assumed"
    )
    return flux[order]
