"""Marks as DXF entities, written as text: a sheet holds thousands, which are slow to make as objects of ezdxf."""

import math
from collections.abc import Iterable
from functools import cache

from ezdxf.entities import DXFGraphic
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf.tagwriter import AbstractTagWriter

from drawings.output.document import TEXT_STYLE, plain_text
from drawings.primitives.marks import Hatch, Pen, Simple, Stroke, Text
from geometry.shapes.curves import Arc, Line, Point

# Under their customary names, by which LibreCAD knows them.
LINETYPES = {Pen.HIDDEN.dashes: "DASHED", Pen.CENTRE.dashes: "CENTER", Pen.BEND.dashes: "DIVIDE"}
LAYERS = {  # the pen that a layer stands for, and its colour
    "FRAME": (Pen.RULE, 7),
    "VISIBLE": (Pen.VISIBLE, 7),
    "HIDDEN": (Pen.HIDDEN, 8),
    "CENTER": (Pen.CENTRE, 1),
    "BEND": (Pen.BEND, 6),
    "HATCH": (Pen.THIN, 8),
    "DIM": (Pen.THIN, 7),
    "TEXT": (Pen.THIN, 7),
}
_ALIGNMENT = {"left": 0, "centre": 1, "right": 2}
_ANSI31_ANGLE, _ANSI31_SPACING = 45, 3.175
_POLYLINE_PATH, _OUTER_PATH = 2, 1


def lineweight(pen: Pen) -> int:
    return round(pen.weight * 100)


class _Written(DXFGraphic):
    """Takes the place of a run of entities, which it holds as finished group codes and values."""

    DXFTYPE = "WRITTEN"
    tags: list[str]

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        tagwriter.write_str("".join(self.tags))


