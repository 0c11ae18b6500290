import math
from itertools import product

import pytest

from calc.base.optimize import Estimate
from generator import DesignError, calculate, load
from generator.design_files.reading.loader import loads
from generator.studies import optimum
from generator.studies.grid_search import OPEN, search_grid
from generator.studies.prices import Prices, read_prices

SMALL_CATALOGUE = {"geometry.sections_high": [3, 4, 5], "geometry.sections_deep": [4, 6]}


def test_cost_by_hand(tmp_path):
    (tmp_path / "p.yaml").write_text("material: 2\ngrades: {cu-dhp: 12}\nbought: 5\nhole: 0,5\nweld: 10\nhours: 1 000")
    estimate = Estimate({"P235GH": 100, "Cu-DHP": 10, "bought": 20}, power=2000, holes=40, weld_length=3)
    assert read_prices(tmp_path / "p.yaml").cost_of(estimate) == 200 + 120 + 100 + 20 + 30 + 2 * 1000 * 0.15


@pytest.mark.parametrize("needed", range(100, 1300, 200))
def test_a_search_of_one_point_in_thirteen_finds_what_an_exhaustive_one_does(needed):
    """A surface must be reached. As in a family's sizing, an open dimension becomes just large enough."""
    counts = (12, 12, 14)

    def mass(point):
        sizes = [6 if index == OPEN else index + 1 for index in point]
        if OPEN in point:
            axis = point.index(OPEN)
            sizes[axis] = min(math.ceil(needed * sizes[axis] / math.prod(sizes)), counts[axis])
        high, deep, long = sizes
        surface = high * deep * long
        return surface + 9 * high * deep + 14 * long + 3 * deep**2 if surface >= needed else math.inf

    tried = search_grid(counts, (11, 11, 13), 150, lambda points: map(mass, points))
    assert len(tried) == 150
    assert min(tried.values()) == min(map(mass, product(*map(range, counts))))


def test_the_optimum_is_that_of_an_exhaustive_search(examples, monkeypatch):
    path, fixed = examples / "oil-cooler.yaml", {"geometry.fin_pitch": "10 mm"}
    estimate = optimum._search_of(load(path)).estimate
    calculations = [calculate(load(path, fixed))]
    for values in product(*SMALL_CATALOGUE.values()):
        calculations.append(calculate(load(path, fixed | dict(zip(SMALL_CATALOGUE, values, strict=True)))))
    passing = [estimate(calculation) for calculation in calculations if calculation.ok]
    monkeypatch.setattr(optimum, "_free_dimensions", lambda design: SMALL_CATALOGUE)
    monkeypatch.setattr(optimum, "_modelled", lambda candidate: candidate)
    for objective, of in (("mass", lambda one: one.mass), ("power", lambda one: one.power), ("cost", Prices().cost_of)):
        found = optimum.optimize(load(path, fixed), objective, Prices(), trials=6)
        assert of(found.best.estimate) == pytest.approx(min(map(of, passing)))
        assert of(found.best.estimate) <= of(found.default.estimate)


def test_the_command_prints_a_design_that_passes_and_keeps_what_was_given(thermodraft, tmp_path):
    (tmp_path / "body.yaml").write_text(thermodraft("new", "boiler-body")[1], "utf-8")
    status, output, ranking = thermodraft(
        "optimize", "body.yaml", "--set=geometry.passes=2", "--trials=2", "-o", "best", "--jobs=1"
    )
    assert (status, loads(output).geometry.passes, calculate(loads(output)).ok) == (0, 2, True)
    assert "(default)" in ranking
    assert (tmp_path / "best/best.yaml").read_text("utf-8") == output
    assert "Mass against pumping power" in (tmp_path / "best/index.html").read_text("utf-8")


def test_a_family_without_a_search_says_which_have_one(examples):
    with pytest.raises(DesignError, match="finned-cooler"):
        optimum.optimize(load(examples / "header.yaml"), "mass", Prices(), trials=1)
