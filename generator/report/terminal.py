"""What the commands print."""

import os
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import zip_longest
from typing import Any

from calc.record import Calculation, Check
from generator.families.registry import find_family
from generator.report.figures import check_line, key_figures, verdict

_TIGHTEST = 5


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """One line that rewrites itself, and only on a terminal."""

    def show(doing: str) -> None:
        if sys.stderr.isatty():
            width = shutil.get_terminal_size().columns - 1
            print(f"\r{'':{width}}\r{doing[:width]}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        show("")


def aligned(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> str:
    widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
    padded = (
        (cell.rjust(widths[index]) if index in right else cell.ljust(widths[index]) for index, cell in enumerate(row))
        for row in rows
    )
    return "\n".join(f"  {'  '.join(cells)}".rstrip() for cells in padded)


def summary_of(calculation: Calculation[Any, Any], *, every_check: bool) -> str:
    design, record = calculation.design, calculation.record
    checks = record.checks if every_check else _tightest(record.checks)
    figures = [(figure.label, figure.value, figure.unit) for figure in key_figures(calculation.summary)]
    blocks = [f"{design.project.number}  {design.project.title or find_family(design.family).title}"]
    blocks.append(aligned(figures, right=[1]))
    if checks:
        lines = [
            ("pass" if line.ok else "FAIL", line.percent, line.name, f"{line.value} {line.limit} {line.unit}")
            for line in map(check_line, checks)
        ]
        blocks.append(f"{'Checks' if every_check else 'Tightest checks'}, with utilisation\n{aligned(lines, [1])}")
    remedies = [f"{check.name}: {check.remedy}" for check in record.checks if not check.ok]
    for title, texts in (("Remedies", remedies), ("Warnings", record.warnings)):
        if texts:
            wrapped = (textwrap.fill(text, 116, initial_indent="  - ", subsequent_indent="    ") for text in texts)
            blocks.append("\n".join((title, *wrapped)))
    blocks.append(_coloured(f"{verdict(record.checks)}.", calculation.ok))
    return "\n\n".join(blocks)


def _tightest(checks: list[Check]) -> list[Check]:
    passing = sorted((check for check in checks if check.ok), key=lambda check: -(check.utilisation or 0))
    return [check for check in checks if not check.ok] + passing[:_TIGHTEST]


def _coloured(text: str, good: bool) -> str:
    plain = not sys.stdout.isatty() or os.environ.get("NO_COLOR") or os.name == "nt"
    return text if plain else f"\033[1;{32 if good else 31}m{text}\033[0m"
