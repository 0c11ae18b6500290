"""The JSON Schema of design files, from the keys' declarations.

It guides an editor. The reader is the judge: it forgives letter case and checks units and ranges, which this cannot.
"""

import re
from typing import Any

from pydantic import BaseModel

from calc.inputs.flows import AnyFlow
from calc.inputs.spec import Count, Quantity
from generator.design_files.key_reference import accepted, default_of
from generator.design_files.keys import Form, keys_of
from generator.families.registry import family_names, find_family

Schema = dict[str, Any]

_NUMERAL = re.compile(r"\d+(\.\d+)?")
_WITH_UNIT = r"^\s*[-+−]?[.,]?\d.*[^\d\s.,]"


def design_schema(family: str | None = None) -> Schema:
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "thermodraft design file"}
    if family:
        return head | _family(family)
    cases = [
        {"if": {"properties": {"family": {"const": name}}, "required": ["family"]}, "then": _family(name)}
        for name in family_names()
    ]
    family_key = {"description": "Kind of machine", "enum": family_names()}
    return head | {"type": "object", "required": ["family"], "properties": {"family": family_key}, "allOf": cases}


def _family(name: str) -> Schema:
    family = find_family(name)
    schema = _section(family.model)
    schema["properties"]["family"] = {"description": family.title, "const": family.name}
    return schema


def _section(section: type[BaseModel]) -> Schema:
    properties = {}
    for key in keys_of(section):
        default = default_of(key)
        remarks = (key.meaning, accepted(key.forms), f"Default: {default}" if default else "")
        properties[key.path] = {"description": ". ".join(filter(None, remarks)), **_either(key.forms, not key.required)}
    required = [key.path for key in keys_of(section) if key.required]
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _either(forms: list[Form], optional: bool = False) -> Schema:
    options = [*map(_form, forms), *[{"type": "null"}] * optional]
    return options[0] if len(options) == 1 else {"anyOf": options}


def _form(form: Form) -> Schema:
    declared = form.declaration
    if form.section:
        return _section(form.section)
    if form.shape == "mapping":
        return {"type": "object", "additionalProperties": _either(form.inside(""))}
    if form.length:
        entries = [_either(form.inside(index)) for index in range(form.length)]
        return {"type": "array", "items": entries, "minItems": form.length, "maxItems": form.length}
    if form.shape == "list":
        return {"type": "array", "items": _either(form.inside(0))}
    if form.choices:
        # An editor's YAML parser takes the grade 1.4301 for a number.
        numbers = [float(choice) for choice in form.choices if isinstance(choice, str) and _NUMERAL.fullmatch(choice)]
        return {"enum": [*form.choices, *numbers]}
    if isinstance(declared, Count):
        return {"type": "integer", "minimum": declared.least, "maximum": declared.most}
    if isinstance(declared, AnyFlow) or (isinstance(declared, Quantity) and declared.kind.unit):
        return {"type": "string", "pattern": _WITH_UNIT}
    return {"type": {bool: "boolean", int: "integer"}.get(form.type, ["string", "number"])}
