"""parts.xlsx: the indented and the flat parts list, the cut list, and totals for buying."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from generator.package.parts_list import PartRow, rounded
from generator.package.spreadsheets import Cell, Worksheet
from geometry.assembly.bill import bill_of_materials, contents
from geometry.assembly.tree import Assembly, Item
from geometry.parts.bar import Bar
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Part, sizes
from geometry.parts.pipe import Pipe
from geometry.shapes.note import Note


@dataclass(frozen=True)
class _Cut:
    """What one piece takes from stock, in mm."""

    stock: str
    thickness: float | None = None
    length: float | None = None
    width: float | None = None


def parts_worksheets(root: Item, rows: list[PartRow]) -> list[Worksheet]:
    items = [entry.item for entry in bill_of_materials(root)]
    by_code = {item.code: row for item, row in zip(items, rows, strict=True)}
    cuts = [(by_code[item.code], _cut_of(item)) for item in items if isinstance(item, Part)]
    return [_indented(root, by_code), _flat(rows), _cut_list(cuts), _totals(cuts)]


def _indented(root: Item, by_code: dict[str, PartRow]) -> Worksheet:
    def walk(item: Item, level: int, position: int | None, each: int, total: int) -> Iterator[tuple[int, list[Cell]]]:
        row = by_code[item.code]
        yield (
            level,
            [row.number, level, position, row.name, row.kind, each, total, row.material, row.stock, row.mass_kg],
        )
        for index, entry in enumerate(contents(item) if isinstance(item, Assembly) else [], 1):
            yield from walk(entry.item, level + 1, index, entry.quantity, total * entry.quantity)

    lines = list(walk(root, 0, None, 1, 1))
    header = ("Number", "Level", "Item", "Name", "Kind", "In parent", "In machine", "Material", "Stock", "kg each")
    return Worksheet("Indented", header, [cells for _, cells in lines], [level for level, _ in lines])


def _flat(rows: list[PartRow]) -> Worksheet:
    """Assemblies have no total, so that the column adds up to the machine."""
    header = ("Number", "Name", "Kind", "Quantity", "Material", "Stock", "Standard", "kg each", "kg total", "Drawing")
    lines: list[list[Cell]] = []
    for row in rows:
        total = None if row.kind == "assembly" else rounded(row.mass_kg * row.quantity)
        what: list[Cell] = [row.material, row.stock, row.standard]
        lines.append([row.number, row.name, row.kind, row.quantity, *what, row.mass_kg, total, row.drawing])
    return Worksheet("Flat", header, lines)


def _cut_list(cuts: list[tuple[PartRow, _Cut]]) -> Worksheet:
    header = ("Material", "Stock", "Thickness mm", "Length mm", "Width mm", "Quantity", "Number", "Name", "Cut file")
    lines: list[list[Cell]] = [
        [row.material, cut.stock, cut.thickness, cut.length, cut.width, row.quantity, row.number, row.name, row.cut]
        for row, cut in sorted(cuts, key=_buying_order)
        if row.kind == "made"
    ]
    return Worksheet("Cut list", header, lines)


def _totals(cuts: list[tuple[PartRow, _Cut]]) -> Worksheet:
    groups: dict[tuple[str, str, float | None], list[tuple[PartRow, _Cut]]] = defaultdict(list)
    for row, cut in sorted(cuts, key=_buying_order):
        groups[row.material, cut.stock, cut.thickness].append((row, cut))
    lines: list[list[Cell]] = []
    for stock, group in groups.items():
        area = sum(row.quantity * (cut.length or 0) * (cut.width or 0) for row, cut in group) / 1e6
        length = sum(row.quantity * (cut.length or 0) for row, cut in group if not cut.width) / 1e3
        mass = sum(row.quantity * row.mass_kg for row, _ in group)
        pieces = sum(row.quantity for row, _ in group)
        lines.append([*stock, pieces, round(area, 3) or None, round(length, 3) or None, round(mass, 3)])
    header = ("Material", "Stock", "Thickness mm", "Pieces", "Enclosing rectangles m²", "Length m", "Net kg")
    return Worksheet("Totals", header, lines)


def _buying_order(pair: tuple[PartRow, _Cut]) -> tuple[bool, str, str, float, float]:
    row, cut = pair
    return row.kind == "bought", row.material, cut.stock, cut.thickness or 0, -(cut.length or 0)


def _cut_of(part: Part) -> _Cut:
    if part.bought:
        return _Cut("Bought")
    if blank := part.blank:
        width, length = sorted((blank.outline.box.width, blank.outline.box.height))
        return _Cut("Plate or sheet", rounded(blank.thickness), round(length, 1), round(width, 1))
    if isinstance(part, Pipe | BentTube):
        return _Cut(f"Tube ⌀{sizes(part.diameter, part.wall)}", rounded(part.wall), round(part.cut_length, 1))
    if isinstance(part, Bar):
        return _Cut(str(Note(part.profile.label, {"size": part.profile.size})), None, round(part.length, 1))
    return _Cut(str(part.stock))
