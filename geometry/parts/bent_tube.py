"""Tube or rod bent to one radius, in one plane or several."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from geometry.parts.part import Part, sizes
from geometry.shapes.note import Note, Words, figure
from geometry.shapes.placement import Vector, as_vector, unit

if TYPE_CHECKING:
    from cadquery import Shape

_NO_LENGTH = 1e-4


@dataclass(frozen=True)
class TubeBend:
    """One stroke of the bender: feed, turn the tube about its axis, bend. Angles in degrees."""

    feed: float
    rotation: float  # right-handed about the direction of travel, from the plane of the bend before
    angle: float
    start: Vector
    middle: Vector
    end: Vector
    centre: Vector
    normal: Vector


@dataclass(frozen=True, kw_only=True)
class BentTube(Part):
    """`path` holds both ends and the corners where the straight centre lines meet.

    A return bend is two square corners, twice the radius apart. A wall of half the diameter makes a rod.
    """

    diameter: float
    wall: float
    path: tuple[Vector, ...]
    radius: float  # of the centre line

    @property
    def bore(self) -> float:
        return self.diameter - 2 * self.wall

    @cached_property
    def bends(self) -> tuple[TubeBend, ...]:
        points = np.array(self.path, dtype=float)
        bends: list[TubeBend] = []
        reached = points[0]
        for before, corner, after in zip(points, points[1:], points[2:], strict=False):
            arriving, leaving = unit(corner - before), unit(after - corner)
            angle = math.acos(np.clip(arriving @ leaving, -1, 1))
            if angle < 1e-6:
                continue
            normal = unit(np.cross(arriving, leaving))
            tangent = self.radius * math.tan(angle / 2)
            start, end = corner - tangent * arriving, corner + tangent * leaving
            feed = self._straight(float((start - reached) @ arriving))
            centre = start + self.radius * np.cross(normal, arriving)
            last = np.array(bends[-1].normal) if bends else normal
            rotation = math.degrees(math.atan2(np.cross(last, normal) @ arriving, last @ normal))
            if bends and not feed and abs(rotation) < 1e-6:
                joined = bends.pop()
                feed, rotation, start = joined.feed, joined.rotation, np.array(joined.start)
                angle += math.radians(joined.angle)
            spoke = start - centre
            middle = centre + spoke * math.cos(angle / 2) + np.cross(normal, spoke) * math.sin(angle / 2)
            bends.append(
                TubeBend(feed, rotation, math.degrees(angle), *map(as_vector, (start, middle, end, centre, normal)))
            )
            reached = end
        return tuple(bends)

    def _straight(self, length: float) -> float:
        if length < -_NO_LENGTH:
            raise ValueError(f"{self.code}: corners lie too close for bend radius {self.radius:g}")
        return length if length > _NO_LENGTH else 0

    @property
    def last_straight(self) -> float:
        reached = self.bends[-1].end if self.bends else self.path[0]
        heading = unit(np.subtract(self.path[-1], self.path[-2]))
        return self._straight(float(np.subtract(self.path[-1], reached) @ heading))

    @property
    def cut_length(self) -> float:
        """Along the centre line."""
        return sum(bend.feed + self.radius * math.radians(bend.angle) for bend in self.bends) + self.last_straight

    @cached_property
    def volume(self) -> float:
        return math.pi / 4 * (self.diameter**2 - self.bore**2) * self.cut_length

    def _stock(self) -> Words:
        if self.bore <= 0:
            return Note("Round {size}", {"size": f"⌀{sizes(self.diameter, self.cut_length)}"})
        return Note(
            "Tube {size}", {"size": f"⌀{figure(self.diameter)} × {figure(self.wall)} × {sizes(self.cut_length)}"}
        )

    def _solid(self) -> Shape:
        from geometry.kernel import solids as kernel

        stops = [self.path[0], *(point for bend in self.bends for point in (bend.start, bend.end)), self.path[-1]]
        pieces: list[tuple[Vector, ...]] = []
        for index, (start, end) in enumerate(pairwise(stops)):
            if index % 2:
                pieces.append((start, self.bends[index // 2].middle, end))
            elif math.dist(start, end) > _NO_LENGTH:
                pieces.append((start, end))
        return kernel.swept_ring(self.diameter, self.bore, as_vector(np.subtract(self.path[1], self.path[0])), pieces)
