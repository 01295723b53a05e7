"""A receiver with its settings: what `load_receiver` returns."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, unknown_name
from ..physics.fluids import Fluid, fluid_by_number
from ..physics.ops import Value
from .arrays import DataFrame, aligned, evaluate, like_inputs
from .automatic import RULES, from_other_settings, is_auto, with_automatic, without_automatic
from .fitted.correlation import fitted_correlation
from .fitted.record import Fit
from .fitted.table import migrated
from .flux_profile import without_profile
from .heat import linear
from .heat.balance import Balance, steady_balance
from .heat.losses import Losses, Surface
from .kinds import KINDS
from .plausibility import design_warnings
from .schema.checks import checked_input
from .schema.correlation import Correlation
from .schema.variables import (
    FITTED,
    LOSS_INPUTS,
    THERMAL_INPUTS,
    VARIABLES,
    WEATHER_INPUTS,
    Variable,
    lists_variables,
)
from .settings import PRESETS, check_together, parse_setting

if TYPE_CHECKING:
    from scipy.signal import StateSpace

# The parameters that may differ from point to point, beside the geometry.
_OF_THE_SURFACE = (
    *("sky_emissivity", "turbulence_intensity", "convection_factor", "emissivity", "U_insulation"),
)
_BALANCE_INPUTS = ("Q_solar", "T_in", "T_out", *WEATHER_INPUTS, "absorptance")
_Result = TypeVar("_Result", bound=Losses)
_MOST_SHOWN = 4  # settings, in a receiver's repr
_MAX_NAME_LENGTH = 200
_NOT_TEXT = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


class Receiver:
    """A receiver: a preset with some settings replaced. `load_receiver` is the usual way to one.

    It is immutable, and `Receiver.replace` makes a changed copy. The arguments are:

    - `preset`: the name of a preset, such as "tower_cavity".
    - `overrides`: a mapping of settings, as for `load_receiver`. By default there are none.
    - `name`: the name in reports and FMUs. By default it is the preset's.
    - `fit`: the record of a fit from `fit_receiver`, which adds the correlation "fitted". By
      default there is none.

    It has `name` and `fit` as members, and these:

    - `settings`: every parameter, start value and design value, in SI. An automatic one prints as
      `auto`, and is the number that applies without a weather file.
    - `overrides`: the settings that were given. `changed` has those that differ from the preset.
    - `kind`: the type of receiver; `kind.name` is the preset's name.
    - `geometry`: the geometry parameters, with the absorber area `hot_area` and the
      `aperture_area`, in m².
    - `fluid`: the properties of the heat transfer fluid, at `p_fluid`.
    - `correlation`: the convection correlation in use, with its `name`, `summary`, `source` and
      `limits`.
    - `correlations`: all that can be chosen, by name, in the order of their numbers. `offered`
      leaves out superseded ones that are not in use, and has the preferred ones first.

    >>> from receiver_fmu import Receiver
    >>> tower = Receiver("tower_cavity", {"aperture_diameter": "110 cm"})
    >>> tower, tower.settings["azimuth"]
    (<Receiver tower_cavity, aperture_diameter=1.1>, auto (0))
    >>> round(tower.geometry.aperture_area, 2), tower.correlation.name
    (0.95, 'ventilated_cavity_2')
    >>> tower.replace(**tower.settings) == tower
    True
    """

    def __init__(
        self,
        preset: str,
        overrides: Mapping[str, object] | None = None,
        name: str | None = None,
        fit: Fit | None = None,
    ) -> None:
        if not isinstance(preset, str) or preset not in KINDS:
            raise unknown_name("preset", preset, KINDS)
        self.kind = KINDS[preset]
        self.name = preset if name is None else name
        if not isinstance(self.name, str) or not 0 < len(self.name) <= _MAX_NAME_LENGTH:
            raise InputError(f"name must be a text of 1 to {_MAX_NAME_LENGTH} characters")
        if _NOT_TEXT.search(self.name):
            raise InputError(f"name {self.name!r} must be one line of printable text")
        self.fit = fit = None if fit is None else migrated(fit, self.kind)
        fitted = () if fit is None else (fitted_correlation(self.kind, fit),)
        by_number = sorted(self.kind.correlations + fitted, key=lambda each: each.number)
        self.correlations = {each.name: each for each in by_number}
        given = self.parse(overrides or {})
        self.overrides: Mapping[str, Any] = MappingProxyType(given)
        self.settings: Mapping[str, Any] = MappingProxyType(
            with_automatic(self.kind, PRESETS[preset], given)
        )
        check_together(self.settings)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.kind.name, dict(self.overrides), self.name, self.fit)

    def __deepcopy__(self, memo: object) -> Receiver:
        return self  # pandas copies a frame's attrs at every step

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Receiver):
            return NotImplemented
        return self._identity() == other._identity() and self.fit == other.fit

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[Any, ...]:
        return self.kind.name, self.name, frozenset(self.changed.items())

    def __repr__(self) -> str:
        shown = [
            f"{name}={value:.5g}" if isinstance(value, float) else f"{name}={value!r}"
            for name, value in self.changed.items()
        ]
        if len(shown) > _MOST_SHOWN:
            shown[_MOST_SHOWN - 1 :] = [f"and {len(shown) - _MOST_SHOWN + 1} more"]
        return f"<Receiver {', '.join([self.kind.name, *shown])}>"

    @property
    def changed(self) -> dict[str, Any]:
        """The settings in which it differs from its preset."""
        preset = PRESETS[self.kind.name]
        return {k: v for k, v in self.overrides.items() if k in RULES or v != preset[k]}

    def replace(self, **overrides: object) -> Receiver:
        """Return a copy with other settings.

        - `overrides`: settings by name, each a number in SI, a text with its unit, or "auto".

        >>> east = Receiver("billboard").replace(azimuth="90 deg")
        >>> east, east.replace(azimuth="auto")
        (<Receiver billboard, azimuth=1.5708>, <Receiver billboard>)
        """
        return Receiver(self.kind.name, {**self.overrides, **overrides}, self.name, self.fit)

    def parse(self, settings: Mapping[str, object]) -> dict[str, Any]:
        """Convert a mapping of `settings` to a dictionary in SI, and check each against its bounds.

        Those that are "auto" are left out.
        """
        typed = without_profile(settings)
        parsed = {name: parse_setting(self.variable(name), value) for name, value in typed.items()}
        return without_automatic(self.kind, PRESETS[self.kind.name], parsed, typed)

    def variable(self, name: str) -> Variable:
        """The definition of the setting `name`, with its unit, description and bounds."""
        if name not in PRESETS[self.kind.name]:
            raise unknown_name(f"{self.kind.name} setting", name, PRESETS[self.kind.name])
        if name == "correlation":
            # Hosts count an enumeration's items, so `fitted` holds its place before later numbers.
            names = {each.number: each.name for each in self.correlations.values()}
            choices = tuple(names.get(number, FITTED) for number in range(1, max(names) + 1))
            missing_fit = self.kind.fitted_number if self.fit is None else 0
            return replace(VARIABLES[name], choices=choices, missing_fit=missing_fit)
        return VARIABLES[name]

    @property
    def correlation(self) -> Correlation:
        return self.correlations[self.settings["correlation"]]

    @property
    def offered(self) -> dict[str, Correlation]:
        """The correlations, less superseded ones that are not in use. The preferred come first."""
        every = (*(each.name for each in self.kind.correlations), *self.correlations)
        return {
            name: each
            for name in every
            if not (each := self.correlations[name]).superseded or each is self.correlation
        }

    @property
    def geometry(self) -> Any:
        """The geometry parameters, with `hot_area` and `aperture_area`."""
        return self.kind.geometry(*(float(self.settings[n]) for n in self.kind.geometry_parameters))

    @property
    def fluid(self) -> Fluid:
        """The properties of the heat transfer fluid, at `p_fluid`."""
        values = self.numbers()
        return fluid_by_number(values["fluid"], values["p_fluid"])

    def numbers(self) -> dict[str, float]:
        """The settings as an FMU holds them: `correlation` and `fluid` are their numbers."""
        choices = {name: self.variable(name).choices for name in ("correlation", "fluid")}
        return {
            name: float(choices[name].index(value) + 1 if name in choices else value)
            for name, value in self.settings.items()
        }

    # fmt: off
    @overload
    def losses(
        self, *, T_wall: float = ..., T_amb: float = ..., tilt: float = ...,
        azimuth: float = ..., wind_speed: float = ..., wind_direction: float = ...,
        p_amb: float = ...,
    ) -> Losses[float]: ...
    @overload
    def losses(self, **named: float | list[float] | np.ndarray) -> Losses[np.ndarray]: ...
    @overload
    def losses(self, **named: Any) -> Losses[Any]: ...
    # fmt: on
    @lists_variables
    def losses(
        self,
        *,
        T_wall: ArrayLike | None = None,
        T_amb: ArrayLike | None = None,
        tilt: ArrayLike | None = None,
        azimuth: ArrayLike | None = None,
        wind_speed: ArrayLike | None = None,
        wind_direction: ArrayLike | None = None,
        p_amb: ArrayLike | None = None,
        inputs: Mapping[str, ArrayLike] | DataFrame | None = None,
        **parameters: ArrayLike,
    ) -> Losses:
        """Calculate the heat loss at a known wall temperature. This is the loss model.

        Each argument defaults to the receiver's setting of that name.

        {variables: T_wall T_amb tilt azimuth wind_speed wind_direction p_amb}
        - `inputs`: any of these as the columns of a DataFrame, or as a mapping.
        - `parameters`: in SI, any geometry parameter, `emissivity`, `U_insulation`,
          `convection_factor`, `sky_emissivity` or `turbulence_intensity`.

        Returns `Losses`, in W. Numbers give numbers, and lists or arrays give arrays of their
        broadcast shape. Series are paired by their labels, and give Series. A masked input masks
        the results.

        >>> from receiver_fmu import load_receiver
        >>> dish = load_receiver("dish_cavity")
        >>> loss = dish.losses(T_wall=873.15, tilt=0.5, wind_speed=5)
        >>> [round(Q, -1) for Q in (loss.Q_conv, loss.Q_rad, loss.Q_cond)]
        [1070.0, 1010.0, 300.0]
        >>> dish.losses(T_wall=873.15, aperture_diameter=[0.1, 0.2]).Q_rad.round(-1)
        array([ 250., 1010.])
        """
        given = _by_name(inputs, locals(), LOSS_INPUTS) | parameters
        return self._evaluate(Losses, self._losses_at, LOSS_INPUTS, given)

    # fmt: off
    @overload
    def balance(
        self, *, Q_solar: float = ..., T_in: float = ..., T_out: float = ...,
        T_amb: float = ..., tilt: float = ..., azimuth: float = ...,
        wind_speed: float = ..., wind_direction: float = ..., p_amb: float = ...,
    ) -> Balance[float]: ...
    @overload
    def balance(self, **named: float | list[float] | np.ndarray) -> Balance[np.ndarray]: ...
    @overload
    def balance(self, **named: Any) -> Balance[Any]: ...
    # fmt: on
    @lists_variables
    def balance(
        self,
        *,
        Q_solar: ArrayLike | None = None,
        T_in: ArrayLike | None = None,
        T_out: ArrayLike | None = None,
        T_amb: ArrayLike | None = None,
        tilt: ArrayLike | None = None,
        azimuth: ArrayLike | None = None,
        wind_speed: ArrayLike | None = None,
        wind_direction: ArrayLike | None = None,
        p_amb: ArrayLike | None = None,
        inputs: Mapping[str, ArrayLike] | DataFrame | None = None,
        **parameters: ArrayLike,
    ) -> Balance:
        """Solve the steady state: the flow that takes the fluid from `T_in` to `T_out`.

        Each argument defaults to the receiver's setting, so `balance()` is the design point.

        {variables: Q_solar T_in T_out T_amb tilt azimuth wind_speed wind_direction p_amb}
        - `inputs`, `parameters`: as for `Receiver.losses`. The parameters may also include
          `absorptance`.

        If `T_out` equals `T_in`, the receiver is isothermal, like a boiler or an engine's heater
        head. Returns a `Balance`, of numbers, arrays or Series as the inputs are.

        >>> from receiver_fmu import load_receiver
        >>> tower = load_receiver("billboard")
        >>> state = tower.balance(Q_solar=1e6, T_in=543.15, T_out=833.15, wind_speed=5)
        >>> round(state.Q_useful / 1e3), round(state.Q_loss / 1e3), round(state.m_flow, 2)
        (905, 45, 2.43)
        """
        given = _by_name(inputs, locals(), _BALANCE_INPUTS) | parameters
        return self._evaluate(Balance, self._balance_at, _BALANCE_INPUTS, given)

    def warnings(self, **inputs: ArrayLike) -> list[str]:
        """Check the design for exceeded temperature limits and an implausible flux, tube or fluid.

        - `inputs`: the arguments of `Receiver.balance`, in SI; by default the design point. Arrays
          are judged by their extremes.

        Returns a list with a sentence for each finding.

        >>> Receiver("billboard").warnings(T_out=1200)[0][:52]
        'T_out = 927 °C is outside the usable range of sodium'
        """
        values = self._checked(_BALANCE_INPUTS, aligned(inputs)[0])
        balance = evaluate(Balance, self._balance_at, self.numbers() | values)
        return design_warnings(self.kind, {**self.settings, **values}, balance)

    def linearize(
        self,
        inputs: Sequence[str] = THERMAL_INPUTS,
        outputs: Sequence[str] = linear.DEFAULT_OUTPUTS,
        *,
        Q_solar: float | None = None,
        m_flow: float | None = None,
        T_in: float | None = None,
        T_out: float | None = None,
        **point: float,
    ) -> StateSpace:
        """Linearise the thermal model about a steady state, by central differences.

        - `inputs`: one name or several. By default they are the model's nine inputs, as in the
          signature. `flux_1` to `flux_6` and `Q_trace` may be inputs too.
        - `outputs`: one name or several. Beside the default four, there are `T_wall_max`,
          `T_crown_max`, `T_film_max` and `dp`.
        - `Q_solar` (W), `T_in` (K): the incident power and the inlet temperature at the steady
          state. By default they are the design values.
        - `m_flow` (kg/s): the flow there. By default it is the flow that gives `T_out`, and an
          incident power too low for any such flow raises `InputError`.
        - `T_out` (K): the outlet temperature, in place of `m_flow`; by default the design value.
        - `point`: the weather inputs of `Receiver.losses`; by default the receiver's settings.

        Returns a `scipy.signal.StateSpace` for deviations from the steady state, in SI. It also
        has:

        - `input_names`, `output_names`, `state_names`: the order of the matrices' rows and columns.
        - `operating_point`: the steady value of each input, output and state, by name.

        Each cell has three states: wall, fluid and crown. That is too many for a transfer
        function's polynomials, so take a frequency response from the matrices, as C (iωI − A)⁻¹ B +
        D.

        >>> import numpy as np
        >>> tube = Receiver("billboard").linearize("m_flow", "T_out", Q_solar=1e6)
        >>> tube.A.shape, round(tube.operating_point["m_flow"], 2)
        ((90, 90), 2.45)
        >>> gain = tube.D - tube.C @ np.linalg.solve(tube.A, tube.B)  # steady, in K per kg/s
        >>> round(gain.item())
        -116
        """
        point = _by_name(None, locals(), ("Q_solar", "m_flow", "T_in", "T_out")) | point
        inputs, outputs = ((n,) if isinstance(n, str) else tuple(n) for n in (inputs, outputs))
        for what, names, known in (
            ("input", inputs, THERMAL_INPUTS + linear.PARAMETERS),
            ("output", outputs, linear.OUTPUTS),
        ):
            if not names or set(names) - set(known):
                raise unknown_name(what, next((n for n in names if n not in known), ""), known)
        known = THERMAL_INPUTS if "m_flow" in point else (*THERMAL_INPUTS, "T_out")
        values = self.numbers() | self._checked(known, point)
        if any(isinstance(value, np.ndarray) for value in values.values()):
            raise InputError("linearize takes one operating point, not arrays")
        if "m_flow" not in point:
            if values["T_out"] == values["T_in"]:
                raise InputError("the thermal model needs a flow: give m_flow, or T_out above T_in")
            values["m_flow"] = float(self._balance_at(values).m_flow)
            if values["m_flow"] == 0:
                raise InputError(
                    f"Q_solar = {values['Q_solar']:g} W is too weak for any flow to reach "
                    "T_out: give a higher Q_solar, or m_flow"
                )
        return linear.linearize(self.kind, self.correlation, values, inputs, outputs)

    def _losses_at(self, values: Mapping[str, Value]) -> Losses:
        return Surface(self.kind, self.correlation, values).losses(values["T_wall"])

    def _balance_at(self, values: Mapping[str, Value]) -> Balance:
        if np.any(values["T_out"] < values["T_in"]):
            raise InputError("T_out must be above T_in, or equal to it")
        return steady_balance(self.kind, self.correlation, values)

    def _evaluate(
        self,
        result_type: type[_Result],
        function: Callable[[Mapping[str, Value]], _Result],
        names: Sequence[str],
        given: Mapping[str, Any],
    ) -> _Result:
        given, index = aligned(given)
        masks = [np.ma.getmaskarray(v) for v in given.values() if isinstance(v, np.ma.MaskedArray)]
        result = evaluate(result_type, function, self.numbers() | self._checked(names, given))
        return like_inputs(result, index, masks) if masks or index is not None else result

    def _checked(self, names: Sequence[str], given: Mapping[str, Any]) -> dict[str, Value]:
        """The given inputs and parameters, with a focal length that follows the dish."""
        known, values = (*names, *_OF_THE_SURFACE, *self.kind.geometry_parameters), {}
        for name, value in given.items():
            if name not in known:
                raise unknown_name("input", name, known)
            if isinstance(value, np.ma.MaskedArray):  # what lies under a mask may be anything
                value = np.ma.filled(value.astype(float), self.settings.get(name, np.nan))
            values[name] = checked_input(name, value)
        if not values.keys().isdisjoint(self.kind.geometry_parameters):
            settings = {**self.settings, **values}
            following = from_other_settings(self.kind, PRESETS[self.kind.name], settings)
            values |= {name: v for name, v in following.items() if is_auto(settings[name])}
            try:
                check_together(settings)
            except InputError:
                raise
            except ValueError:
                raise InputError("the shapes of the geometry's arrays do not broadcast") from None
        return values


def _by_name(columns: Any, arguments: Mapping[str, Any], names: Sequence[str]) -> dict[str, Any]:
    """The columns, and those of the named arguments that were given."""
    if columns is not None and not isinstance(columns, Mapping) and not hasattr(columns, "columns"):
        raise InputError("inputs must be a DataFrame, or map names to values")
    given = {name: arguments[name] for name in names if arguments.get(name) is not None}
    return given if columns is None else dict(columns) | given
