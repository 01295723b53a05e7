"""The fixed round face of a Scheffler receiver, with or without a wind skirt."""

from dataclasses import dataclass
from math import pi, radians

from ...correlations import flat_plate, patil
from ...correlations.siebers_kraabel import mixed
from ...physics.ops import Value, acos, blend, maximum, smooth_max, smooth_min, smooth_step
from ...physics.radiation import STEFAN_BOLTZMANN
from ...units import ZERO_CELSIUS
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Concentrator, Kind, Lengths, Outline
from ..schema.limit import Limit

# Assumed. The paper shows head-on wind losing most even with a skirt, which needs 1.3 or more.
_HEAD_ON_GAIN = 1.4
_TRANSITION = (2e5, 1e6)  # Re from laminar to turbulent, assumed
_RIG_INSULATION = 1.0  # W/(m2 K), assumed like the preset's: the paper does not print its own


@dataclass(frozen=True)
class Disc:
    diameter: Value
    skirt_angle: Value
    skirt_length: Value

    @property
    def hot_area(self) -> Value:
        return pi / 4 * self.diameter**2

    aperture_area = hot_area

    @property
    def has_skirt(self) -> Value:
        """0 to 1. A skirt counts in full from a tenth of the diameter (assumed)."""
        return smooth_step(self.skirt_length / self.diameter, 0.0, 0.1)


def _natural(disc: Disc, c: Conditions) -> Value:
    nusselt = flat_plate.nusselt_natural(c.film.rayleigh(c.excess, disc.diameter), c.film.prandtl)
    return nusselt * c.film.conductivity / disc.diameter


def _flat_disc(disc: Disc, c: Conditions) -> Convection:
    """h = g (h_nat^3.2 + h_forced^3.2)^(1/3.2), on the diameter, with film air.

    Nu_nat = (0.825 + 0.387 Ra^(1/6)/(1 + (0.492/Pr)^(9/16))^(8/27))².
    Nu_forced = 0.664 Re^0.5 Pr^(1/3) up to Re = 2e5, and 0.036 Re^0.8 Pr^(1/3) from 1e6.
    g is 1 in wind along the face or from behind, and goes with cos²(incidence) to 1.4 head-on,
    or to 23% less with a skirt.
    """
    air, natural = c.film, _natural(disc, c)
    reynolds = air.reynolds(c.speed, disc.diameter)
    nusselt = blend(
        smooth_step(reynolds, *_TRANSITION),
        flat_plate.nusselt_laminar(reynolds, air.prandtl),
        flat_plate.nusselt_turbulent(reynolds, air.prandtl),
    )
    along_face = mixed(natural, c.windy * nusselt * air.conductivity / disc.diameter)
    gain = _HEAD_ON_GAIN * (1 - patil.SKIRT_SAVING * disc.has_skirt)
    facing = maximum(c.head_on, 0.0) ** 2 * smooth_step(c.wind_speed, 0.0, 1.0)
    return Convection(along_face * blend(facing, 1.0, gain), natural)


def _patil(disc: Disc, c: Conditions) -> Convection:
    """From 1 m/s, Eq. 2 without a skirt and Eq. 3 with one; in calm air as `flat_disc`.

    Eq. 2: Q = 47.86 V^0.925 θ^0.0772 T^0.632 in W, with T in °C and θ = π/2 head-on. It is the
    rig's whole loss, so h is what remains after the rig's radiation and conduction.
    Eq. 3: Nu = Re^0.32 θ^0.1 β^-0.5 (L/D)^1.22, for the skirt's angle β and slant length L.
    """
    # Both equations vanish with the wind and with theta, so each is clamped to the tested range.
    speed = smooth_max(c.wind_speed, 0.5, 0.5)
    theta = smooth_max(pi / 2 - acos(c.head_on * (1 - 1e-4)), radians(3), radians(10))

    # Eq. 2 is the rig's whole loss, whatever the air's temperature. It becomes a convective h at
    # the nearest temperatures that the rig could have had.
    wall = smooth_min(smooth_max(c.T_wall, 353.15, 20.0), 423.15, 20.0)
    air = smooth_min(c.T_amb, 333.15, 20.0)
    rig_area = pi / 4 * patil.DIAMETER**2
    total = patil.total_loss(speed, theta, wall - ZERO_CELSIUS) / (rig_area * (wall - air))
    radiation = patil.EMISSIVITY * STEFAN_BOLTZMANN * (wall * wall + air * air) * (wall + air)
    bare = total - radiation - _RIG_INSULATION

    nusselt = patil.nusselt_skirt(
        c.film.reynolds(speed, disc.diameter),
        theta,
        smooth_max(disc.skirt_angle, radians(5), radians(10)),
        disc.skirt_length / disc.diameter,
    )
    published = blend(disc.has_skirt, bare, nusselt * c.film.conductivity / disc.diameter)
    natural = _natural(disc, c)
    return Convection(blend(smooth_step(c.wind_speed, 0.0, 1.0), natural, published), natural)


_FROM_THE_FRONT = Limit("wind_incidence", 0, pi / 2)
_UPRIGHT = Limit("tilt", radians(-30), radians(30), assumed=True)
_SKIRT_ANGLE = Limit("skirt_angle", radians(15), radians(45))

KIND = Kind(
    "scheffler",
    "Scheffler receiver",
    Disc,
    (
        Correlation(
            "flat_disc",
            _flat_disc,
            "Ours: a flat plate's heat transfer, with Patil's trends for wind angle and skirt",
            "Churchill and Chu (1975) and textbook plate forms; trends of Patil and Chandak",
            (
                Limit("T_wall", 320, 500, assumed=True),
                Limit("wind_speed", 0, 5),
                _FROM_THE_FRONT,
                _UPRIGHT,
                Limit("diameter", 0.25, 1, assumed=True),
                _SKIRT_ANGLE,
            ),
            0.5,
            number=1,
        ),
        Correlation(
            "patil",
            _patil,
            "As published: far above a flat plate without a skirt, and far below with one",
            "Patil and Chandak, Eqs. 2 and 3",
            (
                Limit("T_wall", 373.15, 383.15),
                Limit("wind_speed", 1, 5),
                _FROM_THE_FRONT,
                _UPRIGHT,
                Limit("diameter", 0.45, 0.55, assumed=True),
                _SKIRT_ANGLE,
            ),
            0.5,
            inconsistent=True,
            number=2,
        ),
    ),
    default_correlation="flat_disc",
    fitted_number=3,
    aperture=("diameter",),
    outline=Outline.DISC,
    fit_lengths=lambda disc, _: Lengths(*[disc.diameter] * 3),
    concentrator=Concentrator.SCHEFFLER_REFLECTOR,
    position=4,
)
