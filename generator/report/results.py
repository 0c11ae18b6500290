"""results.json."""

import json
from dataclasses import asdict
from typing import Any

from calc.record import Calculation, Check

FORMAT = 1
_DIGITS = 9  # far beyond any method's accuracy, and short of the digits that differ between processors


def results_of(calculation: Calculation[Any, Any]) -> dict[str, Any]:
    record = calculation.record
    return _rounded(
        {
            "format": FORMAT,
            "family": calculation.design.family,
            "ok": calculation.ok,
            "summary": calculation.summary,
            "checks": [_check(check) for check in record.checks],
            "warnings": record.warnings,
            "not_checked": record.not_checked,
            "assumptions": record.assumptions,
            "steps": [asdict(step) for step in record.steps],
        }
    )


def _check(check: Check) -> dict[str, Any]:
    entries = {**asdict(check), "ok": check.ok, "utilisation": check.utilisation}
    return {key: value for key, value in entries.items() if key != "remedy" or not check.ok}


def results_json(calculation: Calculation[Any, Any]) -> str:
    """A NaN is a fault of ours and raises; it never reaches a file."""
    return json.dumps(results_of(calculation), indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(entry) for key, entry in value.items()}
    if isinstance(value, list):
        return [_rounded(entry) for entry in value]
    if hasattr(value, "item"):  # a NumPy scalar
        value = value.item()
    return float(f"{value:.{_DIGITS}g}") if isinstance(value, float) else value
