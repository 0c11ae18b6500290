"""Both stages solved together, and sized in turn until they meet the wishes as a pair."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from calc.base.errors import DesignError
from calc.components.exchanger.mechanical import design_exchanger
from calc.fluids.stream import State
from calc.machines.air_dryer.brief import Brief
from calc.machines.air_dryer.layout import Layout, lay_out
from calc.machines.shell_and_tube.rating import Rating, rate
from calc.machines.shell_and_tube.series import Sized, size_alone, size_in_series
from calc.machines.shell_and_tube.task import Task, is_fixed
from calc.standards.pipes import pipe

_COOLER_SHARES = (0.5, 0.3, 0.7)  # of the air's pressure drop, tried in turn
_SHELL_SHARE = 0.7  # of what is left for the precooler
_PIPE_HEADS = 1.6  # velocity heads set aside for the pipes
_SETTLED = 2e-5  # K
_NUDGE = 0.002  # K, so that a precooler which has just missed is not chosen again
_WARMER_FEED = 0.5  # K; a larger cooler chills the precooler's tubes, but the next precooler may be smaller
_CHILL = 0.4  # of the way from the wanted dew point to the water's inlet; few coolers overshoot by more
_ROUNDS = 6


@dataclass(frozen=True)
class Dryer:
    precooler: Sized
    cooler: Sized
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
        first, second = self.precooler.rating.performance, self.cooler.rating.performance
        return first.shell_drop.total + second.shell_drop.total + first.tube_drop + self.pipe_drop


def size_dryer(brief: Brief) -> Dryer:
    """A dryer that misses a wish only comes back when no sharing of the pressure drop does better."""
    missed: list[Dryer] = []
    refusals: list[DesignError] = []
    for share in _COOLER_SHARES if brief.design.air.max_pressure_drop else _COOLER_SHARES[:1]:
        try:
            dryer = _size_with(brief, _Sharing(share))
        except DesignError as refusal:
            refusals.append(refusal)
            continue
        if _meets_wishes(brief, dryer):
            return dryer
        missed.append(dryer)
    if missed:
        return missed[0]
    raise refusals[0]


def _couple(brief: Brief, precooler: Sized, cooler: Sized) -> Dryer:
    """The air that leaves the cooler is fed back to the precooler's tubes until it stands still."""
    dried, first, second = brief.precooler.tube.inlet, None, None
    for _ in range(200):
        first = rate(precooler.exchanger.hardware, brief.air, replace(brief.precooler.tube, inlet=dried), first)
        second = rate(
            cooler.exchanger.hardware, replace(brief.cooler.shell, inlet=first.shell_outlet), brief.cooler.tube, second
        )
        before, dried = dried, second.shell_outlet
        if abs(dried.temperature - before.temperature) < _SETTLED:
            break
    assert first and second
    stages = _stage(brief.precooler, precooler, first), _stage(brief.cooler, cooler, second)
    return Dryer(*stages, lay_out(stages[0].exchanger, stages[1].exchanger))


def _stage(task: Task, sized: Sized, rating: Rating) -> Sized:
    temperatures, drop, before = rating.metal_temperatures, rating.performance.tube_drop, sized.exchanger
    return Sized(design_exchanger(before.service, before.hardware, task.given, temperatures, drop), rating, sized.least)


def _meets_wishes(brief: Brief, dryer: Dryer) -> bool:
    air = brief.design.air
    return (
        (air.dew_point is None or dryer.dew_point <= air.dew_point)
        and (air.outlet is None or dryer.delivered.temperature >= air.outlet)
        and (air.max_pressure_drop is None or dryer.air_drop <= air.max_pressure_drop)
    )


@dataclass(frozen=True)
class _Sharing:
    """Of the air's pressure drop between the stages."""

    cooler: float  # its share of the budget
    cut: float = 0.0  # from the budget, where the pipes took more than was set aside

    def cooler_task(self, brief: Brief) -> Task:
        budget = _budget(brief)
        return replace(brief.cooler, shell_drop=budget and self.cooler * budget * (1 - self.cut))

    def precooler_task(self, brief: Brief, cooled: Rating) -> Task:
        if (budget := _budget(brief)) is None:
            return brief.precooler
        budget *= 1 - self.cut
        # What a chosen cooler spares is not handed on: the precooler's limits would then move with the wishes.
        spent = cooled.performance.shell_drop.total if is_fixed(brief.cooler.given) else self.cooler * budget
        left = max(budget - spent, 0.1 * budget)
        return replace(brief.precooler, shell_drop=_SHELL_SHARE * left, tube_drop=(1 - _SHELL_SHARE) * left)


def _size_with(brief: Brief, sharing: _Sharing) -> Dryer:
    """Each stage starts from the air that the wishes imply, and grows only when the pair proves it too small."""
    air = brief.design.air
    cooler = _size_stage(brief, sharing.cooler_task)
    cooled = cooler.rating
    for _ in range(_ROUNDS):
        fed = brief.precooler_fed(_coldest_feed(brief, cooled.shell_outlet))
        precooler = _size_stage(fed, partial(sharing.precooler_task, cooled=cooled), one_stream=True)
        dryer = _couple(brief, precooler, cooler)
        if _meets_wishes(brief, dryer) or (is_fixed(brief.precooler.given) and is_fixed(brief.cooler.given)):
            break
        cooled = dryer.cooler.rating
        if (budget := _budget(brief)) and air.max_pressure_drop and dryer.air_drop > air.max_pressure_drop:
            sharing = replace(sharing, cut=sharing.cut + (dryer.air_drop - air.max_pressure_drop) / budget + 0.02)
        if air.dew_point and dryer.dew_point > air.dew_point:
            precooled = replace(cooled.shell.inlet, temperature=cooled.shell.inlet.temperature + _WARMER_FEED)
            cooler = _size_stage(brief.cooler_fed(precooled), sharing.cooler_task)
            cooled = cooler.rating
    return dryer


def _is_free(brief: Brief) -> bool:
    return brief.precooler.given.leaves_size_open and brief.cooler.given.leaves_size_open


def _size_stage(brief: Brief, task_of: Callable[[Brief], Task], *, one_stream: bool = False) -> Sized:
    if _is_free(brief):
        return size_in_series(task_of(brief), lambda part: task_of(brief.for_part(part)), one_stream=one_stream)
    return size_alone(task_of(brief))


def _coldest_feed(brief: Brief, dried: State) -> State:
    """A precooler that followed what the cooler has to spare would shrink whenever that does."""
    dew_point, water = brief.design.air.dew_point, brief.cooler.tube.inlet.temperature
    if dew_point and _is_free(brief) and (coldest := dew_point - _CHILL * (dew_point - water)) < dried.temperature:
        return brief.air.state_at(coldest)
    return replace(dried, temperature=dried.temperature - _NUDGE)


def _budget(brief: Brief) -> float | None:
    """The pressure drop that the two exchangers may share."""
    allowed, dn = brief.design.air.max_pressure_drop, brief.cooler.given.shell_nozzle_dn
    if allowed is None:
        return None
    assert dn
    pipes = _PIPE_HEADS * brief.cooler.service.shell.inlet_momentum / pipe(dn).flow_area ** 2 / 2
    return max(allowed - pipes, 0.3 * allowed)
