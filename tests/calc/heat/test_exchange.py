"""Mean temperature difference and effectiveness."""

import math
from random import Random

import ht
import pytest
from pytest import approx

from calc.heat import exchange


def test_log_mean():
    assert exchange.log_mean(85 - 65, 78 - 40) == approx(28.044, abs=0.001)
    assert exchange.log_mean(100.1 - 70.3, 60.1 - 30.3) == approx(29.8)
    with pytest.raises(ValueError, match="cross"):
        exchange.log_mean(-5, -10)


def test_counterflow_with_equal_capacities():
    assert exchange.counterflow_effectiveness(3, 1) == approx(0.75)
    assert exchange.counterflow_effectiveness(3, 1 - 1e-13) == approx(0.75)
    assert exchange.counterflow_ntu(0.75, 1) == approx(3)


@pytest.mark.parametrize(("ntu", "ratio", "tabulated"), [(1, 1, 0.476), (2, 0.5, 0.732), (5, 1, 0.751)])
def test_unmixed_crossflow_against_the_exact_solution(ntu, ratio, tabulated):
    assert exchange.crossflow_effectiveness(ntu, ratio) == approx(tabulated, abs=0.001)


def test_arrangements_rank_between_parallel_flow_and_counterflow():
    random = Random(1)
    for _ in range(200):
        ntu, ratio = 10 ** random.uniform(-1, 1), random.uniform(0.05, 1)
        ranked = [
            ht.effectiveness_from_NTU(ntu, ratio, "parallel"),
            ht.effectiveness_from_NTU(ntu, ratio, "S&T"),
            exchange.crossflow_effectiveness(ntu, ratio),
            exchange.counterflow_effectiveness(ntu, ratio),
        ]
        assert ranked == sorted(ranked)
        assert ranked[1] < exchange.cross_counterflow_effectiveness(ntu, ratio, 6) < ranked[3]


def test_arrangement_does_not_matter_when_one_stream_keeps_its_temperature():
    assert exchange.cross_counterflow_effectiveness(2, 0, 3) == approx(1 - math.exp(-2))


def test_transfer_units_of_crossflow_passes():
    assert exchange.cross_counterflow_ntu(1 - math.exp(-2), 0, 3) == approx(2)
    one_pass = ht.effectiveness_from_NTU(1.5, 0.7, "crossflow")
    assert exchange.cross_counterflow_ntu(one_pass, 0.7, 1) == approx(1.5)
    assert exchange.cross_counterflow_ntu(0.999, 1, 1) == math.inf
