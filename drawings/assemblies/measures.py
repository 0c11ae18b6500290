"""Gives each key dimension to a view that shows both its ends, and adds the overall sizes."""

from typing import NamedTuple

import numpy as np

from drawings.assemblies.shot import Measure, Role, Shot
from drawings.assemblies.shots import Shots
from drawings.views.dimensioning.linear import SIDES, Side
from geometry.assembly.markup import KeyDimension
from geometry.assembly.tree import Assembly
from geometry.shapes.curves import Point
from geometry.shapes.placement import Vector

_SAME_LEVEL = 0.25  # mm
_SHORT = 7  # mm on paper, below which a larger view is worth having
_PER_MEASURE, _IN_A_CHAIN, _AT_A_CIRCLE = 0.03, 0.35, 0.3


class _Anchor(NamedTuple):
    point: Point
    merit: float  # 0 where nothing is drawn
    needs_mark: bool = False  # the centre of a hole that is too small to have been given one


def assign_measures(assembly: Assembly, shots: Shots) -> None:
    for dimension in dict.fromkeys(assembly.dimensions):
        offers = [offer for shot in shots.flat if (offer := _offer(dimension, shot))]
        _, shot, measure, anchors = max(offers, key=lambda offer: offer[0])
        shot.measures.append(measure)
        shot.centre_marks += [anchor.point for anchor in anchors if anchor.needs_mark]
        shot.hidden_ends += [(anchor.point, measure.side) for anchor in anchors if not anchor.merit]


def assign_overall_sizes(assembly: Assembly, shots: Shots) -> None:
    """A sub-assembly is built to its key dimensions, so its overall sizes stand in brackets."""
    front, _, left = shots.main
    overall: tuple[tuple[Shot, Side], ...] = ((front, "bottom"), (front, "left"), (left, "bottom"))
    for shot, side in overall:
        along = int(side == "left")
        index = int(np.abs(shot.camera.axes[:, along]).argmax())
        stated = [each for each in assembly.dimensions if each.axis == "xyz"[index]]
        measure = _overall(shot, side, "(<>)" if assembly.code and stated else "<>")
        size = measure.end[along] - measure.start[along]
        if all(abs(abs(each.end[index] - each.start[index]) - size) > 0.2 for each in stated):
            shot.measures.append(measure)


def _overall(shot: Shot, side: Side, template: str) -> Measure:
    along, box, points = int(side == "left"), shot.projection.box, shot.projection.strokes.reshape(-1, 2)
    ends = []
    for level in (box[along], box[along + 2]):
        off = np.abs(points[:, along] - level)
        across = float(points[off < off.min() + 0.05, 1 - along].min())
        ends.append((across, level) if along else (level, across))
    return Measure(ends[0], ends[1], side, template, decimals=0)


def _offer(dimension: KeyDimension, shot: Shot) -> tuple[float, Shot, Measure, list[_Anchor]] | None:
    direction = np.abs(shot.camera.axes["xyz".index(dimension.axis), :2])
    ends = (dimension.start, dimension.end)
    if direction.max() < 0.9999 or not all(map(shot.frames, ends)):
        return None
    if shot.role is Role.DETAIL and not all(shot.in_plane(end) or shot.shows((end,)) for end in ends):
        return None
    along, box = int(direction.argmax()), shot.projection.box
    start, end = map(shot.camera.flat, ends)
    low, high = box[1 - along], box[3 - along]
    height = ((start[1 - along] + end[1 - along]) / 2 - low) / (high - low + 1e-9)
    side = SIDES[along][height > 0.55]
    chained = [m.side for m in shot.measures if m.side in SIDES[along] and _share_an_end(m, (start, end), along)]
    if chained and (height < 0.85 if chained[0] == SIDES[along][0] else height > 0.15):
        side = chained[0]
    anchors = [_anchor(shot, point, along, side) for point in ends]
    template = f"{dimension.prefix}<> {dimension.tolerance}".strip()
    length = abs(end[along] - start[along]) * shot.scale
    merit = sum(anchor.merit or -2 for anchor in anchors) + 0.5 * min(1, length / _SHORT) + _IN_A_CHAIN * bool(chained)
    merit -= (
        shot.reluctance
        + _PER_MEASURE * len(shot.measures)
        + 0.3 * min(height, 1 - height)
        + (shot.role is not Role.MAIN) * 0.1
    )
    return merit, shot, Measure(anchors[0].point, anchors[1].point, side, template, dimension.pitches), anchors


def _share_an_end(measure: Measure, ends: tuple[Point, Point], along: int) -> bool:
    return any(abs(own[along] - other[along]) < _SAME_LEVEL for own in (measure.start, measure.end) for other in ends)


def _anchor(shot: Shot, end: Vector, along: int, side: Side) -> _Anchor:
    """An extension line sets out from the end of the edge or centre line that it continues."""
    point, projection = shot.camera.flat(end), shot.projection
    seen = bool(shot.shows((end,)))
    ends, is_axis = projection.straight_lines
    level = np.flatnonzero((np.abs(ends[:, :, along] - point[along]) < _SAME_LEVEL).all(axis=1))
    spans = np.sort(ends[level, :, 1 - along])
    gaps = np.maximum(spans[:, 0] - point[1 - along], point[1 - along] - spans[:, 1]).clip(0)
    away = gaps.min(initial=np.inf)
    at_a_circle = bool((np.abs(projection.circle_centres - point).max(axis=1) < _SAME_LEVEL).any())
    if away > 1 and at_a_circle:
        return _Anchor(point, 1 + _AT_A_CIRCLE, needs_mark=True)
    if away > 1 and shot.on_line(point):
        return _Anchor(point, 0.9 if seen else 0.3)
    if not len(level):
        return _Anchor(point, 0)
    nearest = int(gaps.argmin())
    across = float(spans[nearest, int(side in ("top", "right"))])
    merit = 0.4 if away > 1 else 1 if seen else 0.85 if is_axis[level[nearest]] else 0.7
    merit += _AT_A_CIRCLE * at_a_circle
    return _Anchor((across, point[1]) if along else (point[0], across), merit)
