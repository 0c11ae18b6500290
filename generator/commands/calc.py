"""`thermodraft calc`."""

from argparse import Namespace

from generator.calculating.calculate import calculate
from generator.design_files.reading.loader import located_in, read_file
from generator.process.status import Status


def run(arguments: Namespace) -> Status:
    file = read_file(arguments.design, arguments.set)
    with located_in(file.root):
        calculation = calculate(file.design)

    from generator.report.results import results_json
    from generator.report.terminal import summary_of

    print(results_json(calculation).rstrip() if arguments.json else summary_of(calculation, every_check=True))
    return Status.PASSED if calculation.ok else Status.FAILED
