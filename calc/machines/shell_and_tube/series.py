"""Sizes so that more duty never gives less surface, whether it comes with more flow, further outlets or both.

The least surface alone would: just above laminar flow the film grows faster than the flow, and the next nozzle size
costs less pressure and a few tubes. So each flow goes in steps. Within a pair of steps the hardware on offer is the
same, and it must do its duty from the foot of the step up. And it has no less surface than any lower pair would get,
up to a bound.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from calc.base.errors import DesignError
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.mechanical import Exchanger
from calc.machines.shell_and_tube.choice import Choice, finish
from calc.machines.shell_and_tube.flow_steps import Part, Steps, hardest_part, share_below
from calc.machines.shell_and_tube.rating import Rating
from calc.machines.shell_and_tube.sizing import Sizer
from calc.machines.shell_and_tube.smaller_duties import EITHER_FLOW, TOGETHER, SmallerDuties
from calc.machines.shell_and_tube.task import Task


@dataclass(frozen=True)
class Sized:
    exchanger: Exchanger
    rating: Rating
    least: Hardware  # that would do for this very duty


def size_alone(task: Task) -> Sized:
    sizer = Sizer(replace(task, warmest_inlets=None))
    return _sized(sizer, sizer.least)


def size_in_series(task: Task, task_for: Callable[[Part], Task], *, one_stream: bool = False) -> Sized:
    """`task_for` gives a part the nozzles that suit its flows. With `one_stream`, both sides carry the same flow."""
    if task.target is None or not task.given.leaves_size_open:
        return size_alone(task)
    sizer = _sizer(task)
    try:
        choice = sizer.least
    except DesignError:  # the edge of the range, or beyond it
        return size_alone(task)
    if choice.overloads_tubesheet(1.0):  # its checks say so, and smaller duties would only cost time
        return _sized(sizer, choice)

    @cache
    def sizer_at(steps: Steps) -> Sizer:
        return _sizer(task_for(hardest_part((task.shell.flow, task.tube.flow), steps))) if any(steps) else sizer

    # The deepest dips lie at the same temperatures. Finding those first spares work on the other pairs.
    for moves in (TOGETHER,) if one_stream else (TOGETHER, EITHER_FLOW):
        choice = SmallerDuties(sizer_at, choice, moves).choose()
    return _sized(sizer, choice)


def _sizer(task: Task) -> Sizer:
    return Sizer(replace(task, least_share=share_below(task.tube.flow)))


def _sized(sizer: Sizer, choice: Choice) -> Sized:
    return Sized(finish(sizer.task, choice), choice.rating, sizer.least.hardware)
