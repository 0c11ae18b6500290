"""How much room text takes, measured in the font that ships with the package."""

import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from fontTools.ttLib import TTFont

FONT_FILE = Path(__file__).parent / "font" / "osifont.ttf"
FONT_NAME = "osifont"
CAP_HEIGHT = 1510 / 2048  # of the em; a drawing's text height is the height of its capitals

NORMAL, SMALL, CAPTION, LARGE = 3.5, 2.5, 1.8, 5.0
LINE_PITCH = 1.6  # text heights

# A DXF only names its font. Arial, Liberation Sans and DejaVu Sans stand in for it and run wider.
_SUBSTITUTE_SLACK = 1.1
_WIDE_IN_SUBSTITUTES = dict.fromkeys("mwMW×=+%@шщжюШЩЖЮ", 1.15) | {"1": 0.78}
_UNKNOWN_GLYPH = 1.4


@cache
def _advances() -> dict[str, float]:
    with TTFont(FONT_FILE) as font:
        em, metrics = font["head"].unitsPerEm * CAP_HEIGHT, font["hmtx"]
        own = {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}
    return own | {char: max(own[char], wide) for char, wide in _WIDE_IN_SUBSTITUTES.items()}


def width_of(text: str, height: float) -> float:
    return height * _SUBSTITUTE_SLACK * _advance_of(text)


@lru_cache(maxsize=20_000)
def _advance_of(text: str) -> float:
    advances = _advances()
    return sum(advances.get(char, _UNKNOWN_GLYPH) for char in text)


def one_line(text: str) -> str:
    """Line breaks and control characters have no place in DXF text or XML."""
    if text.isascii() and text.isprintable():
        return text
    composed = unicodedata.normalize("NFC", text)
    return "".join(" " if unicodedata.category(c) in ("Cc", "Cs", "Cn", "Zl", "Zp") else c for c in composed)


def wrap(text: str, height: float, width: float) -> list[str]:
    """Broken at spaces; a word longer than the line is broken too."""
    lines = [""]
    for word in text.split():
        joined = f"{lines[-1]} {word}".strip()
        if width_of(joined, height) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for char in word:
            if lines[-1] and width_of(lines[-1] + char, height) > width:
                lines.append("")
            lines[-1] += char
    return lines
