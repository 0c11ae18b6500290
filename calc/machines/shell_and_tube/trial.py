"""One arrangement in all its lengths: estimated with the fluids' properties held fixed, and then rated."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from calc.base.candidates import Demand, Ladder, Screening, Trial, distance_from_passing
from calc.base.estimate import PUMP_EFFICIENCY, Estimate, Size
from calc.base.rounding import round_up
from calc.base.units import ZERO_CELSIUS
from calc.components.exchanger.estimate import estimate_barrel, estimate_ends, estimate_exchanger, mass_per_metre
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.mechanical import Exchanger, choose_tubesheet, design_exchanger
from calc.components.exchanger.service import Service
from calc.components.exchanger.strength import check_exchanger
from calc.components.exchanger.tubesheet import MetalTemperatures
from calc.components.exchanger.vibration import allowed_span
from calc.fluids.stream import State, Stream
from calc.heat.exchange import log_mean
from calc.inputs.machine import FAR_TOO_MUCH_DUTY, FAR_TOO_MUCH_SURFACE, SurfaceDesign
from calc.machines.shell_and_tube.candidates import Arrangement, Baffling
from calc.machines.shell_and_tube.guards import passages
from calc.machines.shell_and_tube.performance import Operation, Performance, other_method
from calc.machines.shell_and_tube.practice import rules_of, together
from calc.machines.shell_and_tube.process import NOZZLES_SHARE, Process
from calc.machines.shell_and_tube.rating import (
    Rating,
    achieved,
    achieved_with,
    rate_roughly,
    turndown_shares,
)
from calc.record import Record

_RESERVE = 1.0005  # Trials converge only roughly, and the final rating must pass too.
_LIGHTEST_ENDS, _SMALLEST_ENDS = 0.99, 0.97  # Other passes and tubes make this much difference.
_WORTH_A_RESTART, _BEYOND_BELIEF = 0.05, 0.5  # These are logarithms of a bias.
_NEAR_A_CHANGE_OF_PHASE = 0.7  # of the way from the inlet
_CURVE_STEPS, _CLOSEST_APPROACH = 16, 0.1
_SHARE_THE_DUTY = "Share the duty between several units."
_MORE_SURFACE = "Widen the temperature differences, or use shells in series."


@dataclass(frozen=True)
class Choice:
    service: Service
    rating: Rating
    exchanger: Exchanger | None = None  # A miss has not always been designed that far.

    @property
    def hardware(self) -> Hardware:
        return self.rating.performance.hardware


class BiasedEstimateError(Exception):
    """The first rating has shown that the estimates are out, so the search had better start again."""


@dataclass
class Basis:
    """What all the candidates of one search are estimated and judged by."""

    process: Process
    operation: Operation
    metal: MetalTemperatures
    size_of: Callable[[Exchanger], Size]  # It may count in whatever stands beside the exchanger.
    strength_counts: bool = True
    bias: float | None = None

    @cached_property
    def _wet_curve(self) -> tuple[float, float]:
        """Where air condenses, gives UA over that of straight temperature lines, and the latent share of that UA."""
        process, target = self.process, self.process.target
        if target is None:
            return 1.0, 0.0
        sides = [(process.shell, target.shell_outlet), (process.tube, target.tube_outlet)]
        (hot, leaving), (cold, warmed) = sides if process.hot_in_shell else reversed(sides)
        if leaving.moisture >= hot.inlet.moisture:
            return 1.0, 0.0
        states = [
            hot.state_at(hot.inlet.toward(leaving, step / _CURVE_STEPS).temperature) for step in range(_CURVE_STEPS + 1)
        ]
        heats, total, sensible = [-hot.heat_gained(state) for state in states], 0.0, 0.0
        gaps = [
            each.temperature - warmed.toward(cold.inlet, heat / heats[-1]).temperature
            for each, heat in zip(states, heats, strict=True)
        ]
        for (warm, cool), (before, after), ends in zip(pairwise(states), pairwise(heats), pairwise(gaps), strict=True):
            difference = log_mean(*(max(gap, _CLOSEST_APPROACH) for gap in ends))
            total += (after - before) / difference
            sensible += hot.capacity(cool.temperature) * (warm.temperature - cool.temperature) / difference
        if target.measure == "dew point":
            sensible *= _drying_over_cooling(hot, leaving, cold.inlet.temperature)
        return total / process.needed_conductance(1), max(1 - sensible / total, 0.0)

    def calibrate(self, bias: float) -> None:
        """`bias` is the surface that the first rating needs over that which was estimated."""
        self.bias = bias if _WORTH_A_RESTART < abs(math.log(bias)) < _BEYOND_BELIEF else 1.0
        if self.bias != 1:
            raise BiasedEstimateError

    def resistance(self, outer_film: float, inner_film: float, between: float) -> float:
        """Both films are on the outside area. After Silver, Bell and Ghaly, only sensible heat crosses the air's."""
        hot, cold = (outer_film, inner_film) if self.process.hot_in_shell else (inner_film, outer_film)
        curvature, latent = self._wet_curve
        return ((1 - latent) / hot + between + 1 / cold) * curvature * (self.bias or 1.0)

    def conductance(self, performance: Performance) -> float:
        outer, inner = performance.shell_coefficient, performance.tube_film / performance.area_ratio
        between = 1 / performance.overall() - 1 / outer - 1 / inner
        return performance.hardware.area / self.resistance(outer, inner, between)

    @cached_property
    def needed(self) -> dict[bool, float]:
        """UA without the overdesign, by whether there are several passes."""
        target = self.process.target
        return {several: self.process.needed_conductance(1 + several) if target else 0.0 for several in (False, True)}

    @cached_property
    def most(self) -> dict[bool, float]:
        """The UA that takes a stream to a change of phase, by whether there are several passes."""
        if (nearest := nearest_change_of_phase(self.process)) is None:
            return {False: math.inf, True: math.inf}
        reach = 1 / nearest.utilisation
        return {several: self.process.needed_conductance(1 + several, reach) for several in (False, True)}

    def shortfall_at(self, passes: int, share_achieved: float) -> float:
        """Turns a share of the target into the factor that the surface lacks."""
        if self.process.target is None:
            return 0.0
        if math.isinf(self.needed[passes > 1]):
            return 1 / share_achieved
        return max(self.needed[passes > 1] / self.process.needed_conductance(passes, share_achieved), 0.1)

    def score(self, estimate: Estimate, performance: Performance) -> float:
        """Where the surface is given the mass is as good as settled, and the most heat is wanted instead."""
        design = self.process.design
        if self.process.given.is_fixed and design.objective == "mass":
            return 1 / performance.conductance
        return design.score(replace(estimate, power=pumping_power(performance)))


