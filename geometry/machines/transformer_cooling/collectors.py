"""The top and the bottom collector, welded into one piece by their posts. z = 0 is the bottom collector's axis."""

import math
from dataclasses import replace

from calc.base.units import mm
from calc.machines.transformer_cooling import bank as layout
from calc.machines.transformer_cooling.arrangement import COLLECTOR_EYE_HOLE, COLLECTOR_EYE_WIDTH, POST
from calc.machines.transformer_cooling.bank import Bank
from calc.standards.pipes import pipe
from geometry.assembly.markup import CuttingPlane, Detail, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.coating import COATING
from geometry.components.exchanger.cylinder import BEVELLED_OPENINGS
from geometry.components.flange import weld_neck_flange
from geometry.components.nozzle import (
    Host,
    Nozzle,
    Service,
    add_nozzle,
    add_socket,
    bevel_for,
    butt_weld,
    connect_flange,
    opening_for,
    shortest_projection,
)
from geometry.machines.transformer_cooling import fittings
from geometry.machines.transformer_cooling.fittings import TUBE_STANDARD, TUBE_STEEL
from geometry.parts.pipe import Opening, Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.placement import MINUS_X, MINUS_Z, X, Z, at

BEARING = 10.0
BEARING_HOLES = fittings.corner_holes(17.5, 160, 100)
_PLUG = "G 3/4"
_PLUG_FROM_END = 60.0
_POST, _POST_CAP = mm(POST.width), 8.0


def bearing_plate(bank: Bank) -> Plate:
    """One under each saddle of the bottom collector, and its twin on the frame."""
    width = max(160, fittings.saddle("", mm(bank.collector.diameter), 1000).outline.box.width + 20)
    return fittings.flat_plate("20.6", "Bearing plate", 210, width, BEARING, BEARING_HOLES)


def collector_eye() -> Plate:
    return fittings.lifting_eye("20.10", COLLECTOR_EYE_WIDTH, COLLECTOR_EYE_HOLE, 15)


def collectors(bank: Bank, test_pressure: float) -> Assembly:
    pair, height = Assembly("20", "Collectors"), mm(bank.radiator.length)
    branch = Nozzle(
        "20.2",
        bank.radiator_flange,
        mm(pipe(bank.radiator_flange.dn).wall),
        mm(bank.branch_face - bank.collector.diameter / 2),
        TUBE_STEEL,
    )
    collector = _collector_pipe(bank, branch)
    for axis in (0.0, height):
        _add_collector(pair, bank, collector, branch, axis)
    _add_posts(pair, bank, collector)
    _add_bearings(pair, bank, collector)
    for x in (bank.trestles[0], bank.trestles[-1]):
        fittings.add_eye(pair, collector_eye(), collector, mm(x), height)
    fittings.merge_welds(pair)
    _annotate(pair, bank, test_pressure)
    return pair


def _start(bank: Bank) -> float:
    """Of the collector's pipe."""
    size = bank.collector_flange
    return shortest_projection(size) + mm(bank.collector_end) if bank.is_reduced else mm(size.height)


def _add_connection(pair: Assembly, bank: Bank, collector: Pipe, axis: float) -> None:
    size, start = bank.collector_flange, _start(bank)
    if bank.is_reduced:
        nozzle = Nozzle("20.11", size, mm(bank.connection.wall), shortest_projection(size), TUBE_STEEL)
        plate = fittings.end_plate("20.9", collector, mm(bank.collector_end), HoleGrid(opening_for(nozzle), 0, 0))
        plate = replace(plate, notes=(BEVELLED_OPENINGS,))
        fittings.add_end_plate(pair, plate, collector, start, axis, MINUS_X)
        add_nozzle(
            pair, nozzle, Host(plate.code, plate.thickness), at(nozzle.projection, 0, axis, z_axis=MINUS_X), None
        )
    else:
        flange, seam = weld_neck_flange("20.1F", size, collector.wall), at(start, 0, axis, z_axis=X)
        pair.add(flange, at(0, 0, axis, z_axis=MINUS_X))
        pair.welds.append(butt_weld((collector.code, flange.code), seam, collector.diameter, collector.wall))
    oil = Service("N1", "Oil inlet", "in") if axis else Service("N2", "Oil outlet", "out")
    connect_flange(pair, oil, size, at(0, 0, axis, z_axis=MINUS_X))


def _collector_pipe(bank: Bank, branch: Nozzle) -> Pipe:
    """The socket faces the pipe's own +x: turned up it is the vent, and turned down the drain."""
    start, first, count = _start(bank), mm(bank.stations[0]), len(bank.stations)
    length = mm(bank.collector_length) - start
    rows = (Opening(opening_for(branch), first - start, side, count, mm(layout.STATION_PITCH)) for side in (90, 270))
    return Pipe(
        code="20.1",
        name="Collector pipe",
        material=TUBE_STEEL,
        standard=TUBE_STANDARD,
        diameter=mm(bank.collector.diameter),
        wall=mm(bank.collector.wall),
        length=length,
        openings=(*rows, Opening(opening_for(_PLUG), length - _PLUG_FROM_END)),
        start_bevel=None if bank.is_reduced else bevel_for(mm(bank.collector.wall)),
        notes=(BEVELLED_OPENINGS,),
    )


