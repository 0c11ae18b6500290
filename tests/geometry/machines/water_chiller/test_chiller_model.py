"""The placed parts of the chiller: one closed circuit, and nothing in the way of anything else."""

from collections import Counter
from dataclasses import replace

import pytest

from calc.machines.water_chiller.equipment import equipment
from drawings.diagrams.sheet import diagram_content
from drawings.drawing_set import sheets_of
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.views.legibility import collisions
from generator import calculate
from geometry.assembly.bill import bill_of_materials
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.cylinder import BEVELLED_OPENINGS
from geometry.machines import plate_condenser, water_chiller
from geometry.mesh.part_mesh import mesh_of
from geometry.parts.bent_tube import BentTube
from tests.support.bolt_room import cramped_bolts
from tests.support.bolting import misaligned_holes
from tests.support.chillers import design
from tests.support.fit import clashes, loose_parts
from tests.support.refrigerant_circuit import Circuit

SMALL_TWIN = {
    "duty": "40 kW",
    "compressors__count": 2,
    "air_condenser__coil_count": 2,
    "air_condenser__tube_diameter": "22 mm",
    "heat_recovery__duty": "20 kW",
    "heat_recovery__inlet": "40 °C",
    "heat_recovery__outlet": "48 °C",
}


def modelled(family, **overrides):
    calculation = calculate(design(family, **overrides))
    return calculation, water_chiller.assemble(calculation)


@pytest.fixture(scope="module", params=["example", "water-chiller"])
def chiller(request):
    return modelled(request.param)


def test_the_model_agrees_with_the_calculation(chiller):
    calculation, _ = chiller
    assert sum("model against calculation" in check.name for check in calculation.record.checks) >= 5
    assert calculation.ok


def test_the_refrigerant_goes_round_one_closed_circuit(chiller):
    calculation, root = chiller
    machine, circuit = calculation.machine, Circuit(root)
    compressors, valves = circuit.named("Compressor with stop valves"), circuit.named("Check valve")
    start = next(space for space in circuit.links[compressors[0]] if space in valves)
    (suction,) = circuit.links[compressors[0]] - {start}
    before = circuit.walk(start, closed=compressors)
    way = [suction]
    while before[way[-1]] is not None:
        way.append(before[way[-1]])
    names = [circuit.name_of(space) for space in reversed(way)]

    stations = [
        "Check valve",
        "Oil separator",
        *["Weld and port rings of a refrigerant channel"] * bool(machine.recovery),
        *["Coil tube"] * machine.condenser.coil.tubes_per_circuit,
        "Stop valve",
        "Receiver shell",
        "Stop valve",
        "Filter-drier",
        "Sight glass",
        "Solenoid valve",
        "Expansion valve",
        *["Tube"] * machine.evaporator.exchanger.hardware.bundle.field.passes,
        "Suction line",
    ]
    assert [name for name in names if name in stations] == stations
    wetted = {*circuit.named("Coil tube"), *circuit.named("Tube"), *valves}
    assert wetted <= before.keys()
    assert not before.keys() & {*circuit.named("Gasket of a water channel"), *circuit.named("Shell")}


def test_only_ends_that_are_closed_by_a_lid_meet_no_other_part(chiller):
    circuit = Circuit(chiller[1])
    reached = circuit.walk(circuit.named("Oil separator")[0])
    unmet = {mouth.owner.part.code for mouth in circuit.open if circuit.mouths[mouth] in reached}
    lidded = {
        circuit.placed[index].part.code for name in ("Manifold pipe", "Receiver shell") for index in circuit.named(name)
    }
    assert unmet - lidded == {"R5", "L11.1"}  # under the relief valves and the service valve


def test_the_buyer_finds_every_elbow(chiller):
    calculation, root = chiller
    lines = [entry for entry in bill_of_materials(root) if isinstance(entry.item, BentTube) and entry.kind == "made"]
    lines = [entry for entry in lines if not entry.item.name.startswith("Return bend")]
    assert all(bend.angle == pytest.approx(90) for entry in lines for bend in entry.item.bends)
    assert all(f"with {len(entry.item.bends)} × elbow" in str(entry.item.stock) for entry in lines)
    (listed,) = (table for table in calculation.record.tables if table.file_name == "elbows.csv")
    assert (
        sum(int(row[0]) for row in listed.rows) == sum(entry.quantity * len(entry.item.bends) for entry in lines) > 10
    )


