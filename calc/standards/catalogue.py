"""Standard sizes and bought items, kept as data files in data/ and extended from a design file."""

from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import Annotated, Any, TypeVar

import yaml

from calc.base.errors import DesignError
from calc.inputs.spec import Key, Section


class Entry(Section):
    """One line of a catalogue, written with units just as in a design file."""

    name: Annotated[str, Key("Name by which the entry is chosen; an entry of the same name is replaced")]


EntryT = TypeVar("EntryT", bound=Entry)


@cache
def _read(name: str, loader: str) -> Any:
    """The result is shared: do not change it."""
    text = (files("calc.standards") / "data" / f"{name}.yaml").read_text("utf-8")
    return yaml.load(text, getattr(yaml, f"C{loader}", None) or getattr(yaml, loader))


def standard_table(name: str) -> dict[str, Any]:
    """A table of plain numbers, in the units that its file states."""
    table: dict[str, Any] = _read(name, "SafeLoader")
    return table


@cache
def _shipped(name: str, kind: type[EntryT]) -> tuple[EntryT, ...]:
    return tuple(kind.model_validate(line) for line in _read(name, "BaseLoader"))


def entries(name: str, kind: type[EntryT], own: Iterable[EntryT] = ()) -> tuple[EntryT, ...]:
    """The entries of data/<name>.yaml together with the user's `own`."""
    return tuple({entry.name.casefold(): entry for entry in (*_shipped(name, kind), *own)}.values())


def named(catalogue: Iterable[EntryT], name: str, key: str) -> EntryT:
    by_name = {entry.name.casefold(): entry for entry in catalogue}
    if name.casefold() not in by_name:
        names = ", ".join(entry.name for entry in by_name.values())
        raise DesignError(f"{name!r} is not in the catalogue.", key=key, remedy=f"Choose one of {names}.")
    return by_name[name.casefold()]
