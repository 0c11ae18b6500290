"""Mean temperature difference and effectiveness. `ratio` is C_min/C_max and `ntu` is UA/C_min throughout."""

import math

from calc.base.solve import root

_MOST_NTU = 500.0  # Beyond it the terms of Mason's series underflow.


def log_mean(one_end: float, other_end: float) -> float:
    """Logarithmic mean of two positive end differences, exact also where they are equal."""
    if one_end <= 0 or other_end <= 0:
        raise ValueError("the temperatures meet or cross")
    excess = (one_end - other_end) / other_end
    return other_end * excess / math.log1p(excess) if excess else other_end


def _rise(exponent: float) -> float:
    """(1 - exp(-x))/x, which tends to 1 at zero."""
    return -math.expm1(-exponent) / exponent if exponent else 1.0


def counterflow_effectiveness(ntu: float, ratio: float) -> float:
    reduced = ntu * _rise(ntu * (1 - ratio))
    return reduced / (1 + ratio * reduced)


def counterflow_ntu(effectiveness: float, ratio: float) -> float:
    reduced = effectiveness / (1 - effectiveness)
    excess = reduced * (1 - ratio)
    return reduced * math.log1p(excess) / excess if excess else reduced


def crossflow_effectiveness(ntu: float, ratio: float) -> float:
    """Both streams unmixed, by Mason's exact series. An `ntu` beyond 500 counts as 500."""
    ntu = min(ntu, _MOST_NTU)
    other = ntu * ratio
    if other < 1e-7:
        return -math.expm1(-ntu)
    term, other_term = math.exp(-ntu), math.exp(-other)
    tail, other_tail = -math.expm1(-ntu), -math.expm1(-other)
    total = 0.0
    for order in range(1, int(other + 8 * math.sqrt(other)) + 12):
        total += tail * other_tail
        term, other_term = term * ntu / order, other_term * other / order
        tail, other_tail = tail - term, other_tail - other_term
    return min(total / other, 1.0)


def series_effectiveness(each: float, ratio: float, count: int) -> float:
    """`count` equal exchangers joined in overall counterflow, both streams mixed between them."""
    return counterflow_effectiveness(count * counterflow_ntu(each, ratio), ratio) if each < 1 else 1.0


def cross_counterflow_effectiveness(ntu: float, ratio: float, passes: int) -> float:
    return series_effectiveness(crossflow_effectiveness(ntu / passes, ratio), ratio, passes)


def cross_counterflow_ntu(effectiveness: float, ratio: float, passes: int) -> float:
    """The inverse of `cross_counterflow_effectiveness`. It is infinite where no surface is enough."""

    def surplus(ntu: float) -> float:
        return cross_counterflow_effectiveness(ntu, ratio, passes) - effectiveness

    if effectiveness >= 1 or (effectiveness > 0.95 and surplus(passes * _MOST_NTU) <= 0):
        return math.inf
    least = counterflow_ntu(effectiveness, ratio)
    return root(surplus, 0.99 * least, 1.2 * least, 1e-9 * least, what="the transfer units", widen=True)
