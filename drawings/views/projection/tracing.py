"""From short strokes back to lines, arcs and chains, with all that coincides drawn once."""

from collections import defaultdict

import numpy as np
import shapely

from geometry.shapes.curves import Arc, Chain, Curve, Line
from geometry.shapes.triangles import SAG, Flags, Floats, Indices

_OFF_LINE = 0.01  # mm
_OFF_CIRCLE = 0.03
_COINCIDENT = 0.03
_TURN = 2 * np.pi


def traced(ends: Floats, curves: Indices, speck: float, near: float) -> list[Curve]:
    """`ends` is n × 2 × 2. Left out are curves smaller than `speck`, and lines that run `near` a longer one."""
    if not len(ends):
        return []
    fresh = np.ones(len(ends), bool)
    fresh[1:] = (curves[1:] != curves[:-1]) | (np.abs(ends[1:, 0] - ends[:-1, 1]).sum(axis=1) > 0.01)
    wanted = np.column_stack([fresh, np.ones(len(ends), bool)])
    points, path = ends[wanted], np.cumsum(fresh).repeat(1 + fresh) - 1
    runs = _Runs(points, path)
    straight, lines = runs.as_lines()
    circular, arcs = runs.as_arcs()
    reach = np.abs(lines[:, 1] - lines[:, 0]).sum(axis=1)
    other = (~straight & ~circular & (reach > 1.5 * speck))[path]
    return [
        *_uncrowded(merged_lines(lines[straight], speck), near),
        *_merged_arcs(arcs[circular & ~straight], speck),
        *_chains(points[other], path[other], speck),
    ]


class _Runs:
    """Many paths at once: `path` numbers the points."""

    def __init__(self, points: Floats, path: Indices) -> None:
        self.path = path
        self.counts = np.bincount(path)
        self.first = np.cumsum(self.counts) - self.counts
        self.middle = self._sum(points) / self.counts[:, None]
        self.points = points - self.middle[path]

    def _sum(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self.first)

    def _range(self, values: Floats) -> tuple[Floats, Floats]:
        return np.minimum.reduceat(values, self.first), np.maximum.reduceat(values, self.first)

    def as_lines(self) -> tuple[Flags, Floats]:
        x, y = self.points.T
        angle = np.arctan2(2 * self._sum(x * y), self._sum(x * x - y * y)) / 2
        cos, sin = np.cos(angle), np.sin(angle)
        left, right = self._range(y * cos[self.path] - x * sin[self.path])
        reach = np.column_stack(self._range(x * cos[self.path] + y * sin[self.path]))
        ends = self.middle[:, None] + reach[..., None] * np.column_stack([cos, sin])[:, None]
        return right - left < _OFF_LINE, ends

    def as_arcs(self) -> tuple[Flags, Floats]:
        """Rows of centre, radius and both angles. An end may lie on a chord, so ends weigh next to nothing."""
        inner = np.ones(len(self.points), bool)
        inner[self.first] = inner[self.first + self.counts - 1] = False
        weight = np.where(inner, 1, 1e-4)
        mean = self._sum(self.points * weight[:, None]) / self._sum(weight)[:, None]
        x, y = (self.points - mean[self.path]).T
        square = x * x + y * y
        xx, xy, yy, xs, ys = (self._sum(weight * term) for term in (x * x, x * y, y * y, x * square, y * square))
        shift = (
            np.column_stack([xs * yy - ys * xy, ys * xx - xs * xy]) / (2 * np.abs(xx * yy - xy * xy) + 1e-12)[:, None]
        )
        radius = np.sqrt((shift**2).sum(axis=1) + (xx + yy) / self._sum(weight))
        centre = mean + shift
        spokes = self.points - centre[self.path]
        off = np.abs(np.hypot(*spokes.T) - radius[self.path]) / np.where(inner, _OFF_CIRCLE, 1.2 * SAG)
        angles = np.unwrap(np.arctan2(spokes[:, 1], spokes[:, 0]))
        turns = np.abs(np.diff(angles, prepend=0))
        turns[self.first] = 0
        sag = radius * (1 - np.cos(self._range(turns)[1] / 2))
        circular = (self._range(off)[1] < 1) & (self.counts > 3) & (sag < 4 * SAG)
        return circular, np.column_stack([centre + self.middle, radius, *self._range(angles)])


def _alike(*columns: tuple[Floats, float]) -> Indices:
    """Numbers the rows so that those which agree in every column, within its tolerance, share a number."""
    numbers = np.zeros(len(columns[0][0]), np.intp)
    for values, tolerance in columns:
        order = np.lexsort((values, numbers))
        fresh = (np.diff(numbers[order], prepend=0) != 0) | (np.diff(values[order], prepend=-np.inf) > tolerance)
        numbers[order] = np.cumsum(fresh) - 1
    return numbers


