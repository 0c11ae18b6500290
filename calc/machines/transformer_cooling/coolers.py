"""A plant of finned coolers: the oil's flow and temperatures are their duty, and their resistance the pump's."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from calc.base.candidates import Group, Offer, Single, Trial
from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.sizing import search
from calc.base.solve import fixed_point, root
from calc.base.units import from_si, to_si
from calc.inputs.flows import Flow
from calc.inputs.machine import MaxSize
from calc.machines.finned_cooler import spec as cooler_spec
from calc.machines.finned_cooler.cooler import Cooler
from calc.machines.finned_cooler.design import calculate as calculate_cooler
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.thermal import Conditions, surface_needed, transfer
from calc.machines.transformer_cooling.arrangement import estimate_with_coolers
from calc.machines.transformer_cooling.circuit import (
    Circuit,
    Need,
    bore_for,
    check_pressure,
    close_circuit,
    oil_chamber,
    pipework_loss,
    pump_pressure,
    working_pressure,
)
from calc.machines.transformer_cooling.rating import CoolingPlant, FinnedCoolers
from calc.machines.transformer_cooling.spec import Coolers, TransformerCoolingDesign
from calc.record import Calculation, Record

CoolerCalculation = Calculation[FinnedCoolerDesign, Cooler]

# The figures below are our own rules.
_LEAST_DESIGN_PRESSURE, _PRESSURE_STEP = 2.5e5, 0.5e5
_MOST_UNITS_FOR_A_WEAK_PUMP = 4
_HEAD_USED = 0.97  # of what a pump has to spare, since the coolers are sized for warmer or colder oil than they get
_LEAST_DROP = 1e3
_TOP_OIL_STEP = 0.2  # K
_HOTTEST_OIL = to_si(150, "°C")
_HEADER_ABOVE_BLOCK = 0.5
_SHRINK, _MOST_SHRINKS = 0.99, 3
_LAST_RESORT = 1.001  # The search opens a group of this utilisation only when nothing else passes.
_RENAMED = {
    "liquid.design_pressure": "design_pressure",
    "liquid.design_temperature": "design_temperature",
    "liquid.fluid": "oil",
    "air.flow": "coolers.air_flow",
    "liquid.max_pressure_drop": "coolers.max_pressure_drop",
    "geometry.": "coolers.",
}


def in_our_keys(text: str) -> str:
    """Puts the finned cooler's keys in terms of this family's."""
    for theirs, ours in _RENAMED.items():
        text = text.replace(theirs, ours)
    return text


class _Running(NamedTuple):
    """Given coolers in their circuit."""

    cooler: CoolerCalculation  # rated at the design point
    circuit: Circuit
    overdesign: float
    working_pressure: float


class _Aim(NamedTuple):
    """What the coolers are sized for."""

    top_oil: float
    pressure: float
    overdesign: float


def size_coolers(
    design: TransformerCoolingDesign, need: Need
) -> tuple[TransformerCoolingDesign, Iterator[TransformerCoolingDesign]]:
    """Gives the design with its coolers written in, and the next best."""
    coolers = design.coolers or Coolers()

    def offer(keys: Coolers, room: MaxSize, shrinks: int) -> Iterator[Offer[CoolerCalculation]]:
        """The cooler's own search knows nothing of the pumps. Where they do not fit, it is given less room."""
        sized, running = _sized(design, keys, need, room)
        estimate = estimate_with_coolers(running.cooler.machine, running.circuit, need.branches)
        demands = [] if coolers.fixes_block else list(design.max_size.demands(estimate.size))
        trial = Trial(sized, design.score(estimate), demands)
        yield Single(lambda: trial)
        if not trial.passes and shrinks < _MOST_SHRINKS and sized.estimate:
            own = sized.estimate.size
            less = {
                name: _SHRINK * (getattr(own, name) - extent + limit)
                for name, extent, limit in design.max_size.limits(estimate.size)
                if extent > limit
            }
            yield Group(partial(offer, keys, room.with_values(**less), shrinks + 1))

    def offers() -> Iterator[Offer[CoolerCalculation]]:
        try:
            yield from offer(coolers, design.max_size, 0)
        except DesignError as error:
            if error.key in ("max_size.length", "max_size.width"):
                # The cooler's advice would leave no room for the pumps, so a whole plant stands as the nearest miss.
                yield from offer(coolers, MaxSize(), _MOST_SHRINKS)
                return
            if error.key != "pumps":
                raise
            for keys in _for_weak_pumps(design, coolers, need):
                yield Group(partial(offer, keys, design.max_size, 0), utilisation=_LAST_RESORT ** (keys.units or 1))
            weak_pumps.append(error)

    weak_pumps: list[DesignError] = []
    try:
        outcome = search(offers(), design, 0.0, key="coolers")
    except DesignError as error:
        raise (weak_pumps or [error])[0] from None
    sized = outcome.best.machine
    if not outcome.best.passes:
        raise outcome.refusal(
            "No coolers fit with their pumps", f"{sized.machine.units} of {sized.summary['finned_length_mm']:g} mm"
        )
    return _with_coolers(design, sized.design), (_with_coolers(design, other) for other in sized.runners_up)


