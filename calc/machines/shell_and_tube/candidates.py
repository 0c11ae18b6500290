"""The standard shells, tubes, passes, baffles and lengths that a process leaves open."""

import math
from bisect import bisect_left
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from calc.base.rounding import round_down
from calc.components.exchanger.barrels import STANDARD_SHELLS, Shell, standard_bore
from calc.components.exchanger.bundle import Bundle
from calc.components.exchanger.hardware import (
    CLOSEST_BAFFLES,
    Casing,
    Hardware,
    choose_bundle,
    choose_casing,
    even_count,
    fit_together,
    place_baffles,
    require_length,
    usual_tube_diameter,
)
from calc.components.exchanger.service import Service
from calc.components.exchanger.spec import Geometry
from calc.components.tube_layout import PASS_COUNTS, usual_pitch
from calc.machines.shell_and_tube.process import Process

# What is offered is our own choice.
LENGTHS = tuple(each / 1000 for each in (*range(600, 2000, 50), *range(2000, 6000, 100), *range(6000, 12001, 200)))
_SLENDEREST = 50  # length over bore, unless the bore is given
_BORES_BY_TUBE = {0.012: (0, 0.45), 0.016: (0, 0.85), 0.02: (0, 2), 0.025: (0, 2), 0.032: (0.38, 2)}
_PITCH_RATIOS = (1.25, 1.5)  # The wider one eases the pressure drop and vibration.
_CUT_BY_SPACING = {0.2: 0.2, 0.3: 0.2, 0.4: 0.25, 0.5: 0.25, 0.65: 0.3, 0.8: 0.3, 1.0: 0.35}  # both over the bore
TYPICAL_CUT, _TYPICAL_SLENDERNESS = 0.25, 12
_CUTS = (0.2, 0.25, 0.35)  # for a spacing that is given
_LEAST_EVENNESS = 0.6  # smallest pass over the largest
_FILLS = (1.0, 0.8, 0.62, 0.48)  # These shares of the tubes that fit speed up a slow flow.
_WIDEST_PART_FILLED = 0.32  # Beyond this bore a half-empty shell costs more than the tubes saved.


TubeSize = tuple[float, float]  # diameter and pitch


class Baffling(NamedTuple):
    spacing: float | None  # It is approximate, and None where the given count divides the length.
    cut: float


@dataclass(frozen=True)
class Arrangement:
    """A shell with its passes and tubes: what is settled before the baffles and the length."""

    process: Process
    service: Service
    casing: Casing
    keys: Geometry
    fill: float = 1.0
    _bundles: dict[float, Bundle] = field(default_factory=dict)

    @property
    def passes(self) -> int:
        return self.keys.tube_passes or 1

    @cached_property
    def bafflings(self) -> list[Baffling]:
        keys, bore = self.keys, self.casing.shell.wall.bore
        if keys.baffle_spacing or keys.baffle_count:
            return [Baffling(keys.baffle_spacing, cut) for cut in ((keys.baffle_cut,) if keys.baffle_cut else _CUTS)]
        by_spacing = {
            max(round_down(share * bore, 0.01), CLOSEST_BAFFLES): cut for share, cut in _CUT_BY_SPACING.items()
        }
        return [Baffling(spacing, keys.baffle_cut or cut) for spacing, cut in by_spacing.items()]

    @cached_property
    def lengths(self) -> tuple[float, ...]:
        keys, shell = self.keys, self.casing.shell
        if keys.tube_length:
            require_length(shell, keys.tube_length, bool(keys.expansion_joint), self.service.key)
            return (keys.tube_length,)
        longest = math.inf if self.process.given.shell_bore else _SLENDEREST * shell.wall.bore
        first = min(bisect_left(LENGTHS, _shortest_tubes(keys, shell) - 1e-9), len(LENGTHS) - 1)
        return LENGTHS[first : max(bisect_left(LENGTHS, longest), first + 1)]

    @property
    def typical_length(self) -> float:
        return min(max(_TYPICAL_SLENDERNESS * self.casing.shell.wall.bore, self.lengths[0]), self.lengths[-1])

    def bundle(self, cut: float) -> Bundle:
        if cut not in self._bundles:
            bundle = choose_bundle(self.service, self.casing, self.keys, cut)
            if self.fill < 1:
                fewer = self.keys.with_values(tube_count=round(self.fill * bundle.field.count))
                bundle = choose_bundle(self.service, self.casing, fewer, cut)
            self._bundles[cut] = bundle
        return self._bundles[cut]

    def is_even(self, cut: float) -> bool:
        """Passes that we chose must be of nearly one size."""
        counts = self.bundle(cut).pass_counts
        return bool(self.process.given.tube_passes) or min(counts) >= _LEAST_EVENNESS * max(counts)

    def hardware(self, baffling: Baffling, length: float, bundle: Bundle | None = None) -> Hardware:
        shell, keys, count, odd = self.casing.shell, self.keys, self.keys.baffle_count, self.process.odd_baffles
        if baffling.spacing and not (keys.baffle_spacing or count):
            count = even_count(shell, length, baffling.spacing, odd=odd)
        baffles = place_baffles(shell, length, keys.baffle_spacing, count, odd=odd, key=self.service.key)
        if bundle:  # An estimate does not mind which way up it lies.
            return Hardware(self.casing, bundle, baffles, self.service.metals.tubes)
        return fit_together(self.service, self.casing, self.bundle(baffling.cut), baffles)


