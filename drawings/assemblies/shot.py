"""One view of an assembly, with the annotations that it has been given to carry."""

from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drawings.views.dimensioning.linear import Side
from drawings.views.projection.camera import Camera
from drawings.views.projection.projection import Projection
from drawings.views.projection.scene import Scene
from drawings.views.projection.spots import Spots, spots_of
from geometry.assembly.markup import Connection, Flow, Weld
from geometry.shapes.curves import Point
from geometry.shapes.note import Words
from geometry.shapes.placement import Vector

_WELD_SLACK = 4.0  # mm that a seam may lie below the faces round it


class Role(Enum):
    MAIN = auto()
    AUXILIARY = auto()  # from the rear, the right or below, along a lettered arrow
    SECTION = auto()
    DETAIL = auto()
    ISOMETRIC = auto()
    EXPLODED = auto()


class Callout(NamedTuple):
    """One leader. A screw with its washers and nut shares one, with a balloon for each."""

    items: tuple[int, ...]
    spots: Spots


class Measure(NamedTuple):
    start: Point
    end: Point
    side: Side
    template: str = "<>"
    pitches: int = 1
    decimals: int | None = None


class WeldMark(NamedTuple):
    number: int
    weld: Weld
    points: list[Point]


@dataclass(eq=False)
class Shot:
    """`scale` is the one planned for; the layout may draw it at another."""

    role: Role
    scene: Scene
    camera: Camera
    scale: float
    letter: str = ""
    title: Words = ""
    stand_in: "Shot | None" = None  # a section that takes this main view's place if it is left with nothing to carry
    trails: list[tuple[Vector, Vector]] = field(default_factory=list)  # the way that exploded items have come
    callouts: list[Callout] = field(default_factory=list)
    measures: list[Measure] = field(default_factory=list)
    centre_marks: list[Point] = field(default_factory=list)
    hidden_ends: list[tuple[Point, Side]] = field(default_factory=list)  # of dimensions, where no line is visible
    welds: list[WeldMark] = field(default_factory=list)
    connections: list[Connection] = field(default_factory=list)
    flows: list[Flow] = field(default_factory=list)
    derived: list["Shot"] = field(default_factory=list)  # the sections and details that are marked on it

    @cached_property
    def projection(self) -> Projection:
        return Projection(self.scene, self.camera, self.scale)

    @cached_property
    def spots(self) -> dict[str, Spots]:
        return spots_of(self.projection)

    @property
    def name(self) -> str:
        """Empty for a view that is not marked on another."""
        return f"{self.letter}-{self.letter}" if self.role is Role.SECTION else self.letter

    @property
    def is_pictorial(self) -> bool:
        return self.role in (Role.ISOMETRIC, Role.EXPLODED)

    @property
    def is_bare(self) -> bool:
        return not (self.callouts or self.welds or self.connections or self.measures or self.flows)

    @property
    def reluctance(self) -> float:
        return 0.42 if self.stand_in else 0

    @cached_property
    def cut_items(self) -> set[str]:
        return {self.projection.scene.owners[face.body] for face in self.projection.cut_faces}

    def shows(self, points: tuple[Vector, ...]) -> list[Vector]:
        seen = self.projection.sight.shows(np.array(points, float).reshape(-1, 3) @ self.camera.axes, _WELD_SLACK)
        return [point for point, visible in zip(points, seen, strict=True) if visible]

    def on_line(self, point: Point, reach: float = 0.15) -> bool:
        """`reach` is on paper."""
        return self.projection.distance_to_line(point) < 0.2 + reach / self.scale

    def in_plane(self, point: Vector) -> bool:
        return self.camera.cut is not None and abs(self.camera.depth(point) - self.camera.depth(self.camera.cut)) < 1

    def frames(self, point: Vector) -> bool:
        if not self.camera.window:
            return True
        centre, radius = self.camera.window
        return bool(np.hypot(*np.subtract(self.camera.flat(point), self.camera.flat(centre))) < radius)
