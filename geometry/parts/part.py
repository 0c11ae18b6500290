"""What every kind of part has."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from calc.standards import materials
from geometry.shapes.note import Note, Words, figure
from geometry.shapes.outline import Outline

if TYPE_CHECKING:
    from cadquery import Shape

Colour = tuple[float, float, float]
STEEL_GREY: Colour = (0.62, 0.65, 0.68)


@dataclass(frozen=True)
class Material:
    name: str
    density: float  # kg/m³

    @classmethod
    def of(cls, grade: str) -> Material:
        found = materials.material(grade)
        return cls(found.grade, found.density)


@dataclass(frozen=True)
class Bevel:
    """A weld preparation. Like the weld itself it is drawn in a detail and not modelled."""

    angle: float = 30
    land: float = 1.5


@dataclass(frozen=True)
class Blank:
    """What the cutting machine makes."""

    outline: Outline
    openings: tuple[Outline, ...]
    thickness: float
    bend_lines: tuple[tuple[tuple[float, float], tuple[float, float]], ...] = ()

    @property
    def area(self) -> float:
        return self.outline.area - sum(opening.area for opening in self.openings)

    @property
    def stock(self) -> Note:
        box = self.outline.box
        size = (
            f"⌀{figure(box.width, 1)}"
            if self.outline.circle
            else sizes(max(box.width, box.height), min(box.width, box.height))
        )
        return Note(
            "Plate {size}" if self.thickness >= 3 else "Sheet {size}", {"size": f"{figure(self.thickness)} × {size}"}
        )


def sizes(*values: float) -> str:
    return " × ".join(figure(value, 1) for value in values)


@dataclass(frozen=True, kw_only=True)
class Part:
    """`code` ends the part number. It names the part's role, so it stays when a dimension changes."""

    code: str
    name: Words
    material: Material
    standard: str = ""  # of the stock, or of the item when it is bought
    bought: bool = False  # then it gets no sheet
    size: Words = ""  # replaces the stock size in the parts list: "DN 80 PN 6", "M16 × 60"
    notes: tuple[Words, ...] = ()
    colour: Colour = STEEL_GREY

    @cached_property
    def solid(self) -> Shape:
        return self._solid()

    @cached_property
    def volume(self) -> float:
        return float(self.solid.Volume())

    @property
    def mass(self) -> float:
        return self.volume * 1e-9 * self.material.density

    @property
    def stock(self) -> Words:
        return self.size or self._stock()

    @property
    def blank(self) -> Blank | None:
        """For a part made from plate or sheet."""
        return None

    def _solid(self) -> Shape:
        raise NotImplementedError

    def _stock(self) -> Words:
        blank = self.blank
        return blank.stock if blank else ""
