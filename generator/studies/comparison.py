"""The rows of a range side by side."""

from typing import Any

from calc.inputs.numerals import split_quantity
from calc.record import Plot, Series
from generator.package.spreadsheets import Cell, Worksheet, csv_bytes, xlsx_bytes
from generator.package.staging import staged, write_file
from generator.process.status import Status
from generator.report.figures import figure_of
from generator.review.study_page import StudyRow, study_page
from generator.studies.product_range import Options, Outcome, ProductRange

_MOST_PLOTS = 8


def write_comparison(product_range: ProductRange, outcomes: list[Outcome], options: Options) -> None:
    inputs = list(
        dict.fromkeys(key for outcome in outcomes for key in outcome.variant.cells if key != "project.number")
    )
    results = list(dict.fromkeys(key for outcome in outcomes for key in outcome.summary))
    header = ["number", "verdict", *inputs, *results, "message"]
    rows = [_cells(outcome, inputs, results) for outcome in outcomes]
    shown = [
        StudyRow(
            cells[:-1],
            f"{cells[0]}/index.html" if outcome.summary and not options.calc_only else "",
            outcome.status == Status.PASSED,
        )
        for outcome, cells in zip(outcomes, rows, strict=True)
    ]
    messages = [f"{cells[0]}: {cells[-1]}" for cells in rows if cells[-1]]
    labels = ["Number", "Verdict", *inputs, *map(_label, results)]
    page = study_page(f"Range {product_range.number}", messages, labels, shown, _plots(outcomes, inputs, results))
    with staged(options.folder) as stage:
        write_file(stage.folder, "comparison.csv", csv_bytes(header, rows))
        write_file(stage.folder, "comparison.xlsx", xlsx_bytes([Worksheet("Range", header, rows)], product_range.date))
        write_file(stage.folder, "index.html", page)


def _cells(outcome: Outcome, inputs: list[str], results: list[str]) -> list[Cell]:
    variant = outcome.variant
    message = outcome.message if outcome.status != Status.FAULT else outcome.message.splitlines()[-1]
    return [variant.name, outcome.verdict, *map(variant.cells.get, inputs), *map(outcome.summary.get, results), message]


def _label(key: str) -> str:
    figure = figure_of(key, "")
    return f"{figure.label}, {figure.unit}" if figure.unit else figure.label


def _plots(outcomes: list[Outcome], inputs: list[str], results: list[str]) -> list[Plot]:
    made = [outcome for outcome in outcomes if outcome.summary]
    x_label, places = _abscissa(made, inputs)
    plots = []
    for key in sorted(results, key=lambda key: key != "mass_kg"):
        values: list[Any] = [outcome.summary.get(key) for outcome in made]
        if all(isinstance(value, int | float) for value in values) and len(set(values)) > 1:
            series = []
            for label, fails in (("Passes every check", False), ("Fails a check", True)):
                if points := [
                    (x, y) for x, y, row in zip(places, values, made, strict=True) if bool(row.failing) == fails
                ]:
                    across, up = zip(*points, strict=True)
                    series.append(Series(label, across, up, "points"))
            plots.append(Plot(figure_of(key, "").label, x_label, _label(key), tuple(series)))
    return plots[:_MOST_PLOTS]


def _abscissa(outcomes: list[Outcome], inputs: list[str]) -> tuple[str, list[float]]:
    """The first column that varies in one unit, or else the row's line."""
    for key in (key for key in inputs if not key.startswith("project.")):
        try:
            values, units = zip(*(split_quantity(row.variant.cells.get(key, "")) for row in outcomes), strict=True)
        except ValueError:
            continue
        if len(set(units)) == 1 and len(set(values)) > 1:
            return f"{key}, {units[0]}".rstrip(", "), list(values)
    return "Line of the table", [outcome.variant.line for outcome in outcomes]
