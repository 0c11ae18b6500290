"""A candidate proved by rating it. A rating knows nothing of the duty asked."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from calc.base.errors import DesignError
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.mechanical import Exchanger, choose_tubesheet, design_exchanger
from calc.components.exchanger.strength import check_exchanger
from calc.components.exchanger.tubesheet import MetalTemperatures, TubesheetAnalysis
from calc.machines.shell_and_tube.candidate import Candidate
from calc.machines.shell_and_tube.estimate import DOUBT, DOUBT_WHEN_WET, dry_metal_temperatures, gain_of
from calc.machines.shell_and_tube.flow_steps import share_below
from calc.machines.shell_and_tube.marching import SETTLED
from calc.machines.shell_and_tube.rating import Rating, rate
from calc.machines.shell_and_tube.task import Task
from calc.record import Record

ROUGHLY, ROUGH_DOUBT = 0.05, 1.002  # K to which a rough rating settles, and what it may then be out by
SAME_AREA = 1e-6
_METAL_DOUBT = 1.25  # of the estimated difference between the shell's and the tubes' temperature


@dataclass(frozen=True)
class Choice:
    candidate: Candidate
    rating: Rating
    gain: float | None  # the conductance that its duty suggests, over the estimated one

    @property
    def hardware(self) -> Hardware:
        return self.candidate.hardware

    @property
    def area(self) -> float:
        return self.hardware.area

    @property
    def doubt(self) -> float:
        """Of estimates made from this rating."""
        return DOUBT_WHEN_WET if self.rating.condensate else DOUBT

    @cached_property
    def tubesheet(self) -> TubesheetAnalysis | None:
        return _tubesheet(self.candidate, self.rating.metal_temperatures)

    @property
    def needs_joint(self) -> bool:
        return self.tubesheet is None or self.tubesheet.expansion_joint

    def overloads_tubesheet(self, doubt: float) -> bool:
        """Even with an expansion joint, as where a few tubes must hold the pressure on the whole sheet."""
        return self.tubesheet is None or self.tubesheet.utilisation > doubt


def prove(task: Task, candidate: Candidate, start: Rating | None = None, settled: float = SETTLED) -> Choice:
    """At the task's flows, and at the share of them where it does worst."""
    rating = rate(candidate.hardware, task.shell, task.tube, start, settled)
    achieved, weakest = task.achieved(rating), task.weakest(rating.performance)
    if weakest is not rating.performance and achieved * ROUGH_DOUBT >= 1:
        part = task.scaled(weakest.operation.tube.mass_flow / rating.performance.operation.tube.mass_flow)
        achieved = min(achieved, part.achieved(rate(candidate.hardware, part.shell, part.tube, rating, settled)))
    return Choice(Candidate(task, candidate.service, rating.performance, achieved), rating, gain_of(task, rating))


def finish(task: Task, choice: Choice) -> Exchanger:
    temperatures, drop = choice.rating.metal_temperatures, choice.rating.performance.tube_drop
    return design_exchanger(choice.candidate.service, choice.hardware, task.given, temperatures, drop)


def can_be_built(task: Task, choice: Choice) -> bool:
    record = Record()
    try:
        check_exchanger(record, finish(task, choice))
    except DesignError:
        return False
    return all(check.ok for check in record.checks)


def has_room_for_joint(task: Task, hardware: Hardware) -> bool:
    return bool(task.given.tube_length) or hardware.baffles.length >= hardware.casing.shell.shortest_length(True)


def may_not_hold(task: Task, candidate: Candidate) -> bool:
    """Without a rating: it may overload its tubesheet, or need a joint that it has no room for."""
    roomy = has_room_for_joint(task, candidate.hardware)
    estimates = (dry_metal_temperatures(each, candidate.performance) for each in task.at_extreme_inlets())
    analyses = (
        _tubesheet(candidate, MetalTemperatures(shell, shell + factor * (tubes - shell)))
        for (shell, tubes), factor in product(estimates, (_METAL_DOUBT, 1 / _METAL_DOUBT))
    )
    return any(each is None or each.utilisation > 1 or (each.expansion_joint and not roomy) for each in analyses)


def _tubesheet(candidate: Candidate, temperatures: MetalTemperatures) -> TubesheetAnalysis | None:
    try:
        return choose_tubesheet(candidate.service, candidate.hardware, candidate.task.given, temperatures)
    except DesignError:  # no plate is thick enough
        return None


def lacks_room_for_joint(task: Task, choice: Choice) -> bool:
    """At these flows and inlets, or at the ends of their ranges, where the metal may be at other temperatures."""
    if has_room_for_joint(task, hardware := choice.hardware):
        return False
    if choice.needs_joint:
        return True
    if task.least_share == 1:
        return False
    shell_shares = share_below(task.shell.flow), task.most_shares[0]
    ratings = (
        rate(hardware, each.shell.scaled(shell), each.tube.scaled(tube), choice.rating, ROUGHLY)
        for each, shell, tube in product(
            task.at_extreme_inlets(), shell_shares, (task.least_share, task.most_shares[1])
        )
        if each is not task or (shell, tube) != (1, 1)
    )
    return any(replace(choice, rating=rating).needs_joint for rating in ratings)
