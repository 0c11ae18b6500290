"""The relief valves outside the receiver: one for each stretch that valves can shut off from it."""

import math

from calc.base.units import to_si
from calc.components.refrigeration.cycle import Cycle
from calc.components.refrigeration.lines import Line
from calc.components.refrigeration.relief import (
    ReliefValve,
    choose_relief_valve,
    compressor_demand,
    fire_demand,
    relieving,
)
from calc.machines.dx_evaporator.evaporator import Evaporator
from calc.machines.water_chiller.compressors import Compressors, volumetric_efficiency
from calc.strength.en13445.parts import Chamber

_WARM_START = to_si(10, "°C")  # the saturation temperature at which EN 13136 has the compressors draw


def low_side_valve(evaporator: Evaporator, suction: Line) -> ReliefValve:
    """For a fire round the evaporator, whose heads count as one diameter of shell each."""
    hardware, service = evaporator.exchanger.hardware, evaporator.service
    diameter = hardware.casing.shell.wall.diameter
    surface = math.pi * diameter * (hardware.baffles.length + 2 * diameter)
    demand = fire_demand(service.stream.refrigerant, service.pressures.low, surface)
    return choose_relief_valve(demand, least_dn=15 if suction.size.dn >= 25 else 8)


def high_side_valve(cycle: Cycle, compressors: Compressors, chamber: Chamber) -> ReliefValve:
    """For all compressors running against a closed valve."""
    refrigerant = cycle.refrigerant
    drawn = refrigerant.saturation(refrigerant.saturation_pressure(max(_WARM_START, cycle.evaporating), 1))
    ratio = relieving(refrigerant, chamber).pressure / drawn.pressure
    efficiency = max(compressors.volumetric_efficiency, volumetric_efficiency(ratio))
    flow = compressors.count * compressors.swept_volume * efficiency * drawn.vapour.density
    return choose_relief_valve(compressor_demand(refrigerant, chamber, flow))
