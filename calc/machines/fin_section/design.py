"""A fin section on its own."""

from dataclasses import dataclass

from calc.base.units import from_si, mm
from calc.components.fin_section import FinSection, record_surface, require_length, section_tube, section_types
from calc.components.header import wetted_steel
from calc.machines.fin_section.spec import FinSectionDesign
from calc.record import Calculation, Record, Table
from calc.standards.catalogue import named
from calc.strength.en13445.parts import Chamber, check_cylinder, record_hydrotest


@dataclass(frozen=True)
class LooseSection:
    section: FinSection
    chamber: Chamber
    test_pressure: float


def calculate(design: FinSectionDesign) -> Calculation[FinSectionDesign, LooseSection]:
    given, kinds = design.geometry, section_types(design.catalogue.sections)
    kind = named(kinds, given.section, "geometry.section") if given.section else kinds[-1]
    require_length(kind, given.finned_length)
    chamber = Chamber(design.design_pressure, design.design_temperature, design.corrosion_allowance)
    tube = section_tube(kind, wetted_steel(design.material), chamber, given.tube_wall)
    section = FinSection(kind, tube, given.finned_length, given.fin_pitch or min(kind.fin_pitches))

    record = Record()
    record.begin("Surface")
    record_surface(record, section)
    record.step("Air-side surface", "A", "n L (A_f + A_r)", section.area, "m²", "Geometry")
    record.begin("Strength")
    check_cylinder(record, "Tube", tube, chamber)
    test_pressure = record_hydrotest(record, "Test pressure", chamber.pressure, [tube.strength(chamber)])
    _describe(record, section)
    chosen = given.with_values(section=kind.name, fin_pitch=section.fin_pitch, tube_wall=tube.thickness)
    summary: dict[str, float | int | str] = {
        "area_m2": section.area,
        "finned_length_mm": mm(section.length),
        "tube_count": section.tube_count,
        "fin_count": section.fin_count,
        "test_pressure_bar": from_si(test_pressure, "bar"),
    }
    machine = LooseSection(section, chamber, test_pressure)
    return Calculation(design.with_values(geometry=chosen), machine, summary, record)


def _describe(record: Record, section: FinSection) -> None:
    tube, fin = section.tube, f"{mm(section.height):g} × {mm(section.depth):g} × {mm(section.kind.fin_thickness):g} mm"
    rows = (
        ("Tubes", f"{section.tube_count} of {mm(tube.diameter):g} × {mm(tube.thickness):g} mm, {tube.material.grade}"),
        ("Fins", f"{section.fin_count} of {fin} at {mm(section.fin_pitch):g} mm, {section.fin_material.grade}"),
        ("Finned length", f"{mm(section.length):g} mm"),
        ("Air-side surface", f"{section.area:.2f} m²"),
    )
    record.data_sheets.append(Table(f"Fin section {section.kind.name}", ("Item", "Value"), rows))
    record.description.append(
        "Plate fins are pressed over two staggered rows of tubes. Support plates at the ends, and between them on a "
        "long section, carry the sections stacked above. The tube ends stay bare for welding."
    )
    record.not_checked += [
        "Thermal duty and pressure drops, which belong to the whole block: use the family finned-cooler.",
        "Thinning of the tubes where they are bent later.",
    ]
