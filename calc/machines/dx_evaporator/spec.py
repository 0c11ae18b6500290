"""Keys of the `dx-evaporator` family."""

from typing import Annotated

from calc.base.units import POWER
from calc.components.exchanger.spec import Geometry, Materials
from calc.components.refrigeration.spec import CycleKeys, SuctionSize, WaterKeys
from calc.inputs.machine import SurfaceDesign
from calc.inputs.spec import Key, Quantity, Section


class EvaporatorLines(Section):
    suction_dn: SuctionSize = None


class DxEvaporatorDesign(SurfaceDesign):
    duty: Annotated[float, Quantity(POWER, "Heat taken from the water", "15 kW", "1000 kW")]
    cycle: Annotated[CycleKeys, Key("The cycle that the evaporator serves")]
    chilled_water: Annotated[WaterKeys, Key("The water or glycol in the shell")]
    materials: Annotated[Materials, Key("Grades; the tubes are copper unless given, or steel for ammonia")] = (
        Materials()
    )
    geometry: Annotated[Geometry, Key("Dimensions; those left out are chosen")] = Geometry()
    lines: Annotated[EvaporatorLines, Key("The other connections are sized under geometry")] = EvaporatorLines()
