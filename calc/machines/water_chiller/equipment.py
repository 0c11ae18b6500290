"""The duty of every bought item, by its tag in the piping diagram."""

import math
from dataclasses import dataclass

from calc.base.rounding import round_down
from calc.base.units import ATMOSPHERE, mm
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.design_pressures import SWITCH_SETTING
from calc.components.refrigeration.lines import Line
from calc.components.refrigeration.relief import ReliefValve
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Rating
from calc.machines.water_chiller.rating import Chiller

OIL_TUBE, OIL_TUBE_WALL = 0.010, 0.001
_LEAST_WATER_FLOW = 0.7  # of the design flow; the switch senses it by the evaporator's pressure loss
_VALVE_LOSS = 10e3  # Pa, for which an open valve's Kv is stated
_LIQUID_LINE_LOSS = 50e3  # of drier, valves and line, ahead of the expansion valve


@dataclass(frozen=True)
class Equipment:
    """`duty` is in symbols, so that it reads in any language."""

    tag: str
    name: str
    count: int
    size: str
    duty: str


def flow_coefficient(flow: float, density: float, loss: float) -> float:
    """Kv in m³/h."""
    return 3600 * flow / density * math.sqrt(density / 1000 / (loss / 1e5))


def equipment(chiller: Chiller) -> list[Equipment]:
    relief = (_relief_valve(tag, valve) for tag, valve in chiller.relief_valves.items())
    return [*_gas_side(chiller), *_liquid_side(chiller), *relief, *_switches(chiller), *_movers(chiller)]


def _size(*lines: Line) -> str:
    sizes = " / ".join(str(line.size.dn) for line in lines)
    return f"DN {sizes}, PS {max(line.chamber.pressure for line in lines) / 1e5:g} bar"


def _tags(letter: str, count: int) -> str:
    return f"{letter}1" if count == 1 else f"{letter}1-{letter}{count}"


def _greatest_flow(chiller: Chiller) -> float:
    return max(chiller.duty / mode.cooling for mode in (chiller.cycle, chiller.recovery_cycle) if mode)


def _gas_side(chiller: Chiller) -> list[Equipment]:
    machines, cycle, flow = chiller.compressors, chiller.cycle, _greatest_flow(chiller)
    count, branch, hot = machines.count, chiller.discharge.branch, chiller.lines.discharge
    condensing = max(mode.condensing for mode in (cycle, chiller.recovery_cycle) if mode)
    duty = (
        f"{machines.duty / 1000:.1f} kW, P = {machines.power / 1000:.1f} kW, "
        f"{machines.swept_volume * 3600:.0f} m³/h, {celsius(cycle.evaporating)} / {celsius(condensing)}"
    )
    check = f"Kv ≥ {flow_coefficient(flow / count, cycle.discharge.density, _VALVE_LOSS):.1f} m³/h"
    high, low = (f"PS {side.pressure / 1e5:g} bar" for side in (hot.chamber, chiller.pressures.low))
    return [
        Equipment(_tags("C", count), "Compressor with stop valves", count, _size(chiller.suction.branch, branch), duty),
        Equipment(_tags("NR", count), "Check valve", count, _size(branch), check),
        Equipment("OS", "Oil separator", 1, _size(hot), f"{flow:.3f} kg/s, {hot.volume_flow * 3600:.0f} m³/h"),
        Equipment(
            "OR", "Oil return with stop valve and strainer", 1, f"⌀{mm(OIL_TUBE):g} × {mm(OIL_TUBE_WALL):g}", high
        ),
        Equipment("OL", "Oil level regulator", count, f"⌀{mm(OIL_TUBE):g}", high),
        Equipment("V3", "Service valve", 1, f"DN {chiller.suction_tapping.branch.dn}", low),
    ]


