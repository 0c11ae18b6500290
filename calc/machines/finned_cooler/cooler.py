"""The whole cooler: a block with its headers, casing, plenum and fans."""

from collections import defaultdict
from dataclasses import dataclass

from calc.base.rounding import round_down
from calc.components.fin_section import tube_mass_per_metre
from calc.components.plenum import FanGrid, Plenum, guard_mass, lay_out_plenum
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.casing import GRADE, Casing, Load, size_casing
from calc.machines.finned_cooler.manifolds import Manifolds
from calc.machines.finned_cooler.thermal import Conditions
from calc.strength.en13445.parts import Chamber
from calc.strength.ped import Category

# On the estimated mass, so that what is chosen by it also passes with the mass of the model.
_MASS_RESERVE = 1.06
_FASTENER_SHARE = 0.01
_SIZING_ROUNDS = 3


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

    @property
    def masses(self) -> dict[str, float]:
        """Estimated, by grade."""
        block, masses = self.block, defaultdict[str, float](float)
        for grade, mass in block.section.masses:
            masses[grade] += block.high * block.deep * mass
        bends = block.circuit_length - block.passes * block.section.tube_length
        joining = block.circuits * (bends + self.manifolds.connecting_length) * tube_mass_per_metre(block.section.tube)
        masses[block.section.tube.material.grade] += joining + 2 * self.manifolds.inlet.header.mass
        masses[GRADE] += self.casing.mass + self.plenum.sheet_mass
        masses["bought"] = self.fan_mass + _FASTENER_SHARE * sum(masses.values())
        return dict(masses)

    @property
    def fan_mass(self) -> float:
        fan = self.plenum.grid.fan
        return self.plenum.grid.count * (fan.mass + guard_mass(fan))

    @property
    def mass(self) -> float:
        return sum(self.masses.values())

    @property
    def centre_y(self) -> float:
        plenum, fans = self.plenum, self.fan_mass
        ahead = plenum.sheet_mass * 0.65 * plenum.depth + fans * (plenum.depth + plenum.grid.fan.length / 2)
        return ((self.mass - plenum.sheet_mass - fans) * self.casing.width / 2 - ahead) / self.mass


@dataclass(frozen=True)
class Cooler:
    """Duty and flows are those of all units together."""

    unit: Unit
    chamber: Chamber
    conditions: Conditions
    duty: float
    liquid_pressure_drop: float
    fan_power: float
    fan_flow: float  # that each fan must deliver
    fan_pressure: float  # static, at that flow
    test_pressure: float
    fluid_group: int
    category: Category

    @property
    def units(self) -> int:
        return self.unit.block.units


def filled_block_mass(block: Block, liquid_density: float) -> float:
    """With the liquid or the water of the pressure test, whichever is heavier."""
    steel = block.high * block.deep * sum(mass for _, mass in block.section.masses)
    return steel + max(liquid_density, 1000) * block.flow_area * block.circuit_length


def build_unit(
    block: Block, manifolds: Manifolds, grid: FanGrid, chamber: Chamber, density: float, tube_sheet: float | None
) -> Unit:
    """The casing carries itself too, so it is sized in a few rounds from the same start, whatever is given."""
    filled = filled_block_mass(block, density)
    load = Load(filled, filled, block.depth / 2)
    for _ in range(_SIZING_ROUNDS):
        unit = _cased(block, manifolds, grid, size_casing(block, load, chamber.temperature, None))
        load = Load(_MASS_RESERVE * unit.mass, filled, round_down(unit.centre_y + 0.0025, 0.005))
    casing = size_casing(block, load, chamber.temperature, tube_sheet)
    return _cased(block, manifolds, grid, casing)


def _cased(block: Block, manifolds: Manifolds, grid: FanGrid, casing: Casing) -> Unit:
    return Unit(
        block, manifolds, casing, lay_out_plenum(casing.length, casing.height, grid, avoid=casing.cross_members)
    )