def _drying_over_cooling(air: Stream, leaving: State, wall: float) -> float:
    """Moisture and temperature approach the wall's alike, so the dew point mostly takes fewer transfer units."""
    driest = air.state_at(wall).moisture
    drying = math.log((air.inlet.moisture - driest) / (leaving.moisture - driest))
    return min(drying / math.log((air.inlet.temperature - wall) / (leaving.temperature - wall)), 1.0)


def pumping_power(performance: Performance) -> float:
    shell, tube = performance.operation.shell, performance.operation.tube
    return (shell.volume_flow * performance.shell_drop + tube.volume_flow * performance.tube_drop) / PUMP_EFFICIENCY


def strength_demands(exchanger: Exchanger) -> list[Demand]:
    record = Record()
    check_exchanger(record, exchanger)
    remedy = "Lower the design pressure, choose stronger materials or leave more dimensions out."
    return [
        Demand(f"the check '{check.name}'", check.utilisation or math.inf, "limit", exchanger.service.key, remedy)
        for check in record.checks
        if not check.ok
    ]


@dataclass(frozen=True)
class Like:
    """A typical exchanger in one shell, whose ends stand in for those of every candidate in that shell."""

    exchanger: Exchanger
    ends: Estimate
    least_ends: float  # This and the next are scores.
    shell_per_metre: float

    @classmethod
    def of(cls, exchanger: Exchanger, design: SurfaceDesign) -> "Like":
        ends, shell = estimate_ends(exchanger), exchanger.hardware.casing.shell.wall
        per_metre = design.score(Estimate({shell.material.grade: mass_per_metre(shell)}))
        return cls(exchanger, ends, _LIGHTEST_ENDS * design.score(ends), per_metre)

    def least_score(self, length: float) -> float:
        return self.least_ends + length * self.shell_per_metre


