"""The words at a leader."""

from string import ascii_lowercase

from drawings.primitives.language import Language
from geometry.shapes.note import Note, Words


def tag(index: int) -> str:
    """a to z, then aa, bb and so on."""
    return ascii_lowercase[index % 26] * (1 + index // 26)


def times(count: int) -> str:
    return f"{count} × " if count > 1 else ""


def hole_remarks(language: Language, thread: str, note: Words, depth: float = 0) -> list[str]:
    """Further lines under a hole's size."""
    blind = Note("{depth} deep, from this face", {"depth": depth}) if depth else ""
    tapping = Note("tap {thread}", {"thread": thread}) if thread else ""
    return [language.say(words) for words in (blind, tapping, note) if words]


def hole_size(count: int, after: str = "") -> str:
    return f"{times(count)}<> {after}".strip()
