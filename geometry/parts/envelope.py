"""A bought item, modelled only by the room that it takes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from geometry.parts.part import Part
from geometry.shapes.outline import Outline
from geometry.shapes.placement import ORIGIN, Placement, Vector

if TYPE_CHECKING:
    from cadquery import Shape


@dataclass(frozen=True)
class Block:
    corner: Vector
    size: Vector


@dataclass(frozen=True)
class Cylinder:
    diameter: float
    start: Vector
    end: Vector


@dataclass(frozen=True)
class Prism:
    outline: Outline
    height: float
    placement: Placement = ORIGIN
    openings: tuple[Outline, ...] = ()


@dataclass(frozen=True)
class Revolved:
    """About z; the profile's x is the radius and its y the height."""

    profile: Outline
    placement: Placement = ORIGIN


Body = Block | Cylinder | Prism | Revolved


def _shape(body: Body) -> Shape:
    from geometry.kernel import solids as kernel

    match body:
        case Block():
            return kernel.block(body.corner, body.size)
        case Cylinder():
            return kernel.cylinder(body.diameter, body.start, body.end)
        case Prism():
            return kernel.placed(kernel.prism(body.outline, body.openings, body.height), body.placement)
        case Revolved():
            return kernel.placed(kernel.revolved(body.profile), body.placement)


@dataclass(frozen=True, kw_only=True)
class Envelope(Part):
    bodies: tuple[Body, ...]
    cavities: tuple[Body, ...] = ()
    stated_mass: float | None = None  # kg; left out, the envelope counts as solid material
    bought: bool = True

    @property
    def mass(self) -> float:
        return super().mass if self.stated_mass is None else self.stated_mass

    def _solid(self) -> Shape:
        from geometry.kernel import solids as kernel

        return kernel.without(kernel.fused([_shape(body) for body in self.bodies]), [_shape(c) for c in self.cavities])
