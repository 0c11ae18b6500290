"""The parts of an assembly, gathered by shape and simplified as ISO 128 allows."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from drawings.views.projection.contours import contours_of
from drawings.views.projection.group import Group, Pack
from drawings.views.projection.hole_fields import crowded_holes, with_fewer_holes
from geometry.assembly.tree import Assembly, Child
from geometry.mesh.rays import Target
from geometry.parts.part import Part
from geometry.parts.plate import Plate
from geometry.shapes.placement import Vector, at
from geometry.shapes.triangles import Floats, Indices

_CLOSE_PITCH = 15  # mm; plates packed closer are drawn as one block
_SPECK_WIDTH, _SPECK_HEIGHT, _OPEN_PITCH = 3.1, 0.31, 1.1  # mm on paper
_SMALLEST_HOLE, _SMALLEST_FILLED_HOLE = 2.6, 5.5  # on paper; where a tube fills a hole, it draws the circle
_FEWEST_IN_PACK = 8


@dataclass(eq=False)
class Scene:
    """A body is one shape in one place; bodies are numbered through the groups."""

    groups: list[Group]
    omitted: list[Group] = field(default_factory=list)  # tubes that only their centre lines stand for
    _neighbourhoods: dict[tuple[Vector, float, float], "Scene"] = field(default_factory=dict)
    _simplified: dict[tuple[int, ...], "Scene"] = field(default_factory=dict)

    @classmethod
    def of(cls, assembly: Assembly, exploded: bool = False) -> "Scene":
        found: dict[tuple[str, int, float], tuple[Part, list[Floats], list[str]]] = {}
        for child in assembly.children:
            start = at(*child.explode).matrix if exploded else np.eye(4)
            for part, matrix, count, pitch in _leaves(child, start):
                _, matrices, owners = found.setdefault((part.code, count, pitch), (part, [], []))
                matrices.append(matrix)
                owners.append(child.item.code)
        return cls(
            [
                _group(part, np.array(matrices), owners, count, pitch)
                for (_, count, pitch), (part, matrices, owners) in found.items()
            ]
        )

    def at_scale(self, scale: float) -> "Scene":
        """Without washers and their like, and with only the outermost holes of a field that would print black."""
        kept = [g for g in self.groups if g.size.max() * scale > _SPECK_WIDTH or g.size.min() * scale > _SPECK_HEIGHT]
        smallest = (_SMALLEST_FILLED_HOLE if self.is_tubed else _SMALLEST_HOLE) / scale
        crowded = [crowded_holes(group.part, smallest) for group in kept]
        key = (len(kept), *map(len, crowded))
        if key not in self._simplified:
            self._simplified[key] = Scene(list(map(with_fewer_holes, kept, crowded)) or self.groups)
        return self._simplified[key]

    def around(self, point: Vector, radius: float, scale: float) -> "Scene":
        """What a detail shows. The plates of a pack are there one by one if they can be told apart."""
        groups = (group.near(point, radius) for group in self.groups)
        single = (
            g.unpacked().near(point, radius) if g.pack and g.pack.pitch * scale > _OPEN_PITCH else g for g in groups
        )
        if (key := (point, radius, scale)) not in self._neighbourhoods:
            self._neighbourhoods[key] = Scene([group for group in single if group.owners] or self.groups)
        return self._neighbourhoods[key]

    @cached_property
    def first_body(self) -> Indices:
        return np.cumsum([0, *(len(group.owners) for group in self.groups)])

    @cached_property
    def owners(self) -> list[str]:
        return [owner for group in self.groups for owner in group.owners]

    @cached_property
    def corners(self) -> Floats:
        return np.concatenate([group.corners for group in self.groups])

    @cached_property
    def body_of_triangle(self) -> Indices:
        sizes = np.repeat([np.count_nonzero(~group.is_inside) for group in self.groups], np.diff(self.first_body))
        return np.repeat(np.arange(len(sizes)), sizes)

    @cached_property
    def target(self) -> Target:
        return _target([(group, group.mesh.triangles[~group.is_inside]) for group in self.groups])

    def insides(self, bodies: Indices) -> Target | None:
        """What the target leaves out of these bodies, for when they are cut open."""
        chosen = (
            group.only(bodies[(bodies >= first) & (bodies < first + len(group.owners))] - first)
            for group, first in zip(self.groups, self.first_body, strict=False)
            if group.is_inside.any()
        )
        shapes = [(group, group.mesh.triangles[group.is_inside]) for group in chosen if group.owners]
        return _target(shapes) if shapes else None

    @cached_property
    def bundles(self) -> list[Group]:
        """Tubes in fins do not count: the pack already hides them."""
        finned = any(group.pack for group in self.groups)
        return [group for group in self.groups if group.is_bundle and not finned]

    @property
    def is_tubed(self) -> bool:
        return bool(self.omitted) or any(group.is_bundle for group in self.groups)

    @cached_property
    def thinned(self) -> "Scene":
        """With only the outermost tubes of each bundle."""
        kept = [group.only(_outermost(group)) if group in self.bundles else group for group in self.groups]
        return Scene(kept, self.bundles)


def _target(shapes: list[tuple[Group, Indices]]) -> Target:
    vertices, triangles, used = [], [], 0
    for group, own in shapes:
        # Embree takes its input number by number, so it is given each corner only once.
        contours = contours_of(group.part)
        nodes, corners = np.unique(contours.nodes[own], return_inverse=True)
        size, count = len(nodes), len(group.owners)
        vertices.append(group.spread(group.mesh.vertices[contours.first_vertex[nodes]]).reshape(-1, 3))
        triangles.append((corners.reshape(-1, 3) + used + size * np.arange(count)[:, None, None]).reshape(-1, 3))
        used += size * count
    return Target(np.concatenate(vertices), np.concatenate(triangles))


def _leaves(child: Child, outer: Floats) -> Iterator[tuple[Part, Floats, int, float]]:
    """Each part with its place, and for a pack the count and the pitch."""
    item = child.item
    pitch = float(child.placement.matrix[:3, 2] @ child.step)
    if isinstance(item, Plate) and child.count >= _FEWEST_IN_PACK and 0 < abs(pitch) < _CLOSE_PITCH:
        lowest = child.placement.shifted(np.multiply(child.step, child.count - 1 if pitch < 0 else 0))
        yield item, outer @ lowest.matrix, child.count, round(abs(pitch), 6)
        return
    for placement in child.placements if child.count > 1 else [child.placement]:
        if isinstance(item, Assembly):
            for inner in item.children:
                yield from _leaves(inner, outer @ placement.matrix)
        else:
            yield item, outer @ placement.matrix, 1, 0


def _group(part: Part, matrices: Floats, owners: list[str], count: int, pitch: float) -> Group:
    if not pitch or not isinstance(part, Plate):
        return Group(part, matrices, owners)
    block = replace(part, holes=(), cutouts=(), thickness=part.thickness + (count - 1) * pitch)
    return Group(block, matrices, owners, Pack(part, count, pitch))


def _outermost(bundle: Group) -> Indices:
    """On each of four sides the two tubes nearest the middle, so that a section through it leaves one."""
    across = bundle.matrices[:, :3, 3] @ at(z_axis=bundle.matrices[0, :3, 2]).matrix[:3, :2]
    across = (across - across.mean(axis=0)).round(2)
    sides = [(sign * across[:, axis], np.abs(across[:, 1 - axis])) for axis in (0, 1) for sign in (1, -1)]
    return np.unique([np.lexsort((aside, outward))[:2] for outward, aside in sides])
