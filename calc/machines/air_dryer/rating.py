"""Both stages solved together."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property

from calc.base.solve import fixed_point
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.mechanical import design_exchanger
from calc.fluids.stream import State
from calc.machines.air_dryer.layout import Layout, lay_out
from calc.machines.air_dryer.process import DryerProcess
from calc.machines.shell_and_tube.design import ShellAndTube
from calc.machines.shell_and_tube.process import Process
from calc.machines.shell_and_tube.rating import (
    ROUGH_TOLERANCE,
    TOLERANCE,
    Iterate,
    Rating,
    overdesign_of,
    turndown_shares,
)
from calc.machines.shell_and_tube.spec import ShellMethod
from calc.machines.shell_and_tube.trial import Choice

_MORE_FOR_TURNDOWN = 1.04
_Pair = tuple[Iterate, Iterate]


@dataclass(frozen=True)
class Dryer:
    precooler: ShellAndTube
    cooler: ShellAndTube
    layout: Layout

    @property
    def delivered(self) -> State:
        return self.precooler.rating.tube_outlet

    @property
    def dew_point(self) -> float:
        air = self.cooler.rating.shell.air
        assert air
        return air.dew_point(self.delivered.moisture)

    @property
    def condensate(self) -> float:
        return self.precooler.rating.condensate + self.cooler.rating.condensate

    @property
    def pipe_drop(self) -> float:
        cooler = self.cooler.rating
        crossing = self.layout.crossover.pressure_drop(cooler.shell, cooler.shell.inlet)
        return crossing + self.layout.return_pipe.pressure_drop(cooler.shell, cooler.shell_outlet)

    @property
    def air_drop(self) -> float:
        return self.drop_by(self.cooler.rating.performance.method)

    def drop_by(self, method: ShellMethod | None) -> float:
        first, second = (replace(each.rating.performance, method=method) for each in (self.precooler, self.cooler))
        return first.shell_drop + second.shell_drop + first.tube_drop + self.pipe_drop


@dataclass(frozen=True)
class RatedDryer:
    """A dryer held against its wishes."""

    process: DryerProcess
    dryer: Dryer

    def achieved(
        self, method: ShellMethod | None = None, *, surface: float = 1.0, flow: float = 1.0
    ) -> dict[str, float]:
        """For each wish, the share of the way to it that the air goes, with those shares of the surfaces and flows."""
        first, second = self.dryer.precooler.rating, self.dryer.cooler.rating
        if (method, surface, flow) != (None, 1, 1):
            hardware, process = (first.performance.hardware, second.performance.hardware), self.process.at_share(flow)
            start = (Iterate.after(first), Iterate.after(second)) if flow == 1 else None
            first, second = _couple(
                process, hardware, method or first.performance.method, surface, ROUGH_TOLERANCE, start
            )
        wishes, air, water = self.process.design.air, first.shell.air, second.tube.inlet.temperature
        assert air
        shares = {}
        if wishes.dew_point:
            entering, leaving = (air.dew_point(each.moisture) for each in (first.shell.inlet, second.shell_outlet))
            shares["dew_point"] = (entering - leaving) / (entering - wishes.dew_point)
        if wishes.outlet:
            shares["outlet"] = (first.tube_outlet.temperature - water) / (wishes.outlet - water)
        return shares

    @cached_property
    def overdesign(self) -> float | None:
        """Both surfaces shrink alike until the first wish is missed."""
        if not self.process.has_wish:
            return None
        return overdesign_of(lambda surface: min(self._with_surface(surface).values()) - 1)

    @cached_property
    def _with_surface(self) -> Callable[[float], dict[str, float]]:
        """The searches for the overdesign of the pair and of each wish try the same shares."""
        return cache(lambda surface: self.achieved(surface=surface))

    @cached_property
    def turned_down(self) -> dict[float, dict[str, float]]:
        performances = (each.rating.performance for each in (self.dryer.precooler, self.dryer.cooler))
        shares = turndown_shares(self.process.design.turndown, *performances) if self.process.has_wish else []
        return {share: self.achieved(flow=share) for share in shares}

    def lacking(self, wish: str) -> float:
        """The factor on the surface that this wish still needs, with its overdesign and at turndown."""
        asked = self.process.overdesign
        if self.overdesign is None or wish not in self.achieved():
            return 1.0
        if self.overdesign < asked:
            own = overdesign_of(lambda surface: self._with_surface(surface)[wish] - 1)
            if own < asked:
                return (1 + asked) / (1 + own)
        return _MORE_FOR_TURNDOWN if any(case[wish] < 1 for case in self.turned_down.values()) else 1.0

    @property
    def highest_drop(self) -> float:
        """It is by the method that the file names, or else by the worse one in each stage."""
        return self.dryer.drop_by(self.process.cooler.method)


def rate_dryer(process: DryerProcess, precooler: Choice, cooler: Choice, method: ShellMethod) -> RatedDryer:
    def stage(own: Process, choice: Choice, rating: Rating) -> ShellAndTube:
        temperatures, drop = rating.metal_temperatures, rating.performance.tube_drop
        return ShellAndTube(design_exchanger(choice.service, choice.hardware, own.given, temperatures, drop), rating)

    ratings = _couple(process, (precooler.hardware, cooler.hardware), method, 1.0, TOLERANCE)
    first, second = map(stage, (process.precooler, process.cooler), (precooler, cooler), ratings)
    return RatedDryer(process, Dryer(first, second, lay_out(first.exchanger, second.exchanger)))


def _couple(
    process: DryerProcess,
    hardware: tuple[Hardware, Hardware],
    method: ShellMethod | None,
    surface: float,
    tolerance: float,
    start: _Pair | None = None,
) -> tuple[Rating, Rating]:
    """The air that leaves the cooler is fed back to the precooler's tubes until both stages converge."""
    air, returning, entering, water = process.air, process.precooler.tube, process.cooler.shell, process.cooler.tube

    def advance(pair: _Pair) -> _Pair:
        dried = replace(returning, inlet=pair[1].outlets[0])
        first = pair[0].advanced(hardware[0], air, dried, method, surface)
        return first, pair[1].advanced(hardware[1], replace(entering, inlet=first.outlets[0]), water, method, surface)

    def distance(new: _Pair, old: _Pair) -> float:
        return max(map(Iterate.distance, new, old))

    def blend(old: _Pair, new: _Pair, weight: float) -> _Pair:
        return old[0].blend(new[0], weight), old[1].blend(new[1], weight)

    cold = replace(Iterate.at_inlets(entering, water), outlets=(returning.inlet, water.inlet))
    pair = advance(start or (Iterate.at_inlets(air, returning), cold))
    first, second = fixed_point(
        advance, pair, tolerance, what="the air between the stages", distance=distance, blend=blend
    )
    assert first.rating and second.rating
    return first.rating, second.rating
