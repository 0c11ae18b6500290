"""Finned coolers from 20 kW to 1 MW: oils, water, glycols and given properties, in SI and US units."""

from collections.abc import Iterator
from random import Random
from typing import Any

from calc.machines.finned_cooler.cooler import Cooler
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.record import Calculation

_GIVEN = {
    "name": "light oil",
    "density": "830 kg/m3",
    "specific_heat": "2200 J/kgK",
    "conductivity": "0.12 W/mK",
    "viscosity": "4 mPa s",
}
_HOTTEST = (
    ("water", 130),
    ("MEG-30%", 95),
    ("MPG-40%", 95),
    ("transformer-oil", 105),
    ("synthetic-ester", 120),
    ("ISO-VG-46", 100),
    (_GIVEN, 180),
)
_FIXED = {
    "sections_high": (3, 4, 5),
    "sections_deep": (3, 4, 5, 6),
    "fin_pitch": ("10 mm", "12 mm", "15 mm", "20 mm"),
    "flange_pn": (40,),
    "tube_wall": ("2.9 mm",),
}
_STEERING = {
    "overdesign": ("0 %", "10 %", "25 %"),
    "turndown": ("30 %", "50 %", "70 %"),
    "objective": ("cost", "cost", "power"),
    "max_size": ({"height": "1500 mm"}, {"width": "1600 mm"}, {"length": "20 m", "height": "1800 mm"}),
}


def draw(random: Random) -> dict[str, Any]:
    us_units = random.random() < 0.3

    def temperature(celsius: float) -> str:
        return f"{celsius * 1.8 + 32:.1f} °F" if us_units else f"{celsius:.1f} °C"

    fluid, hottest = random.choice(_HOTTEST)
    duty, air_inlet = 20 * 50 ** random.random(), random.uniform(5, 45)
    inlet = random.uniform(max(air_inlet + 25, 55), hottest)
    outlet = inlet - random.uniform(0.1, 0.55) * (inlet - air_inlet)
    pressure = random.choice((2.5, 4, 6, 10, 16, 25))
    design: dict[str, Any] = {
        "duty": f"{duty * 3412.14:.0f} Btu/h" if us_units else f"{duty:.1f} kW",
        "liquid": {
            "fluid": fluid,
            "inlet": temperature(inlet),
            "outlet": temperature(outlet),
            "design_pressure": f"{pressure * 14.5:.0f} psig" if us_units else f"{pressure} bar",
        },
        "air": {"inlet": temperature(air_inlet)},
        "geometry": {key: random.choice(values) for key, values in _FIXED.items() if random.random() < 0.12},
    }
    if random.random() < 0.5:
        design["air"]["outlet"] = temperature(air_inlet + random.uniform(0.25, 0.65) * (outlet - air_inlet))
    if random.random() < 0.2:
        design["liquid"]["max_pressure_drop"] = f"{random.choice((30, 50, 100, 150))} kPa"
    if random.random() < 0.15:
        design["material"] = random.choice(("P265GH", "1.4301", "1.4404"))
    if random.random() < 0.15:
        design["air"]["pressure"] = "0.85 bara"
    design |= {key: random.choice(values) for key, values in _STEERING.items() if random.random() < 0.1}
    return design


def faults(calculation: Calculation[FinnedCoolerDesign, Cooler]) -> Iterator[str]:
    cooler = calculation.machine
    for name, state in (("liquid", cooler.conditions.liquid), ("air", cooler.conditions.air)):
        if abs(state.capacity * abs(state.outlet - state.inlet) / cooler.duty - 1) > 1e-6:
            yield f"the heat balance of the {name} does not close"
    yield from (f"a sized cooler fails {check.name}" for check in calculation.record.checks if not check.ok)
