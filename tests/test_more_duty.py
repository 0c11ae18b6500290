"""More duty never gives less surface, at places where the least surface alone would fall."""

from random import Random

import pytest

from benchmarks.envelope import design_text
from benchmarks.more_duty import WAYS, falls, sweep
from calc.base.rounding import round_up_in_series
from generator import calculate
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml


@pytest.mark.parametrize(
    ("family", "way", "seed", "shares"),
    [
        ("dx-evaporator", "duty", 123, (1.5, 1.7)),
        ("dx-evaporator", "duty", 6, (0.534, 0.555, 0.578)),
        ("air-condenser", "duty", 2, (0.72, 0.76, 0.79, 0.83)),
        ("plate-condenser", "duty", 5, (0.6717, 0.6784)),
        ("plate-condenser", "duty", 9, (0.836, 0.8444)),
        ("water-chiller", "duty", 2, (0.9246, 0.9615, 1)),
        ("shell-and-tube", "flows", 7, (0.889, 0.9246)),
        ("shell-and-tube", "flows", 27, (0.926, 1)),
        ("shell-and-tube", "flows", 705, (0.5568, 0.5847)),
        ("shell-and-tube", "outlet and other flow", 7, (0.76, 0.79)),
        ("shell-and-tube", "outlet and other flow", 7, (0.7835, 0.8131, 0.8227, 0.8375)),
        ("shell-and-tube", "outlet and other flow", 102, (0.5568, 0.5847, 0.6139, 0.6446, 0.6768)),
        ("shell-and-tube", "outlet and other flow", 312, (0.7835, 0.8227, 0.8638, 0.907)),
        ("shell-and-tube", "outlet and other flow", 622, (0.8638, 0.907)),
        ("shell-and-tube", "one flow", 7, (0.6611, 0.681)),
        ("shell-and-tube", "one flow", 1023, (0.4039, 0.4523)),
        ("air-dryer", "dew point and water flow", 10, (0.8638, 0.907)),
        ("air-dryer", "dew point and water flow", 406, (0.7462, 0.7835)),
        ("air-dryer", "flows", 501, (0.6139, 0.6446)),
        ("air-dryer", "dew point", 521, (0.5568, 0.5847)),
        ("air-dryer", "dew point", 13, (0.56, 0.68, 0.82, 1)),
    ],
)
def test_more_duty_never_gives_less_surface(family, way, seed, shares):
    points = list(sweep(loads(design_text(family, seed)), WAYS[family][way], shares))
    assert len(points) == len(shares)
    assert falls(points) == []


def test_surface_falls_where_holding_it_would_keep_the_tubes_laminar_at_every_larger_duty():
    ways = WAYS["shell-and-tube"]
    design = ways["outlet and other flow"](loads(design_text("shell-and-tube", 622)), 0.8638)
    smaller, larger = (calculate(ways["flows"](design, share)) for share in (0.133, 0.1536))
    assert smaller.machine.rating.performance.passes[0].reynolds < 2300
    assert larger.machine.rating.performance.passes[0].reynolds > 2300
    assert larger.ok
    assert larger.summary["area_m2"] < smaller.summary["area_m2"]


def test_a_fall_is_noticed():
    assert len(falls([(0.8, {"tubes": 3.0}), (0.9, {"tubes": 3.0}), (1.0, {"tubes": 2.9})])) == 1


def test_the_report_names_a_smaller_evaporator_that_does_the_duty():
    design = loads(design_text("dx-evaporator", 123)).with_values(duty=29.2e3)
    padded = calculate(design)
    (hint,) = (line for line in padded.record.assumptions if "geometry.shell_bore" in line)
    bore = float(hint.split()[-2]) / 1000
    alone = calculate(design.with_values(geometry=design.geometry.with_values(shell_bore=bore)))
    assert alone.ok
    assert alone.summary["area_m2"] < padded.summary["area_m2"] / 1.05


@pytest.mark.parametrize("duty", [97e3, 99e3, 101e3])
def test_anywhere_in_a_step_the_evaporator_keeps_its_reserve_and_its_file_gives_it_again(duty):
    sized = calculate(loads(design_text("dx-evaporator", 11)).with_values(duty=duty))
    assert sized.machine.rating.surface_ratio >= 1.08
    assert calculate(loads(design_yaml(sized.design))).summary == pytest.approx(sized.summary)


def test_rounding_up_in_a_series_adds_less_than_a_step_and_is_done_once():
    random = Random(1)
    for _ in range(200):
        value, ratio = 10 ** random.uniform(-3, 7), random.uniform(1.01, 1.5)
        step = round_up_in_series(value, ratio)
        assert value <= step < ratio * value
        assert round_up_in_series(step, ratio) == step
        assert round_up_in_series(1.001 * step, ratio) == pytest.approx(ratio * step)
