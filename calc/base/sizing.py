"""The one search: the best candidate that passes, or the nearest miss and the demand that stopped it.

It goes best first. Each ladder stands in the queue at its smallest size that is estimated to do, and is rated when it
comes to the front. That rating corrects the ladder's estimates, which puts it back in its true place.
"""

import heapq
import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Generic, Protocol, TypeVar

from calc.base.candidates import NOT_NEGOTIABLE, Group, Ladder, Offer, Screening, Trial, distance_from_passing
from calc.base.errors import DesignError

T = TypeVar("T")

_NEAR_ENOUGH = 1.01  # A rated machine is taken over an unrated one that promises to save less than this.
_LONGER_SIZES_TRIED = 3  # Baffles and fans go in steps, so a limit that is just missed may hold a few sizes further.
_JUST_MISSED, _IN_DOUBT = 1.15, 1.05
_PROPORTIONAL_GUESSES = 3
_MOST_MISSES_RATED = 12


class Objective(Protocol):
    def penalty(self, practice: float) -> float:
        """The factor on the score of a candidate whose worst utilisation of good practice is this."""


@dataclass(frozen=True)
class Outcome(Generic[T]):
    best: Trial[T]  # Where nothing passes, this is the nearest miss.
    runners_up: Iterator[Trial[T]]  # The search goes on only as far as these are asked for.

    def refusal(self, nothing: str, nearest: str) -> DesignError:
        """`nothing` says what was searched in vain, and `nearest` describes the nearest miss."""
        missed = self.best.missed
        limits = " and ".join(f"{each.name} is {_by(each.utilisation)} its limit" for each in missed[:3])
        advised = [each for each in missed if not each.negotiable] or missed  # No value helps while these remain.
        remedy = " ".join(dict.fromkeys(each.remedy for each in advised))
        return DesignError(f"{nothing}. In the nearest, {nearest}, {limits}.", key=advised[0].key, remedy=remedy)


def _by(utilisation: float) -> str:
    if utilisation < 3:
        return f"{math.ceil(100 * (utilisation - 1))} % beyond"
    return f"{utilisation:.3g} times" if math.isfinite(utilisation) else "far beyond"


def search(offers: Iterable[Offer[T]], objective: Objective, tolerance: float, *, key: str) -> Outcome[T]:
    """`tolerance` is the share by which an estimate may be too gloomy.

    Where not even a miss can be built, the last reason is raised, or else an error that points to `key`.
    """
    trials = BestFirst(offers, objective, tolerance, key).trials()
    return Outcome(next(trials), trials)


@dataclass
class _Climb(Generic[T]):
    """What is known of one ladder. Only the sizes from `low` up to, but without, `high` are still in question."""

    ladder: Ladder[T]
    high: int
    shortfall_factor: float  # A rating over its estimate; until there is one, the most hopeful that is expected.
    limits_factor: float
    low: int = 0
    at: int = 0
    tries_left: int = _LONGER_SIZES_TRIED
    passed: Trial[T] | None = None
    shortfalls: dict[int, float] = field(default_factory=dict)


