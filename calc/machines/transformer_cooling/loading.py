"""Top oil, hot spot and ageing under a changing load: the differential equations of IEC 60076-7.

Load and air temperature are constant within a step, so each equation is solved exactly.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS, from_si, to_si
from calc.machines.transformer_cooling.spec import LoadProfile
from calc.record import Plot, Record, Series, Table

_SAMPLES_PER_STEP = 48
MINUTE = 60.0


@dataclass(frozen=True)
class LoadingConstants:
    """The thermal characteristics of IEC 60076-7, under the standard's own names k11, k21 and k22."""

    oil_exponent: float
    winding_exponent: float
    k11: float
    k21: float
    k22: float
    oil_time: float
    winding_time: float


# Medium and large power transformers. Not confirmed against the standard.
LOADING_CONSTANTS = {
    "ONAN": LoadingConstants(0.8, 1.3, 0.5, 2.0, 2.0, 210 * MINUTE, 10 * MINUTE),
    "ONAF": LoadingConstants(0.8, 1.3, 0.5, 2.0, 2.0, 150 * MINUTE, 7 * MINUTE),
    "OFAF": LoadingConstants(1.0, 1.3, 1.0, 1.3, 1.0, 90 * MINUTE, 7 * MINUTE),
    "ODAF": LoadingConstants(1.0, 2.0, 1.0, 1.0, 1.0, 90 * MINUTE, 7 * MINUTE),
}


@dataclass(frozen=True)
class RatedRises:
    top_oil: float
    hot_spot_over_top_oil: float
    load_loss_share: float  # of the total loss at rated current: R/(1 + R)


@dataclass(frozen=True)
class Interval:
    until: float
    load: float
    air: float


@dataclass(frozen=True)
class Instant:
    time: float
    top_oil: float
    hot_spot: float


@dataclass(frozen=True)
class _Lag:
    """A first-order lag that moves towards one target in each interval."""

    time_constant: float
    targets: tuple[float, ...]

    def after(self, start: float, interval: int, elapsed: float) -> float:
        target = self.targets[interval]
        return target + (start - target) * math.exp(-elapsed / self.time_constant)

    def starts(self, first: float, durations: Sequence[float]) -> list[float]:
        """The value at the start of every interval, and at the end of the last."""
        values = [first]
        for interval, duration in enumerate(durations):
            values.append(self.after(values[-1], interval, duration))
        return values

    def periodic_start(self, durations: Sequence[float]) -> float:
        return self.starts(0.0, durations)[-1] / -math.expm1(-sum(durations) / self.time_constant)


def follow_load(
    intervals: Sequence[Interval], rated: RatedRises, constants: LoadingConstants, initial_oil_rise: float | None
) -> list[Instant]:
    """Without an initial rise the profile repeats for ever; with one, the winding starts at oil temperature."""
    lags = _lags(intervals, rated, constants)
    edges = [0.0, *(interval.until for interval in intervals)]
    durations = [end - start for start, end in pairwise(edges)]
    if initial_oil_rise is None:
        first = [lag.periodic_start(durations) for lag in lags]
    else:
        first = [intervals[0].air + initial_oil_rise, 0.0, 0.0]
    starts = [lag.starts(value, durations) for lag, value in zip(lags, first, strict=True)]

    def instant(interval: int, elapsed: float) -> Instant:
        oil, winding, flow = (lag.after(at[interval], interval, elapsed) for lag, at in zip(lags, starts, strict=True))
        return Instant(edges[interval] + elapsed, oil, oil + winding - flow)

    # Samples crowd at the start of a step, where the hot spot moves fastest.
    shares = [(sample / _SAMPLES_PER_STEP) ** 2 for sample in range(1, _SAMPLES_PER_STEP + 1)]
    later = (instant(index, share * duration) for index, duration in enumerate(durations) for share in shares)
    return [instant(0, 0.0), *later]


def _lags(intervals: Sequence[Interval], rated: RatedRises, constants: LoadingConstants) -> list[_Lag]:
    """The top oil, the winding's own heating, and the oil flow that catches up with it."""
    losses = [1 + rated.load_loss_share * (interval.load**2 - 1) for interval in intervals]
    oil = [i.air + rated.top_oil * loss**constants.oil_exponent for i, loss in zip(intervals, losses, strict=True)]
    gradients = [rated.hot_spot_over_top_oil * interval.load**constants.winding_exponent for interval in intervals]
    return [
        _Lag(constants.k11 * constants.oil_time, tuple(oil)),
        _Lag(constants.k22 * constants.winding_time, tuple(constants.k21 * g for g in gradients)),
        _Lag(constants.oil_time / constants.k22, tuple((constants.k21 - 1) * g for g in gradients)),
    ]


def ageing_rate(hot_spot: float, upgraded_paper: bool) -> float:
    """Relative to normal ageing, which is at 98 °C for kraft paper and at 110 °C for upgraded paper."""
    celsius = hot_spot - ZERO_CELSIUS
    if upgraded_paper:
        return math.exp(15000 / (110 + 273) - 15000 / (celsius + 273))
    return math.pow(2, (celsius - 98) / 6)


def life_used(history: Sequence[Instant], upgraded_paper: bool) -> float:
    """Time at normal ageing that uses up as much of the paper's life."""
    return sum(
        (end.time - start.time) * ageing_rate((start.hot_spot + end.hot_spot) / 2, upgraded_paper)
        for start, end in pairwise(history)
    )


