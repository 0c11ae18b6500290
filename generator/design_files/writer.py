"""A design as the file that reads back to it."""

import math
from collections.abc import Iterator, Mapping
from enum import Enum
from typing import Any

import yaml
from pydantic import BaseModel

from calc.inputs.quantities import write_quantity
from calc.inputs.spec import Design, Quantity
from generator.design_files.keys import Form, KeyPath, dotted, shape_of


class _Dumper(yaml.SafeDumper):
    """Every scalar is read as text, so only what would be read as null needs quotes."""

    yaml_implicit_resolvers = {
        start: [resolver for resolver in resolvers if resolver[0].endswith((":null", ":merge"))]
        for start, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def represent_list(self, data: Any) -> yaml.SequenceNode:
        points = all(isinstance(entry, str) for entry in data)
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=points)


_Dumper.add_representer(list, _Dumper.represent_list)


def design_yaml(design: Design) -> str:
    """Defaults are written too, so that the file means the same should a default ever change."""
    return yaml.dump(as_typed(design), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=math.inf)


def as_typed(design: BaseModel, *, only_given: bool = False) -> dict[str, Any]:
    return typed_value(design, [Form(type(design), None)], only_given)


def flattened(typed: Any, path: KeyPath = ()) -> Iterator[tuple[str, str]]:
    """Dotted key and text of every value. A list of plain values counts as one value."""
    if isinstance(typed, dict):
        for key, entry in typed.items():
            yield from flattened(entry, (*path, key))
    elif isinstance(typed, list) and any(isinstance(entry, dict | list) for entry in typed):
        for index, entry in enumerate(typed):
            yield from flattened(entry, (*path, index))
    else:
        yield dotted(path), ", ".join(typed) if isinstance(typed, list) else typed


def typed_value(value: Any, forms: list[Form], only_given: bool = False) -> Any:
    if isinstance(value, BaseModel):
        names = [name for name in type(value).model_fields if not only_given or name in value.model_fields_set]
        return _entries({name: getattr(value, name) for name in names}, Form(type(value), None), only_given)
    fitting = [form for form in forms if form.shape == shape_of(value) and not form.section] or forms
    if isinstance(value, Mapping):
        return _entries(value, fitting[0], only_given)
    if isinstance(value, list | tuple):
        return [typed_value(entry, fitting[0].inside(index), only_given) for index, entry in enumerate(value)]
    return _scalar(value, fitting)


def _entries(values: Mapping[str, Any], form: Form, only_given: bool) -> dict[str, Any]:
    present = {key: value for key, value in values.items() if value is not None}
    typed = {key: typed_value(value, form.inside(key), only_given) for key, value in present.items()}
    return {key: entry for key, entry in typed.items() if entry not in ("", []) and not _says_nothing(entry, key, form)}


def _says_nothing(entry: Any, key: str, form: Form) -> bool:
    """An empty section can be dropped unless leaving it out means that there is none."""
    return entry == {} and form.section is not None and form.section.model_fields[key].default is not None


def _scalar(value: Any, forms: list[Form]) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Enum):
        return str(value.value)
    if isinstance(value, int | float):
        for form in forms:
            if isinstance(form.declaration, Quantity):
                return write_quantity(value, form.declaration.kind)
    return str(value)
