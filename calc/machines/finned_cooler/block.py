"""The stack of fin sections and the way the liquid takes through it. Axes as in a section, from the first one."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from calc.components.fin_section import ROWS, FinSection, tube_mass_per_metre


@dataclass(frozen=True)
class TubeEnd:
    y: float
    z: float


@dataclass(frozen=True)
class Turn:
    """One return bend. `far` is the end at which the inlet header does not stand."""

    start: TubeEnd
    end: TubeEnd
    far: bool


@dataclass(frozen=True)
class Block:
    """The block of one unit. A pass is a column of sections, whose circuits stay level, or a row of tubes."""

    section: FinSection
    high: int
    deep: int
    passes: int
    units: int = 1

    def with_section(self, *, length: float | None = None, fin_pitch: float | None = None) -> "Block":
        old = self.section
        section = FinSection(old.kind, old.tube, length or old.length, fin_pitch or old.fin_pitch)
        return Block(section, self.high, self.deep, self.passes, self.units)

    @property
    def fin_count(self) -> int:
        """The fins of all units are counted."""
        return self.units * self.high * self.deep * self.section.fin_count

    @property
    def height(self) -> float:
        return self.high * self.section.height

    @property
    def depth(self) -> float:
        return self.deep * self.section.depth

    @property
    def rows(self) -> int:
        return ROWS * self.deep

    @property
    def tubes_per_row(self) -> int:
        return self.high * self.section.kind.tubes_per_row

    @property
    def tube_count(self) -> int:
        return self.rows * self.tubes_per_row

    @property
    def circuits(self) -> int:
        return self.tube_count // self.passes

    @property
    def drains(self) -> bool:
        return self.passes == self.deep

    @property
    def flow_area(self) -> float:
        return self.circuits * math.pi / 4 * self.section.tube.bore**2

    @property
    def face_area(self) -> float:
        return self.height * self.section.length

    @property
    def area(self) -> float:
        return self.high * self.deep * self.section.area

    @property
    def total_area(self) -> float:
        """The surface of all units together."""
        return self.units * self.area

    @property
    def bare_area(self) -> float:
        return self.area / self.section.bank.area_ratio

    @property
    def bend_radius(self) -> float:
        kind = self.section.kind
        return kind.pitch_along if self.drains else math.hypot(kind.pitch_along, kind.pitch_across / 2) / 2

    @property
    def circuit_length(self) -> float:
        """The length from the first tube end to the last."""
        return self.passes * self.section.tube_length + (self.passes - 1) * math.pi * self.bend_radius

    @property
    def masses(self) -> defaultdict[str, float]:
        """The sections and the return bends, by grade."""
        section, masses = self.section, defaultdict[str, float](float)
        for grade, mass in section.masses:
            masses[grade] += self.high * self.deep * mass
        bends = self.circuits * (self.circuit_length - self.passes * section.tube_length)
        masses[section.tube.material.grade] += bends * tube_mass_per_metre(section.tube)
        return masses

    @property
    def hole_count(self) -> int:
        """The tubesheets, support plates and headers are drilled. The fins are punched in one stroke."""
        return self.tube_count * (4 + len(self.section.fins_before_plates)) + 2 * self.circuits

    @property
    def weld_length(self) -> float:
        return 2 * (self.tube_count + self.circuits) * math.pi * self.section.tube.diameter

    def rows_of_pass(self, number: int) -> range:
        """Pass 0 lies where the air leaves, which makes the whole a counterflow."""
        width = self.rows // self.passes
        return range(self.rows - (number + 1) * width, self.rows - number * width)

    def tubes_of_row(self, row: int) -> list[TubeEnd]:
        y, z = self.section.lowest_tube(row)
        return [TubeEnd(y, z + index * self.section.kind.pitch_across) for index in range(self.tubes_per_row)]

    @cached_property
    def turns(self) -> list[Turn]:
        passes = [[end for row in self.rows_of_pass(n) for end in self.tubes_of_row(row)] for n in range(self.passes)]
        return [
            Turn(start, end, far=number % 2 == 0)
            for number, (leaving, entering) in enumerate(pairwise(passes))
            for start, end in zip(leaving, entering, strict=True)
        ]
