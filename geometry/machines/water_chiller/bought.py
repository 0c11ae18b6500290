"""Compressors, valves and the like, as envelopes of a typical size with the refrigerant's way bored through."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.machines.water_chiller.skid import FOOT_RIM, FOOT_THICKNESS, STUB, Fitting, Skid
from calc.standards.pipes import PipeSize
from geometry.components.pipework import Port
from geometry.parts.envelope import Block, Body, Cylinder, Envelope, Prism
from geometry.parts.part import Colour, Material
from geometry.shapes.curves import Point
from geometry.shapes.note import Note, Words, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, Vector, X, Y, Z, at

FOOT_HOLE = 18.0
STEEL = Material("Steel", 7850)
_MACHINE_GREEN: Colour = (0.2, 0.45, 0.3)
VALVE_GREY: Colour = (0.3, 0.32, 0.36)


@dataclass(frozen=True)
class Machine:
    """It stands on z = 0."""

    part: Envelope
    inlet: Port
    outlet: Port
    mounts: Mapping[str, Port]  # for its accessories, by their tags


def fitting(kind: Fitting, code: str, tag: str, inlet: PipeSize, outlet: PipeSize | None = None) -> Envelope:
    """With weld ends at x = 0 and at its length, and any stem along z."""
    (name, proportions), outlet = kind.value, outlet or inlet
    length, body = kind.length(inlet), kind.body(inlet, outlet)
    start, middle, end = (0, 0, 0), (length / 2, 0, 0), (length, 0, 0)
    bodies: list[Body] = [Cylinder(mm(inlet.diameter), start, middle), Cylinder(mm(outlet.diameter), middle, end)]
    if proportions.stem:  # on a square body, since the kernel is slow where two cylinders cross
        top = max(round_up(proportions.stem * mm(inlet.diameter) + 40, 5), body / 2 + 10)
        bodies.append(Block((25, -body / 2, -body / 2), (length - 50, body, body)))
        bodies.append(Cylinder(round(0.55 * kind.diameter(inlet)), (length / 2, 0, body / 2), (length / 2, 0, top)))
    else:
        bodies.append(Cylinder(body, (25, 0, 0), (length - 25, 0, 0)))
    sizes = " / ".join(str(dn) for dn in dict.fromkeys((inlet.dn, outlet.dn)))
    return Envelope(
        code=code,
        name=name,
        material=STEEL,
        size=verbatim(f"{tag}, DN {sizes}"),
        colour=VALVE_GREY,
        stated_mass=kind.mass(inlet, outlet),
        bodies=tuple(bodies),
        cavities=(Cylinder(mm(inlet.bore), start, middle), Cylinder(mm(outlet.bore), middle, end)),
    )


def _foot(feet: Point) -> Prism:
    x, y = feet
    holes = tuple(Outline.disc(FOOT_HOLE, i * x, j * y) for i in (-1, 1) for j in (-1, 1))
    x, y = x + FOOT_RIM, y + FOOT_RIM
    return Prism(Outline.rectangle(2 * x, 2 * y, -x, -y), FOOT_THICKNESS, openings=holes)


def _bored_body(
    code: str, name: Words, size: Words, mass: float, bodies: list[Body], ends: dict[Port, PipeSize], meeting: Vector
) -> Envelope:
    """The two `ends` are bored through to `meeting`."""
    return Envelope(
        code=code,
        name=name,
        material=STEEL,
        size=size,
        colour=_MACHINE_GREEN,
        stated_mass=mass,
        bodies=(*bodies, *(Cylinder(mm(pipe.diameter), port.point, meeting) for port, pipe in ends.items())),
        cavities=tuple(
            Cylinder(mm(pipe.bore) - index, port.point, meeting) for index, (port, pipe) in enumerate(ends.items())
        ),
    )


def compressor(skid: Skid, code: str) -> Machine:
    chiller, outline, axis, top = skid.chiller, skid.compressor, skid.compressor_axis, skid.compressor_top
    each, suction, discharge = chiller.compressors, chiller.suction.branch.size, chiller.discharge.branch.size
    (length, diameter), rear, half, feet = outline, outline.outlet_y, outline.diameter / 2, outline.feet
    bodies: list[Body] = [
        _foot(feet),
        Cylinder(diameter, (0, -length / 2, axis), (0, length / 2 - 20, axis)),
        Block((-half - 5, 0, FOOT_THICKNESS), (diameter + 10, length / 2, top - FOOT_THICKNESS)),
    ]
    inlet, outlet = Port((0, outline.inlet_y, axis), MINUS_Y), Port((0, rear, top + STUB), Z)
    size = Note(
        "C, {volume} m³/h, {power} kW",
        {"volume": round(3600 * each.swept_volume), "power": round(each.power / 1000, 1)},
    )
    ends = {inlet: suction, outlet: discharge}
    part = _bored_body(code, "Compressor with stop valves", size, each.mass, bodies, ends, (0, rear, axis))
    aside = max(half - 40, 45)
    on_the_back = {"PZH": (aside, top - 40), "PSL": (-aside, top - 40), "OL": (0, axis - 40)}
    return Machine(part, inlet, outlet, {tag: Port((x, length / 2, z), Y) for tag, (x, z) in on_the_back.items()})


def oil_separator(skid: Skid, code: str) -> Machine:
    """It stands upright on a skirt; the gas enters from -x and leaves on top."""
    size, relief = skid.chiller.lines.discharge.size, skid.chiller.relief_valves["RV3"].inlet
    aside, diameter, feet = skid.relief_offset, skid.separator_diameter, skid.separator_feet
    inlet_height, top, mass = skid.separator_inlet, skid.separator_top, skid.separator_mass
    inlet, outlet = Port((-diameter / 2 - STUB, 0, inlet_height), MINUS_X), Port((0, 0, top + STUB), Z)
    mounts = {"RV3": Port((-aside, 0, top + STUB), Z), "OR": Port((-diameter / 2, 0, 0), MINUS_X)}
    bodies: list[Body] = [
        _foot(feet),
        Cylinder(diameter, (0, 0, FOOT_THICKNESS), (0, 0, top)),
        Cylinder(mm(relief.diameter), (-aside, 0, top), mounts["RV3"].point),
    ]
    listed = Note("OS, DN {dn}, branch DN {branch} for RV3", {"dn": size.dn, "branch": relief.dn})
    part = _bored_body(code, "Oil separator", listed, mass, bodies, {inlet: size, outlet: size}, (0, 0, inlet_height))
    return Machine(part, inlet, outlet, mounts)


def pipe_support(code: str, size: PipeSize, height: float) -> Envelope:
    """A post on z = 0 with a clamp for a pipe along x at `height`."""
    diameter, post = mm(size.diameter), Outline.rectangle(40, 40, -20, -20)
    clamp = at(-15, 0, height, z_axis=X)
    return Envelope(
        code=code,
        name="Pipe support with lined clamp",
        material=STEEL,
        size=verbatim(f"DN {size.dn}, H = {height:.0f}"),
        bodies=(
            Prism(Outline.rectangle(60, 140, -30, -70), 6),
            Prism(post, height - diameter / 2 - 9, at(z=6), (Outline.rectangle(34, 34, -17, -17),)),
            Prism(Outline.disc(diameter + 16), 30, clamp, (Outline.disc(diameter + 1),)),
        ),
    )
