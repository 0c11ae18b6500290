"""STEP AP214 files in millimetres.

The kernel translates each distinct solid once. The product tree round the solids is written here: that
lets the assembly and the part files share the translation, costs microseconds per placement, and gives the
same bytes every time, which the kernel's own assembly writer does not.
"""

import io
import re
from dataclasses import dataclass

import numpy as np

from geometry.assembly.bill import bill_of_materials, number_of
from geometry.assembly.tree import Assembly, Item
from geometry.mesh.part_mesh import once_per_part
from geometry.parts.part import Colour, Part
from geometry.shapes.placement import ORIGIN, Placement

_REFERENCE = re.compile(r"#(\d+)")
_PRODUCT_ENTITY = re.compile(r"^#\d+ = (?:APPLICATION_|PRODUCT|SHAPE_DEFINITION_REP)[^;]*;\n", re.MULTILINE)
_REPRESENTATION = re.compile(r"SHAPE_DEFINITION_REPRESENTATION\(#\d+,\s*#(\d+)\)")
_SOLID = re.compile(r"#(\d+) = (?:MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS)\(")
_NOT_PLAIN = re.compile(r"[^ -\[\]-~]+")


@dataclass(frozen=True)
class _Translation:
    """A solid's entities, with its own numbering. `origin` and `context` belong to the representation."""

    entities: str
    last: int
    representation: int
    origin: int
    context: int
    solids: list[int]


@dataclass(frozen=True)
class _Product:
    name: str  # already quoted
    definition: str
    representation: str
    origin: str


def step_bytes(item: Item, project_number: str, date: str = "") -> bytes:
    """Writes an assembly with all that it holds, or one part. The ISO `date` of issue gives the time stamp."""
    file = _File()
    items = {entry.item.code: entry.item for entry in bill_of_materials(item)}
    products: dict[str, _Product] = {}

    def product_of(code: str) -> _Product:
        if code not in products:
            own = items[code]
            name = f"{number_of(own, project_number)} {own.name}"
            if isinstance(own, Assembly):
                placed = [(product_of(c.item.code), placement) for c in own.children for placement in c.placements]
                products[code] = file.add_assembly(name, placed)
            else:
                products[code] = file.add_part(name, own)
        return products[code]

    return file.finished(product_of(item.code).name, date)


@once_per_part
def _translated(part: Part) -> _Translation:
    from OCP.Interface import Interface_Static
    from OCP.Message import Message, Message_Gravity
    from OCP.ShapeCustom import ShapeCustom
    from OCP.STEPControl import STEPControl_Controller, STEPControl_Hybrid, STEPControl_Writer

    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    STEPControl_Controller.Init_s()
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
    Interface_Static.SetIVal_s("write.step.assembly", 0)
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    writer, stream = STEPControl_Writer(), io.BytesIO()
    # Transfer() looks for vertices shared between wires, in a time that grows with the square of the holes in a face.
    # Our solids have none. So it only reads the settings, in a mode that it declines, and the session does the rest.
    writer.Transfer(part.solid.wrapped, STEPControl_Hybrid)
    writer.Model().SetLocalLengthUnit(1.0)
    writer.WS().TransferWriter().SetTransferMode(0)
    writer.WS().TransferWriteShape(ShapeCustom.DirectFaces_s(part.solid.wrapped))
    writer.WriteStream(stream)
    data = stream.getvalue().decode("ascii").replace("\r", "").partition("DATA;\n")[2].rpartition("ENDSEC;")[0]
    representation = _REPRESENTATION.findall(data)[0]
    listed = _REFERENCE.findall(data.partition(f"\n#{representation} = ")[2].partition(";")[0])
    last = int(data.rpartition("\n#")[2].partition(" ")[0])
    solids = [int(number) for number in _SOLID.findall(data)]
    entities = _PRODUCT_ENTITY.sub("", data)
    return _Translation(entities, last, int(representation), int(listed[0]), int(listed[-1]), solids)


def _string(text: str) -> str:
    """ISO 10303-21 keeps to ASCII: all else goes in as hexadecimal, and so does the escape character."""

    def escaped(found: re.Match[str]) -> str:
        width, encoding = (2, "utf-16-be") if max(found[0]) <= "\uffff" else (4, "utf-32-be")
        return f"\\X{width}\\{found[0].encode(encoding, 'replace').hex().upper()}\\X0\\"

    return "'" + _NOT_PLAIN.sub(escaped, " ".join(text.split())).replace("'", "''") + "'"


