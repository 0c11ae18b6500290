"""The skid: its machines in the places that the floor plan gives them, joined by their lines."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.machines.water_chiller.equipment import equipment
from calc.machines.water_chiller.report import check_frame
from calc.machines.water_chiller.skid import Fitting, Loads, Skid, choose_frame
from calc.record import Record
from geometry.assembly.markup import Axis, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components import pipework
from geometry.components.exchanger.unit import moved
from geometry.components.flange import torque_note
from geometry.components.manifold import PortRow, add_collector
from geometry.components.nozzle import Service
from geometry.components.pipework import HOT_GAS, LIQUID, SUCTION, Port, Spool
from geometry.machines.dx_evaporator import evaporator_unit
from geometry.machines.plate_condenser.unit import plate_condenser
from geometry.machines.water_chiller import accessories, bought
from geometry.machines.water_chiller.base_frame import BaseFrame, base_frame, bolt_down
from geometry.machines.water_chiller.piping import End, add_fitting, join, mate_flange, valve_train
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
class _Floor:
    """The skid while its machines are being placed."""

    plan: Skid
    record: Record
    assembly: Assembly
    accessories: accessories.Accessories


def skid_model(plan: Skid, record: Record, code: str) -> SkidModel:
    chiller, assembly = plan.chiller, Assembly(code, "Machine skid")
    floor = _Floor(
        plan, record, assembly, accessories.Accessories(assembly, {item.tag: item for item in equipment(chiller)})
    )
    feed, vapour, evaporator = _add_evaporator(floor)
    hot_gas, plates = _add_compressors(floor, vapour), 0.0
    if chiller.recovery:
        hot_gas, plates = _add_plate_condenser(floor, hot_gas)
    inlet, receiver = _add_liquid_side(floor, feed)
    frame = base_frame(choose_frame(plan.deck(Loads(evaporator, receiver, plates)), assembly.mass), "F")
    assembly.add(frame.assembly)
    bolt_down(assembly, frame)
    for tag, x in _WATER_SWITCHES.items():
        floor.accessories.add_cases(tag, [Port((x, plan.front - frame.beam.width, -frame.beam.height / 2), MINUS_Y)])
    pipework.declare_weld_end(
        assembly, Service("N5", "Hot gas to the coils", "out"), chiller.lines.discharge.size, hot_gas
    )
    pipework.declare_weld_end(assembly, Service("N6", "Liquid from the coils", "in"), chiller.receiver.nozzle, inlet)
    _mark_up(floor, frame)
    check_frame(record, frame, assembly.mass - frame.assembly.mass, frame.assembly.mass)
    return SkidModel(assembly, frame, hot_gas, inlet)


def _add_evaporator(floor: _Floor) -> tuple[End, End, float]:
    """Returns the ends for the feed and the suction line, and its mass."""
    chiller, place = floor.plan.chiller, at(*floor.plan.evaporator)
    inlet, outlet = (nozzle.port.flange for nozzle in chiller.evaporator.exchanger.front.nozzles)
    unit = evaporator_unit(chiller.evaporator, floor.record, "E", floor.plan.evaporator[2])
    floor.assembly.add(unit.assembly, place)
    names = {"N1": "Chilled water inlet", "N2": "Chilled water outlet"}
    floor.assembly.connections += [
        replace(moved(found, place), service=names[found.mark])
        for found in unit.assembly.connections
        if found.mark in names
    ]
    feed = mate_flange(floor.assembly, "L5F", inlet, chiller.expanded_line.size, place @ unit.faces["tube_in"])
    vapour = mate_flange(floor.assembly, "L6F", outlet, chiller.lines.suction.size, place @ unit.faces["tube_out"])
    return feed, vapour, unit.assembly.mass


def _add_compressors(floor: _Floor, vapour: End) -> Port:
    """Adds all from the evaporator's outlet to that of the oil separator, which it returns."""
    plan, chiller, assembly = floor.plan, floor.plan.chiller, floor.assembly
    machine, places, pitch = (
        bought.compressor(plan, "C"),
        [at(*place) for place in plan.compressors],
        plan.compressor.pitch,
    )
    for place in places:
        assembly.add(machine.part, place)
    row = PortRow(machine.inlet.placed(places[-1]), MINUS_X, pitch, "C")
    open_end = add_collector(assembly, "L7", "Suction manifold", chiller.suction, row, SUCTION)
    tapped = floor.accessories.add_tapped_pipe("L11", chiller.suction_tapping, plan.tappings, End("L7", open_end))
    join(
        assembly, Spool("L6", "Suction line", chiller.lines.suction.size, SUCTION), vapour, plan.suction_corners, tapped
    )
    branch, welds = chiller.discharge.branch.size, len(assembly.welds)
    valves = [
        add_fitting(assembly, Fitting.CHECK_VALVE, "NR", "NR", branch, End("C", machine.outlet.placed(place)))
        for place in places
    ]
    assembly.welds[welds:] = [replace(assembly.welds[welds], count=len(places))]
    row = PortRow(valves[0].port, X, pitch, "NR")
    discharge = add_collector(assembly, "L8", "Discharge manifold", chiller.discharge, row, HOT_GAS)

    separator, place = bought.oil_separator(plan, "OS"), at(*plan.separator)
    assembly.add(separator.part, place)
    spool = Spool("L9", "Discharge line to the separator", chiller.lines.discharge.size, HOT_GAS)
    join(assembly, spool, End("L8", discharge), [], End("OS", separator.inlet.placed(place)))
    relief, oil = (separator.mounts[tag].placed(place) for tag in ("RV3", "OR"))
    floor.accessories.add_valve("RV3", chiller.relief_valves["RV3"].inlet, End("OS", relief), MINUS_X)
    floor.accessories.add_to_compressors(machine, places, oil)
    return separator.outlet.placed(place)


