"""Parts that are round about z: flanges, sockets, pins, dished ends."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from calc.strength.en13445.parts import DISHING_THINNING
from geometry.parts.part import Bevel, Part, sizes
from geometry.shapes.curves import Arc, Line, polar
from geometry.shapes.holes import Holes
from geometry.shapes.note import Note, Words, figure
from geometry.shapes.outline import Outline, Vertex, bulge_of

if TYPE_CHECKING:
    from cadquery import Shape


def flats_met(edges: Sequence[Line | Arc], hole: Arc, margin: float) -> list[int] | None:
    """The two edges of a profile that a hole along z passes, if it does nothing but run from one flat to another."""
    near, far = (math.hypot(*hole.centre) + side * (hole.radius + margin) for side in (-1, 1))
    met = [index for index, edge in enumerate(edges) if edge.box.left < far and near < edge.box.right]
    boxes = [edges[index].box for index in met]
    return met if len(met) == 2 and all(b.height < 1e-9 and b.left <= near and far <= b.right for b in boxes) else None


def _drilled(profile: Outline, patterns: tuple[Holes, ...]) -> Shape:
    from geometry.kernel import piercing
    from geometry.kernel import solids as kernel

    sinkings, drills = [], []
    for holes in patterns:
        for centre in holes.centres:
            if flats := flats_met(profile.edges, Arc(centre, holes.diameter / 2), margin=0.01):
                low, high = sorted(profile.edges[index].box.top for index in flats)
                sinkings.append(piercing.Sinking(Outline.disc(holes.diameter, *centre), low, high))
            else:
                ends = (*centre, profile.box.bottom - 1), (*centre, profile.box.top + 1)
                drills.append(kernel.cylinder(holes.diameter, *ends))
    return kernel.without(piercing.sunk(kernel.revolved(profile), sinkings), drills)


@dataclass(frozen=True, kw_only=True)
class Turned(Part):
    """`profile` is half the section, with x the radius and y the height. Holes run through, along z."""

    profile: Outline
    holes: tuple[Holes, ...] = ()
    threads: tuple[tuple[float, str], ...] = ()  # modelled diameter and the thread cut there: (21.5, "G 1/2")

    def _stock(self) -> Words:
        box = self.profile.box
        return Note("Round {size}", {"size": "⌀" + sizes(2 * box.right, box.height)})

    def _solid(self) -> Shape:
        return _drilled(self.profile, self.holes)


@dataclass(frozen=True, kw_only=True)
class DishedEnd(Part):
    """Torispherical: the rim lies in z = 0 and the crown above it. Both radii are inside ones."""

    diameter: float  # outside
    wall: float
    crown_radius: float
    knuckle_radius: float
    skirt: float
    holes: tuple[Holes, ...] = ()  # along z
    bevel: Bevel | None = None

    @property
    def least_wall(self) -> float:
        """After forming, as the calculation takes it."""
        return math.ceil(10 * self.wall * (1 - DISHING_THINNING) - 1e-9) / 10

    @property
    def knuckle_centre(self) -> tuple[float, float]:
        return self.diameter / 2 - self.wall - self.knuckle_radius, self.skirt

    @property
    def knuckle_sweep(self) -> float:
        return math.degrees(math.acos(self.knuckle_centre[0] / (self.crown_radius - self.knuckle_radius)))

    @property
    def crown_centre_z(self) -> float:
        return polar(self.knuckle_centre, self.knuckle_radius - self.crown_radius, self.knuckle_sweep)[1]

    @property
    def height(self) -> float:
        return self.crown_centre_z + self.crown_radius + self.wall

    def outside_z(self, radius: float) -> float:
        """Height of the crown's outer face at a distance from the axis."""
        return self.crown_centre_z + math.sqrt((self.crown_radius + self.wall) ** 2 - radius**2)

    @cached_property
    def profile(self) -> Outline:
        outside, inside = self.diameter / 2, self.diameter / 2 - self.wall
        knuckle, crown = bulge_of(self.knuckle_sweep), bulge_of(90 - self.knuckle_sweep)
        return Outline.through(
            [
                Vertex(inside, 0),
                Vertex(outside, 0),
                Vertex(outside, self.skirt, knuckle),
                Vertex(*polar(self.knuckle_centre, self.knuckle_radius + self.wall, self.knuckle_sweep), crown),
                Vertex(0, self.height),
                Vertex(0, self.height - self.wall, -crown),
                Vertex(*polar(self.knuckle_centre, self.knuckle_radius, self.knuckle_sweep), -knuckle),
                Vertex(inside, self.skirt),
            ]
        )

    def _stock(self) -> Words:
        return Note("Dished end {size}", {"size": f"⌀{figure(self.diameter)} × {figure(self.wall)}"})

    def _solid(self) -> Shape:
        return _drilled(self.profile, self.holes)
