"""Evaporators of 15 kW to 1 MW."""

from collections.abc import Iterator
from random import Random
from typing import Any

from benchmarks.envelopes import _refrigeration as shared
from calc.record import Calculation


def draw(random: Random) -> dict[str, Any]:
    case = shared.conditions(random)
    duty = shared.power(random, shared.between(random, 15e3, 1e6))
    return {
        "duty": duty,
        "cycle": case.cycle,
        "chilled_water": case.chilled_water,
        "geometry": shared.evaporator_keys(random),
        **shared.sizing_keys(random, {"length": "3 m"}, {"length": "4 m", "height": "1200 mm"}),
    }


def faults(calculation: Calculation[Any, Any]) -> Iterator[str]:
    return shared.zone_faults(calculation.design.family, calculation.machine.service.stream, calculation.machine.rating)
