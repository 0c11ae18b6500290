"""From a design to its package."""

import hashlib
import os
import time
from collections import defaultdict
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calc.inputs.spec import Design
from calc.record import Calculation
from generator.calculating.calculate import calculate
from generator.design_files.reading.mistakes import OutputError
from generator.design_files.writer import design_yaml
from generator.package.helper import Done, Helper
from generator.package.part_limit import require_modellable
from generator.package.staging import require_free_for, staged, write_file
from generator.process.workers import usable_cores
from generator.version import VERSION

if TYPE_CHECKING:
    from generator.package.tasks import Workshop


@dataclass(frozen=True)
class Package:
    folder: Path
    calculation: Calculation[Any, Any]  # with the model's mass, size and checks
    files: list[str]
    kept: list[str]  # files of an earlier package that had been edited, under their new names
    sheet_faults: list[str]  # what the sheets' own check of legibility found
    seconds: dict[str, float]  # CPU seconds by stage, added up over the processes

    @property
    def ok(self) -> bool:
        return self.calculation.ok


def build(
    design: Design,
    folder: str | os.PathLike[str] | None = None,
    *,
    r12: bool = False,
    jobs: int | None = None,
    date: str = "",
    progress: Callable[[str], None] = lambda doing: None,
) -> Package:
    """Calculate, model and draw, and write the package to `folder`, by default out/<number>. Raises DesignError."""
    target = Path(folder) if folder is not None else Path("out", design.project.number)
    require_free_for("build", target)
    date, clock = date or date_of_issue(design), _Clock()
    with closing(Helper(design, date, r12, wanted=(jobs or usable_cores()) > 1)) as helper:
        workshop = _modelled(design, date, r12, clock, progress)
        with staged(target, source_digest(design, r12), lambda: progress("Waiting for another build")) as stage:
            done: list[Done] = []
            progress("Drawing")
            for one in helper.share(workshop):
                task = workshop.tasks[one.index]
                done.append(one)
                clock.seconds[task.stage] += one.seconds
                progress(f"{len(done)} of {len(workshop.tasks)} done: {task.stage} {task.subject}")
                for name, content in one.output.files.items():
                    write_file(stage.folder, name, content)
            helper.close()
            clock.lap("")
            progress("Writing drawings.pdf and the review page")
            faults = _bind(workshop, sorted(done, key=lambda one: one.index), stage.folder, clock)
    clock.lap("putting in place")
    return Package(target, workshop.calculation, stage.files, stage.kept, faults, dict(clock.seconds))


def date_of_issue(design: Design) -> str:
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return design.project.date or (datetime.fromtimestamp(int(epoch), UTC) if epoch else datetime.now()).strftime(
            "%Y-%m-%d"
        )
    except (ValueError, OverflowError, OSError):
        raise OutputError(f"SOURCE_DATE_EPOCH is {epoch!r}.", remedy="Set it to seconds since 1970.") from None


def source_digest(design: Design, r12: bool) -> str:
    return hashlib.sha256(f"{VERSION} {r12}\n{design_yaml(design)}".encode()).hexdigest()


class _Clock:
    def __init__(self) -> None:
        self.seconds: dict[str, float] = defaultdict(float)
        self._last = time.process_time()

    def lap(self, stage: str) -> None:
        start, self._last = self._last, time.process_time()
        if stage:
            self.seconds[stage] += self._last - start


def _modelled(design: Design, date: str, r12: bool, clock: _Clock, progress: Callable[[str], None]) -> "Workshop":
    progress("Calculating")
    calculation = calculate(design)
    require_modellable(calculation.fin_count)
    clock.lap("calculation")
    progress("Modelling")
    import cadquery  # noqa: F401  A missing system library shows here, before anything is written.

    from generator.package.modelling import assembled
    from generator.package.tasks import Workshop

    clock.lap("loading the CAD kernel and libraries")
    workshop = Workshop(design, assembled(calculation), date, r12)
    clock.lap("model")
    return workshop


def _bind(workshop: "Workshop", done: list[Done], folder: Path, clock: _Clock) -> list[str]:
    """The two files that hold every sheet."""
    from drawings.output.pdf import pdf_bytes
    from generator.review.page import review_page

    order = {row.number: position for position, row in enumerate(workshop.rows)}
    prints = sorted((each for one in done for each in one.output.prints), key=lambda each: order[each.sheet.number])
    files = {name: content for one in done for name, content in one.output.files.items()}
    write_file(folder, "drawings.pdf", pdf_bytes(prints, workshop.issue))
    clock.lap("drawings.pdf")
    write_file(folder, "index.html", review_page(workshop.report, workshop.rows, prints, files))
    clock.lap("review page")
    return [f"{sheet.file_name}: {fault}" for sheet, _ in prints for fault in sheet.faults]
