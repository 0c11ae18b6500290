"""Sheet sizes, and the border with its zones and centring marks, to ISO 5457."""

from dataclasses import dataclass
from itertools import pairwise

from drawings.primitives.lettering import NORMAL
from drawings.primitives.marks import Mark, Pen, Text, line, rectangle
from geometry.shapes.curves import Box

_FILING_MARGIN, _MARGIN, _ZONE_STRIP, _ZONE = 20, 10, 5, 50
_ZONE_LETTERS = "ABCDEFGHJKLMNPQRSTUV"


@dataclass(frozen=True)
class Paper:
    name: str
    width: float
    height: float

    @property
    def drawing_space(self) -> Box:
        return Box(_FILING_MARGIN, _MARGIN, self.width - _MARGIN, self.height - _MARGIN)


PAPERS = (
    Paper("A4", 210, 297),
    Paper("A4", 297, 210),
    Paper("A3", 420, 297),
    Paper("A2", 594, 420),
    Paper("A1", 841, 594),
    Paper("A0", 1189, 841),
)


def _zone_edges(size: float, low: float, high: float) -> list[float]:
    """Zones are counted off from the centring mark; the corner zones take what is left."""
    each_side = round((size / 2 - _MARGIN) / _ZONE)
    return [low, *(size / 2 + _ZONE * step for step in range(1 - each_side, each_side)), high]


def frame(paper: Paper) -> list[Mark]:
    space = paper.drawing_space
    strip = space.grown(_ZONE_STRIP)
    marks: list[Mark] = [
        rectangle(Box(0, 0, paper.width, paper.height), Pen.RULE),
        rectangle(strip, Pen.RULE),
        rectangle(space, Pen.BORDER),
    ]
    xs = _zone_edges(paper.width, space.left, space.right)
    ys = _zone_edges(paper.height, space.bottom, space.top)[::-1]
    for outer, inner in ((strip.bottom, space.bottom), (strip.top, space.top)):
        baseline = (outer + inner - NORMAL) / 2 + 0.1
        marks += [line((x, outer), (x, inner), Pen.BORDER if x == paper.width / 2 else Pen.RULE) for x in xs[1:-1]]
        marks += [Text(str(n), ((a + b) / 2, baseline), align="centre") for n, (a, b) in enumerate(pairwise(xs), 1)]
    for outer, inner in ((strip.left, space.left), (strip.right, space.right)):
        marks += [line((outer, y), (inner, y), Pen.BORDER if y == paper.height / 2 else Pen.RULE) for y in ys[1:-1]]
        for letter, (a, b) in zip(_ZONE_LETTERS, pairwise(ys), strict=False):
            marks.append(Text(letter, ((outer + inner) / 2, (a + b - NORMAL) / 2), align="centre").within(4))
    marks.append(Text(paper.name, (space.right - 1, strip.bottom + 0.85), align="right"))
    return marks
