"""Units as engineers type them, to and from SI.

A table and not pint, whose registry takes longer to load than a whole calculation may.
"""

import math
import re
from dataclasses import dataclass
from functools import cache

ZERO_CELSIUS = 273.15
ATMOSPHERE = 101325.0
GRAVITY = 9.80665

Dimension = tuple[int, int, int, int]  # mass, length, time, temperature

_POUND, _FOOT, _INCH, _BTU = 0.45359237, 0.3048, 0.0254, 1055.05585262
_PSI = _POUND * GRAVITY / _INCH**2
_FACTORS: dict[Dimension, dict[str, float]] = {
    (0, 0, 0, 0): {"1": 1, "%": 0.01, "ppm": 1e-6, "rad": 1, "°": math.pi / 180, "deg": math.pi / 180},
    (1, 0, 0, 0): {"kg": 1, "g": 1e-3, "mg": 1e-6, "t": 1e3, "lb": _POUND, "lbm": _POUND},
    (0, 1, 0, 0): {"m": 1, "cm": 1e-2, "mm": 1e-3, "µm": 1e-6, "um": 1e-6, "in": _INCH, "ft": _FOOT},
    (0, 3, 0, 0): {"l": 1e-3, "gal": 231 * _INCH**3},
    (0, 0, 1, 0): {"s": 1, "min": 60, "h": 3600, "hr": 3600, "d": 86400},
    (0, 0, -1, 0): {"Hz": 1, "rpm": 1 / 60},
    (0, 0, 0, 1): {"K": 1, "°C": 1, "C": 1, "°F": 5 / 9, "F": 5 / 9},
    (1, 1, -2, 0): {"N": 1, "kN": 1e3, "lbf": _POUND * GRAVITY},
    (1, -1, -2, 0): {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "mbar": 100, "bar": 1e5, "psi": _PSI},
    (1, 2, -2, 0): {"J": 1, "kJ": 1e3, "MJ": 1e6, "kWh": 3.6e6, "kcal": 4186.8, "Btu": _BTU},
    (1, 2, -3, 0): {"W": 1, "kW": 1e3, "MW": 1e6, "hp": 550 * _FOOT * _POUND * GRAVITY},
    (1, -1, -1, 0): {"cP": 1e-3},
    (0, 2, -1, 0): {"cSt": 1e-6},
    (0, 3, -1, 0): {"gpm": 231 * _INCH**3 / 60, "cfm": _FOOT**3 / 60},
}
_ATOMS = {name: (factor, dim) for dim, names in _FACTORS.items() for name, factor in names.items()}
_PRESSURES = {"mPa": 1e-3, "hPa": 100, "atm": ATMOSPHERE, "ksi": 1e3 * _PSI, "mmH2O": GRAVITY, "inH2O": 25.4 * GRAVITY}
_ATOMS |= {name: (factor, _ATOMS["Pa"][1]) for name, factor in _PRESSURES.items()}
_POWERS = {"MBH": 1e3 * _BTU / 3600, "TR": 12e3 * _BTU / 3600}
_ATOMS |= {name: (factor, _ATOMS["W"][1]) for name, factor in _POWERS.items()}
_ATOMS["MMBtu"] = (1e6 * _BTU, _ATOMS["J"][1])
_SYNONYMS = {"L": "l", "sec": "s", "lbs": "lb", "inch": "in", '"': "in"}
_ATOMS |= {synonym: _ATOMS[name] for synonym, name in _SYNONYMS.items()}
SYMBOLS = tuple(_ATOMS)
_ATOM = re.compile(
    "[ *·()]*(" + "|".join(map(re.escape, sorted(_ATOMS, key=len, reverse=True))) + r")\^?([2-4]?)[ *·()]*"
)
_ZERO_POINTS = {"°C": ZERO_CELSIUS, "C": ZERO_CELSIUS, "°F": 459.67 * 5 / 9, "F": 459.67 * 5 / 9}


@cache
def _resolve(unit: str) -> tuple[float, Dimension]:
    """Everything after the first slash divides: `W/m2K` is W/(m² K)."""
    factor, powers = 1.0, [0, 0, 0, 0]
    for index, term in enumerate(unit.translate(str.maketrans("²³⁴", "234")).split("/")):
        position = 0
        while position < len(term):
            match = _ATOM.match(term, position)
            if not match:
                raise ValueError(f"unknown unit {unit!r}")
            power = int(match[2] or 1) * (-1 if index else 1)
            scale, dimension = _ATOMS[match[1]]
            factor *= scale**power
            powers = [total + power * own for total, own in zip(powers, dimension, strict=True)]
            position = match.end()
    return factor, (powers[0], powers[1], powers[2], powers[3])


def dimension_of(unit: str) -> Dimension:
    return _resolve(unit)[1]


def to_si(value: float, unit: str) -> float:
    """`°C` and `°F` on their own are temperatures; a difference is in `K`."""
    return value * _resolve(unit)[0] + _ZERO_POINTS.get(unit, 0.0)


def from_si(value: float, unit: str) -> float:
    return (value - _ZERO_POINTS.get(unit, 0.0)) / _resolve(unit)[0]


def mm(metres: float) -> float:
    """Millimetres, free of the conversion's rounding noise."""
    return round(metres * 1000, 6)


@dataclass(frozen=True)
class Kind:
    """What a quantity is, and the unit in which it is printed."""

    name: str
    unit: str


NUMBER = Kind("number", "")
FRACTION = Kind("fraction", "%")
ANGLE = Kind("angle", "°")
LENGTH = Kind("length", "mm")
MASS = Kind("mass", "kg")
TIME = Kind("time", "min")
TEMPERATURE = Kind("temperature", "°C")
TEMPERATURE_DIFFERENCE = Kind("temperature difference", "K")
ABSOLUTE_PRESSURE = Kind("operating pressure", "bar")  # typed as bara or barg
GAUGE_PRESSURE = Kind("design pressure", "bar")
PRESSURE_DROP = Kind("pressure difference", "kPa")
POWER = Kind("power", "kW")
MASS_FLOW = Kind("mass flow", "kg/s")
VOLUME_FLOW = Kind("volume flow", "m³/h")
DENSITY = Kind("density", "kg/m³")
SPECIFIC_HEAT = Kind("specific heat", "J/kgK")
SPECIFIC_ENERGY = Kind("specific energy", "MJ/kg")
CONDUCTIVITY = Kind("thermal conductivity", "W/mK")
VISCOSITY = Kind("dynamic viscosity", "mPa s")
FOULING = Kind("fouling resistance", "m²K/W")
FILM_COEFFICIENT = Kind("heat transfer coefficient", "W/m²K")
HEAT_FLUX = Kind("heat flux", "W/m²")
MOISTURE = Kind("moisture per dry mass", "g/kg")
