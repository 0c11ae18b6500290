"""The sheet of a screw flight: the split ring as cut, and the turn as pulled."""

from drawings.parts.face import Face
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure
from drawings.primitives.scales import scale_to_fit, scaled_title
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content
from drawings.views.view import View
from geometry.parts.flight import Flight
from geometry.shapes.curves import Arc, Chain, Line, Point
from geometry.shapes.note import Note

_HELIX_POINTS = 72


def _ring(flight: Flight, view: View) -> Figure:
    outline, gap, radius = flight.blank.outline, 360 - flight.blank_sweep, flight.blank_diameter / 2
    view.draw(outline.edges)
    view.centre_mark((0, 0), radius)
    for arc in (edge for edge in outline.edges if isinstance(edge, Arc)):
        view.diameter([arc])
    view.angle((0, 0), -gap / 2, gap, radius)
    Face(outline).note_thickness(view, flight.thickness)
    return view.figure(view.language.say("As cut"))


def _pulled(flight: Flight, language: Language) -> Figure:
    """From the side, with the axis level."""
    view, thickness = View(scale_to_fit(flight.diameter, 75), language), flight.axial_thickness

    def seen(diameter: float, turn: float, face: float = 0) -> Point:
        _, y, z = flight.helix(diameter, turn)
        return z + face, y

    turns = [index / _HELIX_POINTS for index in range(_HELIX_POINTS + 1)]
    for diameter in (flight.bore, flight.diameter):
        view.draw(Chain(tuple(seen(diameter, turn, face) for turn in turns)) for face in (0, thickness))
        view.dimension(seen(diameter, 0.25), seen(diameter, 0.75), "left", "⌀<>")
    view.draw(Line(seen(flight.diameter, turn), seen(flight.diameter, turn, thickness)) for turn in turns[::18])
    view.centre_line((0, 0), (flight.pitch + thickness, 0))
    view.dimension((0, 0), (flight.pitch, 0), "bottom")
    return view.figure(scaled_title(language.say("As formed"), view.scale, language))


def flight_content(flight: Flight, issue: Issue) -> Content:
    language, size = issue.language, flight.blank_diameter
    pulling = Note("Pull out to one right-handed turn of pitch {pitch}.", {"pitch": flight.pitch})
    return Content(
        lambda scale: _ring(flight, View(scale, language)),
        (size, size),
        min(1, 55 / size),
        views=[_pulled(flight, language)],
        tables=notes([language.say(words) for words in (pulling, *flight.notes)]),
    )
