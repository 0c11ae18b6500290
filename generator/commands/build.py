"""`thermodraft build`."""

from argparse import Namespace
from collections import Counter
from typing import TYPE_CHECKING

from generator.design_files.reading.loader import located_in, read_file
from generator.process.status import Status

if TYPE_CHECKING:
    from generator.pipeline import Package


def run(arguments: Namespace) -> Status:
    file = read_file(arguments.design, arguments.set)

    from generator.pipeline import build
    from generator.report.terminal import progress, summary_of

    with located_in(file.root), progress() as show:
        package = build(file.design, arguments.output, r12=arguments.r12, jobs=arguments.jobs, progress=show)
    print(summary_of(package.calculation, every_check=False), _written(package), sep="\n\n")
    return Status.PASSED if package.ok else Status.FAILED


def _written(package: "Package") -> str:
    from generator.report.figures import counted
    from generator.report.terminal import aligned

    folders = Counter(name.split("/")[0] for name in package.files)
    rows = [
        ("index.html", "review page: open this first"),
        ("report.pdf", "calculation, also as results.json and design.yaml"),
        ("drawings.pdf", f"{counted(folders['drawings'], 'sheet')}, as DXF in drawings/"),
        ("cut/", counted(folders["cut"], "cut file")),
        ("model/", f"assembly.step, assembly.glb and {counted(folders['model'] - 2, 'part')}"),
        ("parts.xlsx", "parts lists and cut list, also as parts.csv"),
        *((name, "the earlier file, kept because it had been edited") for name in package.kept),
    ]
    faults = "".join(f"Look at {fault}\n" for fault in package.sheet_faults)
    return f"{faults}Wrote {len(package.files)} files to {package.folder}\n{aligned(rows)}"
