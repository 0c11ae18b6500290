"""Lines and arcs in a plane. Angles are degrees, anticlockwise from +x."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(math.radians(angle)), centre[1] + radius * math.sin(math.radians(angle))


def bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> Box:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def joining(cls, boxes: Iterable[Box]) -> Box:
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)

    def grown(self, margin: float) -> Box:
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def overlaps(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )


@dataclass(frozen=True, slots=True)
class Line:
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def middle(self) -> Point:
        return between(self.start, self.end)

    @property
    def box(self) -> Box:
        return Box.around((self.start, self.end))

    def points(self, sag: float = 0.05) -> list[Point]:
        return [self.start, self.end]

    def moved(self, dx: float, dy: float, scale: float = 1) -> Line:
        """Scaled about the origin, then shifted."""
        (x1, y1), (x2, y2) = self.start, self.end
        return Line((x1 * scale + dx, y1 * scale + dy), (x2 * scale + dx, y2 * scale + dy))


@dataclass(frozen=True, slots=True)
class Arc:
    """A whole circle unless told otherwise; a negative sweep runs clockwise."""

    centre: Point
    radius: float
    start_angle: float = 0
    sweep: float = 360

    def at(self, share: float) -> Point:
        return polar(self.centre, self.radius, self.start_angle + share * self.sweep)

    @property
    def start(self) -> Point:
        return self.at(0)

    @property
    def middle(self) -> Point:
        return self.at(0.5)

    @property
    def end(self) -> Point:
        return self.at(1)

    @property
    def is_circle(self) -> bool:
        return abs(self.sweep) > 360 - 1e-6

    @property
    def length(self) -> float:
        return self.radius * math.radians(abs(self.sweep))

    def covers(self, angle: float) -> bool:
        turned = (angle - self.start_angle) * math.copysign(1, self.sweep)
        return (turned + 1e-6) % 360 <= abs(self.sweep) + 2e-6

    @property
    def box(self) -> Box:
        if self.is_circle:
            return Box(*self.centre, *self.centre).grown(self.radius)
        extremes = [polar(self.centre, self.radius, angle) for angle in (0, 90, 180, 270) if self.covers(angle)]
        return Box.around([self.start, self.end, *extremes])

    def points(self, sag: float = 0.05) -> list[Point]:
        """A chain of chords that stays within `sag` of the arc."""
        step = 2 * math.degrees(math.acos(max(1 - sag / self.radius, 0.7)))
        count = max(2, math.ceil(abs(self.sweep) / step))
        return [self.at(index / count) for index in range(count + 1)]

    def moved(self, dx: float, dy: float, scale: float = 1) -> Arc:
        x, y = self.centre
        return Arc((x * scale + dx, y * scale + dy), self.radius * scale, self.start_angle, self.sweep)


@dataclass(frozen=True, slots=True)
class Chain:
    """Any other curve, as short chords."""

    vertices: tuple[Point, ...]

    @property
    def box(self) -> Box:
        return Box.around(self.vertices)

    def points(self, sag: float = 0.05) -> list[Point]:
        return list(self.vertices)

    def moved(self, dx: float, dy: float, scale: float = 1) -> Chain:
        return Chain(tuple((x * scale + dx, y * scale + dy) for x, y in self.vertices))


Curve = Line | Arc | Chain
