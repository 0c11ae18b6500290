"""Keys of the `plate-condenser` family."""

from typing import Annotated, Literal

from calc.base.units import ANGLE, LENGTH, MASS_FLOW, NUMBER, POWER, TEMPERATURE, to_si
from calc.components.refrigeration.spec import CycleKeys, DischargeSize, HotWaterSize, LiquidSize, WaterKeys
from calc.inputs.machine import SurfaceDesign
from calc.inputs.spec import Count, Key, Quantity, Section


class PlateKeys(Section):
    plate_width: Annotated[float | None, Quantity(LENGTH, "Width between the gaskets", "120 mm", "1000 mm")] = None
    plate_length: Annotated[float | None, Quantity(LENGTH, "Length between the ports", "300 mm", "2500 mm")] = None
    plate_count: Annotated[int | None, Count("Plates, an even number, both end plates included", 6, 500)] = None
    plate_thickness: Annotated[float | None, Quantity(LENGTH, "Thickness of a plate", "0.4 mm", "1.2 mm")] = None
    plate_material: Annotated[str, Key("Grade of the plates")] = "1.4404"
    gap: Annotated[float, Quantity(LENGTH, "Pressing depth: the mean gap between plates", "1.5 mm", "5 mm")] = 0.0025
    enlargement: Annotated[float, Quantity(NUMBER, "Pressed surface over projected surface", "1.05", "1.5")] = 1.2
    chevron_angle: Annotated[float, Quantity(ANGLE, "Angle between the corrugations and the flow", "25 °", "70 °")] = (
        to_si(60, "°")
    )
    correlation: Annotated[Literal["wanniarachchi", "kumar"], Key("Single-phase correlation")] = "wanniarachchi"

    @property
    def is_fixed(self) -> bool:
        return bool(self.plate_width and self.plate_length and self.plate_count)


class HotWaterKeys(WaterKeys):
    design_temperature: Annotated[float | None, Quantity(TEMPERATURE, "Design temperature TS", "20 °C", "400 °C")] = (
        None
    )


class PlateLines(Section):
    discharge_dn: DischargeSize = None
    liquid_dn: LiquidSize = None
    hot_water_dn: HotWaterSize = None


class PlateCondenserDesign(SurfaceDesign):
    duty: Annotated[float, Quantity(POWER, "Heat given to the water", "5 kW", "1500 kW")]
    cycle: Annotated[CycleKeys, Key("The cycle that the condenser serves")]
    refrigerant_flow: Annotated[
        float | None,
        Quantity(MASS_FLOW, "Flow, if another condenser follows; left out, all condenses", "0.01 kg/s", "15 kg/s"),
    ] = None
    water: Annotated[HotWaterKeys, Key("The water that is heated")]
    geometry: Annotated[PlateKeys, Key("Dimensions; those left out are chosen")] = PlateKeys()
    lines: Annotated[PlateLines, Key("Sizes of the connections; those left out are chosen")] = PlateLines()
