"""What every single-phase fluid offers, wherever its numbers come from."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS

LIGHTEST_LIQUID = 300.0  # kg/m³; tells liquid from gas where only properties are known
_PED_GAS = ATMOSPHERE + 0.5e5  # of the vapour pressure at TS (2014/68/EU, Article 4)


@dataclass(frozen=True)
class Properties:
    density: float
    specific_heat: float
    conductivity: float
    viscosity: float

    @property
    def prandtl(self) -> float:
        return self.viscosity * self.specific_heat / self.conductivity


@dataclass(frozen=True)
class Limit:
    temperature: float
    reason: str  # completes "<fluid> ... at 0 °C": "freezes"
    remedy: str = ""


@dataclass(frozen=True)
class Fluid:
    """A fluid at one pressure, in one phase."""

    name: str
    source: str  # where the properties come from, for the report
    is_liquid: bool
    ped_group: int
    lowest: Limit
    highest: Limit
    evaluate: Callable[[float], Properties]
    vapour_pressure: Callable[[float], float] = lambda temperature: 0.0  # absolute; 0 where unknown or negligible
    flash_point: float | None = None
    stated_vapour_pressure: float | None = None  # A fluid given by its properties has it at TS; infinite if left out.

    def at(self, temperature: float) -> Properties:
        """Properties are held at the limits, so that solvers and walls may stray. `require` the real temperatures."""
        return self.evaluate(min(max(temperature, self.lowest.temperature), self.highest.temperature))

    def require(self, temperature: float, key: str) -> None:
        if temperature < self.lowest.temperature - 1e-6:
            raise self._refusal(temperature, self.lowest, "above", key)
        if temperature > self.highest.temperature + 1e-6:
            raise self._refusal(temperature, self.highest, "below", key)

    def ped_group_at(self, design_temperature: float) -> int:
        """Above its flash point any liquid is in group 1 (2014/68/EU, Article 13)."""
        return 1 if self.flash_point is not None and design_temperature > self.flash_point else self.ped_group

    def is_ped_gas(self, design_temperature: float) -> bool:
        stated = self.stated_vapour_pressure
        return not self.is_liquid or (self.vapour_pressure(design_temperature) if stated is None else stated) > _PED_GAS

    def ped_warnings(self, key: str) -> list[str]:
        """`key` is that of the stream."""
        if not (self.is_liquid and self.stated_vapour_pressure == math.inf):
            return []
        return [
            f"The vapour pressure of the {self.name} is not known, so it counts as a gas for the PED category. "
            f"Give {key}.fluid.vapour_pressure at the design temperature: up to 1.5 bara it counts as a liquid."
        ]

    def _refusal(self, temperature: float, limit: Limit, side: str, key: str) -> DesignError:
        edge, asked = limit.temperature - ZERO_CELSIUS, temperature - ZERO_CELSIUS
        return DesignError(
            f"{self.name} {limit.reason} at {edge:.1f} °C, and here it reaches {asked:.1f} °C.",
            key=key,
            remedy=f"Keep it {side} {edge:.1f} °C{f', or {limit.remedy}' if limit.remedy else ''}.",
        )
