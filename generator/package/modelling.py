"""A design calculated, modelled and weighed."""

from dataclasses import dataclass, replace
from pkgutil import resolve_name
from typing import Any

import numpy as np

from calc.base.estimate import Size
from calc.inputs.spec import Design
from calc.record import Calculation
from generator.calculating.calculate import calculate, check_size
from generator.calculating.remedies import with_directions
from generator.families.registry import find_family
from generator.package.part_limit import require_modellable
from geometry.assembly.bill import Entry, bill_of_materials
from geometry.assembly.identical import merge_identical
from geometry.assembly.tree import Assembly, Item
from geometry.mesh.part_mesh import mesh_of
from geometry.shapes.note import verbatim
from geometry.shapes.placement import ORIGIN, Placement


@dataclass(frozen=True)
class Model:
    calculation: Calculation[Any, Any]  # with the checks made on the model
    root: Item
    bill: list[Entry]


def model_of(design: Design) -> Model:
    return assembled(calculate(design))


def assembled(calculation: Calculation[Any, Any]) -> Model:
    design = calculation.design
    calculation = replace(calculation, record=calculation.record.copy())  # The model's checks join only its own.
    root = resolve_name(find_family(design.family).assemble)(calculation)
    if isinstance(root, Assembly):
        merge_identical(root)
    if design.project.title:
        root = replace(root, name=verbatim(design.project.title))
    bill = bill_of_materials(root)
    require_modellable(sum(entry.quantity for entry in bill))
    return Model(calculation, root, bill)


def with_mass_and_size(model: Model) -> Calculation[Any, Any]:
    """The calculation of a package: with the model's mass and size, and a remedy for each check that it fails."""
    bounds, calculation = _bounds(model.root, ORIGIN, {}), model.calculation
    size = Size.of(*(round(extent) / 1000 for extent in (bounds[1] - bounds[0]).tolist()))
    overall = {f"overall_{name}_mm": round(1000 * extent) for name, extent in size._asdict().items()}
    record = calculation.record.copy()
    check_size(record, calculation.design, size, "Measured on the model")
    record.checks = with_directions(calculation.design, record.checks)
    return replace(calculation, summary={**calculation.summary, **overall, "mass_kg": model.root.mass}, record=record)


def _bounds(item: Item, placement: Placement, known: dict[tuple[str, bytes], Any]) -> Any:
    """The least and the greatest corner. Each item is measured once for each way in which it is turned."""
    rotation, origin = placement.matrix[:3, :3], placement.matrix[:3, 3]
    if (key := (item.code, rotation.round(9).tobytes())) not in known:
        if isinstance(item, Assembly):
            turned, corners = placement.shifted(-origin), []
            for child in item.children:
                first = _bounds(child.item, turned @ child.placement, known)
                corners += [first, first + rotation @ np.multiply(child.step, child.count - 1)]
            points = np.concatenate(corners)
        else:
            points = mesh_of(item).vertices @ rotation.T
        known[key] = np.array([points.min(axis=0), points.max(axis=0)])
    return known[key] + origin
