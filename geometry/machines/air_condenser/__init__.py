"""The air-cooled condenser. Tubes run along +x from the header end, coils stand side by side along +y."""

from calc.machines.air_condenser.rating import AirCondenser
from calc.machines.air_condenser.spec import AirCondenserDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.components.pipework import list_elbows
from geometry.machines.air_condenser.bank import air_condenser


def assemble(calculation: Calculation[AirCondenserDesign, AirCondenser]) -> Assembly:
    assembly = air_condenser(calculation.machine, calculation.record, "")
    list_elbows(assembly, calculation.record)
    return assembly
