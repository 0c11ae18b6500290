"""Stock thicknesses that hold a chamber's pressure, and their checks.

`choose_*` gives the thinnest stock size that passes; `check_*` records a given one, which may fail.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.units import mm
from calc.record import Record
from calc.standards.materials import PLATE_THICKNESSES, UNCONFIRMED, Form, Material, Strength
from calc.standards.pipes import pipe_walls
from calc.strength.en13445 import ends, openings, shells

WELDED_JOINT = 0.85  # testing group 3: spot examination of the seams
PLATE_TOLERANCE = 0.0003  # EN 10029 class B
DISHING_THINNING = 0.1


@dataclass(frozen=True)
class Chamber:
    pressure: float  # PS, gauge
    temperature: float  # TS
    corrosion: float = 0.001  # taken from ferritic steel only
    key: str = "design_pressure"


@dataclass(frozen=True)
class Wall:
    """A cylinder as ordered. `form` is "tube" for seamless pipe, "plate" for one rolled and welded."""

    material: Material
    form: Form
    diameter: float  # outside
    thickness: float

    @property
    def bore(self) -> float:
        return self.diameter - 2 * self.thickness

    @property
    def joint(self) -> float:
        return 1.0 if self.form == "tube" else WELDED_JOINT

    def strength(self, chamber: Chamber) -> Strength:
        return self.material.strength(self.form, self.thickness, chamber.temperature)

    def allowance(self, chamber: Chamber) -> float:
        least = 0.0004 if self.material.kind == "ferritic" else 0.0  # hot-finished tube, EN 10216-2
        tolerance = max(0.125 * self.thickness, least) if self.form == "tube" else PLATE_TOLERANCE
        return tolerance + corrosion_of(self.material, chamber)

    def analysis_thickness(self, chamber: Chamber) -> float:
        """What is left when the allowances are used up."""
        return max(self.thickness - self.allowance(chamber), 1e-6)


def corrosion_of(material: Material, chamber: Chamber) -> float:
    return chamber.corrosion if material.kind == "ferritic" else 0.0


def thinnest(stock: Iterable[float], holds: Callable[[float], bool], name: str, chamber: Chamber) -> float:
    for thickness in stock:
        if holds(thickness):
            return thickness
    raise DesignError(
        f"No stock thickness lets the {name} hold {chamber.pressure / 1e5:.4g} bar.",
        key=chamber.key,
        remedy="Lower the design pressure or choose a stronger material.",
    )


def stock_thicknesses(material: Material, form: Form, least: float = 0.0) -> list[float]:
    sizes = pipe_walls() if form == "tube" else PLATE_THICKNESSES
    greatest = material.greatest_thickness(form)
    return [size for size in sizes if least - 1e-9 <= size <= greatest + 1e-9]


def cylinder_needs(wall: Wall, chamber: Chamber) -> float:
    stress = wall.strength(chamber).design
    return shells.cylinder_thickness(chamber.pressure, wall.diameter, stress, wall.joint) + wall.allowance(chamber)


def choose_cylinder(material: Material, form: Form, diameter: float, chamber: Chamber, least: float = 0.0) -> Wall:
    def holds(thickness: float) -> bool:
        return thickness >= cylinder_needs(Wall(material, form, diameter, thickness), chamber)

    stock = [size for size in stock_thicknesses(material, form, least) if size < diameter / 3]
    return Wall(material, form, diameter, thinnest(stock, holds, f"wall of diameter {mm(diameter):g} mm", chamber))


def record_design_stress(record: Record, name: str, material: Material, strength: Strength) -> None:
    method = "EN 13445-3 clause 6" if material.kind in ("ferritic", "austenitic") else "AD 2000 W6/2"
    record.step(f"{name}: design stress of {material.grade}", "f", strength.rule, strength.design, "MPa", method)
    if UNCONFIRMED not in record.assumptions:
        record.assumptions.append(UNCONFIRMED)


def check_cylinder(record: Record, name: str, wall: Wall, chamber: Chamber) -> None:
    method = "EN 13445-3 7.4.2"
    record_design_stress(record, name, wall.material, wall.strength(chamber))
    needed = cylinder_needs(wall, chamber)
    record.step(f"{name}: wall needed, z = {wall.joint:g}", "e", "P D_e / (2 f z + P) + c + δ", needed, "mm", method)
    record.at_least(f"{name}: wall", wall.thickness, needed, "mm", method)
    record.warn_outside(method, "e/De", (needed - wall.allowance(chamber)) / wall.diameter, 0, 0.16)


def allowed_external_pressure(wall: Wall, chamber: Chamber) -> float:
    strength = wall.strength(chamber)
    thickness = wall.analysis_thickness(chamber)
    return shells.allowed_external_pressure(wall.diameter, thickness, strength.elastic_limit, strength.modulus)


def check_external_pressure(record: Record, name: str, wall: Wall, outside: Chamber) -> None:
    allowed = allowed_external_pressure(wall, outside)
    record.at_most(f"{name}: external pressure", outside.pressure, allowed, "bar", "EN 13445-3 8.5.2")


def flat_end_needs(material: Material, thickness: float, shell: Wall, chamber: Chamber, opening: float = 0.0) -> float:
    """A disc welded to `shell`; `opening` is the diameter of a central hole."""
    stress = material.strength("plate", thickness, chamber.temperature).design
    stress = min(stress, shell.strength(chamber).design)
    shell_wall = shell.analysis_thickness(chamber)
    bore = shell.diameter - 2 * shell_wall
    c1 = ends.flat_end_c1(chamber.pressure, bore, shell_wall, stress)
    c2 = ends.flat_end_c2(chamber.pressure, bore, shell_wall, stress)
    bare = ends.flat_end_thickness(chamber.pressure, bore, stress, c1, c2, *ends.opening_factors(bore, opening))
    return bare + PLATE_TOLERANCE + corrosion_of(material, chamber)


def choose_flat_end(material: Material, shell: Wall, chamber: Chamber, opening: float = 0.0) -> float:
    def holds(thickness: float) -> bool:
        return thickness >= flat_end_needs(material, thickness, shell, chamber, opening)

    return thinnest(stock_thicknesses(material, "plate", shell.thickness), holds, "flat end", chamber)


def check_flat_end(
    record: Record, name: str, material: Material, thickness: float, shell: Wall, chamber: Chamber, opening: float = 0.0
) -> None:
    method = "EN 13445-3 10.6" if opening else "EN 13445-3 10.4"
    factor = "max(Y_1 C_1, Y_1 C_2, Y_2 C_1)" if opening else "max(C_1, C_2)"
    needed = flat_end_needs(material, thickness, shell, chamber, opening)
    record.step(f"{name}: thickness needed", "e", f"{factor} D_i sqrt(P / f) + c + δ", needed, "mm", method)
    record.at_least(f"{name}: thickness", thickness, needed, "mm", method)


def dished_end_needs(end: Wall, chamber: Chamber) -> float:
    """A one-piece torispherical end to DIN 28011: crown radius De, knuckle radius 0.1 De."""
    strength = end.strength(chamber)
    bare = ends.dished_end_thickness(
        chamber.pressure,
        end.diameter - 2 * end.analysis_thickness(chamber),
        end.diameter,
        0.1 * end.diameter,
        strength.design,
        buckling_stress=strength.design if end.material.kind == "austenitic" else strength.proof / 1.5,
    )
    return bare + end.allowance(chamber) + DISHING_THINNING * end.thickness


def choose_dished_end(material: Material, diameter: float, chamber: Chamber, least: float = 0.003) -> Wall:
    def holds(thickness: float) -> bool:
        return thickness >= dished_end_needs(Wall(material, "plate", diameter, thickness), chamber)

    thickness = thinnest(stock_thicknesses(material, "plate", least), holds, "dished end", chamber)
    return Wall(material, "plate", diameter, thickness)


def check_dished_end(record: Record, name: str, end: Wall, chamber: Chamber) -> None:
    method = "EN 13445-3 7.5.3"
    needed = dished_end_needs(end, chamber)
    record.step(f"{name}: thickness needed", "e", "max(e_s, e_y, e_b) + c + δ", needed, "mm", method)
    record.at_least(f"{name}: thickness", end.thickness, needed, "mm", method)
    record.warn_outside(method, "e/De", end.analysis_thickness(chamber) / end.diameter, 0.001, 0.08)


def opening_in(shell: Wall, nozzle: Wall, chamber: Chamber) -> openings.Opening:
    return openings.nozzle_opening(
        chamber.pressure,
        shell_diameter=shell.diameter,
        shell_wall=shell.analysis_thickness(chamber),
        shell_stress=shell.strength(chamber).design,
        nozzle_diameter=nozzle.diameter,
        nozzle_wall=nozzle.analysis_thickness(chamber),
        nozzle_stress=nozzle.strength(chamber).design,
    )


def reinforced_nozzle(shell: Wall, nozzle: Wall, chamber: Chamber) -> Wall | None:
    """`nozzle` with the thinnest wall, from its own up to twice the shell's, that carries the opening."""
    heaviest = max(nozzle.thickness, min(2 * shell.thickness, nozzle.diameter / 5))
    for thickness in stock_thicknesses(nozzle.material, nozzle.form, nozzle.thickness):
        trial = replace(nozzle, thickness=thickness)
        if thickness > heaviest + 1e-9:
            break
        opening = opening_in(shell, trial, chamber)
        if opening.load <= opening.resistance and thickness >= cylinder_needs(trial, chamber):
            return trial
    return None


def check_opening(record: Record, name: str, shell: Wall, nozzle: Wall, chamber: Chamber) -> None:
    method = "EN 13445-3 9.5.2"
    opening = opening_in(shell, nozzle, chamber)
    record.step(f"{name}: pressure load on the opening", "F_p", "P A_p", opening.load, "kN", method)
    record.at_most(f"{name}: opening reinforcement", opening.load, opening.resistance, "kN", method)


def hydrotest_pressure(pressure: float, strengths: Iterable[Strength]) -> float:
    """EN 13445-5 10.2.3.3, with the greatest ratio of cold to hot design stress among the main parts."""
    ratio = max((strength.design_cold / strength.design for strength in strengths), default=1.0)
    return max(1.25 * ratio, 1.43) * pressure


def record_hydrotest(record: Record, name: str, pressure: float, strengths: Iterable[Strength]) -> float:
    value = hydrotest_pressure(pressure, strengths)
    return record.step(name, "P_t", "max(1.25 P f_a / f, 1.43 P)", value, "bar", "EN 13445-5 10.2.3.3")
