"""What to change so that a failed check passes. A value is named only after a calculation has proved it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pkgutil import resolve_name
from typing import Any

import yaml

from calc.base import units
from calc.base.errors import DesignError
from calc.base.estimate import Size
from calc.base.rounding import round_down, round_up
from calc.inputs.numerals import split_quantity
from calc.inputs.spec import Count, Design, Quantity
from calc.record import Calculation, Check
from calc.record.levers import Lever, Levers, raising
from generator.design_files.keys import Form, forms_at
from generator.design_files.reading.loader import loads
from generator.design_files.writer import as_typed, flattened
from generator.families.registry import find_family

Calculate = Callable[[Design], Calculation[Any, Any]]

_OUR_FAULT = "No key mends this, as it is a fault of thermodraft. Please report it with the design file."
_OF_EVERY_MACHINE: Levers = {
    **{f"Overall {name}": [raising(f"max_size.{name}")] for name in Size._fields},
    "*model against calculation": [],
}
_MOST_CALCULATIONS = 24  # For all checks together. Those that come too late get a direction alone.
_FACTORS = (1.1, 1.3, 1.7, 2.5, 5)
_TEMPERATURE_STEPS = (2, 5, 12, 30, 60)  # K
_REFINEMENTS = 4


def levers_for(design: Design, check_name: str) -> Sequence[Lever] | None:
    """None where the family has overlooked the check, and empty where only a fault of ours can fail it."""
    reference = find_family(design.family).levers
    levers = {**_OF_EVERY_MACHINE, **(resolve_name(reference) if reference else {})}
    return next((entry for pattern, entry in levers.items() if fnmatchcase(check_name, pattern)), None)


def with_directions(design: Design, checks: list[Check]) -> list[Check]:
    """For failed checks that have no remedy yet, such as those made on the model, which no rating can try."""
    return [check if check.ok or check.remedy else replace(check, remedy=_direction(design, check)) for check in checks]


def with_remedies(design: Design, calculation: Calculation[Any, Any], calculate: Calculate) -> list[Check]:
    adviser = _Adviser(design, calculation, calculate)
    checks = [check if check.ok else replace(check, remedy=adviser.advise(check)) for check in adviser.checks]
    return with_directions(calculation.design, checks)


def _direction(completed: Design, check: Check) -> str:
    if not (levers := levers_for(completed, check.name)):
        return _OUR_FAULT
    present = dict(flattened(as_typed(completed)))
    in_use = [lever for lever in levers if lever.key in present] or levers
    sentence = ", or ".join(dict.fromkeys(f"{lever.direction} {lever.key}" for lever in in_use[:3]))
    return f"{sentence[0].upper()}{sentence[1:]}."


@dataclass(frozen=True)
class _Advice:
    lever: Lever
    value: str
    frees: tuple[str, ...]
    failing: frozenset[str]  # The checks that still fail once it is followed.

    def sentence(self, before: str | None) -> str:
        verb = "Set" if self.lever.direction == "change" or before is None else _verb(before, self.value)
        freeing = f", and leave out {' and '.join(self.frees)}" if self.frees else ""
        return f"{verb} {self.lever.key} to {self.value}{freeing}."


def _verb(before: str, after: str) -> str:
    return "Raise" if split_quantity(after)[0] > split_quantity(before)[0] else "Lower"


class _Adviser:
    """Tries each change on the user's own design, just as `--set` would make it."""

    def __init__(self, design: Design, calculation: Calculation[Any, Any], calculate: Calculate) -> None:
        self.design, self.calculate, self.checks = design, calculate, calculation.record.checks
        typed = as_typed(design, only_given=True)
        self.text, self.given = yaml.safe_dump(typed), dict(flattened(typed))
        self.values = dict(flattened(as_typed(calculation.design))) | self.given
        self.failing = _failing(calculation)
        self.tried: dict[tuple[str, str, tuple[str, ...]], Calculation[Any, Any] | None] = {}

    def advise(self, check: Check) -> str:
        """Takes the first lever that mends the check and breaks no other, and those that the user has set first."""
        for lever in sorted(levers_for(self.design, check.name) or (), key=lambda each: each.key not in self.given):
            if advice := self._as_sizing_would(lever, check) or self._by_steps(lever, check):
                return advice.sentence(self.values.get(lever.key))
        return ""

    def _calculated(self, lever: Lever, value: str) -> Calculation[Any, Any] | None:
        """An empty value leaves the key out."""
        if (trial := (lever.key, value, self._freed(lever))) not in self.tried:
            if len(self.tried) >= _MOST_CALCULATIONS:
                return None
            try:
                changes = {lever.key: value, **dict.fromkeys(self._freed(lever), "")}
                self.tried[trial] = self.calculate(loads(self.text, changes))
            except DesignError:
                self.tried[trial] = None
        return self.tried[trial]

    def _freed(self, lever: Lever) -> tuple[str, ...]:
        return tuple(key for key in lever.frees if key in self.given)

    def _proved(self, lever: Lever, value: str, check: Check) -> _Advice | None:
        """The check passes, though another may now fail."""
        if (calculation := self._calculated(lever, value)) is None or check.name in _failing(calculation):
            return None
        return _Advice(lever, value, self._freed(lever), _failing(calculation))

    def _harmless(self, advice: _Advice | None) -> _Advice | None:
        return advice if advice and advice.failing <= self.failing else None

    def _as_sizing_would(self, lever: Lever, check: Check) -> _Advice | None:
        """Sizing knows the stock sizes, so its choice is tried first."""
        if lever.key not in self.given or (calculation := self._calculated(lever, "")) is None:
            return None
        value = dict(flattened(as_typed(calculation.design))).get(lever.key)
        if value and forms_at([Form(type(self.design), None)], lever.key)[0].shape == "list":
            value = f"[{value}]"
        return self._harmless(self._proved(lever, value, check)) if value else None

    def _by_steps(self, lever: Lever, check: Check) -> _Advice | None:
        """In growing steps until the check passes, and then back by halves."""
        forms = forms_at([Form(type(self.design), None)], lever.key)
        if lever.direction == "change":
            choices = [
                str(choice) for form in forms for choice in form.choices or ("true", "false") * (form.type is bool)
            ]
            others = (self._proved(lever, each, check) for each in choices if each != self.values.get(lever.key))
            return next(filter(self._harmless, others), None)
        if lever.key not in self.values:
            return None
        scale = _Scale.of(forms[0], self.values[lever.key], lever.direction == "raise")
        if math.isclose(scale.start, check.limit) and (
            advice := self._proved(lever, scale.typed(scale.rounded(check.value)), check)
        ):
            return self._harmless(advice)  # The key is the check's own limit.
        failed, advice = scale.start, None
        for mended in scale.steps():
            if advice := self._proved(lever, scale.typed(mended), check):
                break
            failed = mended
        for _ in range(_REFINEMENTS if advice else 0):
            if (middle := scale.rounded((failed + mended) / 2)) in (failed, mended):
                break
            closer = self._proved(lever, scale.typed(middle), check)
            failed, mended, advice = (failed, middle, closer) if closer else (middle, mended, advice)
        return self._harmless(advice)


