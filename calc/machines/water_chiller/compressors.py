"""How many compressors, and what each must do in the most demanding mode."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import to_si
from calc.components.refrigeration.cycle import Cycle
from calc.components.refrigeration.relief import ReliefValve, choose_relief_valve, compressor_demand, relieving
from calc.machines.water_chiller.spec import CompressorKeys
from calc.record import Record
from calc.strength.en13445.parts import Chamber

_WARM_START = to_si(10, "°C")  # the saturation temperature at which EN 13136 has the compressors draw
# The rest are our own rules.
_GREATEST_SWEPT_VOLUME = 300 / 3600  # of a semi-hermetic piston machine
_GREATEST_DUTY = 160e3
_MOST_CHOSEN = 6  # beyond this the machines grow: screws
_GREATEST_PRESSURE_RATIO = 14.0
_USUAL_PRESSURE_RATIO = 9.0


@dataclass(frozen=True)
class Compressors:
    """All figures are those of one compressor."""

    count: int
    duty: float
    power: float
    swept_volume: float  # m³/s
    volumetric_efficiency: float
    pressure_ratio: float
    power_needed: float
    volume_needed: float

    @property
    def mass(self) -> float:
        """This and the length are our own fit to semi-hermetic machines, for the frame."""
        return round(max(14 * (3600 * self.swept_volume) ** 0.6, 30 * (self.power / 1000) ** 0.7), -1)

    @property
    def length(self) -> float:
        """It is in millimetres."""
        return round_up(max(170 * (3600 * self.swept_volume) ** 0.31, 85 * self.mass**0.38), 20)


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
    needs = power / count, swept / count
    exact = Compressors(count, duty / count, *needs, efficiency, ratio, *needs)
    tidy = replace(
        exact, power=round_up(exact.power, 100), swept_volume=round_up(3600 * exact.swept_volume, 0.1) / 3600
    )
    chosen = tidy if (tidy.mass, tidy.length) == (exact.mass, exact.length) else exact  # Rounding changes no envelope.
    return replace(chosen, power=keys.power or chosen.power, swept_volume=keys.swept_volume or chosen.swept_volume)


def high_side_valve(cycle: Cycle, compressors: Compressors, chamber: Chamber, seat: float | None) -> ReliefValve:
    """It passes what all compressors deliver against a closed valve."""
    refrigerant = cycle.refrigerant
    drawn = refrigerant.saturation(refrigerant.saturation_pressure(max(_WARM_START, cycle.evaporating), 1))
    ratio = relieving(refrigerant, chamber).pressure / drawn.pressure
    efficiency = max(compressors.volumetric_efficiency, volumetric_efficiency(ratio))
    flow = compressors.count * compressors.swept_volume * efficiency * drawn.vapour.density
    return choose_relief_valve(compressor_demand(refrigerant, chamber, flow), seat=seat)


def record_compressors(record: Record, compressors: Compressors) -> None:
    method = "In the most demanding mode"
    record.begin("Compressors")
    record.step("Pressure ratio", "π", "p_c / p_e", compressors.pressure_ratio, "", method)
    formula, source = "0.92 - 0.04 (π^(1/1.15) - 1)", "Clearance estimate, unless given"
    record.step("Volumetric efficiency", "λ", formula, compressors.volumetric_efficiency, "", source)
    record.step("Compressors", "n", "", compressors.count, "", "Up to 300 m³/h and 160 kW each, unless given")
    record.step("Swept volume of each", "V_s", "m / (n λ ρ_1)", compressors.volume_needed, "m³/h", method)
    record.step("Power of each", "P_1", "P / n", compressors.power_needed, "kW", method)
    record.at_least("Compressors: swept volume", compressors.swept_volume, compressors.volume_needed, "m³/h", method)
    record.at_least("Compressors: power", compressors.power, compressors.power_needed, "kW", method)
    if compressors.pressure_ratio > _USUAL_PRESSURE_RATIO:
        record.warn(f"Few single-stage compressors work at a pressure ratio of {compressors.pressure_ratio:.1f}.")
