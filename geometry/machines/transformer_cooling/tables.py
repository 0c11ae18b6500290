"""The design data and the nameplate of a cooling plant."""

from calc.base.units import from_si
from calc.machines.transformer_cooling.rating import CoolingPlant
from geometry.assembly.markup import DataTable
from geometry.components import pressure_marking
from geometry.components.pressure_marking import Row, Side
from geometry.shapes.note import verbatim


def _oil_side(plant: CoolingPlant) -> list[Side]:
    name = plant.need.transformer.oil_name
    return [Side("Oil side", name, plant.chamber, plant.test_pressure, round(plant.equipment.oil_volume, 3))]


def _ratings(plant: CoolingPlant) -> list[Row]:
    transformer = plant.need.transformer
    return [
        ("Kind of cooling", verbatim(transformer.scheme.name)),
        ("Loss given off, kW", round(from_si(transformer.total_loss, "kW"), 1)),
        ("Top-oil rise, K", round(plant.top_oil, 1)),
    ]


def nameplate(plant: CoolingPlant) -> DataTable:
    return pressure_marking.nameplate_text("Radiator bank", _oil_side(plant), _ratings(plant))


def design_data(plant: CoolingPlant) -> DataTable:
    rows: list[Row] = [
        *_ratings(plant),
        ("Hot-spot rise, K", round(plant.hot_spot, 1)),
        ("Oil flow, m³/h", round(from_si(plant.circuit.circulation.flow, "m³/h"), 1)),
        ("Cooling surface, m²", round(plant.equipment.area, 1)),
    ]
    return pressure_marking.design_data(_oil_side(plant), rows)
