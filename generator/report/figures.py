"""Results worded for people: the terminal, the report and the review page all print these."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calc.record import Check

# The end of a summary key names its unit. Longer endings come first.
_UNITS = {
    "_w_m2k": "W/m²K",
    "_percent": "%",
    "_m3_h": "m³/h",
    "_m3_s": "m³/s",
    "_kg_s": "kg/s",
    "_kg_h": "kg/h",
    "_g_kg": "g/kg",
    "_m_s": "m/s",
    "_bara": "bar(a)",
    "_bar": "bar",
    "_kpa": "kPa",
    "_pa": "Pa",
    "_kw": "kW",
    "_kg": "kg",
    "_mm": "mm",
    "_m2": "m²",
    "_m3": "m³",
    "_m": "m",
    "_l": "l",
    "_c": "°C",
    "_k": "K",
    "_w": "W",
}
_WORDS = {"dp": "pressure drop", "ped": "PED", "cop": "COP", "u": "U", "dn": "DN", "pn": "PN"}
_WORDS |= {cooling.lower(): cooling for cooling in ("ODAF", "ODAN", "OFAF", "ONAF", "ONAN")}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Figure:
    label: str
    value: str
    unit: str


@dataclass(frozen=True)
class CheckLine:
    name: str
    value: str
    limit: str
    unit: str
    source: str
    ok: bool
    utilisation: float | None
    remedy: str

    @property
    def percent(self) -> str:
        """A failing check never reads 100 %."""
        if self.utilisation is None:
            return ""
        percent = round(self.utilisation * 100)
        return f"{percent if self.ok else max(percent, 101)} %"


def significant(value: float, digits: int = 4) -> str:
    """Whole digits are never rounded away, and trailing zeros are dropped."""
    if abs(value) < 1e-12 or not math.isfinite(value):
        return "0" if math.isfinite(value) else str(value)
    if not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{float(mantissa):g}·10{str(int(exponent)).translate(_RAISED)}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def figure_of(key: str, value: Any) -> Figure:
    ending = next((ending for ending in _UNITS if key.endswith(ending)), "")
    label = " ".join(_WORDS.get(word, word) for word in key.removesuffix(ending).split("_"))
    text = value if isinstance(value, str) else significant(value)
    return Figure(label[:1].upper() + label[1:], text, _UNITS.get(ending, ""))


def key_figures(summary: Mapping[str, Any]) -> list[Figure]:
    """Estimates give way to the model's own figures."""
    modelled = "mass_kg" in summary
    return [figure_of(key, value) for key, value in summary.items() if not (modelled and key.startswith("estimated_"))]


def check_line(check: Check) -> CheckLine:
    """A failing value is given with as many digits as it takes to differ from its limit."""
    telling = (n for n in range(4, 11) if check.ok or significant(check.value, n) != significant(check.limit, n))
    digits = next(telling, 4)
    value = round(check.value, 2) if check.unit == "%" and abs(check.value) < 0.01 and check.ok else check.value
    limit = f"{'≤' if check.bound == 'max' else '≥'} {significant(check.limit, digits)}"
    return CheckLine(
        check.name,
        significant(value, digits),
        limit,
        check.unit,
        check.source,
        bool(check.ok),
        check.utilisation,
        check.remedy,
    )


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def verdict(checks: list[Check]) -> str:
    failed = sum(not check.ok for check in checks)
    if failed:
        return f"{failed} of {counted(len(checks), 'check')} {'fails' if failed == 1 else 'fail'}: not for manufacture"
    return f"All {len(checks)} checks pass" if len(checks) > 1 else "The check passes" if checks else "Nothing checked"
