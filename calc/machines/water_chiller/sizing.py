"""The chiller's three searches, and how its overall size steers them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from calc.base.candidates import Trial
from calc.base.errors import DesignError
from calc.base.estimate import Estimate, Size
from calc.base.sizing import Outcome
from calc.components.fans import fan_catalogue
from calc.components.refrigeration.cycle import Cycle, solve_cycle
from calc.components.refrigeration.design_pressures import design_pressures
from calc.components.refrigeration.lines import gas_line, liquid_line
from calc.components.refrigeration.sizing import Goal, Margins
from calc.components.refrigeration.water import water_stream
from calc.inputs.machine import MaxSize
from calc.machines.air_condenser import sizing as coils
from calc.machines.air_condenser.rating import AirCondenser, CoilService
from calc.machines.dx_evaporator.rating import Evaporator, EvaporatorService
from calc.machines.dx_evaporator.sizing import layout_share, size_evaporator
from calc.machines.plate_condenser import sizing as plates
from calc.machines.plate_condenser.rating import PlateCondenser, plate_service, recovering, refrigerant_loss
from calc.machines.plate_condenser.spec import PlateKeys
from calc.machines.water_chiller.compressors import choose_compressors
from calc.machines.water_chiller.layout import Plant, frame_beyond_compressors, planned
from calc.machines.water_chiller.rating import Chiller, Circuit, Lines, join_up
from calc.machines.water_chiller.spec import WaterChillerDesign

_RECOVERY_APPROACH = 2.0  # K from the hot water to the condensing temperature, when that is left out; our own rule


@dataclass(frozen=True)
class Choice:
    """What the searches have found so far."""

    design: WaterChillerDesign
    circuit: Circuit
    evaporator: Outcome[Evaporator]
    condenser: Outcome[AirCondenser]
    recovery: Outcome[PlateCondenser] | None

    def chiller(self, evaporator: Evaporator | None = None, condenser: AirCondenser | None = None) -> Chiller:
        """Each exchanger that is not given is the best found."""
        evaporator, condenser = evaporator or self.evaporator.best.machine, condenser or self.condenser.best.machine
        recovery = self.recovery.best.machine if self.recovery else None
        return join_up(self.design, self.circuit, evaporator, condenser, recovery)

    @property
    def plant(self) -> Plant:
        return planned(self.chiller())

    @property
    def excess(self) -> float:
        return self.design.max_size.utilisation(self.plant.size)


def checked_margins(design: WaterChillerDesign) -> Margins:
    """The usual overdesign is asked of all exchangers, and so written down, only where all were chosen."""
    given_plates = design.plate_condenser and design.plate_condenser.is_fixed
    return Margins.of(design, not (design.evaporator.is_fixed or design.air_condenser.is_fixed or given_plates))


def size_chiller(design: WaterChillerDesign) -> Choice:
    circuit, free = _circuit(design), Goal(design, MaxSize())
    evaporator = _evaporator(design, circuit, _on_the_frame(design, circuit))
    recovery = _plate_condenser(design, circuit, free)
    choice = Choice(design, circuit, evaporator, _air_condenser(design, circuit, recovery, free), recovery)
    if (
        not design.max_size.is_given
        or choice.excess <= 1
        or (design.evaporator.is_fixed and design.air_condenser.is_fixed)
    ):
        return choice
    nearest = choice
    for each in _steered(choice):
        if each.excess <= 1:
            return each
        nearest = min(nearest, each, key=lambda choice: choice.excess)
    missed = Trial(None, 0.0, list(design.max_size.demands(nearest.plant.size)))
    raise Outcome(missed, iter(())).refusal(
        "No chiller fits", f"with {coils.described(nearest.condenser.best.machine)}"
    )


def _steered(free: Choice) -> Iterator[Choice]:
    """The skid may lie along either side of the plan. The evaporator gives way to that, the coils to the rest."""
    limits = free.design.max_size
    for side in dict.fromkeys((limits.length, limits.width or limits.length)):
        choice = _with_evaporator(free, side)
        if side != limits.length and (choice is free or not choice.evaporator.best.passes):
            return
        yield choice
        yield (steered := _with_condenser(choice))
        if choice.evaporator.best.passes:
            yield _with_evaporator(steered, side)  # Other coils may have lengthened the receiver.


def _with_evaporator(choice: Choice, side: float | None) -> Choice:
    """The evaporator is chosen anew where the skid is longer than `side`."""
    design, plant, framed = choice.design, choice.plant, _on_the_frame(choice.design, choice.circuit)
    if side is None or plant.skid_length <= side:
        return choice

    def around(own: Estimate, clearance: float) -> Estimate:
        return framed.around(own, clearance).of_size(Size(plant.least_skid_length(own.size.length), 0.0, 0.0))

    def measure(evaporator: Evaporator) -> Size:
        return Size(planned(choice.chiller(evaporator=evaporator)).skid_length, 0.0, 0.0)

    goal = Goal(design, MaxSize(length=side), around, measure)
    return replace(choice, evaporator=_evaporator(design, choice.circuit, goal))


def _with_condenser(choice: Choice) -> Choice:
    design, plant = choice.design, choice.plant

    def around(own: Estimate, clearance: float) -> Estimate:
        return own.of_size(plant.least_size_with(own.size, clearance))

    goal = Goal(design, design.max_size, around, lambda condenser: planned(choice.chiller(condenser=condenser)).size)
    return replace(choice, condenser=_air_condenser(design, choice.circuit, choice.recovery, goal, plant.stand_for))


def _on_the_frame(design: WaterChillerDesign, circuit: Circuit) -> Goal:
    """An evaporator that is longer than the machines behind it is charged with the frame that it adds."""
    return Goal(design, MaxSize(), lambda own, _: own + frame_beyond_compressors(circuit, own.size.length))


def _circuit(design: WaterChillerDesign) -> Circuit:
    cycle, recovery_cycle, keys = solve_cycle(design.cycle), _recovery_cycle(design), design.lines
    cycles = [mode for mode in (cycle, recovery_cycle) if mode]
    pressures = design_pressures(design.cycle, cycles, air=design.air.inlet, water=design.chilled_water.inlet)
    compressors, flow = choose_compressors(design.compressors, design.duty, cycles), design.duty / cycle.cooling
    boiling, condensing = cycle.boiling_stream(flow), cycle.condensing_stream(flow)
    suction = gas_line(
        boiling.scaled(layout_share(design.duty, design.evaporator)), pressures.low, keys.suction_dn, "lines.suction_dn"
    )
    lines = Lines(
        suction=replace(suction, volume_flow=flow / boiling.outlet.density),
        discharge=gas_line(condensing, pressures.high, keys.discharge_dn, "lines.discharge_dn"),
        liquid=liquid_line(condensing, pressures.high, keys.liquid_dn, "lines.liquid_dn"),
    )
    return Circuit(design.duty, cycle, recovery_cycle, pressures, compressors, lines)


def recovery_condensing(design: WaterChillerDesign) -> float:
    keys = design.heat_recovery
    assert keys
    return keys.condensing or max(design.cycle.condensing, keys.outlet + _RECOVERY_APPROACH + _glide(design))


def _glide(design: WaterChillerDesign) -> float:
    cycle = solve_cycle(design.cycle)
    return round(cycle.refrigerant.saturation(cycle.discharge.pressure).glide)


def _recovery_cycle(design: WaterChillerDesign) -> Cycle | None:
    if design.heat_recovery is None:
        if design.plate_condenser or design.lines.hot_water_dn:
            key = "plate_condenser" if design.plate_condenser else "lines.hot_water_dn"
            raise DesignError(
                "There is no heat recovery for this.", key=key, remedy="Give heat_recovery, or remove it."
            )
        return None
    key = "heat_recovery.condensing" if design.heat_recovery.condensing else "heat_recovery.outlet"
    return solve_cycle(design.cycle.with_values(condensing=recovery_condensing(design)), key)


def _evaporator(design: WaterChillerDesign, circuit: Circuit, goal: Goal) -> Outcome[Evaporator]:
    water, lines, mode = (
        water_stream(design.chilled_water, design.duty, "chilled_water", cooled=True),
        circuit.lines,
        circuit.recovery_cycle,
    )
    given, stream = design.evaporator, circuit.cycle.boiling_stream(circuit.flow)
    other = mode.boiling_stream(design.duty / mode.cooling) if mode and not given.is_fixed else None
    service = EvaporatorService(stream, water, circuit.pressures, lines.suction, lines.liquid.size.dn, other)
    keys, margins = ("evaporator", "evaporator_materials"), Margins.of(design, not given.is_fixed)
    return size_evaporator(service, given, design.evaporator_materials, keys, margins, goal)


def _air_condenser(
    design: WaterChillerDesign,
    circuit: Circuit,
    recovery: Outcome[PlateCondenser] | None,
    goal: Goal,
    stand: Callable[[float], float] | None = None,
) -> Outcome[AirCondenser]:
    """Without hot water, all the gas still passes the plates and loses pressure there."""
    stream, lines, keys = circuit.cycle.condensing_stream(circuit.flow), circuit.lines, design.air_condenser
    if recovery:
        loss = refrigerant_loss(recovery.best.machine.pack, recovery.best.machine.ports, stream.without_heat)
        stream = replace(stream, pressure=stream.far_pressure(loss))
    fans = fan_catalogue(design.catalogue.fans)
    service = CoilService(stream, design.air, lines.discharge.chamber, fans, lines.discharge, lines.liquid, stand)
    return coils.size_condenser(service, keys, "air_condenser", Margins.of(design, not keys.is_fixed), goal)


def _plate_condenser(design: WaterChillerDesign, circuit: Circuit, goal: Goal) -> Outcome[PlateCondenser] | None:
    keys, mode, gas = design.heat_recovery, circuit.recovery_cycle, circuit.lines.discharge
    if keys is None or mode is None:
        return None
    stream = recovering(mode, design.duty / mode.cooling, keys.duty, "heat_recovery.duty")
    idle, given = circuit.cycle.condensing_stream(circuit.flow).without_heat, design.plate_condenser or PlateKeys()
    service = plate_service(stream, idle, keys, "heat_recovery", gas, gas, design.lines.hot_water_dn)
    return plates.size_condenser(service, given, "plate_condenser", Margins.of(design, not given.is_fixed), goal)