def _failing(calculation: Calculation[Any, Any]) -> frozenset[str]:
    return frozenset(check.name for check in calculation.record.checks if not check.ok)


@dataclass(frozen=True)
class _Scale:
    """The round values of one key, from its present value onward."""

    start: float
    unit: str
    upward: bool
    step: float
    is_temperature: bool
    choices: tuple[float, ...]

    @classmethod
    def of(cls, form: Form, typed: str, upward: bool) -> "_Scale":
        start, unit = split_quantity(typed)
        kind = form.declaration.kind if isinstance(form.declaration, Quantity) else None
        step = 10.0 ** math.floor(math.log10(abs(start) or 1) - 1.7)
        if isinstance(form.declaration, Count) or kind == units.TEMPERATURE:
            step = 1 if isinstance(form.declaration, Count) else 0.5
        return cls(start, unit, upward, step, kind == units.TEMPERATURE, form.choices)

    def rounded(self, value: float) -> float:
        if self.choices:
            return min(self.choices, key=lambda choice: abs(choice - value))
        return (round_up if self.upward else round_down)(value, self.step)

    def typed(self, value: float) -> str:
        return f"{value:.10g} {self.unit}".strip()

    def steps(self) -> Iterator[float]:
        sign = 1 if self.upward else -1
        values = [self.start * factor**sign for factor in _FACTORS]
        if self.is_temperature or not self.start:
            values = [self.start + sign * step for step in _TEMPERATURE_STEPS]
        ahead = {value for value in self.choices or map(self.rounded, values) if sign * (value - self.start) > 0}
        return iter(sorted(ahead, reverse=not self.upward))