def _with_coolers(design: TransformerCoolingDesign, chosen: FinnedCoolerDesign) -> TransformerCoolingDesign:
    coolers = (design.coolers or Coolers()).with_values(**dict(chosen.geometry), air_flow=chosen.air.flow)
    return design.with_values(coolers=coolers, design_pressure=chosen.liquid.design_pressure)


def _sized(
    design: TransformerCoolingDesign, coolers: Coolers, need: Need, room: MaxSize
) -> tuple[CoolerCalculation, _Running]:
    """The pump moves the operating point and raises the pressure, and either can call for another cooler."""
    overdesign = design.overdesign or 0.0

    @cache
    def sized_for(aim: _Aim) -> tuple[CoolerCalculation, _Running]:
        keys = _cooler_design(design, coolers, aim.pressure).with_values(max_size=room, overdesign=aim.overdesign)
        sized = _calculate(_at(keys, design, need, aim.top_oil, need.circulation.flow))
        return sized, _run(design, need, sized.design)

    def harder(aim: _Aim) -> _Aim:
        _, running = sized_for(aim)
        top_oil, pressure, _ = aim
        if running.overdesign < overdesign and not coolers.fixes_block:
            allowed = running.circuit.allowed_top_oil(need.transformer.limits)
            top_oil = (min(top_oil, allowed) if aim.overdesign == overdesign else allowed) - _TOP_OIL_STEP
            aim = aim._replace(overdesign=overdesign)
        if not design.design_pressure:
            pressure = max(pressure, round_up(running.working_pressure, _PRESSURE_STEP))
        return _Aim(top_oil, pressure, aim.overdesign)

    # A margin and an overdesign each hold by themselves, and are not added up.
    start = _Aim(need.top_oil, _LEAST_DESIGN_PRESSURE, 0.0 if design.margin else overdesign)
    return sized_for(fixed_point(harder, start, 0.0, what="the duty of the coolers", distance=math.dist))


def _for_weak_pumps(design: TransformerCoolingDesign, coolers: Coolers, need: Need) -> Iterator[Coolers]:
    """Yields the keys of coolers that lose no more than the strongest pump has to spare."""
    for units in [coolers.units] if coolers.units else range(1, _MOST_UNITS_FOR_A_WEAK_PUMP + 1):
        flow, oil = need.flow / units, need.transformer.oil
        bore = bore_for(design, need, units)
        head = max((pump_pressure(pump, flow) for pump in design.pumps if flow <= pump.curve[-1][0]), default=0.0)
        spare = _HEAD_USED * (head - need.tank_drop - pipework_loss(design.pipework, bore, flow, oil, Record()))
        spare *= (need.circulation.flow / need.flow) ** 2  # The coolers are sized at the design flow.
        if _LEAST_DROP < spare < (coolers.max_pressure_drop or math.inf):
            yield coolers.with_values(units=units, max_pressure_drop=spare)


def plant_with_coolers(design: TransformerCoolingDesign, need: Need, record: Record) -> CoolingPlant:
    """The coolers are those written in the design."""
    running = _run(design, need, _cooler_design(design, design.coolers or Coolers(), _LEAST_DESIGN_PRESSURE))
    circuit = _circuit(design, need, running.cooler.machine, record)
    top_oil = _inlet_for_loss(running.cooler.machine, need, circuit.circulation.flow) - design.ambient
    cooler = _calculate(_at(running.cooler.design, design, need, top_oil, circuit.circulation.flow))
    # At the operating point the coolers give off just the loss, so their own overdesign says nothing.
    cooler.record.steps = [step for step in cooler.record.steps if step.name != "Overdesign"]
    cooler.record.warnings = [in_our_keys(warning) for warning in cooler.record.warnings]
    record.include(cooler.record, "Cooler")
    record.begin("Oil pressure")
    machine = cooler.machine
    check_pressure(running.working_pressure, machine.chamber.pressure, record)
    record.assumptions.append(
        "Coolers are given no capacity with their pumps or fans off: the transformer must then be switched off."
    )
    return CoolingPlant(
        need, circuit, top_oil, machine.chamber, machine.test_pressure, FinnedCoolers(cooler), running.overdesign
    )


