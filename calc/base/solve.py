"""Root finding without SciPy, whose import takes longer than most calculations."""

from collections.abc import Callable


def bisect(beyond: Callable[[float], bool], low: float, high: float, within: float = 1e-8) -> float:
    """The first value that is `beyond`."""
    while high - low > within:
        middle = (low + high) / 2
        low, high = (low, middle) if beyond(middle) else (middle, high)
    return high
