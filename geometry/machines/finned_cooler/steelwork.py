"""The unpressurised steel round the block: base, top frame, posts and tubesheets."""

from collections.abc import Sequence
from dataclasses import replace

from calc.base.units import mm
from calc.components.plenum import BOLT_GAUGE, BOLT_HOLE, BoltRow, Plenum
from calc.machines.finned_cooler.casing import ANGLE_LEG, ANGLE_THICKNESS, COVER, GRADE, MARGIN, Casing
from calc.standards.channels import Channel
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.coating import STEEL_COATING
from geometry.components.plenum import CASING_GREEN
from geometry.components.steelwork import member
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.curves import Point
from geometry.shapes.holes import HoleGrid, Holes
from geometry.shapes.note import Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, Vector, X, Y, at

LEG, ANGLE, GAUGE = mm(ANGLE_LEG), mm(ANGLE_THICKNESS), mm(BOLT_GAUGE)
BASE_HOLE = ANCHOR_HOLE = 18.0
_SMALL_HOLE = mm(BOLT_HOLE)
_ANGLE_PROFILE = Profile.angle(LEG, LEG, ANGLE)
_ANCHOR_EDGE = 40.0
_TUBE_CLEARANCE = 2.0  # on the diameter: all tubes must find their holes at once, and slide in them
_ROOT_FILLET = 12.0  # of a rolled channel, which a cross member's notch must clear
_STITCH = (50.0, 150.0)


def _plate(code: str, name: Words, outline: Outline, thickness: float, *holes: Holes) -> Plate:
    steel = Material.of(GRADE)
    return Plate(
        code=code, name=name, material=steel, colour=CASING_GREEN, outline=outline, thickness=thickness, holes=holes
    )


def _bar(code: str, name: Words, section: Channel | None, length: float, *holes: BarHoles) -> Bar:
    """Of the channel given, or else of the angle."""
    profile = _ANGLE_PROFILE
    if section:
        profile = Profile.channel(*map(mm, (section.height, section.width, section.web, section.flange)))
        profile = Profile("{size}", section.name, profile.outline)
    return member(code, name, profile, length, CASING_GREEN, holes)


def _bolt_holes(rows: Sequence[BoltRow], start: float, across: float = GAUGE) -> list[BarHoles]:
    return [BarHoles(_SMALL_HOLE, "x", across, mm(row.first) - start, row.count, mm(row.pitch)) for row in rows]


def _row_of_holes(diameter: float, row: BoltRow, z: float) -> HoleGrid:
    return HoleGrid(diameter, mm(row.first), z, row.count, mm(row.pitch))


def cover(casing: Casing) -> Plate:
    return _plate("73", "Cover", Outline.rectangle(mm(casing.span), mm(casing.width)), mm(COVER))


def post(casing: Casing, plenum: Plenum) -> Bar:
    """Drilled alike in both legs, so that it fits either end."""
    row = plenum.end_bolts
    holes = (BarHoles(_SMALL_HOLE, along, GAUGE, mm(row.first), row.count, mm(row.pitch)) for along in ("x", "y"))
    return _bar("71", "Post", None, mm(casing.height), *holes)


def tube_sheet(casing: Casing, plenum: Plenum) -> Plate:
    """Its x is the cooler's y, and its y the height above its own lower edge."""
    block, base, width = casing.block, mm(casing.runner.height), mm(casing.width)
    ear, overhang, lifting = mm(casing.ear), mm(casing.overhang), base + mm(casing.lifting_z)
    corners: list[Point] = [(0, 0), (width, 0), (width, lifting + ear), (-overhang, lifting + ear)]
    corners += [(-overhang, lifting - ear), (0, lifting - ear)] if overhang else []
    tubes = (
        HoleGrid(
            mm(block.section.tube.diameter) + _TUBE_CLEARANCE,
            mm(MARGIN + y),
            base + mm(COVER + z),
            block.deep,
            mm(block.section.depth),
            block.tubes_per_row,
            mm(block.section.kind.pitch_across),
        )
        for y, z in map(block.section.lowest_tube, (0, 1))
    )
    first, second = map(mm, casing.lifting_y)
    posts = plenum.end_bolts
    sheet = _plate(
        "70",
        "Tubesheet",
        Outline.polygon(corners, {2: 30, 3: 30}),
        mm(casing.tube_sheet),
        *tubes,
        HoleGrid(mm(casing.lifting_hole.diameter), first, lifting, 2, second - first, note="For lifting"),
        _row_of_holes(BASE_HOLE, casing.base_bolts, base / 2),
        _row_of_holes(_SMALL_HOLE, casing.frame_bolts, base + mm(casing.height) + GAUGE),
        HoleGrid(_SMALL_HOLE, GAUGE, base + mm(posts.first), rows=posts.count, pitch_y=mm(posts.pitch)),
    )
    return replace(sheet, notes=(STEEL_COATING,))  # its inner face is out of reach once it is fitted


