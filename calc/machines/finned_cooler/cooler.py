"""The whole cooler: a block with its headers, casing, plenum and fans."""

import math
from dataclasses import dataclass
from functools import cached_property

from calc.base.estimate import BOUGHT, PUMP_EFFICIENCY, Estimate, Size
from calc.base.rounding import round_down, round_up
from calc.components.fans import FanGroup, FanPoint
from calc.components.fin_section import BARE_END, tube_mass_per_metre
from calc.components.plenum import FLANGE_WIDTH, FanGrid, Plenum, lay_out_plenum
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.casing import GRADE, MARGIN, Casing, Load, size_casing
from calc.machines.finned_cooler.manifolds import Manifolds
from calc.machines.finned_cooler.thermal import Conditions, LiquidLoss, Transfer
from calc.strength.en13445.parts import Chamber
from calc.strength.ped import Category

# The figures below are our own rules.
AISLE = 0.8  # between one unit's flanges and the next unit
_MASS_RESERVE = 1.06  # on the estimated mass, so that what is chosen by it also passes with the mass of the model
_FASTENER_SHARE = 0.01
_PLENUM_CENTRE = 0.65  # of its depth, where the sheets have their centre of gravity
_CASING_DRAFTS = 3


@dataclass(frozen=True)
class Unit:
    """One of the identical coolers."""

    block: Block
    manifolds: Manifolds
    casing: Casing
    plenum: Plenum

    @property
    def volume(self) -> float:
        tubes = self.block.flow_area * (self.block.circuit_length + self.manifolds.connecting_length)
        return tubes + self.manifolds.inlet.header.volume + self.manifolds.outlet.header.volume

    @cached_property
    def masses(self) -> dict[str, float]:
        """The estimated masses, by grade."""
        block, masses = self.block, self.block.masses
        connecting = block.circuits * self.manifolds.connecting_length * tube_mass_per_metre(block.section.tube)
        masses[block.section.tube.material.grade] += connecting + 2 * self.manifolds.inlet.header.mass
        masses[GRADE] += self.casing.mass + self.plenum.sheet_mass
        masses[BOUGHT] = self.plenum.grid.mass + _FASTENER_SHARE * sum(masses.values())
        return dict(masses)

    @property
    def mass(self) -> float:
        return sum(self.masses.values())

    @property
    def centre_y(self) -> float:
        plenum, fans = self.plenum, self.plenum.grid.mass
        ahead = plenum.sheet_mass * _PLENUM_CENTRE * plenum.depth + fans * (plenum.depth + plenum.grid.fan.length / 2)
        return ((self.mass - plenum.sheet_mass - fans) * self.casing.width / 2 - ahead) / self.mass

    @property
    def tube_ends(self) -> tuple[float, float]:
        """x at the near and the far end."""
        near = self.casing.block_x - BARE_END
        return near, near + self.block.section.tube_length

    @property
    def nozzle_faces(self) -> tuple[float, float]:
        """x of the inlet and of the outlet."""
        (near, far), inlet = self.tube_ends, self.manifolds.inlet
        reach = inlet.standoff + inlet.header.nozzle_reach
        return near - reach, far + reach if self.manifolds.outlet_far else near - reach

    @property
    def pitch(self) -> float:
        """The distance from one unit to the next in a row, with an aisle for the pipes."""
        inlet, outlet = self.nozzle_faces
        bends = self.tube_ends[1] + self.block.bend_radius + self.block.section.tube.diameter
        return round_up(max(outlet, bends) - inlet + AISLE, 0.1)

    @property
    def x_range(self) -> tuple[float, float]:
        inlet, outlet = self.nozzle_faces
        bends = self.tube_ends[1] + self.block.bend_radius + self.block.section.tube.diameter / 2
        return inlet, max(outlet, bends, self.casing.length + self.plenum.thickness + FLANGE_WIDTH)

    @property
    def y_range(self) -> tuple[float, float]:
        manifolds, header = self.manifolds, self.manifolds.inlet.header
        radius, (front, rear) = max(header.flange.diameter, header.pipe.diameter) / 2, self.casing.skid_reach
        front = min(front, -self.plenum.reach, -self.casing.overhang, MARGIN + manifolds.outlet_y - radius)
        return front, max(rear, MARGIN + manifolds.inlet_y + radius)

    @property
    def estimate(self) -> Estimate:
        """It covers one unit, and has no power."""
        header = self.manifolds.inlet.header
        seams = self.block.weld_length + 4 * math.pi * (header.pipe.diameter + header.nozzle.diameter)
        return Estimate(self.masses, 0.0, self.block.hole_count, seams + self.plenum.weld_length, self.size_of_row(1))

    def size_of_row(self, count: int) -> Size:
        (near, far), (front, rear) = self.x_range, self.y_range
        extents = ((count - 1) * self.pitch + far - near, rear - front, self.casing.overall_height)
        return Size.of(*(round_up(extent, 0.001) for extent in extents))


@dataclass(frozen=True)
class Operation:
    """The units as they run, at the heat that they really pass. The fans are those of one unit."""

    unit: Unit
    conditions: Conditions
    heat: Transfer
    loss: LiquidLoss
    fans: FanGroup
    fan_point: FanPoint

    @property
    def fan_power(self) -> float:
        return self.fan_point.shaft_power * self.unit.block.units

    @property
    def estimate(self) -> Estimate:
        unit, count = self.unit, self.unit.block.units
        power = self.fan_power + pump_power(self.conditions, self.loss)
        return unit.estimate.times(count).of_size(unit.size_of_row(count)) + Estimate({}, power)


def pump_power(conditions: Conditions, loss: LiquidLoss) -> float:
    return loss.total * conditions.liquid.volume_flow / PUMP_EFFICIENCY


@dataclass(frozen=True)
class Cooler:
    """Duty and flows are those of all units together."""

    unit: Unit
    chamber: Chamber
    conditions: Conditions
    duty: float
    overdesign: float | None  # what it really has, where there is a duty
    liquid_pressure_drop: float
    fan_power: float
    fan_flow: float  # that each fan must deliver
    fan_pressure: float  # static, at that flow
    test_pressure: float
    fluid_group: int
    category: Category
    grades_to_appraise: str

    @property
    def units(self) -> int:
        return self.unit.block.units


def filled_block_mass(block: Block, density: float) -> float:
    steel = block.high * block.deep * sum(mass for _, mass in block.section.masses)
    return steel + density * block.flow_area * block.circuit_length


def build_unit(
    block: Block, manifolds: Manifolds, grid: FanGrid, chamber: Chamber, density: float, tube_sheet: float | None
) -> Unit:
    """The casing carries itself too, so each draft of it is sized for the mass of the one before.

    Stock sizes can swap places for ever, so the number of drafts is a rule of the construction. No result rests on
    the last draft's load: the casing is checked with the mass of the model.
    """
    filled = filled_block_mass(block, density)
    load = Load(filled, filled, block.depth / 2)
    for _ in range(_CASING_DRAFTS):
        unit = _cased(block, manifolds, grid, size_casing(block, load, chamber.temperature, None))
        load = Load(_MASS_RESERVE * unit.mass, filled, round_down(unit.centre_y + 0.0025, 0.005))
    casing = size_casing(block, load, chamber.temperature, tube_sheet)
    return _cased(block, manifolds, grid, casing)


def _cased(block: Block, manifolds: Manifolds, grid: FanGrid, casing: Casing) -> Unit:
    return Unit(
        block, manifolds, casing, lay_out_plenum(casing.length, casing.height, grid, avoid=casing.cross_members)
    )
