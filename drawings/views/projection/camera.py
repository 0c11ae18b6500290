"""The direction of a view, and the plane that cuts it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from geometry.shapes.curves import Point
from geometry.shapes.placement import Vector, X, Z, unit
from geometry.shapes.triangles import Floats


@dataclass(frozen=True)
class Camera:
    """Z points up on the paper, except in a view along Z, which has `right` to the right."""

    looking: Vector
    cut: Vector | None = None  # a point of the cutting plane
    window: tuple[Vector, float] | None = None  # centre and radius of a detail
    right: Vector = X

    @cached_property
    def axes(self) -> Floats:
        """Columns: to the right, up, and away from the viewer."""
        away = unit(self.looking)
        right = unit(np.cross(away, Z) if abs(away[2]) < 0.999 else self.right)
        return np.column_stack([right, np.cross(right, away), away])

    @cached_property
    def away(self) -> Floats:
        return self.axes[:, 2]

    def flat(self, point: ArrayLike) -> Point:
        x, y, _ = (np.asarray(point) @ self.axes).tolist()
        return x, y

    def depth(self, point: ArrayLike) -> float:
        return float(np.asarray(point) @ self.away)
