"""An enlarged section of a bevelled edge."""

import math

import shapely

from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.scales import scale_to_fit, scaled_title
from drawings.views.view import View
from geometry.parts.part import Bevel
from geometry.shapes.curves import Chain, Line


def bevel_detail(
    bevel: Bevel, wall: float, title: str, language: Language, facing_left: bool = False, *, round_wall: bool = False
) -> Figure:
    """The bevel opens towards the upper face, which is the outside of a pipe or a shell."""
    land = min(bevel.land, wall / 2)
    setback = (wall - land) * math.tan(math.radians(bevel.angle))
    reach = setback + 1.2 * wall
    view = View(scale_to_fit(wall, 26), language)
    inward = 1 if facing_left else -1
    points = ((inward * reach, 0.0), (0.0, 0.0), (0.0, land), (inward * setback, wall), (inward * reach, wall))
    view.draw([Chain(points)])
    view.draw([Line(points[0], points[-1])], Pen.THIN)
    view.hatch(shapely.Polygon(points))
    view.dimension(points[1], points[2], "left" if facing_left else "right")
    view.dimension(points[0], points[-1], "right" if facing_left else "left", "(<>)")
    view.draw([Line(points[2], (0, wall))], Pen.THIN)
    view.angle(points[2], 90 - bevel.angle * facing_left, bevel.angle, wall - land)
    if round_wall:
        view.note([(inward * (setback + share * wall), wall) for share in (0.6, 0.9)], language.say("outside"))
    return view.figure(scaled_title(title, view.scale, language))
