"""A geometric series of flows. Between two of its steps, the hardware on offer is the same."""

from dataclasses import dataclass

from calc.base.rounding import round_up_in_series

Steps = tuple[int, int]  # down from the shell side's own, and from the tube side's
STEP = 10 ** (1 / 16)
_INSIDE = 1 + 1e-6  # the foot of a step belongs to the one below


@dataclass(frozen=True)
class Part:
    """Shares of a duty and of its flows, at the same inlets. Each pair is the shell side's, then the tube side's."""

    duty: float
    least_flows: tuple[float, float]  # with which that duty must be done
    most_flows: tuple[float, float]  # with which the limits must be kept


def step_above(flow: float) -> float:
    """A flow on a step stays there."""
    return round_up_in_series(flow, STEP)


def share_below(flow: float) -> float:
    """The next step down, over the flow."""
    return step_above(flow) / STEP / flow


def hardest_part(flows: tuple[float, float], steps_down: Steps) -> Part:
    """Hardware that does this does every smaller duty whose flows lie that many steps down.

    A smaller duty has no greater flow, and changes neither stream's temperature by more.
    """
    shell, tube = (share_below(flow) / STEP**steps for flow, steps in zip(flows, steps_down, strict=True))
    tops = min(shell * STEP, 1.0), min(tube * STEP, 1.0)
    duty = min(tops)
    return Part(duty, (max(duty, _INSIDE * shell), max(duty, _INSIDE * tube)), tops)
