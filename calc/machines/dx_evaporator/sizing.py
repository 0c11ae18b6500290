"""The shell, passes and length that do the duty with the least surface."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.components.exchanger.barrels import STANDARD_SHELLS, standard_bore
from calc.components.exchanger.bundle import Bundle
from calc.components.exchanger.hardware import (
    Casing,
    Hardware,
    choose_bundle,
    choose_casing,
    fit_together,
    place_baffles,
    require_length,
)
from calc.components.exchanger.service import Service
from calc.components.exchanger.spec import Geometry
from calc.components.exchanger.vibration import allowed_span
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Rating, Stream
from calc.machines.dx_evaporator.rating import rate, vibration, water_loss

_RESERVE = 1.08  # towards uneven feeding of the tubes
_GREATEST_WATER_LOSS = 80e3
_CROSSFLOW_VELOCITIES = (0.9, 0.7, 1.2, 0.5, 1.6)  # tried in turn until pressure loss and vibration allow one
_WIDEST_SPACING = 0.45
_LENGTH_STEP, _LONGEST = 0.05, 6.0
_SLENDEREST = 12  # length over bore
_LARGER_SHELLS_TRIED = 1  # after the first that serves


@dataclass(frozen=True)
class Task:
    stream: Stream
    water: Water
    service: Service
    given: Geometry
    least_share: float = 1.0  # of both flows, down to which the reserve must hold
    least_area: float = 0.0

    @property
    def allowed_drop(self) -> float:
        """Of the saturation temperature."""
        return min(1.5, 0.35 * (self.water.outlet - self.stream.saturation.bubble))


@dataclass(frozen=True)
class _Trial:
    hardware: Hardware
    rating: Rating
    ratio: float  # of its surface to that needed, at the worse end of the flows
    steady: bool  # its tubes are held well enough not to vibrate


def size_hardware(task: Task) -> Hardware:
    return _best(task).hardware


def serving_hardware(task: Task) -> Hardware | None:
    """Only such as keeps every limit."""
    best = _best(task)
    return best.hardware if _serves(task, best) else None


def _best(task: Task) -> _Trial:
    given = task.given
    able: list[_Trial] = []
    short: list[_Trial] = []
    refusals: list[DesignError] = []
    shells_left = _LARGER_SHELLS_TRIED
    for dn in (0,) if given.shell_bore else STANDARD_SHELLS:
        for casing, bundle in _sections(task, dn, refusals):
            try:
                trial = _shortest(task, casing, bundle, min((each.hardware.area for each in able), default=math.inf))
            except DesignError as refusal:
                refusals.append(refusal)
                continue
            if trial is None:
                continue
            (able if _serves(task, trial) else short).append(trial)
            if (
                task.stream.saturation_change(trial.rating.refrigerant_loss) > 2 * task.allowed_drop
                and not given.shell_bore
            ):
                break  # more passes lose still more
        if able and (shells_left := shells_left - 1) < 0:
            break
    if able:
        return min(able, key=lambda trial: trial.hardware.area)
    if not short:
        raise refusals[-1] if refusals else _refusal(task)
    best = max(
        short, key=lambda trial: (min(trial.rating.surface_ratio, 1), trial.steady, -trial.rating.refrigerant_loss)
    )
    if best.rating.surface_ratio >= 1 or (given.shell_bore and given.tube_length):
        return best
    raise _refusal(task)


def _refusal(task: Task) -> DesignError:
    for name in ("shell_bore", "tube_length", "tube_count", "tube_passes"):
        if getattr(task.given, name):
            cause = f"With this {name}, no evaporator does the duty."
            return DesignError(cause, key=f"{task.service.key}.{name}", remedy="Change it or leave it out.")
    return DesignError(
        f"No shell up to DN {STANDARD_SHELLS[-1]} and {_LONGEST:g} m does this duty.",
        key="cycle.evaporating",
        remedy="Evaporate colder, give less superheat, or split the duty between two machines.",
    )


def _sections(task: Task, dn: int, refusals: list[DesignError]) -> Iterator[tuple[Casing, Bundle]]:
    given = task.given
    try:
        bore = given.shell_bore or standard_bore(dn, task.service)
        usual = None if given.tube_pitch else 0.012 if bore < 0.33 else 0.016
        keys = given.with_values(shell_bore=bore, tube_diameter=given.tube_diameter or usual)
        casing = choose_casing(task.service, keys.with_values(tube_passes=2))  # the same for any even number
    except DesignError as refusal:
        refusals.append(refusal)
        return
    for passes in (given.tube_passes,) if given.tube_passes else (2, 4, 6, 8):
        try:
            yield casing, choose_bundle(task.service, casing, keys.with_values(tube_passes=passes))
        except DesignError as refusal:
            refusals.append(refusal)


def _serves(task: Task, trial: _Trial) -> bool:
    rating = trial.rating
    gentle = task.stream.saturation_change(rating.refrigerant_loss) <= task.allowed_drop
    return gentle and trial.steady and trial.ratio >= _RESERVE and rating.other_loss <= _GREATEST_WATER_LOSS


def _shortest(task: Task, casing: Casing, bundle: Bundle, to_beat: float) -> _Trial | None:
    """Lengthened until it serves or can no longer come to serve. None once it has as much surface as `to_beat`."""
    given, perimeter = task.given, math.pi * bundle.tube_diameter * bundle.field.count
    if given.tube_length:
        require_length(casing.shell, given.tube_length, bool(given.expansion_joint), task.service.key)
        return _of_length(task, casing, bundle, given.tube_length)
    longest = (
        _LONGEST if given.shell_bore else round_up(min(max(_SLENDEREST * bundle.bore, 2.5), _LONGEST), _LENGTH_STEP)
    )
    baffled = (given.baffle_count or 0) * (given.baffle_spacing or 0) + 2 * casing.shell.nozzle_reach + 0.04
    shortest = max(casing.shell.shortest_length(given.expansion_joint is not False), baffled)
    length = round_up(max(shortest, task.least_area / perimeter), _LENGTH_STEP)
    if task.least_area > longest * perimeter:
        return None
    while length * perimeter < to_beat:
        trial = _of_length(task, casing, bundle, length)
        ratio, drop = trial.ratio, task.stream.saturation_change(trial.rating.refrigerant_loss)
        hopeless = drop > task.allowed_drop and not (given.shell_bore and given.tube_passes)
        if ratio >= _RESERVE or length >= longest or hopeless:
            return trial
        # Half the way that the shortfall suggests, so that the first length that serves is not stepped over.
        length = min(round_up(length * (1 + _RESERVE / max(ratio, 0.2)) / 2, _LENGTH_STEP), longest)
    return None


def _of_length(task: Task, casing: Casing, bundle: Bundle, length: float) -> _Trial:
    """An odd number of baffles puts both water nozzles on top, where they vent the shell."""
    given, service, trials = task.given, task.service, []
    for velocity in _CROSSFLOW_VELOCITIES:
        wanted = min(
            max(task.water.volume_flow / velocity / bundle.free_width, 0.2 * bundle.bore, 0.05), _WIDEST_SPACING
        )
        spacing = given.baffle_spacing or (None if given.baffle_count else round_up(wanted, 0.005))
        baffles = place_baffles(casing.shell, length, spacing, given.baffle_count, odd=True, key=service.key)
        hardware = fit_together(service, casing, bundle, baffles)
        steady = (
            baffles.longest_span <= allowed_span(hardware)
            and vibration(hardware, task.stream, task.water).utilisation <= 1
        )
        drop = water_loss(hardware, task.water)
        trials.append((not steady, max(drop, _GREATEST_WATER_LOSS), hardware))
        if (steady and drop <= _GREATEST_WATER_LOSS) or given.baffle_spacing or given.baffle_count:
            break
    shaky, _, hardware = min(trials, key=lambda trial: trial[:2])
    rating = rate(hardware, task.stream, task.water)
    ratio = rating.surface_ratio
    if ratio >= _RESERVE and task.least_share < 1:
        water = replace(task.water, flow=task.least_share * task.water.flow)
        ratio = min(ratio, rate(hardware, task.stream.scaled(task.least_share), water).surface_ratio)
    return _Trial(hardware, rating, ratio, not shaky)
