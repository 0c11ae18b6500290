"""Where pumps, valves and balancing sets stand, and what the whole plant measures and weighs.

As on the drawings, the sizes of the fittings are in millimetres. They are our own, and those of bought items typical.
"""

import math
from collections.abc import Sequence

from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.plenum import guard_mass
from calc.machines.finned_cooler.casing import MARGIN
from calc.machines.finned_cooler.cooler import Cooler
from calc.machines.transformer_cooling import panel
from calc.machines.transformer_cooling.bank import DECK_MARGIN, LEG, VALVE_LENGTHS, Bank, HollowSection
from calc.machines.transformer_cooling.bank_strength import FRAME_GRADE, TUBE_GRADE
from calc.machines.transformer_cooling.circuit import HOLE_COUNT, HOLE_LENGTH, Branch, Circuit
from calc.machines.transformer_cooling.panel import STEEL_DENSITY, pipe_mass
from calc.standards.flanges import GASKET_THICKNESS, FlangeSize

PUMP_NECK = 100.0  # From a gasket face to the casing, it leaves room for the screws.
FOOT_SIDE, FOOT, DECK, SLEEVE_PLATE = 250, 15.0, 6.0, 10.0
POST = HollowSection(0.08, 0.08, 0.004)
BETWEEN_SLEEVES, SLEEVE_MARGIN, FIRST_SET, BETWEEN_SETS = 30.0, 50.0, 100.0, 20.0
CARRIER_WIDTH, CARRIER_LAP = 75.0, 60.0  # It laps this far onto the foot of the pump stand.
COLLECTOR_EYE_WIDTH, COLLECTOR_EYE_HOLE, EYE_FOOT = 110, 40, 20
VALVE_SPINDLE, VALVE_HANDLE = 40, 12
_AISLE, _VALVE_ROOM, _SLEEVE_WALL = 1000.0, 200.0, 3.0
_PUMP_MASS_PER_DN = 0.7  # kg/mm, typical of glandless pumps
# These masses in kg stand for small parts: those of a radiator, a branch, a trestle and the stand of a pump.
_RADIATOR_FITTINGS, _BRANCH, _TRESTLE_FITTINGS, _PUMP_STAND = 12.0, 3.4, 16.0, 25.0
_IRON_DENSITY = 7100.0


def pump_casing(size: FlangeSize) -> float:
    return round_up(mm(size.diameter) + 20, 10)


def pump_length(size: FlangeSize) -> float:
    return round_up(2 * PUMP_NECK + 150 + 1.2 * size.dn, 10)


def pump_mass(size: FlangeSize) -> int:
    return round(_PUMP_MASS_PER_DN * size.dn)


def pump_foot_width(size: FlangeSize) -> float:
    """It is wide enough for the carrier of the balancing sets to lie clear of the pump."""
    return round_up(pump_casing(size) + 160, 50)


def sleeve_diameter(branch: Branch) -> float:
    """It goes in the steps in which precision tube is drawn."""
    least = mm(branch.hole_diameter) + 2 * _SLEEVE_WALL
    return round_up(least, 2 if least <= 22 else 5 if least <= 90 else 10)


def sleeve_plate_size(branch: Branch) -> float:
    return 2 * sleeve_diameter(branch) + BETWEEN_SLEEVES + 2 * SLEEVE_MARGIN


def carrier_length(branches: Sequence[Branch]) -> float:
    return FIRST_SET + sum(sleeve_plate_size(branch) + BETWEEN_SETS for branch in branches)


def bank_pitch(bank: Bank) -> float:
    return 2 * mm(bank.radiator_face + bank.radiator.depth) + _AISLE


def cooler_pitch(cooler: Cooler) -> float:
    return mm(cooler.unit.pitch) + round_up(pump_length(_nozzle(cooler)) + _VALVE_ROOM, 100)


def _nozzle(cooler: Cooler) -> FlangeSize:
    return cooler.unit.manifolds.inlet.header.flange


def _valve_length(size: FlangeSize) -> float:
    return VALVE_LENGTHS[size.dn] + mm(GASKET_THICKNESS)


def _valve_height(size: FlangeSize) -> float:
    return mm(size.diameter) / 2 + VALVE_SPINDLE + VALVE_HANDLE


def _pump_reach(size: FlangeSize, branches: Sequence[Branch]) -> tuple[float, float]:
    """The pump with its valves reaches this far along its axis, and its foot or the carrier this far to the front."""
    valve, pump, aside = _valve_length(size) + mm(GASKET_THICKNESS), pump_length(size), pump_foot_width(size) / 2
    if not branches:
        return 2 * valve + pump, aside
    sleeves = valve + pump / 2 + CARRIER_WIDTH / 2 + mm(HOLE_LENGTH)
    return max(2 * valve + pump, sleeves), aside + carrier_length(branches) - CARRIER_LAP


def _disc(diameter: float, bore: float, thickness: float) -> float:
    return math.pi / 4 * (diameter**2 - bore**2) * thickness


def _valves(size: FlangeSize, count: int) -> Estimate:
    """The screws make up for their holes."""
    return Estimate(
        {BOUGHT: count * _IRON_DENSITY * _disc(size.diameter, size.dn / 1000, 1.15e-3 * VALVE_LENGTHS[size.dn])}
    )


