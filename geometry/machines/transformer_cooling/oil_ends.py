"""Where a bank or a cooler meets the pipework: the valves, the pump, and the balancing sets that come with it."""

from collections.abc import Sequence

from calc.machines.transformer_cooling.arrangement import CARRIER_LAP, CARRIER_WIDTH
from calc.machines.transformer_cooling.circuit import Branch
from calc.machines.transformer_cooling.rating import CoolingPlant
from calc.standards.flanges import FlangeSize
from geometry.assembly.markup import KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.nozzle import Service, connect_flange
from geometry.machines.transformer_cooling.balancing_sets import carrier
from geometry.machines.transformer_cooling.pump import BASE, STAND_CODE, add_pump, base_plate
from geometry.machines.transformer_cooling.valves import add_valve
from geometry.shapes.note import Note
from geometry.shapes.placement import Placement, Vector, at


def add_oil_ends(
    model: Assembly,
    plant: CoolingPlant,
    size: FlangeSize,
    inlet: Placement,
    outlet: Placement,
    index: int,
    datum: Vector,
) -> None:
    """`inlet` and `outlet` are flange faces with x up. `index` counts the banks or coolers.

    Those of the first are dimensioned from `datum`, an anchor hole.
    """
    hot, pumping, stand = add_valve(model, size, inlet, last=True), plant.circuit.pumping, None
    if pumping:
        cold, stand = add_pump(model, size, pumping, outlet)
    else:
        cold = add_valve(model, size, outlet, last=True)
    suffix = f".{index + 1}" if plant.circuit.count > 1 else ""
    connect_flange(model, Service(f"N1{suffix}", "Oil from the tank", "in"), size, hot)
    connect_flange(model, Service(f"N2{suffix}", "Oil to the tank", "out"), size, cold)
    if index:
        return
    model.dimensions += [KeyDimension(datum, face.origin, "x") for face in (hot, cold)]
    model.notes.append("Dimensions on the floor run to the middle of anchor holes.")
    if stand:
        holes = base_plate(size).holes[0].centres
        anchor = min((stand.point((x, y, 0)) for x, y in holes), key=lambda hole: abs(hole[0] - datum[0]))
        model.dimensions.append(KeyDimension(datum, anchor, "x"))
        if plant.need.branches:
            _add_carrier(model, plant.need.branches, stand @ at(0, base_plate(size).outline.box.bottom, BASE))


def _add_carrier(model: Assembly, branches: Sequence[Branch], edge: Placement) -> None:
    """Welded to the foot of the first pump stand, at whose `edge` it sets out."""
    sets, place = carrier(branches), edge @ at(-CARRIER_WIDTH / 2, CARRIER_LAP)
    model.add(sets, place)
    points = tuple(place.point((x, -CARRIER_LAP / 2, 0)) for x in (0, CARRIER_WIDTH))
    model.welds.append(Weld((sets.code, STAND_CODE), Seam.FILLET, 3, points, length=CARRIER_LAP, both_sides=True))
    model.notes.append(
        Note(
            "The carrier of the balancing sets laps {lap} mm onto the middle of the pump stand's foot. Prop its free "
            "end for the journey, and cut it off on site.",
            {"lap": CARRIER_LAP},
        )
    )
