"""Holes and saddled ends made face by face. Where they meet nothing else, this is far quicker than a cut."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace
from OCP.BRepClass import BRepClass_FaceClassifier
from OCP.Geom import Geom_BSplineCurve, Geom_CylindricalSurface, Geom_Plane
from OCP.Geom2d import Geom2d_BSplineCurve, Geom2d_Line
from OCP.gp import gp_Ax2, gp_Ax3, gp_Circ, gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d, gp_Vec
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopAbs import TopAbs_IN
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shape, TopoDS_Shell, TopoDS_Solid, TopoDS_Wire

from geometry.kernel import solids as kernel
from geometry.shapes.curves import polar
from geometry.shapes.outline import Outline
from geometry.shapes.placement import at
from geometry.shapes.splines import DEGREE, Spline, fitted
from geometry.shapes.triangles import Flags, Floats

_TOLERANCE = 1e-4  # mm
_TURN = 2 * np.pi
_CLEAR = 0.1  # mm or degrees
WIDEST = 0.97  # of the cylinder that it meets; nearer to it, a rim has corners


class Sinking(NamedTuple):
    """An outline sunk along z from a level face: to another level face, or else to a floor of its own."""

    outline: Outline
    low: float
    high: float
    blind: bool = False


class Drilling(NamedTuple):
    """A hole through the wall of a cylinder about z. It faces `angle` degrees and lies `offset` to the side."""

    radius: float
    z: float
    angle: float
    offset: float


class _Faces:
    def __init__(self, solid: cq.Shape) -> None:
        self.hosts = solid.Faces()
        self.rims: dict[int, list[TopoDS_Shape]] = defaultdict(list)
        self.added: list[TopoDS_Shape] = []

    def solid(self) -> cq.Shape:
        opened = [BRepBuilderAPI_MakeFace(host.wrapped) for host in self.hosts]
        for index, rims in self.rims.items():
            for rim in rims:
                opened[index].Add(TopoDS.Wire(rim))
        return _solid_of([*(face.Face() for face in opened), *self.added])


def sunk(solid: cq.Shape, sinkings: Sequence[Sinking]) -> cq.Shape:
    """Each outline must lie wholly inside the faces that it opens."""
    if not sinkings:
        return solid
    faces = _Faces(solid)
    levels = {index: face.Vertices()[0].Z for index, face in enumerate(faces.hosts) if _is_level(face)}

    def host_of(rim: cq.Wire) -> int:
        point = gp_Pnt(*rim.Vertices()[0].toTuple())
        *others, last = (index for index, z in levels.items() if abs(z - point.Z()) < _TOLERANCE)
        inside = (i for i in others if BRepClass_FaceClassifier(faces.hosts[i].wrapped, point, 0).State() == TopAbs_IN)
        return next(inside, last)

    for outline, low, high, blind in sinkings:
        *walls, floor, mouth = kernel.placed(kernel.prism(outline, [], high - low), at(z=low)).Faces()
        faces.added += [face.wrapped.Reversed() for face in ([*walls, floor] if blind else walls)]
        for rim in (cap.outerWire() for cap in ([mouth] if blind else [floor, mouth])):
            faces.rims[host_of(rim)].append(rim.wrapped.Reversed())
    return faces.solid()


def _is_level(face: cq.Face) -> bool:
    if face.geomType() != "PLANE":
        return False
    return bool(abs(BRepAdaptor_Surface(face.wrapped).Plane().Axis().Direction().Z()) > 1 - 1e-9)


def stand_clear(drillings: Sequence[Drilling], inside: float, length: float, start: float, end: float) -> Flags:
    """Which keep off each other and off the edges of a cylinder that runs from one angle to the other."""
    radius, z, angle, offset = np.reshape(drillings, (-1, 4)).T
    at_the_bore = np.degrees(np.arcsin(np.clip([offset - radius, offset + radius], -inside, inside) / inside))
    first, last = angle + at_the_bore[0].clip(max=0) - _CLEAR, angle + at_the_bore[1].clip(min=0) + _CLEAR
    low, high = z - radius - _CLEAR, z + radius + _CLEAR
    meets = (first[:, None] < last) & (first < last[:, None]) & (low[:, None] < high) & (low < high[:, None])
    within = (start < first) & (last < end) & (low > 0) & (high < length) & (radius + np.abs(offset) < WIDEST * inside)
    # One that crosses the seam comes round on the other side, where this test does not follow it.
    crossing = (first <= start) | (end <= last)
    meets |= crossing & (low[:, None] < high) & (low < high[:, None])
    return np.asarray(within & (meets.sum(axis=1) == 1))


def drilled(cylinder: cq.Shape, drillings: Sequence[Drilling]) -> cq.Shape:
    """For holes that `stand_clear`."""
    if not drillings:
        return cylinder
    faces = _Faces(cylinder)
    round_ones = (index for index, face in enumerate(faces.hosts) if face.geomType() == "CYLINDER")
    # A saddle is wider than either.
    inner, outer, *_ = sorted(round_ones, key=lambda i: BRepAdaptor_Surface(faces.hosts[i].wrapped).Cylinder().Radius())
    hosts = [faces.hosts[index].wrapped for index in (inner, outer)]
    seams = [BRepAdaptor_Surface(host).FirstUParameter() for host in hosts]
    for radius, z, angle, offset in drillings:
        along, aside = (np.array([*polar((0, 0), 1, angle + turn), 0]) for turn in (0, 90))
        plug = _Wall(offset * aside + (0, 0, z), along, aside, radius)
        low, high = map(plug.rim_on, hosts, seams)
        faces.added.append(plug.between(low, high).Reversed())
        faces.rims[inner].append(_wire(low))
        faces.rims[outer].append(_wire(high.Reversed()))
    return faces.solid()


def saddled_tube(outside: float, bore: float, length: float, saddle: float, seam: float) -> cq.Shape:
    """About z, from a cylinder of diameter `saddle` that lies along x with its crown at the origin, up to `length`."""
    builder, seat, top = BRep_Builder(), TopoDS_Face(), TopoDS_Face()
    centre, up, start = np.array([0, 0, -saddle / 2]), np.array([0.0, 0, 1]), np.array([*polar((0, 0), 1, seam), 0])
    under = gp_Ax3(gp_Pnt(*centre), gp_Dir(1, 0, 0), gp_Dir(0, 0, -1))
    builder.MakeFace(seat, Geom_CylindricalSurface(under, saddle / 2), _TOLERANCE)
    builder.MakeFace(top, Geom_Plane(gp_Pnt(0, 0, length), gp_Dir(0, 0, 1)), _TOLERANCE)
    faces = []
    for diameter in (outside, bore):
        wall = _Wall(centre, up, start, diameter / 2)
        low, high = wall.rim_on(seat, 0), wall.circle_at(length + saddle / 2)
        pieces = (wall.between(low, high), _wire(low), _wire(high))
        side, foot, mouth = pieces if diameter == outside else (piece.Reversed() for piece in pieces)
        builder.Add(seat, foot)
        builder.Add(top, mouth)
        faces.append(side)
    return _solid_of([*faces, seat.Reversed(), top])


class _Wall:
    """The side of a cylinder, with its normal outwards, that runs `along` from `foot` and has its seam at `start`."""

    def __init__(self, foot: Floats, along: Floats, start: Floats, radius: float) -> None:
        self.foot, self.along, self.radius = foot, along, radius
        self.spokes = np.array([start, np.cross(along, start)])
        self.axes = gp_Ax2(gp_Pnt(*foot), gp_Dir(*along), gp_Dir(*start))
        self.builder, self.face = BRep_Builder(), TopoDS_Face()
        self.builder.MakeFace(self.face, Geom_CylindricalSurface(gp_Ax3(self.axes), radius), _TOLERANCE)

    def rim_on(self, host: TopoDS_Face, first_angle: float) -> TopoDS_Edge:
        """Where it leaves a wider cylinder, whose axis lies square to it and level with `foot`."""
        cylinder = BRepAdaptor_Surface(host, False).Cylinder()
        own, radius = cylinder.Position(), cylinder.Radius()
        host_axes = np.array([axis.Coord() for axis in (own.XDirection(), own.YDirection(), own.Direction())])

        def columns(turn: Floats) -> Floats:
            """In space, on this wall, and on the host; there the angle is scaled to a length."""
            base = self.foot + self.radius * np.column_stack([np.cos(turn), np.sin(turn)]) @ self.spokes
            reach = np.sqrt(radius**2 - (((base - own.Location().Coord()) @ host_axes[:2].T) ** 2).sum(axis=1))
            points = base + np.outer(reach, self.along)
            x, y, z = ((points - own.Location().Coord()) @ host_axes.T).T
            angle = (np.arctan2(y, x) - first_angle) % _TURN + first_angle
            return np.column_stack([points, turn, reach, angle * radius, z])

        spline = fitted(columns, _TURN, _TOLERANCE / 5)
        edge = BRepBuilderAPI_MakeEdge(_curve(spline, spline.poles[:, :3])).Edge()
        self.builder.UpdateEdge(edge, _curve(spline, spline.poles[:, 3:5]), self.face, _TOLERANCE)
        self.builder.UpdateEdge(edge, _curve(spline, spline.poles[:, 5:] / (radius, 1)), host, _TOLERANCE)
        self.builder.UpdateVertex(cq.Edge(edge).Vertices()[0].wrapped, _TOLERANCE)
        return edge

    def circle_at(self, reach: float) -> TopoDS_Edge:
        edge = BRepBuilderAPI_MakeEdge(gp_Circ(self.axes.Translated(gp_Vec(*reach * self.along)), self.radius)).Edge()
        self.builder.UpdateEdge(edge, Geom2d_Line(gp_Pnt2d(0, reach), gp_Dir2d(1, 0)), self.face, _TOLERANCE)
        return edge

    def between(self, low: TopoDS_Edge, high: TopoDS_Edge) -> TopoDS_Face:
        start, end = (cq.Edge(edge).Vertices()[0] for edge in (low, high))
        seam = BRepBuilderAPI_MakeEdge(start.wrapped, end.wrapped).Edge()
        first = (start.toTuple() - self.foot) @ self.along
        sides = (Geom2d_Line(gp_Pnt2d(turn, first), gp_Dir2d(0, 1)) for turn in (_TURN, 0))
        self.builder.UpdateEdge(seam, *sides, self.face, _TOLERANCE)
        self.builder.Add(self.face, _wire(low, seam, high.Reversed(), seam.Reversed()))
        return self.face


def _solid_of(faces: Sequence[TopoDS_Shape]) -> cq.Shape:
    builder, shell, whole = BRep_Builder(), TopoDS_Shell(), TopoDS_Solid()
    builder.MakeShell(shell)
    for face in faces:
        builder.Add(shell, face)
    shell.Closed(True)
    builder.MakeSolid(whole)
    builder.Add(whole, shell)
    return cq.Solid(whole)


def _wire(*edges: TopoDS_Shape) -> TopoDS_Wire:
    builder, wire = BRep_Builder(), TopoDS_Wire()
    builder.MakeWire(wire)
    for edge in edges:
        builder.Add(wire, edge)
    wire.Closed(True)
    return wire


def _curve(spline: Spline, poles: Floats) -> Geom_BSplineCurve | Geom2d_BSplineCurve:
    in_space, count = poles.shape[1] == 3, len(spline.knots)
    points = (TColgp_Array1OfPnt if in_space else TColgp_Array1OfPnt2d)(1, len(poles))
    for index, pole in enumerate(poles.tolist(), 1):
        points.SetValue(index, (gp_Pnt if in_space else gp_Pnt2d)(*pole))
    knots, repeats = TColStd_Array1OfReal(1, count), TColStd_Array1OfInteger(1, count)
    for index, knot in enumerate(spline.knots.tolist(), 1):
        knots.SetValue(index, knot)
        repeats.SetValue(index, DEGREE + 1 if index in (1, count) else 1)
    return (Geom_BSplineCurve if in_space else Geom2d_BSplineCurve)(points, knots, repeats, DEGREE)
