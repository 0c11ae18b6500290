"""From what the design file says about duty, temperatures and flows to two complete streams."""

import math
from dataclasses import dataclass
from functools import cached_property

from calc.base.errors import DesignError
from calc.base.solve import fixed_point
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS
from calc.fluids.fluid import Fluid, Properties
from calc.fluids.lookup import dry_air, single_phase
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.strength.en13445.parts import Chamber

_BALANCE_TOLERANCE = 0.02  # our own allowance for the rounding of a data sheet
_TEST_WATER = 1000.0  # kg/m³


@dataclass(frozen=True)
class State:
    """A stream once it has taken up some heat, with properties at its mean temperature."""

    mass_flow: float
    inlet: float
    outlet: float
    properties: Properties

    @property
    def mean(self) -> float:
        return (self.inlet + self.outlet) / 2

    @property
    def capacity(self) -> float:
        return self.mass_flow * self.properties.specific_heat

    @property
    def volume_flow(self) -> float:
        return self.mass_flow / self.properties.density


@dataclass(frozen=True)
class Stream:
    fluid: Fluid
    mass_flow: float  # through all units together
    inlet: float
    fouling: float

    @cached_property
    def inlet_density(self) -> float:
        return self.fluid.at(self.inlet).density

    @property
    def inlet_volume_flow(self) -> float:
        return self.mass_flow / self.inlet_density

    def after(self, heat: float) -> State:
        """`heat` is negative for the stream that is cooled."""

        def mean_properties(outlet: float) -> Properties:
            return self.fluid.at((self.inlet + outlet) / 2)

        def balanced(outlet: float) -> float:
            return self.inlet + heat / (self.mass_flow * mean_properties(outlet).specific_heat)

        outlet = fixed_point(balanced, self.inlet, 1e-8, what="an outlet temperature", blend=part_way)
        return State(self.mass_flow, self.inlet, outlet, mean_properties(outlet))


def part_way(old: float, new: float, weight: float) -> float:
    return old + weight * (new - old)


@dataclass(frozen=True)
class Service:
    """What is asked of the cooler. `duty` is None for a plain rating, `air_flow` where it is to be chosen."""

    duty: float | None
    liquid: Stream
    air_flow: float | None
    chamber: Chamber
    design_density: float  # of the filling that the supports are chosen for


def celsius(temperature: float) -> str:
    return f"{temperature - ZERO_CELSIUS:.1f} °C"


def air_stream(design: FinnedCoolerDesign, mass_flow: float) -> Stream:
    return Stream(dry_air(design.air.pressure), mass_flow, design.air.inlet, design.air.fouling)


def read_service(design: FinnedCoolerDesign) -> Service:
    chamber = _chamber(design)
    fluid = _liquid(design)
    duty, mass_flow = _duty_and_flow(design, fluid)
    liquid = Stream(fluid, mass_flow, design.liquid.inlet, design.liquid.fouling)
    if duty:
        _require_reachable(design, liquid, duty)
    density = design.liquid.design_density or max(_TEST_WATER, float(math.ceil(liquid.inlet_density)))
    return Service(duty, liquid, _air_flow(design, duty), chamber, density)


def _chamber(design: FinnedCoolerDesign) -> Chamber:
    liquid = design.liquid
    temperature = liquid.design_temperature or liquid.inlet
    if temperature < liquid.inlet - 1e-6:
        cause = f"The design temperature lies below the inlet temperature of {celsius(liquid.inlet)}."
        raise DesignError(cause, key="liquid.design_temperature", remedy="Raise it, or leave it out.")
    if liquid.pressure and liquid.pressure > liquid.design_pressure + ATMOSPHERE + 1e-3:
        cause = "The operating pressure lies above the design pressure."
        raise DesignError(cause, key="liquid.pressure", remedy="Raise liquid.design_pressure.")
    return Chamber(liquid.design_pressure, temperature, design.corrosion_allowance, "liquid.design_pressure")


def liquid_pressure(design: FinnedCoolerDesign) -> float:
    return design.liquid.pressure or design.liquid.design_pressure + ATMOSPHERE


