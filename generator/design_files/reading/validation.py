"""A document held against a family's keys: spelling is forgiven first, then pydantic reads the values."""

import re
from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import ValidationError

from calc.base.errors import DesignError
from calc.inputs.quantities import read_whole_number
from calc.inputs.spec import Section
from calc.inputs.spelling import fold, suggest
from generator.design_files.keys import Form, KeyPath, dotted, keys_of, shape_of
from generator.design_files.reading.document import Document, Node
from generator.design_files.reading.mistakes import InputError, Mistake

SectionT = TypeVar("SectionT", bound=Section)

MOST_CHARACTERS = 200
MOST_MISTAKES = 100
_WANTED = {"mapping": "keys and values", "list": "a list in [ ]", "value": "a single value"}
_TRUTHS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


def validate(document: Document, model: type[SectionT]) -> SectionT:
    reader = _Reader(document)
    data = reader.read(document.root, [Form(model, None)], ())
    try:
        design = model.model_validate(data)
    except ValidationError as error:
        reader.explain(error, data)
    except DesignError as error:
        if not reader.mistakes:
            reader.note(error.key, error.cause, error.remedy)
    if reader.mistakes:
        raise InputError(reader.mistakes)
    return design


class _Reader:
    def __init__(self, document: Document) -> None:
        self.root = document.root
        self.mistakes = list(document.mistakes)
        self.explained: set[str] = set()  # keys about which pydantic has nothing to add

    def note(self, key: str, cause: str, remedy: str) -> None:
        self.add(Mistake(self.root.place_of(key), key, cause, remedy))
        self.explained.add(key)

    def add(self, mistake: Mistake) -> None:
        self.mistakes.append(mistake)
        if len(self.mistakes) >= MOST_MISTAKES:
            stop = Mistake(mistake.place, "", f"Stopped after {MOST_MISTAKES} mistakes.", "Mend these first.")
            raise InputError([*self.mistakes[:MOST_MISTAKES], stop])

    def read(self, node: Node, forms: list[Form], path: KeyPath) -> Any:
        if node.value is None:
            return None
        fitting = [form for form in forms if form.shape == shape_of(node.value) or form.type is Any]
        if not fitting:
            wanted = " or ".join(dict.fromkeys(_WANTED[form.shape] for form in forms))
            return self.note(dotted(path), f"Found {_WANTED[shape_of(node.value)]}.", f"Give {wanted}.")
        if fitting[0].type is Any:
            return _plain(node)
        if isinstance(node.value, dict):
            return self.mapping(node.value, max(fitting, key=lambda form: _keys_known(node, form)), path)
        if isinstance(node.value, list):
            return self.entries(node.value, fitting[0], path)
        try:
            return _scalar(_one_line(node.value), fitting)
        except ValueError as error:
            return self.note(dotted(path), *_cause_and_remedy(str(error)))

    def entries(self, entries: list[Node], form: Form, path: KeyPath) -> list[Any] | None:
        if form.length not in (None, len(entries)):
            remedy = f"Give {form.length}. Inside [ ], write decimals with a point."
            self.note(dotted(path), f"The list has {len(entries)} entries.", remedy)
            return None
        return [self.read(entry, form.inside(index), (*path, index)) for index, entry in enumerate(entries)]

    def mapping(self, entries: dict[str, Node], form: Form, path: KeyPath) -> dict[str, Any]:
        if not form.section:
            return {key: self.read(node, form.inside(key), (*path, key)) for key, node in entries.items()}
        names = {fold(name): name for name in form.section.model_fields}
        data = {}
        for typed, node in entries.items():
            if (name := names.get(fold(typed))) is None:
                self.unknown(typed, node, form, path)
            elif (value := self.read(node, form.inside(name), (*path, name))) is not None:
                data[name] = value
        for key in keys_of(form.section):
            where = dotted((*path, key.path))
            if key.required and key.path not in data and where not in self.explained:
                self.note(where, "Missing.", f"Add {key.path} ({key.meaning})." if key.meaning else "Add it.")
        return data

    def unknown(self, typed: str, node: Node, form: Form, path: KeyPath) -> None:
        assert form.section
        remedy = suggest(typed, form.section.model_fields)
        if meant := re.fullmatch(r"Did you mean (.*)\?", remedy):
            self.explained.add(dotted((*path, meant[1])))
        elif node.value is None and ":" in typed:
            remedy = "Put a space after the colon."
        elif node.value is None:
            remedy = f"Inside {{ }}, put text that holds a comma in quotes. {remedy}"
        self.add(Mistake(node.place, dotted((*path, typed[:80])), "Unknown key.", remedy))

    def explain(self, error: ValidationError, data: Any) -> None:
        """A union reports once for each of its forms; the report that reaches deepest is the one meant."""
        reports = [(dotted(_path_in(data, report["loc"], report["type"])), report) for report in error.errors()]
        for key, report in sorted(reports, key=lambda pair: (-pair[0].count("."), pair[1]["type"] != "value_error")):
            if not any(known == key or known.startswith(f"{key}.") for known in self.explained):
                self.note(key, *_cause_and_remedy(report["msg"].removeprefix("Value error, ")))


def _one_line(text: str) -> str:
    """No line break or control character reaches a sheet or a STEP file."""
    if len(text) > MOST_CHARACTERS:
        raise ValueError(f"The text has {len(text)} characters. Keep it to {MOST_CHARACTERS}.")
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def _scalar(text: str, forms: list[Form]) -> Any:
    choices = {fold(str(choice)): choice for form in forms for choice in form.choices}
    if fold(text) in choices:
        return choices[fold(text)]
    types = [form.type for form in forms if not form.choices]
    if not types:
        raise ValueError(f"{text!r} is not a choice here. {suggest(text, map(str, choices.values()))}")
    if types == [bool]:
        if fold(text) not in _TRUTHS:
            raise ValueError(f"{text!r} is not a choice here. Write true or false.")
        return _TRUTHS[fold(text)]
    return read_whole_number(text) if types == [int] else text


def _keys_known(node: Node, form: Form) -> int:
    return sum(node.key_like(name) is not None for name in form.section.model_fields) if form.section else 0


def _plain(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {key: _plain(child) for key, child in node.value.items()}
    return [_plain(child) for child in node.value] if isinstance(node.value, list) else node.value


def _path_in(data: Any, location: KeyPath, kind: str) -> KeyPath:
    """Pydantic's location without the names it gives to the forms of a union."""
    path: list[str | int] = []
    for step in location:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, Mapping) and step in data):
            data = data[step]
            path.append(step)
    return (*path, location[-1]) if kind == "missing" else tuple(path)


def _cause_and_remedy(message: str) -> tuple[str, str]:
    cause, stop, remedy = message.rpartition(". ")
    return (f"{cause}.", remedy) if stop else (message.rstrip(".") + ".", "Correct the value.")
