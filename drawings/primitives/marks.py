"""Everything that can be on a sheet, in millimetres of paper. The DXF and the PDF are both written from these."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import Literal, NamedTuple

from drawings.primitives.lettering import NORMAL, width_of
from geometry.shapes.curves import Arc, Box, Chain, Curve, Line, Point, bearing, polar

ARROW_LENGTH = 3.0


class _Style(NamedTuple):
    layer: str
    weight: float
    dashes: tuple[float, ...] = ()  # dash, gap, dash, ...


class Pen(_Style, Enum):
    """Line types of ISO 128-2, line group 0.5."""

    VISIBLE = "VISIBLE", 0.5
    FINE = "VISIBLE", 0.25  # simplified repeats, threads, pictorial views
    HIDDEN = "HIDDEN", 0.25, (3, 0.75)
    CENTRE = "CENTER", 0.25, (6, 0.75, 0.25, 0.75)
    CUTTING = "CENTER", 0.5
    BEND = "BEND", 0.25, (6, 0.75, 0.25, 0.75, 0.25, 0.75)
    THIN = "DIM", 0.25
    THIN_DASHED = "DIM", 0.25, (3, 0.75)
    BORDER = "FRAME", 0.7
    BOX = "FRAME", 0.5
    RULE = "FRAME", 0.25


def _shift(point: Point, dx: float, dy: float) -> Point:
    return point[0] + dx, point[1] + dy


@dataclass(frozen=True, slots=True)
class Stroke:
    curve: Curve
    pen: Pen = Pen.THIN

    @property
    def box(self) -> Box:
        return self.curve.box

    def moved(self, dx: float, dy: float) -> Stroke:
        return Stroke(self.curve.moved(dx, dy), self.pen)


@dataclass(frozen=True, slots=True)
class Text:
    """One line; `at` is on its baseline."""

    text: str
    at: Point
    height: float = NORMAL
    align: Literal["left", "centre", "right"] = "left"
    rotation: float = 0
    squeeze: float = 1
    invisible: bool = False  # an attribute that is there for programs to read

    @property
    def width(self) -> float:
        return width_of(self.text, self.height) * self.squeeze

    @property
    def corners(self) -> tuple[Point, ...]:
        width = self.width
        start = polar(self.at, -width * {"left": 0, "centre": 0.5, "right": 1}[self.align], self.rotation)
        end, up = polar(start, width, self.rotation), self.rotation + 90
        low, high = -0.2 * self.height, 1.05 * self.height
        return polar(start, low, up), polar(end, low, up), polar(end, high, up), polar(start, high, up)

    @property
    def box(self) -> Box:
        return Box.around(self.corners)

    def within(self, width: float) -> Text:
        """Narrowed, if it must be, to fit."""
        return replace(self, squeeze=self.squeeze * width / self.width) if self.width > width else self

    def moved(self, dx: float, dy: float) -> Text:
        at = _shift(self.at, dx, dy)
        return Text(self.text, at, self.height, self.align, self.rotation, self.squeeze, self.invisible)


@dataclass(frozen=True, slots=True)
class Hatch:
    """The area inside an odd number of the loops. A spacing of zero fills it solid."""

    loops: tuple[tuple[Point, ...], ...]
    angle: float = 45
    spacing: float = 2
    layer: str = "HATCH"

    @property
    def box(self) -> Box:
        return Box.around(point for loop in self.loops for point in loop)

    def moved(self, dx: float, dy: float) -> Hatch:
        return replace(self, loops=tuple(tuple(_shift(point, dx, dy) for point in loop) for loop in self.loops))


Simple = Stroke | Text | Hatch


@dataclass(frozen=True, slots=True)
class Dimension:
    """`points` by kind:

    linear: both ends, and a point of the dimension line, which runs at `angle`
    diameter, radius: centre, and the point that the arrow touches
    angular: vertex, a point on each leg (anticlockwise), and a point of the arc
    """

    kind: Literal["linear", "diameter", "radius", "angular"]
    points: tuple[Point, ...]
    value: float  # on the part
    template: str  # the text, with <> where the value stands
    label: Text
    lines: tuple[Stroke | Hatch, ...]
    angle: float = 0

    @property
    def marks(self) -> tuple[Simple, ...]:
        return (*self.lines, self.label)

    @property
    def box(self) -> Box:
        return Box.joining(mark.box for mark in self.marks)

    def moved(self, dx: float, dy: float) -> Dimension:
        points = tuple(_shift(point, dx, dy) for point in self.points)
        lines = tuple(line.moved(dx, dy) for line in self.lines)
        return replace(self, points=points, label=self.label.moved(dx, dy), lines=lines)


@dataclass(frozen=True, slots=True)
class Insert:
    """A DXF block with attributes. `fixed` and `attributes` are about `at`; one name means one `fixed`."""

    name: str
    at: Point
    fixed: tuple[Simple, ...]
    attributes: dict[str, Text]

    @property
    def marks(self) -> tuple[Simple, ...]:
        shown = (text for text in self.attributes.values() if text.text and not text.invisible)
        return tuple(mark.moved(*self.at) for mark in (*self.fixed, *shown))

    @property
    def box(self) -> Box:
        return Box.joining(mark.box for mark in self.marks)

    def moved(self, dx: float, dy: float) -> Insert:
        return replace(self, at=_shift(self.at, dx, dy))


Mark = Simple | Dimension | Insert


def flattened(marks: Iterable[Mark]) -> Iterator[Simple]:
    for mark in marks:
        yield from mark.marks if isinstance(mark, Dimension | Insert) else (mark,)


@dataclass(frozen=True)
class Figure:
    """Marks that move as one. `pieces` are the boxes that it really takes up, where it has an empty corner."""

    marks: tuple[Mark, ...]
    pieces: tuple[Box, ...] = ()
    scale: float | None = None  # of a view
    name: str = ""  # by which another sheet can refer to a view: "A-A", "B"
    part_of: str = ""  # the title of a long table, whose parts take the same room and so can change places

    @cached_property
    def box(self) -> Box:
        return Box.joining(self.pieces or (mark.box for mark in self.marks))

    @property
    def footprint(self) -> tuple[Box, ...]:
        return self.pieces or (self.box,)

    def moved(self, dx: float, dy: float) -> Figure:
        pieces = tuple(Box(b.left + dx, b.bottom + dy, b.right + dx, b.top + dy) for b in self.footprint)
        return Figure(tuple(mark.moved(dx, dy) for mark in self.marks), pieces)

    @classmethod
    def joined(cls, figures: Iterable[Figure]) -> Figure:
        parts = list(figures)
        return cls(tuple(m for f in parts for m in f.marks), tuple(b for f in parts for b in f.footprint))


def line(start: Point, end: Point, pen: Pen = Pen.THIN) -> Stroke:
    return Stroke(Line(start, end), pen)


def rectangle(box: Box, pen: Pen) -> Stroke:
    return Stroke(Chain((*box.corners, box.corners[0])), pen)


def arrowhead(tail: Point, tip: Point, length: float = ARROW_LENGTH) -> Hatch:
    back = bearing(tip, tail)
    return Hatch(((tip, polar(tip, length, back - 9), polar(tip, length, back + 9)),), spacing=0, layer="DIM")


def dot(centre: Point, radius: float = 0.55) -> Hatch:
    return Hatch((tuple(Arc(centre, radius).points(0.02)[:-1]),), spacing=0, layer="DIM")
