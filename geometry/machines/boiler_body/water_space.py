"""The water volume, measured on the placed parts."""

import math

from OCP.gp import gp_Dir, gp_Lin, gp_Pnt
from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector

from geometry.assembly.tree import Assembly, Placed
from geometry.kernel import solids as kernel
from geometry.parts.bar import Bar
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.shapes.placement import Vector, Z

_ROOM = 1e4  # mm each way from the origin: holds any boiler


def _displaced(item: Placed, crossings: IntCurvesFace_ShapeIntersector) -> float:
    """A tube or a bar takes its outer section out of the water wherever its axis runs through it."""
    part = item.part
    if not isinstance(part, Bar | Pipe):
        return 0.0
    section = part.profile.outline.area if isinstance(part, Bar) else math.pi / 4 * part.diameter**2
    crossings.Perform(gp_Lin(gp_Pnt(*item.placement.origin), gp_Dir(*item.placement.direction(Z))), 0, part.length)
    stations = sorted(crossings.WParameter(index) for index in range(1, crossings.NbPnt() + 1))
    return float(section * sum(leave - enter for enter, leave in zip(stations[::2], stations[1::2], strict=False)))


def enclosed_volume(weldment: Assembly, inside: Vector) -> float:
    """In mm³, of the space round the point `inside`. Round holes count as closed, as stays and tubes close them.

    A gap between two plates lets the space run out into the room, and the volume with it.
    """
    placed = list(weldment.placed())
    walls = [
        kernel.placed(kernel.prism(item.part.outline, item.part.cutouts, item.part.thickness), item.placement)
        for item in placed
        if isinstance(item.part, Plate)
    ]
    spaces = kernel.block((-_ROOM,) * 3, (2 * _ROOM,) * 3).cut(*walls).Solids()
    space = next(solid for solid in spaces if solid.isInside(inside))
    crossings = IntCurvesFace_ShapeIntersector()
    crossings.Load(space.wrapped, 1e-6)
    return float(space.Volume()) - sum(_displaced(item, crossings) for item in placed)
