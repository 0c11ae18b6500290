"""The water chiller: a skid along x, with the air-cooled condenser behind it. The floor is z = 0."""

from calc.machines.water_chiller.rating import Chiller
from calc.machines.water_chiller.spec import WaterChillerDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.machines.water_chiller.plant import plant


def assemble(calculation: Calculation[WaterChillerDesign, Chiller]) -> Assembly:
    return plant(calculation.machine, calculation.record)
