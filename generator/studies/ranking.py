"""The best design and its runners-up, for the terminal and as a page."""

from pathlib import Path

from calc.record import Plot, Series
from generator.package.spreadsheets import Cell, csv_bytes
from generator.package.staging import staged, write_file
from generator.report.figures import significant
from generator.report.terminal import aligned
from generator.review.study_page import StudyRow, study_page
from generator.studies.optimum import Candidate, Optimum


def ranking_text(optimum: Optimum) -> str:
    rows = [
        [significant(cell) if isinstance(cell, float) else str(cell) for cell in _ranked(optimum, candidate)]
        for candidate in optimum.finalists
    ]
    by_column = list(zip(["Rank", *_header(optimum)], *rows, strict=True))
    return "\n".join((*_remarks(optimum), "", aligned(by_column, right=range(1, len(rows) + 1))))


def write_ranking(optimum: Optimum, folder: Path) -> None:
    names = ["best.yaml", *(f"rank-{rank}.yaml" for rank in range(2, len(optimum.finalists) + 1))]
    rows = [StudyRow(_ranked(optimum, one), name, True) for one, name in zip(optimum.finalists, names, strict=True)]
    title = f"{optimum.best.design.project.number}: least {optimum.objective}"
    page = study_page(title, _remarks(optimum), ["Rank", *_header(optimum)], rows, [_plot(optimum)])
    with staged(folder) as stage:
        write_file(stage.folder, "index.html", page)
        estimates = (_cells(optimum, candidate) for candidate in optimum.passing)
        write_file(stage.folder, "candidates.csv", csv_bytes(_header(optimum), estimates))
        for candidate, name in zip(optimum.finalists, names, strict=True):
            write_file(stage.folder, name, candidate.design_file)


def _remarks(optimum: Optimum) -> list[str]:
    return [
        f"{len(optimum.passing)} different designs pass every check."
        + ("" if optimum.exhausted else " These are the best that the search found; more --trials lists more."),
        str(optimum.prices),
        "The masses below are weighed on the model. Power is that of fans and pumps.",
    ]


def _telling_keys(optimum: Optimum) -> list[str]:
    """The chosen dimensions that tell the designs apart."""
    return [key for key in optimum.best.values if len({one.values.get(key) for one in optimum.passing}) > 1]


def _header(optimum: Optimum) -> list[str]:
    dimensions = (key.removeprefix("geometry.") for key in _telling_keys(optimum))
    return ["Mass, kg", "Power, W", f"Cost, {optimum.prices.currency}", *dimensions]


def _cells(optimum: Optimum, candidate: Candidate) -> list[Cell]:
    estimate = candidate.estimate
    figures = (round(estimate.mass, 1), round(estimate.power, 2), round(optimum.prices.cost_of(estimate), 2))
    return [*map(float, figures), *(candidate.values.get(key, "") for key in _telling_keys(optimum))]


def _ranked(optimum: Optimum, candidate: Candidate) -> list[Cell]:
    rank = f"{optimum.finalists.index(candidate) + 1}{' (default)' * (candidate is optimum.default)}"
    return [rank, *_cells(optimum, candidate)]


def _plot(optimum: Optimum) -> Plot:
    def series(label: str, candidates: list[Candidate]) -> Series:
        powers, masses = zip(*((one.estimate.power, one.estimate.mass) for one in candidates), strict=True)
        return Series(label, powers, masses, "points")

    def estimated(finalist: Candidate) -> list[Candidate]:
        return [one for one in optimum.passing if one.design_file == finalist.design_file]

    drawn = [series("Passes every check", optimum.passing), series("Best", estimated(optimum.best))]
    if optimum.default and optimum.default is not optimum.best:
        drawn.append(series("Default sizing", estimated(optimum.default)))
    powers = drawn[0].x
    wide = min(powers) > 0 and max(powers) > 20 * min(powers)
    return Plot("Mass against pumping power", "Power of fans and pumps, W", "Estimated mass, kg", tuple(drawn), wide)
