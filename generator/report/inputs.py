"""Every value that the machine rests on, and where it came from."""

from dataclasses import dataclass
from typing import Literal

from calc.inputs.spec import Design
from generator.design_files.keys import meaning_at
from generator.design_files.writer import as_typed, flattened


@dataclass(frozen=True)
class Input:
    key: str
    meaning: str
    value: str
    origin: Literal["given", "default", "chosen"]


def inputs_of(given: Design, completed: Design) -> list[Input]:
    typed = dict(flattened(as_typed(given, only_given=True)))
    defaults = dict(flattened(as_typed(given)))
    inputs = []
    for key, value in (dict(flattened(as_typed(completed))) | typed).items():
        if key.split(".")[0] not in ("format", "family", "project"):
            origin: Literal["given", "default", "chosen"]
            origin = "given" if key in typed else "default" if defaults.get(key) == value else "chosen"
            inputs.append(Input(key, meaning_at(type(given), key), value, origin))
    return inputs
