"""Every station of the body, worked out once for the calculation and the model. Millimetres, as drawn.

x runs across from the centre plane, y back from the inner face of the front plate, z up from the floor.
Gas leaves the grate backwards under a fireclay baffle, returns over it, rises through the roof port into the
front chamber and runs through the tube passes from the lowest to the highest. Water fills the side jackets,
the rear jacket and the tube box.
"""

import math
from dataclasses import dataclass
from functools import cache, cached_property

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.boiler_body.dimensions import (
    BodyDimensions,
    most_columns,
    scaled,
    tube_pitch,
    usual_furnace_height,
    water_gap,
)
from calc.standards.pipes import PipeSize, pipe

# These proportions are our own rules.
GRATE_LOAD = 600e3  # W of output per m² of grate
GRATE_THICKNESS = 10
FRONT_BLOCK = 160  # insulation between the fuel bed and the dry front plate
DRAWER_SILL = 40
TROUGH_BASE, TROUGH_SLOPE, TROUGH_SHEET = 120, 30, 3
ASH_SCREW = 100
FLANGE_RIM = 35
IGNITER = 26
AIR_PIPE_REACH = 115  # Past the end plates, it clears the thickest casing.
LUG_LENGTH, LUG_HEIGHT = 110.0, 100.0
_ASH_SLOT = 80
_JET_AREA = 0.025  # mm² per W: half of the air then enters at about 12 m/s


def rounded_up(length: float, step: int = 10) -> int:
    return int(round_up(length, step))


@dataclass(frozen=True)
class Firing:
    """Where grate, air boxes, fuel inlet and ash removal sit in the dry base."""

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
        """Both boxes are this high, and the secondary one is this wide."""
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
        """The primary inlet comes first."""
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


LIP = 8  # one plate runs this far past another, so that the joint takes a fillet on each side
DOOR_LAND = 10  # left between a door opening and the inner side plates
DIVIDER_ROOM = 30  # more between two passes than between two rows
_LONGEST_BRICK = 230
_LEAST_CHANNEL, _LEAST_OVER_SILL = 70, 80


