"""Screws, nuts and washers. Their codes name the article, so equal ones merge across a machine."""

import math
from collections.abc import Iterable
from functools import cache

from calc.base.units import mm
from calc.standards.flanges import BoltSize
from geometry.assembly.tree import Assembly
from geometry.parts.envelope import Envelope, Prism, Revolved
from geometry.parts.part import Colour, Material
from geometry.shapes.curves import Point, polar
from geometry.shapes.note import figure, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import Placement, at

ZINC: Colour = (0.78, 0.78, 0.72)
_STEEL_DENSITY = 7850.0
_MATING_GRADES = {"A4-70": "A4", "25CrMo4": "C35E"}  # of nuts and washers, where plain steel will not do
_THREAD_CLEARANCE = 0.2


def hexagon(across_flats: float) -> Outline:
    return Outline.polygon([polar((0, 0), across_flats / math.sqrt(3), 60 * corner) for corner in range(6)])


@cache
def screw(size: BoltSize, length: float, grade: str = "8.8") -> Envelope:
    """The head lies below z = 0 and the shank above it."""
    head = mm(size.head_height)
    return Envelope(
        code=f"{size.label}x{figure(length)}" + ("" if grade == "8.8" else f"-{grade}"),
        name="Hexagon screw",
        material=Material(grade, _STEEL_DENSITY),
        standard="ISO 4017",
        size=verbatim(f"{size.label} × {figure(length)}"),
        colour=ZINC,
        bodies=(
            Prism(hexagon(mm(size.across_flats)), head, at(z=-head)),
            Prism(Outline.disc(mm(size.diameter)), length),
        ),
    )


@cache
def nut(size: BoltSize, grade: str = "") -> Envelope:
    bore = Outline.disc(mm(size.diameter) + _THREAD_CLEARANCE)
    return Envelope(
        code=f"{size.label}N{grade and f'-{grade}'}",
        name="Hexagon nut",
        material=Material(grade or "8", _STEEL_DENSITY),
        standard="ISO 4032",
        size=verbatim(size.label),
        colour=ZINC,
        bodies=(Prism(hexagon(mm(size.across_flats)), mm(size.nut_height), openings=(bore,)),),
    )


@cache
def washer(size: BoltSize, grade: str = "") -> Envelope:
    inside, outside = (mm(size.diameter) + 1) / 2, mm(size.washer_diameter) / 2
    return Envelope(
        code=f"{size.label}W{grade and f'-{grade}'}",
        name="Washer",
        material=Material(grade or "200 HV", _STEEL_DENSITY),
        standard="ISO 7089",
        size=verbatim(figure(mm(size.diameter))),
        colour=ZINC,
        bodies=(Revolved(Outline.rectangle(outside - inside, mm(size.washer_thickness), inside)),),
    )


def add_bolts(
    assembly: Assembly, size: BoltSize, grip: float, face: Placement, centres: Iterable[Point], grade: str = "8.8"
) -> None:
    """A screw, two washers and a nut at each centre. They clamp z = 0 to `grip` of `face`, with the heads below."""
    length, spacing = mm(size.length_for(grip / 1000)), mm(size.washer_thickness)
    mating = _MATING_GRADES.get(grade, "")
    for x, y in centres:
        assembly.add(screw(size, length, grade), face @ at(x, y, -spacing))
        assembly.add(washer(size, mating), face @ at(x, y, -spacing))
        assembly.add(washer(size, mating), face @ at(x, y, grip))
        assembly.add(nut(size, mating), face @ at(x, y, grip + spacing))
