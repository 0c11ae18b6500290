"""What given hardware does to two given streams."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.base.solve import fixed_point, root
from calc.base.units import ZERO_CELSIUS
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.shell_side import Flowing
from calc.components.exchanger.tubesheet import MetalTemperatures
from calc.fluids.humid_air import WATER_HEAT
from calc.fluids.stream import State, Stream
from calc.heat.tube_side import LAMINAR_LIMIT
from calc.machines.shell_and_tube.marching import PassSurface, Solution, solve
from calc.machines.shell_and_tube.performance import Operation, Performance
from calc.machines.shell_and_tube.process import Process
from calc.machines.shell_and_tube.spec import ShellMethod
from calc.standards.materials import Material

TOLERANCE, ROUGH_TOLERANCE = 1e-5, 4e-3  # K
_LEAST_SURFACE, _MOST_SURFACE = 0.01, 100.0  # The shares between which the needed surface is sought.


@dataclass(frozen=True)
class Rating:
    shell: Stream
    tube: Stream
    performance: Performance
    solution: Solution
    surface: float = 1.0  # The share of the surface that is counted, which is less to prove an overdesign.

    @property
    def hot_in_shell(self) -> bool:
        return self.shell.inlet.temperature > self.tube.inlet.temperature

    @property
    def hot(self) -> Stream:
        return self.shell if self.hot_in_shell else self.tube

    @property
    def cold(self) -> Stream:
        return self.tube if self.hot_in_shell else self.shell

    @property
    def duty(self) -> float:
        return self.solution.duty

    @property
    def shell_states(self) -> tuple[State, ...]:
        return self.solution.hot if self.hot_in_shell else self.solution.cold

    @property
    def tube_states(self) -> tuple[State, ...]:
        return self.solution.cold if self.hot_in_shell else self.solution.hot

    @property
    def shell_outlet(self) -> State:
        return self.shell_states[-1]

    @property
    def tube_outlet(self) -> State:
        return self.tube_states[-1]

    @property
    def condensate(self) -> float:
        return self.hot.flow * (self.hot.inlet.moisture - self.solution.hot[-1].moisture)

    @property
    def imbalance(self) -> float:
        """The heat that the hot stream gives is held against what the cold one takes, by the terminal states alone."""
        water = (
            ZERO_CELSIUS + self.solution.condensate_heat / (self.condensate * WATER_HEAT) if self.condensate else None
        )
        given = -self.hot.heat_gained(self.solution.hot[-1], water)
        return abs(given / self.cold.heat_gained(self.solution.cold[-1]) - 1)

    @property
    def metal_temperatures(self) -> MetalTemperatures:
        shell = self.solution.hot_mean if self.hot_in_shell else self.solution.cold_mean
        return MetalTemperatures(shell, self._wall()[2])

    @property
    def wall_temperatures(self) -> tuple[float, float]:
        """These are the means of the surfaces that the shell-side and the tube-side fluid touch."""
        return self._wall()[:2]

    def _wall(self) -> tuple[float, float, float]:
        """It is worked from the cold side, which holds whether or not the hot side condenses."""
        performance = self.performance
        flux = self.duty / (self.surface * performance.hardware.area)
        outside = (1 / performance.shell_coefficient, performance.operation.shell_fouling)
        inside = (performance.area_ratio / performance.tube_film, performance.area_ratio * self.tube.fouling)
        (film, fouling), (_, far_fouling) = (inside, outside) if self.hot_in_shell else (outside, inside)
        near = self.solution.cold_mean + flux * film
        metal = near + flux * (fouling + performance.wall_resistance / 2)
        far = metal + flux * (far_fouling + performance.wall_resistance / 2)
        return (far, near, metal) if self.hot_in_shell else (near, far, metal)


@dataclass(frozen=True)
class Iterate:
    """The temperatures at which the next round takes its properties. Pairs are the shell side's, then the tubes'."""

    outlets: tuple[State, State]
    walls: tuple[float, float]
    rating: Rating | None = None

    @classmethod
    def at_inlets(cls, shell: Stream, tube: Stream) -> "Iterate":
        """A viscous liquid that is heated can stay cold and laminar, or warm up. This start finds the cold state."""
        between = (shell.inlet.temperature + tube.inlet.temperature) / 2
        return cls((shell.inlet, tube.inlet), (between, between))

    @classmethod
    def after(cls, rating: Rating) -> "Iterate":
        return cls((rating.shell_outlet, rating.tube_outlet), rating.wall_temperatures, rating)

    def advanced(
        self, hardware: Hardware, shell: Stream, tube: Stream, method: ShellMethod | None, surface: float
    ) -> "Iterate":
        hot_in_shell = shell.inlet.temperature > tube.inlet.temperature
        operation = operation_of(shell, tube, self.outlets, self.walls, hardware.tube_metal)
        performance = Performance(hardware, operation, method)
        solution = solve(
            *((shell, tube) if hot_in_shell else (tube, shell)),
            _surfaces(performance, hot_in_shell, surface),
            hot_in_shell=hot_in_shell,
            before=self.rating.solution if self.rating else None,
        )
        return Iterate.after(Rating(shell, tube, performance, solution, surface))

    def distance(self, before: "Iterate") -> float:
        assert self.rating
        moves = (abs(new.temperature - old.temperature) for new, old in zip(self.outlets, before.outlets, strict=True))
        return max(self.rating.solution.residual, *moves) if before.rating else math.inf

    def blend(self, new: "Iterate", weight: float) -> "Iterate":
        if not (self.rating and new.rating):
            return new
        shell, tube = (old.toward(outlet, weight) for old, outlet in zip(self.outlets, new.outlets, strict=True))
        outer, inner = (old + weight * (wall - old) for old, wall in zip(self.walls, new.walls, strict=True))
        solution = self.rating.solution.blend(new.rating.solution, weight)
        return Iterate((shell, tube), (outer, inner), replace(new.rating, solution=solution))


def rate(
    hardware: Hardware,
    shell: Stream,
    tube: Stream,
    method: ShellMethod | None = "gnielinski-gaddis",
    *,
    surface: float = 1.0,
    tolerance: float = TOLERANCE,
    near: Rating | None = None,
) -> Rating:
    """Properties are those at each stream's mean state, so the solution is repeated until it converges.

    A rating that is `near` saves time where the air is humid, and is not trusted otherwise.
    """

    def advance(iterate: Iterate) -> Iterate:
        return iterate.advanced(hardware, shell, tube, method, surface)

    first = advance(Iterate.after(near) if near and near.hot.air else Iterate.at_inlets(shell, tube))
    last = fixed_point(
        advance, first, tolerance, what="outlet temperatures", distance=Iterate.distance, blend=Iterate.blend
    )
    assert last.rating
    return last.rating


def operation_of(
    shell: Stream, tube: Stream, outlets: tuple[State, State], walls: tuple[float, float], tube_metal: Material
) -> Operation:
    """Each pair is the shell side's, then the tube side's."""
    return Operation(
        shell=_flowing(shell, outlets[0], walls[0]),
        tube=_flowing(tube, outlets[1], walls[1]),
        shell_fouling=shell.fouling,
        tube_fouling=tube.fouling,
        shell_inlet_momentum=shell.momentum(shell.inlet),
        shell_outlet_momentum=shell.momentum(outlets[0]),
        tube_momentum=tube.momentum(tube.inlet),
        tube_modulus=tube_metal.modulus(sum(walls) / 2),
    )


def achieved(process: Process, rating: Rating) -> float:
    """It is 1 where the target is just met."""
    if process.target is None:
        return 1.0
    if process.target.measure == "duty":
        return rating.duty / process.target.duty
    wanted = process.target.shell_outlet if rating.hot_in_shell else process.target.tube_outlet
    inlet, leaving, air = rating.hot.inlet.temperature, rating.solution.hot[-1], rating.hot.air
    reached = air.dew_point(leaving.moisture) if air and process.target.measure == "dew point" else leaving.temperature
    return (inlet - reached) / (inlet - wanted.temperature)


def achieved_with(process: Process, hardware: Hardware, surface: float = 1.0) -> float:
    return achieved(process, rate_roughly(process, hardware, surface))


def rate_roughly(process: Process, hardware: Hardware, surface: float = 1.0, near: Rating | None = None) -> Rating:
    counted = surface * process.effective_surface
    return rate(
        hardware, process.shell, process.tube, process.method, surface=counted, tolerance=ROUGH_TOLERANCE, near=near
    )


def overdesign_of(reserve: Callable[[float], float]) -> float:
    """`reserve` takes the share of the surface that is counted, and is positive while the target is met."""

    def at(log_share: float) -> float:
        return known[log_share] if log_share in known else known.setdefault(log_share, reserve(math.exp(log_share)))

    known: dict[float, float] = {}
    direction, near = (-1 if at(0.0) > 0 else 1), 0.0
    for far in (0.15 * direction, 0.7 * direction, math.log(_LEAST_SURFACE if direction < 0 else _MOST_SURFACE)):
        if at(far) * direction > 0:
            return math.expm1(-root(at, min(near, far), max(near, far), 1e-3, what="the surface that the duty needs"))
        near = far
    return math.expm1(-near)


def turndown_shares(turndown: float | None, *performances: Performance) -> list[float]:
    """Less flow does worse only between turbulent and laminar, so the share at which a pass turns laminar counts."""
    if turndown is None or turndown == 1:
        return []
    onsets = (LAMINAR_LIMIT / each.reynolds for performance in performances for each in performance.passes)
    return sorted({turndown, *(round(share, 3) for share in onsets if turndown < share < 1)})


def _flowing(stream: Stream, outlet: State, wall: float) -> Flowing:
    mean = stream.inlet.toward(outlet, 0.5)
    return Flowing(
        stream.mass_flow(mean), stream.properties(mean), stream.fluid.at(wall) if stream.fluid.is_liquid else None
    )


def _surfaces(performance: Performance, hot_in_shell: bool, share: float) -> list[PassSurface]:
    per_tube = share * performance.hardware.area / performance.hardware.bundle.field.count
    return [
        PassSurface(
            area=each.count * per_tube,
            overall=performance.overall_of(each),
            hot_film=performance.shell_coefficient if hot_in_shell else each.film / performance.area_ratio,
        )
        for each in performance.passes
    ]