def shell_sizes(given: Geometry) -> list[float]:
    return [given.shell_bore] if given.shell_bore else [dn / 1000 for dn in STANDARD_SHELLS]


def pass_counts(process: Process) -> list[int]:
    given = process.given
    if given.tube_passes or given.heads == "cone":
        return [given.tube_passes or 1]
    return list(PASS_COUNTS if process.correction_factor(2) else PASS_COUNTS[:1])


def fills(given: Geometry, size: float) -> tuple[float, ...]:
    return _FILLS[:1] if given.tube_count or given.is_fixed or size > _WIDEST_PART_FILLED else _FILLS


def tube_sizes(process: Process, size: float) -> list[TubeSize]:
    """A shell of given bore and length is being rated, and gets the usual tubes."""
    given = process.given
    fitting = round_down(given.tube_pitch / _PITCH_RATIOS[0], 0.001) if given.tube_pitch else math.inf
    diameters = [each for each, (least, most) in _BORES_BY_TUBE.items() if least <= size <= most and each <= fitting]
    if given.tube_diameter or given.is_fixed or not diameters:
        diameters = [given.tube_diameter or min(usual_tube_diameter(size), fitting)]
    ratios = _PITCH_RATIOS[: 1 if given.is_fixed and process.shell.fluid.is_liquid else None]
    return list({(each, given.tube_pitch or usual_pitch(each, ratio)): None for each in diameters for ratio in ratios})


def arrange(process: Process, size: float, tubes: TubeSize, passes: int, fill: float = 1.0) -> Arrangement:
    """`size` is the nominal size of a standard shell, or the given bore."""
    service = process.service_in(size, passes)
    keys, casing = _casing(service.at_rest, process.given, size, passes)
    return Arrangement(process, service, casing, keys.with_values(tube_diameter=tubes[0], tube_pitch=tubes[1]), fill)


@lru_cache(maxsize=256)
def _casing(service: Service, given: Geometry, size: float, passes: int) -> tuple[Geometry, Casing]:
    bore = given.shell_bore or standard_bore(round(1000 * size), service, given.shell_wall)
    keys = given.with_values(shell_bore=bore, tube_passes=passes)
    return keys, choose_casing(service, keys)


def _shortest_tubes(given: Geometry, shell: Shell) -> float:
    shortest = shell.shortest_length(bool(given.expansion_joint))
    if given.baffle_count:
        baffled = (given.baffle_count - 1) * (given.baffle_spacing or CLOSEST_BAFFLES)
        shortest = max(shortest, baffled + 2 * shell.nozzle_reach + 0.04)
    return shortest
