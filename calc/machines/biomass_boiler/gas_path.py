"""The gas followed from flame to stack: two radiant zones of the furnace, then the tube passes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from calc.base.solve import fixed_point, root
from calc.base.units import ZERO_CELSIUS
from calc.components.boiler_body.layout import LIP, Layout
from calc.heat.exchange import log_mean
from calc.heat.tube_side import tube_nusselt, velocity_head
from calc.machines.biomass_boiler.combustion import FlueGas

STEFAN_BOLTZMANN = 5.670374419e-8
GREY_GAS_METHOD = "Weighted sum of grey gases, Smith, Shen and Friedman (1982)"
GREY_GAS_TEMPERATURES = (600.0, 2400.0)

# For equal parts of water vapour and carbon dioxide: absorption in 1/(atm m), and the weight as a cubic in T.
_GREY_GASES = {
    0.4303: (0.5150, -2.303e-4, 0.9779e-7, -1.494e-11),
    7.055: (0.07749, 3.399e-4, -2.297e-7, 3.770e-11),
    178.1: (0.1907, -1.824e-4, 0.5608e-7, -0.5122e-11),
}


def beam_length(volume: float, enclosure_area: float) -> float:
    """Hottel's mean beam length of a space of any shape."""
    return 3.6 * volume / enclosure_area


def gas_emissivity(temperature: float, radiating_share: float, beam: float) -> float:
    """`radiating_share` is the volume fraction of H2O and CO2 together, at 1 atm.

    Below 600 K the weights are held at that temperature, which understates a term that is small there.
    """
    t = max(temperature, GREY_GAS_TEMPERATURES[0])
    return sum(
        (a + t * (b + t * (c + t * d))) * -math.expm1(-absorption * radiating_share * beam)
        for absorption, (a, b, c, d) in _GREY_GASES.items()
    )


def with_soot(emissivity: float, absorption: float, beam: float) -> float:
    """A luminous flame: grey soot with `absorption` in 1/m, laid over the gas."""
    return 1 - (1 - emissivity) * math.exp(-absorption * beam)


def exchange_factor(gas: float, wall: float, area_ratio: float) -> float:
    """Joins two emissivities. `area_ratio` is the radiating surface over the wall, 1 where the gas fills the space."""
    return 1 / (1 / gas + area_ratio * (1 / wall - 1))


def black_flux(hot: float, cold: float) -> float:
    return STEFAN_BOLTZMANN * (hot**4 - cold**4)


def tube_radiation_coefficient(emissivity: float, wall_emissivity: float, gas: float, wall: float) -> float:
    """Hottel's effective wall emissivity (ε_w + 1)/2; `gas` and `wall` are temperatures."""
    return (wall_emissivity + 1) / 2 * emissivity * STEFAN_BOLTZMANN * (gas**2 + wall**2) * (gas + wall)


STEEL_EMISSIVITY = 0.85  # Our own figure for sooty steel.
TUBE_BEAM_SHARE = 0.95  # of the bore, for a long cylinder
ENTRY_AND_EXIT_LOSS = 1.5  # A sharp entry loses half a velocity head, and an exit a whole one.
_TOLERANCE = 1e-6  # K
_LEAST_EXCESS_LEFT = 1e-3  # No pass takes the gas nearer to the water than this share, which keeps its figures finite.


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
    share: float = 1.0  # Only this share of the surface is counted on to take heat.

    @property
    def area(self) -> float:
        """The counted surface of one pass."""
        return self.share * self.tubes * math.pi * self.bore * self.length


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
    return leaving_at(root(imbalance, zone.sink, inlet, _TOLERANCE, what="the outlet of a furnace zone"))


def disturbed_friction_factor(reynolds: float) -> float:
    """Gas enters through a sharp edge from a turning chamber, so laminar flow is given no credit below Colebrook."""
    from fluids.friction import Clamond

    return max(64 / reynolds, Clamond(max(reynolds, 1000), 0))


class _Transfer(NamedTuple):
    excess_left: float  # K by which the gas leaves above the water
    wall: float
    reynolds: float = 0.0
    convection: float = 0.0
    emissivity: float = 0.0
    radiation: float = 0.0
    overall: float = 0.0
    capacity: float = 0.0


