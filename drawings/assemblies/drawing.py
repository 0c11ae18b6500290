"""Draws one view of an assembly with all that it carries."""

from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from drawings.assemblies import streams
from drawings.assemblies.balloons import ISOMETRIC_ROWS, SQUARE_ROWS, place_balloons
from drawings.assemblies.shot import Role, Shot
from drawings.assemblies.weld_beads import beads
from drawings.assemblies.weld_symbols import weld_label
from drawings.primitives.language import Language
from drawings.primitives.lettering import LARGE, width_of
from drawings.primitives.marks import Figure, Hatch, Mark, Pen, Stroke, Text, arrowhead, line
from drawings.primitives.scales import scaled_title
from drawings.views.dimensioning.leaders import Label
from drawings.views.dimensioning.room import Room
from drawings.views.legibility import collisions
from drawings.views.projection.camera import Camera
from drawings.views.projection.cutting import CutFace
from drawings.views.projection.thin_lines import guide_lines
from drawings.views.view import View
from geometry.assembly.markup import Weld
from geometry.parts.bar import Bar
from geometry.parts.envelope import Envelope
from geometry.shapes.curves import Arc, Line, bearing, polar

_HATCH_ANGLES = (45, 135, 60, 120)
_PICTURES = {Role.ISOMETRIC: "Isometric view", Role.EXPLODED: "Exploded view"}
_SMALL_BOUGHT = 250  # mm


def draw_shot(shot: Shot, scale: float, is_sheet_scale: bool, welds: list[Weld], language: Language) -> Figure:
    """Balloons choose their places first, for tidy rows, unless that boxes in a flag or a weld symbol."""
    draw = partial(_draw, shot, scale, is_sheet_scale, welds, language)
    figure = draw(leaders_first=False)
    if shot.callouts and (shot.connections or shot.welds) and (found := len(collisions(figure.marks))):
        other = draw(leaders_first=True)
        return other if len(collisions(other.marks)) < found else figure
    return figure


def _draw(
    shot: Shot, scale: float, is_sheet_scale: bool, welds: list[Weld], language: Language, leaders_first: bool
) -> Figure:
    view = View(scale, language)
    _draw_lines(view, shot)
    _hatch(view, shot, welds)
    for measure in shot.measures:
        view.dimension(*measure)
    for derived in shot.derived:
        if derived.role is not Role.AUXILIARY:
            _mark_derived(view, shot, derived)
    for mark in shot.connections:
        view.leader([shot.camera.flat(mark.point)], streams.mark_label(mark.mark))
    for number, weld, points in shot.welds:
        view.leader(points, weld_label(weld, number, language))
    room = view.room()
    streams.draw_connection_arrows(room, shot, scale)
    view.mark_planes(room)
    for derived in shot.derived:
        if derived.role is Role.AUXILIARY:
            _reference_arrow(room, shot, derived, scale)
    streams.draw_flows(room, shot, scale, language)
    if leaders_first:
        view.place_leaders(room)
    place_balloons(room, shot.callouts, scale, ISOMETRIC_ROWS if shot.is_pictorial else SQUARE_ROWS)
    name = language.say(_PICTURES[shot.role]) if shot.is_pictorial else shot.name
    return replace(view.figure(_title(name, shot, scale, is_sheet_scale, language), room), name=name)


def _title(title: str, shot: Shot, scale: float, is_sheet_scale: bool, language: Language) -> str:
    if title and not is_sheet_scale:
        title = scaled_title(title, scale, language)
    return f"{title}  {language.say(shot.title)}" if shot.title else title


def _draw_lines(view: View, shot: Shot) -> None:
    projection = shot.projection
    view.draw(projection.edges, Pen.FINE if shot.is_pictorial else Pen.VISIBLE)
    view.draw(projection.fine_edges, Pen.FINE)
    if not shot.is_pictorial:
        view.draw(projection.centre_lines, Pen.CENTRE)
    if shot.trails:
        view.draw(guide_lines(projection.sight, np.array(shot.trails) @ shot.camera.axes), Pen.CENTRE)
    if shot.camera.window:
        centre, radius = shot.camera.window
        view.draw([Arc(shot.camera.flat(centre), radius)], Pen.FINE)
    for centre_point in shot.centre_marks:
        view.centre_mark(centre_point, 1 / view.scale)
    for point, side in shot.hidden_ends:
        heading = 90 if side in ("top", "bottom") else 0
        view.draw([Line(*(polar(point, reach / view.scale, heading) for reach in (-3.4, 3.4)))], Pen.HIDDEN)


