"""Which triangle a ray meets first."""

from typing import NamedTuple

import numpy as np
import shapely

from geometry.shapes.placement import at
from geometry.shapes.triangles import Floats, Indices

try:
    from embreex import mesh_construction, rtcore_scene
except ImportError:  # there is no wheel for Linux on ARM
    rtcore_scene = None

_RAYS_AT_ONCE = 5000


class Hits(NamedTuple):
    triangle: Indices  # -1 where the ray meets nothing
    distance: Floats  # and then infinite


class Target:
    def __init__(self, vertices: Floats, triangles: Indices) -> None:
        self.vertices, self.triangles = vertices, triangles
        self._scene = rtcore_scene.EmbreeScene(robust=True) if rtcore_scene else None
        self._flattened: dict[bytes, tuple[Floats, Indices, shapely.STRtree]] = {}
        if self._scene:
            mesh_construction.TriangleMesh(self._scene, vertices.astype(np.float32), triangles.astype(np.int32))

    def shoot(self, origins: Floats, direction: Floats) -> Hits:
        """Parallel rays along a unit vector; where Embree is installed, also one vector for each ray."""
        if not len(origins):
            return Hits(np.zeros(0, np.intp), np.zeros(0))
        if not self._scene:
            batches = [self._through_index(origins[first : first + _RAYS_AT_ONCE], direction)
                       for first in range(0, len(origins), _RAYS_AT_ONCE)]  # fmt: skip
            triangles, distances = zip(*batches, strict=True)
            return Hits(np.concatenate(triangles), np.concatenate(distances))
        directions = np.empty(origins.shape, np.float32)
        directions[:] = direction
        found = self._scene.run(np.ascontiguousarray(origins, np.float32), directions, output=1)
        triangle = found["primID"].astype(np.intp)
        return Hits(triangle, np.where(triangle < 0, np.inf, found["tfar"].astype(float)))

    def _through_index(self, origins: Floats, direction: Floats) -> Hits:
        """Seen along the rays, a hit is a point in a triangle, and a plane index finds the candidates."""
        axes = at(z_axis=direction).matrix[:3, :3]
        if direction.tobytes() not in self._flattened:
            corners = (self.vertices @ axes)[self.triangles]
            facing = np.flatnonzero(np.abs(_cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])) > 1e-9)
            low, high = corners[facing, :, :2].min(axis=1), corners[facing, :, :2].max(axis=1)
            self._flattened = {direction.tobytes(): (corners, facing, shapely.STRtree(shapely.box(*low.T, *high.T)))}
        corners, facing, index = self._flattened[direction.tobytes()]
        points = origins @ axes
        ray, candidate = index.query(shapely.points(points[:, :2]))
        spokes = corners[facing[candidate]] - points[ray, None]
        weights = _cross(spokes[:, [1, 2, 0]], spokes[:, [2, 0, 1]])
        weights /= weights.sum(axis=1, keepdims=True)
        distance = (weights * spokes[:, :, 2]).sum(axis=1)
        met = np.flatnonzero((weights > -1e-9).all(axis=1) & (distance >= 0))
        met = met[np.argsort(-distance[met])]  # the nearest is assigned last
        hits = Hits(np.full(len(origins), -1), np.full(len(origins), np.inf))
        hits.triangle[ray[met]], hits.distance[ray[met]] = facing[candidate[met]], distance[met]
        return hits


def _cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
