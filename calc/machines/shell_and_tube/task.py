"""What one exchanger is asked to do."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from calc.base.errors import DesignError
from calc.base.rounding import round_down, round_up
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS
from calc.components.exchanger.barrels import largest_nozzle
from calc.components.exchanger.bundle import IMPINGEMENT_LIMIT
from calc.components.exchanger.service import Service, Side
from calc.components.exchanger.spec import Geometry
from calc.fluids.stream import State, Stream
from calc.heat.exchange import log_mean
from calc.machines.shell_and_tube.flow_steps import Part, step_above
from calc.machines.shell_and_tube.performance import Performance
from calc.machines.shell_and_tube.rating import Rating
from calc.machines.shell_and_tube.spec import Conditions
from calc.standards.pipes import pipe_sizes
from calc.strength.en13445.parts import Chamber
from calc.strength.ped import ped_table

KeysT = TypeVar("KeysT", bound=Conditions)
_NEARLY_SATURATED = 15.0  # K above its dew point, within which air may carry droplets
_NOZZLES_SHARE = 0.2  # of the allowed pressure drop


@dataclass(frozen=True)
class Target:
    """Where condensation makes the duty uncertain, it is the hot outlet's temperature that must be reached."""

    duty: float
    shell_outlet: State
    tube_outlet: State
    by_temperature: bool = False

    def scaled(self, share: float) -> "Target":
        return replace(self, duty=share * self.duty)


@dataclass(frozen=True)
class Task:
    shell: Stream
    tube: Stream
    target: Target | None
    service: Service  # with the nozzles that the flows call for; a small shell may have to take smaller ones
    given: Geometry
    shell_drop: float | None  # allowed
    tube_drop: float | None
    odd_baffles: bool = False
    least_share: float = 1.0  # of both flows, down to which the outlets must be reached
    most_shares: tuple[float, float] = (1.0, 1.0)  # of the shell's and the tubes' flow, up to which limits must hold
    warmest_inlets: tuple[State, State] | None = None  # the shell's and the tubes', up to which they must hold too

    def at_extreme_inlets(self) -> tuple["Task", ...]:
        """At its own first."""
        if self.warmest_inlets is None:
            return (self,)
        shell, tube = self.warmest_inlets
        return self, replace(self, shell=replace(self.shell, inlet=shell), tube=replace(self.tube, inlet=tube))

    @cached_property
    def limit_shares(self) -> tuple[float, float]:
        """`most_shares`, with more air in place of warmer air. No ρv² downstream grows more than that of the inlet."""
        if self.warmest_inlets is None:
            return self.most_shares
        swelling = max(
            math.sqrt(stream.momentum(stream.inlet) / own.momentum(own.inlet))
            for task in self.at_extreme_inlets()
            for stream, own in ((task.shell, self.shell), (task.tube, self.tube))
        )
        shell, tube = self.most_shares
        return shell * (swelling if self.shell.air else 1), tube * (swelling if self.tube.air else 1)

    def scaled(self, share: float) -> "Task":
        """With that share of both flows and of the duty, on the same hardware."""
        target = self.target and self.target.scaled(share)
        return replace(self, shell=self.shell.scaled(share), tube=self.tube.scaled(share), target=target)

    def for_part(self, part: Part) -> "Task":
        """On the same hardware."""
        shell, tube = self.shell.scaled(part.least_flows[0]), self.tube.scaled(part.least_flows[1])
        target = self.target and replace(
            self.target.scaled(part.duty),
            shell_outlet=shell.part_way(self.target.shell_outlet, part.duty / part.least_flows[0]),
            tube_outlet=tube.part_way(self.target.tube_outlet, part.duty / part.least_flows[1]),
        )
        most = part.most_flows[0] / part.least_flows[0], part.most_flows[1] / part.least_flows[1]
        return replace(self, shell=shell, tube=tube, target=target, most_shares=most)

    @cached_property
    def _latent_share(self) -> float:
        """Of the duty."""
        if self.target is None:
            return 0.0
        sides = (self.shell, self.target.shell_outlet), (self.tube, self.target.tube_outlet)
        for stream, outlet in sides:
            if outlet.moisture < stream.inlet.moisture:
                fall = stream.inlet.temperature - outlet.temperature
                return max(1 - stream.capacity(outlet.temperature) * fall / self.target.duty, 0.0)
        return 0.0

    def wet_conductance(self, performance: Performance) -> float:
        """An estimate after Silver, Bell and Ghaly: only the sensible heat has to cross the film of the air."""
        if not self._latent_share:
            return performance.conductance
        in_shell = self.shell.inlet.temperature > self.tube.inlet.temperature
        film = performance.shell_film.coefficient if in_shell else performance.tube_film / performance.area_ratio
        return 1 / (1 / performance.conductance - self._latent_share / film / performance.hardware.area)

    def weakest(self, performance: Performance) -> Performance:
        """For its flows, down to the least share."""
        parts = performance, *performance.turned_down(self.least_share)
        return min(parts, key=lambda part: self.wet_conductance(part) / part.operation.tube.mass_flow)

    def conductance(self, performance: Performance) -> float:
        """What may be counted on, down to the least share."""
        weakest = self.weakest(performance)
        return self.wet_conductance(weakest) * performance.operation.tube.mass_flow / weakest.operation.tube.mass_flow

    def hoped_conductance(self, performance: Performance) -> float:
        """With half the loss at the least share: oil that is cooled less stays thinner, and so makes up for some."""
        return math.sqrt(self.wet_conductance(performance) * self.conductance(performance))

    def achieved(self, rating: Rating) -> float:
        """1 where the target is just met."""
        if self.target is None:
            return 1.0
        if not self.target.by_temperature:
            return rating.duty / self.target.duty
        wanted = self.target.shell_outlet if rating.hot_in_shell else self.target.tube_outlet
        inlet = rating.hot.inlet.temperature
        return (inlet - rating.solution.hot[-1].temperature) / (inlet - wanted.temperature)

    def service_in(self, bore: float, passes: int) -> Service:
        # A short shell must also take two flanges and two saddles along its length.
        along = ((self.given.tube_length or math.inf) - 0.4 * bore - 0.5) / 2.4
        widest = largest_nozzle(bore, min(0.7, max(along / bore, 0.25)))
        shell = self.given.shell_nozzle_dn or min(self.service.shell.inlet_dn, widest)
        tube = self.given.tube_nozzle_dn or min(
            self.service.tube.inlet_dn, largest_nozzle(bore, 0.73 if passes == 1 else 0.6)
        )
        return replace(
            self.service,
            shell=replace(self.service.shell, inlet_dn=shell, outlet_dn=shell),
            tube=replace(self.service.tube, inlet_dn=tube, outlet_dn=tube),
        )


