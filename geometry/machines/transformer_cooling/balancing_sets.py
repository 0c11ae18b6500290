"""The balancing holes as parts: four bored sleeves in a plate for each winding, delivered on a carrier."""

import math
from collections.abc import Sequence

from calc.base.rounding import round_up
from calc.base.units import from_si, mm
from calc.machines.transformer_cooling.balancing import HOLE_COUNT, HOLE_LENGTH, Branch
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

_PLATE, _EDGE, _BOLT_HOLE = 10.0, 25.0, 13.5
_TUBE_STEEL = Material("E235+N", 7850)
_SLEEVE_WALL, _BETWEEN_SLEEVES, _MARGIN = 3.0, 30.0, 50.0
_ECCENTRICITY = 0.1  # of a drawn tube, as a share of its wall
ANGLE, _ANGLE_WALL = 75.0, 8.0
_FIRST_SET, _BETWEEN_SETS = 100.0, 20.0


def _sleeve_diameter(branch: Branch) -> float:
    """In the steps in which precision tube is drawn."""
    least = mm(branch.hole_diameter) + 2 * _SLEEVE_WALL
    return round_up(least, 2 if least <= 22 else 5 if least <= 90 else 10)


def _sleeve(code: str, branch: Branch) -> Turned:
    """Bored from a tube whose wall is thick enough to clean up all round."""
    outside, bore, length = _sleeve_diameter(branch), mm(branch.hole_diameter), mm(HOLE_LENGTH)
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


def _plate_size(branch: Branch) -> float:
    return 2 * _sleeve_diameter(branch) + _BETWEEN_SLEEVES + 2 * _MARGIN


def balancing_set(code: str, branch: Branch) -> Assembly:
    """The plate lies on z = 0, centred, and the sleeves start flush with its underside."""
    outside, size, bore = _sleeve_diameter(branch), _plate_size(branch), mm(branch.hole_diameter)
    seats = corner_holes(outside + 0.5, outside + _BETWEEN_SLEEVES, outside + _BETWEEN_SLEEVES)
    fixing = corner_holes(_BOLT_HOLE, size - 2 * _EDGE, size - 2 * _EDGE)
    plate = flat_plate(f"{code}.1", "Sleeve plate", size, size, _PLATE, seats, fixing)
    sleeve = _sleeve(f"{code}.2", branch)
    unit = Assembly(code, Note("Balancing set, winding {name}", {"name": branch.name}))
    unit.add(plate)
    for x, y in seats.centres:
        unit.add(sleeve, at(x, y))
        fittings.add_fillet(unit, sleeve, plate, 3, ring(at(x, y, _PLATE), outside), math.pi * outside)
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
    delivery, reached, holes = Assembly("93", "Balancing sets on their carrier"), _FIRST_SET, []
    for number, branch in enumerate(branches, 1):
        size = _plate_size(branch)
        delivery.add(balancing_set(str(93 + number), branch), at(0, -reached - size / 2, size / 2, z_axis=MINUS_X))
        holes.append(BarHoles(_BOLT_HOLE, "x", _EDGE, reached + _EDGE, 2, size - 2 * _EDGE))
        reached += size + _BETWEEN_SETS
    profile = Profile.angle(ANGLE, _MARGIN, _ANGLE_WALL)
    delivery.add(member("93.1", "Carrier", profile, reached, FRAME_GREY, tuple(holes)), at(z_axis=MINUS_Y))
    centres = [(-station, _EDGE) for row in holes for station in row.stations]
    add_bolts(delivery, bolt(12), _PLATE + _ANGLE_WALL, at(-_PLATE, z_axis=X, x_axis=Y), centres)
    delivery.dimensions.append(KeyDimension((0, 0, 0), (0, -_FIRST_SET, 0), "y"))
    delivery.notes.append("For delivery only. The transformer's maker unbolts the sets and fits them inside the tank.")
    return delivery
