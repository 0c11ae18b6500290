"""parts.csv: one row for each distinct item."""

import hashlib
from collections.abc import Mapping
from dataclasses import astuple, dataclass, fields, is_dataclass
from typing import Any

from generator.package.spreadsheets import csv_bytes
from geometry.assembly.bill import Entry, bill_of_materials, number_of
from geometry.assembly.tree import Assembly, Item


@dataclass(frozen=True)
class PartRow:
    """The fields are the columns."""

    number: str
    name: str
    kind: str
    quantity: int
    material: str
    stock: str
    mass_kg: float
    density_kg_m3: float | None
    thickness_mm: float | None
    drawing: str
    cut: str
    standard: str
    fingerprint: str  # changes when the item does, and not with the date or revision


def part_rows(root: Item, project_number: str) -> list[PartRow]:
    known: dict[int, str] = {}
    return [_row(entry, project_number, _fingerprint(entry.item, known)) for entry in bill_of_materials(root)]


def parts_csv(rows: list[PartRow]) -> bytes:
    return csv_bytes([column.name for column in fields(PartRow)], map(astuple, rows))


def rounded(value: float) -> float:
    return float(f"{value:.6g}")


def _row(entry: Entry, project_number: str, fingerprint: str) -> PartRow:
    item, number = entry.item, number_of(entry.item, project_number)
    part = None if isinstance(item, Assembly) else item
    blank = part.blank if part and not part.bought else None
    return PartRow(
        number=number,
        name=str(item.name),
        kind=entry.kind,
        quantity=entry.quantity,
        material=part.material.name if part else "",
        stock=str(part.stock) if part else "",
        mass_kg=rounded(item.mass),
        density_kg_m3=rounded(part.material.density) if part else None,
        thickness_mm=rounded(blank.thickness) if blank else None,
        drawing="" if entry.kind == "bought" else f"drawings/{number}.dxf",
        cut=f"cut/{number}.dxf" if blank else "",
        standard=part.standard if part else "",
        fingerprint=fingerprint,
    )


def _fingerprint(item: Item, known: dict[int, str]) -> str:
    if id(item) not in known:
        features = [type(item).__name__, *(_plain(getattr(item, field.name), known) for field in fields(item))]
        # Led by a letter, or a spreadsheet would take some for numbers.
        known[id(item)] = "f" + hashlib.sha256(repr(features).encode()).hexdigest()[:11]
    return known[id(item)]


def _plain(value: Any, known: dict[int, str]) -> Any:
    if isinstance(value, int | float):
        return round(float(value), 4) + 0.0
    if isinstance(value, tuple | list):
        return [_plain(entry, known) for entry in value]
    if isinstance(value, Item):
        return _fingerprint(value, known)
    if is_dataclass(value):
        return [_plain(getattr(value, field.name), known) for field in fields(value)]
    if isinstance(value, Mapping):
        return [(key, _plain(entry, known)) for key, entry in value.items()]
    return _plain(value.tolist(), known) if hasattr(value, "tolist") else str(value)
