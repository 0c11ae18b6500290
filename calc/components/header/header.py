"""The header as built. Its axis is z, from the lower end of the pipe; the holes face +x and the nozzle -x."""

import math
from dataclasses import dataclass
from itertools import combinations

from calc.base.rounding import round_up
from calc.standards.flanges import FlangeSize
from calc.strength.en13445.parts import Wall

SOCKET = "G 1/2"
SOCKET_OPENING = 0.028
NOZZLE_END_ROOM = 0.060  # between the nozzle and the seam of the end plate


@dataclass(frozen=True)
class HoleRow:
    angle: float  # from +x towards +y
    first: float  # height of its lowest hole


@dataclass(frozen=True)
class Drilling:
    """Radial holes for set-in tubes."""

    diameter: float
    pitch: float
    per_row: int
    rows: tuple[HoleRow, ...]

    @property
    def count(self) -> int:
        return self.per_row * len(self.rows)

    def ligament_efficiency(self, mean_diameter: float) -> float:
        """Of the weakest line of holes. A slanting ligament is loaded less: by (1 + cos² φ)/2."""
        efficiencies = [1 - self.diameter / self.pitch] if self.per_row > 1 else [1.0]
        for one, other in combinations(self.rows, 2):
            along, distance = self.spacing(one, other, mean_diameter)
            efficiencies.append((1 - self.diameter / distance) * 2 / (1 + (along / distance) ** 2))
        return min(efficiencies)

    def spacing(self, one: HoleRow, other: HoleRow, diameter: float) -> tuple[float, float]:
        """Between the nearest holes of two rows: along the axis, and along the surface of that diameter."""
        along = abs(one.first - other.first) % self.pitch
        along = min(along, self.pitch - along)
        return along, math.hypot(along, (one.angle - other.angle) * diameter / 2)


@dataclass(frozen=True)
class Header:
    pipe: Wall
    length: float
    drilling: Drilling
    end_plate: float
    nozzle: Wall
    flange: FlangeSize

    @property
    def nozzle_height(self) -> float:
        from_top = round_up(self.nozzle.diameter / 2 + NOZZLE_END_ROOM, 0.005)
        return max(self.length - from_top, self.length / 2)

    @property
    def nozzle_reach(self) -> float:
        """From the axis to the gasket face, with room to weld and to put the screws in from behind."""
        return round_up(self.pipe.diameter / 2 + self.flange.height + 0.1, 0.01)

    @property
    def volume(self) -> float:
        nozzle = self.nozzle.bore**2 * (self.nozzle_reach - self.pipe.bore / 2)
        return math.pi / 4 * (self.pipe.bore**2 * self.length + nozzle)

    @property
    def mass(self) -> float:
        """Close enough to choose supports by."""
        pipe = (self.pipe.diameter**2 - self.pipe.bore**2) * self.length + 2 * self.pipe.diameter**2 * self.end_plate
        nozzle = (self.nozzle.diameter**2 - self.nozzle.bore**2) * (self.nozzle_reach - self.pipe.bore / 2)
        flange = (self.flange.diameter**2 - self.nozzle.diameter**2) * self.flange.thickness
        return math.pi / 4 * (pipe + nozzle + flange) * self.pipe.material.density
