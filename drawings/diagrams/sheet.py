"""A declared diagram as the content of a sheet."""

import math
from collections.abc import Iterator
from itertools import pairwise

import shapely

from drawings.diagrams.symbols import GLYPHS, Glyph
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.lettering import NORMAL, SMALL
from drawings.primitives.marks import Figure, Hatch, Mark, Pen, Stroke, Text, line
from drawings.primitives.tables import notes, tables
from drawings.sheet.layout import Content
from geometry.assembly.diagram import Diagram, Node, Run, Side
from geometry.assembly.diagram import Stroke as Kind
from geometry.shapes.curves import Box, Chain, Line, Point, bearing, between, polar

_PENS = {
    Kind.MAIN: Pen.VISIBLE,
    Kind.SECONDARY: Pen.FINE,
    Kind.CONCEALED: Pen.HIDDEN,
    Kind.SIGNAL: Pen.THIN_DASHED,
    Kind.AUXILIARY: Pen.CENTRE,
}
_CLEAR = 1.5  # between a text and what it names
_LEGEND_SYMBOL = (16.0, 9.0)
_LEGEND_ROWS = 10


def diagram_content(diagram: Diagram, issue: Issue) -> Content:
    language = issue.language
    figure = _titled(language.say(diagram.title), _drawn(diagram, language))
    schedules = [
        piece
        for schedule in diagram.schedules
        for piece in tables(
            language.say(schedule.title),
            [language.say(cell) for cell in schedule.header],
            [[language.say(cell) for cell in row] for row in schedule.rows],
        )
    ]
    return Content(
        main=lambda scale: figure,
        size=(figure.box.width, figure.box.height),
        largest="A1",
        tables=[*schedules, _legend(diagram, language), *notes([language.say(note) for note in diagram.notes])],
        diagram=True,
    )


def _titled(title: str, marks: list[Mark]) -> Figure:
    box = Box.joining(mark.box for mark in marks)
    return Figure((*marks, Text(title, (box.centre[0], box.top + 6), 5, "centre")))


def _drawn(diagram: Diagram, language: Language) -> list[Mark]:
    glyphs = [GLYPHS[node.symbol].placed(node.at, node.heading) for node in diagram.nodes]
    taken = shapely.STRtree([glyph.silhouette for glyph in glyphs])
    marks = [mark for node, glyph in zip(diagram.nodes, glyphs, strict=True) for mark in _node(node, glyph)]
    marks += [mark for run in diagram.runs for mark in _run(run, taken, language)]
    return marks + [_beside(language.say(note.text), Box(*note.at, *note.at), note.side) for note in diagram.captions]


def _node(node: Node, glyph: Glyph) -> Iterator[Mark]:
    yield from glyph.marks
    if node.tag:
        yield _beside(node.tag, glyph.box, node.tag_side)
    if node.inscription:
        yield Text(node.inscription, (node.at[0], node.at[1] - SMALL / 2), SMALL, "centre").within(
            glyph.box.width - 2.5
        )


def _beside(text: str, box: Box, side: Side) -> Text:
    x, y = box.centre
    match side:
        case "above":
            return Text(text, (x, box.top + _CLEAR), SMALL, "centre")
        case "below":
            return Text(text, (x, box.bottom - _CLEAR - SMALL), SMALL, "centre")
        case "left":
            return Text(text, (box.left - _CLEAR, y - SMALL / 2), SMALL, "right")
        case "right":
            return Text(text, (box.right + _CLEAR, y - SMALL / 2), SMALL)


def _run(run: Run, taken: shapely.STRtree, language: Language) -> Iterator[Mark]:
    path = shapely.LineString(run.points)
    free = path.difference(shapely.union_all(taken.geometries.take(taken.query(path))))
    pieces = [tuple(piece.coords) for piece in shapely.get_parts(free) if piece.length > 0]
    yield from (Stroke(Chain(piece), _PENS[run.stroke]) for piece in pieces)
    stretches = [Line(*ends) for piece in pieces for ends in pairwise(piece)]
    if stretches:
        longest = max(stretches, key=lambda stretch: round(stretch.length, 6))
        if run.arrow:
            yield _arrow(longest)
        if run.label:
            yield _along(language.say(run.label), longest)


def _arrow(stretch: Line) -> Hatch:
    heading = bearing(stretch.start, stretch.end)
    tip = polar(stretch.middle, 1.75, heading)
    return Hatch(((tip, polar(tip, 3.5, heading + 163), polar(tip, 3.5, heading - 163)),), spacing=0, layer="DIM")


def _along(text: str, stretch: Line) -> Text:
    """Read from below or from the right."""
    rotation = 90 - (90 - round(bearing(stretch.start, stretch.end))) % 180
    foot = polar(between(stretch.start, stretch.end), 1.4 * _CLEAR, rotation + 90)
    return Text(text, foot, SMALL, "centre", rotation).within(stretch.length - 2)


def _legend(diagram: Diagram, language: Language) -> Figure:
    width, height = _LEGEND_SYMBOL
    names = dict(diagram.stroke_names)
    entries: list[tuple[list[Mark], str]] = []
    for symbol in dict.fromkeys(node.symbol for node in diagram.nodes):
        box = GLYPHS[symbol].box
        scale = min(1, width / box.width, height / box.height)
        centre: Point = (-box.centre[0] * scale, -box.centre[1] * scale)
        entries.append((GLYPHS[symbol].placed(centre, 0, scale).marks, language.say(symbol.value)))
    for kind in dict.fromkeys(run.stroke for run in diagram.runs):
        entries.append(
            ([line((-width / 2, 0), (width / 2, 0), _PENS[kind])], language.say(names.get(kind, kind.value)))
        )
    rows = math.ceil(len(entries) / math.ceil(len(entries) / _LEGEND_ROWS))
    marks: list[Mark] = [Text(language.say("Legend"), (-width / 2, height), NORMAL)]
    x = 0.0
    for first in range(0, len(entries), rows):
        texts = []
        for row, (sample, name) in enumerate(entries[first : first + rows]):
            y = -row * (height + 1.5)
            marks += [mark.moved(x, y) for mark in sample]
            texts.append(Text(name, (x + width / 2 + 3, y - SMALL / 2), SMALL))
        marks += texts
        x = max(text.box.right for text in texts) + width / 2 + 6
    return Figure(tuple(marks))
