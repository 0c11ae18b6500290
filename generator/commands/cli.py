"""The command line. A command's code is imported only when it runs, so that help and typing mistakes are instant."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path

from calc.base.errors import DesignError
from generator.process.output import GuardedOutput
from generator.process.startup import tune_process
from generator.process.status import Status, explanation_of
from generator.version import VERSION

_STATUSES = """exit status:
  0  all checks pass
  1  a fault of thermodraft or of its installation
  2  the input is wrong or cannot be met; nothing is written
  3  a check fails; the package is written, stamped NOT FOR MANUFACTURE"""


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="thermodraft",
        description="From a duty in YAML to the checked calculation, STEP model and DXF drawings of a heat exchanger.",
        epilog=_STATUSES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"thermodraft {VERSION}")
    commands = top.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, does: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=does, description=f"{does[0].upper()}{does[1:]}.", allow_abbrev=False)

    new = command("new", "print a commented design file that builds as it stands")
    new.add_argument("family", metavar="FAMILY", nargs="?", help="left out, the families are listed")

    calc = _with_design(command("calc", "calculate and check, without modelling or drawing"))
    calc.add_argument("--json", action="store_true", help="print results.json and nothing else")

    build = _with_design(command("build", "calculate, model and draw, and write the package"))
    _with_output(build, "out/<number>", cut_files=True)

    table = _with_design(command("range", "build one package for each row of a table, and compare them"))
    table.add_argument("table", metavar="TABLE", type=Path, help="CSV or XLSX whose headers are keys: duty [kW]")
    table.add_argument("--calc-only", action="store_true", help="write only the comparison")
    table.add_argument("--scheduler", metavar="ADDRESS", help="run the rows on this Dask scheduler")
    _with_output(table, "out/<number>-range", cut_files=True)

    optimize = _with_design(command("optimize", "search the dimensions left out, and print the best design file"))
    optimize.add_argument("--minimize", choices=("mass", "cost", "power"), help="default: the design's objective")
    optimize.add_argument("--prices", metavar="FILE", type=Path, help="your prices, for the cost")
    optimize.add_argument("--trials", metavar="N", type=_positive, default=150, help="designs to try; default: 150")
    _with_output(optimize, "out/<number>-optimize", cut_files=False)

    diff = command("diff", "list the inputs, results and parts that differ")
    for name in ("old", "new"):
        diff.add_argument(name, metavar=name.upper(), type=Path, help="a package or a design file")
    _with_overrides(diff, "override one value of NEW, if that is a design file; repeatable")

    schema = command("schema", "print the JSON Schema of design files, for an editor")
    schema.add_argument("family", metavar="FAMILY", nargs="?", help="left out, one schema covers all families")
    return top


def _with_design(command: argparse.ArgumentParser) -> argparse.ArgumentParser:
    command.add_argument("design", metavar="DESIGN", type=Path, help="the design file")
    _with_overrides(command, 'override one value, as in --set "liquid.inlet=80 °C"; repeatable')
    return command


def _with_overrides(command: argparse.ArgumentParser, meaning: str) -> None:
    command.add_argument("--set", metavar="KEY=VALUE", action="append", default=[], help=meaning)


def _with_output(command: argparse.ArgumentParser, default: str, cut_files: bool) -> None:
    command.add_argument("-o", "--output", metavar="DIR", type=Path, help=f"default: {default}")
    command.add_argument("--jobs", metavar="N", type=_positive, help="most processes to use; default: all cores")
    if cut_files:
        command.add_argument("--r12", action="store_true", help="write cut files as DXF R12, for older CAM programs")


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of 1 or more")
    return int(text)


def run(argv: Sequence[str] | None = None) -> int:
    output = GuardedOutput(sys.stdout)
    with redirect_stdout(output):
        try:
            status = _run(parser().parse_args(argv))
        finally:
            output.flush()
    if output.failure:
        cause = output.failure.strerror or output.failure
        print(f"Cannot write to standard output: {cause}. Free some space, or send it elsewhere.", file=sys.stderr)
        return Status.REFUSED
    return status


def _run(arguments: argparse.Namespace) -> int:
    try:
        status = import_module(f"generator.commands.{arguments.command}").run(arguments)
    except DesignError as error:
        print(error, file=sys.stderr)
        return Status.REFUSED
    except KeyboardInterrupt:
        print("Interrupted. No package is left half written.", file=sys.stderr)
        return Status.INTERRUPTED
    except Exception as error:
        print(explanation_of(error), file=sys.stderr)
        return Status.FAULT
    return int(status)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")  # whatever the locale
    tune_process()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    status = run()
    sys.stderr.flush()
    os._exit(status)  # everything is written; taking the CAD kernel's objects apart would add half a second
