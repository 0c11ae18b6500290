"""Heat transfer and pressure losses of condenser coils. Coefficients are on the inside of the tubes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from calc.base.candidates import Demand
from calc.base.estimate import Estimate
from calc.base.solve import fixed_point
from calc.components.coil import Coil
from calc.components.fans import FanGroup, FanPoint, Resistance
from calc.components.plenum import FanGrid
from calc.components.refrigeration.in_tubes import (
    condensing_film,
    laminar_shares,
    single_phase_film,
    tube_loss,
    wall_resistance,
)
from calc.components.refrigeration.lines import Line
from calc.components.refrigeration.sizing import Performance, usually_from, usually_up_to
from calc.components.refrigeration.zones import Rating, Stream, Zone, balance, series, split
from calc.fluids.fluid import Properties
from calc.fluids.lookup import dry_air
from calc.heat.plain_fins import gogolin_pressure_loss, gray_webb_colburn, schmidt_fin_efficiency
from calc.machines.air_condenser.hardware import Hardware, estimate_hardware
from calc.machines.air_condenser.spec import AirKeys, CoilKeys
from calc.standards.fans import Fan
from calc.strength.en13445.parts import Chamber, hydrotest_pressure
from calc.strength.ped import Category, ped_category, ped_table

# These are our own rules.
_COLLAR_CONTACT = 0.98
_BEND_LOSS = 0.7  # velocity heads in a return bend
_HEADER_LOSS = 1.5
USUAL_FACE_VELOCITY, _SLOWEST_FACE, _FASTEST_FACE = 2.6, 1.5, 3.2
_GREATEST_FAN_POWER = 0.025  # of the heat given to the air
_FASTEST_TIP, _FASTEST_FAN = 48.0, 25.0  # m/s and turns a second; faster fans are loud.
_LEAST_COVERAGE, _LONGEST_CHAMBER = 0.2, 1.6  # Beyond these the air spreads unevenly.
GREATEST_MASS_FLUX = 500.0
_GREATEST_DROP, _DROP_OF_APPROACH = 1.0, 0.15  # K of saturation temperature, and as a share of the approach
_HOTTEST_AIR = 60.0  # K above the inlet; air that would have to get hotter is taken at this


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


@dataclass(frozen=True)
class CoilService:
    stream: Stream
    air: AirKeys
    chamber: Chamber
    fans: tuple[Fan, ...]
    gas: Line
    liquid: Line
    # A plant may need higher stands than the air does, by the millimetres that the condensate line hangs below them.
    stand_for: Callable[[float], float] | None = None

    @cached_property
    def air_density(self) -> float:
        return dry_air().at(self.air.inlet).density

    @cached_property
    def approach(self) -> float:
        """The difference between the liquid that leaves and the air that enters."""
        return self.stream.outlet.temperature - self.air.inlet

    def air_practice(self, velocity: float, fan: Fan, fan_power: float) -> list[Demand]:
        fastest = min(_FASTEST_FAN, _FASTEST_TIP / (math.pi * fan.diameter))
        return [
            usually_up_to("the fans' speed", fan.speed, fastest, "rpm"),
            usually_up_to("the face velocity", velocity, _FASTEST_FACE, "m/s"),
            usually_from("the face velocity", velocity, _SLOWEST_FACE, "m/s"),
            usually_up_to("the fans' share of the duty", fan_power / self.stream.duty, _GREATEST_FAN_POWER, "%"),
        ]

    def tube_practice(self, flux: float, drop: float) -> list[Demand]:
        allowed = min(_GREATEST_DROP, _DROP_OF_APPROACH * max(self.approach, _GREATEST_DROP))
        return [
            usually_up_to("the refrigerant's mass flux", flux, GREATEST_MASS_FLUX, "kg/m²s"),
            usually_up_to("the loss of condensing temperature", drop, allowed, "K"),
        ]

    def air_for(self, coil: Coil, velocity: float) -> Air:
        return Air(self.air.inlet, self.air_density * (self.air.flow or velocity * coil.face), self.air.fouling)


@dataclass(frozen=True)
class Draught:
    """What the fans of one coil have to do. They sit in the warmed air."""

    flow: float
    density: float
    resistance: Resistance

    def group(self, grid: FanGrid) -> FanGroup:
        return FanGroup(grid.fan, grid.count, self.density)


def draught(coil: Coil, air: Air, duty: float) -> Draught:
    density = dry_air().at(min(air.outlet(duty), air.inlet + _HOTTEST_AIR)).density
    return Draught(air.flow / coil.count / density, density, lambda flow: air_loss(coil, flow * coil.count * density))


def spread_practice(coil: Coil, grid: FanGrid) -> list[Demand]:
    short, long = sorted((coil.length / grid.columns, coil.opening / grid.rows))
    return [
        usually_from("the fans' share of the face", grid.coverage(coil.length, coil.opening), _LEAST_COVERAGE, "%"),
        usually_up_to("the length over the width of a fan's chamber", long / short, _LONGEST_CHAMBER, ""),
    ]


@dataclass(frozen=True)
class AirCondenser(Hardware, Performance):
    service: CoilService
    air: Air
    fan_point: FanPoint  # of one coil
    rating: Rating

    @cached_property
    def capacity(self) -> float:
        return self.service.stream.duty * balance(self.surface_ratio_at)

    def surface_ratio_at(self, share: float) -> float:
        """The fans run on at full speed."""
        return rate(self.coil, self.service.stream.scaled(share), self.air).surface_ratio

    @property
    def transitions(self) -> list[float]:
        return laminar_shares(self.rating, self.coil.mass_flux(self.service.stream.flow), self.coil.tube.bore)

    @property
    def practice(self) -> list[Demand]:
        service, coil = self.service, self.coil
        drop = service.stream.saturation_change(self.rating.refrigerant_loss)
        return [
            *service.air_practice(self.air.volume_flow / coil.face, self.plenum.grid.fan, self.fan_power),
            *service.tube_practice(coil.mass_flux(service.stream.flow), drop),
            *spread_practice(coil, self.plenum.grid),
        ]

    @property
    def estimate(self) -> Estimate:
        return replace(estimate_hardware(self), power=self.fan_power)

    @property
    def category(self) -> Category:
        """Each coil counts as a vessel, whose category is never lower than that of piping."""
        table = ped_table(gas=True, group=self.service.stream.refrigerant.ped_group)
        return ped_category(self.service.chamber.pressure, self.coil_volume, table)

    @property
    def test_pressure(self) -> float:
        chamber = self.service.chamber
        walls = (self.coil.tube, self.inlet_header.wall)
        return hydrotest_pressure(chamber.pressure, [wall.strength(chamber) for wall in walls])

    @property
    def fan_power(self) -> float:
        return self.coil.count * self.fan_point.shaft_power

    def written_into(self, keys: CoilKeys) -> CoilKeys:
        coil = self.coil
        return keys.with_values(
            coil_count=coil.count,
            finned_length=coil.length,
            tubes_per_row=coil.per_row,
            rows=coil.rows,
            circuits=coil.circuits,
            tube_wall=coil.tube.thickness,
            tube_material=coil.tube.material.grade,
            pitch_across=coil.bank.pitch_across,
            pitch_along=coil.bank.pitch_along,
            fan=self.plenum.grid.fan.name,
            fan_count=self.plenum.grid.count,
        )


def rate_condenser(service: CoilService, hardware: Hardware) -> AirCondenser:
    """The fans sit in the warmed air, so their flow and its temperature are found together."""
    coil, air = hardware.coil, service.air_for(hardware.coil, USUAL_FACE_VELOCITY)

    def working(flow: float) -> tuple[FanPoint, float]:
        need = draught(coil, replace(air, flow=flow), service.stream.duty)
        point = need.group(hardware.plenum.grid).operating_point(need.resistance)
        return point, coil.count * point.flow * need.density

    if not service.air.flow:
        flow = fixed_point(lambda flow: working(flow)[1], air.flow, 1e-6 * air.flow, what="the air flow")
        air = replace(air, flow=flow)
    rating = rate(coil, service.stream, air)
    return AirCondenser(**vars(hardware), service=service, air=air, fan_point=working(air.flow)[0], rating=rating)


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
