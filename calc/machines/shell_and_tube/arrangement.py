"""The standard shells, passes, pitches, baffles and lengths that a task leaves open."""

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from calc.base.rounding import round_down
from calc.components.exchanger.barrels import Shell, standard_bore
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
from calc.components.exchanger.shell_side import Flowing
from calc.components.exchanger.spec import Geometry
from calc.components.tube_layout import PASS_COUNTS, usual_pitch
from calc.heat.tube_side import velocity_head
from calc.machines.shell_and_tube.flow_steps import step_above
from calc.machines.shell_and_tube.performance import fastest_in_tubes
from calc.machines.shell_and_tube.task import Task

# With both tubesheets the longest still comes from a 6 m stock length.
LENGTHS = tuple(millimetres / 1000 for millimetres in (*range(600, 2000, 50), *range(2000, 5801, 100)))
_SLENDEREST, _SLENDEREST_WHEN_SLOW = 20, 32  # length over bore; few long tubes lift a slow flow clear of laminar
_CUT_BY_SPACING = {0.2: 0.2, 0.3: 0.2, 0.4: 0.25, 0.5: 0.25, 0.65: 0.3, 0.8: 0.3, 1.0: 0.35}  # both over the bore
_STIFF_TUBE = 0.032
_LEAST_EVENNESS = 0.6  # smallest pass over the largest
_THINNED = (0.8, 0.62, 0.48)  # shares of the tubes that fit
_WIDEST_THINNED = 0.32  # bore; beyond it a half-empty shell costs more than the tubes saved
_NEARLY_TURBULENT = 5000  # Reynolds number


@dataclass(frozen=True)
class Baffling:
    spacing: float | None  # about; None where the given count divides the length
    cut: float


@dataclass(frozen=True)
class Arrangement:
    """A shell, passes and a tube pitch: what is settled before the baffles and the length."""

    task: Task
    service: Service
    casing: Casing
    given: Geometry
    share: float = 1.0  # of the tubes that fit
    _bundles: dict[float, Bundle] = field(default_factory=dict)

    @property
    def passes(self) -> int:
        return self.given.tube_passes or 1

    @property
    def bafflings(self) -> list[Baffling]:
        """From close to wide."""
        given, bore = self.given, self.casing.shell.wall.bore
        if given.baffle_spacing or given.baffle_count:
            cuts = (given.baffle_cut,) if given.baffle_cut else (0.2, 0.25, 0.35)
            return [Baffling(given.baffle_spacing, cut) for cut in cuts]
        by_spacing = {
            max(round_down(share * bore, 0.01), CLOSEST_BAFFLES): cut for share, cut in _CUT_BY_SPACING.items()
        }
        return [Baffling(spacing, given.baffle_cut or cut) for spacing, cut in by_spacing.items()]

    def lengths(self, baffling: Baffling, area: float, *, room_for_joint: bool = False) -> list[float]:
        """Those that give at most `area`; none where passes that we chose come out too uneven."""
        lengths, bundle = self._stock_lengths(room_for_joint), self._bundle(baffling)
        if min(bundle.pass_counts) < _LEAST_EVENNESS * max(bundle.pass_counts) and not self.task.given.tube_passes:
            return []
        return lengths[: bisect_right(lengths, area / _area_per_length(bundle))]

    def least_area(self, baffling: Baffling) -> float:
        return min(self._stock_lengths(False), default=math.inf) * _area_per_length(self._bundle(baffling))

    def hardware(self, baffling: Baffling, length: float) -> Hardware:
        shell, given, count, odd = self.casing.shell, self.given, self.given.baffle_count, self.task.odd_baffles
        if baffling.spacing and not (given.baffle_spacing or count):
            count = even_count(shell, length, baffling.spacing, odd=odd)
        baffles = place_baffles(shell, length, given.baffle_spacing, count, odd=odd, key=self.service.key)
        return fit_together(self.service, self.casing, self._bundle(baffling), baffles)

    def chokes(self, flow: Flowing) -> bool:
        """Of the tube side. Judged without a layout, as if tubes of the usual wall filled the whole shell."""
        given, bore = self.given, self.casing.shell.wall.bore
        diameter = given.tube_diameter or usual_tube_diameter(bore)
        pitch = given.tube_pitch or usual_pitch(diameter)
        filled = 0.907 * ((diameter - 2 * (given.tube_wall or 0.001)) / pitch) ** 2
        velocity = self.passes * flow.volume_flow / (filled * math.pi / 4 * bore**2)
        drop = 2 * self.passes * velocity_head(flow.bulk.density, velocity)
        too_fast = velocity > fastest_in_tubes(flow.bulk, self.service.metals.tubes)
        return too_fast or drop > (self.task.tube_drop or math.inf)

    @cached_property
    def thinned(self) -> list["Arrangement"]:
        """With the outer tubes left out, which may lift the flow in the others clear of laminar.

        Also where it does not: with less on offer, a still slower flow would get more surface.
        """
        if self.given.tube_count or self.casing.shell.wall.bore > _WIDEST_THINNED or self._reynolds > _NEARLY_TURBULENT:
            return []
        count = self._bundle(self.bafflings[0]).field.count
        return [
            Arrangement(
                self.task, self.service, self.casing, self.given.with_values(tube_count=round(share * count)), share
            )
            for share in _THINNED
        ]

    @cached_property
    def _reynolds(self) -> float:
        """In the full bundle. Not at the very flow or the mean temperature, which move with the duty."""
        bundle, tube, other = self._bundle(self.bafflings[0]), self.task.tube, self.task.shell
        viscosity = tube.fluid.at((7 * tube.inlet.temperature + other.inlet.temperature) / 8).viscosity
        per_tube = step_above(tube.flow) * self.passes * self.share / bundle.field.count
        return 4 * per_tube / (math.pi * bundle.tube_bore * viscosity)

    def _bundle(self, baffling: Baffling) -> Bundle:
        if baffling.cut not in self._bundles:
            self._bundles[baffling.cut] = choose_bundle(self.service, self.casing, self.given, baffling.cut)
        return self._bundles[baffling.cut]

    def _stock_lengths(self, room_for_joint: bool) -> list[float]:
        given, shell = self.given, self.casing.shell
        if given.tube_length:
            require_length(shell, given.tube_length, bool(given.expansion_joint), self.service.key)
            return [given.tube_length]
        shortest = shortest_tubes(given, shell, room_for_joint)
        slenderest = _SLENDEREST_WHEN_SLOW if self._reynolds < _NEARLY_TURBULENT else _SLENDEREST
        longest = math.inf if self.task.given.shell_bore else slenderest * shell.wall.bore
        return list(LENGTHS[bisect_left(LENGTHS, shortest - 1e-9) : bisect_right(LENGTHS, longest)])


