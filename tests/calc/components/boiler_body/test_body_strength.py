"""Figures of the published 30 kW boiler are an independent recomputation of it."""

import math
from itertools import pairwise
from pathlib import Path
from random import Random

import pytest
from pytest import approx

from calc.base.errors import DesignError
from calc.components.boiler_body.body import water_flow
from calc.inputs.prices import Prices
from calc.strength import stayed_plate, tube_collapse
from generator import calculate, load

TEMPLATE = Path(__file__).parents[4] / "generator" / "families" / "templates" / "boiler-body.yaml"


def body(changes=None):
    return calculate(load(TEMPLATE, changes or {}))


@pytest.fixture(scope="module")
def service():
    return body().machine.service


def test_design_stresses_and_test_pressure(service):
    assert [load.stress / 1e6 for load in service.loads(0.006)] == approx([151.1, 252.4], rel=1e-3)
    assert service.test_pressure == approx(5e5)
    assert body({"water.design_pressure": "1.5 bar"}).summary["test_pressure_bar"] == approx(4)
    assert body({"water.design_pressure": "6 bar"}).summary["ped_category"] == "SEP"


@pytest.mark.parametrize(
    ("cell", "expected"), [((0.2, 0.15), [4.07, 4.45]), ((0.11, 0.065), [2.08, 2.27]), ((0.15, 0.25), [4.74, 5.19])]
)
def test_stayed_plates(service, cell, expected):
    needed = [1000 * stayed_plate.stayed_thickness(load.pressure, *cell, load.stress) for load in service.loads(0.006)]
    assert needed == approx(expected, abs=0.01)


def test_a_stay_carries_a_whole_cell():
    round_stay, flat_bar = stayed_plate.stay_force(5e5, 0.2, 0.15), stayed_plate.stay_force(5e5, 0.15, 0.25)
    assert (round_stay, flat_bar) == approx((15000, 18750))
    assert stayed_plate.stay_weld_throat(round_stay, 0.025, 160e6) == approx(2.70e-3, rel=5e-3)
    assert stayed_plate.weld_shear(flat_bar, 2 * (0.030 + 0.005), 0.003) == approx(89.3e6, rel=5e-3)


def test_tube_collapse():
    assert tube_collapse.allowed_against_buckling(0.038, 0.0012, 210e9) == approx(48.45e5, rel=2e-3)
    assert tube_collapse.allowed_against_yield(0.038, 0.0012, 0.83, 210e6) == approx(48.6e5, rel=2e-3)


@pytest.mark.parametrize(("rise", "mass_flow", "loss"), [(20, 0.3580, 137.7), (10, 0.7165, 549.9)])
def test_water_side(service, rise, mass_flow, loss):
    flow = water_flow(service, 30e3, 0.0328, rise)
    assert (flow.mass_flow, flow.pressure_loss) == approx((mass_flow, loss), rel=5e-3)


def test_more_pressure_never_thins_a_wall_nor_widens_the_pitch_on_one_plate():
    sizes = [body({"water.design_pressure": f"{step / 4} bar"}).machine.dimensions for step in range(4, 25)]
    for less, more in pairwise(sizes):
        assert more.plate_thickness >= less.plate_thickness and more.tube_wall >= less.tube_wall
        assert more.plate_thickness > less.plate_thickness or more.stay_pitch <= less.stay_pitch
    assert sizes[-1].plate_thickness > sizes[0].plate_thickness


def test_thin_given_walls_are_kept_and_fail():
    rated = body({"geometry.plate_thickness": "5 mm", "geometry.stay_pitch": "250 mm", "geometry.tube_wall": "2.6 mm"})
    failing = {check.name for check in rated.record.checks if not check.ok}
    assert {"Side plates: thickness", "Tubes: least wall"} <= failing


def test_chosen_walls_hold_and_no_bar_meets_a_tube_or_another_bar():
    random = Random(11)
    for _ in range(60):
        rated = body(
            {
                "water.design_pressure": f"{random.uniform(1, 6)} bar",
                "geometry.passes": str(random.randint(2, 4)),
                "geometry.tube_rows": str(random.randint(1, 5)),
                "geometry.tube_columns": str(random.randint(2, 7)),
                "geometry.tube_length": f"{random.randint(1100, 3000)} mm",
            }
        )
        layout, stays = rated.machine.layout, rated.machine.stays
        assert rated.ok
        for bars, others, clear in (
            (stays.box_rows, layout.rows, (38 + 20) / 2),
            (stays.upright_columns, layout.columns, (38 + 20) / 2),
            (stays.upright_lines, stays.lines[1:-1], 20),
        ):
            assert min((abs(bar - other) for bar in bars for other in others), default=math.inf) >= clear + 5


def test_a_stay_weld_never_counts_more_than_the_plate_can_take():
    thin = {"geometry.plate_thickness": "6 mm", "geometry.stay_pitch": "250 mm", "water.design_pressure": "6 bar"}
    weld = next(check for check in body(thin).record.checks if check.name == "Stay welds: throat")
    assert weld.value == approx(5) and not weld.ok


def test_a_body_alone_needs_its_tubes():
    with pytest.raises(DesignError) as refusal:
        body({"geometry.tube_length": ""})
    assert refusal.value.key == "geometry.tube_length"


def test_dear_welding_buys_a_thicker_plate_with_fewer_stays():
    design = load(TEMPLATE, {"objective": "cost"})
    cheap, dear = (calculate(design.at_prices(Prices(weld=price))).machine for price in (0.0, 500.0))
    assert dear.dimensions.plate_thickness > cheap.dimensions.plate_thickness
    assert dear.stays.count < cheap.stays.count
