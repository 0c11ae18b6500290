"""Centre lines, and the lines that stand for what a simplified view leaves out. All in the camera's axes."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np
import shapely

from drawings.views.projection.contours import contours_of
from drawings.views.projection.cutting import CutFace
from drawings.views.projection.group import Pack
from drawings.views.projection.sight import Sight
from drawings.views.projection.tracing import merged_lines
from geometry.parts.bent_tube import BentTube
from geometry.parts.envelope import Cylinder, Envelope, Prism, Revolved
from geometry.parts.part import Part
from geometry.parts.pipe import Pipe, RolledShell
from geometry.parts.turned import DishedEnd, Turned
from geometry.shapes.curves import Arc, Curve, Line, polar
from geometry.shapes.placement import Vector, unit
from geometry.shapes.triangles import Floats, Indices

# Millimetres on paper.
_OVERRUN = 2.0
_THINNEST_WITH_AXIS = 1.9
_CLOSEST_LINES = 2.0
_FIN_PITCH, _FINS_AT_EACH_END = 1.3, 6
_MOST_CROSSES = 60


def _axes(part: Part) -> Iterator[tuple[Vector, Vector, float]]:
    """Both ends and the diameter of each round stretch."""
    match part:
        case Pipe() | RolledShell(sweep=360):
            yield (0, 0, 0), (0, 0, part.length), part.diameter
        case Turned() | DishedEnd():
            box = part.profile.box
            yield (0, 0, box.bottom), (0, 0, box.top), 2 * box.right
        case BentTube():
            stops = [part.path[0], *(point for bend in part.bends for point in (bend.start, bend.end)), part.path[-1]]
            yield from ((a, b, part.diameter) for a, b in zip(stops[::2], stops[1::2], strict=True))
        case Envelope():
            for body in part.bodies:
                if isinstance(body, Cylinder):
                    yield body.start, body.end, body.diameter
                elif isinstance(body, Revolved):
                    box, place = body.profile.box, body.placement
                    yield place.point((0, 0, box.bottom)), place.point((0, 0, box.top)), 2 * box.right
                elif isinstance(body, Prism) and (disc := body.outline.circle):
                    start, end = (body.placement.point((*disc.centre, z)) for z in (0, body.height))
                    yield start, end, 2 * disc.radius


def axis_lines(sight: Sight, strokes: Floats, shown: Indices, cut: Indices) -> list[Line]:
    """For the round bodies that are cut along their axis, or show their own face in front of it.

    `shown` is the body of each visible stroke.
    """
    scene, found, bodies = sight.scene, [np.zeros((0, 2, 3))], [np.zeros(0, np.intp)]
    for group, first in zip(scene.groups, scene.first_body, strict=False):
        for start, end, diameter in _axes(group.part):
            if diameter * sight.scale >= _THINNEST_WITH_AXIS:
                found.append(group.spread(np.array([start, end], float)) @ sight.camera.axes)
                bodies.append(first + np.arange(len(group.owners)))
    axes, body = np.concatenate(found), np.concatenate(bodies)
    step = axes[:, 1] - axes[:, 0]
    flat = np.isin(body, shown) & (np.abs(step[:, 2]) < 0.9 * np.linalg.norm(step, axis=1))
    pieces = sight.framed(axes[flat], behind_cut=False)
    axes, body = pieces.ends(axes[flat]), body[flat][pieces.stroke]
    shares = np.array([0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98])[:, None]
    samples = axes[:, :1] * (1 - shares) + axes[:, 1:] * shares
    met = sight.bodies_at(samples.reshape(-1, 3)).reshape(-1, len(shares))
    own_face = (met == body[:, None]).sum(axis=1) >= (1 if sight.camera.cut is None else 3)
    in_plane = np.isin(body, cut) & (np.abs(axes[:, 0, 2] - sight.front) < 1)
    is_pack = np.append(np.repeat([bool(group.pack) for group in scene.groups], np.diff(scene.first_body)), False)
    open_middle = ((met == body[:, None]) | is_pack[met])[:, 1:-1].any(axis=1)
    whole, ends_only = in_plane | own_face & open_middle, ~in_plane & own_face & ~open_middle
    stubs = [
        _beside(strokes[shown == own], axis[:, :2]) for own, axis in zip(body[ends_only], axes[ends_only], strict=True)
    ]
    wanted = np.concatenate([axes[whole, :, :2], *stubs])
    along = wanted[:, 1:] - wanted[:, :1]
    overrun = along / np.linalg.norm(along, axis=2, keepdims=True) * _OVERRUN / sight.scale
    return merged_lines(wanted + overrun * [[-1], [1]], 0)


def _beside(strokes: Floats, axis: Floats) -> Floats:
    """The stretches of an axis along which its body shows."""
    step = axis[1] - axis[0]
    shares = ((strokes - axis[0]) @ step / (step @ step)).clip(0, 1)
    return axis[0] + shares[np.ptp(shares, axis=1) * np.hypot(*step) > 3, :, None] * step


def centre_crosses(curves: list[Curve], scale: float) -> list[Line]:
    """One for each centre of circles. Where there is a field of them, only the larger ones get theirs."""
    radii: dict[tuple[float, float], Arc] = {}
    arcs = (curve for curve in curves if isinstance(curve, Arc) and curve.sweep > 200)
    for arc in sorted(arcs, key=lambda arc: arc.radius):
        if 2 * arc.radius * scale >= _THINNEST_WITH_AXIS:
            radii[round(arc.centre[0]), round(arc.centre[1])] = arc
    circles = sorted(radii.values(), key=lambda arc: -arc.radius)
    if len(circles) > _MOST_CROSSES:
        circles = [arc for arc in circles if arc.radius > circles[_MOST_CROSSES].radius + 0.1]
    ends = [
        [polar(arc.centre, side * (arc.radius + min(_OVERRUN / scale, 0.7 * arc.radius)), angle) for side in (-1, 1)]
        for arc in circles
        for angle in (0, 90)
    ]
    return merged_lines(np.array(ends), 0)


def omitted_tubes(sight: Sight) -> list[Line]:
    """Their centre lines, as far as they can be seen and told apart."""
    found = [np.zeros((0, 2, 3))]
    for bundle in sight.scene.omitted:
        start, end, _ = next(_axes(bundle.part))
        found.append(bundle.spread(np.array([start, end], float)) @ sight.camera.axes)
    axes = np.concatenate(found)
    if sight.camera.cut is not None:
        axes[:, :, 2] += 0.1  # a row that lies in the plane is behind it
    axes = axes[(axes[:, :, 2] > sight.front).any(axis=1)]
    if not len(axes):
        return []
    across = unit(axes[0, 1, :2] - axes[0, 0, :2])[::-1] * (1, -1)
    levels = (axes[:, 0, :2] @ across).round(1)
    chosen, last = [], -math.inf
    for index in np.lexsort((axes[:, 0, 2], levels)):
        if (levels[index] - last) * sight.scale >= _CLOSEST_LINES:
            chosen.append(index)
            last = levels[index]
    return guide_lines(sight, axes[chosen])


def field_limits(sight: Sight) -> list[Line]:
    """Through the outermost holes of each field that is drawn only by them, unless tubes fill it."""
    strokes = [np.zeros((0, 2, 3))]
    for group in () if sight.scene.is_tubed else sight.scene.groups:
        for corners, height in product(group.hole_fields, (0, getattr(group.part, "thickness", 0))):
            points = group.spread(np.array([(*corner, height) for corner in corners])) @ sight.camera.axes
            face_on = np.abs(group.matrices[:, :3, 2] @ sight.camera.away) > 0.1
            strokes.append(np.stack([points, np.roll(points, 1, axis=1)], axis=2)[face_on].reshape(-1, 2, 3))
    return guide_lines(sight, np.concatenate(strokes))


def guide_lines(sight: Sight, strokes: Floats) -> list[Line]:
    return merged_lines(sight.visible(strokes).ends(strokes)[:, :, :2], 1 / sight.scale)


def fin_lines(sight: Sight, cut_faces: list[CutFace]) -> list[Line]:
    """The first and the last few plates of each pack, spaced out until they can be told apart."""
    strokes, across_cuts = [np.zeros((0, 2, 3))], [np.zeros((0, 2, 2))]
    for group, first in zip(sight.scene.groups, sight.scene.first_body, strict=False):
        if not group.pack or abs(group.matrices[0, :3, 2] @ sight.camera.away) > 0.99:
            continue
        stations = _stations(group.pack, sight)
        rim = contours_of(group.part).facing(np.array([0.0, 0.0, -1.0])).ends
        plates = (rim + stations[:, None, None, None] * (0, 0, 1)).reshape(-1, 3)
        placed = group.spread(plates).reshape(len(group.owners), -1, 2, 3) @ sight.camera.axes
        strokes.append(placed.reshape(-1, 2, 3))
        across_cuts += [_inside(placed[face.body - first], face) for face in cut_faces if face.group is group]
    cut = np.concatenate(across_cuts)
    cut = np.concatenate([cut, np.zeros((len(cut), 2, 1))], axis=2)
    framed = sight.framed(cut, behind_cut=False).ends(cut)[:, :, :2]
    return guide_lines(sight, np.concatenate(strokes)) + merged_lines(framed, 0.3 / sight.scale)


def _stations(pack: Pack, sight: Sight) -> Floats:
    length = pack.pitch * (pack.plates - 1)
    pitch = pack.pitch * math.ceil(_FIN_PITCH / sight.scale / pack.pitch)
    stations = pitch * np.arange(1.0, int(length / pitch) + 1)
    if len(stations) > 3 * _FINS_AT_EACH_END and not sight.camera.window:
        return np.concatenate([stations[:_FINS_AT_EACH_END], length - stations[:_FINS_AT_EACH_END]])
    return stations


def _inside(strokes: Floats, face: CutFace) -> Floats:
    lines = shapely.linestrings(
        [(line.start, line.end) for line in merged_lines(strokes[:, :, :2], 0)] or np.zeros((0, 2, 2))
    )
    pieces = shapely.get_parts(shapely.intersection(lines, face.area))
    return np.asarray(shapely.get_coordinates(pieces[shapely.get_num_points(pieces) == 2])).reshape(-1, 2, 2)
