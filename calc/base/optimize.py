"""What a family offers to `thermodraft optimize`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calc.record import Calculation


@dataclass(frozen=True)
class Estimate:
    """What a calculated machine takes to make and to run, without modelling it."""

    masses: Mapping[str, float]  # kg by material grade; bought items under "bought"
    power: float  # W drawn by fans and pumps to overcome the machine's own pressure drops
    holes: int
    weld_length: float  # m

    @property
    def mass(self) -> float:
        return sum(self.masses.values())


@dataclass(frozen=True)
class Search:
    """`dimensions` maps dotted keys to their catalogue values, in SI and in rising order.

    The optimizer drops the keys that the design gives, writes combinations of the others into the design and
    lets `calculate` choose the rest. A combination that cannot be built raises DesignError or fails a check.
    Where the usual sizing gives something away, as to keep a series in order, `tighten` writes the rest in first.
    """

    dimensions: Callable[[Any], Mapping[str, Sequence[Any]]]
    estimate: Callable[[Calculation[Any, Any]], Estimate]
    tighten: Callable[[Any], Any] = lambda design: design
