"""Whether the parts of an assembly fit together. Each check returns its faults as sentences: `assert not ...`.

Every pair of neighbours is tried, once per relative position. Rays along the edges of one part's mesh find
where it enters the other; the kernel then measures the few suspects.
"""

from collections import Counter
from functools import cached_property

import numpy as np
import pytest
import shapely

from geometry.assembly.tree import Assembly
from geometry.kernel.solids import placed
from geometry.mesh.part_mesh import mesh_of, once_per_part
from geometry.mesh.rays import Target
from geometry.shapes.triangles import SAG

CLASH_VOLUME = 1.0  # mm³
JOINT_GAP = 2.5  # mm: a weld gap or a clearance hole still joins two parts


class Probe:
    """A part's mesh, as a target for rays and as a wire cage."""

    def __init__(self, part):
        pytest.importorskip("embreex")
        self.mesh = mesh = mesh_of(part)
        self.target = Target(mesh.vertices, mesh.triangles)
        corners = mesh.vertices[mesh.triangles]
        self.outward = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        self.box = np.array([mesh.vertices.min(axis=0), mesh.vertices.max(axis=0)])
        self.corners = np.stack(np.meshgrid(*self.box.T), axis=-1).reshape(-1, 3)

    def _cage(self, flat_offset, curved_offset):
        """The mesh's edges with every face moved outward, and each edge's box."""
        mesh = self.mesh
        points, node = np.unique(mesh.vertices.round(4) + 0.0, axis=0, return_inverse=True)
        some_normal = np.zeros((mesh.faces.max() + 1, 3))
        some_normal[mesh.faces] = mesh.normals
        curved = np.bincount(mesh.faces, np.abs(mesh.normals - some_normal[mesh.faces]).sum(axis=1)) > 1e-3
        offset = np.where(curved[mesh.faces], curved_offset, flat_offset)
        planes, wanted = np.tile(np.eye(3) * 0.02, (len(points), 1, 1)), np.zeros_like(points)
        np.add.at(planes, node, mesh.normals[:, :, None] * mesh.normals[:, None, :])
        np.add.at(wanted, node, mesh.normals * offset[:, None])
        points = points + 1.02 * np.linalg.solve(planes, wanted[..., None])[..., 0]
        pairs = node[mesh.triangles][:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
        edges = points[pairs[pairs[:, 0] < pairs[:, 1]]]
        return edges, edges.min(axis=1).T.copy(), edges.max(axis=1).T.copy()

    @cached_property
    def shrunk(self):
        return self._cage(-0.02, -1.3 * SAG)

    @cached_property
    def grown(self):
        return self._cage(JOINT_GAP, JOINT_GAP)

    def is_entered_by(self, cage, motion):
        """`motion` takes this part into the cage's axes."""
        edges, low, high = cage
        corners = self.corners @ motion[:3, :3].T + motion[:3, 3]
        near = ((low <= corners.max(axis=0)[:, None]) & (high >= corners.min(axis=0)[:, None])).all(axis=0)
        own = (edges[near] - motion[:3, 3]) @ motion[:3, :3]
        along = own[:, 1] - own[:, 0]
        length = np.linalg.norm(along, axis=1) + 1e-12
        hits = self.target.shoot(own[:, 0], along / length[:, None])
        from_inside = (hits.triangle >= 0) & ((self.outward[hits.triangle] * along).sum(axis=1) > 0)
        return bool((from_inside | (hits.distance < length)).any())


@once_per_part
def probe_of(part):
    return Probe(part)


class Layout:
    def __init__(self, item):
        self.placed = list(item.placed()) if isinstance(item, Assembly) else []
        parts = {each.part.code: each.part for each in self.placed}
        self.parts = [parts[each.part.code] for each in self.placed]
        self.kinds = np.unique([part.code for part in self.parts], return_inverse=True)[1]
        self.matrices = np.array([each.placement.matrix for each in self.placed]).reshape(-1, 4, 4)
        corners = np.array([probe_of(part).corners for part in self.parts]).reshape(-1, 8, 3)
        corners = corners @ self.matrices[:, :3, :3].transpose(0, 2, 1) + self.matrices[:, None, :3, 3]
        self.low, self.high = corners.min(axis=1), corners.max(axis=1)

    def neighbours(self, gap):
        """For each relative position: the motion from the second part to the first, and the pairs that have it."""
        low, high = self.low - gap / 2, self.high + gap / 2
        boxes = shapely.box(low[:, 0], low[:, 2], high[:, 0], high[:, 2])
        first, second = shapely.STRtree(boxes).query(boxes)
        rank = self.kinds * len(boxes) + np.arange(len(boxes))
        near = (rank[first] < rank[second]) & ((low[first] < high[second]) & (low[second] < high[first])).all(axis=1)
        first, second = first[near], second[near]
        motions = np.linalg.inv(self.matrices)[first] @ self.matrices[second]
        keys = np.column_stack([self.kinds[first], self.kinds[second], motions.reshape(-1, 16).round(3) + 0.0])
        groups = {}
        for key, motion, pair in zip(keys, motions, zip(first.tolist(), second.tolist(), strict=True), strict=True):
            groups.setdefault(key.tobytes(), (motion, []))[1].append(pair)
        return groups.values()

    def meet(self, pair, motion, cage):
        first, second = (probe_of(self.parts[index]) for index in pair)
        if len(first.outward) > len(second.outward):
            first, second, motion = second, first, np.linalg.inv(motion)
        return second.is_entered_by(getattr(first, cage), motion) or first.is_entered_by(
            getattr(second, cage), np.linalg.inv(motion)
        )

    def label(self, index):
        return f"{self.parts[index].code} {self.parts[index].name}"


def clashes(item):
    """Parts that overlap, once for each pair of codes. Curved faces may overlap by 0.2 mm unnoticed."""
    layout, found = Layout(item), {}
    for motion, (pair, *_) in layout.neighbours(0):
        names = " and ".join(map(layout.label, pair))
        if names not in found and layout.meet(pair, motion, "shrunk"):
            first, second = (placed(layout.parts[index].solid, layout.placed[index].placement) for index in pair)
            pieces = first.intersect(second).Solids()
            if (volume := sum(piece.Volume() for piece in pieces)) > CLASH_VOLUME:
                found[names] = f"{names} overlap by {volume:.0f} mm³ at {rounded(pieces[0].Center().toTuple())}"
    return list(found.values())


def loose_parts(item):
    """Placed parts that are not joined, through others, to the largest connected group."""
    layout = Layout(item)
    leader = list(range(len(layout.placed)))

    def group_of(index):
        while leader[index] != index:
            leader[index] = leader[leader[index]]
            index = leader[index]
        return index

    for motion, pairs in layout.neighbours(JOINT_GAP + SAG):
        if any(group_of(a) != group_of(b) for a, b in pairs) and layout.meet(pairs[0], motion, "grown"):
            for first, second in pairs:
                leader[group_of(first)] = group_of(second)
    groups = [group_of(index) for index in range(len(leader))]
    largest = Counter(groups).most_common(1)
    loose = {layout.label(index): index for index, group in enumerate(groups) if group != largest[0][0]}
    return [f"{name} is loose at {rounded(layout.placed[index].placement.origin)}" for name, index in loose.items()]


def rounded(point):
    return tuple(round(float(value), 1) + 0.0 for value in point)
