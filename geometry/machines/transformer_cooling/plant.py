"""The whole cooling plant, on a floor at z = 0."""

from calc.machines.transformer_cooling.rating import CoolingPlant, RadiatorBanks
from calc.machines.transformer_cooling.spec import TransformerCoolingDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.machines.transformer_cooling import tables
from geometry.machines.transformer_cooling.cooler_row import add_coolers
from geometry.machines.transformer_cooling.fittings import oil_test_note
from geometry.machines.transformer_cooling.radiator_banks import add_banks


def assemble(calculation: Calculation[TransformerCoolingDesign, CoolingPlant]) -> Assembly:
    plant, model = calculation.machine, Assembly("", "Transformer cooling plant")
    if isinstance(plant.equipment, RadiatorBanks):
        add_banks(model, plant, plant.equipment, calculation.record)
    else:
        add_coolers(model, plant, plant.equipment, calculation.record)
    model.notes.append(oil_test_note(plant.test_pressure))
    model.tables.append(tables.design_data(plant))
    return model
