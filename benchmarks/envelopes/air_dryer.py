"""Air dryers from 200 to 35000 Nm³/h at 3 to 20 bar, in SI and US units."""

from collections.abc import Iterator
from random import Random
from typing import Any

from benchmarks.envelopes.shell_and_tube import sizing_keys, typed_temperature
from calc.base.units import ZERO_CELSIUS
from calc.fluids.humid_air import HumidAir
from calc.machines.air_dryer.rating import Dryer
from calc.machines.air_dryer.spec import AirDryerDesign
from calc.record import Calculation


def draw(random: Random) -> dict[str, Any]:
    us_units, pressure, water = random.random() < 0.3, random.uniform(3, 20), random.uniform(4, 32)
    flow = 200 * (min(35000, 5000 * pressure) / 200) ** random.random()
    dew_point, inlet = water + random.uniform(3, 10), random.uniform(70, 170)
    moisture = HumidAir(pressure * 1e5, 300).saturation(ZERO_CELSIUS + random.uniform(dew_point + 8, 68))
    air = {
        "flow": f"{flow * 0.622:.0f} scfm" if us_units else f"{flow:.0f} Nm3/h",
        "moisture": f"{1000 * moisture + 0.5:.1f} g/kg" if moisture > 0.001 else "1.5 g/kg",
        "inlet": typed_temperature(inlet, us_units),
        "pressure": f"{pressure * 14.504:.1f} psia" if us_units else f"{pressure:.2f} bara",
        "dew_point": typed_temperature(dew_point, us_units),
    }
    if random.random() < 0.8:
        air["outlet"] = typed_temperature(dew_point + random.uniform(0.2, 0.55) * (inlet - dew_point), us_units)
    if random.random() < 0.5:
        air["max_pressure_drop"] = f"{random.uniform(5, 10) * pressure:.0f} kPa"
    design: dict[str, Any] = {
        "air": air,
        "water": {"inlet": typed_temperature(water, us_units), "fouling": "0.0001 m2K/W"},
    }
    if random.random() < 0.5:
        design["water"]["outlet"] = typed_temperature(water + random.uniform(3, 10), us_units)
    if random.random() < 0.3:
        fixed = random.choice(
            ({"tube_passes": 1}, {"tube_diameter": "16 mm"}, {"heads": "flat"}, {"tube_layout": "square"})
        )
        design["geometry"] = {"cooler": fixed}
    return design | sizing_keys(random)


def faults(calculation: Calculation[AirDryerDesign, Dryer]) -> Iterator[str]:
    yield from (check.name for check in calculation.record.checks if "Heat balance" in check.name and not check.ok)
