"""The check that every figure and every sheet goes through before it is saved."""

from collections.abc import Callable, Sequence
from itertools import chain

import shapely

from drawings.primitives.marks import Figure, Mark, Pen, Stroke, Text, flattened
from drawings.primitives.scales import SCALES
from drawings.views.dimensioning.room import EDGE_PENS, paths, text_boxes

_GRAZE = 0.25  # paper millimetres
_WIDEST_DETAIL = 380.0


def collisions(marks: Sequence[Mark]) -> list[str]:
    """Text on text, and text under an edge, a rule, a leader or a dimension line."""
    simple = list(flattened(marks))
    texts = [mark for mark in simple if isinstance(mark, Text) and mark.text.strip()]
    if not texts:
        return []
    boxes = shapely.buffer(text_boxes(texts), -_GRAZE, join_style="mitre")
    tree = shapely.STRtree(boxes)
    pairs = tree.query(boxes, predicate="intersects").T
    found = [f"{texts[i].text!r} overlaps {texts[j].text!r}" for i, j in pairs if i < j]
    lines = paths(mark for mark in simple if isinstance(mark, Stroke) and mark.pen in (*EDGE_PENS, Pen.THIN))
    crossed = sorted(set(tree.query(lines, predicate="intersects")[1]))
    return found + [f"a line runs through {texts[index].text!r}" for index in crossed]


def legible(draw: Callable[[float], Figure], scale: float) -> Figure:
    """A detail at `scale`, or at a larger one if that is what it takes to keep its text clear."""
    first = draw(scale)
    larger = (
        s for s in reversed(SCALES) if scale < s <= scale * _WIDEST_DETAIL / max(first.box.width, first.box.height)
    )
    return next((figure for figure in chain([first], map(draw, larger)) if not collisions(figure.marks)), first)
