"""Linear dimensions: stacked outside a view, the short ones nearest."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from drawings.primitives.lettering import NORMAL, width_of
from drawings.primitives.marks import ARROW_LENGTH, Dimension, Hatch, Stroke, Text, arrowhead, dot, line
from drawings.views.dimensioning.room import Room
from geometry.shapes.curves import Arc, Chain, Point, bearing, polar

Side = Literal["top", "bottom", "left", "right"]
SIDES: tuple[tuple[Side, Side], ...] = (("bottom", "top"), ("left", "right"))  # of dimensions along x, and along y

FIRST_TIER, TIER_PITCH = 10.0, 7.5
_OVERSHOOT, _TEXT_LIFT = 1.5, 1.0
_RUNNING_PITCH = 5.2


@dataclass(frozen=True)
class Span:
    """A length to be stated, with its ends in paper millimetres."""

    start: Point
    end: Point
    value: float
    template: str
    text: str


Aligned = tuple[Span, Point]  # with the direction in which it stands off


@dataclass(frozen=True)
class _Axes:
    """Along the dimension line and across it. Text stands on the side of greater `across`."""

    angle: float

    def split(self, point: Point) -> tuple[float, float]:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return point[0] * cos + point[1] * sin, point[1] * cos - point[0] * sin

    def point(self, along: float, across: float) -> Point:
        return polar(polar((0, 0), along, self.angle), across, self.angle + 90)

    def ends(self, span: Span) -> tuple[float, float]:
        low, high = sorted((self.split(span.start)[0], self.split(span.end)[0]))
        return low, high


def _text_places(low: float, high: float, width: float) -> Iterator[float]:
    """Centres for the text, best first: between the ends, then beyond them."""
    spare = (high - low - width) / 2 - 0.6
    if spare >= 0:
        yield from ((low + high) / 2 + spare * share for share in (0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1))
    for further in range(0, 60, 3):
        reach = ARROW_LENGTH + 1 + further + width / 2
        yield from (high + reach, low - reach)


def _draw(span: Span, axes: _Axes, level: float, centre: float) -> Dimension:
    low, high = axes.ends(span)
    half = width_of(span.text, NORMAL) / 2
    tail = 0 if high - low > 2 * ARROW_LENGTH + 1 else ARROW_LENGTH + 1.5
    first, last = min(low - tail, centre - half), max(high + tail, centre + half)
    lines: list[Stroke | Hatch] = [line(axes.point(first, level), axes.point(last, level))]
    for tip, inward in ((low, 1), (high, -1)):
        lines.append(arrowhead(axes.point(tip + (-inward if tail else inward), level), axes.point(tip, level)))
    for end in (span.start, span.end):
        along, across = axes.split(end)
        lines.append(line(end, axes.point(along, level + math.copysign(_OVERSHOOT, level - across))))
    label = Text(span.text, axes.point(centre, level + _TEXT_LIFT), align="centre", rotation=axes.angle)
    points = (span.start, span.end, axes.point(axes.split(span.end)[0], level))
    return Dimension("linear", points, span.value, span.template, label, tuple(lines), axes.angle)


def stack(
    room: Room,
    side: Side,
    spans: Sequence[Span],
    datum: Point | None,
    running: Sequence[Span],
    aligned: Sequence[Aligned],
) -> None:
    """One side of the view. Running dimensions stand outermost, so that no line runs through their text.

    Those that are `aligned` are drawn later, but the text here keeps clear of where their lines must pass.
    """
    axes = _Axes(0 if side in ("top", "bottom") else 90)
    outward = 1 if side in ("top", "left") else -1
    edge = outward * max(outward * axes.split(corner)[1] for corner in room.body.corners)
    start, *_, stop = sorted(axes.split(corner)[0] for corner in room.body.corners)
    outside = [*running, *(span for span, away in aligned if _leaves_by(span, away, axes, outward, edge))]
    drawn: list[Dimension] = []
    waiting = sorted(spans, key=lambda span: axes.ends(span)[1] - axes.ends(span)[0])
    placed: list[tuple[int, Span, float, float]] = []
    for index, span in enumerate(waiting):
        low, high = axes.ends(span)
        passing = [
            axes.split(end)[0] for later in (*waiting[index + 1 :], *outside) for end in (later.start, later.end)
        ]
        inside = [
            tier for tier, other, *_ in placed if low < axes.ends(other)[1] - 0.01 and axes.ends(other)[0] + 0.01 < high
        ]
        tier = max(inside, default=-1) + 1
        half = width_of(span.text, NORMAL) / 2
        while True:
            lines = passing + [end for own, other, *_ in placed if own >= tier for end in axes.ends(other)]
            places = list(_text_places(low, high, 2 * half))
            level = edge + outward * (FIRST_TIER + tier * TIER_PITCH)
            clear = (c for c in places if all(abs(x - c) > half + 0.3 for x in lines))
            # Text that is pushed past the end of the view may meet that of the next side.
            within = (
                c
                for c in clear
                if start <= c - half and c + half <= stop or not room.clashes(_draw(span, axes, level, c))
            )
            centre = next(within, places[0])
            tail = -0.01 if high - low > 2 * ARROW_LENGTH + 1 else ARROW_LENGTH + 2
            first, last = min(low - tail, centre - half), max(high + tail, centre + half)
            blocked = [own for own, _, a, b in placed if own >= tier and a < last and first < b]
            if not blocked:
                break
            tier = max(blocked) + 1
        placed.append((tier, span, first, last))
        drawn.append(_draw(span, axes, level, centre))
    room.add(*drawn)
    if datum is not None:
        tiers = max((tier + 1 for tier, *_ in placed), default=0)
        _running(
            room,
            axes,
            edge + outward * (FIRST_TIER + tiers * TIER_PITCH - (0 if tiers else 3)),
            outward,
            datum,
            running,
        )


def _leaves_by(span: Span, away: Point, axes: _Axes, outward: int, edge: float) -> bool:
    first, second = (axes.split(end)[1] for end in (span.start, span.end))
    return abs(first - second) < 0.01 and abs(first - edge) < FIRST_TIER and outward * axes.split(away)[1] > 0


def spread(wanted: Sequence[float], pitch: float) -> list[float]:
    """Positions at least `pitch` apart and as near as can be to the rising ones wanted."""
    groups: list[tuple[float, int]] = []  # mean of (wanted - index × pitch), members
    for index, position in enumerate(wanted):
        mean, count = position - index * pitch, 1
        while groups and groups[-1][0] > mean:
            other, members = groups.pop()
            mean, count = (other * members + mean * count) / (members + count), members + count
        groups.append((mean, count))
    means = (mean for mean, count in groups for _ in range(count))
    return [mean + index * pitch for index, mean in enumerate(means)]


def _running(room: Room, axes: _Axes, level: float, outward: int, datum: Point, spans: Sequence[Span]) -> None:
    """Running dimensions (ISO 129-1): one line from an origin circle, each value at the end of its extension line."""
    ordered = sorted(spans, key=lambda span: axes.split(span.end)[0])
    stations = [axes.split(span.end)[0] for span in ordered]
    places = spread(stations, _RUNNING_PITCH)
    jog = outward * (1.5 + 0.4 * max(abs(a - b) for a, b in zip(stations, places, strict=True)))
    origin, rotation = axes.split(datum)[0], 90 - axes.angle
    reads_outward = (outward > 0) == (axes.angle == 0)
    for span, station, place in zip(ordered, stations, places, strict=True):
        foot = axes.point(station, level)
        bends = (
            axes.point(station, level + outward),
            axes.point(place, level + jog),
            axes.point(place, level + jog + outward),
        )
        extension = Stroke(Chain((span.end, *bends)))
        start = polar(axes.point(place, level + jog + 2 * outward), -NORMAL / 2, rotation + 90)
        label = Text(span.text, start, align="left" if reads_outward else "right", rotation=rotation)
        if not span.value:
            room.add(extension, Stroke(Arc(foot, 1)), label)
            continue
        before = min((s for s in stations if (s - station) * (origin - station) > 0), key=lambda s: abs(s - station))
        tail = axes.point(before, level)
        tip = arrowhead(tail, foot) if abs(before - station) > ARROW_LENGTH + 1 else dot(foot, 0.45)
        lines = (line(tail, foot), tip, extension)
        room.add(Dimension("linear", (datum, span.end, foot), span.value, span.template, label, lines, axes.angle))


def beside(room: Room, span: Span, away: Point) -> None:
    """A dimension parallel to its own ends, on the side that `away` points to, as near as it fits."""
    axes = _Axes((bearing(span.start, span.end) + 89.99) % 180 - 89.99)
    outward = math.copysign(1, axes.split(away)[1])
    places = list(_text_places(*axes.ends(span), width_of(span.text, NORMAL)))
    tries = (
        _draw(span, axes, axes.split(span.start)[1] + outward * distance, centre)
        for distance in range(9, 70, 5)
        for centre in places[:11]
    )
    room.add(first_clear(room, tries))


def first_clear(room: Room, tries: Iterator[Dimension]) -> Dimension:
    scored = []
    for dimension in tries:
        clashes = room.clashes(dimension)
        if not clashes:
            return dimension
        scored.append((clashes, dimension))
    return min(scored, key=lambda pair: pair[0])[1]
