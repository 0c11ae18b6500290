"""A lifting lug on a pad, standing along the crown of a horizontal cylinder."""

import math

from calc.base.units import mm
from calc.components.supports import lug_outline
from calc.strength.lifting import LiftingHole
from geometry.assembly.markup import Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.parts.part import Material
from geometry.parts.pipe import RolledShell
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.outline import Outline, Vertex
from geometry.shapes.placement import MINUS_Y, Placement, X, Y, at


def add_lug(assembly: Assembly, hole: LiftingHole, axis: Placement, code: str, host: str, diameter: float) -> None:
    """`axis` is on the cylinder's axis under the lug, with x along it and z up."""
    material, bore, thickness = Material.of(hole.material.grade), mm(hole.diameter), mm(hole.thickness)
    half, rise, pad_wall = lug_outline(hole)
    lug = Plate(
        code=code,
        name="Lifting lug",
        material=material,
        outline=Outline((Vertex(-half, 0), Vertex(half, 0), Vertex(half, rise, 1), Vertex(-half, rise))),
        thickness=thickness,
        holes=(HoleGrid(bore, 0, rise),),
    )
    length, radius = 2 * half + 30, diameter / 2
    sweep = 2 * round(math.degrees(min(0.35 * length / radius, 0.6)))
    pad = RolledShell(
        code=f"{code}P",
        name="Pad",
        material=material,
        diameter=diameter + 2 * pad_wall,
        wall=pad_wall,
        length=length,
        sweep=sweep,
        seam=90 - sweep / 2,
    )
    foot = radius + pad_wall
    assembly.add(pad, axis @ at(-length / 2, z_axis=X, x_axis=Y))
    assembly.add(lug, axis @ at(0, thickness / 2, foot, z_axis=MINUS_Y, x_axis=X))
    on_pad = tuple(map(axis.point, ((-half, 0, foot), (half, 0, foot), (0, -thickness / 2, foot))))
    on_host = tuple(axis.point((x, 0, radius)) for x in (-length / 2, length / 2))
    assembly.welds += [
        Weld(
            (lug.code, pad.code), Seam.FILLET, max(4, round(0.4 * thickness)), on_pad, length=4 * half, all_round=True
        ),
        Weld((pad.code, host), Seam.FILLET, 3 if pad_wall < 10 else 5, on_host, length=3.4 * length, all_round=True),
    ]
