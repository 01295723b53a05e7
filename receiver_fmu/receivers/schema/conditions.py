"""The state of wall, air and wind, with the quantities that correlations share."""

from collections.abc import Mapping
from functools import cached_property
from math import pi, radians

from ...physics.air import GRAVITY, Air, air_at
from ...physics.ops import (
    Value,
    acos,
    clip,
    cos,
    maximum,
    sin,
    smooth_abs,
    smooth_max,
    smooth_step,
    sqrt,
    where,
)

# Powers of the temperature difference and the wind speed have no slope at zero. These floors give
# them one, and cost 0.5% at a difference of 1 K and 0.2% at 1 m/s.
_TEMPERATURE_FLOOR = 0.1
_WIND_FLOOR = 0.05


class Conditions:
    """`wind_angle` is the wind's direction less the aperture's azimuth: 0 is head-on."""

    def __init__(
        self,
        T_wall: Value,
        T_amb: Value,
        tilt: Value,
        wind_speed: Value,
        wind_angle: Value,
        p_amb: Value,
        turbulence_intensity: Value = 0.0,
    ) -> None:
        self.turbulence_intensity = turbulence_intensity
        self.T_wall, self.T_amb, self.p_amb = T_wall, T_amb, p_amb
        self.tilt = clip(tilt, -pi / 2, pi / 2)
        self.wind_speed = maximum(wind_speed, 0.0)
        self.wind_angle = wind_angle
        # A cold wall is treated as one that is as much warmer than the air.
        self.excess = smooth_abs(T_wall - T_amb, _TEMPERATURE_FLOOR)
        self.temperature_ratio = 1 + self.excess / T_amb
        self.T_film = 0.5 * (T_wall + T_amb)
        # A forced term takes `speed`, which is never zero, and is multiplied by `windy` (0 to 1).
        self.speed = smooth_abs(self.wind_speed, _WIND_FLOOR)
        self.windy = (self.wind_speed / self.speed) ** 2

    @classmethod
    def of(cls, T_wall: Value, weather: Mapping[str, Value]) -> "Conditions":
        """From the models' weather inputs, by name."""
        w = weather
        wind_angle = w["wind_direction"] - w["azimuth"]
        wind = w["wind_speed"], wind_angle
        return cls(T_wall, w["T_amb"], w["tilt"], *wind, w["p_amb"], w["turbulence_intensity"])

    @cached_property
    def film(self) -> Air:
        return air_at(self.T_film, self.p_amb)

    @cached_property
    def ambient(self) -> Air:
        return air_at(self.T_amb, self.p_amb)

    @cached_property
    def downward_tilt(self) -> Value:
        """The tilt, clamped at zero when the aperture faces up."""
        return smooth_max(self.tilt, 0.0, radians(3))

    @cached_property
    def sin_downward(self) -> Value:
        return sin(self.downward_tilt)

    @cached_property
    def cos_downward(self) -> Value:
        return maximum(cos(self.downward_tilt), 0.0)

    @cached_property
    def cos_wind(self) -> Value:
        return cos(self.wind_angle)

    @cached_property
    def abs_sin_wind(self) -> Value:
        """|sin| of the wind angle, with its corners rounded."""
        return sqrt(1 - 0.999 * self.cos_wind * self.cos_wind)

    @cached_property
    def head_on(self) -> Value:
        """The wind's component into the aperture: 1 head-on, 0 along its plane, -1 from behind."""
        return cos(self.tilt) * self.cos_wind

    @cached_property
    def eased_wind(self) -> Value:
        """The wind, faded in up to 0.5 m/s: where buoyancy is nil, a breath would act as a step."""
        return self.wind_speed * smooth_step(self.wind_speed, 0.0, 0.5)

    @property
    def wind_incidence(self) -> Value:
        """Angle between the wind and the aperture's normal, for ranges only: 0 in calm air."""
        return where(self.wind_speed > 0, acos(self.head_on), 0.0)

    @cached_property
    def _rayleigh_on_a_metre(self) -> Value:
        return self.film.rayleigh(self.excess, 1.0)

    def rayleigh(self, length: Value) -> Value:
        """With film air."""
        return self._rayleigh_on_a_metre * (length * length * length)

    @cached_property
    def _wind_to_buoyancy_on_a_metre(self) -> Value:
        return self.eased_wind**2 * self.T_film / (GRAVITY * smooth_abs(self.excess, 30.0))

    def wind_to_buoyancy(self, length: Value) -> Value:
        """Re²/Gr. Its floor of 30 K keeps wind effects gradual on a wall near air temperature."""
        return self._wind_to_buoyancy_on_a_metre / length
