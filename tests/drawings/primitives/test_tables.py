"""A long table reads in order, wherever its parts find room."""

import pytest

from drawings.primitives.marks import Text
from drawings.primitives.tables import tables
from drawings.sheet.packing import Packing
from geometry.shapes.curves import Box


def titles_placed(rows, space):
    packing = Packing(space, [Box(space.right - 20, 0, space.right, 20)])
    assert all(
        packing.place(piece, is_view=False)
        for piece in tables("Holes", ["Row", "y"], [[str(row), "1" * (1 + row // 20)] for row in range(rows)])
    )
    marks = (mark for figure in packing.figures() for mark in figure.marks)
    return {mark.text: mark.box for mark in marks if isinstance(mark, Text) and mark.text.startswith("Holes")}


@pytest.mark.parametrize(("rows", "count"), [(33, 2), (64, 2), (70, 3)])
def test_side_by_side_the_parts_read_from_the_left(rows, count):
    found = titles_placed(rows, Box(0, 0, 400, 190))
    assert sorted(found, key=lambda title: found[title].left) == [f"Holes ({n + 1}/{count})" for n in range(count)]


def test_one_above_another_the_parts_read_from_the_top():
    found = titles_placed(70, Box(0, 0, 45, 600))
    assert sorted(found, key=lambda title: -found[title].top) == ["Holes (1/3)", "Holes (2/3)", "Holes (3/3)"]