METHOD = "IEC 60076-7, differential equations"
# These limits are those of IEC 60076-7.
CYCLIC_TOP_OIL = to_si(105, "°C")
CYCLIC_HOT_SPOT = to_si(120, "°C")
BUBBLING_HOT_SPOT = to_si(140, "°C")


@dataclass(frozen=True)
class ProfileResult:
    top_oil: float
    hot_spot: float
    ageing: float  # mean relative rate


def follow_profile(
    profile: LoadProfile, ambient: float, rated: RatedRises, standard: LoadingConstants, record: Record
) -> ProfileResult:
    intervals = _intervals(profile, ambient)
    constants = replace(
        standard,
        oil_time=profile.oil_time_constant or standard.oil_time,
        winding_time=profile.winding_time_constant or standard.winding_time,
    )
    history = follow_load(intervals, rated, constants, profile.initial_oil_rise)
    life = life_used(history, profile.paper == "upgraded")
    top_oil, hot_spot = max(i.top_oil for i in history), max(i.hot_spot for i in history)
    result = ProfileResult(top_oil, hot_spot, life / intervals[-1].until)
    record.begin("Load profile")
    record.step("Rated top-oil rise", "Δθ_or", "", rated.top_oil, "K", METHOD)
    record.step("Rated hot spot over top oil", "Δθ_hr", "θ_h − θ_o", rated.hot_spot_over_top_oil, "K", METHOD)
    record.step("Highest top oil", "T_o", "", top_oil, "°C", METHOD)
    record.step("Highest hot spot", "T_h", "", hot_spot, "°C", METHOD)
    record.step("Life used", "L", "Σ V Δt", life, "h", f"IEC 60076-7, ageing of {profile.paper} paper")
    record.step("Mean relative ageing rate", "V_m", "L / t", result.ageing, "", "IEC 60076-7")
    record.assumptions.append(
        f"The load profile runs with all cooling on and with x = {constants.oil_exponent:g}, "
        f"y = {constants.winding_exponent:g}, k11 = {constants.k11:g}, k21 = {constants.k21:g}, "
        f"k22 = {constants.k22:g} and time constants of {constants.oil_time / 60:g} and "
        f"{constants.winding_time / 60:g} min. The constants and the temperature limits of IEC 60076-7 are not "
        "confirmed against the standard."
    )
    _warn(result, record)
    record.tables.append(_table(intervals, history))
    record.plots += _plots(intervals, history)
    return result


def _intervals(profile: LoadProfile, ambient: float) -> list[Interval]:
    if not profile.steps:
        raise DesignError("The profile has no steps.", key="load_profile.steps", remedy="Give at least one.")
    for number, (earlier, later) in enumerate(pairwise(profile.steps), 2):
        if later.until <= earlier.until:
            raise DesignError(
                f"Step {number} ends no later than the one before.",
                key=f"load_profile.steps.{number}.until",
                remedy="Count every time from the start of the profile.",
            )
    return [Interval(step.until, step.load, step.ambient or ambient) for step in profile.steps]


def _warn(result: ProfileResult, record: Record) -> None:
    """Warnings and not checks: an emergency overload may well be what is being studied."""
    for what, reached, limit, meaning in (
        ("top oil", result.top_oil, CYCLIC_TOP_OIL, "the limit for normal cyclic loading"),
        ("hot spot", result.hot_spot, CYCLIC_HOT_SPOT, "the limit for normal cyclic loading"),
        ("hot spot", result.hot_spot, BUBBLING_HOT_SPOT, "where gas bubbles can form and cause a breakdown"),
    ):
        if reached > limit:
            record.warn(
                f"Under the load profile the {what} reaches {from_si(reached, '°C'):.1f} °C. That is above "
                f"{from_si(limit, '°C'):.0f} °C, {meaning} (IEC 60076-7)."
            )
    if result.ageing > 1:
        record.warn(f"Under the load profile the paper ages {result.ageing:.3g} times as fast as is normal.")


def _table(intervals: list[Interval], history: list[Instant]) -> Table:
    per_step = (len(history) - 1) // len(intervals)
    rows = tuple(
        (
            f"{from_si(interval.until, 'min'):g}",
            f"{interval.load:g}",
            *(f"{from_si(value, '°C'):.1f}" for value in (interval.air, end.top_oil, end.hot_spot)),
        )
        for interval, end in zip(intervals, history[per_step::per_step], strict=True)
    )
    header = ("Until, min", "Load", "Air, °C", "Top oil, °C", "Hot spot, °C")
    return Table("At the end of each load step", header, rows)


def _plots(intervals: list[Interval], history: list[Instant]) -> list[Plot]:
    hours = tuple(from_si(instant.time, "h") for instant in history)
    edges = pairwise([0.0, *(interval.until for interval in intervals)])
    stairs = tuple(from_si(time, "h") for pair in edges for time in pair)
    twice = [interval for interval in intervals for _ in range(2)]
    temperatures = (
        Series("Hot spot", hours, tuple(from_si(instant.hot_spot, "°C") for instant in history)),
        Series("Top oil", hours, tuple(from_si(instant.top_oil, "°C") for instant in history)),
        Series("Air", stairs, tuple(from_si(interval.air, "°C") for interval in twice), "dashed"),
    )
    load = Series("Load", stairs, tuple(interval.load for interval in twice))
    return [
        Plot("Load profile", "Time, h", "Current over rated current", (load,)),
        Plot("Temperatures under the load profile", "Time, h", "Temperature, °C", temperatures),
    ]
