"""A radiator bank's model, measured back against what its calculation assumed."""

import math

from calc.machines.transformer_cooling.plant import CoolingPlant, RadiatorBanks
from calc.record import Record
from calc.standards.materials import material
from calc.strength.lifting import LiftingHole, check_lifting_hole
from geometry.assembly.bill import bill_of_materials
from geometry.assembly.tree import Assembly
from geometry.machines.transformer_cooling.collectors import collector_eye
from geometry.machines.transformer_cooling.radiator import radiator_eye
from geometry.parts.bent_tube import BentTube
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.parts.pressed_sheet import PressedSheet

# The rating counts 1.07 m² for each metre of plate; the notches take up to 2.5 % of that from the shortest plates.
_SURFACE_TOLERANCE = 0.025
_VOLUME_TOLERANCE = 0.05


def measure_bank(
    plant: CoolingPlant, banks: RadiatorBanks, radiator: Assembly, collectors: Assembly, record: Record
) -> None:
    bank = banks.bank
    record.begin("Measured on the model")
    in_flanges = 2 * bank.radiator_flange.height * bank.radiator.header.flow_area
    surface, volume = _surface(radiator), _oil_volume(radiator) + in_flanges
    record.step("Surface of one radiator's plates", "A", "", surface, "m²", "Measured on the model")
    record.step("Oil in one radiator", "V", "", volume, "l", "Measured on the model")
    record.agrees("Radiator surface", surface, banks.area / bank.radiator_count, _SURFACE_TOLERANCE)
    record.agrees("Oil in a radiator", volume, bank.radiator.oil_volume, _VOLUME_TOLERANCE)
    density = plant.need.transformer.oil.density
    filled, assumed = radiator.mass + density * volume, bank.radiator.filled_mass(density)
    record.at_most(
        "Filled radiator against the mass its supports carry", filled, assumed, "kg", "Measured on the model"
    )
    check_lifting_hole(record, "Radiator's lifting eye", _hole(radiator_eye()), filled)
    check_lifting_hole(record, "Collectors' lifting eye", _hole(collector_eye()), collectors.mass)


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
