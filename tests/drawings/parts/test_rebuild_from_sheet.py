"""Each kind of part is made again, in plain CadQuery, from nothing but the figures on its sheet.

The figures are unpacked exactly, so one that is missing and one that is stated twice both fail.
"""

import math
import random

import cadquery as cq
import pytest
from OCP.BRepExtrema import BRepExtrema_DistShapeShape

from geometry.kernel import solids as kernel
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.bent_tube import BentTube
from geometry.parts.pipe import Opening, Pipe, RolledShell
from geometry.parts.plate import Plate
from geometry.parts.turned import DishedEnd, Turned
from geometry.shapes.holes import BoltCircle, HoleGrid, LooseHoles, TubeField
from geometry.shapes.outline import Outline
from tests.support.reading import StatedSheet, numbers
from tests.support.sample_parts import STEEL, triangular_field

NAMED = {"code": "1", "name": "Part", "material": STEEL}


@pytest.fixture(params=[1, 2])
def size(request):
    return random.Random(request.param).randint


def assert_same(made, part, within=0.11):
    """Same volume, and the same corners and edges: every rim of a hole is compared, however small."""
    made = made.val() if isinstance(made, cq.Workplane) else made
    assert made.Volume() == pytest.approx(part.solid.Volume(), rel=2e-3)
    for first, second in ((made, part.solid), (part.solid, made)):
        faces = [(face, face.Center()) for face in second.Faces()]
        for point in (edge.positionAt(0.3) for edge in first.Edges()):
            vertex = cq.Vertex.makeVertex(*point.toTuple())
            nearest_first = sorted(faces, key=lambda pair: (pair[1] - point).Length)
            assert any(
                BRepExtrema_DistShapeShape(vertex.wrapped, face.wrapped).Value() < within for face, _ in nearest_first
            )


def drill(diameter, start, direction, depth=2000):
    return cq.Solid.makeCylinder(diameter / 2, depth, cq.Vector(start), cq.Vector(direction))


def radial(angle):
    return math.cos(math.radians(angle)), math.sin(math.radians(angle)), 0


def thickness_of(sheet):
    edge_views = [view.stations("x") for view in sheet.views[1:] if not view.title and view.stations("x")]
    ((thickness,),) = sheet.all("t = #") + edge_views
    return thickness


def test_plate_with_a_slanted_edge_slot_window_and_holes(size):
    corners = [
        (0, 0),
        (length := size(240, 280), 0),
        (length, size(25, 32)),
        (size(56, 64), top := size(180, 200)),
        (0, top),
    ]
    part = Plate(
        **NAMED,
        outline=Outline.polygon(corners, {0: size(10, 15)}),
        thickness=size(3, 12),
        holes=(LooseHoles(18, ((size(25, 30), size(130, 140)), (size(150, 160), size(52, 58)))),),
        cutouts=(Outline.slot((30, 42), (size(60, 66), 42), 14), Outline.rectangle(size(30, 36), size(20, 25), 75, 70)),
    )
    sheet = StatedSheet(part)
    hole_x, slot_x, ridge, left, right, other_x, length = sheet.views[0].stations("x")
    eaves, slot_y, other_y, low, high, hole_y, top = sheet.views[0].stations("y")
    (width, slot), (count, hole), (radius,) = sheet.one("slot # × #"), sheet.one("# × ⌀#"), sheet.one("R#")
    made = cq.Workplane().polyline([(0, 0), (length, 0), (length, eaves), (ridge, top), (0, top)]).close()
    made = made.pushPoints([(hole_x, hole_y), (other_x, other_y)][: int(count)]).circle(hole / 2)
    made = made.pushPoints([(slot_x, slot_y)]).slot2D(slot, width)
    made = made.pushPoints([(left, low)]).rect(right - left, high - low, centered=False).extrude(thickness_of(sheet))
    assert_same(made.edges("|Z").edges("<(1,1,0)").fillet(radius), part)


def test_broken_strip_with_a_row_of_holes(size):
    row = HoleGrid(size(10, 18), size(40, 60), size(25, 35), 15, size(88, 92))
    part = Plate(**NAMED, outline=Outline.rectangle(size(1400, 1450), 70), thickness=6, holes=(row,))
    sheet = StatedSheet(part)
    (first, length), (level, width) = sheet.views[0].stations("x"), sheet.views[0].stations("y")
    ((gaps, pitch),), (count, hole) = sheet.views[0].pitches("x"), sheet.one("# × ⌀#")
    assert count == gaps + 1
    made = cq.Workplane().rect(length, width, centered=False)
    made = made.pushPoints([(first + pitch * index, level) for index in range(gaps + 1)]).circle(hole / 2)
    assert_same(made.extrude(thickness_of(sheet)), part)


