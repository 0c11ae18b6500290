"""The list of families: one file each in this folder, naming code that is imported only when needed."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING

import yaml

from calc.base.errors import DesignError
from calc.inputs.spelling import fold, suggest

if TYPE_CHECKING:
    from calc.inputs.spec import Design

_HERE = Path(__file__).parent


@dataclass(frozen=True)
class Family:
    """`design`, `calculate`, `assemble` and `levers` are `module:name` references."""

    name: str
    title: str
    design: str
    calculate: str
    assemble: str
    levers: str = ""

    @property
    def model(self) -> "type[Design]":
        return resolve_name(self.design)

    @property
    def template(self) -> str:
        return (_HERE / "templates" / f"{self.name}.yaml").read_text("utf-8")


def family_names() -> list[str]:
    return sorted(path.stem for path in _HERE.glob("*.yaml"))


@cache
def find_family(typed: str) -> Family:
    names = family_names()
    for name in names:
        if fold(name) == fold(typed):
            entry = yaml.safe_load((_HERE / f"{name}.yaml").read_text("utf-8"))
            return Family(name=name, **entry)
    raise DesignError(f"There is no family {typed!r}.", key="family", remedy=suggest(typed, names))
