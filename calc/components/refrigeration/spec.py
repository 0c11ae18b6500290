"""Keys that the chiller and its exchangers have in common."""

from typing import Annotated, Literal

from calc.base.units import FOULING, GAUGE_PRESSURE, NUMBER, TEMPERATURE, TEMPERATURE_DIFFERENCE
from calc.fluids.spec import FluidChoice
from calc.inputs.spec import Count, Key, Quantity, Section

RefrigerantName = Literal["R134a", "R1234ze(E)", "R290", "R32", "R410A", "R407C", "R717", "ammonia"]
SuctionSize = Annotated[int | None, Count("Nominal size of the suction line", 15, 800)]
DischargeSize = Annotated[int | None, Count("Nominal size of the discharge line", 15, 800)]
LiquidSize = Annotated[int | None, Count("Nominal size of the liquid line", 15, 800)]
HotWaterSize = Annotated[int | None, Count("Nominal size of the hot-water connections", 15, 800)]


class CycleKeys(Section):
    refrigerant: Annotated[RefrigerantName, Key("Refrigerant; R717 and ammonia are the same")]
    evaporating: Annotated[float, Quantity(TEMPERATURE, "Dew point at the compressor suction", "-30 °C", "20 °C")]
    condensing: Annotated[float, Quantity(TEMPERATURE, "Dew point at the compressor discharge", "20 °C", "135 °C")]
    superheat: Annotated[float, Quantity(TEMPERATURE_DIFFERENCE, "Superheat at the suction", "0 K", "20 K")] = 5.0
    subcooling: Annotated[
        float, Quantity(TEMPERATURE_DIFFERENCE, "Subcooling below the bubble point", "0 K", "20 K")
    ] = 3.0
    isentropic_efficiency: Annotated[float, Quantity(NUMBER, "Isentropic efficiency", "0.4", "1")] = 0.7
    highest_ambient: Annotated[
        float | None,
        Quantity(TEMPERATURE, "Highest ambient temperature on site; sets the design pressures", "20 °C", "55 °C"),
    ] = None
    low_design_pressure: Annotated[
        float | None, Quantity(GAUGE_PRESSURE, "Design pressure PS of the low side", "1 bar", "40 bar")
    ] = None
    high_design_pressure: Annotated[
        float | None, Quantity(GAUGE_PRESSURE, "Design pressure PS of the high side", "1 bar", "63 bar")
    ] = None
    low_design_temperature: Annotated[
        float | None, Quantity(TEMPERATURE, "Design temperature TS of the low side", "20 °C", "100 °C")
    ] = None
    high_design_temperature: Annotated[
        float | None, Quantity(TEMPERATURE, "Design temperature TS of the high side", "50 °C", "400 °C")
    ] = None


class WaterKeys(Section):
    fluid: FluidChoice = "water"
    inlet: Annotated[float, Quantity(TEMPERATURE, "Inlet temperature", "-25 °C", "90 °C")]
    outlet: Annotated[float, Quantity(TEMPERATURE, "Outlet temperature", "-25 °C", "95 °C")]
    design_pressure: Annotated[float, Quantity(GAUGE_PRESSURE, "Design pressure PS", "1 bar", "25 bar")] = 6e5
    fouling: Annotated[float, Quantity(FOULING, "Fouling resistance", "0 m2K/W", "0.001 m2K/W")] = 4.4e-5
