"""A sheet as DXF: main views at true size in model space, and one layout that plots it."""

import math
from typing import Any

from ezdxf.document import Drawing
from ezdxf.entities import Dimension as DxfDimension
from ezdxf.lldxf.const import BLK_NON_CONSTANT_ATTRIBUTES

from drawings.output.document import TEXT_STYLE, add_linetype, document_bytes, new_document, plain_text
from drawings.output.entities import LAYERS, LINETYPES, Plotter, lineweight
from drawings.primitives.lettering import NORMAL
from drawings.primitives.marks import ARROW_LENGTH, Dimension, Insert
from drawings.sheet.layout import Sheet
from geometry.shapes.curves import Point, between
from geometry.shapes.note import figure

_DIMENSION_STYLE = "ISO129"
_DIMENSION_TYPES = {"linear": 0, "diameter": 3, "radius": 4, "angular": 2}
_OWN_BLOCK, _TEXT_PLACED = 32, 128


def _insert(document: Drawing, space: Plotter, mark: Insert) -> None:
    """LibreCAD and many viewers show no attributes, so these carry the data and plain text shows it."""
    if mark.name not in document.blocks:
        block = Plotter(document.blocks.new(mark.name, dxfattribs={"flags": BLK_NON_CONSTANT_ATTRIBUTES}), 1)
        for fixed in mark.fixed:
            block.draw(fixed)
        for tag, text in mark.attributes.items():
            block.define_attribute(tag, text)
    placed = {tag: text.moved(*mark.at) for tag, text in mark.attributes.items()}
    space.insert(mark.name, mark.at, placed)
    for text in placed.values():
        if not text.invisible:
            space.draw(text)


def _definition(mark: Dimension, points: list[Point]) -> tuple[dict[str, Any], float]:
    """The points from which a CAD program regenerates the dimension, and what it then measures."""
    first, second = points[:2]
    dx, dy = second[0] - first[0], second[1] - first[1]
    along = abs(dx * math.cos(math.radians(mark.angle)) + dy * math.sin(math.radians(mark.angle)))
    match mark.kind:
        case "linear":
            return {"defpoint": points[2], "defpoint2": first, "defpoint3": second, "angle": mark.angle}, along
        case "radius":
            return {"defpoint": first, "defpoint4": second}, math.hypot(dx, dy)
        case "diameter":
            return {"defpoint": between(second, first, 2), "defpoint4": second}, 2 * math.hypot(dx, dy)
        case "angular":
            legs = {"defpoint2": first, "defpoint3": second, "defpoint4": first, "defpoint": points[2]}
            return legs | {"defpoint5": points[3]}, mark.value


def _dimension(document: Drawing, space: Plotter, mark: Dimension) -> None:
    block = Plotter(document.blocks.new_anonymous_block("D"), space.factor)
    for simple in mark.marks:
        block.draw(simple)
    attributes, measured = _definition(mark, list(map(space.point, mark.points)))
    true_size = abs(measured - mark.value) < 1e-4
    # Some readers ignore DIMLFAC and rounding or leave out ⌀ and R, so the text is spelt out wherever it needs them.
    regenerated = mark.template.replace("<>", figure(mark.value))
    live = mark.kind == "linear" and true_size and regenerated.replace(",", ".") == mark.label.text.replace(",", ".")
    attributes |= {
        "layer": "DIM",
        "dimstyle": _DIMENSION_STYLE,
        "dimtype": _DIMENSION_TYPES[mark.kind] | _OWN_BLOCK | _TEXT_PLACED,
        "geometry": block.layout.name,  # type: ignore[attr-defined]
        "text": plain_text(mark.template if live else mark.label.text),
        "text_rotation": mark.label.rotation if mark.kind == "linear" and mark.label.rotation != mark.angle else 0,
        "text_midpoint": space.point(mark.label.box.centre),
    }
    entity = space.layout.new_entity("DIMENSION", attributes)
    if not true_size and isinstance(entity, DxfDimension):
        override = entity.override()
        override["dimlfac"] = mark.value / measured
        override.commit()


def _set_up(document: Drawing, sheet: Sheet, factor: float) -> None:
    for dashes, name in LINETYPES.items():
        add_linetype(document, name, dashes)
    for name, (pen, colour) in LAYERS.items():
        document.layers.add(
            name, color=colour, linetype=LINETYPES.get(pen.dashes, "Continuous"), lineweight=lineweight(pen)
        )
    style = {
        "dimscale": factor,
        "dimtxt": NORMAL,
        "dimasz": ARROW_LENGTH,
        "dimexe": 1.5,
        "dimexo": 0,
        "dimgap": 1,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
        "dimlfac": 1,
        "dimlunit": 2,
        "dimdec": 2,
        "dimzin": 8,
        "dimadec": 1,
        "dimazin": 2,
        "dimdsep": ord(sheet.decimal_sign),
        "dimtxsty": TEXT_STYLE,
    }
    document.dimstyles.new(_DIMENSION_STYLE, dict(style))
    header = {f"${name.upper()}": value for name, value in style.items()}
    header |= {"$DIMSTYLE": _DIMENSION_STYLE, "$LTSCALE": factor, "$PSLTSCALE": 0, "$LWDISPLAY": 1}
    for name, value in header.items():
        document.header[name] = value


def _add_layout(document: Drawing, sheet: Sheet, factor: float) -> None:
    width, height = sheet.paper.width, sheet.paper.height
    centre = (width / 2 * factor, height / 2 * factor)
    document.layouts.rename("Layout1", sheet.paper.name)
    layout = document.paperspace(sheet.paper.name)
    layout.page_setup((width, height), margins=(0, 0, 0, 0), name=f"ISO_{sheet.paper.name}")
    layout.add_viewport((width / 2, height / 2), (width, height), centre, height * factor)
    document.modelspace().dxf.extmin = (0, 0, 0)
    document.modelspace().dxf.extmax = (width * factor, height * factor, 0)
    document.set_modelspace_vport(height * factor * 1.05, centre)


def dxf_bytes(sheet: Sheet) -> bytes:
    document, factor = new_document(), round(1 / sheet.scale, 6)
    _set_up(document, sheet, factor)
    space = Plotter(document.modelspace(), factor)
    for mark in sheet.marks:
        if isinstance(mark, Insert):
            _insert(document, space, mark)
        elif isinstance(mark, Dimension):
            _dimension(document, space, mark)
        else:
            space.draw(mark)
    _add_layout(document, sheet, factor)
    return document_bytes(document)
