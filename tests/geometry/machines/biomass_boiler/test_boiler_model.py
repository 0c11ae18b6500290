"""The boiler's solids: water and gas are found by cutting every part of the body out of a block."""

from itertools import combinations
from pathlib import Path

import pytest
from pytest import approx

from calc.machines.biomass_boiler.arrangement import DOOR_SEAL
from generator import calculate, load
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from geometry.assembly.bill import bill_of_materials
from geometry.kernel import solids as kernel
from geometry.machines.biomass_boiler.boiler import assemble
from geometry.machines.boiler_body import body as bare_body
from geometry.machines.boiler_body.core import ROOF, TUBE
from geometry.machines.boiler_body.shell import DIVIDER, FRONT, OUTER_SIDE, REAR, REAR_FLOOR, SIDE_FLOOR, TOP
from geometry.machines.boiler_body.water_space import enclosed_volume
from geometry.parts.bar import Bar
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from tests.support.fit import clashes, loose_parts

ROOT = Path(__file__).parents[4]
WELD_FILL = 1.4  # on the diameter: the most that a weld round a bar or a pipe is trusted to close


def built(changes):
    calculation = calculate(load(ROOT / "examples" / "biomass-boiler.yaml", changes))
    return calculation, assemble(calculation)


def solid_of(item):
    return kernel.placed(item.part.solid, item.placement)


def stopped(item):
    """A round part as a solid rod, swollen by its weld; None for any other."""
    part = item.part
    if isinstance(part, Pipe):
        diameter, length = part.diameter, part.length
    elif isinstance(part, Bar) and part.profile.outline.circle:
        diameter, length = part.profile.outline.box.width, part.length
    elif part.name == "Threaded socket":
        diameter, length = 2 * part.profile.box.right, part.profile.box.height
    else:
        return None
    return kernel.cylinder(diameter + WELD_FILL, item.placement.origin, item.placement.point((0, 0, length)))


class Spaces:
    """What is left of a block that ends at the door boards and at the top of the top plate, with all bores stopped."""

    def __init__(self, calculation, whole):
        self.calculation, self.whole, self.layout = calculation, whole, calculation.machine.body.layout
        layout, self.parts = self.layout, list(whole.children[0].item.placed())
        seals = [item for item in whole.placed() if item.part.name == "Glass-fibre tape"]
        walls = [solid_of(item) for item in self.parts + seals if isinstance(item.part, Plate)]
        rods = [rod for item in self.parts if (rod := stopped(item))]
        reach = layout.plate + DOOR_SEAL
        size = (2 * layout.half_width, layout.depth + 2 * reach, layout.top + layout.plate)
        self.solids = kernel.block((-layout.half_width, -reach, 0), size).cut(*walls, *rods).Solids()
        self.water = self.at((layout.jacket_half_width - 2, 2, layout.bed + 2))

    def at(self, point):
        return next(index for index, solid in enumerate(self.solids) if solid.isInside(point))


@pytest.fixture(scope="module", params=[3, 4])
def spaces(request):
    few_parts = {"output": "15 kW", "boiler_class": "3", "geometry.tube_rows": "1", "geometry.tube_columns": "3"}
    thick = {"geometry.plate_thickness": "8 mm", "geometry.tube_length": "900 mm"}
    return Spaces(*built(few_parts | thick | {"geometry.passes": str(request.param)}))


def test_water_space_is_closed(spaces):
    layout, box = spaces.layout, spaces.solids[spaces.water].BoundingBox()
    inside = (-layout.jacket_half_width, layout.jacket_half_width, 0, layout.depth, layout.bed, layout.top)
    assert (box.xmin, box.xmax, box.ymin, box.ymax, box.zmin, box.zmax) == approx(inside, abs=0.01)


def test_every_water_connection_opens_into_it(spaces):
    stubs = [item for item in spaces.parts if item.part.name in ("Nozzle pipe", "Threaded socket")]
    assert [spaces.at(item.placement.point((0, 0, -1))) for item in stubs] == [spaces.water] * 4


def test_nameplate_gives_the_volume_of_that_space(spaces):
    stated = dict(spaces.whole.nameplate.rows)["Water content"]
    assert float(str(stated).removesuffix(" l")) == approx(spaces.solids[spaces.water].Volume() / 1e6, rel=0.01)


