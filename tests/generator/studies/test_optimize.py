import pytest

from calc.base.estimate import Estimate
from calc.inputs.prices import Prices
from generator import DesignError, calculate, load
from generator.design_files.reading.loader import loads
from generator.design_files.reading.prices import read_prices
from generator.studies import optimum


def test_cost_by_hand(tmp_path):
    (tmp_path / "p.yaml").write_text("material: 2\ngrades: {cu-dhp: 12}\nbought: 5\nhole: 0,5\nweld: 10\nhours: 1 000")
    estimate = Estimate({"P235GH": 100, "Cu-DHP": 10, "bought": 20}, power=2000, holes=40, weld_length=3)
    assert read_prices(tmp_path / "p.yaml").cost_of(estimate) == 200 + 120 + 100 + 20 + 30 + 2 * 1000 * 0.15


def test_the_prices_steer_the_search_and_the_runners_up_pass(examples, monkeypatch):
    monkeypatch.setattr(optimum, "_modelled", lambda candidate: candidate)
    design = load(examples / "shell-and-tube.yaml")
    dear, free = (optimum.optimize(design, "cost", Prices(energy=price), trials=5) for price in (1.0, 0.0))
    assert dear.best.estimate.power < 0.5 * free.best.estimate.power
    assert Prices(energy=1.0).cost_of(dear.best.estimate) < Prices(energy=1.0).cost_of(dear.default.estimate)
    assert len(dear.passing) >= 5
    assert all(calculate(loads(each.design_file)).ok for each in dear.passing)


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
