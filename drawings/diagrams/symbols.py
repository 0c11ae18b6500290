"""Graphical symbols after EN 1861 and ISO 10628-2, about their centre, with the flow along +x."""

import math
from dataclasses import dataclass

import shapely

from drawings.primitives.marks import Hatch, Mark, Pen, Stroke
from geometry.assembly.diagram import Symbol
from geometry.shapes.curves import Arc, Box, Chain, Curve, Point, polar

_CENTRE = (0.0, 0.0)


@dataclass(frozen=True)
class Glyph:
    lines: tuple[tuple[Point, ...], ...] = ()
    circles: tuple[Arc, ...] = ()
    solids: tuple[tuple[Point, ...], ...] = ()

    def placed(self, centre: Point, heading: float = 0, scale: float = 1) -> "Glyph":
        cos, sin = scale * math.cos(math.radians(heading)), scale * math.sin(math.radians(heading))

        def move(point: Point) -> Point:
            return centre[0] + point[0] * cos - point[1] * sin, centre[1] + point[0] * sin + point[1] * cos

        return Glyph(
            tuple(tuple(map(move, line)) for line in self.lines),
            tuple(Arc(move(circle.centre), circle.radius * scale) for circle in self.circles),
            tuple(tuple(map(move, solid)) for solid in self.solids),
        )

    @property
    def marks(self) -> list[Mark]:
        curves: list[Curve] = [*map(Chain, self.lines), *self.circles]
        filled = [Hatch((solid,), spacing=0, layer="VISIBLE") for solid in self.solids]
        return [*(Stroke(curve, Pen.VISIBLE) for curve in curves), *filled]

    @property
    def box(self) -> Box:
        return Box.joining(mark.box for mark in self.marks)

    @property
    def silhouette(self) -> shapely.Geometry:
        points = [point for line in (*self.lines, *(circle.points() for circle in self.circles)) for point in line]
        return shapely.MultiPoint(points).convex_hull


def _box(width: float, height: float, y: float = 0) -> tuple[Point, ...]:
    corners = Box(-width / 2, y - height / 2, width / 2, y + height / 2).corners
    return (*corners, corners[0])


def _capsule(length: float, diameter: float) -> tuple[Point, ...]:
    """A vessel along x, with dished ends."""
    radius = diameter / 2
    end = [(length / 2 - radius / 2 + x / 2, y) for x, y in Arc(_CENTRE, radius, -90, 180).points()]
    return (*end, *((-x, -y) for x, y in end), end[0])


def _disc(radius: float, centre: Point = _CENTRE) -> tuple[Point, ...]:
    return tuple(Arc(centre, radius).points(0.02)[:-1])


def _chord(radius: float, start: float, end: float) -> tuple[Point, ...]:
    return polar(_CENTRE, radius, start), polar(_CENTRE, radius, end)


_VALVE = ((-4.0, -2.2), (4.0, 2.2), (4.0, -2.2), (-4.0, 2.2), (-4.0, -2.2))
_STEM = (_CENTRE, (0.0, 4.0))
_TUBE = (Arc(_CENTRE, 1.5),)

GLYPHS: dict[Symbol, Glyph] = {
    Symbol.COMPRESSOR: Glyph((_chord(8, 135, 15), _chord(8, -135, -15)), (Arc(_CENTRE, 8),)),
    Symbol.PUMP: Glyph((((0, 5), (5, 0), (0, -5)),), (Arc(_CENTRE, 5),)),
    Symbol.FAN: Glyph(
        (_chord(6, 135, 15), _chord(6, -135, -15), ((-0.8, 2.4), (0.8, -2.4), (-0.8, -2.4), (0.8, 2.4), (-0.8, 2.4))),
        (Arc(_CENTRE, 6),),
    ),
    Symbol.SHELL_AND_TUBE: Glyph(
        (
            _capsule(64, 18),
            *(((x, -9), (x, 9)) for x in (-20, 22)),
            *(((-20, y), (22, y)) for y in (-4.5, 0, 4.5)),
            ((-32, 0), (-20, 0)),
        )
    ),
    Symbol.PLATE_EXCHANGER: Glyph(
        (_box(26, 14), ((-13, -7), (13, 7)), ((-13, 7), (13, -7)), *(((x, -7), (x, 7)) for x in (-5, 0, 5)))
    ),
    Symbol.FINNED_COIL: Glyph((_box(44, 12), ((-22, 0), (22, 0)), *(((x, -4), (x, 4)) for x in range(-16, 17, 4)))),
    Symbol.VESSEL: Glyph((_capsule(36, 14),)),
    Symbol.SEPARATOR: Glyph((((-6, 9), (6, 9), (6, -4), (0, -10), (-6, -4), (-6, 9)), ((0, 9), (0, -1)))),
    Symbol.STOP_VALVE: Glyph((_VALVE,)),
    Symbol.CHECK_VALVE: Glyph((_VALVE,), solids=(_disc(1, (-4, 2.2)),)),
    Symbol.SOLENOID_VALVE: Glyph((_VALVE, _STEM, _box(4, 3.5, 5.75), ((-2, 4), (2, 7.5)))),
    Symbol.EXPANSION_VALVE: Glyph((_VALVE, _STEM, (*Arc((0, 4), 2.6, 0, 180).points(), (2.6, 4)))),
    Symbol.RELIEF_VALVE: Glyph(
        (_VALVE, (_CENTRE, (0, 2.5), (1.5, 3.2), (-1.5, 4.4), (1.5, 5.6), (0, 6.3))),
        solids=((_CENTRE, (4, 2.2), (4, -2.2)),),
    ),
    Symbol.FILTER: Glyph((_box(10, 6), *(((0, y), (0, y + 1)) for y in (-2.5, -0.5, 1.5)))),
    Symbol.SIGHT_GLASS: Glyph((_box(8, 5),), (Arc(_CENTRE, 1.5),)),
    Symbol.INSTRUMENT: Glyph(circles=(Arc(_CENTRE, 5.5),)),
    Symbol.TUBE: Glyph(circles=_TUBE),
    Symbol.INLET_TUBE: Glyph(circles=_TUBE, solids=(_disc(1.5),)),
    Symbol.OUTLET_TUBE: Glyph((_chord(1.5, 45, 225), _chord(1.5, 135, 315)), _TUBE),
}
