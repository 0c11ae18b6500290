"""Design data and nameplate text for equipment that holds pressure."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.base.rounding import round_up
from calc.base.units import from_si
from calc.strength.en13445.parts import Chamber
from geometry.assembly.markup import DataTable
from geometry.shapes.note import Note, Words, figure, verbatim

Row = tuple[Words | float, ...]
COLDEST_AMBIENT = 263.15
_COMMON_FLUIDS = ("water", "air", "humid air")  # translated; other names are printed as given


@dataclass(frozen=True)
class Side:
    name: Words
    fluid: str
    chamber: Chamber
    test_pressure: float
    volume: float | None
    coldest: float = COLDEST_AMBIENT


def degrees(*temperatures: float) -> Note:
    return verbatim(" / ".join(figure(from_si(temperature, "°C"), 1) for temperature in temperatures))


def side_rows(sides: Sequence[Side]) -> tuple[Row, ...]:
    rows: list[Row] = [
        ("Fluid", *(side.fluid if side.fluid in _COMMON_FLUIDS else verbatim(side.fluid) for side in sides)),
        ("Design pressure PS, bar", *(side.chamber.pressure / 1e5 for side in sides)),
        ("Design temperature TS, °C", *(degrees(side.coldest, side.chamber.temperature) for side in sides)),
        ("Test pressure PT, bar", *(round_up(side.test_pressure / 1e5, 0.1) for side in sides)),
    ]
    if not any(side.fluid for side in sides):
        del rows[0]
    volumes = [round(side.volume * 1000, 1) for side in sides if side.volume is not None]
    return (*rows, ("Volume V, l", *volumes)) if volumes else tuple(rows)


def _table(title: Words, sides: Sequence[Side], before: Sequence[Row], after: Sequence[Row]) -> DataTable:
    rows = (*before, *side_rows(sides), *after)
    padded = tuple((*row, *[verbatim("")] * (len(sides) + 1 - len(row))) for row in rows)
    return DataTable(title, padded, (verbatim(""), *(side.name for side in sides)))


def design_data(sides: Sequence[Side], rows: Sequence[Row]) -> DataTable:
    return _table("Design data", sides, (), rows)


def nameplate_text(kind: Words, sides: Sequence[Side], rows: Sequence[Row]) -> DataTable:
    """Maker, serial number and year are stamped at manufacture."""
    return _table("Nameplate", sides, (("Type", kind), ("Manufacturer",), ("Serial number / year",)), rows)


def appraisal_notes(grades: str) -> list[Note]:
    text = "Pressure parts of {grades} need a particular material appraisal (2014/68/EU, Annex I, 4.2)."
    return [Note(text, {"grades": grades})] if grades else []


def pressure_test_note(test_pressure: float) -> Note:
    return Note(
        "Refrigerant side: strength test at {pressure} bar, then leak test with tracer gas. Dry and seal.",
        {"pressure": round_up(test_pressure / 1e5, 0.1)},
    )
