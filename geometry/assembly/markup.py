"""What an assembly states for its drawing. Points and directions are in the assembly's own axes."""

from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import Literal

from geometry.shapes.note import Words
from geometry.shapes.placement import Vector

Axis = Literal["x", "y", "z"]


class Seam(Enum):
    FILLET = "fillet"
    SQUARE = "square butt"
    V = "single-V butt"
    BEVEL = "single-bevel butt"
    SEAM = "resistance seam"
    BRAZED = "brazed"


@dataclass(frozen=True)
class Weld:
    """One kind of joint between two items. The drawing points at whichever of `points` it shows best."""

    between: tuple[str, str]  # codes
    seam: Seam
    size: float  # throat of a fillet, depth of a butt weld
    points: tuple[Vector, ...]  # on the seam: give several, on different sides
    _: KW_ONLY
    process: str = "135"  # ISO 4063
    count: int = 1  # joints like it in this assembly
    length: float = 0  # of each, for costing
    all_round: bool = False
    both_sides: bool = False
    stitch: tuple[float, float] | None = None  # length of each run and the gap between them
    on_site: bool = False


@dataclass(frozen=True)
class Connection:
    """A row of the connection table. `point` is the centre of the joint face; `direction` points out of it."""

    mark: str  # "N1"
    service: Words
    size: str  # "DN 80"
    rating: str  # "PN 6"
    standard: str
    point: Vector
    direction: Vector
    flow: Literal["in", "out", ""] = ""


@dataclass(frozen=True)
class KeyDimension:
    """Between two points on edges or axes of parts, along one axis. Overall sizes come without being stated."""

    start: Vector
    end: Vector
    axis: Axis
    _: KW_ONLY
    pitches: int = 1  # more than one reads `14 × 92 (= 1288)`
    prefix: str = ""  # "⌀"
    tolerance: str = ""  # "±1"


@dataclass(frozen=True)
class CuttingPlane:
    """A section through `point`; what lies behind the viewer is removed. `looking` is along an axis."""

    point: Vector
    looking: Vector


@dataclass(frozen=True)
class Detail:
    """An enlarged circle round `point`; with `cut`, a section through it. Welds inside it are shown there."""

    point: Vector
    radius: float
    looking: Vector
    cut: bool = True
    title: Words = ""


@dataclass(frozen=True)
class Flow:
    """An arrow for a stream that has no connection, such as cooling air. It ends or starts at `point`."""

    name: Words
    point: Vector
    direction: Vector


@dataclass(frozen=True)
class DataTable:
    """Design data, a nameplate's text, or any other table for the sheet. Floats are printed as figures."""

    title: Words
    rows: tuple[tuple[Words | float, ...], ...]
    header: tuple[Words, ...] = ()
