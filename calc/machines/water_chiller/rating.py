"""The chiller as a whole: its exchangers joined into one circuit, with its charge, receiver and relief valves."""

import math
from dataclasses import dataclass, replace

from calc.components.refrigeration.cycle import Cycle
from calc.components.refrigeration.design_pressures import DesignPressures
from calc.components.refrigeration.lines import (
    Collector,
    Line,
    TappedPipe,
    design_collector,
    design_tapping,
    piping_category,
    size_line,
)
from calc.components.refrigeration.relief import ReliefValve, choose_relief_valve, fire_demand
from calc.machines.air_condenser.hardware import COIL_GAP
from calc.machines.air_condenser.rating import AirCondenser
from calc.machines.dx_evaporator.rating import Evaporator
from calc.machines.plate_condenser.rating import PlateCondenser
from calc.machines.water_chiller.compressors import Compressors, high_side_valve
from calc.machines.water_chiller.receiver import SEAL, Receiver, design_receiver
from calc.machines.water_chiller.spec import WaterChillerDesign
from calc.strength.ped import Category, highest, ped_category, ped_table

# These are our own rules.
_LIQUID_LINE_ALLOWANCE = 6.0  # m, besides the way to and along the condenser; the model's lines are checked against it
_GAS_LINE_ALLOWANCE = 8.0


@dataclass(frozen=True)
class Lines:
    suction: Line
    discharge: Line
    liquid: Line


@dataclass(frozen=True)
class Circuit:
    """All that is settled before the exchangers are."""

    duty: float
    cycle: Cycle
    recovery_cycle: Cycle | None
    pressures: DesignPressures
    compressors: Compressors
    lines: Lines

    @property
    def flow(self) -> float:
        return self.duty / self.cycle.cooling


@dataclass(frozen=True)
class Chiller(Circuit):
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
    def charge(self) -> float:
        dome = self.cycle.refrigerant.saturation(self.cycle.discharge.pressure)
        in_receiver = self.receiver.volume * (SEAL * self.cycle.liquid.density + (1 - SEAL) * dome.vapour.density)
        return sum(self.holdings.values()) + in_receiver

    def receiver_fill(self, extra: float = 0) -> float:
        """The fill when pumped down, with `extra` kilograms beyond the calculated charge."""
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
        """The assembly has the highest category among its items."""
        exchangers = (self.evaporator.exchanger, self.condenser, self.recovery)
        lines = map(self.line_category, vars(self.lines).values())
        return highest(self.receiver_category, *(each.category for each in exchangers if each), *lines)

    @property
    def high_test_pressure(self) -> float:
        """The lines are tested together with the vessels, at the least that any of those has seen."""
        recovery = [self.recovery.test_pressure(self.pressures.high)] if self.recovery else []
        return min(self.receiver.test_pressure, self.condenser.test_pressure, *recovery)

    @property
    def expanded_line(self) -> Line:
        """It leads from the expansion valve to the evaporator."""
        dn = self.evaporator.exchanger.service.tube.inlet_dn
        return size_line(self.flow / self.cycle.expanded.density, 0, self.pressures.low, dn)


def join_up(
    design: WaterChillerDesign,
    circuit: Circuit,
    evaporator: Evaporator,
    condenser: AirCondenser,
    recovery: PlateCondenser | None,
) -> Chiller:
    cycle, lines, compressors = circuit.cycle, circuit.lines, circuit.compressors
    holdings = _holdings(cycle, lines, evaporator, condenser, recovery)
    to_hold = sum(holdings.values()) / cycle.liquid.density
    receiver = design_receiver(design.receiver, cycle.refrigerant, lines.liquid, to_hold)
    low_valve = _low_side_valve(evaporator, lines.suction)
    tapping = design_tapping(lines.suction, low_valve.inlet.dn, "lines.suction_dn")
    return Chiller(
        **vars(circuit),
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
            "RV3": high_side_valve(cycle, compressors, circuit.pressures.high, design.compressors.relief_seat),
        },
        holdings=holdings,
    )


def _low_side_valve(evaporator: Evaporator, suction: Line) -> ReliefValve:
    """It is sized for a fire round the evaporator, whose heads count as one diameter of shell each."""
    hardware, service = evaporator.exchanger.hardware, evaporator.service
    diameter = hardware.casing.shell.wall.diameter
    surface = math.pi * diameter * (hardware.baffles.length + 2 * diameter)
    demand = fire_demand(service.stream.refrigerant, service.pressures.low, surface)
    return choose_relief_valve(demand, least_dn=15 if suction.size.dn >= 25 else 8)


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
