"""Chooses what the design file leaves out: of all the candidates that will do, the one with the least surface.

Every test here that a cooler passes, it also passes at a smaller duty. So more duty never gives less surface.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.components.fans import FanGroup, Resistance
from calc.components.plenum import FanGrid, choose_fans
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.candidates import Stack, stacks
from calc.machines.finned_cooler.choices import Choices
from calc.machines.finned_cooler.manifolds import narrowest_nozzle
from calc.machines.finned_cooler.spec import MOST_UNITS
from calc.machines.finned_cooler.streams import Service
from calc.machines.finned_cooler.thermal import (
    Conditions,
    air_loss,
    face_velocity,
    laminar_share,
    liquid_loss,
    rated_conditions,
    transfer,
)

_RESERVE = 1.003  # on the limits, for the rounding of the air flow
_FAN_RESERVE = 1.05  # of flow, where the fan is ours to choose
_SAME_AREA = 1e-6

_OBSTACLES = {
    "fans": ("no fans that fit deliver the air without stalling", "Change the air flow, or add a fan to the catalogue"),
    "room": ("the fans do not fit on the block", "Give fewer or smaller fans, or a higher or longer block"),
    "liquid_loss": ("the liquid loses too much pressure", "Allow more in liquid.max_pressure_drop, or use less liquid"),
    "part_flow": (
        "the surface is too small for part flow, where the liquid turns laminar",
        "For a steady flow give geometry.sections_high and sections_deep",
    ),
    "duty": ("the surface is too small", "Widen the gap between liquid and air temperatures, or split the duty"),
    "air_loss": (
        "the air is too fast or loses too much pressure",
        "Let the air warm up more, allow a higher loss, or give a wider geometry.fin_pitch",
    ),
    "velocity": ("the liquid is too fast in the tubes", "Let the liquid cool by more, so that less of it flows"),
}


@dataclass(frozen=True)
class Sized:
    block: Block
    air_flow: float


def block_resistance(block: Block, conditions: Conditions) -> Resistance:
    """The fans stand before the block, in air at its inlet temperature."""
    density = conditions.air_stream.inlet_density
    return lambda flow: air_loss(block, conditions.air, flow * density)


def fan_flow(block: Block, conditions: Conditions) -> float:
    return conditions.air.mass_flow / conditions.air_stream.inlet_density / block.units


def fan_group(grid: FanGrid, conditions: Conditions) -> FanGroup:
    return FanGroup(grid.fan, grid.count, conditions.air_stream.inlet_density)


def fans_for(choices: Choices, block: Block, conditions: Conditions) -> FanGrid | None:
    reserve = _RESERVE if choices.design.geometry.fan else _FAN_RESERVE
    flow, density = reserve * fan_flow(block, conditions), conditions.air_stream.inlet_density
    resistance = block_resistance(block, conditions)
    return choose_fans(block.section.length, block.height, choices.grids(block), flow, density, resistance)


class Sizer:
    def __init__(self, choices: Choices, service: Service, duty: float, *, part_flow: bool) -> None:
        self.choices, self.service, self.duty, self.part_flow = choices, service, duty, part_flow
        self.design = choices.design
        self.obstacles: set[str] = set()

    def least(self, trials: Sequence[Conditions], below: float = math.inf) -> Sized | None:
        """`trials` differ in their air flow, which rises. Of equal surfaces the first found is kept."""
        best = None
        for stack in stacks(self.choices, self.service.liquid):
            for conditions in trials[: stack.air_flows]:
                if block := self._shortest(stack, conditions, below):
                    best, below = Sized(block, conditions.air.mass_flow), block.total_area - _SAME_AREA
        return best

    def _shortest(self, stack: Stack, conditions: Conditions, below: float) -> Block | None:
        """Of those with less surface than `below`. Length helps the duty, the air and the fans, but not the liquid."""
        lengths = stack.lengths_below(below)
        if not lengths or not self._liquid_is_slow_enough(stack):
            return None
        lengths = _from_first(lengths, lambda length: self._does_the_duty(stack, length, conditions))
        if not lengths or not self._liquid_passes(stack, lengths[0], conditions):
            return None
        blown = _from_first(lengths, lambda length: self._air_passes(stack, length, conditions), likely=True)
        if not blown or (blown != lengths and not self._liquid_passes(stack, blown[0], conditions)):
            return None
        return stack.of_length(blown[0])

    def _unless(self, obstacle: str, passes: bool) -> bool:
        if not passes:
            self.obstacles.add(obstacle)
        return passes

    def _liquid_is_slow_enough(self, stack: Stack) -> bool:
        velocity = self.service.liquid.inlet_volume_flow / (stack.block.units * stack.block.flow_area)
        return self._unless("velocity", velocity <= stack.liquid.velocity)

    def _does_the_duty(self, stack: Stack, length: float, conditions: Conditions) -> bool:
        """At part flow too: a cooler that lives on the transition to turbulence fails when the flow is turned down."""
        block, duty = stack.of_length(length), self.duty * (1 + 1e-6)
        share = laminar_share(block, conditions) if self.part_flow else 1
        return (
            self._unless("air_loss", _air_is_slow_enough(stack, block, conditions))
            and self._unless("duty", transfer(block, conditions).duty >= duty)
            and self._unless("part_flow", share == 1 or transfer(block, conditions.scaled(share)).duty >= share * duty)
        )

    def _liquid_passes(self, stack: Stack, length: float, conditions: Conditions) -> bool:
        block = stack.of_length(length)
        rated = _rated(block, conditions)
        bore = narrowest_nozzle(self.design, self.service.liquid.inlet_volume_flow / block.units)
        connecting = self.choices.manifolds(block, self.service).connecting_length
        loss = liquid_loss(block, rated, transfer(block, rated), bore, connecting).total
        return self._unless("liquid_loss", _RESERVE * loss <= stack.liquid.pressure_drop)

    def _air_passes(self, stack: Stack, length: float, conditions: Conditions) -> bool:
        block = stack.of_length(length)
        rated = _rated(block, conditions)
        return (
            self._unless("room", self.choices.fans_fit(block))
            and self._unless("air_loss", _air_is_slow_enough(stack, block, rated))
            and self._unless("fans", fans_for(self.choices, block, rated) is not None)
        )

    def refusal(self) -> DesignError:
        """Names the obstacle of the blocks that got furthest."""
        cause, remedy = next((text for name, text in _OBSTACLES.items() if name in self.obstacles), _OBSTACLES["duty"])
        duty, most_units = f"{self.duty / 1000:.4g} kW", self.design.geometry.units or MOST_UNITS
        cooler = "No single cooler" if most_units == 1 else f"No set of up to {most_units} coolers"
        if self.design.geometry.model_dump(exclude_none=True):
            cause = f"{cooler} with the geometry given removes {duty}: {cause}."
            return DesignError(cause, key="geometry", remedy=f"{remedy}, or leave out more of the geometry.")
        return DesignError(f"{cooler} from the catalogue removes {duty}: {cause}.", key="duty", remedy=f"{remedy}.")


def _rated(block: Block, conditions: Conditions) -> Conditions:
    """A block with surface to spare cools further than is asked, which changes its pressure drops."""
    return rated_conditions(block, conditions.liquid_stream, conditions.air_stream, conditions.method)


def _air_is_slow_enough(stack: Stack, block: Block, conditions: Conditions) -> bool:
    limits, air = stack.air_limits(block.section.length), conditions.air
    return face_velocity(block, air) <= limits.velocity and _RESERVE * air_loss(block, air) <= limits.pressure_drop


def _from_first(lengths: list[float], passes: Callable[[float], bool], *, likely: bool = False) -> list[float]:
    """The lengths that pass a test which only gets easier with length. Where all are `likely` to, it is tried once."""
    if likely and passes(lengths[0]):
        return lengths
    if not passes(lengths[-1]):
        return []
    return lengths[bisect_left(lengths, True, hi=len(lengths) - 1, key=passes) :]
