"""The gas followed from flame to stack: two radiant zones of the furnace, then the tube passes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.heat.exchange import log_mean
from calc.heat.tube_side import tube_nusselt, velocity_head
from calc.machines.biomass_boiler.flue_gas import FlueGas
from calc.machines.biomass_boiler.radiation import (
    black_flux,
    exchange_factor,
    gas_emissivity,
    tube_radiation_coefficient,
)

STEEL_EMISSIVITY = 0.85
TUBE_BEAM_SHARE = 0.95  # of the bore, for a long cylinder
ENTRY_AND_EXIT_LOSS = 1.5
_SETTLED = 1e-6  # K
_MOST_ROUNDS = 100


@dataclass(frozen=True)
class Zone:
    """A space whose wall takes heat by radiation and passes it through `backing` (m²K/W) to the `sink` temperature."""

    area: float
    emissivity: Callable[[float], float]  # of the gas, against its temperature
    wall_emissivity: float
    sink: float
    backing: float
    stirred: bool  # the gas radiates at its outlet temperature, else at the mean of inlet and outlet
    area_ratio: float = 1.0


@dataclass(frozen=True)
class TubePasses:
    passes: int
    tubes: int  # in each pass
    bore: float
    length: float
    water: float
    resistance: float  # m²K/W of deposit, wall and water film

    @property
    def area(self) -> float:
        """Of one pass."""
        return self.tubes * math.pi * self.bore * self.length


@dataclass(frozen=True)
class Surfaces:
    flame_zone: Zone
    gas_zone: Zone
    tubes: TubePasses


@dataclass(frozen=True)
class ZoneResult:
    inlet: float
    outlet: float
    wall: float
    emissivity: float
    duty: float  # by the radiation law, so that the balance tests it against the enthalpy


@dataclass(frozen=True)
class PassResult:
    inlet: float
    outlet: float
    velocity: float
    head: float
    reynolds: float
    convection: float
    emissivity: float
    radiation: float
    overall: float
    duty: float  # by k A LMTD
    friction_loss: float

    @property
    def pressure_loss(self) -> float:
        return self.friction_loss + ENTRY_AND_EXIT_LOSS * self.head


@dataclass(frozen=True)
class GasPath:
    fuel_rate: float
    flame_zone: ZoneResult
    gas_zone: ZoneResult
    passes: tuple[PassResult, ...]

    @property
    def stack(self) -> float:
        return self.passes[-1].outlet

    @property
    def duty(self) -> float:
        return self.flame_zone.duty + self.gas_zone.duty + sum(each.duty for each in self.passes)


def cross_zone(gas: FlueGas, fuel_rate: float, inlet: float, zone: Zone) -> ZoneResult:
    from fluids.numerics import brenth

    entering = gas.enthalpy(inlet)

    def leaving_at(outlet: float) -> ZoneResult:
        released = fuel_rate * (entering - gas.enthalpy(outlet))
        wall = zone.sink + zone.backing * released / zone.area
        radiating = outlet if zone.stirred else (inlet + outlet) / 2
        emissivity = zone.emissivity(radiating)
        factor = exchange_factor(emissivity, zone.wall_emissivity, zone.area_ratio)
        return ZoneResult(inlet, outlet, wall, emissivity, zone.area * factor * black_flux(radiating, wall))

    def imbalance(outlet: float) -> float:
        return leaving_at(outlet).duty - fuel_rate * (entering - gas.enthalpy(outlet))

    if imbalance(zone.sink) > 0:
        # So much wall that a mean temperature would cool the gas below it.
        return cross_zone(gas, fuel_rate, inlet, replace(zone, stirred=True))
    return leaving_at(brenth(imbalance, zone.sink, inlet, xtol=_SETTLED))


def disturbed_friction_factor(reynolds: float) -> float:
    """Gas enters through a sharp edge from a turning chamber, so laminar flow is given no credit below Colebrook."""
    from fluids.friction import Clamond

    return max(64 / reynolds, Clamond(max(reynolds, 1000), 0))


def cross_pass(gas: FlueGas, fuel_rate: float, inlet: float, tubes: TubePasses) -> PassResult:
    """Properties at the mean of inlet and outlet; the water side is at one temperature."""
    mass_flux = fuel_rate * gas.products.mass / (tubes.tubes * math.pi / 4 * tubes.bore**2)
    excess = inlet - tubes.water
    outlet, wall = tubes.water + excess / 2, tubes.water
    for _ in range(_MOST_ROUNDS):
        mean = (inlet + outlet) / 2
        state = gas.at(mean)
        reynolds = mass_flux * tubes.bore / state.viscosity
        nusselt = tube_nusselt(reynolds, state.prandtl, tubes.bore / tubes.length)
        convection = nusselt * state.conductivity / tubes.bore
        emissivity = gas_emissivity(mean, gas.radiating_share, TUBE_BEAM_SHARE * tubes.bore)
        radiation = tube_radiation_coefficient(emissivity, STEEL_EMISSIVITY, mean, wall)
        overall = 1 / (1 / (convection + radiation) + tubes.resistance)
        wall = tubes.water + overall * tubes.resistance * (mean - tubes.water)
        capacity = fuel_rate * (gas.enthalpy(inlet) - gas.enthalpy(outlet)) / (inlet - outlet)
        left = max(excess * math.exp(-overall * tubes.area / capacity), excess * 1e-3)
        previous, outlet = outlet, tubes.water + left
        if abs(outlet - previous) < _SETTLED:
            break
    velocity = mass_flux / state.density
    head = velocity_head(state.density, velocity)
    return PassResult(
        inlet=inlet,
        outlet=outlet,
        velocity=velocity,
        head=head,
        reynolds=reynolds,
        convection=convection,
        emissivity=emissivity,
        radiation=radiation,
        overall=overall,
        duty=min(overall * tubes.area * log_mean(excess, left), capacity * excess),
        friction_loss=disturbed_friction_factor(reynolds) * tubes.length / tubes.bore * head,
    )


def cross_passes(gas: FlueGas, fuel_rate: float, inlet: float, tubes: TubePasses) -> tuple[PassResult, ...]:
    results = [cross_pass(gas, fuel_rate, inlet, tubes)]
    while len(results) < tubes.passes:
        results.append(cross_pass(gas, fuel_rate, results[-1].outlet, tubes))
    return tuple(results)


def follow_gas(gas: FlueGas, fuel_rate: float, flame: float, surfaces: Surfaces) -> GasPath:
    flame_zone = cross_zone(gas, fuel_rate, flame, surfaces.flame_zone)
    gas_zone = cross_zone(gas, fuel_rate, flame_zone.outlet, surfaces.gas_zone)
    return GasPath(fuel_rate, flame_zone, gas_zone, cross_passes(gas, fuel_rate, gas_zone.outlet, surfaces.tubes))
