"""Axial fans in parallel: each takes its share of the flow at the full pressure."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from operator import attrgetter

from calc.base.solve import root
from calc.heat.tube_side import velocity_head
from calc.record import Plot, Series
from calc.standards.catalogue import entries
from calc.standards.fans import Fan

CURVE_DENSITY = 1.2
# Our own figures, in velocity heads of the casing. A static curve has already lost the discharge head.
PLENUM_LOSS = 0.3
GUARD_LOSS = 0.15
GENERIC_CURVES = (
    "The shipped fans are generic: their curves follow the fan laws from one typical axial impeller and are not "
    "confirmed against a maker's data. Order fans by the stated flow and static pressure."
)

Resistance = Callable[[float], float]  # Pa lost in the exchanger at a total flow in m³/s, measured at the fans


def fan_catalogue(own: Iterable[Fan] = ()) -> tuple[Fan, ...]:
    return entries("fans", Fan, own)


@dataclass(frozen=True)
class FanPoint:
    flow: float  # of all fans
    static_pressure: float
    shaft_power: float  # of all fans


@dataclass(frozen=True)
class FanGroup:
    """Flows are those of all fans together, at the `density` of the air that passes them."""

    fan: Fan
    count: int
    density: float

    @property
    def least_flow(self) -> float:
        """The fans stall below this flow."""
        return self.count * self.fan.curve[0].flow

    def casing_head(self, flow: float) -> float:
        return velocity_head(self.density, flow / self.count / (math.pi * self.fan.diameter**2 / 4))

    def installation_loss(self, flow: float) -> float:
        return (PLENUM_LOSS + GUARD_LOSS) * self.casing_head(flow)

    def static_pressure(self, flow: float) -> float:
        """The curve is level to its left; to its right the last slope carries on, below zero."""
        each = max(flow, self.least_flow) / self.count
        curve = self.fan.curve
        index = bisect_left(curve, each, 1, len(curve) - 1, key=attrgetter("flow"))
        left, right = curve[index - 1], curve[index]
        pressure = left.pressure + (right.pressure - left.pressure) * (each - left.flow) / (right.flow - left.flow)
        return pressure * self.density / CURVE_DENSITY

    def spare_pressure(self, flow: float, resistance: Resistance) -> float:
        """It is positive where the fans deliver more than `flow`."""
        return self.static_pressure(flow) - self.installation_loss(flow) - resistance(flow)

    def utilisation(self, flow: float, resistance: Resistance) -> float:
        """Up to 1 the fans deliver `flow` without stalling. The excess is the pressure lacking, over their peak."""
        return 1 - self.spare_pressure(max(flow, self.least_flow), resistance) / self.static_pressure(0)

    def delivers(self, flow: float, resistance: Resistance) -> bool:
        return self.spare_pressure(max(flow, self.least_flow), resistance) >= 0

    def shaft_power(self, flow: float) -> float:
        """The power of all fans where their curve passes that flow."""
        return flow * (self.static_pressure(flow) + self.casing_head(flow)) / self.fan.efficiency

    @property
    def tip_speed(self) -> float:
        return math.pi * self.fan.diameter * self.fan.speed

    def operating_point(self, resistance: Resistance) -> FanPoint:
        def spare(flow: float) -> float:
            return self.spare_pressure(flow, resistance)

        most = self.count * self.fan.curve[-1].flow
        flow = root(spare, 1e-6 * most, most, what="the operating point of the fans", widen=True)
        return FanPoint(flow, self.static_pressure(flow), self.shaft_power(flow))


def fan_plot(fans: FanGroup, resistance: Resistance, design_flow: float) -> Plot:
    def needed(flow: float) -> float:
        return resistance(flow) + fans.installation_loss(flow)

    def series(flows: list[float], pressure: Resistance) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return tuple(flows), tuple(pressure(flow) for flow in flows)

    working = fans.operating_point(resistance).flow
    curve = [fans.count * point.flow for point in fans.fan.curve]
    sweep = [1.15 * max(working, design_flow) * step / 20 for step in range(1, 21)]
    return Plot(
        "Fan operating point",
        "Air flow at the fans, m³/s",
        "Static pressure, Pa",
        (
            Series(f"{fans.count} × {fans.fan.name}", *series(curve, fans.static_pressure)),
            Series("Bank, plenum and guards", *series(sweep, needed), "dashed"),
            Series("Operating point", *series([working], needed), "points"),
            Series("Design flow", *series([design_flow], needed), "points"),
        ),
    )