def test_gas_goes_from_grate_to_flue_through_every_pass_and_never_meets_water(spaces):
    layout = spaces.layout
    tubes = [item for item in spaces.parts if item.part.code == TUBE]
    joined = [{spaces.at(tube.placement.point((0, 0, z))) for z in (-1, tube.part.length + 1)} for tube in tubes]
    visited = [spaces.at((0, layout.firing.grate_end - 20, layout.bed + 40))]
    for _ in range(layout.dimensions.passes):
        onward = [ends - {visited[-1]} for ends in joined if visited[-1] in ends and not ends & set(visited[:-1])]
        assert len(onward) == layout.dimensions.tubes_per_pass
        (following,) = set.union(*onward)
        visited.append(following)
    port = layout.chamber / 2 if layout.flue_at_front else layout.depth - layout.chamber / 2
    assert visited[-1] == spaces.at((0, port, layout.top + layout.plate / 2))
    assert spaces.water not in visited and len(set(visited)) == len(visited)
    flue = next(each for each in spaces.whole.connections if each.service == "Flue")
    assert abs(flue.point[1] - port) < spaces.calculation.machine.body.fittings.hood_length / 2


def test_doors_close_against_the_dividers_and_the_baffle(spaces):
    placed = list(spaces.whole.placed())

    def gap(item, name):
        return min(solid_of(item).distance(solid_of(other)) for other in placed if other.part.name == name)

    assert all(gap(item, "Door board") < 0.01 for item in placed if item.part.code == DIVIDER)
    assert gap(next(item for item in placed if item.part.name == "Baffle strip"), "Baffle slab") < 0.01


def test_each_screw_can_be_drawn_out_through_the_front_plate(spaces):
    placed = list(spaces.whole.placed())
    front = solid_of(next(item for item in placed if item.part.code == FRONT))
    flights = {(item.placement.origin[2], item.part.diameter) for item in placed if item.part.name == "Screw flight"}
    assert len(flights) == 2
    for axis, diameter in flights:
        assert front.intersect(kernel.cylinder(diameter, (0, -100, axis), (0, 100, axis))).Volume() == 0


def test_every_two_plates_that_meet_round_the_water_are_joined_by_a_stated_weld(spaces):
    """A weld is stated once for front and rear, and once for left and right."""
    weldment, alike = spaces.whole.children[0].item, {REAR: FRONT, f"{OUTER_SIDE}L": OUTER_SIDE}
    stated = {frozenset(alike.get(code, code) for code in weld.between) for weld in weldment.welds}
    all_round = {weld.between[0] for weld in weldment.welds if weld.all_round}
    wet = [item for item in spaces.parts if item.part.code in (FRONT, REAR, TOP, OUTER_SIDE, SIDE_FLOOR, REAR_FLOOR)]
    for one, other in combinations(wet, 2):
        codes = frozenset(alike.get(item.part.code, item.part.code) for item in (one, other))
        assert codes in stated or codes & all_round or solid_of(one).distance(solid_of(other)) > 0.01


@pytest.mark.parametrize("changes", [{}, {"output": "300 kW", "water.design_pressure": "6 bar"}])
def test_parts_fit_and_the_model_agrees_with_the_calculation(changes):
    calculation, whole = built(changes)
    assert calculation.ok
    assert not clashes(whole) and not loose_parts(whole)
    assert all(entry.item.solid.isValid() for entry in bill_of_materials(whole) if entry.kind == "made")


def test_cooled_lining_of_the_calculation_is_the_one_drawn(spaces):
    drawn = sum(item.part.outline.area for item in spaces.whole.placed() if item.part.name == "Side slab")
    steps = {step.name: step.value for step in spaces.calculation.record.steps}
    assert steps["Flame zone: cooled wall"] == approx(drawn / 1e6)


@pytest.mark.parametrize("missing", [SIDE_FLOOR, ROOF])
def test_a_missing_plate_shows_in_the_measured_volume(missing):
    calculation = calculate(load(ROOT / "generator" / "families" / "templates" / "boiler-body.yaml"))
    weldment, layout = bare_body.assemble(calculation), calculation.machine.layout
    assert calculation.ok
    for assembly in (weldment, weldment.children[0].item):
        assembly.children = [child for child in assembly.children if child.item.code != missing]
    assert (
        enclosed_volume(weldment, (layout.jacket_half_width - 1, 1, layout.bed + 1))
        > 10e9 * calculation.machine.water_volume
    )


def test_a_written_design_keeps_every_part_at_another_output_and_fuel():
    def parts(calculation):
        bill = bill_of_materials(assemble(calculation))
        return {e.item.code: (e.quantity, round(e.item.mass, 6), str(getattr(e.item, "size", ""))) for e in bill}

    sized = calculate(load(ROOT / "examples" / "biomass-boiler.yaml", {"output": "55 kW", "flue_fan": "true"}))
    changes = {"output": "110 kW", "fuel.moisture": "10 %", "excess_air": "1.2", "water.return_temperature": "70 °C"}
    assert parts(calculate(loads(design_yaml(sized.design), changes))) == parts(sized)
