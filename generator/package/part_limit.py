"""How many parts a model may hold."""

from calc.base.errors import DesignError

MOST_PLACED_PARTS = 250_000


def require_modellable(parts: int) -> None:
    if parts > MOST_PLACED_PARTS:
        raise DesignError(
            f"The machine has {parts} parts or more, and at most {MOST_PLACED_PARTS} can be modelled.",
            remedy="Share the duty between several designs, or build one of the identical units.",
        )
