"""One choice of hardware, held against the task's duty and limits."""

import math
from dataclasses import dataclass
from functools import cached_property

from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.service import Service
from calc.components.exchanger.vibration import allowed_span
from calc.machines.shell_and_tube.performance import Performance
from calc.machines.shell_and_tube.task import Task

_TOO_SMALL = "the surface is too small"


@dataclass(frozen=True)
class Candidate:
    task: Task
    service: Service
    performance: Performance
    achieved: float  # of the duty

    @property
    def hardware(self) -> Hardware:
        return self.performance.hardware

    @property
    def identity(self) -> tuple[object, ...]:
        bundle = self.hardware.bundle
        return bundle.bore, bundle.lattice, bundle.pass_counts, bundle.cut_line, self.hardware.baffles

    @property
    def shortfall(self) -> float:
        """The worst demand over its limit."""
        return max(1 / self.achieved, *self._flow_demands.values())

    def is_within(self, shortfall: float) -> bool:
        """The duty comes first, since the flow limits take long."""
        return 1 / self.achieved <= shortfall and self.shortfall <= shortfall

    @property
    def reason(self) -> str:
        demands = {_TOO_SMALL: 1 / self.achieved, **self._flow_demands}
        # A search gives up on a shell with too little surface before it has tried closer baffles in it.
        worst = _TOO_SMALL if self.achieved < 1 else max(demands, key=lambda name: demands[name])
        return f"{worst} by {100 * (demands[worst] - 1):.0f} %"

    @cached_property
    def _flow_demands(self) -> dict[str, float]:
        task, hardware, fastest = self.task, self.hardware, self.performance
        if task.limit_shares != (1, 1):
            fastest = Performance(hardware, fastest.operation.scaled(*task.limit_shares))
        return {
            "the shell-side pressure drop is too high": fastest.shell_drop.total / (task.shell_drop or math.inf),
            "the tubes lack support": hardware.baffles.longest_span / allowed_span(hardware),
            "the tubes would vibrate": fastest.vibration.utilisation,
            "the flow into or out of the shell is too fast": max(
                each.value / each.limit for each in fastest.shell_limits()
            ),
            "the tube-side pressure drop is too high": fastest.tube_drop / (task.tube_drop or math.inf),
            "the tube-side flow is too fast": max(each.value / each.limit for each in fastest.tube_limits()),
        }
