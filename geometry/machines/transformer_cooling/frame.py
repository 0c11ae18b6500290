"""The welded frame of a bank: legs and cross beams, four rails for the radiators, and decks for the fans."""

from dataclasses import replace

from calc.base.units import mm
from calc.machines.transformer_cooling import bank as layout
from calc.machines.transformer_cooling.arrangement import DECK, FOOT, FOOT_SIDE
from calc.machines.transformer_cooling.bank import DECK_MARGIN, Bank
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.coating import STEEL_COATING
from geometry.components.fan import fan_bolt_circle
from geometry.machines.transformer_cooling import fittings
from geometry.machines.transformer_cooling.collectors import bearing_plate
from geometry.machines.transformer_cooling.fittings import FRAME_GREY, STEEL, add_fillet, flat_plate, square_seam
from geometry.machines.transformer_cooling.radiator import FOOT_HOLES
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, Vector, X, Y, at

ANCHORS = fittings.corner_holes(22, 190, 190)
_LEG = mm(layout.LEG_SIZE)
_CAP, _LUG_HEIGHT = 6.0, 200.0


def frame(bank: Bank, leg_load: float) -> Assembly:
    table = Assembly("30", "Support frame")
    leg, beam = _leg(bank), _cross_beam(bank)
    for x in map(mm, bank.trestles):
        _add_trestle(table, bank, leg, beam, x)
    rail = _add_rails(table, bank, leg, beam)
    _add_decks(table, bank, rail)
    _add_earthing_lugs(table, bank, leg)
    fittings.merge_welds(table)
    _annotate(table, bank, leg_load)
    return table


def fan_centres(bank: Bank) -> list[Vector]:
    """On the underside of the decks."""
    middle, underside = mm(bank.inner_rail + bank.outer_rail) / 2, mm(bank.beam_top) - DECK
    return [(mm(x), side * middle, underside) for x in (bank.fans.centres if bank.fans else ()) for side in (-1, 1)]


def _leg(bank: Bank) -> Bar:
    return fittings.hollow_bar("30.1", "Leg", layout.LEG, mm(bank.beam_top) - FOOT)


def _leg_cap() -> Plate:
    """Its corners clear those inside the leg, which the model leaves sharp."""
    wall = mm(layout.LEG.wall)
    cap = flat_plate("30.5", "Leg cap", _LEG - 2 * wall - 1, _LEG - 2 * wall - 1, _CAP)
    return replace(cap, outline=Outline.polygon(cap.outline.box.corners, dict.fromkeys(range(4), 1.5 * wall)))


def _cross_beam(bank: Bank) -> Bar:
    return fittings.hollow_bar("30.2", "Cross beam", bank.cross_beam, 2 * mm(bank.outer_rail) - _LEG)


def _add_trestle(table: Assembly, bank: Bank, leg: Bar, beam: Bar, x: float) -> None:
    top, width, height = mm(bank.beam_top), mm(bank.cross_beam.width), mm(bank.cross_beam.height)
    foot = flat_plate("30.4", "Foot plate", FOOT_SIDE, FOOT_SIDE, FOOT, ANCHORS)
    cap, pad = _leg_cap(), bearing_plate(bank)
    inside = cap.outline.box.width
    table.add(beam, at(x - width / 2, beam.length / 2, top - height, z_axis=MINUS_Y))
    table.add(pad, at(x, 0, top))
    edges = tuple((x, y, top) for y in (pad.outline.box.bottom, pad.outline.box.top))
    table.welds.append(Weld((pad.code, beam.code), Seam.FILLET, 4, edges, length=width, both_sides=True))
    for side in (-1, 1):
        y = side * mm(bank.outer_rail)
        table.add(foot, at(x, y, 0))
        table.add(leg, at(x - _LEG / 2, y - _LEG / 2, FOOT))
        table.add(cap, at(x, y, top - _CAP))
        add_fillet(table, leg, foot, 4, square_seam(at(x, y, FOOT), _LEG), 4 * _LEG)
        flanks = ((x + dx, side * beam.length / 2, top - height / 2) for dx in (-width / 2, width / 2))
        add_fillet(table, beam, leg, 4, flanks, 2 * (width + height))
        rim = tuple((x, y + dy, top) for dy in (-inside / 2, inside / 2))
        table.welds.append(Weld((cap.code, leg.code), Seam.SQUARE, 3, rim, length=4 * inside, all_round=True))


