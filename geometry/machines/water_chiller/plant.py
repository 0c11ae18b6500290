"""Skid and condenser in their places, joined by the two lines that are welded on site."""

import math
from dataclasses import dataclass, replace

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.machines.air_condenser.condenser import AirCondenser
from calc.machines.water_chiller.chiller import Chiller
from calc.machines.water_chiller.report import FILL_SOURCE, GREATEST_FILL
from calc.record import Record
from calc.standards.pipes import PipeSize
from geometry.assembly.bill import bill_of_materials
from geometry.assembly.identical import merge_identical
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.unit import moved
from geometry.components.pipework import HOT_GAS, LIQUID, Port, Spool, list_elbows, port_of, turning_room
from geometry.machines.air_condenser.bank import air_condenser, outlet_drop, unit_pitch
from geometry.machines.air_condenser.layout import Layout
from geometry.machines.water_chiller.bought import Fitting, pipe_support
from geometry.machines.water_chiller.diagram import piping_diagram
from geometry.machines.water_chiller.piping import End, add_fitting, detour, join
from geometry.machines.water_chiller.plant_markup import NAME, add_design_data, add_notes, add_site_dimensions
from geometry.machines.water_chiller.skid import SkidModel, skid_model
from geometry.parts.bent_tube import BentTube
from geometry.parts.pipe import Pipe
from geometry.shapes.placement import Vector, Y, at

_SUPPORT_OFFSET = 200.0  # behind the frame
_LIQUID_LINES = ("L2", "L3", "L4.1")


@dataclass(frozen=True)
class _Crossing:
    """Where the two lines cross the condenser's clearance, as y."""

    first_support: float
    last_support: float
    aisle: float  # here they may change their level or step aside

    @property
    def supports(self) -> tuple[float, ...]:
        both = self.first_support, self.last_support
        return both if self.last_support - self.first_support > 500 else both[:1]


def plant(chiller: Chiller, record: Record) -> Assembly:
    root, skid = Assembly("", NAME), skid_model(chiller, record, "1")
    deck, raised = skid.frame.deck, at(z=skid.frame.beam.height)
    hot_gas, liquid = skid.hot_gas.placed(raised), skid.liquid.placed(raised)
    condenser = _high_enough(chiller, hot_gas, liquid)
    coils, layout = air_condenser(condenser, record, "A"), Layout(condenser)
    room = max(turning_room(line.size) for line in (chiller.lines.discharge, chiller.lines.liquid))
    edge = deck.back + skid.frame.beam.width
    headers = edge + max(mm(condenser.clearance), _SUPPORT_OFFSET + 3 * room)
    aisle = round_up(headers - 2 * room, 10)
    crossing = _Crossing(edge + _SUPPORT_OFFSET, aisle - room, aisle)
    bank = (condenser.coil.count - 1) * unit_pitch(condenser) + layout.width
    depth = aisle + 2 * room + layout.nose
    place = at(round((liquid.point[0] + hot_gas.point[0] + bank) / 2, -1), round_up(depth, 50), x_axis=Y)
    root.add(skid.assembly, raised)
    root.add(coils, place)
    _lay_hot_gas(root, chiller, skid, hot_gas, port_of(coils, "N1").placed(place), crossing)
    _lay_condensate(root, chiller, port_of(coils, "N2").placed(place), liquid, crossing)
    root.connections += [moved(found, raised) for found in skid.assembly.connections if found.mark <= "N4"]
    add_design_data(root, chiller, skid.frame)
    add_site_dimensions(root, skid.frame, layout, place)
    add_notes(root, chiller, [y - edge for y in crossing.supports])
    root.diagrams.append(piping_diagram(chiller))
    _check_charge(record, root, chiller)
    list_elbows(merge_identical(root), record)  # merged first, because the list names lines by their numbers
    return root


def _high_enough(chiller: Chiller, hot_gas: Port, receiver: Port) -> AirCondenser:
    """The stands grow until the condensate falls into the receiver and a level hot-gas outlet has room to turn up."""
    condenser, lines = chiller.condenser, chiller.lines
    draining = receiver.point[2] + turning_room(lines.liquid.size) + 100 + outlet_drop(condenser)
    rising = hot_gas.point[2] + 2 * turning_room(lines.discharge.size) if chiller.recovery else 0
    return replace(condenser, stand_height=max(condenser.stand_height, round_up(max(draining, rising), 100) / 1000))


def _lay_hot_gas(
    root: Assembly, chiller: Chiller, skid: SkidModel, start: Port, end: Port, crossing: _Crossing
) -> None:
    size, aisle = chiller.lines.discharge.size, crossing.aisle
    room, (x, y, z), level = turning_room(size), start.point, end.point[2]
    if chiller.recovery:
        x = max(x + room, round_up(skid.frame.deck.right + mm(size.diameter), 10))
    else:
        z = level if level >= z + room else max(z + room, level + 2 * room)
    corners: list[Vector] = [(x, y, z)]
    if z != level:
        corners += [(x, aisle, z), (x, aisle, level)]
    onward = detour((x, y, level), end.point[0], aisle, end.point[1], 1, room)
    corners += [corner for corner in onward if corner != corners[-1]]
    join(
        root,
        Spool("L1", "Hot-gas line to the coils", size, HOT_GAS),
        End("1", start),
        corners,
        End("A", end),
        on_site=True,
    )
    _support(root, "S2", size, x, z, crossing)


def _lay_condensate(root: Assembly, chiller: Chiller, start: Port, end: Port, crossing: _Crossing) -> None:
    size, aisle = chiller.lines.liquid.size, crossing.aisle
    valve = add_fitting(root, Fitting.STOP_VALVE, "V1", "V1", size, End("A", start))
    root.welds[-1] = replace(root.welds[-1], on_site=True)
    (turn, reach, level), (x, y, _) = valve.port.point, end.point
    corners = [(x, y, level), *detour((x, y, level), turn, aisle, reach, -1, turning_room(size))]
    join(
        root,
        Spool("L2", "Condensate line to the receiver", size, LIQUID),
        valve,
        corners[::-1],
        End("1", end),
        on_site=True,
    )
    _support(root, "S3", size, x, level, crossing)


def _support(root: Assembly, code: str, size: PipeSize, x: float, height: float, crossing: _Crossing) -> None:
    support = pipe_support(code, size, height)
    for y in crossing.supports:
        root.add(support, at(x, y, x_axis=Y))


def _check_charge(record: Record, root: Assembly, chiller: Chiller) -> None:
    """The liquid lines as laid, in place of their allowance."""
    volume = sum(
        1e-9 * math.pi / 4 * entry.item.bore**2 * entry.item.cut_length * entry.quantity
        for entry in bill_of_materials(root)
        if entry.item.code in _LIQUID_LINES and isinstance(entry.item, Pipe | BentTube)
    )
    laid = volume * chiller.cycle.liquid.density
    record.begin("Charge: the model")
    record.step("Liquid in the lines as laid", "m", "V ρ", laid, "kg", "Measured on the model")
    fill = chiller.receiver_fill(laid - chiller.holdings["Liquid lines"])
    record.at_most("Receiver: fill with the lines as laid", fill, GREATEST_FILL, "%", FILL_SOURCE)
