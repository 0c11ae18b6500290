"""Straight pipe, and shells and cones rolled from plate. The axis is z, from 0 to `length`."""

from __future__ import annotations

import math
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from itertools import compress
from typing import TYPE_CHECKING

from geometry.parts.part import Bevel, Blank, Part, sizes
from geometry.parts.row import Row
from geometry.shapes.curves import Point, polar
from geometry.shapes.note import Note, Words, figure
from geometry.shapes.outline import Outline, Vertex, bulge_of
from geometry.shapes.placement import at
from geometry.shapes.threads import MaybeTapped

if TYPE_CHECKING:
    from cadquery import Shape

_OPENING_POINTS = 72


@dataclass(frozen=True)
class Opening(Row, MaybeTapped):
    """A hole through one wall, or a row of them along the axis, drilled square to the axis.

    It faces `angle` degrees from +x towards +y. `offset` moves it sideways, towards greater angles,
    without turning it.
    """

    diameter: float
    z: float
    angle: float = 0
    count: int = 1
    pitch: float = 0
    _: KW_ONLY
    offset: float = 0
    tolerance: str = ""
    thread: str = ""
    note: Words = ""

    def drill(self, z: float, outside_radius: float) -> Shape:
        from geometry.kernel import solids as kernel

        foot = polar((0, 0), self.offset, self.angle + 90)
        return kernel.cylinder(self.diameter, (*foot, z), (*polar(foot, outside_radius + 1, self.angle), z))


@dataclass(frozen=True)
class SawCuts(Row):
    """A row of slots across the pipe, `depth` in from its outside on the side that faces `angle`."""

    width: float
    depth: float
    z: float  # middle of the first
    angle: float = 0
    count: int = 1
    pitch: float = 0

    def blades(self, radius: float) -> list[Shape]:
        from geometry.kernel import solids as kernel

        turned = at(x_axis=(*polar((0, 0), 1, self.angle), 0))
        size = (self.depth + 1, 2 * radius + 2, self.width)
        corners = ((radius - self.depth, -radius - 1, z - self.width / 2) for z in self.stations)
        return [kernel.placed(kernel.block(corner, size), turned) for corner in corners]


@dataclass(frozen=True, kw_only=True)
class Pipe(Part):
    diameter: float
    wall: float
    length: float
    openings: tuple[Opening, ...] = ()
    saw_cuts: tuple[SawCuts, ...] = ()
    saddle: float = 0  # diameter of a pipe along x that this one stands on, with its crown at z = 0
    start_bevel: Bevel | None = None
    end_bevel: Bevel | None = None

    @property
    def bore(self) -> float:
        return self.diameter - 2 * self.wall

    @property
    def horn(self) -> float:
        """How far a saddled end reaches below z = 0."""
        if not self.saddle:
            return 0
        if self.saddle <= self.diameter:
            raise ValueError(f"{self.code}: a saddle must be larger than the pipe that stands on it")
        return self.saddle / 2 - math.sqrt(self.saddle**2 - self.diameter**2) / 2

    @property
    def cut_length(self) -> float:
        return self.length + self.horn

    def _stock(self) -> Words:
        return Note(
            "Tube {size}", {"size": f"⌀{figure(self.diameter)} × {figure(self.wall)} × {sizes(self.cut_length)}"}
        )

    def _solid(self) -> Shape:
        from geometry.kernel import solids as kernel

        tube, tools = _opened(self._undrilled(), self, self.bore / 2, self._seam(), 360)
        tools += [blade for cuts in self.saw_cuts for blade in cuts.blades(self.diameter / 2)]
        return kernel.without(tube, tools)

    def _undrilled(self) -> Shape:
        from geometry.kernel import piercing
        from geometry.kernel import solids as kernel

        if self.bore > 0 and self.diameter < piercing.WIDEST * self.saddle:
            return piercing.saddled_tube(self.diameter, self.bore, self.length, self.saddle, self._seam())
        low = -self.horn - 1 if self.saddle else 0
        tube = kernel.revolved(Outline.rectangle(self.wall, self.length - low, self.bore / 2, low), 360, self._seam())
        ends = [(reach, 0, -self.saddle / 2) for reach in (-self.diameter, self.diameter)]
        return kernel.without(tube, [kernel.cylinder(self.saddle, *ends)]) if self.saddle else tube

    def _seam(self) -> float:
        return widest_gap(self.openings, self.diameter / 2)


