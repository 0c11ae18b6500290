"""One shape in all the places that it has in a scene."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from geometry.mesh.feature_mesh import is_plain_tube
from geometry.mesh.part_mesh import mesh_of, size_of
from geometry.parts.part import Part
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.parts.pressed_sheet import PressedSheet
from geometry.shapes.curves import Point
from geometry.shapes.placement import Vector
from geometry.shapes.triangles import Flags, Floats, Indices, Mesh

_FEWEST_IN_BUNDLE = 36

Fields = tuple[tuple[Point, ...], ...]


class Pack(NamedTuple):
    plate: Plate
    plates: int
    pitch: float


@dataclass(frozen=True, eq=False)
class Group:
    """One shape in all its places."""

    part: Part
    matrices: Floats  # n × 4 × 4
    owners: list[str]  # the code of the assembly's own item that each place belongs to
    pack: Pack | None = None  # when the part is the block that stands for one
    hole_fields: Fields = ()  # the corners of each field that is drawn only by them

    @property
    def mesh(self) -> Mesh:
        return mesh_of(self.part)

    @cached_property
    def corners(self) -> Floats:
        """Of the shape's box in each place: n × 8 × 3."""
        box = np.array([self.mesh.vertices.min(axis=0), self.mesh.vertices.max(axis=0)])
        return self.spread(np.stack(np.meshgrid(*box.T), axis=-1).reshape(-1, 3))

    def spread(self, points: Floats) -> Floats:
        return points @ self.matrices[:, :3, :3].transpose(0, 2, 1) + self.matrices[:, None, :3, 3]

    def only(self, places: Indices) -> "Group":
        return replace(self, matrices=self.matrices[places], owners=[self.owners[place] for place in places])

    def near(self, point: Vector, reach: float) -> "Group":
        low, high = self.corners.min(axis=1), self.corners.max(axis=1)
        return self.only(np.flatnonzero(((low - reach < point) & (point < high + reach)).all(axis=1)))

    def unpacked(self) -> "Group":
        if not self.pack:
            return self
        matrices = self.matrices.repeat(self.pack.plates, axis=0)
        lift = np.tile(self.pack.pitch * np.arange(self.pack.plates), len(self.owners))
        matrices[:, :3, 3] += lift[:, None] * matrices[:, :3, 2]
        return Group(self.pack.plate, matrices, [owner for owner in self.owners for _ in range(self.pack.plates)])

    @property
    def size(self) -> Floats:
        return size_of(self.part)

    @cached_property
    def is_inside(self) -> Flags:
        """The triangles that rays need not know: whatever the inside of a plain tube or of a pressed sheet would hide,
        its outside hides too."""
        mesh = self.mesh
        if isinstance(self.part, PressedSheet):
            return mesh.normals[mesh.triangles[:, 0], 2] < -0.1
        if not is_plain_tube(self.part):
            return np.zeros(len(mesh.triangles), bool)
        first, second = mesh.triangles[:, 0], mesh.triangles[:, 1]
        bulge = (mesh.vertices[second] - mesh.vertices[first]) * (mesh.normals[second] - mesh.normals[first])
        return np.bincount(mesh.faces[first], bulge.sum(axis=1))[mesh.faces[first]] < -1e-6

    @property
    def is_bundle(self) -> bool:
        axes = self.matrices[:, :3, 2]
        slender = isinstance(self.part, Pipe) and self.part.length > 15 * self.part.diameter
        return slender and len(axes) >= _FEWEST_IN_BUNDLE and bool(np.abs(axes @ axes[0]).min() > 0.9999)