def test_the_parts_list_holds_all_that_the_schedule_names(chiller):
    calculation, root = chiller
    listed = Counter()
    for entry in bill_of_materials(root):
        listed[entry.item.name] += entry.quantity
    scheduled = Counter()
    for item in equipment(calculation.machine):
        if not item.name.endswith("on site"):
            scheduled["Axial fan with motor" if item.tag == "F" else item.name] += item.count
    assert {name: listed[name] for name in scheduled} == scheduled


def test_the_skid_keeps_out_of_the_condensers_clearance(chiller):
    calculation, root = chiller

    def depths(name):
        return [
            mesh_of(each.part).placed(each.placement.matrix[:3]).vertices[:, 1]
            for each in root.placed()
            if each.part.name == name
        ]

    gap = min(map(min, depths("Side wall, front"))) - max(map(max, depths("Long beam")))
    assert gap >= 1000 * calculation.machine.condenser.coil.opening


def test_a_manifold_pipe_is_prepared_for_its_bevel_welds(chiller):
    pipes = [entry.item for entry in bill_of_materials(chiller[1]) if entry.item.name == "Manifold pipe"]
    assert pipes
    assert all(pipe.start_bevel.angle == 50 and BEVELLED_OPENINGS in pipe.notes for pipe in pipes)


def test_the_condensate_falls_into_the_receiver(chiller):
    line = next(child.item for child in chiller[1].children if child.item.code == "L2")
    heights = [point[2] for point in line.path]
    assert heights == sorted(heights, reverse=True)
    assert heights[-1] < heights[0]


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_diagrams_are_legible(chiller, language):
    calculation, root = chiller
    issue = Issue(calculation.design.project.with_values(language=language), "2030-01-01")
    assemblies = (entry.item for entry in bill_of_materials(root) if isinstance(entry.item, Assembly))
    diagrams = [diagram for assembly in assemblies for diagram in assembly.diagrams]
    assert len(diagrams) == 2
    for diagram in diagrams:
        assert not collisions(diagram_content(diagram, issue).main(1).marks)
    assert not issue.language.untranslated


def words_on(item):
    yield from (item.name, *item.notes)
    if isinstance(item, Assembly):
        yield from (connection.service for connection in item.connections)
        yield from (detail.title for detail in item.details)
        for table in filter(None, (*item.tables, item.nameplate)):
            yield from (table.title, *table.header, *(cell for row in table.rows for cell in row))
    else:
        yield item.stock


def test_every_word_is_translated(chiller):
    language = Language("hr")
    for entry in bill_of_materials(chiller[1]):
        assert all(isinstance(language.say(words), str) for words in words_on(entry.item))
    assert not language.untranslated


def test_the_plate_condensers_sheets_are_clean():
    calculation = calculate(design("plate-condenser", project__language="de", duty="40 kW"))
    issue = Issue(calculation.design.project, "2030-01-01")
    drawn = [entry for entry in bill_of_materials(plate_condenser.assemble(calculation)) if entry.kind != "bought"]
    sheets = [sheet for entry in drawn for sheet in sheets_of(entry.item, entry.quantity, issue)]
    assert len(sheets) >= 10
    assert not [fault for sheet in sheets for fault in sheet.faults]
    assert not issue.language.untranslated


def test_a_plate_condenser_on_heavy_guide_bars_fits():
    root = plate_condenser.assemble(calculate(design("plate-condenser", duty="1500 kW")))
    assert not clashes(root)
    assert not loose_parts(root)


def test_balloons_do_not_box_in_a_flag_on_a_crowded_skid():
    small = design("example", duty="60 kW", cycle__refrigerant="R290", heat_recovery="")
    skid = next(
        entry.item for entry in bill_of_materials(water_chiller.assemble(calculate(small))) if entry.item.code == "1"
    )
    assert {sheet.faults for sheet in sheets_of(skid, 1, Issue(small.project, ""))} == {()}


def test_everything_fits():
    _, root = modelled("water-chiller", **SMALL_TWIN)
    for entry in bill_of_materials(root):  # the two outer fins of a pack stand for all
        for index, child in enumerate(entry.item.children if isinstance(entry.item, Assembly) else ()):
            if child.item.name == "Fin":
                entry.item.children[index] = replace(child, count=2, step=(child.step[0] * (child.count - 1), 0, 0))
    assert not clashes(root)
    assert not loose_parts(root)
    assert not misaligned_holes(root)
    assert not cramped_bolts(root)
