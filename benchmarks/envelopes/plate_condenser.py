"""Plate condensers of 5 kW to 1.5 MW."""

from collections.abc import Iterator
from random import Random
from typing import Any

from benchmarks.envelopes import _refrigeration as shared
from calc.record import Calculation


def draw(random: Random) -> dict[str, Any]:
    case = shared.conditions(random)
    duty, water = shared.power(random, shared.between(random, 5e3, 1.5e6)), shared.hot_water(random, case)
    design = {"duty": duty, "cycle": case.cycle, "water": water, "geometry": shared.plate_keys(random)}
    return design | shared.sizing_keys(random, {"height": "1400 mm"}, {"length": "1200 mm"})


def faults(calculation: Calculation[Any, Any]) -> Iterator[str]:
    return shared.zone_faults(calculation.design.family, calculation.machine.service.stream, calculation.machine.rating)
