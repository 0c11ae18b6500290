"""A flanged pipe spool, welded up from straight lengths and square elbows."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calc.base.units import mm
from calc.standards.flanges import FlangeSize
from calc.strength.en13445.parts import Wall
from geometry.assembly.markup import Axis, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.cylinder import cylinder
from geometry.components.exchanger.fittings import PRESSURE_WELDS
from geometry.components.flange import weld_neck_flange
from geometry.components.nozzle import butt_weld
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Material, Part
from geometry.shapes.note import Words, figure, verbatim
from geometry.shapes.placement import Placement, Vector, as_vector, at, unit

_AXES: tuple[Axis, ...] = ("x", "y", "z")


@dataclass(frozen=True)
class Spool:
    assembly: Assembly
    first_face: Placement  # z points out of the pipe
    last_face: Placement
    last_straight: str  # code; empty when the last flange sits on an elbow


def flanged_pipe(
    code: str, name: Words, route: Sequence[Vector], wall: Wall, radius: float, flanges: tuple[FlangeSize, FlangeSize]
) -> Spool:
    """`route` runs from gasket face to gasket face and turns through 90° at each point between."""
    assembly, points = Assembly(code, name), np.array(route, dtype=float)
    headings = [unit(end - start) for start, end in pairwise(points)]
    diameter, thickness, elbow = mm(wall.diameter), mm(wall.thickness), _elbow(f"{code}.E", wall, radius)
    faces = at(*route[0], z_axis=-headings[0]), at(*route[-1], z_axis=headings[-1])
    ends = [weld_neck_flange(f"{code}.F{1 if size == flanges[0] else 2}", size, thickness) for size in flanges]
    assembly.add(ends[0], faces[0])
    before: Part = ends[0]

    def join(part: Part, place: Placement, seam: Placement) -> Part:
        assembly.add(part, place)
        assembly.welds.append(butt_weld((before.code, part.code), seam, diameter, thickness))
        return part

    for leg, heading in enumerate(headings):
        last = leg == len(headings) - 1
        start = points[leg] + heading * (radius if leg else mm(flanges[0].height))
        end = points[leg + 1] - heading * (mm(flanges[1].height) if last else radius)
        straight, seam = round(float((end - start) @ heading), 6), at(*end, z_axis=heading)
        if straight > 1e-3:
            place = at(*start, z_axis=heading)
            before = join(cylinder(f"{code}.{leg + 1}", "Pipe", wall, straight), place, place)
        if last:
            last_straight = before.code if before is not elbow else ""
            join(ends[1], faces[1], seam)
        else:
            before = join(elbow, at(*end, z_axis=heading, x_axis=headings[leg + 1]), seam)
        assembly.dimensions += [
            KeyDimension(as_vector(points[leg]), as_vector(points[leg + 1]), axis)
            for axis, share in zip(_AXES, heading, strict=True)
            if abs(share) > 1e-6
        ]
    assembly.notes += [
        "Bolt both flanges to the finished exchangers, with gaskets, and tack the pipe to them there.",
        PRESSURE_WELDS,
    ]
    return Spool(assembly, *faces, last_straight)


def _elbow(code: str, wall: Wall, radius: float) -> BentTube:
    """Sets out along z and turns to x."""
    diameter, thickness = mm(wall.diameter), mm(wall.thickness)
    return BentTube(
        code=code,
        name="Elbow",
        material=Material.of(wall.material.grade),
        standard="EN 10253-4" if wall.material.kind == "austenitic" else "EN 10253-2",
        bought=True,
        size=verbatim(f"90° 3D, {figure(diameter)} × {figure(thickness)}"),
        diameter=diameter,
        wall=thickness,
        path=((0, 0, 0), (0, 0, radius), (radius, 0, radius)),
        radius=radius,
    )
