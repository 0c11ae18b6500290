"""Some hardware that does the task, or the reason why none does.

The search works with fixed properties and one needed conductance. Each rating of its favourite corrects both, until
a favourite passes.
"""

import math
from functools import partial

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS, mm
from calc.machines.shell_and_tube.arrangement import LENGTHS
from calc.machines.shell_and_tube.candidate import Candidate
from calc.machines.shell_and_tube.catalogue import Catalogue
from calc.machines.shell_and_tube.choice import Choice, lacks_room_for_joint, prove
from calc.machines.shell_and_tube.estimate import DOUBT, first_operation, needed_conductance, wanted_difference
from calc.machines.shell_and_tube.task import Task, is_fixed

_ROUNDS = 14


def first_choice(task: Task, catalogue: Catalogue) -> Choice:
    _refuse_cross(task)
    choice = _search(task, catalogue)
    return _search(task, Catalogue(task, room_for_joint=True)) if lacks_room_for_joint(task, choice) else choice


def _search(task: Task, catalogue: Catalogue) -> Choice:
    operation, gain = first_operation(task), 1.0
    rated: dict[object, Choice] = {}
    rejected: set[object] = set()
    for _ in range(_ROUNDS):
        favourite = catalogue.best(operation, partial(needed_conductance, task, gain=gain), rejected)
        if favourite is None or favourite.identity in rated:
            break
        choice = rated[favourite.identity] = prove(task, favourite)
        if choice.candidate.shortfall > 1 >= favourite.shortfall:
            rejected.add(favourite.identity)
        if choice.candidate.shortfall <= 1 and choice.gain and choice.gain < DOUBT * gain:
            return choice
        operation, gain = choice.rating.performance.operation, choice.gain or gain
    if not rated:
        raise _nothing_fits(task, catalogue.refusals)
    if passing := [choice for choice in rated.values() if choice.candidate.shortfall <= 1]:
        return min(passing, key=lambda choice: choice.area if task.target else -choice.rating.duty)
    nearest = min(rated.values(), key=lambda choice: choice.candidate.shortfall)
    if is_fixed(task.given):
        return nearest
    raise _out_of_reach(task, nearest.candidate)


def _refuse_cross(task: Task) -> None:
    passes = task.given.tube_passes or 1
    if task.target and passes > 1 and not wanted_difference(task, passes):
        shell, tube = (
            state.temperature - ZERO_CELSIUS for state in (task.target.shell_outlet, task.target.tube_outlet)
        )
        raise DesignError(
            f"The outlets at {shell:.4g} and {tube:.4g} °C are a temperature cross "
            "that one shell with several tube passes cannot reach.",
            key=f"{task.service.key}.tube_passes",
            remedy="Use one pass, which is counterflow, or split the duty between shells in series.",
        )


def _nothing_fits(task: Task, refusals: list[DesignError]) -> DesignError:
    if refusals:  # with a given bore the first is the plainest; otherwise the largest shell's is the one that matters
        return refusals[0 if task.given.shell_bore else -1]
    return DesignError(
        "No standard shell takes these dimensions.", key=task.service.key, remedy="Leave more of them out."
    )


def _out_of_reach(task: Task, nearest: Candidate) -> DesignError:
    hardware = nearest.hardware
    crossed = task.target is not None and not math.isfinite(needed_conductance(task, 2))
    remedy = "Allow more pressure drop, widen the temperature differences or share the duty between several units."
    if crossed:
        remedy = "The temperature cross allows only one tube pass: split the duty between shells in series."
    if task.given != type(task.given)():
        remedy += " Or leave more dimensions out."
    limit = "With this bore no exchanger" if task.given.shell_bore else "No standard exchanger up to DN 1200"
    return DesignError(
        f"{limit} with tubes up to {mm(task.given.tube_length or LENGTHS[-1]):g} mm does this. In the nearest, of bore "
        f"{mm(hardware.bundle.bore):g} mm and length {mm(hardware.baffles.length):g} mm, {nearest.reason}.",
        key=task.service.key,
        remedy=remedy,
    )
