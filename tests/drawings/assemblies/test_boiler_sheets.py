from pathlib import Path

import pytest

from drawings.drawing_set import sheets_of
from drawings.primitives.issue import Issue
from generator import load
from generator.package.modelling import model_of

EXAMPLE = Path(__file__).parents[3] / "examples" / "biomass-boiler.yaml"


@pytest.fixture(scope="module")
def design():
    return load(EXAMPLE, {"output": "15 kW", "flue_fan": "true", "project.language": "hr"})


@pytest.fixture(scope="module")
def bill(design):
    return model_of(design).bill


def test_every_item_of_a_weldment_is_named_by_a_weld(bill):
    """The body and its core state their mirrored welds once, so they are not among these."""
    weldments = ("Hearth", "Stoker housing", "Fuel hopper", "Smoke hood")
    found = [entry.item for entry in bill if entry.item.name in weldments]
    assert len(found) == len(weldments)
    for weldment in found:
        welded = {code for weld in weldment.welds for code in weld.between}
        assert {child.item.name for child in weldment.children if child.item.code not in welded} <= {"Hopper lid"}


def test_every_sheet_is_legible_and_translated(design, bill):
    issue = Issue(design.project, "2026-01-01", True)
    drawn = [entry for entry in bill if entry.kind != "bought"]
    sheets = [sheet for entry in drawn for sheet in sheets_of(entry.item, entry.quantity, issue)]
    assert len(sheets) >= len(drawn) > 60
    assert not [(sheet.number, fault) for sheet in sheets for fault in sheet.faults]
    assert not issue.language.untranslated
