"""Angles between two legs from a vertex."""

import math
from dataclasses import dataclass

from drawings.primitives.lettering import NORMAL, width_of
from drawings.primitives.marks import ARROW_LENGTH, Dimension, Hatch, Stroke, Text, arrowhead, line
from drawings.views.dimensioning.linear import first_clear
from drawings.views.dimensioning.room import Room
from geometry.shapes.curves import Arc, Point, polar


@dataclass(frozen=True)
class Corner:
    """From `start` anticlockwise through `sweep`. The legs are already drawn out to `reach`."""

    vertex: Point
    start: float
    sweep: float
    reach: float
    text: str


def place_angle(room: Room, corner: Corner) -> None:
    radii = (corner.reach + further for further in range(7, 80, 4))
    room.add(first_clear(room, (_draw(corner, r, share) for r in radii for share in (0.5, 0.3, 0.7, 2, -1))))


def _draw(corner: Corner, radius: float, share: float) -> Dimension:
    """`share` is how far round the arc the text stands; beyond 0 to 1 it stands outside the legs."""
    vertex, first, last = corner.vertex, corner.start, corner.start + corner.sweep
    arrow = math.degrees(ARROW_LENGTH / radius)
    half = math.degrees(width_of(corner.text, NORMAL) / 2 / radius)
    if 0 <= share <= 1 and 2 * half < corner.sweep:
        middle = first + share * corner.sweep
    else:
        middle = last + arrow + half if share >= 0.5 else first - arrow - half
    tail = 0 if corner.sweep > 2.3 * arrow else 1.5 * arrow
    low, high = min(first - tail, middle - half), max(last + tail, middle + half)
    lines: list[Stroke | Hatch] = [Stroke(Arc(vertex, radius, low, high - low))]
    for leg, inward in ((first, arrow), (last, -arrow)):
        lines.append(arrowhead(polar(vertex, radius, leg + (-inward if tail else inward)), polar(vertex, radius, leg)))
        lines.append(line(polar(vertex, corner.reach, leg), polar(vertex, radius + 1.5, leg)))
    upright = 0 < middle % 360 <= 180
    baseline = polar(vertex, radius + (1 if upright else 1 + NORMAL), middle)
    label = Text(corner.text, baseline, align="centre", rotation=(middle + (-90 if upright else 90)) % 360)
    legs = (polar(vertex, max(corner.reach, 1), leg) for leg in (first, last))
    points = (vertex, *legs, polar(vertex, radius, first + corner.sweep / 2))
    return Dimension("angular", points, corner.sweep, corner.text, label, tuple(lines))
