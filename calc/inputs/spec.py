"""How a family declares its keys: once, for the reader, the schema, the docs and the report.

    class Air(Section):
        inlet: Annotated[float, Quantity(TEMPERATURE, "Air inlet temperature", "-40 °C", "80 °C")]
        fan_count: Annotated[int | None, Count("Fans; chosen when left out", 1, 12)] = None

A design file delivers every scalar as text. A float can only come from our own code and is SI.
Modules that declare keys import nothing heavy, so that a typing mistake is answered at once.
"""

import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from calc.base.units import Kind
from calc.inputs.dates import read_date
from calc.inputs.numerals import ambiguous_number, with_point_as_grouping
from calc.inputs.quantities import read_quantity


@dataclass(frozen=True)
class Key:
    """The meaning of a key that holds text, a choice, a list or a section."""

    meaning: str


@dataclass(frozen=True)
class Count:
    meaning: str
    least: int
    most: int

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_after_validator_function(self._bound, handler(source))

    def _bound(self, count: int | None) -> int | None:
        if count is not None and not self.least <= count <= self.most:
            raise ValueError(f"{count} is out of range. Give {self.least} to {self.most}.")
        return count


@dataclass(frozen=True)
class Quantity:
    kind: Kind
    meaning: str
    least: str
    most: str

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self._read, handler(source))

    def _read(self, typed: Any) -> Any:
        if not isinstance(typed, str):
            return typed
        value = read_quantity(typed, self.kind)
        if not self._admits(value):
            raise ValueError(f"{typed} is out of range. Give {self.least} to {self.most}.")
        if (grouped := with_point_as_grouping(typed)) and self._admits(read_quantity(grouped, self.kind)):
            raise ambiguous_number(typed)
        return value

    def _admits(self, value: float) -> bool:
        return read_quantity(self.least, self.kind) <= value <= read_quantity(self.most, self.kind)


class Section(BaseModel):
    """A mapping in a design file. None means left out, and so to be chosen."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def with_values(self, **values: Any) -> Self:
        return self.model_copy(update=values)


def _drawing_number(text: str) -> str:
    """It names files, so it must be a plain file name on every system."""
    device = re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", text, re.IGNORECASE)
    if device or not re.fullmatch(r"[^\W_]([\w.-]{0,22}[^\W_])?", text):
        raise ValueError(
            f"{text!r} cannot name a file. Use up to 24 letters and digits, with only - _ or . between them."
        )
    return text


class Project(Section):
    title: Annotated[str, Key("Title of the machine")] = ""
    number: Annotated[
        str, Key("Drawing number of the machine; every part number starts with it"), AfterValidator(_drawing_number)
    ] = "TD1"
    company: Annotated[str, Key("Owner of the drawings")] = ""
    customer: Annotated[str, Key("Customer")] = ""
    drawn: Annotated[str, Key("Who drew it")] = ""
    checked: Annotated[str, Key("Who checked it")] = ""
    approved: Annotated[str, Key("Who approved it")] = ""
    date: Annotated[str, Key("Date of issue; today when left out"), AfterValidator(read_date)] = ""
    revision: Annotated[str, Key("Revision index")] = ""
    language: Annotated[Literal["en", "hr", "de"], Key("Language of the sheets")] = "en"
    projection: Annotated[Literal["first", "third"], Key("Projection angle")] = "first"


class Design(Section):
    """What every family's design file starts with."""

    format: Annotated[int, Count("Version of the file format", 1, 1)] = 1
    family: Annotated[str, Key("Kind of machine")]
    project: Annotated[Project, Key("Title block entries")] = Project()
