"""Whether the holes of parts that lie against each other line up."""

import numpy as np
from scipy.spatial import KDTree

from geometry.mesh.part_mesh import once_per_part
from geometry.parts.pipe import Pipe
from tests.support.fit import Layout, probe_of, rounded

LARGEST_BOLT_HOLE = 42  # mm
CONTACT = 0.5


@once_per_part
def _mouths(part):
    """Rows of centre, outward normal and radius, for the round holes in flat faces."""
    rows = []
    for face in part.solid.Faces():
        if face.geomType() == "PLANE" and (wires := face.innerWires()):
            normal = face.normalAt().toTuple()
            for edge, *others in (wire.Edges() for wire in wires):
                if not others and edge.geomType() == "CIRCLE":
                    rows.append([*edge.arcCenter().toTuple(), *normal, edge.radius()])
    return np.array(rows).reshape(-1, 7)


def misaligned_holes(item):
    """Holes that a neighbour covers without having a hole on the same axis.

    A bought item that covers all of a hole is taken to be the head of its screw or its plug.
    """
    layout, found = Layout(item), {}
    for motion, (pair, *_) in layout.neighbours(CONTACT):
        for (drilled, cover), into_cover in ((pair, np.linalg.inv(motion)), (pair[::-1], motion)):
            centre = _covered_hole(layout.parts[drilled], layout.parts[cover], into_cover)
            if centre is not None:
                fault = f"a hole of {layout.label(drilled)} has no match in {layout.label(cover)}"
                found.setdefault(fault, f"{fault} at {rounded(layout.placed[drilled].placement.point(centre))}")
    return list(found.values())


def _covered_hole(drilled, cover, motion):
    if isinstance(drilled, Pipe):  # its bore may well be closed by a lid
        return None
    mouths, probe = _mouths(drilled), probe_of(cover)
    centres = mouths[:, :3] @ motion[:3, :3].T + motion[:3, 3]
    near = ((centres > probe.box[0] - CONTACT) & (centres < probe.box[1] + CONTACT)).all(axis=1)
    near &= mouths[:, 6] <= LARGEST_BOLT_HOLE / 2
    if near.any() and len(_mouths(cover)):
        near[near] = KDTree(_mouths(cover)[:, :3]).query(centres[near])[0] > CONTACT
    for centre, mouth in zip(centres[near], mouths[near], strict=True):
        normal = motion[:3, :3] @ mouth[3:6]
        across = np.linalg.svd(normal[None])[2][1:]
        turns = np.linspace(0, 2 * np.pi, 12, endpoint=False)
        rim = centre + (mouth[6] - 0.2) * np.column_stack([np.cos(turns), np.sin(turns)]) @ across
        hits = probe.target.shoot(rim - 0.05 * normal, normal)
        blocked = (hits.distance < CONTACT) & (probe.outward[hits.triangle] @ normal < 0)
        if blocked.any() and not (blocked.all() and cover.bought):
            return mouth[:3]
    return None
