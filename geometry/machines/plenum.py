"""A plenum with its fans as a package of its own."""

from calc.components.plenum import Plenum
from calc.machines.plenum.spec import PlenumDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.components.plenum import plenum_with_fans


def assemble(calculation: Calculation[PlenumDesign, Plenum]) -> Assembly:
    return plenum_with_fans(calculation.machine, "", "")
