"""Reading a design file."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from calc.base.errors import DesignError
from generator.design_files.reading.decoding import decode, read_bytes
from generator.design_files.reading.document import Node, parse
from generator.design_files.reading.mistakes import InputError, OutputError, refusal
from generator.design_files.reading.overrides import Override
from generator.families.registry import Family, family_names, find_family

if TYPE_CHECKING:
    from calc.inputs.spec import Design

Overrides = Mapping[str, object] | Iterable[str | Override]


@dataclass(frozen=True)
class DesignFile:
    design: "Design"
    root: Node


def load(path: str | os.PathLike[str], overrides: Overrides = ()) -> "Design":
    """`overrides` are `{"liquid.inlet": "80 °C"}` or `["liquid.inlet=80 °C"]`. Raises DesignError."""
    return read_file(Path(path), overrides).design


def loads(text: str, overrides: Overrides = ()) -> "Design":
    return read_text(text, "design", overrides).design


def read_file(path: Path, overrides: Overrides = ()) -> DesignFile:
    return read_text(decode(read_bytes(path), str(path)), str(path), overrides)


def read_text(text: str, source: str, overrides: Overrides = ()) -> DesignFile:
    document = parse(text, source)
    family = family_in(document.root, overrides)

    from generator.design_files.reading.validation import (
        validate,  # pydantic is not needed to answer the mistakes above
    )

    return DesignFile(validate(document, family.model), document.root)


def family_in(root: Node, overrides: Overrides) -> Family:
    """Lays the overrides over the document first."""
    if not isinstance(root.value, dict):
        raise refusal(root.place, "This is not a design file.", "Start from one that `thermodraft new FAMILY` prints.")
    for override in _as_overrides(overrides):
        override.apply(root)
    named = root.child("family")
    if named is None or not isinstance(named.value, str):
        raise refusal(root.place_of("family"), "Missing.", f"Add one of: {', '.join(family_names())}.", "family")
    with located_in(root):
        family = find_family(named.value)
    named.value = family.name
    return family


@contextmanager
def located_in(root: Node) -> Iterator[None]:
    """Adds file and line to an error that names only a key."""
    try:
        yield
    except (InputError, OutputError):
        raise
    except DesignError as error:
        raise refusal(root.place_of(error.key), error.cause, error.remedy, error.key) from None


def _as_overrides(overrides: Overrides) -> list[Override]:
    if isinstance(overrides, Mapping):
        return [Override(key, "" if value is None else str(value)) for key, value in overrides.items()]
    return [Override.from_argument(entry) if isinstance(entry, str) else entry for entry in overrides]
