"""Connection marks, and arrows for what flows in and out."""

import math

import numpy as np
import shapely

from drawings.assemblies.shot import Shot
from drawings.primitives.language import Language
from drawings.primitives.lettering import NORMAL, width_of
from drawings.primitives.marks import Figure, Mark, Stroke, Text
from drawings.views.dimensioning.leaders import Label
from drawings.views.dimensioning.room import Room
from geometry.shapes.curves import Box, Chain, Point, bearing, polar
from geometry.shapes.placement import Vector

_OUTLINE = ((0, 0.2), (0.55, 0.2), (0.55, 0.5), (1, 0), (0.55, -0.5), (0.55, -0.2), (0, -0.2), (0, 0.2))


def mark_label(mark: str) -> Label:
    """In a hexagon, so that it is not taken for an item."""
    width = width_of(mark, NORMAL) + 5

    def draw(towards: int) -> Figure:
        corners = ((0, 0), (2, 3.3), (width - 2, 3.3), (width, 0), (width - 2, -3.3), (2, -3.3), (0, 0))
        frame = Stroke(Chain(tuple((towards * x, y) for x, y in corners)))
        return Figure((frame, Text(mark, (towards * width / 2, -NORMAL / 2), align="centre")))

    return draw


def _arrow(tail: Point, heading: float, length: float) -> Stroke:
    return Stroke(
        Chain(tuple(polar(polar(tail, x * length, heading), y * 0.55 * length, heading + 90) for x, y in _OUTLINE))
    )


def _heading(shot: Shot, direction: Vector) -> float | None:
    flat = shot.camera.flat(direction)
    return bearing((0, 0), flat) if math.hypot(*flat) > 0.5 * math.hypot(*direction) else None


def _paper(shot: Shot, point: Vector, scale: float) -> Point:
    x, y = shot.camera.flat(point)
    return x * scale, y * scale


def _keep_clear(room: Room, *marks: Mark) -> None:
    room.add(*marks)
    box = Box.joining(mark.box for mark in marks)
    room.reserve(box, (box.centre, box.centre))


def draw_connection_arrows(room: Room, shot: Shot, scale: float) -> None:
    length = 7.0
    for connection in shot.connections:
        outward = _heading(shot, connection.direction)
        if outward is None or not connection.flow:
            continue
        face, inlet = _paper(shot, connection.point, scale), connection.flow == "in"
        places = [(gap, aside) for gap in range(2, 18, 3) for aside in (0, 6, -6)]
        tails = (polar(polar(face, gap + inlet * length, outward), aside, outward + 90) for gap, aside in places)
        arrows = [_arrow(tail, outward + 180 * inlet, length) for tail in tails]
        boxes = shapely.box(*np.transpose([arrow.box.grown(0.5) for arrow in arrows]))
        costs = 1000 * room.leader_clashes(boxes) + 5 * np.minimum(room.crossings(boxes), 3) + np.abs(places) @ (1, 2)
        _keep_clear(room, arrows[int(costs.argmin())])


def draw_flows(room: Room, shot: Shot, scale: float, language: Language) -> None:
    """Each arrow is slid along its stream, away from the machine, until it and its name stand clear."""
    length = 13.0
    for flow in shot.flows:
        heading, point = _heading(shot, flow.direction) or 0, _paper(shot, flow.point, scale)
        leaving = math.cos(math.radians(bearing(room.body.centre, point) - heading)) > 0
        name = language.say(flow.name)
        for gap in range(3, 400, 3):
            arrow = _arrow(polar(point, gap if leaving else -gap - length, heading), heading, length)
            box, outward = arrow.box, polar((0, 0), 1 if leaving else -1, heading)
            if abs(outward[0]) > 0.7:
                label = Text(
                    name,
                    (box.left if outward[0] > 0 else box.right, box.top + 1.5),
                    align="left" if outward[0] > 0 else "right",
                )
            else:
                label = Text(name, (box.right + 1.5, box.centre[1] - NORMAL / 2))
            taken = shapely.box(*zip(Box.joining([box, label.box]).grown(0.7)))
            if not room.label_clashes(taken)[0] and not room.hull.intersects(taken[0]):
                break
        _keep_clear(room, arrow, label)
