"""What differs between two issues of a machine."""

import csv
import io
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from generator.design_files.reading.decoding import decode, read_bytes
from generator.design_files.reading.loader import located_in, read_file
from generator.design_files.reading.mistakes import Place, refusal
from generator.design_files.writer import design_yaml, flattened
from generator.report.figures import figure_of, significant

_MOST_BYTES = 64 * 1024**2
_PART_COLUMNS = ("name", "quantity", "material", "stock", "mass_kg")
_NOT_IN_EVERY_TITLE_BLOCK = ("project.title", "project.date", "project.revision")


@dataclass(frozen=True)
class Snapshot:
    inputs: dict[str, str]
    summary: dict[str, Any]
    checks: dict[str, bool]
    parts: dict[str, dict[str, str]]  # by number without the project's

    @classmethod
    def read(cls, design: str, results: str, parts: str) -> "Snapshot":
        stored, rows = json.loads(results), list(csv.DictReader(io.StringIO(parts)))
        failing = {check["name"] for check in stored["checks"] if not check["ok"]}
        return cls(
            dict(flattened(yaml.load(design, yaml.BaseLoader))),
            stored["summary"],
            {check["name"]: check["name"] not in failing for check in stored["checks"]},
            {
                row["number"].removeprefix(rows[0]["number"]): {
                    column: row[column] for column in ("number", "fingerprint", *_PART_COLUMNS)
                }
                for row in rows
            },
        )


@dataclass(frozen=True)
class Change:
    subject: str
    how: str


@dataclass(frozen=True)
class Changes:
    inputs: list[Change]
    results: list[Change]
    checks: list[Change]
    parts: list[Change]
    unchanged_parts: int
    every_sheet: str  # why, if so


def snapshot_of(path: Path, overrides: Sequence[str] = ()) -> Snapshot:
    if not path.is_dir():
        return _snapshot_of_design(path, overrides)
    if overrides:
        raise refusal(Place("--set"), f"{path} is a package, which is compared as built.", "Name its design.yaml.")
    names = ("design.yaml", "results.json", "parts.csv")
    texts = [decode(read_bytes(path / name, _MOST_BYTES), str(path / name)) for name in names]
    try:
        return Snapshot.read(*texts)
    except (ValueError, LookupError, TypeError, yaml.YAMLError, csv.Error):
        raise refusal(
            Place(str(path)), "The package's files are not as a build wrote them.", "Build it again."
        ) from None


def _snapshot_of_design(path: Path, overrides: Sequence[str]) -> Snapshot:
    file = read_file(path, overrides)

    from generator.package.modelling import model_of, with_mass_and_size
    from generator.package.parts_list import part_rows, parts_csv
    from generator.report.results import results_json

    with located_in(file.root):
        model = model_of(file.design)
    parts = parts_csv(part_rows(model.root, file.design.project.number)).decode()
    return Snapshot.read(design_yaml(model.calculation.design), results_json(with_mass_and_size(model)), parts)


def changes_between(old: Snapshot, new: Snapshot) -> Changes:
    inputs = [Change(key, f"{was or 'none'} → {now or 'none'}") for key, was, now in _differing(old.inputs, new.inputs)]
    words = {True: "passes", False: "FAILS", None: "absent"}
    parts = [change for _, was, now in _differing(old.parts, new.parts) if (change := _part_change(was, now))]
    return Changes(
        inputs,
        [change for entry in _differing(old.summary, new.summary) if (change := _result_change(*entry))],
        [
            Change(name, f"{words[was]} → {words[now]}")
            for name, was, now in _differing(old.checks, new.checks)
            if False in (was, now)
        ],
        parts,
        len(old.parts | new.parts) - len(parts),
        _why_every_sheet(old, new, inputs),
    )


def _differing(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[tuple[str, Any, Any]]:
    return ((key, old.get(key), new.get(key)) for key in {**new, **old} if old.get(key) != new.get(key))


def _result_change(key: str, was: Any, now: Any) -> Change | None:
    before, after = (figure_of(key, "none" if value is None else value) for value in (was, now))
    numbers = isinstance(was, int | float) and isinstance(now, int | float) and was and not key.endswith("_c")
    share = f" ({(now - was) / abs(was):+.1%})".replace("%", " %") if numbers else ""
    how = f"{before.value} → {after.value} {after.unit}".strip() + share
    return Change(after.label, how) if before.value != after.value else None


def _part_change(was: dict[str, str] | None, now: dict[str, str] | None) -> Change | None:
    if was is None or now is None:
        row = was or now
        assert row
        return Change(f"{row['number']} {row['name']}", "new" if now else "withdrawn")
    details = [
        f"mass {significant(float(was[column]))} → {significant(float(now[column]))} kg"
        if column == "mass_kg"
        else f"{column} {was[column]} → {now[column]}"
        for column in _PART_COLUMNS
        if was[column] != now[column]
    ]
    if not details and was["fingerprint"] == now["fingerprint"]:
        return None
    return Change(f"{now['number']} {now['name']}", "; ".join(details) or "features, positions or notes")


def _why_every_sheet(old: Snapshot, new: Snapshot, inputs: list[Change]) -> str:
    if all(old.checks.values()) != all(new.checks.values()):
        return "the stamp NOT FOR MANUFACTURE is " + ("lifted" if all(new.checks.values()) else "added")
    keys = [change.subject for change in inputs if change.subject.startswith("project.")]
    keys = [key for key in keys if key not in _NOT_IN_EVERY_TITLE_BLOCK]
    return f"{', '.join(keys)} changed" if keys else ""
