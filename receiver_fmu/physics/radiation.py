"""Grey radiation to surroundings at air temperature."""

from .ops import Value

STEFAN_BOLTZMANN = 5.670374419e-8


def effective_absorptance(absorptance: Value, opening_ratio: Value) -> Value:
    """Absorptance, or emissivity, of the opening of an isothermal, diffuse enclosure.

    `opening_ratio` is the opening's area over the walls'. It is 1 for a bare surface.

    >>> effective_absorptance(0.5, 1.0), effective_absorptance(0.5, 0.25)
    (0.5, 0.8)
    """
    return absorptance / (absorptance + (1 - absorptance) * opening_ratio)


def fourth_power(temperature: Value) -> Value:
    square = temperature * temperature
    return square * square
