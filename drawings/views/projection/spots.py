"""Where each item of an assembly can be pointed at in a view."""

from typing import NamedTuple

import numpy as np
import shapely

from drawings.views.projection.projection import Projection
from geometry.shapes.triangles import Flags, Floats, Indices

_CLEARANCES = (0.08, 0.2, 0.45, 0.9, 1.8)  # mm on paper
_MOST_CUT_FACES = 40
_PIT = 5.0
_STROKES_PER_ITEM, _SPOTS_PER_ITEM = 22, 12
_AROUND = np.array([(1, 0.2), (-0.2, 1), (-1, -0.2), (0.2, -1)])


class Spots(NamedTuple):
    points: Floats
    clearance: float  # on paper, from any other item and from the background


def spots_of(projection: Projection) -> dict[str, Spots]:
    """By item code. Points are tried a little inside the visible edges, where a draughtsman puts the dot."""
    codes, owner = np.unique(projection.scene.owners, return_inverse=True)
    owner = np.append(owner, -1)
    points = _candidates(projection, owner[projection.bodies])
    items, is_cut = owner[projection.sight.bodies_at(points)], projection.sight.on_cut(points)
    if projection.camera.window:
        centre, radius = projection.camera.window
        items[np.hypot(*(points - projection.camera.flat(centre)).T) > 0.9 * radius] = -1
    points, is_cut, items = points[items >= 0], is_cut[items >= 0], items[items >= 0]
    clearance, clear = np.zeros(len(points)), np.arange(len(points))
    for distance in _CLEARANCES:
        around = (points[clear, None] + _AROUND * distance / projection.scale).reshape(-1, 2)
        clear = clear[(owner[projection.sight.bodies_at(around)].reshape(-1, 4) == items[clear, None]).all(axis=1)]
        clearance[clear] = distance
    doubtful = _seen_through(projection, points)
    clearance[doubtful] = clearance[doubtful].clip(max=_CLEARANCES[0])
    found = {}
    for item in np.unique(items):
        own = items == item
        if (own & is_cut & (clearance > _CLEARANCES[0 if projection.camera.window else 1])).any():
            own &= is_cut
        most = clearance[own].max()
        found[str(codes[item])] = Spots(_scattered(points[own & (clearance >= min(most, 0.9))]), most)
    return found


def _seen_through(projection: Projection, points: Floats) -> Flags:
    """A dot that is seen through an opening in another part would be taken for that part's."""
    camera, depth = projection.camera, projection.sight.first_met(points)[1]
    if camera.cut is not None:
        return np.zeros(len(points), bool)
    if np.abs(camera.away).max() < 0.99:
        around = projection.sight.first_met((points[:, None] + _AROUND * _PIT / projection.scale).reshape(-1, 2))[1]
        return around.reshape(-1, 4).max(axis=1) < depth - _PIT / projection.scale
    corners = projection.scene.corners @ camera.axes
    low, high = corners.min(axis=1), corners.max(axis=1)
    wide = ((high - low)[:, :2] * projection.scale > _PIT).all(axis=1)
    point, body = shapely.STRtree(shapely.box(*low[wide, :2].T, *high[wide, :2].T)).query(shapely.points(points))
    return np.bincount(point, high[wide, 2][body] < depth[point] - 5, len(points)) > 0


def _candidates(projection: Projection, items: Indices) -> Floats:
    cut = shapely.get_parts([face.area for face in projection.cut_faces[:_MOST_CUT_FACES]] or [shapely.Polygon()])
    found = [shapely.get_coordinates(shapely.point_on_surface(cut))]
    for item in np.unique(items):
        strokes = projection.strokes[items == item]
        step = strokes[:, 1] - strokes[:, 0]
        length = np.hypot(*step.T) + 1e-9
        reached = np.cumsum(length)
        stations = reached[-1] * ((np.arange(_STROKES_PER_ITEM) * 0.618034 + 0.31) % 1)
        row = np.searchsorted(reached, stations)
        along = step[row] / length[row, None]
        on_edge = strokes[row, 1] - along * (reached[row] - stations)[:, None]
        inward = [0.2, *(np.array([0.25, 0.55, 1.1, 2.4]) / projection.scale)]
        found += [on_edge + along[:, ::-1] * (side, -side) * distance for distance in inward for side in (1, -1)]
    return np.concatenate(found)


def _scattered(points: Floats) -> Floats:
    """A few of the points, each as far as can be from those before it."""
    chosen, apart = [int(points[:, 1].argmax())], np.full(len(points), np.inf)
    while len(chosen) < min(_SPOTS_PER_ITEM, len(points)):
        apart = np.minimum(apart, np.hypot(*(points - points[chosen[-1]]).T))
        chosen.append(int(apart.argmax()))
    return points[chosen]
