"""Sizes so that more duty never gives less surface.

The least surface alone would: boiling improves faster than the flow once it wets the whole tube, and circuits, fans
and nozzles change in jumps. So duties go in steps, and a step gets no less surface than the one below it.
"""

from collections.abc import Callable
from typing import TypeVar

from calc.base.errors import DesignError
from calc.base.rounding import round_up_in_series

Unit = TypeVar("Unit")
STEP = 10 ** (1 / 48)
_LEAST_DUTY = 15e3  # of any family
_DEEPEST_DIP = 1.5  # no duty needs this many times the surface of a larger one
_SAME_AREA = 1e-6


def step_above(duty: float) -> float:
    return round_up_in_series(duty, STEP)


def size_in_series(
    duty: float, size: Callable[[float, float], Unit | None], area: Callable[[Unit], float]
) -> tuple[Unit, Unit] | None:
    """The unit for this duty's step, and the least that would do for it.

    `size` takes a duty and a least surface. Where it finds nothing for this step, nothing comes back.
    """

    def attempt(step: float, floor: float) -> Unit | None:
        try:
            return size(step, floor)
        except DesignError:
            return None

    step = step_above(duty)
    if (least := attempt(step, 0.0)) is None:
        return None
    steps = [(step, least)]
    while (step := step / STEP) >= _LEAST_DUTY and area(steps[-1][1]) * _DEEPEST_DIP > area(least):
        if unit := attempt(step, 0.0):
            steps.append((step, unit))
    chosen = steps[-1][1]
    for step, unit in reversed(steps[:-1]):
        floor = area(chosen) - _SAME_AREA
        chosen = unit if area(unit) >= floor else attempt(step, floor) or unit
    return chosen, least
