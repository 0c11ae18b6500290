"""Exchangers that can be put together and that lead each fluid where the calculation says."""

import math
from dataclasses import replace
from itertools import combinations

import pytest
import shapely

from calc.standards.flanges import flange_for
from drawings.drawing_set import sheets_of
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from generator import load
from generator.package.modelling import model_of
from geometry.assembly.identical import alike
from geometry.assembly.markup import Seam
from geometry.assembly.tree import Assembly
from geometry.components.flange import GASKET, add_flanged_joint
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Z, ORIGIN, at
from tests.support.bolt_room import cramped_bolts
from tests.support.bolting import misaligned_holes
from tests.support.fit import clashes, loose_parts

TEMPLATE = "generator/families/templates/shell-and-tube.yaml"
SMALL = {"shell_side.flow": "0.5 kg/s", "geometry.shell_bore": "159.3 mm", "geometry.baffle_spacing": "150 mm"}
VARIANTS = {
    "four passes": SMALL
    | {
        "geometry.tube_passes": "4",
        "geometry.tube_diameter": "12 mm",
        "geometry.tube_pitch": "16 mm",
        "tube_side.max_pressure_drop": "200 kPa",
    },
    "one pass": {"geometry.shell_bore": "260.4 mm", "geometry.tube_passes": "1", "geometry.tube_count": "60"}
    | {"geometry.tube_length": "1200 mm", "geometry.baffle_count": "4"},
    "flat, with bellows and strips": SMALL
    | {
        "geometry.tube_passes": "1",
        "geometry.heads": "flat",
        "geometry.expansion_joint": "true",
        "geometry.tube_count": "19",
        "geometry.tube_length": "1200 mm",
        "geometry.sealing_strips": "1",
        "materials.tubes": "Cu-DHP",
    },
    "dryer": {"air.flow": "250 Nm3/h", "geometry.cooler.tube_count": "30", "geometry.precooler.tube_count": "24"},
}


@pytest.fixture(scope="module")
def models():
    return {
        name: model_of(load("generator/families/templates/air-dryer.yaml" if name == "dryer" else TEMPLATE, changes))
        for name, changes in VARIANTS.items()
    }


def placed(root, name):
    return [each for each in root.placed() if str(each.part.name).startswith(name)]


def holes_across(each, pattern=0):
    """As (y, z) in the machine."""
    points = (each.placement.point((*centre, 0)) for centre in each.part.holes[pattern].centres)
    return {(round(y, 3), round(z, 3)) for _, y, z in points}


@pytest.mark.parametrize("name", VARIANTS)
def test_nothing_clashes_floats_or_misses_its_hole(models, name):
    root = models[name].root
    assert not clashes(root)
    assert not loose_parts(root)
    assert not misaligned_holes(root)


@pytest.mark.parametrize("name", VARIANTS)
def test_every_screw_goes_in_and_every_nut_turns(models, name):
    assert not cramped_bolts(models[name].root)


@pytest.mark.parametrize("name", ["four passes", "one pass"])
def test_pipes_can_be_bolted_to_the_nozzles(models, name):
    root, casing = models[name].root, models[name].calculation.machine.exchanger.hardware.casing
    piped = replace(root, children=list(root.children))
    for found in root.connections:
        if barrel := {"N1": casing.shell, "N2": casing.shell, "N3": casing.channel, "N4": casing.channel}.get(
            found.mark
        ):
            mate = at(*found.point, z_axis=found.direction) @ at(z=GASKET, z_axis=MINUS_Z)
            add_flanged_joint(piped, barrel.inlet.flange, mate)
    assert not cramped_bolts(piped)


def test_an_obstacle_behind_a_screw_is_noticed():
    joint = Assembly("", "Joint")
    add_flanged_joint(joint, flange_for(50, 10e5, 300), ORIGIN)
    wall = Plate(code="W", name="Wall", material=Material.of("S235JR"), outline=Outline.disc(400), thickness=5)
    joint.add(wall, at(z=-80))
    assert [fault.split(" at ")[0] for fault in cramped_bolts(joint)] == ["W Wall leaves no room to insert M16x65-5.6"]


