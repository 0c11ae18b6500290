"""The sheet of a flat plate."""

from drawings.parts.face import Face
from drawings.parts.hole_field import hole_section, pitch_detail
from drawings.parts.weld_preparation import bevel_detail
from drawings.primitives.issue import Issue
from drawings.primitives.marks import Figure
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content, aligned_views
from drawings.views.view import View
from geometry.parts.plate import Plate
from geometry.shapes.holes import TubeField
from geometry.shapes.outline import Outline

_THINNEST_EDGE_VIEW = 1.5  # on paper; a thinner plate has its thickness written on the face


def _edge_view(plate: Plate, view: View) -> Figure:
    box = plate.outline.box
    view.draw(Outline.rectangle(plate.thickness, box.height, 0, box.bottom).edges)
    view.dimension((0, box.top), (plate.thickness, box.top), "top")
    return view.figure()


def plate_content(plate: Plate, issue: Issue) -> Content:
    language, face = issue.language, Face(plate.outline, plate.holes, plate.cutouts)

    def main(scale: float) -> Figure:
        view = View(scale, language, face.breaks)
        face.draw(view)
        if plate.thickness * scale < _THINNEST_EDGE_VIEW:
            face.note_thickness(view, plate.thickness)
            return view.figure()
        return aligned_views(view.figure(), None, _edge_view(plate, View(scale, language)), issue.third_angle)

    fields = [holes for holes in plate.holes if isinstance(holes, TubeField)]
    details = [detail for field in fields for detail in pitch_detail(field, language)]
    details += [hole_section(field, plate.thickness, language) for field in fields if field.chamfer or field.tolerance]
    remarks = list(plate.notes)
    if plate.bevel:
        remarks.insert(0, "The bevel opens towards the face shown.")
        details.append(bevel_detail(plate.bevel, plate.thickness, language.say("Edge, all round"), language))
    box = plate.outline.box
    return Content(
        main,
        (box.width - face.breaks.saved, box.height),
        face.least_scale,
        "A1" if fields else "A2",
        views=details,
        tables=[*notes([language.say(words) for words in remarks]), *face.tables(language)],
    )
