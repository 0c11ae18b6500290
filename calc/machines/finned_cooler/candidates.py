"""The coolers that sizing chooses from, each with the limits that it must keep.

Nothing here depends on the duty, except that fewer coolers are offered as the flow grows. That is one half of why
more duty never gives less surface; `sizing` has the other.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from calc.components.cooler_keys import SectionType
from calc.components.fin_section import FinSection
from calc.fluids.fluid import Properties
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.choices import Choices, pass_counts
from calc.machines.finned_cooler.spec import MOST_UNITS
from calc.machines.finned_cooler.streams import Stream

_LENGTH_STEP = 0.05
_SLENDEREST = 4.1  # length over height
_TYPICAL_COOLING = 0.15  # of the gap between the inlets; the true mean temperature would depend on the duty
_POOR_REYNOLDS, _ORDINARY_VELOCITY = 4000, 0.6


@dataclass(frozen=True)
class Limits:
    velocity: float
    pressure_drop: float

    def with_given(self, pressure_drop: float | None) -> "Limits":
        return replace(self, pressure_drop=pressure_drop or self.pressure_drop)


_USUAL_LIQUID, _WIDER_LIQUID = Limits(2.5, 70e3), Limits(4.0, 300e3)
_USUAL_AIR, _WIDER_AIR = Limits(3.2, 120), Limits(6.0, 400)


@dataclass(frozen=True)
class Stack:
    """A block in each of the lengths on offer, which rise."""

    block: Block
    lengths: list[float]
    liquid: Limits
    air: Limits
    air_at_longest: Limits
    air_flows: int  # how many of the rising air flows it may take, where the design leaves the flow out

    def of_length(self, length: float) -> Block:
        return replace(self.block, section=replace(self.block.section, length=length))

    def lengths_below(self, area: float) -> list[float]:
        if self.of_length(self.lengths[0]).total_area >= area:
            return []
        return self.lengths[: bisect_left(self.lengths, area, key=lambda length: self.of_length(length).total_area)]

    def air_limits(self, length: float) -> Limits:
        return self.air_at_longest if length == self.lengths[-1] else self.air


def stacks(choices: Choices, liquid: Stream) -> Iterator[Stack]:
    """The fewest units first, and of those the highest and deepest blocks. Only the finest fins are offered."""
    given = choices.design.geometry
    typical = liquid.fluid.at(liquid.inlet - _TYPICAL_COOLING * (liquid.inlet - choices.design.air.inlet))
    unit_counts = [given.units] if given.units else range(1, MOST_UNITS + 1)
    for units, (kind, tube) in product(unit_counts, choices.tubes.items()):
        section = FinSection(kind, tube, kind.longest, given.fin_pitch or min(kind.fin_pitches))
        highs, deeps = choices.stackings(kind)
        lengths = {high: _lengths(choices, section, high, units) for high in reversed(highs)}
        for high, deep in product(filter(lengths.get, lengths), reversed(deeps)):
            level = Block(section, high, deep, deep, units)
            for passes in _passes(level, given.passes, _stays_laminar(level, typical, liquid.inlet_volume_flow)):
                yield _with_limits(choices, replace(level, passes=passes), lengths[high])


def _with_limits(choices: Choices, block: Block, lengths: list[float]) -> Stack:
    """A limit is widened only for a cooler that cannot be enlarged in the way that would relieve it."""
    design = choices.design
    widest = _is_widest(choices, block.section.kind, block.high, block.units)
    liquid = _WIDER_LIQUID if widest and (block.drains or design.geometry.passes) else _USUAL_LIQUID
    deepest = block.deep == choices.stackings(block.section.kind)[1][-1]
    return Stack(
        block,
        lengths,
        liquid=liquid.with_given(design.liquid.max_pressure_drop),
        air=_USUAL_AIR.with_given(design.air.max_pressure_drop),
        air_at_longest=(_WIDER_AIR if widest else _USUAL_AIR).with_given(design.air.max_pressure_drop),
        air_flows=1 + deepest + (deepest and widest),
    )


def _is_widest(choices: Choices, kind: SectionType, high: int, units: int) -> bool:
    """Whether it has all the circuits that the design allows."""
    return high == choices.stackings(kind)[0][-1] and units == (choices.design.geometry.units or MOST_UNITS)


def _lengths(choices: Choices, section: FinSection, high: int, units: int) -> list[float]:
    """Several units are offered only with more height and more face than one unit fewer could have.

    Where the fans are given, they may be what limits a unit, so its face may be small.
    """
    given, lengths = choices.design.geometry, _lengths_made(choices, section, high, units)
    if given.units or units == 1:
        return lengths
    highest = choices.stackings(section.kind)[0][-1]
    if units * high <= (units - 1) * highest:
        return []
    longest = 0 if given.fan or given.fan_count else max(_lengths_made(choices, section, highest, 1), default=0)
    return [length for length in lengths if units * high * length > (units - 1) * highest * longest + 1e-9]


def _lengths_made(choices: Choices, section: FinSection, high: int, units: int) -> list[float]:
    if given := choices.design.geometry.finned_length:
        return [given]
    kind, longest = section.kind, section.kind.longest
    if not _is_widest(choices, kind, high, units):
        longest = min(longest, _SLENDEREST * high * section.height)
    steps = math.floor((longest - kind.shortest) / _LENGTH_STEP + 1 + 1e-9)
    return [round(kind.shortest + step * _LENGTH_STEP, 9) for step in range(steps)]


def _passes(level: Block, given: int | None, stays_laminar: bool) -> list[int]:
    by_column, by_row = pass_counts(level.deep)
    if given:
        return [given] if given in (by_column, by_row) else []
    return [by_column, by_row] if stays_laminar else [by_column]


def _stays_laminar(block: Block, liquid: Properties, volume_flow: float) -> bool:
    """Whether the liquid is so thick, or so little, that a pass per row is worth a block that does not drain."""
    velocity = min(volume_flow / replace(block, high=2).flow_area, _ORDINARY_VELOCITY)
    return liquid.density * velocity * block.section.tube.bore / liquid.viscosity < _POOR_REYNOLDS
