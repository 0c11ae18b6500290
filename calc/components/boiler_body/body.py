"""A body with every dimension settled: its stays, connections, water volume and checks."""

import math
from dataclasses import asdict, dataclass
from typing import TypeVar

from calc.base.units import ZERO_CELSIUS, mm
from calc.components.boiler_body.dimensions import BodyDimensions, Service
from calc.components.boiler_body.keys import BodyGeometry, BoilerBodyDesign
from calc.components.boiler_body.layout import Layout
from calc.components.boiler_body.stays import Fittings, Stays, place_fittings, place_stays
from calc.components.boiler_body.strength import Throats, check_strength
from calc.heat.tube_side import velocity_head
from calc.record import Record, Table
from calc.standards.flanges import FlangeSize, check_flange, flange_for
from calc.standards.pipes import PipeSize, pipe
from calc.strength.en13445.parts import Chamber, Wall, check_cylinder, choose_cylinder
from calc.strength.ped import Category, ped_category, ped_table

CONNECTION_LOSS = 1.5  # velocity heads: into the body and out of it
_GREATEST_WATER_VELOCITY = 2.0
_LEAST_NOZZLE_WALL = 0.0032

DesignT = TypeVar("DesignT", bound=BoilerBodyDesign)


@dataclass(frozen=True)
class Body:
    """SI, except `layout`, `stays` and `fittings`: those are stations on the drawing, in millimetres."""

    dimensions: BodyDimensions
    service: Service
    stays: Stays
    fittings: Fittings
    throats: Throats
    nozzle: PipeSize
    flange: FlangeSize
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
    bar_length = (
        (stays.side_count + stays.rear_count) * gap
        + stays.cross_count * 2 * layout.jacket_half_width
        + stays.upright_count * box_height
    )
    bars = bar_length * math.pi / 4 * mm(dimensions.stay_diameter) ** 2
    return (jackets + across * between_sheets * box_height - tubes - bars) * 1e-9


def steel_mass(layout: Layout, density: float) -> float:
    """Plates and tubes without the stays: enough to rank one body against another."""
    dimensions = layout.dimensions
    box_height = layout.top - layout.roof
    sides = 2 * layout.depth * (layout.roof + layout.top - layout.bed) + 4 * layout.chamber * box_height
    ends = 4 * layout.half_width * layout.height + layout.width * (layout.roof - layout.bed)
    level = (2 * layout.half_width + 2 * layout.width) * layout.depth
    tubes = dimensions.tube_count * math.pi * (dimensions.tube_diameter - dimensions.tube_wall) * dimensions.tube_wall
    return density * ((sides + ends + level) * layout.plate * 1e-9 + tubes * dimensions.tube_length)


def _check_water_side(record: Record, service: Service, output: float, nozzle: PipeSize) -> None:
    record.begin("Water side")
    for rise in (20, 10):
        flow = water_flow(service, output, nozzle.bore, rise)
        record.step(f"Water flow at {rise} K", "m_w", "Q / (c_p Δt)", flow.mass_flow, "kg/s", "Heat balance")
        method = "Entry and exit loss of the connections"
        record.step(f"Water-side loss at {rise} K", "Δp_w", "1.5 ρ w^2 / 2", flow.pressure_loss, "mbar", method)
    design_rise = service.water.flow_temperature - service.water.return_temperature
    velocity = water_flow(service, output, nozzle.bore, design_rise).velocity
    record.at_most("Water velocity in the connections", velocity, _GREATEST_WATER_VELOCITY, "m/s", "Design rule")


def _checked_connections(record: Record, service: Service, dn: int) -> tuple[PipeSize, FlangeSize]:
    pressure, temperature = service.water.design_pressure, service.design_temperature
    chamber = Chamber(pressure, temperature, service.corrosion)
    size = pipe(dn)
    wall: Wall = choose_cylinder(service.tubes, "tube", size.diameter, chamber, max(size.wall, _LEAST_NOZZLE_WALL))
    check_cylinder(record, "Flow and return pipes", wall, chamber)
    flange = flange_for(dn, pressure, temperature, least_pn=6)
    check_flange(record, "Flanges", flange, pressure, temperature)
    return size.with_wall(wall.thickness), flange


def settle_body(record: Record, service: Service, dimensions: BodyDimensions) -> Body:
    layout = Layout(dimensions)
    layout.require_room()
    stays = place_stays(layout)
    fittings = place_fittings(layout, stays)
    throats = check_strength(record, service, dimensions, stays)
    nozzle, flange = _checked_connections(record, service, dimensions.connection_dn)
    _check_water_side(record, service, dimensions.output, nozzle)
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
    return Body(dimensions, service, stays, fittings, throats, nozzle, flange, volume, category)


def with_body(design: DesignT, body: Body) -> DesignT:
    """The design with every chosen dimension of the body written in."""
    sizes = {key: value for key, value in asdict(body.dimensions).items() if key in BodyGeometry.model_fields}
    water = design.water.with_values(
        design_temperature=body.service.design_temperature, connection_dn=body.dimensions.connection_dn
    )
    return design.with_values(water=water, geometry=design.geometry.with_values(**sizes))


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
    losses = (water_flow(service, size.output, body.nozzle.bore, rise).pressure_loss / 100 for rise in (20, 10))
    tube = f"{mm(size.tube_diameter):g} × {mm(size.tube_wall):g} × {mm(size.tube_length):g} mm"
    rows = (
        ("Design pressure PS", f"{service.water.design_pressure / 1e5:.4g} bar"),
        ("Design temperature TS", f"{service.design_temperature - ZERO_CELSIUS:.4g} °C"),
        ("Test pressure", f"{service.test_pressure / 1e5:.4g} bar"),
        ("PED category (table 4)", body.ped_category),
        ("Water volume", f"{body.water_volume * 1000:.0f} l"),
        ("Water-side loss at 20 K and 10 K", " and ".join(f"{loss:.1f}" for loss in losses) + " mbar"),
        ("Flow and return", body.flange.label),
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
