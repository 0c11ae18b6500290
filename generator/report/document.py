"""The report's content as data, handed to report.typ."""

import json
import re
from dataclasses import asdict
from datetime import UTC, datetime
from itertools import groupby
from pathlib import Path
from typing import Any

import typst

from calc.inputs.spec import Design
from calc.record import Calculation, Step, Table
from generator.families.registry import find_family
from generator.report.figures import check_line, key_figures, significant, verdict
from generator.report.formula import parse_formula
from generator.report.inputs import inputs_of
from generator.report.plot import plot_svg
from generator.version import VERSION


def report_data(given: Design, calculation: Calculation[Any, Any], date: str) -> dict[str, Any]:
    record, family = calculation.record, find_family(given.family)
    checks = [check_line(check) for check in record.checks]
    inputs = inputs_of(given, calculation.design)
    return {
        "program": f"thermodraft {VERSION}",
        "family": family.title,
        "project": {**given.project.model_dump(), "title": given.project.title or family.title, "date": date},
        "ok": bool(calculation.ok),
        "verdict": verdict(record.checks),
        "figures": [asdict(figure) for figure in key_figures(calculation.summary)],
        "checks": [{**asdict(check), "percent": check.percent} for check in checks],
        "data_sheets": [_table(table) for table in record.data_sheets if not table.file_name],
        "tables": [_table(table) for table in record.tables if not table.file_name],
        "description": record.description,
        "warnings": record.warnings,
        "assumptions": list(dict.fromkeys(record.assumptions)),
        "not_checked": list(dict.fromkeys(record.not_checked)),
        "inputs": [{**asdict(entry), "value": _shortened(entry.value)} for entry in inputs],
        "sections": [
            {"title": title or "General", "steps": [_step(step) for step in steps]}
            for title, steps in groupby(record.steps, lambda step: step.section)
        ],
        "plots": [{"title": plot.title, "svg": plot_svg(plot)} for plot in record.plots],
    }


def report_pdf(data: dict[str, Any]) -> bytes:
    return typst.compile(
        Path(__file__).with_name("report.typ").read_bytes(),
        sys_inputs={"report": json.dumps(data, allow_nan=False)},
        ignore_system_fonts=True,
        timestamp=datetime.fromisoformat(data["project"]["date"]).replace(tzinfo=UTC),
        pdf_tags=False,
    )


def _step(step: Step) -> dict[str, Any]:
    return {
        **asdict(step),
        "symbol": parse_formula(step.symbol) if step.symbol else None,
        "formula": parse_formula(step.formula) if step.formula else None,
        "value": significant(step.value),
    }


def _table(table: Table) -> dict[str, Any]:
    width = max(map(len, (table.header, *table.rows)))
    rows = [[*map(str, row), *[""] * (width - len(row))] for row in (table.header, *table.rows)]
    return {"title": table.title, "header": rows[0] if any(table.header) else [], "rows": rows[1:], "width": width}


def _shortened(typed: str) -> str:
    """A value converted from other units has twelve digits."""
    return re.sub(r"^-?\d+\.\d{5,}(?= |$)", lambda match: significant(float(match[0]), 6), typed)
