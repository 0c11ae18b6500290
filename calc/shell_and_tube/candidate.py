"""One choice of hardware, held against the task's duty and limits."""

import math
from dataclasses import dataclass

from calc.exchanger.hardware import Hardware
from calc.exchanger.service import Service
from calc.exchanger.vibration import allowed_span
from calc.shell_and_tube.performance import Performance
from calc.shell_and_tube.task import Task


@dataclass(frozen=True)
class Candidate:
    service: Service
    performance: Performance
    achieved: float  # of the duty
    shortfall: float  # the worst demand over its limit
    reason: str

    @property
    def hardware(self) -> Hardware:
        return self.performance.hardware

    @property
    def identity(self) -> tuple[object, ...]:
        bundle = self.hardware.bundle
        return bundle.bore, bundle.lattice, bundle.pass_counts, bundle.cut_line, self.hardware.baffles


def judge(task: Task, service: Service, performance: Performance, achieved: float) -> Candidate:
    hardware, fastest = performance.hardware, performance
    if task.limit_shares != (1, 1):
        fastest = Performance(hardware, performance.operation.scaled(*task.limit_shares))
    demands = {
        "the surface is too small": 1 / achieved,
        "the shell-side pressure drop is too high": fastest.shell_drop.total / (task.shell_drop or math.inf),
        "the tubes lack support": hardware.baffles.longest_span / allowed_span(hardware),
        "the tubes would vibrate": fastest.vibration.utilisation,
        "the flow into or out of the shell is too fast": max(
            each.value / each.limit for each in fastest.shell_limits()
        ),
        "the tube-side pressure drop is too high": fastest.tube_drop / (task.tube_drop or math.inf),
        "the tube-side flow is too fast": max(each.value / each.limit for each in fastest.tube_limits()),
    }
    # A search gives up on a shell with too little surface before it has tried closer baffles in it.
    reason = "the surface is too small" if achieved < 1 else max(demands, key=lambda name: demands[name])
    return Candidate(
        service, performance, achieved, max(demands.values()), f"{reason} by {100 * (demands[reason] - 1):.0f} %"
    )