def test_plate_whose_hole_patterns_are_listed(size):
    grids = tuple(HoleGrid(10 + 2 * i, size(30, 40), 30 + 70 * i, 3 + i, size(70, 80), 1 + i % 2, 30) for i in range(3))
    part = Plate(**NAMED, outline=Outline.rectangle(400, 250), thickness=5, holes=grids)
    sheet = StatedSheet(part)
    made = cq.Workplane().rect(*sheet.views[0].stations("x"), *sheet.views[0].stations("y"), centered=False)
    for tag, (x, y, gaps, pitch, _, *upwards) in zip("abc", sheet.table("Holes", "Along y"), strict=True):
        levels, rise, _ = upwards or (0, 0, 0)
        centres = [(x + i * pitch, y + j * rise) for i in range(int(gaps) + 1) for j in range(int(levels) + 1)]
        made = made.pushPoints(centres).circle(sheet.one(f"{tag}: # × ⌀#")[1] / 2)
    assert_same(made.extrude(thickness_of(sheet)), part)


def test_tube_sheet_with_a_lane(size):
    centres = tuple((x, y) for x, y in triangular_field(170, pitch=size(30, 33)) if abs(x) > 10)
    part = Plate(
        **NAMED,
        outline=Outline.disc(300),
        thickness=30,
        holes=(TubeField(22.3, centres, 170), BoltCircle(18, 8, size(240, 260))),
    )
    sheet = StatedSheet(part)
    (tubes, bore), (bolts, hole) = sorted(sheet.all("# × ⌀#"), reverse=True)
    *_, circle = sheet.one("# × ⌀# on ⌀#")
    holes = []
    for _, y, first, count, *pitch in sheet.table("Row", "Pitch"):
        holes += [(first + index * sum(pitch), y) for index in range(int(count))]
    assert len(holes) == tubes
    made = cq.Workplane().circle(max(sheet.all("⌀#"))[0] / 2).pushPoints(holes).circle(bore / 2)
    made = made.polarArray(circle / 2, *sheet.one("equally spaced, first at #°"), 360, int(bolts)).circle(hole / 2)
    assert_same(made.extrude(thickness_of(sheet)), part)


def test_header_with_two_rows_of_holes(size):
    rows = (Opening(25, size(50, 60), 0, 5, 92), Opening(30, size(100, 110), size(40, 70), 4, size(88, 95)))
    part = Pipe(**NAMED, diameter=168.3, wall=4.5, length=size(520, 560), openings=rows)
    sheet = StatedSheet(part)
    (side,) = (view for view in sheet.views if not view.title)
    (*firsts, length), ((diameter, wall),) = side.stations("x"), side.diameters("y")
    ((between,),) = map(numbers, sheet.view("A-A").texts("angle"))
    made = cq.Workplane().circle(diameter / 2).circle(diameter / 2 - wall).extrude(length)
    for tag, first, (gaps, pitch), angle in zip("ab", firsts, side.pitches("x"), (0, between), strict=True):
        count, hole = sheet.one(f"{tag}: # × ⌀#")
        assert count == gaps + 1
        for index in range(gaps + 1):
            made = made.cut(drill(hole, (0, 0, first + index * pitch), radial(angle)))
    assert_same(made, part)


def test_saddled_branch(size):
    part = Pipe(**NAMED, diameter=88.9, wall=3.2, length=size(120, 180), saddle=size(150, 220))
    sheet = StatedSheet(part)
    (length,), ((diameter, wall),), (run,) = (
        sheet.views[0].stations("x"),
        sheet.views[0].diameters("y"),
        sheet.one("R#"),
    )
    horn = run - math.sqrt(run**2 - diameter**2 / 4)
    made = (
        cq.Workplane().workplane(offset=-horn - 1).circle(diameter / 2).circle(diameter / 2 - wall).extrude(length + 1)
    )
    assert_same(made.cut(drill(2 * run, (-200, 0, -run), (1, 0, 0))), part)


