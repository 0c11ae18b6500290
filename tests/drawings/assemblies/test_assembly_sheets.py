"""What a fitter needs is on the sheets of an assembly."""

import math
import random
from itertools import combinations

import numpy as np
import pytest
import shapely

from calc.inputs.spec import Project
from drawings.assemblies.balloons import ISOMETRIC_ROWS, RADIUS, place_balloons
from drawings.assemblies.parts_list import parts_lists
from drawings.assemblies.shot import Callout
from drawings.assemblies.weld_symbols import weld_label
from drawings.drawing_set import sheets_of
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.marks import Dimension, Figure, Insert, Pen, Stroke, Text, flattened, rectangle
from drawings.sheet.layout import Content, lay_out
from drawings.sheet.title_block import Heading
from drawings.views.dimensioning.room import Room
from drawings.views.legibility import collisions
from drawings.views.projection.spots import Spots
from geometry.assembly.bill import Entry
from geometry.assembly.markup import Seam, Weld
from geometry.parts.part import Material
from geometry.parts.pipe import Pipe
from geometry.shapes.curves import Box, Chain
from tests.support.trial_vessel import trial_vessel


def drawn(**project):
    issue = Issue(Project(number="T1", **project), "2030-01-01")
    return sheets_of(trial_vessel(), 1, issue), issue


@pytest.fixture(scope="module")
def sheets():
    return drawn()[0]


def marks_of(sheets, kind):
    return [mark for sheet in sheets for mark in sheet.marks if isinstance(mark, kind)]


def blocks(sheets, name):
    inserts = (mark for mark in marks_of(sheets, Insert) if mark.name == name)
    return [{tag: text.text for tag, text in insert.attributes.items()} for insert in inserts]


def texts(sheets):
    return [mark.text for sheet in sheets for mark in flattened(sheet.marks) if isinstance(mark, Text)]


def test_every_item_has_a_row_and_a_balloon(sheets):
    rows = blocks(sheets, "PARTS_ROW")
    quantities = {row["NUMBER"]: int(row["QUANTITY"]) for row in rows}
    assert len(rows) == 8 and (quantities["T1-2"], quantities["T1-M12W"]) == (2, 8)
    assert sorted(balloon["ITEM"] for balloon in blocks(sheets, "BALLOON")) == [row["ITEM"] for row in rows]


def test_the_hidden_baffle_gets_a_section_that_nobody_stated(sheets):
    assert any(text.startswith("B-B") for text in texts(sheets))


def test_key_and_overall_dimensions(sheets):
    values = {dimension.label.text for dimension in marks_of(sheets, Dimension)}
    assert {"250", "1000 ±1", "290", "400", "490"} <= values


def test_welds_connections_and_streams_are_called_out(sheets):
    said = texts(sheets)
    assert {"a5", "s8", "s3.2", "135 (W3)", "Air", "DN 50"} <= set(said) and said.count("N1") == 2


def test_nothing_collides_and_the_same_input_gives_the_same_sheets(sheets):
    assert [sheet.faults for sheet in sheets] == [()] * len(sheets)
    assert drawn()[0] == sheets


@pytest.mark.parametrize(("projection", "top_view_above"), [("first", False), ("third", True)])
def test_side_view_stands_where_the_projection_puts_it(projection, top_view_above):
    sheets, issue = drawn(projection=projection, language="de")
    places = {dimension.label.text: dimension.label.at for dimension in marks_of(sheets[:1], Dimension)}
    assert (places["400"][0] < places["490"][0]) == top_view_above
    assert issue.language.untranslated <= {"Trial vessel", "Shell", "End plate", "Baffle", "Design pressure PS, bar"}