def _opened(
    tube: Shape, part: Pipe | RolledShell, inside: float, seam: float, sweep: float
) -> tuple[Shape, list[Shape]]:
    """The cylinder with the openings that stand clear of all else, and drills for the others."""
    from geometry.kernel import piercing

    holes = [(opening, z) for opening in part.openings for z in opening.stations]
    drillings = [piercing.Drilling(o.diameter / 2, z, (o.angle - seam) % 360 + seam, o.offset) for o, z in holes]
    clear = piercing.stand_clear(drillings, inside, part.length, seam, seam + sweep)
    drills = [opening.drill(z, part.diameter / 2) for opening, z in compress(holes, ~clear)]
    return piercing.drilled(tube, list(compress(drillings, clear))), drills


def widest_gap(openings: tuple[Opening, ...], radius: float) -> float:
    """The angle that lies furthest from every opening."""
    angles = sorted({(o.angle + math.degrees(math.asin(o.offset / radius))) % 360 for o in openings})
    if not angles:
        return 0
    gaps = [(b - a, a) for a, b in zip(angles, [*angles[1:], angles[0] + 360], strict=True)]
    width, start = max(gaps)
    return (start + width / 2) % 360


@dataclass(frozen=True, kw_only=True)
class RolledShell(Part):
    """A cylinder, a cone (with `end_diameter`) or, with a `sweep` below 360°, a trough or a wear plate.

    Diameters are outside ones. The plate runs anticlockwise from `seam`; left out, the seam of a closed
    shell keeps clear of the openings.
    """

    diameter: float
    wall: float
    length: float
    end_diameter: float | None = None
    openings: tuple[Opening, ...] = ()
    sweep: float = 360
    seam: float | None = None
    bevel: Bevel | None = None  # on every edge

    @property
    def far_diameter(self) -> float:
        return self.diameter if self.end_diameter is None else self.end_diameter

    @property
    def is_cone(self) -> bool:
        return self.far_diameter != self.diameter

    @property
    def seam_angle(self) -> float:
        if self.seam is not None:
            return self.seam
        return round(widest_gap(self.openings, self.diameter / 2)) if self.sweep == 360 else 0

    @property
    def slant(self) -> float:
        return math.hypot(self.length, (self.far_diameter - self.diameter) / 2)

    @property
    def radial_wall(self) -> float:
        """The wall as it shows on an end face."""
        return self.wall * self.slant / self.length

    def mean_radius(self, z: float) -> float:
        return (self.diameter + (self.far_diameter - self.diameter) * z / self.length - self.radial_wall) / 2

    @property
    def _unrolling(self) -> float:
        """Angle in the development per angle round a cone."""
        return abs(self.far_diameter - self.diameter) / 2 / self.slant

    def developed(self, turn: float, z: float) -> Point:
        """Where the point `turn` degrees past the seam lies on the flat plate, seen from outside.

        A cylinder's plate starts at the origin. A cone's apex is the origin, with the plate above it.
        """
        if not self.is_cone:
            return math.radians(turn) * self.mean_radius(z), z
        hand = 1 if self.far_diameter < self.diameter else -1
        return polar(
            (0, 0), self.mean_radius(z) / self._unrolling, 90 + hand * (turn - self.sweep / 2) * self._unrolling
        )

    def turn_of(self, opening: Opening, z: float, sideways: float = 0) -> float:
        aside = math.degrees(math.asin((opening.offset + sideways) / self.mean_radius(z)))
        return (opening.angle - self.seam_angle) % 360 + aside

    def developed_opening(self, opening: Opening, z: float) -> Outline:
        rim = (polar((0, z), opening.drilled / 2, 360 * i / _OPENING_POINTS) for i in range(_OPENING_POINTS))
        return Outline.polygon([self.developed(self.turn_of(opening, h, side), h) for side, h in rim])

    @cached_property
    def blank(self) -> Blank:
        bulge = bulge_of(self.sweep * self._unrolling) * (1 if self.far_diameter < self.diameter else -1)
        corners = ((0, 0, bulge), (self.sweep, 0, 0), (self.sweep, self.length, -bulge), (0, self.length, 0))
        outline = Outline(tuple(Vertex(*self.developed(turn, z), b) for turn, z, b in corners))
        openings = tuple(self.developed_opening(opening, z) for opening in self.openings for z in opening.stations)
        return Blank(outline, openings, self.wall)

    def _solid(self) -> Shape:
        from geometry.kernel import solids as kernel

        near, far, wall = self.diameter / 2, self.far_diameter / 2, self.radial_wall
        profile = Outline.polygon([(near - wall, 0), (near, 0), (far, self.length), (far - wall, self.length)])
        shell = kernel.revolved(profile, self.sweep, self.seam_angle)
        if self.is_cone:
            return kernel.without(shell, [o.drill(z, max(near, far)) for o in self.openings for z in o.stations])
        return kernel.without(*_opened(shell, self, near - wall, self.seam_angle, self.sweep))
