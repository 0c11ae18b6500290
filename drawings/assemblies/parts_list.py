"""The parts list of ISO 7573. It stands on the title block and reads upward, so that items can be added."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from drawings.primitives.issue import Issue
from drawings.primitives.lettering import LINE_PITCH, SMALL, width_of, wrap
from drawings.primitives.marks import Figure, Insert, Mark, Pen, Text, line, rectangle
from drawings.sheet.title_block import mass_text
from geometry.assembly.bill import Entry
from geometry.assembly.tree import Assembly
from geometry.shapes.curves import Box


class _Column(NamedTuple):
    tag: str
    heading: str
    width: float
    centred: bool = False


_COLUMNS = (
    _Column("ITEM", "Item", 9, centred=True),
    _Column("QUANTITY", "Qty", 10, centred=True),
    _Column("NAME", "Name", 41),
    _Column("NUMBER", "Part number", 30),
    _Column("STOCK", "Size, standard", 57),
    _Column("MATERIAL", "Material", 20),
    _Column("MASS", "kg each", 13, centred=True),
)
_EDGES = (0, *accumulate(column.width for column in _COLUMNS))
_PADDING, _NARROWEST, _ROW = 1.0, 0.8, 5.5
_MOST_ROWS = 45


def parts_lists(entries: Sequence[Entry], issue: Issue) -> list[Figure]:
    """A long list goes on in further columns."""
    rows = [_cells(number, entry, issue) for number, entry in enumerate(entries, 1)]
    headings = [issue.language.say(column.heading) for column in _COLUMNS]
    return [_figure(headings, rows[first : first + _MOST_ROWS]) for first in range(0, len(rows), _MOST_ROWS)]


def _cells(number: int, entry: Entry, issue: Issue) -> list[str]:
    item, say = entry.item, issue.language.say
    if isinstance(item, Assembly):
        stock, material = say("Sub-assembly"), ""
    else:
        stock, material = ", ".join(filter(None, (say(item.stock), item.standard))), item.material.name
    mass = mass_text(item.mass, issue.language)
    return [str(number), str(entry.quantity), say(item.name), issue.number(item), stock, material, mass]


def _texts(cell: str, column: _Column, left: float) -> list[Text]:
    """About the top of the row. A number is never broken, since programs read it."""
    room = column.width - 2 * _PADDING
    longest = max((width_of(word, SMALL) for word in cell.split()), default=0)
    lines = wrap(cell, SMALL, max(room / _NARROWEST, longest))
    lines = [cell] if column.centred or column.tag == "NUMBER" else lines
    if len(lines) == 2 and ", " in cell:
        lines = list(cell.rsplit(", ", 1))  # the standard keeps to one line
    x = left + (column.width / 2 if column.centred else _PADDING)
    return [
        Text(text, (x, -1.4 - SMALL * (1 + LINE_PITCH * depth)), SMALL, "centre" if column.centred else "left").within(
            room
        )
        for depth, text in enumerate(lines)
    ]


def _attribute(cell: str, lines: list[Text], column: _Column) -> Text:
    """Takes over a single line. Several stay plain text, and the attribute keeps the whole cell out of sight."""
    if len(lines) == 1:
        return lines.pop()
    return replace(lines[0], text=cell, invisible=True).within(column.width - 2 * _PADDING)


def _figure(headings: list[str], rows: Sequence[list[str]]) -> Figure:
    marks: list[Mark] = []
    top = 0.0
    for index, cells in enumerate([headings, *rows]):
        if index:
            marks.append(line((0, top), (_EDGES[-1], top), Pen.BOX if index == 1 else Pen.RULE))
        texts = list(map(_texts, cells, _COLUMNS, _EDGES))
        top += _ROW + SMALL * LINE_PITCH * (max(map(len, texts)) - 1)
        if index:
            columns = zip(cells, texts, _COLUMNS, strict=True)
            attributes = {column.tag: _attribute(cell, lines, column) for cell, lines, column in columns}
            marks.append(Insert("PARTS_ROW", (0, top), (), attributes))
        marks += [text.moved(0, top) for lines in texts for text in lines]
    marks += [line((x, 0), (x, top), Pen.RULE) for x in _EDGES[1:-1]]
    return Figure((*marks, rectangle(Box(0, 0, _EDGES[-1], top), Pen.BOX)))
