"""From the design file to a process for each stage, with the air between them estimated from the heat balance."""

from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import ZERO_CELSIUS
from calc.components.exchanger.barrels import largest_nozzle
from calc.components.exchanger.service import Service, choose_metals
from calc.components.exchanger.spec import Geometry
from calc.fluids.stream import State, Stream
from calc.inputs.flows import Flow
from calc.machines.air_dryer.spec import AirDryerDesign, Stages
from calc.machines.shell_and_tube.balance import open_stream, outlet_for
from calc.machines.shell_and_tube.process import (
    DropLimit,
    Process,
    Target,
    greatest_drop,
    side_of,
    usual_drop,
    with_design_conditions,
)

# These are our own defaults.
_APPROACH, _WATER_RISE = 5.0, 5.0  # K
_USUAL_DROP = 0.06  # of the pressure
_REHEAT = 0.4  # of the way back to the inlet, where no outlet is asked
_REHEAT_COUNTED = 0.35  # The cooler counts on less, since a precooler that condenses less also cools less.
_NOZZLES_SHARE = 0.35  # of the allowed drop, by which the nozzles are sized: the air meets six of them and five elbows


@dataclass(frozen=True)
class DryerProcess:
    design: AirDryerDesign  # with the defaults written in
    precooler: Process
    cooler: Process

    @property
    def air(self) -> Stream:
        return self.precooler.shell

    @property
    def has_wish(self) -> bool:
        return bool(self.design.air.dew_point or self.design.air.outlet)

    @property
    def overdesign(self) -> float:
        """The pair must have it. A stage that is given is not held to the default for one that is chosen."""
        chosen = not (self.precooler.given.is_fixed or self.cooler.given.is_fixed)
        return self.design.overdesign_for(size_is_chosen=chosen) if self.has_wish else 0.0

    def at_share(self, share: float) -> "DryerProcess":
        return replace(self, precooler=self.precooler.at_share(share), cooler=self.cooler.at_share(share))

    def precooler_fed(self, dried: State) -> Process:
        usual = dried.temperature + _REHEAT * (self.design.air.inlet - dried.temperature)
        outlet = self.design.air.outlet or (None if self.precooler.given.is_fixed else usual)
        return _precooler_process(self.precooler, dried, outlet)


def _precooler_process(stage: Process, dried: State, outlet: float | None) -> Process:
    cold = replace(stage.tube, inlet=dried)
    if outlet is None:
        return replace(stage, tube=cold)
    duty = cold.heat_gained(State(outlet, dried.moisture))
    return replace(stage, tube=cold, target=Target(duty, outlet_for(stage.shell, -duty), State(outlet, dried.moisture)))


def _cooler_process(stage: Process, precooled: State, dew_point: float | None) -> Process:
    hot = replace(stage.shell, inlet=precooled)
    if dew_point is None:
        return replace(stage, shell=hot)
    duty = -hot.heat_gained(hot.state_at(dew_point))
    water = outlet_for(stage.tube, duty)
    if water.temperature >= precooled.temperature - 0.5:
        raise DesignError(
            f"The water would leave at {water.temperature - ZERO_CELSIUS:.4g} °C, but the air reaches the cooler at "
            f"{precooled.temperature - ZERO_CELSIUS:.4g} °C: a temperature cross that no exchanger can reach.",
            key="water.flow",
            remedy="Give more water, or ask for less reheating.",
        )
    return replace(stage, shell=hot, target=Target(duty, hot.state_at(dew_point), water, "dew point"))


