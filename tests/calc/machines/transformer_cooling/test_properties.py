"""What must hold for any transformer."""

import pytest
from pytest import approx

from generator import calculate
from tests.support.transformers import calculated

NATURAL = {"limits": None, "oil_rise": None, "margin": None, "pumps": None, "pipework": None}


@pytest.mark.parametrize("cooling", ["ONAN", "ONAF", "OFAF", "ODAF"])
def test_the_chosen_count_is_the_least_and_rating_it_gives_the_same_plant(cooling):
    sized = calculated(cooling=cooling, **NATURAL)
    assert sized.ok
    assert calculate(sized.design).machine.equipment == sized.machine.equipment
    fewer = sized.design.radiators.with_values(count=sized.summary["radiator_count"] - 1, fan=None, fans_per_row=None)
    assert not calculate(sized.design.with_values(radiators=fewer)).ok


def test_more_pressure_never_gives_a_thinner_wall():
    banks = [calculated(design_pressure=f"{bar} bar").machine.equipment.bank for bar in (0.6, 1, 1.1, 1.6, 2, 2.9)]
    # A strip of 62 mm, clamped, at 140 MPa: 1.05, 1.64 and 2.91 bar.
    assert [bank.radiator.sheet for bank in banks] == [0.0012, 0.0012, 0.0015, 0.0015, 0.002, 0.002]
    for walls in zip(*((b.collector.wall, b.collector_end, b.radiator.header.wall) for b in banks), strict=True):
        assert list(walls) == sorted(walls)


def test_us_units_give_the_same_plant():
    us = calculated(
        {"HV": {"loss": "511821.245 Btu/h", "pressure_drop": "0.46412076 psi"}},
        limits={"top_oil": "90 °F", "mean_winding": "108 °F", "hot_spot": "122.4 °F"},
        oil_rise="12.6 °F",
        radiators={"length": "74.8031496 in", "fan_factor": 2},
        pipework={"bore": "6.2992126 in", "length": "65.616798 ft", "loss_coefficient": 8},
    )
    si = calculated()
    assert us.summary.pop("pump") == si.summary.pop("pump")
    assert us.summary == approx(si.summary, rel=1e-6)
    assert us.machine.equipment.bank == si.machine.equipment.bank
