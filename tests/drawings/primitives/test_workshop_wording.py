"""Figures and words that a fitter would miss or misread."""

import pytest

from geometry.parts.bar import Bar, Profile
from geometry.parts.part import Bevel
from geometry.parts.plate import Plate
from geometry.shapes.outline import Outline
from tests.support.reading import StatedSheet
from tests.support.sample_parts import STEEL

NAMED = {"code": "1", "name": "Part", "material": STEEL}


@pytest.mark.parametrize(
    ("profile", "sizes"),
    [
        (Profile.box(100, 150, 6), [6, 6, 100, 150]),
        (Profile.channel(120, 60, 5, 8), [5, 8, 60, 120]),
        (Profile.angle(75, 50, 8), [8, 8, 50, 75]),
    ],
)
def test_a_section_states_its_outer_sizes_and_its_walls_only(profile, sizes):
    sheet = StatedSheet(Bar(**NAMED, profile=profile, length=400))
    assert sorted(size for (size,) in sheet.all("(#)")) == sizes


@pytest.mark.parametrize("bevel", [None, Bevel(45, 1)])
def test_a_bevelled_plate_says_from_which_face(bevel):
    sheet = StatedSheet(Plate(**NAMED, outline=Outline.rectangle(300, 200), thickness=6, bevel=bevel))
    assert bool(sheet.all("The bevel opens towards the face shown")) == bool(bevel)
