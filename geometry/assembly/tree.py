"""Parts and sub-assemblies in their places."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass, field

import numpy as np

from geometry.assembly.diagram import Diagram
from geometry.assembly.markup import Connection, CuttingPlane, DataTable, Detail, Flow, KeyDimension, Weld
from geometry.parts.part import Part
from geometry.shapes.note import Words
from geometry.shapes.placement import ORIGIN, Placement, Vector


@dataclass(frozen=True)
class Child:
    """One item, or a pack of `count` of them, each `step` further on."""

    item: Part | Assembly
    placement: Placement
    count: int = 1
    step: Vector = (0, 0, 0)
    explode: Vector = (0, 0, 0)

    @property
    def placements(self) -> Iterator[Placement]:
        return (self.placement.shifted(np.multiply(self.step, index)) for index in range(self.count))


@dataclass(frozen=True)
class Placed:
    part: Part
    placement: Placement


@dataclass(eq=False)
class Assembly:
    """The top-level item has the empty code and takes the project's number and title."""

    code: str
    name: Words
    _: KW_ONLY
    children: list[Child] = field(default_factory=list)
    welds: list[Weld] = field(default_factory=list)
    connections: list[Connection] = field(default_factory=list)
    dimensions: list[KeyDimension] = field(default_factory=list)
    sections: list[CuttingPlane] = field(default_factory=list)
    details: list[Detail] = field(default_factory=list)
    flows: list[Flow] = field(default_factory=list)
    tables: list[DataTable] = field(default_factory=list)
    nameplate: DataTable | None = None
    notes: list[Words] = field(default_factory=list)
    diagrams: list[Diagram] = field(default_factory=list)

    def add(self, item: Part | Assembly, placement: Placement = ORIGIN, *, explode: Vector = (0, 0, 0)) -> None:
        """Any `explode` offset gives the assembly an exploded view."""
        self.children.append(Child(item, placement, explode=explode))

    def add_pack(self, part: Part, first: Placement, step: Vector, count: int) -> None:
        """A close stack such as fins, which sheets show simplified."""
        self.children.append(Child(part, first, count, step))

    def placed(self, placement: Placement = ORIGIN) -> Iterator[Placed]:
        """Every part, however deep, in the axes of `placement`'s assembly."""
        for child in self.children:
            for own in child.placements:
                if isinstance(child.item, Assembly):
                    yield from child.item.placed(placement @ own)
                else:
                    yield Placed(child.item, placement @ own)

    @property
    def mass(self) -> float:
        each = {
            code: item.mass for code, item in {child.item.code: child.item for child in reversed(self.children)}.items()
        }
        return sum(each[child.item.code] * child.count for child in self.children)


Item = Part | Assembly