def _reals(values: list[float], decimals: int) -> str:
    return ",".join(f"{round(value, decimals) + 0.0:.{decimals}f}".rstrip("0") for value in values)


class _File:
    def __init__(self) -> None:
        self.chunks: list[str] = []
        self.last = 0
        self.shared: dict[str, str] = {}
        self.usages = 0
        application = self.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')")
        self.add(f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})")
        self.product_context = self.add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self.definition_context = self.add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")

    def add(self, entity: str) -> str:
        self.last += 1
        self.chunks.append(f"#{self.last} = {entity};\n")
        return f"#{self.last}"

    def add_once(self, entity: str) -> str:
        if entity not in self.shared:
            self.shared[entity] = self.add(entity)
        return self.shared[entity]

    def add_part(self, name: str, part: Part) -> _Product:
        solid, shift = _translated(part), self.last
        pieces = _REFERENCE.split(solid.entities)
        pieces[1::2] = [f"#{int(number) + shift}" for number in pieces[1::2]]
        self.chunks.append("".join(pieces))
        self.last += solid.last
        style = self._style(part.colour)
        styled = ",".join(self.add(f"STYLED_ITEM('color',({style}),#{each + shift})") for each in solid.solids)
        self.add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({styled}),#{solid.context + shift})")
        return self._product(name, f"#{solid.representation + shift}", f"#{solid.origin + shift}")

    def add_assembly(self, name: str, placed: list[tuple[_Product, Placement]]) -> _Product:
        origin, *axes = (self._axes(placement) for placement in [ORIGIN, *(placement for _, placement in placed)])
        listed = ",\n  ".join([origin, *axes])
        product = self._product(name, self.add(f"SHAPE_REPRESENTATION('',({listed}),{self._context()})"), origin)
        for (child, _), own_axes in zip(placed, axes, strict=True):
            self._use(product, child, own_axes)
        return product

    def _use(self, parent: _Product, child: _Product, axes: str) -> None:
        self.usages += 1
        motion = self.add(f"ITEM_DEFINED_TRANSFORMATION('','',{child.origin},{axes})")
        relation = self.add(
            f"(REPRESENTATION_RELATIONSHIP('','',{child.representation},{parent.representation}) "
            f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({motion}) SHAPE_REPRESENTATION_RELATIONSHIP())"
        )
        usage = self.add(
            f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{self.usages}',{child.name},'',{parent.definition},{child.definition},$)"
        )
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{usage})")
        self.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{shape})")

    def _product(self, name: str, representation: str, origin: str) -> _Product:
        product = self.add(f"PRODUCT({_string(name)},{_string(name)},'',({self.product_context}))")
        self.add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = self.add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = self.add(f"PRODUCT_DEFINITION('design','',{formation},{self.definition_context})")
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        self.add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
        return _Product(_string(name), definition, representation, origin)

    def _axes(self, placement: Placement) -> str:
        x_axis, _, z_axis, origin = np.transpose(placement.matrix[:3]).tolist()
        point = self.add(f"CARTESIAN_POINT('',({_reals(origin, 7)}))")
        along, across = (self.add_once(f"DIRECTION('',({_reals(axis, 13)}))") for axis in (z_axis, x_axis))
        return self.add(f"AXIS2_PLACEMENT_3D('',{point},{along},{across})")

    def _context(self) -> str:
        length = self.add_once("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))")
        angle = self.add_once("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))")
        solid_angle = self.add_once("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())")
        accuracy = self.add_once(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),{length},'distance_accuracy_value','')"
        )
        return self.add(
            f"(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy})) "
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid_angle})) REPRESENTATION_CONTEXT('','3D'))"
        )

    def _style(self, colour: Colour) -> str:
        entity = self.add_once(f"COLOUR_RGB('',{_reals(list(colour), 4)})")
        for wrapper in (
            "FILL_AREA_STYLE_COLOUR('',{})",
            "FILL_AREA_STYLE('',({}))",
            "SURFACE_STYLE_FILL_AREA({})",
            "SURFACE_SIDE_STYLE('',({}))",
            "SURFACE_STYLE_USAGE(.BOTH.,{})",
            "PRESENTATION_STYLE_ASSIGNMENT(({}))",
        ):
            entity = self.add_once(wrapper.format(entity))
        return entity

    def finished(self, name: str, date: str) -> bytes:
        header = (
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
            f"FILE_NAME({name},'{date and date + 'T00:00:00'}',(''),(''),'Open CASCADE','thermodraft','');\n"
            "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n"
        )
        return "".join([header, *self.chunks, "ENDSEC;\nEND-ISO-10303-21;\n"]).encode("ascii")
