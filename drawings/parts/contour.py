"""What must be stated to mark out a contour: corners and centres to locate, and radii to name."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from geometry.shapes.curves import Arc, Box, Line, Point, bearing, polar
from geometry.shapes.outline import Outline

_TANGENT = 0.05  # degrees


def _heading(edge: Line | Arc, at_end: bool) -> float:
    if isinstance(edge, Line):
        return bearing(edge.start, edge.end)
    return edge.start_angle + (edge.sweep if at_end else 0) + math.copysign(90, edge.sweep)


def runs_on(first: Line | Arc, second: Line | Arc) -> bool:
    return abs((_heading(second, False) - _heading(first, True) + 180) % 360 - 180) < _TANGENT


def _constant_axis(edge: Line | Arc) -> int | None:
    """0 for an upright line, 1 for a level one."""
    return next((a for a in (0, 1) if isinstance(edge, Line) and abs(edge.start[a] - edge.end[a]) < 1e-4), None)


@dataclass
class Marking:
    located: tuple[list[Point], list[Point]] = field(default_factory=lambda: ([], []))  # in x, in y
    crosses: list[Point] = field(default_factory=list)  # located points that lie on no edge
    radii: dict[float, list[Arc]] = field(default_factory=lambda: defaultdict(list))
    lines: list[Line] = field(default_factory=list)  # located lines that are drawn

    def locate_line(self, line: Line, axis: int) -> None:
        self.lines.append(line)
        self.located[axis].extend((line.start, line.end))

    def ties(self) -> Iterator[Line]:
        """Lines that join the features which share one dimension, where no edge shows that they do."""
        for axis in (0, 1):
            drawn = [line.box.grown(0.05) for line in self.lines if _constant_axis(line) == axis]
            ordered = sorted(set(self.located[axis]), key=lambda point: (round(point[axis], 2), point[1 - axis]))
            for tie in (Line(a, b) for a, b in pairwise(ordered) if abs(a[axis] - b[axis]) < 0.01):
                on_lines = [any(box.overlaps(Box(*end, *end)) for box in drawn) for end in (tie.start, tie.end)]
                if tie.length > 0.1 and not all(on_lines):
                    yield tie

    def locate(self, point: Point, axes: tuple[int, ...] = (0, 1)) -> None:
        for axis in axes:
            self.located[axis].append(point)

    def locate_off_edge(self, point: Point, axes: tuple[int, ...] = (0, 1)) -> None:
        if axes:
            self.crosses.append(point)
            self.locate(point, axes)

    def add(self, outline: Outline) -> None:
        edges = outline.edges
        near = outline.box.grown(0.6 * max(outline.box.width, outline.box.height))
        for before, edge, after in zip((edges[-1], *edges), edges, (*edges[1:], edges[0]), strict=False):
            if isinstance(edge, Line):
                self._line(before, edge, after)
                continue
            self.radii[round(edge.radius, 2)].append(edge)
            if _is_fillet(before, edge, after):
                corner = polar(
                    edge.start, edge.radius * math.tan(math.radians(abs(edge.sweep)) / 2), _heading(edge, False)
                )
                self.locate_off_edge(corner, tuple(a for a in (0, 1) if a not in map(_constant_axis, (before, after))))
            elif near.left <= edge.centre[0] <= near.right and near.bottom <= edge.centre[1] <= near.top:
                self.locate_off_edge(edge.centre)
            else:
                self.locate(edge.start)
                self.locate(edge.end)

    def _line(self, before: Line | Arc, edge: Line, after: Line | Arc) -> None:
        axis = _constant_axis(edge)
        if axis is not None:
            self.locate_line(edge, axis)
            return
        for end, first, second in ((edge.start, before, edge), (edge.end, edge, after)):
            if not runs_on(first, second):
                self.locate(end)


def _is_fillet(before: Line | Arc, arc: Arc, after: Line | Arc) -> bool:
    between_lines = isinstance(before, Line) and isinstance(after, Line)
    return between_lines and abs(arc.sweep) < 100 and runs_on(before, arc) and runs_on(arc, after)


def extreme_points(outline: Outline, axis: int, high: bool = False) -> list[Point]:
    """Where the contour touches one side of its box."""
    limit = outline.box[axis + 2 * high]
    points = [point for edge in outline.edges for point in (edge.start, edge.end)]
    turning = 90 * axis + (0 if high else 180)
    points += [polar(e.centre, e.radius, turning) for e in outline.edges if isinstance(e, Arc) and e.covers(turning)]
    return [point for point in points if abs(point[axis] - limit) < 1e-4]
