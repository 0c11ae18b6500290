"""Which keys mend which check. Each family lists its own, and the remedies are worked out from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Lever:
    key: str
    direction: Literal["raise", "lower", "change"]  # A name or a choice is changed.
    frees: tuple[str, ...] = ()  # These keys follow from it, and so must be left out when it moves.


# By a check's name, in which * stands for any text. The first match counts, and its levers are tried in turn.
Levers = Mapping[str, Sequence[Lever]]


def raising(key: str, *frees: str) -> Lever:
    return Lever(key, "raise", frees)


def lowering(key: str, *frees: str) -> Lever:
    return Lever(key, "lower", frees)


def changing(key: str, *frees: str) -> Lever:
    return Lever(key, "change", frees)


def of_component(name: str, levers: Levers) -> Levers:
    """Heads each pattern as `Record.include` heads the checks of a component."""
    return {f"{name}: {pattern}": entry for pattern, entry in levers.items()}
