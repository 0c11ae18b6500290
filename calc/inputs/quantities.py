"""A quantity as typed in a design file, read into SI and written back."""

import re
from functools import lru_cache

from calc.base import units
from calc.base.units import Kind
from calc.inputs.numerals import split_quantity

_PLAIN_SYMBOLS = str.maketrans(
    {"º": "°", "˚": "°", "℃": "°C", "℉": "°F", "\u03bc": "µ", "\u212a": "K", "⋅": "·", "∙": "·", "×": "·", "″": '"'}
)
_DEGREES = re.compile(r"(?:°|\bdeg(?:rees?)?\.?|\bo)\s*([CF])(?:elsius|ahrenheit)?(?![a-z])", re.IGNORECASE)
_PRESSURE_DATUM = re.compile(r"(bar|psi|pa)[ (]*(a|abs|absolute|g|gauge|ü)\)?$", re.IGNORECASE)
_BY_LOWER_CASE = {symbol.lower(): symbol for symbol in reversed(units.SYMBOLS)}
_ANY_CASE = re.compile("|".join(map(re.escape, sorted(_BY_LOWER_CASE, key=len, reverse=True))), re.IGNORECASE)
_THERMOMETERS = ("°C", "C", "°F", "F", "K")
_ANGLES = ("°", "deg", "rad")


def read_quantity(text: str, kind: Kind) -> float:
    """Rounds to the digits that `write_quantity` keeps, so that a design written back reads the same."""
    value, unit = split_quantity(text)
    if not unit and kind.unit:
        raise ValueError(f"{text!r} has no unit. {_advice_on_unit(value, kind)}")
    unit, offset = _without_datum(text, _DEGREES.sub(r"°\1", unit.translate(_PLAIN_SYMBOLS)), kind)
    spelled = next((spelling for spelling in _spellings(unit, kind) if _measures(spelling, kind)), None)
    if spelled is None:
        advice = f"Use a unit such as {kind.unit}." if kind.unit else "Write a plain number."
        raise ValueError(f"{unit!r} is not a unit of {kind.name}. {advice}")
    if kind == units.TEMPERATURE_DIFFERENCE:
        offset = -units.to_si(0, spelled)
    return units.to_si(float(_digits(units.to_si(value, spelled) + offset, kind)), kind.unit)


def write_quantity(value: float, kind: Kind) -> str:
    suffix = "a" if kind == units.ABSOLUTE_PRESSURE else ""
    return f"{_digits(value, kind)} {kind.unit}{suffix}".strip()


@lru_cache(maxsize=256)
def as_written(value: float, kind: Kind) -> float:
    """The value that a design file gives back."""
    return read_quantity(write_quantity(value, kind), kind)


def read_whole_number(text: str) -> int:
    value, unit = split_quantity(text)
    if unit or not value.is_integer():
        raise ValueError(f"{text!r} is not a whole number. Write one, with no unit.")
    if re.fullmatch(r"[1-9]\d{0,2}\.000", text):
        raise ValueError(f"{text!r} is ambiguous. Write {int(value)} or {int(value)}000.")
    return int(value)


def _digits(value: float, kind: Kind) -> str:
    shown = units.from_si(value, kind.unit)
    return f"{round(shown, 9) + 0.0 if kind == units.TEMPERATURE else shown:.12g}"


def _advice_on_unit(value: float, kind: Kind) -> str:
    if kind == units.FRACTION and 0 < value <= 1:
        return f"Write {value * 100:g} % or {value:g} %, whichever is meant."
    return f"Add one, as in {write_quantity(units.to_si(value, kind.unit), kind)}."


def _without_datum(text: str, unit: str, kind: Kind) -> tuple[str, float]:
    """A pressure unit without its `a` or `g`, and what to add to the value for it."""
    match = _PRESSURE_DATUM.search(unit)
    absolute = match is not None and match[2][0] in "aA"
    if kind == units.ABSOLUTE_PRESSURE and not match:
        raise ValueError(f"{text!r} may be absolute or gauge. Write bara or barg (psia or psig).")
    if kind == units.GAUGE_PRESSURE and absolute:
        raise ValueError(f"{text!r} is absolute, and a design pressure is gauge. Give it in bar or psig.")
    if not match or kind not in (units.ABSOLUTE_PRESSURE, units.GAUGE_PRESSURE):
        return unit, 0.0
    return unit[: match.end(1)], units.ATMOSPHERE if kind == units.ABSOLUTE_PRESSURE and not absolute else 0.0


def _spellings(unit: str, kind: Kind) -> tuple[str, ...]:
    """Gives the unit as typed, then with its letter case mended. What is measured tells milli from mega."""
    mended = _ANY_CASE.sub(lambda match: _BY_LOWER_CASE.get(match[0].lower(), match[0]), unit)
    if kind == units.VISCOSITY:
        return (mended.replace("MPa", "mPa"),)
    return (unit,) if "mW" in unit else (unit, mended)


def _measures(unit: str, kind: Kind) -> bool:
    if kind in (units.TEMPERATURE, units.TEMPERATURE_DIFFERENCE):
        return unit in _THERMOMETERS
    if (unit in _ANGLES) != (kind.unit in _ANGLES) or re.search(r"°(?![CF]).|.°$|^/|/$", unit):
        return False
    try:
        return units.dimension_of(unit) == units.dimension_of(kind.unit)
    except ValueError:
        return False
