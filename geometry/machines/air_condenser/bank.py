"""Coil, plenum and stand as one unit, and the units joined by their manifolds."""

import math

from calc.base.units import mm
from calc.components.plenum import BOLT_THREAD
from calc.machines.air_condenser.hardware import GAUGE, RAIL_THICKNESS, SHEET
from calc.machines.air_condenser.rating import AirCondenser
from calc.machines.air_condenser.report import NAME, check_model
from calc.record import Record
from calc.standards.flanges import bolt
from geometry.assembly.markup import Flow, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components import pipework
from geometry.components.fasteners import add_bolts
from geometry.components.manifold import PortRow, add_collector
from geometry.components.nameplate import add_nameplate
from geometry.components.nozzle import Service
from geometry.components.plenum import end_bolt_centres, long_bolt_centres, plenum_with_fans
from geometry.components.pressure_marking import Row, Side, degrees, design_data, nameplate_text
from geometry.machines.air_condenser.coil import coil_assembly
from geometry.machines.air_condenser.layout import Layout
from geometry.machines.air_condenser.stand import ANCHOR_PITCH, anchors, stand
from geometry.parts.part import STEEL_GREY, Material
from geometry.parts.plate import Plate
from geometry.shapes.note import Note, verbatim
from geometry.shapes.placement import MINUS_Y, MINUS_Z, Placement, Y, Z, at


def air_condenser(condenser: AirCondenser, record: Record, code: str) -> Assembly:
    """Hot gas arrives along +y, above the headers, and liquid leaves along +y, below them."""
    layout, count, pitch = Layout(condenser), condenser.coil.count, Layout(condenser).unit_pitch
    coil, assembly = coil_assembly(layout, f"{code}2"), Assembly(code, NAME)
    unit, floor = _unit(layout, coil, code), mm(condenser.stand_height)
    places = [at(0, index * pitch, floor) for index in range(count)]
    for place in places:
        assembly.add(unit, place)
    inlet, outlet = _add_collectors(assembly, condenser, coil, places, unit.code)
    _mark_up(assembly, layout, inlet, outlet)
    _measure_back(record, layout, coil, unit)
    return assembly


def _add_collectors(
    assembly: Assembly, condenser: AirCondenser, coil: Assembly, places: list[Placement], unit: str
) -> tuple[pipework.Port, pipework.Port]:
    """Several units travel singly, so their manifolds are welded on site."""
    code, pitch, on_site = assembly.code, Layout(condenser).unit_pitch, len(places) > 1
    gas = PortRow(pipework.port_of(coil, "N1").placed(places[-1]), MINUS_Y, pitch, unit, on_site)
    liquid = PortRow(pipework.port_of(coil, "N2").placed(places[0]), Y, pitch, unit, on_site)
    names, colours = ("Hot-gas manifold", "Condensate manifold"), (pipework.HOT_GAS, pipework.LIQUID)
    if on_site and condenser.gas.manifold == condenser.liquid.manifold:  # so that they come to share one number
        names, colours = ("Coil manifold", "Coil manifold"), (STEEL_GREY, STEEL_GREY)
    inlet = add_collector(assembly, f"{code}5", names[0], condenser.gas, gas, colours[0])
    outlet = add_collector(assembly, f"{code}6", names[1], condenser.liquid, liquid, colours[1])
    pipework.declare_weld_end(assembly, Service("N1", "Refrigerant inlet", "in"), condenser.gas.end, inlet)
    pipework.declare_weld_end(assembly, Service("N2", "Refrigerant outlet", "out"), condenser.liquid.end, outlet)
    return inlet, outlet


