"""Whole-process time as a multiple of `python -c "import cadquery"`, peak memory, and time by stage.

python -m benchmarks.speed [EXAMPLE ...] [--runs 3] [--only commands,builds,stages,optimize]
"""

import argparse
import tempfile
from collections.abc import Sequence
from dataclasses import astuple
from pathlib import Path
from statistics import mean, median

import generator
from benchmarks.measuring import (
    EXAMPLES,
    IMPORT_CADQUERY,
    THERMODRAFT,
    print_header,
    print_row,
    seconds_by_stage,
    usage_of,
)
from calc.inputs.machine import MachineDesign
from generator.process.workers import WorkerPool, usable_cores

_COLUMNS = ("Seconds", "Import, seconds", "× import", "CPU seconds", "Peak MB")


def _measure(name: str, command: Sequence[str | Path], runs: int, statuses: Sequence[int]) -> None:
    """Each run stands between two imports, since a shared computer changes its pace from minute to minute."""
    imports, usages = [usage_of(IMPORT_CADQUERY).wall], []
    for _ in range(runs):
        usages.append(usage_of((*THERMODRAFT, *command), statuses))
        imports.append(usage_of(IMPORT_CADQUERY).wall)
    ratio = median(usage.wall / mean(imports[run : run + 2]) for run, usage in enumerate(usages))
    wall, cpu, memory = map(median, zip(*map(astuple, usages), strict=True))
    print_row(name, f"{wall:.2f}", f"{median(imports):.2f}", f"{ratio:.2f}", f"{cpu:.2f}", f"{memory:.0f}")


def _print_stages(examples: list[Path], folder: Path) -> None:
    columns = []
    for example in examples:
        with WorkerPool(1) as fresh:  # so that each pays for its imports
            columns.append(fresh.submit(seconds_by_stage, example, folder / example.stem).result())
    print_header("CPU seconds in one process", *(example.stem for example in examples))
    for stage in dict.fromkeys(stage for column in sorted(columns, key=len, reverse=True) for stage in column):
        print_row(stage, *(f"{column.get(stage, 0):.2f}" for column in columns))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", nargs="*", default=sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
    parser.add_argument("--runs", type=int, default=3, help="the median of this many is printed")
    parser.add_argument("--only", default="commands,builds,stages,optimize")
    arguments = parser.parse_args()
    examples, runs = [EXAMPLES / f"{name}.yaml" for name in arguments.examples], arguments.runs
    if arguments.only != "stages":
        print_header(f"On {usable_cores()} cores", *_COLUMNS)

    def measure(name: str, *command: str | Path, statuses: tuple[int, ...] = (0, 3)) -> None:
        _measure(name, command, runs, statuses)

    with tempfile.TemporaryDirectory() as scratch:
        if "commands" in arguments.only:
            measure("`--help`", "--help")
            measure("a misspelt key", "build", EXAMPLES / "oil-cooler.yaml", "--set", "dutty=1 kW", statuses=(2,))
            for example in examples:
                measure(f"`calc` {example.stem}", "calc", example)
        for example in examples if "builds" in arguments.only else ():
            measure(f"`build` {example.stem}", "build", example, "-o", Path(scratch, example.stem))
        for example in examples if "optimize" in arguments.only else ():
            if isinstance(generator.load(example), MachineDesign) and not example.stem.endswith("-rating"):
                measure(f"`optimize` {example.stem}", "optimize", example, "-o", Path(scratch, "optimize"))
        if "stages" in arguments.only:
            _print_stages(examples, Path(scratch))


if __name__ == "__main__":
    main()