@pytest.mark.parametrize("seed", range(12))
def test_balloons_stand_in_rows_and_their_leaders_do_not_cross(seed):
    draw = random.Random(seed)
    width, height, count = draw.uniform(60, 400), draw.uniform(40, 250), draw.randint(2, 30)
    room = Room([rectangle(Box(0, 0, width, height), Pen.VISIBLE)])
    centres = [(draw.uniform(3, width - 3), draw.uniform(3, height - 3)) for _ in range(count)]
    spots = [np.array([(x + draw.uniform(-3, 3), y + draw.uniform(-3, 3)) for _ in range(4)]) for x, y in centres]
    place_balloons(room, [Callout((item,), Spots(points, 1)) for item, points in enumerate(spots, 1)], 1)
    places = np.array([mark.at for mark in room.marks if isinstance(mark, Insert)])
    leaders = [shapely.LineString(m.curve.points()) for m in room.marks[1:] if isinstance(m, Stroke)]
    assert len(places) == len(leaders) == count
    assert not any(one.intersects(other) for one, other in combinations(leaders, 2))
    assert min(np.hypot(*(one - other)) for one, other in combinations(places, 2)) > 2 * RADIUS
    on_a_row = np.isclose(places, places.min(axis=0)) | np.isclose(places, places.max(axis=0))
    assert on_a_row.any(axis=1).all()


def test_a_balloon_goes_the_long_way_round_text_that_blocks_the_nearest_places():
    room = Room([rectangle(Box(0, 0, 600, 400), Pen.VISIBLE)])
    room.add(Text("8" * 170, (300, 402), align="centre"))
    spots = np.array([(x, 398.0) for x in range(270, 330, 5)])
    place_balloons(room, [Callout((1,), Spots(spots, 1))], 1)
    assert collisions(room.marks) == []


def test_a_long_thin_isometric_view_has_room_for_balloons():
    room = Room([Stroke(Chain(((0, 0), (260, 150), (258, 154), (-2, 4), (0, 0))), Pen.FINE)])
    place_balloons(room, [Callout((1,), Spots(np.array([(130.0, 77.0)]), 1))], 1, ISOMETRIC_ROWS)
    (balloon,) = (mark for mark in room.marks if isinstance(mark, Insert))
    assert math.dist(balloon.at, (130, 77)) < 40


def test_the_first_sheet_says_where_its_views_went_and_a_further_one_states_their_scale():
    def view(width, height, **marked):
        return Figure((rectangle(Box(0, 0, width, height), Pen.VISIBLE),), **marked)

    section = view(500, 280, scale=0.2, name="A-A")
    content = Content(lambda scale: view(480, 300), (4800, 3000), 0.1, "A2", 0.1, [section])
    first, second = lay_out([content], Heading("T1", "Trial", "Assembly drawing", "1", 1, ""), Issue(Project(), ""))
    assert "A-A: see sheet 2" in texts([first])
    assert [block["SCALE"] for block in blocks([first, second], "TITLE_BLOCK")] == ["1:10", "1:5"]


@pytest.mark.parametrize("towards", [1, -1])
def test_a_fillets_upright_is_on_the_left_and_only_a_one_sided_weld_has_the_dashed_line(towards):
    for both_sides in (False, True):
        weld = Weld(("1", "2"), Seam.FILLET, 4, (), both_sides=both_sides, stitch=(50, 100), length=500)
        marks = weld_label(weld, 1, Language())(towards).marks
        foot, top, toe = next(m.curve.vertices for m in marks if isinstance(m, Stroke) and isinstance(m.curve, Chain))
        labels = {mark.text: mark.at[0] for mark in marks if isinstance(mark, Text)}
        assert labels["a4"] < foot[0] == top[0] < toe[0] < labels["4 × 50 (100)"]
        assert any(isinstance(m, Stroke) and m.pen is Pen.THIN_DASHED for m in marks) != both_sides


def test_a_wrapped_cell_of_the_parts_list_is_whole_in_its_attribute():
    name = "Nozzle pipe with a name that takes several lines"
    pipe = Pipe(code="1", name=name, material=Material("P235GH", 7850), diameter=60, wall=3, length=100)
    (figure,) = parts_lists([Entry(pipe, 1)], Issue(Project(), ""))
    assert [row["NAME"] for row in blocks([figure], "PARTS_ROW")] == [name]
    assert name not in texts([figure]) and name in " ".join(texts([figure]))