def _is_hatched(face: CutFace, camera: Camera) -> bool:
    """ISO 128-3 leaves fasteners and rods unhatched; a bought machine is only an outline, a pack is mostly air."""
    part = face.group.part
    if isinstance(part, Envelope):
        is_gasket, is_small = face.group.size[2] <= 3 and face.group.size[0] > 45, face.group.size.max() < _SMALL_BOUGHT
        return part.stated_mass is None and bool(is_gasket or not (is_small and part.standard))
    is_rod = isinstance(part, Bar) and part.profile.outline.circle and not part.profile.hollow
    return not (face.group.pack or is_rod and abs(face.matrix[:3, 2] @ camera.away) < 0.01)


def _hatch(view: View, shot: Shot, welds: list[Weld]) -> None:
    """One part keeps one angle, which differs from those of the parts that it touches."""
    faces = [face for face in shot.projection.cut_faces if _is_hatched(face, shot.camera)]
    if not faces:
        return
    areas = np.array([face.area for face in faces])
    metal = shapely.union_all(list(beads(shot, welds, view.scale)))
    if shot.camera.window:
        window = shapely.Point(shot.camera.flat(shot.camera.window[0])).buffer(shot.camera.window[1])
        areas, metal = shapely.intersection(shapely.make_valid(areas), window), metal.intersection(window)
    codes = [face.group.part.code for face in faces]
    touching: dict[str, set[str]] = {code: set() for code in codes}
    for first, second in shapely.STRtree(areas).query(areas, "dwithin", distance=3).T.tolist():
        touching[codes[first]].add(codes[second])
    angles: dict[str, int] = {}
    for code, neighbours in touching.items():
        used = [angles.get(neighbour) for neighbour in neighbours]
        angles[code] = min(_HATCH_ANGLES, key=used.count)
    for code, area in zip(codes, areas, strict=True):
        view.hatch(area, angles[code])
    for bead in shapely.get_parts(metal):
        if bead.area:
            view.marks.append(Hatch((tuple(map(view.paper, bead.exterior.coords[:-1])),), spacing=0))


def _mark_derived(view: View, shot: Shot, derived: Shot) -> None:
    camera = derived.camera
    if camera.window:
        circle = Arc(shot.camera.flat(camera.window[0]), max(camera.window[1], 3 / view.scale))
        view.marks.append(Stroke(circle.moved(0, 0, view.scale)))
        view.leader([circle.at(share / 8) for share in (1, 3, 5, 7)], _letter_label(derived.letter))
    elif camera.cut:
        x, y = shot.camera.flat(camera.away)
        view.cutting_plane(derived.letter, shot.camera.flat(camera.cut), (round(x), round(y)))


def _reference_arrow(room: Room, shot: Shot, derived: Shot, scale: float) -> None:
    heading = np.round(shot.camera.flat(derived.camera.away))
    sight = bearing((0, 0), (heading[0], heading[1]))
    window = derived.camera.window
    aim = np.multiply(shot.camera.flat(window[0]), scale) if window else np.array(room.body.centre)
    reach = float(((aim - room.extent.corners) @ heading).max())
    for distance in range(2, 200, 3):
        tip = polar((aim[0], aim[1]), -reach - distance, sight)
        tail = polar(tip, -12, sight)
        x, y = polar(tail, -4, sight)
        marks: tuple[Mark, ...] = (
            line(tail, polar(tip, -3, sight), Pen.CUTTING),
            arrowhead(tail, tip, 4.5),
            Text(derived.letter, (x, y - LARGE / 2), LARGE, "centre"),
        )
        if not any(map(room.clashes, marks)):
            break
    room.add(*marks)


def _letter_label(letter: str) -> Label:
    width = width_of(letter, LARGE) + 3

    def draw(towards: int) -> Figure:
        return Figure((line((0, 0), (towards * width, 0)), Text(letter, (towards * width / 2, 1.4), LARGE, "centre")))

    return draw
