"""The layout of a plate condenser as the model takes it. Plates are drawn about their centre."""

from dataclasses import dataclass

from calc.base.units import mm
from calc.machines.plate_condenser import hardware
from geometry.shapes.holes import HoleGrid
from geometry.shapes.placement import Placement, X, Y, at

ANCHOR_HOLE = 18.0


@dataclass(frozen=True)
class Layout(hardware.Layout):
    def bar_holes(self, diameter: float) -> HoleGrid:
        pitch = self.plate_height + self.guide_bar - 2 * mm(hardware.NOTCH_DEPTH)
        return HoleGrid(diameter, 0, -pitch / 2, rows=2, pitch_y=pitch)

    def across(self, x: float) -> Placement:
        """Places a plate whose near face is at x."""
        return at(x, 0, self.centre_height, z_axis=X, x_axis=Y)
