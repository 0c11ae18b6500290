"""Boiling, condensation and pressure loss of a refrigerant. Mass flux in kg/m²s, everything else SI."""

import math
from collections.abc import Callable

from calc.base.units import GRAVITY
from calc.components.refrigeration.refrigerant import Saturation

QUALITY_STEPS = 20
STRATIFIED_FROUDE, _WETTED_FROUDE = 0.04, 0.06  # Liu and Winterton step at 0.05.


def qualities(first: float, last: float) -> list[float]:
    """The middles of equal steps of vapour quality."""
    return [first + (last - first) * (step + 0.5) / QUALITY_STEPS for step in range(QUALITY_STEPS)]


def _flow(mass_flux: float, bore: float) -> float:
    return mass_flux * math.pi / 4 * bore**2


def liquid_froude(state: Saturation, mass_flux: float, bore: float) -> float:
    return (mass_flux / state.liquid.density) ** 2 / (GRAVITY * bore)


def boiling_curve(state: Saturation, mass_flux: float, bore: float, quality: float) -> Callable[[float], float]:
    """The film against the wall superheat in a wetted horizontal tube, after Liu and Winterton (1991).

    Mass flux 12 to 8180. Their step to stratified flow at Fr 0.05 is spread over 0.04 to 0.06, for the solvers.
    """
    from ht import Cooper

    liquid, froude = state.liquid, liquid_froude(state, mass_flux, bore)
    reynolds = mass_flux * bore / liquid.viscosity
    enhancement = (1 + quality * liquid.prandtl * (liquid.density / state.vapour.density - 1)) ** 0.35
    suppression = 1 / (1 + 0.055 * enhancement**0.1 * reynolds**0.16)
    if stratified := min(max((_WETTED_FROUDE - froude) / (_WETTED_FROUDE - STRATIFIED_FROUDE), 0.0), 1.0):
        enhancement *= 1 + stratified * (min(froude ** (0.1 - 2 * froude), 1.0) - 1)
        suppression *= 1 + stratified * (math.sqrt(froude) - 1)
    convective = enhancement * 0.023 * reynolds**0.8 * liquid.prandtl**0.4 * liquid.conductivity / bore
    at_one_kelvin = suppression * Cooper(state.pressure, state.critical_pressure, 1000 * state.molar_mass, Te=1)
    return lambda superheat: math.hypot(convective, at_one_kelvin * superheat ** (0.67 / 0.33))


def tube_condensing_film(state: Saturation, mass_flux: float, bore: float, quality: float) -> float:
    """Condensation in a tube, after Shah (1979). Mass flux 11 to 1600, reduced pressure up to 0.44."""
    from ht import Shah

    liquid = state.liquid
    return Shah(
        m=_flow(mass_flux, bore), x=quality, D=bore, rhol=liquid.density, mul=liquid.viscosity,
        kl=liquid.conductivity, Cpl=liquid.specific_heat, P=state.pressure, Pc=state.critical_pressure,
    )  # fmt: skip


def equivalent_mass_flux(state: Saturation, mass_flux: float, quality: float) -> float:
    """The flux of liquid alone that shears the wall as the mixture does (Akers)."""
    return mass_flux * (1 - quality + quality * math.sqrt(state.liquid.density / state.vapour.density))


def plate_condensing_film(state: Saturation, mass_flux: float, gap: float, quality: float) -> float:
    """Condensation between chevron plates, after Yan, Lio and Lin (1999). R134a, mass flux 60 to 120."""
    liquid = state.liquid
    reynolds = equivalent_mass_flux(state, mass_flux, quality) * 2 * gap / liquid.viscosity
    return 4.118 * reynolds**0.4 * liquid.prandtl ** (1 / 3) * liquid.conductivity / (2 * gap)


def with_glide(film: float, state: Saturation, quality: float, vapour_film: float) -> float:
    """A blend's vapour must be heated or cooled along its glide, which adds a resistance (Silver, Bell and Ghaly)."""
    sensible_share = quality * state.vapour.specific_heat * state.glide / state.latent_heat
    return 1 / (1 / film + sensible_share / vapour_film)


def tube_friction_gradient(state: Saturation, mass_flux: float, bore: float, quality: float) -> float:
    """Pa per metre of smooth tube, after Müller-Steinhagen and Heck (1986)."""
    from fluids import Muller_Steinhagen_Heck

    return Muller_Steinhagen_Heck(
        m=_flow(mass_flux, bore), x=quality, rhol=state.liquid.density, rhog=state.vapour.density,
        mul=state.liquid.viscosity, mug=state.vapour.viscosity, D=bore,
    )  # fmt: skip


def void_fraction(state: Saturation, quality: float) -> float:
    """Share of the cross-section that the vapour takes, after Zivi (1964)."""
    slip = (state.vapour.density / state.liquid.density) ** (2 / 3)
    return quality / (quality + (1 - quality) * slip)


def held_density(state: Saturation, quality: float) -> float:
    """Mass in a unit of volume, with the liquid lagging behind the vapour."""
    void = void_fraction(state, quality)
    return void * state.vapour.density + (1 - void) * state.liquid.density
