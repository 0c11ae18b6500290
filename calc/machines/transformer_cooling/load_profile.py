"""The design file's load profile, followed and reported."""

from dataclasses import dataclass, replace
from itertools import pairwise

from calc.base.errors import DesignError
from calc.base.units import from_si, to_si
from calc.machines.transformer_cooling.loading import Instant, Interval, RatedRises, follow_load, life_used
from calc.machines.transformer_cooling.operation_spec import LoadProfile
from calc.machines.transformer_cooling.schemes import LoadingConstants
from calc.record import Plot, Record, Series, Table

METHOD = "IEC 60076-7, differential equations"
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
