import math

import pytest

from calc.base.solve import ConvergenceError, fixed_point, root


def test_a_root_within_the_bracket_and_beyond_it():
    assert root(lambda x: x * x - 2, 0, 2, what="x") == pytest.approx(math.sqrt(2))
    assert root(lambda x: x - 1000, 0, 1, what="x", widen=True) == pytest.approx(1000)


@pytest.mark.parametrize("function", [lambda x: x * x + 1, lambda x: math.nan])
@pytest.mark.parametrize("widen", [False, True])
def test_no_root_is_a_loud_failure(function, widen):
    with pytest.raises(ConvergenceError, match="the wall"):
        root(function, 0, 1, what="the wall", widen=widen)


def test_the_fixed_point_of_the_cosine():
    assert fixed_point(math.cos, 0.0, 1e-10, what="x") == pytest.approx(0.7390851332)


def test_a_swinging_iteration_fails_loudly_unless_it_may_take_shorter_steps():
    with pytest.raises(ConvergenceError, match="outlet temperatures"):
        fixed_point(lambda x: 8 - 3 * x, 0.0, 1e-9, what="outlet temperatures")
    found = fixed_point(lambda x: 8 - 3 * x, 0.0, 1e-9, what="x", blend=lambda old, new, by: old + by * (new - old))
    assert found == pytest.approx(2)


def test_shorter_steps_do_not_pass_a_jump_for_a_solution():
    with pytest.raises(ConvergenceError):
        fixed_point(lambda x: float(x < 0.5), 0.0, 1e-6, what="x", blend=lambda old, new, by: old + by * (new - old))
