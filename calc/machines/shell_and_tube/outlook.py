"""The best that can be hoped of each number of passes and each baffling, from one bundle that has been laid out.

Laying out a bundle takes far longer than this, so the search lays out only those whose outlook is good.
"""

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import product
from typing import NamedTuple

from calc.base.estimate import PUMP_EFFICIENCY, Estimate
from calc.components.exchanger.bundle import Bundle
from calc.components.exchanger.estimate import mass_per_metre
from calc.components.exchanger.mechanical import Exchanger, design_exchanger
from calc.inputs.machine import FAR_TOO_MUCH_SURFACE
from calc.machines.shell_and_tube import practice
from calc.machines.shell_and_tube.candidates import TYPICAL_CUT, Arrangement, Baffling, fills, pass_counts
from calc.machines.shell_and_tube.performance import Performance, fastest_in_tubes
from calc.machines.shell_and_tube.trial import Basis, Like, strength_demands

# Each figure is made this much more hopeful, so that nothing which would do is passed over.
_LENGTH, _LIMITS, _VIBRATION, _ENDS, _VELOCITY = 0.92, 0.8, 0.6, 0.9, 0.8
_BEST_FILM = 1.05
_CLOSER = 2.0  # on the film, where a given count of baffles may come to stand closer
_FEWEST_TUBES_IN_A_PASS = 1.5


class Hope(NamedTuple):
    score: float
    utilisation: float


@dataclass(frozen=True)
class ShellSide:
    film: float
    fixed_drop: float
    drop_per_metre: float
    vibration: float
    practice: float
    cage_per_metre: float = 0.0  # This is the score of the baffles.

    @classmethod
    def of(cls, performance: Performance, baffling: Baffling, basis: Basis) -> "ShellSide":
        baffles, drop = performance.hardware.baffles, performance.gnielinski_drop
        if baffling.spacing is None:  # The spacing then follows the length, so only the nozzles are certain.
            return cls(_CLOSER * performance.shell_coefficient, drop.nozzles, 0.0, 0.0, 0.0)
        per_metre = (performance.shell_drop - drop.nozzles) / (baffles.count + 1) / baffles.spacing
        long_ends = 2 * per_metre * max(baffles.end_spacing - baffles.spacing, 0)  # They lose no more than the others.
        crossflow = practice.rule_of_crossflow(basis.process, drop.velocity).utilisation
        metal, plates = performance.hardware.casing.shell.wall.material, _LENGTH * baffles.count / baffles.length
        cage = basis.process.design.score(
            Estimate(
                {metal.grade: plates * performance.hardware.bundle.baffle_area * baffles.thickness * metal.density}
            )
        )
        vibration = _VIBRATION * performance.vibration.utilisation
        return cls(performance.shell_coefficient, drop.nozzles - long_ends, per_metre, vibration, crossflow, cage)


class TubeSide(NamedTuple):
    passes: int
    fill: float
    tube_count: float
    film: float  # It is that of tubes one metre long, on their outside area.
    film_exponent: float
    fixed_drop: float
    drop_per_metre: float
    erosion: float
    practice: tuple[float, ...]


