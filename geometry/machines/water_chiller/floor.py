"""The skid while its machines are being placed: what stands on it, and how much room that takes."""

from dataclasses import dataclass, field

from calc.base.units import mm
from calc.components.supports import anchor_spacing, saddle_plate
from calc.machines.water_chiller.chiller import Chiller
from calc.record import Record
from calc.standards.materials import plate_thickness
from geometry.assembly.tree import Assembly
from geometry.machines.water_chiller import bought
from geometry.machines.water_chiller.accessories import Accessories
from geometry.machines.water_chiller.base_frame import Footing, Lane
from geometry.machines.water_chiller.bought import Machine
from geometry.shapes.placement import Placement, at

GAP = 250.0  # between machines, for a hand and the insulation
EDGE = 40.0  # between a foot and the beam beside it


@dataclass
class Floor:
    """Filled in from left to right as the machines are placed."""

    chiller: Chiller
    record: Record
    assembly: Assembly
    accessories: Accessories
    footings: list[Footing] = field(default_factory=list)
    left: float = 0
    right: float = 0
    back: float = 0
    back_right: float = 0  # where the back lane is free from

    def take(self, left: float, right: float, back: float = 0) -> None:
        self.left, self.right, self.back = min(self.left, left), max(self.right, right), max(self.back, back + EDGE)

    def stand(self, machine: Machine, x: float, y: float) -> Placement:
        (dx, dy), (half_x, half_y) = machine.feet, machine.half_size
        self.assembly.add(machine.part, at(x, y))
        self.footings += [
            Footing("back", x + side * dx, (y - dy, y + dy), bought.FOOT_THICKNESS, machine.part.mass / 2)
            for side in (-1, 1)
        ]
        self.take(x - half_x, x + half_x, y + half_y)
        self.back_right = x + half_x
        return at(x, y)

    def rest_saddles(self, lane: Lane, stations: list[float], y: float, diameter: float, mass: float) -> None:
        half, base = anchor_spacing(diameter) / 2, mm(plate_thickness(1.5 * saddle_plate(diameter) / 1000))
        self.footings += [Footing(lane, x, (y - half, y + half), base, mass / 2) for x in stations]
