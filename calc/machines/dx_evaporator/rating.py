"""Heat transfer and pressure losses of the evaporator. Coefficients are on the inside of the tubes."""

import math
from collections.abc import Callable

from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.shell_side import Flowing, ShellDrop, shell_drop, shell_film
from calc.components.exchanger.vibration import Vibration, screen_vibration
from calc.components.refrigeration.in_tubes import single_phase_film, tube_loss, vapour_film, wall_resistance
from calc.components.refrigeration.two_phase import boiling_curve, with_glide
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Rating, Span, Stream, Zone, mean, series, split
from calc.strength.en13445.parts import Wall

DRY_OUT = 0.85  # vapour quality from which the wall dries, until at 1 only vapour cools it
_PASS_LOSS = 1.5  # velocity heads into and out of the tubes of each pass


def mass_flux(hardware: Hardware, flow: float) -> float:
    field = hardware.bundle.field
    return flow * field.passes / (field.count * math.pi / 4 * hardware.bundle.tube_bore**2)


def outer_resistance(tube: Wall, water_film: float, fouling: float) -> float:
    """From the bore to the water."""
    return wall_resistance(tube) + (fouling + 1 / water_film) * tube.bore / tube.diameter


def refrigerant_loss(hardware: Hardware, stream: Stream) -> float:
    passes, flux = hardware.bundle.field.passes, mass_flux(hardware, stream.flow)
    in_tubes = tube_loss(stream, flux, hardware.bundle.tube_bore, passes * hardware.baffles.length, passes * _PASS_LOSS)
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


def zone(span: Span, flux: float, bore: float, beyond: float, dry_out: float = DRY_OUT) -> Zone:
    if span.phase != "two-phase":
        film = single_phase_film(span.properties, flux, bore)
        return Zone(span, film, series(film, beyond), span.log_mean)
    difference = multipass_difference(span)
    films = [_boiling_film(span, flux, bore, x, dry_out, beyond, difference) for x in span.qualities]
    film = 1 / mean([1 / local for local in films])  # steps of equal duty add their surfaces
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
    from fluids.numerics import brenth

    if difference <= 0:
        return 0.0
    return float(brenth(lambda own: own * (1 + film(own) * beyond) - difference, 0, difference, xtol=1e-7))