def mean_difference(shell: tuple[float, float], tube: tuple[float, float], passes: int) -> float:
    """From each side's inlet and outlet; 0 where no surface, however large, reaches these temperatures."""
    sign = math.copysign(1, shell[0] - tube[0])
    one_end, other_end = sign * (shell[0] - tube[1]), sign * (shell[1] - tube[0])
    if passes > 1:  # Underwood's form for one shell pass
        middle, spread = (one_end + other_end) / 2, math.hypot(shell[0] - shell[1], tube[1] - tube[0]) / 2
        one_end, other_end = middle + spread, middle - spread
    return log_mean(one_end, other_end) if min(one_end, other_end) > 0 else 0.0


def is_fixed(given: Geometry) -> bool:
    """The surface is given, so it is rated and not refused if it misses a limit."""
    return bool(given.shell_bore and given.tube_length)


def is_settled(given: Geometry) -> bool:
    """Nothing is left that a pressure drop would decide."""
    return is_fixed(given) and bool(given.tube_passes and (given.baffle_spacing or given.baffle_count))


def usual_drop(stream: Stream) -> float:
    return 70e3 if stream.fluid.is_liquid else round_up(0.05 * stream.pressure, 100)


def with_design_conditions(keys: KeysT, stream: Stream, hottest: float) -> KeysT:
    """PS and TS filled in, or refused where they lie below what the stream brings."""
    gauge = keys.pressure - ATMOSPHERE if keys.pressure else 0.0
    if keys.design_pressure is not None and keys.design_pressure < gauge - 1:
        raise DesignError(
            f"The design pressure lies below the operating pressure of {gauge / 1e5:.4g} barg.",
            key=f"{stream.key}.design_pressure",
            remedy="Raise it, usually to 10 % above the operating pressure.",
        )
    if keys.design_temperature is not None and keys.design_temperature < hottest - 1e-6:
        raise DesignError(
            f"The design temperature lies below the {hottest - ZERO_CELSIUS:.4g} °C that the stream can reach.",
            key=f"{stream.key}.design_temperature",
            remedy="Raise it, or leave it out.",
        )
    return keys.with_values(
        design_pressure=keys.design_pressure or min(max(round_up(1.1 * gauge, 1e5), 6e5), 63e5),
        design_temperature=keys.design_temperature or ZERO_CELSIUS + max(round_up(hottest - ZERO_CELSIUS + 10, 5), 50),
    )


def side_of(
    keys: Conditions, stream: Stream, other: float, coldest: float, corrosion: float, *, in_shell: bool
) -> Side:
    """`keys` has PS and TS. `other` is the inlet temperature of the other stream, `coldest` the lowest of all.

    The wanted outlets play no part and the flow is rounded up to a step, so that the hardware on offer changes with
    the duty only there.
    """
    assert keys.design_pressure and keys.design_temperature
    fluid, air = stream.fluid, stream.air
    gas = not fluid.is_liquid or fluid.vapour_pressure(keys.design_temperature) > ATMOSPHERE + 0.5e5
    expansion = 1.0 if fluid.is_liquid else max(other / stream.inlet.temperature, 1.0)
    momentum = replace(stream, flow=step_above(stream.flow)).momentum(stream.inlet)
    allowed = (IMPINGEMENT_LIMIT if in_shell else 5000.0) if fluid.is_liquid else 1500.0
    area = math.sqrt(
        expansion * momentum / min(allowed, _NOZZLES_SHARE * (keys.max_pressure_drop or usual_drop(stream)))
    )
    # The wall is usually heavier than the lightest stocked, so the bore is taken a little smaller.
    dn = next((size.dn for size in pipe_sizes() if size.dn >= 20 and 0.93 * size.flow_area >= area), 800)
    return Side(
        fluid=stream.name,
        chamber=Chamber(keys.design_pressure, keys.design_temperature, corrosion, f"{stream.key}.design_pressure"),
        lowest_temperature=ZERO_CELSIUS + min(round_down(coldest - ZERO_CELSIUS, 5), 0),
        ped_table=ped_table(gas=gas, group=fluid.ped_group_at(keys.design_temperature)),
        inlet_dn=min(dn, 800),
        outlet_dn=min(dn, 800),
        inlet_momentum=momentum,
        outlet_momentum=expansion * momentum,
        droplets=air is not None
        and air.saturation(stream.inlet.temperature - _NEARLY_SATURATED) < stream.inlet.moisture,
        condensate=stream.flow * (stream.inlet.moisture - stream.state_at(coldest).moisture),
    )
