"""Top oil, hot spot and ageing under a changing load: the differential equations of IEC 60076-7.

Load and air temperature are constant within a step, so each equation is solved exactly.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calc.base.units import ZERO_CELSIUS
from calc.machines.transformer_cooling.schemes import LoadingConstants

_SAMPLES_PER_STEP = 48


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
