"""Units that suit the size of a result, from a kitchen's dish to a power tower."""

_PREFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"))


def prefixed(largest: float, unit: str) -> tuple[float, str]:
    """The divisor and the name of the unit in which to show values up to `largest`.

    >>> prefixed(2.5e6, "W")
    (1000000.0, 'MW')
    """
    size, prefix = next((each for each in _PREFIXES if abs(largest) >= each[0]), (1.0, ""))
    return size, prefix + unit


def energy_unit(largest_kwh: float) -> tuple[float, str]:
    """The divisor from kWh, and the unit, that leave up to four digits before the point."""
    size, unit = prefixed(max(largest_kwh * 100, 1e3), "Wh")
    return size / 1e3, unit


def energy_beside(kwh: float, largest_kwh: float, sign: str = "") -> str:
    """For a column of figures: in the unit, and with the decimals, that suit its largest.

    >>> energy_beside(216.4, 23_900)
    '216 kWh'
    """
    size, unit = energy_unit(largest_kwh / 100)
    decimals = 2 if largest_kwh / size < 1e3 else 1 if largest_kwh / size < 1e4 else 0
    return f"{kwh / size:{sign}z,.{decimals}f} {unit}"
