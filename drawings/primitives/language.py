"""Labels and numbers in the sheet's language. Labels are keyed by their English text in `labels/*.yaml`."""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import yaml

from geometry.shapes.note import Note, Words, figure

_INCH_SIZES = 40  # mm
_LETTERS = re.compile(r"[A-Za-z]{2}")
_FIELDS = re.compile(r"\{\w+\}")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


@cache
def all_labels() -> dict[str, dict[str, str]]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    labels: dict[str, dict[str, str]] = {}
    for path in sorted((Path(__file__).parent / "labels").glob("*.yaml")):
        labels.update(yaml.load(path.read_text("utf-8"), loader) or {})
    return labels


@dataclass(frozen=True)
class Language:
    code: str = "en"
    untranslated: set[str] = field(default_factory=set, compare=False)  # labels that were printed in English

    @property
    def decimal_sign(self) -> str:
        return "." if self.code == "en" else ","

    def figure(self, value: float, decimals: int | None = None) -> str:
        """To a tenth, unless it is a stock size that says more: a wall of 1.25, a tube of 9.525."""
        if decimals is None:
            decimals = 2 if abs(round(value, 3 if abs(value) < _INCH_SIZES else 2) - value) < 1e-5 else 1
        return figure(value, decimals).replace(".", self.decimal_sign)

    def with_decimal_sign(self, figures: str) -> str:
        """For a size or a tolerance that comes as text."""
        return _DECIMAL_POINT.sub(self.decimal_sign, figures)

    def say(self, words: Words | float) -> str:
        if isinstance(words, str):
            return self._label(words)
        if not isinstance(words, Note):
            return self.figure(words, 2)
        values = {name: self._value(name, value) for name, value in words.values.items()}
        return self._label(words.text).format_map(values)

    def _value(self, name: str, value: float | str | Note) -> str:
        if not isinstance(value, str):
            return self.say(value)
        return self.with_decimal_sign(value) if name == "size" else value

    def _label(self, english: str) -> str:
        if self.code == "en" or not _LETTERS.search(_FIELDS.sub("", english)):
            return english
        translated = all_labels().get(english, {}).get(self.code)
        if not translated:
            self.untranslated.add(english)
        return translated or english
