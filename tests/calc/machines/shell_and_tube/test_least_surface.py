"""The search's short cuts against a walk through every shell, layout, baffling and length."""

from contextlib import suppress
from dataclasses import replace
from itertools import product

import pytest

from benchmarks.envelope import design_text
from calc.base.errors import DesignError
from calc.components.exchanger.barrels import STANDARD_SHELLS
from calc.components.tube_layout import PASS_COUNTS
from calc.machines.air_dryer import coupling
from calc.machines.shell_and_tube import design as exchanger
from calc.machines.shell_and_tube.arrangement import arrangements
from calc.machines.shell_and_tube.candidate import Candidate
from calc.machines.shell_and_tube.choice import can_be_built, lacks_room_for_joint, prove
from calc.machines.shell_and_tube.estimate import needed_conductance
from calc.machines.shell_and_tube.flow_steps import hardest_part, share_below
from calc.machines.shell_and_tube.performance import Performance
from calc.machines.shell_and_tube.sizing import Sizer
from generator import calculate
from generator.design_files.reading.loader import loads


class CaughtError(Exception):
    pass


def first_task(monkeypatch, family, seed, steps_down):
    def catch(task, task_for, **_):
        raise CaughtError(task, task_for)

    monkeypatch.setattr(coupling if family == "air-dryer" else exchanger, "size_in_series", catch)
    with pytest.raises(CaughtError) as caught:
        calculate(loads(design_text(family, seed)))
    task, task_for = caught.value.args
    if any(steps_down):
        task = task_for(hardest_part((task.shell.flow, task.tube.flow), steps_down))
    return replace(task, least_share=share_below(task.tube.flow))


def on_offer(task, most_area):
    for dn, passes in product(STANDARD_SHELLS, [task.given.tube_passes] if task.given.tube_passes else PASS_COUNTS):
        with suppress(DesignError):
            for full in arrangements(task, dn / 1000, passes):
                for each, baffling in product((full, *full.thinned), full.bafflings):
                    for length in each.lengths(baffling, most_area):
                        with suppress(DesignError):
                            yield each.service, each.hardware(baffling, length)


@pytest.mark.parametrize(
    ("family", "seed", "steps_down"),
    [
        pytest.param("shell-and-tube", 781, (1, 1), id="few baffles"),
        pytest.param("shell-and-tube", 904, (0, 2), id="cooled oil near laminar"),
        pytest.param("shell-and-tube", 1037, (3, 3), id="few tubes under high pressure"),
        pytest.param("air-dryer", 501, (0, 0), id="wet, in a wider shell"),
        pytest.param("air-dryer", 531, (0, 0), id="wet, first found with laminar water"),
    ],
)
def test_nothing_with_less_surface_will_do(monkeypatch, family, seed, steps_down):
    task = first_task(monkeypatch, family, seed, steps_down)
    least = Sizer(task).least
    smaller = list(on_offer(task, least.area - 1e-6))
    assert smaller
    for service, hardware in smaller:
        performance = Performance(hardware, least.rating.performance.operation)
        achieved = task.wet_conductance(performance) / needed_conductance(task, hardware.bundle.field.passes)
        if achieved > 0.9 and (trial := Candidate(task, service, performance, 1.0)).shortfall < 1.03:
            choice = prove(task, trial)
            assert (
                choice.candidate.shortfall > 1 or lacks_room_for_joint(task, choice) or not can_be_built(task, choice)
            )


def test_a_glance_counts_on_no_bundle_whose_few_tubes_would_be_pulled_apart(monkeypatch):
    task = first_task(monkeypatch, "shell-and-tube", 1037, (3, 3))
    sizer = Sizer(task)
    least = sizer.least
    assert can_be_built(task, least)
    assert sizer.any_within(1.5 * least.area, least.hardware, least)
    assert sizer.any_within(least.area - 1e-6, least.hardware, least) is None


def test_more_surface_is_taken_where_the_least_would_overload_its_tube_joints(monkeypatch):
    sizer = Sizer(first_task(monkeypatch, "shell-and-tube", 317, (0, 0)))
    assert sizer.first.overloads_tubesheet(1.0)
    assert can_be_built(sizer.task, sizer.least)
    assert sizer.least.candidate.shortfall <= 1
