"""Collects steps, checks, warnings and plots as a calculation runs."""

from copy import copy
from dataclasses import dataclass, field, replace
from typing import Literal

from calc.base.units import from_si
from calc.record.entries import Check, Plot, Step, Table


@dataclass
class Record:
    """Collects as the calculation runs. Values go in as SI and are kept in the unit given."""

    steps: list[Step] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    description: list[str] = field(default_factory=list)  # paragraphs of the technical description
    data_sheets: list[Table] = field(default_factory=list)  # open the report
    tables: list[Table] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)
    section: str = ""

    def copy(self) -> "Record":
        return Record(**{name: copy(value) for name, value in vars(self).items()})

    def begin(self, section: str) -> None:
        self.section = section

    def step(self, name: str, symbol: str, formula: str, value: float, unit: str, method: str) -> float:
        """Returns `value` unchanged, still in SI."""
        self.steps.append(Step(self.section, name, symbol, formula, float(from_si(value, unit)), unit, method))
        return value

    def at_most(self, name: str, value: float, limit: float, unit: str, source: str) -> None:
        self._check(name, value, limit, unit, "max", source)

    def at_least(self, name: str, value: float, limit: float, unit: str, source: str) -> None:
        self._check(name, value, limit, unit, "min", source)

    def agrees(self, name: str, measured: float, calculated: float, tolerance: float = 0.01) -> None:
        """The model measured back against what the calculation assumed."""
        deviation = abs(measured / calculated - 1)
        self.at_most(f"{name}: model against calculation", deviation, tolerance, "%", "Measured on the model")

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def warn_outside(self, method: str, symbol: str, value: float, least: float, most: float) -> None:
        if not least <= value <= most:
            self.warn(f"{method} holds for {symbol} from {least:g} to {most:g}; here it is {value:.4g}.")

    def include(self, part: "Record", name: str) -> None:
        """Takes in the record of a component. Its own entries are headed by `name`; general remarks are kept once."""
        self.steps += [replace(step, section=f"{name}: {step.section}") for step in part.steps]
        self.checks += [replace(check, name=f"{name}: {check.name}") for check in part.checks]
        self.warnings += [f"{name}: {warning}" for warning in part.warnings]
        self.description += [f"{name}: {paragraph}" for paragraph in part.description]
        self.data_sheets += [replace(table, title=f"{name}: {table.title}") for table in part.data_sheets]
        self.tables += [replace(table, title=f"{name}: {table.title}") for table in part.tables]
        self.plots += [replace(plot, title=f"{name}: {plot.title}") for plot in part.plots]
        self.assumptions += [line for line in part.assumptions if line not in self.assumptions]
        self.not_checked += [line for line in part.not_checked if line not in self.not_checked]

    def _check(
        self, name: str, value: float, limit: float, unit: str, bound: Literal["max", "min"], source: str
    ) -> None:
        self.checks.append(Check(name, float(from_si(value, unit)), float(from_si(limit, unit)), unit, bound, source))
