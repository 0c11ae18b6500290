"""The fuel hopper on its stand. Its axis is z, from the floor."""

import math

from calc.base.units import mm
from calc.machines.biomass_boiler.arrangement import CHUTE_FLANGE, FOOT_RIM, LID_SHEET, Feed
from calc.machines.biomass_boiler.handling import HOPPER_SLOPE
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.machines.biomass_boiler.stoker import chute_flange
from geometry.machines.boiler_body.platework import centred
from geometry.parts.bar import Bar, Profile
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.part import Colour, Material
from geometry.parts.plate import Plate
from geometry.shapes.curves import polar
from geometry.shapes.holes import HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, Placement, Vector, X, Y, at

_GREEN: Colour = (0.22, 0.42, 0.28)
_STEEL = Material.of("S235JR")
_FOOT, _BRACE_HEIGHT = 6.0, 120.0
_QUARTERS = tuple(at(x_axis=(*polar((0, 0), 1, 90 * quarter), 0)) for quarter in range(4))


def _all_round(point: Vector) -> tuple[Vector, ...]:
    return tuple(quarter.point(point) for quarter in _QUARTERS)


def _add_four(assembly: Assembly, part: Plate | Bar, first: Placement) -> None:
    for quarter in _QUARTERS:
        assembly.add(part, quarter @ first)


def _add_stand(assembly: Assembly, leg_size: int, outside: float, bin_bottom: float, top: float) -> None:
    """`outside` is half the width of the bin, whose corners lie in the legs."""
    wall = leg_size / 10
    heel = outside + wall
    leg = Bar(
        code="50.3",
        name="Leg",
        material=_STEEL,
        standard="EN 10056-1",
        colour=_GREEN,
        profile=Profile.angle(leg_size, leg_size, wall),
        length=top - 40 - _FOOT,
    )
    brace = Bar(
        code="50.4", name="Brace", material=_STEEL, colour=_GREEN, profile=Profile.flat(6, 50), length=2 * outside
    )
    reach = leg_size + 50
    foot = Plate(
        code="50.5",
        name="Foot plate",
        material=_STEEL,
        colour=_GREEN,
        outline=Outline.rectangle(reach + FOOT_RIM, reach + FOOT_RIM),
        thickness=_FOOT,
        holes=(HoleGrid(12, reach - 15, reach - 15),),
    )
    _add_four(assembly, leg, at(heel, heel, _FOOT, x_axis=MINUS_X))
    _add_four(assembly, brace, at(heel, outside, _BRACE_HEIGHT, z_axis=MINUS_Y, x_axis=X))
    _add_four(assembly, foot, at(heel + FOOT_RIM, heel + FOOT_RIM, x_axis=MINUS_X))
    toe = heel - leg_size
    assembly.welds += [
        Weld(
            (leg.code, "50.2"),
            Seam.FILLET,
            2,
            _all_round((outside, toe, (bin_bottom + top - 40) / 2)),
            count=8,
            length=top - 40 - bin_bottom,
            stitch=(40, 60),
        ),
        Weld(
            (brace.code, leg.code),
            Seam.FILLET,
            3,
            _all_round((heel, outside, _BRACE_HEIGHT + 25)),
            count=8,
            length=50 + 2 * leg_size,
        ),
        Weld(
            (leg.code, foot.code),
            Seam.FILLET,
            3,
            _all_round((heel, toe, _FOOT)),
            count=4,
            length=4 * leg_size,
            all_round=True,
        ),
    ]
    assembly.dimensions += [
        KeyDimension((heel + FOOT_RIM, -heel, 0), (heel + 6, -outside, _BRACE_HEIGHT), "z"),
        KeyDimension((-heel, -heel, top - 40), (heel, -heel, top - 40), "x"),
    ]


def fuel_hopper(feed: Feed) -> Assembly:
    """The plates meet at their inner edges, for outside corner welds."""
    hopper, seat, sheet = feed.hopper, feed.hopper_seat, feed.hopper_sheet
    side, outlet, height = mm(hopper.side), mm(hopper.outlet), mm(hopper.wall_height)
    sine, cosine = math.sin(HOPPER_SLOPE), math.cos(HOPPER_SLOPE)
    slant, throat, bin_bottom, top = (
        round(mm(hopper.funnel_height) / sine, 3),
        feed.throat,
        feed.bin_bottom,
        feed.bin_top,
    )
    trapezoid = Outline.polygon([(-outlet / 2, 0), (outlet / 2, 0), (side / 2, slant), (-side / 2, slant)])
    funnel = Plate(code="50.1", name="Funnel plate", material=_STEEL, colour=_GREEN, outline=trapezoid, thickness=sheet)
    wall = Plate(
        code="50.2",
        name="Hopper wall",
        material=_STEEL,
        colour=_GREEN,
        outline=centred(side, 0, height),
        thickness=sheet,
    )
    lid_side, rim = side + 2 * sheet + 10, Flange(25)
    lid = BentSheet(
        code="50.6",
        name="Hopper lid",
        material=Material.of("DC01"),
        colour=_GREEN,
        length=lid_side,
        width=lid_side,
        thickness=LID_SHEET,
        left=rim,
        right=rim,
        front=rim,
        back=rim,
    )
    assembly = Assembly("50", "Fuel hopper", sections=[CuttingPlane((0, 0, 0), X)])
    flange = chute_flange(outlet)
    assembly.add(flange, at(z=seat))
    _add_four(assembly, funnel, at(outlet / 2, 0, throat, z_axis=(sine, 0, -cosine), x_axis=Y))
    _add_four(assembly, wall, at(side / 2, 0, bin_bottom, z_axis=X, x_axis=Y))
    assembly.add(lid, at(-lid_side / 2, lid_side / 2, top + LID_SHEET, z_axis=MINUS_Z))
    outside, middle = side / 2 + sheet, (side + outlet) / 4
    assembly.welds += [
        Weld(
            (funnel.code, funnel.code),
            Seam.FILLET,
            2,
            _all_round((middle, middle, throat + slant * sine / 2)),
            count=4,
            length=slant,
        ),
        Weld(
            (wall.code, wall.code),
            Seam.FILLET,
            2,
            _all_round((outside, side / 2, top - 30)),
            count=4,
            length=height,
        ),
        Weld(
            (funnel.code, wall.code),
            Seam.FILLET,
            2,
            _all_round((outside, 0, bin_bottom)),
            length=4 * side,
            all_round=True,
        ),
        Weld(
            (funnel.code, flange.code),
            Seam.FILLET,
            2,
            _all_round((outlet / 2 + sheet, 0, seat + CHUTE_FLANGE)),
            length=4 * outlet,
            all_round=True,
        ),
    ]
    _add_stand(assembly, feed.leg_size, outside, bin_bottom, top)
    floor = (0, -outside, 0)
    assembly.dimensions += [
        KeyDimension(floor, (0, -outlet / 2, seat), "z", tolerance="±2"),
        KeyDimension(floor, (0, -outside, bin_bottom), "z"),
    ]
    assembly.notes += [
        "Weld the corners of the bin before the legs cover them.",
        "Each foot plate stands out 10 mm beyond both faces of its leg, with its hole inwards.",
        "The lid lies loose. Pack the feet until the hopper carries the outer end of the stoker, level.",
    ]
    return assembly