def _cooler_design(design: TransformerCoolingDesign, coolers: Coolers, least_pressure: float) -> FinnedCoolerDesign:
    chamber = oil_chamber(design, least_pressure)
    return FinnedCoolerDesign(
        family="finned-cooler",
        objective=design.objective,
        project=design.project,
        liquid=cooler_spec.Liquid(
            fluid=design.oil,
            inlet=chamber.temperature,
            design_pressure=chamber.pressure,
            design_temperature=chamber.temperature,
            max_pressure_drop=coolers.max_pressure_drop,
        ),
        air=cooler_spec.Air(inlet=design.ambient, flow=coolers.air_flow),
        geometry=cooler_spec.Geometry(**{key: getattr(coolers, key) for key in cooler_spec.Geometry.model_fields}),
        catalogue=design.catalogue,
    ).at_prices(design.prices)


def _at(
    cooler: FinnedCoolerDesign, design: TransformerCoolingDesign, need: Need, top_oil: float, flow: float
) -> FinnedCoolerDesign:
    inlet, transformer = design.ambient + top_oil, need.transformer
    liquid = cooler.liquid.with_values(
        inlet=inlet,
        flow=Flow(flow * transformer.oil.density),
        design_temperature=max(cooler.liquid.design_temperature or 0.0, inlet),
    )
    return cooler.with_values(duty=transformer.total_loss, liquid=liquid)


def _run(design: TransformerCoolingDesign, need: Need, given: FinnedCoolerDesign) -> _Running:
    """The limits have served their purpose once the cooler is chosen: from here the pump sets the pressure drop."""
    given = given.with_values(
        liquid=given.liquid.with_values(max_pressure_drop=None), overdesign=None, max_size=MaxSize()
    )
    cooler = _calculate(_at(given, design, need, need.top_oil, need.flow))
    block, circuit = cooler.machine.unit.block, _circuit(design, need, cooler.machine, Record())
    allowed, overdesign = circuit.allowed_top_oil(need.transformer.limits), -1.0
    if allowed > circuit.circulation.oil_fall:
        at_the_limit = _conditions(cooler.machine, need, circuit.circulation.flow, design.ambient + allowed)
        overdesign = 1 / surface_needed(block, at_the_limit, transfer(block, at_the_limit)) - 1
    return _Running(cooler, circuit, overdesign, working_pressure(need, circuit, block.height + _HEADER_ABOVE_BLOCK))


def _conditions(cooler: Cooler, need: Need, flow: float, inlet: float) -> Conditions:
    rated, transformer = cooler.conditions, need.transformer
    oil = replace(rated.liquid_stream, mass_flow=flow * transformer.oil.density, inlet=inlet)
    return Conditions.at(transformer.total_loss, oil, rated.air_stream, rated.method)


def _circuit(design: TransformerCoolingDesign, need: Need, cooler: Cooler, record: Record) -> Circuit:
    return close_circuit(design, need, cooler.units, cooler.liquid_pressure_drop, record)


def _inlet_for_loss(cooler: Cooler, need: Need, flow: float) -> float:
    """The oil temperature at which the coolers give off just the transformer's loss."""
    rated, loss = cooler.conditions, need.transformer.total_loss

    def surplus(inlet: float) -> float:
        return transfer(cooler.unit.block, _conditions(cooler, need, flow, inlet)).duty - loss

    if (lack := -surplus(_HOTTEST_OIL)) > 0:
        raise DesignError(
            f"Even with oil at 150 °C these coolers give off {from_si(lack, 'kW'):.0f} kW less than the loss.",
            key="coolers",
            remedy="Give larger or more coolers, or leave their size to be chosen.",
        )
    # A hair warmer, so that the cooler's own duty check does not hang on the last digit.
    return root(surplus, rated.air.inlet, _HOTTEST_OIL, what="the top oil of the coolers") + 1e-5


def _calculate(cooler: FinnedCoolerDesign) -> CoolerCalculation:
    """Errors are put in terms of this family's keys."""
    try:
        return calculate_cooler(cooler)
    except DesignError as error:
        key, remedy = in_our_keys(error.key), in_our_keys(error.remedy)
        if not (key in _RENAMED.values() or key.startswith(("coolers.", "max_size."))):
            key, remedy = "coolers", "Fix fewer keys of coolers, raise oil_rise, or use radiators."
        raise DesignError(error.cause, key=key, remedy=remedy) from error
