"""Where the cutting plane of a section meets the parts."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import shapely

from drawings.views.projection.contours import Strokes, contours_of
from drawings.views.projection.group import Group
from drawings.views.projection.sight import Sight
from geometry.parts.pipe import Pipe
from geometry.shapes.triangles import Floats


@dataclass(frozen=True)
class CutFace:
    body: int
    group: Group
    matrix: Floats  # its place
    area: shapely.Geometry  # in the camera's axes
    outline: Strokes


def cut_faces(sight: Sight) -> list[CutFace]:
    if sight.camera.cut is None:
        return []
    faces = []
    for group, first in zip(sight.scene.groups, sight.scene.first_body, strict=False):
        depths = group.corners @ sight.camera.away
        crossing = (depths.min(axis=1) < sight.front) & (depths.max(axis=1) > sight.front)
        known: dict[bytes, tuple[shapely.Geometry, Strokes] | None] = {}
        for place in np.flatnonzero(crossing & sight.may_see(group)).tolist():
            motion = sight.camera.axes.T @ group.matrices[place, :3]
            # Places that differ only by a shift along the plane are cut alike.
            key = (np.append(motion[:, :3], motion[2, 3]).round(7) + 0.0).tobytes()
            if key not in known:
                known[key] = _cut(group, motion[:, :3], sight.front - motion[2, 3])
            if cut := known[key]:
                area = shapely.transform(cut[0], partial(np.add, motion[:2, 3]))
                outline = Strokes(cut[1].ends + motion[:, 3], cut[1].curves)
                faces.append(CutFace(int(first + place), group, group.matrices[place], area, outline))
    tubes = [face.area.convex_hull for face in faces if isinstance(face.group.part, Pipe)]
    if tubes and any(face.group.pack for face in faces):
        index = shapely.STRtree(tubes)
        return [_pierced(face, index) if face.group.pack else face for face in faces]
    return faces


def _pierced(block: CutFace, tubes: shapely.STRtree) -> CutFace:
    """The block that stands for a pack has no holes of its own."""
    holes = shapely.union_all(tubes.geometries[tubes.query(block.area)])
    pieces = shapely.get_parts(shapely.difference(shapely.linestrings(block.outline.ends), holes))
    ends = shapely.get_coordinates(pieces[shapely.get_num_points(pieces) == 2], include_z=True).reshape(-1, 2, 3)
    return replace(block, area=block.area.difference(holes), outline=Strokes(np.nan_to_num(ends), np.arange(len(ends))))


def _cut(group: Group, rotation: Floats, depth: float) -> tuple[shapely.Geometry, Strokes] | None:
    loops = contours_of(group.part).cut(rotation[2], depth)
    if not loops:
        return None
    ends = np.concatenate([loop.ends for loop in loops]) @ rotation.T
    rings = shapely.linearrings(ends[:, 0, :2], indices=np.repeat(range(len(loops)), [len(a.ends) for a in loops]))
    outlines = shapely.multilinestrings(rings)
    # Lifted onto the true surface, a loop can touch itself at a sharp corner.
    area = shapely.build_area(outlines if outlines.is_simple else shapely.node(shapely.set_precision(outlines, 1e-4)))
    return area, Strokes(ends, np.concatenate([loop.curves for loop in loops]))
