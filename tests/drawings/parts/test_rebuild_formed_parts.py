"""A screw flight and a pressed sheet are made again from nothing but the figures on their sheets."""

import math
import random

import cadquery as cq
import pytest

from geometry.parts.flight import Flight
from geometry.parts.pressed_sheet import PressedSheet
from tests.drawings.parts.test_rebuild_from_sheet import NAMED, assert_same, drill
from tests.support.reading import StatedSheet, numbers


@pytest.mark.parametrize("seed", [1, 2])
def test_flight_pulled_from_its_split_ring(seed):
    size = random.Random(seed).randint
    part = Flight(**NAMED, diameter=size(100, 160), bore=size(30, 45), pitch=size(80, 140), thickness=size(3, 6))
    sheet = StatedSheet(part)
    formed = sheet.view("As formed")
    (bore,), (diameter,) = formed.diameters("y")
    (pitch,), (plate,) = formed.stations("x"), sheet.one("t = #")
    inner, outer = sorted(figure for (figure,) in sheet.all("⌀#") if figure not in (bore, diameter))
    ((gap,),) = map(numbers, sheet.view("As cut").texts("angle"))
    assert sheet.one("Pull out to one right-handed turn of pitch #") == [pitch]

    # Pulling stretches neither edge, and the metal of the ring is all there is.
    kept = 1 - gap / 360
    for cut, pulled in ((inner, bore), (outer, diameter)):
        assert kept * math.pi * cut == pytest.approx(math.hypot(math.pi * pulled, pitch), abs=0.25)
    along_axis = plate * kept * (outer**2 - inner**2) / (diameter**2 - bore**2)
    section = cq.Workplane("XZ").moveTo(bore / 2, 0).rect((diameter - bore) / 2, along_axis, centered=False)
    assert_same(section.sweep(cq.Wire.makeHelix(pitch, pitch, diameter / 2), isFrenet=True), part)


def frustum(length, width, centre, grown, height):
    """Its top is larger than its foot by `grown` on every side."""
    foot = cq.Workplane().center(*centre).rect(width, length)
    return foot.workplane(offset=height).rect(width + 2 * grown, length + 2 * grown).loft(ruled=True)


@pytest.mark.parametrize("seed", [1, 2])
def test_pressed_sheet_from_its_face_and_section(seed):
    size = random.Random(seed).randint
    part = PressedSheet(
        **NAMED,
        width=2 * 13 + 4 * (channel := size(56, 66)) + 3 * (land := size(8, 12)),
        length=size(900, 1500),
        thickness=1.2,
        channels=4,
        channel_width=channel,
        depth=size(4, 5),
        slope=size(6, 7),
        land=land,
        land_start=size(70, 80),
        notch=size(80, 90),
    )
    sheet = StatedSheet(part)
    face, section = next(view for view in sheet.views if not view.title), sheet.view("A-A")
    (end_rim, land_start, length), (middle, width), ((gaps, pitch),) = (
        face.stations("x"),
        face.stations("y"),
        face.pitches("y"),
    )
    (rim,), (slope,), (channel, channels), (other_slope,), (land,) = map(numbers, section.texts("x"))
    (thickness, depth), (_, notch) = section.stations("y"), sheet.one("# × R#")
    assert (other_slope, gaps + 2, pitch) == (slope, channels, channel + land)
    assert sheet.all("All slopes are as in A-A,") == [[]]

    punch = frustum(length - 2 * end_rim, width - 2 * rim, (width / 2, length / 2), -slope, depth)
    for index in range(gaps + 1):
        centre = (rim + channel + land / 2 + index * pitch, length / 2)
        punch = punch.cut(frustum(length - 2 * land_start, land, centre, slope, depth))
    blank = cq.Workplane().box(width, length, thickness, centered=False)
    made = blank.union(punch.translate((0, 0, thickness))).cut(punch)
    for end in (0, length):
        made = made.cut(drill(2 * notch, (middle, end, -1), (0, 0, 1)))
    assert_same(made, part)
