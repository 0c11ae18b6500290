"""Everything that is wrong with an input, reported together."""

from collections.abc import Iterable
from dataclasses import dataclass

from calc.base.errors import DesignError


@dataclass(frozen=True)
class Place:
    """A file and line, or a source without lines such as `--set`."""

    source: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.source}:{self.line}" if self.line else self.source


@dataclass(frozen=True)
class Mistake:
    place: Place
    key: str
    cause: str
    remedy: str

    def __str__(self) -> str:
        return ": ".join(part for part in (str(self.place), self.key, f"{self.cause} {self.remedy}".strip()) if part)


class InputError(DesignError):
    """`cause`, `key` and `remedy` are those of the first of `mistakes`."""

    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = sorted(dict.fromkeys(mistakes), key=lambda mistake: mistake.place.line)
        first = self.mistakes[0]
        super().__init__(first.cause, key=first.key, remedy=first.remedy)

    def __str__(self) -> str:
        return "\n".join(map(str, self.mistakes))


class OutputError(DesignError):
    """The package cannot be written where it was asked for. No line of the design is at fault."""


def refusal(place: Place, cause: str, remedy: str, key: str = "") -> InputError:
    return InputError([Mistake(place, key, cause, remedy)])
