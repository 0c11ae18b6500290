"""Weld symbols to ISO 2553, system A: the symbol stands on the solid line, for the side that the arrow points at."""

from drawings.primitives.language import Language
from drawings.primitives.lettering import NORMAL, SMALL, width_of
from drawings.primitives.marks import Figure, Hatch, Mark, Pen, Stroke, Text, line
from drawings.views.dimensioning.leaders import Label
from geometry.assembly.markup import Seam, Weld
from geometry.shapes.curves import Arc, Chain, Point

_HEIGHT = 4.0
_SYMBOLS: dict[Seam, tuple[tuple[Point, ...], ...]] = {  # in units of the height
    Seam.FILLET: (((0, 0), (0, 1), (1, 0)),),
    Seam.SQUARE: (((0.2, 0), (0.2, 1)), ((0.8, 0), (0.8, 1))),
    Seam.V: (((0, 1), (0.55, 0), (1.1, 1)),),
    Seam.BEVEL: (((0.1, 1), (0.1, 0), (1, 1)),),
    Seam.SEAM: (((-0.1, 0.22), (1.3, 0.22)), ((-0.1, -0.22), (1.3, -0.22))),
    Seam.BRAZED: (((0, 0.3), (1.2, 0.3)), ((0, 0.65), (1.2, 0.65))),
}
_SIZE_LETTERS = {Seam.FILLET: "a", Seam.SQUARE: "s", Seam.V: "s", Seam.BEVEL: "s", Seam.SEAM: "c"}
_TAIL = 2.2


def size_text(weld: Weld, language: Language) -> str:
    return _SIZE_LETTERS[weld.seam] + language.figure(weld.size) if weld.seam in _SIZE_LETTERS and weld.size else ""


def _stitch_text(weld: Weld, language: Language) -> str:
    if not weld.stitch:
        return ""
    run, gap = weld.stitch
    runs = f"{max(2, int((weld.length + gap) / (run + gap)))} × " if weld.length else ""
    return f"{runs}{language.figure(run)} ({language.figure(gap)})"


def weld_label(weld: Weld, number: int, language: Language) -> Label:
    """The tail holds the process and the weld's number in the table."""
    size, stitch, tail = size_text(weld, language), _stitch_text(weld, language), f"{weld.process} (W{number})"
    before, symbol = width_of(size, NORMAL) + 1, 1.3 * _HEIGHT
    lead = 4.0 if weld.all_round or weld.on_site else 2.0
    length = lead + before + symbol + width_of(stitch, NORMAL) + 1.5

    def draw(towards: int) -> Figure:
        left, end = lead if towards > 0 else 1.5 - length, towards * length
        marks: list[Mark] = [line((0, 0), (end, 0))]
        for side in (1, -1) if weld.both_sides else (1,):
            baseline = 1.0 if side > 0 else -0.8 - NORMAL
            marks += [Text(text, (x, baseline)) for text, x in ((size, left), (stitch, left + before + symbol)) if text]
            for path in _SYMBOLS[weld.seam]:
                marks.append(Stroke(Chain(tuple((left + before + x * _HEIGHT, side * y * _HEIGHT) for x, y in path))))
        if weld.seam is Seam.SEAM:
            marks.append(Stroke(Arc((left + before + 0.6 * _HEIGHT, 0), _HEIGHT / 2)))
        elif not weld.both_sides:
            marks.append(line((towards * lead, -1.2), (end, -1.2), Pen.THIN_DASHED))
        marks.append(Stroke(Chain(((end + towards * _TAIL, _TAIL), (end, 0), (end + towards * _TAIL, -_TAIL)))))
        marks.append(Text(tail, (end + towards * (_TAIL + 0.6), -SMALL / 2), SMALL, "left" if towards > 0 else "right"))
        if weld.all_round:
            marks.append(Stroke(Arc((0, 0), 1.6)))
        if weld.on_site:
            marks += [line((0, 0), (0, 8)), Hatch((((0, 8), (towards * 4, 6.8), (0, 5.6)),), spacing=0, layer="DIM")]
        return Figure(tuple(marks))

    return draw
