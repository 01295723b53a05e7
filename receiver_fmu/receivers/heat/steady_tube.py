"""The thermal model's tube at rest, solved for the flow that gives `T_out`, at many points at once.

Marching through the cells would be too slow for a year. At rest, though, all that happens at a
place follows from its flux and its fluid's enthalpy. So a cell is solved at four enthalpies for
each flux, and the path is integrated along the cubics through them:

    useful * d(heated)/dx = gain(flux, heated)

`heated` is the enthalpy, from 0 at the inlet to 1 at the outlet. `gain` is the heat into the
fluid, scaled up to the whole receiver. Arrays run over the distinct fluxes, the four enthalpies and
the operating points, and `which` tells each sixth's flux.
"""

from collections.abc import Callable

import numpy as np

from ...physics.ops import Value, blend, clip, polynomial
from .loss_curve import LossCurve, probe_temperatures
from .losses import Surface
from .roots import Points, select
from .tubes import Tubes, relative_fluxes

Arrays = dict[str, np.ndarray]
RESULTS = ("T_wall", "T_wall_max", "T_crown_max", "T_film_max", "dp")
# Lobatto's points and weights
_NODES = 0.5 + 0.5 * np.array([-1, -(0.2**0.5), 0.2**0.5, 1])
_WEIGHTS = np.array([1, 5, 5, 1]) / 12
_TO_CUBIC = np.linalg.inv(np.vander(_NODES, increasing=True))
_GAUSS = 3 * (1 - 0.6**0.5)  # in sixths from an end
_GAUSS_WEIGHTS = np.array([5, 8, 5]) / 18
_MAX_ITERATIONS, _MOST_SETBACKS = 100, 3
# Each bounds the last of Newton's steps, which leaves a far smaller error.
_SETTLED_FLOW, _SETTLED_WALL = 1e-3, 3.0
_MARGIN = 1e-4  # of the nodes' span
_REACH = 15.0  # K: with a third of its range, how far the loss curve holds beyond that
_LEAST_FLOW = 1e-6  # as a share of the absorbed heat
_HOTTEST = 1e4  # K, for trials


def steady_tube(surface_at: Callable[[Points], Surface], points: Points, rounds: int = 3) -> Arrays:
    """The `RESULTS` at the greatest flow that gives `T_out`, or NaN where no flow does.

    An uneven flux can take the fluid beyond the temperatures of its two ends, and a weak film the
    wall. Such points are solved again, over the ranges that they turn out to need.
    """
    surface = surface_at(points)
    tubes = Tubes(points, surface.hot_area)
    ranges = {"low": 0.0, "high": 1.0, "cold": points["T_in"], "hot": points["T_out"]}
    ranges = {name: points.get(name, first) for name, first in ranges.items()}
    probes = np.vstack(np.broadcast_arrays(*probe_temperatures(ranges["cold"], ranges["hot"])))
    curve = LossCurve.through(surface, probes, surface.convection(probes).h + 0 * probes)
    fluxes, which = np.unique(relative_fluxes(points), return_inverse=True)
    known = {**points, **ranges, **curve._asdict(), "which": tuple(which.tolist())}
    known["sun"] = fluxes[:, None, None] * points["absorbed"]
    known |= _fluid_at_nodes(tubes, known)
    known |= _first_guess(tubes, known)
    is_dark = known["sun"][-1, 0] <= curve.at(points["T_out"])[0]
    known |= _newton(tubes, known | {"setbacks": is_dark * (_MOST_SETBACKS + 1)})
    results, needed = _results(tubes, known)

    flows = known["useful"] > 0
    results = {name: np.where(flows, values, np.nan) for name, values in results.items()}
    again = np.flatnonzero(flows & np.any([needed[n] != ranges[n] for n in ranges], axis=0))
    if len(again) and rounds > 1:
        start = select({**points, **needed, "useful": known["useful"]}, again)
        for name, values in steady_tube(surface_at, start, rounds - 1).items():
            results[name][again] = values
    return results


def _fluid_at_nodes(tubes: Tubes, p: Points) -> Arrays:
    inlet = tubes.fluid.enthalpy(p["T_in"])
    rise = tubes.fluid.enthalpy(p["T_out"]) - inlet
    heated = p["low"] + (p["high"] - p["low"]) * _NODES[:, None]
    T = p["T_in"] + (p["T_out"] - p["T_in"]) * heated
    for _ in range(2):
        T = T + (inlet + rise * heated - tubes.fluid.enthalpy(T)) / tubes.fluid.heat_capacity(T)
    # With no rise the flow is all but endless, and so leaves no film.
    return {"T_fluid": T, "rise": np.maximum(rise, 1e-12)}


