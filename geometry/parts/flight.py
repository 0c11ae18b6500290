"""One turn of a screw flight: cut flat as a split ring, then pulled out to its pitch. It is right-handed about z."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from geometry.parts.part import Blank, Part
from geometry.shapes.curves import polar
from geometry.shapes.outline import Outline, Vertex, bulge_of
from geometry.shapes.placement import Vector

if TYPE_CHECKING:
    from cadquery import Shape

_SPLINE_POINTS = 24


@dataclass(frozen=True, kw_only=True)
class Flight(Part):
    """The lower face starts on the x axis at z = 0. Turns placed one `pitch` apart join end to end."""

    diameter: float
    bore: float
    pitch: float
    thickness: float

    @property
    def depth(self) -> float:
        return (self.diameter - self.bore) / 2

    def edge_length(self, diameter: float) -> float:
        return math.hypot(math.pi * diameter, self.pitch)

    @property
    def blank_sweep(self) -> float:
        """Degrees. Pulling leaves the length of both edges as it is, and the depth between them."""
        return math.degrees((self.edge_length(self.diameter) - self.edge_length(self.bore)) / self.depth)

    @property
    def blank_bore(self) -> float:
        return 2 * self.edge_length(self.bore) / math.radians(self.blank_sweep)

    @property
    def blank_diameter(self) -> float:
        return self.blank_bore + 2 * self.depth

    @cached_property
    def blank(self) -> Blank:
        """About the origin, with the gap towards +x."""
        start, bulge = (360 - self.blank_sweep) / 2, bulge_of(self.blank_sweep)
        inner, outer = self.blank_bore / 2, self.blank_diameter / 2
        corners = ((inner, start, 0), (outer, start, bulge), (outer, -start, 0), (inner, -start, -bulge))
        outline = Outline(tuple(Vertex(*polar((0, 0), radius, angle), arc) for radius, angle, arc in corners))
        return Blank(outline, (), self.thickness)

    @cached_property
    def volume(self) -> float:
        return self.blank.area * self.thickness

    @property
    def axial_thickness(self) -> float:
        """More than the plate's, because the flight slopes; such that the formed turn holds the blank's metal."""
        return self.volume / (math.pi / 4 * (self.diameter**2 - self.bore**2))

    def helix(self, diameter: float, turn: float) -> Vector:
        """A point of the lower face, `turn` of the way round."""
        return *polar((0, 0), diameter / 2, 360 * turn), self.pitch * turn

    def _solid(self) -> Shape:
        import cadquery as cq

        turns = [index / _SPLINE_POINTS for index in range(_SPLINE_POINTS + 1)]

        def edge(diameter: float, lift: float) -> cq.Edge:
            points = [cq.Vector(self.helix(diameter, turn)) + cq.Vector(0, 0, lift) for turn in turns]
            heading = cq.Vector(0, math.pi * diameter, self.pitch)
            return cq.Edge.makeSpline(points, [heading, heading], parameters=turns, scale=False)

        # Four bounded strips. Extruding the helix gives surfaces that lap themselves, which a STEP reader mistrims.
        top = self.axial_thickness
        edges = [edge(self.bore, 0), edge(self.diameter, 0), edge(self.diameter, top), edge(self.bore, top)]
        strips = map(cq.Face.makeRuledSurface, edges, [*edges[1:], edges[0]])
        corners = ([each.startPoint() for each in edges], [each.endPoint() for each in edges])
        ends = [cq.Face.makeFromWires(cq.Wire.makePolygon(points, close=True)) for points in corners]
        return cq.Solid.makeSolid(cq.Shell.makeShell([*strips, *ends]))
