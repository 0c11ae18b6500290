"""Keys of a wood-chip or pellet boiler."""

from typing import Annotated, Literal

from calc.base.units import (
    DENSITY,
    FOULING,
    FRACTION,
    LENGTH,
    NUMBER,
    SPECIFIC_ENERGY,
    TEMPERATURE,
    VOLUME_FLOW,
    ZERO_CELSIUS,
    Kind,
)
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.machines.boiler_body.spec import BoilerBodyDesign

DRAUGHT = Kind("pressure difference", "Pa")
FUEL_RATE = Kind("mass flow", "kg/h")
HOURS = Kind("time", "h")
SPEED = Kind("rotational speed", "rpm")


class Analysis(Section):
    """These are shares of the dry mass."""

    carbon: Annotated[float, Quantity(FRACTION, "Carbon", "40 %", "60 %")]
    hydrogen: Annotated[float, Quantity(FRACTION, "Hydrogen", "4 %", "8 %")]
    oxygen: Annotated[float, Quantity(FRACTION, "Oxygen", "30 %", "50 %")]
    nitrogen: Annotated[float, Quantity(FRACTION, "Nitrogen", "0 %", "3 %")] = 0.0
    sulphur: Annotated[float, Quantity(FRACTION, "Sulphur", "0 %", "0.5 %")] = 0.0
    ash: Annotated[float, Quantity(FRACTION, "Ash", "0 %", "10 %")] = 0.0


class Fuel(Section):
    kind: Annotated[Literal["wood-chips", "pellets"], Key("Sets the defaults of the other keys")] = "wood-chips"
    moisture: Annotated[
        float | None, Quantity(FRACTION, "Of the wet mass; left out, 30 % for chips and 8 % for pellets", "0 %", "55 %")
    ] = None
    analysis: Annotated[Analysis | None, Key("Of the dry mass; left out, that of clean wood")] = None
    heating_value: Annotated[
        float | None, Quantity(SPECIFIC_ENERGY, "Net, as fired; left out, from the analysis", "5 MJ/kg", "22 MJ/kg")
    ] = None
    bulk_density: Annotated[float | None, Quantity(DENSITY, "As fired", "120 kg/m³", "800 kg/m³")] = None
    rate: Annotated[
        float | None,
        Quantity(FUEL_RATE, "Rates the boiler at this firing; left out, what the output needs", "2 kg/h", "250 kg/h"),
    ] = None
    hopper_time: Annotated[float, Quantity(HOURS, "How long a full hopper lasts", "1 h", "24 h")] = 6 * 3600.0


class Insulation(Section):
    wool: Annotated[float | None, Quantity(LENGTH, "Stone wool under the casing", "20 mm", "100 mm")] = None
    front_door: Annotated[float | None, Quantity(LENGTH, "Board in the front door", "40 mm", "200 mm")] = None
    rear_doors: Annotated[float | None, Quantity(LENGTH, "Board in the rear and ash doors", "40 mm", "200 mm")] = None


class Equipment(Section):
    lining: Annotated[Literal["fireclay", "alumina"] | None, Key("Refractory of the flame zone")] = None
    hopper_side: Annotated[float | None, Quantity(LENGTH, "Inside the square bin", "450 mm", "5000 mm")] = None
    hopper_wall: Annotated[float | None, Quantity(LENGTH, "Height of the bin over its funnel", "200 mm", "5000 mm")] = (
        None
    )
    fuel_screw_speed: Annotated[float | None, Quantity(SPEED, "Of the stoker's screw", "2 rpm", "40 rpm")] = None
    ash_screw_speed: Annotated[float | None, Quantity(SPEED, "Of the ash screw", "2 rpm", "40 rpm")] = None
    air_fan_flow: Annotated[
        float | None, Quantity(VOLUME_FLOW, "Of each of the two combustion air fans", "1 m3/h", "5000 m3/h")
    ] = None
    flue_fan_flow: Annotated[float | None, Quantity(VOLUME_FLOW, "Of the flue fan", "1 m3/h", "50000 m3/h")] = None
    flue_fan_pressure: Annotated[float | None, Quantity(DRAUGHT, "Of the flue fan", "1 Pa", "100 kPa")] = None


class BiomassBoilerDesign(BoilerBodyDesign):
    boiler_class: Annotated[int, Count("EN 303-5 class whose efficiency is to be met", 3, 5)] = 5
    fuel: Annotated[Fuel, Key("The fuel as fired")] = Fuel()
    excess_air: Annotated[float, Quantity(NUMBER, "Air supplied over air needed, λ", "1.2", "2.5")] = 1.5
    room_temperature: Annotated[float, Quantity(TEMPERATURE, "Of boiler room, air and fuel", "5 °C", "35 °C")] = (
        ZERO_CELSIUS + 20
    )
    fouling: Annotated[float, Quantity(FOULING, "Soot on the gas side", "0 m²K/W", "0.02 m²K/W")] = 0.003
    draught_limit: Annotated[
        float | None, Quantity(DRAUGHT, "Draught that the chimney gives; left out, 30 Pa at 30 kW", "5 Pa", "150 Pa")
    ] = None
    flue_fan: Annotated[bool | None, Key("Left out, a fan is fitted only when the draught does not suffice")] = None
    insulation: Annotated[Insulation, Key("Thicknesses; what is left out is chosen")] = Insulation()
    equipment: Annotated[Equipment, Key("Lining, hopper, screws and fans; what is left out is chosen")] = Equipment()
    overdesign: Annotated[
        float | None,
        Quantity(
            FRACTION, "Tube surface beyond what the class needs when fouled; 5 % when a size is chosen", "0 %", "200 %"
        ),
    ] = None