def _liquid_side(chiller: Chiller) -> list[Equipment]:
    cycle, liquid, flow = chiller.cycle, chiller.lines.liquid, _greatest_flow(chiller)
    size, density = _size(liquid), cycle.liquid.density
    valve = f"Kv ≥ {flow_coefficient(flow, density, _VALVE_LOSS):.1f} m³/h"
    throttled = expansion_pressure(chiller)
    expansion = (
        f"Q = {chiller.duty / 1000:.0f} kW, Δp = {throttled / 1e5:.1f} bar, "
        f"Δt = {cycle.suction.temperature - cycle.evaporating:.3g} K"
    )
    return [
        Equipment("V1, V2", "Stop valve", 2, size, valve),
        Equipment("FD", "Filter-drier", 1, size, f"{flow:.3f} kg/s, m = {chiller.charge:.0f} kg"),
        Equipment("SG", "Sight glass", 1, size, f"{flow:.3f} kg/s"),
        Equipment("SV", "Solenoid valve", 1, size, valve),
        Equipment("EV", "Expansion valve", 1, _size(liquid, chiller.expanded_line), expansion),
    ]


def expansion_pressure(chiller: Chiller) -> float:
    """What is left for the expansion valve."""
    condenser = chiller.condenser
    upstream = condenser.service.stream.far_pressure(condenser.rating.refrigerant_loss) - _LIQUID_LINE_LOSS
    return upstream - chiller.cycle.suction.pressure - chiller.evaporator.rating.refrigerant_loss


def _relief_valve(tag: str, valve: ReliefValve) -> Equipment:
    demand = valve.demand
    duty = (
        f"p = {demand.chamber.pressure / 1e5:g} barg, {demand.flow * 3600:.0f} kg/h, "
        f"Kdr A ≥ {math.ceil(demand.effective_area * 1e6)} mm²"
    )
    return Equipment(tag, "Relief valve", 1, f"DN {valve.inlet.dn}, ⌀{mm(valve.seat):g}", duty)


def _switches(chiller: Chiller) -> list[Equipment]:
    cycle, evaporator, count = chiller.cycle, chiller.evaporator, chiller.compressors.count
    water = evaporator.service.water
    high = round_down(SWITCH_SETTING * chiller.pressures.high.pressure / 1e5, 0.1)
    low = (cycle.refrigerant.saturation_pressure(cycle.evaporating - 5, 1) - ATMOSPHERE) / 1e5
    frost = max(water.outlet - 3, min(water.fluid.lowest.temperature + 3, water.outlet - 0.5))
    loss = _LEAST_WATER_FLOW**2 * evaporator.rating.other_loss
    starved = f"Δp = {loss / 1000:.1f} kPa, {_LEAST_WATER_FLOW * water.volume_flow * 3600:.1f} m³/h"
    return [
        Equipment("PZH", "High-pressure limiter", count, "", f"p = {high:g} barg"),
        Equipment("PSL", "Low-pressure switch", count, "", f"p = {low:.1f} barg"),
        Equipment("TSL", "Frost thermostat", 1, "", f"t = {celsius(frost)}"),
        Equipment("FSL", "Flow switch", 1, "", starved),
    ]


def _movers(chiller: Chiller) -> list[Equipment]:
    condenser, evaporator, recovery = chiller.condenser, chiller.evaporator, chiller.recovery
    grid, point = condenser.plenum.grid, condenser.fan_point

    def pump(tag: str, name: str, water: Water, rating: Rating) -> Equipment:
        duty = f"V = {water.volume_flow * 3600:.1f} m³/h, Δp > {rating.other_loss / 1000:.0f} kPa"
        return Equipment(tag, name, 1, "", duty)

    fan = f"V = {point.flow / grid.count * 3600:.0f} m³/h, Δp = {point.static_pressure:.0f} Pa"
    items = [
        Equipment("F", "Fan", grid.count * condenser.coil.count, grid.fan.name, fan),
        pump("P1", "Chilled-water pump, on site", evaporator.service.water, evaporator.rating),
    ]
    if recovery:
        items.append(pump("P2", "Hot-water pump, on site", recovery.service.water, recovery.rating))
    return items