class Outlook:
    """`first` has the fewest passes and all its tubes."""

    def __init__(self, basis: Basis, first: Arrangement, like: Like) -> None:
        self.basis, self.first, self.like, self.bundle = basis, first, like, first.bundle(TYPICAL_CUT)
        self.sample = self._performance(first.bafflings[0], self.bundle)
        self.unchanging, self.overhang = _unchanging_limits(basis, like.exchanger, self.sample)
        score, tube = basis.process.design.score, self.sample.hardware.tube
        self.per_tube_metre = score(Estimate({tube.material.grade: mass_per_metre(tube)}))
        self.per_watt = score(Estimate({}, power=1.0))
        # Close baffles leak so much that those a little wider may give the better film.
        close = (self._performance(each, self.bundle).shell_coefficient for each in first.bafflings[2:3])
        best = (
            _BEST_FILM * max([self.sample.shell_coefficient, *close]) * (1 if first.bafflings[0].spacing else _CLOSER)
        )
        self.any_baffling = ShellSide(best, 0.0, 0.0, 0.0, 0.0)

    def _performance(self, baffling: Baffling, bundle: Bundle) -> Performance:
        hardware = self.first.hardware(baffling, self.first.typical_length, bundle)
        return Performance(hardware, self.basis.operation, self.basis.process.method)

    @cached_property
    def shell_sides(self) -> dict[Baffling, ShellSide]:
        cut_at = cache(lambda cut: replace(self.bundle, cut_line=self.bundle.bore * (0.5 - cut)))
        return {
            each: ShellSide.of(self._performance(each, cut_at(each.cut)), each, self.basis)
            for each in self.first.bafflings
        }

    @cached_property
    def tube_sides(self) -> list[TubeSide]:
        process, bundle, sides = self.basis.process, self.bundle, []
        for passes, fill in product(pass_counts(process), fills(process.given, bundle.bore)):
            rows_lost = 0 if process.given.tube_count else passes - self.first.passes
            count = fill * bundle.field.count * (1 - rows_lost / len(bundle.rows))
            if count >= _FEWEST_TUBES_IN_A_PASS * passes or (passes, fill) == (self.first.passes, 1):
                sides.append(self._tube_side(passes, fill, count))
        return sides

    def _tube_side(self, passes: int, fill: float, count: float) -> TubeSide:
        sample, shortest, process = self.sample, self.first.lengths[0], self.basis.process
        longest = max(self.first.lengths[-1], 2 * shortest)
        short, long = (sample.tube_pass(count / passes, length, passes) for length in (shortest, longest))
        exponent = math.log(long.film / short.film) / math.log(longest / shortest)
        per_metre = passes * (long.drop - short.drop) / (longest - shortest)
        fluid, metal = self.basis.operation.tube.bulk, sample.hardware.tube_metal
        rules = [rule.utilisation for rule in practice.rules_of_bundle(process, self.bundle.tube_bore, passes)]
        return TubeSide(
            passes=passes,
            fill=fill,
            tube_count=count,
            film=short.film / shortest**exponent / sample.area_ratio,
            film_exponent=exponent,
            fixed_drop=passes * short.drop - per_metre * shortest,
            drop_per_metre=per_metre,
            erosion=_LIMITS * short.velocity / fastest_in_tubes(fluid, metal),
            practice=(*rules, _VELOCITY * practice.velocity_range(fluid, metal)[0] / short.velocity),
        )

    def _needed_length(self, tubes: TubeSide, shell: ShellSide) -> float:
        basis, lengths, between = self.basis, self.first.lengths, self.sample.wall_resistance + self.sample.fouling
        conductance = basis.needed[tubes.passes > 1] * (1 + basis.process.overdesign)

        def with_film_of(length: float) -> float:
            inner = tubes.film * min(max(length, lengths[0]), lengths[-1]) ** tubes.film_exponent
            return (
                conductance
                * basis.resistance(shell.film, inner, between)
                / (math.pi * self.bundle.tube_diameter * tubes.tube_count)
            )

        return with_film_of(with_film_of(self.first.typical_length))

    def hope(self, tubes: TubeSide, shell: ShellSide) -> Hope:
        process, operation, lengths = self.basis.process, self.basis.operation, self.first.lengths
        needed = self._needed_length(tubes, shell)
        length = min(max(_LENGTH * needed, lengths[0]), lengths[-1])
        shell_drop = _LIMITS * max(shell.fixed_drop + shell.drop_per_metre * length, 0.0)
        tube_drop = _LIMITS * (tubes.fixed_drop + tubes.drop_per_metre * length)
        utilisation = max(
            self.unchanging,
            shell.vibration,
            tubes.erosion,
            _LENGTH * needed / lengths[-1],
            (length + self.overhang) / (process.design.max_size.length or math.inf),
            *(limit.utilisation(shell_drop, tube_drop) for limit in process.drop_limits),
        )
        power = (operation.shell.volume_flow * shell_drop + operation.tube.volume_flow * tube_drop) / PUMP_EFFICIENCY
        score = (
            self.like.least_score(length)
            + (self.per_tube_metre * tubes.tube_count + shell.cage_per_metre) * length
            + self.per_watt * power
        )
        rules = [*tubes.practice, *(rule.utilisation for rule in practice.rules_of_length(length, self.bundle.bore))]
        if shell is not self.any_baffling:
            rules += [_LENGTH * shell.practice, _LIMITS * length / needed / FAR_TOO_MUCH_SURFACE]
        return Hope(score * process.design.penalty(practice.together(rules)), utilisation)


def _unchanging_limits(basis: Basis, like: Exchanger, sample: Performance) -> tuple[float, float]:
    """Gives the worst utilisation of width, height and given thicknesses, and how far the ends overhang the tubes."""
    process, worst, overhang = basis.process, 0.0, 0.0
    if process.design.max_size.is_given:
        size = basis.size_of(like)
        worst = _ENDS * process.design.max_size.with_values(length=None).utilisation(size)
        overhang = _LIMITS * (size.length - like.hardware.baffles.length)
    if basis.strength_counts and process.given.limits_strength:
        hardware = replace(sample.hardware, baffles=like.hardware.baffles)
        exchanger = design_exchanger(like.service, hardware, process.given, like.temperatures, 0.0)
        worst = max([worst, *(_ENDS * demand.utilisation for demand in strength_demands(exchanger))])
    return worst, overhang
