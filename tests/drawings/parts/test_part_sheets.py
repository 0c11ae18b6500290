"""What every part sheet must have, on the sample parts and on seeded random ones."""

import random
from itertools import combinations

import pytest
import shapely

from calc.inputs.spec import Project
from drawings.drawing_set import sheets_of
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.marks import Dimension, Insert, Pen, Stroke, Text, flattened
from drawings.views.legibility import collisions
from drawings.views.view import View
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Bevel
from geometry.parts.pipe import Opening, Pipe, RolledShell
from geometry.parts.plate import Plate
from geometry.parts.turned import Turned
from geometry.shapes.curves import Box
from geometry.shapes.holes import HoleGrid, LooseHoles
from geometry.shapes.outline import Outline, Vertex, bulge_of
from tests.support.reading import sheet_of
from tests.support.sample_parts import PARTS, STEEL

NAMED = {"code": "1", "name": "Part", "material": STEEL}
SAMPLES = {part.code: part for part in PARTS}


def random_part(seed):
    pick = random.Random(seed)
    size = pick.randint
    length, width = size(100, 3000), size(100, 1500)
    match seed % 5:
        case 0:
            points = tuple((size(20, length - 20), size(20, width - 20)) for _ in range(size(1, 12)))
            holes = tuple(LooseHoles(size(6, 20), points[start::3]) for start in range(3))
            return Plate(**NAMED, outline=Outline.rectangle(length, width), thickness=size(1, 30), holes=holes)
        case 1:
            rows = tuple(
                Opening(size(10, 30), size(30, 90), size(0, 359), size(1, 8), length / 9) for _ in range(size(1, 4))
            )
            return Pipe(**NAMED, diameter=size(60, 300), wall=size(3, 8), length=length + 100, openings=rows)
        case 2:
            holes = tuple(Opening(size(20, 150), size(100, 200) + 200 * i, size(0, 359)) for i in range(size(0, 4)))
            far = pick.choice([None, size(300, 900)])
            return RolledShell(
                **NAMED, diameter=size(400, 1200), end_diameter=far, wall=8, length=length + 900, openings=holes
            )
        case 3:
            edges = pick.sample(["left", "right", "front", "back"], size(1, 4))
            lips = (None, None, Flange(size(20, 40), pick.choice([90, -90])))
            flanges = {e: Flange(size(30, 200), pick.choice([90, 90, -90, 45]), then=pick.choice(lips)) for e in edges}
            return BentSheet(
                **NAMED, length=length, width=width, thickness=size(1, 4), holes=(HoleGrid(10, 40, 40),), **flanges
            )
    path = [
        (0, 0, 0),
        (length, 0, 0),
        (length + size(0, 300), width, 0),
        (size(0, 90), width + 200, pick.choice([0, 400])),
    ]
    return BentTube(**NAMED, diameter=size(10, 30), wall=1, radius=40, path=tuple(path))


def leaders_of(sheet):
    radial = (m for m in sheet.marks if isinstance(m, Dimension) and m.kind in ("radius", "diameter"))
    return [shapely.LineString(dimension.lines[0].curve.points()) for dimension in radial]


@pytest.mark.parametrize("part", [*PARTS, *map(random_part, range(40))], ids=lambda part: type(part).__name__)
def test_sheets_are_legible(part):
    for sheet in sheets_of(part, 1, Issue(Project(), "2026-01-31")):
        assert sheet.faults == ()
        drawn = Box.joining(mark.box for mark in sheet.marks)
        assert drawn == pytest.approx((0, 0, sheet.paper.width, sheet.paper.height))
        outside_title_block = flattened(mark for mark in sheet.marks if not isinstance(mark, Insert))
        assert min(mark.height for mark in outside_title_block if isinstance(mark, Text)) >= 2.5
        assert not any(first.crosses(second) for first, second in combinations(leaders_of(sheet), 2))


@pytest.mark.parametrize("code", ["disc", "socket", "pin", "return-bend", "stay", "strip", "tube"])
def test_small_and_slender_parts_fill_an_a4(code):
    sheet = sheet_of(SAMPLES[code])
    edges = Box.joining(mark.box for mark in sheet.marks if isinstance(mark, Stroke) and mark.pen is Pen.VISIBLE)
    assert sheet.paper.name == "A4" and max(edges.width, edges.height) > 60


def test_patterns_read_as_a_draughtsman_writes_them():
    texts = {
        m.text for code in ("strip", "panel") for m in flattened(sheet_of(SAMPLES[code]).marks) if isinstance(m, Text)
    }
    assert {"14 × 92 (= 1288)", "16 × ⌀14 on ⌀629"} <= texts


