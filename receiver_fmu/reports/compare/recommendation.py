"""Which correlation to use at a receiver's operating point, reasoned from their entries."""

from dataclasses import dataclass

from ...receivers.heat.losses import Surface
from ...receivers.receiver import Receiver
from ...receivers.schema.correlation import Correlation
from ...receivers.schema.limit import Limit
from ...receivers.schema.variables import FITTED


@dataclass(frozen=True)
class Candidate:
    correlation: Correlation
    ranges_left: tuple[Limit, ...]
    misses_the_wind: bool  # there is wind, and it has no term for it

    @property
    def name(self) -> str:
        return self.correlation.name

    @property
    def objections(self) -> list[str]:
        """Empty if it can be trusted at this point."""
        ranges = [
            str(limit)
            for limit in self.ranges_left
            if not (self.misses_the_wind and limit.quantity == "wind_speed")
        ]
        return (
            ["the published equation disagrees with its source's own results"]
            * self.correlation.inconsistent
            + ["ignores the wind"] * self.misses_the_wind
            + [f"outside its range: {', '.join(ranges)}"] * bool(ranges)
        )

    @property
    def rank(self) -> tuple[int, ...]:
        """Lowest is best. docs/compare.md gives this order in words."""
        return (
            self.correlation.inconsistent,
            self.misses_the_wind,
            len(self.ranges_left),
            self.name != FITTED,
            not self.correlation.models_wind,
        )


@dataclass(frozen=True)
class Recommendation:
    ranking: list[Candidate]  # the best first
    headline: str
    reasons: list[str]

    @property
    def best(self) -> Candidate:
        return self.ranking[0]


def recommend(receiver: Receiver) -> Recommendation:
    surface = Surface(receiver.kind, receiver.correlation, receiver.numbers())
    conditions = surface.conditions(receiver.settings["T_wall"])
    candidates = [
        Candidate(
            each,
            tuple(limit for limit in each.limits if limit.exceeded(surface.geometry, conditions)),
            conditions.wind_speed > 0 and not each.models_wind,
        )
        for each in receiver.offered.values()
    ]
    default = next(each for each in candidates if each.name == receiver.kind.default_correlation)
    ranking = sorted(candidates, key=lambda each: (each.rank, each is not default))
    best = ranking[0]
    if not best.objections:
        headline = f"Use {best.name}."
    elif len(ranking) == 1:
        headline = f"The only correlation, {best.name}, is out of range here."
    else:
        headline = f"No correlation can be trusted here. The least bad is {best.name}."
    reasons = _for_and_against(best) + _against_the_others(ranking, default)
    return Recommendation(ranking, headline, reasons)


def _for_and_against(best: Candidate) -> list[str]:
    correlation = best.correlation
    reasons = [f"{correlation.summary}."]
    if best.name == FITTED:
        reasons.append("It comes from your own data.")
    if best.objections:
        reasons += [
            f"Objection – {'; '.join(best.objections)}.",
            "Its result is an extrapolation, and the true loss may lie outside its uncertainty "
            "band. With test "
            "or CFD data, 'receiver-fmu fit' makes a correlation for this receiver.",
        ]
    else:
        assumed, count = sum(limit.assumed for limit in correlation.limits), len(correlation.limits)
        caveat = (
            f", though {assumed} of the {count} are assumed, not from its source" if assumed else ""
        )
        reasons.append(f"This receiver and operating point lie inside all of its ranges{caveat}.")
    if correlation.models_wind:
        return [*reasons, "It accounts for wind."]
    return [*reasons, "It ignores wind: compare again with the wind of your site."]


def _against_the_others(ranking: list[Candidate], default: Candidate) -> list[str]:
    best, *others = ranking
    if not others:
        return [] if best.objections else ["It is the only one for this kind of receiver."]
    reasons = []
    if tied := [each.name for each in others if each.rank == best.rank]:
        why = "the default for this kind of receiver" if best is default else "listed first"
        reasons.append(
            f"On its ranges of validity it ties with {' and '.join(tied)}, but is {why}."
        )
    for each in others:
        if each.objections and (each is default or each.name == FITTED):
            whose = "The default" if each is default else "Your own"
            reasons.append(f"{whose}, {each.name}, ranks lower – {'; '.join(each.objections)}.")
    if not best.objections and all(each.objections for each in others):
        reasons.append("No other correlation is both in range and consistent with its source.")
    return reasons
