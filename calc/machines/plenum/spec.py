"""The keys of the family `plenum`."""

from typing import Annotated

from calc.base import units
from calc.base.units import LENGTH
from calc.components.cooler_keys import FanCatalogue, FanCount, FanName
from calc.inputs.spec import Design, Key, Quantity, Section


class PlenumAir(Section):
    flow: Annotated[float, Quantity(units.VOLUME_FLOW, "Air flow through all fans", "200 m3/h", "1000000 m3/h")]
    pressure_drop: Annotated[float, Quantity(units.PRESSURE_DROP, "Loss in the coil at that flow", "1 Pa", "2 kPa")]
    temperature: Annotated[float, Quantity(units.TEMPERATURE, "Temperature at the fans", "-40 °C", "80 °C")] = 293.15


class PlenumGeometry(Section):
    length: Annotated[float, Quantity(LENGTH, "Length of the opening", "420 mm", "6000 mm")]
    height: Annotated[float, Quantity(LENGTH, "Height of the opening", "420 mm", "3000 mm")]
    depth: Annotated[float | None, Quantity(LENGTH, "From the bolting face to the fan panel", "100 mm", "1400 mm")] = (
        None
    )
    thickness: Annotated[float | None, Quantity(LENGTH, "Thickness of the sheet", "2 mm", "6 mm")] = None
    fan: FanName = None
    fan_count: FanCount = None


class PlenumDesign(Design):
    air: Annotated[PlenumAir | None, Key("Duty of the fans; left out, they are chosen by size alone")] = None
    geometry: Annotated[PlenumGeometry, Key("Dimensions; those left out are chosen")]
    catalogue: Annotated[FanCatalogue, Key("Additions to the shipped catalogue")] = FanCatalogue()