class Lengths(Ladder[Choice]):
    def __init__(self, basis: Basis, arrangement: Arrangement, baffling: Baffling, like: Like | None) -> None:
        self.basis, self.arrangement, self.baffling, self.like = basis, arrangement, baffling, like
        self.process, self.passes, self.sizes = basis.process, arrangement.passes, arrangement.lengths
        self._estimated: dict[float, Performance] = {}

    def _performance(self, length: float) -> Performance:
        if length not in self._estimated:
            hardware = self.arrangement.hardware(self.baffling, length, self.arrangement.bundle(self.baffling.cut))
            self._estimated[length] = Performance(hardware, self.basis.operation, self.process.method)
        return self._estimated[length]

    def shortfall(self, size: float) -> float:
        full, basis = self._performance(size), self.basis
        least = basis.conductance(full) / (1 + self.process.overdesign)
        for share in turndown_shares(self.process.design.turndown, full):
            least = min(least, basis.conductance(replace(full, operation=full.operation.scaled(share))) / share)
        return basis.needed[self.passes > 1] / least

    def screen(self, size: float) -> Screening:
        performance, process = self._performance(size), self.process
        estimate, demands = (
            estimate_barrel(self.arrangement.service, performance.hardware),
            [*self._flow_demands(performance)],
        )
        if target := process.target:
            demands += _path_demands(process, (target.shell_outlet, target.tube_outlet), performance)
        if (most := self.basis.most[self.passes > 1]) < math.inf:
            better = replace(performance, method=process.method or other_method(performance.lower_method))
            demands.append(Demand("the surface, against a change of phase", self.basis.conductance(better) / most))
        if self.like:
            estimate += self.like.ends
            if process.design.max_size.is_given:
                like = self.basis.size_of(replace(self.like.exchanger, hardware=performance.hardware))
                demands += process.design.max_size.demands(Size(*(_SMALLEST_ENDS * extent for extent in like)))
        limits, practice = max(each.utilisation for each in demands), self._practice(performance, self.shortfall(size))
        return Screening(self.basis.score(estimate, performance), limits, practice, distance_from_passing(demands))

    def rate(self, size: float) -> Trial[Choice]:
        process, service, key = self.process, self.arrangement.service, self.arrangement.service.key
        hardware = self.arrangement.hardware(self.baffling, size)
        rating = rate_roughly(process, hardware, 1 / (1 + process.overdesign))
        shares = turndown_shares(process.design.turndown, rating.performance)
        done = [achieved(process, rating), *(achieved_with(process.at_share(share), hardware) for share in shares)]
        shortfall = _RESERVE * self.basis.shortfall_at(self.passes, min(done))
        if self.basis.bias is None and process.target and not process.given.is_fixed:
            self.basis.calibrate(shortfall / self.shortfall(size))
        turned_down = min(done) < done[0]
        demands = [
            Demand("the surface needed at turndown", shortfall, "size", "turndown", "Raise turndown, or leave it out.")
            if turned_down
            else Demand("the surface needed", shortfall, "size", key, _MORE_SURFACE)
        ]
        if shortfall > 1:
            return Trial(Choice(service, rating), math.inf, [*demands, *self._flow_demands(rating.performance)])
        rating = rate_roughly(process, hardware, near=rating) if process.overdesign else rating
        performance, temperatures = rating.performance, rating.metal_temperatures
        demands += [*self._flow_demands(performance), *self._phase_demands(rating)]
        demands += _path_demands(process, (rating.shell_outlet, rating.tube_outlet), performance)
        joint = choose_tubesheet(service, hardware, process.given, temperatures).expansion_joint
        if (crowding := hardware.casing.shell.shortest_length(joint) / size) > 1 + 1e-9:
            remedy = f"Leave out {key}.tube_length, or give longer tubes."
            demands.append(Demand("the length that an expansion joint needs", crowding, "size", key, remedy))
            return Trial(Choice(service, rating), math.inf, demands)
        exchanger = design_exchanger(service, hardware, process.given, temperatures, performance.tube_drop)
        if self.basis.strength_counts:
            demands += strength_demands(exchanger)
        if process.design.max_size.is_given:
            demands += process.design.max_size.demands(self.basis.size_of(exchanger))
        practice = self._practice(performance, shortfall, achieved(process, rating))
        demands.append(Demand("good practice", practice, "practice"))
        return Trial(
            Choice(service, rating, exchanger), self.basis.score(estimate_exchanger(exchanger), performance), demands
        )

    def _phase_demands(self, rating: Rating) -> list[Demand]:
        """Near a change of phase, the better of the two shell-side methods must not reach it either."""
        demands, process = _phase_demands(rating), self.process
        if process.method is None and max(each.utilisation for each in demands) > _NEAR_A_CHANGE_OF_PHASE:
            hardware, better = rating.performance.hardware, other_method(rating.performance.lower_method)
            return _phase_demands(rate_roughly(replace(process, method=better), hardware))
        return demands

    def _practice(self, performance: Performance, shortfall: float, done: float = 1.0) -> float:
        if self.process.given.is_fixed:
            return 0.0
        oversize = max(1 / shortfall / FAR_TOO_MUCH_SURFACE, done / FAR_TOO_MUCH_DUTY)
        return together([oversize, *(rule.utilisation for rule in rules_of(self.process, performance))])

    def _flow_demands(self, performance: Performance) -> Iterator[Demand]:
        hardware, key = performance.hardware, self.arrangement.service.key
        for limit in self.process.drop_limits:
            utilisation = _RESERVE * limit.utilisation(performance.shell_drop, performance.tube_drop)
            # A higher limit gets smaller nozzles, which take their share of it.
            enough = utilisation * (limit.typed or limit.allowed) / (1 - NOZZLES_SHARE) / 1000
            remedy = f"Raise {limit.key} to {round_up(enough, 10 ** math.floor(math.log10(enough) - 1)):g} kPa."
            negotiable = 1000 * enough <= limit.most
            yield Demand(
                limit.name, utilisation, "limit", limit.key, remedy if negotiable else _SHARE_THE_DUTY, negotiable
            )
        yield Demand(
            "the unsupported span",
            hardware.baffles.longest_span / allowed_span(hardware),
            "limit",
            key,
            _SHARE_THE_DUTY,
        )
        yield Demand(
            "the tubes' vibration", _RESERVE * performance.vibration.utilisation, "limit", key, _SHARE_THE_DUTY
        )
        for each in (*performance.shell_limits(), *performance.tube_limits()):
            yield Demand(f"the check '{each.name}'", _RESERVE * each.value / each.limit, "limit", key, _SHARE_THE_DUTY)


