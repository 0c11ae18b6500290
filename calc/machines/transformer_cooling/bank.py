"""The layout of a radiator bank, in metres: two rows of radiators on a pair of collectors, on a frame.

x runs along the collectors from the face of their flanges, y from their axis towards a row, z up from the floor.
"""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from calc.base.rounding import round_up
from calc.machines.transformer_cooling import panel
from calc.machines.transformer_cooling.bank_fans import Bay, FanRow
from calc.machines.transformer_cooling.panel import PanelRadiator
from calc.standards.channels import Channel
from calc.standards.flanges import GASKET_THICKNESS, FlangeSize
from calc.standards.pipes import PipeSize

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
    """Rectangular, with its corner radii left out."""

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
        """To the middle of its flanges, where the radiators' feet are bolted."""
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
    def oil_volume(self) -> float:
        """Of all the banks, with their branches and valves."""
        branch = self.radiator.header.flow_area * (self.radiator_face - self.collector.bore / 2)
        collectors = 2 * self.collector.flow_area * self.collector_length + 4 * len(self.stations) * branch
        return self.count * collectors + self.radiator_count * self.radiator.oil_volume


def bank_count(radiators: int) -> int:
    return math.ceil(radiators / MOST_IN_A_BANK)


def station_count(radiators: int) -> int:
    return math.ceil(radiators / bank_count(radiators) / 2)


def trestles(stations: int) -> list[float]:
    """Midway between stations, and half a pitch beyond the first and the last."""
    count = math.ceil(stations / _STATIONS_IN_A_BAY)
    spans = [stations // count + (index < stations % count) for index in range(count)]
    return [FIRST_TRESTLE + STATION_PITCH * passed for passed in accumulate(spans, initial=0)]


def bays(stations: int) -> list[Bay]:
    return [Bay(start + LEG_SIZE / 2, end - LEG_SIZE / 2) for start, end in pairwise(trestles(stations))]
