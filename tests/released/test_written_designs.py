"""A design.yaml that a release wrote keeps its construction, dimensions and holes.

Beside each file stands what commit 4078096 made of it: the summary, the model's size, each part's quantity and mass,
and the tube holes. These records are the promise itself, so they are never written again.
"""

import json
from functools import cache
from pathlib import Path

import pytest
import yaml

from generator import calculate, load
from generator.design_files.writer import as_typed, flattened
from generator.families.registry import family_names
from generator.package.modelling import assembled, with_mass_and_size

# This oil has no vapour pressure, so table 1 of the PED applies: 2.5 bar times its volume is over 200 bar l.
CORRECTED = {"example-oil-cooler-rating": {"ped_category": "III"}}
FILES = sorted(Path(__file__).with_name("format_1").glob("*.yaml"))
every_file = pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)


@cache
def calculated(path):
    return calculate(load(path))


def released(path):
    return json.loads(path.with_suffix(".json").read_text("utf-8"))


def test_every_family_of_the_release_has_a_file():
    assert {load(path).family for path in FILES} <= set(family_names())
    assert len({load(path).family for path in FILES}) == 14


@every_file
def test_every_written_dimension_is_kept(path):
    written = dict(flattened(yaml.load(path.read_text("utf-8"), yaml.BaseLoader)))
    again = dict(flattened(as_typed(calculated(path).design)))
    assert {key: again.get(key) for key in written} == written


@every_file
def test_the_summary_is_the_same(path):
    for key, value in (released(path)["summary"] | CORRECTED.get(path.stem, {})).items():
        expected = value if isinstance(value, str) else pytest.approx(value, rel=1e-4, abs=1e-6)
        assert calculated(path).summary[key] == expected, key


@every_file
def test_the_holes_are_the_same(path):
    tables = (table for table in calculated(path).record.tables if table.file_name.endswith("tube-holes.csv"))
    holes = {table.file_name: [f"{row[3]} {row[4]}" for row in table.rows] for table in tables}
    assert holes == released(path)["holes"]


@every_file
def test_the_parts_are_the_same(path):
    model, expected = assembled(calculated(path)), released(path)
    parts = {entry.item.code: entry for entry in model.bill}
    for code, (quantity, mass) in expected["parts"].items():
        assert (parts[code].quantity, parts[code].item.mass) == (quantity, pytest.approx(mass, abs=1e-3)), code
    measured = with_mass_and_size(model).summary
    assert {key: measured[key] for key in expected["model"]} == pytest.approx(expected["model"], abs=0.01)
