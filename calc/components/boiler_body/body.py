"""A body with every dimension settled: its stays, connections, water volume and checks."""

import math
from dataclasses import dataclass

from calc.base.estimate import PUMP_EFFICIENCY, Estimate, Size
from calc.base.rounding import round_up
from calc.base.units import ZERO_CELSIUS, mm
from calc.components.boiler_body.dimensions import BodyDimensions, Service
from calc.components.boiler_body.layout import AIR_PIPE_REACH, Layout
from calc.components.boiler_body.stays import Fittings, Stays, place_stays_and_fittings
from calc.components.boiler_body.strength import Throats, check_strength
from calc.heat.tube_side import velocity_head
from calc.record import Record, Table
from calc.standards.flanges import FlangeSize, check_flange, flange_for
from calc.standards.materials import PLATE_THICKNESSES, material
from calc.standards.pipes import PipeSize, pipe
from calc.strength.en13445.parts import Chamber, Wall, check_cylinder, choose_cylinder
from calc.strength.lifting import LiftingHole, check_lifting_hole
from calc.strength.ped import Category, ped_category, ped_table

CONNECTION_LOSS = 1.5  # A sharp entry loses half a velocity head, and an exit a whole one.
LUG_HOLE, LUG_LIGAMENT = 32.0, 39.0  # mm
# The figures below are our own rules.
_GREATEST_WATER_VELOCITY = 2.0
_LEAST_NOZZLE_WALL = 0.0032
_THICKEST_CASING, _NAMEPLATE_ROOM = 100, 35  # mm
_FITTED_OUT = 1.8  # A whole boiler weighs this many times its plates and tubes.


@dataclass(frozen=True)
class Body:
    """All is SI, except `layout`, `stays` and `fittings`: those are stations on the drawing, in millimetres."""

    dimensions: BodyDimensions
    service: Service
    stays: Stays
    fittings: Fittings
    throats: Throats
    connections: "Connections"
    water_volume: float
    ped_category: Category

    @property
    def layout(self) -> Layout:
        return Layout(self.dimensions)


@dataclass(frozen=True)
class WaterFlow:
    mass_flow: float
    velocity: float
    pressure_loss: float


def water_flow(service: Service, output: float, bore: float, rise: float) -> WaterFlow:
    """The body is so wide that only the two connections resist."""
    water = service.water_at(service.water.flow_temperature - rise / 2)
    mass_flow = output / (water.specific_heat * rise)
    velocity = mass_flow / (water.density * math.pi / 4 * bore**2)
    return WaterFlow(mass_flow, velocity, CONNECTION_LOSS * velocity_head(water.density, velocity))


def water_volume(layout: Layout, stays: Stays) -> float:
    dimensions, gap = layout.dimensions, layout.water_gap
    across, between_sheets = layout.width + 2 * layout.plate, layout.tube_length - 2 * layout.plate
    box_height = layout.top - layout.roof - layout.plate
    jackets = gap * (2 * layout.depth * (layout.top - layout.bed) + across * (layout.roof - layout.bed))
    tubes = dimensions.tube_count * between_sheets * math.pi / 4 * mm(dimensions.tube_diameter) ** 2
    bars = _bar_length(layout, stays) * math.pi / 4 * mm(dimensions.stay_diameter) ** 2
    return (jackets + across * between_sheets * box_height - tubes - bars) * 1e-9


def steel_mass(layout: Layout, density: float) -> float:
    """Weighs plates and tubes. The tubesheets are taken to make up for the door openings."""
    dimensions = layout.dimensions
    box_height = layout.top - layout.roof
    sides = 2 * layout.depth * (layout.roof + layout.top - layout.bed) + 4 * layout.chamber * box_height
    ends = 4 * layout.half_width * layout.height + layout.width * (layout.roof - layout.bed)
    level = (2 * layout.half_width + 2 * layout.width) * layout.depth
    tubes = dimensions.tube_count * dimensions.tube_section
    return density * ((sides + ends + level) * layout.plate * 1e-9 + tubes * dimensions.tube_length)


def _bar_length(layout: Layout, stays: Stays) -> float:
    """The length of all stays and tie bars between their plates, in mm."""
    return (
        (stays.side_count + stays.rear_count) * layout.water_gap
        + stays.cross_count * 2 * layout.jacket_half_width
        + stays.upright_count * (layout.top - layout.roof - layout.plate)
    )


