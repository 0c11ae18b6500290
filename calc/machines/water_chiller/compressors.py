"""How many compressors, and what each must do in the most demanding mode."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.components.refrigeration.cycle import Cycle
from calc.machines.water_chiller.spec import CompressorKeys
from calc.record import Record

_GREATEST_SWEPT_VOLUME = 300 / 3600  # of a semi-hermetic piston machine
_GREATEST_DUTY = 160e3
_MOST_CHOSEN = 6  # beyond this the machines grow: screws
_GREATEST_PRESSURE_RATIO = 14.0
_USUAL_PRESSURE_RATIO = 9.0


@dataclass(frozen=True)
class Compressors:
    """Values are those of one."""

    count: int
    duty: float
    power: float
    swept_volume: float  # m³/s
    volumetric_efficiency: float
    pressure_ratio: float

    @property
    def mass(self) -> float:
        """Typical of semi-hermetic machines, for the frame."""
        return round(max(14 * (3600 * self.swept_volume) ** 0.6, 30 * (self.power / 1000) ** 0.7), -1)


def volumetric_efficiency(pressure_ratio: float) -> float:
    """A piston machine with 4 % clearance that re-expands with n = 1.15, and 8 % of other losses."""
    return float(0.92 - 0.04 * (pressure_ratio ** (1 / 1.15) - 1))


def choose_compressors(keys: CompressorKeys, duty: float, cycles: Sequence[Cycle]) -> Compressors:
    ratio = max(cycle.pressure_ratio for cycle in cycles)
    if ratio > _GREATEST_PRESSURE_RATIO:
        raise DesignError(
            f"One stage of compression cannot reach a pressure ratio of {ratio:.1f}.",
            key="cycle.evaporating",
            remedy="Evaporate warmer or condense cooler.",
        )
    efficiency = keys.volumetric_efficiency or volumetric_efficiency(ratio)
    swept = max(duty / cycle.cooling / cycle.suction.density for cycle in cycles) / efficiency
    power = max(duty / cycle.cop for cycle in cycles)
    count = keys.count or min(math.ceil(max(swept / _GREATEST_SWEPT_VOLUME, duty / _GREATEST_DUTY)), _MOST_CHOSEN)
    return Compressors(count, duty / count, power / count, swept / count, efficiency, ratio)


def record_compressors(record: Record, compressors: Compressors) -> None:
    method = "In the most demanding mode"
    record.begin("Compressors")
    record.step("Pressure ratio", "π", "p_c / p_e", compressors.pressure_ratio, "", method)
    formula, source = "0.92 - 0.04 (π^(1/1.15) - 1)", "Clearance estimate, unless given"
    record.step("Volumetric efficiency", "λ", formula, compressors.volumetric_efficiency, "", source)
    record.step("Compressors", "n", "", compressors.count, "", "Up to 300 m³/h and 160 kW each, unless given")
    record.step("Swept volume of each", "V_s", "m / (n λ ρ_1)", compressors.swept_volume, "m³/h", method)
    record.step("Power of each", "P_1", "P / n", compressors.power, "kW", method)
    if compressors.pressure_ratio > _USUAL_PRESSURE_RATIO:
        record.warn(f"Few single-stage compressors work at a pressure ratio of {compressors.pressure_ratio:.1f}.")
