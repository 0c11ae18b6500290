"""Random boilers of 15 to 300 kW, on chips or pellets."""

from collections.abc import Iterator
from random import Random
from typing import Any

from benchmarks.envelopes.boiler_body import draw_output, draw_service, typed
from calc.record import Calculation


def _fuel(random: Random) -> dict[str, Any]:
    pellets = random.random() < 0.3
    moisture = random.uniform(0.05, 0.12) if pellets else random.uniform(0.1, 0.45)
    fuel: dict[str, Any] = {"kind": "pellets" if pellets else "wood-chips", "moisture": f"{100 * moisture:.1f} %"}
    if random.random() < 0.3:
        shares = {"carbon": random.uniform(47, 52), "hydrogen": random.uniform(5.7, 6.3), "ash": random.uniform(0.3, 2)}
        shares["oxygen"] = 100 - sum(shares.values())
        fuel["analysis"] = {name: f"{share:.2f} %" for name, share in shares.items()}
    elif random.random() < 0.3:
        value = random.uniform(17.5e6, 19e6) * (1 - moisture) - 2.44e6 * moisture
        fuel["heating_value"] = typed(random, value, "MJ/kg", "kWh/kg", "Btu/lb")
    return fuel


def draw(random: Random) -> dict[str, Any]:
    output = draw_output(random)
    growth = (output / 30e3) ** 0.3
    fixed = {
        "passes": random.randint(2, 4),
        "tube_length": typed(random, round(growth * random.uniform(1.1, 1.5), 2), "mm", "in"),
        "tube_diameter": random.choice(["38 mm", "48.3 mm", "2 in"]),
        "furnace_width": typed(random, round(growth * random.uniform(0.48, 0.6), 2), "mm", "in"),
        "stay_pitch": f"{random.randrange(140, 230, 5)} mm",
    }
    design = draw_service(random, output) | {
        "boiler_class": random.choice([3, 4, 5, 5, 5]),
        "fuel": _fuel(random),
        "excess_air": round(random.uniform(1.3, 1.9), 2),
        "geometry": {key: value for key, value in fixed.items() if random.random() < 0.15},
    }
    if random.random() < 0.2:
        design["flue_fan"] = random.random() < 0.5
    if random.random() < 0.2:
        design["objective"] = random.choice(["cost", "power"])
    if random.random() < 0.2:
        design["overdesign"] = f"{random.choice([0, 10, 20])} %"
    if random.random() < 0.15:
        design["max_size"] = {"height": f"{round(growth * random.uniform(1.9, 2.4), 2)} m"}
    return design


def faults(calculation: Calculation[Any, Any]) -> Iterator[str]:
    summary, design = calculation.summary, calculation.design
    share = {step.symbol: step.value for step in calculation.record.steps if step.symbol in ("q_A", "q_U", "q_S")}
    if abs(float(summary["efficiency_percent"]) + sum(share.values()) - 100) > 0.1:
        yield "efficiency and losses do not add up to 100 %"
    if abs(1000 * float(summary["output_kw"]) / design.output - 1) > 1e-6:
        yield "the output is not the one asked for"
