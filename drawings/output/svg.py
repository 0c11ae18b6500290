"""A sheet as SVG in millimetres of paper, for the PDF and the review page."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple
from xml.sax.saxutils import escape

import numpy as np

from drawings.primitives.lettering import CAP_HEIGHT, FONT_NAME, one_line
from drawings.primitives.marks import Hatch, Pen, Stroke, Text, flattened
from drawings.sheet.layout import Sheet
from geometry.shapes.curves import Arc, Curve, Point

_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}
_HATCH_WEIGHT = 0.18


class Print(NamedTuple):
    """A sheet ready for binding, which is far smaller to pass between processes than its marks."""

    sheet: Sheet  # without its marks
    svg: str

    @classmethod
    def of(cls, sheet: Sheet) -> "Print":
        return cls(replace(sheet, marks=()), svg_text(sheet))


def _through(points: Iterable[Sequence[float]]) -> str:
    return "M" + "L".join([f"{x:.2f} {-y:.2f}" for x, y in points])


def _path(curve: Curve) -> str:
    if not isinstance(curve, Arc):
        return _through(curve.points())
    # In halves, since one SVG arc cannot close on itself.
    turn = f"A{curve.radius:.3f} {curve.radius:.3f} 0 0 {int(curve.sweep < 0)} "
    (x, y), *rest = curve.start, curve.middle, curve.end
    return f"M{x:.3f} {-y:.3f}" + "".join(f"{turn}{x:.3f} {-y:.3f}" for x, y in rest)


def _hatch_lines(hatch: Hatch) -> Iterable[tuple[Point, Point]]:
    cos, sin = math.cos(math.radians(hatch.angle)), math.sin(math.radians(hatch.angle))
    turn = np.array([[cos, -sin], [sin, cos]])
    starts = np.concatenate(hatch.loops) @ turn
    ends = np.concatenate([np.roll(loop, -1, axis=0) for loop in hatch.loops]) @ turn
    for step in range(math.ceil(starts[:, 1].min() / hatch.spacing), math.ceil(starts[:, 1].max() / hatch.spacing)):
        level = step * hatch.spacing
        crossing = (starts[:, 1] <= level) != (ends[:, 1] <= level)
        a, b = starts[crossing], ends[crossing]
        xs = np.sort(a[:, 0] + (level - a[:, 1]) * (b[:, 0] - a[:, 0]) / (b[:, 1] - a[:, 1]))
        points = [(x * cos - level * sin, x * sin + level * cos) for x in xs.tolist()]
        yield from zip(points[::2], points[1::2], strict=True)


def _text(text: Text) -> str:
    place = f"translate({text.at[0]:.2f} {-text.at[1]:.2f})"
    place += f" rotate({-text.rotation:.2f})" if text.rotation else ""
    place += f" scale({text.squeeze:.3f} 1)" if text.squeeze != 1 else ""
    style = f'font-size="{text.height / CAP_HEIGHT:.3f}" text-anchor="{_ANCHORS[text.align]}"'
    return f'<text transform="{place}" {style}>{escape(one_line(text.text))}</text>'


def svg_text(sheet: Sheet) -> str:
    strokes: dict[Pen, list[str]] = defaultdict(list)
    hatching: list[str] = []
    filled, texts = [], []
    for mark in flattened(sheet.marks):
        if isinstance(mark, Stroke):
            strokes[mark.pen].append(_path(mark.curve))
        elif isinstance(mark, Text):
            texts.append(_text(mark))
        elif mark.spacing:
            hatching += map(_through, _hatch_lines(mark))
        else:
            filled.append(f'<path d="{"".join(_through(loop) + "Z" for loop in mark.loops)}"/>')
    lines = [f'<path stroke-width="{_HATCH_WEIGHT}" d="{"".join(hatching)}"/>'] if hatching else []
    for pen, paths in strokes.items():
        dashes = f' stroke-dasharray="{" ".join(map(str, pen.dashes))}" stroke-linecap="butt"' if pen.dashes else ""
        lines.append(f'<path stroke-width="{pen.weight}"{dashes} d="{"".join(paths)}"/>')
    width, height = sheet.paper.width, sheet.paper.height
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm"'
            f' viewBox="0 {-height} {width} {height}">',
            f'<rect y="{-height}" width="{width}" height="{height}" fill="#fff"/>',
            '<g fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round">',
            *lines,
            '</g><g fill-rule="evenodd">',
            *filled,
            f'</g><g font-family="{FONT_NAME}, sans-serif" xml:space="preserve">',
            *texts,
            "</g></svg>",
        ]
    )
