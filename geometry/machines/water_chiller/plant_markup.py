"""What the general arrangement states: design data, the nameplate, dimensions for the site, and notes."""

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.machines.water_chiller.rating import Chiller
from geometry.assembly.markup import Flow, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components import pressure_marking as marking
from geometry.components.nameplate import add_nameplate
from geometry.components.pipework import LINE_WELDS
from geometry.machines.air_condenser.layout import Layout
from geometry.machines.air_condenser.stand import anchors
from geometry.machines.water_chiller.base_frame import BaseFrame
from geometry.machines.water_chiller.skid import connection_dimensions
from geometry.parts.part import Material
from geometry.shapes.note import Note, figure, verbatim
from geometry.shapes.placement import MINUS_Y, Placement, Z, at

NAME = "Water chiller"


def _sides(chiller: Chiller) -> list[marking.Side]:
    name, pressures, exchanger = chiller.cycle.refrigerant.name, chiller.pressures, chiller.evaporator.exchanger
    return [
        marking.Side("Low side", name, pressures.low, exchanger.tube_test_pressure, None, pressures.coldest),
        marking.Side("High side", name, pressures.high, chiller.high_test_pressure, None),
    ]


def add_design_data(root: Assembly, chiller: Chiller, frame: BaseFrame) -> None:
    cycle, water = chiller.cycle, chiller.evaporator.service.water
    rows: list[marking.Row] = [
        ("Duty, kW", round(chiller.duty / 1000, 1), round(chiller.flow * cycle.rejected / 1000, 1)),
        ("Saturation temperature, °C", marking.degrees(cycle.evaporating), marking.degrees(cycle.condensing)),
        (
            "Water in and out / air in, °C",
            marking.degrees(water.inlet, water.outlet),
            marking.degrees(chiller.condenser.air.inlet),
        ),
        ("Estimated charge, kg", float(round(chiller.charge))),
        ("Safety class / GWP", verbatim(f"{cycle.refrigerant.safety_class} / {cycle.refrigerant.gwp:g}")),
        ("PED category", verbatim(chiller.category)),
    ]
    seat = at(0, frame.deck.front - frame.beam.width, -frame.beam.height / 2, z_axis=MINUS_Y)
    text = marking.nameplate_text(NAME, _sides(chiller), rows)
    corner = (frame.deck.left - frame.beam.width, frame.deck.front - frame.beam.width, 0)
    add_nameplate(frame.assembly, text, seat, code="N", host="F.1", material=Material.of("S235JR"), datum=corner)
    root.tables.append(marking.design_data(_sides(chiller), rows))


def add_site_dimensions(root: Assembly, frame: BaseFrame, layout: Layout, place: Placement) -> None:
    (left, front), (right, back) = frame.anchors
    datum, foot = (left, front, 0.0), place.point((*anchors(layout)[0], 0))
    root.dimensions += [
        KeyDimension(datum, (right, front, 0), "x"),
        KeyDimension(datum, (left, back, 0), "y"),
        KeyDimension(datum, foot, "x"),
        KeyDimension(datum, foot, "y"),
        *connection_dimensions(root, datum),
    ]
    root.flows.append(
        Flow("Air", place.point((layout.length / 3, layout.width / 2, 0.8 * mm(layout.condenser.stand_height))), Z)
    )


def add_notes(root: Assembly, chiller: Chiller, supports: list[float]) -> None:
    """`supports` are the distances of the pipe supports from the frame."""
    low, high = (round_up(side.test_pressure / 1e5, 0.1) for side in _sides(chiller))
    root.notes += [
        "The skid and each condenser unit travel separately. Level them and anchor them with M16 before welding.",
        Note(
            "Anchor the pipe supports under their lines, {distance} mm behind the skid's frame.",
            {"distance": " / ".join(map(figure, supports))},
        ),
        Note(
            "Keep a strip of {width} mm free round the condenser, for the air.",
            {"width": mm(chiller.condenser.clearance)},
        ),
        LINE_WELDS,
        Note(
            "Test the lines with dry nitrogen: low side {low} bar, high side {high} bar.",
            {"low": low, "high": high},
        ),
        "For that test, blank off the compressors and the relief valves.",
        "Leak test, evacuate and charge to EN 378-2. Insulate the evaporator and the low-side lines vapour-tight.",
        "Between the leak test and insulating, coat the steel lines and vessels to ISO 12944, category C4.",
        "In the water lines provide a pocket at N2 for the sensor of TSL, and a tapping at N1 and at N2 for FSL.",
        "Lead the relief valves to a safe place in the open.",
    ]