class BestFirst(Generic[T]):
    def __init__(self, offers: Iterable[Offer[T]], objective: Objective, tolerance: float, key: str) -> None:
        self.offers, self.objective, self.hope, self.key = offers, objective, 1 / (1 + tolerance), key
        self.queue: list[tuple[float, int, Any]] = []  # By score: groups, climbs and trials that pass.
        self.misses: list[tuple[float, int, Any]] = []  # By distance: groups, climbs and trials that fail.
        self.refusal: DesignError | None = None
        self.order = count()

    def trials(self) -> Iterator[Trial[T]]:
        """Those that pass, the best first and one from each ladder; or else the nearest miss alone."""
        self._open(Group(lambda: self.offers))
        found, ratings_left = False, _MOST_MISSES_RATED
        while self.queue or (self.misses and not found):
            doubtful = not self.queue
            entry = heapq.heappop(self.misses if doubtful else self.queue)[2]
            if isinstance(entry, Trial):
                yield entry
                found = True
            elif doubtful and ratings_left <= 0:
                continue
            elif isinstance(entry, Group):
                self._open(entry)
            else:  # Even a miss is rated before it is believed.
                rated = self._rate(entry)
                ratings_left -= doubtful and rated
        if not found:
            cause, remedy = "No standard size takes these dimensions.", "Leave more of them out."
            raise self.refusal or DesignError(cause, key=self.key, remedy=remedy)

    def _push(self, heap: list[tuple[float, int, Any]], rank: float, entry: Any) -> None:
        heapq.heappush(heap, (rank, next(self.order), entry))

    def _unless_refused(self, work: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return work(*arguments)
        except DesignError as refusal:
            self.refusal = refusal
            return None

    def _open(self, group: Group[T]) -> None:
        def take_in() -> None:
            for offer in group.open():
                if isinstance(offer, Ladder):
                    self._place(_Climb(offer, len(offer.sizes), self.hope, self.hope))
                elif offer.utilisation > 1:
                    self._push(self.misses, offer.utilisation, offer)
                else:
                    self._push(self.queue, offer.floor, offer)

        self._unless_refused(take_in)

    def _shortfall(self, climb: _Climb[T], index: int) -> float:
        if index not in climb.shortfalls:
            estimate = self._unless_refused(climb.ladder.shortfall, climb.ladder.sizes[index])
            climb.shortfalls[index] = math.inf if estimate is None else estimate
        return climb.shortfalls[index] * climb.shortfall_factor

    def _smallest_that_may_do(self, climb: _Climb[T]) -> int:
        """Gives `high` where none does."""
        sizes, low, high, index = climb.ladder.sizes, climb.low, climb.high, climb.high - 1
        guesses = count()
        while low < high:
            shortfall = self._shortfall(climb, index)
            low, high = (low, index) if shortfall <= 1 else (index + 1, high)
            proportional = next(guesses) < _PROPORTIONAL_GUESSES and math.isfinite(shortfall)
            guess = bisect_left(sizes, sizes[index] * shortfall) if proportional else (low + high) // 2
            index = min(max(guess, low), high - 1)
        return high

    def _place(self, climb: _Climb[T]) -> None:
        """Queues the next size that is worth rating, or else the ladder's verdict."""
        first = self._smallest_that_may_do(climb)
        last = min(first + climb.tries_left + 1, climb.high)
        nearest = math.inf, first
        for index in range(first, last) if first < climb.high else range(climb.low, climb.high)[-1:]:
            if first == climb.high and climb.passed:
                break
            if (screening := self._unless_refused(climb.ladder.screen, climb.ladder.sizes[index])) is None:
                continue
            utilisation = max(screening.limits * climb.limits_factor, self._shortfall(climb, index))
            if utilisation <= 1:
                climb.at = index
                score = screening.score * self.objective.penalty(screening.practice * self.hope)
                self._push(self.queue, min(score, self._rank(climb.passed)), climb)
                return
            nearest = min(nearest, (self._distance(climb, index, screening), index))
            if utilisation > _JUST_MISSED:
                break
        if climb.passed:
            self._push(self.queue, self._rank(climb.passed), climb.passed)
        elif math.isfinite(nearest[0]) or climb.low == 0 < climb.high:
            climb.at = min(nearest[1], climb.high - 1)
            self._push(self.misses, nearest[0], climb)

    def _distance(self, climb: _Climb[T], index: int, screening: Screening) -> float:
        """A miss that the estimate's own error could explain comes first, so that no refusal rests on an estimate."""
        limits, shortfall = screening.limits * climb.limits_factor, self._shortfall(climb, index)
        if max(limits, shortfall) < _IN_DOUBT:
            return max(limits, shortfall)
        return max(screening.distance or NOT_NEGOTIABLE * limits, NOT_NEGOTIABLE * shortfall if shortfall > 1 else 0)

    def _rank(self, trial: Trial[T] | None) -> float:
        return trial.score * self.objective.penalty(trial.worst("practice")) / _NEAR_ENOUGH if trial else math.inf

    def _rate(self, climb: _Climb[T]) -> bool:
        """Tells whether the size could be built."""
        index, size = climb.at, climb.ladder.sizes[climb.at]
        trial: Trial[T] | None = self._unless_refused(climb.ladder.rate, size)
        if trial:
            self._correct(climb, trial)
        if trial and trial.passes:
            climb.passed, climb.high = trial, index
        else:
            if trial:
                self._push(self.misses, distance_from_passing(trial.demands), trial)
            climb.low = index + 1
            if trial is None or trial.worst("size") <= 1:  # It was large enough, so a larger size is a long shot.
                climb.tries_left -= 1
                if climb.tries_left < 0 or (trial and trial.worst("limit") > _JUST_MISSED):
                    climb.high = climb.low
        self._place(climb)
        return trial is not None

    def _correct(self, climb: _Climb[T], trial: Trial[T]) -> None:
        estimate = self._shortfall(climb, climb.at) / climb.shortfall_factor
        if 0 < estimate < math.inf and 0 < trial.worst("size") < math.inf:
            climb.shortfall_factor = trial.worst("size") / estimate
        screening = self._unless_refused(climb.ladder.screen, climb.ladder.sizes[climb.at])
        if screening and screening.limits > 0:
            climb.limits_factor = min(trial.worst("limit") / screening.limits, 1.0)