def _united(numbers: Indices, low: Floats, high: Floats, gap: Floats | float) -> tuple[Indices, Floats, Floats]:
    """Joins the intervals that share a number and touch. Gives one of the rows of each, and its bounds."""
    order = np.lexsort((low, numbers))
    lift = numbers[order] * 2 * (high.max() - low.min() + np.max(gap) + 1)
    reached = np.maximum.accumulate((high + gap)[order] + lift)
    starts = np.flatnonzero(np.concatenate([[True], (low[order] + lift)[1:] > reached[:-1]]))
    return order[starts], low[order][starts], np.maximum.reduceat(high[order], starts)


def merged_lines(ends: Floats, speck: float, gap: float = 2 * SAG) -> list[Line]:
    if not len(ends):
        return []
    step = ends[:, 1] - ends[:, 0]
    angle = (np.arctan2(step[:, 1], step[:, 0]) + 0.123) % np.pi - 0.123  # no common direction lies on the wrap
    for square in (0, np.pi / 2):
        angle[np.abs(angle - square) * np.hypot(*step.T) < _OFF_LINE / 5] = square
    parallel, weight = _alike((angle, 2e-6)), (step**2).sum(axis=1) + 1e-12
    angle = (np.bincount(parallel, angle * weight) / np.bincount(parallel, weight))[parallel]
    along = np.column_stack([np.cos(angle), np.sin(angle)])
    across = along[:, ::-1] * (-1, 1)
    offset = (ends.mean(axis=1) * across).sum(axis=1)
    reach = (ends * along[:, None]).sum(axis=2)
    numbers = _alike((angle, 0), (offset, _COINCIDENT))
    row, low, high = _united(numbers, reach.min(axis=1), reach.max(axis=1), gap)
    merged = (offset[:, None] * across)[row, None] + np.column_stack([low, high])[..., None] * along[row, None]
    return [Line((x1, y1), (x2, y2)) for (x1, y1), (x2, y2) in merged[high - low > speck].round(3).tolist()]


def _uncrowded(lines: list[Line], near: float) -> list[Line]:
    """Without the lines that run so close beside a longer one that on paper they would only thicken it."""
    if not lines:
        return []
    ends = np.array([(*line.start, *line.end) for line in lines]).reshape(-1, 2, 2)
    step = ends[:, 1] - ends[:, 0]
    length = np.hypot(*step.T)
    along = step / length[:, None]
    offset = ends[:, 0, 1] * along[:, 0] - ends[:, 0, 0] * along[:, 1]
    rows = np.column_stack([np.arctan2(along[:, 1], along[:, 0]).round(3), offset, (ends * along[:, None]).sum(axis=2)])
    lanes: dict[tuple[float, int], list[tuple[float, float, float]]] = defaultdict(list)
    kept, order = [], np.argsort(-length.round(2), kind="stable")
    for index, (angle, level, low, high) in zip(order.tolist(), rows[order].tolist(), strict=True):
        lane = int(level // near)
        if not any(a <= low and high <= b and abs(level - own) < near for own, a, b in lanes[angle, lane]):
            kept.append(lines[index])
            for beside in (lane - 1, lane, lane + 1):
                lanes[angle, beside].append((level, low - near, high + near))
    return kept


def _merged_arcs(arcs: Floats, speck: float) -> list[Arc]:
    if not len(arcs):
        return []
    numbers = _alike(*((arcs[:, column], _COINCIDENT) for column in range(3)))
    # Laid out over three turns, every arc is whole where it starts in the middle one.
    starts = np.concatenate([arcs[:, 3] % _TURN + turn * _TURN for turn in (-1, 0, 1)])
    arcs, numbers = np.tile(arcs, (3, 1)), np.tile(numbers, 3)
    row, low, high = _united(numbers, starts, starts + arcs[:, 4] - arcs[:, 3], 2 * SAG / arcs[:, 2])
    whole = high - low > 2 * _TURN
    low, sweep = np.where(whole, 0, low), np.minimum(high - low, _TURN)
    kept = (low >= 0) & (low < _TURN) & (np.minimum(sweep, 2) * arcs[row, 2] > 1.5 * speck)
    rows = np.column_stack([arcs[row, :3], np.degrees(low), np.degrees(sweep)])[kept].round(3)
    return [Arc((x, y), radius, start, turn) for x, y, radius, start, turn in rows.tolist()]


def _chains(points: Floats, path: Indices, speck: float) -> list[Chain]:
    if not len(points):
        return []
    paths = shapely.linestrings(points, indices=np.unique(path, return_inverse=True)[1])
    measures = np.column_stack([shapely.bounds(paths), shapely.get_coordinates(shapely.centroid(paths))])
    distinct = np.unique(_alike(*((column, 1.5 * SAG) for column in measures.T)), return_index=True)[1]
    points, path = shapely.get_coordinates(
        shapely.simplify(paths[distinct], speck / 10, preserve_topology=False), return_index=True
    )
    vertices = [(x, y) for x, y in points.round(3).tolist()]
    stops = np.cumsum(np.bincount(path)).tolist()
    return [Chain(tuple(vertices[start:stop])) for start, stop in zip([0, *stops], stops, strict=False)]
