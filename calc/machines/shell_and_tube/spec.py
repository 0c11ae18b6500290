"""The design file of a shell-and-tube exchanger."""

from typing import Annotated, Literal

from calc.base import units
from calc.components.exchanger.spec import Geometry, Materials
from calc.fluids.spec import FluidChoice
from calc.inputs.flows import AnyFlow, Flow
from calc.inputs.machine import SurfaceDesign
from calc.inputs.spec import Key, Quantity, Section

ShellMethod = Literal["bell-delaware", "gnielinski-gaddis"]


class Method(Section):
    shell_side: Annotated[
        ShellMethod | None, Key("Left out, a chosen size meets both methods and a given one is rated by the second")
    ] = None


class Conditions(Section):
    """What any stream states about its chamber."""

    pressure: Annotated[
        float | None,
        Quantity(units.ABSOLUTE_PRESSURE, "Operating pressure at the inlet; a gas needs it", "0.5 bara", "60 bara"),
    ] = None
    design_pressure: Annotated[
        float | None,
        Quantity(units.GAUGE_PRESSURE, "PS; 10 % above the operating pressure and at least 6 bar", "0.5 bar", "63 bar"),
    ] = None
    design_temperature: Annotated[
        float | None, Quantity(units.TEMPERATURE, "TS; 10 K above the hottest the stream gets", "0 °C", "400 °C")
    ] = None
    max_pressure_drop: Annotated[
        float | None,
        Quantity(
            units.PRESSURE_DROP, "Allowed pressure drop; 70 kPa, or 5 % of a gas's pressure", "0.1 kPa", "1000 kPa"
        ),
    ] = None
    fouling: Annotated[float, Quantity(units.FOULING, "Fouling resistance", "0 m2K/W", "0.01 m2K/W")] = 0.0


class StreamKeys(Conditions):
    fluid: FluidChoice
    flow: Annotated[
        Flow | None, AnyFlow("Flow; of humid air, the dry air in it", "0.001 kg/s", "2000 kg/s", normal=True)
    ] = None
    inlet: Annotated[float | None, Quantity(units.TEMPERATURE, "Inlet temperature", "-100 °C", "390 °C")] = None
    outlet: Annotated[float | None, Quantity(units.TEMPERATURE, "Wanted outlet temperature", "-100 °C", "390 °C")] = (
        None
    )
    moisture: Annotated[
        float | None, Quantity(units.MOISTURE, "Water per kg of dry air, for the fluid humid-air", "0 g/kg", "300 g/kg")
    ] = None


CorrosionAllowance = Annotated[
    float, Quantity(units.LENGTH, "Corrosion allowance on carbon steel, except the tubes", "0 mm", "6 mm")
]


class ExchangerDesign(SurfaceDesign):
    PRACTICE_WORTH = 1.4  # At small flows the rules on velocity would otherwise double the mass.


class ShellAndTubeDesign(ExchangerDesign):
    duty: Annotated[
        float | None, Quantity(units.POWER, "Wanted duty; then each side may leave one value out", "0.1 kW", "100 MW")
    ] = None
    shell_side: Annotated[StreamKeys, Key("The stream round the tubes")]
    tube_side: Annotated[StreamKeys, Key("The stream in the tubes")]
    method: Annotated[Method, Key("Correlations")] = Method()
    corrosion_allowance: CorrosionAllowance = 0.001
    materials: Annotated[Materials, Key("Grades")] = Materials()
    geometry: Annotated[Geometry, Key("Dimensions; whatever is left out is chosen")] = Geometry()
