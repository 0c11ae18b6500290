"""A fin section as built. x runs along the tubes from the first end plate's inner face, y with the air, z up."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.cooler_keys import SectionType
from calc.heat.finned_bank import PlateFinBank
from calc.record import Record
from calc.standards.catalogue import entries
from calc.standards.materials import Material, material
from calc.strength.en13445.parts import Chamber, Wall, choose_cylinder

ROWS = 2
# These sizes are our own workshop rules.
BARE_END = 0.060  # passes the end plate and the tubesheet, and leaves room for the torch
PLATE_THICKNESS = 0.0025
PLATE_GRADE = "S235JR"
_COATED_SHEET = "DX51D+Z"
_LONGEST_SPAN = 1.5


def section_types(own: Iterable[SectionType] = ()) -> tuple[SectionType, ...]:
    return entries("fin_sections", SectionType, own)


@dataclass(frozen=True)
class FinSection:
    kind: SectionType
    tube: Wall
    length: float  # finned: between the end plates
    fin_pitch: float

    @property
    def height(self) -> float:
        return self.kind.tubes_per_row * self.kind.pitch_across

    @property
    def depth(self) -> float:
        return ROWS * self.kind.pitch_along

    @property
    def tube_count(self) -> int:
        return ROWS * self.kind.tubes_per_row

    @property
    def tube_length(self) -> float:
        return self.length + 2 * BARE_END

    @property
    def fin_material(self) -> Material:
        """Steel fins that will not go through the zinc bath are made of sheet that already has."""
        named = material(self.kind.fin_material, "catalogue.sections")
        return material(_COATED_SHEET) if named.kind == "ferritic" and not self.galvanised else named

    @property
    def galvanised(self) -> bool:
        """Zinc bonds carbon steel to carbon steel; any other tube is expanded into its fins."""
        return self.tube.material.kind == material(self.kind.fin_material, "catalogue.sections").kind == "ferritic"

    @property
    def fin_count(self) -> int:
        return math.floor(self.length / self.fin_pitch + 0.5 + 1e-9)

    @property
    def first_fin(self) -> float:
        """The distance to its middle. The pack is centred between the end plates."""
        return (self.length - (self.fin_count - 1) * self.fin_pitch) / 2

    @property
    def fins_before_plates(self) -> list[int]:
        """Each inner support plate stands between two fins."""
        spans = math.ceil(self.length / _LONGEST_SPAN - 1e-9)
        return [round(self.fin_count * span / spans) for span in range(1, spans)]

    @property
    def inner_plates(self) -> list[float]:
        """These are their middles. The near faces fall on half millimetres."""
        between = (self.first_fin + (fins - 0.5) * self.fin_pitch for fins in self.fins_before_plates)
        return [
            round_up(middle - PLATE_THICKNESS / 2 - 0.00025 + 1e-6, 0.0005) + PLATE_THICKNESS / 2 for middle in between
        ]

    @cached_property
    def bank(self) -> PlateFinBank:
        kind, mean_pitch = self.kind, self.length / self.fin_count
        return PlateFinBank(kind.tube_diameter, kind.pitch_across, kind.pitch_along, kind.fin_thickness, mean_pitch)

    @property
    def area(self) -> float:
        return self.bank.area * self.length * self.tube_count

    def lowest_tube(self, row: int) -> tuple[float, float]:
        """Returns (y, z). Rows count with the air, on through the sections behind."""
        return (row + 0.5) * self.kind.pitch_along, (0.25 + row % 2 / 2) * self.kind.pitch_across

    @property
    def masses(self) -> list[tuple[str, float]]:
        """Grade and kg of the tubes, the fins and the support plates."""
        face = self.height * self.depth - self.tube_count * math.pi / 4 * self.tube.diameter**2
        tubes = self.tube_count * self.tube_length * tube_mass_per_metre(self.tube)
        fins = self.fin_count * face * self.kind.fin_thickness * self.fin_material.density
        plates = (2 + len(self.inner_plates)) * face * PLATE_THICKNESS * material(PLATE_GRADE).density
        return [(self.tube.material.grade, tubes), (self.fin_material.grade, fins), (PLATE_GRADE, plates)]


def tube_mass_per_metre(tube: Wall) -> float:
    return math.pi / 4 * (tube.diameter**2 - tube.bore**2) * tube.material.density


def section_tube(kind: SectionType, steel: Material, chamber: Chamber, wall: float | None) -> Wall:
    if wall is None:
        return choose_cylinder(steel, "tube", kind.tube_diameter, chamber, kind.tube_wall)
    return Wall(steel, "tube", kind.tube_diameter, wall)


def require_length(kind: SectionType, length: float) -> None:
    if not kind.shortest - 1e-9 <= length <= kind.longest + 1e-9:
        raise DesignError(
            f"Section {kind.name} is not made {mm(length):g} mm long.",
            key="geometry.finned_length",
            remedy=f"Give {mm(kind.shortest):g} to {mm(kind.longest):g} mm, or add your own section to the catalogue.",
        )


def record_surface(record: Record, section: FinSection) -> None:
    bank, kind = section.bank, section.kind
    for name, symbol, size in (
        ("Finned length", "L", section.length),
        ("Tube, outside diameter", "d_o", section.tube.diameter),
        ("Tube, bore", "d_i", section.tube.bore),
        ("Tube pitch across the air flow", "s_1", kind.pitch_across),
        ("Row pitch along the air flow", "s_2", kind.pitch_along),
        ("Fin thickness", "t", kind.fin_thickness),
        ("Fin pitch", "s", section.fin_pitch),
    ):
        record.step(name, symbol, "", size, "mm", f"Section {kind.name}")
    record.step("Fins on a section", "n_f", "L / s", section.fin_count, "", "Geometry")
    record.step("Fin surface of a tube", "A_f", "2 (s_1 s_2 - π d_o^2 / 4) / s", bank.fin_area, "m²/m", "Geometry")
    record.step("Tube surface between the fins", "A_r", "π d_o (1 - t / s)", bank.root_area, "m²/m", "Geometry")
    record.step("Surface over that of the bare tube", "A/A_0", "(A_f + A_r) / (π d_o)", bank.area_ratio, "", "Geometry")
    if all(abs(section.fin_pitch - pitch) > 1e-9 for pitch in kind.fin_pitches):
        record.warn(
            f"The catalogue does not list section {kind.name} with a fin pitch of {mm(section.fin_pitch):g} mm."
        )