def test_shell_rolled_from_its_development(size):
    openings = (Opening(size(150, 220), size(300, 400), size(80, 100)), Opening(60, size(800, 900), size(250, 280)))
    part = RolledShell(
        **NAMED, diameter=size(500, 720), wall=size(6, 12), length=size(1100, 1300), openings=openings, seam=0
    )
    sheet = StatedSheet(part)
    flat, (wall,) = sheet.view("Development"), sheet.one("t = #")
    (*arcs, girth), (*heights, length) = flat.stations("x"), flat.stations("y")
    mean = girth / math.pi
    assert sheet.view("As formed").diameters("y") == [[pytest.approx(mean + wall, abs=0.05)]]
    made = cq.Workplane().circle((mean + wall) / 2).circle((mean - wall) / 2).extrude(length)
    for tag, arc, height in zip("ab", arcs, heights, strict=True):
        made = made.cut(drill(*sheet.one(f"{tag}: ⌀#"), (0, 0, height), radial(360 * arc / girth)))
    assert_same(made, part)


def test_cone_rolled_from_its_development(size):
    part = RolledShell(**NAMED, diameter=size(700, 760), end_diameter=size(400, 500), wall=8, length=size(500, 700))
    sheet = StatedSheet(part)
    (small,), (large,) = sorted(sheet.all("R#"))
    *_, chord = sheet.view("Development").stations("x")
    (wall,), unrolling = sheet.one("t = #"), math.asin(chord / 2 / large) / math.pi
    cosine = math.sqrt(1 - unrolling**2)
    length, half = (large - small) * cosine, wall / cosine / 2
    near, far = large * unrolling, small * unrolling
    made = cq.Workplane("XZ").polyline([(near - half, 0), (near + half, 0), (far + half, length), (far - half, length)])
    assert_same(made.close().revolve(360, (0, 0), (0, 1)), part, within=0.2)


def bend_tube(diameter, wall, strokes):
    """Each stroke is a straight, then a rotation, an angle and a radius."""
    place, heading, normal, edges = cq.Vector(), cq.Vector(1, 0, 0), cq.Vector(0, 0, 1), []

    def turned(vector, axis, angle):
        return vector * math.cos(math.radians(angle)) + axis.cross(vector) * math.sin(math.radians(angle))

    for straight, *bend in strokes:
        edges.append(cq.Edge.makeLine(place, place := place + heading * straight))
        if bend:
            rotation, angle, radius = bend
            normal = turned(normal, heading, rotation)
            centre = place + normal.cross(heading) * radius
            middle, end = (centre + turned(place - centre, normal, share * angle) for share in (0.5, 1))
            edges.append(cq.Edge.makeThreePointArc(place, middle, end))
            place, heading = end, turned(heading, normal, angle)
    return cq.Workplane("YZ").circle(diameter / 2).circle(diameter / 2 - wall).sweep(cq.Wire.assembleEdges(edges))


def test_return_bend(size):
    radius, reach = size(40, 50), size(70, 90)
    part = BentTube(
        **NAMED,
        diameter=25,
        wall=2,
        radius=radius,
        path=((0, 0, 0), (reach, 0, 0), (reach, 2 * radius, 0), (0, 2 * radius, 0)),
    )
    sheet = StatedSheet(part)
    (first, last), (radius, angle) = sheet.views[0].stations("x"), sheet.one("R#, #°")
    assert sheet.one("Cut length #") == [pytest.approx(first + last + math.pi * radius, abs=0.05)]
    assert_same(bend_tube(*sheet.one("⌀# × #"), [(first, 0, angle, radius), (last,)]), part)


def test_tube_bent_in_two_planes(size):
    x, y, z = size(300, 500), size(250, 300), size(200, 400) * (-1) ** size(1, 2)
    part = BentTube(**NAMED, diameter=42, wall=1.5, radius=84, path=((0, 0, 0), (x, 0, 0), (x, y, 0), (x, y, z)))
    sheet = StatedSheet(part)
    assert_same(bend_tube(*sheet.one("⌀# × #"), [row[1:] for row in sheet.table("Step", "Radius")]), part)


def test_channel_folded_from_its_flat_pattern(size):
    lips = {
        "front": Flange(size(40, 50), holes=(HoleGrid(10, size(60, 80), 25, 3, 100),)),
        "back": Flange(size(60, 70)),
    }
    part = BentSheet(**NAMED, length=size(340, 400), width=size(100, 140), thickness=size(2, 4), **lips)
    sheet = StatedSheet(part)
    flat, formed = sheet.view("Flat pattern"), sheet.view("A-A")
    (first, length), (level, near, far, width), ((gaps, pitch),) = (
        flat.stations("x"),
        flat.stations("y"),
        flat.pitches("x"),
    )
    (wall,), (radius, k_factor) = sheet.one("t = #"), sheet.one("Inside radius #, K-factor #")
    assert sheet.all("UP #° R#") == [[90, radius]] * 2
    gain = radius + wall - math.pi / 4 * (radius + k_factor * wall)  # of an outside size over the flat one, per bend
    front, base, back = near + gain, far - near + 2 * gain, width - far + gain
    assert [*formed.stations("y"), *formed.stations("x")] == pytest.approx([front, back, base], abs=0.11)

    def trough(inset, corner):
        block = cq.Workplane().box(length, base - 2 * inset, back, centered=False).translate((0, inset, inset))
        return block.edges("|X").edges("<Z").fillet(corner)

    made = trough(0, radius + wall).cut(trough(wall, radius)).cut(cq.Solid.makeBox(length, 20, 99, (0, -1, front)))
    for index in range(gaps + 1):
        made = made.cut(drill(sheet.one("# × ⌀#")[1], (first + index * pitch, -1, front - level), (0, 1, 0), 10))
    assert_same(made, part)


