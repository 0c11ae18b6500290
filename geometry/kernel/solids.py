"""Solids from features. With `piercing`, all that the kinds of part need from the CAD kernel."""

import math
from collections.abc import Iterable, Sequence

import cadquery as cq
from OCP.BRepAlgoAPI import BRepAlgoAPI_BooleanOperation, BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakeWire
from OCP.BRepOffsetAPI import BRepOffsetAPI_MakePipe
from OCP.gp import gp_Ax2, gp_Circ, gp_Dir, gp_Pln, gp_Pnt, gp_Trsf
from OCP.TopoDS import TopoDS
from OCP.TopTools import TopTools_ListOfShape

from geometry.shapes.curves import Arc, Line
from geometry.shapes.outline import Outline
from geometry.shapes.placement import Placement, Vector, at


def location(placement: Placement) -> cq.Location:
    transform = gp_Trsf()
    transform.SetValues(*placement.matrix[:3].ravel().tolist())
    return cq.Location(transform)


def placed(shape: cq.Shape, placement: Placement) -> cq.Shape:
    return shape.moved(location(placement))


def _edge(edge: Line | Arc) -> cq.Edge:
    if isinstance(edge, Line):
        return cq.Edge.makeLine((*edge.start, 0), (*edge.end, 0))
    return cq.Edge.makeThreePointArc((*edge.start, 0), (*edge.middle, 0), (*edge.end, 0))


def _wire(outline: Outline, anticlockwise: bool) -> cq.Wire:
    if disc := outline.circle:
        circle = gp_Circ(gp_Ax2(gp_Pnt(*disc.centre, 0), gp_Dir(0, 0, 1), gp_Dir(1, 0, 0)), disc.radius)
        wire, runs_anticlockwise = BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(circle).Edge()).Wire(), True
    else:
        wire = cq.Wire.assembleEdges([_edge(edge) for edge in outline.edges]).wrapped
        runs_anticlockwise = outline.signed_area > 0
    return cq.Wire(wire if runs_anticlockwise == anticlockwise else TopoDS.Wire(wire.Reversed()))


def face(outer: Outline, inner: Iterable[Outline] = ()) -> cq.Face:
    """In the plane z = 0. Wires go in already oriented: healing a thousand of them takes seconds."""
    maker = BRepBuilderAPI_MakeFace(gp_Pln(), _wire(outer, True).wrapped, False)
    for outline in inner:
        maker.Add(_wire(outline, False).wrapped)
    return cq.Face(maker.Face())


def prism(outer: Outline, inner: Iterable[Outline], height: float) -> cq.Shape:
    """Its faces are listed in this order: the sides, the base, the top."""
    return cq.Solid.extrudeLinear(face(outer, inner), cq.Vector(0, 0, height))


def revolved(profile: Outline, sweep: float = 360, start_angle: float = 0) -> cq.Shape:
    """About the z axis; the profile's x is the radius and its y the height."""
    cos, sin = math.cos(math.radians(start_angle)), math.sin(math.radians(start_angle))
    upright = placed(face(profile), at(z_axis=(sin, -cos, 0), x_axis=(cos, sin, 0)))
    return cq.Solid.revolve(cq.Face(upright.wrapped), sweep, (0, 0, 0), (0, 0, 1))


def cylinder(diameter: float, start: Vector, end: Vector) -> cq.Shape:
    axis = cq.Vector(end) - cq.Vector(start)
    return cq.Solid.makeCylinder(diameter / 2, axis.Length, cq.Vector(start), axis)


def block(corner: Vector, size: Vector) -> cq.Shape:
    return cq.Solid.makeBox(*size, cq.Vector(corner))


def swept_ring(outside: float, bore: float, direction: Vector, pieces: Sequence[Sequence[Vector]]) -> cq.Shape:
    """A tube along straight pieces (two points each) and arcs (three), setting out along `direction`."""
    edges = [cq.Edge.makeLine(*piece) if len(piece) == 2 else cq.Edge.makeThreePointArc(*piece) for piece in pieces]
    ring = face(Outline.disc(outside), [Outline.disc(bore)] if bore > 0 else [])
    start = placed(ring, at(*pieces[0][0], z_axis=direction))
    return cq.Shape.cast(BRepOffsetAPI_MakePipe(cq.Wire.assembleEdges(edges).wrapped, start.wrapped).Shape())


def _unwrapped(shape: cq.Shape) -> cq.Shape:
    solids = shape.Solids()
    return solids[0] if len(solids) == 1 else shape


def _combined(operation: BRepAlgoAPI_BooleanOperation, shape: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    """On one thread and without a history, which CadQuery's own booleans would spend time on."""
    first, others = TopTools_ListOfShape(), TopTools_ListOfShape()
    first.Append(shape.wrapped)
    for tool in tools:
        others.Append(tool.wrapped)
    operation.SetArguments(first)
    operation.SetTools(others)
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.Build()
    return cq.Shape.cast(operation.Shape())


def without(shape: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    return _unwrapped(_combined(BRepAlgoAPI_Cut(), shape, tools)) if tools else shape


def fused(shapes: Sequence[cq.Shape]) -> cq.Shape:
    return _unwrapped(_combined(BRepAlgoAPI_Fuse(), shapes[0], shapes[1:]).clean()) if shapes[1:] else shapes[0]
