"""The best design that passes every check, and its runners-up.

They come from the search that sizes every machine. The leaders and the default sizing are then modelled, so that
their masses are those a build would give and the checks made on the model count too.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import Any

from calc.base.errors import DesignError
from calc.base.estimate import BOUGHT, Estimate
from calc.inputs.machine import MachineDesign, ObjectiveName
from calc.inputs.prices import Prices
from calc.inputs.spec import Design
from calc.record import Calculation
from generator.calculating.calculate import calculate_without_remedies
from generator.design_files.writer import as_typed, design_yaml, flattened
from generator.families.registry import family_names, find_family

Mapper = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]

FINALISTS = 3
_MOST_MODELLED = 15


@dataclass(frozen=True)
class Candidate:
    design: Design  # with every dimension written in
    design_file: str
    values: dict[str, str]  # the same by dotted key
    estimate: Estimate


@dataclass(frozen=True)
class Optimum:
    objective: str
    prices: Prices
    finalists: list[Candidate]  # modelled, the best first
    default: Candidate | None  # None if the default sizing fails a check
    passing: list[Candidate]  # as estimated
    exhausted: bool  # whether the search has no more to offer

    @property
    def best(self) -> Candidate:
        return self.finalists[0]


def optimize(
    design: Design,
    objective: ObjectiveName | None,
    prices: Prices,
    trials: int,
    mapper: Mapper = map,
    progress: Callable[[str], None] = lambda doing: None,
) -> Optimum:
    if not isinstance(design, MachineDesign):
        able = ", ".join(name for name in family_names() if issubclass(find_family(name).model, MachineDesign))
        raise DesignError(f"{design.family} has no dimensions to search.", key="family", remedy=f"These have: {able}.")
    aimed = design.with_values(objective=objective or design.objective).at_prices(prices)
    progress("Searching")
    sized = calculate_without_remedies(aimed)
    others = list(islice(sized.runners_up, trials - 1))
    best = _candidate(sized)
    default = best if aimed == design else _try(design)
    if default and default is not best:  # The same machine must not be listed twice for its objective alone.
        default = _try(default.design.with_values(objective=aimed.objective))
    found = (each for each in chain([best], mapper(_try, others), [default]) if each)
    passing = list({each.design_file: each for each in found}.values())

    def score(candidate: Candidate) -> float:
        return aimed.score(candidate.estimate)

    progress("Modelling the best designs")
    finalists = sorted(_finalists(passing, default, mapper), key=score)
    if not finalists:
        remedy = "See with `thermodraft calc` which check fails, then ease the duty or leave out more dimensions."
        raise DesignError(f"None of the {len(others) + 1} designs tried passes every check.", remedy=remedy)
    default = next((one for one in finalists if default and one.design_file == default.design_file), None)
    return Optimum(aimed.objective, prices, finalists, default, passing, len(others) < trials - 1)


def _try(design: Design) -> Candidate | None:
    try:
        return _candidate(calculate_without_remedies(design))
    except DesignError:
        return None


def _candidate(calculation: Calculation[Any, Any]) -> Candidate | None:
    if not calculation.ok:
        return None
    assert calculation.estimate
    design = calculation.design
    return Candidate(design, design_yaml(design), dict(flattened(as_typed(design))), calculation.estimate)


def _finalists(ranked: list[Candidate], default: Candidate | None, mapper: Mapper) -> list[Candidate]:
    """`ranked` is in the order of the search, which also weighs good practice."""
    for start in range(0, _MOST_MODELLED, FINALISTS):
        batch = ranked[start : start + FINALISTS]
        if default and default.design_file not in (each.design_file for each in batch):
            batch.append(default)
        if sound := [candidate for candidate in mapper(_modelled, batch) if candidate]:
            return sound
    return []


def _modelled(candidate: Candidate) -> Candidate | None:
    from generator.package.modelling import model_of, with_mass_and_size
    from geometry.parts.part import Part

    try:
        model = model_of(candidate.design)
    except DesignError:
        return None
    masses: dict[str, float] = defaultdict(float)
    for entry in model.bill:
        if isinstance(entry.item, Part):
            masses[BOUGHT if entry.item.bought else entry.item.material.name] += entry.quantity * entry.item.mass
    weighed = replace(candidate, estimate=replace(candidate.estimate, masses=dict(masses)))
    return weighed if with_mass_and_size(model).ok else None
