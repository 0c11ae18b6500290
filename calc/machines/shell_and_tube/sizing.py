"""The least surface that does one task.

After a first choice, everything with less surface that might pass too is rated, least first. A further outlet at the
same flows can only strike hardware off that list.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice, pairwise

from calc.components.exchanger.hardware import Hardware
from calc.machines.shell_and_tube.candidate import Candidate
from calc.machines.shell_and_tube.catalogue import Catalogue, Needed
from calc.machines.shell_and_tube.choice import (
    ROUGH_DOUBT,
    ROUGHLY,
    SAME_AREA,
    Choice,
    can_be_built,
    has_room_for_joint,
    lacks_room_for_joint,
    may_not_hold,
    prove,
)
from calc.machines.shell_and_tube.estimate import needed_conductance
from calc.machines.shell_and_tube.first_choice import first_choice
from calc.machines.shell_and_tube.performance import Operation, Performance
from calc.machines.shell_and_tube.rating import may_tip
from calc.machines.shell_and_tube.task import Task

_WINDOWS = (1.0, 1.02, 1.08, 1.3, 2.0)  # times a floor, searched in turn: a narrow one holds few candidates
_DOUBT_IN_ONE_BUNDLE = 1.015  # of an estimate from the same tubes at another length or with other baffles
_WET_DRIFT = 0.25  # more doubt, per change of conductance: more surface also wets more of itself
_SURPRISE = 0.02  # an estimate that is out by this share may have missed better hardware
_GLANCES = 3
_FAR_OVERLOADED, _LIKE_LENGTH = 1.1, 1.25  # the pull on a tube goes with no more than the fourth root of its length


class Sizer:
    """Wherever a method takes a `known` choice to estimate from, that may be for another duty of these fluids."""

    def __init__(self, task: Task) -> None:
        self.task = task
        self.catalogue = Catalogue(task, room_for_joint=False)

    @cached_property
    def first(self) -> Choice:
        return first_choice(self.task, self.catalogue)

    @cached_property
    def least(self) -> Choice:
        """Hardware of a given bore and length comes back even if it breaks a limit; its checks then say which."""
        if self.task.target is None or self.first.candidate.shortfall > 1:
            return self.first
        choice = self._bettered(self.first, 0.0)
        if choice.overloads_tubesheet(1.0) and self.task.given.leaves_size_open:  # the first knows nothing of strength
            return self._least_from(choice) or choice
        return choice

    def not_below(self, floor: Choice) -> Choice:
        """The least surface from that of `floor` up, or the least of all where nothing so large meets the limits."""
        return self._not_below(self._rated_here(floor))

    def hand_on(self, floor: Choice) -> Choice:
        """The surface of `not_below`, unproved where a glance finds the same surface on offer here."""
        known = self._rated_here(floor)
        twin = self.any_within(floor.area + SAME_AREA, floor.hardware, known)
        return known if twin and twin.area > floor.area - SAME_AREA else self._not_below(known)

    def any_within(self, area: float, like: Hardware, known: Choice) -> Hardware | None:
        """Hardware that will do, from a quick look near `like`."""
        task, relatives = self.task, self._relatives(like, area, known)
        likely = (each for each in relatives if has_room_for_joint(task, each.hardware) or not known.needs_joint)
        for candidate in islice(likely, _GLANCES):
            sure = candidate.shortfall * known.doubt <= 1 and not (
                self._may_tip(candidate) or may_not_hold(task, candidate)
            )
            if sure or self._will_do(prove(task, candidate, known.rating, ROUGHLY), 1 / ROUGH_DOUBT):
                return candidate.hardware
        return None

    def most_for_heat(self, like: Hardware, known: Choice, least_share: float) -> float:
        """An estimate of the surface that the heat needs, at the share of this task where `like` does worst."""
        operation, needed = self._estimate_from(known)
        conductance = replace(self.task, least_share=least_share).conductance(Performance(like, operation))
        return like.area * needed(like.bundle.field.passes) / conductance

    def _rated_here(self, choice: Choice) -> Choice:
        """To estimate from: its nozzles may not be on offer at these flows."""
        return prove(self.task, choice.candidate, choice.rating, ROUGHLY)

    def _not_below(self, floor: Choice) -> Choice:
        for twin in islice(self._relatives(floor.hardware, floor.area + SAME_AREA, floor), _GLANCES):
            if twin.hardware.area > floor.area - SAME_AREA and (choice := self._proven(twin)):
                return choice
        return self._least_from(floor) or self.least

    def _least_from(self, floor: Choice) -> Choice | None:
        for low, high in pairwise(_WINDOWS):
            if choice := self._least_between(low * floor.area, high * floor.area, floor):
                return self._bettered(choice, floor.area, floor)
        return None

    def _bettered(self, choice: Choice, floor: float, known: Choice | None = None) -> Choice:
        """Looks again from each better choice, until the estimate that found one was right about it."""
        while known is None or self._surprises(choice, known):
            known = choice
            choice = self._least_between(floor, choice.area, choice) or choice
        return choice

    def _least_between(self, floor: float, ceiling: float, known: Choice) -> Choice | None:
        areas = floor - SAME_AREA, ceiling - SAME_AREA
        by_bundle: dict[object, Choice] = {}
        for rival in self.catalogue.rivals(*self._estimate_from(known), areas, known.doubt, known.hardware.bundle.bore):
            bundle = rival.hardware.bundle
            kin = by_bundle.get(key := (bundle.bore, bundle.lattice, bundle.field.count, bundle.field.passes))
            if kin and (self._rules_out(kin, rival) or _is_pulled_apart_like(kin, rival)):
                continue
            rough = by_bundle[key] = prove(self.task, rival, (kin or known).rating, ROUGHLY)
            if self._will_do(rough, ROUGH_DOUBT) and (choice := self._proven(rival)):
                return choice
        return None

    def _rules_out(self, kin: Choice, rival: Candidate) -> bool:
        if not kin.gain or self._may_tip(kin.candidate):
            return False
        estimate, doubt = self._estimate(rival, kin), _DOUBT_IN_ONE_BUNDLE
        if kin.rating.condensate:
            doubt += _WET_DRIFT * abs(math.log(estimate.achieved / self._estimate(kin.candidate, kin).achieved))
        return estimate.shortfall > doubt

    def _relatives(self, like: Hardware, area: float, known: Choice) -> Iterator[Candidate]:
        return self.catalogue.relatives(like, *self._estimate_from(known), area, known.doubt)

    def _estimate_from(self, known: Choice) -> tuple[Operation, Needed]:
        task, rating = self.task, known.rating
        shares = task.shell.flow / rating.shell.flow, task.tube.flow / rating.tube.flow
        operation = rating.performance.operation.scaled(*shares)
        return operation, partial(needed_conductance, self.task, gain=known.gain or 1.0)

    def _estimate(self, candidate: Candidate, known: Choice) -> Candidate:
        operation, needed = self._estimate_from(known)
        performance = Performance(candidate.hardware, operation)
        achieved = self.task.hoped_conductance(performance) / needed(candidate.hardware.bundle.field.passes)
        return Candidate(self.task, candidate.service, performance, achieved)

    def _surprises(self, choice: Choice, known: Choice) -> bool:
        expected, found = (self._estimate(choice.candidate, each) for each in (known, choice))
        return not math.isclose(expected.achieved, found.achieved, rel_tol=_SURPRISE)

    def _may_tip(self, candidate: Candidate) -> bool:
        return may_tip(self.task.tube, candidate.performance, self.task.least_share)

    def _will_do(self, choice: Choice, doubt: float) -> bool:
        if choice.candidate.shortfall > doubt or choice.overloads_tubesheet(doubt):
            return False
        return not lacks_room_for_joint(self.task, choice)

    def _proven(self, candidate: Candidate) -> Choice | None:
        choice = prove(self.task, candidate)
        return choice if self._will_do(choice, 1.0) and can_be_built(self.task, choice) else None


def _is_pulled_apart_like(kin: Choice, rival: Candidate) -> bool:
    """`kin` has the same tubes. Other baffles do not help against tension."""
    if kin.tubesheet is None or rival.hardware.baffles.length > _LIKE_LENGTH * kin.hardware.baffles.length:
        return False
    return kin.tubesheet.tube_tension.utilisation > _FAR_OVERLOADED
