"""Radiator banks side by side on the floor, with their valves, fans and pumps."""

from calc.base.units import mm
from calc.machines.transformer_cooling.arrangement import DECK, bank_pitch
from calc.machines.transformer_cooling.bank import LEG_SIZE, Bank
from calc.machines.transformer_cooling.bank_strength import leg_load
from calc.machines.transformer_cooling.rating import CoolingPlant, RadiatorBanks
from calc.record import Record
from calc.standards.flanges import bolt
from geometry.assembly.markup import Detail, Flow, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.fan import add_fans
from geometry.components.fasteners import add_bolts
from geometry.components.flange import GASKET, add_flanged_joint, blind_flange, torque_note
from geometry.components.nameplate import add_nameplate
from geometry.machines.transformer_cooling import tables
from geometry.machines.transformer_cooling.collectors import BEARING, BEARING_HOLES, collectors
from geometry.machines.transformer_cooling.fittings import STEEL
from geometry.machines.transformer_cooling.frame import ANCHORS, fan_centres, frame
from geometry.machines.transformer_cooling.measuring import measure_bank
from geometry.machines.transformer_cooling.oil_ends import add_oil_ends
from geometry.machines.transformer_cooling.radiator import FOOT_HOLES, SOLE, panel_radiator
from geometry.machines.transformer_cooling.valves import add_valve
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, Vector, X, Z, at


def add_banks(model: Assembly, plant: CoolingPlant, banks: RadiatorBanks, record: Record) -> None:
    bank = banks.bank
    radiator, pair = panel_radiator(bank, plant.test_pressure), collectors(bank, plant.test_pressure)
    table = frame(bank, leg_load(bank, plant.need.transformer.oil.density))
    pitch = bank_pitch(bank)
    for index in range(bank.count):
        y = index * pitch
        count = bank.radiator_count // bank.count + (index < bank.radiator_count % bank.count)
        model.add(table, at(y=y))
        model.add(pair, at(0, y, mm(bank.bottom_axis)))
        for x in bank.trestles:
            top = at(mm(x), y, mm(bank.beam_top) + 2 * BEARING, z_axis=MINUS_Z)
            add_bolts(model, bolt(16), 2 * BEARING, top, BEARING_HOLES.centres)
        _add_radiators(model, bank, radiator, count, y)
        if bank.fans:
            seats = [at(*centre, z_axis=MINUS_Z).shifted((0, y, 0)) for centre in fan_centres(bank)]
            add_fans(model, bank.fans.fan, "40", seats, DECK)
        inlet, outlet = (at(0, y, mm(z), z_axis=MINUS_X, x_axis=Z) for z in (bank.top_axis, bank.bottom_axis))
        add_oil_ends(model, plant, bank.collector_flange, inlet, outlet, index, _anchors(bank)[0])
    beam = bank.cross_beam
    face = (mm(bank.trestles[0] - beam.width / 2), -mm(bank.outer_rail) + 220, mm(bank.beam_top - beam.height / 2))
    seat = at(*face, z_axis=MINUS_X, x_axis=MINUS_Y)
    corner = (face[0], mm(LEG_SIZE) / 2 - mm(bank.outer_rail), mm(bank.beam_top))
    add_nameplate(model, tables.nameplate(plant), seat, code="90", host=table.code, material=STEEL, datum=corner)
    _annotate(model, bank, pitch)
    flanges = {size.label: size for size in (bank.collector_flange, bank.radiator_flange)}
    model.notes += [torque_note(record, size, plant.chamber.pressure, plant.test_pressure) for size in flanges.values()]
    measure_bank(plant, banks, radiator, pair, record)


def _add_radiators(model: Assembly, bank: Bank, radiator: Assembly, count: int, y: float) -> None:
    """Branches that are left over, at the far end, are blanked off."""
    size, bottom = bank.radiator_flange, mm(bank.bottom_axis)
    places = [(mm(x), side) for x in bank.stations for side in (-1, 1)]
    for number, (x, side) in enumerate(places):
        outward = (0, side, 0)
        for z in (bottom, mm(bank.top_axis)):
            face = at(x, y + side * mm(bank.branch_face), z, z_axis=outward, x_axis=Z)
            if number < count:
                add_valve(model, size, face)
            else:
                model.add(blind_flange("25", size), face @ at(z=GASKET, z_axis=MINUS_Z))
                add_flanged_joint(model, size, face)
        if number < count:
            model.add(radiator, at(x, y + side * mm(bank.radiator_face), bottom, x_axis=outward))
            for rail in (bank.inner_rail, bank.outer_rail):
                sole = at(x, y + side * mm(rail), mm(bank.rail_top) + SOLE, z_axis=MINUS_Z, x_axis=outward)
                add_bolts(model, bolt(12), SOLE + mm(bank.rail.flange), sole, FOOT_HOLES.centres)


def _anchors(bank: Bank) -> list[Vector]:
    """One hole in each foot of the front row."""
    return [(mm(x) + ANCHORS.x, -mm(bank.outer_rail) + ANCHORS.y, 0.0) for x in bank.trestles]


def _annotate(model: Assembly, bank: Bank, pitch: float) -> None:
    stations, top, outer = [mm(x) for x in bank.stations], mm(bank.top_axis), mm(bank.outer_rail)
    anchors = _anchors(bank)
    model.dimensions += [
        KeyDimension(anchors[0], (0, 0, mm(bank.bottom_axis)), "z"),
        KeyDimension((0, 0, mm(bank.bottom_axis)), (0, 0, top), "z"),
        KeyDimension(anchors[0], (anchors[0][0], outer + ANCHORS.y, 0), "y"),
        *(KeyDimension(start, end, "x") for start, end in zip(anchors, anchors[1:], strict=False)),
        KeyDimension(anchors[0], (0, 0, mm(bank.bottom_axis)), "y"),
    ]
    if len(stations) > 1:
        model.dimensions.append(
            KeyDimension((stations[0], 0, top), (stations[-1], 0, top), "x", pitches=len(stations) - 1)
        )
    if bank.count > 1:
        model.dimensions.append(
            KeyDimension((0, 0, top), (0, (bank.count - 1) * pitch, top), "y", pitches=bank.count - 1)
        )
    valve = (stations[0], -mm(bank.radiator_face), mm(bank.bottom_axis) - 30)
    model.details.append(Detail(valve, 220, X))
    if bank.fans:
        x, y, z = fan_centres(bank)[0]
        model.flows.append(Flow("Air", (x, y, z - mm(bank.fans.fan.length) - 20), Z))
    model.notes[:0] = [
        "Anchor and level the frame, bolt the collectors on, then fit the radiators one by one.",
        "Screw each radiator to its valves first; then pack under its feet and bolt them to the rails.",
        "Fill from below with the vents open. In service every valve is open and locked.",
    ]
