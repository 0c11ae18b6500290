"""Lugged butterfly valves, screwed to the flange on either side so that one side can be taken off."""

from functools import cache

from calc.base.rounding import round_down
from calc.base.units import mm
from calc.machines.transformer_cooling.arrangement import VALVE_HANDLE, VALVE_SPINDLE
from calc.machines.transformer_cooling.bank import VALVE_LENGTHS
from calc.standards.flanges import FlangeSize
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import screw, washer
from geometry.components.flange import BOLT_GRADE, GASKET, bolt_circle, gasket
from geometry.parts.envelope import Block, Envelope, Prism
from geometry.parts.part import Colour, Material
from geometry.shapes.note import Note
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Z, Placement, at

CAST_IRON = Material("EN-GJS-400-15", 7100)
VALVE_BLUE: Colour = (0.16, 0.3, 0.55)


def flange_openings(size: FlangeSize) -> tuple[Outline, ...]:
    holes = bolt_circle(size)
    return (Outline.disc(size.dn), *(Outline.disc(holes.diameter, *centre) for centre in holes.centres))


@cache
def butterfly_valve(size: FlangeSize) -> Envelope:
    """From z = 0 along z, with its spindle along +x. The disc is left out."""
    length, radius = VALVE_LENGTHS[size.dn], mm(size.diameter) / 2
    return Envelope(
        code=f"V{size.dn}-{size.pn}",
        name="Butterfly valve, lugged",
        material=CAST_IRON,
        standard="EN 593",
        size=Note("{size}, {length} long, for oil", {"size": size.label, "length": float(length)}),
        colour=VALVE_BLUE,
        bodies=(
            Prism(Outline.disc(2 * radius), length, openings=flange_openings(size)),
            Block((-size.dn / 2 - 2, -6, length / 2 - 6), (radius + size.dn / 2 + VALVE_SPINDLE + 2, 12, 12)),
            Block((radius + VALVE_SPINDLE, -15, length / 2 - 12), (VALVE_HANDLE, 60 + radius / 2, 24)),
        ),
    )


def add_valve(assembly: Assembly, size: FlangeSize, face: Placement, *, last: bool = False) -> Placement:
    """On the flange at `face`. Returns where the next flange's face goes, or for the `last` the valve's own."""
    length = VALVE_LENGTHS[size.dn]
    assembly.add(butterfly_valve(size), face @ at(z=GASKET))
    _screw_on(assembly, size, face)
    if last:
        return face @ at(z=GASKET + length)
    beyond = face @ at(z=2 * GASKET + length)
    _screw_on(assembly, size, beyond @ at(z_axis=MINUS_Z))
    return beyond


def _screw_on(assembly: Assembly, size: FlangeSize, face: Placement) -> None:
    """The screws of the two sides must not meet in the middle of the valve."""
    behind = mm(size.thickness + size.bolt.washer_thickness)
    length = round_down(behind + GASKET + VALVE_LENGTHS[size.dn] / 2 - 1, 5)
    assembly.add(gasket(size), face)
    for x, y in bolt_circle(size).centres:
        head = face.shifted(face.direction((x, y, -behind)))
        assembly.add(washer(size.bolt), head)
        assembly.add(screw(size.bolt, length, BOLT_GRADE), head)
