"""Reads a DXF sheet as a fitter does: the figures that are written on it, never the lengths that are drawn.

The drawn lines serve only to tell which view a dimension belongs to and in which direction it runs.
"""

import io
import re
from collections import defaultdict
from dataclasses import dataclass, field

import ezdxf
import shapely
from ezdxf import disassemble

from calc.inputs.spec import Project
from drawings.drawing_set import sheets_of
from drawings.output.dxf import dxf_bytes
from drawings.primitives.issue import Issue

_NUMBER = r"-?\d+(?:\.\d+)?"


def document_of(data):
    return ezdxf.read(io.StringIO(data.decode("utf-8")))


def sheet_of(part, **project):
    (sheet,) = sheets_of(part, 1, Issue(Project(**project), "2026-01-31"))
    return sheet


def written(text):
    return text.dxf.text.replace("%%c", "⌀")


def numbers(text):
    return [float(number) for number in re.findall(_NUMBER, text)]


@dataclass
class StatedView:
    """Auxiliary dimensions, those in brackets, are left out."""

    region: shapely.Geometry
    title: str = ""
    stated: dict = field(default_factory=lambda: defaultdict(list))  # direction: (place on the sheet, text)

    def texts(self, direction):
        """`direction` is x, y, aslant or angle. They come from the left, or from below."""
        return [text for _, text in sorted(self.stated[direction])]

    def stations(self, direction):
        """The plain lengths in one direction, rising."""
        return sorted(float(t) for t in self.texts(direction) if re.fullmatch(_NUMBER, t))

    def pitches(self, direction):
        return [(int(numbers(t)[0]), numbers(t)[1]) for t in self.texts(direction) if "(=" in t]

    def diameters(self, direction):
        return sorted(numbers(text) for text in self.texts(direction) if text.startswith("⌀"))


class StatedSheet:
    def __init__(self, part):
        sheet = sheet_of(part)
        self._factor = 1 / sheet.scale
        space = document_of(dxf_bytes(sheet)).modelspace()
        self._texts = [
            e for e in disassemble.recursive_decompose(space.query("TEXT DIMENSION")) if e.dxftype() == "TEXT"
        ]
        self.views = self._find_views(space)
        for dimension in space.query("DIMENSION"):
            self._file(dimension)

    def _find_views(self, space):
        edges = (list(disassemble.make_primitive(e, 0.1).vertices()) for e in space.query('*[layer=="VISIBLE"]'))
        lines = [shapely.LineString([(v.x, v.y) for v in edge]) for edge in edges]
        clumps = shapely.union_all(shapely.buffer(lines, 2 * self._factor, quad_segs=2))
        regions = shapely.get_parts(shapely.union_all(shapely.envelope(shapely.get_parts(clumps))))
        views = [StatedView(region) for region in sorted(regions, key=lambda region: -region.area)]
        for text in (
            t
            for t in self._texts
            if t.dxf.insert.y > 66 * self._factor and t.dxf.height > 4.9 * self._factor and len(t.dxf.text) > 1
        ):
            x, y, _ = text.dxf.insert
            below = (v for v in views if v.region.bounds[0] < x < v.region.bounds[2] and v.region.bounds[3] < y)
            max(below, key=lambda view: view.region.bounds[3]).title = text.dxf.text
        return views

    def _file(self, dimension):
        (text,) = (written(e) for e in dimension.virtual_entities() if e.dxftype() == "TEXT")
        if dimension.dimtype in (dimension.DIAMETER, dimension.RADIUS) or text.startswith("("):
            return
        if dimension.dimtype == dimension.ANGULAR:
            direction = "angle"
        else:
            direction = {0: "x", 90: "y"}.get(round(dimension.dxf.angle, 3), "aslant")
        middle = dimension.dxf.defpoint2.lerp(dimension.dxf.defpoint3)
        view = min(self.views, key=lambda v: v.region.distance(shapely.Point(dimension.dxf.defpoint2.vec2)))
        view.stated[direction].append(((middle.y, middle.x) if direction == "y" else (middle.x, middle.y), text))

    def view(self, title):
        return next(view for view in self.views if view.title.startswith(title))

    def all(self, pattern):
        """The figures of every text that fits `pattern`, in which # stands for a figure. From the left."""
        regex = re.escape(pattern).replace(r"\#", f"({_NUMBER})")
        found = (re.match(regex + r"(?:$|[ .])", written(t)) for t in sorted(self._texts, key=lambda t: t.dxf.insert.x))
        return [[float(group) for group in match.groups()] for match in found if match]

    def one(self, pattern):
        (figures,) = self.all(pattern)
        return figures

    def table(self, *header):
        """The rows under a header, as figures."""
        heads = [next(t for t in self._texts if t.dxf.text == header[0])]
        level = heads[0].dxf.insert.y
        right = max(t.dxf.insert.x for t in self._texts if t.dxf.text == header[-1] and t.dxf.insert.y == level)
        rows = defaultdict(list)
        for text in sorted(self._texts, key=lambda t: (-t.dxf.insert.y, t.dxf.insert.x)):
            x, y, _ = text.dxf.insert
            beneath = y < level and heads[0].dxf.insert.x - 5 * self._factor < x < right + 15 * self._factor
            if beneath and y > 66 * self._factor and text.dxf.height < 2.6 * self._factor:
                rows[y] += numbers(text.dxf.text)
        return [row for row in rows.values() if row]
