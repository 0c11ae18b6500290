"""A tubesheet as a package of its own."""

import math

from calc.base.units import mm
from calc.machines.tube_sheet.design import TubeSheet
from calc.machines.tube_sheet.spec import TubeSheetDesign
from calc.record import Calculation
from geometry.components.tube_sheet import tube_sheet
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.holes import BoltCircle


def assemble(calculation: Calculation[TubeSheetDesign, TubeSheet]) -> Plate:
    sheet = calculation.machine
    bolts, metal = sheet.bolts, sheet.material
    plate = tube_sheet(
        "",
        sheet.field,
        diameter=mm(sheet.diameter),
        thickness=mm(sheet.thickness),
        hole=mm(sheet.hole),
        material=Material.of(metal.grade),
        standard=metal.standard("plate") if metal.has_form("plate") else "",
        other_holes=(BoltCircle(mm(bolts.hole), bolts.count, mm(bolts.circle)),) if bolts else (),
    )
    drilled = sheet.field.count * sheet.hole**2 + (bolts.count * bolts.hole**2 if bolts else 0)
    calculation.record.agrees(
        "Volume", plate.volume / 1e9, math.pi / 4 * (sheet.diameter**2 - drilled) * sheet.thickness
    )
    return plate
