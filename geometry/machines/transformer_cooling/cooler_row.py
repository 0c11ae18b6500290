"""Finned coolers in a row, each with its valves and its pump."""

from calc.machines.transformer_cooling.arrangement import cooler_pitch
from calc.machines.transformer_cooling.rating import CoolingPlant, FinnedCoolers
from calc.record import Record
from geometry.assembly.markup import KeyDimension
from geometry.assembly.tree import Assembly
from geometry.machines.finned_cooler.steelwork import anchors
from geometry.machines.finned_cooler.unit import cooler_unit
from geometry.machines.transformer_cooling.oil_ends import add_oil_ends
from geometry.shapes.placement import Z, at


def add_coolers(model: Assembly, plant: CoolingPlant, coolers: FinnedCoolers, record: Record) -> None:
    cooler = coolers.cooler
    unit, size = cooler_unit(cooler, record, "00"), cooler.unit.manifolds.inlet.header.flange
    pitch = cooler_pitch(cooler)
    anchor_x, anchor_y, floor = anchors(cooler.unit.casing)[0]
    datum = (anchor_x, anchor_y, 0.0)
    for index in range(cooler.units):
        place = at(index * pitch, 0, -floor)
        model.add(unit, place)
        inlet, outlet = (place @ at(*end.point, z_axis=end.direction, x_axis=Z) for end in unit.connections[:2])
        add_oil_ends(model, plant, size, inlet, outlet, index, datum)
    model.dimensions += [KeyDimension(datum, end.point, axis) for end in model.connections[:2] for axis in ("y", "z")]
    if cooler.units > 1:
        last = (anchor_x + (cooler.units - 1) * pitch, anchor_y, 0.0)
        model.dimensions.append(KeyDimension(datum, last, "x", pitches=cooler.units - 1))
    model.notes[:0] = [
        "Anchor each cooler first, then fit its valves and its pump. The pump must be free to slide in its saddle.",
        "Flush each cooler with warm transformer oil. One that has held water is first dried with hot air.",
    ]
