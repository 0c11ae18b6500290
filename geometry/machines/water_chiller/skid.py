"""The skid: evaporator and liquid valves in front; receiver, compressors, separator and plate condenser behind.

The top of the base frame is z = 0, and the evaporator's refrigerant nozzles stand over the origin.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.machines.water_chiller.chiller import Chiller
from calc.machines.water_chiller.equipment import equipment
from calc.record import Record
from geometry.assembly.markup import Axis, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components import pipework
from geometry.components.exchanger.unit import moved
from geometry.components.flange import GASKET, torque_note
from geometry.components.nozzle import Service
from geometry.components.pipework import LIQUID, SUCTION, Port, Spool, turning_room
from geometry.components.saddle import anchor_spacing
from geometry.machines.dx_evaporator import evaporator_unit
from geometry.machines.water_chiller import accessories, bought
from geometry.machines.water_chiller.base_frame import (
    BEAM_ROOM,
    BaseFrame,
    Deck,
    Footing,
    base_frame,
    bolt_down,
    check_frame,
)
from geometry.machines.water_chiller.bought import Fitting
from geometry.machines.water_chiller.floor import EDGE, GAP, Floor
from geometry.machines.water_chiller.gas_side import first_compressor, place_gas_side
from geometry.machines.water_chiller.piping import End, join, mate_flange, valve_train
from geometry.machines.water_chiller.receiver import receiver_model
from geometry.shapes.note import Note
from geometry.shapes.placement import MINUS_X, MINUS_Y, Vector, X, at

_WATER_SWITCHES = {"TSL": 300.0, "FSL": 450.0}  # x on the front beam, beside the nameplate


@dataclass(frozen=True)
class SkidModel:
    assembly: Assembly
    frame: BaseFrame
    hot_gas: Port  # towards the coils
    liquid: Port  # from them


@dataclass(frozen=True)
class _EvaporatorEnds:
    feed: End
    suction: End
    front: float  # x of the head's crown
    half_width: float


def skid_model(chiller: Chiller, record: Record, code: str) -> SkidModel:
    assembly, liquid = Assembly(code, "Machine skid"), chiller.lines.liquid.size
    schedule = {item.tag: item for item in equipment(chiller)}
    floor = Floor(chiller, record, assembly, accessories.Accessories(assembly, schedule))
    valves_height = round_up(
        max(Fitting.FILTER_DRIER.diameter(liquid), mm(chiller.expanded_line.size.diameter)) / 2 + 80, 10
    )
    evaporator = _place_evaporator(floor, valves_height)
    half_suction = mm(chiller.suction.end.diameter) / 2
    middle = round_up(max(evaporator.half_width + BEAM_ROOM / 2, 2 * turning_room(chiller.lines.suction.size)), 10)
    lane = middle + max(BEAM_ROOM / 2, half_suction + 60) + EDGE
    hot_gas = place_gas_side(floor, evaporator.suction, middle, lane)
    inlet = _place_liquid_side(floor, evaporator, valves_height, lane)
    front = -round_up(evaporator.half_width + EDGE, 10)
    ends = round_down(floor.left - 100, 50), round_up(floor.right + 100, 50)
    deck = Deck(*ends, front, middle, round_up(floor.back, 10), floor.footings)
    frame = base_frame(deck, assembly.mass, "F")
    assembly.add(frame.assembly)
    bolt_down(assembly, frame)
    for tag, x in _WATER_SWITCHES.items():
        floor.accessories.add_cases(tag, [Port((x, front - frame.beam.width, -frame.beam.height / 2), MINUS_Y)])
    pipework.declare_weld_end(
        assembly, Service("N5", "Hot gas to the coils", "out"), chiller.lines.discharge.size, hot_gas
    )
    pipework.declare_weld_end(assembly, Service("N6", "Liquid from the coils", "in"), chiller.receiver.nozzle, inlet)
    _mark_up(floor, frame)
    record.begin("Base frame")
    check_frame(record, frame, assembly.mass)
    return SkidModel(assembly, frame, hot_gas, inlet)


def _place_evaporator(floor: Floor, valves_height: float) -> _EvaporatorEnds:
    """High enough for the feed line to turn up into the head."""
    chiller, exchanger = floor.chiller, floor.chiller.evaporator.exchanger
    head, feed, suction = exchanger.front, chiller.expanded_line.size, chiller.lines.suction.size
    inlet, outlet = (nozzle.port.flange for nozzle in head.nozzles)
    reach = mm(head.cylinder.diameter / 2 + head.nozzle_length(head.nozzles[0]) + inlet.height) + GASKET
    height = max(round_up(valves_height + turning_room(feed) + reach, 10), mm(exchanger.axis_height))
    unit = evaporator_unit(chiller.evaporator, floor.record, "E", height)
    place = at(-unit.faces["tube_in"].origin[0], 0, height)
    floor.assembly.add(unit.assembly, place)
    diameter = mm(exchanger.hardware.casing.shell.wall.diameter)
    mass = unit.assembly.mass + 1000 * exchanger.shell_volume
    floor.rest_saddles("front", [place.origin[0] + x for x in unit.supports], 0, diameter, mass)
    names = {"N1": "Chilled water inlet", "N2": "Chilled water outlet"}
    floor.assembly.connections += [
        replace(moved(found, place), service=names[found.mark])
        for found in unit.assembly.connections
        if found.mark in names
    ]
    front = -mm(head.cylinder_length / 2 + 0.3 * head.cylinder.diameter + head.skirt + head.end.thickness)
    floor.take(front, 2 * place.origin[0] + mm(exchanger.hardware.baffles.length) - front)
    return _EvaporatorEnds(
        feed=mate_flange(floor.assembly, "L5F", inlet, feed, place @ unit.faces["tube_in"]),
        suction=mate_flange(floor.assembly, "L6F", outlet, suction, place @ unit.faces["tube_out"]),
        front=min(front, -mm(inlet.diameter) / 2),
        half_width=max(mm(head.flange.diameter), anchor_spacing(diameter) + 60) / 2,
    )


def _place_liquid_side(floor: Floor, evaporator: _EvaporatorEnds, height: float, lane: float) -> Port:
    """The valves lead up to the evaporator, and the receiver lies behind them. Returns its inlet."""
    chiller, assembly, size = floor.chiller, floor.assembly, floor.chiller.lines.liquid.size
    train, room, feed = valve_train(chiller, "L4"), turning_room(size), chiller.expanded_line.size
    end = round_down(min(evaporator.front - 60, -turning_room(feed)), 10)
    start = end - train.length
    assembly.add(train.assembly, at(start, 0, height))
    spool = Spool("L5", "Feed line to the evaporator", feed, SUCTION)
    join(assembly, spool, End("L4", Port((end, 0, height), X)), [(0, 0, height)], evaporator.feed)
    _support_train(floor, [start + x for x in (train.nipples[0], train.nipples[-1])], height)

    receiver, length = receiver_model(chiller, floor.record, "R"), mm(chiller.receiver.length)
    diameter = mm(chiller.receiver.shell.diameter)
    half_width = max(diameter + 80, anchor_spacing(diameter) + 60) / 2
    compressors = first_compressor(chiller) - bought.compressor(chiller, "C").half_size[0]
    limit = min(compressors, -mm(chiller.lines.suction.size.diameter) / 2)
    x = min(start - room - receiver.outlet.point[0], limit - GAP / 2 - receiver.end_height - length)
    place = at(round_down(x, 10), round_up(max(lane + half_width, 2 * room), 10), receiver.axis_height)
    x, y, _ = place.origin
    assembly.add(receiver.assembly, place)
    mass = receiver.assembly.mass + chiller.charge
    floor.rest_saddles("back", [x + own for own in receiver.supports], y, diameter, mass)
    floor.take(x - receiver.end_height, x, y + half_width)
    floor.accessories.add_valve("RV1", chiller.relief_valves["RV1"].inlet, End("R", receiver.relief.placed(place)))
    outlet = receiver.outlet.placed(place)
    x, _, top = outlet.ahead(max(room, height + 2 * room - outlet.point[2]))
    spool = Spool("L3", "Liquid line from the receiver", size, LIQUID)
    join(
        assembly,
        spool,
        End("R", outlet),
        [(x, y, top), (x, 0, top), (x, 0, height)],
        End("L4", Port((start, 0, height), MINUS_X)),
    )
    return receiver.inlet.placed(place)


def _support_train(floor: Floor, stations: list[float], height: float) -> None:
    support = bought.pipe_support("S1", floor.chiller.lines.liquid.size, height)
    for x in stations:
        floor.assembly.add(support, at(x))
        floor.footings.append(Footing("front", x, (), 0, 100))
    points = tuple((x, -70.0, 0.0) for x in stations)
    floor.assembly.welds.append(Weld((support.code, "F"), Seam.FILLET, 3, points, count=2 * len(stations), length=60))


def _torque_notes(floor: Floor) -> Iterator[Note]:
    exchanger, pressure = floor.chiller.evaporator.exchanger, floor.chiller.pressures.low.pressure
    for flange in dict.fromkeys(nozzle.port.flange for nozzle in exchanger.front.nozzles):
        yield torque_note(floor.record, flange, pressure, exchanger.tube_test_pressure)


def _mark_up(floor: Floor, frame: BaseFrame) -> None:
    """The frame's holes locate the machines, so only what the site needs is dimensioned."""
    assembly, ((left, front), (right, back)) = floor.assembly, frame.anchors
    corner = (left, front, -frame.beam.height)
    assembly.connections.sort(key=lambda found: found.mark)
    assembly.dimensions += [
        KeyDimension(corner, (right, front, corner[2]), "x"),
        KeyDimension(corner, (left, back, corner[2]), "y"),
        *connection_dimensions(assembly, corner),
    ]
    assembly.notes += [
        "Bolt the machines down first, the compressors on their maker's mounts. Then fit the lines to them.",
        pipework.LINE_WELDS,
        *_torque_notes(floor),
        "Clamp the valve train in line with the evaporator.",
        *accessories.NOTES,
        "Lift by the four lugs with a spreader beam.",
    ]


def connection_dimensions(assembly: Assembly, datum: Vector) -> list[KeyDimension]:
    """Each distinct coordinate of the connections, once."""
    axes: tuple[Axis, ...] = ("x", "y", "z")
    return [
        KeyDimension(datum, point, axis)
        for index, axis in enumerate(axes)
        for point in {round(found.point[index]): found.point for found in assembly.connections}.values()
    ]
