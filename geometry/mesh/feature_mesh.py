"""Meshes made straight from features, for the kinds of part that come with many holes or in great numbers.

This is many times quicker than the kernel's mesher, and gives fewer triangles.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from geometry.parts.bar import Bar
from geometry.parts.bent_sheet import BentSheet
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Part
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.parts.turned import DishedEnd, Turned, flats_met
from geometry.shapes.curves import Arc, Line
from geometry.shapes.holes import Holes
from geometry.shapes.outline import Outline
from geometry.shapes.placement import at, unit
from geometry.shapes.triangles import SAG, Floats, Indices, Mesh, chords_for

Contour = Sequence[Line | Arc]  # the metal lies to its left
_MANY_HOLES = 60
_LONGEST_RIM_CHORD = 20  # mm, beside many holes


def feature_mesh(part: Part) -> Mesh | None:
    if isinstance(part, Plate):
        return _plate(part)
    if isinstance(part, Bar) and not part.holes:
        hollow = [_contour(part.profile.hollow, outer=False)] if part.profile.hollow else []
        return _prism(_contour(part.profile.outline), hollow, part.length)
    if isinstance(part, Turned | DishedEnd):
        return _revolved(part.profile, part.holes)
    if isinstance(part, BentTube):
        return _tube(_stations(part), part.diameter, part.bore)
    if isinstance(part, Pipe) and is_plain_tube(part):
        return _tube(np.array([np.eye(4), at(z=part.length).matrix]), part.diameter, part.bore)
    return None


def is_plain_tube(part: Part) -> bool:
    return isinstance(part, BentTube) or isinstance(part, Pipe) and not (part.openings or part.saw_cuts or part.saddle)


def _contour(outline: Outline, outer: bool = True) -> Contour:
    if (outline.signed_area > 0) == outer:
        return outline.edges
    return [
        Line(edge.end, edge.start)
        if isinstance(edge, Line)
        else Arc(edge.centre, edge.radius, edge.start_angle + edge.sweep, -edge.sweep)
        for edge in reversed(outline.edges)
    ]


def _plate(plate: Plate) -> Mesh:
    circles = [(Arc(c, holes.diameter / 2, 0, -360), holes.depth) for holes in plate.holes for c in holes.centres]
    outline, through = plate.outline.notched(circle for circle, depth in circles if not depth)
    openings = [*(_contour(cutout, outer=False) for cutout in plate.cutouts), *([circle] for circle in through)]
    return _prism(_contour(outline), openings, plate.thickness, [each for each in circles if each[1]])


def _along(edge: Line | Arc, longest: float = math.inf) -> tuple[Floats, Floats]:
    """Points from its start to its end, and the normal at each."""
    if isinstance(edge, Line):
        points = np.linspace(edge.start, edge.end, 2 + int(edge.length / longest)).round(9)  # level edges stay level
        return points, np.tile(unit(points[-1] - points[0])[::-1] * (1, -1), (len(points), 1))
    count = chords_for(edge.radius, edge.sweep)
    angles = np.radians(edge.start_angle + edge.sweep / count * np.arange(count + 1))
    spokes = np.column_stack([np.cos(angles), np.sin(angles)])
    return edge.centre + edge.radius * spokes, math.copysign(1, edge.sweep) * spokes


def _prism(outer: Contour, inner: Sequence[Contour], height: float, pockets: Sequence[tuple[Arc, float]] = ()) -> Mesh:
    longest = _LONGEST_RIM_CHORD if len(inner) > _MANY_HOLES else math.inf
    contours = [[_along(edge, longest) for edge in contour] for contour in (outer, *inner)]
    rings = [np.concatenate([points[:-1] for points, _ in contour]) for contour in contours]
    bottom = _filled(rings)
    faces = [_level(*bottom, 0, up=False), _walls([edge for contour in contours for edge in contour], 0, height)]
    for circle, depth in pockets:
        rim = _along(circle)
        rings.append(rim[0][:-1])
        faces += [_walls([rim], height - depth, height), _level(*_filled(rings[-1:]), height - depth, up=True)]
    return Mesh.joining([*faces, _level(*(_filled(rings) if pockets else bottom), height, up=True)])


def drilled_base(blank: Mesh, sheet: BentSheet) -> Mesh:
    """Puts the holes of its base into the mesh of a sheet that was bent without them."""
    circles = (Arc(centre, holes.diameter / 2, 0, -360) for holes in sheet.holes for centre in holes.centres)
    contours = [[_along(edge) for edge in _contour(cutout, outer=False)] for cutout in sheet.cutouts]
    contours += [[_along(circle)] for circle in circles]
    rings = [np.concatenate([points[:-1] for points, _ in contour]) for contour in contours]
    faces, kept = [_walls([edge for contour in contours for edge in contour], 0, sheet.thickness)], blank.triangles
    for height in (0, sheet.thickness):
        corners = blank.vertices[kept]
        inside = shapely.contains_xy(shapely.box(*sheet.base), corners[:, :, :2].mean(axis=1))
        own = inside & (np.abs(corners[:, :, 2] - height) < 1e-6).all(axis=1)
        rim = np.unique(corners[own, :, :2].reshape(-1, 2).round(9), axis=0)
        rim = rim[np.argsort(np.arctan2(*(rim - sheet.base.centre).T))]
        faces.append(_level(*_filled([rim, *rings]), height, up=height > 0))
        kept = kept[~own]
    return Mesh.joining([replace(blank, triangles=kept), *faces])


def _walls(edges: Sequence[tuple[Floats, Floats]], low: float, high: float) -> Mesh:
    points, normals = (np.concatenate(column) for column in zip(*edges, strict=True))
    faces, count = np.repeat(np.arange(len(edges)), [len(edge[0]) for edge in edges]), len(points)
    first = np.flatnonzero(faces[:-1] == faces[1:])
    return Mesh(
        np.column_stack([np.tile(points, (2, 1)), np.repeat([low, high], count)]),
        np.column_stack([np.tile(normals, (2, 1)), np.zeros(2 * count)]),
        _quads(first, first + 1, first + 1 + count, first + count),
        np.tile(faces, 2),
    )


def _quads(first: Indices, second: Indices, third: Indices, fourth: Indices) -> Indices:
    return np.stack([first, second, third, first, third, fourth], axis=-1).reshape(-1, 3)


def _filled(rings: Sequence[Floats]) -> tuple[Floats, Indices]:
    """Constrained triangulation takes quadratic time, so among many holes the plain one is tried first."""
    points, area = np.concatenate(rings), shapely.Polygon(rings[0], rings[1:])

    def corners(collection: shapely.Geometry) -> Floats:
        return np.asarray(shapely.get_coordinates(collection)).reshape(-1, 4, 2)[:, :3]

    found = np.zeros((0, 3, 2))
    if len(rings) > _MANY_HOLES:
        shapely.prepare(area)
        found = corners(shapely.delaunay_triangles(area))
        found = found[shapely.contains_xy(area, found.mean(axis=1)) & (np.abs(_areas(found)) > 1e-7)]
    if len(found) != len(points) + 2 * len(rings) - 4 or abs(np.abs(_areas(found)).sum() - area.area) > 1e-3:
        found = corners(shapely.constrained_delaunay_triangles(area))
    found = np.where((_areas(found) > 0)[:, None, None], found, found[:, ::-1])
    keys = points @ (1, 1j)
    order = np.argsort(keys)
    return points, order[np.searchsorted(keys[order], found @ (1, 1j))]


def _areas(triangles: Floats) -> Floats:
    (x1, x2), (y1, y2) = (triangles[:, 1:] - triangles[:, :1]).T
    return np.asarray((x1 * y2 - x2 * y1) / 2)


def _level(points: Floats, triangles: Indices, height: float, up: bool) -> Mesh:
    return Mesh(
        np.column_stack([points, np.full(len(points), height)]),
        np.tile([0.0, 0.0, 1 if up else -1], (len(points), 1)),
        triangles if up else triangles[:, ::-1],
        np.zeros(len(points), np.intp),
    )


def _revolved(profile: Outline, patterns: Sequence[Holes]) -> Mesh | None:
    """Nothing if a hole does anything but run from one flat face to another."""
    edges = [edge for edge in _contour(profile) if edge.box.right > 1e-6]
    drilled: list[list[Floats]] = [[] for _ in edges]
    faces = []
    for circle in (
        circle for holes in patterns for circle in (Arc(c, holes.diameter / 2, 0, -360) for c in holes.centres)
    ):
        if not (met := flats_met(edges, circle, margin=2 * SAG)):
            return None
        rim = _along(circle)
        faces.append(_walls([rim], *sorted(edges[index].box.top for index in met)))
        for index in met:
            drilled[index].append(rim[0][:-1])
    spokes = _along(Arc((0, 0), profile.box.right))[1][:-1]
    around, count = np.arange(len(spokes)), len(spokes)
    following = np.roll(around, -1)
    for edge, holes in zip(edges, drilled, strict=True):
        points, normals = _along(edge)
        if holes:
            rims = [spokes * radius for radius in (edge.box.right, edge.box.left) if radius > 1e-6]
            faces.append(_level(*_filled(rims + holes), edge.box.top, up=normals[0, 1] > 0))
            continue
        turned = [
            np.dstack([each[:, :1, None] * spokes, each[:, 1:].repeat(count, 1)]).reshape(-1, 3)
            for each in (points, normals)
        ]
        rows = count * np.arange(len(points) - 1)[:, None]
        triangles = _quads(rows + around, rows + following, rows + count + following, rows + count + around)
        on_axis = points[triangles // count, 0] < 1e-6
        faces.append(Mesh(turned[0], turned[1], triangles[on_axis.sum(axis=1) < 2], np.zeros(len(turned[0]), np.intp)))
    return Mesh.joining(faces)


def _stations(tube: BentTube) -> Floats:
    """Axes along the centre line, with z ahead. They do not twist about it."""
    heading = unit(np.subtract(tube.path[1], tube.path[0]))
    stations = [at(*tube.path[0], z_axis=heading, x_axis=tube.bends[0].normal if tube.bends else None).matrix]

    def feed(length: float) -> None:
        if length:
            stations.append(stations[-1] @ at(z=length).matrix)

    for bend in tube.bends:
        feed(bend.feed)
        count = chords_for(tube.radius + tube.diameter / 2, bend.angle)
        pivot = at(*bend.centre, z_axis=bend.normal).matrix
        angle = math.radians(bend.angle / count)
        turn = pivot @ at(x_axis=(math.cos(angle), math.sin(angle), 0)).matrix @ np.linalg.inv(pivot)
        for _ in range(count):
            stations.append(turn @ stations[-1])
    feed(tube.last_straight)
    return np.array(stations)


def _tube(stations: Floats, outside: float, bore: float) -> Mesh:
    count = chords_for(outside / 2, 360)
    angles = np.arange(count) * 2 * np.pi / count
    spokes, around = np.column_stack([np.cos(angles), np.sin(angles)]), np.arange(count)
    following = np.roll(around, -1)
    faces = []
    # Straights and bends are separate faces, so that each silhouette is one line or one arc.
    is_straight = np.abs(np.diff(stations[:, :3, 2], axis=0)).sum(axis=1) < 1e-9
    stops = [0, *(np.flatnonzero(np.diff(is_straight)) + 1), len(is_straight)]
    for first, last in zip(stops, stops[1:], strict=False):
        own = stations[first : last + 1]
        normals = spokes @ own[:, :3, :2].transpose(0, 2, 1)
        rows = count * np.arange(len(own) - 1)[:, None]
        triangles = _quads(rows + around, rows + following, rows + count + following, rows + count + around)
        for diameter, sign in ((outside, 1), (bore, -1))[: 1 + (bore > 0)]:
            vertices = (own[:, None, :3, 3] + normals * diameter / 2).reshape(-1, 3)
            faces.append(
                Mesh(vertices, sign * normals.reshape(-1, 3), triangles[:, ::sign], np.zeros(len(vertices), np.intp))
            )
    if bore > 0:
        end = (
            np.concatenate([spokes * outside, spokes * bore]) / 2,
            _quads(around, following, following + count, around + count),
        )
    else:
        end = _filled([spokes * outside / 2])
    return Mesh.joining(
        [*faces, _level(*end, 0, up=False).placed(stations[0]), _level(*end, 0, up=True).placed(stations[-1])]
    )
