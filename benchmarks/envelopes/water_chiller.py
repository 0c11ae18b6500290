"""Chillers of 30 kW to 1 MW, half of them with heat recovery."""

from collections.abc import Iterator
from random import Random
from typing import Any

from benchmarks.envelopes import _refrigeration as shared
from calc.record import Calculation


def draw(random: Random) -> dict[str, Any]:
    case = shared.conditions(random)
    duty = shared.between(random, 30e3, 1e6)
    design = {
        "duty": shared.power(random, duty),
        "cycle": case.cycle,
        "chilled_water": case.chilled_water,
        "air": case.air,
        "compressors": shared.some_of(random, count=(1, 2, 4)),
        "evaporator": shared.evaporator_keys(random),
        "air_condenser": shared.coil_keys(random),
    }
    if random.random() < 0.5:
        recovered = shared.power(random, duty * random.uniform(0.2, 1))
        design["heat_recovery"] = {"duty": recovered, **shared.hot_water(random, case)}
        design["plate_condenser"] = shared.plate_keys(random)
    side = 5.5 * (duty / 60e3) ** 0.25
    return design | shared.sizing_keys(random, {"length": f"{1.1 * side:.1f} m"}, {"width": f"{0.85 * side:.1f} m"})


def faults(calculation: Calculation[Any, Any]) -> Iterator[str]:
    chiller, summary = calculation.machine, calculation.summary
    rejected = sum(zone.span.duty for zone in chiller.condenser.rating.zones)
    absorbed = sum(zone.span.duty for zone in chiller.evaporator.rating.zones)
    if abs((absorbed + 1000 * float(summary["compressor_kw"])) / rejected - 1) > 1e-6:
        yield f"the evaporator takes {absorbed:.0f} W and the condenser gives {rejected:.0f} W"
    if chiller.recovery:
        yield from shared.zone_faults("plate condenser", chiller.recovery.service.stream, chiller.recovery.rating)