@pytest.mark.parametrize("name", VARIANTS)
def test_no_two_numbers_are_the_same_item_and_every_weld_names_a_listed_one(models, name):
    items = [entry.item for entry in models[name].bill]
    assert not [(first.code, second.code) for first, second in combinations(items, 2) if alike(first, second)]
    welded = {code for item in items for weld in getattr(item, "welds", ()) for code in weld.between}
    assert welded <= {item.code for item in items}


def test_the_dryers_stages_and_pipes_share_their_common_parts(models):
    quantities = [(str(entry.item.name), entry.quantity) for entry in models["dryer"].bill]
    assert {("Nameplate bracket", 2), ("Elbow", 5), ("Head", 2)} <= set(quantities)


@pytest.mark.parametrize("name", ["one pass", "flat, with bellows and strips"])
def test_a_head_that_serves_both_ends_has_a_flange_at_each_connection(models, name):
    root = models[name].root
    assert [child.item.name for child in root.children].count("Head") == 2
    flanges = [each.placement.origin for each in placed(root, "Weld-neck flange")]
    sockets = [each.placement.point((0, 0, each.part.profile.box.top)) for each in placed(root, "Threaded socket")]
    for found in root.connections:
        assert min(math.dist(found.point, face) for face in (flanges if "N" in found.mark else sockets)) < 1e-6


def test_the_nameplate_bracket_is_located_from_the_end_and_the_axis_of_the_shell(models):
    shell = models["four passes"].root.children[0].item
    (plate,) = placed(shell, "Nameplate with rivets")
    x, _, z = plate.placement.point((148, 74, 0))
    stated = {(each.axis, round(each.end["xyz".index(each.axis)], 6)) for each in shell.dimensions}
    assert {("x", round(x, 6)), ("z", round(z, 6))} <= stated


def test_the_dryers_sheet_gives_a_torque_for_its_pipes(models):
    # DN 32 PN 10: face 78, 4 bolts M16 of 157 mm². b = 7.52, G = 63.0, W = (37.2 + 62.7) / 2 = 49.9 kN: 39.9 N m.
    notes = [note.values for note in models["dryer"].root.notes if "torque" in getattr(note, "values", ())]
    assert notes == [{"flange": "DN 32 PN 10", "torque": 40}]


@pytest.mark.parametrize("name", VARIANTS)
def test_the_model_measures_back(models, name):
    measured = [check for check in models[name].calculation.record.checks if check.source == "Measured on the model"]
    assert len(measured) >= 3
    assert all(check.ok for check in measured)


def test_every_tube_passes_both_tubesheets_and_the_baffles_alternate(models):
    root = models["four passes"].root
    tubes = {tuple(round(value, 3) for value in each.placement.origin[1:]) for each in placed(root, "Tube")}
    assert len(tubes) == models["four passes"].calculation.summary["tube_count"]
    assert holes_across(*placed(root, "Front tubesheet")) == holes_across(*placed(root, "Rear tubesheet")) == tubes
    baffles = sorted(placed(root, "Baffle"), key=lambda each: -each.placement.origin[0])
    windows = [round(each.placement.direction((0, 1, 0))[2]) for each in baffles]
    sides = {found.mark: round(found.direction[2]) for found in root.connections}
    assert all(holes_across(each) < tubes for each in baffles)
    assert windows == [-sides["N1"] * (-1) ** index for index in range(len(baffles))]
    assert windows[-1] == -sides["N2"]


def test_the_partitions_lead_the_fluid_through_all_four_passes(models):
    root = models["four passes"].root
    middles = [each.placement.point((0, 0, each.part.thickness / 2)) for each in placed(root, "Pass partition")]
    front, rear = ([z for x, _, z in middles if (x < 0) == is_front] for is_front in (True, False))

    def compartments(height):
        return sum(height > z for z in front), sum(height > z for z in rear)

    assert {compartments(each.placement.origin[2]) for each in placed(root, "Tube")} == {(0, 0), (1, 0), (1, 1), (2, 1)}
    ports = {found.mark: found.point for found in root.connections}
    assert [(ports[mark][0] < 0, compartments(ports[mark][2])[0]) for mark in ("N3", "N4")] == [(True, 0), (True, 2)]


