"""Shell-and-tube exchangers from 5 kW to 5 MW: water, glycols, oils, gases and humid air, in SI and US units."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from calc.machines.shell_and_tube.design import ShellAndTube
from calc.machines.shell_and_tube.spec import ShellAndTubeDesign
from calc.record import Calculation


@dataclass(frozen=True)
class Medium:
    fluid: Any
    coldest: float  # °C
    hottest: float
    specific_heat: float  # roughly, kJ/(kg K), to draw a sensible flow
    most_flow: float  # kg/s; for a gas, at each bar
    most_conductance: float  # kW/K that one shell offers this fluid
    gas: bool = False


_GIVEN = {
    "name": "solvent",
    "density": "780 kg/m3",
    "specific_heat": "2100 J/kgK",
    "conductivity": "0.13 W/mK",
    "viscosity": "0.8 mPa s",
}
_WATER = Medium("water", 5, 140, 4.2, 150, 250)
_MEDIA = (
    _WATER,
    _WATER,
    Medium("MEG-30%", -8, 95, 3.8, 120, 200),
    Medium("MPG-40%", -15, 95, 3.7, 120, 120),
    Medium("transformer-oil", 20, 110, 2.0, 60, 30),
    Medium("ISO-VG-46", 35, 110, 2.0, 40, 15),
    Medium(_GIVEN, 0, 200, 2.1, 100, 100),
    Medium("air", 0, 250, 1.0, 1.0, 20, gas=True),
    Medium("nitrogen", 0, 250, 1.05, 1.0, 20, gas=True),
    Medium("humid-air", 60, 180, 1.0, 1.0, 20, gas=True),
)
_FIXED = {
    "tube_diameter": ("16 mm", "0.75 in", "25 mm"),
    "tube_layout": ("square", "rotated-square", "rotated-triangular"),
    "tube_passes": (1, 2),
    "baffle_cut": ("25 %", "30 %"),
    "heads": ("flat", "dished"),
    "expansion_joint": (True,),
}


def typed_temperature(celsius: float, us_units: bool) -> str:
    return f"{celsius * 1.8 + 32:.2f} °F" if us_units else f"{celsius:.2f} °C"


def typed_flow(kilograms: float, us_units: bool) -> str:
    return f"{kilograms * 7936.64:.0f} lb/h" if us_units else f"{kilograms:.4f} kg/s"


def draw(random: Random) -> dict[str, Any]:
    while (design := _draw(random)) is None:
        pass
    if random.random() < 0.4:
        design["geometry"] = {
            key: random.choice(_FIXED[key]) for key in random.sample(sorted(_FIXED), random.randint(1, 2))
        }
    if random.random() < 0.2:
        design["materials"] = random.choice(({"tubes": "1.4301"}, {"shell": "1.4404", "heads": "1.4404"}))
    return design | sizing_keys(random)


def sizing_keys(random: Random) -> dict[str, Any]:
    keys = {
        "overdesign": random.choice(("0 %", "10 %", "25 %")),
        "turndown": random.choice(("30 %", "50 %", "70 %")),
        "objective": random.choice(("cost", "power")),
        "method": {"shell_side": random.choice(("bell-delaware", "gnielinski-gaddis"))},
        "max_size": {"length": f"{random.choice((5, 7, 9))} m"},
    }
    return {key: value for key, value in keys.items() if random.random() < 0.1}


def _draw(random: Random) -> dict[str, Any] | None:
    """None where the draw falls outside the documented range."""
    hot, cold, us_units = random.choice(_MEDIA), random.choice(_MEDIA[:-1]), random.random() < 0.3
    cold_in = random.uniform(max(cold.coldest, 3 if hot.fluid in ("water", "humid-air") else -15), 60)
    hot_in, duty = random.uniform(hot.coldest, hot.hottest), 5 * 1000 ** random.random()
    span = hot_in - cold_in
    hot_out, cold_out = hot_in - random.uniform(0.1, 0.8) * span, cold_in + random.uniform(0.08, 0.4) * span
    conductance = duty / max((hot_in - cold_out + hot_out - cold_in) / 2, 0.1)
    if span < 15 or hot_out < hot.coldest * (not hot.gas) or cold_out > cold.hottest:
        return None
    if conductance > min(hot.most_conductance, cold.most_conductance):
        return None
    sides = []
    for medium, inlet, outlet in ((hot, hot_in, hot_out), (cold, cold_in, cold_out)):
        design_pressure, flow = random.choice((6, 10, 16, 20)), duty / medium.specific_heat / abs(outlet - inlet)
        pressure = random.uniform(2, 0.9 * design_pressure) if medium.gas else 0.9 * design_pressure
        if flow > (min(medium.most_flow * pressure, 12) if medium.gas else medium.most_flow):
            return None
        side = {
            "fluid": medium.fluid,
            "flow": typed_flow(flow, us_units),
            "inlet": typed_temperature(inlet, us_units),
            "outlet": typed_temperature(outlet, us_units),
            "design_pressure": f"{design_pressure * 14.5:.0f} psig" if us_units else f"{design_pressure} bar",
            "fouling": random.choice(("0 m2K/W", "0.0001 m2K/W", "0.0002 m2K/W")),
        }
        side |= (
            {"pressure": f"{pressure:.2f} bara"}
            if medium.gas
            else {"max_pressure_drop": f"{random.choice((30, 50, 100))} kPa"}
        )
        sides.append(
            side
            | (
                {"moisture": f"{random.uniform(0.2, 1) * 120 / pressure:.2f} g/kg"}
                if medium.fluid == "humid-air"
                else {}
            )
        )
    del sides[1][random.choice(("flow",) if hot.fluid == "humid-air" else ("flow", "outlet"))]
    return dict(zip(random.sample(("shell_side", "tube_side"), 2), sides, strict=True))


def faults(calculation: Calculation[ShellAndTubeDesign, ShellAndTube]) -> Iterator[str]:
    if calculation.machine.rating.imbalance > 1e-3:
        yield f"the heat balance is open by {calculation.machine.rating.imbalance:.2%}"
