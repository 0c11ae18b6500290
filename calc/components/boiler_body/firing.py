"""Where grate, air boxes, fuel inlet and ash removal sit in the dry base of the body. Millimetres."""

import math
from dataclasses import dataclass
from functools import cache

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.boiler_body.dimensions import scaled
from calc.standards.pipes import PipeSize, pipe

GRATE_LOAD = 600e3  # W of output per m² of grate
GRATE_THICKNESS = 10
FRONT_BLOCK = 160  # insulation between the fuel bed and the dry front plate
DRAWER_SILL = 40
TROUGH_BASE, TROUGH_SLOPE, TROUGH_SHEET = 120, 30, 3
ASH_SCREW = 100
FLANGE_RIM = 35
IGNITER = 26
_ASH_SLOT = 80
_JET_AREA = 0.025  # mm² per W: half of the air then enters at about 12 m/s


def rounded_up(length: float, step: int = 10) -> int:
    return int(round_up(length, step))


@dataclass(frozen=True)
class Firing:
    """Heights are above the floor; lengths run back from the inner face of the front plate."""

    fuel_screw: int
    fuel_pipe: PipeSize
    air_pipe: PipeSize
    lining: int
    grate_width: float
    grate_length: int
    drawer_height: int
    secondary_jet_area: float  # mm²

    @property
    def trough_bottom(self) -> int:
        return DRAWER_SILL + self.drawer_height + 20

    @property
    def trough_rise(self) -> float:
        return (self.grate_width + 2 * self.lining - TROUGH_BASE) / 2 * math.tan(math.radians(TROUGH_SLOPE))

    @property
    def ash_axis(self) -> float:
        return self.trough_bottom + TROUGH_SHEET + 2 + ASH_SCREW / 2

    @property
    def air_box_bottom(self) -> int:
        return rounded_up(self.trough_bottom + max(self.trough_rise, ASH_SCREW + 10) + 10)

    @property
    def air_box_size(self) -> int:
        """Height of both boxes, and width of the secondary one."""
        return rounded_up(mm(self.air_pipe.diameter) + 45)

    @property
    def air_axis(self) -> int:
        return self.air_box_bottom + 12 + rounded_up(mm(self.air_pipe.diameter) / 2, 1)

    @property
    def bed(self) -> int:
        """The top of the air boxes, and of the floor of the water jacket."""
        return self.air_box_bottom + self.air_box_size

    @property
    def grate_end(self) -> int:
        return FRONT_BLOCK + self.grate_length

    @property
    def secondary_start(self) -> int:
        return self.grate_end + _ASH_SLOT

    @property
    def secondary_end(self) -> int:
        return self.secondary_start + self.air_box_size

    @property
    def air_inlets(self) -> tuple[float, float]:
        """Primary, secondary."""
        return self.air_box_size / 2 + 20, self.secondary_start + self.air_box_size / 2

    @property
    def fuel_axis(self) -> int:
        return self.bed + GRATE_THICKNESS + 20 + rounded_up(mm(self.fuel_pipe.diameter) / 2, 1)

    @property
    def fuel_flange(self) -> int:
        return rounded_up(mm(self.fuel_pipe.diameter) + 2 * FLANGE_RIM, 5)

    @property
    def igniter_offset(self) -> int:
        return rounded_up(self.fuel_flange / 2 + 18, 1)

    @property
    def door_sill(self) -> int:
        return rounded_up(self.fuel_axis + self.fuel_flange / 2 + 35)

    @property
    def least_width(self) -> int:
        return rounded_up(2 * (self.igniter_offset + IGNITER / 2 + 15 + self.lining))


@cache
def firing_for(output: float, furnace_width: float) -> Firing:
    large = output > 100e3
    lining = 65 if large else 50
    grate_width = furnace_width - 2 * lining
    return Firing(
        fuel_screw=150 if large else 100,
        fuel_pipe=pipe(150 if large else 100),
        air_pipe=pipe(50 if output <= 60e3 else 80 if output <= 150e3 else 100),
        lining=lining,
        grate_width=grate_width,
        grate_length=max(rounded_up(output / GRATE_LOAD * 1e6 / grate_width), 120),
        drawer_height=scaled(150, 0.22, output),
        secondary_jet_area=_JET_AREA * output,
    )
