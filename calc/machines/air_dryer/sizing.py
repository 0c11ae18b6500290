"""Sizes the cooler and then the precooler, which share the pressure drop and the length, and proves them as a pair."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, zip_longest

from calc.base.errors import DesignError
from calc.base.estimate import Size
from calc.base.sizing import Outcome
from calc.components.exchanger.mechanical import Exchanger, design_exchanger
from calc.machines.air_dryer.layout import estimate_dryer, expected_pipe_heads, lay_out
from calc.machines.air_dryer.process import DryerProcess
from calc.machines.air_dryer.rating import Dryer, RatedDryer, rate_dryer
from calc.machines.air_dryer.spec import Stages
from calc.machines.shell_and_tube.process import DropLimit, Process, greatest_drop
from calc.machines.shell_and_tube.sizing import own_size, refusal, size_exchanger
from calc.machines.shell_and_tube.trial import Choice
from calc.standards.pipes import pipe

# The cooler's shares of the pressure drop and of the overall length, tried in turn. They are our own.
_COOLER_SHARES = ((0.5, 0.62), (0.25, 0.45), (0.8, 0.78))
_SHARED_KEYS = ("air.max_pressure_drop", "max_size.length")
_DROP_RESERVE = 0.02
_SURFACE_RESERVE = 1.005
_CORRECTIONS = 4


@dataclass(frozen=True)
class Sized:
    rated: RatedDryer
    runners_up: Iterator[Stages]


def size_dryer(process: DryerProcess) -> Sized:
    refusals = []
    for shares in _COOLER_SHARES:
        try:
            return _size_with(process, *shares)
        except DesignError as error:
            refusals.append(error)
            if error.key not in _SHARED_KEYS or process.cooler.given.is_fixed:
                break
    raise refusals[0]


def _size_with(process: DryerProcess, drop_share: float, length_share: float) -> Sized:
    """Each stage is sized for the air that the wishes imply, and again with more if the pair then misses one.

    A pair that still misses comes back, and its checks fail.
    """

    def cooler_size(exchanger: Exchanger) -> Size:
        size = own_size(exchanger)
        return size._replace(length=size.length / length_share)

    allowed, overrun, cooler = process.design.air.max_pressure_drop or math.inf, 0.0, None
    for _ in range(_CORRECTIONS):
        if cooler is None:
            cooler = _stage(_limited(process, process.cooler, drop_share * _left_by_pipes(process, None)), cooler_size)
        cooled, chosen = cooler.best.machine.rating, _built(process.cooler, cooler.best.machine)
        left = _left_by_pipes(process, chosen) - cooled.performance.shell_drop - overrun
        fed = _limited(process, process.precooler_fed(cooled.shell_outlet), left, both_sides=True)
        precooler = _stage(fed, partial(_size_beside, chosen))
        method = process.cooler.method or cooled.performance.lower_method
        rated = rate_dryer(process, precooler.best.machine, cooler.best.machine, method)
        sized = Sized(rated, _runners_up(rated.dryer, precooler, cooler))
        first, second = (
            _enlarged(process.precooler, precooler, rated, "outlet"),
            _enlarged(process.cooler, cooler, rated, "dew_point"),
        )
        excess = 0.0 if process.precooler.given.is_settled else max(rated.highest_drop - allowed, 0.0)
        if not (first or second or excess):
            break
        overrun, cooler = overrun + (1 + _DROP_RESERVE) * excess, None if second else cooler
        process = replace(process, precooler=first or process.precooler, cooler=second or process.cooler)
    return sized


def _enlarged(stage: Process, outcome: Outcome[Choice], rated: RatedDryer, wish: str) -> Process | None:
    """Asks for the surface that the pair has shown to be lacking, beyond what the chosen stage has."""
    if stage.given.is_fixed or (lacking := rated.lacking(wish)) <= 1:
        return None
    return replace(
        stage, overdesign=(1 + stage.overdesign) / outcome.best.worst("size") * lacking * _SURFACE_RESERVE - 1
    )


def _stage(process: Process, size_of: Callable[[Exchanger], Size]) -> Outcome[Choice]:
    outcome = size_exchanger(process, size_of)
    if not (outcome.best.passes or process.given.is_fixed):
        raise refusal(process, outcome)
    return outcome


def _built(process: Process, choice: Choice) -> Exchanger:
    temperatures, drop = choice.rating.metal_temperatures, choice.rating.performance.tube_drop
    return choice.exchanger or design_exchanger(choice.service, choice.hardware, process.given, temperatures, drop)


def _size_beside(cooler: Exchanger, precooler: Exchanger) -> Size:
    return estimate_dryer(precooler, cooler, lay_out(precooler, cooler)).size


def _left_by_pipes(process: DryerProcess, cooler: Exchanger | None) -> float:
    """The pressure drop that the two exchangers may share."""
    allowed, dn = process.design.air.max_pressure_drop or 0.0, process.cooler.given.shell_nozzle_dn
    assert dn
    head = process.cooler.service.shell.inlet_momentum / pipe(dn).flow_area ** 2 / 2
    return (1 - _DROP_RESERVE) * max(allowed - expected_pipe_heads(dn, cooler) * head, 0.3 * allowed)


def _limited(process: DryerProcess, stage: Process, allowed: float, *, both_sides: bool = False) -> Process:
    if not (whole := process.design.air.max_pressure_drop):
        return stage
    name = f"the {stage.service.key.rpartition('.')[2]}'s part of the air's pressure drop"
    limit = DropLimit(
        name,
        _SHARED_KEYS[0],
        max(allowed, 0.05 * whole),
        greatest_drop(process.air),
        shell=True,
        tube=both_sides,
        typed=whole,
    )
    return replace(stage, drop_limits=(*stage.drop_limits, limit))


def _runners_up(dryer: Dryer, precoolers: Outcome[Choice], coolers: Outcome[Choice]) -> Iterator[Stages]:
    """One stage at a time takes its next best. Whoever asks for these proves each pair."""
    best = Stages(precooler=dryer.precooler.exchanger.as_keys(), cooler=dryer.cooler.exchanger.as_keys())

    def varied(name: str, outcome: Outcome[Choice]) -> Iterator[Stages]:
        exchangers = (trial.machine.exchanger for trial in outcome.runners_up)
        return (best.with_values(**{name: each.as_keys()}) for each in exchangers if each)

    return filter(None, chain.from_iterable(zip_longest(varied("cooler", coolers), varied("precooler", precoolers))))