def _area_per_length(bundle: Bundle) -> float:
    return math.pi * bundle.tube_diameter * bundle.field.count


def pass_counts(given: Geometry) -> tuple[int, ...]:
    return (given.tube_passes,) if given.tube_passes else (1,) if given.heads == "cone" else PASS_COUNTS


def shortest_tubes(given: Geometry, shell: Shell, room_for_joint: bool) -> float:
    shortest = max(LENGTHS[0], shell.shortest_length(room_for_joint or bool(given.expansion_joint)))
    if given.baffle_count:
        baffled = (given.baffle_count - 1) * (given.baffle_spacing or CLOSEST_BAFFLES)
        shortest = max(shortest, baffled + 2 * shell.nozzle_reach + 0.04)
    return shortest


def arrangements(task: Task, size: float, passes: int) -> list[Arrangement]:
    """In the standard shell of that nominal size, or the given one."""
    given, service = task.given, task.service_in(size, passes)
    settled, casing = _casing(service.at_rest, given, size, passes)
    if given.tube_pitch or task.shell.fluid.is_liquid:
        return [Arrangement(task, service, casing, settled)]
    return [Arrangement(task, service, casing, keys) for keys in _tubes_in_gas(settled, casing.shell.wall.bore)]


@lru_cache(maxsize=1024)  # neighbouring flows mostly share their nozzles
def _casing(service: Service, given: Geometry, size: float, passes: int) -> tuple[Geometry, Casing]:
    bore = given.shell_bore or standard_bore(round(1000 * size), service, given.shell_wall)
    settled = given.with_values(shell_bore=bore, tube_passes=passes)
    return settled, choose_casing(service, settled)


def _tubes_in_gas(given: Geometry, bore: float) -> list[Geometry]:
    """A gas round the tubes may need a wider pitch or stiffer tubes, for its pressure drop or vibration."""
    diameter = given.tube_diameter or usual_tube_diameter(bore)
    sizes = [(diameter, usual_pitch(diameter, ratio)) for ratio in (1.25, 1.5)]
    if bore >= 0.75 and not given.tube_diameter:
        sizes.append((_STIFF_TUBE, usual_pitch(_STIFF_TUBE, 1.5)))
    return [given.with_values(tube_diameter=tube, tube_pitch=pitch) for tube, pitch in dict.fromkeys(sizes)]
