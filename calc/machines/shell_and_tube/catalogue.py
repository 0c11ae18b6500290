"""Searches the standard hardware for a conductance, with the fluids' properties held fixed."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from itertools import product

from calc.base.errors import DesignError
from calc.components.exchanger.barrels import STANDARD_SHELLS
from calc.components.exchanger.bundle import ENTRANCE_LIMIT
from calc.components.exchanger.hardware import Hardware
from calc.machines.shell_and_tube.arrangement import Arrangement, Baffling, arrangements, pass_counts
from calc.machines.shell_and_tube.candidate import Candidate
from calc.machines.shell_and_tube.performance import HEAD_NOZZLE_LIMIT, Operation, Performance
from calc.machines.shell_and_tube.task import Task
from calc.standards.pipes import pipe

# The conductance for a number of passes: infinite if none will do, 0 if there is no target.
Needed = Callable[[int], float]
_WORTH_ANOTHER_LOOK = 1.6  # shortfall
_BAFFLE_STEP = 1.05  # what one baffle more or less may change, where there are many
_MANY_BAFFLES = 8
_TUBES_BY_CUT = 1.3  # another baffle cut moves the tie rods, and so may have a few tubes less


class Catalogue:
    """Keeps the layouts between searches, since they do not depend on the fluids' properties."""

    def __init__(self, task: Task, *, room_for_joint: bool) -> None:
        self.task = task
        self.room_for_joint = room_for_joint
        self.refusals: list[DesignError] = []
        self._smallest = self._largest_guess = 0.0
        self._arrangements: dict[tuple[float, int], list[Arrangement]] = {}

    def best(self, operation: Operation, needed: Needed, rejected: set[object]) -> Candidate | None:
        """A first guess: the least surface in the smallest shell that meets every limit, else the nearest miss."""
        found: list[Candidate] = []
        sizes = self._sizes()
        for size in sizes:
            passing: list[Candidate] = []
            if size != sizes[-1] and self._nozzles_choke(size, operation):
                continue
            for arrangement in self._arrangements_in(size):
                conductance = needed(arrangement.passes)
                if math.isinf(conductance) or (found and arrangement.chokes(operation.tube)):
                    continue
                largest = min((trial.hardware.area for trial in passing if self.task.target), default=math.inf)
                for trial in self._trials(arrangement, operation, conductance, largest):
                    if trial.identity not in rejected:
                        (passing if trial.shortfall <= 1 else found).append(trial)
            if passing:
                # The next search differs only in the fluids' properties, so hopeless shells stay hopeless.
                near = (trial.hardware.bundle.bore for trial in found if trial.shortfall < _WORTH_ANOTHER_LOOK)
                self._smallest = min(size, 0.9 * min(near, default=math.inf))
                self._largest_guess = max(self._largest_guess, size)
                return min(passing, key=self._merit)
        return min(found, key=lambda trial: trial.shortfall, default=None)

    def rivals(
        self, operation: Operation, needed: Needed, areas: tuple[float, float], doubt: float, bore: float
    ) -> Iterator[Candidate]:
        """Whatever has a surface between `areas`, in any shell, and misses no limit by more than the factor `doubt`.

        The least comes first. Shells up to `bore` are searched even after one that holds nothing near.
        """
        found: dict[object, Candidate] = {}
        for size in self._sizes():
            if self._nozzles_choke(size, operation):
                continue
            near: list[Candidate] = []
            usable = [each for each in self._arrangements_in(size) if math.isfinite(needed(each.passes))]
            free = [each for each in usable if not each.chokes(operation.tube)]
            for full in free:
                with self._noting_refusal():
                    for arrangement in (full, *full.thinned):
                        near += self._near_enough(arrangement, operation, needed(full.passes), areas, doubt)
            large_enough = (each for each in near if each.hardware.area >= areas[0] and each.achieved * doubt >= 1)
            found |= {trial.identity: trial for trial in large_enough}
            # A wider shell has slower streams and shorter tubes still.
            if not near and len(free) == len(usable) and size > max(self._largest_guess, bore):
                break
        hopeful = (trial for trial in sorted(found.values(), key=self._merit) if trial.is_within(doubt))
        return (trial for trial in map(self._turned_down, hopeful) if trial.is_within(doubt))

    def relatives(
        self, like: Hardware, operation: Operation, needed: Needed, area: float, doubt: float
    ) -> Iterator[Candidate]:
        """Of at most `area`, in the shell of `like` or the next smaller. Those most like it come first."""
        bore, passes, pitch = like.bundle.bore, like.bundle.field.passes, like.bundle.lattice.pitch
        nearest = min(self._sizes(), key=lambda size: abs(size - bore))
        sizes = [size for size in reversed(self._sizes()) if size <= nearest][:2]
        counts = [count for count in pass_counts(self.task.given) if math.isfinite(needed(count))]
        for size, count in product(sizes, sorted(counts, key=lambda count: (count < passes, abs(count - passes)))):
            for full in sorted(self._arranged(size, count), key=lambda each: each.given.tube_pitch != pitch):
                with self._noting_refusal():
                    for arrangement in (full, *full.thinned):
                        trials = self._longest(arrangement, like.baffles.spacing, operation, needed(count), area)
                        yield from (trial for trial in trials if trial.is_within(doubt))

    def _sizes(self) -> list[float]:
        bore = self.task.given.shell_bore
        return [bore] if bore else [dn / 1000 for dn in STANDARD_SHELLS if dn / 1000 >= self._smallest]

    def _nozzles_choke(self, size: float, operation: Operation) -> bool:
        service = self.task.service_in(size, 1)
        shell, tube = (pipe(side.inlet_dn, service.key).flow_area ** 2 for side in (service.shell, service.tube))
        in_shell = max(operation.shell_inlet_momentum, operation.shell_outlet_momentum) / shell
        return in_shell > ENTRANCE_LIMIT or operation.tube_momentum / tube > HEAD_NOZZLE_LIMIT

    def _merit(self, candidate: Candidate) -> tuple[float, ...]:
        if self.task.target is None:
            return (-candidate.performance.conductance,)
        return round(candidate.hardware.area, 6), -candidate.performance.conductance

    @contextmanager
    def _noting_refusal(self) -> Iterator[None]:
        try:
            yield
        except DesignError as refusal:
            self.refusals.append(refusal)

    def _arrangements_in(self, size: float) -> list[Arrangement]:
        return [each for passes in pass_counts(self.task.given) for each in self._arranged(size, passes)]

    def _arranged(self, size: float, passes: int) -> list[Arrangement]:
        if (size, passes) not in self._arrangements:
            self._arrangements[size, passes] = []
            with self._noting_refusal():
                self._arrangements[size, passes] = arrangements(self.task, size, passes)
        return self._arrangements[size, passes]

    def _near_enough(
        self, arrangement: Arrangement, operation: Operation, needed: float, areas: tuple[float, float], doubt: float
    ) -> Iterator[Candidate]:
        """From close baffles to wide ones and from long tubes to short, until the conductance is hopeless."""
        for baffling in arrangement.bafflings:
            with self._noting_refusal():
                if arrangement.least_area(baffling) > _TUBES_BY_CUT * areas[1]:
                    return
                lengths = arrangement.lengths(baffling, areas[1])
                for length in reversed(lengths):
                    performance = Performance(arrangement.hardware(baffling, length), operation)
                    achieved = self.task.wet_conductance(performance) / needed
                    if length == lengths[-1] and achieved * doubt * _WORTH_ANOTHER_LOOK < 1:
                        return
                    yield (trial := Candidate(self.task, arrangement.service, performance, achieved))
                    if performance.hardware.area < areas[0] or _is_shortest_of_use(trial, doubt):
                        break

    def _longest(
        self, arrangement: Arrangement, spacing: float, operation: Operation, needed: float, area: float
    ) -> Iterator[Candidate]:
        for baffling in sorted(arrangement.bafflings, key=lambda each: abs((each.spacing or spacing) - spacing))[:3]:
            for length in arrangement.lengths(baffling, area)[-1:]:
                performance = Performance(arrangement.hardware(baffling, length), operation)
                yield Candidate(
                    self.task, arrangement.service, performance, self.task.conductance(performance) / needed
                )

    def _turned_down(self, trial: Candidate) -> Candidate:
        kept = self.task.hoped_conductance(trial.performance) / self.task.wet_conductance(trial.performance)
        return trial if math.isclose(kept, 1) else replace(trial, achieved=kept * trial.achieved)

    def _trials(
        self, arrangement: Arrangement, operation: Operation, needed: float, largest: float
    ) -> Iterator[Candidate]:
        """From wide baffles to close ones, which shorten the tubes until the pressure drop is spent."""
        for baffling in reversed(arrangement.bafflings):
            with self._noting_refusal():
                lengths = arrangement.lengths(baffling, largest + 1e-6, room_for_joint=self.room_for_joint)
                if not lengths:
                    return
                trial = self._shortest(arrangement, baffling, lengths, operation, needed)
                yield trial
                performance = trial.performance
                if performance.shell_drop.total > (self.task.shell_drop or math.inf):
                    return
                # Not even a shell-side film four times as good, which close baffles might bring, would do.
                spared = 0.75 / performance.shell_film.coefficient
                wet = self.task.wet_conductance(performance) / performance.conductance
                if wet * performance.hardware.area / (1 / performance.overall() - spared) < needed:
                    return

    def _shortest(
        self, arrangement: Arrangement, baffling: Baffling, lengths: list[float], operation: Operation, needed: float
    ) -> Candidate:
        @cache
        def at(index: int) -> Performance:
            return Performance(arrangement.hardware(baffling, lengths[index]), operation)

        @cache
        def conductance(index: int) -> float:
            return self.task.conductance(at(index))

        last = len(lengths) - 1
        index = min(bisect_left(lengths, lengths[last] * needed / conductance(last)), last)
        while index < last and conductance(index) < needed:
            index += 1
        while (
            index > 0
            and conductance(index) * lengths[index - 1] > 0.97 * needed * lengths[index]
            and conductance(index - 1) >= needed
        ):
            index -= 1
        return Candidate(self.task, arrangement.service, at(index), conductance(index) / needed if needed else 1.0)


def _is_shortest_of_use(trial: Candidate, doubt: float) -> bool:
    """Shorter tubes may do a little more, as the baffles go in steps, and lose less pressure."""
    baffles, room = trial.hardware.baffles, trial.achieved * doubt * _BAFFLE_STEP
    if room < 1:
        return True
    # Among few baffles, one less can change the pressure drop by far more than the length.
    fewest = baffles.count - (baffles.length - baffles.length / room) / baffles.spacing
    return fewest > _MANY_BAFFLES and trial.shortfall > _BAFFLE_STEP**3 * room
