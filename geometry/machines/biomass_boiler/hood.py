"""The smoke hood with its flue stub, and the fans."""

import math

from calc.components.boiler_body.layout import Layout
from calc.machines.biomass_boiler.arrangement import (
    AIR_FAN_NECK,
    HOOD_HEIGHT,
    STUB_TOP,
    air_fan_scroll,
    flue_fan_height,
    flue_fan_mass,
    flue_fan_side,
)
from calc.machines.biomass_boiler.handling import Blower
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.nozzle import ring
from geometry.components.screw import MOTOR_BLUE
from geometry.machines.boiler_body.platework import along, on_both_sides
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.envelope import Block, Body, Cylinder, Envelope
from geometry.parts.part import Material
from geometry.parts.pipe import RolledShell
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, figure
from geometry.shapes.outline import Outline
from geometry.shapes.placement import ORIGIN, X, at

HOOD_START = 5.0  # from the end plate
_SHEET = 3.0
_STEEL = Material.of("S235JR")


def smoke_hood(layout: Layout, length: float) -> Assembly:
    """Stands on z = 0 with the stub on its axis."""
    half, wall, diameter = layout.width / 2 - _SHEET, Flange(HOOD_HEIGHT, -90), layout.flue_diameter
    cover = BentSheet(
        code="60.1",
        name="Hood cover",
        material=_STEEL,
        length=2 * half,
        width=length,
        thickness=_SHEET,
        front=wall,
        back=wall,
        holes=(HoleGrid(diameter + 1, half, length / 2),),
    )
    end = Plate(
        code="60.2",
        name="Hood end plate",
        material=_STEEL,
        thickness=_SHEET,
        outline=Outline.rectangle(length, HOOD_HEIGHT, -length / 2),
    )
    stub = RolledShell(
        code="60.3",
        name="Flue stub",
        material=_STEEL,
        diameter=diameter,
        wall=2,
        length=STUB_TOP - HOOD_HEIGHT + _SHEET,
    )
    hood = Assembly("60", "Smoke hood", sections=[CuttingPlane((0, 0, 0), X)])
    hood.add(cover, at(-half, -length / 2, HOOD_HEIGHT - _SHEET))
    hood.add(end, along(half))
    hood.add(end, along(-half - _SHEET))
    hood.add(stub, at(z=HOOD_HEIGHT - _SHEET))
    on_ends = on_both_sides((half, 0, HOOD_HEIGHT), (half, -length / 2, HOOD_HEIGHT / 2))
    hood.welds += [
        Weld((end.code, cover.code), Seam.SQUARE, _SHEET, on_ends, count=2, length=length + 2 * HOOD_HEIGHT),
        Weld(
            (stub.code, cover.code),
            Seam.FILLET,
            2,
            ring(ORIGIN, diameter, HOOD_HEIGHT),
            length=math.pi * diameter,
            all_round=True,
        ),
    ]
    hood.dimensions.append(KeyDimension((-diameter / 2, 0, STUB_TOP), (diameter / 2, 0, STUB_TOP), "x", prefix="⌀"))
    return hood


def _fan(code: str, name: str, duty: Blower, mass: float, bodies: tuple[Body, ...]) -> Envelope:
    values = {"flow": figure(duty.flow * 3600, 0), "pressure": figure(duty.pressure, 0)}
    size = Note("{flow} m³/h, {pressure} Pa", values)
    return Envelope(
        code=code, name=name, material=_STEEL, size=size, colour=MOTOR_BLUE, stated_mass=mass, bodies=bodies
    )


def air_fan(duty: Blower, pipe_diameter: float) -> Envelope:
    """Blows down z, from its outlet at z = 0; the motor points along y."""
    scroll, width = air_fan_scroll(pipe_diameter), math.ceil(pipe_diameter) + 10
    centre = AIR_FAN_NECK + scroll / 2
    bodies = (
        Block((-width / 2, -width / 2, 0), (width, width, centre)),
        Cylinder(scroll, (0, -width / 2, centre), (0, width / 2, centre)),
        Cylinder(90, (0, 0, centre), (0, width / 2 + 80, centre)),
    )
    return _fan("70", "Combustion air fan", duty, round(scroll / 50), bodies)


def flue_fan(duty: Blower, flue_diameter: float) -> Envelope:
    """In line, from z = 0 to `flue_fan_height`; the motor stands out along x."""
    side, height = flue_fan_side(flue_diameter), flue_fan_height(flue_diameter)
    bodies = (
        Cylinder(flue_diameter, (0, 0, 0), (0, 0, height)),
        Block((-side / 2, -side / 2, 30), (side, side, height - 80)),
        Cylinder(120, (0, 0, height / 2), (side / 2 + 160, 0, height / 2)),
    )
    return _fan("71", "Flue fan for 250 °C", duty, flue_fan_mass(flue_diameter), bodies)
