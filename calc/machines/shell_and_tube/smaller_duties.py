"""Finds the lower pairs of flow steps that get more surface than the duty at hand, and hands that surface up.

On the way down, a glance mostly shows that a pair does with no more than those above it. Only the others are sized.
On the way up, each pair takes the least surface it has on offer that is no less than that of the pairs below.
That has a bound. Where laminar flow needs the longest tubes and the passes cannot rise, as much surface means more
tubes and so laminar flow again, step after step without end.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.components.exchanger.hardware import Hardware
from calc.machines.shell_and_tube.arrangement import pass_counts, shortest_tubes
from calc.machines.shell_and_tube.choice import SAME_AREA, Choice
from calc.machines.shell_and_tube.estimate import needed_conductance
from calc.machines.shell_and_tube.flow_steps import Steps
from calc.machines.shell_and_tube.sizing import Sizer
from calc.machines.shell_and_tube.task import Task

TOGETHER, EITHER_FLOW = ((1, 1),), ((1, 0), (0, 1))  # ways down from a pair
_OWN = (0, 0)
_LEAST_DUTY = 2e3  # where the steps begin, below the range of the exchanger and the dryer
_MOST_PADDING, _MOST_PADDING_WITH_FREE_PASSES = 2.5, 5.0  # times the least surface that will do for a duty
_SPARE_SURFACE = 1.5  # other nozzles and baffles do not make the same heat need this many times the surface
_SPARE_LENGTH = 1.2  # nor do smaller nozzles give the shortest shell this many times the surface


@dataclass(frozen=True)
class _Glance:
    sizer: Sizer | None  # None where nothing does this part
    enough: Hardware  # will do here, so a floor up to its surface changes nothing further up
    known: Choice
    too_large: bool = False  # `enough` is the least, and has more surface than a pair above counted on


class SmallerDuties:
    def __init__(self, sizer_at: Callable[[Steps], Sizer], start: Choice, moves: tuple[Steps, ...]) -> None:
        self.sizer_at, self.start, self.moves = sizer_at, start, moves
        self.glances = {_OWN: _Glance(sizer_at(_OWN), start.hardware, start)}

    def choose(self) -> Choice:
        """`start`, unless a smaller duty gets more surface."""
        self._glance_down()
        chosen: dict[Steps, Choice] = {}
        for steps, glance in reversed(self.glances.items()):
            below = (chosen[each] for each in self._below(steps) if each in chosen)
            floor = max(below, key=lambda choice: choice.area, default=None)
            if floor and floor.area > glance.enough.area + SAME_AREA and (lifted := self._lifted(steps, floor)):
                chosen[steps] = lifted
            elif glance.sizer and glance.too_large:
                chosen[steps] = glance.sizer.least
        return chosen.get(_OWN, self.start)

    def _below(self, steps: Steps) -> list[Steps]:
        return [(steps[0] + shell, steps[1] + tube) for shell, tube in self.moves]

    def _lifted(self, steps: Steps, floor: Choice) -> Choice | None:
        """None beyond the bound."""
        if (sizer := self.glances[steps].sizer) is None:
            return floor
        if steps == _OWN:
            lifted = max(sizer.not_below(floor), self.start, key=lambda choice: choice.area)
            return lifted if _is_within_bound(lifted, sizer) else None
        try:
            lifted = sizer.hand_on(floor)
            return lifted if lifted.area < floor.area + SAME_AREA or _is_within_bound(lifted, sizer) else None
        except DesignError:  # of a smaller duty, and no reason to refuse this one
            return floor

    def _glance_down(self) -> None:
        row = self.glances
        while row:
            largest_first = sorted(row.items(), key=lambda item: -item[1].enough.area)
            tightest = {below: glance for steps, glance in largest_first for below in self._below(steps)}
            row = {
                steps: _glance(sizer, above)
                for steps, above in tightest.items()
                if self._matters(sizer := self.sizer_at(steps), above)
            }
            self.glances |= row

    def _matters(self, sizer: Sizer, above: _Glance) -> bool:
        """Not where the shell above would do with far shorter tubes, here and at any smaller duty."""
        task, like = sizer.task, above.enough
        assert task.target
        if task.target.duty < _LEAST_DUTY or _most_padding(task) * like.area < self.start.area:
            return False
        shortest = shortest_tubes(task.given, like.casing.shell, task.given.expansion_joint is not False)
        if like.baffles.length < _SPARE_LENGTH * shortest:
            return True
        return like.area < _SPARE_SURFACE * sizer.most_for_heat(like, above.known, _LEAST_DUTY / task.target.duty)


def _most_padding(task: Task) -> float:
    """More passes end a run of laminar exchangers by themselves, so there the bound is only a guard."""
    free = len(pass_counts(task.given)) > 1 and math.isfinite(needed_conductance(task, 2))
    return _MOST_PADDING_WITH_FREE_PASSES if free else _MOST_PADDING


def _is_within_bound(lifted: Choice, sizer: Sizer) -> bool:
    return lifted.area <= _most_padding(sizer.task) * sizer.least.area


def _glance(sizer: Sizer, above: _Glance) -> _Glance:
    bound, known = above.enough.area, above.known
    try:
        if (enough := sizer.any_within(bound + SAME_AREA, above.enough, known)) is None:
            known = sizer.first if sizer.first.area <= bound else sizer.least
            enough = known.hardware
            if enough.area < bound:  # longer tubes keep the bound high, and so spare work further down
                enough = max(enough, sizer.any_within(bound, enough, known) or enough, key=lambda each: each.area)
    except DesignError:
        return _Glance(None, above.enough, known)
    return _Glance(sizer, enough, known, enough.area > bound + SAME_AREA)
