"""Heat transfer and pressure losses of condenser coils. Coefficients are on the inside of the tubes."""

import math
from dataclasses import dataclass

from calc.components.coil.coil import Coil
from calc.components.refrigeration.in_tubes import condensing_film, single_phase_film, tube_loss, wall_resistance
from calc.components.refrigeration.zones import Rating, Stream, Zone, series, split
from calc.fluids.fluid import Properties
from calc.fluids.lookup import dry_air
from calc.heat.plain_fins import gogolin_pressure_loss, gray_webb_colburn, schmidt_fin_efficiency

_COLLAR_CONTACT = 0.98
_BEND_LOSS = 0.7  # velocity heads in a return bend
_HEADER_LOSS = 1.5


@dataclass(frozen=True)
class Air:
    inlet: float
    flow: float  # kg/s through all coils
    fouling: float

    @property
    def volume_flow(self) -> float:
        return self.flow / dry_air().at(self.inlet).density

    def outlet(self, duty: float) -> float:
        return self.inlet + duty / (self.flow * dry_air().at(self.inlet).specific_heat)


@dataclass(frozen=True)
class AirSide:
    reynolds: float
    film: float
    fin_efficiency: float
    resistance: float  # from the bore to the air


def narrowest_flux(coil: Coil, flow: float) -> float:
    return flow / (coil.face * coil.bank.free_flow_ratio)


def air_loss(coil: Coil, flow: float) -> float:
    return gogolin_pressure_loss(narrowest_flux(coil, flow), coil.bank, coil.rows)


def air_side(coil: Coil, air: Air, properties: Properties) -> AirSide:
    bank, flux = coil.bank, narrowest_flux(coil, air.flow)
    reynolds = flux * bank.tube_diameter / properties.viscosity
    film = gray_webb_colburn(reynolds, bank, coil.rows) * flux * properties.specific_heat
    film /= properties.prandtl ** (2 / 3)
    efficiency = schmidt_fin_efficiency(bank, film, coil.fin_material.conductivity)
    inside = math.pi * coil.tube.bore
    through_fins = inside / (film * (_COLLAR_CONTACT * efficiency * bank.fin_area + bank.root_area))
    resistance = through_fins + air.fouling * inside / bank.area + wall_resistance(coil.tube)
    return AirSide(reynolds, film, efficiency, resistance)


def mean_air(air: Air, duty: float) -> Properties:
    return dry_air().at((air.inlet + air.outlet(duty)) / 2)


def refrigerant_loss(coil: Coil, stream: Stream) -> float:
    heads = _HEADER_LOSS + _BEND_LOSS * (coil.tubes_per_circuit - 1)
    return tube_loss(stream, coil.mass_flux(stream.flow), coil.tube.bore, coil.circuit_length, heads)


def zones(coil: Coil, stream: Stream, air: Air, outside: AirSide, loss: float) -> tuple[Zone, ...]:
    flux, bore, found = coil.mass_flux(stream.flow), coil.tube.bore, []
    for span in split(stream, loss, air.inlet, air.outlet(stream.duty)):
        if span.phase == "two-phase":
            film = condensing_film(span, flux, bore)
        else:
            film = single_phase_film(span.properties, flux, bore)
        found.append(Zone(span, film, series(film, outside.resistance), span.log_mean))
    return tuple(found)


def rate(coil: Coil, stream: Stream, air: Air) -> Rating:
    outside, loss = air_side(coil, air, mean_air(air, stream.duty)), refrigerant_loss(coil, stream)
    found = zones(coil, stream, air, outside, loss)
    return Rating(found, coil.inside_area, loss, outside.film, air_loss(coil, air.flow))
