"""The floor plan of the skid, in millimetres, and the base frame under it. The proportions are our own.

Evaporator and liquid valves stand in front; receiver, compressors, separator and plate condenser behind. The top of the
frame is z = 0, and the evaporator's refrigerant nozzles stand over the origin.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Literal, NamedTuple

from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.refrigeration.lines import SHORTEST_STRAIGHT, turning_room
from calc.components.supports import anchor_spacing, base_length, base_thickness, lug_for
from calc.machines.plate_condenser import hardware as plates
from calc.machines.water_chiller.rating import Chiller, Circuit
from calc.standards.channels import Channel, channels
from calc.standards.flanges import GASKET_THICKNESS
from calc.standards.materials import material
from calc.standards.pipes import PipeSize
from calc.strength.lifting import LiftingHole
from calc.strength.steelwork import HollowSection, allowed_bending_stress, bearer_moment, lifted_frame_stress

Point = tuple[float, float, float]
Lane = Literal["front", "back"]
FRAME_STEEL = "S235JR"
BEAMS = tuple(
    HollowSection(*size)
    for size in (
        (140, 80, 4), (160, 80, 5), (200, 100, 5), (200, 100, 6), (250, 100, 6), (250, 100, 8), (300, 100, 8),
        (300, 100, 12), (400, 200, 10), (400, 200, 16), (500, 200, 16),
    )
)  # fmt: skip
_BEAM_ROOM = max(beam.width for beam in BEAMS)
_LOWEST_BEARER = 0.12  # m
GAP = 250.0  # between machines, for a hand and the insulation
_EDGE = 40.0  # between a foot and the beam beside it
TAB = 80.0  # The anchor plates reach this far beyond the outer beams.
STUB, NIPPLE = 70.0, 100.0
FOOT_THICKNESS, FOOT_RIM = 12.0, 30.0  # under a compressor or the separator
_SOLID_SHARE = 0.3  # of a valve's envelope
_SEPARATOR_WALL = 7.0
_STEEL = 7850e-9  # kg/mm³


@dataclass(frozen=True)
class Proportions:
    """These count in pipe diameters, each with a fixed allowance for small sizes."""

    length: float
    body: float
    stem: float = 0  # height above the axis


class Fitting(Enum):
    STOP_VALVE = "Stop valve", Proportions(2.2, 1.4, 2.6)
    CHECK_VALVE = "Check valve", Proportions(1.6, 1.5)
    FILTER_DRIER = "Filter-drier", Proportions(4.5, 2.0)
    SIGHT_GLASS = "Sight glass", Proportions(1.2, 1.2, 0.3)
    SOLENOID_VALVE = "Solenoid valve", Proportions(2.2, 1.4, 1.8)
    EXPANSION_VALVE = "Expansion valve", Proportions(2.4, 1.4, 2.2)

    def length(self, size: PipeSize) -> float:
        return round_up(self.value[1].length * mm(size.diameter) + 90, 10)

    def diameter(self, size: PipeSize) -> float:
        return round_up(self.value[1].body * mm(size.diameter) + 20, 2)

    def body(self, inlet: PipeSize, outlet: PipeSize) -> float:
        return max(self.diameter(inlet), round_up(mm(outlet.diameter) + 10, 2))

    def mass(self, inlet: PipeSize, outlet: PipeSize) -> float:
        return round(_SOLID_SHARE * _STEEL * math.pi / 4 * self.body(inlet, outlet) ** 2 * self.length(inlet), 1)


TRAIN = {
    "V2": Fitting.STOP_VALVE,
    "FD": Fitting.FILTER_DRIER,
    "SG": Fitting.SIGHT_GLASS,
    "SV": Fitting.SOLENOID_VALVE,
    "EV": Fitting.EXPANSION_VALVE,
}


def relief_body(size: PipeSize) -> float:
    """The diameter of a relief valve with that inlet."""
    return round_up(1.5 * mm(size.diameter) + 10, 2)


def relief_height(size: PipeSize) -> float:
    return 3 * relief_body(size) + 30


class CompressorOutline(NamedTuple):
    """Its axis runs along y, with the suction at the motor end in front and the discharge on top."""

    length: float
    diameter: float

    @classmethod
    def of(cls, circuit: Circuit, suction: float = 0.0) -> "CompressorOutline":
        length = circuit.compressors.length
        return cls(length, round_up(max(0.4 * length, 1.5 * suction), 20))

    @property
    def feet(self) -> tuple[float, float]:
        return self.diameter / 2 + 40, self.length / 2 - 30

    @property
    def pitch(self) -> float:
        return round_up(2 * (self.feet[0] + FOOT_RIM) + GAP, 50)

    @property
    def inlet_y(self) -> float:
        return -self.length / 2 - STUB

    @property
    def outlet_y(self) -> float:
        return round(0.25 * self.length, -1)


class Loads(NamedTuple):
    """Empty masses, estimated or measured on the model."""

    evaporator: float
    receiver: float
    plates: float


@dataclass(frozen=True)
class Footing:
    """One line of feet across a lane. Without `holes` the foot is welded on."""

    lane: Lane
    x: float
    holes: tuple[float, ...]  # y
    foot_thickness: float
    mass: float


@dataclass(frozen=True)
class Deck:
    """What the frame must leave clear: from `left` to `right`, and two lanes on either side of the middle beam."""

    left: float
    right: float
    front: float
    middle: float
    back: float
    footings: Sequence[Footing]

    @property
    def length(self) -> float:
        return self.right - self.left

    def lane(self, lane: Lane, beam: HollowSection) -> tuple[float, float]:
        half = beam.width / 2
        return (self.front, self.middle - half) if lane == "front" else (self.middle + half, self.back)

    @property
    def bearer_moment(self) -> float:
        widths = {"front": self.middle - self.front, "back": self.back - self.middle}
        return bearer_moment((feet.mass, widths[feet.lane] / 1000) for feet in self.footings)


@dataclass(frozen=True)
class Frame:
    deck: Deck
    beam: HollowSection
    bearer: Channel
    lug: LiftingHole

    @property
    def mass(self) -> float:
        deck, lanes = self.deck, (self.deck.lane(feet.lane, self.beam) for feet in self.deck.footings)
        beams = self.beam.area * (3 * deck.length + 2 * (deck.back - deck.front + 2 * self.beam.width))
        return (
            (beams + self.bearer.area * sum(end - start for start, end in lanes)) / 1000 * material(FRAME_STEEL).density
        )


def choose_frame(deck: Deck, mass: float) -> Frame:
    """The lightest sections that hold. `mass` is all that the frame carries."""
    steel, length = material(FRAME_STEEL), deck.length / 1000
    allowed, moment = allowed_bending_stress(steel), deck.bearer_moment
    strong = (size for size in channels() if size.height >= _LOWEST_BEARER and moment <= allowed * size.section_modulus)
    bearer = next(strong, channels()[-1])
    deeper = (beam for beam in BEAMS if beam.height > mm(bearer.height))
    beam = next((beam for beam in deeper if lifted_frame_stress(steel, beam, length, mass) <= allowed), BEAMS[-1])
    return Frame(deck, beam, bearer, lug_for((mass + 5 * beam.area * steel.density * length) / 2, steel))


class Skid:
    """Each place follows from those before it: first the evaporator, then the gas's way, then the liquid's."""

    def __init__(self, chiller: Chiller) -> None:
        self.chiller = chiller
        self._place_evaporator()
        self._place_compressors()
        self._place_separator()
        self._place_plate_condenser()
        self._place_liquid_side()

    def _place_evaporator(self) -> None:
        """It stands high enough for the feed line to turn up into the head."""
        chiller, exchanger = self.chiller, self.chiller.evaporator.exchanger
        head, feed, gasket = exchanger.front, chiller.expanded_line.size, mm(GASKET_THICKNESS)
        down, up = (
            mm(head.cylinder.diameter / 2 + head.nozzle_length(each) + each.port.flange.height) + gasket
            for each in head.nozzles
        )
        self.valves_height = round_up(
            max(Fitting.FILTER_DRIER.diameter(chiller.lines.liquid.size), mm(feed.diameter)) / 2 + 80, 10
        )
        height = max(round_up(self.valves_height + turning_room(feed) + down, 10), mm(exchanger.axis_height))
        x = mm(exchanger.tubesheet.thickness + head.flange.height + head.cylinder_length / 2) + gasket
        self.evaporator, self.vapour_height = (x, 0.0, height), height + up
        self.crown = -mm(head.cylinder_length / 2 + 0.3 * head.cylinder.diameter + head.skirt + head.end.thickness)
        self.evaporator_end = 2 * x + mm(exchanger.hardware.baffles.length) - self.crown
        half_width = max(mm(head.flange.diameter), base_length(mm(exchanger.hardware.casing.shell.wall.diameter))) / 2
        self.front = -round_up(half_width + _EDGE, 10)
        self.middle = round_up(max(half_width + _BEAM_ROOM / 2, 2 * turning_room(chiller.lines.suction.size)), 10)
        self.lane = self.middle + max(_BEAM_ROOM / 2, mm(chiller.suction.end.diameter) / 2 + 60) + _EDGE

    @cached_property
    def tappings(self) -> tuple[float, float]:
        """The margin and the pitch of the two branches, each of which needs its own wall to reinforce it."""
        tapping = self.chiller.suction_tapping
        helping, branch = 1000 * math.sqrt(tapping.size.diameter * tapping.size.wall), mm(tapping.branch.diameter)
        margin = round_up(branch / 2 + max(helping, SHORTEST_STRAIGHT), 10)
        return margin, round_up(max(branch + 2 * helping, relief_body(tapping.branch) + 50), 10)

    @cached_property
    def relief_offset(self) -> float:
        """RV3 stands this far beside the separator's outlet."""
        pipe, relief = self.chiller.lines.discharge.size, self.chiller.relief_valves["RV3"].inlet
        return round_up((mm(pipe.diameter) + relief_body(relief)) / 2 + 20, 5)

    @cached_property
    def separator_diameter(self) -> float:
        """The gas slows to about a twelfth in it."""
        pipe, relief = self.chiller.lines.discharge.size, self.chiller.relief_valves["RV3"].inlet
        return round_up(max(3.5 * mm(pipe.bore) + 40, 2 * self.relief_offset + mm(relief.diameter) + 10), 20)

    @property
    def separator_feet(self) -> tuple[float, float]:
        return self.separator_diameter / 2 + 10, self.separator_diameter / 2 + 10

    def _place_compressors(self) -> None:
        """The hot gas stays in one upright plane, and so the machines that it passes must fit in front of that."""
        chiller, room = self.chiller, turning_room(self.chiller.lines.suction.size)
        self.compressor = outline = CompressorOutline.of(chiller, mm(chiller.suction.branch.size.diameter))
        self.compressor_axis = round_up(max(outline.diameter, mm(chiller.suction.end.diameter)) / 2 + 60, 10)
        self.compressor_top = self.compressor_axis + outline.diameter / 2 + 40
        passed = self.separator_feet[1] + FOOT_RIM
        if chiller.recovery:
            pack = plates.Layout(chiller.recovery)
            passed = max(passed, pack.port_y + pack.frame_width / 2)
        in_front = max(outline.feet[1] + FOOT_RIM, passed - outline.outlet_y)
        y = round_up(max(self.middle + chiller.suction.reach - outline.inlet_y, self.lane + in_front), 10)
        first = room + 2 * self.tappings[0] + self.tappings[1] + chiller.suction.overhang
        self.compressors = [(first + index * outline.pitch, y) for index in range(chiller.compressors.count)]
        corridor, top = (
            y + outline.inlet_y - chiller.suction.reach,
            max(self.vapour_height + room, self.compressor_axis + 2 * room),
        )
        self.suction_corners: list[Point] = [
            (0.0, 0.0, top),
            (0.0, corridor, top),
            (0.0, corridor, self.compressor_axis),
        ]

    def _place_separator(self) -> None:
        discharge, outline, (x, y) = self.chiller.discharge, self.compressor, self.compressors[-1]
        diameter, pipe = self.separator_diameter, mm(discharge.main.size.diameter)
        self.separator_inlet = (
            self.compressor_top + STUB + Fitting.CHECK_VALVE.length(discharge.branch.size) + discharge.reach
        )
        self.separator_top = self.separator_inlet + round_up(pipe + 0.3 * diameter, 10)
        self.separator_mass = round(
            _STEEL * _SEPARATOR_WALL * math.pi * diameter * (self.separator_top + diameter / 2) + 10
        )
        beside = outline.feet[0] + self.separator_feet[0] + 2 * FOOT_RIM + GAP
        self.separator = (
            round_up(x + max(discharge.overhang + 150 + diameter / 2 + STUB, beside), 10),
            y + outline.outlet_y,
        )
        self.hot_gas: Point = (*self.separator, self.separator_top + STUB)  # The line to the coils starts here.
        self.back_end = self.separator[0] + self.separator_feet[0] + FOOT_RIM
        self.back = max(y + outline.feet[1], self.separator[1] + self.separator_feet[1]) + FOOT_RIM

    def _place_plate_condenser(self) -> None:
        """Its connections face the end of the skid, and the hot gas passes over it to reach them."""
        self.plates, self.plates_corners = (0.0, 0.0), list[Point]()
        if self.chiller.recovery is None:
            return
        pack, size, (x, y, z) = plates.Layout(self.chiller.recovery), self.chiller.lines.discharge.size, self.hot_gas
        room, face = turning_room(size), round_up(self.back_end + GAP + pack.column_back + plates.FOOT, 10)
        turn, inlet = face + pack.projection + room, pack.centre_height + pack.port_z
        over = plates.FLOOR_GAP + pack.frame_height + mm(size.diameter) / 2 + 80
        top = round_up(max(z + room, over, inlet + 2 * room), 10)
        self.plates, self.plates_corners = (face, y - pack.port_y), [(x, y, top), (turn, y, top), (turn, y, inlet)]
        self.hot_gas = (face + pack.projection, y, pack.centre_height - pack.port_z)
        self.back_end, self.back = face + plates.FOOT, max(self.back, self.plates[1] + pack.frame_width / 2)

    def _place_liquid_side(self) -> None:
        """The valves lead up to the evaporator, and the receiver lies behind them."""
        chiller, receiver, size = self.chiller, self.chiller.receiver, self.chiller.lines.liquid.size
        room, flange = turning_room(size), chiller.evaporator.exchanger.front.nozzles[0].port.flange
        end = round_down(
            min(min(self.crown, -mm(flange.diameter) / 2) - 60, -turning_room(chiller.expanded_line.size)), 10
        )
        lengths = [kind.length(size) for kind in TRAIN.values()]
        start = end - sum(lengths) - (len(lengths) - 1) * NIPPLE
        self.train, self.train_supports = (
            (start, end),
            (start + lengths[0] + NIPPLE / 2, end - lengths[-1] - NIPPLE / 2),
        )
        diameter, length, offset = mm(receiver.shell.diameter), mm(receiver.length), mm(receiver.nozzle_offset)
        half_width, crown = max(diameter + 80, base_length(diameter)) / 2, 1000 * receiver.end_depth
        limit = min(
            self.compressors[0][0] - self.compressor.feet[0] - FOOT_RIM, -mm(chiller.lines.suction.size.diameter) / 2
        )
        x = round_down(min(start - room - offset, limit - GAP / 2 - crown - length), 10)
        y, nozzles = (
            round_up(max(self.lane + half_width, 2 * room), 10),
            mm(receiver.axis_height + receiver.nozzle_reach),
        )
        self.receiver, self.liquid = (x, y, mm(receiver.axis_height)), (x + length - offset, y, nozzles)
        top = max(nozzles + room, self.valves_height + 2 * room)
        self.liquid_corners: list[Point] = [
            (x + offset, y, top),
            (x + offset, 0, top),
            (x + offset, 0, self.valves_height),
        ]
        self.left, self.back = min(self.crown, x - crown), max(self.back, y + half_width)

    def deck(self, loads: Loads) -> Deck:
        left, right = round_down(self.left - 100, 50), round_up(max(self.evaporator_end, self.back_end) + 100, 50)
        return Deck(left, right, self.front, self.middle, round_up(self.back + _EDGE, 10), self._footings(loads))

    def _footings(self, loads: Loads) -> list[Footing]:
        def saddles(lane: Lane, place: Point, stations: Sequence[float], diameter: float, mass: float) -> list[Footing]:
            (x, y, _), half, base = place, anchor_spacing(mm(diameter)) / 2, base_thickness(mm(diameter))
            return [Footing(lane, x + mm(own), (y - half, y + half), base, mass / 2) for own in stations]

        def feet(place: tuple[float, float], half: tuple[float, float], mass: float) -> list[Footing]:
            (x, y), (dx, dy) = place, half
            return [Footing("back", x + side * dx, (y - dy, y + dy), FOOT_THICKNESS, mass / 2) for side in (-1, 1)]

        chiller, exchanger, receiver = self.chiller, self.chiller.evaporator.exchanger, self.chiller.receiver
        stations = exchanger.support_offset, exchanger.hardware.baffles.length - exchanger.support_offset
        full, shell = loads.evaporator + 1000 * exchanger.shell_volume, exchanger.hardware.casing.shell.wall
        footings = saddles("front", self.evaporator, stations, shell.diameter, full)
        footings += [
            foot for place in self.compressors for foot in feet(place, self.compressor.feet, chiller.compressors.mass)
        ]
        footings += feet(self.separator, self.separator_feet, self.separator_mass)
        if chiller.recovery:
            pack, (face, y) = plates.Layout(chiller.recovery), self.plates
            holes = y - pack.anchor_pitch / 2, y + pack.anchor_pitch / 2
            footings += [
                Footing("back", face - own, holes, plates.FOOT_THICKNESS, 0.8 * loads.plates)
                for own in pack.anchor_stations
            ]
        footings += [Footing("front", x, (), 0, 100) for x in self.train_supports]
        return footings + saddles(
            "back", self.receiver, receiver.supports, receiver.shell.diameter, loads.receiver + chiller.charge
        )
