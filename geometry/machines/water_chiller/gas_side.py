"""The skid's back lane from the suction line on: compressors, oil separator and plate condenser."""

from dataclasses import dataclass, replace

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.machines.water_chiller.chiller import Chiller
from geometry.components import pipework
from geometry.components.exchanger.unit import moved
from geometry.components.manifold import PortRow, add_collector, collector_overhang, collector_reach
from geometry.components.pipework import HOT_GAS, SUCTION, Port, Spool, turning_room
from geometry.machines.plate_condenser import layout as plates
from geometry.machines.plate_condenser.unit import plate_condenser
from geometry.machines.water_chiller import bought
from geometry.machines.water_chiller.accessories import tapped_length
from geometry.machines.water_chiller.base_frame import Footing
from geometry.machines.water_chiller.bought import Fitting, Machine
from geometry.machines.water_chiller.floor import GAP, Floor
from geometry.machines.water_chiller.piping import End, add_fitting, join
from geometry.shapes.placement import MINUS_X, Placement, X, at


@dataclass(frozen=True)
class _Compressors:
    machine: Machine
    places: list[Placement]
    discharge: End  # of their manifold


def place_gas_side(floor: Floor, vapour: End, middle: float, lane: float) -> Port:
    """From the evaporator's outlet `vapour` to the end that leads to the coils, which it returns.

    The suction manifold stays behind y = `middle` and the machines behind y = `lane`.
    """
    hot_gas = _place_separator(floor, _place_compressors(floor, vapour, middle, lane))
    return _place_plate_condenser(floor, hot_gas) if floor.chiller.recovery else hot_gas


def first_compressor(chiller: Chiller) -> float:
    """x of its axis."""
    ahead = turning_room(chiller.lines.suction.size) + tapped_length(chiller.suction_tapping)
    return ahead + collector_overhang(chiller.suction)


def _width_before_discharge(chiller: Chiller) -> float:
    """The hot gas stays in one upright plane, and so the machines that it passes must fit in front of that."""
    separator = bought.oil_separator(chiller, "OS", 0).half_size[1]
    if chiller.recovery is None:
        return separator
    layout = plates.Layout(chiller.recovery)
    return max(separator, layout.port_y + layout.frame_width / 2)


def _place_compressors(floor: Floor, vapour: End, middle: float, lane: float) -> _Compressors:
    chiller, assembly, size = floor.chiller, floor.assembly, floor.chiller.lines.suction.size
    machine, room = bought.compressor(chiller, "C"), turning_room(size)
    reach = collector_reach(chiller.suction)
    in_front = max(machine.half_size[1], _width_before_discharge(chiller) - machine.outlet.point[1])
    y = round_up(max(middle + reach - machine.inlet.point[1], lane + in_front), 10)
    first, pitch = first_compressor(chiller), round_up(2 * machine.half_size[0] + GAP, 50)
    places = [floor.stand(machine, first + index * pitch, y) for index in range(chiller.compressors.count)]
    row = PortRow(machine.inlet.placed(places[-1]), MINUS_X, pitch, "C")
    open_end = add_collector(assembly, "L7", "Suction manifold", chiller.suction, row, SUCTION)
    tapped = floor.accessories.add_tapped_pipe("L11", chiller.suction_tapping, End("L7", open_end))
    _, corridor, low = open_end.point
    top = max(vapour.port.point[2] + room, low + 2 * room)
    corners = [(0.0, 0.0, top), (0.0, corridor, top), (0.0, corridor, low)]
    join(assembly, Spool("L6", "Suction line", size, SUCTION), vapour, corners, tapped)
    branch, welds = chiller.discharge.branch.size, len(assembly.welds)
    valves = [
        add_fitting(assembly, Fitting.CHECK_VALVE, "NR", "NR", branch, End("C", machine.outlet.placed(place)))
        for place in places
    ]
    assembly.welds[welds:] = [replace(assembly.welds[welds], count=len(places))]
    row = PortRow(valves[0].port, X, pitch, "NR")
    discharge = add_collector(assembly, "L8", "Discharge manifold", chiller.discharge, row, HOT_GAS)
    return _Compressors(machine, places, End("L8", discharge))


def _place_separator(floor: Floor, compressors: _Compressors) -> Port:
    discharge = compressors.discharge
    x, y, z = discharge.port.point
    machine = bought.oil_separator(floor.chiller, "OS", z)
    centre = max(x + 150 - machine.inlet.point[0], floor.back_right + GAP + machine.half_size[0])
    place = floor.stand(machine, round_up(centre, 10), y)
    spool = Spool("L9", "Discharge line to the separator", floor.chiller.lines.discharge.size, HOT_GAS)
    join(floor.assembly, spool, discharge, [], End("OS", machine.inlet.placed(place)))
    relief, oil = (machine.mounts[tag].placed(place) for tag in ("RV3", "OR"))
    floor.accessories.add_valve("RV3", floor.chiller.relief_valves["RV3"].inlet, End("OS", relief), MINUS_X)
    floor.accessories.add_to_compressors(compressors.machine, compressors.places, oil)
    return machine.outlet.placed(place)


def _place_plate_condenser(floor: Floor, gas: Port) -> Port:
    """Its connections face the end of the skid, and the hot gas passes over it to reach them."""
    assert floor.chiller.recovery
    layout, size = plates.Layout(floor.chiller.recovery), floor.chiller.lines.discharge.size
    unit, room = plate_condenser(floor.chiller.recovery, floor.record, "H"), turning_room(size)
    face = round_up(floor.back_right + GAP + layout.column_back + plates.FOOT, 10)
    x, y, z = gas.point
    place = at(face, y - layout.port_y, x_axis=MINUS_X)
    floor.assembly.add(unit, place)
    holes = tuple(place.origin[1] + side * layout.anchor_pitch / 2 for side in (-1, 1))
    floor.footings += [
        Footing("back", face - own, holes, plates.FOOT_THICKNESS, 0.8 * unit.mass) for own in layout.anchor_stations
    ]
    floor.take(face, face + plates.FOOT, place.origin[1] + layout.frame_width / 2)
    floor.assembly.connections += [moved(found, place) for found in unit.connections if found.mark in ("N3", "N4")]
    inlet = pipework.port_of(unit, "N1").placed(place)
    corner = inlet.ahead(room)
    over = plates.FLOOR_GAP + layout.frame_height + mm(size.diameter) / 2 + 80
    top = round_up(max(z + room, over, corner[2] + 2 * room), 10)
    spool = Spool("L10", "Discharge line to the plate condenser", size, HOT_GAS)
    join(floor.assembly, spool, End("OS", gas), [(x, y, top), (corner[0], y, top), corner], End("H", inlet))
    return pipework.port_of(unit, "N2").placed(place)
