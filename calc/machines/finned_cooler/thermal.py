"""Heat passed by a block, and pressure lost in it. Sizing and rating both go through `transfer`."""

import math
from dataclasses import dataclass, replace

from calc.base.solve import fixed_point, root
from calc.components.fans import Resistance
from calc.fluids.pressure_path import PressurePath
from calc.heat import finned_bank, tube_side
from calc.heat.exchange import cross_counterflow_effectiveness, cross_counterflow_ntu
from calc.heat.finned_bank import esdu_loss_coefficient
from calc.heat.tube_side import LAMINAR_LIMIT, friction_factor, velocity_head
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.spec import Method
from calc.machines.finned_cooler.streams import State, Stream, part_way
from calc.standards.materials import interpolate

ROUGHNESS = 0.00005  # of commercial steel tube (Moody)
ENTRY_AND_EXIT = 1.5  # velocity heads: 0.5 at a sharp entry and 1 at the exit (Idelchik)
_BEND_LOSS, _BEND_SLENDERNESS = 0.425, 79 / 21  # of a 180° bend with that ratio of radius to bore (Idelchik)
_LAMINAR_BEND = 1000.0  # the least loss coefficient of a bend, times Re (Hooper's two-K method)
_WALL_EXPONENTS = (0.25, 0.14)  # of the viscosity ratio, laminar and turbulent (Sieder and Tate)


@dataclass(frozen=True)
class Conditions:
    """Both streams as they are when a certain heat passes between them."""

    liquid_stream: Stream
    air_stream: Stream
    liquid: State
    air: State
    method: Method

    @classmethod
    def at(cls, duty: float, liquid: Stream, air: Stream, method: Method) -> "Conditions":
        return cls(liquid, air, liquid.after(-duty), air.after(duty), method)

    def scaled(self, share: float) -> "Conditions":
        """The temperatures stay the same, with that share of both flows."""
        liquid, air = (replace(state, mass_flow=share * state.mass_flow) for state in (self.liquid, self.air))
        return replace(self, liquid=liquid, air=air)

    @property
    def least_capacity(self) -> float:
        return min(self.liquid.capacity, self.air.capacity)

    @property
    def capacity_ratio(self) -> float:
        return self.least_capacity / max(self.liquid.capacity, self.air.capacity)


@dataclass(frozen=True)
class Film:
    velocity: float
    reynolds: float
    nusselt: float
    coefficient: float


@dataclass(frozen=True)
class Transfer:
    """Coefficients named `bare` are referred to the outside of the bare tube. `duty` is that of all units."""

    tube: Film
    air: Film
    wall_temperature: float  # of the surface that the liquid touches
    fin_efficiency: float
    bare_air_coefficient: float
    bare_overall: float
    ntu: float
    effectiveness: float
    duty: float


def tube_velocity(block: Block, liquid: State) -> float:
    return liquid.volume_flow / (block.units * block.flow_area)


def tube_reynolds(block: Block, liquid: State, velocity: float) -> float:
    return liquid.properties.density * velocity * block.section.tube.bore / liquid.properties.viscosity


def face_velocity(block: Block, air: State) -> float:
    return air.volume_flow / (block.units * block.face_area)


def tube_film(block: Block, conditions: Conditions, velocity: float, wall_temperature: float) -> Film:
    properties, bore = conditions.liquid.properties, block.section.tube.bore
    reynolds, prandtl = tube_reynolds(block, conditions.liquid, velocity), properties.prandtl
    if conditions.method.tube_side == "gnielinski-simple":
        slenderness = bore / (block.passes * block.section.length)
        laminar = tube_side.laminar_nusselt(min(reynolds, tube_side.LAMINAR_LIMIT), prandtl, slenderness)
        nusselt = max(tube_side.gnielinski_simple_nusselt(reynolds, prandtl, slenderness), laminar)
    else:
        # Each bend mixes the liquid, so the boundary layer starts afresh in every pass.
        nusselt = tube_side.tube_nusselt(reynolds, prandtl, bore / block.section.length)
        nusselt *= tube_side.liquid_wall_factor(prandtl, conditions.liquid_stream.fluid.at(wall_temperature).prandtl)
    return Film(velocity, reynolds, nusselt, nusselt * properties.conductivity / bore)


def laminar_share(block: Block, conditions: Conditions) -> float:
    """The share of the flows at which the liquid turns laminar, or 1 if it is so already.

    Only the transition makes the film grow faster than the flow. So at this share, or else at full flow, a block
    cools the liquid less far than at any other.
    """
    liquid, limit = conditions.liquid, tube_side.LAMINAR_LIMIT
    if conditions.method.tube_side == "gnielinski-simple":
        slenderness = block.section.tube.bore / (block.passes * block.section.length)
        limit = tube_side.gnielinski_simple_onset(liquid.properties.prandtl, slenderness)
    return min(limit / tube_reynolds(block, liquid, tube_velocity(block, liquid)), 1.0)


def air_film(block: Block, conditions: Conditions, face: float) -> Film:
    properties, bank = conditions.air.properties, block.section.bank
    bare = conditions.method.air_side == "hausen"
    velocity = face / bank.free_flow_ratio * (bank.open_share if bare else 1)
    reynolds = properties.density * velocity * bank.tube_diameter / properties.viscosity
    if bare:
        wall = conditions.air_stream.fluid.at((conditions.air.mean + conditions.liquid.mean) / 2)
        nusselt = finned_bank.hausen_nusselt(reynolds, properties.prandtl, wall.prandtl, bank)
    else:
        nusselt = finned_bank.vdi_nusselt(reynolds, properties.prandtl, bank.area_ratio, block.rows)
    return Film(velocity, reynolds, nusselt, nusselt * properties.conductivity / bank.tube_diameter)


