"""The plant can be put together and holds its oil."""

import math
from collections import Counter

import numpy as np
import pytest
from pytest import approx

from benchmarks.envelope import faults_of_estimate
from calc.inputs.spec import Project
from calc.machines.transformer_cooling.circuit import Branch
from drawings.drawing_set import sheets_of
from drawings.primitives.issue import Issue
from drawings.primitives.marks import Dimension
from generator import calculate, load
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from generator.package.modelling import assembled, model_of, with_mass_and_size
from geometry.assembly.bill import bill_of_materials
from geometry.machines.transformer_cooling.balancing_sets import balancing_set
from geometry.machines.transformer_cooling.plant import assemble
from geometry.machines.transformer_cooling.radiator import half_plate
from geometry.parts.pipe import Pipe
from geometry.parts.pressed_sheet import PressedSheet
from tests.support.advice import changes_in
from tests.support.bolting import misaligned_holes
from tests.support.fit import clashes, loose_parts
from tests.support.stream import Pipework
from tests.support.transformers import calculated

SMALL = {"LV": {"loss": "6 kW"}, "HV": {"loss": "7 kW"}, "Tap": {"loss": "1 kW"}}


def built(**keys):
    calculation = calculated(SMALL, core_loss="2 kW", pumps=None, pipework=None, **keys)
    return calculation, assemble(calculation)


@pytest.fixture(scope="module")
def bank():
    """An odd count, so that one pair of branches is blanked off, and pipes narrower than the collectors."""
    return built(radiators={"fan_factor": 2, "count": 3, "plates": 6, "shortened": {"plates": 2, "length": "1.5 m"}})


@pytest.fixture(scope="module")
def cooler():
    return built(radiators=None, coolers={"units": 1})


def quantities(model):
    counted = Counter()
    for entry in bill_of_materials(model):
        counted[str(entry.item.name)] += entry.quantity
    return counted


def test_the_bank_fits_together(bank):
    _, model = bank
    assert not clashes(model)
    assert not loose_parts(model)
    assert not misaligned_holes(model)


def test_the_pump_and_the_valves_fit_a_cooler(cooler):
    calculation, model = cooler
    assert not clashes(model)
    assert not loose_parts(model)
    assert quantities(model)["Butterfly valve, lugged"] == 3
    assert calculation.ok


def test_the_bank_holds_what_was_calculated(bank):
    calculation, model = bank
    counted = quantities(model)
    assert calculation.machine.equipment.bank.is_reduced
    assert counted["Panel radiator"] == 3
    assert counted["Pressed sheet"] == 3 * 6 * 2
    assert counted["Butterfly valve, lugged"] == 3 * 2 + 3
    assert counted["Blind flange"] == 2
    assert counted["Gasket"] == 3 * 4 + 2 + 4
    assert counted["Axial fan with motor"] == 2 * calculation.design.radiators.fans_per_row
    sleeves = [entry for entry in bill_of_materials(model) if entry.item.name == "Balancing sleeve"]
    bores = [(2 * entry.item.profile.box.left, entry.item.profile.box.height, entry.quantity) for entry in sleeves]
    assert bores == [(approx(1000 * winding.balancing_hole), 375, 4) for winding in calculation.design.windings]
    measured = [check for check in calculation.record.checks if check.source == "Measured on the model"]
    assert len(measured) == 3 and all(check.ok for check in measured)


def test_every_slot_lies_inside_the_mouth_of_one_plate_and_every_mouth_has_a_slot(bank):
    placed, slots, mouths = list(bank[1].placed()), [], []
    for each in placed:
        part, place = each.part, each.placement
        if isinstance(part, Pipe):
            for cuts in part.saw_cuts:
                slots += [(*place.point((0, 0, z)), *place.direction((1, 0, 0))) for z in cuts.stations]
                reach = part.diameter / 2 - cuts.depth  # where the slot ends, from the axis
        elif isinstance(part, PressedSheet):
            for y, inward in ((0, 1), (part.length, -1)):
                mouths.append((*place.point((part.width / 2, y, 0)), *place.direction((0, inward, 0))))
            sheet = part
    slots, mouths = (Counter(map(tuple, np.round(rows, 3) + 0.0)) for rows in (slots, mouths))
    assert mouths == slots + slots
    assert cuts.width < 2 * sheet.depth and reach > sheet.rim + sheet.slope


