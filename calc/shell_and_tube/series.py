"""Sizes so that more flow, at the same temperatures, never gives less surface.

The least surface alone would: just above laminar flow the film grows faster than the flow, and the next nozzle size
costs less pressure and a few tubes. So the flows go in steps. Within a step the hardware on offer is the same, and it
must do its duty from the foot of the step up. And it has no less surface than the top of the step below would get.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.errors import DesignError
from calc.exchanger.hardware import Hardware
from calc.exchanger.mechanical import Exchanger
from calc.shell_and_tube.choice import SAME_AREA, Choice, finish
from calc.shell_and_tube.flow_steps import share_below, shares_on_steps
from calc.shell_and_tube.rating import Rating
from calc.shell_and_tube.sizing import Sizer
from calc.shell_and_tube.task import Task

TaskAt = Callable[[float], Task]  # for a share of both flows and of the duty
_LEAST_DUTY = 2e3  # where the steps begin, below the range of the exchanger and the dryer
_DEEPEST_DIP = 2.5  # no smaller flow needs this many times the surface of a larger one


@dataclass(frozen=True)
class Sized:
    exchanger: Exchanger
    rating: Rating
    least: Hardware  # that would do for this very flow


def size_alone(task: Task) -> Sized:
    sizer = Sizer(task)
    return _sized(sizer, sizer.least)


def size_in_series(task_at: TaskAt) -> Sized:
    task = task_at(1.0)
    if task.target is None or not task.given.leaves_size_open:
        return size_alone(task)
    sizer = _sizer(task)
    try:
        least = sizer.least
    except DesignError:  # the edge of the range, or beyond it
        return size_alone(task)
    floor = _SmallerFlows(task_at, task, least.area).beyond(0, least.area, least.hardware, least)
    return _sized(sizer, sizer.not_below(floor) if floor else least)


def _sizer(task: Task) -> Sizer:
    return Sizer(replace(task, least_share=share_below(task.tube.flow)))


def _sized(sizer: Sizer, choice: Choice) -> Sized:
    return Sized(finish(sizer.task, choice), choice.rating, sizer.least.hardware)


class _SmallerFlows:
    """Sizes a step only where a glance cannot show that it does with less."""

    def __init__(self, task_at: TaskAt, task: Task, area: float) -> None:
        assert task.target
        self.task_at, self.area = task_at, area
        self.shares = shares_on_steps(
            (task.shell.flow, task.tube.flow), _LEAST_DUTY / max(task.target.duty, _LEAST_DUTY)
        )

    def beyond(self, step: int, bound: float, like: Hardware, known: Choice) -> Choice | None:
        """What this step gets, if that has more surface than `bound`. `like` will do for the step above."""
        if step == len(self.shares) or like.area * _DEEPEST_DIP < self.area:
            return None
        sizer = _sizer(self.task_at(self.shares[step]))
        try:
            if (enough := sizer.any_within(bound + SAME_AREA, like, known)) is None:
                known = sizer.first if sizer.first.area <= bound else sizer.least
                enough = known.hardware
                if enough.area < bound:  # longer tubes keep the bound high, and so spare work further down
                    enough = max(enough, sizer.any_within(bound, enough, known) or enough, key=lambda each: each.area)
        except DesignError:
            return self.beyond(step + 1, bound, like, known)
        if floor := self.beyond(step + 1, enough.area, enough, known):
            choice = sizer.not_below(floor)
            return choice if choice.area > bound + SAME_AREA else None
        return sizer.least if enough.area > bound + SAME_AREA else None
