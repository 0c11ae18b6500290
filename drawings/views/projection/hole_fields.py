"""A field of holes that would print black is drawn by its outermost holes."""

from dataclasses import replace

import shapely

from drawings.views.projection.group import Fields, Group
from geometry.mesh.part_mesh import once_per_part
from geometry.parts.bent_sheet import BentSheet
from geometry.parts.part import Part
from geometry.parts.plate import Plate
from geometry.shapes.holes import Holes, LooseHoles

_FEWEST_IN_FIELD = 50


def crowded_holes(part: Part, smallest: float) -> list[Holes]:
    patterns = part.holes if isinstance(part, Plate | BentSheet) else ()
    return [h for h in patterns if h.diameter < smallest and len(h.centres) >= _FEWEST_IN_FIELD]


def with_fewer_holes(group: Group, crowded: list[Holes]) -> Group:
    if not crowded or not isinstance(group.part, Plate | BentSheet):
        return group
    known, key = _reductions(group.part), tuple(map(id, crowded))
    if key not in known:
        known[key] = _reduced(group.part, crowded)
    part, fields = known[key]
    return replace(group, part=part, hole_fields=fields)


@once_per_part
def _reductions(part: Part) -> dict[tuple[int, ...], tuple[Part, Fields]]:
    """Keeps the simplified parts, so that every sheet uses the same meshes."""
    return {}


def _reduced(part: Plate | BentSheet, crowded: list[Holes]) -> tuple[Part, Fields]:
    hulls = [shapely.MultiPoint(holes.centres).convex_hull.simplify(0.1) for holes in crowded]
    corners = tuple(tuple(dict.fromkeys((x, y) for x, y in shapely.get_coordinates(hull).tolist())) for hull in hulls)
    kept = [holes for holes in part.holes if not any(holes is each for each in crowded)]
    outermost = [LooseHoles(holes.diameter, points) for holes, points in zip(crowded, corners, strict=True)]
    return replace(part, holes=(*kept, *outermost)), corners