class Layout:
    def __init__(self, dimensions: BodyDimensions) -> None:
        self.dimensions = dimensions
        self.width = mm(dimensions.furnace_width)
        self.plate = mm(dimensions.plate_thickness)
        self.tube_length = mm(dimensions.tube_length)
        self.firing = firing_for(dimensions.laid_out_for, self.width)
        self.water_gap = water_gap(dimensions.laid_out_for)
        self.row_pitch = tube_pitch(dimensions.tube_diameter, dimensions.stay_diameter)
        self.column_pitch = math.floor(self.width / dimensions.tube_columns)

        self.end_stay = self.water_gap + self.plate + 30  # the first and last line of side stays, from the ends
        self.chamber = rounded_up(self.end_stay + 30)
        self.depth = self.tube_length + 2 * self.chamber
        self.furnace_length = self.depth - self.water_gap - self.plate

        self.jacket_half_width = self.width / 2 + self.plate + self.water_gap
        self.half_width = self.jacket_half_width + self.plate + LIP

        self.bed = self.firing.bed
        self.roof = self.bed + mm(dimensions.furnace_height)  # its underside
        self.baffle = self.bed + 10 * round(0.072 * mm(dimensions.furnace_height))  # its underside
        self.lowest_lane = self.roof + self.plate + LIP + 22

    @cached_property
    def pass_rows(self) -> tuple[tuple[float, ...], ...]:
        """Heights of the tube rows of each pass."""
        rows = self.dimensions.tube_rows
        first, pass_pitch = self.lowest_lane + math.ceil(self.row_pitch / 2), rows * self.row_pitch + DIVIDER_ROOM
        return tuple(
            tuple(first + index * pass_pitch + row * self.row_pitch for row in range(rows))
            for index in range(self.dimensions.passes)
        )

    @property
    def rows(self) -> list[float]:
        return [height for rows in self.pass_rows for height in rows]

    @property
    def columns(self) -> list[float]:
        count = self.dimensions.tube_columns
        return [(index - (count - 1) / 2) * self.column_pitch for index in range(count)]

    @property
    def top(self) -> float:
        """The underside of the top plate."""
        return self.pass_rows[-1][-1] + math.ceil(self.row_pitch / 2) + 20

    @property
    def height(self) -> float:
        return self.top + self.plate + LIP

    @property
    def dividers(self) -> list[float]:
        """They lie midway between passes. The first, and every other one, is in the front chamber."""
        return [(lower[-1] + upper[0]) // 2 for lower, upper in zip(self.pass_rows, self.pass_rows[1:], strict=False)]

    @property
    def flue_at_front(self) -> bool:
        return self.dimensions.passes % 2 == 0

    @property
    def flue_diameter(self) -> int:
        return scaled(150, 0.3, self.dimensions.laid_out_for)

    @property
    def opening_width(self) -> float:
        return self.width - 2 * DOOR_LAND

    @property
    def rear_door_sill(self) -> float:
        return self.roof + self.plate + 15

    @property
    def door_head(self) -> float:
        return self.top - 15

    @property
    def flue_port_length(self) -> float:
        return self.chamber - 25

    @property
    def flame_height(self) -> float:
        return self.baffle - self.bed - GRATE_THICKNESS

    @property
    def channel_height(self) -> float:
        return self.roof - self.baffle - self.firing.lining

    @property
    def baffle_length(self) -> float:
        """Leaves a shaft in front of the rear wall, in which the gas rises."""
        return math.floor(self.furnace_length - 0.5 * self.flame_height)

    @property
    def brick_count(self) -> int:
        return math.ceil(self.baffle_length / _LONGEST_BRICK)

    @property
    def brick_length(self) -> float:
        return self.baffle_length // self.brick_count

    @property
    def baffle_end(self) -> float:
        return self.brick_count * self.brick_length

    @property
    def flame_volume(self) -> float:
        """Unlike the stations, this is in m³."""
        block = FRONT_BLOCK * (self.firing.door_sill - self.bed - GRATE_THICKNESS)
        return self.firing.grate_width * (self.baffle_end * self.flame_height - block) * 1e-9

    @property
    def drawer_length(self) -> float:
        return rounded_up(0.45 * self.depth)

    @property
    def drawer_width(self) -> float:
        return self.opening_width - 20

    @property
    def trough_length(self) -> float:
        return self.depth - self.drawer_length + 80

    @property
    def missing_length(self) -> float:
        """By how much the tubes are too short for grate and air boxes to lie under the baffle."""
        return max(self.firing.secondary_end + 10 - self.baffle_length, 0)

    def require_room(self) -> None:
        """Refuses dimensions that leave no room for what the body has to hold."""
        self.require_cross_section()
        if self.missing_length:
            raise DesignError(
                "The furnace under these tubes is too short for the grate and the secondary air box.",
                key="geometry.tube_length",
                remedy=f"Give {rounded_up(self.tube_length + self.missing_length)} mm or more, or a wider furnace.",
            )

    def require_cross_section(self) -> None:
        dimensions = self.dimensions
        if self.width < self.firing.least_width:
            raise DesignError(
                "The furnace is too narrow for the fuel inlet and the igniter between its linings.",
                key="geometry.furnace_width",
                remedy=f"Give {self.firing.least_width} mm or more.",
            )
        if self.channel_height < _LEAST_CHANNEL or self.baffle < self.firing.door_sill + _LEAST_OVER_SILL:
            raise DesignError(
                "The furnace is too low for the fuel inlet, the baffle and the gas channel over it.",
                key="geometry.furnace_height",
                remedy=f"Give more; {mm(usual_furnace_height(dimensions.laid_out_for)):g} mm is usual at this output.",
            )
        most = most_columns(dimensions.furnace_width, dimensions.tube_diameter, dimensions.stay_diameter)
        if dimensions.tube_columns > most:
            raise DesignError(
                f"{dimensions.tube_columns} tubes side by side leave no room for tie bars between them.",
                key="geometry.tube_columns",
                remedy=f"Give {most} or fewer, or a wider furnace.",
            )