def top_frame(casing: Casing, plenum: Plenum, deck: Plate) -> Assembly:
    """It lies on z = 0, the upper face of its cover."""
    start, span, width = mm(casing.tube_sheet), mm(casing.span), mm(casing.width)
    end, inner, bays = start + span, width - 2 * LEG, len(casing.cross_members) + 1
    drain_pitch = round(span / bays)
    drains = BarHoles(_SMALL_HOLE, "x", 12, round(drain_pitch / 2), bays, drain_pitch, note="Rainwater drain")
    front = _bar("61", "Front frame bar", None, span, *_bolt_holes(plenum.long_bolts, start))
    rear = _bar("62", "Rear frame bar", None, span, drains)
    cross = _bar("63", "Frame cross bar", None, inner, *_bolt_holes([casing.frame_bolts], LEG))
    frame = Assembly("60", "Top frame")
    frame.add(deck, at(start, 0, -deck.thickness))
    frame.add(front, at(start, z_axis=X, x_axis=Y))
    frame.add(rear, at(end, width, z_axis=MINUS_X, x_axis=MINUS_Y))
    for x in (start, *map(mm, casing.cross_members)):
        frame.add(cross, at(x, width - LEG, z_axis=MINUS_Y, x_axis=X))
    frame.add(cross, at(end, LEG, z_axis=Y, x_axis=MINUS_X))
    toes = tuple((start + span / bays / 2, y, 0) for y in (LEG, width - LEG))
    butts = tuple((x, y, ANGLE) for x in (start + LEG / 2, end - LEG / 2) for y in (LEG, width - LEG))
    cross_toes = ((start + LEG, width / 2, 0), (end - LEG, width / 2, 0))
    frame.welds += [
        Weld((cross.code, front.code), Seam.SQUARE, 3, butts, count=2 * (bays + 1), length=LEG),
        Weld((front.code, deck.code), Seam.FILLET, 3, toes, count=2, length=span, stitch=_STITCH),
        Weld((cross.code, deck.code), Seam.FILLET, 3, cross_toes, count=bays + 1, length=inner, stitch=_STITCH),
    ]
    frame.dimensions += [KeyDimension((start, LEG, 0), (mm(x), LEG, 0), "x") for x in casing.cross_members]
    frame.sections.append(CuttingPlane((start + round(span / bays / 4), 0, 0), X))
    frame.notes += [
        "The bars are flush with the edges of the cover. Weld the rear bar like the front one.",
        STEEL_COATING,
    ]
    return frame


def skid_backs(casing: Casing) -> list[float]:
    """x of the back of each skid's web; its flanges point to the near end."""
    start = mm(casing.tube_sheet + casing.end_member)
    inner = [mm(x + casing.cross_thickness / 2) for x in casing.cross_members]
    first, last = start + mm(casing.skid.width), mm(casing.length) - start
    return [first, *inner, min(inner[-1] + inner[0] - first, last) if inner else last]


def _anchor_gauge(casing: Casing) -> float:
    return float(round(mm(casing.skid.width + casing.skid.web) / 2))


def anchors(casing: Casing) -> list[Vector]:
    """On the floor, skid by skid and front before rear."""
    front, rear = map(mm, casing.skid_reach)
    floor, holes = -mm(casing.runner.height + casing.skid.height), (front + _ANCHOR_EDGE, rear - _ANCHOR_EDGE)
    return [(back - _anchor_gauge(casing), y, floor) for back in skid_backs(casing) for y in holes]


