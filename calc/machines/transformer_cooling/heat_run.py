"""Evaluation of a temperature-rise test in two parts, by the short-circuit method of IEC 60076-2."""

from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.inputs.spelling import suggest
from calc.machines.transformer_cooling.spec import HeatRun, RatedCurrentReading, TotalLossReading
from calc.machines.transformer_cooling.windings import Transformer
from calc.record import Record

METHOD = "IEC 60076-2, short-circuit method"


@dataclass(frozen=True)
class TestedRises:
    top_oil: float
    mean_winding: float  # the highest of the windings, as is the hot spot
    hot_spot: float


def evaluate_heat_run(run: HeatRun, transformer: Transformer, record: Record) -> TestedRises:
    _require_plausible(run, [winding.name for winding in transformer.windings])
    record.begin("Heat run")
    steady, limits = run.total_loss, transformer.limits
    top = record.step("Top-oil rise", "θ_o", "T_o − T_a", steady.top_oil - steady.air, "K", METHOD)
    oil = record.step("Mean oil rise", "θ_om", "(T_o + T_b) / 2 − T_a", _mean_oil(steady) - steady.air, "K", METHOD)
    record.at_most("Heat run: top-oil rise", top, limits.top_oil, "K", METHOD)
    means, hot_spots = [], []
    for reading in run.rated_current.windings:
        name, gradient = reading.name, reading.temperature - _mean_oil(run.rated_current)
        record.step(f"{name}: gradient at rated current", "g", "T_w − (T_o + T_b) / 2", gradient, "K", METHOD)
        means.append(record.step(f"{name}: mean winding rise", "θ_w", "θ_om + g", oil + gradient, "K", METHOD))
        hot_spot = top + transformer.hot_spot_factor * gradient
        hot_spots.append(record.step(f"{name}: hot-spot rise", "θ_h", "θ_o + H g", hot_spot, "K", METHOD))
        record.at_most(f"Heat run: mean rise of winding {name}", means[-1], limits.mean_winding, "K", METHOD)
        record.at_most(f"Heat run: hot-spot rise of winding {name}", hot_spot, limits.hot_spot, "K", METHOD)
    record.assumptions.append(
        "The heat run was made at the total loss and the rated current; its readings are not corrected for others."
    )
    read = {reading.name for reading in run.rated_current.windings}
    record.not_checked += [f"Winding {w.name} in the heat run." for w in transformer.windings if w.name not in read]
    return TestedRises(top, max(means), max(hot_spots))


def _mean_oil(reading: TotalLossReading | RatedCurrentReading) -> float:
    return (reading.top_oil + reading.bottom_oil) / 2


def _require_plausible(run: HeatRun, names: list[str]) -> None:
    steady, rated, remedy = run.total_loss, run.rated_current, "Check the readings."
    if not steady.air < steady.bottom_oil <= steady.top_oil:
        cause = "The bottom oil must be warmer than the air and no warmer than the top oil."
        raise DesignError(cause, key="heat_run.total_loss.bottom_oil", remedy=remedy)
    if rated.bottom_oil > rated.top_oil:
        cause = "The bottom oil is warmer than the top oil."
        raise DesignError(cause, key="heat_run.rated_current.bottom_oil", remedy=remedy)
    if not rated.windings:
        raise DesignError("No winding was read.", key="heat_run.rated_current.windings", remedy="Give at least one.")
    for number, reading in enumerate(rated.windings, 1):
        key = f"heat_run.rated_current.windings.{number}"
        if reading.name not in names:
            cause = f"There is no winding {reading.name!r}."
            raise DesignError(cause, key=f"{key}.name", remedy=suggest(reading.name, names))
        if reading.temperature <= _mean_oil(rated):
            cause = f"Winding {reading.name} is no warmer than the mean oil that cools it."
            raise DesignError(cause, key=f"{key}.temperature", remedy=remedy)