def cross_pass(gas: FlueGas, fuel_rate: float, inlet: float, tubes: TubePasses) -> PassResult:
    """Properties are taken at the mean of inlet and outlet. The water side is at one temperature."""
    mass_flux = fuel_rate * gas.products.mass / (tubes.tubes * math.pi / 4 * tubes.bore**2)
    excess, entering = inlet - tubes.water, gas.enthalpy(inlet)

    def transfer(last: _Transfer) -> _Transfer:
        outlet = tubes.water + last.excess_left
        mean = (inlet + outlet) / 2
        state = gas.at(mean)
        reynolds = mass_flux * tubes.bore / state.viscosity
        convection = tube_nusselt(reynolds, state.prandtl, tubes.bore / tubes.length) * state.conductivity / tubes.bore
        emissivity = gas_emissivity(mean, gas.radiating_share, TUBE_BEAM_SHARE * tubes.bore)
        radiation = tube_radiation_coefficient(emissivity, STEEL_EMISSIVITY, mean, last.wall)
        overall = 1 / (1 / (convection + radiation) + tubes.resistance)
        wall = tubes.water + overall * tubes.resistance * (mean - tubes.water)
        capacity = fuel_rate * (entering - gas.enthalpy(outlet)) / (inlet - outlet)
        left = excess * max(math.exp(-overall * tubes.area / capacity), _LEAST_EXCESS_LEFT)
        return _Transfer(left, wall, reynolds, convection, emissivity, radiation, overall, capacity)

    left, _, reynolds, convection, emissivity, radiation, overall, capacity = fixed_point(
        transfer,
        _Transfer(excess / 2, tubes.water),
        _TOLERANCE,
        what="the outlet of a tube pass",
        distance=lambda new, old: abs(new.excess_left - old.excess_left),
    )
    outlet = tubes.water + left
    density = gas.density((inlet + outlet) / 2)
    velocity = mass_flux / density
    head = velocity_head(density, velocity)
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


# These figures for soot, lining and water are our own.
SOOT_ABSORPTION = 1.0  # 1/m, in the flame zone only
FIRECLAY_EMISSIVITY = 0.8
FIRECLAY_CONDUCTIVITY = 1.2
MORTAR_JOINT = 0.008  # m²K/W
WATER_FILM = 1 / 600  # m²K/W: free convection of hot water, and the steel


@dataclass(frozen=True)
class Refractory:
    name: str
    density: float
    hottest: float


REFRACTORIES = {
    "fireclay": Refractory("Fireclay A35", 1950, ZERO_CELSIUS + 1200),
    "alumina": Refractory("Alumina A60", 2450, ZERO_CELSIUS + 1500),
}


def refractory_for(surface: float) -> str:
    return "fireclay" if surface <= REFRACTORIES["fireclay"].hottest else "alumina"


@dataclass(frozen=True)
class Space:
    """Only the `cooled` part of the enclosure takes heat; the rest radiates it back."""

    volume: float
    enclosure: float
    cooled: float

    @property
    def beam(self) -> float:
        return beam_length(self.volume, self.enclosure)


def flame_space(layout: Layout) -> Space:
    """It lies under the baffle. Only the side linings back onto water."""
    width, height, length = layout.firing.grate_width, layout.flame_height, layout.baffle_end
    enclosure = 2 * (width * height + height * length + length * width)
    return Space(layout.flame_volume, enclosure * 1e-6, 2 * height * length * 1e-6)


def gas_space(layout: Layout) -> Space:
    """The shaft behind the baffle and the channel over it: bare side plates, rear wall and roof."""
    width, height, length = layout.width, layout.roof - layout.bed, layout.furnace_length
    side = (length - layout.baffle_end) * height + layout.baffle_end * layout.channel_height
    cooled = 2 * side + width * height + width * (length - layout.chamber + LIP)
    return Space(side * width * 1e-9, (2 * side + 2 * width * (height + length)) * 1e-6, cooled * 1e-6)


def surfaces_of(layout: Layout, radiating_share: float, water: float, fouling: float, share: float) -> Surfaces:
    flame, gas, size = flame_space(layout), gas_space(layout), layout.dimensions
    flame_beam, gas_beam = flame.beam, gas.beam
    return Surfaces(
        flame_zone=Zone(
            area=flame.cooled,
            emissivity=lambda hot: with_soot(
                gas_emissivity(hot, radiating_share, flame_beam), SOOT_ABSORPTION, flame_beam
            ),
            wall_emissivity=FIRECLAY_EMISSIVITY,
            sink=water,
            backing=layout.firing.lining / 1000 / FIRECLAY_CONDUCTIVITY + MORTAR_JOINT + WATER_FILM,
            stirred=True,
        ),
        gas_zone=Zone(
            area=gas.cooled,
            emissivity=lambda hot: gas_emissivity(hot, radiating_share, gas_beam),
            wall_emissivity=STEEL_EMISSIVITY,
            sink=water,
            backing=fouling + WATER_FILM,
            stirred=False,
        ),
        tubes=TubePasses(
            size.passes, size.tubes_per_pass, size.tube_bore, size.tube_length, water, fouling + WATER_FILM, share
        ),
    )
