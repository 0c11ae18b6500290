import random

import pytest

from calc.base.errors import DesignError
from calc.standards.flanges import PRESSURE_CLASSES, bolt, flange, flange_for
from calc.standards.materials import grades, material, plate_thickness
from calc.standards.pipes import pipe, pipe_for_flow, pipe_sizes


def kelvin(celsius):
    return celsius + 273.15


@pytest.mark.parametrize(
    ("grade", "form", "thickness", "celsius", "design"),
    [
        ("S275JR", "plate", 10, 50, 410 / 2.4),  # the tensile strength governs
        ("P265GH", "plate", 16, 200, 205 / 1.5),
        ("P265GH", "plate", 17, 200, 197 / 1.5),
        ("P265GH", "tube", 10, 200, 192 / 1.5),
        ("P235GH", "plate", 10, 125, 206 / 1.5),  # half way between 214 and 198
        ("1.4404", "plate", 10, 100, 199 / 1.5),
        ("Cu-DHP", "tube", 1, 50, 60 / 1.5),
    ],
)
def test_design_stress_follows_form_thickness_and_temperature(grade, form, thickness, celsius, design):
    assert material(grade).strength(form, thickness / 1000, kelvin(celsius)).design == pytest.approx(design * 1e6)


@pytest.mark.parametrize(
    ("grade", "form", "thickness", "celsius", "said"),
    [
        ("P265GH", "plate", 10, 401, "covers -10 to 400 °C"),
        ("P265GH", "plate", 10, -20, "covers -10 to 400 °C"),
        ("P355GH", "plate", 70, 20, "ends at 60 mm"),
        ("Cu-DHP", "plate", 10, 20, "no strength values"),
        ("cheese", "plate", 10, 20, "not a known material"),
    ],
)
def test_outside_a_table_is_an_error(grade, form, thickness, celsius, said):
    with pytest.raises(DesignError, match=said):
        material(grade).strength(form, thickness / 1000, kelvin(celsius))


def test_no_grade_gets_stronger_when_hot():
    draws = random.Random(1)
    for form in ("plate", "tube"):
        for grade in grades(form):
            hottest = material(grade).table["forms"][form]["temperatures"][-1]
            cool, hot = sorted(kelvin(draws.uniform(0, hottest)) for _ in range(2))
            assert (
                material(grade).strength(form, 0.005, hot).design <= material(grade).strength(form, 0.005, cool).design
            )


@pytest.mark.parametrize(
    ("dn", "pn", "expected"),
    [
        (25, 10, (115, 85, 4, 14)),
        (100, 25, (235, 190, 8, 22)),
        (700, 10, (895, 840, 24, 30)),
        (1200, 16, (1485, 1390, 32, 48)),
    ],
)
def test_flange_drilling(dn, pn, expected):
    size = flange(dn, pn)
    assert (size.diameter * 1000, size.bolt_circle * 1000, size.bolt_count, size.bolt_hole * 1000) == pytest.approx(
        expected
    )


def test_every_flange_has_room_for_its_bolts_and_gasket():
    checked = 0
    for dn in (size.dn for size in pipe_sizes()):
        for pn in PRESSURE_CLASSES:
            try:
                size = flange(dn, pn)
            except DesignError:
                continue
            checked += 1
            assert size.pipe_diameter < size.hub_diameter < size.bolt_circle - size.bolt.washer_diameter
            assert size.pipe_diameter < size.face_diameter <= size.gasket_diameter
            assert size.bolt_circle + size.bolt.washer_diameter <= size.diameter + 0.001
            assert size.bolt.diameter < size.bolt_hole < size.bolt.washer_diameter
            assert size.face_height < size.thickness < size.height
    assert checked > 120


def test_a_hot_flange_needs_the_next_class():
    assert flange_for(200, 10e5, kelvin(50)).pn == 10
    assert flange_for(200, 10e5, kelvin(100)).pn == 16
    with pytest.raises(DesignError, match="No standard flange DN 1200"):
        flange_for(1200, 20e5, kelvin(50))


def test_stock_sizes():
    assert plate_thickness(0.0327) == 0.035
    assert pipe(150).bore == pytest.approx(0.1593)
    assert pipe_for_flow(0.02, 1.5).dn == 125  # 130 mm is needed
    assert bolt(16).stress_area == pytest.approx(157e-6, rel=0.005)  # ISO 898-1
    assert bolt(16).length_for(0.038) == 0.065
