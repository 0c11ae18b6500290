"""Where things are on a plate condenser, in millimetres. Plates are drawn about their centre."""

from dataclasses import dataclass

from calc.base.units import mm
from calc.machines.plate_condenser.carrier import NOTCH_DEPTH
from calc.machines.plate_condenser.condenser import PlateCondenser
from geometry.shapes.holes import HoleGrid
from geometry.shapes.placement import Placement, X, Y, at

FOOT, FOOT_THICKNESS = 80.0, 8.0
FLOOR_GAP = 45.0  # under the frame plates
ANCHOR_HOLE, ANCHOR_GAUGE = 18.0, 48.0


@dataclass(frozen=True)
class Layout:
    condenser: PlateCondenser

    @property
    def port(self) -> float:
        return mm(self.condenser.ports.diameter)

    @property
    def port_y(self) -> float:
        """The refrigerant's ports are at -port_y and the water's at +port_y."""
        return (mm(self.condenser.pack.width) - self.port) / 2

    @property
    def port_z(self) -> float:
        return mm(self.condenser.pack.length) / 2

    @property
    def plate_width(self) -> float:
        return mm(self.condenser.carrier.plate_width)

    @property
    def plate_height(self) -> float:
        return mm(self.condenser.carrier.plate_height)

    @property
    def frame_width(self) -> float:
        return mm(self.condenser.frame.width)

    @property
    def frame_height(self) -> float:
        return mm(self.condenser.carrier.frame_height)

    @property
    def thickness(self) -> float:
        return mm(self.condenser.frame.thickness)

    @property
    def centre_height(self) -> float:
        return FLOOR_GAP + self.frame_height / 2

    @property
    def pack_end(self) -> float:
        return self.thickness + mm(self.condenser.pack.depth)

    @property
    def column(self) -> float:
        """x of its face towards the pack."""
        return self.thickness + mm(self.condenser.carrier.span)

    @property
    def column_back(self) -> float:
        return self.column + mm(self.condenser.carrier.column_thickness)

    @property
    def guide_bar(self) -> float:
        return mm(self.condenser.carrier.bar)

    def bar_holes(self, diameter: float) -> HoleGrid:
        pitch = self.plate_height + self.guide_bar - 2 * mm(NOTCH_DEPTH)
        return HoleGrid(diameter, 0, -pitch / 2, rows=2, pitch_y=pitch)

    @property
    def anchor_pitch(self) -> float:
        return self.frame_width - 60

    @property
    def anchor_stations(self) -> tuple[float, float]:
        return -ANCHOR_GAUGE, self.column_back + ANCHOR_GAUGE

    def across(self, x: float) -> Placement:
        """For a plate whose near face is at x."""
        return at(x, 0, self.centre_height, z_axis=X, x_axis=Y)
