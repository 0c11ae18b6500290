"""The welded stand under one coil. Its top is z = 0 and the coil's opening lies above it."""

from dataclasses import replace

from calc.base.units import mm
from calc.components.plenum import BOLT_HOLE
from calc.machines.air_condenser.hardware import (
    FOOT_LENGTH,
    FOOT_THICKNESS,
    FOOT_WIDTH,
    GAUGE,
    LEG,
    LEG_INSET,
    LUG,
    LUG_HOLE,
    LUG_THICKNESS,
    RAIL,
    RAIL_THICKNESS,
    TIE,
)
from geometry.assembly.markup import KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.coating import STEEL_COATING
from geometry.components.plenum import CASING_GREEN
from geometry.components.steelwork import GRADE, member
from geometry.machines.air_condenser.layout import Layout
from geometry.parts.bar import BarHoles, Profile
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, X, Y, at

ANCHOR_PITCH = 130.0
_LEG, _TIE = LEG.width, TIE.width
_LEG_AXIS = RAIL_THICKNESS + _LEG / 2  # outside the opening
_LUG_TOP, _TIE_TOP, _TIE_ABOVE_FLOOR = -20.0, -100.0, 240.0


def _plate(code: str, name: str, outline: Outline, thickness: float, holes: HoleGrid) -> Plate:
    steel = Material.of(GRADE)
    return Plate(
        code=code, name=name, material=steel, colour=CASING_GREEN, outline=outline, thickness=thickness, holes=(holes,)
    )


def leg_stations(layout: Layout) -> list[float]:
    return [LEG_INSET + index * layout.leg_pitch for index in range(layout.leg_pairs)]


def anchors(layout: Layout) -> list[tuple[float, float]]:
    """x and y of the outermost anchor holes, first and last."""
    stations = leg_stations(layout)
    return [(stations[0] - ANCHOR_PITCH / 2, -_LEG_AXIS), (stations[-1] + ANCHOR_PITCH / 2, layout.width + _LEG_AXIS)]


def stand(layout: Layout, code: str) -> Assembly:
    width, height, stations = layout.width, mm(layout.condenser.stand_height), leg_stations(layout)
    length = stations[-1] + LEG_INSET
    holes = tuple(
        BarHoles(mm(BOLT_HOLE), "y", GAUGE, x, layout.leg_pairs, layout.leg_pitch) for x in layout.stand_bolt_rows
    )
    rail = member(f"{code}.1", "Rail", Profile.angle(RAIL, RAIL, RAIL_THICKNESS), length, CASING_GREEN, holes)
    leg = member(
        f"{code}.2", "Leg", Profile.box(_LEG, _LEG, LEG.wall), height - RAIL_THICKNESS - FOOT_THICKNESS, CASING_GREEN
    )
    tie = member(f"{code}.3", "Cross tie", Profile.box(_TIE, _TIE, TIE.wall), width + 2 * RAIL_THICKNESS, CASING_GREEN)
    outline = Outline.rectangle(FOOT_LENGTH, FOOT_WIDTH, -FOOT_LENGTH / 2, -FOOT_WIDTH / 2)
    foot = _plate(
        f"{code}.4", "Foot plate", outline, FOOT_THICKNESS, HoleGrid(18, -ANCHOR_PITCH / 2, 0, 2, ANCHOR_PITCH)
    )
    assembly = Assembly(code, "Stand")
    assembly.add(rail, at(z_axis=X, x_axis=MINUS_Y))
    assembly.add(rail, at(length, width, z_axis=MINUS_X, x_axis=Y))
    tie_tops = (_TIE_TOP, _TIE_ABOVE_FLOOR - height)
    for x in stations:
        for y in (-_LEG_AXIS, width + _LEG_AXIS):
            assembly.add(leg, at(x - _LEG / 2, y - _LEG / 2, FOOT_THICKNESS - height))
            assembly.add(foot, at(x, y, -height))
        for top in tie_tops:
            assembly.add(tie, at(x - _TIE / 2, -RAIL_THICKNESS, top, z_axis=Y))
    lug = _add_lugs(assembly, layout, f"{code}.5")
    _add_welds(assembly, layout, (rail.code, tie.code, foot.code, lug.code), leg.code)
    edge, outside = stations[0] - _LEG / 2, -RAIL_THICKNESS - _LEG
    assembly.dimensions += [
        KeyDimension((0, 0, 0), (0, width, 0), "y", tolerance="±1"),
        KeyDimension((0, -RAIL, 0), (edge, outside, -height / 2), "x"),
        KeyDimension(
            (edge, outside, -height / 2),
            (stations[-1] - _LEG / 2, outside, -height / 2),
            "x",
            pitches=len(stations) - 1,
        ),
        *(KeyDimension((0, 0, 0), (stations[0] - _TIE / 2, 0, top), "z") for top in tie_tops),
        KeyDimension((0, -RAIL, 0), (stations[0] - LUG_THICKNESS / 2, outside, _LUG_TOP), "z"),
    ]
    assembly.notes += [
        "Ties, lugs and foot plates are centred on the legs. The diagonals may differ by 3 mm.",
        STEEL_COATING,
    ]
    return assembly


def _add_lugs(assembly: Assembly, layout: Layout, code: str) -> Plate:
    outline = Outline.polygon([(0, 0), (LUG, 0), (LUG, LUG), (0, LUG)], {1: LUG / 2, 2: LUG / 2})
    lug = _plate(code, "Lifting lug", outline, LUG_THICKNESS, HoleGrid(LUG_HOLE, LUG / 2, LUG / 2))
    stations, outside = leg_stations(layout), RAIL_THICKNESS + _LEG
    for x in (stations[0], stations[-1]):
        assembly.add(lug, at(x + LUG_THICKNESS / 2, -outside, _LUG_TOP - LUG, z_axis=MINUS_X, x_axis=MINUS_Y))
        assembly.add(lug, at(x - LUG_THICKNESS / 2, layout.width + outside, _LUG_TOP - LUG, z_axis=X, x_axis=Y))
    return lug


def _add_welds(assembly: Assembly, layout: Layout, codes: tuple[str, str, str, str], leg: str) -> None:
    rail, tie, foot, lug = codes
    floor, legs = FOOT_THICKNESS - mm(layout.condenser.stand_height), 2 * layout.leg_pairs
    stations, outside = leg_stations(layout), -RAIL_THICKNESS - _LEG
    ends = (stations[0], stations[-1])

    def fillet(other: str, count: int, length: float, points: list[tuple[float, float, float]]) -> Weld:
        return Weld((other, leg), Seam.FILLET, 3, tuple(points), count=count, length=length, all_round=True)

    lugs = fillet(lug, 4, 2 * LUG, [(x - LUG_THICKNESS / 2, outside, _LUG_TOP - LUG / 2) for x in ends])
    assembly.welds += [
        fillet(rail, legs, 4 * _LEG, [(x + _LEG / 2, -RAIL_THICKNESS, -RAIL / 2) for x in ends]),
        fillet(tie, 2 * legs, 4 * _TIE, [(x - _TIE / 2, -RAIL_THICKNESS, floor + _TIE_ABOVE_FLOOR - 30) for x in ends]),
        fillet(foot, legs, 4 * _LEG, [(x, outside, floor) for x in ends]),
        replace(lugs, size=4),
    ]