def base(casing: Casing, plenum: Plenum, deck: Plate) -> Assembly:
    height, width, sheet = mm(casing.runner.height), mm(casing.width), mm(casing.tube_sheet)
    start = sheet + mm(casing.end_member)
    end, (front, rear) = mm(casing.length) - start, map(mm, casing.skid_reach)
    plenum_holes = _bolt_holes(plenum.long_bolts, start, height - GAUGE)
    anchor_pitch = rear - front - 2 * _ANCHOR_EDGE
    anchor_holes = BarHoles(ANCHOR_HOLE, "y", _anchor_gauge(casing), _ANCHOR_EDGE, 2, anchor_pitch, wall="low")
    end_holes = _row_of_holes(BASE_HOLE, casing.base_bolts, height / 2)
    end_member = _plate("53", "Base end plate", Outline.rectangle(width, height), start - sheet, end_holes)
    skid = _bar("55", "Skid", casing.skid, rear - front, anchor_holes)
    assembly = Assembly("50", "Base")
    assembly.add(deck, at(sheet))
    assembly.add(_bar("51", "Front runner", casing.runner, end - start, *plenum_holes), at(start, 0, -height, z_axis=X))
    rear_runner = _bar("52", "Rear runner", casing.runner, end - start)
    assembly.add(rear_runner, at(end, width, -height, z_axis=MINUS_X, x_axis=MINUS_Y))
    for x in (sheet, end):
        assembly.add(end_member, at(x, 0, -height, z_axis=X))
    cross_member = _cross_member(casing)
    for x in casing.cross_members:
        assembly.add(cross_member, at(mm(x - casing.cross_thickness / 2), mm(casing.runner.web), -height, z_axis=X))
    for back in skid_backs(casing):
        assembly.add(skid, at(back, front, -height - mm(casing.skid.height), z_axis=Y, x_axis=MINUS_X))
    _mark_up_base(assembly, casing)
    return assembly


def _cross_member(casing: Casing) -> Plate:
    runner = casing.runner
    length, height = mm(casing.width - 2 * runner.web), mm(runner.height)
    reach, step = round(mm(runner.width - runner.web) + 2), round(mm(runner.flange) + _ROOT_FILLET)
    left = [(reach, height), (reach, height - step), (0, height - step), (0, step), (reach, step), (reach, 0)]
    corners: list[Point] = [*left, *((length - x, height - y) for x, y in left)]
    return _plate("54", "Base cross member", Outline.polygon(corners), mm(casing.cross_thickness))


def _mark_up_base(assembly: Assembly, casing: Casing) -> None:
    height, width, flange = mm(casing.runner.height), mm(casing.width), mm(casing.runner.width)
    sheet, web, backs = mm(casing.tube_sheet), mm(casing.runner.web), skid_backs(casing)
    start, front, floor = sheet + mm(casing.end_member), mm(casing.skid_reach[0]), anchors(casing)[0][2]
    end, bay = mm(casing.length) - start, round((backs[0] + backs[1]) / 2)
    corners = tuple((x, y, -height / 2) for x in (start, end) for y in (web, width - web))
    seats = tuple((x - mm(casing.skid.width) / 2, y, -height) for x in backs for y in (0, width))
    toes = tuple((bay, y, 0) for y in (flange, width - flange))
    assembly.welds += [
        Weld(("51", "53"), Seam.FILLET, 4, corners, count=4, length=height + 2 * flange),
        Weld(("55", "51"), Seam.FILLET, 4, seats, count=2 * len(backs), length=2 * flange, both_sides=True),
        Weld(("73", "51"), Seam.FILLET, 3, toes, count=2, length=end - start, stitch=_STITCH),
    ]
    faces = [mm(x + casing.cross_thickness / 2) for x in casing.cross_members]
    if faces:
        points = tuple((faces[0], y, -height / 2) for y in (web, width - web))
        assembly.welds.append(
            Weld(("54", "51"), Seam.FILLET, 4, points, count=2 * len(faces), length=height, both_sides=True)
        )
    assembly.dimensions += [
        KeyDimension((sheet, 0, 0), (mm(casing.length) - sheet, 0, 0), "x", tolerance="±1"),
        KeyDimension((sheet, 0, -height), (sheet, width, -height), "y"),
        KeyDimension((backs[0], front, floor), (sheet, 0, -height), "y"),
        *(KeyDimension((sheet, 0, -height), (back, front, floor), "x") for back in backs),
    ]
    assembly.sections += [CuttingPlane((bay, 0, 0), MINUS_X), CuttingPlane((0, 0, -round(height / 4)), (0, 0, -1))]
    assembly.notes.append("Weld the end members from inside the channels of the runners.")
    assembly.notes.append("Weld the rear runner like the front one. The top must be flat within 2 mm.")
    if faces:
        assembly.notes.append("Each cross member stands flush with the web of the skid below it.")
    assembly.notes.append(STEEL_COATING)
