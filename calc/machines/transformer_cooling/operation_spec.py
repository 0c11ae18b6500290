"""The keys that describe a transformer at work: a heat run and a load profile."""

from typing import Annotated, Literal

from calc.base.units import NUMBER, TEMPERATURE, TEMPERATURE_DIFFERENCE, TIME
from calc.inputs.spec import Key, Quantity, Section

_TopOil = Annotated[float, Quantity(TEMPERATURE, "Top oil", "0 °C", "150 °C")]
_BottomOil = Annotated[float, Quantity(TEMPERATURE, "Bottom oil", "0 °C", "150 °C")]


class TotalLossReading(Section):
    air: Annotated[float, Quantity(TEMPERATURE, "Cooling air", "-25 °C", "55 °C")]
    top_oil: _TopOil
    bottom_oil: _BottomOil


class WindingReading(Section):
    name: Annotated[str, Key("Name of the winding")]
    temperature: Annotated[float, Quantity(TEMPERATURE, "Mean temperature by resistance", "0 °C", "200 °C")]


class RatedCurrentReading(Section):
    top_oil: _TopOil
    bottom_oil: _BottomOil
    windings: Annotated[tuple[WindingReading, ...], Key("The windings, at the instant of shutdown")]


class HeatRun(Section):
    total_loss: Annotated[TotalLossReading, Key("Steady state with the total loss injected")]
    rated_current: Annotated[RatedCurrentReading, Key("After a further hour at rated current")]


class LoadStep(Section):
    until: Annotated[float, Quantity(TIME, "End of the step, from the start of the profile", "1 min", "366 d")]
    load: Annotated[float, Quantity(NUMBER, "Current over rated current", "0", "2.5")]
    ambient: Annotated[
        float | None, Quantity(TEMPERATURE, "Cooling air; the design's ambient if left out", "-50 °C", "60 °C")
    ] = None


class LoadProfile(Section):
    steps: Annotated[tuple[LoadStep, ...], Key("Steps of constant load")]
    initial_oil_rise: Annotated[
        float | None,
        Quantity(TEMPERATURE_DIFFERENCE, "Top-oil rise at the start; if left out the profile repeats", "0 K", "100 K"),
    ] = None
    paper: Annotated[Literal["kraft", "upgraded"], Key("Paper, for its ageing")] = "kraft"
    oil_time_constant: Annotated[
        float | None, Quantity(TIME, "Of the oil; that of IEC 60076-7 if left out", "10 min", "1000 min")
    ] = None
    winding_time_constant: Annotated[
        float | None, Quantity(TIME, "Of the winding; that of IEC 60076-7 if left out", "1 min", "60 min")
    ] = None
