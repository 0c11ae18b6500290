"""Finding room on a sheet for figures, and spreading them over it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from drawings.primitives.marks import Figure
from geometry.shapes.curves import Box, Point

GAP = 7.0
_FROM_BORDER = 4.0


@dataclass
class _Spot:
    figure: Figure
    offset: Point
    floats: bool

    @property
    def boxes(self) -> list[Box]:
        dx, dy = self.offset
        return [Box(b.left + dx, b.bottom + dy, b.right + dx, b.top + dy) for b in self.figure.footprint]


@dataclass
class Packing:
    """Views fill the sheet from the top left; tables and notes gather round the title block."""

    space: Box
    fixed: list[Box]
    _spots: list[_Spot] = field(default_factory=list)

    def _taken(self, apart_from: _Spot | None = None) -> list[Box]:
        return self.fixed + [box for spot in self._spots if spot is not apart_from for box in spot.boxes]

    def place(self, figure: Figure, *, is_view: bool) -> bool:
        inner, whole = self.space.grown(-_FROM_BORDER), figure.box
        taken = np.array([box.grown(GAP) for box in self._taken()])
        own = np.array(figure.footprint)
        shifts = []
        for low, high in ((0, 2), (1, 3)):
            least, most = inner[low] - whole[low], inner[high] - whole[high]
            touching = [(taken[:, high, None] - own[:, low]).ravel(), (taken[:, low, None] - own[:, high]).ravel()]
            options = np.unique(np.concatenate([[least, most], *touching]))
            shifts.append(options[(options >= least) & (options <= most)])
        dx, dy = (grid.ravel() for grid in np.meshgrid(*shifts))
        moved = own[None, :, None, :] + np.column_stack([dx, dy, dx, dy])[:, None, None, :]
        overlap = (moved[..., :2] < taken[:, 2:] - 1e-6) & (moved[..., 2:] > taken[:, :2] + 1e-6)
        free = np.flatnonzero(~overlap.all(axis=-1).any(axis=(1, 2)))
        if not len(free):
            return False
        preference = dx - 3 * dy if is_view else dy - 1.5 * dx
        best = free[preference[free].argmin()]
        self._spots.append(_Spot(figure, (float(dx[best]), float(dy[best])), is_view))
        return True

    def _slack(self, spot: _Spot, axis: int) -> tuple[float, float]:
        """How far a figure can move each way along an axis."""
        across, others = 1 - axis, self._taken(spot)
        back, on = [], []
        for own in spot.boxes:
            back.append(own[axis] - self.space[axis] - _FROM_BORDER)
            on.append(self.space[axis + 2] - _FROM_BORDER - own[axis + 2])
            for other in (box.grown(GAP - 1e-3) for box in others):
                if other[across] < own[across + 2] and own[across] < other[across + 2]:
                    if other[axis] + other[axis + 2] < own[axis] + own[axis + 2]:
                        back.append(own[axis] - other[axis + 2])
                    else:
                        on.append(other[axis] - own[axis + 2])
        return min(back), min(on)

    def _put_tables_in_order(self) -> None:
        """They find room from the title block outward, but are read down each column, from the left."""
        long_tables: dict[tuple[str, Box], list[_Spot]] = defaultdict(list)
        for spot in (spot for spot in self._spots if spot.figure.part_of):
            long_tables[spot.figure.part_of, spot.figure.box].append(spot)
        for (_, room), spots in long_tables.items():
            left = min(spot.offset[0] for spot in spots)
            places = sorted((spot.offset for spot in spots), key=lambda at: ((at[0] - left) // room.width, -at[1]))
            for spot, place in zip(spots, places, strict=True):
                spot.offset = place

    def figures(self) -> Sequence[Figure]:
        """Each view settles in the middle of the room that the others leave it."""
        self._put_tables_in_order()
        for _ in range(6):
            for spot in (spot for spot in reversed(self._spots) if spot.floats):
                for axis in (0, 1):
                    back, on = self._slack(spot, axis)
                    step = (on - back) / 2
                    spot.offset = (spot.offset[0] + step * (1 - axis), spot.offset[1] + step * axis)
        return [spot.figure.moved(*spot.offset) for spot in self._spots]
