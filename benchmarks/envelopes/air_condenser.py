"""Air-cooled condensers of 20 kW to 1.5 MW."""

from collections.abc import Iterator
from random import Random
from typing import Any

from benchmarks.envelopes import _refrigeration as shared
from calc.record import Calculation


def draw(random: Random) -> dict[str, Any]:
    case = shared.conditions(random)
    duty = shared.power(random, shared.between(random, 20e3, 1.5e6))
    design = {"duty": duty, "cycle": case.cycle, "air": case.air, "geometry": shared.coil_keys(random)}
    return design | shared.sizing_keys(random, {"height": "2400 mm"}, {"length": "12 m", "width": "5 m"})


def faults(calculation: Calculation[Any, Any]) -> Iterator[str]:
    return shared.zone_faults(calculation.design.family, calculation.machine.service.stream, calculation.machine.rating)