def _unit(layout: Layout, coil: Assembly, prefix: str) -> Assembly:
    """In the coil's axes."""
    plenum, size = layout.condenser.plenum, bolt(BOLT_THREAD)
    assembly, frame = Assembly(f"{prefix}1", "Condenser unit"), stand(layout, f"{prefix}4")
    assembly.add(coil)
    assembly.add(frame)
    assembly.add(plenum_with_fans(plenum, f"{prefix}3", f"{prefix}3."), at(0, 0, layout.height, z_axis=Y))
    above = [*long_bolt_centres(plenum, top=False), *long_bolt_centres(plenum, top=True), *end_bolt_centres(plenum)]
    top = at(z=layout.height + mm(plenum.thickness), z_axis=MINUS_Z)
    add_bolts(assembly, size, SHEET + mm(plenum.thickness), top, [(x, -y) for x, y in above])
    stations = [
        first + index * layout.leg_pitch for first in layout.stand_bolt_rows for index in range(layout.leg_pairs)
    ]
    below = [(x, -y) for x in stations for y in (-GAUGE, layout.width + GAUGE)]
    add_bolts(assembly, size, SHEET + RAIL_THICKNESS, at(z=SHEET, z_axis=MINUS_Z), below)
    text = nameplate_text(NAME, [_side(layout.condenser)], _duty_rows(layout.condenser, layout.condenser.coil.count))
    seat = at(layout.bay / 2, -SHEET, layout.height / 2, z_axis=MINUS_Y)
    wall, corner = f"{coil.code}.64", (-layout.nose, -SHEET, 0)
    add_nameplate(coil, text, seat, code=f"{coil.code}.7", host=wall, material=Material.of("S235JR"), datum=corner)
    assembly.connections += coil.connections
    floor = -mm(layout.condenser.stand_height)
    (x, y), _ = anchors(layout)
    assembly.dimensions += [KeyDimension((x, y, floor), connection.point, "z") for connection in coil.connections]
    assembly.notes += [
        "Seal the plenum to the coil with foam tape.",
        "Lift by the four lugs with a spreader beam, never by the headers.",
    ]
    return assembly


def _side(condenser: AirCondenser) -> Side:
    service = condenser.service
    return Side(
        "Each coil", service.stream.refrigerant.name, service.chamber, condenser.test_pressure, condenser.coil_volume
    )


def _duty_rows(condenser: AirCondenser, shared_by: int) -> list[Row]:
    stream = condenser.service.stream
    return [
        ("Duty, kW", round(stream.duty / shared_by / 1000, 1)),
        ("Condensing / air inlet, °C", degrees(stream.saturation.dew, condenser.air.inlet)),
        ("PED category", verbatim(condenser.category)),
    ]


def _mark_up(assembly: Assembly, layout: Layout, inlet: pipework.Port, outlet: pipework.Port) -> None:
    condenser, count = layout.condenser, layout.condenser.coil.count
    (x, y), (last_x, last_y) = anchors(layout)
    corner, span = (x, y, 0.0), (count - 1) * layout.unit_pitch
    assembly.dimensions += [
        KeyDimension(corner, (last_x - ANCHOR_PITCH, y, 0), "x", pitches=layout.leg_pairs - 1),
        KeyDimension((last_x - ANCHOR_PITCH, y, 0), (last_x, y, 0), "x"),
        KeyDimension(corner, (x, last_y, 0), "y"),
    ]
    assembly.dimensions += [
        KeyDimension(corner, port.point, axis) for port in (inlet, outlet) for axis in ("x", "y", "z")
    ]
    if count > 1:
        assembly.dimensions.append(KeyDimension(corner, (x, y + span, 0), "y", pitches=count - 1))
    assembly.flows.append(Flow("Air", (layout.length / 3, layout.width / 2, 0.8 * mm(condenser.stand_height)), Z))
    rows = [*_duty_rows(condenser, count), ("Air flow, m³/h", round(condenser.air.volume_flow * 3600 / count, -1))]
    assembly.tables.append(design_data([_side(condenser)], rows))
    assembly.notes += [
        "Level the units and fix every foot with two anchors M16, before any line is welded on.",
        Note("Keep a strip of {width} mm free all round, for the air.", {"width": mm(condenser.clearance)}),
        pipework.LINE_WELDS,
        "After the leak test, coat the steel headers and lines to ISO 12944, category C4.",
    ]


def _measure_back(record: Record, layout: Layout, model: Assembly, unit: Assembly) -> None:
    coil = layout.condenser.coil
    packs = [child for child in model.children if isinstance(child.item, Plate) and child.count > 1]
    fins = sum(2e-6 * child.count * child.item.blank.area for child in packs if isinstance(child.item, Plate))
    tubes = sum(child.item.code == f"{model.code}.2" for child in model.children)
    between_fins = tubes * math.pi * coil.tube.diameter * coil.length * coil.bank.open_share
    # The strip of fin beside the staggered rows is modelled but not counted on.
    margin = coil.depth * coil.bank.pitch_across * sum(child.count for child in packs)
    check_model(record, layout.condenser, coil.count * (fins + between_fins - margin), unit.mass)
