"""The lines of one part in its own axes: sharp edges, silhouettes and cuts.

Points on curved faces are lifted from the mesh onto the true surface, so cylinders keep their diameters.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from geometry.mesh.part_mesh import mesh_of, once_per_part
from geometry.parts.part import Part
from geometry.shapes.triangles import Flags, Floats, Indices, Mesh

_SMOOTH = np.cos(np.radians(3))  # faces that meet more flatly have no line between them
_EDGE_ON = 1e-4


class Strokes(NamedTuple):
    ends: Floats  # n × 2 × 3
    curves: Indices  # a stroke may continue the one before it if it has the same number


NO_STROKES = Strokes(np.zeros((0, 2, 3)), np.zeros(0, np.intp))


class Contours:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self._seen_from: dict[bytes, Strokes] = {}
        self.face_count = int(mesh.faces.max()) + 1
        some_normal = np.zeros((self.face_count, 3))
        some_normal[mesh.faces] = mesh.normals
        turning = np.abs(mesh.normals - some_normal[mesh.faces]).sum(axis=1)
        self.is_curved: Flags = np.bincount(mesh.faces, turning) > 1e-3
        self.curved = mesh.triangles[self.is_curved[mesh.faces[mesh.triangles[:, 0]]]]
        rounded = np.ascontiguousarray((mesh.vertices + 1.234567e-4).round(3) + 0.0)
        _, self.first_vertex, self.nodes = np.unique(rounded.view("V24")[:, 0], return_index=True, return_inverse=True)
        self.points = mesh.vertices[self.first_vertex[self.nodes]]  # identical where faces meet

    def _edge_keys(self, pairs: Indices) -> Indices:
        first, second = self.nodes[pairs[..., 0]], self.nodes[pairs[..., 1]]
        return np.minimum(first, second) * len(self.nodes) + np.maximum(first, second)

    @cached_property
    def _sharp(self) -> tuple[Strokes, Floats]:
        """Edges between faces, and the normals of both faces at both ends."""
        mesh = self.mesh
        pairs = mesh.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
        keys = self._edge_keys(pairs)
        order = np.argsort(keys, kind="stable")
        twins = np.flatnonzero(np.diff(keys[order]) == 0)
        one, other = pairs[order[twins]], pairs[order[twins + 1], ::-1]
        apart = mesh.faces[one[:, 0]] != mesh.faces[other[:, 0]]
        one, other = one[apart], other[apart]
        swapped = mesh.faces[one[:, :1]] > mesh.faces[other[:, :1]]  # so that a curve's strokes all run one way
        one, other = np.where(swapped, other[:, ::-1], one), np.where(swapped, one[:, ::-1], other)
        sharp = ((mesh.normals[one] * mesh.normals[other]).sum(axis=2) < _SMOOTH).any(axis=1)
        one, other = one[sharp], other[sharp]
        faces = np.column_stack([mesh.faces[one[:, 0]], mesh.faces[other[:, 0]]])
        curves = np.unique(faces @ (self.face_count, 1), return_inverse=True)[1] + self.face_count
        order = _in_order(self.nodes[one] + len(self.nodes) * curves[:, None])
        return Strokes(self.points[one[order]], curves[order]), mesh.normals[np.column_stack([one, other])[order]]

    def facing(self, viewer: Floats) -> Strokes:
        """All that a viewer in this direction could see if nothing were in the way."""
        key = (viewer.round(9) + 0.0).tobytes()
        if key not in self._seen_from:
            self._seen_from[key] = self._facing(viewer)
        return self._seen_from[key]

    def _facing(self, viewer: Floats) -> Strokes:
        edges, normals = self._sharp
        front = (normals @ viewer > _EDGE_ON).any(axis=1)
        outline = self._silhouettes(viewer)
        return Strokes(
            np.concatenate([edges.ends[front], outline.ends]), np.concatenate([edges.curves[front], outline.curves])
        )

    def _crossings(self, triangles: Indices, above: Flags) -> Indices:
        """For each triangle with vertices on both sides: the edge that leaves `above`, then the one that enters.

        Each edge is given from its vertex above to its vertex below.
        """
        sides = above[triangles]
        mixed = sides.any(axis=1) & ~sides.all(axis=1)
        triangles, sides = triangles[mixed], sides[mixed]
        following, next_sides = triangles[:, [1, 2, 0]], sides[:, [1, 2, 0]]
        leaves, enters = sides & ~next_sides, ~sides & next_sides
        edges = [triangles[leaves], following[leaves], following[enters], triangles[enters]]
        return np.column_stack(edges).reshape(-1, 2, 2)

    def _on_surface(self, edges: Indices, share: Floats) -> tuple[Floats, Floats]:
        """The point and normal at a share of each edge's length, taking the surface as a circular arc."""
        start, normal = self.points[edges[..., 0]], self.mesh.normals[edges[..., 0]]
        step, turn = self.points[edges[..., 1]] - start, self.mesh.normals[edges[..., 1]] - normal
        radius = (step * turn).sum(axis=-1) / ((turn * turn).sum(axis=-1) + 1e-12)
        normal = normal + share[..., None] * turn
        length = np.linalg.norm(normal, axis=-1)
        return start + share[..., None] * step + normal * (radius * (1 - length) / length)[..., None], normal

    def _silhouettes(self, viewer: Floats) -> Strokes:
        facing = self.mesh.normals @ viewer
        edges = self._crossings(self.curved, facing > _EDGE_ON)
        if not len(edges):
            return NO_STROKES
        front, back = facing[edges[..., 0]], facing[edges[..., 1]]
        ends, normals = self._on_surface(edges, np.clip(front / (front - back), 0, 1))
        # The front of the face lies to the left of each stroke. In a bore it is the side away from the viewer.
        convex = np.cross(normals.sum(axis=1), ends[:, 1] - ends[:, 0]) @ viewer > 0
        order = _in_order(self._edge_keys(edges))
        chosen = order[convex[order]]
        return Strokes(ends[chosen], self.mesh.faces[edges[chosen, 0, 0]])

    def cut(self, normal: Floats, offset: float) -> list[Strokes]:
        """The closed loops in which the plane meets the part."""
        height = self.points @ normal - offset
        edges = self._crossings(self.mesh.triangles, height > 0)
        drop = height[edges[..., 0]] - height[edges[..., 1]]
        share = height[edges[..., 0]] / drop
        for _ in range(3):
            share = np.clip(share + (self._on_surface(edges, share)[0] @ normal - offset) / drop, 0, 1)
        points = self._on_surface(edges, share)[0]
        faces = self.mesh.faces[edges[:, 0, 0]]
        loops = []
        for loop in _loops(self._edge_keys(edges)):
            own, before = faces[loop], np.roll(faces[loop], 1)
            # Where two faces meet, the curved one knows the true corner. Flat ones need no points between.
            corners = np.where(self.is_curved[own, None], points[loop, 0], points[np.roll(loop, 1), 1])
            needed = self.is_curved[own] | (own != before)
            if needed.sum() > 2:
                loops.append(Strokes(np.stack([corners[needed], np.roll(corners[needed], -1, 0)], 1), own[needed]))
        return loops


def _loops(keys: Indices) -> list[list[int]]:
    """Orders steps, each from one key to another, into open paths and closed loops."""
    starts, ends = keys.T.tolist()
    onward = dict(zip(starts, range(len(starts)), strict=True))
    reached, used, paths = set(ends), [start == end for start, end in zip(starts, ends, strict=True)], []
    if any(used):
        onward = {start: step for step, start in enumerate(starts) if not used[step]}
    for step in [*(step for step, start in enumerate(starts) if start not in reached), *range(len(starts))]:
        path = []
        while not used[step]:
            used[step] = True
            path.append(step)
            step = onward.get(ends[step], step)
        if path:
            paths.append(path)
    return paths


def _in_order(keys: Indices) -> Indices:
    return np.array([step for path in _loops(keys) for step in path], np.intp)


@once_per_part
def contours_of(part: Part) -> Contours:
    return Contours(mesh_of(part))
