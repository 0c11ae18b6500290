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
    ZERO_CELSIUS,
    Kind,
)
from calc.components.boiler_body.keys import BoilerBodyDesign
from calc.inputs.spec import Count, Key, Quantity, Section

DRAUGHT = Kind("pressure difference", "Pa")
FUEL_RATE = Kind("mass flow", "kg/h")
HOURS = Kind("time", "h")


class Analysis(Section):
    """Shares of the dry mass."""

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
