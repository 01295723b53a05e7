"""A model's equations traced with CasADi, for the C and Modelica writers."""

from collections.abc import Sequence
from typing import Any

import casadi

from ..receivers.schema.correlation import Correlation
from ..receivers.schema.variables import Variable
from .model import Model


def symbols(variables: Sequence[Variable]) -> dict[str, Any]:
    return {variable.name: casadi.SX.sym(variable.name) for variable in variables}


def column(expressions: Sequence[Any]) -> Any:
    """One dense vector, with repeated terms computed once."""
    return casadi.cse(casadi.densify(casadi.vertcat(*map(casadi.SX, expressions))))


def traced_results(model: Model, correlation: Correlation, values: dict[str, Any]) -> Any:
    """`model.results` as a vector, from the symbols of the parameters, inputs and states."""
    results = model.equations(correlation, values)
    return column([results[variable.name] for variable in model.results])
