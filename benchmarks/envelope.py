"""Seeded random designs over each family's documented range.

    python -m benchmarks.envelope [FAMILY ...] --calculations 500 --builds 15 --keep out/envelope

Each family draws its designs in envelopes/<family>.py: `draw(random)` gives the mapping a design file would hold,
and an optional `faults(calculation)` names the balances that do not close. `--inspect COMMAND` runs that command on the
folder of each package and counts a failure as a fault. Exits 1 on any fault, or when fewer than
90 % of the designs are accepted.
"""

import argparse
import re
import shlex
import subprocess
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from random import Random
from types import ModuleType
from typing import Any

import yaml

import generator
from calc.base.errors import DesignError
from calc.inputs.machine import MachineDesign
from calc.record import Calculation
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from generator.families.registry import find_family
from generator.pipeline import Package
from generator.process.startup import tune_process
from generator.report.results import results_json

LEAST_ACCEPTED = 0.9
MASS_WITHIN, SIZE_WITHIN = 0.1, 0.05


@dataclass
class Tally:
    passed: int = 0
    built: int = 0
    failing: Counter[str] = field(default_factory=Counter)
    refused: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)


def families() -> list[str]:
    return sorted(path.stem.replace("_", "-") for path in Path(__file__).with_name("envelopes").glob("[a-z]*.py"))


def machines() -> list[str]:
    return [name for name in families() if issubclass(find_family(name).model, MachineDesign)]


def _envelope(family: str) -> ModuleType:
    return import_module(f"benchmarks.envelopes.{family.replace('-', '_')}")


def design_text(family: str, seed: int) -> str:
    random = Random(f"{family} {seed}")
    keys = _envelope(family).draw(random)
    project = {"title": f"Random design {seed}", "number": f"R{seed}", "language": random.choice(["en", "hr", "de"])}
    return yaml.safe_dump({"family": family, "project": project, **keys}, allow_unicode=True, sort_keys=False)


def faults_of(calculation: Calculation[Any, Any]) -> Iterator[str]:
    results_json(calculation)  # raises on NaN
    yield from getattr(_envelope(calculation.design.family), "faults", lambda _: ())(calculation)
    try:
        again = generator.calculate(loads(design_yaml(calculation.design)))
    except DesignError as error:
        yield f"design.yaml is refused: {error}"
        return
    for key, value in calculation.summary.items():
        other: Any = again.summary.get(key)
        if abs(value - other) > 1e-5 * abs(value) + 1e-9 if isinstance(value, float) else value != other:
            yield f"design.yaml gives {key} {other}, not {value}"


def faults_of_estimate(summary: Mapping[str, Any]) -> Iterator[str]:
    """`summary` is that of a modelled machine."""
    sizes = ((f"{name}_mm", f"overall_{name}_mm", SIZE_WITHIN) for name in ("length", "width", "height"))
    for estimated, measured, within in (("mass_kg", "mass_kg", MASS_WITHIN), *sizes):
        estimate = summary.get(f"estimated_{estimated}")
        if estimate is not None and abs(estimate / summary[measured] - 1) > within:
            yield f"{estimated} is estimated at {estimate:.0f}, and the model has {summary[measured]:.0f}"


def faults_of_package(package: Package, inspect: str) -> Iterator[str]:
    yield from package.sheet_faults
    yield from faults_of_estimate(package.calculation.summary)
    if inspect:
        result = subprocess.run([*shlex.split(inspect), package.folder], capture_output=True, text=True)
        if result.returncode:
            yield result.stdout + result.stderr


def survey(family: str, seeds: range, builds: int, folder: Path, inspect: str = "") -> Tally:
    tally = Tally()
    for seed in seeds:
        try:
            design = loads(design_text(family, seed))
            calculation = generator.calculate(design)
            tally.faults += [f"seed {seed}: {fault}" for fault in faults_of(calculation)]
            if tally.built < builds:
                tally.built += 1
                package = generator.build(design, folder / f"{family}-{seed}", jobs=1)
                tally.faults += [f"seed {seed}: {fault}" for fault in faults_of_package(package, inspect)]
                calculation = package.calculation
        except DesignError as error:
            tally.refused[re.sub(r"-?\d[\d.]*", "#", f"{error.key}: {error.cause}")] += 1
        except Exception:
            tally.faults.append(f"seed {seed}: {traceback.format_exc(limit=-3)}")
        else:
            tally.passed += calculation.ok
            tally.failing.update(check.name for check in calculation.record.checks if not check.ok)
    return tally


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("families", nargs="*", default=families())
    parser.add_argument("--calculations", type=int, default=500)
    parser.add_argument("--builds", type=int, default=15)
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--keep", type=Path, help="keep the packages in this folder")
    parser.add_argument("--inspect", default="", metavar="COMMAND", help="run this on each package")
    parser.add_argument("--show", action="store_true", help="print the design file of --seed and stop")
    arguments = parser.parse_args()
    tune_process()
    if arguments.show:
        print(design_text(arguments.families[0], arguments.seed))
        return 0
    seeds, sound = range(arguments.seed, arguments.seed + arguments.calculations), True
    for family in arguments.families:
        with tempfile.TemporaryDirectory() as scratch:
            tally = survey(family, seeds, arguments.builds, arguments.keep or Path(scratch), arguments.inspect)
        refused = tally.refused.total()
        counts = f"{tally.passed} pass, {refused} refused, {tally.built} built, {len(tally.faults)} faults"
        print(f"{family}: {len(seeds)} designs, {counts}")
        for label, counter in (("refused", tally.refused), ("fails", tally.failing)):
            print("".join(f"  {count} {label}: {reason}\n" for reason, count in counter.most_common()), end="")
        print("".join(f"  {fault}\n" for fault in tally.faults[:10]), end="")
        sound &= not tally.faults and refused <= (1 - LEAST_ACCEPTED) * len(seeds)
    return 0 if sound else 1


if __name__ == "__main__":
    sys.exit(main())
