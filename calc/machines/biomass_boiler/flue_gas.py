"""Properties of flue gas at atmospheric pressure, as a mixture of ideal gases."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from calc.base.units import ATMOSPHERE
from calc.fluids.coolprop import library, new_state
from calc.fluids.fluid import Properties
from calc.machines.biomass_boiler.combustion import MOLAR_MASS, Products

GAS_CONSTANT = 8.314462618
HOTTEST = 2400.0
_TEMPERATURES = tuple(275.0 + 125 * step for step in range(18))
_DEGREE = 7
_DILUTE = 1e-6  # kg/m³: at this density even cold water is an ideal gas
_COOLPROP_NAMES = {"CO2": "CarbonDioxide", "H2O": "Water", "O2": "Oxygen", "N2": "Nitrogen"}


@dataclass(frozen=True)
class _Pure:
    enthalpy: float
    specific_heat: float
    viscosity: float
    conductivity: float


@dataclass(frozen=True)
class _Curve:
    """A polynomial in temperature. Sizing asks for properties thousands of times, too often to mix them anew."""

    coefficients: tuple[float, ...]

    @classmethod
    def fitted(cls, values: Sequence[float]) -> "_Curve":
        import numpy as np

        return cls(tuple(np.polyfit(np.array(_TEMPERATURES) / 1000, values, _DEGREE).tolist()))

    def __call__(self, temperature: float) -> float:
        total, scaled = 0.0, temperature / 1000
        for coefficient in self.coefficients:
            total = total * scaled + coefficient
        return total


@cache
def _species_at(temperature: float) -> dict[str, _Pure]:
    found = {}
    for species, name in _COOLPROP_NAMES.items():
        state = new_state(name)
        state.specify_phase(library().iphase_gas)
        state.update(library().DmassT_INPUTS, _DILUTE, temperature)
        found[species] = _Pure(state.hmass(), state.cpmass(), state.viscosity(), state.conductivity())
    return found


def _wilke_weights(moles: dict[str, float], pure: dict[str, _Pure]) -> dict[str, float]:
    def interaction(one: str, other: str) -> float:
        masses = MOLAR_MASS[one] / MOLAR_MASS[other]
        viscosities = pure[one].viscosity / pure[other].viscosity
        return (1 + math.sqrt(viscosities) / masses**0.25) ** 2 / math.sqrt(8 * (1 + masses))

    return {one: moles[one] / sum(moles[other] * interaction(one, other) for other in pure) for one in pure}


def _mixed(products: Products, temperature: float) -> _Pure:
    """Sulphur dioxide, a trace at most, is counted with the carbon dioxide."""
    pure, moles, masses = _species_at(temperature), products.moles, dict(products.masses)
    masses["CO2"] += masses.pop("SO2")
    weights = _wilke_weights(moles, pure)
    return _Pure(
        enthalpy=sum(masses[species] * pure[species].enthalpy for species in pure),
        specific_heat=sum(masses[species] * pure[species].specific_heat for species in pure) / products.mass,
        viscosity=sum(weights[species] * pure[species].viscosity for species in pure),
        conductivity=sum(weights[species] * pure[species].conductivity for species in pure),
    )


class FlueGas:
    """Enthalpy is per kg of fuel and counted from the `room` temperature; the other properties are per kg of gas."""

    def __init__(self, products: Products, room: float) -> None:
        mixtures = [_mixed(products, temperature) for temperature in _TEMPERATURES]
        self.products = products
        self.room = room
        self.radiating_share = products.wet_share("H2O") + products.wet_share("CO2")
        self._density_times_temperature = ATMOSPHERE * products.molar_mass / GAS_CONSTANT
        self._enthalpy = _Curve.fitted([mixture.enthalpy for mixture in mixtures])
        self._specific_heat = _Curve.fitted([mixture.specific_heat for mixture in mixtures])
        self._viscosity = _Curve.fitted([mixture.viscosity for mixture in mixtures])
        self._conductivity = _Curve.fitted([mixture.conductivity for mixture in mixtures])
        self._enthalpy_of_room = self._enthalpy(room)

    def enthalpy(self, temperature: float) -> float:
        return self._enthalpy(temperature) - self._enthalpy_of_room

    def temperature(self, enthalpy: float) -> float:
        from fluids.numerics import brenth

        return brenth(lambda temperature: self.enthalpy(temperature) - enthalpy, self.room - 1, HOTTEST)

    def density(self, temperature: float) -> float:
        return self._density_times_temperature / temperature

    def at(self, temperature: float) -> Properties:
        return Properties(
            density=self.density(temperature),
            specific_heat=self._specific_heat(temperature),
            conductivity=self._conductivity(temperature),
            viscosity=self._viscosity(temperature),
        )

    @property
    def dew_point(self) -> float:
        water = new_state("Water")
        water.update(library().PQ_INPUTS, ATMOSPHERE * self.products.wet_share("H2O"), 1)
        return float(water.T())
