"""Heat transfer and pressure losses of the evaporator. Coefficients are on the inside of the tubes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from calc.base.candidates import Demand
from calc.base.estimate import Estimate
from calc.base.solve import root
from calc.components.exchanger.estimate import estimate_exchanger
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.mechanical import Exchanger, design_exchanger
from calc.components.exchanger.service import Service
from calc.components.exchanger.shell_side import Flowing, ShellDrop, shell_drop, shell_film
from calc.components.exchanger.spec import Geometry
from calc.components.exchanger.tubesheet import MetalTemperatures
from calc.components.exchanger.vibration import Vibration, screen_vibration
from calc.components.refrigeration.design_pressures import DesignPressures
from calc.components.refrigeration.in_tubes import (
    laminar_shares,
    single_phase_film,
    tube_loss,
    vapour_film,
    wall_resistance,
)
from calc.components.refrigeration.lines import Line, water_line
from calc.components.refrigeration.sizing import Performance, usually_from, usually_up_to
from calc.components.refrigeration.two_phase import STRATIFIED_FROUDE, boiling_curve, liquid_froude, with_glide
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Rating, Span, Stream, Zone, balance, mean, series, split
from calc.strength.en13445.parts import Wall

# These are our own rules.
DRY_OUT = 0.85  # vapour quality from which the wall dries, until at 1 only vapour cools it
PASS_LOSS = 1.5  # velocity heads into and out of the tubes of each pass
_BEST_BOILING = 0.7  # the vapour quality at which the wall is coldest
_GREATEST_WATER_LOSS = 60e3
_GREATEST_DROP, _DROP_OF_APPROACH = 1.5, 0.35  # K of saturation temperature, and as a share of the approach
_OIL_RETURN_VELOCITY = 3.0
_SLENDEREST, _ALWAYS_HANDY, _STOCK_TUBE = 12.0, 2.5, 6.0  # length over bore, and two lengths


@dataclass(frozen=True)
class EvaporatorService:
    stream: Stream
    water: Water
    pressures: DesignPressures
    suction: Line
    least_inlet_dn: int = 15
    other_mode: Stream | None = None  # The surface must also do for this, though with no overdesign.

    @cached_property
    def allowed_drop(self) -> float:
        return min(_GREATEST_DROP, _DROP_OF_APPROACH * (self.water.outlet - self.stream.saturation.bubble))

    def practice(self, bore: float, length: float, flux: float, drop: float, water_loss: float) -> list[Demand]:
        longest, leaving = min(max(_SLENDEREST * bore, _ALWAYS_HANDY), _STOCK_TUBE), flux / self.stream.outlet.density
        return [
            usually_up_to("the water's pressure loss", water_loss, _GREATEST_WATER_LOSS, "kPa"),
            usually_up_to("the loss of evaporating temperature", drop, self.allowed_drop, "K"),
            usually_from("the velocity that carries oil out of the tubes", leaving, _OIL_RETURN_VELOCITY, "m/s"),
            usually_up_to("the length of the tubes in this shell", length, longest, "mm"),
        ]


@dataclass(frozen=True)
class Evaporator(Performance):
    service: EvaporatorService
    exchanger: Exchanger
    rating: Rating

    @cached_property
    def capacity(self) -> float:
        hardware, stream, water = self.exchanger.hardware, self.service.stream, self.service.water
        return stream.duty * balance(lambda share: rate(hardware, stream.scaled(share), water).surface_ratio)

    def surface_ratio_at(self, share: float) -> float:
        stream, water = self.service.stream.scaled(share), self.service.water.scaled(share)
        return rate(self.exchanger.hardware, stream, water).surface_ratio

    @property
    def mass_flux(self) -> float:
        return mass_flux(self.exchanger.hardware, self.service.stream.flow)

    @property
    def transitions(self) -> list[float]:
        bore = self.exchanger.hardware.bundle.tube_bore
        froude = liquid_froude(self.rating.zones[0].span.saturation, self.mass_flux, bore)
        return [math.sqrt(STRATIFIED_FROUDE / froude), *laminar_shares(self.rating, self.mass_flux, bore)]

    @property
    def practice(self) -> list[Demand]:
        hardware, drop = self.exchanger.hardware, self.service.stream.saturation_change(self.rating.refrigerant_loss)
        bore, length = hardware.bundle.bore, hardware.baffles.length
        return self.service.practice(bore, length, self.mass_flux, drop, self.rating.other_loss)

    @cached_property
    def coldest_wall(self) -> float:
        span, tube = self.rating.zones[0].span, self.exchanger.hardware.tube
        return coldest_wall(tube, span, self.mass_flux, self.service.water, self.rating.other_film)

    @property
    def estimate(self) -> Estimate:
        return replace(estimate_exchanger(self.exchanger), power=self.service.water.pumping * self.rating.other_loss)

    @property
    def water_line(self) -> Line:
        side = self.exchanger.service.shell
        return water_line(self.service.water, side.chamber.temperature, side.inlet_dn)


def rate_evaporator(service: EvaporatorService, holding: Service, hardware: Hardware, given: Geometry) -> Evaporator:
    water, rating = service.water, rate(hardware, service.stream, service.water)
    shell = (water.inlet + water.outlet) / 2
    tubes = shell - service.stream.duty / hardware.area * (1 / rating.other_film + water.fouling)
    exchanger = design_exchanger(holding, hardware, given, MetalTemperatures(shell, tubes), rating.refrigerant_loss)
    return Evaporator(service, exchanger, rating)


def coldest_wall(tube: Wall, boiling: Span, flux: float, water: Water, water_film: float) -> float:
    """The tubes are clean, at the water outlet, with the coldest refrigerant and the best boiling film."""
    coldest = min(boiling.start.refrigerant.temperature, boiling.end.refrigerant.temperature)
    difference, beyond = max(water.outlet - coldest, 0.0), outer_resistance(tube, water_film, 0)
    curve = boiling_curve(boiling.saturation, flux, tube.bore, _BEST_BOILING)
    film = curve(wall_superheat(curve, beyond, difference))
    return water.outlet - difference * series(film, beyond) * tube.bore / tube.diameter / water_film


def mass_flux(hardware: Hardware, flow: float) -> float:
    field = hardware.bundle.field
    return flow * field.passes / (field.count * math.pi / 4 * hardware.bundle.tube_bore**2)


def outer_resistance(tube: Wall, water_film: float, fouling: float) -> float:
    """The resistance from the bore to the water."""
    return wall_resistance(tube) + (fouling + 1 / water_film) * tube.bore / tube.diameter


def refrigerant_loss(hardware: Hardware, stream: Stream) -> float:
    passes, flux = hardware.bundle.field.passes, mass_flux(hardware, stream.flow)
    in_tubes = tube_loss(stream, flux, hardware.bundle.tube_bore, passes * hardware.baffles.length, passes * PASS_LOSS)
    return in_tubes + (stream.flow / hardware.casing.channel.outlet.flow_area) ** 2 / (4 * stream.outlet.density)


def rate(hardware: Hardware, stream: Stream, water: Water) -> Rating:
    bundle, baffles, flowing = hardware.bundle, hardware.baffles, Flowing(water.flow, water.properties)
    water_film, loss = shell_film(bundle, baffles, flowing).coefficient, refrigerant_loss(hardware, stream)
    beyond, flux = outer_resistance(hardware.tube, water_film, water.fouling), mass_flux(hardware, stream.flow)
    spans = split(stream, loss, water.inlet, water.outlet_at(stream.duty))
    return Rating(
        zones=tuple(zone(span, flux, bundle.tube_bore, beyond) for span in spans),
        area=hardware.area * bundle.tube_bore / bundle.tube_diameter,
        refrigerant_loss=loss,
        other_film=water_film,
        other_loss=water_loss(hardware, water),
    )


def _shell_drop(hardware: Hardware, water: Water) -> ShellDrop:
    flowing = Flowing(water.flow, water.properties)
    return shell_drop(hardware.bundle, hardware.baffles, flowing, hardware.casing.shell.inlet.flow_area)


def water_loss(hardware: Hardware, water: Water) -> float:
    return _shell_drop(hardware, water).total


def vibration(hardware: Hardware, stream: Stream, water: Water) -> Vibration:
    drop = _shell_drop(hardware, water)
    modulus = hardware.tube_metal.modulus(water.inlet)
    return screen_vibration(hardware, water.properties, stream.inlet.density, drop.crossing_velocity, modulus)


def zone(span: Span, flux: float, bore: float, beyond: float, dry_out: float = DRY_OUT, stride: int = 1) -> Zone:
    """For screening, `stride` steps of quality are taken as one where the wall is wet."""
    if span.phase != "two-phase":
        film = single_phase_film(span.properties, flux, bore)
        return Zone(span, film, series(film, beyond), span.log_mean)
    difference = multipass_difference(span)
    wet, dry = [x for x in span.qualities if x <= dry_out], [x for x in span.qualities if x > dry_out]
    steps = [wet[first : first + stride] for first in range(0, len(wet), stride)] + [[x] for x in dry]
    resistances = (
        len(step) / _boiling_film(span, flux, bore, mean(step), dry_out, beyond, difference) for step in steps
    )
    film = (len(wet) + len(dry)) / sum(resistances)  # Steps of equal duty add their surfaces.
    return Zone(span, film, series(film, beyond), difference)


def multipass_difference(span: Span) -> float:
    """One shell pass and an even number of tube passes (Underwood); the log mean if one temperature is level."""
    start, end = span.start, span.end
    spread = math.hypot(end.other - start.other, end.refrigerant.temperature - start.refrigerant.temperature)
    both = start.difference + end.difference
    if min(start.difference, end.difference) <= 0 or both <= spread:
        return 0.0
    return spread / (2 * math.atanh(spread / both))


def _boiling_film(
    span: Span, flux: float, bore: float, quality: float, dry_out: float, beyond: float, difference: float
) -> float:
    dome = span.saturation
    wetted, vapour = boiling_curve(dome, flux, bore, quality), vapour_film(dome, flux, bore, quality)
    dry = (quality - dry_out) / (1 - dry_out) if quality > dry_out else 0.0

    def film(superheat: float) -> float:
        return with_glide((1 - dry) * wetted(superheat) + dry * vapour, dome, quality, vapour)

    return film(wall_superheat(film, beyond, difference))


def wall_superheat(film: Callable[[float], float], beyond: float, difference: float) -> float:
    if difference <= 0:
        return 0.0
    return root(lambda own: own * (1 + film(own) * beyond) - difference, 0, difference, 1e-7, what="the wall superheat")
