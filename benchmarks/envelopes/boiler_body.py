"""Random boiler bodies of 15 to 300 kW."""

from random import Random
from typing import Any

from calc.base.units import ZERO_CELSIUS, from_si


def typed(random: Random, value: float, *units: str) -> str:
    unit = random.choice(units)
    return f"{from_si(value, unit):.8g} {unit}"


def draw_service(random: Random, output: float) -> dict[str, Any]:
    flow = ZERO_CELSIUS + random.uniform(65, 95)
    return {
        "output": typed(random, output, "kW", "Btu/h"),
        "water": {
            "flow_temperature": typed(random, flow, "°C", "°F"),
            "return_temperature": typed(random, flow - random.uniform(10, 25), "°C", "°F"),
            "design_pressure": typed(random, random.uniform(1.5e5, 5.99e5), "bar", "psi"),
        },
        "materials": {"plate": random.choice(["P265GH", "P265GH", "P235GH", "P355GH"])},
    }


def draw_output(random: Random) -> float:
    return float(15.01e3 * 19.98 ** random.random())


def draw(random: Random) -> dict[str, Any]:
    output = draw_output(random)
    growth = (output / 30e3) ** 0.3
    geometry: dict[str, Any] = {
        "passes": random.randint(2, 4),
        "tube_rows": random.randint(1, 4),
        "tube_length": typed(random, round(growth * random.uniform(0.9, 1.5), 2), "mm", "in"),
    }
    if random.random() < 0.5:
        geometry["furnace_width"] = typed(random, round(growth * random.uniform(0.48, 0.6), 3), "mm", "in")
        geometry["furnace_height"] = typed(random, round(growth * random.uniform(0.62, 0.74), 3), "mm", "in")
    if random.random() < 0.3:
        geometry["stay_pitch"] = f"{random.randrange(140, 230, 5)} mm"
    if random.random() < 0.3:
        geometry["tube_diameter"] = random.choice(["38 mm", "42.4 mm", "2 in", "60.3 mm"])
    return draw_service(random, output) | {"geometry": geometry, "objective": random.choice(["mass", "mass", "cost"])}
