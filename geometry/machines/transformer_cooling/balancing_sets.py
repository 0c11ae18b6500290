"""The balancing holes as parts: four bored sleeves in a plate for each winding, delivered on a carrier."""

import math
from collections.abc import Sequence

from calc.base.rounding import round_up
from calc.base.units import from_si, mm
from calc.machines.transformer_cooling.arrangement import (
    BETWEEN_SETS,
    BETWEEN_SLEEVES,
    CARRIER_WIDTH,
    FIRST_SET,
    SLEEVE_MARGIN,
    SLEEVE_PLATE,
    carrier_length,
    sleeve_diameter,
    sleeve_plate_size,
)
from calc.machines.transformer_cooling.circuit import HOLE_COUNT, HOLE_LENGTH, Branch
from calc.standards.flanges import bolt
from geometry.assembly.markup import CuttingPlane, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import add_bolts
from geometry.components.nozzle import ring
from geometry.components.steelwork import member
from geometry.machines.transformer_cooling import fittings
from geometry.machines.transformer_cooling.fittings import FRAME_GREY, corner_holes, flat_plate
from geometry.parts.bar import BarHoles, Profile
from geometry.parts.part import Material
from geometry.parts.turned import Turned
from geometry.shapes.note import Note, figure
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, X, Y, at

_EDGE, _BOLT_HOLE = 25.0, 13.5
_TUBE_STEEL = Material("E235+N", 7850)
_ECCENTRICITY = 0.1  # of a drawn tube, as a share of its wall
_ANGLE_WALL = 8.0


def _sleeve(code: str, branch: Branch) -> Turned:
    """Bored from a tube whose wall is thick enough to clean up all round."""
    outside, bore, length = sleeve_diameter(branch), mm(branch.hole_diameter), mm(HOLE_LENGTH)
    wall = (outside - bore) / 2
    unbored = round_up(wall / (1 - _ECCENTRICITY), 0.5 if wall < 5.4 else 1)
    return Turned(
        code=code,
        name="Balancing sleeve",
        material=_TUBE_STEEL,
        standard="EN 10305-1",
        size=Note("Tube {size}", {"size": "⌀" + " × ".join(map(figure, (outside, unbored, length)))}),
        profile=Outline.rectangle(wall, length, bore / 2),
        notes=(
            "Do not machine the outside.",
            "The bore sets the oil flow: tolerance +0.2/0, Ra 3.2. Deburr its edges, but do not chamfer them.",
        ),
    )


def balancing_set(code: str, branch: Branch) -> Assembly:
    """The plate lies on z = 0, centred, and the sleeves start flush with its underside."""
    outside, size, bore = sleeve_diameter(branch), sleeve_plate_size(branch), mm(branch.hole_diameter)
    seats = corner_holes(outside + 0.5, outside + BETWEEN_SLEEVES, outside + BETWEEN_SLEEVES)
    fixing = corner_holes(_BOLT_HOLE, size - 2 * _EDGE, size - 2 * _EDGE)
    plate = flat_plate(f"{code}.1", "Sleeve plate", size, size, SLEEVE_PLATE, seats, fixing)
    sleeve = _sleeve(f"{code}.2", branch)
    unit = Assembly(code, Note("Balancing set, winding {name}", {"name": branch.name}))
    unit.add(plate)
    for x, y in seats.centres:
        unit.add(sleeve, at(x, y))
        fittings.add_fillet(unit, sleeve, plate, 3, ring(at(x, y, SLEEVE_PLATE), outside), math.pi * outside)
    fittings.merge_welds(unit)
    unit.sections.append(CuttingPlane((0, seats.y, 0), Y))
    flow = round(from_si(branch.flow, "m³/h"), 1)
    unit.notes += [
        "The sleeves end flush with the underside of the plate.",
        Note(
            "Goes into the oil duct to winding {name}: {count} holes of ⌀{bore} for {flow} m³/h.",
            {"name": branch.name, "count": float(HOLE_COUNT), "bore": bore, "flow": flow},
        ),
        "Stamp the winding's name on the plate. No paint or zinc; oil it and wrap it. Earth it in the tank.",
    ]
    return unit


def carrier(branches: Sequence[Branch]) -> Assembly:
    """An angle along -y on z = 0, to which the sets are bolted for the journey, sleeves towards -x."""
    delivery, reached, holes = Assembly("93", "Balancing sets on their carrier"), FIRST_SET, []
    for number, branch in enumerate(branches, 1):
        size = sleeve_plate_size(branch)
        delivery.add(balancing_set(str(93 + number), branch), at(0, -reached - size / 2, size / 2, z_axis=MINUS_X))
        holes.append(BarHoles(_BOLT_HOLE, "x", _EDGE, reached + _EDGE, 2, size - 2 * _EDGE))
        reached += size + BETWEEN_SETS
    profile = Profile.angle(CARRIER_WIDTH, SLEEVE_MARGIN, _ANGLE_WALL)
    delivery.add(
        member("93.1", "Carrier", profile, carrier_length(branches), FRAME_GREY, tuple(holes)), at(z_axis=MINUS_Y)
    )
    centres = [(-station, _EDGE) for row in holes for station in row.stations]
    add_bolts(delivery, bolt(12), SLEEVE_PLATE + _ANGLE_WALL, at(-SLEEVE_PLATE, z_axis=X, x_axis=Y), centres)
    delivery.dimensions.append(KeyDimension((0, 0, 0), (0, -FIRST_SET, 0), "y"))
    delivery.notes.append("For delivery only. The transformer's maker unbolts the sets and fits them inside the tank.")
    return delivery
