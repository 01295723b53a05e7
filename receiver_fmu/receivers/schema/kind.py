"""What a kind of receiver consists of. The package `kinds` lists them all."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import MISSING, dataclass, fields
from enum import Enum, auto
from math import pi
from typing import Any, NamedTuple

from ...physics.radiation import Enclosure
from .correlation import Correlation

DIRECTIONAL = ("tilt", "azimuth", "wind_direction")


class Concentrator(Enum):
    """What puts the sun onto a receiver."""

    DISH = auto()  # carries the receiver with it
    SCHEFFLER_REFLECTOR = auto()  # one mirror with a fixed focus
    POLAR_FIELD = auto()  # heliostats in front of the aperture
    SURROUNDING_FIELD = auto()  # heliostats all round the tower

    @property
    def is_field(self) -> bool:
        return self in (Concentrator.POLAR_FIELD, Concentrator.SURROUNDING_FIELD)


class Outline(Enum):
    """The shape that the sun must hit."""

    DISC = auto()  # of a diameter
    RECTANGLE = auto()  # of a width and a height
    CYLINDER = auto()  # of a diameter and a height


class Lengths(NamedTuple):
    """What a user's fitted power laws are based on, in m."""

    natural: float  # in Nu, and in Ra or Gr
    forced: float  # in Nu
    reynolds: float


@dataclass(frozen=True, repr=False)
class Kind:
    """A kind of receiver.

    `geometry` is a dataclass of the geometry parameters, with `hot_area` and `aperture_area`.
    Modelica maps enumerations by position, so the correlations' numbers and `fitted_number`
    together count from 1 with no gaps. Among correlations that are equally in range, the earlier
    in `correlations` is preferred.
    """

    name: str
    title: str
    geometry: type
    correlations: tuple[Correlation, ...]
    default_correlation: str
    fitted_number: int  # kept for a user's fit, whether or not a receiver has one
    aperture: tuple[str, ...]  # the geometry parameters that size the outline
    outline: Outline
    fit_lengths: Callable[[Any, str], Lengths]  # of the geometry, and the fit's form
    concentrator: Concentrator
    position: int  # in lists of the kinds
    has_front: bool = True  # without one, tilt and wind direction have no effect
    is_cavity: bool = False
    general_correlation: str = ""  # for other sizes and tilts, if the default knows only one
    enclosure: Callable[[Any], Enclosure] = Enclosure.all_hot  # of the geometry

    def __post_init__(self) -> None:
        numbers = sorted([self.fitted_number, *(each.number for each in self.correlations)])
        if numbers != list(range(1, len(numbers) + 1)):
            raise ValueError(f"{self.name}: the numbers {numbers} must count from 1, each once")
        if self.default_correlation not in (each.name for each in self.correlations):
            raise ValueError(f"{self.name} has no correlation {self.default_correlation!r}")

    def __repr__(self) -> str:
        return f"<Kind {self.name}>"

    def mirror_area(self, settings: Mapping[str, Any]) -> Any:
        if self.concentrator is Concentrator.DISH:
            return pi / 4 * settings["dish_diameter"] ** 2
        return settings["collector_area"]

    def felt(self, inputs: Iterable[str]) -> tuple[str, ...]:
        """The inputs, less those that make no difference to a receiver without a front."""
        return tuple(name for name in inputs if self.has_front or name not in DIRECTIONAL)

    @property
    def tracks_sun(self) -> bool:
        return self.concentrator is Concentrator.DISH

    @property
    def geometry_parameters(self) -> tuple[str, ...]:
        return tuple(field.name for field in fields(self.geometry))

    @property
    def later_parameters(self) -> tuple[str, ...]:
        """Geometry parameters that the fits and FMUs of an earlier version lack."""
        return tuple(field.name for field in fields(self.geometry) if field.default is not MISSING)
