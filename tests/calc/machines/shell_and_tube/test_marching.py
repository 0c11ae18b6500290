"""The cell model against the closed forms of Kays and London."""

import math

import pytest

from calc.fluids.fluid import Fluid, Limit, Properties
from calc.fluids.humid_air import HumidAir
from calc.fluids.lookup import dry_air
from calc.fluids.stream import State, Stream
from calc.machines.shell_and_tube.marching import PassSurface, solve

LIQUID = Fluid("liquid", "", True, 2, Limit(1, ""), Limit(999, ""), lambda _: Properties(1000, 1000, 0.5, 1e-3))


def effectiveness(ntu, ratio, passes, hot_in_shell=True):
    hot, cold = Stream("hot", LIQUID, 1, State(400), 1e5), Stream("cold", LIQUID, 1 / ratio, State(300), 1e5)
    surfaces = [PassSurface(ntu / passes, 1000, 2000)] * passes
    return solve(hot, cold, surfaces, hot_in_shell=hot_in_shell).duty / 1e5


@pytest.mark.parametrize("ntu", [0.2, 1, 4, 300])
def test_counterflow_with_equal_and_unequal_capacity_rates(ntu):
    assert effectiveness(ntu, 1, 1) == pytest.approx(ntu / (1 + ntu), rel=0.001 if ntu < 10 else 0.04)
    decay = math.exp(-ntu / 2)
    assert effectiveness(ntu, 0.5, 1, hot_in_shell=False) == pytest.approx((1 - decay) / (1 - decay / 2), rel=0.001)


@pytest.mark.parametrize(("ntu", "ratio"), [(0.5, 1), (2, 0.5), (3, 1)])
@pytest.mark.parametrize("hot_in_shell", [True, False])
def test_two_tube_passes(ntu, ratio, hot_in_shell):
    root = math.hypot(1, ratio)
    expected = 2 / (1 + ratio + root / math.tanh(ntu * root / 2))
    assert effectiveness(ntu, ratio, 2, hot_in_shell) == pytest.approx(expected, rel=0.001)


@pytest.mark.parametrize(("passes", "hot_in_shell"), [(1, True), (4, True), (2, False)])
def test_a_wall_at_the_coolants_temperature_dries_the_air_exponentially(passes, hot_in_shell):
    air = HumidAir(8e5, 320)
    hot = Stream("air", dry_air(8e5), 1, State(420, 0.012), 8e5, air=air)
    cold = Stream("water", LIQUID, 1e6, State(290), 1e5)
    leaving = solve(hot, cold, [PassSurface(10 / passes, 100 - 1e-4, 100)] * passes, hot_in_shell=hot_in_shell).hot[-1]
    left = math.exp(-1000 / air.specific_heat(0.009))
    assert leaving.temperature == pytest.approx(290 + 130 * left, abs=0.2)
    assert leaving.moisture == pytest.approx(air.saturation(290) + (0.012 - air.saturation(290)) * left, rel=0.003)


def test_saturation_includes_the_enhancement_by_pressure():
    ideal = 0.62195 * 4246.9 / (8e5 - 4246.9)  # IAPWS vapour pressure at 30 °C
    assert HumidAir(8e5, 300).saturation(303.15) / ideal == pytest.approx(1.024, abs=0.002)
