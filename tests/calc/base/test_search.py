"""The search on made-up ladders, whose best member can be found by trying them all."""

from random import Random

import pytest

from calc.base.candidates import Demand, Group, Ladder, Screening, Trial
from calc.base.errors import DesignError
from calc.base.sizing import search
from calc.inputs.machine import MachineDesign

OBJECTIVE = MachineDesign(family="any")


class Bundle(Ladder):
    sizes = tuple(range(10, 121))

    def __init__(self, needed, mass, longest=200, error=1.0, practice=0.0):
        self.needed, self.mass, self.longest, self.error, self.practice = needed, mass, longest, error, practice
        self.ratings = 0

    def shortfall(self, size):
        return self.error * self.needed / size

    def screen(self, size):
        return Screening(100 + self.mass * size, size / self.longest, self.practice, max(size / self.longest, 1))

    def rate(self, size):
        self.ratings += 1
        demands = [
            Demand("the surface needed", self.needed / size, "size", "duty", "Lower the duty."),
            Demand("the pressure drop", size / self.longest, "limit", "drop", "Raise the drop.", negotiable=True),
            Demand("practice", self.practice, "practice"),
        ]
        return Trial((self, size), 100 + self.mass * size, demands)


@pytest.mark.parametrize("seed", range(30))
def test_it_finds_what_trying_everything_finds_with_few_ratings(seed):
    draw = Random(seed).uniform
    bundles = [Bundle(draw(5, 200), draw(1, 9), draw(10, 150), draw(0.9, 1.05)) for _ in range(60)]
    found = search([Group(lambda each=each: [each], floor=100) for each in bundles], OBJECTIVE, 0.05, key="")
    assert sum(each.ratings for each in bundles) < 15
    best = min(trial.score for each in bundles for trial in map(each.rate, each.sizes) if trial.passes)
    assert best <= found.best.score <= 1.01 * best
    others = list(found.runners_up)
    assert all(trial.passes and trial.score >= best for trial in others)
    assert len({trial.machine[0] for trial in (found.best, *others)}) == len(others) + 1


def test_a_group_that_cannot_hold_the_best_is_not_opened():
    heavy = Group(lambda: pytest.fail("opened"), floor=500)
    assert search([heavy, Bundle(50, 1)], OBJECTIVE, 0.05, key="").best.machine[1] == 50


def test_a_gloomy_estimate_is_no_ground_for_a_refusal():
    gloomy = Group(lambda: [Bundle(110, 1, error=1.5)], utilisation=1.4)
    assert search([gloomy], OBJECTIVE, 0.05, key="").best.machine[1] == 110


def test_the_nearest_miss_names_the_limit_that_stopped_it():
    outcome = search([Bundle(240, 1), Bundle(60, 1, longest=48), Bundle(90, 1, longest=30)], OBJECTIVE, 0.05, key="")
    error = outcome.refusal("Nothing does this", "of size 60")
    assert error.cause == "Nothing does this. In the nearest, of size 60, the pressure drop is 25 % beyond its limit."
    assert (error.key, error.remedy) == ("drop", "Raise the drop.")


def test_good_practice_is_left_only_for_a_far_better_machine():
    usual = Bundle(100, 3)
    assert search([Bundle(100, 2, practice=1.1), usual], OBJECTIVE, 0.05, key="").best.machine[0] is usual
    assert search([Bundle(20, 1, practice=1.1), usual], OBJECTIVE, 0.05, key="").best.machine[0] is not usual


def test_where_nothing_can_be_built_the_reason_is_raised():
    def refuse():
        raise DesignError("No flange holds this.", remedy="Lower it.")

    with pytest.raises(DesignError, match="No flange"):
        search([Group(refuse)], OBJECTIVE, 0.05, key="")