def test_no_pipe_end_or_opening_is_left_open(bank):
    """Each is welded to another pipe, or to a flange, an end plate or a socket on its axis."""
    _, model = bank
    pipework, names = Pipework(model), ("Weld-neck flange", "End plate", "Threaded socket")
    closers = [each for each in model.placed() if each.part.name in names]

    def closed(end):
        for closer in closers:
            x, y, z = closer.placement.inverse().point(end.centre)
            box = closer.part.solid.BoundingBox()
            if math.hypot(x, y) < 0.01 and box.zmin - 0.01 <= z <= box.zmax + 0.01:
                return True
        return False

    assert [end.centre for end, mates in pipework.joined_to.items() if len(mates) != 1 and not closed(end)] == []


def test_every_made_part_of_a_weldment_has_a_weld(bank):
    for entry in bill_of_materials(bank[1]):
        if entry.item.code in ("10", "11", "12", "20", "30", "92", "94"):
            welded = {code for weld in entry.item.welds for code in weld.between}
            unwelded = {child.item.name for child in entry.item.children if child.item.code not in welded}
            assert unwelded <= {"Screw plug with seal"}


@pytest.mark.parametrize(("bore", "tube"), [(5, "12 × 4"), (37, "45 × 4.5"), (69.5, "80 × 6"), (120, "130 × 6")])
def test_a_sleeve_is_bored_from_a_tube_that_cleans_up(bore, tube):
    sleeve = balancing_set("94", Branch("LV", bore / 1000, 0.01, 3000)).children[1].item
    assert Issue(Project(), "", True).language.say(sleeve.stock) == f"Tube ⌀{tube} × 375"


def test_the_pressed_sheet():
    sheet = half_plate("1", 1900, 1.2)
    assert sheet.solid.isValid()
    assert sheet.solid.Volume() == approx(1.2 * (520 * 1900 - math.pi * 45**2))
    longer = half_plate("1", 2900, 1.2)
    assert 2 * (longer.outer_surface - sheet.outer_surface) / 1000 == approx(1070, abs=0.5)
    assert (longer.hollow - sheet.hollow) / 1000 == approx(7 * 4 * (62 + 48) / 2)


def test_the_pressed_sheets_drawing_states_every_size():
    (drawing,) = sheets_of(half_plate("1", 1900, 1.2), 1, Issue(Project(), "", True))
    stated = {round(mark.value, 2) for mark in drawing.marks if isinstance(mark, Dimension)}
    assert stated == {1900, 520, 260, 45, 13, 75, 5 * 72, 62, 10, 7, 4, 1.2}
    assert not drawing.faults


def test_every_sheet_of_the_bank_is_legible_and_translated(bank):
    issue = Issue(Project(language="hr"), "", True)
    drawn = [entry for entry in bill_of_materials(bank[1]) if entry.kind != "bought"]
    sheets = [sheet for entry in drawn for sheet in sheets_of(entry.item, entry.quantity, issue)]
    assert len(sheets) >= len(drawn)
    assert [fault for sheet in sheets for fault in sheet.faults] == []
    assert issue.language.untranslated == set()


@pytest.mark.parametrize("plant", ["bank", "cooler"])
def test_a_written_design_keeps_every_part_at_other_losses_and_temperatures(plant, request):
    def parts(model):
        return {entry.item.code: (entry.quantity, round(entry.item.mass, 6)) for entry in bill_of_materials(model)}

    calculation, model = request.getfixturevalue(plant)
    changes = {"windings.1.loss": "9 kW", "oil_rise": "4 K", "ambient": "45 °C", "limits.top_oil": "65 K"}
    assert parts(assemble(calculate(loads(design_yaml(calculation.design), changes)))) == parts(model)


@pytest.mark.parametrize("plant", ["bank", "cooler"])
def test_the_estimate_is_near_the_model(plant, request):
    calculation, _ = request.getfixturevalue(plant)
    assert list(faults_of_estimate(with_mass_and_size(assembled(calculation)).summary)) == []


def test_a_pump_that_is_not_listed_keeps_the_duty_it_was_ordered_for():
    written = design_yaml(calculate(load("examples/transformer-cooling.yaml", {"pumps": None})).design)

    def pump(changes):
        return next(entry.item for entry in model_of(loads(written, changes)).bill if entry.item.code == "91")

    assert pump({"oil_rise": "8 K"}) == pump({})
    faster = {"oil_rise": "6.5 K"}
    check = next(
        each for each in calculate(loads(written, faster)).record.checks if each.name == "Pump as ordered: flow"
    )
    assert not check.ok
    assert all(
        each.ok
        for each in calculate(loads(written, faster | changes_in(check.remedy))).record.checks
        if "Pump" in each.name
    )
