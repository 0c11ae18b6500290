"""PS and TS of both sides of the circuit: from standstill and the hottest day, never from the operating point alone."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS, from_si, to_si
from calc.components.refrigeration.cycle import Cycle, celsius
from calc.components.refrigeration.spec import CycleKeys
from calc.record import Record
from calc.record.levers import Levers, raising
from calc.strength.en13445.parts import Chamber

SOURCE = "EN 378-2 6.2.2 (table not confirmed)"
SWITCH_SETTING = 0.9  # of PS, where a relief valve is fitted
_RUNNING_MARGIN = 1.05  # between the condensing pressure and the switch
_USUAL_AMBIENT = to_si(43, "°C")
_HIGHEST_PRESSURE = 63e5
# Ambient class, °C: the saturation temperature that an air-cooled high side must stand.
_HIGH_SIDE = {32: 55, 38: 59, 43: 63, 55: 67}
# The rest are our own rules.
_DRY_CORROSION = 0.0005  # Refrigerant does not corrode, so this is for the outside.
_LEAST_LOW_TS, _LEAST_HIGH_TS = to_si(50, "°C"), to_si(100, "°C")
_TS_MARGIN = 10.0  # K above the hot gas
LEVERS: Levers = {
    f"{side.capitalize()} side: design {name}": [raising(f"cycle.{side}_design_{name}")]
    for side in ("low", "high")
    for name in ("pressure", "temperature")
}


@dataclass(frozen=True)
class DesignPressures:
    ambient: float
    low: Chamber
    high: Chamber
    coldest: float  # lowest TS of the low side
    low_needed: float
    high_needed: float
    low_hottest: float  # The least TS of each side.
    high_hottest: float

    def written_into(self, keys: CycleKeys) -> CycleKeys:
        return keys.with_values(
            highest_ambient=self.ambient,
            low_design_pressure=self.low.pressure,
            high_design_pressure=self.high.pressure,
            low_design_temperature=self.low.temperature,
            high_design_temperature=self.high.temperature,
        )


def design_pressures(keys: CycleKeys, cycles: Sequence[Cycle], *, air: float = 0, water: float = 0) -> DesignPressures:
    """`cycles` are all operating modes; `air` is the cooling air and `water` the warmest that enters the evaporator."""
    ambient = keys.highest_ambient or max(_USUAL_AMBIENT, air)
    if ambient < air:
        raise DesignError(
            f"The cooling air, at {celsius(air)}, is warmer than the highest ambient temperature.",
            key="cycle.highest_ambient",
            remedy=f"Give at least {celsius(air)}.",
        )
    refrigerant = cycles[0].refrigerant
    grade = min(limit for limit in _HIGH_SIDE if limit >= round(from_si(ambient, "°C"), 6))
    standstill = max(to_si(grade, "°C"), water)
    low = refrigerant.saturation_pressure(standstill, 0) - ATMOSPHERE
    running = max(cycle.discharge.pressure for cycle in cycles) - ATMOSPHERE
    hottest_day = refrigerant.saturation_pressure(to_si(_HIGH_SIDE[grade], "°C"), 0) - ATMOSPHERE
    high = max(hottest_day, _RUNNING_MARGIN * running / SWITCH_SETTING)
    if high > _HIGHEST_PRESSURE:
        raise DesignError(
            f"The high side would need a design pressure of {high / 1e5:.0f} bar; the limit is 63 bar.",
            key="cycle.condensing",
            remedy="Lower the condensing temperature.",
        )
    hottest = max(cycle.discharge.temperature for cycle in cycles)
    return DesignPressures(
        ambient=ambient,
        low=_chamber(keys, "low", low, max(standstill, _LEAST_LOW_TS)),
        high=_chamber(keys, "high", high, max(hottest + _TS_MARGIN, _LEAST_HIGH_TS)),
        coldest=ZERO_CELSIUS + min(-10, 5 * math.floor(from_si(cycles[0].expanded.temperature, "°C") / 5 + 1e-6)),
        low_needed=low,
        high_needed=high,
        low_hottest=standstill,
        high_hottest=hottest,
    )


def next_ten_degrees(temperature: float) -> float:
    return ZERO_CELSIUS + 10 * math.ceil(from_si(temperature, "°C") / 10 - 1e-9)


def _chamber(keys: CycleKeys, side: str, pressure: float, temperature: float) -> Chamber:
    """What the keys leave out is rounded up from what is needed."""
    return Chamber(
        getattr(keys, f"{side}_design_pressure") or 1e5 * math.ceil(pressure / 1e5),
        getattr(keys, f"{side}_design_temperature") or next_ten_degrees(temperature),
        _DRY_CORROSION,
        f"cycle.{side}_design_pressure",
    )


def record_design_pressures(record: Record, pressures: DesignPressures, *, low: bool = True, high: bool = True) -> None:
    record.begin("Design pressures")
    if low:
        formula = "p_bubble (t_standstill) - p_atm"
        record.step("Low side: least design pressure", "PS_min", formula, pressures.low_needed, "bar", SOURCE)
        record.at_least("Low side: design pressure", pressures.low.pressure, pressures.low_needed, "bar", SOURCE)
        temperatures = pressures.low.temperature, pressures.low_hottest
        record.at_least("Low side: design temperature", *temperatures, "°C", "Standstill, or the warmest water")
    if high:
        formula = "max(p_bubble (t_class) - p_atm, 1.05 (p_c - p_atm) / 0.9)"
        record.step("High side: least design pressure", "PS_min", formula, pressures.high_needed, "bar", SOURCE)
        record.at_least("High side: design pressure", pressures.high.pressure, pressures.high_needed, "bar", SOURCE)
        temperatures = pressures.high.temperature, pressures.high_hottest
        record.at_least("High side: design temperature", *temperatures, "°C", "The hottest discharge")
    record.assumptions.append(
        f"Design pressures are for an outdoor, air-cooled plant in an ambient of up to {celsius(pressures.ambient)}. "
        "The temperature classes of EN 378-2 and the refrigerant's classification are not confirmed against the "
        "standards."
    )
