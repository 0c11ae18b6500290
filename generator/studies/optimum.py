"""The best design that passes every check.

The search ranks by the family's estimate. The leaders and the default sizing are then modelled, so that their masses
are those a build would give and the checks made on the model count too.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter
from pkgutil import resolve_name
from typing import Any

from pydantic import BaseModel

from calc.base.errors import DesignError
from calc.base.optimize import Estimate, Search
from calc.inputs.spec import Design
from calc.record import Calculation
from generator.design_files.writer import as_typed, design_yaml, flattened
from generator.families.registry import calculate, family_names, find_family
from generator.studies.grid_search import OPEN, Point, search_grid
from generator.studies.prices import Prices

Mapper = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]

FINALISTS = 3
_MOST_MODELLED = 15


@dataclass(frozen=True)
class Candidate:
    trial: Design  # with the searched dimensions written in
    design_file: str  # with every dimension written in
    values: dict[str, str]  # the same by dotted key
    estimate: Estimate


@dataclass(frozen=True)
class Optimum:
    objective: str
    prices: Prices
    searched: list[str]
    finalists: list[Candidate]  # modelled, the best first
    default: Candidate | None  # None if the default sizing fails a check
    passing: list[Candidate]  # as estimated
    trials: int
    combinations: int

    @property
    def best(self) -> Candidate:
        return self.finalists[0]


def optimize(
    design: Design,
    objective: str,
    prices: Prices,
    trials: int,
    mapper: Mapper = map,
    progress: Callable[[str], None] = lambda doing: None,
) -> Optimum:
    free = _free_dimensions(design)
    score = partial(_score, objective, prices)
    sizing = calculate(design)
    default = _candidate(design, sizing)
    passing = {default.design_file: default} if default else {}

    def evaluate(points: list[Point]) -> Iterable[float]:
        for candidate in mapper(_try, [_at(design, free, point) for point in points]):
            if candidate:
                passing.setdefault(candidate.design_file, candidate)
                progress(f"Searching: {len(passing)} designs pass so far")
            yield score(candidate)[0] if candidate else math.inf

    sizes = [len(values) for values in free.values()]
    start = _nearest(sizing.design, free)
    tried = search_grid(sizes, start, trials, evaluate)
    progress("Modelling the best designs")
    finalists = sorted(_finalists(sorted(passing.values(), key=score), default, mapper), key=score)
    if not finalists:
        remedy = "See with `thermodraft calc` which check fails, then ease the duty or leave out more dimensions."
        raise DesignError(f"None of the {len(tried)} designs tried passes every check.", remedy=remedy)
    default = next((one for one in finalists if default and one.design_file == default.design_file), None)
    return Optimum(
        objective, prices, list(free), finalists, default, list(passing.values()), len(tried), math.prod(sizes)
    )


def _score(objective: str, prices: Prices, candidate: Candidate) -> tuple[float, float]:
    """Of equals, the lighter wins."""
    estimate = candidate.estimate
    return {"mass": estimate.mass, "power": estimate.power, "cost": prices.cost_of(estimate)}[objective], estimate.mass


def _search_of(design: Design) -> Search:
    if not (reference := find_family(design.family).search):
        able = ", ".join(name for name in family_names() if find_family(name).search)
        raise DesignError(f"{design.family} has no dimensions to search.", key="family", remedy=f"These have: {able}.")
    return resolve_name(reference)


def _free_dimensions(design: Design) -> dict[str, Sequence[Any]]:
    offered = _search_of(design).dimensions(design)
    given = dict(flattened(as_typed(design, only_given=True)))
    if not (free := {key: values for key, values in offered.items() if key not in given and values}):
        remedy = f"Leave out at least one of: {', '.join(offered)}."
        raise DesignError("The design gives every dimension that can be searched.", key="geometry", remedy=remedy)
    return free


def _at(design: Design, free: Mapping[str, Sequence[Any]], point: Point) -> Design:
    for (key, values), index in zip(free.items(), point, strict=True):
        if index != OPEN:
            design = _with(design, key.split("."), values[index])
    return design


def _with(section: BaseModel, path: list[str], value: Any) -> Any:
    inner = _with(getattr(section, path[0]), path[1:], value) if path[1:] else value
    return section.model_copy(update={path[0]: inner})


def _nearest(design: Design, free: Mapping[str, Sequence[Any]]) -> Point:
    def index_of(values: Sequence[Any], value: Any) -> int:
        if isinstance(value, int | float):
            return min(range(len(values)), key=lambda index: abs(values[index] - value))
        return values.index(value) if value in values else OPEN

    return tuple(index_of(values, attrgetter(key)(design)) for key, values in free.items())


def _try(trial: Design) -> Candidate | None:
    try:
        tight = _search_of(trial).tighten(trial)
        return _candidate(tight, calculate(tight))
    except DesignError:
        return None


def _candidate(trial: Design, calculation: Calculation[Any, Any]) -> Candidate | None:
    if not calculation.ok:
        return None
    typed = dict(flattened(as_typed(calculation.design)))
    return Candidate(trial, design_yaml(calculation.design), typed, _search_of(trial).estimate(calculation))


def _finalists(ranked: list[Candidate], default: Candidate | None, mapper: Mapper) -> list[Candidate]:
    for start in range(0, _MOST_MODELLED, FINALISTS):
        batch = ranked[start : start + FINALISTS]
        if default and default not in batch:
            batch.append(default)
        if sound := [candidate for candidate in mapper(_modelled, batch) if candidate]:
            return sound
    return []


def _modelled(candidate: Candidate) -> Candidate | None:
    from generator.package.modelling import model_of
    from geometry.parts.part import Part

    try:
        model = model_of(candidate.trial)
    except DesignError:
        return None
    masses: dict[str, float] = defaultdict(float)
    for entry in model.bill:
        if isinstance(entry.item, Part):
            masses["bought" if entry.item.bought else entry.item.material.name] += entry.quantity * entry.item.mass
    weighed = replace(candidate, estimate=replace(candidate.estimate, masses=dict(masses)))
    return weighed if model.calculation.ok else None
