"""What the chiller's exchangers have in common when they go to the sizing search."""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from calc.base.candidates import Demand, Group, Offer, Screening, Trial
from calc.base.errors import DesignError
from calc.base.estimate import Estimate, Size
from calc.base.sizing import Outcome, search
from calc.base.units import from_si
from calc.components.refrigeration.zones import Rating
from calc.inputs.machine import MaxSize, SurfaceDesign
from calc.inputs.spec import Section

T = TypeVar("T")
TOLERANCE = 0.06  # A screening estimate may be too gloomy by this share.
_AS_COMPACT = 1.03  # A rated machine is taken over one that promises to be smaller by less than this.
_CROSSED = 1e3  # The shortfall where temperatures cross. It is finite, so that misses can still be ranked.
_TURNDOWN_STEPS = 6


class Margins(NamedTuple):
    overdesign: float = 0.0
    turndown: float | None = None

    @classmethod
    def of(cls, design: SurfaceDesign, size_is_chosen: bool) -> "Margins":
        return cls(design.overdesign_for(size_is_chosen=size_is_chosen), design.turndown)

    def to_write(self, design: SurfaceDesign) -> float | None:
        """The overdesign for design.yaml, which stays left out where all was given."""
        return self.overdesign or design.overdesign


class Performance:
    """What a rated exchanger achieves. The costly figures are worked out only when they are asked for."""

    rating: Rating

    @cached_property
    def capacity(self) -> float:
        """The duty at which the surface is just used up."""
        raise NotImplementedError

    @property
    def overdesign_percent(self) -> float:
        return 100 * (self.rating.surface_ratio - 1)

    @property
    def practice(self) -> list[Demand]:
        raise NotImplementedError

    @property
    def transitions(self) -> list[float]:
        """The shares of the flows at which a flow changes its pattern, so that its film is at its worst."""
        return []

    def surface_ratio_at(self, share: float) -> float:
        """The surface over that needed with this share of the flows."""
        raise NotImplementedError

    def worst_part_load(self, turndown: float) -> tuple[float, float]:
        """The share of the flows, from `turndown` up, at which the surface ratio is least, and that ratio."""
        step = turndown ** (1 / _TURNDOWN_STEPS)
        shares = {turndown, *(step**index for index in range(_TURNDOWN_STEPS)), *self.transitions}
        ratio, share = min((self.surface_ratio_at(share), share) for share in shares if turndown <= share <= 1)
        beside = (share * step**part for part in (-1 / 2, -1 / 4, 1 / 4, 1 / 2))  # The least may lie between two steps.
        closer = [(self.surface_ratio_at(each), each) for each in beside if turndown < each < 1]
        ratio, share = min([(ratio, share), *closer])
        return share, ratio

    def surface_demands(self, margins: Margins) -> list[Demand]:
        demands = [Demand("the surface needed", shortfall(self.rating.surface_ratio, margins.overdesign), "size")]
        if margins.turndown:
            ratio = self.worst_part_load(margins.turndown)[1]
            demands.append(Demand("the surface needed at turndown", shortfall(ratio), "size"))
        return demands


def shortfall(surface_ratio: float, overdesign: float = 0.0) -> float:
    return min((1 + overdesign) / surface_ratio, _CROSSED) if surface_ratio else _CROSSED


def usually_up_to(name: str, value: float, most: float, unit: str) -> Demand:
    return Demand(
        name, value / most, "practice", "", _warning(name, value, "up to", most, unit) if value > most else ""
    )


def usually_from(name: str, value: float, least: float, unit: str) -> Demand:
    warning = _warning(name, value, "at least", least, unit) if value < least else ""
    return Demand(name, least / value, "practice", "", warning)


def _warning(name: str, value: float, relation: str, limit: float, unit: str) -> str:
    shown, usual = (f"{float(f'{from_si(each, unit):.3g}'):g} {unit}".rstrip() for each in (value, limit))
    return f"{name.capitalize()} is {shown}; {relation} {usual} is good practice."


