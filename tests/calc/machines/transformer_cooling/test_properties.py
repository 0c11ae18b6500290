"""What must hold for any transformer."""

import pytest
import yaml
from pytest import approx

from benchmarks.envelope import design_text
from generator import calculate
from generator.design_files.reading.loader import loads
from tests.support.transformers import calculated, example_keys

SEEDS = [seed for seed in range(30) if "radiators" in design_text("transformer-cooling", seed)]
COOLER_SEEDS = [seed for seed in range(60) if "coolers" in design_text("transformer-cooling", seed)]


def random_design(seed):
    return loads(design_text("transformer-cooling", seed)).with_values(pumps=())


def surfaces(design, shares):
    def at(share):
        windings = tuple(winding.with_values(loss=share * winding.loss) for winding in design.windings)
        return design.with_values(windings=windings, core_loss=share * design.core_loss)

    return [calculate(at(share)).summary["area_m2"] for share in shares]


@pytest.mark.parametrize("seed", SEEDS)
def test_more_loss_never_gives_less_surface_of_radiators(seed):
    areas = surfaces(random_design(seed), [0.7 + 0.05 * step for step in range(13)])
    assert areas == sorted(areas)


def test_more_loss_never_gives_fewer_radiators_between_two_very_different_pumps():
    curves = {"S": [["0 m3/h", "9 kPa"], ["120 m3/h", "0 kPa"]], "L": [["0 m3/h", "60 kPa"], ["200 m3/h", "0 kPa"]]}
    pumps = [{"name": name, "curve": curve} for name, curve in curves.items()]
    keys = example_keys() | {"cooling": "OFAF", "limits": None, "oil_rise": None, "pipework": None, "pumps": pumps}
    areas = surfaces(loads(yaml.safe_dump(keys)), [0.4 + 0.02 * step for step in range(50)])
    assert areas == sorted(areas)


@pytest.mark.parametrize("seed", COOLER_SEEDS[:3])
def test_more_loss_never_gives_less_surface_of_coolers(seed):
    areas = surfaces(random_design(seed), [0.55 + 0.05 * step for step in range(10)])
    assert areas == sorted(areas)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_chosen_count_is_the_least_and_rating_it_gives_the_same_plant(seed):
    sized = calculate(random_design(seed).with_values(margin=0.0))
    assert sized.ok
    assert calculate(sized.design).machine.equipment == sized.machine.equipment
    if (count := sized.summary["radiator_count"]) > 1:
        fewer = sized.design.radiators.with_values(count=count - 1, fan=None, fans_per_row=None)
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
