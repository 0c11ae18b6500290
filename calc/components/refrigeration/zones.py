"""An exchanger split where the refrigerant changes phase, and the surface that each part needs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from calc.base.solve import root
from calc.components.refrigeration.refrigerant import Refrigerant, Saturation, State
from calc.components.refrigeration.two_phase import held_density, qualities
from calc.fluids.fluid import Properties
from calc.heat.exchange import log_mean

Phase = Literal["vapour", "two-phase", "liquid"]
_NO_ENTHALPY = 5.0  # J/kg; a narrower zone is rounding noise at the edge of the dome


@dataclass(frozen=True)
class Stream:
    """The refrigerant in one exchanger. `pressure` holds at the end that faces the compressor."""

    refrigerant: Refrigerant
    flow: float
    pressure: float
    inlet_enthalpy: float
    outlet_enthalpy: float

    @property
    def duty(self) -> float:
        return self.flow * abs(self.inlet_enthalpy - self.outlet_enthalpy)

    @property
    def condenses(self) -> bool:
        return self.outlet_enthalpy <= self.inlet_enthalpy  # Hot gas may also pass without giving off heat.

    @property
    def saturation(self) -> Saturation:
        return self.refrigerant.saturation(self.pressure)

    @property
    def inlet(self) -> State:
        return self.refrigerant.at_enthalpy(self.pressure, self.inlet_enthalpy)

    @property
    def outlet(self) -> State:
        return self.refrigerant.at_enthalpy(self.pressure, self.outlet_enthalpy)

    @property
    def qualities(self) -> list[float]:
        return qualities(*map(self.saturation.quality, (self.inlet_enthalpy, self.outlet_enthalpy)))

    @property
    def without_heat(self) -> "Stream":
        return replace(self, outlet_enthalpy=self.inlet_enthalpy)

    def scaled(self, share: float) -> "Stream":
        return replace(self, flow=share * self.flow)

    def far_pressure(self, loss: float) -> float:
        """A loss is capped at half the pressure: no such exchanger passes, and the states stay real."""
        return self.pressure + min(loss, self.pressure / 2) * (-1 if self.condenses else 1)

    def saturation_change(self, loss: float) -> float:
        return abs(self.refrigerant.saturation(self.far_pressure(loss)).dew - self.saturation.dew)


@dataclass(frozen=True)
class Station:
    """A place along the exchanger."""

    refrigerant: State
    other: float  # temperature of the water or air that is there in counterflow
    difference: float  # positive while heat flows the right way


@dataclass(frozen=True)
class Span:
    """It runs from `start` to `end` along the refrigerant."""

    phase: Phase
    duty: float
    start: Station
    end: Station
    saturation: Saturation  # at the mean pressure
    properties: Properties  # of a single phase at its mean temperature

    @property
    def log_mean(self) -> float:
        ends = (self.start.difference, self.end.difference)
        return log_mean(*ends) if min(ends) > 0 else 0.0

    @property
    def qualities(self) -> list[float]:
        return qualities(self.start.refrigerant.quality, self.end.refrigerant.quality)

    @property
    def held_density(self) -> float:
        if self.phase != "two-phase":
            return self.properties.density
        return mean([held_density(self.saturation, quality) for quality in self.qualities])


@dataclass(frozen=True)
class Zone:
    span: Span
    film: float  # of the refrigerant
    overall: float
    mean_difference: float

    @property
    def area(self) -> float:
        """The area is infinite where the temperatures cross."""
        return self.span.duty / (self.overall * self.mean_difference) if self.mean_difference > 0 else math.inf


@dataclass(frozen=True)
class Rating:
    """All areas and coefficients are on the refrigerant's side of the wall."""

    zones: tuple[Zone, ...]
    area: float
    refrigerant_loss: float
    other_film: float
    other_loss: float

    @property
    def area_needed(self) -> float:
        return sum(zone.area for zone in self.zones)

    @property
    def surface_ratio(self) -> float:
        return self.area / self.area_needed

    @property
    def pinch(self) -> float:
        return min(min(zone.span.start.difference, zone.span.end.difference) for zone in self.zones)

    @property
    def held_density(self) -> float:
        """The zones share the volume as they share the surface, or the duty where temperatures cross."""
        shares = [zone.area if self.pinch > 0 and self.surface_ratio else zone.span.duty for zone in self.zones]
        return sum(share * zone.span.held_density for share, zone in zip(shares, self.zones, strict=True)) / sum(shares)


@dataclass(frozen=True)
class Method:
    formula: str
    source: str


def mean(values: Sequence[float]) -> float:
    return sum(values) / len(values)


def series(film: float, resistance: float) -> float:
    return 1 / (1 / film + resistance)


def split(stream: Stream, loss: float, other_inlet: float, other_outlet: float) -> list[Span]:
    """The whole pressure loss falls on the two-phase zone."""
    refrigerant, near, far = stream.refrigerant, stream.pressure, stream.far_pressure(loss)
    first, last = stream.inlet_enthalpy, stream.outlet_enthalpy
    low, high = sorted((first, last))
    dew, bubble = stream.saturation.dew_enthalpy, refrigerant.saturation(far).bubble_enthalpy
    edges = [(h, p) for h, p in ((bubble, far), (dew, near)) if low + _NO_ENTHALPY < h < high - _NO_ENTHALPY]
    points = [(low, far if low < dew - _NO_ENTHALPY else near), *edges, (high, near)]

    def station(enthalpy: float, pressure: float) -> Station:
        state = refrigerant.at_enthalpy(pressure, enthalpy)
        other = other_outlet + (other_inlet - other_outlet) * (enthalpy - first) / (last - first)
        return Station(state, other, (state.temperature - other) * (1 if stream.condenses else -1))

    stations = [station(*point) for point in (reversed(points) if stream.condenses else points)]
    return [_span(stream, start, end) for start, end in pairwise(stations)]


def _span(stream: Stream, start: Station, end: Station) -> Span:
    first, last = start.refrigerant, end.refrigerant
    dome = stream.refrigerant.saturation((first.pressure + last.pressure) / 2)
    quality = dome.quality((first.enthalpy + last.enthalpy) / 2)
    duty = stream.flow * abs(first.enthalpy - last.enthalpy)
    if 0 < quality < 1:
        return Span("two-phase", duty, start, end, dome, dome.liquid)
    temperature = (first.temperature + last.temperature) / 2
    properties = stream.refrigerant.properties(dome.pressure, temperature, liquid=quality == 0)
    return Span("vapour" if quality else "liquid", duty, start, end, dome, properties)


def balance(surface_ratio: Callable[[float], float], most: float = 20.0) -> float:
    """The multiple of the asked duty, up to `most`, at which the surface is just used up."""
    low = high = 1.0
    while surface_ratio(low) < 1:
        low, high = low / 2, low
        if low < 1e-3:
            return 0.0
    while surface_ratio(high) >= 1:
        if high >= most:
            return most
        low, high = high, min(1.25 * high, most)
    return root(lambda share: surface_ratio(share) - 1, low, high, 1e-6, what="the duty that uses up the surface")
