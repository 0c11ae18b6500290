"""The `fluid` key of a design file: a name, or properties that are constant or tabulated."""

from typing import Annotated, Any, Self

from pydantic import Discriminator, Tag, model_validator

from calc.base import units
from calc.inputs.spec import Count, Key, Quantity, Section

PROPERTY_NAMES = ("density", "specific_heat", "conductivity", "viscosity")


class PropertyValues(Section):
    density: Annotated[float | None, Quantity(units.DENSITY, "Density", "0.01 kg/m3", "15000 kg/m3")] = None
    specific_heat: Annotated[
        float | None, Quantity(units.SPECIFIC_HEAT, "Specific heat capacity", "100 J/kgK", "20000 J/kgK")
    ] = None
    conductivity: Annotated[
        float | None, Quantity(units.CONDUCTIVITY, "Thermal conductivity", "0.005 W/mK", "5 W/mK")
    ] = None
    viscosity: Annotated[
        float | None, Quantity(units.VISCOSITY, "Dynamic viscosity", "0.005 mPa s", "100000 mPa s")
    ] = None


class PropertyRow(PropertyValues):
    temperature: Annotated[float, Quantity(units.TEMPERATURE, "Temperature of this row", "-100 °C", "1000 °C")]


class FluidProperties(PropertyValues):
    name: Annotated[str, Key("Name for the report and the nameplate")] = "process fluid"
    table: Annotated[tuple[PropertyRow, ...], Key("Properties against temperature, instead of constants")] = ()
    ped_group: Annotated[
        int | None, Count("Fluid group from the safety data sheet: 1 hazardous (assumed if left out), 2 other", 1, 2)
    ] = None
    vapour_pressure: Annotated[
        float | None,
        Quantity(
            units.ABSOLUTE_PRESSURE,
            "Vapour pressure of a liquid at the design temperature; without it the PED takes the liquid as a gas",
            "0 bara",
            "250 bara",
        ),
    ] = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if len({row.temperature for row in self.table}) < len(self.table):
            raise ValueError("The table has a temperature twice. Give each once.")
        for name in PROPERTY_NAMES:
            rows = sum(getattr(row, name) is not None for row in self.table)
            if getattr(self, name) is not None and rows:
                raise ValueError(f"{name} is given both as a constant and in the table. Remove one.")
            if getattr(self, name) is None and rows < 2:
                raise ValueError(f"{name} is missing. Give it as a constant or in at least two rows of the table.")
        return self


def _form(value: Any) -> str:
    return "<properties>" if isinstance(value, dict | FluidProperties) else "<name>"


FluidChoice = Annotated[
    Annotated[str, Tag("<name>")] | Annotated[FluidProperties, Tag("<properties>")],
    Discriminator(_form),
    Key("A name (water, MEG-30%, transformer-oil, ISO-VG-46, any CoolProp fluid) or a mapping of properties"),
]
