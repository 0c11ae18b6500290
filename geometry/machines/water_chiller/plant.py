"""Skid and condenser in their places, joined by the two lines that are welded on site."""

import math
from dataclasses import replace

from calc.machines.water_chiller.layout import Plant
from calc.machines.water_chiller.rating import Chiller
from calc.machines.water_chiller.report import check_charge
from calc.machines.water_chiller.skid import Fitting, Skid
from calc.record import Record
from calc.standards.pipes import PipeSize
from geometry.assembly.bill import bill_of_materials
from geometry.assembly.identical import merge_identical
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.unit import moved
from geometry.components.pipework import HOT_GAS, LIQUID, Port, Spool, list_elbows, port_of
from geometry.machines.air_condenser.bank import air_condenser
from geometry.machines.air_condenser.layout import Layout
from geometry.machines.water_chiller.bought import pipe_support
from geometry.machines.water_chiller.diagram import piping_diagram
from geometry.machines.water_chiller.piping import End, add_fitting, join
from geometry.machines.water_chiller.plant_markup import NAME, add_design_data, add_notes, add_site_dimensions
from geometry.machines.water_chiller.skid import skid_model
from geometry.parts.bent_tube import BentTube
from geometry.parts.pipe import Pipe
from geometry.shapes.placement import Vector, Y, at

_LIQUID_LINES = ("L2", "L3", "L4.1")


def plant(chiller: Chiller, record: Record) -> Assembly:
    floor_plan = Skid(chiller)
    root, skid = Assembly("", NAME), skid_model(floor_plan, record, "1")
    plan, raised = Plant(floor_plan, skid.frame), at(z=skid.frame.beam.height)
    coils, place = air_condenser(plan.condenser, record, "A"), at(*plan.origin, x_axis=Y)
    root.add(skid.assembly, raised)
    root.add(coils, place)
    _lay_hot_gas(root, plan, skid.hot_gas.placed(raised), port_of(coils, "N1").placed(place))
    _lay_condensate(root, plan, port_of(coils, "N2").placed(place), skid.liquid.placed(raised))
    root.connections += [moved(found, raised) for found in skid.assembly.connections if found.mark <= "N4"]
    add_design_data(root, chiller, skid.frame)
    add_site_dimensions(root, skid.frame, Layout(plan.condenser), place)
    add_notes(root, chiller, [y - plan.edge for y in plan.supports])
    root.diagrams.append(piping_diagram(chiller))
    check_charge(record, chiller, _liquid_volume(root))
    list_elbows(merge_identical(root), record)  # They are merged first, because the list names lines by their numbers.
    return root


def _lay_hot_gas(root: Assembly, plan: Plant, start: Port, end: Port) -> None:
    size, corners = plan.skid.chiller.lines.discharge.size, plan.hot_gas_route[1:-1]
    spool = Spool("L1", "Hot-gas line to the coils", size, HOT_GAS)
    join(root, spool, End("1", start), corners, End("A", end), on_site=True)
    _support(root, plan, "S2", size, corners[0])


def _lay_condensate(root: Assembly, plan: Plant, start: Port, end: Port) -> None:
    size, corners = plan.skid.chiller.lines.liquid.size, plan.condensate_route[1:-1]
    valve = add_fitting(root, Fitting.STOP_VALVE, "V1", "V1", size, End("A", start))
    root.welds[-1] = replace(root.welds[-1], on_site=True)
    spool = Spool("L2", "Condensate line to the receiver", size, LIQUID)
    join(root, spool, valve, corners[::-1], End("1", end), on_site=True)
    _support(root, plan, "S3", size, corners[0])


def _support(root: Assembly, plan: Plant, code: str, size: PipeSize, corner: Vector) -> None:
    support = pipe_support(code, size, corner[2])
    for y in plan.supports:
        root.add(support, at(corner[0], y, x_axis=Y))


def _liquid_volume(root: Assembly) -> float:
    return sum(
        1e-9 * math.pi / 4 * entry.item.bore**2 * entry.item.cut_length * entry.quantity
        for entry in bill_of_materials(root)
        if entry.item.code in _LIQUID_LINES and isinstance(entry.item, Pipe | BentTube)
    )
