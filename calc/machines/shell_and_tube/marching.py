"""Temperatures along one shell pass and any number of tube passes.

The surface is cut into cells, one for each tube pass at each station. The shell-side fluid is mixed at every
station. Dry, the heat of all cells follows from one linear system. With humid air, that system is the slope for
Newton's method on a march of the air along the wet wall.

Heat and vapour reach a wet wall with a Lewis number of 1, the film of condensate has no resistance, and the
condensate leaves at the temperature of the wall.
"""

import math
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import ThreadpoolController

from calc.base.solve import fixed_point
from calc.base.units import ZERO_CELSIUS
from calc.fluids.humid_air import LATENT_HEAT, VAPOUR_HEAT, WATER_HEAT, HumidAir
from calc.fluids.stream import State, Stream

STATIONS = 24
Array = NDArray[np.float64]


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
            nonlocal saturation, slope
            saturation, rise = air.saturation_and_slope(wall)
            latent = LATENT_HEAT + (VAPOUR_HEAT - WATER_HEAT) * (wall - ZERO_CELSIUS)
            latent += VAPOUR_HEAT * (1 - approach) * (temperature - wall)
            excess = film * (temperature - wall + (moisture - saturation) * latent / heat_capacity)
            slope = 1 + rise * latent / heat_capacity
            step = (excess - (wall - patch.coolant) / patch.resistance) / (film * slope + 1 / patch.resistance)
            moved = min(wall + step, dew_point)
            saturation += rise * (moved - wall)
            return moved

        wall = fixed_point(newton, min(guess or wall, dew_point), _TOLERANCE, what="the temperature of a wet wall")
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


@dataclass(frozen=True)
class PassSurface:
    """Coefficients are on the outside area."""

    area: float
    overall: float
    hot_film: float


@dataclass(frozen=True)
class Path:
    """The order in which a stream meets the cells. Cells are numbered pass by pass from the front."""

    rank: NDArray[np.int64]  # of each cell's group
    groups: tuple[tuple[int, ...], ...]
    upstream: Array  # [i, j] is 1 where the stream meets j before i
    together: Array  # [i, j] is 1 where it meets both at once

    def lag(self, conductance: Array, capacity: Array | float) -> Array:
        """Times the cells' heat, how far the stream's mean temperature in each cell lies from its inlet."""
        capacity = np.broadcast_to(capacity, conductance.shape)
        units = np.maximum(self.together @ conductance / capacity, 1e-4)
        weight = -1 / np.expm1(-units) - 1 / units  # exact against a uniform other side, so it never overshoots
        return np.asarray((self.upstream + weight[:, None] * self.together) / capacity)

    def changes(self, heat: Array, capacity: float) -> list[float]:
        return [0.0, *(np.cumsum(np.bincount(self.rank, heat)) / capacity).tolist()]


@dataclass(frozen=True)
class Solution:
    heat: Array  # of each cell, from the hot stream to the cold
    hot: tuple[State, ...]  # at the inlet and after each group of cells
    cold: tuple[State, ...]
    hot_mean: float  # over the surface
    cold_mean: float
    condensate_heat: float = 0.0
    coldest_wet_wall: float | None = None
    next_heat: Array | None = None  # With a wet wall, the next round starts from this.
    walls: tuple[float, ...] = ()  # of each cell, where the air is humid
    residual: float = 0.0  # K by which the coolant that the air met differs from the one that its heat gives

    def blend(self, new: "Solution", weight: float) -> "Solution":
        if self.next_heat is None or new.next_heat is None:
            return new
        return replace(new, next_heat=self.next_heat + weight * (new.next_heat - self.next_heat))

    @property
    def duty(self) -> float:
        return float(self.heat.sum())


@dataclass(frozen=True)
class _March:
    heat: Array
    slope: Array
    states: tuple[State, ...]
    condensate_heat: float
    coldest_wet_wall: float | None
    walls: tuple[float, ...]


@cache
def paths(passes: int) -> tuple[Path, Path]:
    """Gives the path of the shell side, which enters at the rear, and that of the tube side."""
    number, station = np.divmod(np.arange(passes * STATIONS), STATIONS)
    back = STATIONS - 1 - station
    return _path(back), _path(number * STATIONS + np.where(number % 2, back, station))


def _path(rank: NDArray[np.int64]) -> Path:
    groups = tuple(tuple(np.flatnonzero(rank == index).tolist()) for index in range(int(rank.max()) + 1))
    upstream, together = rank[None, :] < rank[:, None], rank[None, :] == rank[:, None]
    return Path(rank, groups, upstream.astype(float), together.astype(float))


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()


def solve(
    hot: Stream, cold: Stream, surfaces: list[PassSurface], *, hot_in_shell: bool, before: Solution | None = None
) -> Solution:
    """`before` supplies the outlets for the mean specific heats. A wet wall goes one step of Newton's on from it."""
    with _thread_pools().limit(limits=1, user_api="blas"):  # Threads only cost time on systems this small.
        return _solve(hot, cold, surfaces, paths(len(surfaces))[:: 1 if hot_in_shell else -1], before)


