"""Keys of the `air-condenser` family."""

from typing import Annotated

from calc.base.units import FOULING, LENGTH, POWER, TEMPERATURE, VOLUME_FLOW
from calc.components.refrigeration.spec import CycleKeys, DischargeSize, LiquidSize
from calc.inputs.machine import SurfaceDesign
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.standards.fans import Fan


class AirKeys(Section):
    inlet: Annotated[float, Quantity(TEMPERATURE, "Air inlet temperature", "-20 °C", "55 °C")]
    flow: Annotated[
        float | None,
        Quantity(VOLUME_FLOW, "Air flow at the inlet; left out, what the fans deliver", "1000 m3/h", "3000000 m3/h"),
    ] = None
    fouling: Annotated[float, Quantity(FOULING, "Fouling of the finned surface", "0 m2K/W", "0.003 m2K/W")] = 5e-4


class CoilKeys(Section):
    coil_count: Annotated[int | None, Count("Equal coils in parallel", 1, 20)] = None
    finned_length: Annotated[float | None, Quantity(LENGTH, "Finned length of a coil", "600 mm", "9000 mm")] = None
    tubes_per_row: Annotated[int | None, Count("Tubes across a coil", 8, 100)] = None
    rows: Annotated[int | None, Count("Rows along the air flow; 4 if length and tubes are given", 3, 8)] = None
    circuits: Annotated[int | None, Count("Circuits in a coil; must divide tubes_per_row", 1, 100)] = None
    tube_diameter: Annotated[float, Quantity(LENGTH, "Outside diameter of the tubes", "9 mm", "26 mm")] = 0.016
    tube_wall: Annotated[float | None, Quantity(LENGTH, "Wall of tubes and return bends", "0.3 mm", "2.5 mm")] = None
    tube_material: Annotated[str | None, Key("Grade of the tubes; copper unless ammonia or heat rule it out")] = None
    pitch_across: Annotated[float | None, Quantity(LENGTH, "Tube pitch across the air", "20 mm", "80 mm")] = None
    pitch_along: Annotated[float | None, Quantity(LENGTH, "Row pitch along the air", "18 mm", "80 mm")] = None
    fin_pitch: Annotated[float, Quantity(LENGTH, "Fin pitch", "1.6 mm", "6 mm")] = 0.0021
    fin_thickness: Annotated[float, Quantity(LENGTH, "Fin thickness", "0.1 mm", "0.5 mm")] = 0.0002
    fin_material: Annotated[str, Key("Grade of the fins")] = "EN AW-1050A"
    fan: Annotated[str | None, Key("Name of a fan in the catalogue")] = None
    fan_count: Annotated[int | None, Count("Fans on each coil", 1, 24)] = None

    @property
    def is_fixed(self) -> bool:
        return bool(self.coil_count and self.finned_length and self.tubes_per_row)


class CoilLines(Section):
    discharge_dn: DischargeSize = None
    liquid_dn: LiquidSize = None


class FanCatalogue(Section):
    fans: Annotated[tuple[Fan, ...], Key("Your own fans, added to those shipped")] = ()


class AirCondenserDesign(SurfaceDesign):
    duty: Annotated[float, Quantity(POWER, "Heat given to the air", "20 kW", "1500 kW")]
    cycle: Annotated[CycleKeys, Key("The cycle that the condenser serves")]
    air: Annotated[AirKeys, Key("The cooling air")]
    geometry: Annotated[CoilKeys, Key("Dimensions; those left out are chosen")] = CoilKeys()
    lines: Annotated[CoilLines, Key("Sizes of the connections; those left out are chosen")] = CoilLines()
    catalogue: Annotated[FanCatalogue, Key("Your own catalogue entries")] = FanCatalogue()
