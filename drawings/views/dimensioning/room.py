"""What already stands on a view, for asking where more will fit."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np
import shapely
from numpy.typing import NDArray

from drawings.primitives.marks import Dimension, Hatch, Mark, Pen, Stroke, Text, flattened
from geometry.shapes.curves import Box, Point

Shapes = NDArray[np.object_]
_LANE = 1.5
EDGE_PENS = (Pen.VISIBLE, Pen.FINE, Pen.BORDER, Pen.BOX, Pen.RULE)


def paths(strokes: Iterable[Stroke]) -> Shapes:
    runs = [stroke.curve.points(0.1) for stroke in strokes]
    if not runs:
        return np.array([], dtype=object)
    owners = np.repeat(np.arange(len(runs)), [len(run) for run in runs])
    numbers = np.fromiter(chain.from_iterable(chain.from_iterable(runs)), float, 2 * len(owners))
    return np.asarray(shapely.linestrings(numbers.reshape(-1, 2), indices=owners))


def text_boxes(texts: Sequence[Text]) -> Shapes:
    return np.asarray(shapely.polygons([text.corners for text in texts])) if texts else np.array([], dtype=object)


def hits(shapes: Shapes, obstacles: shapely.STRtree) -> NDArray[np.int64]:
    """For each shape, how many obstacles it meets."""
    return np.bincount(obstacles.query(shapes, predicate="intersects")[0], minlength=len(shapes))


class Room:
    def __init__(self, drawn: Sequence[Mark]) -> None:
        strokes = [mark for mark in flattened(drawn) if isinstance(mark, Stroke)]
        edges = paths(stroke for stroke in strokes if stroke.pen in EDGE_PENS)
        self.edges = shapely.STRtree(edges)
        self.hull = shapely.convex_hull(shapely.linestrings(shapely.get_coordinates(edges)))
        self.body = Box(*self.hull.bounds)
        self.extent = self.body
        self.marks: list[Mark] = []
        hatched = (mark for mark in drawn if isinstance(mark, Hatch) and mark.spacing)
        self._hatched = shapely.STRtree([shapely.Polygon(hatch.loops[0], hatch.loops[1:]) for hatch in hatched])
        self._lines: list[shapely.Geometry] = []
        self._texts: list[shapely.Geometry] = []
        self._leaders: list[shapely.Geometry] = []
        self.add(*(mark for mark in drawn if not (isinstance(mark, Stroke) and mark.pen in EDGE_PENS)))
        self.marks = list(drawn)

    def add(self, *marks: Mark) -> None:
        simple = list(flattened(marks))
        self.marks.extend(marks)
        self._lines.extend(paths(mark for mark in simple if isinstance(mark, Stroke)))
        self._texts.extend(text_boxes([mark for mark in simple if isinstance(mark, Text)]))
        self.extent = Box.joining([self.extent, *(mark.box for mark in simple)])

    def reserve(self, label: Box, leader: tuple[Point, Point]) -> None:
        self._texts.append(shapely.box(*label))
        self._leaders.append(shapely.LineString(leader))

    def label_clashes(self, labels: Shapes) -> NDArray[np.int64]:
        return (
            hits(labels, self.edges)
            + hits(labels, self._hatched)
            + hits(labels, shapely.STRtree([*self._lines, *self._texts]))
        )

    def is_clear(self, box: Box) -> bool:
        return not self.label_clashes(np.array([shapely.box(*box)]))[0]

    def leader_clashes(self, leaders: Shapes) -> NDArray[np.int64]:
        """A leader may cross edges and dimension lines, but no text and no other leader."""
        return hits(leaders, shapely.STRtree([*self._texts, *self._leaders]))

    def crossings(self, leaders: Shapes) -> NDArray[np.int64]:
        return hits(leaders, self.edges) + hits(leaders, shapely.STRtree(self._lines))

    def clashes(self, mark: Mark) -> int:
        simple = list(flattened([mark]))
        labels = text_boxes([m for m in simple if isinstance(m, Text)])
        own_lines = paths(m for m in simple if isinstance(m, Stroke))
        crowded = self._runs_alongside(own_lines[0]) if isinstance(mark, Dimension | Stroke) else 0
        return int(self.label_clashes(labels).sum() + hits(own_lines, shapely.STRtree(self._texts)).sum()) + crowded

    def _runs_alongside(self, path: shapely.Geometry) -> int:
        """Lines may cross, but two that run close together read as one."""
        lane = shapely.buffer(path, _LANE, cap_style="flat")
        near = [*self.edges.geometries[self.edges.query(lane)], *self._lines]
        return int((shapely.length(shapely.intersection(near, lane)) > 3.2 * _LANE).sum()) if near else 0
