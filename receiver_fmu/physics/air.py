"""Dry air as an ideal gas, and the dimensionless numbers of convection in it."""

from dataclasses import dataclass

from .ops import Value, polynomial, sqrt

GRAVITY = 9.80665
GAS_CONSTANT = 287.05  # J/(kg K), CoolProp's for air
# Fitted to CoolProp over 170-2000 K by scripts/fit_properties.py.
_VISCOSITY = (1.38306164e-06, 1.64878247e-07, -5.56736397e-08, 1.36126508e-08)
_CONDUCTIVITY = (0.00181992408, 0.000788234724, -0.000327254703, 7.63585851e-05)
_HEAT_CAPACITY = (599.927611, 5542.3186, -15509.3988, 15913.5375, -5495.37305)


@dataclass(frozen=True)
class Air:
    """Properties at one state, in SI."""

    temperature: Value
    density: Value
    heat_capacity: Value
    conductivity: Value
    kinematic_viscosity: Value
    prandtl: Value

    def reynolds(self, speed: Value, length: Value) -> Value:
        return speed * length / self.kinematic_viscosity

    def grashof(self, temperature_difference: Value, length: Value) -> Value:
        buoyancy = GRAVITY * length * length * length * temperature_difference / self.temperature
        return buoyancy / (self.kinematic_viscosity * self.kinematic_viscosity)

    def rayleigh(self, temperature_difference: Value, length: Value) -> Value:
        return self.grashof(temperature_difference, length) * self.prandtl


def air_at(temperature: Value, pressure: Value = 101325.0) -> Air:
    """
    >>> round(air_at(300.0).prandtl, 2)
    0.71
    """
    x = temperature * 1e-3
    sutherland = temperature * sqrt(temperature) / (temperature + 100)
    viscosity = sutherland * polynomial(x, _VISCOSITY)
    conductivity = sutherland * polynomial(x, _CONDUCTIVITY)
    heat_capacity = polynomial(1 / (1 + x), _HEAT_CAPACITY)
    density = pressure / (GAS_CONSTANT * temperature)
    prandtl = viscosity * heat_capacity / conductivity
    return Air(temperature, density, heat_capacity, conductivity, viscosity / density, prandtl)