class Plotter:
    """Puts marks into model space or a block, enlarged by `factor`."""

    def __init__(self, layout: BaseLayout, factor: float) -> None:
        self.layout, self.factor = layout, factor
        self._owner, self._next_handle = layout.layout_key, layout.entitydb.next_handle
        self._run: _Written | None = None

    def point(self, point: Point) -> Point:
        return round(point[0] * self.factor, 6), round(point[1] * self.factor, 6)

    def draw(self, mark: Simple) -> None:
        if isinstance(mark, Stroke):
            self._stroke(mark)
        elif isinstance(mark, Hatch):
            self._hatch(mark)
        elif mark.text:
            self._add("TEXT", "TEXT", f"{self._text(mark)}100\nAcDbText\n")

    def define_attribute(self, tag: str, text: Text) -> None:
        """Attributes are invisible."""
        self._add("ATTDEF", "TEXT", f"{self._text(text, '')}100\nAcDbAttributeDefinition\n  3\n\n  2\n{tag}\n 70\n1\n")

    def insert(self, block: str, at: Point, attributes: dict[str, Text]) -> None:
        size = "".join(f" {code}\n{self.factor}\n" for code in (41, 42, 43))
        reference = self._add("INSERT", "TEXT", f"100\nAcDbBlockReference\n 66\n1\n  2\n{block}\n{self._xy(at)}{size}")
        for tag, text in attributes.items():
            self._add("ATTRIB", "TEXT", f"{self._text(text)}100\nAcDbAttribute\n  2\n{tag}\n 70\n1\n", reference)
        self._add("SEQEND", "TEXT", "", reference)

    def _add(self, kind: str, layer: str, tags: str, owner: str = "") -> str:
        if self._run is None:
            self._run = _Written.new(doc=self.layout.doc)
            self._run.tags = []
            self.layout.add_entity(self._run)
        handle = self._next_handle()
        common = f"  0\n{kind}\n  5\n{handle}\n330\n{owner or self._owner}\n100\nAcDbEntity\n  8\n{layer}\n"
        self._run.tags.append(common + tags)
        return handle

    def _xy(self, point: Point, index: int = 0) -> str:
        return f" 1{index}\n{point[0] * self.factor:.6f}\n 2{index}\n{point[1] * self.factor:.6f}\n 3{index}\n0.0\n"

    def _vertices(self, points: Iterable[Point]) -> str:
        factor = self.factor
        return "".join([f" 10\n{x * factor:.6f}\n 20\n{y * factor:.6f}\n" for x, y in points])

    def _text(self, text: Text, content: str | None = None) -> str:
        return (
            f"100\nAcDbText\n{self._xy(text.at)} 40\n{text.height * self.factor:.6f}\n"
            f"  1\n{plain_text(text.text) if content is None else content}\n 50\n{text.rotation:.4f}\n"
            f" 41\n{text.squeeze:.3f}\n  7\n{TEXT_STYLE}\n 72\n{_ALIGNMENT[text.align]}\n{self._xy(text.at, 1)}"
        )

    def _stroke(self, stroke: Stroke) -> None:
        curve, layer, pen = stroke.curve, stroke.pen.layer, _pen_tags(stroke.pen)
        if isinstance(curve, Line):
            self._add("LINE", layer, f"{pen}100\nAcDbLine\n{self._xy(curve.start)}{self._xy(curve.end, 1)}")
        elif isinstance(curve, Arc):
            circle = f"{pen}100\nAcDbCircle\n{self._xy(curve.centre)} 40\n{curve.radius * self.factor:.6f}\n"
            if curve.is_circle:
                self._add("CIRCLE", layer, circle)
            else:
                first, last = sorted((curve.start_angle, curve.start_angle + curve.sweep))
                self._add("ARC", layer, f"{circle}100\nAcDbArc\n 50\n{first % 360:.6f}\n 51\n{last % 360:.6f}\n")
        else:
            count, vertices = len(curve.vertices), self._vertices(curve.vertices)
            self._add("LWPOLYLINE", layer, f"{pen}100\nAcDbPolyline\n 90\n{count}\n 70\n0\n{vertices}")

    def _hatch(self, hatch: Hatch) -> None:
        if not hatch.spacing and len(hatch.loops) == 1 and len(hatch.loops[0]) == 3:
            corners = "".join(self._xy(hatch.loops[0][min(index, 2)], index) for index in range(4))
            self._add("SOLID", hatch.layer, f"100\nAcDbTrace\n{corners}")
            return
        name = "ANSI31\n 70\n0" if hatch.spacing else "SOLID\n 70\n1"
        paths = "".join(
            f" 92\n{_POLYLINE_PATH | (0 if index else _OUTER_PATH)}\n 72\n0\n 73\n1\n 93\n{len(loop)}\n"
            f"{self._vertices(loop)} 97\n0\n"
            for index, loop in enumerate(hatch.loops)
        )
        self._add(
            "HATCH",
            hatch.layer,
            f"100\nAcDbHatch\n{self._xy((0, 0))}210\n0.0\n220\n0.0\n230\n1.0\n  2\n{name}\n 71\n0\n"
            f" 91\n{len(hatch.loops)}\n{paths} 75\n0\n 76\n1\n{self._pattern(hatch)} 98\n0\n",
        )

    def _pattern(self, hatch: Hatch) -> str:
        if not hatch.spacing:
            return ""
        spacing, angle = hatch.spacing * self.factor, math.radians(hatch.angle)
        return (
            f" 52\n{hatch.angle - _ANSI31_ANGLE:.4f}\n 41\n{spacing / _ANSI31_SPACING:.9f}\n 77\n0\n 78\n1\n"
            f" 53\n{hatch.angle:.4f}\n 43\n0.0\n 44\n0.0\n"
            f" 45\n{-spacing * math.sin(angle):.9f}\n 46\n{spacing * math.cos(angle):.9f}\n 79\n0\n"
        )


@cache
def _pen_tags(pen: Pen) -> str:
    """Only what differs from the layer's own pen."""
    usual = LAYERS[pen.layer][0]
    linetype = f"  6\n{LINETYPES.get(pen.dashes, 'Continuous')}\n" if pen.dashes != usual.dashes else ""
    return linetype + (f"370\n{lineweight(pen)}\n" if pen.weight != usual.weight else "")
