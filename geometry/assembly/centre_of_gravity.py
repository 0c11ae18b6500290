"""Where the weight of a model acts."""

import numpy as np

from geometry.assembly.tree import Assembly, Item
from geometry.mesh.part_mesh import Floats, mesh_of, once_per_part
from geometry.parts.part import Part
from geometry.shapes.placement import Vector, as_vector


@once_per_part
def _centroid(part: Part) -> Floats:
    """From the triangles, which the views need anyway; the kernel takes far longer on a drilled plate."""
    mesh = mesh_of(part)
    corners = mesh.vertices[mesh.triangles]
    volumes = np.linalg.det(corners)
    return np.asarray(volumes @ corners.sum(axis=1) / (4 * volumes.sum()))


def centre_of_gravity(item: Item) -> Vector:
    if not isinstance(item, Assembly):
        return as_vector(_centroid(item))
    distinct = {id(child.item): child.item for child in item.children}
    weighed = {key: (each.mass, centre_of_gravity(each)) for key, each in distinct.items()}
    moment, total = np.zeros(3), 0.0
    for child in item.children:
        mass, centre = weighed[id(child.item)]
        moment += child.count * mass * (child.placement.point(centre) + np.multiply(child.step, (child.count - 1) / 2))
        total += child.count * mass
    return as_vector(moment / total)
