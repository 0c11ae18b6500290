"""The sheet of a rolled shell, cone or trough: the development, and the part as formed."""

import math

import shapely

from drawings.parts.contour import Marking
from drawings.parts.face import Face
from drawings.parts.round_wall import Drilling
from drawings.parts.stations import dimension_stations
from drawings.parts.weld_preparation import bevel_detail
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.scales import scale_to_fit, scaled_title
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content
from drawings.views.view import View
from geometry.parts.pipe import RolledShell
from geometry.shapes.curves import Arc, Chain, Line, polar
from geometry.shapes.note import Note, Words
from geometry.shapes.outline import Outline, Vertex, bulge_of

_NOTICEABLE_STRETCH = 0.5  # of an opening along the girth


def _development(shell: RolledShell, drilling: Drilling, view: View) -> Figure:
    """A cone's plate is located by its four corners, since its apex may lie far off the sheet."""
    blank, marking, language = shell.blank, Marking(), view.language
    for opening in shell.openings:
        rims = [shell.developed_opening(opening, z) for z in opening.stations]
        view.draw(Chain((*rim.points(), rim.points()[0])) for rim in rims)
        for z in opening.stations:
            centre = shell.developed(shell.turn_of(opening, z), z)
            view.centre_mark(centre, opening.diameter / 2)
            marking.locate(centre)
        size, *remarks = drilling.size_lines(opening, language)
        if not shell.is_cone and rims[0].box.width > opening.drilled + _NOTICEABLE_STRETCH:
            remarks.append(language.say(Note("{width} wide in the flat", {"width": round(rims[0].box.width, 1)})))
        tips = [point for rim in rims for point in rim.points()[9::18]]
        view.note(tips, size.replace("<>", f"⌀{language.figure(opening.drilled)}"), *remarks)
    face = Face(blank.outline)
    face.draw(view, marking)
    face.note_thickness(view, shell.wall)
    return view.figure(language.say("Development"))


def _formed(shell: RolledShell, drilling: Drilling, language: Language) -> Figure:
    near, far, length = shell.diameter / 2, shell.far_diameter / 2, shell.length
    view = View(scale_to_fit(max(length / 1.7, 2 * near, 2 * far), 85), language)
    view.draw(Outline.polygon([(0, -near), (length, -far), (length, far), (0, near)]).edges)
    view.centre_line((0, 0), (length, 0))
    view.dimension((0, -near), (0, near), "left", "⌀<>")
    if shell.is_cone:
        view.dimension((length, -far), (length, far), "right", "⌀<>")
    for opening in shell.openings:
        drilling.draw(view, opening, call_out=False)
    centres = [drilling.centre(opening, z) for opening in shell.openings for z in opening.stations]
    if shell.is_cone:
        dimension_stations(view, [(0, -near)], [(length, -far), *centres], "bottom")
    else:
        view.dimension((0, -near), (length, -far), "bottom", "(<>)")
    if centres:
        view.cutting_plane("A", centres[0], (-1, 0))
    return view.figure(scaled_title(language.say("As formed"), view.scale, language))


def _trough(shell: RolledShell, language: Language) -> Figure:
    outer, start = shell.diameter / 2, 270 - shell.sweep / 2
    inner, end, bulge = outer - shell.wall, start + shell.sweep, bulge_of(shell.sweep)
    corners = ((outer, start, bulge), (outer, end, 0), (inner, end, -bulge), (inner, start, 0))
    section = Outline(tuple(Vertex(*polar((0, 0), radius, angle), b) for radius, angle, b in corners))
    view = View(scale_to_fit(max(section.box.width, outer), 75), language)
    view.draw(section.edges)
    view.hatch(shapely.Polygon(section.points()))
    view.draw((Line((0, 0), polar((0, 0), inner, angle)) for angle in (start, end)), Pen.CENTRE)
    view.centre_line((0, 0), (0, -outer))
    view.radius([Arc((0, 0), inner, start, shell.sweep)], "<>", language.say("inside"))
    view.angle((0, 0), start, shell.sweep, outer)
    return view.figure(scaled_title(language.say("As formed"), view.scale, language))


def rolled_shell_content(shell: RolledShell, issue: Issue) -> Content:
    language, box = issue.language, shell.blank.outline.box
    facing = max(shell.openings, key=lambda o: o.diameter).angle if shell.openings else 0
    drilling = Drilling(shell.openings, lambda z: shell.mean_radius(z) + shell.radial_wall / 2, facing)
    remarks: list[Words] = [
        (
            "Developed at mid-thickness and seen from outside. The girth allows nothing for the long seam or "
            "for pre-bending."
        )
    ]
    if shell.sweep < 360:
        views = [_trough(shell, language)]
    else:
        views = [_formed(shell, drilling, language)]
        girth = math.pi * max(shell.diameter, shell.far_diameter)
        remarks.append(
            Note("Close the seam with a full-penetration butt weld. Outside girth {girth}.", {"girth": round(girth)})
        )
    if shell.is_cone:
        sector = max(abs(edge.sweep) for edge in shell.blank.outline.edges if isinstance(edge, Arc))
        values = {"angle": round(sector, 1), "slant": round(shell.slant, 1)}
        remarks.append(Note("The development is a sector of {angle}°, {slant} wide.", values))
    if shell.openings:
        remarks.append("Openings are round when seen along their axes; the cut file has their developed contours.")
    if shell.openings and shell.sweep == 360:
        diameter = 2 * drilling.radius_at(shell.openings[0].z)
        views.append(drilling.cross_section(diameter, shell.radial_wall, language, seam=shell.seam_angle))
    if shell.bevel:
        views.append(bevel_detail(shell.bevel, shell.wall, language.say("Edge, all round"), language, round_wall=True))
    smallest = min((opening.diameter for opening in shell.openings), default=box.width)
    return Content(
        lambda scale: _development(shell, drilling, View(scale, language)),
        (box.width, box.height),
        min(1, max(1.2 / smallest, 60 / max(box.width, box.height))),
        views=views,
        tables=notes([language.say(words) for words in (*remarks, *shell.notes)]),
    )