def _add_collector(pair: Assembly, bank: Bank, collector: Pipe, branch: Nozzle, axis: float) -> None:
    outward, radius, end = Z if axis else MINUS_Z, collector.diameter / 2, mm(bank.collector_length)
    host = Host(collector.code, collector.wall, collector.diameter)
    pair.add(collector, at(_start(bank), 0, axis, z_axis=X, x_axis=outward))
    _add_connection(pair, bank, collector, axis)
    fittings.add_end_plate(pair, fittings.end_plate("20.3", collector, mm(bank.collector_end)), collector, end, axis)
    for x in bank.stations:
        for side in (-1, 1):
            add_nozzle(pair, branch, host, at(mm(x), side * radius, axis, z_axis=(0, side, 0)), None)
    seat = at(end - _PLUG_FROM_END, 0, axis + outward[2] * radius, z_axis=outward)
    service = Service("N3", "Vent") if axis else Service("N4", "Drain")
    add_socket(pair, _PLUG, TUBE_STEEL, host, seat, service, plugged=True)


def _add_posts(pair: Assembly, bank: Bank, collector: Pipe) -> None:
    height, reach = mm(bank.radiator.length), math.ceil(collector.diameter / 2 + 40)
    web = fittings.saddle("20.4", collector.diameter, reach)
    cap = fittings.flat_plate("20.7", "Post cap", 100, max(100, web.outline.box.width + 10), _POST_CAP)
    foot = reach + _POST_CAP
    post = fittings.hollow_bar("20.8", "Post", POST, height - 2 * foot)
    for x in map(mm, bank.trestles):
        pair.add(post, at(x - _POST / 2, -_POST / 2, foot))
        for end in (at(x, 0, foot, z_axis=MINUS_Z), at(x, 0, height - foot)):
            pair.add(cap, end)
            fittings.add_fillet(pair, post, cap, 3, fittings.square_seam(end, _POST), 4 * _POST)
            fittings.add_saddle(pair, web, cap, collector, end @ at(z=_POST_CAP), reach)


def _add_bearings(pair: Assembly, bank: Bank, collector: Pipe) -> None:
    reach, sole = mm(bank.bottom_axis - bank.beam_top) - 2 * BEARING, bearing_plate(bank)
    web = fittings.saddle("20.5", collector.diameter, reach)
    for x in map(mm, bank.trestles):
        pair.add(sole, at(x, 0, -reach - BEARING))
        fittings.add_saddle(pair, web, sole, collector, at(x, 0, -reach), reach)
    corner = (mm(bank.trestles[0]) - sole.outline.box.width / 2, sole.outline.box.bottom, -reach - BEARING)
    pair.dimensions.append(KeyDimension(corner, (0, 0, 0), "z", tolerance="±1"))


def _annotate(pair: Assembly, bank: Bank, test_pressure: float) -> None:
    height, face, stations = mm(bank.radiator.length), mm(bank.branch_face), [mm(x) for x in bank.stations]
    first, last = (stations[0], -face, height), (stations[-1], -face, height)
    pair.dimensions += [
        KeyDimension((0, 0, 0), (0, 0, height), "z", tolerance="±1"),
        KeyDimension((0, 0, height), first, "x"),
        KeyDimension(first, (stations[0], face, height), "y", tolerance="±1"),
        *(KeyDimension((0, 0, 0), (mm(x) - _POST / 2, -_POST / 2, height / 2), "x") for x in bank.trestles),
    ]
    if len(stations) > 1:
        pair.dimensions.append(KeyDimension(first, last, "x", pitches=len(stations) - 1))
    if bank.is_reduced:
        pair.dimensions.append(
            KeyDimension((0, 0, height), (_start(bank), 0, height + mm(bank.collector.diameter) / 2), "x")
        )
    pair.sections.append(CuttingPlane((stations[0], 0, 0), MINUS_X))
    pair.details.append(Detail((stations[0], face / 2, 0), 0.8 * face, MINUS_X))
    pair.notes += [
        "Weld the branch flanges in a jig: each pair lies in one plane within 0.5 mm, holes straddling the vertical.",
        "Caps, saddles and bearing plates are centred on the posts; the eyes are over the end posts.",
        "The eyes lift the empty collectors alone.",
        fittings.oil_test_note(test_pressure),
        fittings.CLEAN_INSIDE,
        COATING,
    ]
