"""What given hardware does to two given streams."""

from dataclasses import dataclass, replace

from calc.base.units import ZERO_CELSIUS
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.shell_side import Flowing
from calc.components.exchanger.tubesheet import MetalTemperatures
from calc.fluids.humid_air import WATER_HEAT
from calc.fluids.stream import State, Stream
from calc.heat.tube_side import LAMINAR_LIMIT
from calc.machines.shell_and_tube.marching import SETTLED, PassSurface, Solution, solve
from calc.machines.shell_and_tube.performance import Operation, Performance
from calc.standards.materials import Material

_THINNING, _TIPPING_RANGE = 1.25, 1.3  # viscosity at the inlet over its mean; about the laminar limit


@dataclass(frozen=True)
class Rating:
    shell: Stream
    tube: Stream
    performance: Performance
    solution: Solution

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
        """Heat that the hot stream gives against what the cold one takes, from the terminal states alone."""
        water = (
            ZERO_CELSIUS + self.solution.condensate_heat / (self.condensate * WATER_HEAT) if self.condensate else None
        )
        given, taken = (
            -self.hot.heat_gained(self.solution.hot[-1], water),
            self.cold.heat_gained(self.solution.cold[-1]),
        )
        return abs(given / taken - 1)

    @property
    def metal_temperatures(self) -> MetalTemperatures:
        shell = self.solution.hot_mean if self.hot_in_shell else self.solution.cold_mean
        return MetalTemperatures(shell, self._surfaces()[2])

    @property
    def wall_temperatures(self) -> tuple[float, float]:
        """Means of the surfaces that the shell-side and the tube-side fluid touch."""
        return self._surfaces()[:2]

    def _surfaces(self) -> tuple[float, float, float]:
        """Worked from the cold side, which holds whether or not the hot side condenses."""
        performance, flux = self.performance, self.duty / self.performance.hardware.area
        outside = (1 / performance.shell_film.coefficient, performance.operation.shell_fouling)
        inside = (performance.area_ratio / performance.tube_film, performance.area_ratio * self.tube.fouling)
        (film, fouling), (_, far_fouling) = (inside, outside) if self.hot_in_shell else (outside, inside)
        near = self.solution.cold_mean + flux * film
        metal = near + flux * (fouling + performance.wall_resistance / 2)
        far = metal + flux * (far_fouling + performance.wall_resistance / 2)
        return (far, near, metal) if self.hot_in_shell else (near, far, metal)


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


def may_tip(tube: Stream, performance: Performance, least_share: float = 1.0) -> bool:
    """A viscous liquid that is heated can stay cold and laminar, or warm up and leave that range. Only a rating that
    starts from the inlets tells which.
    """
    reynolds = max(each.reynolds for each in performance.passes)
    if reynolds < LAMINAR_LIMIT / _TIPPING_RANGE:
        return False
    thinning = tube.properties(tube.inlet).viscosity / performance.operation.tube.bulk.viscosity
    return thinning > _THINNING and least_share * reynolds / thinning < _TIPPING_RANGE * LAMINAR_LIMIT


def rate(
    hardware: Hardware, shell: Stream, tube: Stream, start: Rating | None = None, settled: float = SETTLED
) -> Rating:
    """Properties are those at each stream's mean state, found by repeating the solution until it stands still.

    `start` only saves time.
    """
    hot_in_shell = shell.inlet.temperature > tube.inlet.temperature
    hot, cold = (shell, tube) if hot_in_shell else (tube, shell)
    between = (shell.inlet.temperature + tube.inlet.temperature) / 2
    outlets, walls, solution = (shell.inlet, tube.inlet), (between, between), None
    if start:
        outlets, walls, solution = (start.shell_outlet, start.tube_outlet), start.wall_temperatures, start.solution
        solution = replace(solution, heat=solution.heat * tube.flow / start.tube.flow)
    for attempt in range(60):
        performance = Performance(hardware, operation_of(shell, tube, outlets, walls, hardware.tube_metal))
        if start and not attempt and may_tip(tube, performance):
            return rate(hardware, shell, tube, None, settled)
        solution = solve(
            hot, cold, _surfaces(performance, hot_in_shell), hot_in_shell=hot_in_shell, before=solution, settled=settled
        )
        rating = Rating(shell, tube, performance, solution)
        found = (rating.shell_outlet, rating.tube_outlet)
        if max(abs(new.temperature - old.temperature) for new, old in zip(found, outlets, strict=True)) < settled:
            break
        # Where the viscosity moves the flow between laminar and turbulent, full steps could swing for ever.
        outlets = found if attempt < 12 else (_halfway(found[0], outlets[0]), _halfway(found[1], outlets[1]))
        walls = rating.wall_temperatures
    return rating


def _halfway(one: State, other: State) -> State:
    return State((one.temperature + other.temperature) / 2, (one.moisture + other.moisture) / 2)


def _flowing(stream: Stream, outlet: State, wall: float) -> Flowing:
    mean = _halfway(stream.inlet, outlet)
    return Flowing(
        stream.mass_flow(mean), stream.properties(mean), stream.fluid.at(wall) if stream.fluid.is_liquid else None
    )


def _surfaces(performance: Performance, hot_in_shell: bool) -> list[PassSurface]:
    per_tube = performance.hardware.area / performance.hardware.bundle.field.count
    return [
        PassSurface(
            area=each.count * per_tube,
            overall=performance.overall_of(each),
            hot_film=performance.shell_film.coefficient if hot_in_shell else each.film / performance.area_ratio,
        )
        for each in performance.passes
    ]
