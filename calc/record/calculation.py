"""The result of calculating one design."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from calc.base.estimate import Estimate
from calc.inputs.spec import Design
from calc.record.record import Record

DesignT = TypeVar("DesignT", bound=Design, covariant=True)
MachineT = TypeVar("MachineT", covariant=True)


@dataclass(frozen=True)
class Calculation(Generic[DesignT, MachineT]):
    design: DesignT  # the input with every chosen dimension written in
    machine: MachineT  # all that the model needs, in SI
    summary: dict[str, float | int | str]
    record: Record
    estimate: Estimate | None = None  # Every machine has one; a loose component need not.
    runners_up: Iterable[DesignT] = ()  # The next best designs, searched for only as they are asked for.
    fin_count: int = 0  # where fins can be so many that the machine is refused before it is modelled

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.record.checks)
