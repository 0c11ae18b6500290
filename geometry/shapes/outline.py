"""Closed contours of lines and arcs: the edge of a plate, a cut-out, a turned profile."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from geometry.shapes.curves import Arc, Box, Line, Point, bearing, between, polar

_SAME_POINT = 1e-6


class Vertex(NamedTuple):
    x: float
    y: float
    bulge: float = 0  # of the edge that starts here: tan(sweep / 4), positive anticlockwise


def bulge_of(sweep: float) -> float:
    return math.tan(math.radians(sweep) / 4)


def _edge(vertex: Vertex, following: Vertex) -> Line | Arc:
    start, end = (vertex.x, vertex.y), (following.x, following.y)
    if not vertex.bulge:
        return Line(start, end)
    sweep = 4 * math.degrees(math.atan(vertex.bulge))
    radius = math.dist(start, end) / 2 / math.sin(math.radians(sweep) / 2)
    centre = polar(start, radius, bearing(start, end) + 90 - sweep / 2)
    return Arc(centre, abs(radius), bearing(centre, start), sweep)


@dataclass(frozen=True)
class Outline:
    vertices: tuple[Vertex, ...]

    @classmethod
    def polygon(cls, corners: Sequence[Point], radii: Mapping[int, float] | None = None) -> Outline:
        """`radii` rounds the corners at those indices."""
        vertices: list[Vertex] = []
        for index, corner in enumerate(corners):
            radius = (radii or {}).get(index, 0)
            if not radius:
                vertices.append(Vertex(*corner))
                continue
            arriving = bearing(corners[index - 1], corner)
            leaving = bearing(corner, corners[(index + 1) % len(corners)])
            turn = (leaving - arriving + 180) % 360 - 180
            tangent = radius * math.tan(math.radians(abs(turn)) / 2)
            vertices.append(Vertex(*polar(corner, -tangent, arriving), bulge_of(turn)))
            vertices.append(Vertex(*polar(corner, tangent, leaving)))
        return cls.through(vertices)

    @classmethod
    def through(cls, vertices: Sequence[Vertex]) -> Outline:
        """Drops edges of no length."""
        following = [*vertices[1:], vertices[0]]
        pairs = zip(vertices, following, strict=True)
        return cls(tuple(a for a, b in pairs if math.dist(a[:2], b[:2]) > _SAME_POINT))

    @classmethod
    def rectangle(cls, width: float, height: float, x: float = 0, y: float = 0, radius: float = 0) -> Outline:
        """(x, y) is the lower left corner."""
        return cls.polygon(Box(x, y, x + width, y + height).corners, dict.fromkeys(range(4), radius))

    @classmethod
    def disc(cls, diameter: float, x: float = 0, y: float = 0) -> Outline:
        return cls((Vertex(x + diameter / 2, y, 1), Vertex(x - diameter / 2, y, 1)))

    @classmethod
    def cut_disc(cls, diameter: float, cut_y: float) -> Outline:
        """The part of a disc about the origin that lies below `cut_y`: a segmental baffle."""
        half = math.sqrt(diameter**2 / 4 - cut_y**2)
        sweep = 180 + 2 * math.degrees(math.asin(2 * cut_y / diameter))
        return cls((Vertex(half, cut_y), Vertex(-half, cut_y, bulge_of(sweep))))

    @classmethod
    def slot(cls, start: Point, end: Point, width: float) -> Outline:
        """A long hole between the centres of its two ends."""
        side, radius = bearing(start, end) - 90, width / 2
        ends = ((start, radius, 0), (end, radius, 1), (end, -radius, 0), (start, -radius, 1))
        return cls(tuple(Vertex(*polar(centre, reach, side), bulge) for centre, reach, bulge in ends))

    @cached_property
    def edges(self) -> tuple[Line | Arc, ...]:
        """Arcs that continue each other are joined, so a disc has one edge."""
        edges: list[Line | Arc] = []
        for edge in map(_edge, self.vertices, [*self.vertices[1:], self.vertices[0]]):
            last = edges[-1] if edges else None
            if isinstance(edge, Arc) and isinstance(last, Arc) and math.dist(edge.centre, last.centre) < 1e-4:
                edges[-1] = Arc(last.centre, last.radius, last.start_angle, last.sweep + edge.sweep)
            else:
                edges.append(edge)
        return tuple(edges)

    @property
    def circle(self) -> Arc | None:
        first = self.edges[0]
        return first if isinstance(first, Arc) and first.is_circle else None

    @cached_property
    def box(self) -> Box:
        return Box.joining(edge.box for edge in self.edges)

    @cached_property
    def signed_area(self) -> float:
        """Positive when the contour runs anticlockwise."""
        area = 0.0
        for edge in self.edges:
            area += (edge.start[0] * edge.end[1] - edge.end[0] * edge.start[1]) / 2
            if isinstance(edge, Arc):
                sweep = math.radians(edge.sweep)
                area += edge.radius**2 * (sweep - math.sin(sweep)) / 2
        return area

    @property
    def area(self) -> float:
        return abs(self.signed_area)

    def points(self, sag: float = 0.05) -> list[Point]:
        return [point for edge in self.edges for point in edge.points(sag)[:-1]]

    def moved(self, dx: float, dy: float) -> Outline:
        return Outline(tuple(Vertex(x + dx, y + dy, bulge) for x, y, bulge in self.vertices))

    def mapped(self, origin: Point, x_axis: Point, y_axis: Point) -> Outline:
        """Laid into other axes, which may be a mirror image."""
        hand = x_axis[0] * y_axis[1] - x_axis[1] * y_axis[0]
        return Outline(
            tuple(
                Vertex(origin[0] + x * x_axis[0] + y * y_axis[0], origin[1] + x * x_axis[1] + y * y_axis[1], b * hand)
                for x, y, b in self.vertices
            )
        )

    def notched(self, holes: Iterable[Arc]) -> tuple[Outline, list[Arc]]:
        """Holes that straddle a straight edge become part of the contour; the others are returned."""
        whole = list(holes)
        vertices = []
        for vertex, edge in zip(
            self.vertices, map(_edge, self.vertices, [*self.vertices[1:], self.vertices[0]]), strict=True
        ):
            vertices.append(vertex)
            if isinstance(edge, Line):
                bites = [(hole, _bite(edge, hole, self.signed_area > 0)) for hole in whole]
                whole = [hole for hole, bite in bites if not bite]
                for bite in sorted((b for _, b in bites if b), key=lambda b: math.dist(b[0][:2], vertex[:2])):
                    vertices.extend(bite)
        return Outline(tuple(vertices)), whole


def _bite(edge: Line, hole: Arc, anticlockwise: bool) -> list[Vertex]:
    (x1, y1), (x2, y2), (x, y), length = edge.start, edge.end, hole.centre, edge.length
    hand = 1 if anticlockwise else -1
    inward = hand * ((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) / length
    if abs(inward) >= hole.radius:
        return []
    along = ((x2 - x1) * (x - x1) + (y2 - y1) * (y - y1)) / length
    half = math.sqrt(hole.radius**2 - inward**2)
    if not half < along < length - half:
        return []
    sweep = 180 + 2 * math.degrees(math.asin(inward / hole.radius))
    entry, leave = (between(edge.start, edge.end, (along + reach) / length) for reach in (-half, half))
    return [Vertex(*entry, bulge_of(-hand * sweep)), Vertex(*leave)]
