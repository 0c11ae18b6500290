"""One view. Draw and dimension in the part's millimetres; `figure()` then places everything on paper."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain

import shapely

from drawings.primitives.language import Language
from drawings.primitives.lettering import LARGE, SMALL
from drawings.primitives.marks import Figure, Hatch, Mark, Pen, Stroke, Text, arrowhead, line
from drawings.views.breaks import Breaks, break_line
from drawings.views.dimensioning import linear
from drawings.views.dimensioning.angular import Corner, place_angle
from drawings.views.dimensioning.leaders import Label, Leader, place_leader, text_label
from drawings.views.dimensioning.linear import SIDES, Side, Span
from drawings.views.dimensioning.room import Room
from geometry.shapes.curves import Arc, Box, Curve, Line, Point, between, polar

_CENTRE_LINE_OVERRUN = 2.5
_TOO_THIN_TO_HATCH = 0.9  # paper millimetres; ISO 128-3 has such sections drawn solid
_UNBROKEN = Breaks()


class View:
    """`scale` is paper over real size. Templates hold `<>` where the measured value goes."""

    def __init__(self, scale: float, language: Language, breaks: Breaks = _UNBROKEN) -> None:
        self.scale = scale
        self.language = language
        self.breaks = breaks
        self.marks: list[Mark] = []  # on paper; more may be put here directly
        self._spans: dict[Side, list[Span]] = defaultdict(list)
        self._running: dict[Side, tuple[Point, list[Span]]] = {}
        self._aligned: list[linear.Aligned] = []
        self._corners: list[Corner] = []
        self._planes: list[tuple[str, Point, Point]] = []
        self._captions: list[tuple[Line, str]] = []
        self._leaders: list[Leader] = []

    def paper(self, point: Point) -> Point:
        return point[0] * self.scale + self.breaks.shift(point[0], self.scale), point[1] * self.scale

    def draw(self, curves: Iterable[Curve], pen: Pen = Pen.VISIBLE) -> None:
        for curve in curves:
            for piece in self.breaks.pieces(curve):
                shift = self.breaks.shift(piece.box.centre[0], self.scale) if self.breaks.omitted else 0
                self.marks.append(Stroke(piece.moved(shift, 0, self.scale), pen))

    def hatch(self, area: shapely.Geometry, angle: float = 45) -> None:
        for polygon in self.breaks.clipped(area):
            if polygon.area > 0:
                thickness = 2 * polygon.area / polygon.length * self.scale
                loops = tuple(tuple(map(self.paper, ring.coords[:-1])) for ring in shapely.get_rings(polygon))
                spacing = 0 if thickness < _TOO_THIN_TO_HATCH else min(3, max(1, round(thickness / 2, 1)))
                self.marks.append(Hatch(loops, angle, spacing))

    def centre_line(self, start: Point, end: Point) -> None:
        """Runs a little past both points."""
        angle, overrun = (
            math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])),
            _CENTRE_LINE_OVERRUN / self.scale,
        )
        self.draw([Line(polar(start, -overrun, angle), polar(end, overrun, angle))], Pen.CENTRE)

    def centre_mark(self, centre: Point, radius: float = 0) -> None:
        reach = radius + min(_CENTRE_LINE_OVERRUN, max(1, radius * self.scale / 2)) / self.scale
        if not self.breaks.hides(centre[0]):
            self.draw(
                [Line(polar(centre, -reach, angle), polar(centre, reach, angle)) for angle in (0, 90)], Pen.CENTRE
            )

    def _span(self, start: Point, end: Point, value: float, template: str, decimals: int | None = None) -> Span:
        template = self.language.with_decimal_sign(template)
        text = template.replace("<>", self.language.figure(value, decimals))
        return Span(self.paper(start), self.paper(end), value, template, text)

    def dimension(
        self, start: Point, end: Point, side: Side, template: str = "<>", pitches: int = 1, decimals: int | None = None
    ) -> None:
        """Along x at the top or bottom, along y at the left or right. `pitches` reads `14 × 92 (= 1288)`."""
        axis = 0 if side in ("top", "bottom") else 1
        value = abs(end[axis] - start[axis])
        if pitches > 1:
            template = f"{pitches} × {self.language.figure(value / pitches, 2)} (= {template})"
        span = self._span(start, end, value, template, decimals)
        ends = sorted((span.start[axis], span.end[axis]))
        beside = SIDES[axis] if pitches > 1 else (side,)
        repeated = any(
            other.text == span.text and math.dist(sorted((other.start[axis], other.end[axis])), ends) < 1e-3
            for other in chain(*(self._spans[each] for each in beside))
        )
        if value > 0.004 and not repeated:
            self._spans[side].append(span)

    def running(self, datum: Point, points: Iterable[Point], side: Side) -> None:
        axis = 0 if side in ("top", "bottom") else 1
        spans = [self._span(datum, point, abs(point[axis] - datum[axis]), "<>") for point in (datum, *points)]
        self._running[side] = self.paper(datum), spans

    def aligned(self, start: Point, end: Point, away: Point, template: str = "<>") -> None:
        """Parallel to its ends, on the side that the direction `away` points to."""
        self._aligned.append((self._span(start, end, math.dist(start, end), template), away))

    def angle(self, vertex: Point, start: float, sweep: float, reach: float) -> None:
        text = f"{self.language.figure(sweep)}°"
        self._corners.append(Corner(self.paper(vertex), start, sweep, reach * self.scale, text))

    def _arcs(self, arcs: Iterable[Arc]) -> list[Arc]:
        shown = (arc for arc in arcs if not self.breaks.hides(arc.middle[0]))
        return [arc.moved(self.breaks.shift(arc.middle[0], self.scale), 0, self.scale) for arc in shown]

    def diameter(self, circles: Sequence[Arc], template: str = "<>", *more: str) -> None:
        """Of whichever of these equal circles is best placed; `<>` becomes `⌀14`."""
        value, template = 2 * circles[0].radius, self.language.with_decimal_sign(template)
        label = text_label(template.replace("<>", f"⌀{self.language.figure(value)}"), *more)
        self._leaders.append(Leader(self._arcs(circles), label, "arrow", "diameter", value, template))

    def radius(self, arcs: Sequence[Arc], template: str = "<>", *more: str) -> None:
        label = text_label(template.replace("<>", f"R{self.language.figure(arcs[0].radius)}"), *more)
        self._leaders.append(Leader(self._arcs(arcs), label, "arrow", "radius", arcs[0].radius, template))

    def leader(self, targets: Iterable[Point], label: Label, *, on_face: bool = False) -> None:
        """Ends in an arrow on an edge, or in a dot `on_face`."""
        points = [self.paper(point) for point in targets if not self.breaks.hides(point[0])]
        self._leaders.append(Leader(points, label, "dot" if on_face else "arrow"))

    def note(self, targets: Iterable[Point], first: str, *more: str, on_face: bool = False) -> None:
        self.leader(targets, text_label(first, *more), on_face=on_face)

    def write_along(self, level_or_upright: Line, text: str) -> None:
        """Text that stands on a line; where there is no room for it, a leader points at the line."""
        start, end = sorted((self.paper(level_or_upright.start), self.paper(level_or_upright.end)))
        self._captions.append((Line(start, end), text))

    def cutting_plane(self, letter: str, through: Point, looking: Point) -> None:
        """`looking` is (±1, 0) or (0, ±1). Both ends are marked, outside the dimensions."""
        self._planes.append((letter, self.paper(through), looking))

    def room(self) -> Room:
        """Lines and dimensions in their places; a caller may add more, such as balloons, before `figure`."""
        room = Room(self.marks)
        for stretch in self.breaks.omitted:
            room.add(*(break_line(x, *_height_at(room, x)) for x in (self.paper((end, 0))[0] for end in stretch)))
        # A dimension may start outside the part, as at the centre of a hollow arc.
        spans = chain(*self._spans.values(), *(spans for _, spans in self._running.values()))
        room.body = Box.around([*room.body.corners, *(end for span in spans for end in (span.start, span.end))])
        for side in chain(*SIDES):
            datum, running = self._running.get(side, (None, []))
            linear.stack(room, side, self._spans[side], datum, running, self._aligned)
        for span, away in self._aligned:
            linear.beside(room, span, away)
        for corner in self._corners:
            place_angle(room, corner)
        return room

    def mark_planes(self, room: Room) -> None:
        while self._planes:
            _mark_plane(room, *self._planes.pop(0))

    def place_leaders(self, room: Room) -> None:
        self.mark_planes(room)
        while self._captions:
            _write_along(room, *self._captions.pop(0))
        while self._leaders:
            place_leader(room, self._leaders.pop(0))

    def figure(self, title: str = "", room: Room | None = None) -> Figure:
        room = room or self.room()
        self.place_leaders(room)
        if title:
            room.add(Text(title, (room.body.centre[0], room.extent.top + 4), LARGE, "centre"))
        return Figure(tuple(room.marks), (room.extent,), self.scale)


def _write_along(room: Room, rule: Line, text: str) -> None:
    rotation = 90 * (rule.box.height > rule.box.width)
    spots = [between(rule.start, rule.end, share) for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)]
    tries = (Text(text, polar(spot, 0.9, rotation + 90), SMALL, "centre", rotation) for spot in spots)
    fitting = next((label for label in tries if label.width < rule.length and not room.clashes(label)), None)
    if fitting:
        room.add(fitting)
    else:
        place_leader(room, Leader(spots, text_label(text)))


def _height_at(room: Room, x: float) -> tuple[float, float]:
    strip = shapely.box(x - 0.01, room.body.bottom - 1, x + 0.01, room.body.top + 1)
    met = room.edges.geometries[room.edges.query(strip, predicate="intersects")]
    if not len(met):
        return room.body.bottom, room.body.top
    _, bottom, _, top = shapely.total_bounds(shapely.intersection(met, strip))
    return float(bottom), float(top)


def _mark_plane(room: Room, letter: str, through: Point, looking: Point) -> None:
    along = 1 if looking[0] else 0
    sight = math.degrees(math.atan2(looking[1], looking[0]))
    for sign, edge in ((-1, room.body[along]), (1, room.body[along + 2])):
        outward = 90 * along + (0 if sign > 0 else 180)
        rim = (through[0], edge) if along else (edge, through[1])
        for distance in range(3, 200, 2):
            near, tip = polar(rim, distance, outward), polar(rim, distance + 5, outward)
            tail = polar(tip, -8, sight)
            centre = polar(tail, -4, sight)
            marks: tuple[Mark, ...] = (
                line(near, polar(near, 7, outward), Pen.CUTTING),
                line(tail, polar(tip, -3, sight), Pen.CUTTING),
                arrowhead(tail, tip, 4.5),
                Text(letter, (centre[0], centre[1] - LARGE / 2), LARGE, "centre"),
            )
            if room.is_clear(Box.joining(mark.box for mark in marks[1:]).grown(1)) and not room.clashes(marks[0]):
                break
        room.add(*marks)
