"""The plate condenser. The pack runs along +x from the outer face of the fixed plate; the floor is z = 0."""

from calc.machines.plate_condenser.rating import PlateCondenser
from calc.machines.plate_condenser.spec import PlateCondenserDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.machines.plate_condenser.unit import plate_condenser


def assemble(calculation: Calculation[PlateCondenserDesign, PlateCondenser]) -> Assembly:
    return plate_condenser(calculation.machine, calculation.record, "")
