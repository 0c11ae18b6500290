"""Words meant for a sheet, kept apart from their numbers so that they can be translated."""

from collections.abc import Mapping
from dataclasses import dataclass, field


def figure(value: float, decimals: int = 2) -> str:
    """A number as a draughtsman writes it: no trailing zeros."""
    text = f"{round(value, decimals) + 0.0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


@dataclass(frozen=True)
class Note:
    """`Note("Test with water at {pressure} bar", {"pressure": 3.6})`; the English text is the label's key.

    A value that is a `str` is printed as it stands, so users' text belongs there.
    """

    text: str
    values: Mapping[str, "float | str | Note"] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.text.format_map(
            {name: figure(value) if isinstance(value, float) else str(value) for name, value in self.values.items()}
        )


Words = str | Note  # a plain str is a label without values


def verbatim(text: str) -> Note:
    """Text that is the same in every language: a size, a standard, or what the user typed."""
    return Note("{text}", {"text": text})
