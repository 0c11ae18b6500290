"""Sizes in the steps that a workshop measures."""

import math

_NOISE = 1e-9
_SERIES_OFFSET = 0.37  # of a step, so that no round value lies on one and changes sides with its unit


def round_up(value: float, step: float) -> float:
    return round(math.ceil(value / step - _NOISE) * step, 12)


def round_down(value: float, step: float) -> float:
    return round(math.floor(value / step + _NOISE) * step, 12)


def round_up_in_series(value: float, ratio: float) -> float:
    """Gives the next member of a geometric series."""
    return float(ratio ** (math.ceil(math.log(value, ratio) - _SERIES_OFFSET - _NOISE) + _SERIES_OFFSET))
