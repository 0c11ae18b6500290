"""The best that can be hoped of each number of passes and each baffling, from one bundle that has been laid out.

Laying out a bundle takes far longer than this, so the search lays out only those whose outlook is good.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from typing import NamedTuple

from calc.base.estimate import PUMP_EFFICIENCY, Estimate
from calc.components.exchanger.estimate import estimate_ends, mass_per_metre
from calc.components.exchanger.mechanical import Exchanger, design_exchanger
from calc.inputs.machine import FAR_TOO_MUCH_SURFACE
from calc.machines.shell_and_tube import practice
from calc.machines.shell_and_tube.candidates import TYPICAL_CUT, Arrangement, Baffling, fills, pass_counts
from calc.machines.shell_and_tube.performance import Performance, fastest_in_tubes
from calc.machines.shell_and_tube.trial import Basis, strength_demands

# Each figure is made this much more hopeful, so that nothing which would do is passed over.
_LENGTH, _LIMITS, _VIBRATION, _ENDS, _VELOCITY = 0.88, 0.75, 0.6, 0.9, 0.8
_FEWEST_TUBES_IN_A_PASS = 1.5


class Outlook(NamedTuple):
    passes: int
    fill: float
    baffling: Baffling
    score: float
    utilisation: float


@dataclass(frozen=True)
class _ShellSide:
    baffling: Baffling
    film: float
    fixed_drop: float
    drop_per_metre: float
    vibration: float
    practice: float

    @classmethod
    def of(cls, performance: Performance, baffling: Baffling, basis: Basis) -> "_ShellSide":
        baffles, drop = performance.hardware.baffles, performance.gnielinski_drop
        if baffling.spacing is None:  # The spacing then follows the length, so only the nozzles are certain.
            return cls(baffling, 2 * performance.shell_coefficient, drop.nozzles, 0.0, 0.0, 0.0)
        per_metre = (performance.shell_drop - drop.nozzles) / (baffles.count + 1) / baffles.spacing
        long_ends = 2 * per_metre * max(baffles.end_spacing - baffles.spacing, 0)  # They lose no more than the others.
        crossflow = practice.rule_of_crossflow(basis.process, drop.velocity).utilisation
        vibration = _VIBRATION * performance.vibration.utilisation
        return cls(baffling, performance.shell_coefficient, drop.nozzles - long_ends, per_metre, vibration, crossflow)


@dataclass(frozen=True)
class _TubeSide:
    velocity: float
    film: float  # It is that of tubes one metre long, on their outside area.
    film_exponent: float
    fixed_drop: float
    drop_per_metre: float

    @classmethod
    def of(cls, sample: Performance, count: float, passes: int, shortest: float, longest: float) -> "_TubeSide":
        longest = max(longest, 2 * shortest)
        short, long = (sample.tube_pass(count / passes, length, passes) for length in (shortest, longest))
        exponent = math.log(long.film / short.film) / math.log(longest / shortest)
        per_metre = passes * (long.drop - short.drop) / (longest - shortest)
        film = short.film / shortest**exponent / sample.area_ratio
        return cls(short.velocity, film, exponent, passes * short.drop - per_metre * shortest, per_metre)


def least_score(basis: Basis, like: Exchanger, length: float, tube_mass_per_metre: float = 0.0) -> float:
    """No exchanger of this length in the shell of `like` scores less."""
    shell, design = like.hardware.casing.shell.wall, basis.process.design
    barrel = Estimate({like.service.metals.tubes.grade: tube_mass_per_metre})
    barrel += Estimate({shell.material.grade: mass_per_metre(shell)})
    return _ENDS * design.score(estimate_ends(like)) + length * design.score(barrel)


def outlooks(basis: Basis, first: Arrangement, like: Exchanger) -> Iterator[Outlook]:
    """`first` has the fewest passes and all its tubes. `like` is an exchanger with the same shell."""
    process, design, operation = basis.process, basis.process.design, basis.operation
    bundle, shortest, longest, typical = (
        first.bundle(TYPICAL_CUT),
        first.lengths[0],
        first.lengths[-1],
        first.typical_length,
    )
    cut_at = cache(lambda cut: replace(bundle, cut_line=bundle.bore * (0.5 - cut)))
    samples = {
        each: Performance(first.hardware(each, typical, cut_at(each.cut)), operation, process.method)
        for each in first.bafflings
    }
    shell_sides, sample = [_ShellSide.of(samples[each], each, basis) for each in samples], samples[first.bafflings[0]]
    metal, between = sample.hardware.tube_metal, sample.wall_resistance + sample.fouling
    slowest, fastest = (
        practice.velocity_range(operation.tube.bulk, metal)[0],
        fastest_in_tubes(operation.tube.bulk, metal),
    )
    unchanging, overhang = _unchanging_limits(basis, like, sample)
    ends, per_watt = least_score(basis, like, 0), design.score(Estimate({}, power=1.0))
    bare_shell = least_score(basis, like, 1) - ends
    per_tube = least_score(basis, like, 1, mass_per_metre(sample.hardware.tube)) - ends - bare_shell

    for passes, fill in product(pass_counts(process), fills(process.given, bundle.bore)):
        rows_lost = 0 if process.given.tube_count else passes - first.passes
        count = fill * bundle.field.count * (1 - rows_lost / len(bundle.rows))
        if count < _FEWEST_TUBES_IN_A_PASS * passes and (passes, fill) != (first.passes, 1):
            continue
        tubes = _TubeSide.of(sample, count, passes, shortest, longest)
        per_perimeter = basis.needed[passes > 1] * (1 + process.overdesign) / (math.pi * bundle.tube_diameter * count)
        rules = [rule.utilisation for rule in practice.rules_of_bundle(process, bundle.tube_bore, passes)]
        rules.append(_VELOCITY * slowest / tubes.velocity)
        for shell in shell_sides:
            guess = per_perimeter * basis.resistance(shell.film, tubes.film * typical**tubes.film_exponent, between)
            film = tubes.film * min(max(guess, shortest), longest) ** tubes.film_exponent
            needed = per_perimeter * basis.resistance(shell.film, film, between)
            length = min(max(_LENGTH * needed, shortest), longest)
            shell_drop = _LIMITS * max(shell.fixed_drop + shell.drop_per_metre * length, 0.0)
            tube_drop = _LIMITS * (tubes.fixed_drop + tubes.drop_per_metre * length)
            utilisation = max(
                unchanging,
                shell.vibration,
                _LENGTH * needed / longest,
                _LIMITS * tubes.velocity / fastest,
                (length + overhang) / (design.max_size.length or math.inf),
                *(limit.utilisation(shell_drop, tube_drop) for limit in process.drop_limits),
            )
            power = (
                operation.shell.volume_flow * shell_drop + operation.tube.volume_flow * tube_drop
            ) / PUMP_EFFICIENCY
            score = ends + (bare_shell + count * per_tube) * length + per_watt * power
            of_length = (rule.utilisation for rule in practice.rules_of_length(length, bundle.bore))
            oversize = _LIMITS * length / needed / FAR_TOO_MUCH_SURFACE
            unusual = practice.together([*rules, *of_length, _LENGTH * shell.practice, oversize])
            yield Outlook(passes, fill, shell.baffling, score * design.penalty(unusual), utilisation)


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