@dataclass(frozen=True)
class Connections:
    """Flow and return are alike."""

    wall: Wall
    pipe: PipeSize
    flange: FlangeSize
    flow: WaterFlow  # at the nominal output

    @property
    def projection(self) -> float:
        """The gasket face stands this many mm from the plate, so that the bolts can be reached outside any casing."""
        return round_up(mm(self.flange.shortest_projection), 10) + _THICKEST_CASING


def _nozzle_chamber(service: Service) -> Chamber:
    return Chamber(service.water.design_pressure, service.design_temperature, service.corrosion)


def connections_of(service: Service, dn: int) -> Connections:
    chamber, size, water = _nozzle_chamber(service), pipe(dn), service.water
    wall = choose_cylinder(service.tubes, "tube", size.diameter, chamber, max(size.wall, _LEAST_NOZZLE_WALL))
    size = size.with_wall(wall.thickness)
    flow = water_flow(service, service.output, size.bore, water.flow_temperature - water.return_temperature)
    return Connections(wall, size, flange_for(dn, chamber.pressure, chamber.temperature, least_pn=6), flow)


def body_estimate(service: Service, layout: Layout, stays: Stays, connections: Connections) -> Estimate:
    size, firing, density, flow = layout.dimensions, layout.firing, service.plate.density, connections.flow
    bars = (_bar_length(layout, stays) + 3 * layout.plate * stays.count) / 1000 * math.pi / 4 * size.stay_diameter**2
    tubes = density * size.tube_count * size.tube_section * size.tube_length
    # Air boxes, ledges and ash trough weigh as much as a 4 mm sheet over grate and trough and round the linings.
    hearth = 4e-9 * (
        layout.width * (2 * firing.secondary_end + layout.trough_length) + 5 * firing.lining * layout.depth
    )
    plates = Estimate({service.plate.grade: steel_mass(layout, density) - tubes + density * (bars + hearth)})
    seams = 12 * layout.depth + 12 * layout.top + 16 * layout.width
    round_welds = 2 * math.pi * mm(stays.count * size.stay_diameter + size.tube_count * size.tube_diameter)
    length = layout.depth + 2 * layout.plate + connections.projection + _NAMEPLATE_ROOM
    width, height = 2 * layout.half_width + AIR_PIPE_REACH, layout.top + layout.plate + connections.projection
    return plates.of_size(Size.of(length / 1000, width / 1000, height / 1000)) + Estimate(
        masses={service.tubes.grade: tubes},
        power=flow.pressure_loss * flow.velocity * connections.pipe.flow_area / PUMP_EFFICIENCY,
        holes=2 * (stays.count + size.tube_count),
        weld_length=(seams + round_welds) / 1000,
    )


def lifting_hole(body: Body) -> LiftingHole:
    steel, mass = material("S235JR"), _FITTED_OUT * steel_mass(body.layout, body.service.plate.density)
    thicknesses = (size for size in PLATE_THICKNESSES if 0.008 <= size <= 0.035)
    holes = [LiftingHole(LUG_HOLE / 1000, LUG_LIGAMENT / 1000, size, steel) for size in thicknesses]
    return next((hole for hole in holes if hole.carries(mass)), holes[-1])


def check_lifting(record: Record, body: Body, measured_mass: float) -> None:
    record.begin("Lifting")
    check_lifting_hole(record, "Lifting lug", lifting_hole(body), measured_mass)


def _check_connections(record: Record, service: Service, connections: Connections) -> None:
    chamber = _nozzle_chamber(service)
    check_cylinder(record, "Flow and return pipes", connections.wall, chamber)
    check_flange(record, "Flanges", connections.flange, chamber.pressure, chamber.temperature)
    record.begin("Water side")
    for rise in (20, 10):
        flow = water_flow(service, service.output, connections.pipe.bore, rise)
        record.step(f"Water flow at {rise} K", "m_w", "Q / (c_p Δt)", flow.mass_flow, "kg/s", "Heat balance")
        method = "Entry and exit loss of the connections"
        record.step(f"Water-side loss at {rise} K", "Δp_w", "1.5 ρ w^2 / 2", flow.pressure_loss, "mbar", method)
    velocity = connections.flow.velocity
    record.at_most("Water velocity in the connections", velocity, _GREATEST_WATER_VELOCITY, "m/s", "Design rule")


