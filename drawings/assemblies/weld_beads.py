"""The weld metal in an enlarged section. The model has none, so its shape follows from the parts round the seam."""

from collections.abc import Iterator

import numpy as np
import shapely

from drawings.assemblies.shot import Shot
from drawings.views.projection.cutting import CutFace
from geometry.assembly.markup import Seam, Weld
from geometry.parts.bar import Bar
from geometry.parts.pipe import Pipe, RolledShell
from geometry.parts.turned import Turned
from geometry.shapes.curves import Point, polar

_SMALLEST = 0.7  # mm on paper
_STEP = 5  # degrees
_ROOT_GAP = 1.2
_HALF_GROOVE = {Seam.V: 0.58, Seam.BEVEL: 0.5, Seam.SQUARE: 0.35}  # width at the face over depth


def beads(shot: Shot, welds: list[Weld], scale: float) -> Iterator[shapely.Geometry]:
    cut = [face for face in shot.projection.cut_faces if not face.group.pack]
    faces = shapely.STRtree([face.area for face in cut])
    for weld in welds:
        if weld.size * scale >= _SMALLEST and (weld.seam is Seam.FILLET or weld.seam in _HALF_GROOVE):
            for point in filter(shot.in_plane, weld.points):
                root = shot.camera.flat(point)
                near = [cut[index] for index in faces.query(shapely.Point(root), "dwithin", distance=_ROOT_GAP)]
                roots = [root, *_opposite(weld, root, near, shot)]
                yield from (_bead(weld, each, faces) for each in roots)


def _opposite(weld: Weld, root: Point, near: list[CutFace], shot: Shot) -> Iterator[Point]:
    """Where the plane meets the seam again: across a round part's axis, or across the thinner plate."""
    if weld.all_round:
        round_parts = [face for face in near if isinstance(face.group.part, Pipe | Turned | Bar | RolledShell)]
        for face in sorted(round_parts, key=lambda face: face.group.size[0])[:1]:
            place = shot.camera.axes.T @ face.matrix[:3]
            if abs(place[2, 2]) < 0.01 and not (
                isinstance(face.group.part, Bar) and not face.group.part.profile.outline.circle
            ):
                foot = place[:2, 3] + place[:2, 2] * ((root - place[:2, 3]) @ place[:2, 2])
                yield 2 * foot[0] - root[0], 2 * foot[1] - root[1]
    elif weld.both_sides:
        for face in near:
            corners = shapely.get_coordinates(face.area)
            distances = np.hypot(*(corners - root).T)
            beyond = np.flatnonzero((distances > _ROOT_GAP) & (distances < 30))
            if distances.min() < _ROOT_GAP and len(beyond):
                x, y = corners[beyond[distances[beyond].argmin()]]
                yield x, y


def _bead(weld: Weld, root: Point, faces: shapely.STRtree) -> shapely.Geometry:
    """Looks round the root for the widest free sector: a corner takes a fillet, a flat face a groove."""
    near = faces.geometries[faces.query(shapely.Point(root), "dwithin", distance=_ROOT_GAP)]
    angles = np.arange(_STEP / 2, 360, _STEP)
    ring = np.array([polar(root, float(np.clip(0.6 * weld.size, 1.2, 2.5)), angle) for angle in angles])
    inside = np.array([shapely.contains_xy(area, ring) for area in near]).reshape(-1, len(angles))
    filled = angles[inside.any(axis=0)]
    if not len(filled):
        return shapely.Polygon()
    gaps = np.diff(filled, append=filled[0] + 360)
    middle, width = float(filled[gaps.argmax()] + gaps.max() / 2), float(gaps.max())
    if not 40 < width < 240:
        return shapely.Polygon()
    if width > 150:
        return _groove(root, middle, weld) if weld.seam in _HALF_GROOVE else shapely.Polygon()
    if weld.seam is Seam.FILLET:
        toes = [polar(root, 1.41 * weld.size, middle + side * min(width, 100) / 2) for side in (-1, 1)]
        return shapely.Polygon([polar(root, -0.6, middle), *toes])
    # In a T joint the part that ends there is bevelled, and it fills the smaller sector.
    ending = min(inside, key=lambda sector: sector.sum() or len(angles))
    side = 1 if np.sin(np.radians(angles[ending] - middle)).sum() > 0 else -1
    face, through = middle + side * 45, middle - side * 45
    foot = polar(root, -weld.size, through)
    return shapely.Polygon(
        [foot, polar(foot, 0.8, face), polar(root, weld.size, face), polar(root, 0.4 * weld.size, through)]
    )


def _groove(root: Point, outward: float, weld: Weld) -> shapely.Geometry:
    half = _HALF_GROOVE[weld.seam] * weld.size + 0.8
    outline = ((half, 0), (half / 2, 0.22 * half), (0.6, -weld.size))
    points = [polar(polar(root, x, outward + 90), y, outward) for x, y in outline]
    mirrored = [polar(polar(root, -x, outward + 90), y, outward) for x, y in outline]
    return shapely.Polygon([points[0], points[1], mirrored[1], mirrored[0], mirrored[2], points[2]])
