"""The one root finder and the one fixed-point iteration. Neither returns a figure that has not converged."""

import math
from collections.abc import Callable
from typing import Any, TypeVar

T = TypeVar("T")

_MOST_ROUNDS = 300
_MOST_DOUBLINGS = 60
_LEAST_WEIGHT = 1e-3
_SLOW_CONTRACTION = 0.9  # A full step that leaves this share of the change may be swinging.
_RECOVERY = 1.2


class ConvergenceError(ArithmeticError):
    """A fault of ours, never of the design file."""


def root(
    function: Callable[[float], float],
    low: float,
    high: float,
    tolerance: float = 1e-10,
    *,
    what: str,
    widen: bool = False,
) -> float:
    """Where `function` changes sign, by Brent's method. With `widen`, the bracket doubles upward until it does."""
    from fluids.numerics import UnconvergedError, brenth  # SciPy takes longer to load than most calculations.

    def finite(argument: float) -> float:
        if math.isnan(value := function(argument)):
            raise ConvergenceError(f"The search for {what} met no number at {argument:g}.")
        return value

    at_low, at_high = finite(low), finite(high)
    for _ in range(_MOST_DOUBLINGS if widen else 0):
        if at_low * at_high <= 0:
            break
        high += high - low
        at_high = finite(high)
    if at_low * at_high > 0:
        raise ConvergenceError(f"No value from {low:g} to {high:g} gives {what}.")
    try:
        return float(brenth(finite, low, high, xtol=tolerance, maxiter=_MOST_ROUNDS, fa=at_low, fb=at_high))
    except UnconvergedError as error:
        raise ConvergenceError(f"The search for {what} does not converge.") from error


def _distance(one: Any, other: Any) -> float:
    return float(abs(one - other))


def fixed_point(
    update: Callable[[T], T],
    start: T,
    tolerance: float,
    *,
    what: str,
    distance: Callable[[T, T], float] = _distance,
    blend: Callable[[T, T, float], T] | None = None,
) -> T:
    """Repeats `update` until it moves its argument by no more than `tolerance`, and returns its last result.

    `blend(old, new, weight)` gives a state part of the way to the new one. With it, steps shorten while they swing.
    """
    state, weight, last_change = start, 1.0, math.inf
    for _ in range(_MOST_ROUNDS):
        new = update(state)
        if (change := distance(new, state)) <= tolerance:
            return new
        if not math.isfinite(change):
            break
        swings = change > last_change * (_SLOW_CONTRACTION if weight == 1 else 1)
        weight, last_change = max(weight / 2, _LEAST_WEIGHT) if swings else min(_RECOVERY * weight, 1.0), change
        state = blend(state, new, weight) if blend and weight < 1 else new
    raise ConvergenceError(f"The iteration for {what} does not converge: it still moves by {change:.3g}.")
