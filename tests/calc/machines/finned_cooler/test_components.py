"""Header, fin section, plenum and tubesheet as families of their own."""

from pathlib import Path

import pytest
from pytest import approx

import generator
from benchmarks.envelope import faults_of
from calc.base.errors import DesignError
from calc.components.plenum import bolt_row
from generator.package.modelling import model_of
from tests.support.advice import changes_in

TEMPLATES = Path(generator.__file__).parent / "families" / "templates"
CASES = Path(__file__).with_name("component_cases")


def calculated(family, overrides=None):
    return generator.calculate(generator.load(TEMPLATES / f"{family}.yaml", overrides or {}))


def test_header_volume_and_test_pressure():
    summary = calculated("header", {"geometry.length": "1450 mm"}).summary
    assert summary["hole_count"] == 30 and summary["test_pressure_bar"] == approx(3.575)
    assert summary["volume_l"] == approx(28.90 + 0.85, rel=0.005)  # 159.3 × 1450 and 82.5 × 160 mm


def test_fin_section_is_a_thirtieth_of_the_reference_block():
    summary = calculated("fin-section").summary
    assert (summary["fin_count"], summary["area_m2"]) == (210, approx(540.55 / 30, rel=0.001))


def test_stainless_tubes_stay_out_of_the_zinc_bath_and_get_coated_fins():
    section = calculated("fin-section", {"material": "1.4404"}).machine.section
    assert not section.galvanised and section.fin_material.grade == "DX51D+Z"


def test_plenum_fans_deliver_the_flow():
    summary = calculated("plenum").summary
    assert summary["fan_count"] == 2 and summary["air_flow_m3_h"] >= 19000


@pytest.mark.parametrize("path", sorted(CASES.glob("*.yaml")), ids=lambda path: path.stem)
def test_cases_pass_and_read_back_from_their_design_file(path):
    design = generator.load(path)
    calculation = model_of(design).calculation if design.family == "header" else generator.calculate(design)
    assert calculation.ok and list(faults_of(calculation)) == []
    if design.family == "tube-sheet":
        assert calculation.summary["tube_count"] == design.geometry.tube_count


def test_too_many_holes_are_refused_by_a_key_that_the_file_gives():
    with pytest.raises(DesignError, match="at most 20000") as refusal:
        generator.calculate(generator.load(CASES / "few-tubes-in-a-large-plate.yaml", {"geometry.tube_count": ""}))
    assert refusal.value.key == "geometry.diameter"


@pytest.mark.parametrize(
    ("family", "overrides"),
    [
        ("header", {"geometry.wall": "1.5 mm", "geometry.end_plate": "2 mm"}),
        ("header", {"design_pressure": "25 bar", "geometry.flange_pn": "6"}),
        ("fin-section", {"geometry.tube_wall": "1 mm"}),
        ("plenum", {"geometry.fan": "AX400-4"}),
        ("tube-sheet", {"geometry.tube_hole": "24.8 mm"}),
    ],
)
def test_remedies_work(family, overrides):
    remedies = " ".join(check.remedy for check in calculated(family, overrides).record.checks)
    assert calculated(family, overrides | changes_in(remedies)).ok


def test_bolts_keep_clear_of_a_cross_member():
    assert min(abs(station - 0.56) for station in bolt_row(1.12).stations) < 0.001
    assert min(abs(station - 0.56) for station in bolt_row(1.12, avoid=[0.56]).stations) >= 0.025


@pytest.mark.parametrize(
    ("family", "overrides", "cause"),
    [
        ("header", {"geometry.length": "1000 mm"}, "need 13.. mm of pipe"),
        ("header", {"geometry.hole_pitch": "26 mm"}, "no room to weld"),
        ("header", {"geometry.hole_pitch": "40 mm", "geometry.row_angle": "5 °"}, "do not fit"),
        ("header", {"geometry.nozzle_dn": "150"}, "too narrow"),
        ("fin-section", {"geometry.finned_length": "500 mm"}, "not made 500 mm long"),
        ("plenum", {"geometry.fan_count": "23"}, "do not fit"),
        ("plenum", {"air.pressure_drop": "1500 Pa"}, "No fans"),
    ],
)
def test_refusals(family, overrides, cause):
    with pytest.raises(DesignError, match=cause):
        calculated(family, overrides)
