"""Sizes so that more duty never gives less surface, whether it comes with more flow, further outlets or both.

The least surface alone would: just above laminar flow the film grows faster than the flow, and the next nozzle size
costs less pressure and a few tubes. So each flow goes in steps. Within a pair of steps the hardware on offer is the
same, and it must do its duty from the foot of the step up. And it has no less surface than any lower pair would get.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.errors import DesignError
from calc.exchanger.hardware import Hardware
from calc.exchanger.mechanical import Exchanger
from calc.shell_and_tube.choice import SAME_AREA, Choice, finish
from calc.shell_and_tube.flow_steps import Part, hardest_part, share_below
from calc.shell_and_tube.rating import Rating
from calc.shell_and_tube.sizing import Sizer
from calc.shell_and_tube.task import Task

TaskFor = Callable[[Part], Task]  # with the nozzles that those flows call for
Steps = tuple[int, int]  # down from the shell side's own, and from the tube side's
_LEAST_DUTY = 2e3  # where the steps begin, below the range of the exchanger and the dryer
_NOZZLE_DIP = 1.5  # other nozzles and baffles do not make the same heat need this many times the surface


@dataclass(frozen=True)
class Sized:
    exchanger: Exchanger
    rating: Rating
    least: Hardware  # that would do for this very duty


def size_alone(task: Task) -> Sized:
    sizer = Sizer(task)
    return _sized(sizer, sizer.least)


def size_in_series(task: Task, task_for: TaskFor, *, one_stream: bool = False) -> Sized:
    """With `one_stream`, both sides always carry the same flow."""
    if task.target is None or not task.given.leaves_size_open:
        return size_alone(task)
    sizer = _sizer(task)
    try:
        least = sizer.least
    except DesignError:  # the edge of the range, or beyond it
        return size_alone(task)
    moves = ((1, 1),) if one_stream else ((1, 0), (0, 1))
    return _sized(sizer, _SmallerDuties(sizer, task_for, moves).choose() or least)


def _sizer(task: Task) -> Sizer:
    return Sizer(replace(task, least_share=share_below(task.tube.flow)))


def _sized(sizer: Sizer, choice: Choice) -> Sized:
    return Sized(finish(sizer.task, choice), choice.rating, sizer.least.hardware)


@dataclass(frozen=True)
class _Glance:
    sizer: Sizer | None  # None where nothing does this part
    enough: Hardware  # will do here, so a floor up to its surface changes nothing further up
    known: Choice
    too_large: bool = False  # `enough` is the least, and has more surface than a pair above counted on
    heat_matters: bool = True  # else only a limit, such as a pressure drop, could call for as much surface further down


class _SmallerDuties:
    """Sizes a pair of steps only where a glance cannot show that it does with less than those above."""

    def __init__(self, sizer: Sizer, task_for: TaskFor, moves: tuple[Steps, ...]) -> None:
        self.task, self.area, self.task_for, self.moves = sizer.task, sizer.least.area, task_for, moves
        self.glances = {(0, 0): _Glance(sizer, sizer.least.hardware, sizer.least)}

    def choose(self) -> Choice | None:
        """None where no smaller duty gets more than the least surface of this one."""
        self._glance_down()
        chosen: dict[Steps, Choice] = {}
        for steps, glance in reversed(self.glances.items()):
            below = (chosen[each] for each in self._below(steps) if each in chosen)
            floor = max(below, key=lambda choice: choice.area, default=None)
            if floor and floor.area > glance.enough.area + SAME_AREA:
                chosen[steps] = self._lifted(steps, floor)
            elif glance.sizer and glance.too_large:
                chosen[steps] = glance.sizer.least
        return chosen.get((0, 0))

    def _lifted(self, steps: Steps, floor: Choice) -> Choice:
        if (sizer := self.glances[steps].sizer) is None:
            return floor
        return sizer.hand_on(floor) if any(steps) else sizer.not_below(floor)

    def _below(self, steps: Steps) -> list[Steps]:
        return [(steps[0] + shell, steps[1] + tube) for shell, tube in self.moves]

    def _on_edge(self, steps: Steps) -> bool:
        """The limits are hardest to keep where one flow stays whole."""
        return 0 in steps or len(self.moves) == 1

    def _glance_down(self) -> None:
        row = self.glances
        while row:
            largest_first = sorted(row.items(), key=lambda item: -item[1].enough.area)
            tightest = {
                below: glance
                for steps, glance in largest_first
                for below in self._below(steps)
                if glance.heat_matters or self._on_edge(below)
            }
            row = {steps: glance for steps, above in tightest.items() if (glance := self._glance(steps, above))}
            self.glances |= row

    def _glance(self, steps: Steps, above: _Glance) -> _Glance | None:
        """None where neither this pair nor any below it can matter."""
        part = hardest_part((self.task.shell.flow, self.task.tube.flow), steps)
        assert self.task.target
        if (duty := part.duty * self.task.target.duty) < _LEAST_DUTY:
            return None
        sizer, bound, known = _sizer(self.task_for(part)), above.enough.area, above.known
        for_heat = sizer.most_for_heat(above.enough, known, _LEAST_DUTY / duty) if above.heat_matters else 0.0
        if not (heat_matters := _NOZZLE_DIP * for_heat > self.area) and not self._on_edge(steps):
            return None
        try:
            if (enough := sizer.any_within(bound + SAME_AREA, above.enough, known)) is None:
                known = sizer.first if sizer.first.area <= bound else sizer.least
                enough = known.hardware
                if enough.area < bound:  # longer tubes keep the bound high, and so spare work further down
                    enough = max(enough, sizer.any_within(bound, enough, known) or enough, key=lambda each: each.area)
        except DesignError:
            return _Glance(None, above.enough, known, heat_matters=heat_matters)
        return _Glance(sizer, enough, known, enough.area > bound + SAME_AREA, heat_matters)
