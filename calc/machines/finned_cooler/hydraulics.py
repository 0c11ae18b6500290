"""Pressure lost by the liquid from flange to flange, and by the air across the block."""

import math
from dataclasses import dataclass

from calc.heat.finned_bank import esdu_loss_coefficient
from calc.heat.tube_side import LAMINAR_LIMIT, friction_factor, velocity_head
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.streams import State
from calc.machines.finned_cooler.thermal import Conditions, Transfer
from calc.standards.materials import interpolate

ROUGHNESS = 0.00005
ENTRY_AND_EXIT = 1.5  # velocity heads
_BEND_LOSS, _BEND_SLENDERNESS = 0.425, 79 / 21  # of a 180° bend with that ratio of radius to bore


@dataclass(frozen=True)
class LiquidLoss:
    nozzle_velocity: float
    friction_factor: float
    wall_factor: float
    bend_coefficient: float
    nozzles: float
    finned_tubes: float
    bare_tubes: float  # tube ends, bends and connecting tubes
    turns: float  # tube entry and exit, and the bends

    @property
    def total(self) -> float:
        return self.nozzles + self.finned_tubes + self.bare_tubes + self.turns


def liquid_loss(
    block: Block, conditions: Conditions, heat: Transfer, nozzle_bore: float, connecting_length: float
) -> LiquidLoss:
    liquid, bore, reynolds = conditions.liquid, block.section.tube.bore, heat.tube.reynolds
    head = velocity_head(liquid.properties.density, heat.tube.velocity)
    friction = friction_factor(reynolds, ROUGHNESS / bore)
    wall_viscosity = conditions.liquid_stream.fluid.at(heat.wall_temperature).viscosity
    exponent = interpolate(reynolds, (LAMINAR_LIMIT, 4000), (0.25, 0.14))
    wall_factor = (wall_viscosity / liquid.properties.viscosity) ** exponent
    bend = max(_BEND_LOSS * math.sqrt(_BEND_SLENDERNESS * bore / block.bend_radius), 1000 / reynolds)
    finned = block.passes * block.section.length
    nozzle_velocity = liquid.volume_flow / block.units / (math.pi / 4 * nozzle_bore**2)
    return LiquidLoss(
        nozzle_velocity=nozzle_velocity,
        friction_factor=friction,
        wall_factor=wall_factor,
        bend_coefficient=bend,
        nozzles=ENTRY_AND_EXIT * velocity_head(liquid.properties.density, nozzle_velocity),
        finned_tubes=friction * wall_factor * finned / bore * head,
        bare_tubes=friction * (block.circuit_length - finned + connecting_length) / bore * head,
        turns=(ENTRY_AND_EXIT + (block.passes - 1) * bend) * head,
    )


def gap_reynolds(block: Block, air: State, mass_flow: float) -> float:
    """In the narrowest section; `mass_flow` is that of one unit."""
    bank = block.section.bank
    return mass_flow / (block.face_area * bank.free_flow_ratio) * bank.tube_diameter / air.properties.viscosity


def air_loss(block: Block, air: State, mass_flow: float | None = None) -> float:
    """`mass_flow` is that of one unit; left out, its share of the stream."""
    mass_flow = mass_flow or air.mass_flow / block.units
    bank, density = block.section.bank, air.properties.density
    velocity = mass_flow / (density * block.face_area * bank.free_flow_ratio)
    coefficient = esdu_loss_coefficient(gap_reynolds(block, air, mass_flow), bank, block.rows)
    return coefficient * velocity_head(density, velocity)
