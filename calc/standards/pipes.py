"""Steel pipe sizes to EN 10220, in metres."""

import math
from dataclasses import dataclass, replace
from functools import cache

from calc.base.errors import DesignError
from calc.base.units import mm
from calc.standards.catalogue import standard_table


@dataclass(frozen=True)
class PipeSize:
    dn: int
    diameter: float  # outside
    wall: float

    @property
    def bore(self) -> float:
        return self.diameter - 2 * self.wall

    @property
    def flow_area(self) -> float:
        return math.pi / 4 * self.bore**2

    @property
    def label(self) -> str:
        return f"{mm(self.diameter):g} × {mm(self.wall):g}"

    def with_wall(self, wall: float) -> "PipeSize":
        return replace(self, wall=wall)


@cache
def pipe_sizes() -> tuple[PipeSize, ...]:
    """They ascend, and each has the wall usually stocked."""
    sizes = standard_table("pipes")["sizes"]
    return tuple(PipeSize(dn, size["diameter"] / 1000, size["wall"] / 1000) for dn, size in sizes.items())


def pipe_walls(least: float = 0.0) -> tuple[float, ...]:
    """The standard walls from `least` upward."""
    return tuple(wall / 1000 for wall in standard_table("pipes")["walls"] if wall >= mm(least))


def pipe(dn: int, key: str = "") -> PipeSize:
    for size in pipe_sizes():
        if size.dn == dn:
            return size
    known = ", ".join(str(size.dn) for size in pipe_sizes())
    raise DesignError(f"DN {dn} is not a standard size.", key=key, remedy=f"Choose one of {known}.")


def pipe_for_flow(volume_flow: float, velocity: float, *, least_dn: int = 15, key: str = "") -> PipeSize:
    """The smallest pipe that carries the flow at no more than `velocity`."""
    for size in pipe_sizes():
        if size.dn >= least_dn and volume_flow <= velocity * size.flow_area:
            return size
    raise DesignError(
        f"{volume_flow * 3600:.0f} m³/h needs a pipe larger than DN {pipe_sizes()[-1].dn}.",
        key=key,
        remedy="Split the flow between several units.",
    )


def elbow_radius(dn: int) -> float:
    """This is the centre line of a long-radius welding elbow, DN 15 to 800."""
    return float(standard_table("pipes")["elbows"][dn]) / 1000
