"""A geometric series of flows. Between two of its steps, the hardware on offer is the same."""

import math

from calc.rounding import round_up_in_series

STEP = 10 ** (1 / 16)


def step_above(flow: float) -> float:
    """A flow on a step stays there."""
    return round_up_in_series(flow, STEP)


def share_below(flow: float) -> float:
    """The next step down, over the flow."""
    return step_above(flow) / STEP / flow


def shares_on_steps(flows: tuple[float, ...], least: float) -> list[float]:
    """From large to small: each share of these flows at which one of them lies on a step, down to `least`."""
    steps, nearest = range(math.ceil(-math.log(least, STEP))), sorted(set(map(share_below, flows)), reverse=True)
    return [share for step in steps for first in nearest if (share := first / STEP**step) >= least]
