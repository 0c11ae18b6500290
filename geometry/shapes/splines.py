"""A B-spline through a smooth function. Loading scipy.interpolate would take longer than all the fits of a build."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from geometry.shapes.triangles import Floats

DEGREE = 7
_SPANS = (8, 12, 16, 24, 32, 48, 64, 96, 128, 192)


class Spline(NamedTuple):
    knots: Floats  # each once; the first and the last count DEGREE + 1 times
    poles: Floats


def fitted(function: Callable[[Floats], Floats], end: float, tolerance: float) -> Spline:
    """From 0 to `end`, with as few spans as keep every column of the function within the tolerance."""
    for spans in _SPANS:
        nodes, to_poles, checks, to_checks = _interpolation(spans)
        poles = to_poles @ function(nodes * end)
        if np.abs(to_checks @ poles - function(checks * end)).max() < tolerance:
            return Spline(np.linspace(0, end, spans + 1), poles)
    raise ValueError("The function is not smooth enough for a spline.")


@cache
def _interpolation(spans: int) -> tuple[Floats, Floats, Floats, Floats]:
    """Greville's points with the matrix from values to poles; the points between with the matrix back."""
    knots = np.pad(np.linspace(0, 1, spans + 1), DEGREE, "edge")
    nodes = np.convolve(knots[1:-1], np.ones(DEGREE), "valid") / DEGREE
    checks = (nodes[1:] + nodes[:-1]) / 2
    return nodes, np.linalg.inv(_basis(knots, nodes)).astype(float), checks, _basis(knots, checks)


def _basis(knots: Floats, points: Floats) -> Floats:
    """The recurrence of Cox and de Boor: a row for each point and a column for each pole."""
    t = np.minimum(points, 1 - 1e-15)[:, None]
    values = ((knots[:-1] <= t) & (t < knots[1:])).astype(float)
    for degree in range(1, DEGREE + 1):
        width = knots[degree:] - knots[:-degree]
        rising = (t - knots[:-degree]) / np.where(width > 0, width, 1)
        values = rising[:, :-1] * values[:, :-1] + (1 - rising[:, 1:]) * values[:, 1:]
    return values
