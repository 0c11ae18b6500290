"""The keys of a transformer-cooling design file. Every rise is above the cooling air."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import model_validator

from calc.base import units
from calc.base.units import LENGTH, NUMBER, POWER, PRESSURE_DROP, TEMPERATURE, TEMPERATURE_DIFFERENCE, TIME
from calc.fluids.spec import FluidChoice
from calc.inputs.flows import AnyFlow, Flow
from calc.inputs.machine import USUAL_OVERDESIGN, MachineDesign
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.machines.finned_cooler.spec import Catalogue, Geometry

MOST_RADIATORS = 240
MOST_WINDINGS = 6
RATED_LENGTH, RATED_PLATES = 1.9, 14  # The rated flux holds for this radiator.

_LOSS_PER_LENGTH = units.Kind("loss per length", "W/m")
_PlateLength = Annotated[float, Quantity(LENGTH, "Length between header centres", "0.8 m", "3.5 m")]
_PlateCount = Annotated[int, Count("Plates in one radiator", 4, 28)]
_HeightRatio = Annotated[
    float, Quantity(NUMBER, "Height of the radiator's centre above the winding's, over the winding height", "0", "2")
]
_Factor = Annotated[float, Quantity(NUMBER, "Correction factor", "0.2", "2")]
_CurvePoint = tuple[
    Annotated[float, Quantity(units.VOLUME_FLOW, "Oil flow", "0 m3/h", "5000 m3/h")],
    Annotated[float, Quantity(PRESSURE_DROP, "Pressure rise", "0 Pa", "400 kPa")],
]


class Limits(Section):
    top_oil: Annotated[float, Quantity(TEMPERATURE_DIFFERENCE, "Top-oil rise", "20 K", "90 K")] = 60.0
    mean_winding: Annotated[
        float | None,
        Quantity(TEMPERATURE_DIFFERENCE, "Mean winding rise; 70 K for ODAF and 65 K otherwise", "20 K", "125 K"),
    ] = None
    hot_spot: Annotated[float, Quantity(TEMPERATURE_DIFFERENCE, "Hot-spot rise", "25 K", "150 K")] = 78.0


class Conductor(Section):
    height: Annotated[float, Quantity(LENGTH, "Height over the insulation", "1 mm", "100 mm")]
    width: Annotated[float, Quantity(LENGTH, "Width over the insulation", "1 mm", "200 mm")]
    loss: Annotated[float, Quantity(_LOSS_PER_LENGTH, "Ohmic and eddy loss per metre", "0.1 W/m", "2000 W/m")]
    wetted: Annotated[float, Quantity(units.FRACTION, "Share of the perimeter not under spacers", "10 %", "100 %")]


class Ducts(Section):
    count: Annotated[int, Count("Axial ducts, of all phases together", 1, 120)]
    width: Annotated[float, Quantity(LENGTH, "Radial width of one duct", "2 mm", "30 mm")]
    circumference: Annotated[float, Quantity(LENGTH, "Free circumference of one duct", "0.1 m", "15 m")]


class Insulation(Section):
    enamel: Annotated[float, Quantity(LENGTH, "Enamel, on one side", "0 mm", "0.5 mm")] = 0.05e-3
    paper: Annotated[float, Quantity(LENGTH, "All paper, on one side", "0 mm", "6 mm")]
    enamel_conductivity: Annotated[
        float, Quantity(units.CONDUCTIVITY, "Conductivity of the enamel", "0.05 W/mK", "1 W/mK")
    ] = 0.25
    paper_conductivity: Annotated[
        float, Quantity(units.CONDUCTIVITY, "Conductivity of the oiled paper", "0.05 W/mK", "1 W/mK")
    ] = 0.20


class Winding(Section):
    name: Annotated[str, Key("Name of the winding")]
    loss: Annotated[float, Quantity(POWER, "Load loss of all phases", "0.1 kW", "2000 kW")]
    heat_flux: Annotated[
        float | None, Quantity(units.HEAT_FLUX, "Loss over wetted surface; or give conductor", "50 W/m2", "10 kW/m2")
    ] = None
    conductor: Annotated[Conductor | None, Key("The conductor, in place of heat_flux")] = None
    insulation: Annotated[Insulation, Key("Insulation between copper and oil")]
    ducts: Annotated[Ducts | None, Key("Axial oil ducts; needed for ODAF")] = None
    radial_ducts: Annotated[
        bool | None, Key("True for a disc winding, which natural flow cools less well; taken as false if left out")
    ] = None
    film_coefficient: Annotated[
        float | None,
        Quantity(units.FILM_COEFFICIENT, "Winding to oil; by kind of cooling if left out", "20 W/m2K", "1000 W/m2K"),
    ] = None
    pressure_drop: Annotated[
        float | None,
        Quantity(PRESSURE_DROP, "Winding and end insulation at its design flow; needed for ODAF", "10 Pa", "100 kPa"),
    ] = None
    balancing_hole: Annotated[
        float | None, Quantity(LENGTH, "Bore of the four balancing holes; chosen if left out", "5 mm", "200 mm")
    ] = None

    @model_validator(mode="after")
    def _one_source_of_flux(self) -> Self:
        if (self.heat_flux is None) == (self.conductor is None):
            raise ValueError(f"Winding {self.name} needs its heat flux. Give either heat_flux or conductor.")
        return self


class Shortened(Section):
    plates: Annotated[int, Count("Outermost plates that are shortened", 1, 24)]
    length: Annotated[float, Quantity(LENGTH, "Their length between header centres", "0.5 m", "3.3 m")]


class Radiators(Section):
    length: Annotated[
        float | None,
        Quantity(LENGTH, "Between header centres; left out, 1.9 m or the best of length_factors", "0.8 m", "3.5 m"),
    ] = None
    plates: Annotated[int | None, Count("In one radiator; left out, 14 or the best of plate_factors", 4, 28)] = None
    shortened: Annotated[Shortened | None, Key("Plates cut down at the top to clear a transport profile")] = None
    count: Annotated[int | None, Count("Radiators; chosen if left out", 1, MOST_RADIATORS)] = None
    rated_flux: Annotated[
        float,
        Quantity(units.HEAT_FLUX, "Of 14 plates of 1.9 m in still air at 55 K top-oil rise", "150 W/m2", "600 W/m2"),
    ] = 320.0
    length_factors: Annotated[tuple[tuple[_PlateLength, _Factor], ...], Key("Maker's table of [length, factor]")] = ()
    plate_factors: Annotated[tuple[tuple[_PlateCount, _Factor], ...], Key("Maker's table of [plates, factor]")] = ()
    height_ratio: _HeightRatio = 0.5
    height_factors: Annotated[
        tuple[tuple[_HeightRatio, _Factor], ...], Key("Maker's table of [height_ratio, factor], for natural oil flow")
    ] = ()
    fan_factor: Annotated[
        float | None, Quantity(NUMBER, "Maker's capacity with fans over that without; needed with fans", "1", "4")
    ] = None
    fan: Annotated[str | None, Key("Fan, by its name in the catalogue; chosen if left out")] = None
    fans_per_row: Annotated[int | None, Count("Fans under each of a bank's two rows; chosen if left out", 1, 12)] = None
    collector_dn: Annotated[int | None, Count("Nominal size of the collectors; chosen if left out", 100, 450)] = None
    design_density: Annotated[
        float | None,
        Quantity(
            units.DENSITY,
            "Of the oil that the supports are sized for; left out, the hot oil",
            "100 kg/m3",
            "25000 kg/m3",
        ),
    ] = None

    @property
    def length_or_rated(self) -> float:
        return self.length or RATED_LENGTH

    @property
    def plates_or_rated(self) -> int:
        return self.plates or RATED_PLATES


class Coolers(Geometry):
    air_flow: Annotated[
        Flow | None, AnyFlow("Air through all coolers; chosen if left out", "0.05 kg/s", "1000 kg/s", normal=True)
    ] = None
    max_pressure_drop: Annotated[
        float | None, Quantity(PRESSURE_DROP, "Of the oil in a cooler that is to be sized", "1 kPa", "400 kPa")
    ] = None


class Pipework(Section):
    bore: Annotated[
        float | None,
        Quantity(LENGTH, "Bore of the pipes to each bank or cooler; chosen if left out", "40 mm", "400 mm"),
    ] = None
    length: Annotated[float, Quantity(LENGTH, "Length of flow and return together", "0 m", "200 m")] = 10.0
    loss_coefficient: Annotated[float, Quantity(NUMBER, "Sum of the local losses, valves included", "0", "100")] = 8.0
    roughness: Annotated[float, Quantity(LENGTH, "Roughness of the pipes", "0 mm", "1 mm")] = 0.05e-3


class Pump(Section):
    name: Annotated[str, Key("Name of the pump")]
    curve: Annotated[tuple[_CurvePoint, ...], Key("Points of [flow, pressure rise], by rising flow")]

    @model_validator(mode="after")
    def _falling(self) -> Self:
        rising = all(left[0] < right[0] for left, right in pairwise(self.curve))
        if len(self.curve) < 2 or not rising or self.curve[-1][1] >= self.curve[-2][1]:
            raise ValueError(
                f"The curve of pump {self.name} is not usable. "
                "Give two or more points by rising flow, with the pressure falling at the end."
            )
        return self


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


class TransformerCoolingDesign(MachineDesign):
    cooling: Annotated[Literal["ONAN", "ONAF", "OFAF", "ODAF"], Key("Kind of cooling, as in IEC 60076-2")]
    limits: Annotated[Limits, Key("Guaranteed rises; those of IEC 60076-2 if left out")] = Limits()
    ambient: Annotated[float, Quantity(units.TEMPERATURE, "Cooling air", "-25 °C", "55 °C")] = units.to_si(20, "°C")
    oil: FluidChoice = "transformer-oil"
    oil_rise: Annotated[
        float | None,
        Quantity(TEMPERATURE_DIFFERENCE, "Oil rise through a winding; 7 K for ODAF and 20 K otherwise", "2 K", "35 K"),
    ] = None
    hot_spot_factor: Annotated[float, Quantity(NUMBER, "Hot-spot factor H", "1", "2.5")] = 1.3
    margin: Annotated[
        float | None,
        Quantity(
            TEMPERATURE_DIFFERENCE,
            "Kept in hand below the allowed bottom-oil rise, in place of overdesign",
            "0 K",
            "15 K",
        ),
    ] = None
    overdesign: Annotated[
        float | None,
        Quantity(
            units.FRACTION,
            "Surface beyond what the limits need; 5 % when a size is chosen without margin",
            "0 %",
            "200 %",
        ),
    ] = None
    core_loss: Annotated[float, Quantity(POWER, "No-load loss, with any stray loss in the tank", "0 kW", "1000 kW")]
    windings: Annotated[tuple[Winding, ...], Key(f"The windings, 1 to {MOST_WINDINGS}")]
    design_pressure: Annotated[
        float | None, Quantity(units.GAUGE_PRESSURE, "Of the oil side; chosen if left out", "0.5 bar", "6 bar")
    ] = None
    design_temperature: Annotated[
        float | None,
        Quantity(TEMPERATURE, "Of the oil side; left out, the hottest top oil and at least 105 °C", "60 °C", "200 °C"),
    ] = None
    radiators: Annotated[Radiators | None, Key("Panel radiators; the default when there are no coolers")] = None
    coolers: Annotated[Coolers | None, Key("Finned coolers in place of radiators, for OFAF and ODAF")] = None
    pipework: Annotated[Pipework, Key("Between the tank and each bank or cooler")] = Pipework()
    pumps: Annotated[tuple[Pump, ...], Key("Pumps to choose from; if left out, the duty to order is stated")] = ()
    pump: Annotated[str | None, Key("The one of pumps that is fitted, by its name; chosen if left out")] = None
    pump_duty: Annotated[_CurvePoint | None, Key("Without pumps: [flow, pressure rise] for which each is ordered")] = (
        None
    )
    heat_run: Annotated[HeatRun | None, Key("Readings of a temperature-rise test, to be evaluated")] = None
    load_profile: Annotated[LoadProfile | None, Key("A changing load, to be followed by IEC 60076-7")] = None
    catalogue: Annotated[Catalogue, Key("Additions to the catalogues")] = Catalogue()

    @property
    def overdesign_for_sizing(self) -> float | None:
        """A margin in kelvin serves the same end, so the usual overdesign is not added to it."""
        return USUAL_OVERDESIGN if self.overdesign is None and self.margin is None else self.overdesign
