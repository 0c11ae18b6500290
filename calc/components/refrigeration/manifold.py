"""Pipes with set-in branches: a tapped line, a coil's header, or the line that gathers several units."""

import math
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.components.refrigeration.lines import LINE_STEEL, Line, size_line
from calc.record import Record
from calc.standards.materials import material
from calc.standards.pipes import PipeSize, pipe_for_flow, pipe_sizes
from calc.strength.en13445.parts import (
    Chamber,
    Wall,
    check_cylinder,
    check_flat_end,
    check_opening,
    choose_flat_end,
    cylinder_needs,
    reinforced_nozzle,
    stock_thicknesses,
)

END_STEEL = "P265GH"
_SMALLEST_BRANCH = 8


@dataclass(frozen=True)
class TappedPipe:
    size: PipeSize
    branch: PipeSize
    chamber: Chamber

    @property
    def wall(self) -> Wall:
        return _wall(self.size)


@dataclass(frozen=True)
class Manifold(TappedPipe):
    """With flat ends."""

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
        """Where the line is welded on."""
        return self.manifold.size if self.manifold else self.main.size


def _wall(size: PipeSize) -> Wall:
    return Wall(material(LINE_STEEL), "tube", size.diameter, size.wall)


def _weakened(chamber: Chamber, ligament: float) -> Chamber:
    return replace(chamber, pressure=chamber.pressure / ligament)


def _tapped(size: PipeSize, branch: Line, ligament: float = 1.0) -> TappedPipe | None:
    """None where the branch is too large to be set in."""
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
    pipe = _tapped(size, branch, ligament)
    if pipe is None:
        return None
    end = choose_flat_end(material(END_STEEL), pipe.wall, pipe.chamber)
    return Manifold(pipe.size, pipe.branch, pipe.chamber, end, ligament)


def design_tapping(main: Line, dn: int, key: str) -> TappedPipe:
    pipe = _tapped(main.size, size_line(0, 0, main.chamber, dn))
    if pipe is None:
        raise DesignError(
            f"DN {main.size.dn} is too small to take a branch DN {dn}.", key=key, remedy="Give a larger size."
        )
    return pipe


def design_header(nozzle: Line, tube_diameter: float, ligament: float) -> Manifold:
    """The smallest in which the holes for the tubes and, at a right angle, the nozzle stay clear of each other."""
    least_bore = 1.15 * math.hypot(nozzle.size.diameter, tube_diameter)
    trials = (_manifold(size, nozzle, ligament) for size in pipe_sizes() if size.bore >= least_bore)
    return next(header for header in trials if header and header.size.bore >= least_bore)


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


def check_branch(record: Record, name: str, pipe: TappedPipe) -> None:
    check_opening(record, f"{name}, branch", pipe.wall, _wall(pipe.branch), pipe.chamber)


def check_manifold(record: Record, name: str, manifold: Manifold) -> None:
    wall, chamber = manifold.wall, manifold.chamber
    label = name if manifold.ligament == 1 else f"{name}, P over the ligament efficiency {manifold.ligament:.2f}"
    check_cylinder(record, label, wall, _weakened(chamber, manifold.ligament))
    check_branch(record, name, manifold)
    check_flat_end(record, f"{name}, end", material(END_STEEL), manifold.end_thickness, wall, chamber)


def check_collector(record: Record, name: str, collector: Collector) -> None:
    if collector.manifold:
        check_manifold(record, name, collector.manifold)