def _curve(p: Points) -> LossCurve:
    return LossCurve(*(p[name] for name in LossCurve._fields))


def _wall_step(
    p: Points, absorbed: Value, resistance: Value, walls: Value
) -> tuple[np.ndarray, np.ndarray]:
    """Newton's step towards a cell's balance: the wall after it, and the gain there."""
    loss, slope = _curve(p).at(walls)
    spare = absorbed - loss
    step = (p["T_fluid"] + resistance * spare - walls) / (1 + resistance * slope)
    return np.minimum(walls + step, _HOTTEST), spare - slope * step


def _first_guess(tubes: Tubes, p: Points) -> Arrays:
    """The useful heat under the mean flux is the gain's harmonic mean."""
    absorbed, which = p["sun"], p["which"]
    rough = p["absorbed"] - _curve(p).at((p["T_in"] + p["T_out"]) / 2)[0]
    useful = p.get("useful", np.maximum(rough, 0.05 * p["absorbed"]))
    resistance = tubes.wall_resistance(tubes.film_coefficient(p["T_fluid"], useful / p["rise"]))
    walls = np.minimum(p["T_fluid"] + resistance * useful, _HOTTEST)
    walls, gains = _wall_step(p, absorbed, resistance, walls)
    if "useful" not in p:
        shares = np.bincount(which) / len(which)
        least = 0.1 * np.einsum("f,fp", shares, np.maximum(gains[:, 0], 0.0)) + 1e-9
        mean = np.maximum(np.einsum("f,fnp", shares, gains), least)
        useful = 1 / np.einsum("n,np", _WEIGHTS, 1 / mean)
    return {"useful": useful, "walls": walls}


def _newton(tubes: Tubes, p: Points, steps_left: int = _MAX_ITERATIONS) -> Arrays:
    """In 1/useful, in which the rise is nearly linear. `useful` is 0 where there is no solution.

    As the flow falls, the outlet warms ever more slowly, and behind a weakly lit end it peaks and
    cools again. A step that lands past that peak is taken back, but not for ever.
    """
    absorbed, which = p["sun"], p["which"]
    film = tubes.film_coefficient(p["T_fluid"], p["useful"] / p["rise"])
    walls, gains = _wall_step(p, absorbed, tubes.wall_resistance(film), p["walls"])
    span = p["high"] - p["low"]
    cubics = _cubic(gains) / (len(which) * p["useful"] * span)
    faces, warming, transfer_units = _march([cubics[:, n] for n in which], -p["low"] / span)
    short, is_past = (1 - p["low"]) / span - faces[-1], warming <= 0
    # The outlet nears its stagnation temperature about as exp(-transfer_units).
    closer = np.minimum(short * transfer_units / np.maximum(warming, 1e-200), 0.99)
    change = np.where(is_past, -0.3, clip(-np.log1p(-closer) / transfer_units, -0.5, 1.0))
    useful, setbacks = p["useful"] / (1 + change), p["setbacks"] + is_past

    hopeless = (
        (setbacks > _MOST_SETBACKS)
        | (useful < _LEAST_FLOW * p["absorbed"] + 1e-6)
        | (not steps_left)
    )
    # Near the threshold power the outlet hardly responds, and the steps gain less.
    settled = np.abs(change) < _SETTLED_FLOW * clip(warming, 1e-3, 1.0)
    settled &= np.abs(walls - p["walls"]).max(axis=(0, 1)) < _SETTLED_WALL
    state = {"useful": useful * ~hopeless, "walls": walls, "faces": faces, "film": film}
    if len(left := np.flatnonzero(~(settled | hopeless))):
        rest = select({**p, "useful": useful, "walls": walls, "setbacks": setbacks}, left)
        for name, values in _newton(tubes, rest, steps_left - 1).items():
            state[name][..., left] = values
    return state


def _march(cubics: list[np.ndarray], start: Value) -> tuple[Value, Value, Value]:
    """Where the fluid is among the nodes at each sixth's ends, how the last of these grows with
    ln(1/useful), and the loss's number of transfer units.

    Each sixth is one exponential step of third order, so any flow is stable.
    """
    faces, warming, units = np.empty((len(cubics) + 1, cubics[0].shape[-1])), 0.0, 0.0
    faces[0] = start
    for n, (c0, c1, c2, c3) in enumerate(cubics):
        x = clip(faces[n], 0.0, 1.0)  # beyond the nodes, the gain goes on straight
        cubed = c3 * x
        inner = c2 + cubed
        outer = c1 + inner * x
        # Negative where the film improves so fast that the wall cools along the flow.
        z = np.maximum(-(outer + (inner + cubed) * x), -0.3)
        gain = c0 + outer * x - z * (faces[n] - x)
        series = 1 + z * (0.5 + z / 6)
        decay = 1 / (1 + z * series)  # exp(-z)
        rise = gain * series * decay
        faces[n + 1] = faces[n] + rise + (inner + 2 * cubed) * np.minimum(rise * rise, 1) / (3 + z)
        warming, units = (warming + gain) * decay, units + z
    return faces, warming, np.maximum(units, 1e-9)


