"""Refrigerant in round tubes, as both the evaporator and the coil have it."""

import math

from calc.components.refrigeration.refrigerant import Refrigerant, Saturation
from calc.components.refrigeration.two_phase import tube_condensing_film, tube_friction_gradient, with_glide
from calc.components.refrigeration.zones import Method, Rating, Span, Stream, mean
from calc.fluids.compatibility import require_resistant
from calc.fluids.fluid import Properties
from calc.heat.tube_side import LAMINAR_LIMIT, tube_nusselt
from calc.standards.materials import Material, material
from calc.strength.en13445.parts import Chamber, Wall

SINGLE_PHASE = Method("Nu (Re, Pr) λ / d_i", "Gnielinski, fully developed")
TUBE_WALLS = tuple(wall / 1000 for wall in (0.5, 0.6, 0.7, 0.8, 1.0, 1.2, 1.5, 2.0, 2.5))
_HOTTEST_FOR_COPPER = 423.16  # Its strength is tabulated up to 150 °C.


def tube_material(grade: str | None, refrigerant: Refrigerant, chamber: Chamber, steel: str, key: str) -> Material:
    """Without a grade, it is copper wherever that will serve and otherwise `steel`."""
    needs_steel = refrigerant.attacks_copper or chamber.temperature > _HOTTEST_FOR_COPPER
    metal = material(grade or (steel if needs_steel else "Cu-DHP"), key)
    require_resistant(refrigerant.name, metal)
    return metal


def wall_resistance(tube: Wall) -> float:
    """The resistance refers to the inside surface."""
    return tube.bore / 2 * math.log(tube.diameter / tube.bore) / tube.material.conductivity


def single_phase_film(fluid: Properties, mass_flux: float, bore: float) -> float:
    return tube_nusselt(mass_flux * bore / fluid.viscosity, fluid.prandtl, 0) * fluid.conductivity / bore


def vapour_film(state: Saturation, mass_flux: float, bore: float, quality: float) -> float:
    """The vapour is taken to flow alone."""
    return single_phase_film(state.vapour, quality * mass_flux, bore)


def condensing_film(span: Span, mass_flux: float, bore: float) -> float:
    dome = span.saturation
    return mean(
        [
            with_glide(tube_condensing_film(dome, mass_flux, bore, x), dome, x, vapour_film(dome, mass_flux, bore, x))
            for x in span.qualities
        ]
    )


def laminar_shares(rating: Rating, mass_flux: float, bore: float) -> list[float]:
    """The shares of the flow at which each single-phase zone turns laminar."""
    spans = (zone.span for zone in rating.zones if zone.span.phase != "two-phase")
    return [LAMINAR_LIMIT * span.properties.viscosity / (mass_flux * bore) for span in spans]


def friction_loss(stream: Stream, mass_flux: float, bore: float, length: float) -> float:
    """The whole length counts as two-phase."""
    dome = stream.saturation
    return length * mean([tube_friction_gradient(dome, mass_flux, bore, x) for x in stream.qualities])


def tube_loss(stream: Stream, mass_flux: float, bore: float, length: float, heads: float) -> float:
    """Friction, `heads` of the homogeneous flow at turns, and acceleration. Slowing down is given no credit."""
    dome = stream.saturation
    volumes = [1 / dome.homogeneous_density(x) for x in stream.qualities]
    acceleration = max(volumes[-1] - volumes[0], 0.0)
    friction = friction_loss(stream, mass_flux, bore, length) if length else 0.0
    return friction + mass_flux**2 * (heads * mean(volumes) / 2 + acceleration)
