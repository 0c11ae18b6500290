"""Sheet folded on a press brake: a rectangular base with flanges on any of its four edges.

The base lies from (0, 0) to (`length`, `width`) with the metal between z = 0 and z = `thickness`.
Every size is an outside one, taken to the sharp corner where the outer faces would meet.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal

import numpy as np
import shapely

from geometry.parts.part import Blank, Part
from geometry.shapes.curves import Box, Point, polar
from geometry.shapes.holes import Holes
from geometry.shapes.outline import Outline, Vertex, bulge_of
from geometry.shapes.placement import at

if TYPE_CHECKING:
    from cadquery import Shape

Edge = Literal["left", "right", "front", "back"]  # x = 0, x = length, y = 0, y = width
OUTWARD: dict[Edge, Point] = {"left": (-1, 0), "right": (1, 0), "front": (0, -1), "back": (0, 1)}
_CORNER_PLAY = 0.5  # mm, so that the walls can be overbent


@dataclass(frozen=True)
class Flange:
    """Bent through `angle` degrees from flat: positive towards the face that is at z = thickness on the base.

    For its holes, x is the base's own coordinate along the edge (x for front and back, y for left and
    right) and y the distance from the sharp corner. Where two flanges meet, the corner is open unless
    the sheet closes it.
    """

    length: float
    angle: float = 90
    _: KW_ONLY
    holes: tuple[Holes, ...] = ()
    inset: tuple[float, float] = (0, 0)  # shortens it at the low and the high end, so that lips clear each other
    then: Flange | None = None


@dataclass(frozen=True)
class Fold:
    """A flange worked out. Formed points are (distance outward from the edge's sharp corner, z)."""

    edge: Edge
    flange: Flange
    span: tuple[float, float]  # along the edge
    bend_start: float  # in the flat pattern, outward from the edge's sharp corner
    allowance: float
    setback: float
    straight: float
    centre: Point  # of the bend
    heading: float  # of the straight part, degrees

    @property
    def side(self) -> int:
        return 1 if self.flange.angle > 0 else -1

    @property
    def flat_start(self) -> float:
        return self.bend_start + self.allowance

    def on_bend(self, radius: float, after: bool) -> Point:
        """Where a face of that radius enters or leaves the bend."""
        return polar(self.centre, radius, self.heading - (0 if after else self.flange.angle) - 90 * self.side)


@dataclass(frozen=True, kw_only=True)
class BentSheet(Part):
    length: float
    width: float
    thickness: float
    left: Flange | None = None
    right: Flange | None = None
    front: Flange | None = None
    back: Flange | None = None
    holes: tuple[Holes, ...] = ()
    cutouts: tuple[Outline, ...] = ()
    k_factor: float = 0.4
    closed_corners: bool = False  # of a tray with four plain walls, which then meet at their inner edges for welding

    @property
    def radius(self) -> float:
        """Inside each bend."""
        return self.thickness

    @property
    def ear(self) -> float:
        """How far each wall reaches past the ends of its bend."""
        return self.radius - _CORNER_PLAY if self.closed_corners else 0

    def setback(self, flange: Flange | None) -> float:
        """From the sharp corner to where the bend begins."""
        return (self.radius + self.thickness) * math.tan(math.radians(abs(flange.angle)) / 2) if flange else 0

    @cached_property
    def base(self) -> Box:
        """The part of the base that stays flat."""
        left, front, right, back = map(self.setback, (self.left, self.front, self.right, self.back))
        return Box(left, front, self.length - right, self.width - back)

    @cached_property
    def folds(self) -> tuple[Fold, ...]:
        return tuple(fold for edge in OUTWARD for fold in self._chain(edge))

    def _chain(self, edge: Edge) -> Iterator[Fold]:
        flange: Flange | None = getattr(self, edge)
        low, high = (self.base.bottom, self.base.top) if OUTWARD[edge][0] else (self.base.left, self.base.right)
        flat, heading = -self.setback(flange), 0.0
        middle: Point = (flat, self.thickness / 2)
        while flange:
            side, mean_radius = math.copysign(90, flange.angle), self.radius + self.thickness / 2
            centre = polar(middle, mean_radius, heading + side)
            heading += flange.angle
            allowance = math.radians(abs(flange.angle)) * (self.radius + self.k_factor * self.thickness)
            straight = flange.length - self.setback(flange) - self.setback(flange.then)
            if straight <= 0:
                raise ValueError(f"{self.code}: a flange of {flange.length:g} is too short to bend")
            low, high = low + flange.inset[0], high - flange.inset[1]
            yield Fold(edge, flange, (low, high), flat, allowance, self.setback(flange), straight, centre, heading)
            middle = polar(polar(centre, mean_radius, heading - side), straight, heading)
            flat += allowance + straight
            flange = flange.then

    def on_flat(self, edge: Edge, along: float, outward: float) -> Point:
        """A point of the flat pattern, which shares the base's axes."""
        return {
            "left": (-outward, along),
            "right": (self.length + outward, along),
            "front": (along, -outward),
            "back": (along, self.width + outward),
        }[edge]

    def flat_axes(self, fold: Fold) -> tuple[Point, Point, Point]:
        """Origin, x axis and y axis of a flange's holes, in the flat pattern."""
        outward = OUTWARD[fold.edge]
        return self.on_flat(fold.edge, 0, fold.flat_start - fold.setback), (abs(outward[1]), abs(outward[0])), outward

    def bend_line(self, fold: Fold) -> tuple[Point, Point]:
        start, end = (self.on_flat(fold.edge, along, fold.bend_start + fold.allowance / 2) for along in fold.span)
        return start, end

    def section(self, fold: Fold) -> Outline:
        """The bend and the straight after it, cut across."""
        inner, outer, bulge = self.radius, self.radius + self.thickness, bulge_of(fold.flange.angle)
        return Outline(
            (
                Vertex(*fold.on_bend(outer, False), bulge),
                Vertex(*fold.on_bend(outer, True)),
                Vertex(*polar(fold.on_bend(outer, True), fold.straight, fold.heading)),
                Vertex(*polar(fold.on_bend(inner, True), fold.straight, fold.heading)),
                Vertex(*fold.on_bend(inner, True), -bulge),
                Vertex(*fold.on_bend(inner, False)),
            )
        )

    @cached_property
    def blank(self) -> Blank:
        pieces = [shapely.box(*self.base)]
        openings = [*self.cutouts, *_discs(self.holes, drilled=True)]
        for fold in self.folds:
            reach = zip(fold.span, (fold.bend_start, fold.flat_start + fold.straight), strict=True)
            pieces.append(shapely.box(*Box.around(self.on_flat(fold.edge, *corner) for corner in reach)))
            if self.ear:
                low, high = fold.span[0] - self.ear, fold.span[1] + self.ear
                corners = (low, fold.flat_start), (high, fold.flat_start + fold.straight)
                pieces.append(shapely.box(*Box.around(self.on_flat(fold.edge, *corner) for corner in corners)))
            openings += [disc.mapped(*self.flat_axes(fold)) for disc in _discs(fold.flange.holes, drilled=True)]
        contour = shapely.union_all(pieces, grid_size=1e-6).simplify(1e-4).exterior
        outline = Outline.polygon(list(contour.coords)[:-1])
        return Blank(outline, tuple(openings), self.thickness, tuple(map(self.bend_line, self.folds)))

    @cached_property
    def volume(self) -> float:
        # Exact, and a sheet with many holes is meshed without its solid.
        holes = (*self.holes, *(holes for fold in self.folds for holes in fold.flange.holes))
        opened = sum(opening.area for opening in (*self.cutouts, *_discs(holes, drilled=False)))
        folded = sum(self.section(fold).area * (fold.span[1] - fold.span[0]) for fold in self.folds)
        ears = 2 * self.ear * sum(fold.straight for fold in self.folds)
        return (self.base.width * self.base.height + ears - opened) * self.thickness + folded

    def _solid(self) -> Shape:
        from geometry.kernel import solids as kernel

        base = Outline.polygon(self.base.corners)
        pieces = [kernel.prism(base, [*self.cutouts, *_discs(self.holes, drilled=False)], self.thickness)]
        for fold in self.folds:
            outward = np.array([*OUTWARD[fold.edge], 0])
            along = np.cross(outward, (0, 0, 1))
            start = fold.span[0] if along.sum() > 0 else fold.span[1]
            frame = at(*self.on_flat(fold.edge, start, 0), z_axis=along, x_axis=outward)
            strip = kernel.prism(self.section(fold), [], fold.span[1] - fold.span[0])
            drills = []
            corner = polar(fold.on_bend(self.radius + self.thickness / 2, True), -fold.setback, fold.heading)
            for holes in fold.flange.holes:
                for x, y in holes.centres:
                    centre = polar(corner, y, fold.heading)
                    near, far = (polar(centre, self.thickness, fold.heading + turn) for turn in (90, -90))
                    drills.append(kernel.cylinder(holes.diameter, (*near, abs(x - start)), (*far, abs(x - start))))
            pieces.append(kernel.placed(kernel.without(strip, drills), frame))
            wall = Outline.polygon([vertex[:2] for vertex in self.section(fold).vertices[1:5]])
            for z in (-self.ear, fold.span[1] - fold.span[0]) if self.ear else ():
                pieces.append(kernel.placed(kernel.prism(wall, [], self.ear), frame @ at(z=z)))
        return kernel.fused(pieces)


def _discs(patterns: tuple[Holes, ...], drilled: bool) -> list[Outline]:
    return [Outline.disc(h.drilled if drilled else h.diameter, *centre) for h in patterns for centre in h.centres]
