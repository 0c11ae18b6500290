"""The evaporator's part of the record."""

from calc.base.units import mm
from calc.components.exchanger.shell_side import Flowing, record_shell_film, shell_film
from calc.components.exchanger.strength import check_exchanger
from calc.components.exchanger.vibration import check_vibration
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.in_tubes import SINGLE_PHASE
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
from calc.machines.dx_evaporator.rating import DRY_OUT, Evaporator, vibration
from calc.record import Record, Table

NAME = "Evaporator"
_BOILING = Method("sqrt((F α_l)^2 + (S α_nb)^2)", f"Liu and Winterton, drying out from x = {DRY_OUT:g}")


def record_evaporator(record: Record, evaporator: Evaporator, margins: Margins) -> None:
    stream, rating = evaporator.service.stream, evaporator.rating
    record.begin(f"{NAME}: heat transfer")
    _record_water_side(record, evaporator)
    flux = evaporator.mass_flux
    record.step("Refrigerant mass flux", "G", "m z / (n π d_i^2 / 4)", flux, "kg/m²s", "Continuity")
    loss = "L (dp / dz) + ζ G^2 / (2 ρ) + G^2 Δv"
    record.step("Refrigerant pressure loss", "Δp_R", loss, rating.refrigerant_loss, "kPa", "Müller-Steinhagen and Heck")
    drop = stream.saturation_change(rating.refrigerant_loss)
    record.step("Its cost in saturation temperature", "Δt_s", "", drop, "K", "CoolProp")
    record.warn_outside("Liu and Winterton", "the mass flux in kg/m²s", flux, 12, 8180)
    record_zones(record, NAME, stream, rating, _BOILING, SINGLE_PHASE, "Water")
    check_surface(record, NAME, stream, evaporator, margins)
    _record_freezing(record, evaporator)
    hardware = evaporator.exchanger.hardware
    strength = Record()
    check_vibration(strength, hardware, vibration(hardware, stream, evaporator.service.water))
    check_exchanger(strength, evaporator.exchanger)
    record.include(strength, NAME)
    record.warnings += evaporator.service.water.ped_warnings
    record.data_sheets.append(_data_sheet(evaporator))
    record.not_checked.append("Uneven feeding of the evaporator's tubes, and oil in the refrigerant.")


def _record_water_side(record: Record, evaporator: Evaporator) -> None:
    water, hardware = evaporator.service.water, evaporator.exchanger.hardware
    film = shell_film(hardware.bundle, hardware.baffles, Flowing(water.flow, water.properties))
    record.step("Water flow", "m_w", "Q / (c_p Δt)", water.flow, "kg/s", "Energy balance")
    record_shell_film(record, film, water.properties.prandtl)
    record.step("Water pressure loss", "Δp_w", "", evaporator.rating.other_loss, "kPa", "VDI Heat Atlas L1.5")


def _record_freezing(record: Record, evaporator: Evaporator) -> None:
    fluid, span = evaporator.service.water.fluid, evaporator.rating.zones[0].span
    source = "Clean wall at the water outlet, against the freezing point"
    record.at_least(f"{NAME}: coldest tube wall", evaporator.coldest_wall, fluid.lowest.temperature, "°C", source)
    coldest = min(span.start.refrigerant.temperature, span.end.refrigerant.temperature)
    if coldest < fluid.lowest.temperature:
        record.warn(
            f"The refrigerant, at {celsius(coldest)}, is colder than the freezing point of the {fluid.name}. "
            "A flow switch and a frost thermostat must stop the compressors."
        )


def _data_sheet(evaporator: Evaporator) -> Table:
    service, exchanger, rating = evaporator.service, evaporator.exchanger, evaporator.rating
    bundle, baffles, sides = exchanger.hardware.bundle, exchanger.hardware.baffles, exchanger.service
    rows = duty_rows(service.stream, rating, evaporator.capacity) | water_rows(service.water, rating)
    rows |= {
        "Shell bore × tube length": f"{mm(bundle.bore):g} × {mm(baffles.length):g} mm",
        "Tubes": f"{bundle.field.count} of {mm(bundle.tube_diameter):g} × {mm(bundle.tube_wall):g} mm, "
        f"{sides.metals.tubes.grade}, in {bundle.field.passes} passes",
        "Outside surface": f"{exchanger.hardware.area:.2f} m²",
        "Baffles": f"{baffles.count} at {mm(baffles.spacing):g} mm",
        "Refrigerant side": chamber_text(sides.tube.chamber, exchanger.tube_test_pressure, exchanger.tube_volume),
        "Water side": chamber_text(sides.shell.chamber, exchanger.shell_test_pressure, exchanger.shell_volume),
        "PED category": exchanger.category,
    }
    return data_sheet(NAME, rows)
