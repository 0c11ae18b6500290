"""A surface as triangles, and how fine they are made."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

SAG = 0.15  # mm that a chord may lie off its surface
WIDEST_TURN = 0.6  # radians from one chord to the next


@dataclass(frozen=True, eq=False)
class Mesh:
    """Faces share no vertices, so each vertex has the true normal of its own face."""

    vertices: Floats
    normals: Floats
    triangles: Indices  # anticlockwise from outside
    faces: Indices  # the face of each vertex

    @classmethod
    def joining(cls, meshes: Sequence[Mesh]) -> Mesh:
        first_vertex = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes)])
        first_face = np.cumsum([0, *(mesh.faces.max() + 1 for mesh in meshes)])
        return cls(
            np.concatenate([mesh.vertices for mesh in meshes]),
            np.concatenate([mesh.normals for mesh in meshes]),
            np.concatenate([mesh.triangles + first for mesh, first in zip(meshes, first_vertex, strict=False)]),
            np.concatenate([mesh.faces + first for mesh, first in zip(meshes, first_face, strict=False)]),
        )

    def placed(self, matrix: Floats) -> Mesh:
        rotation = matrix[:3, :3].T
        return Mesh(self.vertices @ rotation + matrix[:3, 3], self.normals @ rotation, self.triangles, self.faces)


def chords_for(radius: float, sweep: float) -> int:
    """A whole circle gets a multiple of four, so that it has a vertex on each axis."""
    turn = min(WIDEST_TURN, 2 * math.acos(max(0, 1 - SAG / radius)))
    count = max(3, math.ceil(math.radians(abs(sweep)) / turn - 0.2))
    return 4 * math.ceil(count / 4) if abs(sweep) > 359.9 else count
