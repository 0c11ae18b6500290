"""Humid air cooled by a wall that may lie below its dew point.

Heat and vapour reach the wall with a Lewis number of 1, the film of condensate has no resistance, and the
condensate leaves at the temperature of the wall.
"""

import math
from typing import NamedTuple

from calc.base.solve import fixed_point
from calc.base.units import ZERO_CELSIUS
from calc.fluids.humid_air import LATENT_HEAT, VAPOUR_HEAT, WATER_HEAT, HumidAir
from calc.fluids.stream import State

_TOLERANCE = 1e-4  # K; the step of Newton's that moves by this leaves far less.


class Patch(NamedTuple):
    """A piece of surface that takes its own share of the air."""

    area: float
    flow: float  # of dry air
    film: float  # coefficient on the air side
    resistance: float  # from the wet surface to the coolant
    coolant: float  # temperature


class Cooled(NamedTuple):
    air: State
    heat: float  # into the coolant
    wall: float
    condensate_heat: float  # that the condensate carries off, above 0 °C
    enthalpy_slope: float  # of saturated air at the wall over the air's specific heat; 1 on a dry wall


def cool(air: HumidAir, entering: State, dew_point: float, patch: Patch, guess: float | None = None) -> Cooled:
    """The air approaches the wall's state exponentially. `dew_point` is not below that of the entering air."""
    temperature, moisture, heat_capacity = entering.temperature, entering.moisture, air.specific_heat(entering.moisture)
    approach = -math.expm1(-patch.film * patch.area / (patch.flow * heat_capacity))
    film = approach * patch.flow * heat_capacity / patch.area
    wall = (film * temperature + patch.coolant / patch.resistance) / (film + 1 / patch.resistance)
    saturation, slope = moisture, 1.0
    if wall < dew_point and air.saturation(wall) < moisture:

        def newton(wall: float) -> float:
            nonlocal slope
            saturation, rise = air.saturation_and_slope(wall)
            latent = LATENT_HEAT + (VAPOUR_HEAT - WATER_HEAT) * (wall - ZERO_CELSIUS)
            latent += VAPOUR_HEAT * (1 - approach) * (temperature - wall)
            excess = film * (temperature - wall + (moisture - saturation) * latent / heat_capacity)
            slope = 1 + rise * latent / heat_capacity
            step = (excess - (wall - patch.coolant) / patch.resistance) / (film * slope + 1 / patch.resistance)
            return min(wall + step, dew_point)

        wall = fixed_point(newton, min(guess or wall, dew_point), _TOLERANCE, what="the temperature of a wet wall")
        saturation = air.saturation(wall)
    leaving = State(temperature + approach * (wall - temperature), moisture + approach * min(saturation - moisture, 0))
    carried = patch.flow * (moisture - leaving.moisture) * WATER_HEAT * (wall - ZERO_CELSIUS)
    heat = patch.flow * (air.enthalpy(temperature, moisture) - air.enthalpy(leaving.temperature, leaving.moisture))
    return Cooled(leaving, heat - carried, wall, carried, slope)


def mix(air: HumidAir, states: list[State], shares: list[float]) -> State:
    if len(states) == 1:
        return states[0]
    moisture = sum(share * state.moisture for state, share in zip(states, shares, strict=True))
    enthalpy = sum(
        share * air.enthalpy(state.temperature, state.moisture) for state, share in zip(states, shares, strict=True)
    )
    return State(ZERO_CELSIUS + (enthalpy - LATENT_HEAT * moisture) / air.specific_heat(moisture), moisture)


def drop_fog(air: HumidAir, state: State) -> State:
    """Water beyond saturation condenses in the stream, warms it, and falls out at its temperature."""
    if state.moisture <= air.saturation(state.temperature):
        return state
    enthalpy = air.enthalpy(state.temperature, state.moisture)

    def newton(temperature: float) -> float:
        moisture, rise = air.saturation_and_slope(temperature)
        water = (state.moisture - moisture) * WATER_HEAT * (temperature - ZERO_CELSIUS)
        lacking = enthalpy - air.enthalpy(temperature, moisture) - water
        return temperature + lacking / (air.specific_heat(moisture) + rise * LATENT_HEAT)

    temperature = fixed_point(newton, state.temperature, _TOLERANCE, what="the temperature of foggy air")
    return State(temperature, min(air.saturation(temperature), state.moisture))
