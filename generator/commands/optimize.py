"""`thermodraft optimize`."""

import sys
from argparse import Namespace
from pathlib import Path

from generator.design_files.reading.loader import located_in, read_file
from generator.process.status import Status


def run(arguments: Namespace) -> Status:
    file = read_file(arguments.design, arguments.set)

    from calc.inputs.prices import Prices
    from generator.design_files.reading.prices import read_prices
    from generator.package.staging import require_free_for
    from generator.process.workers import WorkerPool, usable_cores
    from generator.report.terminal import progress
    from generator.studies.optimum import optimize
    from generator.studies.ranking import ranking_text, write_ranking

    folder = arguments.output or Path("out", f"{file.design.project.number}-optimize")
    require_free_for("optimize", folder)
    prices = read_prices(arguments.prices) if arguments.prices else Prices()
    with located_in(file.root), WorkerPool(arguments.jobs or usable_cores()) as pool, progress() as show:
        optimum = optimize(file.design, arguments.minimize, prices, arguments.trials, pool.map, show)
    write_ranking(optimum, folder)
    print(optimum.best.design_file, end="")
    print(ranking_text(optimum), f"Plot and design files: {folder / 'index.html'}", sep="\n\n", file=sys.stderr)
    return Status.PASSED
