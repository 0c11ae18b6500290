"""One condenser coil: its tubes and the way that the refrigerant takes through them."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from calc.heat.finned_bank import PlateFinBank
from calc.standards.materials import Material
from calc.strength.en13445.parts import Wall

TUBE_OVERHANG = 0.035  # beyond the fins at each end: the end plate and room to braze
SIDE_GAP = 0.004  # between the fins and the casing: the flanges of the tube plates lie there


class Position(NamedTuple):
    row: int  # 0 is the top one, where the air leaves and the hot gas enters
    column: int


@dataclass(frozen=True)
class Coil:
    bank: PlateFinBank
    tube: Wall
    fin_material: Material
    rows: int
    per_row: int
    circuits: int
    length: float  # finned
    count: int  # equal coils in parallel

    @property
    def width(self) -> float:
        """The width of a fin. Rows are staggered by half a pitch and stay half a pitch from the edge."""
        return (self.per_row + 0.5) * self.bank.pitch_across

    @property
    def opening(self) -> float:
        """Clear width of the casing."""
        return self.width + 2 * SIDE_GAP

    @property
    def depth(self) -> float:
        return self.rows * self.bank.pitch_along

    @property
    def face(self) -> float:
        """The face of all coils, as far as tubes serve it."""
        return self.count * self.per_row * self.bank.pitch_across * self.length

    @property
    def tube_count(self) -> int:
        return self.rows * self.per_row

    @property
    def tubes_per_circuit(self) -> int:
        return self.tube_count // self.circuits

    @property
    def inside_area(self) -> float:
        return self.count * self.tube_count * math.pi * self.tube.bore * self.length

    @property
    def outside_area(self) -> float:
        return self.count * self.tube_count * self.bank.area * self.length

    @property
    def circuit_length(self) -> float:
        return self.tubes_per_circuit * (self.length + 2 * TUBE_OVERHANG + math.pi / 2 * self.bank.pitch_across)

    @property
    def tube_volume(self) -> float:
        """The volume in the tubes of one coil."""
        return self.circuits * self.circuit_length * math.pi / 4 * self.tube.bore**2

    def mass_flux(self, flow: float) -> float:
        return flow / (self.count * self.circuits * math.pi / 4 * self.tube.bore**2)

    def centre(self, position: Position) -> tuple[float, float]:
        """The centre is measured from the lower left corner of a fin."""
        across = (position.column + 0.5 + position.row % 2 / 2) * self.bank.pitch_across
        return across, (self.rows - position.row - 0.5) * self.bank.pitch_along

    def circuit(self, index: int) -> list[Position]:
        """A circuit runs to and fro and down through its own columns, so it drains and meets the air in counterflow."""
        columns = self.per_row // self.circuits
        own = range(index * columns, (index + 1) * columns)
        return [Position(row, column) for row in range(self.rows) for column in (own[::-1] if row % 2 else own)]


def possible_circuits(rows: int, per_row: int) -> list[int]:
    """Equal circuits of an even number of tubes, which puts both headers at one end."""
    return [count for count in range(1, per_row + 1) if per_row % count == 0 and rows * per_row // count % 2 == 0]
