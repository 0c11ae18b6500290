"""A radiator bank's model, measured back against what its calculation assumed."""

import math

from calc.machines.transformer_cooling.bank_strength import Measured, check_measured
from calc.machines.transformer_cooling.rating import CoolingPlant, RadiatorBanks
from calc.record import Record
from calc.standards.materials import material
from calc.strength.lifting import LiftingHole
from geometry.assembly.bill import bill_of_materials
from geometry.assembly.tree import Assembly
from geometry.machines.transformer_cooling.collectors import collector_eye
from geometry.machines.transformer_cooling.radiator import radiator_eye
from geometry.parts.bent_tube import BentTube
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.parts.pressed_sheet import PressedSheet


def measure_bank(
    plant: CoolingPlant, banks: RadiatorBanks, radiator: Assembly, collectors: Assembly, record: Record
) -> None:
    bank = banks.bank
    in_flanges = 2 * bank.radiator_flange.height * bank.radiator.header.flow_area
    measured = Measured(
        surface=_surface(radiator),
        oil_volume=_oil_volume(radiator) + in_flanges,
        mass=radiator.mass,
        eye=_hole(radiator_eye()),
        collectors_mass=collectors.mass,
        collectors_eye=_hole(collector_eye()),
    )
    check_measured(record, bank, plant.need.transformer.oil.density, measured)


def _surface(radiator: Assembly) -> float:
    entries = bill_of_materials(radiator)
    return 1e-6 * sum(e.quantity * e.item.outer_surface for e in entries if isinstance(e.item, PressedSheet))


def _oil_volume(radiator: Assembly) -> float:
    volume = 0.0
    for entry in bill_of_materials(radiator):
        if isinstance(entry.item, PressedSheet):
            volume += entry.quantity * entry.item.hollow
        elif isinstance(entry.item, Pipe | BentTube):
            volume += entry.quantity * math.pi / 4 * entry.item.bore**2 * entry.item.cut_length
    return 1e-9 * volume


def _hole(eye: Plate) -> LiftingHole:
    (hole,) = eye.holes[0].circles
    ligament = eye.outline.box.top - hole.centre[1] - hole.radius
    return LiftingHole(2 * hole.radius / 1000, ligament / 1000, eye.thickness / 1000, material(eye.material.name))
