"""Ruled tables and blocks of notes."""

import math
from collections.abc import Sequence
from itertools import accumulate

from drawings.primitives.lettering import LINE_PITCH, NORMAL, SMALL, width_of, wrap
from drawings.primitives.marks import Figure, Mark, Pen, Text, line, rectangle
from geometry.shapes.curves import Box

PADDING = 1.5
_WIDEST = 180.0  # as the title block, so that any table fits on A4
_MOST_ROWS = 32


def _column_widths(rows: Sequence[Sequence[str]], height: float) -> list[float]:
    """Each as wide as its text; the widest give way when the table would be too wide."""
    widths = [max(width_of(cell, height) for cell in column) + 2 * PADDING + 0.1 for column in zip(*rows, strict=True)]
    cap = max(widths)
    while sum(min(width, cap) for width in widths) > _WIDEST:
        cap -= 1
    return [min(width, cap) for width in widths]


def table(title: str, header: Sequence[str], rows: Sequence[Sequence[str]], height: float = SMALL) -> Figure:
    """Text already in the sheet's language. Columns of figures are centred."""
    lines = [header, *rows] if header else list(rows)
    count = max(map(len, lines))
    lines = [[*cells, *[""] * (count - len(cells))] for cells in lines]
    widths = _column_widths(lines, height)
    edges = [0, *accumulate(widths)]
    figures = [not any(char.isalpha() for cells in lines[bool(header) :] for char in cells[i]) for i in range(count)]
    marks: list[Mark] = [Text(title, (0, 2)).within(_WIDEST)] if title else []
    top = 0.0
    for index, cells in enumerate(lines):
        if index:
            marks.append(line((0, top), (edges[-1], top), Pen.BOX if header and index == 1 else Pen.RULE))
        wrapped = [wrap(cell, height, width - 2 * PADDING) for cell, width in zip(cells, widths, strict=True)]
        for texts, left, width, centred in zip(wrapped, edges, widths, figures, strict=False):
            for depth, text in enumerate(filter(None, texts)):
                at = (left + (width / 2 if centred else PADDING), top - 1.3 - height * (1 + LINE_PITCH * depth))
                marks.append(Text(text, at, height, "centre" if centred else "left"))
        top -= 2.7 + height * (1 + LINE_PITCH * (max(map(len, wrapped)) - 1))
    marks += [line((x, 0), (x, top), Pen.RULE) for x in edges[1:-1]]
    return Figure((*marks, rectangle(Box(0, top, edges[-1], 0), Pen.BOX)))


def tables(title: str, header: Sequence[str], rows: Sequence[Sequence[str]], footnote: str = "") -> list[Figure]:
    """A long table as several of equal length, each of which fits on a sheet."""
    count = math.ceil(len(rows) / _MOST_ROWS)
    each = math.ceil(len(rows) / count)
    titles = [title] if count == 1 else [f"{title} ({index + 1}/{count})" for index in range(count)]
    pieces = [table(name, header, rows[index * each : (index + 1) * each]) for index, name in enumerate(titles)]
    if footnote:
        pieces = [Figure((*each.marks, Text(footnote, (0, each.box.bottom - 1.6 * SMALL), SMALL))) for each in pieces]
    room = Box.joining(piece.box for piece in pieces)
    return [Figure(piece.marks, (room,), part_of=title) for piece in pieces]


def notes(texts: Sequence[str]) -> list[Figure]:
    """One numbered block, or nothing when there is nothing to say."""
    marks: list[Mark] = []
    indent = 9 if len(texts) > 1 else 0
    baseline = 0.0
    for number, text in enumerate(texts, 1):
        if indent:
            marks.append(Text(f"{number}.", (0, baseline)))
        for piece in wrap(text, NORMAL, _WIDEST - indent - 10):
            marks.append(Text(piece, (indent, baseline)))
            baseline -= NORMAL * LINE_PITCH
    return [Figure(tuple(marks))] if marks else []
