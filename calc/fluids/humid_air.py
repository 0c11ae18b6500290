"""Compressed air with water vapour, at one pressure. Moisture and enthalpy are per kg of dry air."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

from calc.base.solve import root
from calc.base.units import ZERO_CELSIUS
from calc.fluids.coolprop import library
from calc.fluids.fluid import Properties
from calc.fluids.lookup import dry_air

NORMAL_DENSITY = 28.96 / 22.41  # dry, at 0 °C and 1.01325 bar
LATENT_HEAT = 2501e3  # at 0 °C
VAPOUR_HEAT, WATER_HEAT = 1880.0, 4180.0
SOURCE = "CoolProp real-gas humid air (ASHRAE RP-1485)"
_STEP = 2.0  # K between the points of the saturation table
_TRANSPORT_STEP, _MOISTURE_STEP = 10.0, 0.01  # K and kg/kg
_LOWEST_DEW_POINT, _USUAL_DEW_POINT = 200.0, 345.0
_STEAM = 50.0  # stands for the moisture at saturation where water boils


@lru_cache(maxsize=4096)
def _log_saturation(pressure: float, node: int) -> float:
    try:
        return math.log(library().HAPropsSI("W", "T", node * _STEP, "P", pressure, "R", 1.0))
    except ValueError:
        return math.log(_STEAM)


@lru_cache(maxsize=4096)
def _saturation_segment(pressure: float, node: float) -> tuple[float, float]:
    low = _log_saturation(pressure, int(node))
    return low, _log_saturation(pressure, int(node) + 1) - low


@lru_cache(maxsize=1024)
def _mixture(name: str, temperature: float, pressure: float, moisture: float) -> float:
    return float(library().HAPropsSI(name, "T", temperature, "P", pressure, "W", moisture))


def _transport(name: str, temperature: float, pressure: float, moisture: float) -> float:
    """Interpolates in a table, since CoolProp takes a millisecond for each conductivity or viscosity."""
    (row, warmer), (column, wetter) = divmod(temperature, _TRANSPORT_STEP), divmod(moisture, _MOISTURE_STEP)
    warmer, wetter = warmer / _TRANSPORT_STEP, wetter / _MOISTURE_STEP
    return sum(
        share * weight * _mixture(name, (row + up) * _TRANSPORT_STEP, pressure, (column + across) * _MOISTURE_STEP)
        for up, share in enumerate((1 - warmer, warmer))
        for across, weight in enumerate((1 - wetter, wetter))
    )


@dataclass(frozen=True)
class HumidAir:
    pressure: float
    typical_temperature: float  # at which the specific heat of the dry air is taken

    @cached_property
    def dry_heat(self) -> float:
        return dry_air(self.pressure).at(self.typical_temperature).specific_heat

    def specific_heat(self, moisture: float) -> float:
        return self.dry_heat + VAPOUR_HEAT * moisture

    def enthalpy(self, temperature: float, moisture: float) -> float:
        return self.specific_heat(moisture) * (temperature - ZERO_CELSIUS) + LATENT_HEAT * moisture

    def saturation(self, temperature: float) -> float:
        return self.saturation_and_slope(temperature)[0]

    def saturation_and_slope(self, temperature: float) -> tuple[float, float]:
        node, share = divmod(max(temperature, _LOWEST_DEW_POINT) / _STEP, 1)
        low, rise = _saturation_segment(self.pressure, node)
        moisture = math.exp(low + share * rise)
        return moisture, moisture * rise / _STEP

    @lru_cache(maxsize=64)  # noqa: B019  # Every round of a rating asks again.
    def dew_point(self, moisture: float) -> float:
        def excess(temperature: float) -> float:
            return math.log(self.saturation(temperature) / moisture)

        if moisture <= self.saturation(_LOWEST_DEW_POINT):
            return _LOWEST_DEW_POINT
        return root(excess, _LOWEST_DEW_POINT, _USUAL_DEW_POINT, 1e-8, what="a dew point", widen=True)

    def density(self, temperature: float, moisture: float) -> float:
        return 1 / _mixture("Vha", temperature, self.pressure, min(moisture, self.saturation(temperature)))

    def properties(self, temperature: float, moisture: float) -> Properties:
        """They are for a kilogram of the mixture, and water beyond saturation is left out."""
        state = temperature, self.pressure, min(moisture, self.saturation(temperature))
        volume, heat = (_mixture(name, *state) for name in ("Vha", "cp_ha"))
        return Properties(1 / volume, heat, _transport("k", *state), _transport("mu", *state))
