"""What a family offers to the sizing search.

A ladder is one arrangement in rising sizes, such as one bundle in every length. A group stands for ladders that are
costly to lay out, and is opened only if it could hold the best machine.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Generic, Literal, NamedTuple, TypeVar

T = TypeVar("T")
NOT_NEGOTIABLE = 2.0

# size: a larger size of the same ladder eases it. limit: it does not. practice: it may be missed, with a warning.
DemandKind = Literal["size", "limit", "practice"]


class Demand(NamedTuple):
    """One named check of a candidate. It is met up to a utilisation of 1."""

    name: str  # The subject of a sentence: "the tube-side pressure drop".
    utilisation: float
    kind: DemandKind = "limit"
    key: str = ""  # What a refusal for this demand points to.
    remedy: str = ""  # A whole sentence, with the value that would admit this candidate where there is one.
    negotiable: bool = False  # The limit is the value of `key`, so that a refusal can say what would do.


def distance_from_passing(demands: Iterable[Demand]) -> float:
    """Ranks the misses. One that a key's value can admit is far nearer than one that needs another machine."""
    missed = (each for each in demands if each.kind != "practice" and each.utilisation > 1)
    return max((each.utilisation * (1 if each.negotiable else NOT_NEGOTIABLE) for each in missed), default=1.0)


class Screening(NamedTuple):
    """A cheap estimate of one size: the objective, and the worst utilisation of the limits and of practice."""

    score: float
    limits: float = 0.0
    practice: float = 0.0
    distance: float | None = None  # This is `distance_from_passing` of the limits, where some are negotiable.


@dataclass(frozen=True)
class Trial(Generic[T]):
    """A rated candidate."""

    machine: T
    score: float
    demands: Sequence[Demand]

    def worst(self, kind: DemandKind) -> float:
        return max((demand.utilisation for demand in self.demands if demand.kind == kind), default=0.0)

    @property
    def utilisation(self) -> float:
        return max(self.worst("size"), self.worst("limit"))

    @property
    def passes(self) -> bool:
        return self.utilisation <= 1

    @property
    def missed(self) -> list[Demand]:
        """The demands that stop this candidate, the worst first."""
        missed = (demand for demand in self.demands if demand.kind != "practice" and demand.utilisation > 1)
        return sorted(missed, key=lambda demand: -demand.utilisation)


class Ladder(ABC, Generic[T]):
    """Any method may raise DesignError for a size that cannot be built."""

    sizes: Sequence[float]  # These rise, and the surface grows roughly in step with them.

    @abstractmethod
    def shortfall(self, size: float) -> float:
        """A cheap estimate of the worst utilisation among the demands that size eases. It falls as the size rises."""

    @abstractmethod
    def screen(self, size: float) -> Screening: ...

    @abstractmethod
    def rate(self, size: float) -> Trial[T]: ...


class Single(Ladder[T]):
    """A candidate of one size only. It is rated as soon as it is offered, so a costly one belongs in a group."""

    sizes = (1.0,)

    def __init__(self, trial: Callable[[], Trial[T]]) -> None:
        self.trial = cache(trial)

    def shortfall(self, size: float) -> float:
        return self.trial().worst("size")

    def screen(self, size: float) -> Screening:
        trial = self.trial()
        return Screening(
            trial.score, trial.worst("limit"), trial.worst("practice"), distance_from_passing(trial.demands)
        )

    def rate(self, size: float) -> Trial[T]:
        return self.trial()


@dataclass(frozen=True)
class Group(Generic[T]):
    open: "Callable[[], Iterable[Group[T] | Ladder[T]]]"
    floor: float = 0.0  # Nothing in it that passes has a lower score.
    utilisation: float = 0.0  # Nothing in it comes nearer to passing.


Offer = Group[T] | Ladder[T]
