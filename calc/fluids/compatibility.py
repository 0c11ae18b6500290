"""The one table of what must not meet."""

import re
from typing import NamedTuple

from calc.base.errors import DesignError
from calc.standards.materials import Material

LIVE_PARTS = "live parts"


class _Clash(NamedTuple):
    fluids: str  # A pattern of names, which also finds a fluid that is given by its properties.
    meets: str  # A kind of metal, or LIVE_PARTS.
    cause: str
    remedy: str


_CLASHES = (
    _Clash("ammonia|r-?717|nh3", "copper", "Ammonia attacks copper.", "Choose steel, such as 1.4301."),
    _Clash(
        r"(heavy|sea) ?water|water|m[ep]g-.*|m?ethanol|acetone|ammonia",
        LIVE_PARTS,
        "{fluid} conducts, so it is not an insulating liquid.",
        "Name transformer-oil, synthetic-ester or natural-ester, or give the properties of another.",
    ),
)


def require_compatible(fluid: str, meets: str, key: str) -> None:
    for clash in _CLASHES:
        if clash.meets == meets and re.fullmatch(clash.fluids, fluid.strip(), re.IGNORECASE):
            raise DesignError(clash.cause.format(fluid=fluid[:1].upper() + fluid[1:]), key=key, remedy=clash.remedy)


def require_resistant(fluid: str, *wetted: Material) -> None:
    for metal in wetted:
        require_compatible(fluid, metal.kind, metal.key)
