"""A fin section as a package of its own."""

from calc.machines.fin_section.design import LooseSection
from calc.machines.fin_section.spec import FinSectionDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.components.fin_section import fin_section
from geometry.components.finned_measures import finned_surface
from geometry.components.pressure_marking import Side, design_data


def assemble(calculation: Calculation[FinSectionDesign, LooseSection]) -> Assembly:
    machine = calculation.machine
    assembly = fin_section(machine.section, "", "")
    side = Side("Tubes", "", machine.chamber, machine.test_pressure, None)
    assembly.tables.append(design_data([side], (("Air-side surface, m²", round(machine.section.area, 1)),)))
    calculation.record.agrees("Surface", finned_surface(assembly), machine.section.area)
    return assembly
