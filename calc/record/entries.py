"""Steps, checks, plots and tables."""

from dataclasses import dataclass
from typing import Literal

# A limit that a value equals by construction must not fail on the last bit.
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Step:
    """`formula` is the right-hand side in plain notation: `0.38 Re^0.6 (A/A_0)^(-0.15)`."""

    section: str
    name: str
    symbol: str
    formula: str
    value: float
    unit: str
    method: str


@dataclass(frozen=True)
class Check:
    name: str
    value: float
    limit: float
    unit: str
    bound: Literal["max", "min"]
    source: str
    remedy: str = ""  # of a failed check: which key to change, in which direction and, where known, to what

    @property
    def ok(self) -> bool:
        spare = self.limit - self.value if self.bound == "max" else self.value - self.limit
        return spare >= -_ROUNDING * abs(self.limit)

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity; None where that ratio has no meaning."""
        demand, capacity = (self.value, self.limit) if self.bound == "max" else (self.limit, self.value)
        return demand / capacity if capacity > 0 and demand >= 0 else None


@dataclass(frozen=True)
class Series:
    label: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    style: Literal["line", "dashed", "points"] = "line"


@dataclass(frozen=True)
class Plot:
    """Values are in the units that the axis labels name."""

    title: str
    x_label: str
    y_label: str
    series: tuple[Series, ...]
    log_x: bool = False
    log_y: bool = False


@dataclass(frozen=True)
class Table:
    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    file_name: str = ""  # when set, written to the package as this CSV file instead of the report