def read_process(design: AirDryerDesign) -> DryerProcess:
    air = open_stream("air", "humid-air", design.air, design.air.flow, State(design.air.inlet, design.air.moisture))
    design = _with_wishes(design, air)
    dried = air.state_at(design.air.dew_point or design.water.inlet + _APPROACH / 2)
    precooled, reheated = _after_precooler(design, air, dried)
    returning = replace(air, inlet=dried, fouling=0.0)
    entering = replace(air, inlet=precooled)
    water, warmed = _water(design, -entering.heat_gained(dried))
    design = _with_conditions(design, air, water, warmed)

    first, second = _stages(design, air, returning, entering, water, reheated.temperature)
    return DryerProcess(design, first, _cooler_process(second, precooled, design.air.dew_point))


def _after_precooler(design: AirDryerDesign, air: Stream, dried: State) -> tuple[State, State]:
    """Gives the wet air, and the dried."""
    counted = dried.temperature + _REHEAT_COUNTED * (design.air.inlet - dried.temperature)
    reheated = State(design.air.outlet or counted, dried.moisture)
    return outlet_for(air, -replace(air, inlet=dried).heat_gained(reheated)), reheated


def _stages(
    design: AirDryerDesign, air: Stream, returning: Stream, entering: Stream, water: Stream, reheated: float
) -> tuple[Process, Process]:
    """Gives the precooler and the cooler, as yet without targets."""
    keys = design.air.with_values(max_pressure_drop=_NOZZLES_SHARE * (design.air.max_pressure_drop or _usual_drop(air)))
    coldest, corrosion, typed = water.inlet.temperature, design.corrosion_allowance, design.geometry
    metals = choose_metals(design.materials, coldest, wet=True)
    metals.require_resistance(air.name, water.name)
    hot, wet = (
        side_of(keys, air, given, (coldest, coldest), corrosion, in_shell=True)
        for given in (typed.precooler, typed.cooler)
    )
    dry = side_of(keys, returning, typed.precooler, (reheated, coldest), corrosion, in_shell=False)
    coolant = side_of(
        design.water, water, typed.cooler, (entering.inlet.temperature, coldest), corrosion, in_shell=False
    )
    stages, allowed = _with_common_nozzles(typed, hot.inlet_dn), design.water.max_pressure_drop
    first = Service(hot, replace(dry, condensate=0.0, droplets=False), metals, "geometry.precooler")
    second = Service(replace(wet, droplets=True), coolant, metals, "geometry.cooler")
    limits = (
        (DropLimit("the water's pressure drop", "water.max_pressure_drop", allowed, greatest_drop(water), tube=True),)
        if allowed
        else ()
    )

    def stage(shell: Stream, tube: Stream, service: Service, given: Geometry, limits: tuple[DropLimit, ...]) -> Process:
        rated = typed.precooler.is_fixed and typed.cooler.is_fixed
        method = design.method.shell_side or ("gnielinski-gaddis" if rated else None)
        overdesign = design.overdesign_for(size_is_chosen=not given.is_fixed)
        return Process(design, shell, tube, None, service, given, limits, overdesign, method, odd_baffles=True)

    return stage(air, returning, first, stages.precooler, ()), stage(entering, water, second, stages.cooler, limits)


def _usual_drop(air: Stream) -> float:
    return round_up(_USUAL_DROP * air.pressure, 1e3)


def _with_wishes(design: AirDryerDesign, air: Stream) -> AirDryerDesign:
    """A cooler that is neither given nor asked for anything gets the usual wish."""
    assert air.air
    keys, water, entering = design.air, design.water.inlet, air.air.dew_point(design.air.moisture)
    dew_point = keys.dew_point or (None if design.geometry.cooler.is_fixed else water + _APPROACH)
    coldest, outlet = dew_point or water, keys.outlet

    def refuse(key: str, cause: str, temperature: float, remedy: str) -> DesignError:
        return DesignError(f"{cause} {temperature - ZERO_CELSIUS:.4g} °C.", key=key, remedy=remedy)

    if entering <= water:
        raise refuse(
            "water.inlet", "The water condenses nothing from air with a dew point of", entering, "Use colder water."
        )
    if dew_point and dew_point <= water + 0.05:
        raise refuse(
            "air.dew_point",
            "The dew point cannot reach the water's",
            water,
            "Ask for 3 to 5 K more, or use colder water.",
        )
    if dew_point and dew_point >= entering:
        raise refuse("air.dew_point", "The air already enters with a dew point of", entering, "Ask for a lower one.")
    if outlet and outlet >= keys.inlet - 0.05:
        raise refuse("air.outlet", "The air cannot be reheated to its own inlet of", keys.inlet, "Ask for less.")
    if outlet and outlet <= coldest + 0.5:
        raise refuse("air.outlet", "The air leaves the cooler at about", coldest, "Ask for an outlet above that.")
    return design.with_values(air=keys.with_values(dew_point=dew_point))


