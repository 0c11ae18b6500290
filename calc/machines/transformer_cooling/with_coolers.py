"""A plant of finned coolers: the oil's flow and temperatures are their duty, and their resistance the pump's."""

from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import from_si, to_si
from calc.inputs.flows import Flow
from calc.machines.finned_cooler import spec as cooler_spec
from calc.machines.finned_cooler.cooler import Cooler
from calc.machines.finned_cooler.design import calculate as calculate_cooler
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.thermal import Conditions, transfer
from calc.machines.transformer_cooling.circuit import (
    Circuit,
    Need,
    bore_for,
    check_pressure,
    close_circuit,
    oil_chamber,
    working_pressure,
)
from calc.machines.transformer_cooling.plant import CoolingPlant, FinnedCoolers
from calc.machines.transformer_cooling.pumps import pipework_loss, pump_pressure
from calc.machines.transformer_cooling.spec import Coolers, TransformerCoolingDesign
from calc.machines.transformer_cooling.windings import tightest_bound
from calc.record import Calculation, Record

CoolerCalculation = Calculation[FinnedCoolerDesign, Cooler]

_LEAST_DESIGN_PRESSURE = 2.5e5
_MOST_UNITS_FOR_A_WEAK_PUMP = 4
_SIZING_ROUNDS = 5
_HOTTEST_OIL = to_si(150, "°C")
_HEADER_ABOVE_BLOCK = 0.5


@dataclass(frozen=True)
class _Trial:
    cooler: CoolerCalculation  # rated at the design point
    circuit: Circuit
    top_oil: float
    working_pressure: float


def plant_with_coolers(design: TransformerCoolingDesign, coolers: Coolers, need: Need, record: Record) -> CoolingPlant:
    try:
        trial = _settle(design, coolers, need)
    except DesignError as error:
        if error.key != "pumps" or not (found := _for_weak_pumps(design, coolers, need)):
            raise
        trial = found
    circuit = _circuit(design, need, trial.cooler.machine, record)
    running = _at(trial.cooler.design, design, need, trial.top_oil, circuit.circulation.flow)
    cooler = _calculate(running)
    record.include(cooler.record, "Cooler")
    record.begin("Oil pressure")
    check_pressure(trial.working_pressure, cooler.machine.chamber.pressure, record)
    record.assumptions.append(
        "Coolers are given no capacity with their pumps or fans off: the transformer must then be switched off."
    )
    machine = cooler.machine
    return CoolingPlant(need, circuit, trial.top_oil, machine.chamber, machine.test_pressure, FinnedCoolers(cooler))


def _settle(design: TransformerCoolingDesign, coolers: Coolers, need: Need) -> _Trial:
    """The pump moves the operating point and raises the pressure, and either can call for another cooler."""
    top_oil, pressure, limits = need.top_oil, _LEAST_DESIGN_PRESSURE, need.transformer.limits
    for _ in range(_SIZING_ROUNDS):
        sized = _calculate(_at(_cooler_design(design, coolers, pressure), design, need, top_oil, need.circulation.flow))
        trial = _run(design, need, sized)
        running = trial.circuit.circulation
        excess = trial.top_oil - running.oil_fall - tightest_bound(running, limits).bottom
        too_weak = not design.design_pressure and trial.working_pressure > pressure
        may_grow = coolers.finned_length is None and top_oil - need.circulation.oil_fall > 2 * excess + 1
        if not too_weak and not (excess > 0 and may_grow):
            break
        pressure = max(pressure, round_up(trial.working_pressure, 0.5e5))
        top_oil -= excess + 0.2 if excess > 0 and may_grow else 0
    return trial


def _for_weak_pumps(design: TransformerCoolingDesign, coolers: Coolers, need: Need) -> _Trial | None:
    """Coolers that lose no more than the strongest pump has to spare."""
    for units in [coolers.units] if coolers.units else range(1, _MOST_UNITS_FOR_A_WEAK_PUMP + 1):
        flow, oil = need.flow / units, need.transformer.oil
        bore = bore_for(design, need, units)
        head = max((pump_pressure(pump, flow) for pump in design.pumps if flow <= pump.curve[-1][0]), default=0.0)
        spare = 0.97 * (head - need.tank_drop - pipework_loss(design.pipework, bore, flow, oil, Record()))
        spare *= (need.circulation.flow / need.flow) ** 2  # the coolers are sized at the design flow
        if 1e3 < spare < (coolers.max_pressure_drop or 1e9):
            try:
                return _settle(design, coolers.with_values(units=units, max_pressure_drop=spare), need)
            except DesignError:
                continue
    return None


def _cooler_design(design: TransformerCoolingDesign, coolers: Coolers, least_pressure: float) -> FinnedCoolerDesign:
    chamber = oil_chamber(design, least_pressure)
    return FinnedCoolerDesign(
        family="finned-cooler",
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
    )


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


def _run(design: TransformerCoolingDesign, need: Need, sized: CoolerCalculation) -> _Trial:
    """The limit on the pressure drop has served its purpose once the cooler is chosen: from here the pump sets it."""
    chosen = sized.design.with_values(liquid=sized.design.liquid.with_values(max_pressure_drop=None))
    cooler = _calculate(_at(chosen, design, need, need.top_oil, need.flow))
    circuit = _circuit(design, need, cooler.machine, Record())
    top_oil = _inlet_for_loss(cooler.machine, need, circuit.circulation.flow) - design.ambient
    height = cooler.machine.unit.block.height + _HEADER_ABOVE_BLOCK
    return _Trial(cooler, circuit, top_oil, working_pressure(need, circuit, height))


def _circuit(design: TransformerCoolingDesign, need: Need, cooler: Cooler, record: Record) -> Circuit:
    return close_circuit(design, need, cooler.units, cooler.liquid_pressure_drop, record)


def _inlet_for_loss(cooler: Cooler, need: Need, flow: float) -> float:
    """The oil temperature at which the coolers give off just the transformer's loss."""
    from fluids.numerics import brenth

    rated, loss = cooler.conditions, need.transformer.total_loss

    def surplus(inlet: float) -> float:
        oil = replace(rated.liquid_stream, mass_flow=flow * need.transformer.oil.density, inlet=inlet)
        return transfer(cooler.unit.block, Conditions.at(loss, oil, rated.air_stream, rated.method)).duty - loss

    if (lack := -surplus(_HOTTEST_OIL)) > 0:
        raise DesignError(
            f"Even with oil at 150 °C these coolers give off {from_si(lack, 'kW'):.0f} kW less than the loss.",
            key="coolers",
            remedy="Give larger or more coolers, or leave their size to be chosen.",
        )
    # A hair warmer, so that the cooler's own duty check does not hang on the last digit.
    return float(brenth(surplus, rated.air.inlet, _HOTTEST_OIL)) + 1e-5


def _calculate(cooler: FinnedCoolerDesign) -> CoolerCalculation:
    """Errors are put in terms of this family's keys."""
    try:
        return calculate_cooler(cooler)
    except DesignError as error:
        section, _, name = error.key.partition(".")
        renamed = {"liquid.design_pressure": "design_pressure", "liquid.fluid": "oil", "air.flow": "coolers.air_flow"}
        key = renamed.get(error.key, f"coolers.{name}" if section == "geometry" and name else "coolers")
        remedy = error.remedy if key != "coolers" else "Fix fewer keys of coolers, raise oil_rise, or use radiators."
        raise DesignError(error.cause, key=key, remedy=remedy) from error
