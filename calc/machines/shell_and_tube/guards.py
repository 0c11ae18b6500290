"""Keeps each stream in its phase along its path: at its local pressure, at the wall, and against the other stream."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from calc.base.candidates import Demand
from calc.base.units import ZERO_CELSIUS
from calc.fluids.pressure_path import PressurePath
from calc.fluids.stream import State, Stream
from calc.heat.exchange import log_mean
from calc.machines.shell_and_tube.performance import Performance
from calc.record import Record

_STEPS = 24  # of temperature along each stream
_NEARLY_STRAIGHT = 1.05  # Our own rule: up to this factor on the surface, mean specific heats will do.


@dataclass(frozen=True)
class Passage:
    """One stream's way through the exchanger."""

    side: str
    stream: Stream
    other: Stream
    pressure: PressurePath
    wall: float  # It is clean, and lies where this stream leaves and the other enters.

    @property
    def _may_freeze(self) -> bool:
        lowest = self.stream.fluid.lowest
        return lowest.reason == "freezes" and self.other.inlet.temperature < lowest.temperature

    def demands(self, reserve: float) -> Iterator[Demand]:
        yield self.pressure.demand(reserve)
        if self._may_freeze:
            outlet, freezing = self.pressure.outlet, self.stream.fluid.lowest.temperature
            name = f"the cooling of the wall, on which the {self.stream.name} freezes,"
            remedy = f"Use a warmer {self.other.name}, or a fluid that freezes lower, such as a glycol solution."
            share = (outlet - self.wall) / max(outlet - freezing, 1e-3)
            yield Demand(name, reserve * share, "limit", f"{self.other.key}.inlet", remedy)

    def check(self, record: Record) -> None:
        fluid = self.stream.fluid
        self.pressure.check(record, self.side)
        if self._may_freeze:
            method = "Clean wall where the colder stream enters, by the mean film coefficients"
            name = f"{self.side}: coldest wall, against freezing"
            record.at_least(name, self.wall, fluid.lowest.temperature, "°C", method)
            return
        for limit, beyond in ((fluid.lowest, -1), (fluid.highest, 1)):
            if beyond * (self.wall - limit.temperature) > 0:
                record.warn(
                    f"The clean wall reaches {self.wall - ZERO_CELSIUS:.0f} °C, and the {self.stream.name} "
                    f"{limit.reason} at {limit.temperature - ZERO_CELSIUS:.0f} °C."
                )


def passages(shell: Stream, tube: Stream, outlets: tuple[State, State], performance: Performance) -> list[Passage]:
    """`outlets` are the shell side's, then the tube side's."""
    clean = performance.overall(clean=True)

    def passage(side: str, stream: Stream, other: Stream, outlet: float, film: float, *losses: float) -> Passage:
        path = PressurePath(stream.fluid, stream.key, stream.pressure, stream.inlet.temperature, outlet, *losses)
        return Passage(side, stream, other, path, outlet + (other.inlet.temperature - outlet) * clean / film)

    outer = performance.shell_coefficient, performance.gnielinski_drop.nozzles, performance.shell_drop
    inner = performance.tube_film / performance.area_ratio, performance.tube_nozzle_drop, performance.tube_drop
    return [
        passage("Shell side", shell, tube, outlets[0].temperature, *outer),
        passage("Tube side", tube, shell, outlets[1].temperature, *inner),
    ]


@dataclass(frozen=True)
class Counterflow:
    """Both temperatures against the share of the duty from the cold end, by each fluid's true specific heat."""

    shares: list[float]
    hot: list[float]
    gaps: list[float]

    @classmethod
    def between(cls, hot: Stream, hot_outlet: float, cold: Stream, cold_outlet: float) -> "Counterflow":
        curves = _heating(hot, hot_outlet, hot.inlet.temperature), _heating(cold, cold.inlet.temperature, cold_outlet)
        shares = sorted({*curves[0][0], *curves[1][0]})
        warmer, colder = (np.interp(shares, *curve) for curve in curves)
        return cls(shares, warmer.tolist(), (warmer - colder).tolist())

    @property
    def pinch(self) -> tuple[float, float]:
        """Gives the least difference, and the hot stream's temperature there."""
        return min(zip(self.gaps, self.hot, strict=True))

    @property
    def curvature(self) -> float:
        """Gives the surface that these lines need over that of straight ones, or 1 where they are nearly straight."""
        if min(self.gaps[0], self.gaps[-1]) <= 0:
            return 1.0
        if min(self.gaps) <= 0:
            return math.inf
        steps = zip(pairwise(self.shares), pairwise(self.gaps), strict=True)
        units = sum((end - start) / log_mean(*gaps) for (start, end), gaps in steps)
        factor = units * log_mean(self.gaps[0], self.gaps[-1])
        return factor if factor > _NEARLY_STRAIGHT else 1.0


def _heating(stream: Stream, low: float, high: float) -> tuple[list[float], list[float]]:
    temperatures = np.linspace(low, high, _STEPS + 1).tolist()
    means = (stream.fluid.at((below + above) / 2).specific_heat for below, above in pairwise(temperatures))
    heats = list(accumulate(means, initial=0.0))
    return [heat / heats[-1] for heat in heats], temperatures
