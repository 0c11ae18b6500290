"""Pack and frame put together, and measured back."""

import math

from calc.base.units import mm
from calc.machines.plate_condenser.hardware import FLOOR_GAP, FOOT_THICKNESS
from calc.machines.plate_condenser.rating import PlateCondenser
from calc.machines.plate_condenser.report import NAME, check_model
from calc.record import Record
from calc.strength.lifting import LiftingHole
from geometry.assembly.markup import CuttingPlane, Detail, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.coating import COATING
from geometry.components.nameplate import add_nameplate
from geometry.components.pressure_marking import Row, Side, degrees, design_data, nameplate_text, pressure_test_note
from geometry.machines.plate_condenser import frame
from geometry.machines.plate_condenser.layout import Layout
from geometry.machines.plate_condenser.pack import add_pack
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.note import Note, verbatim
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, at

_WIDEST_SHACKLE = 40  # mm between the jaws of one whose pin fits the lifting hole
_PIN_NOTE = (
    "No shackle spans the frame plates: pass a bolt M27, class 8.8, through each hole and sling it on both sides."
)


def plate_condenser(condenser: PlateCondenser, record: Record, code: str) -> Assembly:
    layout, assembly = Layout(condenser), Assembly(code, NAME)
    foot = frame.foot(layout, f"{code}5")
    fixed = frame.fixed_plate(layout, f"{code}1", foot)
    sides, rows = _sides(condenser), _duty_rows(condenser)
    seat = at(0, 0, layout.centre_height, z_axis=MINUS_X, x_axis=MINUS_Y)
    text = nameplate_text(NAME, sides, rows)
    corner = (0, layout.frame_width / 2, FLOOR_GAP + layout.frame_height)
    add_nameplate(fixed, text, seat, code=f"{code}1.5", host=f"{code}1.1", material=Material.of("S235JR"), datum=corner)
    assembly.add(fixed)
    assembly.add(frame.pressure_plate(layout, f"{code}2"), layout.across(layout.pack_end))
    assembly.add(frame.column(layout, f"{code}3", foot), at(layout.column))
    frame.add_guide_bars(assembly, layout, f"{code}4")
    frame.add_tie_bolts(assembly, layout, f"{code}6")
    seal = add_pack(assembly, layout, f"{code}7.")
    assembly.connections += fixed.connections
    assembly.tables.append(design_data(sides, [*rows, ("Surface, m²", round(condenser.pack.area, 1))]))
    _mark_up(assembly, condenser, layout, fixed)
    _measure_back(record, assembly, condenser, seal)
    return assembly


def _sides(condenser: PlateCondenser) -> list[Side]:
    service, water = condenser.service, condenser.ports.water.chamber
    refrigerant, test = service.stream.refrigerant.name, condenser.test_pressure
    return [
        Side("Refrigerant", refrigerant, service.chamber, test(service.chamber), condenser.refrigerant_volume),
        Side("Water side", service.water.fluid.name, water, test(water), condenser.water_volume),
    ]


def _duty_rows(condenser: PlateCondenser) -> list[Row]:
    stream, water = condenser.service.stream, condenser.service.water
    return [
        ("Duty, kW", round(stream.duty / 1000, 1)),
        (
            "Inlet / outlet, °C",
            degrees(stream.inlet.temperature, stream.outlet.temperature),
            degrees(water.inlet, water.outlet),
        ),
        ("PED category", verbatim(condenser.category)),
    ]


def _mark_up(assembly: Assembly, condenser: PlateCondenser, layout: Layout, fixed: Assembly) -> None:
    top, side = FLOOR_GAP + layout.frame_height, -layout.frame_width / 2
    front, rear = ((x, -layout.anchor_pitch / 2, FOOT_THICKNESS) for x in layout.anchor_stations)
    upper_port = layout.centre_height + layout.port_z
    assembly.dimensions += [
        *fixed.dimensions[:4],
        KeyDimension((layout.thickness, side, top), (layout.pack_end, side, top), "x", tolerance="±1"),
        KeyDimension(front, rear, "x"),
        KeyDimension(front, (front[0], -front[1], FOOT_THICKNESS), "y"),
    ]
    assembly.sections.append(CuttingPlane((0, 0, upper_port), MINUS_Z))
    corner = (layout.thickness + 10, -layout.plate_width / 2 + 12, upper_port)
    assembly.details.append(Detail(corner, 20, MINUS_Z, title="Order of the channels"))
    assembly.notes += [
        Note(
            "Stack {count} plates with the chevrons up and down in turn; the first and last channels carry water.",
            {"count": condenser.pack.count},
        ),
        Note(
            "Tighten the tie bolts crosswise until the pack measures {depth} mm. The plate maker's figure prevails.",
            {"depth": round(mm(condenser.pack.depth), 1)},
        ),
        "The ring gaskets of the first plate face the fixed plate. Order the whole pack from one maker.",
        pressure_test_note(condenser.test_pressure(condenser.service.chamber)),
        "Test each side with the other open. Protect the water side with a relief valve.",
        "Lift by the holes in both frame plates, with the pack tightened. Fix the feet with four bolts M16.",
        *([_PIN_NOTE] if mm(condenser.frame.thickness) > _WIDEST_SHACKLE else []),
        COATING,
    ]


def _measure_back(record: Record, assembly: Assembly, condenser: PlateCondenser, seal: Plate) -> None:
    pack, port = condenser.pack, condenser.ports.diameter
    channels = sum(child.count for child in assembly.children if child.item is seal)
    in_channels = 1e-9 * channels * seal.cutouts[0].area * seal.thickness
    in_ports = math.pi / 2 * port**2 * (pack.depth - channels * pack.gap)
    ligament = frame.LIFTING_EDGE - frame.LIFTING_HOLE / 2
    hole = LiftingHole(frame.LIFTING_HOLE / 1000, ligament / 1000, condenser.frame.thickness, condenser.frame.material)
    check_model(record, condenser, in_channels + in_ports, hole, assembly.mass)
