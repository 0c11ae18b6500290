"""One half of a radiator plate: a sheet pressed into channels that run along y and join at both ends.

The rim and the lands between the channels lie between z = 0 and z = `thickness`; the channels are raised by `depth`.
Pressing stretches the slopes and draws in no metal, so the blank is the part's own outline.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from geometry.parts.part import Blank, Part
from geometry.shapes.curves import Arc, Box
from geometry.shapes.outline import Outline
from geometry.shapes.placement import Vector

if TYPE_CHECKING:
    from cadquery import Shape


@dataclass(frozen=True, kw_only=True)
class PressedSheet(Part):
    width: float
    length: float
    thickness: float
    channels: int
    channel_width: float  # at its foot
    depth: float
    slope: float  # the width that each side of a channel takes
    land: float  # the flat between two channels
    land_start: float  # from either end
    notch: float  # diameter of the half circle in the middle of each end, which takes the header

    @property
    def pitch(self) -> float:
        return self.channel_width + self.land

    @property
    def rim(self) -> float:
        return (self.width - self.channels * self.pitch + self.land) / 2

    @property
    def raised(self) -> Box:
        """The foot of all that is pressed."""
        return Box(0, 0, self.width, self.length).grown(-self.rim)

    @property
    def lands(self) -> list[Box]:
        lefts = (self.rim + self.channel_width + index * self.pitch for index in range(self.channels - 1))
        return [Box(left, self.land_start, left + self.land, self.length - self.land_start) for left in lefts]

    @property
    def notches(self) -> list[Arc]:
        return [Arc((self.width / 2, y), self.notch / 2) for y in (0, self.length)]

    @cached_property
    def blank(self) -> Blank:
        outline, _ = Outline.rectangle(self.width, self.length).notched(self.notches)
        return Blank(outline, (), self.thickness)

    @cached_property
    def volume(self) -> float:
        return self.blank.area * self.thickness

    @property
    def outer_surface(self) -> float:
        """Measured on the solid, as is the hollow."""
        return sum(face.Area() for face in self.solid.Faces() if face.normalAt().z > 0.1)

    @property
    def hollow(self) -> float:
        """The volume between the inner face and z = 0."""
        faces = ((face, -face.normalAt().z) for face in self.solid.Faces())
        return sum(face.Area() * facing * face.Center().z for face, facing in faces if facing > 0.1)

    def _skin(self, z: float) -> list[list[list[Vector]]]:
        """The flat faces of one side, each as its contour and its openings."""
        top, crest = z + self.depth, self.raised.grown(-self.slope)
        shoulders = [land.grown(self.slope) for land in self.lands]
        faces = [
            [_ring(Box(0, 0, self.width, self.length), z), _ring(self.raised, z)],
            [_ring(crest, top), *(_ring(shoulder, top) for shoulder in shoulders)],
            *_band(_ring(self.raised, z), _ring(crest, top)),
        ]
        for land, shoulder in zip(self.lands, shoulders, strict=True):
            faces += [[_ring(land, z)], *_band(_ring(land, z), _ring(shoulder, top))]
        return faces

    def _solid(self) -> Shape:
        import cadquery as cq

        from geometry.kernel import solids as kernel

        whole = Box(0, 0, self.width, self.length)
        contours = [*self._skin(0), *self._skin(self.thickness), *_band(_ring(whole, 0), _ring(whole, self.thickness))]
        wires = [[cq.Wire.makePolygon(ring, close=True) for ring in face] for face in contours]
        body = cq.Solid.makeSolid(cq.Shell.makeShell(cq.Face.makeFromWires(outer, inner) for outer, *inner in wires))
        above = self.depth + self.thickness + 1
        punches = [kernel.cylinder(self.notch, (*arc.centre, -1), (*arc.centre, above)) for arc in self.notches]
        return kernel.without(body, punches)


def _ring(box: Box, z: float) -> list[Vector]:
    return [(x, y, z) for x, y in box.corners]


def _band(low: list[Vector], high: list[Vector]) -> list[list[list[Vector]]]:
    return [[[low[side - 1], low[side], high[side], high[side - 1]]] for side in range(4)]
