"""Steel lines and the pipes with set-in branches that join them: sizes, walls, categories and the room they take."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Stream
from calc.record import Record
from calc.standards.materials import material
from calc.standards.pipes import PipeSize, elbow_radius, pipe, pipe_for_flow, pipe_sizes
from calc.strength.en13445.parts import (
    Chamber,
    Wall,
    check_cylinder,
    check_flat_end,
    check_opening,
    choose_cylinder,
    choose_flat_end,
    cylinder_needs,
    reinforced_nozzle,
    stock_thicknesses,
)
from calc.strength.ped import Category

LINE_STEEL, END_STEEL = "P235GH", "P265GH"
# The velocities and the room for welding are our own rules.
_LIQUID_VELOCITY, _WATER_VELOCITY = 0.9, 1.2
_MAIN_VELOCITY, _SMALLEST_MAIN = 2.0, 150  # Large water pipes may run faster.
_SMALLEST_BRANCH = 8
SHORTEST_STRAIGHT = 50.0  # mm between two welds


@dataclass(frozen=True)
class Line:
    size: PipeSize
    volume_flow: float
    chamber: Chamber

    @property
    def velocity(self) -> float:
        return self.volume_flow / self.size.flow_area

    @property
    def wall(self) -> Wall:
        return _wall(self.size)


def size_line(volume_flow: float, velocity: float, chamber: Chamber, dn: int | None = None, key: str = "") -> Line:
    size = pipe(dn, key) if dn else pipe_for_flow(volume_flow, velocity, key=key)
    wall = choose_cylinder(material(LINE_STEEL, chamber.key), "tube", size.diameter, chamber, size.wall)
    return Line(size.with_wall(wall.thickness), volume_flow, chamber)


def gas_line(stream: Stream, chamber: Chamber, dn: int | None = None, key: str = "") -> Line:
    """The line leads to a condenser or from an evaporator."""
    if stream.condenses:
        return size_line(stream.flow / stream.inlet.density, stream.refrigerant.discharge, chamber, dn, key)
    return size_line(stream.flow / stream.outlet.density, stream.refrigerant.suction, chamber, dn, key)


def liquid_line(condensing: Stream, chamber: Chamber, dn: int | None = None, key: str = "") -> Line:
    return size_line(condensing.flow / condensing.outlet.density, _LIQUID_VELOCITY, chamber, dn, key)


def water_line(water: Water, temperature: float, dn: int | None = None, key: str = "") -> Line:
    """`temperature` is its TS."""
    gentle = pipe_for_flow(water.volume_flow, _WATER_VELOCITY, key=key).dn
    brisk = pipe_for_flow(water.volume_flow, _MAIN_VELOCITY, least_dn=_SMALLEST_MAIN, key=key).dn
    return size_line(water.volume_flow, 0, water.chamber(temperature), dn or min(gentle, brisk), key)


def piping_category(pressure: float, dn: int, table: int) -> Category:
    """2014/68/EU Annex II, tables 6 to 9, up to 350 °C and 500 bar. `table` is that of a vessel with the same fluid."""
    bar = round(pressure / 1e5, 9)
    product = bar * dn
    limits: dict[int, dict[Category, bool]] = {
        1: {"SEP": dn <= 25, "I": dn <= 100 and product <= 1000, "II": dn <= 100 or (dn <= 350 and product <= 3500)},
        2: {"SEP": dn <= 32 or product <= 1000, "I": dn <= 100 or product <= 3500, "II": dn <= 250 or product <= 5000},
        3: {"SEP": dn <= 25 or product <= 2000, "I": bar <= 10, "II": True},
        4: {"SEP": bar <= 10 or dn <= 200 or product <= 5000, "I": True},
    }
    return "SEP" if bar <= 0.5 else next((category for category, holds in limits[table].items() if holds), "III")


def turning_room(size: PipeSize) -> float:
    """The millimetres from a weld to the corner of the next bend."""
    return round_up(mm(elbow_radius(size.dn)) + SHORTEST_STRAIGHT, 10.0)


def pipe_mass(size: PipeSize, length: float) -> float:
    return math.pi * (size.diameter - size.wall) * size.wall * length * material(LINE_STEEL).density


@dataclass(frozen=True)
class TappedPipe:
    size: PipeSize
    branch: PipeSize
    chamber: Chamber

    @property
    def wall(self) -> Wall:
        return _wall(self.size)

    @property
    def reach(self) -> float:
        """The millimetres from its axis to the ends of its branches."""
        return round_up(mm(self.size.diameter) / 2 + 1.5 * SHORTEST_STRAIGHT, 10.0)


@dataclass(frozen=True)
class Manifold(TappedPipe):
    """It has flat ends."""

    end_thickness: float
    ligament: float  # the share of the wall that a row of tube holes leaves


@dataclass(frozen=True)
class Collector:
    """Joins `count` equal units to one line. A single unit needs only an elbow, and so has no manifold."""

    main: Line
    branch: Line
    count: int
    manifold: Manifold | None

    @property
    def end(self) -> PipeSize:
        """The line is welded on here."""
        return self.manifold.size if self.manifold else self.main.size

    @property
    def reach(self) -> float:
        """The millimetres from the units' ports to the axis of the line."""
        return self.manifold.reach if self.manifold else turning_room(self.main.size)

    @property
    def overhang(self) -> float:
        """The millimetres from the last port to the open end."""
        return turning_room(self.main.size)

    def mass(self, pitch: float) -> float:
        return pipe_mass(self.end, (self.count - 1) * pitch + 2 * self.overhang / 1000)


