"""Order among points: grids, and rows at an even pitch."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from geometry.shapes.curves import Point

_EVEN = 1e-3


@dataclass(frozen=True)
class Run:
    """Points at an even pitch along one line."""

    first: float
    count: int
    pitch: float

    @property
    def last(self) -> float:
        return self.first + (self.count - 1) * self.pitch


def runs(values: Iterable[float]) -> list[Run]:
    found: list[Run] = []
    for value in sorted(values):
        run = found[-1] if found else None
        if run and (run.count == 1 or abs(value - run.last - run.pitch) < _EVEN):
            found[-1] = Run(run.first, run.count + 1, (value - run.first) / run.count)
        else:
            found.append(Run(value, 1, 0))
    return found


def rows(points: Iterable[Point]) -> dict[float, list[float]]:
    """The x values at each y, from the top down."""
    found: dict[float, list[Point]] = defaultdict(list)
    for point in points:
        found[round(point[1] + 1e-7, 3)].append(point)
    return {found[level][0][1]: sorted(x for x, _ in found[level]) for level in sorted(found, reverse=True)}


def as_grid(points: Sequence[Point]) -> tuple[Run, Run] | None:
    columns, levels = (runs({round(point[axis] + 1e-7, 4) for point in points}) for axis in (0, 1))
    if len(columns) == len(levels) == 1 and columns[0].count * levels[0].count == len(points):
        return columns[0], levels[0]
    return None
