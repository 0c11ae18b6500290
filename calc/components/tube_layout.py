"""Tube fields: a centred lattice inside the tube limit, less the lanes for pass partitions. Metres, y upward."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import accumulate, groupby, product
from operator import attrgetter, sub
from typing import Literal, NamedTuple

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.record import Table

Layout = Literal["triangular", "rotated-triangular", "square", "rotated-square"]
# ribbon: horizontal lanes only. quadrant: from four passes up, one vertical lane as well.
Arrangement = Literal["ribbon", "quadrant"]

PASS_COUNTS = (1, 2, 4, 6, 8)
LAYOUT_ANGLES: dict[Layout, int] = {"triangular": 30, "rotated-triangular": 60, "square": 90, "rotated-square": 45}
LANE_WIDTH = 0.012  # clear between tubes: a partition and its gasket
HOLE_CLEARANCE = 0.0002  # of a tube in its tubesheet, near TEMA RCB-7.41
_TOUCH = 1e-9


@dataclass(frozen=True)
class Lattice:
    tube_diameter: float
    pitch: float
    layout: Layout

    @property
    def staggered(self) -> bool:
        return self.layout != "square"

    @cached_property
    def pitch_in_row(self) -> float:
        return self.pitch * {"rotated-triangular": math.sqrt(3), "rotated-square": math.sqrt(2)}.get(self.layout, 1)

    @cached_property
    def row_pitch(self) -> float:
        return math.sqrt(self.pitch**2 - (self.pitch_in_row / 2) ** 2) if self.staggered else self.pitch


class Tube(NamedTuple):
    x: float
    y: float


@dataclass(frozen=True)
class TubeField:
    lattice: Lattice
    limit: float  # diameter of the circle that encloses the tubes
    tubes: tuple[Tube, ...]  # row by row from the bottom, left to right
    horizontal_lanes: tuple[float, ...]  # heights of the partitions, ascending
    vertical_lane: bool

    @property
    def count(self) -> int:
        return len(self.tubes)

    @property
    def passes(self) -> int:
        return (len(self.horizontal_lanes) + 1) * (2 if self.vertical_lane else 1)

    def pass_of(self, tube: Tube) -> int:
        """Passes count from 0 at the bottom, and each borders on the next."""
        band = bisect_left(self.horizontal_lanes, tube.y)
        return 2 * band + ((tube.x > 0) != (band % 2 == 1)) if self.vertical_lane else band

    def pass_counts(self) -> tuple[int, ...]:
        counts = [0] * self.passes
        for row in self.rows().values():
            for tube, weight in ((tube, 1) for tube in row) if self.vertical_lane else ((row[0], len(row)),):
                counts[self.pass_of(tube)] += weight
        return tuple(counts)

    def rows(self) -> dict[float, list[Tube]]:
        return self._rows

    @cached_property
    def _rows(self) -> dict[float, list[Tube]]:
        return {y: list(row) for y, row in groupby(self.tubes, attrgetter("y"))}

    def without(self, tubes: Iterable[Tube]) -> "TubeField":
        gone = set(tubes)
        return replace(self, tubes=tuple(tube for tube in self.tubes if tube not in gone))


def usual_pitch(tube_diameter: float, ratio: float = 1.25) -> float:
    return round_up(max(ratio * tube_diameter, tube_diameter + 0.004), 0.001)


def lay_out_tubes(
    lattice: Lattice,
    limit: float,
    passes: int = 1,
    *,
    arrangement: Arrangement = "ribbon",
    lane_width: float = LANE_WIDTH,
    top: float = math.inf,
    bottom: float = -math.inf,
    key: str = "geometry",
) -> TubeField:
    """Every tube that fits. No tube reaches above `top` or below `bottom`, which leaves room under nozzles."""
    _validate(lattice, passes, key)
    radius = lattice.tube_diameter / 2
    tubes = [tube for tube in lattice_points(lattice, limit / 2 - radius) if bottom <= tube.y - radius]
    tubes = [tube for tube in tubes if tube.y + radius <= top]
    reach = lane_width / 2 + radius - _TOUCH
    vertical = arrangement == "quadrant" and passes >= 4
    if vertical:
        tubes = [tube for tube in tubes if abs(tube.x) >= reach]
    rows = Counter(tube.y for tube in tubes)
    lanes = _place_lanes(tuple(rows.items()), passes // 2 if vertical else passes, reach, lattice.row_pitch)
    kept = {y for y in rows if all(abs(y - lane) >= reach for lane in lanes)}
    field = TubeField(lattice, limit, tuple(tube for tube in tubes if tube.y in kept), lanes, vertical)
    if field.passes != passes or min(field.pass_counts()) == 0:
        raise DesignError(
            f"A tube limit of {mm(limit):g} mm has no room for {passes} "
            f"{'pass' if passes == 1 else 'passes'} of {mm(lattice.tube_diameter):g} mm tubes.",
            key=f"{key}.tube_passes" if passes > 1 else f"{key}.tube_diameter",
            remedy="Use smaller tubes, fewer passes or a larger diameter.",
        )
    return field


@lru_cache(maxsize=4)
def lattice_points(lattice: Lattice, radius: float) -> tuple[Tube, ...]:
    """Centres within `radius` of the origin, row by row from the bottom."""
    step, row_pitch = lattice.pitch_in_row, lattice.row_pitch
    last_row = math.floor((radius + _TOUCH) / row_pitch)
    points: list[Tube] = []
    for row in range(-last_row, last_row + 1):
        y, shift = row * row_pitch, 0.5 * (row % 2) * lattice.staggered
        half = (math.sqrt(max(radius**2 - y**2, 0)) + _TOUCH) / step
        points += (Tube((n + shift) * step, y) for n in range(math.ceil(-half - shift), math.floor(half - shift) + 1))
    return tuple(points)


def keep_tubes(field: TubeField, count: int, key: str = "geometry.tube_count") -> TubeField:
    """Leaves out the outermost tubes of the fullest passes until `count` remain."""
    if count > field.count:
        raise DesignError(
            f"{count} tubes do not fit: a tube limit of {mm(field.limit):g} mm holds {field.count}.",
            key=key,
            remedy=f"Give at most {field.count}, or a larger diameter, or a closer pitch.",
        )
    if count < field.passes:
        raise DesignError(f"{count} tubes cannot make {field.passes} passes.", key=key, remedy="Give more tubes.")
    by_pass: list[list[Tube]] = [[] for _ in range(field.passes)]
    for tube in sorted(field.tubes, key=lambda tube: (round(math.hypot(tube.x, tube.y), 9), abs(tube.y), tube.y)):
        by_pass[field.pass_of(tube)].append(tube)
    return field.without([max(by_pass, key=len).pop() for _ in range(field.count - count)])


def hole_table(field: TubeField, file_name: str = "tube-holes.csv") -> Table:
    """Holes are in millimetres from the centre, and rows are numbered from the top, as on the drawing."""
    rows = {y: number for number, y in enumerate(reversed(field.rows()), 1)}
    from_the_top = sorted(field.tubes, key=lambda tube: (rows[tube.y], tube.x))
    lines = (
        (str(number), str(rows[tube.y]), str(field.pass_of(tube) + 1), f"{mm(tube.x) + 0:.3f}", f"{mm(tube.y) + 0:.3f}")
        for number, tube in enumerate(from_the_top, 1)
    )
    return Table("Tube holes", ("hole", "row", "pass", "x_mm", "y_mm"), tuple(lines), file_name)


def _validate(lattice: Lattice, passes: int, key: str) -> None:
    if passes not in PASS_COUNTS:
        raise DesignError(
            f"{passes} passes cannot be laid out.", key=f"{key}.tube_passes", remedy="Give 1, 2, 4, 6 or 8."
        )
    if lattice.pitch < lattice.tube_diameter + 0.002 - _TOUCH:
        raise DesignError(
            f"A pitch of {mm(lattice.pitch):g} mm leaves under 2 mm between {mm(lattice.tube_diameter):g} mm tubes.",
            key=f"{key}.tube_pitch",
            remedy=f"{1.25 * mm(lattice.tube_diameter):.4g} mm or more is usual.",
        )


@lru_cache(maxsize=1024)
def _place_lanes(rows: tuple[tuple[float, int], ...], bands: int, reach: float, row_pitch: float) -> tuple[float, ...]:
    """Each lane takes the place of the fewest rows, and lies so that the smallest pass is as large as can be."""
    if bands == 1 or not rows:
        return ()
    heights, before = [y for y, _ in rows], [0, *accumulate(count for _, count in rows)]
    between_rows = (reach / row_pitch) % 1 <= 0.5 and reach > row_pitch
    places = [y + row_pitch / 2 for y in heights] if between_rows else heights
    below = {y: before[bisect_right(heights, y - reach)] for y in places}
    through = {y: before[bisect_left(heights, y + reach)] for y in places}
    choices = [
        sorted(places, key=lambda y: abs(below[y] + through[y] - 2 * before[-1] * band / bands))[
            : 3 if bands <= 4 else 2
        ]
        for band in range(1, bands)
    ]

    def evenness(lanes: tuple[float, ...]) -> tuple[int, int, float]:
        counts = list(map(sub, (*map(below.__getitem__, lanes), before[-1]), (0, *map(through.__getitem__, lanes))))
        return min(counts), -max(counts), -round(abs(sum(lanes)), 9)

    return tuple(sorted(max(product(*choices), key=evenness)))
