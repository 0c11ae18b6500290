"""Where the fittings stand round the body, and what the whole boiler measures and weighs. Lengths are in mm."""

import math
from dataclasses import dataclass

from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.units import mm
from calc.components.boiler_body.layout import AIR_PIPE_REACH, FRONT_BLOCK, GRATE_THICKNESS, Layout
from calc.machines.biomass_boiler.gas_path import REFRACTORIES
from calc.machines.biomass_boiler.handling import HOPPER_SLOPE, Handling, Hopper
from calc.machines.biomass_boiler.insulation import Thicknesses

# These sizes, and the masses of bought items, are our own typical figures.
DOOR_SHEET, DOOR_SEAL, DOOR_KNOB, BOARD_DENSITY = 3.0, 6.0, 25.0, 300
CASING_SHEET, WOOL_DENSITY = 1.0, 80
HOOD_HEIGHT, STUB_TOP = 150.0, 250.0
CHUTE_FLANGE, STOKER_END_PLATE = 6.0, 6.0
GEARBOX, SHAFT_END = 120.0, 30.0  # The shaft stands out this far behind the gearbox.
AIR_FAN_NECK, FOOT_RIM, LID_SHEET = 30, 10, 1.5
_SMALL_BOUGHT_ITEMS = 45.0  # kg of gear motors, air fans, igniter, hinges, clamps and bolts
_STEEL, _STEEL_DENSITY = "S235JR", 7850


def air_fan_scroll(pipe_diameter: float) -> int:
    return round(1.2 * pipe_diameter + 110)


def flue_fan_side(flue_diameter: float) -> float:
    return flue_diameter + 100


def flue_fan_height(flue_diameter: float) -> float:
    return flue_diameter + 140


def flue_fan_mass(flue_diameter: float) -> int:
    return round(flue_fan_side(flue_diameter) / 15)


@dataclass(frozen=True)
class Feed:
    """The stations of stoker and hopper, in the axes of the body."""

    layout: Layout
    handling: Handling

    @property
    def hopper(self) -> Hopper:
        return self.handling.hopper

    @property
    def centre(self) -> float:
        return -self.layout.plate - mm(self.handling.hopper_distance)

    @property
    def drive_face(self) -> float:
        return self.centre - mm(self.hopper.outlet) / 2 - STOKER_END_PLATE

    @property
    def box_top(self) -> float:
        firing = self.layout.firing
        return firing.fuel_axis + math.ceil(mm(firing.fuel_pipe.diameter) / 2) + 35

    @property
    def valve_height(self) -> float:
        return mm(self.hopper.outlet) + 60

    @property
    def valve_mass(self) -> int:
        return round(mm(self.hopper.outlet) ** 2 / 900)

    @property
    def hopper_seat(self) -> float:
        return self.box_top + CHUTE_FLANGE + self.valve_height

    @property
    def hopper_sheet(self) -> float:
        return 2.0 if mm(self.hopper.side) <= 800 else 3.0

    @property
    def throat(self) -> float:
        return self.hopper_seat + CHUTE_FLANGE + self.hopper_sheet * math.cos(HOPPER_SLOPE)

    @property
    def bin_bottom(self) -> int:
        return math.ceil(self.throat + mm(self.hopper.funnel_height))

    @property
    def bin_top(self) -> float:
        return self.bin_bottom + mm(self.hopper.wall_height)

    @property
    def leg_size(self) -> int:
        """The legs are equal angles, a tenth of this thick."""
        outside = mm(self.hopper.side) / 2 + self.hopper_sheet
        return 40 if outside <= 350 else 60 if outside <= 650 else 80

    @property
    def reach(self) -> float:
        """The hopper's feet end this far from its axis."""
        return mm(self.hopper.side) / 2 + self.hopper_sheet + self.leg_size / 10 + FOOT_RIM


def _size(feed: Feed, insulation: Thicknesses, projection: float) -> Size:
    layout, has_fan = feed.layout, feed.handling.flue_fan is not None
    front = min(feed.centre - feed.reach, feed.drive_face - GEARBOX - SHAFT_END)
    rear = layout.depth + layout.plate + max(projection, DOOR_SHEET + mm(insulation.rear_doors) + DOOR_SEAL + DOOR_KNOB)
    left = max(layout.half_width + mm(insulation.wool) + CASING_SHEET, feed.reach)
    air_fan = layout.half_width + AIR_PIPE_REACH + AIR_FAN_NECK + air_fan_scroll(mm(layout.firing.air_pipe.diameter))
    flue = max(STUB_TOP + has_fan * flue_fan_height(layout.flue_diameter), projection)
    height = max(layout.top + layout.plate + flue, feed.bin_top + LID_SHEET)
    return Size.of((rear - front) / 1000, (left + max(air_fan, feed.reach)) / 1000, height / 1000)


def _feed_steel(feed: Feed) -> float:
    """Gives the volume in mm³ of hopper, stand, stoker tube and both screws. A flight weighs half of its shaft."""
    hopper, handling, tube = feed.hopper, feed.handling, feed.layout.firing.fuel_pipe
    side = mm(hopper.side)
    walls = 4 * side * mm(hopper.wall_height) + (side**2 - mm(hopper.outlet) ** 2) / math.cos(HOPPER_SLOPE)
    stand = 4 * (0.19 * feed.leg_size**2 * feed.bin_top + 300 * side)
    stoker = math.pi * mm(tube.diameter) * mm(tube.wall) * (FRONT_BLOCK - feed.drive_face)
    screws = sum(1.5 * math.pi / 4 * each.shaft**2 * each.length for each in (handling.fuel_screw, handling.ash_screw))
    return walls * feed.hopper_sheet + side**2 * LID_SHEET + stand + stoker + 1e9 * screws


def boiler_estimate(body: Estimate, feed: Feed, insulation: Thicknesses, projection: float) -> Estimate:
    """Adds the fittings to the estimate of the body. `projection` is that of its flow and return."""
    layout, firing, fan, wool = feed.layout, feed.layout.firing, feed.handling.flue_fan, mm(insulation.wool)
    front_door = layout.width * (layout.door_head - firing.door_sill)
    rear_doors = layout.width * (layout.door_head - layout.rear_door_sill + firing.drawer_height)
    boards = front_door * mm(insulation.front_door) + rear_doors * mm(insulation.rear_doors)
    across, along, high = 2 * (layout.half_width + wool), layout.depth + 2 * wool, layout.height + wool
    casing = 2 * high * (across + along) + across * along - 1.4 * (front_door + rear_doors)
    hood, drawer = layout.width * (3 * layout.flue_diameter + 2 * HOOD_HEIGHT), 2 * layout.width * layout.drawer_length
    # The rims of a door, and the overlap that they frame, add 80 % to its tray.
    sheets = DOOR_SHEET * (1.8 * (front_door + rear_doors) + hood + drawer) + CASING_SHEET * casing
    steel = sheets + GRATE_THICKNESS * firing.grate_width * firing.grate_end + _feed_steel(feed)
    lining = REFRACTORIES[feed.handling.lining]
    slabs = (2 * layout.flame_height + layout.width) * layout.baffle_end * firing.lining
    bought = _SMALL_BOUGHT_ITEMS + feed.valve_mass + (flue_fan_mass(layout.flue_diameter) if fan else 0)
    masses = {
        _STEEL: 1e-9 * _STEEL_DENSITY * steel,
        BOUGHT: bought + 1e-9 * (lining.density * slabs + BOARD_DENSITY * boards + WOOL_DENSITY * wool * casing),
    }
    return (body + Estimate(masses, fan.power if fan else 0.0)).of_size(_size(feed, insulation, projection))