def test_a_notched_baffle_keeps_its_centre_as_the_datum():
    rim = [(120, 90), (-120, 90, bulge_of(120)), (-17.942, -148.923), (0, -130), (17.942, -148.923, bulge_of(120))]
    baffle = Plate(**NAMED, outline=Outline(tuple(Vertex(*corner) for corner in rim)), thickness=1)
    texts = {mark.label.text for mark in sheet_of(baffle).marks if isinstance(mark, Dimension)}
    assert {"⌀300", "90", "130"} <= texts


def test_each_threaded_end_of_a_broken_bar_is_named():
    steps = [(0, 0), (8, 0), (8, 50), (15, 50), (15, 950), (8, 950), (8, 1000), (0, 1000)]
    bar = Turned(**NAMED, profile=Outline.polygon(steps), threads=((16, "M16"),))
    assert [mark.text for mark in sheet_of(bar).marks if isinstance(mark, Text)].count("M16") == 2


def test_mirrored_rows_of_a_tube_field_read_the_same():
    texts = {mark.text for mark in sheet_of(SAMPLES["tube-sheet"]).marks if isinstance(mark, Text)}
    assert {"249.42", "-249.42"} <= texts  # 9 × 32 × sin 60° = 249.4153


def texts_on(part):
    return {mark.text for mark in flattened(sheet_of(part).marks) if isinstance(mark, Text)}


def test_an_opening_can_be_marked_out_on_the_flat_plate():
    shell = RolledShell(**NAMED, diameter=1010, wall=10, length=1500, openings=(Opening(500, 700, 180),))
    assert "523.6 wide in the flat" in texts_on(shell)  # 1000 × asin(500 / 1000)


def test_bevels_and_chamfers_name_their_face():
    assert "outside" in texts_on(Pipe(**NAMED, diameter=100, wall=5, length=200, end_bevel=Bevel(30)))
    assert "on the face shown" in texts_on(SAMPLES["tube-sheet"])


def test_texts_pushed_towards_the_same_corner_keep_apart():
    view = View(1, Language())
    view.draw(Outline.rectangle(60, 60).edges)
    for low, high in ((0, 8), (56, 60), (14, 50)):
        view.dimension((low, 0), (high, 0), "bottom", "<> +0.25/-0.75")
        view.dimension((0, low), (0, high), "left", "<> +0.25/-0.75")
    assert collisions(view.figure().marks) == []


def test_shorter_dimensions_stand_nearer():
    plate = Plate(
        **NAMED, outline=Outline.rectangle(300, 100), thickness=1, holes=(LooseHoles(10, ((200, 50), (70, 50))),)
    )
    level = {m.value: m.points[2][1] for m in sheet_of(plate).marks if isinstance(m, Dimension) and m.kind == "linear"}
    assert level[70] > level[200] > level[300]


@pytest.mark.parametrize(("projection", "side"), [("first", 1), ("third", -1)])
def test_the_view_from_the_left_stands_where_the_projection_puts_it(projection, side):
    dimensions = [m for m in sheet_of(SAMPLES["stay"], projection=projection).marks if isinstance(m, Dimension)]
    place = {dimension.kind: dimension.points[0][0] for dimension in dimensions}
    assert side * (place["diameter"] - place["linear"]) > 0


def test_a_table_too_long_for_the_sheet_runs_on_to_the_next():
    points = tuple((30 + 7 * (row % 9), 10 + 6 * row) for row in range(700))
    plate = Plate(**NAMED, outline=Outline.rectangle(4300, 4300), thickness=5, holes=(LooseHoles(5, points),))
    sheets = sheets_of(plate, 1, Issue(Project(number="P"), ""))
    texts = {mark.text for sheet in sheets for mark in flattened(sheet.marks) if isinstance(mark, Text)}
    assert [sheet.file_name for sheet in sheets[:2]] == ["P-1.dxf", "P-1_2.dxf"]
    assert {f"2/{len(sheets)}", *(str(y) for _, y in points)} <= texts


@pytest.mark.parametrize("language", ["hr", "de"])
def test_every_label_on_a_part_sheet_is_translated(language):
    issue = Issue(Project(language=language), "2026-01-31", released=False)
    texts = {
        m.text for part in PARTS for s in sheets_of(part, 1, issue) for m in flattened(s.marks) if isinstance(m, Text)
    }
    assert issue.language.untranslated <= {part.name for part in PARTS}
    assert {"⌀168,3 × 4,5", "379 × ⌀22,3 +0,1/0"} <= texts


def hooked_pipe(across, end):
    path = ((0, 0, 0), (end, 0, 0), (end, 1760, 0), (end - across, 1760, 0), (end - across, 1520, 0))
    return BentTube(**NAMED, diameter=139.7, wall=4, radius=190, path=path)


@pytest.mark.parametrize("across", [430, 500, 620, 700, 900])
@pytest.mark.parametrize("end", [240, 300, 400])
def test_the_legs_of_a_pipe_keep_clear_of_the_distance_between_its_ends(across, end):
    assert sheet_of(hooked_pipe(across, end)).faults == ()
