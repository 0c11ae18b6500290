"""The conductance that a task needs, for a search that holds the fluids' properties fixed."""

import math

from calc.fluids.stream import State, Stream
from calc.heat.exchange import counterflow_effectiveness
from calc.machines.shell_and_tube.performance import Operation, Performance
from calc.machines.shell_and_tube.rating import Rating, operation_of
from calc.machines.shell_and_tube.task import Task, mean_difference

DOUBT, DOUBT_WHEN_WET = 1.05, 1.1  # how far such an estimate may be from a rating
_LEAST_CORRECTION = 0.75  # F; below it several passes waste surface and answer wildly to small errors


def wanted_difference(task: Task, passes: int, achieved: float = 1.0) -> float:
    """With both streams taken that share of the way to their wanted outlets."""
    assert task.target

    def ends(stream: Stream, wanted: State) -> tuple[float, float]:
        inlet = stream.inlet.temperature
        return inlet, inlet + achieved * (wanted.temperature - inlet)

    return mean_difference(ends(task.shell, task.target.shell_outlet), ends(task.tube, task.target.tube_outlet), passes)


def needed_conductance(task: Task, passes: int, gain: float = 1.0) -> float:
    if task.target is None:
        return 0.0
    difference = wanted_difference(task, passes)
    wasteful = difference < _LEAST_CORRECTION * wanted_difference(task, 1) and not task.given.tube_passes
    return math.inf if wasteful or not difference else task.target.duty / difference / gain


def first_operation(task: Task) -> Operation:
    outlets = (
        (task.target.shell_outlet, task.target.tube_outlet) if task.target else (task.shell.inlet, task.tube.inlet)
    )
    wall = sum(state.temperature for state in (*outlets, task.shell.inlet, task.tube.inlet)) / 4
    return operation_of(task.shell, task.tube, outlets, (wall, wall), task.service.metals.tubes)


def dry_metal_temperatures(task: Task, performance: Performance) -> tuple[float, float]:
    """Means of the shell and the tubes, as if in counterflow."""
    flows, inlets = (performance.operation.shell, performance.operation.tube), (task.shell.inlet, task.tube.inlet)
    shell_rate, tube_rate = (flow.mass_flow * flow.bulk.specific_heat for flow in flows)
    small, large = sorted((shell_rate, tube_rate))
    effectiveness = counterflow_effectiveness(performance.conductance / small, small / large)
    heat = effectiveness * small * (inlets[0].temperature - inlets[1].temperature)
    if shell_rate > tube_rate:  # the stream that changes less is nearly linear
        shell = inlets[0].temperature - heat / shell_rate / 2
    else:
        shell = inlets[1].temperature + heat / tube_rate / 2 + heat / performance.conductance
    outside = 1 / performance.shell_film.coefficient + task.shell.fouling + performance.wall_resistance / 2
    return shell, shell - heat / performance.hardware.area * outside


def gain_of(task: Task, rating: Rating) -> float | None:
    """The conductance that its duty suggests over the estimated one; None where the temperatures are pinched.

    Not from the rated outlets: a wet wall leaves the air warmer and drier than the wanted outlet of the same duty.
    """
    if task.target is None:
        return None
    passes, achieved = rating.performance.hardware.bundle.field.passes, task.achieved(rating)
    difference = wanted_difference(task, passes, achieved)
    if difference < 0.5 * wanted_difference(task, passes) or not difference:
        return None
    return achieved * task.target.duty / difference / task.wet_conductance(rating.performance)