def _path_demands(process: Process, outlets: tuple[State, State], performance: Performance) -> list[Demand]:
    ways = passages(process.shell, process.tube, outlets, performance)
    return [demand for passage in ways for demand in passage.demands(_RESERVE)]


def nearest_change_of_phase(process: Process) -> Demand | None:
    """It is judged at the wanted outlets."""
    if (target := process.target) is None or process.shell.air or process.tube.air:
        return None
    ends = (process.shell, target.shell_outlet), (process.tube, target.tube_outlet)
    return max((_phase_demand(*end) for end in ends), key=lambda demand: demand.utilisation)


def _phase_demands(rating: Rating) -> list[Demand]:
    return [_phase_demand(rating.shell, rating.shell_outlet), _phase_demand(rating.tube, rating.tube_outlet)]


def _phase_demand(stream: Stream, outlet: State) -> Demand:
    """Overdesign must not take a stream so far that it boils, condenses or freezes."""
    inlet, fluid = stream.inlet.temperature, stream.fluid
    limit = fluid.lowest if outlet.temperature < inlet else fluid.highest
    edge = f"{limit.reason} at {limit.temperature - ZERO_CELSIUS:.1f} °C"
    name = f"the change in temperature of the {stream.name}, which {edge},"
    remedy = f"Ask for an outlet further from that{f', or {limit.remedy}' if limit.remedy else ''}."
    share = abs(outlet.temperature - inlet) / max(abs(limit.temperature - inlet), 1e-9)
    return Demand(name, _RESERVE * share, "limit", f"{stream.key}.outlet", remedy)
