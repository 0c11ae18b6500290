"""A conveyor screw and its gear motor."""

import math

from calc.base.units import mm
from calc.machines.biomass_boiler.arrangement import GEARBOX, SHAFT_END
from calc.machines.biomass_boiler.handling import Screw
from geometry.assembly.markup import KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.envelope import Block, Cylinder, Envelope
from geometry.parts.flight import Flight
from geometry.parts.part import Colour, Material
from geometry.shapes.note import Note, Words, figure
from geometry.shapes.placement import X, at

_LYING = at(z_axis=X)
ALONG_DRIVE = _LYING.inverse()  # puts a screw into the axes of its gear motor
MOTOR_BLUE: Colour = (0.2, 0.33, 0.52)
_FLIGHT_PLATE, _SHAFT_PLAY, _DRIVE_PIN, _SHAFT_TIP = 4.0, 1.0, 10.0, 10.0


def screw_conveyor(code: str, name: Words, screw: Screw, start: float, end: float) -> Assembly:
    """As many whole turns as fit between `start` and `end`; both count along x from the motor's mounting face."""
    steel, diameter, shaft_diameter = Material.of("S235JR"), mm(screw.diameter), mm(screw.shaft)
    flight = Flight(
        code=f"FLIGHT-{figure(diameter)}",
        name="Screw flight",
        material=steel,
        diameter=diameter,
        bore=shaft_diameter + _SHAFT_PLAY,
        pitch=diameter,
        thickness=_FLIGHT_PLATE,
    )
    turns = math.floor((end - _SHAFT_TIP - start) / flight.pitch)
    last, driven_end = start + turns * flight.pitch, -GEARBOX - SHAFT_END
    shaft = Bar(
        code=f"{code}.1",
        name="Screw shaft",
        material=steel,
        profile=Profile.round(shaft_diameter),
        length=last + _SHAFT_TIP - driven_end,
        holes=(BarHoles(_DRIVE_PIN, "x", 0, 15),),
        notes=("Key the drilled end to suit the hollow shaft of the gear motor. The hole takes its retaining pin.",),
    )
    conveyor = Assembly(code, name)
    conveyor.notes += [
        "Butt-weld the turns to each other and grind the outer edge smooth.",
        "Right-handed: it conveys when it turns anticlockwise, seen from the drilled end.",
    ]
    conveyor.add(shaft, _LYING @ at(z=driven_end))
    for turn in range(turns):
        conveyor.add(flight, _LYING @ at(z=start + turn * flight.pitch))
    seam = tuple((_LYING @ at(z=start)).point(flight.helix(flight.bore, turn)) for turn in (1, 1.25, 1.5, 1.75))
    length = flight.edge_length(flight.bore)
    conveyor.welds.append(Weld((flight.code, shaft.code), Seam.FILLET, 3, seam, count=turns, length=length))
    rim = diameter / 2
    conveyor.dimensions += [
        KeyDimension((driven_end, shaft_diameter / 2, 0), (start, rim, 0), "x"),
        KeyDimension((start, rim, 0), (last, rim, 0), "x", pitches=turns),
    ]
    return conveyor


def gear_motor(code: str, screw: Screw) -> Envelope:
    """A worm gear with a hollow shaft; it lies below its mounting face z = 0, with the motor along +x."""
    half, rating = GEARBOX / 2, screw.motor / 1000
    return Envelope(
        code=code,
        name="Gear motor with torque limit",
        material=Material.of("S235JR"),
        size=Note(
            "{power} kW, {speed} rpm, {torque} N m, bore ⌀{bore}",
            {
                "power": rating,
                "speed": figure(60 * screw.speed, 0),
                "torque": figure(screw.torque_limit, 0),
                "bore": mm(screw.shaft),
            },
        ),
        colour=MOTOR_BLUE,
        stated_mass=round(9 + 15 * rating),
        bodies=(Block((-half, -half, -GEARBOX), (GEARBOX,) * 3), Cylinder(100, (0, 0, -half), (half + 130, 0, -half))),
        cavities=(Cylinder(mm(screw.shaft) + 0.2, (0, 0, -GEARBOX), (0, 0, 0)),),
    )
