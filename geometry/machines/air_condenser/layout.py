"""The layout of one coil as the model takes it."""

from dataclasses import dataclass

from calc.base.units import mm
from calc.components.coil import Position
from calc.machines.air_condenser import hardware
from calc.machines.air_condenser.rating import AirCondenser
from geometry.shapes.holes import HoleGrid


@dataclass(frozen=True)
class Layout(hardware.Layout):
    condenser: AirCondenser

    def tube_holes(self, clearance: float, dx: float, dy: float) -> tuple[HoleGrid, ...]:
        """The holes in a plate on which the casing's origin lies at (dx, dy)."""
        coil, grids = self.condenser.coil, []
        for lowest in (coil.rows - 1, coil.rows - 2):
            y, z = self.centre(Position(lowest, 0))
            across, along = mm(coil.bank.pitch_across), 2 * mm(coil.bank.pitch_along)
            diameter = mm(coil.tube.diameter) + clearance
            grids.append(HoleGrid(diameter, y + dx, z + dy, coil.per_row, across, lowest // 2 + 1, along))
        return tuple(grids)
