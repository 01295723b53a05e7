"""A year's totals and months as CSV, for a spreadsheet."""

from collections.abc import Mapping

import pandas as pd

from ...operation.totals import unit_of

_CSV = {"lineterminator": "\n", "float_format": "%.10g"}


def totals_csv(totals: Mapping[str, float]) -> str:
    rows = [(key, float(value), unit_of(key)) for key, value in totals.items()]
    return pd.DataFrame(rows, columns=["quantity", "value", "unit"]).to_csv(index=False, **_CSV)


def monthly_csv(months: pd.DataFrame) -> str:
    return months.astype(float).rename(columns=lambda key: f"{key} [{unit_of(key)}]").to_csv(**_CSV)