def _solve(
    hot: Stream, cold: Stream, surfaces: list[PassSurface], ways: tuple[Path, ...], before: Solution | None
) -> Solution:
    hot_path, cold_path = ways
    area = np.repeat([surface.area / STATIONS for surface in surfaces], STATIONS)
    conductance = area * np.repeat([surface.overall for surface in surfaces], STATIONS)
    hot_rate = hot.capacity((before.hot[-1] if before else hot.inlet).temperature)
    cold_rate = cold.capacity((before.cold[-1] if before else cold.inlet).temperature)
    cold_lag = cold_path.lag(conductance, cold_rate)

    def solution(heat: Array, hot_states: tuple[State, ...]) -> Solution:
        rises = cold_path.changes(heat, cold_rate)
        cold_states = tuple(State(cold.inlet.temperature + rise, cold.inlet.moisture) for rise in rises)
        return Solution(heat, hot_states, cold_states, _mean(hot_states), _mean(cold_states))

    heat = before.next_heat if before else None
    if heat is None or not _may_condense(hot, cold):
        difference = np.full(len(area), hot.inlet.temperature - cold.inlet.temperature)
        heat = np.linalg.solve(np.diag(1 / conductance) + hot_path.lag(conductance, hot_rate) + cold_lag, difference)
    if not _may_condense(hot, cold):
        falls = hot_path.changes(heat, hot_rate)
        return solution(heat, tuple(State(hot.inlet.temperature - fall, hot.inlet.moisture) for fall in falls))

    coolant = np.clip(cold.inlet.temperature + cold_lag @ heat, cold.inlet.temperature, hot.inlet.temperature)
    march = _march(hot, surfaces, hot_path, coolant.tolist(), before.walls if before else ())
    film = np.repeat([surface.hot_film for surface in surfaces], STATIONS)
    wet_conductance = area / (1 / (film * march.slope) + area / conductance - 1 / film)
    capacity = hot_rate * (hot_path.together @ march.slope) / hot_path.together.sum(axis=1)
    air_side = np.diag(1 / wet_conductance) + hot_path.lag(wet_conductance, capacity)
    return replace(
        solution(march.heat, march.states),
        condensate_heat=march.condensate_heat,
        coldest_wet_wall=march.coldest_wet_wall,
        walls=march.walls,
        next_heat=heat + np.linalg.solve(air_side + cold_lag, air_side @ (march.heat - heat)),
        residual=float(np.abs(cold_lag @ (march.heat - heat)).max()),
    )


def _may_condense(hot: Stream, cold: Stream) -> bool:
    return hot.air is not None and hot.air.saturation(cold.inlet.temperature) < hot.inlet.moisture


def _mean(states: tuple[State, ...]) -> float:
    temperatures = [state.temperature for state in states]
    return (sum(temperatures) - (temperatures[0] + temperatures[-1]) / 2) / (len(states) - 1)


def _march(
    hot: Stream, surfaces: list[PassSurface], path: Path, coolant: list[float], before: tuple[float, ...]
) -> _March:
    """`before` has the walls of the last round, which are near."""
    assert hot.air
    heat, slope, states = np.zeros(len(coolant)), np.ones(len(coolant)), [hot.inlet]
    walls, wet_walls = [0.0] * len(coolant), list[float]()
    carried, dew_point = 0.0, hot.air.dew_point(hot.inlet.moisture)
    for group in path.groups:
        met = [surfaces[cell // STATIONS] for cell in group]
        area = sum(surface.area for surface in met)
        shares = [surface.area / area for surface in met]
        leaving, entering = [], states[-1]
        for cell, surface, share in zip(group, met, shares, strict=True):
            resistance = 1 / surface.overall - 1 / surface.hot_film
            patch = Patch(surface.area / STATIONS, share * hot.flow, surface.hot_film, resistance, coolant[cell])
            cooled = cool(
                hot.air, entering, dew_point, patch, before[cell] if before else wet_walls[-1] if wet_walls else None
            )
            walls[cell] = cooled.wall
            heat[cell], slope[cell] = cooled.heat, cooled.enthalpy_slope
            carried += cooled.condensate_heat
            leaving.append(cooled.air)
            wet_walls += [cooled.wall] if cooled.enthalpy_slope > 1 else []
        mixed = mix(hot.air, leaving, shares)
        states.append(drop_fog(hot.air, mixed))
        carried += (
            hot.flow * (mixed.moisture - states[-1].moisture) * WATER_HEAT * (states[-1].temperature - ZERO_CELSIUS)
        )
    return _March(heat, slope, tuple(states), carried, min(wet_walls, default=None), tuple(walls))
