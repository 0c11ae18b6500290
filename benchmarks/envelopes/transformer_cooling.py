"""Random transformers of 5 kW to 1.2 MW loss, with radiators or coolers."""

from collections.abc import Iterator
from random import Random
from typing import Any

from calc.base.units import from_si
from calc.machines.transformer_cooling.rating import CoolingPlant, FinnedCoolers
from calc.record import Calculation

_GREATEST_LOSS = {"ONAN": 250e3, "ONAF": 450e3, "OFAF": 700e3, "ODAF": 1200e3}
_OIL_CAPACITY = 1.75e6  # J/m³K, near enough to shape ducts and pumps
_OWN_OIL = {"density": "860 kg/m3", "specific_heat": "2 kJ/kgK", "conductivity": "0.125 W/mK", "viscosity": "6 cP"}


def _typed(random: Random, value: float, *units: str) -> str:
    unit = random.choice(units)
    return f"{from_si(value, unit):.6g} {unit}"


def _winding(random: Random, name: str, loss: float, directed: bool) -> dict[str, Any]:
    flux = random.uniform(800, 2200) if directed else random.uniform(400, 1100)
    winding: dict[str, Any] = {
        "name": name,
        "loss": _typed(random, loss, "kW", "Btu/h"),
        "insulation": {"paper": _typed(random, random.uniform(0.3e-3, 1.3e-3), "mm", "in")},
        "radial_ducts": random.random() < 0.5,
    }
    if random.random() < 0.7:
        winding["heat_flux"] = _typed(random, flux, "W/m2")
    else:
        winding["conductor"] = {"height": "12 mm", "width": "8 mm", "loss": f"{0.028 * flux:.4g} W/m", "wetted": "70 %"}
    if directed:
        area = loss / (_OIL_CAPACITY * 7) / random.uniform(0.08, 0.28)
        count = max(1, round(area / 0.005 / 2.5))
        circumference = _typed(random, max(area / count / 0.005, 0.11), "m", "ft")
        winding["ducts"] = {"count": count, "width": "5 mm", "circumference": circumference}
        winding["pressure_drop"] = _typed(random, random.uniform(2000, 5000), "Pa", "psi")
    return winding


def _radiators(random: Random, fans: bool) -> dict[str, Any]:
    length, plates = random.randrange(8, 36) / 10, random.randint(4, 28)
    radiators: dict[str, Any] = {"fan_factor": round(random.uniform(1.5, 2.4), 2)} if fans else {}
    if random.random() < 0.75:
        radiators |= {"length": f"{length:g} m", "plates": plates}
        if random.random() < 0.3:
            shorter = round(random.uniform(0.5, length - 0.2), 2)
            radiators["shortened"] = {"plates": random.randint(1, plates // 2), "length": f"{shorter:g} m"}
    if random.random() < 0.4:
        radiators["length_factors"] = [["0.8 m", 1.1], ["1.9 m", 1.0], ["3.5 m", 0.88]]
        radiators["plate_factors"] = [[4, 1.08], [14, 1.0], [28, 0.92]]
    if random.random() < 0.3:
        radiators |= {"height_ratio": round(random.uniform(0.15, 0.5), 2), "height_factors": [[0.15, 0.8], [0.5, 1.0]]}
    return radiators


def _pumps(flow: float) -> list[dict[str, Any]]:
    """A range in steps of a quarter in head, as a maker would offer it."""
    heads = [3e3 * 1.25**step for step in range(21)]
    most = from_si(2.5 * flow, "m³/h")
    return [
        {"name": f"P{head / 1000:.0f}", "curve": [["0 m3/h", f"{head:.0f} Pa"], [f"{most:.4g} m3/h", "0 Pa"]]}
        for head in heads
    ]


def draw(random: Random) -> dict[str, Any]:
    cooling = random.choice(list(_GREATEST_LOSS))
    directed, pumped = cooling == "ODAF", cooling in ("OFAF", "ODAF")
    coolers = pumped and random.random() < 0.3
    least = 40e3 if coolers else 20e3 if pumped else 5e3
    loss = least * (_GREATEST_LOSS[cooling] / least) ** random.random()
    shares = [random.uniform(0.7, 1.3), random.uniform(0.7, 1.3), random.uniform(0.1, 0.4)][: random.randint(2, 3)]
    core = loss * random.uniform(0.08, 0.25)
    design: dict[str, Any] = {
        "cooling": cooling,
        "ambient": _typed(random, random.uniform(283.15, 313.15), "°C", "°F"),
        "oil": random.choice(["transformer-oil", "transformer-oil", "synthetic-ester", "natural-ester", _OWN_OIL]),
        "core_loss": _typed(random, core, "kW", "hp"),
        "windings": [
            _winding(random, name, (loss - core) * share / sum(shares), directed)
            for name, share in zip(("LV", "HV", "Tap"), shares, strict=False)
        ],
    }
    if random.random() < 0.3:
        design["limits"] = {"top_oil": "50 K", "mean_winding": "60 K", "hot_spot": "68 K"}
    if coolers:
        design["coolers"] = {"units": 2} if 100e3 < loss < 400e3 and random.random() < 0.4 else {}
    else:
        design["radiators"] = _radiators(random, cooling != "ONAN")
    if pumped and random.random() < 0.6:
        design["pumps"] = _pumps(loss / (_OIL_CAPACITY * (7 if directed else 20)))
        design["pipework"] = {"length": _typed(random, random.uniform(4, 30), "m", "ft")}
    if random.random() < 0.2:
        design["design_pressure"] = random.choice(["4 bar", "85 psig"] if coolers else ["1.5 bar", "2 bar", "40 psig"])
    if random.random() < 0.3:
        steps = [{"until": f"{hour} h", "load": round(random.uniform(0.3, 1.3), 2)} for hour in (6, 12, 18, 24)]
        design["load_profile"] = {"steps": steps}
    if random.random() < 0.2:
        design["objective"] = random.choice(["cost", "power"])
    if random.random() < 0.25:
        design |= random.choice([{"overdesign": "0 %"}, {"overdesign": "15 %"}, {"margin": "2 K"}])
    if random.random() < 0.1:
        design["max_size"] = {"height": "2.5 m" if coolers else "4.8 m" if "length" in design["radiators"] else "2.9 m"}
    return design


def faults(calculation: Calculation[Any, CoolingPlant]) -> Iterator[str]:
    plant = calculation.machine
    transformer, running = plant.need.transformer, plant.circuit.circulation
    carried = transformer.oil_capacity * running.flow * (plant.top_oil - plant.bottom_oil)
    if abs(carried / transformer.total_loss - 1) > 1e-6:
        yield f"the oil carries {carried:.0f} W of {transformer.total_loss:.0f} W"
    taken = transformer.oil_capacity * sum(winding.flow * winding.oil_rise for winding in running.windings)
    if abs(taken / transformer.load_loss - 1) > 1e-6:
        yield f"the oil takes {taken:.0f} W of {transformer.load_loss:.0f} W from the windings"
    if (
        isinstance(plant.equipment, FinnedCoolers)
        and abs(plant.equipment.cooler.duty / transformer.total_loss - 1) > 1e-4
    ):
        yield f"the coolers give off {plant.equipment.cooler.duty:.0f} W of {transformer.total_loss:.0f} W"
    if not 0 <= plant.bottom_oil < plant.top_oil:
        yield f"bottom oil {plant.bottom_oil:.1f} K, top oil {plant.top_oil:.1f} K"