def _water(design: AirDryerDesign, duty: float) -> tuple[Stream, State]:
    keys = design.water
    if keys.flow and keys.outlet:
        raise DesignError("The water's flow settles its outlet.", key="water.outlet", remedy="Give one of the two.")
    water = open_stream("water", keys.fluid, keys, keys.flow or Flow(1.0), State(keys.inlet))
    if not water.fluid.is_liquid:
        raise DesignError(
            f"{water.name} is not a liquid here.", key="water.fluid", remedy="Use water or a glycol solution."
        )
    if keys.flow:
        warmed = outlet_for(water, duty)
    else:
        warmed = State(keys.outlet or keys.inlet + _WATER_RISE)
        if warmed.temperature <= keys.inlet + 0.05:
            raise DesignError(
                "The water must get warmer.", key="water.outlet", remedy="Give an outlet above the inlet."
            )
        water = replace(water, flow=duty / water.heat_gained(warmed))
    water.fluid.require(warmed.temperature, "water.flow" if keys.flow else "water.outlet")
    return water, warmed


def _with_conditions(design: AirDryerDesign, air: Stream, water: Stream, warmed: State) -> AirDryerDesign:
    stages = design.geometry
    settled = stages.precooler.with_values(tube_passes=1).is_settled and stages.cooler.is_settled
    air_drop = design.air.max_pressure_drop or (None if settled else _usual_drop(air))
    water_drop = design.water.max_pressure_drop or (None if stages.cooler.is_settled else usual_drop(water))
    return design.with_values(
        air=with_design_conditions(design.air, air, design.air.inlet).with_values(max_pressure_drop=air_drop),
        water=with_design_conditions(design.water, water, warmed.temperature).with_values(max_pressure_drop=water_drop),
    )


def _with_common_nozzles(stages: Stages, wanted: int) -> Stages:
    """The pipes between the stages have one size, leave both shells at the top and enter a cone."""
    first, second = stages.precooler, stages.cooler
    sizes = {dn for dn in (first.shell_nozzle_dn, first.tube_nozzle_dn, second.shell_nozzle_dn) if dn}
    if len(sizes) > 1:
        raise DesignError(
            "All the air's nozzles must be of one size.", key="geometry.cooler.shell_nozzle_dn", remedy="Give it once."
        )
    if first.tube_passes not in (None, 1) or first.heads not in (None, "cone"):
        raise DesignError(
            "The precooler has one tube pass between conical heads.",
            key="geometry.precooler",
            remedy="Leave tube_passes and heads out.",
        )
    if second.baffle_count and second.baffle_count % 2 == 0:
        raise DesignError(
            "The air enters and leaves the cooler at the top.",
            key="geometry.cooler.baffle_count",
            remedy="Give an odd number.",
        )
    fitting = (largest_nozzle(stage.shell_bore, 0.73) for stage in (first, second) if stage.shell_bore)
    dn = sizes.pop() if sizes else min(wanted, *fitting, 800)
    return Stages(
        precooler=first.with_values(shell_nozzle_dn=dn, tube_nozzle_dn=dn, tube_passes=1, heads="cone"),
        cooler=second.with_values(shell_nozzle_dn=dn),
    )
