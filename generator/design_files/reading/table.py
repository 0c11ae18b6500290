"""The table of a range, as a spreadsheet saved it: headers are key paths, each with an optional unit."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any

from calc.inputs.flows import AnyFlow
from calc.inputs.spec import Design, Quantity
from calc.inputs.spelling import fold, suggest
from generator.design_files.keys import Form, forms_at, key_paths
from generator.design_files.reading.decoding import decode, read_bytes
from generator.design_files.reading.mistakes import InputError, Mistake, Place, refusal
from generator.design_files.reading.overrides import Override

MOST_ROWS = 2000
MOST_BYTES = 4 * 1024**2
_MOST_UNPACKED_BYTES = 20 * 1024**2
_MOST_COLUMNS = 200
_MOST_TITLE_ROWS = 20
_REMARKS = re.compile(r"#.*|notes?|comments?|remarks?", re.IGNORECASE)
_NOT_A_DESIGN = re.compile(r"# .*|(total|sum|summe|gesamt|ukupno):?", re.IGNORECASE)
_KEY_AND_UNIT = re.compile(r"([^\[(,/]+?)\s*(?:\[(.*)\]|\((.*)\)|[,/](.*))?")
_WITHOUT_UNIT = re.compile(r"[-+−]?[\d.,' ]+([eE][-+]?\d+)?")
_UNCALCULATED = "\0"

Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Column:
    key: str
    unit: str


@dataclass(frozen=True)
class TableRow:
    place: Place
    overrides: list[Override]
    mistake: Mistake | None


def read_table(path: Path, model: type[Design]) -> list[TableRow]:
    content, source = read_bytes(path, MOST_BYTES), str(path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(Place(source), "This is an old or a protected Excel file.", "Save it as XLSX or CSV.")
    readings = _worksheets(content, source) if content.startswith(b"PK\3\4") else _splittings(content, source)
    starts = [lines[start:] for lines in readings for start in range(min(len(lines), _MOST_TITLE_ROWS))]
    lines = max(starts, key=lambda lines: _likeness_to_header(lines[0][1], model), default=[])
    if len(lines) > MOST_ROWS + 1:
        raise refusal(Place(source), f"The table has more than {MOST_ROWS} rows.", "Split it.")
    columns = _columns(lines[0], model, source) if lines else []
    if len(lines) > 1 and (with_units := _with_units(columns, lines[1][1], model)):
        columns, lines = with_units, [lines[0], *lines[2:]]
    rows = [_row(Place(source, number), cells, columns) for number, cells in lines[1:] if cells != lines[0][1]]
    if not (rows := [row for row in rows if row.overrides or row.mistake]):
        raise refusal(Place(source), "The table has no rows.", "Put keys in one row, and a design in each row below.")
    return rows


def _likeness_to_header(cells: list[str], model: type[Design]) -> tuple[int, int]:
    return sum(_column(cell, model) is not None for cell in cells), sum(map(bool, cells))


def _filled(rows: Iterator[Line]) -> list[Line]:
    stripped = (
        (number, [" ".join(cell.split()) for cell in cells[:_MOST_COLUMNS]]) for number, cells in rows if any(cells)
    )
    return list(islice((line for line in stripped if any(line[1])), MOST_ROWS + _MOST_TITLE_ROWS + 2))


def _splittings(content: bytes, source: str) -> list[list[Line]]:
    """One reading for each delimiter. The right one is that whose header holds the most keys."""
    text, readings = decode(content, source), []
    if text.count("\n") > 50 * MOST_ROWS:
        raise refusal(Place(source), f"The table has more than {MOST_ROWS} rows.", "Remove empty rows, or split it.")
    for delimiter in ";\t,|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            readings.append(_filled((reader.line_num, cells) for cells in reader))  # noqa: B023
        except csv.Error as error:
            raise refusal(Place(source, reader.line_num), f"Not a CSV file: {error}.", "Check its quotes.") from None
    return readings


def _worksheets(content: bytes, source: str) -> list[list[Line]]:
    from openpyxl import load_workbook

    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist()) > _MOST_UNPACKED_BYTES:
            raise ValueError(f"it unpacks to more than {_MOST_UNPACKED_BYTES // 1024**2} MiB")
        with warnings.catch_warnings(action="ignore"):
            books = [load_workbook(io.BytesIO(content), read_only=True, data_only=only) for only in (True, False)]
            pairs = zip(books[0].worksheets, books[1].worksheets, strict=True)
            return [_filled(_worksheet(*pair)) for pair in pairs if pair[0].sheet_state == "visible"]
    except Exception as error:  # a damaged workbook raises whatever the XML parser met first
        raise refusal(Place(source), f"The workbook cannot be read: {error}.", "Save it as XLSX or CSV.") from None


def _worksheet(values: Any, formulas: Any) -> Iterator[Line]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs state them wrongly
    for number, pair in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        yield number, [_cell_text(value, formula) for value, formula in islice(zip(*pair, strict=True), _MOST_COLUMNS)]


def _cell_text(cell: Any, formula: Any) -> str:
    value = cell.value
    if value is None:
        return _UNCALCULATED if formula.data_type == "f" and cell.data_type != "str" else ""
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if "%" in re.sub(r'".*?"|\\.', "", cell.number_format):
        return f"{value * 100:.12g} %"
    padded = re.fullmatch("0{2,}", cell.number_format)  # a drawing number shown as 007
    return f"{value:.12g}".zfill(len(padded[0]) if padded else 0)


def _column(header: str, model: type[Design]) -> Column | None:
    match = _KEY_AND_UNIT.fullmatch(header[:200])
    readings = [(match[1], match[2] or match[3] or match[4] or "")] if match else []
    for key, unit in (*readings, header.partition(" ")[::2]):
        path = ".".join(map(fold, key.split(".")))
        if forms_at([Form(model, None)], path):
            return Column(path, unit.strip().strip("-"))
    return None


def _columns(header: Line, model: type[Design], source: str) -> list[Column | None]:
    """A column of remarks has an empty key; one without a header is None."""
    place, mistakes = Place(source, header[0]), []
    columns = [Column("", "") if _REMARKS.fullmatch(cell) else _column(cell, model) for cell in header[1]]
    keys = [column.key if column else "" for column in columns]
    for index, (cell, column) in enumerate(zip(header[1], columns, strict=True)):
        if cell and column is None:
            typed = re.split(r"\s*[\[(]", cell)[0]
            nested = [path for path in key_paths(model) if path.endswith(f".{fold(typed)}")]
            remedy = f"Did you mean {' or '.join(nested)}?" if nested else suggest(typed, key_paths(model))
            mistakes.append(Mistake(place, cell, "Unknown key.", f"{remedy} A header that starts with # is ignored."))
        elif keys[index] and keys[index] in keys[:index]:
            mistakes.append(Mistake(place, cell, "Two columns have this key.", "Keep one of them."))
    if mistakes:
        raise InputError(mistakes)
    return columns


def _with_units(columns: list[Column | None], cells: list[str], model: type[Design]) -> list[Column | None]:
    """The columns with their units, if these cells are a row of units under the header."""
    completed: list[Column | None] = []
    for column, cell in zip_longest(columns, cells):
        unit = (cell or "").strip("[]()-–")
        forms = forms_at([Form(model, None)], column.key) if column else []
        measured = any(isinstance(form.declaration, Quantity | AnyFlow) for form in forms)
        if unit and (not measured or unit == "null" or re.match(r"[+−\d.,]", unit)):
            return []
        completed.append(Column(column.key, unit) if column and unit else column)
    return completed


def _row(place: Place, cells: list[str], columns: list[Column | None]) -> TableRow:
    overrides, mistake = [], None
    if _NOT_A_DESIGN.fullmatch(next(filter(None, cells))):
        return TableRow(place, [], None)
    for cell, column in zip_longest(cells, columns):
        if not cell or cell in "-–":
            continue
        if column is None:
            remedy = "Give its column a key; between commas, write decimals with a point."
            mistake = Mistake(place, "", f"{cell!r} stands under no header.", remedy)
        elif cell == _UNCALCULATED and column.key:
            mistake = Mistake(place, column.key, "The formula has no stored result.", "Open and save the workbook.")
        elif column.key:
            value = f"{cell} {column.unit}".strip() if _WITHOUT_UNIT.fullmatch(cell) else cell
            overrides.append(Override(column.key, value, place))
    return TableRow(place, overrides, mistake)
