"""`thermodraft range`."""

import sys
from argparse import Namespace
from pathlib import Path

from generator.package.staging import require_free_for
from generator.process.status import Status
from generator.report.terminal import progress
from generator.studies.comparison import write_comparison
from generator.studies.product_range import Options, executor_for, run_range, variants_of


def run(arguments: Namespace) -> Status:
    product_range = variants_of(arguments.design, arguments.table, arguments.set)
    folder = arguments.output or Path("out", f"{product_range.number}-range")
    require_free_for("range", folder)
    options = Options(folder, arguments.calc_only, arguments.r12, shared_disk=not arguments.scheduler)
    outcomes, count = [], len(product_range.variants)
    with executor_for(arguments.scheduler, arguments.jobs) as executor, progress() as show:
        show(f"0 of {count} rows done")
        for outcome in run_range(product_range.variants, options, executor):
            outcomes.append(outcome)
            show("")
            print(f"{outcome.variant.name}: {outcome.verdict}{' (up to date)' * outcome.skipped}", flush=True)
            if outcome.message:
                print(outcome.message, file=sys.stderr)
            show(f"{len(outcomes)} of {count} rows done")
    if any(outcome.summary for outcome in outcomes):
        write_comparison(product_range, sorted(outcomes, key=lambda outcome: outcome.variant.line), options)
        print(f"\nComparison: {folder / 'index.html'}, also as comparison.xlsx and comparison.csv")
    statuses = {outcome.status for outcome in outcomes}
    return next(status for status in (Status.FAULT, Status.REFUSED, Status.FAILED, Status.PASSED) if status in statuses)
