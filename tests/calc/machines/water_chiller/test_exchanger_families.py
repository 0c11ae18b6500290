"""Sizing and rating of the evaporator and the two condensers."""

import pytest
from pytest import approx

from calc.base.errors import DesignError
from calc.components.coil import Position
from generator import calculate
from tests.support.chillers import calculated, design

FAMILIES = ("dx-evaporator", "air-condenser", "plate-condenser")


@pytest.mark.parametrize("family", FAMILIES)
def test_rating_a_sized_design_returns_its_duty(family):
    sized = calculated(family)
    rated = calculate(sized.design)
    assert rated.ok
    assert rated.summary == approx(sized.summary)
    assert 1 <= 1000 * rated.summary["duty_kw"] / sized.design.duty < 1.15


@pytest.mark.parametrize("family", FAMILIES)
def test_us_units_give_the_same_machine(family):
    duty = f"{design(family).duty * 3600 / 1055.05585262:.6f} Btu/h"
    other = calculate(design(family, duty=duty, cycle__evaporating="33.8 °F", cycle__superheat="7.2 °F"))
    assert other.summary == approx(calculated(family).summary)


@pytest.mark.parametrize(
    ("family", "side", "wall"),
    [
        ("dx-evaporator", "low", lambda machine: machine.exchanger.tubesheet.thickness),
        ("air-condenser", "high", lambda machine: machine.coil.tube.thickness),
        ("plate-condenser", "high", lambda machine: machine.frame.thickness),
    ],
)
def test_more_pressure_never_gives_a_thinner_wall(family, side, wall):
    sized = calculated(family).design
    given = sized.geometry.model_dump(include={"plate_width", "plate_length", "tube_length", "tube_passes"})
    free = design(family).geometry.with_values(**given)
    cycles = (sized.cycle.with_values(**{f"{side}_design_pressure": bar * 1e5}) for bar in (18, 25, 38))
    walls = [wall(calculate(sized.with_values(cycle=cycle, geometry=free)).machine) for cycle in cycles]
    assert walls == sorted(walls)
    assert walls[0] < walls[-1]


@pytest.mark.parametrize("family", FAMILIES)
def test_an_exchanger_that_is_too_small_is_rated_and_fails(family):
    sized = calculated(family).design
    short = calculate(sized.with_values(duty=1.3 * sized.duty))
    assert [check.name for check in short.record.checks if not check.ok and check.name.endswith("duty")]
    assert 1000 * short.summary["duty_kw"] < 1.3 * sized.duty


@pytest.mark.parametrize(
    ("family", "overrides", "message"),
    [
        ("dx-evaporator", {"chilled_water__outlet": "-2 °C"}, "chilled_water.fluid: The water freezes.*MEG-30%"),
        ("dx-evaporator", {"chilled_water__outlet": "2 °C", "cycle__evaporating": "-8 °C"}, "freezes.*tube wall"),
        ("dx-evaporator", {"cycle__evaporating": "7 °C"}, "cycle.evaporating: .*cannot cool"),
        ("dx-evaporator", {"cycle__superheat": "12 K"}, "cycle.superheat"),
        ("dx-evaporator", {"cycle__refrigerant": "R717", "materials__tubes": "Cu-DHP"}, "materials.tubes: Ammonia"),
        ("air-condenser", {"cycle__refrigerant": "R717", "geometry__tube_material": "copper"}, "Ammonia attacks"),
        ("air-condenser", {"air__inlet": "42 °C"}, "cycle.condensing: Air at 42 °C"),
        ("air-condenser", {"air__flow": "10000 m3/h"}, "air.flow: So little air"),
        ("air-condenser", {"geometry__tubes_per_row": 30, "geometry__circuits": 7}, "geometry.circuits"),
        ("plate-condenser", {"water__outlet": "55 °C"}, "water.outlet: Inside the plate condenser"),
        ("plate-condenser", {"geometry__plate_count": 51}, "geometry.plate_count"),
        ("plate-condenser", {"refrigerant_flow": "0.5 kg/s"}, "duty: The refrigerant gives off only"),
    ],
)
def test_what_cannot_work_is_refused_with_its_key(family, overrides, message):
    with pytest.raises(DesignError, match=message):
        calculate(design(family, **overrides))


def test_glycol_works_where_water_would_freeze():
    temperatures = {"chilled_water__inlet": "0 °C", "chilled_water__outlet": "-5 °C", "cycle__evaporating": "-11 °C"}
    assert calculated("dx-evaporator", chilled_water__fluid="MEG-30%", **temperatures).ok


def test_a_long_coil_is_split():
    coil = calculated("air-condenser", duty="900 kW").machine.coil
    assert coil.count >= 2
    assert coil.length <= 6


def test_the_circuits_use_every_tube_once_and_only_fall():
    coil = calculated("air-condenser").machine.coil
    circuits = [coil.circuit(index) for index in range(coil.circuits)]
    every = [Position(row, column) for row in range(coil.rows) for column in range(coil.per_row)]
    assert sorted(position for circuit in circuits for position in circuit) == every
    assert all([tube.row for tube in circuit] == sorted(tube.row for tube in circuit) for circuit in circuits)


def test_the_air_takes_up_the_duty():
    summary = calculated("air-condenser").summary
    warming = 1.146 * summary["air_flow_m3_h"] / 3600 * 1.007 * (summary["air_outlet_c"] - 35)
    assert warming == approx(summary["duty_kw"], rel=0.005)


def test_the_guide_bars_grow_with_what_they_carry():
    # 540 × 1660 × 55 mm weighs 3797 N and 28 plates 857 N; (3797 / 8 + 0.15 × 857) × 0.365 m on 2651 mm³ is 83 MPa.
    pack = {"geometry__plate_width": "380 mm", "geometry__plate_length": "1400 mm", "geometry__plate_count": 28}
    small, large = calculated("plate-condenser", **pack), calculated("plate-condenser", duty="1500 kW")
    assert small.machine.carrier.bar == 0.03
    assert small.machine.carrier.bar_stress == approx(83e6, rel=0.01)
    assert large.machine.carrier.bar > 0.04
    assert large.ok
