"""One machine for each row of a table, on this computer's cores or on a Dask cluster."""

import json
import re
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from calc.base.errors import DesignError
from calc.inputs.spec import Design
from generator.calculating.calculate import calculate
from generator.design_files.reading.decoding import decode, read_bytes
from generator.design_files.reading.document import parse
from generator.design_files.reading.loader import family_in, read_text
from generator.design_files.reading.mistakes import InputError, refusal
from generator.design_files.reading.overrides import Override
from generator.design_files.reading.table import TableRow, read_table
from generator.package.manifest import Manifest
from generator.package.staging import staged, write_file
from generator.pipeline import build, date_of_issue, source_digest
from generator.process.status import Status, explanation_of
from generator.process.workers import WorkerPool, usable_cores
from generator.report.results import results_of

_VERDICTS = {Status.PASSED: "passes", Status.FAILED: "fails", Status.REFUSED: "refused", Status.FAULT: "fault"}


@dataclass(frozen=True)
class Variant:
    name: str  # its drawing number, and its folder
    line: int
    place: str
    cells: dict[str, str]
    design: Design | None
    mistakes: str = ""


@dataclass(frozen=True)
class ProductRange:
    number: str
    date: str
    variants: list[Variant]


@dataclass(frozen=True)
class Options:
    folder: Path
    calc_only: bool = False
    r12: bool = False
    shared_disk: bool = True


@dataclass(frozen=True)
class Outcome:
    variant: Variant
    status: Status
    summary: dict[str, Any] = field(default_factory=dict)
    failing: tuple[str, ...] = ()
    message: str = ""
    skipped: bool = False
    files: dict[str, bytes] = field(default_factory=dict)  # the package, when made where there is no shared disk

    @classmethod
    def of(cls, variant: Variant, results: dict[str, Any]) -> "Outcome":
        failing = tuple(check["name"] for check in results["checks"] if not check["ok"])
        return cls(variant, Status.FAILED if failing else Status.PASSED, results["summary"], failing)

    @property
    def verdict(self) -> str:
        return f"{_VERDICTS[self.status]} {'; '.join(self.failing)}".strip()


def variants_of(design_path: Path, table: Path, settings: Sequence[str] = ()) -> ProductRange:
    """The design file need not be complete without the table. A cell wins over `--set`."""
    source, overrides = str(design_path), [Override.from_argument(setting) for setting in settings]
    text = decode(read_bytes(design_path), source)
    root = parse(text, source).root
    model = family_in(root, overrides).model
    typed = (project := root.child("project")) and project.child("number")
    number = typed.value if typed and isinstance(typed.value, str) else model.model_fields["project"].default.number
    variants: list[Variant] = []
    taken: dict[str, int] = {}
    for index, row in enumerate(read_table(table, model), 1):
        numbered = [*overrides, Override("project.number", f"{number}-{index}", root.place_of("project.number"))]
        variants.append(_variant(row, text, source, numbered, taken))
    if not (designs := [variant.design for variant in variants if variant.design]):
        lines = dict.fromkeys(line for variant in variants for line in variant.mistakes.splitlines())
        raise DesignError("\n".join(lines), remedy="\nNo row can be read.")
    return ProductRange(re.sub(r"[^\w.-]", "_", number), date_of_issue(designs[0]), variants)


def _variant(row: TableRow, text: str, source: str, overrides: list[Override], taken: dict[str, int]) -> Variant:
    cells = {override.key: override.value for override in row.overrides}
    variant = Variant(cells.get("project.number", overrides[-1].value), row.place.line, str(row.place), cells, None)
    try:
        if row.mistake:
            raise InputError([row.mistake])
        design = read_text(text, source, [*overrides, *row.overrides]).design
        if (first := taken.setdefault(design.project.number.casefold(), variant.line)) != variant.line:
            raise refusal(row.place, f"Row {first} has this number too.", "Give each row its own.", "project.number")
    except DesignError as error:
        return replace(variant, mistakes=str(error))
    return replace(variant, name=design.project.number, design=design)


@contextmanager
def executor_for(scheduler: str | None, jobs: int | None) -> Iterator[Executor]:
    if not scheduler:
        with WorkerPool(jobs or usable_cores()) as pool:
            yield pool
        return
    try:
        from distributed import Client

        client = Client(scheduler, timeout=10, set_as_default=False)
    except ImportError:
        raise DesignError("--scheduler needs Dask.", remedy='In the checkout, run: pip install ".[dask]"') from None
    except (OSError, ValueError, TypeError) as error:
        raise DesignError(f"No Dask scheduler answers at {scheduler}: {error}.", remedy="Check the address.") from None
    with client:
        yield client.get_executor(pure=False)


def run_range(variants: list[Variant], options: Options, executor: Executor) -> Iterator[Outcome]:
    """In the order in which they finish."""
    running = {}
    for variant in variants:
        if variant.design is None:
            yield Outcome(variant, Status.REFUSED, message=variant.mistakes)
        elif done := _already_built(variant, options):
            yield done
        else:
            make = _make if options.shared_disk else _make_remotely
            running[executor.submit(make, variant, options, date_of_issue(variant.design))] = variant
    for future in as_completed(running):
        variant = running.pop(future)
        try:
            yield _delivered(future.result(), options)
        except DesignError as error:
            yield Outcome(variant, Status.REFUSED, message=f"{variant.place}: {error}")
        except Exception as error:
            yield Outcome(variant, Status.FAULT, message=f"{variant.place}: {explanation_of(error)}")


def _already_built(variant: Variant, options: Options) -> Outcome | None:
    assert variant.design
    folder = options.folder / variant.name
    manifest = Manifest.read(folder)
    if manifest.source != source_digest(variant.design, options.r12) or not manifest.is_whole(folder):
        return None
    return replace(Outcome.of(variant, json.loads((folder / "results.json").read_bytes())), skipped=True)


def _make(variant: Variant, options: Options, date: str) -> Outcome:
    assert variant.design
    try:
        if options.calc_only:
            return Outcome.of(variant, results_of(calculate(variant.design)))
        if options.shared_disk:
            package = build(variant.design, options.folder / variant.name, r12=options.r12, jobs=1, date=date)
            return Outcome.of(variant, results_of(package.calculation))
        with tempfile.TemporaryDirectory() as scratch:
            package = build(variant.design, Path(scratch, variant.name), r12=options.r12, jobs=1, date=date)
            files = {name: (package.folder / name).read_bytes() for name in package.files}
        return replace(Outcome.of(variant, results_of(package.calculation)), files=files)
    except DesignError as error:
        return Outcome(variant, Status.REFUSED, message=f"{variant.place}: {error}")


def _make_remotely(variant: Variant, options: Options, date: str) -> Outcome:
    """A Dask worker runs jobs in threads, and the CAD kernel is not safe in threads."""
    with WorkerPool(1) as own:
        return own.submit(_make, variant, options, date).result()


def _delivered(outcome: Outcome, options: Options) -> Outcome:
    variant = outcome.variant
    if outcome.files and variant.design:
        with staged(options.folder / variant.name, source_digest(variant.design, options.r12)) as stage:
            for name, content in outcome.files.items():
                write_file(stage.folder, name, content)
    return replace(outcome, files={})
