"""The parts of a duty that stand for all smaller duties."""

from itertools import product
from random import Random

import pytest

from calc.fluids.stream import State
from calc.inputs.flows import Flow
from calc.machines.shell_and_tube.balance import open_stream
from calc.machines.shell_and_tube.flow_steps import STEP, hardest_part, step_above
from calc.machines.shell_and_tube.spec import Conditions


def test_every_smaller_duty_is_covered_by_the_part_of_its_steps():
    random = Random(3)
    for _ in range(500):
        flows, duty = (10 ** random.uniform(-2, 2), 10 ** random.uniform(-2, 2)), random.uniform(0.05, 1)
        shares = random.uniform(duty, 1), random.uniform(duty, 1)
        steps = tuple(
            next(down for down in range(40) if step_above(share * flow) * STEP**down > 0.99 * step_above(flow))
            for share, flow in zip(shares, flows, strict=True)
        )
        part = hardest_part(flows, steps)
        assert part.duty >= duty
        for share, least, most in zip(shares, part.least_flows, part.most_flows, strict=True):
            assert most >= share
            assert part.duty / least >= (1 - 1e-5) * duty / share  # changes its temperature no less


def test_a_part_lies_within_its_steps_and_asks_no_more_than_the_whole():
    flows = 8.0, 14.4
    for steps in product(range(6), repeat=2):
        part = hardest_part(flows, steps)
        for flow, down, least, most in zip(flows, steps, part.least_flows, part.most_flows, strict=True):
            assert part.duty <= least <= most <= 1
            assert step_above(least * flow) == step_above(most * flow) == pytest.approx(step_above(flow) / STEP**down)


def test_part_way_to_an_outlet_goes_by_heat_and_not_by_temperature():
    air = open_stream("air", "humid-air", Conditions(pressure=5e5), Flow(1.0), State(377.15, 0.027))
    outlet = air.state_at(303.15)
    half = air.part_way(outlet, 0.5)
    assert air.heat_gained(half) == pytest.approx(0.5 * air.heat_gained(outlet), rel=1e-3)
    assert half.temperature < (377.15 + 303.15) / 2 - 5  # the water condenses at the cold end