def _add_rails(table: Assembly, bank: Bank, leg: Bar, beam: Bar) -> Bar:
    """The webs face the fans. The holes are symmetrical, so all four rails are one part."""
    start, end = mm(bank.trestles[0]) - _LEG / 2, mm(bank.trestles[-1]) + _LEG / 2
    half, top, count = mm(bank.rail.width) / 2, mm(bank.beam_top), len(bank.stations)
    firsts = (mm(bank.stations[0]) - start + y for _, y in FOOT_HOLES.centres)
    holes = (BarHoles(FOOT_HOLES.diameter, "y", half, z, count, mm(layout.STATION_PITCH), wall="high") for z in firsts)
    rail = Bar(
        code="30.3",
        name="Rail",
        material=STEEL,
        standard=f"EN 10365 {bank.rail.name}",
        colour=FRAME_GREY,
        profile=Profile.channel(*map(mm, (bank.rail.height, bank.rail.width, bank.rail.web, bank.rail.flange))),
        length=end - start,
        holes=tuple(holes),
    )
    inner, outer = mm(bank.inner_rail), mm(bank.outer_rail)
    for y in (outer, -inner):
        table.add(rail, at(start, y - half, top, z_axis=X, x_axis=Y))
    for y in (-outer, inner):
        table.add(rail, at(end, y + half, top, z_axis=MINUS_X, x_axis=MINUS_Y))
    for support, middle in ((beam, inner), (leg, outer)):
        for x in map(mm, bank.trestles):
            for y in (-middle, middle):
                edges = ((x, y - half, top), (x, y + half, top))
                table.welds.append(Weld((rail.code, support.code), Seam.FILLET, 4, edges, length=100, both_sides=True))
    return rail


def _add_decks(table: Assembly, bank: Bank, rail: Bar) -> None:
    if not bank.fans:
        return
    fan, width = bank.fans.fan, mm(bank.outer_rail - bank.inner_rail)
    length = mm(fan.flange_diameter + 2 * DECK_MARGIN)
    blank = flat_plate("30.6", "Fan deck", length, width, DECK)
    deck = replace(blank, colour=FRAME_GREY, holes=(HoleGrid(mm(fan.diameter), 0, 0), fan_bolt_circle(fan)))
    for x, y, z in fan_centres(bank):
        table.add(deck, at(x, y, z))
        edges = ((x, y - width / 2, z + DECK), (x, y + width / 2, z + DECK))
        table.welds.append(Weld((deck.code, rail.code), Seam.FILLET, 3, edges, count=2, length=length))
    datum = (mm(bank.trestles[0]) - _LEG / 2, -mm(bank.outer_rail), mm(bank.beam_top))
    centres = [datum, *(centre for centre in fan_centres(bank) if centre[1] > 0)]
    table.dimensions += [KeyDimension(start, end, "x") for start, end in zip(centres, centres[1:], strict=False)]


def _add_earthing_lugs(table: Assembly, bank: Bank, leg: Bar) -> None:
    """On two legs that are diagonally opposite."""
    lug = flat_plate("30.7", "Earthing lug", 60, 50, 8, HoleGrid(13.5, 5, 0))
    lug = replace(lug, material=fittings.STAINLESS)
    for x, side in ((mm(bank.trestles[0]), -1), (mm(bank.trestles[-1]), 1)):
        face, y, z = x + side * _LEG / 2, side * mm(bank.outer_rail), _LUG_HEIGHT
        table.add(lug, at(face + side * 30, y + 4, z, z_axis=MINUS_Y, x_axis=(side, 0, 0)))
        add_fillet(table, lug, leg, 3, ((face, y - 4, z), (face, y + 4, z)), 116)
    x, y = mm(bank.trestles[0]) - _LEG / 2, -mm(bank.outer_rail)
    table.dimensions.append(KeyDimension((x, y, 0), (x - 35, y, _LUG_HEIGHT), "z"))


def _annotate(table: Assembly, bank: Bank, leg_load: float) -> None:
    inner, outer, top = mm(bank.inner_rail), mm(bank.outer_rail), mm(bank.rail_top)
    hole, faces = mm(bank.stations[0]) + FOOT_HOLES.y, [mm(x) - _LEG / 2 for x in bank.trestles]
    table.dimensions += [
        KeyDimension((hole, -inner, top), (hole, inner, top), "y", tolerance="±1"),
        KeyDimension((hole, -outer, top), (hole, outer, top), "y", tolerance="±1"),
        KeyDimension((faces[0], -outer, 0), (faces[0], -outer, mm(bank.beam_top)), "z"),
        *(KeyDimension((a, -outer, FOOT), (b, -outer, FOOT), "x") for a, b in zip(faces, faces[1:], strict=False)),
    ]
    table.sections.append(CuttingPlane((mm(bank.trestles[0]), 0, 0), X))
    table.notes += [
        "The frame is symmetrical about its long axis. The tops of the four rails lie in one plane within 2 mm.",
        "Cross beams and leg caps lie flush with the tops of the legs, and the rails end flush with the end legs.",
        "Foot plates, cross beams and earthing lugs are centred on the legs.",
        "The webs of each pair of rails face each other. Bearing plates and fan decks are centred between the rails.",
        Note(
            "Four anchors M20 to each foot; greatest dead load on a foot {load} kN.",
            {"load": round(leg_load / 1000, 1)},
        ),
        "Weld the earthing lugs with filler 23 12 L, and keep them bare.",
        STEEL_COATING,
    ]
