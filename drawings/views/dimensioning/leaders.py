"""Leaders: many places are tried for each, and the shortest that is clear of everything is taken."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import shapely

from drawings.primitives.lettering import LINE_PITCH, NORMAL, SMALL, width_of
from drawings.primitives.marks import Dimension, Figure, Hatch, Mark, Stroke, Text, arrowhead, dot, line
from drawings.views.dimensioning.room import Room
from geometry.shapes.curves import Arc, Point, bearing, polar

# What stands at the end of a leader, drawn about the elbow, running to the right (1) or to the left (-1).
Label = Callable[[int], Figure]

_ANGLES = [quadrant + angle for quadrant in (0, 90, 180, 270) for angle in (45, 60, 30, 75, 15)]
_LENGTHS = np.array([8, 13, 19, 26, 34, 44, 56, 70, 88, 110, 140, 180, 240, 320])
_MOST_TARGETS = 6
# Costs, in millimetres of leader that one would rather draw.
_CLASH, _ON_THE_PART, _CROSSING, _PER_MM_OF_GROWTH = 1e4, 90, 5, 0.7


@dataclass(frozen=True)
class Leader:
    """Points at one of `targets`. With `measures` it is a radius or diameter dimension of an arc."""

    targets: Sequence[Point | Arc]
    label: Label
    tip: Literal["arrow", "dot"] = "arrow"
    measures: Literal["", "radius", "diameter"] = ""
    value: float = 0
    template: str = ""


def text_label(first: str, *more: str) -> Label:
    """The first line stands on the shelf and the others hang below it."""
    width = max([width_of(first, NORMAL), *(width_of(text, SMALL) for text in more)]) + 1.5

    def draw(towards: int) -> Figure:
        align: Literal["left", "right"] = "left" if towards > 0 else "right"
        below = [
            Text(text, (towards * 1.5, -SMALL * LINE_PITCH * (i + 1)), SMALL, align) for i, text in enumerate(more)
        ]
        shelf = line((0, 0), (towards * (width_of(first, NORMAL) + 1.5 if not more else width), 0))
        return Figure((shelf, Text(first, (towards * 1.5, 1), align=align), *below))

    return draw


def _starts(room: Room, targets: Sequence[Point | Arc]) -> Iterator[tuple[Point | Arc, Point, float]]:
    """Target, tip and heading. Of many targets, those nearest the rim of the view are tried."""
    spots = shapely.points([target.middle if isinstance(target, Arc) else target for target in targets])
    nearest = np.argsort(shapely.distance(spots, shapely.boundary(room.hull)).round(1), kind="stable")
    for index in nearest[:: max(1, min(4, len(nearest) // _MOST_TARGETS))][:_MOST_TARGETS]:
        target = targets[index]
        if not isinstance(target, Arc):
            yield from ((target, target, angle) for angle in _ANGLES)
            continue
        inner = [target.start_angle + share * target.sweep for share in (0.3, 0.5, 0.7)]
        for angle in [angle for angle in _ANGLES if target.covers(angle)] or inner:
            tip = polar(target.centre, target.radius, angle)
            yield target, tip, angle
            if target.radius > 12 and not target.is_circle:
                yield target, tip, angle + 180


def place_leader(room: Room, leader: Leader) -> None:
    starts = list(_starts(room, leader.targets))
    labels = {towards: leader.label(towards) for towards in (1, -1)}
    tips = np.repeat([tip for _, tip, _ in starts], len(_LENGTHS), axis=0)
    headings = np.repeat([polar((0, 0), 1, angle) for *_, angle in starts], len(_LENGTHS), axis=0)
    lengths = np.tile(_LENGTHS, len(starts))
    elbows = tips + headings * lengths[:, None]
    boxes = np.where(headings[:, :1] >= 0, labels[1].box.grown(0.8), labels[-1].box.grown(0.8)) + np.tile(elbows, 2)
    shapes = shapely.box(*boxes.T)
    growth = np.maximum(0, (boxes - room.extent) * (-1, -1, 1, 1)).sum(axis=1)
    cost = lengths + _PER_MM_OF_GROWTH * growth + _ON_THE_PART * shapely.intersects(room.hull, shapes)
    cost += np.repeat([3 * abs((angle % 90) - 45) / 15 for *_, angle in starts], len(_LENGTHS))
    stems = shapely.linestrings(np.stack([tips + headings * 0.8, elbows], axis=1))

    # Asking the room is the costly part, so cheap places are asked about first and the rest only if they might win.
    best, least = 0, np.inf
    for batch in np.array_split(np.argsort(cost, kind="stable"), max(1, len(cost) // 40)):
        if cost[batch[0]] >= least:
            break
        clashes = room.label_clashes(shapes[batch]) + room.leader_clashes(stems[batch])
        total = cost[batch] + _CLASH * clashes + _CROSSING * np.minimum(room.crossings(stems[batch]), 12)
        if total.min() < least:
            best, least = int(batch[total.argmin()]), total.min()

    target, tip, _ = starts[best // len(_LENGTHS)]
    elbow = (float(elbows[best, 0]), float(elbows[best, 1]))
    label = labels[1 if headings[best, 0] >= 0 else -1].moved(*elbow)
    room.add(*_draw(leader, target, tip, elbow, label))
    room.reserve(label.box, (tip, elbow))


def _draw(leader: Leader, target: Point | Arc, tip: Point, elbow: Point, label: Figure) -> list[Mark]:
    stem: list[Stroke | Hatch] = [line(tip, elbow), dot(tip) if leader.tip == "dot" else arrowhead(elbow, tip)]
    if not leader.measures or not isinstance(target, Arc):
        return [*stem, *label.marks]
    shelf, text, *more = label.marks
    assert isinstance(shelf, Stroke) and isinstance(text, Text)
    angle = bearing(target.centre, tip)
    return [
        Dimension(leader.measures, (target.centre, tip), leader.value, leader.template, text, (*stem, shelf), angle),
        *more,
    ]
