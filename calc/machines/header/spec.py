"""The keys of the family `header`."""

from typing import Annotated

from calc.base import units
from calc.base.units import LENGTH
from calc.components.cooler_keys import Corrosion, DesignPressure, WettedGrade
from calc.inputs.spec import Count, Design, Key, Quantity, Section


class HeaderGeometry(Section):
    diameter: Annotated[float | None, Quantity(LENGTH, "Outside diameter", "60 mm", "610 mm")] = None
    wall: Annotated[float | None, Quantity(LENGTH, "Wall thickness", "1 mm", "40 mm")] = None
    length: Annotated[float | None, Quantity(LENGTH, "Length of the pipe", "150 mm", "6000 mm")] = None
    hole_diameter: Annotated[float, Quantity(LENGTH, "Diameter of the tube holes", "6 mm", "80 mm")]
    hole_rows: Annotated[int, Count("Rows of holes; neighbours are staggered by half a pitch", 1, 4)] = 1
    holes_per_row: Annotated[int, Count("Holes in each row", 1, 200)]
    hole_pitch: Annotated[float, Quantity(LENGTH, "Pitch along a row", "10 mm", "1000 mm")]
    row_angle: Annotated[float | None, Quantity(units.ANGLE, "Angle between neighbouring rows", "5 °", "90 °")] = None
    end_plate: Annotated[float | None, Quantity(LENGTH, "Thickness of the end plates", "2 mm", "60 mm")] = None
    nozzle_dn: Annotated[int | None, Count("Nominal size of the nozzle", 15, 400)] = None
    flange_pn: Annotated[int | None, Count("Pressure class of its flange", 6, 63)] = None


class HeaderDesign(Design):
    design_pressure: DesignPressure
    design_temperature: Annotated[float, Quantity(units.TEMPERATURE, "Design temperature TS", "0 °C", "350 °C")]
    material: WettedGrade = "P235GH"
    corrosion_allowance: Corrosion = 0.001
    geometry: Annotated[HeaderGeometry, Key("Dimensions; those left out are chosen")]