def _oil_ends(size: FlangeSize, circuit: Circuit, branches: Sequence[Branch]) -> Estimate:
    if not circuit.pumping:
        return _valves(size, 2 * circuit.count)
    sets = sum(
        HOLE_COUNT * _disc(sleeve_diameter(branch), mm(branch.hole_diameter), mm(HOLE_LENGTH))
        + sleeve_plate_size(branch) ** 2 * SLEEVE_PLATE
        for branch in branches
    )
    masses = {
        BOUGHT: circuit.count * pump_mass(size),
        FRAME_GRADE: circuit.count * _PUMP_STAND + 1e-9 * STEEL_DENSITY * sets,
    }
    return _valves(size, 3 * circuit.count) + Estimate(masses, circuit.pumping.power)


def _frame_and_collectors(bank: Bank) -> Estimate:
    """This is the estimate of one bank without its radiators and fans."""
    trestles, branches, flange = len(bank.trestles), 4 * len(bank.stations), bank.collector_flange
    trestle = (
        2 * (LEG.area * bank.beam_top + bank.cross_beam.area * bank.outer_rail + 1e-9 * FOOT_SIDE**2 * FOOT)
        + POST.area * bank.radiator.length
    )
    rails = 4 * bank.rail.area * (bank.trestles[-1] - bank.trestles[0] + LEG.width)
    ends = 4 * _disc(bank.collector.diameter, 0, bank.collector_end) + 2 * _disc(
        flange.diameter, flange.pipe_diameter, flange.thickness
    )
    masses = {
        FRAME_GRADE: STEEL_DENSITY * (trestles * trestle + rails) + trestles * _TRESTLE_FITTINGS,
        TUBE_GRADE: 2 * pipe_mass(bank.collector, bank.collector_length) + STEEL_DENSITY * ends + branches * _BRANCH,
    }
    welds = math.pi * (2 * branches * bank.radiator.header.diameter + 4 * bank.collector.diameter) + 4 * trestles
    return Estimate(masses, holes=2 * branches + 12 * trestles, weld_length=welds)


def _fans(bank: Bank) -> Estimate:
    if not bank.fans:
        return Estimate({})
    fan = bank.fans.fan
    deck = (fan.flange_diameter + 2 * DECK_MARGIN) * (bank.outer_rail - bank.inner_rail) - _disc(fan.diameter, 0, 1)
    each = Estimate(
        {BOUGHT: fan.mass + guard_mass(fan), FRAME_GRADE: STEEL_DENSITY * deck * DECK / 1000}, holes=fan.hole_count
    )
    return each.times(bank.fan_count) + Estimate({}, 2 * bank.count * bank.fans.power)


def _bank_size(bank: Bank, circuit: Circuit, branches: Sequence[Branch]) -> Size:
    flange, radiator = bank.collector_flange, bank.radiator
    ahead, aside = _pump_reach(flange, branches) if circuit.pumping else (_valve_length(flange), 0.0)
    last_radiator = bank.stations[-1] + panel.WIDTH / 2
    along = ahead + mm(max(bank.collector_length + bank.collector_end, last_radiator))
    half = max(mm(bank.radiator_face + radiator.depth + bank.header_end), mm(bank.outer_rail) + FOOT_SIDE / 2)
    eye = mm(bank.collector.diameter) / 2 + EYE_FOOT + (COLLECTOR_EYE_HOLE + COLLECTOR_EYE_WIDTH) / 2
    height = mm(bank.top_axis) + max(eye, _valve_height(flange), _valve_height(bank.radiator_flange))
    return Size.of(along / 1000, (max(half, aside) + (bank.count - 1) * bank_pitch(bank) + half) / 1000, height / 1000)


def estimate_with_radiators(bank: Bank, circuit: Circuit, branches: Sequence[Branch]) -> Estimate:
    radiator = bank.radiator
    masses = {panel.SHEET_GRADE: radiator.sheet_mass, TUBE_GRADE: radiator.header_mass + _RADIATOR_FITTINGS}
    # The seams of a plate are rolled by machine, so only its joints with the headers count as welds.
    each = Estimate(
        masses, holes=2 * radiator.plates, weld_length=2 * math.pi * radiator.header.diameter * radiator.plates
    )
    whole = (each + _valves(bank.radiator_flange, 2)).times(bank.radiator_count) + _frame_and_collectors(bank).times(
        bank.count
    )
    return (whole + _fans(bank) + _oil_ends(bank.collector_flange, circuit, branches)).of_size(
        _bank_size(bank, circuit, branches)
    )


def estimate_with_coolers(cooler: Cooler, circuit: Circuit, branches: Sequence[Branch]) -> Estimate:
    unit, flange = cooler.unit, _nozzle(cooler)
    (near, far), (front, rear), (inlet, outlet) = (
        map(mm, pair) for pair in (unit.x_range, unit.y_range, unit.nozzle_faces)
    )
    (ahead, carrier), foot = _pump_reach(flange, branches), pump_foot_width(flange) / 2
    pump_y = mm(MARGIN + unit.manifolds.outlet_y)
    # A pump at the far end is turned about, and its carrier with it.
    if unit.manifolds.outlet_far:
        near, far, front, rear = (
            inlet - _valve_length(flange),
            outlet + ahead,
            min(front, pump_y - foot),
            max(rear, pump_y + carrier),
        )
    else:
        near, front, rear = outlet - ahead, min(front, pump_y - carrier), max(rear, pump_y + foot)
    along = (cooler.units - 1) * cooler_pitch(cooler) + far - near
    whole = unit.estimate.times(cooler.units) + Estimate({}, cooler.fan_power) + _oil_ends(flange, circuit, branches)
    return whole.of_size(Size.of(along / 1000, (rear - front) / 1000, unit.casing.overall_height))
