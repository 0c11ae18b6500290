"""Numbers as people write them: `2,5`, `1 500`, `1,500.5`, `1e-4`, `1 1/2`."""

import math
import re

_PLAIN_SIGNS = str.maketrans("\u2212\u2013\u00a0\u202f\u2009\u2019", "--   '")
_NUMBER = re.compile(r"([-+]?) ?([.,]?\d+(?:[.,]\d+|[ ']\d{3}(?!\d))*\.?)([eE][-+]?\d+)?\s*(.*)", re.DOTALL)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*)\s*(in|inch|\")")
_ONE_GROUP = re.compile(r"[1-9]\d{0,2},\d{3}")
_POINT_AND_PADDING = re.compile(r"([-+]?[1-9]\d{0,2})\.(\d\d0)(?![\d.,eE])")


def split_quantity(text: str) -> tuple[float, str]:
    """The number and whatever follows it."""
    plain = text.translate(_PLAIN_SIGNS).strip()
    if fraction := _FRACTION.fullmatch(plain):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), "in"
    match = _NUMBER.fullmatch(plain)
    if match and _ONE_GROUP.fullmatch(match[2]) and not match[3]:
        raise ambiguous_number(plain)
    digits = _with_decimal_point(match[2]) if match else None
    if not match or digits is None or re.match(r"(?!1/)[-+\d.,]", match[4]):
        raise ValueError(f"{text!r} is not a number. Write one number, such as 2.5, and then its unit if it has one.")
    value = float(match[1] + digits + (match[3] or ""))
    if not math.isfinite(value):
        raise ValueError(f"{text!r} is too large. Check the exponent.")
    return value, match[4]


def _with_decimal_point(digits: str) -> str | None:
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    grouped = re.fullmatch(r"([1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", digits)
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}" if grouped else None


def with_point_as_grouping(text: str) -> str | None:
    """`33.000` as much of Europe reads it. Only a padding zero makes this reading likely: `2.198` has none."""
    match = _POINT_AND_PADDING.match(text.strip())
    return f"{match[1]}{match[2]}{text.strip()[match.end() :]}" if match else None


def ambiguous_number(text: str) -> ValueError:
    whole, rest = re.split("[.,]", text.strip(), maxsplit=1)
    decimal = f"{whole}.{rest[:3]}".rstrip("0").rstrip(".")
    return ValueError(
        f"{text!r} is ambiguous: the separator may mark thousands or decimals. "
        f"Write {whole}{rest} or {decimal}{rest[3:]}."
    )
