"""Heat transfer liquids and gases: polynomials fitted to CoolProp by scripts/fit_properties.py."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import zip_longest
from math import pi
from typing import Any

from .ops import Value, choose, clip, exp, log, polynomial

# Nu = a + b Re^0.8 Pr^n in a tube. Ordinary fluids: the laminar 48/11 plus Dittus and Boelter's
# form, both read in the `ht` library (adding them is ours). Liquid metal: Lyon and Martinelli's
# form, read in ORNL's TRANSFORM library.
_ORDINARY = (48 / 11, 0.023, 0.4)
_LIQUID_METAL = (7.0, 0.025, 0.8)


Dense = tuple[tuple[Value, ...], ...]


@dataclass(frozen=True)
class Fluid:
    """Beyond `fitted_range` its properties are clamped, so it never freezes or boils.

    Fits are in x = T / 1000 K, and the viscosity's in 1 / x. A gas adds dense terms, with a row
    for each of x^-2, x^-4 and x^-6 and a column for each of P, P^2 and P^3, where P is the pressure
    over 100 bar. Its compressibility is 1 + x times those terms.
    """

    usable_range: tuple[Value, ...]
    fitted_range: tuple[Value, ...]
    heat_capacity_fit: tuple[Value, ...]
    conductivity_fit: tuple[Value, ...]
    log_viscosity_fit: tuple[Value, ...]
    density_fit: tuple[Value, ...] = (0.0,)
    tube_nusselt: tuple[Value, ...] = _ORDINARY
    inverse_gas_constant: Value = 0.0
    dense_compressibility: Dense = ()
    dense_heat_capacity: Dense = ()
    dense_conductivity: Dense = ()
    dense_log_viscosity: Dense = ()
    pressure: Value = 0.0  # `fluid_by_number` sets it

    def _held(self, temperature: Value) -> Value:
        return clip(temperature, *self.fitted_range) * 1e-3

    def _at_pressure(self, terms: Dense) -> list[Value]:
        reduced = self.pressure * 1e-7
        return [reduced * polynomial(reduced, row) for row in terms]

    @cached_property
    def _heat_capacity_terms(self) -> list[Value]:
        return self._at_pressure(self.dense_heat_capacity)

    def density(self, temperature: Value) -> Value:
        x = self._held(temperature)
        compressibility = 1 + x * _dense(x, self._at_pressure(self.dense_compressibility))
        as_gas = self.pressure * self.inverse_gas_constant / (1e3 * x * compressibility)
        return polynomial(x, self.density_fit) + as_gas

    def heat_capacity(self, temperature: Value) -> Value:
        x = self._held(temperature)
        return polynomial(x, self.heat_capacity_fit) + _dense(x, self._heat_capacity_terms)

    def conductivity(self, temperature: Value) -> Value:
        x, terms = self._held(temperature), self._at_pressure(self.dense_conductivity)
        return polynomial(x, self.conductivity_fit) + _dense(x, terms)

    def viscosity(self, temperature: Value) -> Value:
        return exp(self.log_viscosity(temperature))

    def log_viscosity(self, temperature: Value) -> Value:
        x, terms = self._held(temperature), self._at_pressure(self.dense_log_viscosity)
        return polynomial(1 / x, self.log_viscosity_fit) + _dense(x, terms)

    def enthalpy(self, temperature: Value) -> Value:
        """The integral of the heat capacity, J/kg. Only differences have meaning."""
        x = self._held(temperature)
        dilute = [1e3 * c / power for power, c in enumerate(self.heat_capacity_fit, 1)]
        dense = [-1e3 * c / (2 * n + 1) for n, c in enumerate(self._heat_capacity_terms)]
        beyond = self.heat_capacity(temperature) * (temperature - 1e3 * x)
        return x * (polynomial(x, dilute) + _dense(x, dense)) + beyond

    def film_coefficient(self, temperature: Value, m_flow: Value, bore: Value) -> Value:
        """Heat transfer coefficient, W/(m2 K), inside one tube that carries `m_flow`.

        Re^0.8 Pr^n is split into the flow's part and the fluid's, since cells share the first.
        """
        conductivity, (laminar, factor, power) = self.conductivity(temperature), self.tube_nusselt
        of_flow = (4 * m_flow / (pi * bore) + 1e-5) ** 0.8  # with a finite slope at rest
        exponent = power * log(self.heat_capacity(temperature) / conductivity)
        of_fluid = exp(exponent + (power - 0.8) * self.log_viscosity(temperature))
        per_nusselt = conductivity * (1 / bore)
        return laminar * per_nusselt + factor * per_nusselt * of_fluid * of_flow


def _dense(x: Value, coefficients: list[Value]) -> Value:
    if not coefficients:
        return 0.0
    inverse_square = 1 / (x * x)
    return inverse_square * polynomial(inverse_square, coefficients)


# The order gives each fluid its number in an FMU: add new ones at the end.
FLUIDS = {
    "solar_salt": Fluid(
        usable_range=(511.15, 866.15),  # SAM's limits for nitrate salt
        fitted_range=(573.15, 873.15),
        density_fit=(2263.7234, -636.0, 0.0),
        heat_capacity_fit=(1396.0182, 172.0, 0.0, 0.0),
        conductivity_fit=(0.3911015, 0.19, 0.0, 0.0),
        log_viscosity_fit=(-480.57912, 1598.0253, -2144.29904, 1429.92123, -473.682822, 62.4127594),
    ),
    "sodium": Fluid(
        usable_range=(371.0, 1150.0),  # assumed: melting, and just short of boiling at 1 bar
        fitted_range=(400.0, 1150.0),
        tube_nusselt=_LIQUID_METAL,
        density_fit=(1006.78345, -212.936474, -12.7707787),
        heat_capacity_fit=(1585.57121, -633.452451, 216.666715, 83.33333),
        conductivity_fit=(124.659715, -113.789415, 55.209376, -11.83826),
        log_viscosity_fit=(
            -9.83351362,
            1.47055676,
            -0.307985697,
            0.0571256091,
            -0.00776497896,
            0.000535402729,
        ),
    ),
    "thermal_oil": Fluid(
        usable_range=(285.15, 670.15),  # CoolProp's limits for Therminol VP-1
        fitted_range=(285.15, 670.15),
        density_fit=(1204.44073, -296.928125, -669.131405),
        heat_capacity_fit=(342.533331, 5500.10614, -6027.38396, 4253.06261),
        conductivity_fit=(0.148642658, 0.00975505732, -0.178033411, 0.003523508),
        log_viscosity_fit=(
            -10.620117,
            1.08225887,
            0.081450471,
            0.0120844998,
            -0.00063213059,
            0.000217320645,
        ),
    ),
    "water": Fluid(
        usable_range=(273.15, 523.15),  # liquid at 50 bar
        fitted_range=(274.0, 523.15),
        density_fit=(872.599367, 1164.82928, -2487.62285),
        heat_capacity_fit=(2498.35298, 16436.5126, -54023.4325, 59501.4006),
        conductivity_fit=(-0.924911239, 9.56756503, -17.7557337, 9.77098284),
        log_viscosity_fit=(
            -22.9754728,
            23.7613059,
            -17.2701995,
            6.47959822,
            -1.20034576,
            0.0894275571,
        ),
    ),
    "air": Fluid(
        usable_range=(250.0, 1500.0),
        fitted_range=(250.0, 1500.0),
        inverse_gas_constant=0.003483724,
        dense_compressibility=(
            (0.03483162, 0.0003763917, -8.357587e-05),
            (-0.00458631, 0.0005530663, -2.75291e-05),
            (4.857422e-05, 1.302011e-05, -2.021561e-07),
        ),
        heat_capacity_fit=(970.3943, 29.91757, 250.6555, -110.3425),
        dense_heat_capacity=(
            (5.429935, 1.959634, -0.478478),
            (1.198097, -0.5129891, 0.08240162),
            (-0.01812657, 0.01736586, -0.005215879),
        ),
        conductivity_fit=(0.002358744, 0.08784176, -0.02905832, 0.006976263),
        dense_conductivity=(
            (0.0004696395, 0.0002721362, -3.849669e-05),
            (-6.082845e-06, -3.54447e-05, 5.763255e-06),
            (-5.609618e-07, 1.966357e-06, -3.50352e-07),
        ),
        log_viscosity_fit=(-8.893534, -1.883957, 1.032037, -0.3621963, 0.06716404, -0.005023034),
        dense_log_viscosity=(
            (0.0114181, 0.0001591258, -4.243708e-05),
            (-0.0005560593, 0.0001834923, -1.620362e-05),
            (1.799798e-05, 4.065002e-06, -1.868991e-06),
        ),
    ),
    "co2": Fluid(
        usable_range=(423.15, 1300.0),
        fitted_range=(423.15, 1300.0),
        inverse_gas_constant=0.005293132,
        dense_compressibility=(
            (0.04193434, -0.002629621, 0.0006922141),
            (-0.02288356, 0.004606726, -0.000891976),
            (0.0007417331, -0.0007138492, 0.0002345296),
        ),
        heat_capacity_fit=(509.8807, 1414.996, -925.4723, 232.961),
        dense_heat_capacity=(
            (18.50668, 5.510419, -2.169171),
            (5.045189, -8.183772, 2.409861),
            (-0.5490433, 2.302865, -0.6296385),
        ),
        conductivity_fit=(-0.008576089, 0.08448348, -0.0009548891, -0.004034083),
        dense_conductivity=(
            (0.002801618, -0.0004731555, 5.304845e-05),
            (-0.0006946582, 8.663139e-05, 1.266058e-05),
            (5.010091e-05, 2.171725e-05, -6.390901e-06),
        ),
        log_viscosity_fit=(-8.850437, -2.099334, 1.242322, -0.4673645, 0.07936278, -0.002892845),
        dense_log_viscosity=(
            (0.01135537, 0.003828039, -0.0006763234),
            (0.003664188, -0.002994862, 0.0007808977),
            (-0.0009203382, 0.001004064, -0.0001871145),
        ),
    ),
    "helium": Fluid(
        usable_range=(250.0, 1500.0),
        fitted_range=(250.0, 1500.0),
        inverse_gas_constant=0.0004814025,
        dense_compressibility=(
            (0.01141566, -5.106295e-05, -1.988498e-09),
            (0.0004696492, -1.715367e-05, 8.381327e-07),
            (-1.812342e-05, 5.536863e-07, -2.430245e-08),
        ),
        heat_capacity_fit=(5197.671, -8.861625, -4.468735, 4.537277),
        dense_heat_capacity=(
            (0.324437, -2.450382, 0.4884993),
            (-0.2003998, 0.5080722, -0.1001504),
            (0.0136503, -0.02271149, 0.00439469),
        ),
        conductivity_fit=(0.04139258, 0.4123161, -0.1119149, 0.02224428),
        dense_conductivity=(
            (0.001566819, 0.0002406334, -8.474745e-05),
            (-6.753765e-05, -9.748734e-05, 2.425766e-05),
            (-4.373489e-07, 5.328639e-06, -1.232307e-06),
        ),
        log_viscosity_fit=(-8.700749, -2.116689, 1.1646, -0.3954131, 0.07082067, -0.005116452),
        dense_log_viscosity=(
            (0.002398654, -0.0001087483, 1.170348e-05),
            (-0.0001642414, 1.05958e-05, -2.21811e-06),
            (8.550136e-06, -9.330968e-07, 1.482474e-07),
        ),
    ),
}


def fluid_by_number(number: Value, pressure: Value) -> Fluid:
    """The fluid with this number, from 1. A symbol gives one that follows the symbol's value."""
    if isinstance(number, float | int):
        fluid = list(FLUIDS.values())[int(number) - 1]
    else:
        tables = (
            [getattr(each, field.name) for each in FLUIDS.values()] for field in fields(Fluid)
        )
        fluid = Fluid(*(_chosen(number, table) for table in tables))
    return replace(fluid, pressure=pressure)


def _chosen(number: Value, options: Any) -> Any:
    """Among numbers or nested tuples of them, where a term that one lacks is zero."""
    if not any(isinstance(option, tuple) for option in options):
        return choose(number, options)
    columns = zip_longest(*(option or () for option in options), fillvalue=0.0)
    return tuple(_chosen(number, column) for column in columns)
