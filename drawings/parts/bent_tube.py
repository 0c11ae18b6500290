"""The sheet of a bent tube: the shape, and the strokes of the bender."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely

from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.tables import notes, table
from drawings.sheet.layout import Content, aligned_views
from drawings.views.view import View
from geometry.parts.bent_tube import BentTube
from geometry.shapes.curves import Arc, Box, Chain, Line, Point, bearing, polar
from geometry.shapes.note import Note, Words
from geometry.shapes.placement import Vector, at

_FLAT = 1e-3


def _laid_down(tube: BentTube) -> BentTube:
    """The same tube setting out from the origin along x, with its first bend turning towards y."""
    normal = tube.bends[0].normal if tube.bends else None
    heading = np.subtract(tube.path[1], tube.path[0])
    frame = at(
        *tube.path[0], z_axis=at(z_axis=heading).direction((1, 0, 0)) if normal is None else normal, x_axis=heading
    )
    path = tuple(map(frame.inverse().point, tube.path))
    return replace(tube, path=path)


def _flat(point: Vector) -> Point:
    return point[0], point[1]


def _true_view(tube: BentTube, view: View) -> Figure:
    half, language = tube.diameter / 2, view.language
    stops = [tube.path[0], *(point for bend in tube.bends for point in (bend.start, bend.end)), tube.path[-1]]
    middle = Box.around(map(_flat, stops)).centre
    for start, end in zip(map(_flat, stops[::2]), map(_flat, stops[1::2]), strict=True):
        if math.dist(start, end) > _FLAT:
            side = bearing(start, end) + 90
            view.draw(Line(polar(start, reach, side), polar(end, reach, side)) for reach in (-half, half))
            view.draw([Line(start, end)], Pen.CENTRE)
            outward = max((side, side + 180), key=lambda a: math.dist(polar(Line(start, end).middle, 1, a), middle))
            view.aligned(polar(start, half, outward), polar(end, half, outward), polar((0, 0), 1, outward))
    for bend in tube.bends:
        centre = _flat(bend.centre)
        arc = Arc(centre, tube.radius, bearing(centre, _flat(bend.start)), math.copysign(bend.angle, bend.normal[2]))
        view.draw(Arc(centre, tube.radius + reach, arc.start_angle, arc.sweep) for reach in (-half, half))
        view.draw([arc], Pen.CENTRE)
        view.centre_mark(centre, 1 / view.scale)
        view.radius([arc], f"<>, {language.figure(bend.angle)}°")
    faces = []
    for tip, inner in ((tube.path[0], tube.path[1]), (tube.path[-1], tube.path[-2])):
        side = bearing(_flat(tip), _flat(inner)) + 90
        faces.append(Line(polar(_flat(tip), -half, side), polar(_flat(tip), half, side)))
    view.draw(faces)
    view.note([face.start for face in faces] + [face.end for face in faces], _section_text(tube, language))
    _between_ends(view, _flat(tube.path[0]), _flat(tube.path[-1]))
    return view.figure()


def _section_text(tube: BentTube, language: Language) -> str:
    return f"⌀{language.figure(tube.diameter)}" + (f" × {language.figure(tube.wall)}" if tube.bore > 0 else "")


def _between_ends(view: View, start: Point, end: Point, across: bool = True) -> None:
    view.dimension(start, end, "left", "(<>)")
    if across:
        view.dimension(start, end, "top", "(<>)")


def _centre_line(tube: BentTube) -> list[Vector]:
    points = [tube.path[0]]
    for bend in tube.bends:
        frame = at(*bend.centre, z_axis=bend.normal, x_axis=np.subtract(bend.start, bend.centre))
        points += [frame.point((*point, 0)) for point in Arc((0, 0), tube.radius, 0, bend.angle).points(0.02)]
    return [*points, tube.path[-1]]


def _projected_view(tube: BentTube, view: View, project: Callable[[Vector], Point], is_front: bool) -> Figure:
    points = [project(point) for point in _centre_line(tube)]
    path = shapely.LineString(points).simplify(0.01)
    body = path.buffer(tube.diameter / 2, cap_style="flat")
    for end, inner in ((tube.path[0], tube.path[1]), (tube.path[-1], tube.path[-2])):
        if math.dist(project(end), project(inner)) < _FLAT:
            view.draw([Arc(project(end), tube.diameter / 2)])
            view.centre_mark(project(end), tube.diameter / 2)
    view.draw(Chain(tuple(ring.coords)) for ring in shapely.get_rings(shapely.get_parts(body)))
    view.draw([Chain(tuple(path.coords))], Pen.CENTRE)
    _between_ends(view, points[0], points[-1], across=is_front)
    if is_front:
        view.note(
            [(0, side * tube.diameter / 2) for side in (-1, 1)],
            _section_text(tube, view.language),
            view.language.say("start"),
        )
    return view.figure()


def _bend_table(tube: BentTube, language: Language) -> Figure:
    figure = language.figure
    rows = [
        [str(number), figure(bend.feed), figure(bend.rotation) + "°", figure(bend.angle) + "°", figure(tube.radius)]
        for number, bend in enumerate(tube.bends, 1)
    ]
    rows.append([str(len(rows) + 1), figure(tube.last_straight), "", "", ""])
    header = [language.say(label) for label in ("Step", "Straight", "Rotation", "Bend", "Radius")]
    return table(language.say("Bending table"), header, rows)


def bent_tube_content(part: BentTube, issue: Issue) -> Content:
    tube, language = _laid_down(part), issue.language
    size = np.ptp(_centre_line(tube), axis=0)
    is_flat = size[2] < _FLAT

    def main(scale: float) -> Figure:
        if is_flat:
            return _true_view(tube, View(scale, language))
        front = _projected_view(tube, View(scale, language), _flat, True)
        top = _projected_view(tube, View(scale, language), lambda point: (point[0], -point[2]), False)
        return aligned_views(front, top, None, issue.third_angle)

    remarks: list[Words] = [Note("Cut length {length}.", {"length": round(tube.cut_length, 1)})]
    remarks.append("Radius and cut length are on the centre line. Cut the ends square and deburr them.")
    if not is_flat:
        remarks.append(
            "A positive rotation turns the plane of bending clockwise, looking along the tube from its start."
        )
    blocks = notes([language.say(words) for words in (*remarks, *part.notes)])
    return Content(
        main,
        (size[0], size[1] + size[2]),
        min(1, 2.4 / tube.diameter),
        "A3",
        tables=blocks if is_flat else [*blocks, _bend_table(tube, language)],
    )