def _liquid(design: FinnedCoolerDesign) -> Fluid:
    given = design.liquid
    if given.inlet <= design.air.inlet:
        raise DesignError(
            f"Air at {celsius(design.air.inlet)} cannot cool a liquid that enters at {celsius(given.inlet)}.",
            key="liquid.inlet",
            remedy="The liquid must be the warmer of the two: check both inlet temperatures.",
        )
    pressure = liquid_pressure(design)
    fluid = single_phase(given.fluid, pressure, given.inlet, "liquid.fluid")
    if not fluid.is_liquid:
        raise DesignError(
            f"{fluid.name} is not a liquid at {celsius(given.inlet)} and {pressure / 1e5:.3g} bara.",
            key="liquid.fluid",
            remedy="Raise its pressure or lower its temperature; this family cools liquids only.",
        )
    fluid.require(given.inlet, "liquid.inlet")
    return fluid


def _duty_and_flow(design: FinnedCoolerDesign, fluid: Fluid) -> tuple[float | None, float]:
    given, duty = design.liquid, design.duty
    flow = given.flow.mass_flow(fluid.at(given.inlet).density) if given.flow else None
    if given.outlet is None and flow:
        return duty, flow
    if given.outlet is None or not (duty or flow):
        raise DesignError(
            "The liquid's flow does not follow from what is given.",
            key="liquid",
            remedy="Give two of duty, liquid.outlet and liquid.flow.",
        )
    if given.outlet >= given.inlet:
        cause = f"The liquid would leave at {celsius(given.outlet)}, no cooler than it enters."
        raise DesignError(cause, key="liquid.outlet", remedy=f"Give an outlet below {celsius(given.inlet)}.")
    heat = fluid.at((given.inlet + given.outlet) / 2).specific_heat * (given.inlet - given.outlet)
    if duty and flow and abs(flow * heat / duty - 1) > _BALANCE_TOLERANCE:
        raise DesignError(
            f"Flow and temperatures make {flow * heat / 1000:.4g} kW, not the {duty / 1000:.4g} kW given.",
            key="duty",
            remedy="Leave out one of duty, liquid.outlet and liquid.flow.",
        )
    if flow:
        return duty or flow * heat, flow
    return duty, (duty or 0) / heat


def _require_reachable(design: FinnedCoolerDesign, liquid: Stream, duty: float) -> None:
    outlet = design.liquid.outlet or liquid.after(-duty).outlet
    key = "liquid.outlet" if design.liquid.outlet else "liquid.flow"
    if outlet <= design.air.inlet:
        raise DesignError(
            f"Temperature cross: air at {celsius(design.air.inlet)} cannot cool the liquid to {celsius(outlet)}.",
            key=key,
            remedy="Let the liquid leave warmer than the air enters; 5 K or more keeps the cooler affordable.",
        )
    liquid.fluid.require(outlet, key)


def _air_flow(design: FinnedCoolerDesign, duty: float | None) -> float | None:
    air, fluid = design.air, dry_air(design.air.pressure)
    if air.flow and air.outlet:
        raise DesignError("Both outlet and flow of the air are given.", key="air.flow", remedy="Leave one of them out.")
    if air.flow:
        flow = air.flow.mass_flow(fluid.at(air.inlet).density, dry_air().at(ZERO_CELSIUS).density)
        if duty and not design.geometry.fixes_block:  # A rating says what so little air does achieve.
            _require_air_outlet(design, air_stream(design, flow).after(duty).outlet, "air.flow")
        return flow
    if air.outlet is None:
        return None
    if duty is None:
        cause = "Without a duty the air outlet does not fix the air flow."
        raise DesignError(cause, key="air.outlet", remedy="Give air.flow instead, or a duty.")
    if air.outlet <= air.inlet:
        cause = f"The air would leave at {celsius(air.outlet)}, no warmer than it enters."
        raise DesignError(cause, key="air.outlet", remedy=f"Give an outlet above {celsius(air.inlet)}.")
    _require_air_outlet(design, air.outlet, "air.outlet")
    return duty / (fluid.at((air.inlet + air.outlet) / 2).specific_heat * (air.outlet - air.inlet))


def _require_air_outlet(design: FinnedCoolerDesign, outlet: float, key: str) -> None:
    if outlet >= design.liquid.inlet:
        raise DesignError(
            f"Temperature cross: liquid at {celsius(design.liquid.inlet)} cannot warm the air to {celsius(outlet)}.",
            key=key,
            remedy="Use more air, so that it leaves cooler than the liquid enters, or leave the key out.",
        )
