"""Where a part sits: a rigid motion from its own axes to those of its assembly."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

Vector = tuple[float, float, float]

X: Vector = (1, 0, 0)
Y: Vector = (0, 1, 0)
Z: Vector = (0, 0, 1)
MINUS_X: Vector = (-1, 0, 0)
MINUS_Y: Vector = (0, -1, 0)
MINUS_Z: Vector = (0, 0, -1)


def as_vector(values: ArrayLike) -> Vector:
    x, y, z = np.asarray(values, dtype=float).tolist()
    return x, y, z


def unit(values: ArrayLike) -> NDArray[np.float64]:
    array = np.asarray(values, dtype=float)
    return np.asarray(array / np.linalg.norm(array))


@dataclass(frozen=True, eq=False)
class Placement:
    """`outer @ inner` places `inner` inside `outer`."""

    matrix: NDArray[np.float64]  # 4 × 4

    def __matmul__(self, inner: Placement) -> Placement:
        return Placement(self.matrix @ inner.matrix)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Placement) and bool(np.allclose(self.matrix, other.matrix, rtol=0, atol=1e-6))

    def __hash__(self) -> int:
        return 0  # equality has a tolerance, which no hash can follow

    @property
    def origin(self) -> Vector:
        return as_vector(self.matrix[:3, 3])

    def point(self, local: ArrayLike) -> Vector:
        return as_vector(self.matrix[:3, :3] @ np.asarray(local) + self.matrix[:3, 3])

    def direction(self, local: ArrayLike) -> Vector:
        return as_vector(self.matrix[:3, :3] @ np.asarray(local))

    def shifted(self, by: ArrayLike) -> Placement:
        """Moved along the assembly's axes."""
        matrix = self.matrix.copy()
        matrix[:3, 3] += np.asarray(by)
        return Placement(matrix)

    def inverse(self) -> Placement:
        return Placement(np.asarray(np.linalg.inv(self.matrix), dtype=float))


def at(
    x: float = 0, y: float = 0, z: float = 0, *, z_axis: ArrayLike = Z, x_axis: ArrayLike | None = None
) -> Placement:
    """The part's origin goes to (x, y, z) and its axes along those given.

    Left out, its x axis stays as near to X as it can, or goes along Y when `z_axis` is along X.
    """
    axes = (as_vector(z_axis), None if x_axis is None else as_vector(x_axis))
    return Placement(_turned(*axes)).shifted((x, y, z))


@lru_cache(maxsize=4096)
def _turned(z_axis: Vector, x_axis: Vector | None) -> NDArray[np.float64]:
    along = unit(z_axis)
    wanted = np.asarray(x_axis if x_axis is not None else Y if abs(along[0]) > 0.999 else X, dtype=float)
    across = unit(wanted - along * (wanted @ along))
    matrix = np.eye(4)
    matrix[:3, :3] = np.column_stack([across, np.cross(along, across), along]) + 0.0
    return matrix


ORIGIN = at()
