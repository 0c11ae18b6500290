"""Where things are on one coil, in millimetres. The origin is a lower corner of the casing's opening."""

import math
from dataclasses import dataclass

from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.coil.coil import SIDE_GAP, TUBE_OVERHANG, Position
from calc.components.plenum import BOLT_GAUGE, FLANGE_WIDTH
from calc.machines.air_condenser.condenser import AirCondenser
from geometry.shapes.holes import HoleGrid

SHEET = 3.0
FLANGE, GAUGE = mm(FLANGE_WIDTH), mm(BOLT_GAUGE)
OVERHANG = mm(TUBE_OVERHANG)
BEND_LEG = 10.0
HEADER_REACH = 30.0  # beyond each side wall
LEG_INSET = 200.0
_LONGEST_BAY = 1500.0  # between tube plates
_LONGEST_SPAN = 3000.0  # between legs
_LEAST_MARGIN = 40.0  # above and below the fins, for the bolts


@dataclass(frozen=True)
class Layout:
    condenser: AirCondenser

    @property
    def length(self) -> float:
        return mm(self.condenser.coil.length)

    @property
    def width(self) -> float:
        return mm(self.condenser.coil.opening)

    @property
    def header_radii(self) -> tuple[float, float]:
        """Of the inlet and the outlet header."""
        return mm(self.condenser.inlet_header.size.diameter) / 2, mm(self.condenser.outlet_header.size.diameter) / 2

    @property
    def height(self) -> float:
        """The headers pass through the side walls, clear of their bends."""
        coil = self.condenser.coil
        margin = max(_LEAST_MARGIN, max(self.header_radii) + 15 - mm(coil.bank.pitch_along) / 2)
        return round_up(mm(coil.depth) + 2 * margin, 10)

    @property
    def fin_corner(self) -> tuple[float, float]:
        return mm(SIDE_GAP), (self.height - mm(self.condenser.coil.depth)) / 2

    def centre(self, position: Position) -> tuple[float, float]:
        """y and z of a tube."""
        across, up = self.condenser.coil.centre(position)
        return self.fin_corner[0] + mm(across), self.fin_corner[1] + mm(up)

    def tube_holes(self, clearance: float, dx: float, dy: float) -> tuple[HoleGrid, ...]:
        """For a plate on which the casing's origin lies at (dx, dy)."""
        coil, grids = self.condenser.coil, []
        for lowest in (coil.rows - 1, coil.rows - 2):
            y, z = self.centre(Position(lowest, 0))
            across, along = mm(coil.bank.pitch_across), 2 * mm(coil.bank.pitch_along)
            diameter = mm(coil.tube.diameter) + clearance
            grids.append(HoleGrid(diameter, y + dx, z + dy, coil.per_row, across, lowest // 2 + 1, along))
        return tuple(grids)

    @property
    def outlet_axis(self) -> tuple[float, float]:
        """x and z of the outlet header, beyond the return bends."""
        coil = self.condenser.coil
        bends = OVERHANG + BEND_LEG + mm(max(coil.bank.pitch_across, coil.bank.pitch_along) + coil.tube.diameter)
        return -round_up(bends + 10 + self.header_radii[1], 10), self.centre(Position(coil.rows - 1, 0))[1]

    @property
    def inlet_axis(self) -> tuple[float, float]:
        return self.outlet_axis[0] - round_up(sum(self.header_radii) + 25, 10), self.centre(Position(0, 0))[1]

    @property
    def nose(self) -> float:
        """How far the side walls reach past the header end, to carry the headers."""
        return round_up(self.header_radii[0] + 30 - self.inlet_axis[0], 10)

    @property
    def tail(self) -> float:
        """The same at the far end, where they guard the return bends."""
        return round_up(OVERHANG + BEND_LEG + mm(self.condenser.coil.bank.pitch_across), 10)

    @property
    def bays(self) -> int:
        return math.ceil(self.length / _LONGEST_BAY)

    @property
    def bay(self) -> float:
        return round_down(self.length / self.bays, 1)

    @property
    def leg_pairs(self) -> int:
        return math.ceil((self.length - 2 * LEG_INSET) / _LONGEST_SPAN) + 1

    @property
    def leg_pitch(self) -> float:
        return round_down((self.length - 2 * LEG_INSET) / (self.leg_pairs - 1), 2)

    @property
    def stand_bolt_rows(self) -> tuple[float, ...]:
        """The first x of each row, at the legs' pitch: a bolt on either side of every leg."""
        return LEG_INSET - 70, LEG_INSET + 70
