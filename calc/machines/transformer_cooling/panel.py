"""The sizes of a panel radiator, in metres. x runs along the headers from the face of their flanges."""

import math
from dataclasses import dataclass

from calc.machines.transformer_cooling.spec import Radiators
from calc.standards.pipes import PipeSize

# Width and pitch are the trade's usual ones. The other sizes are our own.
WIDTH = 0.520
PITCH = 0.045
# Seven channels of this section give the perimeter of 1.07 m that the rating assumes.
CHANNELS = 7
CHANNEL_WIDTH = 0.062
CHANNEL_DEPTH = 0.004  # in each half
CHANNEL_SLOPE = 0.007
LAND = 0.010
LAND_START = 0.075  # from either end; before it the channels join

SHEETS = (0.0012, 0.0015, 0.002)
SHEET_GRADE = "DC01"
SHEET_PROOF = 140e6  # what EN 10130 lets a designer assume

HEADER_DN = 80
SLOT_WIDTH = 0.007
SLOT_DEPTH = 0.020
FIRST_PLATE = 0.150
INNER_FOOT = 0.110
STEP_GAP = 5 * PITCH  # between the last full plate and the first shortened one: room for two elbows
HEADER_TAIL = 0.120  # past the outer foot, for the drain
_FOOT_PAST_PLATES = 0.030
_FITTINGS_MASS = 25.0  # flanges, feet, bracing, eyes and elbows
_MASS_RESERVE = 1.03
STEEL_DENSITY = 7850.0


def pipe_mass(size: PipeSize, length: float) -> float:
    return STEEL_DENSITY * math.pi * (size.diameter - size.wall) * size.wall * length


@dataclass(frozen=True)
class PlateGroup:
    first: float
    count: int
    length: float

    @property
    def last(self) -> float:
        return self.first + (self.count - 1) * PITCH


@dataclass(frozen=True)
class PanelRadiator:
    groups: tuple[PlateGroup, ...]  # the full plates, then any shortened ones
    sheet: float
    header: PipeSize
    outer_foot: float

    @property
    def length(self) -> float:
        return self.groups[0].length

    @property
    def plates(self) -> int:
        return sum(group.count for group in self.groups)

    @property
    def plate_length(self) -> float:
        return sum(group.count * group.length for group in self.groups)

    @property
    def depth(self) -> float:
        return self.outer_foot + HEADER_TAIL

    @property
    def top_depth(self) -> float:
        """Over full plates alone, the top header is the same part as the bottom one."""
        return self.groups[-1].last + PITCH if len(self.groups) > 1 else self.depth

    @property
    def _header_length(self) -> float:
        return self.depth + self.top_depth + self.length - self.groups[-1].length

    @property
    def oil_volume(self) -> float:
        section = CHANNELS * 2 * CHANNEL_DEPTH * (CHANNEL_WIDTH - CHANNEL_SLOPE)
        return section * self.plate_length + self.header.flow_area * self._header_length

    @property
    def sheet_mass(self) -> float:
        return STEEL_DENSITY * 2 * WIDTH * self.sheet * self.plate_length

    @property
    def header_mass(self) -> float:
        return pipe_mass(self.header, self._header_length)

    @property
    def mass(self) -> float:
        """The empty mass errs on the high side, since the supports are sized with it."""
        return _MASS_RESERVE * (self.sheet_mass + self.header_mass) + _FITTINGS_MASS

    def filled_mass(self, oil_density: float) -> float:
        return self.mass + oil_density * self.oil_volume


def plate_groups(radiators: Radiators) -> tuple[PlateGroup, ...]:
    short = radiators.shortened
    full = PlateGroup(
        FIRST_PLATE, radiators.plates_or_rated - (short.plates if short else 0), round(radiators.length_or_rated, 3)
    )
    return (full, PlateGroup(full.last + STEP_GAP, short.plates, round(short.length, 3))) if short else (full,)


def natural_outer_foot(groups: tuple[PlateGroup, ...]) -> float:
    return groups[-1].last + _FOOT_PAST_PLATES
