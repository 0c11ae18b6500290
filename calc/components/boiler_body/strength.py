"""Stayed plates, stays, tubes and their welds, in service and under test."""

import math
from dataclasses import dataclass

from calc.base.units import mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.dimensions import HEATED_WALL_MARGIN, BodyDimensions, Service, greatest_stay_throat
from calc.components.boiler_body.stays import StayedWall, Stays
from calc.record import Record
from calc.strength import tube_collapse
from calc.strength.en13445.parts import Wall, check_external_pressure, record_design_stress
from calc.strength.stayed_plate import METHOD, WELD_METHOD, stay_force, stay_weld_throat, stayed_thickness, weld_shear

_LEAST_THROAT = 0.003  # EN 1993-1-8, 4.5.2
_GREATEST_SEAM = 0.005  # No larger fillet fits where one plate runs past another.
_SHEAR_SHARE = 0.5  # Tresca allows this share of the design stress.


@dataclass(frozen=True)
class Throats:
    """These are the throats of the fillet welds."""

    stay: float
    tube: float
    seam: float


def _throat_for(needed: float) -> float:
    return max(math.ceil(mm(needed)) / 1000, _LEAST_THROAT)


def _check_plate(record: Record, service: Service, thickness: float, wall: StayedWall) -> None:
    cell = f"{mm(wall.one_pitch):g} × {mm(wall.other_pitch):g} mm"
    needs = [
        record.step(
            f"{wall.name}, cell {cell}: thickness needed in {load.name}",
            "e",
            "0.4 sqrt((t_1^2 + t_2^2) P / f) + c + δ",
            stayed_thickness(load.pressure, wall.one_pitch, wall.other_pitch, load.stress) + service.plate_allowance,
            "mm",
            METHOD,
        )
        for load in service.loads(thickness)
    ]
    record.at_least(f"{wall.name}: thickness", thickness, max(needs), "mm", METHOD)


def _check_stays(record: Record, service: Service, dimensions: BodyDimensions, stays: Stays) -> float:
    wall = max(stays.walls, key=lambda wall: wall.one_pitch * wall.other_pitch)
    section = service.stay_section(dimensions.stay_diameter)
    needed = 0.0
    for load in service.loads(dimensions.stay_diameter):
        force = stay_force(load.pressure, wall.one_pitch, wall.other_pitch)
        record.step(f"Greatest stay force in {load.name}", "F", "P t_1 t_2", force, "kN", METHOD)
        record.at_most(f"Stays: stress in {load.name}", force / section, load.stress, "MPa", METHOD)
        needed = max(needed, stay_weld_throat(force, dimensions.stay_diameter, load.stress))
    record.step("Stay weld: throat needed", "a", "0.4 F S / (d f)", needed, "mm", WELD_METHOD)
    throat = min(_throat_for(needed), greatest_stay_throat(dimensions.plate_thickness))
    record.at_least("Stay welds: throat", throat, needed, "mm", WELD_METHOD)
    return throat


def _check_tubes(record: Record, service: Service, dimensions: BodyDimensions, sheet: StayedWall) -> float:
    tube = Wall(service.tubes, "tube", dimensions.tube_diameter, dimensions.tube_wall)
    strength = tube.strength(service.chamber)
    record_design_stress(record, "Tubes", service.tubes, strength)
    least = standard.least_walls(service.output).tube
    record.at_least("Tubes: least wall", tube.thickness, least, "mm", standard.SOURCE)
    check_external_pressure(record, "Tubes", tube, service.chamber)
    left = tube.analysis_thickness(service.chamber)
    allowed = min(
        tube_collapse.allowed_against_buckling(tube.diameter, left, strength.modulus),
        tube_collapse.allowed_against_yield(tube.diameter, left, dimensions.tube_length, strength.proof),
    )
    record.at_most("Tubes: collapse when oval", service.water.design_pressure, allowed, "bar", tube_collapse.METHOD)
    record.warn_outside(tube_collapse.METHOD, "Do/Di", tube.diameter / (tube.diameter - 2 * left), 1, 1.2)
    in_service = stay_force(service.water.design_pressure, sheet.one_pitch, sheet.other_pitch)
    in_test = stay_force(service.test_pressure, sheet.one_pitch, sheet.other_pitch)
    force, stress = max((in_service, strength.design), (in_test, strength.test), key=lambda case: case[0] / case[1])
    record.step("Pull on a tube acting as a stay", "F", "P t_1 t_2", force, "kN", METHOD)

    record.at_most("Tubes: pull as stays", force / (math.pi * (tube.diameter - left) * left), stress, "MPa", METHOD)
    needed = stay_weld_throat(force, tube.diameter, stress)
    record.at_least("Tube welds: throat", _throat_for(needed), needed, "mm", WELD_METHOD)
    return _throat_for(needed)


def _check_seams(record: Record, service: Service, thickness: float, stays: Stays) -> float:
    """An edge carries half a cell, and is checked as if it had one fillet only."""
    throat = min(_throat_for(thickness / 2), _GREATEST_SEAM)
    span = max(max(wall.one_pitch, wall.other_pitch) for wall in stays.walls)
    load = max(service.loads(thickness), key=lambda load: load.pressure / load.stress)
    shear = weld_shear(stay_force(load.pressure, span, span / 2), span, throat)
    record.at_most(
        f"Plate seams: shear in {load.name}", shear, _SHEAR_SHARE * load.stress, "MPa", "P t / (2 a) ≤ f / 2"
    )
    return throat


def check_strength(record: Record, service: Service, dimensions: BodyDimensions, stays: Stays) -> Throats:
    thickness, hot = dimensions.plate_thickness, service.chamber.temperature
    record.begin("Strength of the body")
    record.step("Wall temperature for strength", "t_c", f"TS + {HEATED_WALL_MARGIN:g}", hot, "°C", "Gas-heated wall")
    record.step("Test pressure", "P_t", "max(2 PS, 4)", service.test_pressure, "bar", standard.SOURCE)
    strength = service.plate.strength("plate", thickness, hot)
    record_design_stress(record, "Plates", service.plate, strength)
    record.step("Plates: stress allowed in test", "f_test", "R_eH / 1.05", strength.test, "MPa", "EN 13445-3 clause 6")
    least = standard.least_walls(service.output).furnace
    record.at_least("Plates: least wall between flame and water", thickness, least, "mm", standard.SOURCE)
    for wall in (*stays.walls, stays.tube_sheet):
        _check_plate(record, service, thickness, wall)
    return Throats(
        stay=_check_stays(record, service, dimensions, stays),
        tube=_check_tubes(record, service, dimensions, stays.tube_sheet),
        seam=_check_seams(record, service, thickness, stays),
    )
