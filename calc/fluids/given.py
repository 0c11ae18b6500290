"""A fluid whose properties the design file states."""

import math
from bisect import bisect_right
from collections.abc import Callable

from calc.fluids.fluid import LIGHTEST_LIQUID, Fluid, Limit, Properties
from calc.fluids.spec import PROPERTY_NAMES, FluidProperties


def given_fluid(given: FluidProperties, temperature: float) -> Fluid:
    curves = [_curve(given, name) for name in PROPERTY_NAMES]
    spans = [span for name in PROPERTY_NAMES if (span := sorted(_points(given, name)))]

    def evaluate(at: float) -> Properties:
        return Properties(*(curve(at) for curve in curves))

    return Fluid(
        name=given.name,
        source="Design file",
        is_liquid=evaluate(temperature).density > LIGHTEST_LIQUID,
        ped_group=given.ped_group or 1,
        lowest=Limit(max((span[0] for span in spans), default=1.0), "has its first table row", "extend the table"),
        highest=Limit(min((span[-1] for span in spans), default=3e3), "has its last table row", "extend the table"),
        evaluate=evaluate,
        stated_vapour_pressure=math.inf if given.vapour_pressure is None else given.vapour_pressure,
    )


def _points(given: FluidProperties, name: str) -> dict[float, float]:
    return {row.temperature: getattr(row, name) for row in given.table if getattr(row, name) is not None}


def _curve(given: FluidProperties, name: str) -> Callable[[float], float]:
    points = _points(given, name)
    if not points:
        return lambda _: getattr(given, name)
    temperatures = sorted(points)

    def interpolate(at: float) -> float:
        index = min(max(bisect_right(temperatures, at), 1), len(temperatures) - 1)
        cold, hot = temperatures[index - 1], temperatures[index]
        share = min(max((at - cold) / (hot - cold), 0.0), 1.0)
        if name == "viscosity":  # falls nearly exponentially
            return points[cold] * math.exp(share * math.log(points[hot] / points[cold]))
        return points[cold] + share * (points[hot] - points[cold])

    return interpolate
