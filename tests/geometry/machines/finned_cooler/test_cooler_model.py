"""The cooler as placed parts: the liquid's way, the fit of every part and the measures read back."""

from pathlib import Path

import pytest
from pytest import approx

import generator
from drawings.primitives.language import all_labels
from generator.package.modelling import model_of, with_mass_and_size
from geometry.assembly.bill import bill_of_materials
from geometry.assembly.centre_of_gravity import centre_of_gravity
from geometry.assembly.tree import Assembly
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.outline import Outline
from geometry.shapes.placement import at
from tests.support.bolt_room import cramped_bolts
from tests.support.bolting import misaligned_holes
from tests.support.fit import clashes, loose_parts
from tests.support.stream import Pipework

TEMPLATES = Path(generator.__file__).parent / "families" / "templates"
# Sections high and deep, passes, finned length and nozzle.
ARRANGEMENTS = {
    "headers side by side": (3, 4, 4, 1600, 50),
    "headers at both ends": (2, 3, 3, 700, 25),
    "headers splayed, lifting ear overhanging": (3, 2, 2, 900, 80),
    "a pass per row": (2, 1, 2, 650, 25),
}


def modelled(family, overrides=None):
    return model_of(generator.load(TEMPLATES / f"{family}.yaml", overrides or {}))


@pytest.fixture(scope="module", params=ARRANGEMENTS)
def model(request):
    keys = ("sections_high", "sections_deep", "passes", "finned_length", "nozzle_dn")
    high, deep, passes, length, nozzle = ARRANGEMENTS[request.param]
    geometry = zip(keys, (high, deep, passes, f"{length} mm", nozzle), strict=True)
    overrides = {f"geometry.{key}": str(value) for key, value in geometry}
    return modelled("finned-cooler", overrides | {"duty": "5 kW", "air.outlet": "", "geometry.fin_pitch": "20 mm"})


def header_behind(pipework, connection):
    """From a flange, through its nozzle pipe, to the opening in the header."""
    ends = [end for end in pipework.ends if end.owner.part.name == "Nozzle pipe" and not pipework.joined_to[end]]
    outer = min(ends, key=lambda end: sum((a - b) ** 2 for a, b in zip(end.centre, connection.point, strict=True)))
    assert outer.direction == approx(connection.direction) and outer.centre[1:] == approx(connection.point[1:])
    [inner] = pipework.others(outer)
    [opening] = pipework.joined_to[inner]
    return opening


def test_the_liquid_runs_from_flange_to_flange_through_every_tube_once_against_the_air(model):
    pipework, block = Pipework(model.root), model.calculation.machine.unit.block
    inlet, outlet = (header_behind(pipework, connection) for connection in model.root.connections[:2])
    holes = [end for end in pipework.others(inlet) if end in pipework.openings]
    assert len(holes) == block.circuits and inlet.owner is not outlet.owner
    passed, arrivals = [], []
    for hole in holes:
        [entry] = pipework.joined_to[hole]
        *way, arrival = pipework.follow(entry)
        tubes = [end for end in way if end.owner.part.name == "Cooler tube"]
        depths = [end.centre[1] for end in tubes]
        assert len(tubes) == block.passes and depths == sorted(set(depths), reverse=True)
        assert arrival.owner is outlet.owner
        passed += [id(end.owner) for end in tubes]
        arrivals.append(arrival)
    assert len(set(passed)) == len(passed) == block.tube_count and len(set(arrivals)) == block.circuits
    tube_ends = [end for end in pipework.ends if end.diameter == 25]
    assert {len(pipework.joined_to[end]) for end in tube_ends} == {1}


def test_nothing_clashes_floats_or_misses_its_hole(model):
    assert clashes(model.root) == loose_parts(model.root) == misaligned_holes(model.root) == []


def test_every_screw_can_be_put_in_and_turned(model):
    assert cramped_bolts(model.root) == []


def test_vents_are_above_and_drains_below_every_tube(model):
    heights = [end.centre[2] for end in Pipework(model.root).ends if end.diameter == 25]
    for connection in model.root.connections[2:]:
        above = connection.service == "Vent"
        assert connection.point[2] > max(heights) if above else connection.point[2] < min(heights)


def test_the_model_agrees_with_the_calculation_and_can_be_lifted(model):
    checks = {check.name: check.ok for check in model.calculation.record.checks if check.name != "Duty"}
    assert {"Surface: model against calculation", "Liquid volume: model against calculation"} <= checks.keys()
    assert checks["Lifting hole: shear"] and all(checks.values())
    assert model.root.mass == approx(model.calculation.machine.unit.mass, rel=0.05)


def test_the_estimated_size_is_just_above_the_model(model):
    summary = with_mass_and_size(model).summary
    for name in ("length", "width", "height"):
        assert 0 <= summary[f"estimated_{name}_mm"] - summary[f"overall_{name}_mm"] < 20


def test_every_name_and_note_is_translated(model):
    items = [entry.item for entry in bill_of_materials(model.root)][1:]
    words = [word for item in (*items, model.root) for word in item.notes] + [item.name for item in items]
    assert {getattr(word, "text", word) for word in words} <= all_labels().keys()


def test_units_in_parallel_are_all_in_the_model_and_stand_apart():
    row = modelled("finned-cooler", {"duty": "20 kW", "geometry.units": "2", "liquid.fluid": "water"})
    tubes = sum(entry.quantity for entry in bill_of_materials(row.root) if entry.item.name == "Cooler tube")
    assert tubes == row.calculation.summary["tube_count"] and len(row.root.connections) == 4
    assert clashes(row.root) == []


@pytest.mark.parametrize(
    ("family", "overrides"),
    [
        ("header", {"geometry.holes_per_row": "4"}),
        ("fin-section", {}),
        ("plenum", {"geometry.fan_count": "4", "geometry.length": "3100 mm"}),
    ],
)
def test_components_on_their_own(family, overrides):
    component = modelled(family, overrides)
    assert component.calculation.ok
    assert clashes(component.root) == loose_parts(component.root) == misaligned_holes(component.root) == []


def test_design_data_has_no_empty_row():
    (table,) = modelled("header", {"geometry.holes_per_row": "4"}).root.tables
    assert "Fluid" not in [row[0] for row in table.rows]


def test_centre_of_gravity_of_a_pack_and_a_plate():
    plate = Plate(code="1", name="", material=Material("", 1000), outline=Outline.rectangle(40, 20), thickness=2)
    assembly = Assembly("", "")
    assembly.add_pack(plate, at(), (0, 0, 10), 3)
    assembly.add(plate, at(100))
    assert centre_of_gravity(assembly) == approx((45, 10, 8.5))
