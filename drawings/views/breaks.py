"""Shortening a long view by leaving out stretches in which nothing changes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely

from drawings.primitives.marks import Stroke
from geometry.shapes.curves import Chain, Curve, Line

GAP = 3.0  # paper millimetres between the two break lines
_SLENDER = 7  # length over height above which a part is broken
_FAR = 1e7

Row = tuple[Sequence[float], float]  # evenly spaced features: where they are, and how far each reaches


@dataclass(frozen=True)
class Breaks:
    """Stretches of x that are left out, in rising order."""

    omitted: tuple[tuple[float, float], ...] = ()

    @classmethod
    def around(cls, keep: Iterable[tuple[float, float]], height: float, rows: Sequence[Row] = ()) -> "Breaks":
        """`keep` holds stretches that must show, the two ends among them. Of a row, the first two and the last show."""
        kept = list(keep)
        for stations, reach in rows:
            second = stations[1] if len(stations) > 2 else stations[0]
            kept += [(stations[0] - reach, second + reach), (stations[-1] - reach, stations[-1] + reach)]
        kept.sort()
        length = max(high for _, high in kept) - kept[0][0]
        if length < _SLENDER * height:
            return cls()
        margin = max(0.4, 3 / len(kept)) * height

        def clear(x: float, step: float) -> float:
            """A break line does not run through a hole."""
            tries = (x + step * count for count in range(60))
            return next((t for t in tries if all(abs(t - s) > 1.4 * r for row, r in rows for s in row)), x)

        omitted, reached = [], kept[0][1]
        for low, high in kept:
            start, end = clear(reached + margin, height / 40), clear(low - margin, -height / 40)
            if end - start > max(height, length / 12):
                omitted.append((start, end))
            reached = max(reached, high)
        return cls(tuple(omitted))

    @property
    def saved(self) -> float:
        return sum(high - low for low, high in self.omitted)

    def hides(self, x: float) -> bool:
        return any(low < x < high for low, high in self.omitted)

    def shift(self, x: float, scale: float) -> float:
        """How far the paper position of `x` moves."""
        passed = ((min(1, (x - low) / (high - low)), high - low) for low, high in self.omitted if x > low)
        return sum(share * (GAP - length * scale) for share, length in passed)

    @property
    def stretches(self) -> list[tuple[float, float]]:
        return [(a[1], b[0]) for a, b in pairwise([(-_FAR, -_FAR), *self.omitted, (_FAR, _FAR)])]

    def clipped(self, shape: shapely.Geometry) -> Iterator[shapely.Geometry]:
        for low, high in self.stretches:
            yield from (
                p for p in shapely.get_parts(shapely.clip_by_rect(shape, low, -_FAR, high, _FAR)) if not p.is_empty
            )

    def pieces(self, curve: Curve) -> Iterator[Curve]:
        if not self.omitted:
            yield curve
            return
        box = curve.box
        if any(low <= box.left and box.right <= high for low, high in self.stretches):
            yield curve
            return
        for piece in self.clipped(shapely.LineString(curve.points(0.02))):
            points = tuple(piece.coords)
            yield Line(*points) if len(points) == 2 else Chain(points)


def break_line(x: float, bottom: float, top: float) -> Stroke:
    """Thin, with a zigzag, running a little past the part."""
    middle, tooth = (bottom + top) / 2, min(1.2, (top - bottom) / 4)
    zigzag = ((x, middle - tooth), (x + 1, middle - tooth / 2), (x - 1, middle + tooth / 2), (x, middle + tooth))
    return Stroke(Chain(((x, bottom - 2), *zigzag, (x, top + 2))))
