"""Whether every screw can be pushed in and its nut put on and turned, with everything else in place."""

import numpy as np

from calc.standards.flanges import bolt
from geometry.mesh.part_mesh import mesh_of
from geometry.mesh.rays import Target
from geometry.shapes.triangles import Mesh
from tests.support.fit import rounded

SPANNER = 1.4  # outside diameter of a ring spanner or socket over the width across flats
_RING = np.array([(np.cos(turn), np.sin(turn), 0) for turn in np.linspace(0, 2 * np.pi, 24, endpoint=False)])
_INSIDE = ("Tube", "Spacer", "Baffle")  # many, and never near a bolt


def cramped_bolts(root):
    """One sentence for each kind of screw and obstacle. For screws that `add_bolts` placed."""
    placed = [each for each in root.placed() if each.part.name not in _INSIDE]
    meshes = [mesh_of(each.part).placed(each.placement.matrix[:3]) for each in placed]
    owners = np.repeat(np.arange(len(meshes)), [len(mesh.triangles) for mesh in meshes])
    whole = Mesh.joining(meshes)
    target, found = Target(whole.vertices, whole.triangles), {}
    for index, screw in enumerate(placed):
        if screw.part.name != "Hexagon screw":
            continue
        for action, radius, start, end in _room_needed(screw, placed[index + 3]):
            origins = np.array([screw.placement.point(point) for point in radius * _RING + (0, 0, start)])
            hits = target.shoot(origins, np.array(screw.placement.direction((0, 0, np.sign(end - start)))))
            if (lacking := abs(end - start) - hits.distance.min()) > 0:
                obstacle = placed[owners[hits.triangle[hits.distance.argmin()]]].part
                fault = f"{obstacle.code} {obstacle.name} leaves no room to {action} {screw.part.code}"
                found.setdefault(fault, f"{fault} at {rounded(screw.placement.origin)}, by {lacking:.0f} mm")
    return list(found.values())


def _room_needed(screw, nut):
    """Cylinders on the screw's axis, which starts under its head."""
    thread, length = (float(figure) for figure in screw.part.code[1:].split("-")[0].split("x"))
    size = bolt(int(thread))
    flats, head, nut_height = 1000 * size.across_flats, 1000 * size.head_height, 1000 * size.nut_height
    seat = screw.placement.inverse().point(nut.placement.origin)[2]
    yield "insert", 0.59 * flats, -0.1, -head - length
    yield "hold the head of", SPANNER * flats / 2, -0.1, -head - nut_height
    yield "turn the nut of", SPANNER * flats / 2, seat + 0.1, length + nut_height