def _wall(size: PipeSize) -> Wall:
    return Wall(material(LINE_STEEL), "tube", size.diameter, size.wall)


def _weakened(chamber: Chamber, ligament: float) -> Chamber:
    return replace(chamber, pressure=chamber.pressure / ligament)


def _tapped(size: PipeSize, branch: Line, ligament: float = 1.0) -> TappedPipe | None:
    """Gives None where the branch is too large to be set in."""
    chamber = branch.chamber
    for thickness in stock_thicknesses(material(LINE_STEEL), "tube", size.wall):
        wall = _wall(size.with_wall(thickness))
        if wall.bore <= branch.size.diameter + 0.001:
            break
        stub = reinforced_nozzle(wall, branch.wall, chamber)
        if stub and thickness >= cylinder_needs(wall, _weakened(chamber, ligament)):
            return TappedPipe(size.with_wall(thickness), branch.size.with_wall(stub.thickness), chamber)
    return None


def _manifold(size: PipeSize, branch: Line, ligament: float = 1.0) -> Manifold | None:
    tapped = _tapped(size, branch, ligament)
    if tapped is None:
        return None
    end = choose_flat_end(material(END_STEEL), tapped.wall, tapped.chamber)
    return Manifold(tapped.size, tapped.branch, tapped.chamber, end, ligament)


def design_tapping(main: Line, dn: int, key: str) -> TappedPipe:
    tapped = _tapped(main.size, size_line(0, 0, main.chamber, dn))
    if tapped is None:
        raise DesignError(
            f"DN {main.size.dn} is too small to take a branch DN {dn}.", key=key, remedy="Give a larger size."
        )
    return tapped


@lru_cache(maxsize=256)
def design_header(nozzle: Line, tube_diameter: float, ligament: float) -> Manifold:
    """The smallest in which the holes for the tubes and, at a right angle, the nozzle stay clear of each other."""
    least_bore = 1.15 * math.hypot(nozzle.size.diameter, tube_diameter)
    trials = (_manifold(size, nozzle, ligament) for size in pipe_sizes() if size.bore >= least_bore)
    return next(header for header in trials if header and header.size.bore >= least_bore)


@lru_cache(maxsize=64)
def design_collector(main: Line, count: int, key: str) -> Collector:
    """The branches run at about the velocity of the main, as far as they can be set into it."""
    if count == 1:
        return Collector(main, main, 1, None)
    each = main.volume_flow / count
    wanted = pipe_for_flow(each, 1.15 * main.velocity, least_dn=_SMALLEST_BRANCH)
    for size in reversed([size for size in pipe_sizes() if _SMALLEST_BRANCH <= size.dn <= wanted.dn]):
        branch = size_line(each, 0, main.chamber, size.dn)
        if manifold := _manifold(main.size, branch):
            return Collector(main, branch, count, manifold)
    raise DesignError(f"DN {main.size.dn} is too small to take branches.", key=key, remedy="Give a larger size.")


def check_branch(record: Record, name: str, tapped: TappedPipe) -> None:
    check_opening(record, f"{name}, branch", tapped.wall, _wall(tapped.branch), tapped.chamber)


def check_manifold(record: Record, name: str, manifold: Manifold) -> None:
    wall, chamber = manifold.wall, manifold.chamber
    label = name if manifold.ligament == 1 else f"{name}, P over the ligament efficiency {manifold.ligament:.2f}"
    check_cylinder(record, label, wall, _weakened(chamber, manifold.ligament))
    check_branch(record, name, manifold)
    check_flat_end(record, f"{name}, end", material(END_STEEL), manifold.end_thickness, wall, chamber)


def check_collector(record: Record, name: str, collector: Collector) -> None:
    if collector.manifold:
        check_manifold(record, name, collector.manifold)
