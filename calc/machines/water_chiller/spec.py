"""Keys of the `water-chiller` family."""

from typing import Annotated

from calc.base.units import LENGTH, NUMBER, POWER, TEMPERATURE, VOLUME_FLOW
from calc.components.exchanger.spec import Geometry, Materials
from calc.components.refrigeration.spec import (
    CycleKeys,
    DischargeSize,
    HotWaterSize,
    LiquidSize,
    SuctionSize,
    WaterKeys,
)
from calc.inputs.machine import SurfaceDesign
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.machines.air_condenser.spec import AirKeys, CoilKeys, FanCatalogue
from calc.machines.plate_condenser.spec import HotWaterKeys, PlateKeys


class RecoveryKeys(HotWaterKeys):
    duty: Annotated[float, Quantity(POWER, "Heat given to the hot water", "5 kW", "1500 kW")]
    condensing: Annotated[
        float | None, Quantity(TEMPERATURE, "Condensing dew point while heat is recovered", "20 °C", "135 °C")
    ] = None


class CompressorKeys(Section):
    count: Annotated[int | None, Count("Equal compressors in parallel", 1, 8)] = None
    volumetric_efficiency: Annotated[
        float | None, Quantity(NUMBER, "Volume drawn in over volume swept; estimated if left out", "0.3", "1")
    ] = None
    swept_volume: Annotated[float | None, Quantity(VOLUME_FLOW, "Swept volume of each", "0.5 m3/h", "50000 m3/h")] = (
        None
    )
    power: Annotated[float | None, Quantity(POWER, "Greatest shaft power of each", "0.05 kW", "5000 kW")] = None
    relief_seat: Annotated[float | None, Quantity(LENGTH, "Seat of their relief valve RV3", "5 mm", "200 mm")] = None


class LineKeys(Section):
    suction_dn: SuctionSize = None
    discharge_dn: DischargeSize = None
    liquid_dn: LiquidSize = None
    hot_water_dn: HotWaterSize = None


class ReceiverKeys(Section):
    shell_dn: Annotated[int | None, Count("Nominal size of the shell", 200, 1000)] = None
    length: Annotated[float | None, Quantity(LENGTH, "Length of the shell", "600 mm", "6000 mm")] = None


class WaterChillerDesign(SurfaceDesign):
    duty: Annotated[float, Quantity(POWER, "Cooling duty", "30 kW", "1000 kW")]
    cycle: Annotated[CycleKeys, Key("The refrigeration cycle")]
    chilled_water: Annotated[WaterKeys, Key("The water or glycol that is cooled")]
    air: Annotated[AirKeys, Key("The air that cools the condenser")]
    heat_recovery: Annotated[RecoveryKeys | None, Key("Hot water from a plate condenser ahead of the coils")] = None
    compressors: Annotated[CompressorKeys, Key("The compressors")] = CompressorKeys()
    evaporator: Annotated[Geometry, Key("Dimensions of the evaporator; those left out are chosen")] = Geometry()
    evaporator_materials: Annotated[Materials, Key("Its grades; copper tubes, or steel for ammonia")] = Materials()
    air_condenser: Annotated[CoilKeys, Key("Dimensions of the coils; those left out are chosen")] = CoilKeys()
    plate_condenser: Annotated[PlateKeys | None, Key("Dimensions of the plate pack, with heat recovery")] = None
    receiver: Annotated[ReceiverKeys, Key("Dimensions of the liquid receiver")] = ReceiverKeys()
    lines: Annotated[LineKeys, Key("Line sizes; the chilled water's is evaporator.shell_nozzle_dn")] = LineKeys()
    catalogue: Annotated[FanCatalogue, Key("Your own catalogue entries")] = FanCatalogue()