def _add_plate_condenser(floor: _Floor, gas: Port) -> tuple[Port, float]:
    """Returns its outlet and its mass."""
    chiller, place = floor.plan.chiller, at(*floor.plan.plates, x_axis=MINUS_X)
    assert chiller.recovery
    unit = plate_condenser(chiller.recovery, floor.record, "H")
    floor.assembly.add(unit, place)
    floor.assembly.connections += [moved(found, place) for found in unit.connections if found.mark in ("N3", "N4")]
    spool = Spool("L10", "Discharge line to the plate condenser", chiller.lines.discharge.size, HOT_GAS)
    inlet = End("H", pipework.port_of(unit, "N1").placed(place))
    join(floor.assembly, spool, End("OS", gas), floor.plan.plates_corners, inlet)
    return pipework.port_of(unit, "N2").placed(place), unit.mass


def _add_liquid_side(floor: _Floor, feed: End) -> tuple[Port, float]:
    """Returns the receiver's inlet and its mass."""
    plan, chiller, assembly = floor.plan, floor.plan.chiller, floor.assembly
    size, (start, end), height = chiller.lines.liquid.size, plan.train, plan.valves_height
    assembly.add(valve_train(chiller, "L4"), at(start, 0, height))
    spool = Spool("L5", "Feed line to the evaporator", chiller.expanded_line.size, SUCTION)
    join(assembly, spool, End("L4", Port((end, 0, height), X)), [(0, 0, height)], feed)
    support = bought.pipe_support("S1", size, height)
    for x in plan.train_supports:
        assembly.add(support, at(x))
    points = tuple((x, -70.0, 0.0) for x in plan.train_supports)
    assembly.welds.append(Weld((support.code, "F"), Seam.FILLET, 3, points, count=2 * len(points), length=60))

    receiver, place = receiver_model(chiller, floor.record, "R"), at(*plan.receiver)
    assembly.add(receiver.assembly, place)
    floor.accessories.add_valve("RV1", chiller.relief_valves["RV1"].inlet, End("R", receiver.relief.placed(place)))
    spool, train = Spool("L3", "Liquid line from the receiver", size, LIQUID), Port((start, 0, height), MINUS_X)
    join(assembly, spool, End("R", receiver.outlet.placed(place)), plan.liquid_corners, End("L4", train))
    return receiver.inlet.placed(place), receiver.assembly.mass


def _torque_notes(floor: _Floor) -> Iterator[Note]:
    exchanger, pressure = floor.plan.chiller.evaporator.exchanger, floor.plan.chiller.pressures.low.pressure
    for flange in dict.fromkeys(nozzle.port.flange for nozzle in exchanger.front.nozzles):
        yield torque_note(floor.record, flange, pressure, exchanger.tube_test_pressure)


def _mark_up(floor: _Floor, frame: BaseFrame) -> None:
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
