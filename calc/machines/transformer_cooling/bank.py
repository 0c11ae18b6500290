"""The layout of a radiator bank, in metres: two rows of radiators on a pair of collectors, on a frame.

x runs along the collectors from the face of their flanges, y from their axis towards a row, z up from the floor.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.components.fans import CURVE_DENSITY, FanGroup
from calc.machines.transformer_cooling import panel
from calc.machines.transformer_cooling.panel import PanelRadiator
from calc.machines.transformer_cooling.spec import Radiators
from calc.standards.catalogue import named
from calc.standards.channels import Channel
from calc.standards.fans import Fan
from calc.standards.flanges import GASKET_THICKNESS, FlangeSize
from calc.standards.pipes import PipeSize

# The figures for the fans are our own rules.
AIR_RISE = 10.0  # K at free delivery, which fans that are chosen aim for
AIR_CAPACITY = 1.2 * 1006  # J/m³K
DECK_MARGIN = 0.020  # of the deck plate, round the fan's flange
_DECK_GAP, _MOST_FANS = 0.010, 12
_USUAL_OUTLET = 13.0  # m/s; faster fans save little mass for much power, and are taken only where no slower will do
_FASTEST_OUTLET = 17.0  # m/s; faster fans are too loud for a substation, and are taken only by name


@dataclass(frozen=True)
class Bay:
    """The free length between two cross beams."""

    start: float
    end: float

    def room_for(self, fan: Fan) -> int:
        return math.floor((self.end - self.start) / (fan.flange_diameter + 2 * DECK_MARGIN + _DECK_GAP))


@dataclass(frozen=True)
class FanRow:
    fan: Fan
    centres: tuple[float, ...]

    @property
    def power(self) -> float:
        """The fans of the row blow freely."""
        return len(self.centres) * FanGroup(self.fan, 1, CURVE_DENSITY).shaft_power(free_delivery(self.fan))


def free_delivery(fan: Fan) -> float:
    return fan.curve[-1].flow


def fan_rows(
    radiators: Radiators, catalogue: Sequence[Fan], bays: Sequence[Bay], width: float, heat: float
) -> list[FanRow]:
    """Gives each row of fans that moves the air wanted, or else the one that comes nearest.

    `heat` is that of one row of radiators, and `width` the room under it. A wider fan would blow past them.
    """
    wanted = heat / (AIR_CAPACITY * AIR_RISE)

    def room(fan: Fan) -> int:
        return min(sum(bay.room_for(fan) for bay in bays), _MOST_FANS)

    def count(fan: Fan) -> int:
        spread = max(math.ceil(wanted / free_delivery(fan)), len(bays))
        return radiators.fans_per_row or max(min(spread, room(fan)), 1)

    def air(fan: Fan) -> float:
        return count(fan) * free_delivery(fan)

    candidates = [named(catalogue, radiators.fan, "radiators.fan")] if radiators.fan else _quiet(catalogue)
    fitting = [fan for fan in candidates if room(fan) >= count(fan)]
    if not fitting:
        best = max(candidates, key=room)
        raise DesignError(
            f"A row of this bank has room for {room(best)} fans {best.name}, not for {count(best)}.",
            key="radiators.fans_per_row" if radiators.fans_per_row else "radiators.fan",
            remedy="Give fewer or smaller fans, or leave them to be chosen.",
        )
    widest = max(width, min(fan.flange_diameter for fan in fitting))
    under = [fan for fan in fitting if fan.flange_diameter <= widest]
    enough = min(wanted, max(map(air, under)))
    able = [fan for fan in under if air(fan) >= enough]
    fastest = max(_USUAL_OUTLET, min(map(_outlet_velocity, able)))
    return [FanRow(fan, _spread(fan, count(fan), bays)) for fan in able if _outlet_velocity(fan) <= fastest]


def _outlet_velocity(fan: Fan) -> float:
    return free_delivery(fan) / (math.pi * fan.diameter**2 / 4)


def _quiet(catalogue: Sequence[Fan]) -> list[Fan]:
    return [fan for fan in catalogue if _outlet_velocity(fan) <= _FASTEST_OUTLET] or list(catalogue)


def _spread(fan: Fan, count: int, bays: Sequence[Bay]) -> tuple[float, ...]:
    """Each further fan goes to the bay where it serves the greatest length."""
    taken = dict.fromkeys(bays, 0)
    for _ in range(count):
        free = (bay for bay in bays if taken[bay] < bay.room_for(fan))
        taken[max(free, key=lambda bay: round((bay.end - bay.start) / (taken[bay] + 0.5), 6))] += 1
    return tuple(
        round(bay.start + (bay.end - bay.start) * (index + 0.5) / fans, 3)
        for bay, fans in taken.items()
        for index in range(fans)
    )


# The sizes of the bank are our own.
MOST_IN_A_BANK = 24
STATION_PITCH = 0.600
FIRST_TRESTLE = 0.250
COLLECTOR_TAIL = 0.220
LEG_SIZE = 0.120
_STATIONS_IN_A_BAY = 4
_STUB = 0.120  # from the collector's wall to the gasket face, at least
_LEAST_FOOT = 0.110
_LEAST_CLEARANCE = 0.500  # under the fans and the beams, for the air to come in

# Face to face, by DN: EN 558 series 20. Not confirmed against the standard.
VALVE_LENGTHS = dict.fromkeys((15, 20, 25, 32, 40), 33) | {
    50: 43,
    65: 46,
    80: 46,
    100: 52,
    125: 56,
    150: 56,
    200: 60,
    250: 68,
    300: 78,
    350: 78,
    400: 102,
}


@dataclass(frozen=True)
class HollowSection:
    """It is rectangular, with its corner radii left out."""

    height: float
    width: float
    wall: float

    @property
    def area(self) -> float:
        return 2 * self.wall * (self.width + self.height - 2 * self.wall)

    @property
    def section_modulus(self) -> float:
        hollow = (self.width - 2 * self.wall) * (self.height - 2 * self.wall) ** 3
        return (self.width * self.height**3 - hollow) / (6 * self.height)


LEG = HollowSection(LEG_SIZE, LEG_SIZE, 0.005)


@dataclass(frozen=True)
class Bank:
    """One of `count` identical banks, which share `radiator_count` radiators; spare branches are blanked off."""

    count: int
    radiator_count: int
    radiator: PanelRadiator
    radiator_flange: FlangeSize
    collector: PipeSize
    connection: PipeSize  # to the pipework: the collector's own end, or a narrower nozzle in an end plate
    collector_flange: FlangeSize
    collector_end: float
    header_end: float
    rail: Channel
    cross_beam: HollowSection
    fans: FanRow | None

    @property
    def stations(self) -> list[float]:
        """Where a pair of radiators faces each other."""
        count = station_count(self.radiator_count)
        return [FIRST_TRESTLE + (index + 0.5) * STATION_PITCH for index in range(count)]

    @property
    def trestles(self) -> list[float]:
        return trestles(len(self.stations))

    @property
    def collector_length(self) -> float:
        return self.trestles[-1] + COLLECTOR_TAIL

    @property
    def is_reduced(self) -> bool:
        return self.connection.dn < self.collector.dn

    @property
    def branch_face(self) -> float:
        return round_up(self.collector.diameter / 2 + _STUB, 0.01)

    @property
    def radiator_face(self) -> float:
        return self.branch_face + VALVE_LENGTHS[panel.HEADER_DN] / 1000 + 2 * GASKET_THICKNESS

    @property
    def inner_rail(self) -> float:
        """It counts to the middle of the rail's flanges, where the radiators' feet are bolted."""
        return self.radiator_face + panel.INNER_FOOT

    @property
    def outer_rail(self) -> float:
        return self.radiator_face + self.radiator.outer_foot

    @property
    def beam_top(self) -> float:
        if not self.fans:
            return round_up(_LEAST_CLEARANCE + self.cross_beam.height, 0.01)
        fan = self.fans.fan
        return round_up(max(_LEAST_CLEARANCE, fan.diameter) + max(fan.length + 0.05, self.cross_beam.height), 0.01)

    @property
    def rail_top(self) -> float:
        return self.beam_top + self.rail.height

    @property
    def bottom_axis(self) -> float:
        return round_up(max(self.rail_top + _LEAST_FOOT, self.beam_top + self.collector.diameter / 2 + 0.08), 0.01)

    @property
    def top_axis(self) -> float:
        return self.bottom_axis + self.radiator.length

    @property
    def fan_count(self) -> int:
        return 2 * self.count * len(self.fans.centres) if self.fans else 0

    @property
    def air_flow(self) -> float:
        """All fans deliver this much when they blow freely."""
        return self.fan_count * free_delivery(self.fans.fan) if self.fans else 0.0

    @property
    def oil_volume(self) -> float:
        """It is that of all the banks, with their branches and valves."""
        branch = self.radiator.header.flow_area * (self.radiator_face - self.collector.bore / 2)
        collectors = 2 * self.collector.flow_area * self.collector_length + 4 * len(self.stations) * branch
        return self.count * collectors + self.radiator_count * self.radiator.oil_volume


def bank_count(radiators: int) -> int:
    return math.ceil(radiators / MOST_IN_A_BANK)


def station_count(radiators: int) -> int:
    return math.ceil(radiators / bank_count(radiators) / 2)


def trestles(stations: int) -> list[float]:
    """They stand midway between stations, and half a pitch beyond the first and the last."""
    count = math.ceil(stations / _STATIONS_IN_A_BAY)
    spans = [stations // count + (index < stations % count) for index in range(count)]
    return [FIRST_TRESTLE + STATION_PITCH * passed for passed in accumulate(spans, initial=0)]


def bays(stations: int) -> list[Bay]:
    return [Bay(start + LEG_SIZE / 2, end - LEG_SIZE / 2) for start, end in pairwise(trestles(stations))]