def _results(tubes: Tubes, p: Points) -> tuple[Arrays, Arrays]:
    """And the ranges that hold the solution."""
    faces, span = p["faces"], p["high"] - p["low"]
    faces[-1] = (1 - p["low"]) / span
    ends = clip(faces, 0.0, 1.0)
    # Gauss's three points along the path, for a mean over it.
    places = np.array([blend(_GAUSS, *ends[:2]), ends[3], blend(_GAUSS, *ends[:-3:-1])])
    maxima = _hottest(tubes, p, ends)
    T_wall = _between(p["walls"].mean(axis=0), places.mean(axis=0))
    for _ in range(2):
        T_wall = _curve(p).towards(p["absorbed"] - p["useful"], T_wall)
    log_viscosity = _between(tubes.fluid.log_viscosity(p["T_fluid"]), places)
    volume = _between(1 / tubes.fluid.density(p["T_fluid"]), places)
    drops = tubes.friction(log_viscosity, p["useful"] / p["rise"]) * volume
    dp = np.einsum("n,np", _GAUSS_WEIGHTS, drops)
    coldest = p["walls"].min(axis=(0, 1))
    results = clip(T_wall, coldest - 1, maxima[0] + 1), *maxima, dp

    reach = (p["hot"] - p["cold"]) / 3 + _REACH
    needed = {
        "low": p["low"] + span * np.minimum(faces[1:-1].min(axis=0), 0.0),
        "high": p["high"] + span * np.maximum(faces[1:-1].max(axis=0) - 1 - _MARGIN, 0.0),
        "cold": np.minimum(p["cold"], coldest + reach),
        "hot": np.maximum(p["hot"], maxima[0] - reach),
    }
    return dict(zip(RESULTS, results, strict=True)), needed


def _hottest(tubes: Tubes, p: Points, ends: np.ndarray) -> list[np.ndarray]:
    """The wall, the crown and the film. `ends` has the fluid's place at each sixth's ends.

    Under each flux the tube is hottest where its fluid is, or else where that is coldest: a viscous
    fluid has a poor film there.
    """
    which, peak = np.array(p["which"]), p["peak_flux_ratio"]
    at_nodes = p["T_fluid"][None], p["film"][None], p["walls"]
    if which.any():
        sixths = np.array([ends[:-1], ends[1:]])
        lit_alike = [sixths[:, which == n] for n in range(len(p["sun"]))]
        places = np.array([[pick(x, axis=(0, 1)) for x in lit_alike] for pick in (np.max, np.min)])
        T_fluid, film, walls = (_between(each, places) for each in at_nodes)
    else:  # under one flux, those places are the last node and the first
        T_fluid, film, walls = (each[0, ::-3, None] for each in at_nodes)
    to_wall, to_crown, to_film = tubes.resistances(film)
    crowns = T_fluid + (walls - T_fluid) * (peak * to_crown / to_wall)
    if not np.any(crowns[1] > crowns[0]):
        T_fluid, crowns, to_crown, to_film = (x[:1] for x in (T_fluid, crowns, to_crown, to_film))
    at_peak = {**p, "T_fluid": T_fluid}, peak * p["sun"][:, 0], to_crown
    for _ in range(_MAX_ITERATIONS):
        before, crowns = crowns, _wall_step(*at_peak, crowns)[0]
        if np.abs(crowns - before).max() < _SETTLED_WALL:
            break
    films = T_fluid + to_film / to_crown * (crowns - T_fluid)
    return [each.max(axis=(0, 1)) for each in (walls, crowns, films)]


def _cubic(at_nodes: np.ndarray) -> np.ndarray:
    """Its coefficients. A matrix product would wake threads that cost more than they save."""
    return np.einsum("cn,...np->c...p", _TO_CUBIC, at_nodes)


def _between(at_nodes: np.ndarray, x: np.ndarray) -> np.ndarray:
    return polynomial(x, list(_cubic(at_nodes)))