def test_turned_flange(size):
    bore, hub, rim, plate, height = size(40, 45), size(54, 58), size(92, 98), size(16, 20), size(38, 44)
    profile = Outline.polygon([(bore, 0), (rim, 0), (rim, plate), (hub, plate), (bore + 4, height), (bore, height)])
    part = Turned(**NAMED, profile=profile, holes=(BoltCircle(18, 4, size(148, 156)),))
    sheet = StatedSheet(part)
    section = sheet.views[1]
    plate, height = section.stations("x")
    bore, neck, hub, rim = (diameter / 2 for (diameter,) in section.diameters("y"))
    count, hole, circle = sheet.one("# × ⌀# on ⌀#")
    made = cq.Workplane("XZ").polyline(
        [(bore, 0), (rim, 0), (rim, plate), (hub, plate), (neck, height), (bore, height)]
    )
    holes = cq.Workplane().polarArray(circle / 2, *sheet.one("equally spaced, first at #°"), 360, int(count))
    assert_same(made.close().revolve(360, (0, 0), (0, 1)).cut(holes.circle(hole / 2).extrude(height)), part)


def test_dished_end(size):
    across = size(400, 700)
    part = DishedEnd(
        **NAMED, diameter=across, wall=size(6, 10), crown_radius=across, knuckle_radius=size(50, 70), skirt=size(20, 40)
    )
    sheet = StatedSheet(part)
    ((diameter,),), (skirt,), (wall,) = sheet.views[0].diameters("x"), sheet.views[0].stations("y"), sheet.one("t = #")
    (knuckle,), (crown,) = sorted(sheet.all("R#"))
    centre = diameter / 2 - wall - knuckle
    sweep = math.acos(centre / (crown - knuckle))

    def dome(grown):
        radius = knuckle + grown
        joint = (centre + radius * math.cos(sweep), skirt + radius * math.sin(sweep))
        pole = (0, skirt - (crown - knuckle) * math.sin(sweep) + crown + grown)
        side = cq.Workplane("XZ").lineTo(centre + radius, 0).lineTo(centre + radius, skirt)
        return side.radiusArc(joint, -radius).radiusArc(pole, -crown - grown).close().revolve(360, (0, 0), (0, 1))

    assert_same(dome(wall).cut(dome(0)), part)


def test_angle_bar_drilled_in_both_legs(size):
    holes = (
        BarHoles(12, "x", size(28, 34), size(80, 100), 4, size(150, 170)),
        BarHoles(14, "y", size(35, 45), size(40, 60)),
    )
    part = Bar(**NAMED, profile=Profile.angle(70, 50, size(5, 7)), length=size(680, 720), holes=holes)
    sheet = StatedSheet(part)
    top, side, _ = sheet.views
    (first, length), (level,), ((gaps, pitch),) = side.stations("x"), side.stations("y"), side.pitches("x")
    width, height, web, _ = sheet.one("Angle # × # × # × #")
    flange = web
    made = cq.Workplane().polyline([(0, 0), (width, 0), (width, flange), (web, flange), (web, height), (0, height)])
    made = (
        made.close()
        .extrude(length)
        .cut(drill(*sheet.one("⌀#"), (*top.stations("y"), -1, *top.stations("x")), (0, 1, 0)))
    )
    for index in range(gaps + 1):
        made = made.cut(drill(sheet.one("# × ⌀#")[1], (-1, level, first + index * pitch), (1, 0, 0)))
    assert_same(made, part)


def test_the_comparison_notices_one_hole_out_of_place():
    part = Plate(**NAMED, outline=Outline.rectangle(500, 500), thickness=10, holes=(HoleGrid(10, 100, 100),))
    with pytest.raises(AssertionError):
        assert_same(kernel.prism(part.outline, [Outline.disc(10, 100.5, 100)], 10), part)
