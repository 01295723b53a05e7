"""From data to a fitted receiver."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike
from threadpoolctl import threadpool_limits

from ..errors import InputError, issue_warnings, unknown_name
from ..readers.tables import TableSource
from ..receivers.fitted.correlation import FORMS
from ..receivers.fitted.table import checked_sectors, from_table, to_table
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import ReceiverSource, as_receiver
from ..receivers.schema.variables import FITTED
from .anfis import fit_anfis
from .cross_validation import band, cross_validate, fold_count
from .data import read_points
from .equations import equations
from .laws import fit_laws
from .outliers import find_outliers
from .problem import Problem
from .result import Coefficient, FitResult, Outlier
from .scale import fit_scale

_LEAST_POINTS = 3


def fit_receiver(
    receiver: ReceiverSource,
    data: TableSource | Mapping[str, ArrayLike],
    form: str = "scale",
    *,
    temperature_ratio: bool = False,
    sectors: Sequence[float] = (),
    forced_only: bool = False,
    exclude: Iterable[int] = (),
    decimal: str | None = None,
    name: str | None = None,
) -> FitResult:
    """Fit a convection correlation to test or CFD data. docs/fit.md describes the forms.

    - `receiver`: it gives the tested geometry, the correlation to start from, and any input that
      the data lack.
    - `data`: a file, a DataFrame or a mapping of arrays. It has inputs of `Receiver.losses`, and
      one of `Q_conv` (W), `h_conv` (W/(m² K)) and `Q_loss` (W). Values are in SI unless a name
      gives a unit, as in "T_wall [C]".
    - `form`: "scale" for one factor on the correlation in calm air and one on what wind adds;
      "power" for power laws in Ra and Re; "angular" for those with tilt and wind angle; or "anfis"
      for a neuro-fuzzy model.
    - `temperature_ratio`: whether to multiply each power law by a fitted power of T_wall/T_amb.
    - `sectors` (rad): wind angles from head-on that divide the wind into sectors, each with its own
      forced-convection law. By default one law covers all.
    - `forced_only`: whether the points with wind are pure forced convection, as from CFD with
      gravity off. This and the two before it are for "power" and "angular" only.
    - `exclude`: points to leave out: lines of the file, or positions from 0 in the frame or the
      arrays.
    - `decimal`: "." or ",", for numbers that could be read either way.
    - `name`: the fitted receiver's name. By default it is the receiver's, with `_fitted` added.

    Returns a `FitResult`.

    >>> from receiver_fmu.fitting import fit_receiver
    >>> data = {"T_wall": [502, 702, 1002], "h_conv": [5.1, 6.1, 6.9]}
    >>> result = fit_receiver("billboard", data)
    >>> round(result.coefficients["calm_factor"].value, 1), result.receiver.correlation.name
    (1.2, 'fitted')
    """
    receiver = as_receiver(receiver)
    if form not in FORMS:
        raise unknown_name("form", form, FORMS)
    edges = checked_sectors("sectors", np.ravel(sectors).tolist())
    has_laws = form in ("power", "angular")
    if not has_laws and (temperature_ratio or edges or forced_only):
        raise InputError(
            "the temperature ratio, sectors and forced-only data belong to the forms "
            f"'power' and 'angular', not to {form!r}"
        )
    points = read_points(receiver, data, exclude, decimal)
    if len(points) < _LEAST_POINTS:
        raise InputError(
            f"too few points ({len(points)}): no coefficient and its error can be determined "
            f"from fewer than {_LEAST_POINTS}"
        )

    problem = Problem(receiver, points, form)
    # The matrices are so small that more threads only wait for each other.
    with threadpool_limits(1):
        if has_laws:
            solution = fit_laws(problem, temperature_ratio, edges, forced_only)
        else:
            solution = fit_scale(problem) if form == "scale" else fit_anfis(problem)
        unseen = cross_validate(solution)
    # Through its table, so that what is returned is what a file gives back.
    fit = from_table(to_table(replace(solution.fit, uncertainty=band(unseen))), receiver.kind)
    overrides = {k: v for k, v in receiver.overrides.items() if k != "convection_factor"}
    if name is None:
        name = receiver.name if receiver.fit else f"{receiver.name[:190]}_fitted"

    result = FitResult(
        Receiver(receiver.kind.name, overrides | {"correlation": FITTED}, name, fit),
        {
            key: Coefficient(value, *solution.intervals.get(key, (None, None)))
            for key, value in fit.coefficients.items()
        },
        equations(fit),
        points,
        {
            "fitted": points.h * np.exp(solution.residuals),
            "cross_validated": points.h * np.exp(unseen),
            "unfitted": problem.base.h,
        },
        fold_count(len(points)),
        [
            Outlier(int(points.ids[row]), deviation, points.describe(row))
            for row, deviation in find_outliers(problem, solution).items()
        ],
        problem.notes + solution.notes,
    )
    issue_warnings(cautions := _cautions(problem, result))
    return replace(result, notes=result.notes + cautions)


def _cautions(problem: Problem, result: FitResult) -> list[str]:
    cautions, errors = [], result.errors
    if result.fit.form == "power" and problem.varies("tilt", problem.everywhere):
        cautions.append("tilt varies, but the form 'power' has no term for it: 'angular' has.")
    if errors["cross_validated"].rms > errors["unfitted"].rms:
        cautions.append(
            f"On points that it has not seen, the fit does worse than {result.fit.base}."
        )
    if result.fit.uncertainty == 1:
        cautions.append("The errors are larger than the uncertainty band, which stops at ±100%.")
    return cautions
