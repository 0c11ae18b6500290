"""The design file of a two-stage compressed-air dryer."""

from typing import Annotated

from calc.base import units
from calc.components.exchanger.spec import Geometry, Materials
from calc.fluids.spec import FluidChoice
from calc.inputs.flows import AnyFlow, Flow
from calc.inputs.spec import Key, Quantity, Section
from calc.machines.shell_and_tube.spec import Conditions, CorrosionAllowance, ExchangerDesign, Method


class Air(Conditions):
    flow: Annotated[Flow, AnyFlow("Flow of dry air", "0.01 kg/s", "60 kg/s", normal=True)]
    moisture: Annotated[float, Quantity(units.MOISTURE, "Water per kg of dry air at the inlet", "1 g/kg", "300 g/kg")]
    inlet: Annotated[float, Quantity(units.TEMPERATURE, "Inlet temperature", "15 °C", "250 °C")]
    pressure: Annotated[
        float, Quantity(units.ABSOLUTE_PRESSURE, "Operating pressure at the inlet", "1.5 bara", "45 bara")
    ]
    dew_point: Annotated[
        float | None, Quantity(units.TEMPERATURE, "Wanted pressure dew point; 5 K above the water", "1 °C", "80 °C")
    ] = None
    outlet: Annotated[
        float | None,
        Quantity(units.TEMPERATURE, "Wanted temperature after reheating; about 40 % of the way back", "5 °C", "240 °C"),
    ] = None
    max_pressure_drop: Annotated[
        float | None,
        Quantity(units.PRESSURE_DROP, "Allowed drop from inlet to outlet; 6 % of the pressure", "1 kPa", "500 kPa"),
    ] = None


class Water(Conditions):
    fluid: FluidChoice = "water"
    flow: Annotated[Flow | None, AnyFlow("Flow of the coolant; enough for a rise of 5 K", "0.01 kg/s", "1000 kg/s")] = (
        None
    )
    inlet: Annotated[float, Quantity(units.TEMPERATURE, "Inlet temperature", "0.5 °C", "70 °C")]
    outlet: Annotated[
        float | None, Quantity(units.TEMPERATURE, "Outlet temperature, instead of the flow", "1 °C", "95 °C")
    ] = None


class Stages(Section):
    precooler: Annotated[Geometry, Key("Stage 1: wet air round the tubes, dried air in them")] = Geometry()
    cooler: Annotated[Geometry, Key("Stage 2: air round the tubes, water in them")] = Geometry()


class AirDryerDesign(ExchangerDesign):
    air: Annotated[Air, Key("The compressed air")]
    water: Annotated[Water, Key("The cooling water")]
    method: Annotated[Method, Key("Correlations, for both stages")] = Method()
    corrosion_allowance: CorrosionAllowance = 0.001
    materials: Annotated[Materials, Key("Grades, for both stages")] = Materials()
    geometry: Annotated[Stages, Key("Dimensions of each stage; whatever is left out is chosen")] = Stages()
