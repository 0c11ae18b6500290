"""A bought axial fan with its guard, bolted to a flat panel."""

import math
from collections.abc import Iterable

from calc.base.units import mm
from calc.components.plenum import GUARD_THICKNESS, guard_mass
from calc.standards.fans import Fan
from calc.standards.flanges import BoltSize, bolt
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import ZINC, add_bolts
from geometry.parts.envelope import Block, Cylinder, Envelope, Prism
from geometry.parts.part import Colour, Material
from geometry.shapes.curves import Point, polar
from geometry.shapes.holes import BoltCircle
from geometry.shapes.note import Note, figure, verbatim
from geometry.shapes.outline import Outline, Vertex, bulge_of
from geometry.shapes.placement import MINUS_Z, Placement, at

FLANGE, GUARD = 5.0, mm(GUARD_THICKNESS)
_FAN_BLUE: Colour = (0.2, 0.33, 0.52)
_CASING_WALL = 3.0
_BLADES = 5
_GUARD_RINGS = 3
_GUARD_BOLT_SPACING = 0.5


def fan_bolt_circle(fan: Fan, x: float = 0, y: float = 0) -> BoltCircle:
    return BoltCircle(mm(fan.hole_diameter), fan.hole_count, mm(fan.bolt_circle), x, y)


def fan_bolt(fan: Fan) -> BoltSize:
    return next(size for size in map(bolt, (20, 16, 12, 10, 8)) if size.clearance_hole <= fan.hole_diameter + 1e-9)


def _guard_bolt_centres(fan: Fan) -> list[Point]:
    """A light guard takes only some of the flange's holes: evenly spread, and at most half a metre apart."""
    centres, least = fan_bolt_circle(fan).centres, max(4, math.pi * fan.bolt_circle / _GUARD_BOLT_SPACING)
    strides = (n for n in range(1, len(centres)) if len(centres) % n == 0 and len(centres) / n >= least)
    return list(centres[:: max(strides, default=1)])


def _bolt_holes(fan: Fan, centres: Iterable[Point]) -> tuple[Outline, ...]:
    return tuple(Outline.disc(mm(fan.hole_diameter), *centre) for centre in centres)


def _impeller(hub: float, tip: float) -> Outline:
    """Both arguments are radii."""
    corners = ((hub, -14), (tip, -17), (tip, 17), (hub, 14))
    return Outline.polygon(
        [
            polar((0, 0), radius, 90 + 360 * blade / _BLADES + turn)
            for blade in range(_BLADES)
            for radius, turn in corners
        ]
    )


def axial_fan(fan: Fan, code: str) -> Envelope:
    """From its mounting face at z = 0 along +z. The far flange shows only the holes that the guard uses."""
    bore, length = mm(fan.diameter), mm(fan.length)
    opening, motor, strut = Outline.disc(bore), round(0.3 * bore), bore + _CASING_WALL
    flange = Outline.disc(mm(fan.flange_diameter))
    return Envelope(
        code=code,
        name="Axial fan with motor",
        material=Material.of("S235JR"),
        size=Note(
            "{name}, {power} kW, {speed} rpm",
            {"name": fan.name, "power": fan.motor_power / 1000, "speed": figure(60 * fan.speed, 0)},
        ),
        colour=_FAN_BLUE,
        stated_mass=fan.mass,
        bodies=(
            Prism(Outline.disc(bore + 2 * _CASING_WALL), length - 2 * FLANGE, at(z=FLANGE), (opening,)),
            Prism(flange, FLANGE, openings=(opening, *_bolt_holes(fan, fan_bolt_circle(fan).centres))),
            Prism(flange, FLANGE, at(z=length - FLANGE), (opening, *_bolt_holes(fan, _guard_bolt_centres(fan)))),
            Cylinder(motor, (0, 0, 0.1 * length), (0, 0, 0.9 * length)),
            Block((-strut / 2, -4, 0.15 * length), (strut, 8, 0.2 * length)),
            Prism(_impeller(0.4 * motor, bore / 2 - 4), 0.1 * length, at(z=0.7 * length)),
        ),
    )


def _quarter_ring(inner: float, outer: float, start: float) -> Outline:
    first, last, bulge = start + 2, start + 88, bulge_of(86)
    corners = ((inner, first, 0), (outer, first, bulge), (outer, last, 0), (inner, last, -bulge))
    return Outline(tuple(Vertex(*polar((0, 0), radius, angle), arc) for radius, angle, arc in corners))


def fan_guard(fan: Fan, code: str) -> Envelope:
    """Only a few of its wires are modelled."""
    radius = mm(fan.diameter) / 2
    step, holes = 0.75 * radius / _GUARD_RINGS, _bolt_holes(fan, _guard_bolt_centres(fan))
    gaps = tuple(
        _quarter_ring(radius - (ring + 1) * step + 6, radius - ring * step, 45 + 90 * quarter)
        for ring in range(_GUARD_RINGS)
        for quarter in range(4)
    )
    return Envelope(
        code=code,
        name="Fan guard",
        material=Material.of("S235JR"),
        standard="ISO 13857",
        size=verbatim(f"⌀{figure(mm(fan.flange_diameter))}"),
        colour=ZINC,
        stated_mass=round(guard_mass(fan), 1),
        bodies=(Prism(Outline.disc(mm(fan.flange_diameter)), GUARD, openings=(*gaps, *holes)),),
    )


def add_fans(assembly: Assembly, fan: Fan, code: str, seats: list[Placement], panel: float) -> None:
    """Each seat is on the outer face of a panel of that thickness, z out. The guard's code adds "G"."""
    unit, guard = axial_fan(fan, code), fan_guard(fan, f"{code}G")
    centres, length = fan_bolt_circle(fan).centres, mm(fan.length)
    # Heads lie outside the panel and outside the guard, so the bolts' axes are turned over about x.
    guard_centres = [(x, -y) for x, y in _guard_bolt_centres(fan)]
    for seat in seats:
        assembly.add(unit, seat)
        assembly.add(guard, seat @ at(z=length))
        add_bolts(assembly, fan_bolt(fan), FLANGE + panel, seat @ at(z=FLANGE, z_axis=MINUS_Z), centres)
        add_bolts(assembly, fan_bolt(fan), GUARD + FLANGE, seat @ at(z=length + GUARD, z_axis=MINUS_Z), guard_centres)