def test_gasket_ribs_lie_under_the_partitions(models):
    root = models["four passes"].root
    for gasket in placed(root, "Gasket with ribs"):
        openings = shapely.union_all([shapely.Polygon(cutout.points()) for cutout in gasket.part.cutouts])
        near = [
            each
            for each in placed(root, "Pass partition")
            if abs(each.placement.origin[0] - gasket.placement.origin[0]) < 3
        ]
        assert len(gasket.part.cutouts) == len(near) + 1 > 1
        for each in near:
            x, y, _ = gasket.placement.inverse().point(each.placement.point((0, 0, each.part.thickness / 2)))
            assert openings.distance(shapely.Point(x, y)) >= each.part.thickness / 2


def test_partitions_reach_the_dished_end(models):
    from geometry.kernel.solids import placed as solid_at

    root = models["four passes"].root
    for each in placed(root, "Pass partition"):
        end = min(placed(root, "Dished end"), key=lambda end: math.dist(end.placement.origin, each.placement.origin))
        assert solid_at(each.part.solid, each.placement).distance(solid_at(end.part.solid, end.placement)) < 2


def test_the_dryers_pipes_join_the_right_nozzles(models):
    root = models["dryer"].root
    faces = {
        found.mark: child.placement.point(found.point)
        for child in root.children
        if isinstance(child.item, Assembly)
        for found in child.item.connections
    }
    for name, marks in (("Crossover pipe", ["AN2", "BN1"]), ("Return pipe", ["BN2", "AN3"])):
        spool = next(child.item for child in root.children if child.item.name == name)
        ends = [each.placement.origin for each in placed(spool, "Weld-neck flange")]
        assert [math.dist(end, faces[mark]) for end, mark in zip(ends, marks, strict=True)] == pytest.approx([2, 2])
    assert {round(each.placement.origin[2], 6) for each in placed(root, "Base plate")} == {0}


@pytest.mark.parametrize("name", VARIANTS)
def test_no_butt_weld_is_deeper_than_the_walls_it_joins(models, name):
    items = {entry.item.code: entry.item for entry in models[name].bill}
    welds = [weld for item in items.values() for weld in getattr(item, "welds", ()) if weld.seam is Seam.V]
    assert welds
    assert all(weld.size <= getattr(items[code], "wall", math.inf) for weld in welds for code in weld.between)


def test_the_dryers_sheet_locates_every_flange_for_the_site(models):
    root = models["dryer"].root
    along = {round(end[0], 3) for each in root.dimensions if each.axis == "x" for end in (each.start, each.end)}
    assert {round(found.point[0], 3) for found in root.connections if "N" in found.mark} <= along


def test_the_optimizers_mass_is_near_the_models(models):
    model = models["four passes"]
    assert model.calculation.estimate.mass == pytest.approx(model.root.mass, rel=0.12)


def test_a_tube_sheet_is_one_plate_and_nothing_else():
    plate = model_of(load("examples/tube-sheet.yaml")).root
    assert isinstance(plate, Plate)
    assert plate.solid.Volume() == pytest.approx(math.pi / 4 * (895**2 - 379 * 22.2**2 - 24 * 30**2) * 50)


@pytest.mark.parametrize("name", VARIANTS)
def test_every_word_on_the_sheets_is_translated(models, name):
    language = Language("hr")
    for entry in models[name].bill:
        item = entry.item
        words = [item.name, *item.notes]
        if isinstance(item, Assembly):
            words += [found.service for found in item.connections] + [detail.title for detail in item.details]
            for table in filter(None, (*item.tables, item.nameplate)):
                words += [table.title, *table.header, *(cell for row in table.rows for cell in row)]
        for word in words:
            language.say(word)
    assert not language.untranslated


def test_the_sheets_find_no_fault_in_themselves(models):
    model = models["four passes"]
    issue = Issue(model.calculation.design.project.with_values(language="de"), "2026-01-01")
    sheets = [
        sheet
        for entry in model.bill
        if entry.kind != "bought"
        for sheet in sheets_of(entry.item, entry.quantity, issue)
    ]
    assert len(sheets) > 25
    assert not [fault for sheet in sheets for fault in sheet.faults]
    assert not issue.language.untranslated


def test_a_hot_joint_gets_graphite_and_alloy_bolts():
    joint = Assembly("", "Joint")
    add_flanged_joint(joint, flange_for(50, 10e5, 573.15), ORIGIN)
    assert {each.part.material.name for each in joint.placed()} == {"Graphite/1.4401", "25CrMo4", "C35E"}
