"""A flat plate: its outline lies in z = 0 and the metal above it."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from geometry.parts.part import Bevel, Blank, Part
from geometry.shapes.curves import Arc
from geometry.shapes.holes import Holes
from geometry.shapes.outline import Outline

if TYPE_CHECKING:
    from cadquery import Shape


@dataclass(frozen=True, kw_only=True)
class Plate(Part):
    """Holes may straddle a straight edge, as at a baffle's cut; cut-outs lie wholly inside."""

    outline: Outline
    thickness: float
    holes: tuple[Holes, ...] = ()
    cutouts: tuple[Outline, ...] = ()
    bevel: Bevel | None = None  # all round, from the face at z = thickness

    def _pierced(self, circles: Iterable[Arc]) -> Blank:
        outline, whole = self.outline.notched(circles)
        discs = (Outline.disc(2 * circle.radius, *circle.centre) for circle in whole)
        return Blank(outline, (*self.cutouts, *discs), self.thickness)

    @cached_property
    def blank(self) -> Blank:
        return self._pierced(circle for holes in self.holes if not holes.depth for circle in holes.circles)

    @cached_property
    def _modelled(self) -> Blank:
        """As the blank, but with threads at clearance."""
        if not any(holes.thread for holes in self.holes):
            return self.blank
        return self._pierced(
            Arc(c, holes.diameter / 2) for holes in self.holes if not holes.depth for c in holes.centres
        )

    @cached_property
    def volume(self) -> float:
        # Exact, and the kernel takes seconds over a thousand holes.
        blind = sum(len(holes.centres) * holes.depth * math.pi * holes.diameter**2 / 4 for holes in self.holes)
        return self._modelled.area * self.thickness - blind

    def _solid(self) -> Shape:
        from geometry.kernel import piercing
        from geometry.kernel import solids as kernel

        pockets = [
            piercing.Sinking(Outline.disc(holes.diameter, *centre), self.thickness - holes.depth, self.thickness, True)
            for holes in self.holes
            if holes.depth
            for centre in holes.centres
        ]
        return piercing.sunk(kernel.prism(self._modelled.outline, self._modelled.openings, self.thickness), pockets)