def worst(demands: Iterable[Demand]) -> float:
    return max(demand.utilisation for demand in demands)


def in_plan(estimate: Estimate, clearance: float = 0.0) -> Estimate:
    """An exchanger that stands alone has the longer side of its plan as its length."""
    return Estimate(estimate.masses, estimate.power, estimate.holes, estimate.weld_length, Size.of(*estimate.size))


@dataclass(frozen=True)
class Goal:
    """What a search makes least, and within which size. An exchanger's estimate has its size in its own axes.

    `around` turns that estimate, and the strip that must stay free beside it, into one of the whole machine whose size
    is not too large. `measure` gives the true overall size with a rated exchanger.
    """

    design: SurfaceDesign
    limits: MaxSize
    around: Callable[[Estimate, float], Estimate] = in_plan
    measure: Callable[[Any], Size] | None = None
    compact: bool = False  # The size is then what is made least, and is no limit.

    def penalty(self, practice: float) -> float:
        return 1.0 if self.compact else self.design.penalty(practice)

    def screening(self, own: Estimate, limits: float = 0.0, practice: float = 0.0, clearance: float = 0.0) -> Screening:
        whole = self.around(own, clearance)
        size = self.limits.utilisation(whole.size) if self.limits.is_given else 0.0
        if self.compact:
            return Screening(_AS_COMPACT * size, limits, practice)
        return Screening(self.design.score(whole), limits if size <= 1 else math.inf, practice)

    def group(self, offers: Callable[[], Iterable[Offer[T]]], least: Screening) -> Group[T]:
        """A group that is too large is left empty, since the search for the most compact will find the nearest."""
        hope = 1 / (1 + TOLERANCE)
        floor, utilisation = least.score * self.penalty(hope * least.practice), hope * least.limits
        return Group(offers if math.isfinite(utilisation) else tuple, floor, utilisation)

    def trial(self, exchanger: T, own: Estimate, demands: Sequence[Demand], clearance: float = 0.0) -> Trial[T]:
        whole = self.around(own, clearance)
        size = list(self.limits.demands(self.measure(exchanger) if self.measure else whole.size))
        if self.compact:
            return Trial(exchanger, worst(size), [*demands, *(each._replace(kind="practice") for each in size)])
        return Trial(exchanger, self.design.score(whole), [*demands, *size])

    def judged_later(self, trial: Trial[Any]) -> bool:
        """A part of a plant that misses only the size is not refused, since another part may yet make room."""
        return bool(self.measure) and all(demand.key.startswith("max_size") for demand in trial.missed)

    def search(self, offers: "Callable[[Goal], Iterable[Offer[T]]]", key: str) -> Outcome[T]:
        """Where nothing fits, the nearest is the most compact that meets all else, so that its size is sound advice."""
        if not self.limits.is_given:
            return search(offers(self), self, TOLERANCE, key=key)
        with suppress(DesignError):
            if (outcome := search(offers(self), self, TOLERANCE, key=key)).best.passes:
                return outcome
        compact = replace(self, compact=True)
        best = search(offers(compact), compact, TOLERANCE, key=key).best
        demands = [each._replace(kind="limit") if each.key.startswith("max_size") else each for each in best.demands]
        return Outcome(replace(best, demands=demands), iter(()))


def with_advice(outcome: Outcome[T], keys: Section, section: str, fixing: Sequence[str], last: Demand) -> Outcome[T]:
    """Points each miss to those of the keys `fixing` that the file gives, or else to the key and remedy of `last`."""
    key, remedy = last.key, last.remedy
    if given := [f"{section}.{name}" for name in fixing if getattr(keys, name)]:
        key, remedy = given[0], f"Leave out {' and '.join(given)}."
    demands = [each if each.remedy else each._replace(key=key, remedy=remedy) for each in outcome.best.demands]
    demands = [each._replace(utilisation=math.inf) if each.utilisation == _CROSSED else each for each in demands]
    return replace(outcome, best=replace(outcome.best, demands=demands))
