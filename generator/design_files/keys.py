"""What a key may hold, read from its declaration. Reader, writer, schema and reference all walk this."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from calc.inputs.flows import AnyFlow
from calc.inputs.spec import Count, Key, Quantity

Declaration = Key | Count | Quantity | AnyFlow
KeyPath = tuple[str | int, ...]
Shape = Literal["mapping", "list", "value"]


@dataclass(frozen=True)
class Form:
    """One of the things a key accepts: `fluid` has two, a name and a section."""

    type: Any
    declaration: Declaration | None

    @property
    def section(self) -> "type[BaseModel] | None":
        is_class = get_origin(self.type) is None and isinstance(self.type, type)
        return self.type if is_class and issubclass(self.type, BaseModel) else None

    @property
    def shape(self) -> Shape:
        origin = get_origin(self.type)
        if self.section or origin in (dict, Mapping):
            return "mapping"
        return "list" if origin in (list, tuple, Sequence) else "value"

    @property
    def choices(self) -> tuple[Any, ...]:
        return get_args(self.type) if get_origin(self.type) is Literal else ()

    @property
    def length(self) -> int | None:
        """Entries in a list of fixed length, such as a point on a curve."""
        entries = get_args(self.type)
        return len(entries) if get_origin(self.type) is tuple and entries[-1] is not ... else None

    def inside(self, step: str | int) -> "list[Form]":
        """The forms of a key of this section or of an entry of this list."""
        if self.section:
            field = self.section.model_fields[str(step)]
            return forms_of(field.annotation, *field.metadata)
        entries = get_args(self.type)
        if not entries:
            return [Form(Any, None)]
        if self.shape == "mapping":
            return forms_of(entries[1])
        return forms_of(entries[int(step) if self.length else 0])


def forms_of(annotation: Any, *metadata: Any) -> list[Form]:
    origin = get_origin(annotation)
    if origin is Annotated:
        return forms_of(*get_args(annotation), *metadata)
    if origin in (Union, UnionType):
        return [
            form for option in get_args(annotation) if option is not NoneType for form in forms_of(option, *metadata)
        ]
    return [Form(annotation, next((entry for entry in metadata if isinstance(entry, Declaration)), None))]


def shape_of(value: Any) -> Shape:
    if isinstance(value, BaseModel | Mapping):
        return "mapping"
    return "list" if isinstance(value, list | tuple) else "value"


def dotted(path: KeyPath) -> str:
    """List entries count from 1, as in `--set windings.1.loss=...`."""
    return ".".join(str(step + 1) if isinstance(step, int) else step for step in path)


@dataclass(frozen=True)
class DeclaredKey:
    path: str  # `N` stands for the number of a list entry, `NAME` for a name of the user's choice
    forms: list[Form]
    required: bool
    default: Any

    @property
    def meaning(self) -> str:
        return next((form.declaration.meaning for form in reversed(self.forms) if form.declaration), "")


def keys_of(section: "type[BaseModel]") -> Iterator[DeclaredKey]:
    for name, field in section.model_fields.items():
        default = None if field.is_required() else field.get_default(call_default_factory=True)
        yield DeclaredKey(name, forms_of(field.annotation, *field.metadata), field.is_required(), default)


def all_keys(section: "type[BaseModel]", prefix: str = "") -> Iterator[DeclaredKey]:
    for key in keys_of(section):
        yield replace(key, path=prefix + key.path)
        for form in key.forms:
            yield from _keys_within(form, f"{prefix}{key.path}.", key.default)


def _keys_within(form: Form, prefix: str, default: Any = None) -> Iterator[DeclaredKey]:
    if form.section:
        for key in all_keys(form.section, prefix):
            # A section's default may differ from what the section itself declares.
            name = key.path.removeprefix(prefix)
            yield replace(key, default=getattr(default, name, key.default)) if default is not None else key
    elif form.shape != "value" and not form.length:
        for inner in form.inside(0 if form.shape == "list" else ""):
            yield from _keys_within(inner, f"{prefix}{'N' if form.shape == 'list' else 'NAME'}.")


def key_paths(section: "type[BaseModel]") -> list[str]:
    return [key.path for key in all_keys(section)]


def forms_at(forms: list[Form], key: str) -> list[Form]:
    """Empty if there is no such dotted key."""
    for step in key.split("."):
        forms = [inner for form in forms for inner in _forms_inside(form, step)]
    return forms


def _forms_inside(form: Form, step: str) -> list[Form]:
    if form.shape == "list":
        numbered = step.isdecimal() and 0 < int(step) <= (form.length or int(step))
        return form.inside(int(step) - 1) if numbered else []
    known = step in form.section.model_fields if form.section else form.shape == "mapping"
    return form.inside(step) if known else []


def meaning_at(section: "type[BaseModel]", key: str) -> str:
    """The meaning declared nearest to a dotted key."""
    meaning = DeclaredKey(key, forms_at([Form(section, None)], key), False, None).meaning
    return meaning or (meaning_at(section, key.rpartition(".")[0]) if key else "")
