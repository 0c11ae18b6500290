"""Oils by name, from their properties at 40 and 100 °C."""

import math
from typing import Annotated

from calc.base import units
from calc.fluids.fluid import Fluid, Limit, Properties
from calc.fluids.spec import PropertyValues
from calc.inputs.spec import Quantity
from calc.standards.catalogue import Entry, entries

_COLD, _HOT = units.ZERO_CELSIUS + 40, units.ZERO_CELSIUS + 100
_HOTTEST = units.ZERO_CELSIUS + 150
_CENTISTOKES = 1e-6


class Oil(Entry):
    flash_point: Annotated[float, Quantity(units.TEMPERATURE, "Flash point", "0 °C", "400 °C")]
    pour_point: Annotated[float, Quantity(units.TEMPERATURE, "Pour point", "-80 °C", "40 °C")]
    at_40: PropertyValues
    at_100: PropertyValues


def oils() -> tuple[Oil, ...]:
    return entries("oils", Oil)


def oil_fluid(oil: Oil) -> Fluid:
    cold, hot = Properties(**oil.at_40.model_dump()), Properties(**oil.at_100.model_dump())

    def evaluate(temperature: float) -> Properties:
        share = (temperature - _COLD) / (_HOT - _COLD)
        density = cold.density + share * (hot.density - cold.density)
        return Properties(
            density,
            cold.specific_heat + share * (hot.specific_heat - cold.specific_heat),
            cold.conductivity + share * (hot.conductivity - cold.conductivity),
            density * walther_viscosity(cold.viscosity / cold.density, hot.viscosity / hot.density, temperature),
        )

    return Fluid(
        name=oil.name,
        source="Typical values, not confirmed; viscosity by ASTM D341",
        is_liquid=True,
        ped_group=2,
        lowest=Limit(oil.pour_point, "stops flowing"),
        highest=Limit(_HOTTEST, "leaves its data", "give its properties as a table"),
        evaluate=evaluate,
        flash_point=oil.flash_point,
    )


def walther_viscosity(at_40: float, at_100: float, temperature: float) -> float:
    """Kinematic viscosity in m²/s from those at 40 and 100 °C (ASTM D341, above 2 mm²/s)."""
    cold, hot = (math.log(math.log(viscosity / _CENTISTOKES + 0.7)) for viscosity in (at_40, at_100))
    share = math.log(temperature / _COLD) / math.log(_HOT / _COLD)
    return (math.exp(math.exp(cold + share * (hot - cold))) - 0.7) * _CENTISTOKES
