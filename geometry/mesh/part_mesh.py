"""Triangles of a part, made once and shared by the 3D preview, the views and the fit checks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from geometry.mesh.feature_mesh import drilled_base, feature_mesh
from geometry.parts.bent_sheet import BentSheet
from geometry.parts.part import Part
from geometry.shapes.triangles import SAG, WIDEST_TURN, Floats, Mesh

if TYPE_CHECKING:
    from cadquery import Shape

Result = TypeVar("Result")
_MANY_HOLES = 40


def _key(derive: Callable[[Part], object]) -> str:
    return f"{derive.__module__}.{derive.__name__}"


def once_per_part(derive: Callable[[Part], Result]) -> Callable[[Part], Result]:
    """Keeps the result on the part, as a cached property would: parts are frozen but not hashable."""
    key = _key(derive)

    @wraps(derive)
    def remembered(part: Part) -> Result:
        if key not in vars(part):
            vars(part)[key] = derive(part)
        result: Result = vars(part)[key]
        return result

    return remembered


@once_per_part
def mesh_of(part: Part) -> Mesh:
    if isinstance(part, BentSheet) and sum(len(holes.centres) for holes in part.holes) > _MANY_HOLES:
        return drilled_base(tessellated(replace(part, holes=(), cutouts=()).solid), part)
    return feature_mesh(part) or tessellated(part.solid)


def adopt_mesh(part: Part, mesh: Mesh) -> None:
    """Takes the mesh that another process made of the same part."""
    vars(part).setdefault(_key(mesh_of), mesh)


@once_per_part
def size_of(part: Part) -> Floats:
    """Along its own axes."""
    return np.asarray(np.ptp(mesh_of(part).vertices, axis=0))


def tessellated(shape: Shape) -> Mesh:
    from OCP.BRep import BRep_Tool
    from OCP.BRepLib import BRepLib_ToolTriangulatedShape
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.BRepTools import BRepTools
    from OCP.TopAbs import TopAbs_REVERSED
    from OCP.TopLoc import TopLoc_Location

    BRepMesh_IncrementalMesh(shape.wrapped, SAG, False, 2 * WIDEST_TURN, False)
    pieces = []
    for face in shape.Faces():
        location = TopLoc_Location()
        found = BRep_Tool.Triangulation_s(face.wrapped, location)
        if found is None:
            continue
        BRepLib_ToolTriangulatedShape.ComputeNormals_s(face.wrapped, found)
        nodes = range(1, found.NbNodes() + 1)
        vertices = np.array([found.Node(node).Coord() for node in nodes])
        if face.geomType() == "PLANE":
            normals = np.tile(found.Normal(1).Coord(), (len(nodes), 1))
        else:
            normals = np.array([found.Normal(node).Coord() for node in nodes])
        triangles = np.array([found.Triangle(index + 1).Get() for index in range(found.NbTriangles())]) - 1
        if face.wrapped.Orientation() == TopAbs_REVERSED:
            normals, triangles = -normals, triangles[:, ::-1]
        piece = Mesh(vertices, normals, triangles, np.zeros(len(nodes), np.intp))
        if not location.IsIdentity():
            value = location.Transformation().Value
            piece = piece.placed(np.array([[value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)]))
        pieces.append(piece)
    # Left on the solid, the triangles would stand in for it in later bounding boxes.
    BRepTools.Clean_s(shape.wrapped)
    return Mesh.joining(pieces)
