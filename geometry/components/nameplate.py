"""The nameplate, riveted to a bracket so that no hole is drilled in a wall that holds pressure."""

import math

import numpy as np

from geometry.assembly.markup import Axis, DataTable, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.envelope import Envelope, Prism
from geometry.parts.part import Material, sizes
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import Placement, Vector, X, Y, at

LENGTH, WIDTH = 148.0, 74.0
_SHEET, _STAND_OFF, _RIVET_EDGE, _RIVET_HOLE = 3.0, 30.0, 10.0, 3.3
_AXES: tuple[Axis, ...] = ("x", "y", "z")


def add_nameplate(
    assembly: Assembly,
    text: DataTable,
    seat: Placement,
    *,
    code: str,
    host: str,
    material: Material,
    datum: Vector,
    host_diameter: float = 0,
) -> None:
    """`seat` is on the outer face of the part `host`, z out, x along the plate and along a cylinder's axis.

    The bracket is dimensioned from `datum`, a corner or an axis that the fitter can measure from.
    """
    rivets = HoleGrid(_RIVET_HOLE, _RIVET_EDGE, _RIVET_EDGE, 2, LENGTH - 2 * _RIVET_EDGE, 2, WIDTH - 2 * _RIVET_EDGE)
    leg = Flange(_STAND_OFF, -90)
    bracket = BentSheet(
        code=f"{code}B",
        name="Nameplate bracket",
        material=material,
        length=LENGTH,
        width=WIDTH,
        thickness=_SHEET,
        front=leg,
        back=leg,
        holes=(rivets,),
    )
    holes = tuple(Outline.disc(_RIVET_HOLE, *centre) for centre in rivets.centres)
    plate = Envelope(
        code=code,
        name="Nameplate with rivets",
        material=Material.of("1.4301"),
        size=verbatim(sizes(LENGTH, WIDTH, 1)),
        colour=(0.85, 0.86, 0.88),
        bodies=(Prism(Outline.rectangle(LENGTH, WIDTH), 1, openings=holes),),
    )
    # On a cylinder the legs land with their inner edges.
    radius, inner = host_diameter / 2, WIDTH / 2 - _SHEET
    foot = math.sqrt(radius**2 - inner**2) - radius if host_diameter else 0
    assembly.add(bracket, seat @ at(-LENGTH / 2, -WIDTH / 2, foot + _STAND_OFF - _SHEET))
    assembly.add(plate, seat @ at(-LENGTH / 2, -WIDTH / 2, foot + _STAND_OFF))
    points = tuple(seat.point((x, y, foot)) for x in (0, LENGTH / 2) for y in (-WIDTH / 2, WIDTH / 2))
    assembly.welds.append(Weld((bracket.code, host), Seam.FILLET, 3, points, count=2, length=LENGTH))
    assembly.nameplate = text
    assembly.dimensions += _locating_dimensions(seat @ at(z=foot + _STAND_OFF), datum)


def _locating_dimensions(face: Placement, datum: Vector) -> list[KeyDimension]:
    """Along and across, to the bracket's corner that is nearest to the datum."""
    along, across, _ = face.inverse().point(datum)
    corner = face.point((math.copysign(LENGTH / 2, along), math.copysign(WIDTH / 2, across), 0))
    indices = (int(np.abs(face.direction(direction)).argmax()) for direction in (X, Y))
    return [KeyDimension(datum, corner, _AXES[i]) for i in indices if abs(datum[i] - corner[i]) > 0.01]