def finned_side(block: Block, film: Film, fouling: float) -> tuple[float, float]:
    """Returns the fin efficiency, and the coefficient on the bare tube."""
    bank, fouled = block.section.bank, 1 / (1 / film.coefficient + fouling)
    efficiency = bank.fin_efficiency(fouled, block.section.kind.fin_conductivity)
    return efficiency, bank.film_on_bare_tube(fouled, efficiency)


def transfer(block: Block, conditions: Conditions, wall_tolerance: float = 1e-4) -> Transfer:
    liquid, air, tube = conditions.liquid, conditions.air, block.section.tube
    outside = air_film(block, conditions, face_velocity(block, air))
    fin_efficiency, bare_air = finned_side(block, outside, conditions.air_stream.fouling)
    widening = tube.diameter / tube.bore
    metal = tube.diameter * math.log(widening) / (2 * tube.material.conductivity)
    beyond_film = 1 / bare_air + metal + widening * conditions.liquid_stream.fouling
    velocity = tube_velocity(block, liquid)

    def wall_behind(trial: float) -> float:
        film = widening / tube_film(block, conditions, velocity, trial).coefficient
        return liquid.mean - (liquid.mean - air.mean) * film / (beyond_film + film)

    wall = fixed_point(wall_behind, liquid.mean, wall_tolerance, what="the wall temperature", blend=part_way)
    inside = tube_film(block, conditions, velocity, wall)
    overall = 1 / (beyond_film + widening / inside.coefficient)
    ntu = overall * block.units * block.bare_area / conditions.least_capacity
    effectiveness = cross_counterflow_effectiveness(ntu, conditions.capacity_ratio, block.passes)
    duty = effectiveness * conditions.least_capacity * (liquid.inlet - air.inlet)
    return Transfer(inside, outside, wall, fin_efficiency, bare_air, overall, ntu, effectiveness, duty)


def surface_needed(block: Block, conditions: Conditions, heat: Transfer) -> float:
    """The share of the block's fouled surface that brings both streams to the outlets of `conditions`."""
    liquid = conditions.liquid
    most = conditions.least_capacity * (liquid.inlet - conditions.air.inlet)
    effectiveness = liquid.capacity * (liquid.inlet - liquid.outlet) / most
    return cross_counterflow_ntu(effectiveness, conditions.capacity_ratio, block.passes) / heat.ntu


def hardest_share(block: Block, conditions: Conditions, turndown: float) -> float:
    """The share of the flows, from `turndown` up, at which the outlets are hardest to reach, full flow aside."""
    laminar = laminar_share(block, conditions)
    return laminar if turndown < laminar < 1 else turndown


def rated_conditions(block: Block, liquid: Stream, air: Stream, method: Method) -> Conditions:
    """Finds the conditions at which the block passes just the heat that brings them about."""

    def surplus(duty: float) -> float:
        return transfer(block, Conditions.at(duty, liquid, air, method)).duty - duty

    most = 1.1 * surplus(0.0)
    return Conditions.at(root(surplus, 0.0, most, 1e-9 * most, what="the duty", widen=True), liquid, air, method)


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


def liquid_path(conditions: Conditions, loss: LiquidLoss, pressure: float) -> PressurePath:
    fluid, liquid = conditions.liquid_stream.fluid, conditions.liquid
    return PressurePath(fluid, "liquid", pressure, liquid.inlet, liquid.outlet, loss.nozzles, loss.total)


def liquid_loss(
    block: Block, conditions: Conditions, heat: Transfer, nozzle_bore: float, connecting_length: float
) -> LiquidLoss:
    liquid, bore, reynolds = conditions.liquid, block.section.tube.bore, heat.tube.reynolds
    head = velocity_head(liquid.properties.density, heat.tube.velocity)
    friction = friction_factor(reynolds, ROUGHNESS / bore)
    wall_viscosity = conditions.liquid_stream.fluid.at(heat.wall_temperature).viscosity
    exponent = interpolate(reynolds, (LAMINAR_LIMIT, 4000), _WALL_EXPONENTS)
    wall_factor = (wall_viscosity / liquid.properties.viscosity) ** exponent
    bend = max(_BEND_LOSS * math.sqrt(_BEND_SLENDERNESS * bore / block.bend_radius), _LAMINAR_BEND / reynolds)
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
    """It is taken in the narrowest section. `mass_flow` is that of one unit."""
    bank = block.section.bank
    return mass_flow / (block.face_area * bank.free_flow_ratio) * bank.tube_diameter / air.properties.viscosity


def air_loss(block: Block, air: State, mass_flow: float | None = None) -> float:
    """`mass_flow` is that of one unit; left out, its share of the stream."""
    mass_flow = mass_flow or air.mass_flow / block.units
    bank, density = block.section.bank, air.properties.density
    velocity = mass_flow / (density * block.face_area * bank.free_flow_ratio)
    coefficient = esdu_loss_coefficient(gap_reynolds(block, air, mass_flow), bank, block.rows)
    return coefficient * velocity_head(density, velocity)


def block_resistance(block: Block, conditions: Conditions) -> Resistance:
    """The fans stand before the block, in air at its inlet temperature."""
    density = conditions.air_stream.inlet_density
    return lambda flow: air_loss(block, conditions.air, flow * density)


def fan_flow(block: Block, conditions: Conditions) -> float:
    """The volume flow that the fans of one unit must deliver."""
    return conditions.air.mass_flow / conditions.air_stream.inlet_density / block.units
