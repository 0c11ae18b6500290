"""Good practice: what a designer keeps to unless it costs too much, and what a warning says where it is left.

The figures are our own, within the ranges that the process handbooks give.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calc.base.units import mm
from calc.fluids.fluid import LIGHTEST_LIQUID, Properties
from calc.machines.shell_and_tube.performance import Performance
from calc.machines.shell_and_tube.process import Process
from calc.standards.materials import Material

LEAST_CORRECTION_FACTOR = 0.75  # Below it several passes waste surface, and answer wildly to small errors.
LONGEST_STOCK_TUBE = 5.8  # With both tubesheets, it still comes from a 6 m length.
_EACH_FURTHER_RULE = 1.3
_SLENDEREST = 25  # length over bore
_WATERY_CONDUCTIVITY = 0.3  # W/mK; water and its solutions conduct better than this, and oils worse.
_SLOWEST_WATER, _SLOWEST_OIL, _SLOWEST_IN_SHELL = 0.5, 0.3, 0.1  # m/s
_FASTEST_WATER = {"copper": 1.8, "ferritic": 2.5}
_FASTEST_LIQUID, _FASTEST_GAS, _FASTEST_IN_SHELL = 3.0, 35.0, 2.0
_CLEANABLE_BORE, _CLEANABLE_WHEN_HEAVY, _HEAVY_FOULING = 0.012, 0.016, 3.5e-4


class Rule(NamedTuple):
    utilisation: float
    warning: str  # A template for `values`, so that the search need not word it.
    values: tuple[object, ...] = ()


def together(utilisations: Iterable[float]) -> float:
    """Each rule that is broken counts, so that one which cannot be kept does not excuse the others."""
    every = list(utilisations)
    broken = [each for each in every if each > 1]
    return math.prod(broken) * _EACH_FURTHER_RULE ** (len(broken) - 1) if broken else max(every)


def velocity_range(fluid: Properties, metal: Material) -> tuple[float, float]:
    """The least and the greatest velocity in the tubes."""
    if fluid.density < LIGHTEST_LIQUID:
        return 0.0, _FASTEST_GAS
    if fluid.conductivity > _WATERY_CONDUCTIVITY:
        return _SLOWEST_WATER, _FASTEST_WATER.get(metal.kind, _FASTEST_LIQUID)
    return _SLOWEST_OIL, _FASTEST_LIQUID


def rules_of_bundle(process: Process, tube_bore: float, passes: int) -> Iterator[Rule]:
    if fouling := process.tube.fouling:
        least = _CLEANABLE_WHEN_HEAVY if fouling >= _HEAVY_FOULING else _CLEANABLE_BORE
        text = "Tubes of {:g} mm bore are hard to clean; with this fouling, {:g} mm or more is usual."
        yield Rule(least / tube_bore - 1e-9, text, (mm(tube_bore), mm(least)))
    if factor := process.correction_factor(passes):
        text = "The correction factor F is {:.2f}. Below {:g} the duty answers strongly to small errors."
        yield Rule((LEAST_CORRECTION_FACTOR / factor) ** 3, text, (factor, LEAST_CORRECTION_FACTOR))


def rules_of_length(length: float, bore: float) -> Iterator[Rule]:
    text = "Tubes heated over {:g} mm are longer than the 6 m usually stocked."
    yield Rule((length / LONGEST_STOCK_TUBE) ** 0.25, text, (mm(length),))
    text = "The shell is {:.0f} bores long, and more than {} is unusually slender."
    yield Rule(length / bore / _SLENDEREST, text, (length / bore, _SLENDEREST))


def rule_of_crossflow(process: Process, velocity: float) -> Rule:
    text = "The {} crosses the tubes at {:.2g} m/s, and {:g} to {:g} m/s is usual."
    utilisation = max((_SLOWEST_IN_SHELL / velocity) ** 0.5, velocity / _FASTEST_IN_SHELL)
    values = process.shell.name, velocity, _SLOWEST_IN_SHELL, _FASTEST_IN_SHELL
    return Rule(utilisation if process.shell.fluid.is_liquid else 0.0, text, values)


def rules_of(process: Process, performance: Performance) -> Iterator[Rule]:
    hardware, operation, speeds = (
        performance.hardware,
        performance.operation,
        [each.velocity for each in performance.passes],
    )
    slowest, fastest = velocity_range(operation.tube.bulk, hardware.tube_metal)
    text = "The {} moves at only {:.3g} m/s in the tubes. Below {:g} m/s it shares out unevenly and leaves deposits."
    yield Rule(slowest / min(speeds), text, (process.tube.name, min(speeds), slowest))
    text = "The {} moves at {:.2g} m/s in the tubes, where more than {:g} m/s wears their inlets."
    yield Rule(max(speeds) / fastest, text, (process.tube.name, max(speeds), fastest))
    yield rule_of_crossflow(process, performance.gnielinski_drop.velocity)
    yield from rules_of_bundle(process, hardware.bundle.tube_bore, len(speeds))
    yield from rules_of_length(hardware.baffles.length, hardware.bundle.bore)


def warnings_of(process: Process, performance: Performance) -> list[str]:
    return [rule.warning.format(*rule.values) for rule in rules_of(process, performance) if rule.utilisation > 1]
