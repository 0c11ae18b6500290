"""Random operating conditions, shared by the chiller and its three exchangers."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from calc.base.units import from_si, to_si
from calc.components.refrigeration.zones import Rating, Stream

REFRIGERANTS = ("R134a", "R1234ze(E)", "R290", "R32", "R410A", "R407C", "ammonia")


def power(random: Random, watts: float) -> str:
    unit = random.choice(("kW", "kW", "Btu/h"))
    return f"{from_si(watts, unit):.6g} {unit}"


def temperature(random: Random, celsius: float) -> str:
    unit = random.choice(("°C", "°C", "°F"))
    return f"{from_si(to_si(celsius, '°C'), unit):.1f} {unit}"


def between(random: Random, least: float, most: float) -> float:
    """Evenly on a logarithmic scale."""
    return float(least * (most / least) ** random.random())


@dataclass(frozen=True)
class Conditions:
    cycle: dict[str, Any]
    chilled_water: dict[str, Any]
    air: dict[str, Any]
    condensing: float  # °C
    glide: float


def conditions(random: Random) -> Conditions:
    refrigerant, brine = random.choice(REFRIGERANTS), random.random() < 0.25
    glide = 6.0 if refrigerant == "R407C" else 0.0
    outlet = random.uniform(-10, 4) if brine else random.uniform(6, 16)
    inlet, evaporating = outlet + random.uniform(3, 8), outlet - random.uniform(4, 7)
    air = random.uniform(20, 44)
    condensing = air + random.uniform(11, 18) + glide / 2
    cycle = {
        "refrigerant": refrigerant,
        "evaporating": temperature(random, evaporating),
        "condensing": temperature(random, condensing),
        "superheat": f"{random.choice((0, 3, 4, 5))} K",
        "subcooling": f"{random.choice((0, 2, 3, 5))} K",
        "isentropic_efficiency": round(random.uniform(0.6, 0.82), 2),
    }
    water = {"inlet": temperature(random, inlet), "outlet": temperature(random, outlet)}
    if brine:
        water["fluid"] = random.choice(("MEG-35%", "MPG-40%"))
    if random.random() < 0.3:
        water["design_pressure"] = random.choice(("10 bar", "150 psi", "16 bar"))
    return Conditions(cycle, water, {"inlet": temperature(random, air)}, condensing, glide)


def hot_water(random: Random, case: Conditions) -> dict[str, Any]:
    outlet = case.condensing - case.glide - random.uniform(2, 8)
    return {"inlet": temperature(random, outlet - random.uniform(5, 12)), "outlet": temperature(random, outlet)}


def some_of(random: Random, **choices: tuple[Any, ...]) -> dict[str, Any]:
    return {key: random.choice(values) for key, values in choices.items() if random.random() < 0.15}


def sizing_keys(random: Random, *largest: dict[str, str]) -> dict[str, Any]:
    """These are drawn last, so that they leave the conditions of a seed alone."""
    return some_of(
        random,
        objective=("cost", "power"),
        overdesign=("0 %", "15 %", "30 %"),
        turndown=("50 %", "75 %"),
        max_size=largest,
    )


def coil_keys(random: Random) -> dict[str, Any]:
    return some_of(
        random,
        rows=(3, 5, 6),
        tube_diameter=("12 mm", "0.5 in", "22 mm"),
        fin_pitch=("2.5 mm", "3 mm"),
        tubes_per_row=(36, 40),
        finned_length=("3000 mm", "12 ft"),
    )


def evaporator_keys(random: Random) -> dict[str, Any]:
    return some_of(random, tube_diameter=("12 mm", "0.75 in"), tube_passes=(2, 4), heads=("flat",))


def plate_keys(random: Random) -> dict[str, Any]:
    return some_of(random, chevron_angle=("45 °", "30 °"), gap=("2 mm", "3 mm"), correlation=("kumar",))


def zone_faults(name: str, stream: Stream, rating: Rating) -> Iterator[str]:
    passed = sum(zone.span.duty for zone in rating.zones)
    if abs(passed / stream.duty - 1) > 1e-6:
        yield f"{name}: its zones pass {passed:.0f} W of {stream.duty:.0f} W"
