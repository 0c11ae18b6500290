"""The chiller as a whole: its modes, exchangers, lines and charge."""

from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.components.fans import fan_catalogue
from calc.components.refrigeration.cycle import Cycle, solve_cycle
from calc.components.refrigeration.design_pressures import DesignPressures, design_pressures
from calc.components.refrigeration.lines import Line, gas_line, liquid_line, piping_category, size_line, water_line
from calc.components.refrigeration.manifold import Collector, TappedPipe, design_collector, design_tapping
from calc.components.refrigeration.relief import ReliefValve
from calc.components.refrigeration.water import water_stream
from calc.machines.air_condenser import condenser as air_cooled
from calc.machines.air_condenser.condenser import COIL_GAP, AirCondenser
from calc.machines.air_condenser.sizing import CoilService
from calc.machines.dx_evaporator.evaporator import Evaporator, EvaporatorService, design_evaporator
from calc.machines.plate_condenser import condenser as plated
from calc.machines.plate_condenser.condenser import (
    GREATEST_SATURATION_DROP,
    PlateCondenser,
    PlateService,
    hottest_water,
    recovering,
)
from calc.machines.plate_condenser.rating import refrigerant_loss
from calc.machines.plate_condenser.spec import PlateKeys
from calc.machines.water_chiller.compressors import Compressors, choose_compressors
from calc.machines.water_chiller.protection import high_side_valve, low_side_valve
from calc.machines.water_chiller.receiver import SEAL, Receiver, design_receiver
from calc.machines.water_chiller.spec import WaterChillerDesign
from calc.strength.ped import Category, highest, ped_category, ped_table

_RECOVERY_APPROACH = 2.0  # K from the hot water to the condensing temperature, when that is left out
_LIQUID_LINE_ALLOWANCE = 6.0  # m, besides the way to and along the condenser; the model's lines are checked against it
_GAS_LINE_ALLOWANCE = 8.0


@dataclass(frozen=True)
class Lines:
    suction: Line
    discharge: Line
    liquid: Line


@dataclass(frozen=True)
class Chiller:
    duty: float
    cycle: Cycle
    recovery_cycle: Cycle | None
    pressures: DesignPressures
    compressors: Compressors
    lines: Lines
    suction: Collector  # at the compressors
    discharge: Collector
    suction_tapping: TappedPipe  # for RV2 and the service valve
    evaporator: Evaporator
    condenser: AirCondenser
    recovery: PlateCondenser | None
    receiver: Receiver
    relief_valves: dict[str, ReliefValve]  # by tag
    holdings: dict[str, float]  # kg in each part of the circuit but the receiver

    @property
    def flow(self) -> float:
        return self.duty / self.cycle.cooling

    @property
    def charge(self) -> float:
        dome = self.cycle.refrigerant.saturation(self.cycle.discharge.pressure)
        in_receiver = self.receiver.volume * (SEAL * self.cycle.liquid.density + (1 - SEAL) * dome.vapour.density)
        return sum(self.holdings.values()) + in_receiver

    def receiver_fill(self, extra: float = 0) -> float:
        """Pumped down, with `extra` kilograms beyond the calculated charge."""
        return SEAL + (sum(self.holdings.values()) + extra) / self.cycle.liquid.density / self.receiver.volume

    @property
    def ped_table(self) -> int:
        return ped_table(gas=True, group=self.cycle.refrigerant.ped_group)

    @property
    def receiver_category(self) -> Category:
        return ped_category(self.pressures.high.pressure, self.receiver.volume, self.ped_table)

    def line_category(self, line: Line) -> Category:
        return piping_category(line.chamber.pressure, line.size.dn, self.ped_table)

    @property
    def category(self) -> Category:
        """Of the assembly: the highest among its items."""
        exchangers = (self.evaporator.exchanger, self.condenser, self.recovery)
        lines = map(self.line_category, vars(self.lines).values())
        return highest(self.receiver_category, *(each.category for each in exchangers if each), *lines)

    @property
    def high_test_pressure(self) -> float:
        """For the lines, which are tested together with the vessels: the least that any of those has seen."""
        recovery = [self.recovery.test_pressure(self.pressures.high)] if self.recovery else []
        return min(self.receiver.test_pressure, self.condenser.test_pressure, *recovery)

    @property
    def expanded_line(self) -> Line:
        """From the expansion valve to the evaporator."""
        dn = self.evaporator.exchanger.service.tube.inlet_dn
        return size_line(self.flow / self.cycle.expanded.density, 0, self.pressures.low, dn)


