"""From a design to its checked calculation. Loads no CAD kernel."""

from dataclasses import replace
from pkgutil import resolve_name
from typing import Any

from calc.base.estimate import Size
from calc.inputs.machine import MachineDesign
from calc.inputs.spec import Design
from calc.record import Calculation, Record
from generator.families.registry import find_family


def calculate(design: Design) -> Calculation[Any, Any]:
    """Size what the design leaves out, check the result, and find a remedy for each check that fails."""
    calculation = calculate_without_remedies(design)
    if not calculation.ok:
        from generator.calculating.remedies import with_remedies

        calculation.record.checks = with_remedies(design, calculation, calculate_without_remedies)
    return calculation


def calculate_without_remedies(design: Design) -> Calculation[Any, Any]:
    calculation: Calculation[Any, Any] = resolve_name(find_family(design.family).calculate)(design)
    if (estimate := calculation.estimate) is None:
        return calculation
    check_size(calculation.record, design, estimate.size, "Estimated from the layout")
    extents = {f"estimated_{name}_mm": round(1000 * extent) for name, extent in estimate.size._asdict().items()}
    return replace(calculation, summary={**calculation.summary, "estimated_mass_kg": estimate.mass, **extents})


def check_size(record: Record, design: Design, size: Size, source: str) -> None:
    """A size measured later takes the place of the estimated one."""
    if isinstance(design, MachineDesign):
        for name, extent, limit in design.max_size.limits(size):
            record.checks = [check for check in record.checks if check.name != f"Overall {name}"]
            record.at_most(f"Overall {name}", round(extent, 3), limit, "mm", source)
