"""The heating surfaces of a laid-out body, as the gas path needs them."""

from dataclasses import dataclass

from calc.base.units import ZERO_CELSIUS
from calc.components.boiler_body.layout import LIP, Layout
from calc.machines.biomass_boiler.gas_path import STEEL_EMISSIVITY, Surfaces, TubePasses, Zone
from calc.machines.biomass_boiler.radiation import beam_length, gas_emissivity, with_soot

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


_REFRACTORIES = (
    Refractory("Fireclay A35", 1950, ZERO_CELSIUS + 1200),
    Refractory("Alumina A60", 2450, ZERO_CELSIUS + 1500),
)


def refractory_for(surface: float) -> Refractory:
    return next((grade for grade in _REFRACTORIES if surface <= grade.hottest), _REFRACTORIES[-1])


@dataclass(frozen=True)
class Space:
    """m³ and m². Only the `cooled` part of the enclosure takes heat; the rest radiates it back."""

    volume: float
    enclosure: float
    cooled: float

    @property
    def beam(self) -> float:
        return beam_length(self.volume, self.enclosure)


def flame_space(layout: Layout) -> Space:
    """Under the baffle. Only the side linings back onto water."""
    width, height, length = layout.firing.grate_width, layout.flame_height, layout.baffle_end
    enclosure = 2 * (width * height + height * length + length * width)
    return Space(layout.flame_volume, enclosure * 1e-6, 2 * height * length * 1e-6)


def gas_space(layout: Layout) -> Space:
    """The shaft behind the baffle and the channel over it: bare side plates, rear wall and roof."""
    width, height, length = layout.width, layout.roof - layout.bed, layout.furnace_length
    side = (length - layout.baffle_end) * height + layout.baffle_end * layout.channel_height
    cooled = 2 * side + width * height + width * (length - layout.chamber + LIP)
    return Space(side * width * 1e-9, (2 * side + 2 * width * (height + length)) * 1e-6, cooled * 1e-6)


def surfaces_of(layout: Layout, radiating_share: float, water: float, fouling: float) -> Surfaces:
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
            size.passes, size.tubes_per_pass, size.tube_bore, size.tube_length, water, fouling + WATER_FILM
        ),
    )
