"""What a machine takes to make, to run and to stand, without modelling it."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

BOUGHT = "bought"
PUMP_EFFICIENCY = 0.7  # Our own round figure for a centrifugal pump with its motor.


class Size(NamedTuple):
    """Overall dimensions in metres."""

    length: float
    width: float
    height: float

    @classmethod
    def of(cls, along: float, across: float, height: float) -> "Size":
        """The length is the longer side of the plan, however the machine is turned."""
        return cls(max(along, across), min(along, across), height)


@dataclass(frozen=True)
class Estimate:
    masses: Mapping[str, float]  # kg by material grade, and bought items under BOUGHT
    power: float = 0.0  # W drawn by fans and pumps to overcome the machine's own pressure drops
    holes: int = 0
    weld_length: float = 0.0  # m
    size: Size = Size(0.0, 0.0, 0.0)

    @property
    def mass(self) -> float:
        return sum(self.masses.values())

    def __add__(self, other: "Estimate") -> "Estimate":
        """The size stays that of the first, since only a layout can join two."""
        masses = Counter(self.masses) + Counter(other.masses)
        power, holes = self.power + other.power, self.holes + other.holes
        return Estimate(dict(masses), power, holes, self.weld_length + other.weld_length, self.size)

    def times(self, count: int) -> "Estimate":
        masses = {grade: count * mass for grade, mass in self.masses.items()}
        return Estimate(masses, count * self.power, count * self.holes, count * self.weld_length, self.size)

    def of_size(self, size: Size) -> "Estimate":
        return replace(self, size=size)
