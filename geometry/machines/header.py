"""A header as a package of its own."""

from calc.machines.header.design import LooseHeader
from calc.machines.header.spec import HeaderDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.components.finned_measures import held_volume
from geometry.components.header import HeaderCodes, header_assembly
from geometry.components.pressure_marking import Side, design_data


def assemble(calculation: Calculation[HeaderDesign, LooseHeader]) -> Assembly:
    machine = calculation.machine
    assembly = header_assembly(machine.header, HeaderCodes("", "1", "2", "3"))
    side = Side("Header", "", machine.chamber, machine.test_pressure, machine.header.volume)
    assembly.tables.append(design_data([side], ()))
    assembly.notes.append("The pressure test follows when the tubes have been welded in.")
    if machine.header.pipe.material.kind != "austenitic":
        assembly.notes.append("Leave it unpainted until then, with the holes and the flange face oiled and covered.")
    calculation.record.agrees("Volume", held_volume(assembly), machine.header.volume)
    return assembly
