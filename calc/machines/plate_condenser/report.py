"""The plate condenser's part of the record."""

from calc.base.units import mm, to_si
from calc.components.refrigeration.report import (
    chamber_text,
    check_surface,
    data_sheet,
    duty_rows,
    record_zones,
    water_rows,
)
from calc.components.refrigeration.sizing import Margins
from calc.components.refrigeration.zones import Method
from calc.machines.plate_condenser.hardware import check_carrier, check_frame
from calc.machines.plate_condenser.rating import LEAST_PINCH, PlateCondenser
from calc.record import Record, Table
from calc.standards.flanges import check_flange
from calc.strength.en13445.parts import check_cylinder
from calc.strength.lifting import LiftingHole, check_lifting_hole

NAME = "Plate condenser"
_CONDENSING = Method("4.118 Re_eq^0.4 Pr^(1/3) λ / (2 b)", "Yan, Lio and Lin, mean over quality")
_SINGLE_PHASE = {
    "wanniarachchi": Method("(Nu_l^3 + Nu_t^3)^(1/3) Pr^(1/3) λ / d_h", "Wanniarachchi et al."),
    "kumar": Method("C Re^n Pr^(1/3) λ / d_h", "Kumar"),
}


def record_condenser(record: Record, condenser: PlateCondenser, margins: Margins) -> None:
    _record_heat_transfer(record, condenser, margins)
    _warn_of_ranges(record, condenser)
    record.begin(f"{NAME}: strength")
    check_frame(record, condenser.frame)
    check_carrier(record, condenser.carrier)
    ports = condenser.ports
    for name, line in (("gas", ports.gas), ("outlet", ports.condensate), ("water", ports.water)):
        check_cylinder(record, f"{NAME}, {name} nozzle", line.wall, line.chamber)
    water = ports.water.chamber
    check_flange(record, f"{NAME}, water flange", condenser.water_flange, water.pressure, water.temperature)
    service = condenser.service
    hottest = service.stream.inlet.temperature if service.in_series else service.stream.saturation.dew
    record.at_least(f"{NAME}: design temperature of the water", water.temperature, hottest, "°C", "Standing water")
    record.warnings += service.water.ped_warnings
    record.data_sheets.append(_data_sheet(condenser))
    record.not_checked += [
        "Strength of the pressed plates, their welds and gaskets: order them for the stated PS and TS.",
        "Uneven flow between the channels of the plate pack.",
    ]
    record.assumptions.append("Unless given, the plate is a generic size. Have its maker confirm the rating.")


def check_model(record: Record, condenser: PlateCondenser, volume: float, hole: LiftingHole, mass: float) -> None:
    """Takes the refrigerant's volume and the mass as they are measured on the model."""
    record.begin(f"{NAME}: the model")
    record.agrees(f"{NAME}, refrigerant volume", volume, condenser.refrigerant_volume)
    check_lifting_hole(record, f"{NAME}, lifting hole", hole, mass)


def _record_heat_transfer(record: Record, condenser: PlateCondenser, margins: Margins) -> None:
    stream, water, rating = condenser.service.stream, condenser.service.water, condenser.rating
    method = _SINGLE_PHASE[condenser.pack.correlation]
    record.begin(f"{NAME}: heat transfer")
    record.step("Water flow", "m_w", "Q / (c_p Δt)", water.flow, "kg/s", "Energy balance")
    record.step("Water film", "α_w", method.formula, rating.other_film, "W/m²K", method.source)
    loss = "ζ (H / d_h) ρ w^2 / 2 + 1.4 ρ w_port^2 / 2"
    record.step("Water pressure loss", "Δp_w", loss, rating.other_loss, "kPa", "Martin")
    record.step("Refrigerant pressure loss", "Δp_R", loss, rating.refrigerant_loss, "kPa", "Martin, homogeneous flow")
    record_zones(record, NAME, stream, rating, _CONDENSING, method, "Water")
    check_surface(record, NAME, stream, condenser, margins)
    record.at_least(f"{NAME}: pinch", rating.pinch, LEAST_PINCH, "K", "Least difference at the ends of the zones")


def _warn_of_ranges(record: Record, condenser: PlateCondenser) -> None:
    pack, stream, water = condenser.pack, condenser.service.stream, condenser.service.water
    flux = pack.mass_flux(stream.flow, pack.refrigerant_channels)
    record.warn_outside("Yan, Lio and Lin", "the mass flux in kg/m²s", flux, 60, 120)
    if stream.refrigerant.name != "R134a":
        record.warn(
            f"Yan, Lio and Lin's correlation was fitted to R134a and is used here for {stream.refrigerant.name}."
        )
    if pack.correlation == "wanniarachchi":
        reynolds = pack.reynolds(pack.mass_flux(water.flow, pack.water_channels), water.properties.viscosity)
        vapour = pack.reynolds(flux, stream.saturation.vapour.viscosity)
        record.warn_outside("Wanniarachchi et al.", "the water's Re", reynolds, 1, 1e4)
        record.warn_outside("Wanniarachchi et al.", "the vapour's Re", vapour, 1, 1e4)
        record.warn_outside("Wanniarachchi et al.", "the chevron angle", round(pack.angle, 6), 28, 70)
    if stream.inlet.temperature > to_si(130, "°C"):
        record.warn("The hot gas is above 130 °C, which few plate gaskets stand. Have the maker confirm them.")


def _data_sheet(condenser: PlateCondenser) -> Table:
    service, pack, frame, water = condenser.service, condenser.pack, condenser.frame, condenser.ports.water.chamber
    rows = duty_rows(service.stream, condenser.rating, condenser.capacity) | water_rows(service.water, condenser.rating)
    rows |= {
        "Vapour left at the outlet": f"{service.stream.outlet.quality * 100:.0f} %",
        "Plates": f"{pack.count} of {mm(pack.width):g} × {mm(pack.length):g} × {mm(pack.thickness):g} mm, "
        + pack.material.grade,
        "Channels, water / refrigerant": f"{pack.water_channels} / {pack.refrigerant_channels}",
        "Frame": f"{mm(frame.thickness):g} mm plates, {2 * frame.bolts_per_side} tie bolts {frame.bolt.label}",
        "Refrigerant side": chamber_text(
            service.chamber, condenser.test_pressure(service.chamber), condenser.refrigerant_volume
        ),
        "Water side": chamber_text(water, condenser.test_pressure(water), condenser.water_volume),
        "PED category": condenser.category,
    }
    return data_sheet(NAME, rows)