def design_chiller(design: WaterChillerDesign) -> Chiller:
    cycle, recovery_cycle = solve_cycle(design.cycle), _recovery_cycle(design)
    cycles = [mode for mode in (cycle, recovery_cycle) if mode]
    pressures = design_pressures(design.cycle, cycles, air=design.air.inlet, water=design.chilled_water.inlet)
    compressors = choose_compressors(design.compressors, design.duty, cycles)
    evaporator = _evaporator(design, cycle, pressures)
    lines = replace(_lines(design, design.duty, cycle, pressures), suction=evaporator.service.suction)
    recovery = _plate_condenser(design, cycle, recovery_cycle, lines.discharge) if recovery_cycle else None
    condenser = _air_condenser(design, cycle, lines, recovery)
    holdings = _holdings(cycle, lines, evaporator, condenser, recovery)
    to_hold = sum(holdings.values()) / cycle.liquid.density
    receiver = design_receiver(design.receiver, cycle.refrigerant, lines.liquid, to_hold)
    low_valve = low_side_valve(evaporator, lines.suction)
    tapping = design_tapping(lines.suction, low_valve.inlet.dn, "lines.suction_dn")
    return Chiller(
        duty=design.duty,
        cycle=cycle,
        recovery_cycle=recovery_cycle,
        pressures=pressures,
        compressors=compressors,
        lines=lines,
        suction=design_collector(lines.suction, compressors.count, "lines.suction_dn"),
        discharge=design_collector(lines.discharge, compressors.count, "lines.discharge_dn"),
        suction_tapping=tapping,
        evaporator=evaporator,
        condenser=condenser,
        recovery=recovery,
        receiver=receiver,
        relief_valves={
            "RV1": receiver.relief_valve,
            "RV2": replace(low_valve, inlet=tapping.branch),
            "RV3": high_side_valve(cycle, compressors, pressures.high),
        },
        holdings=holdings,
    )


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


def _lines(design: WaterChillerDesign, duty: float, cycle: Cycle, pressures: DesignPressures) -> Lines:
    flow, keys = duty / cycle.cooling, design.lines
    boiling, condensing = cycle.boiling_stream(flow), cycle.condensing_stream(flow)
    return Lines(
        suction=gas_line(boiling, pressures.low, keys.suction_dn, "lines.suction_dn"),
        discharge=gas_line(condensing, pressures.high, keys.discharge_dn, "lines.discharge_dn"),
        liquid=liquid_line(condensing, pressures.high, keys.liquid_dn, "lines.liquid_dn"),
    )


def _evaporator(design: WaterChillerDesign, cycle: Cycle, pressures: DesignPressures) -> Evaporator:
    def service_for(duty: float) -> EvaporatorService:
        water = water_stream(design.chilled_water, duty, "chilled_water", cooled=True)
        lines, boiling = _lines(design, duty, cycle, pressures), cycle.boiling_stream(duty / cycle.cooling)
        return EvaporatorService(boiling, water, pressures, lines.suction, lines.liquid.size.dn)

    return design_evaporator(
        service_for, design.duty, design.evaporator, design.evaporator_materials, "evaporator", "evaporator_materials"
    )


def _air_condenser(
    design: WaterChillerDesign, cycle: Cycle, lines: Lines, recovery: PlateCondenser | None
) -> AirCondenser:
    """Without hot water, all the gas still passes the plates. The coils are sized for the most that it may lose."""
    stream = worst = cycle.condensing_stream(design.duty / cycle.cooling)
    if recovery:
        loss = refrigerant_loss(recovery.pack, recovery.ports, stream.without_heat)
        allowed = cycle.refrigerant.saturation_pressure(stream.saturation.dew - GREATEST_SATURATION_DROP, 1)
        stream = replace(stream, pressure=stream.far_pressure(loss))
        worst = replace(stream, pressure=min(stream.pressure, allowed))
    fans = fan_catalogue(design.catalogue.fans)
    service = CoilService(stream, design.air, lines.discharge.chamber, fans, lines.discharge, lines.liquid)
    return air_cooled.design_condenser(service, design.air_condenser, "air_condenser", worst)


def _plate_condenser(design: WaterChillerDesign, cooling: Cycle, cycle: Cycle, discharge: Line) -> PlateCondenser:
    keys = design.heat_recovery
    assert keys
    stream = recovering(cycle, design.duty / cycle.cooling, keys.duty, "heat_recovery.duty")
    water = water_stream(keys, keys.duty, "heat_recovery", cooled=False)
    hottest = hottest_water(stream, water, in_series=True)
    service = PlateService(
        stream,
        water,
        discharge.chamber,
        idle=cooling.condensing_stream(design.duty / cooling.cooling).without_heat,
        gas=replace(discharge, volume_flow=stream.flow / stream.inlet.density),
        water_line=water_line(water, hottest, design.lines.hot_water_dn, "lines.hot_water_dn"),
    )
    return plated.design_condenser(service, design.plate_condenser or PlateKeys(), "plate_condenser")


def _holdings(
    cycle: Cycle, lines: Lines, evaporator: Evaporator, condenser: AirCondenser, recovery: PlateCondenser | None
) -> dict[str, float]:
    coil = condenser.coil
    across = coil.count * (coil.opening + COIL_GAP)
    away = condenser.clearance + across / 2
    outlet_headers = coil.count * coil.width * condenser.outlet_header.size.flow_area
    outlet_manifold = (across - coil.opening) * condenser.liquid.end.flow_area
    in_coils = coil.count * coil.tube_volume * condenser.rating.held_density
    gas = _GAS_LINE_ALLOWANCE * lines.suction.size.flow_area * cycle.suction.density
    gas += (_GAS_LINE_ALLOWANCE + away + across) * lines.discharge.size.flow_area * cycle.discharge.density
    liquid = (_LIQUID_LINE_ALLOWANCE + away) * lines.liquid.size.flow_area
    holdings = {
        "Evaporator": evaporator.exchanger.tube_volume * evaporator.rating.held_density,
        "Air-cooled condenser": in_coils + (outlet_headers + outlet_manifold) * cycle.liquid.density,
        "Liquid lines": liquid * cycle.liquid.density,
        "Gas lines": gas,
    }
    if recovery:
        holdings["Plate condenser"] = recovery.refrigerant_volume * recovery.rating.held_density
    return holdings