def settle_body(record: Record, service: Service, dimensions: BodyDimensions) -> Body:
    layout, connections = Layout(dimensions), connections_of(service, dimensions.connection_dn)
    stays, fittings = place_stays_and_fittings(layout)
    throats = check_strength(record, service, dimensions, stays)
    _check_connections(record, service, connections)
    volume = water_volume(layout, stays)
    record.step("Water volume", "V", "V_jackets + V_box - V_tubes - V_stays", volume, "l", "Geometry")
    # Up to 110 °C water is a group 2 liquid, and the table for fired equipment does not apply.
    category = ped_category(service.water.design_pressure, volume, ped_table(gas=False, group=2))
    record.not_checked += [
        "Thermal stress between tubes, furnace and outer plates, and fatigue from starts and stops.",
        "The weakening of the stayed plates by the flow, return and socket openings.",
        "Natural circulation and local boiling in the water space; scale on the water side.",
        "Safety valve, temperature limiter and the removal of residual heat, which belong to the installation.",
    ]
    record.assumptions.append(
        "EN 303-5 gives no method for strength, so stayed plates follow the AD 2000 B5 form with the design stresses "
        "of EN 13445-3. The limits of EN 303-5 and the AD 2000 formulas come from secondary quotations and are not "
        "confirmed against those documents."
    )
    return Body(dimensions, service, stays, fittings, throats, connections, volume, category)


def body_summary(body: Body) -> dict[str, float | int | str]:
    return {
        "tube_count": body.dimensions.tube_count,
        "plate_thickness_mm": mm(body.dimensions.plate_thickness),
        "stay_pitch_mm": mm(body.dimensions.stay_pitch),
        "water_volume_l": body.water_volume * 1000,
        "test_pressure_bar": body.service.test_pressure / 1e5,
        "ped_category": body.ped_category,
    }


def body_data_sheet(body: Body) -> Table:
    size, service, layout = body.dimensions, body.service, body.layout
    losses = (
        water_flow(service, service.output, body.connections.pipe.bore, rise).pressure_loss / 100 for rise in (20, 10)
    )
    tube = f"{mm(size.tube_diameter):g} × {mm(size.tube_wall):g} × {mm(size.tube_length):g} mm"
    rows = (
        ("Design pressure PS", f"{service.water.design_pressure / 1e5:.4g} bar"),
        ("Design temperature TS", f"{service.design_temperature - ZERO_CELSIUS:.4g} °C"),
        ("Test pressure", f"{service.test_pressure / 1e5:.4g} bar"),
        ("PED category (table 4)", body.ped_category),
        ("Water volume", f"{body.water_volume * 1000:.0f} l"),
        ("Water-side loss at 20 K and 10 K", " and ".join(f"{loss:.1f}" for loss in losses) + " mbar"),
        ("Flow and return", body.connections.flange.label),
        (
            "Furnace, width × height × length",
            f"{layout.width:g} × {layout.roof - layout.bed:g} × {layout.furnace_length:g} mm",
        ),
        ("Tubes", f"{size.passes} passes of {size.tubes_per_pass}, {tube}, {service.tubes.grade}"),
        ("Tube surface", f"{size.tube_area:.2f} m²"),
        ("Plates", f"{layout.plate:g} mm, {service.plate.grade}"),
        (
            "Stays and tie bars",
            f"{body.stays.count} of ⌀{mm(size.stay_diameter):g} mm, pitch up to {mm(size.stay_pitch):g} mm",
        ),
    )
    return Table("Boiler body", ("Item", "Value"), rows)


def body_description(body: Body) -> str:
    size = body.dimensions
    return (
        f"The body is welded from {mm(size.plate_thickness):g} mm {body.service.plate.grade} plate. Water jackets the "
        f"furnace at its sides and rear and fills the tube box above it, where {size.tube_count} smoke tubes lie in "
        f"{size.passes} passes between two water-cooled turning chambers. Round stays join the inner and outer plates; "
        "tie bars between the tubes hold the tube box across and upright. The return enters low in the rear jacket "
        "and the flow leaves through the top plate, which also vents the body."
    )
