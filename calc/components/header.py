"""A pipe header and its walls. Its axis is z, from the lower end of the pipe; the holes face +x and the nozzle -x."""

import math
from dataclasses import dataclass
from itertools import combinations

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.record import Record
from calc.standards.flanges import CARBON_STEEL, STAINLESS_STEEL, FlangeSize, check_flange, flange, flange_for
from calc.standards.materials import Material, Strength, grades, material
from calc.standards.pipes import PipeSize, pipe_sizes
from calc.strength.en13445 import parts, shells
from calc.strength.en13445.parts import Chamber, Wall

# These proportions are our own workshop rules.
SOCKET = "G 1/2"
SOCKET_OPENING = 0.028
NOZZLE_END_ROOM = 0.060  # between the nozzle and the seam of the end plate
LARGEST_NOZZLE = 0.8  # of the header's bore, so that the branch can be cut and welded
THINNEST_WALL = 0.0029  # that takes a set-in tube's fillet without burning through
NOT_CHECKED = (
    "Loads from the connected pipework on nozzles and headers.",
    "Fatigue: fewer than 500 full pressure cycles are assumed.",
)


@dataclass(frozen=True)
class HoleRow:
    angle: float  # from +x towards +y
    first: float  # height of its lowest hole


@dataclass(frozen=True)
class Drilling:
    """Radial holes for set-in tubes."""

    diameter: float
    pitch: float
    per_row: int
    rows: tuple[HoleRow, ...]

    @property
    def count(self) -> int:
        return self.per_row * len(self.rows)

    def ligament_efficiency(self, mean_diameter: float) -> float:
        """The weakest line of holes counts. A slanting ligament is loaded less: by (1 + cos² φ)/2."""
        efficiencies = [1 - self.diameter / self.pitch] if self.per_row > 1 else [1.0]
        for one, other in combinations(self.rows, 2):
            along, distance = self.spacing(one, other, mean_diameter)
            efficiencies.append((1 - self.diameter / distance) * 2 / (1 + (along / distance) ** 2))
        return min(efficiencies)

    def spacing(self, one: HoleRow, other: HoleRow, diameter: float) -> tuple[float, float]:
        """The nearest holes of two rows lie this far apart: along the axis, and on the surface of that diameter."""
        along = abs(one.first - other.first) % self.pitch
        along = min(along, self.pitch - along)
        return along, math.hypot(along, (one.angle - other.angle) * diameter / 2)


@dataclass(frozen=True)
class Header:
    pipe: Wall
    length: float
    drilling: Drilling
    end_plate: float
    nozzle: Wall
    flange: FlangeSize

    @property
    def nozzle_height(self) -> float:
        from_top = round_up(self.nozzle.diameter / 2 + NOZZLE_END_ROOM, 0.005)
        return max(self.length - from_top, self.length / 2)

    @property
    def nozzle_reach(self) -> float:
        """The distance from the axis to the gasket face, with room to weld and to put the screws in from behind."""
        return round_up(self.pipe.diameter / 2 + self.flange.height + 0.1, 0.01)

    @property
    def volume(self) -> float:
        nozzle = self.nozzle.bore**2 * (self.nozzle_reach - self.pipe.bore / 2)
        return math.pi / 4 * (self.pipe.bore**2 * self.length + nozzle)

    @property
    def mass(self) -> float:
        """It is close enough to choose supports by."""
        pipe = (self.pipe.diameter**2 - self.pipe.bore**2) * self.length + 2 * self.pipe.diameter**2 * self.end_plate
        nozzle = (self.nozzle.diameter**2 - self.nozzle.bore**2) * (self.nozzle_reach - self.pipe.bore / 2)
        flange = (self.flange.diameter**2 - self.nozzle.diameter**2) * self.flange.thickness
        return math.pi / 4 * (pipe + nozzle + flange) * self.pipe.material.density


@dataclass(frozen=True)
class GivenWalls:
    """None is to be chosen."""

    pipe: float | None = None
    end_plate: float | None = None


def wetted_steel(grade: str) -> Material:
    steel = material(grade, "material")
    fit = [name for name in grades("tube") if name in grades("plate") and material(name).kind != "copper"]
    if steel.grade not in fit:
        raise DesignError(
            f"{steel.grade} is not a steel that comes as both tube and plate.",
            key="material",
            remedy=f"Choose one of {', '.join(fit)}.",
        )
    return steel


def nozzle_flange(dn: int, pn: int | None, steel: Material, chamber: Chamber) -> FlangeSize:
    grade = STAINLESS_STEEL if steel.kind == "austenitic" else CARBON_STEEL
    if pn is not None:
        return flange(dn, pn, grade, "geometry.flange_pn")
    return flange_for(dn, chamber.pressure, chamber.temperature, least_pn=6, grade=grade, key=chamber.key)


def usual_wall(diameter: float) -> float:
    return min(pipe_sizes(), key=lambda size: abs(size.diameter - diameter)).wall


def drilled_wall_needs(pipe: Wall, drilling: Drilling, chamber: Chamber) -> float:
    efficiency = drilling.ligament_efficiency(pipe.diameter - pipe.thickness)
    stress = pipe.strength(chamber).design
    return shells.cylinder_thickness(chamber.pressure, pipe.diameter, stress, efficiency) + pipe.allowance(chamber)


def size_header(
    body: PipeSize,
    length: float,
    drilling: Drilling,
    branch: PipeSize,
    size: FlangeSize,
    steel: Material,
    chamber: Chamber,
    given: GivenWalls,
) -> Header:
    """The walls of `body` and `branch` are the least to be chosen."""
    plain_nozzle = parts.choose_cylinder(steel, "tube", branch.diameter, chamber, branch.wall)

    def holds(thickness: float) -> bool:
        trial = Wall(steel, "tube", body.diameter, thickness)
        drilled = thickness >= drilled_wall_needs(trial, drilling, chamber)
        return drilled and parts.reinforced_nozzle(trial, plain_nozzle, chamber) is not None

    stock = parts.stock_thicknesses(steel, "tube", max(body.wall, THINNEST_WALL))
    pipe = Wall(steel, "tube", body.diameter, given.pipe or parts.thinnest(stock, holds, "header", chamber))
    if max(branch.diameter, SOCKET_OPENING, drilling.diameter) > LARGEST_NOZZLE * pipe.bore:
        raise DesignError(
            f"A bore of {max(mm(pipe.bore), 0):.0f} mm is too narrow for the header's DN {branch.dn} nozzle and holes.",
            key="geometry",
            remedy="Give a larger header, a thinner wall or a smaller nozzle, or leave them out.",
        )
    return Header(
        pipe=pipe,
        length=length,
        drilling=drilling,
        end_plate=given.end_plate or parts.choose_flat_end(steel, pipe, chamber, SOCKET_OPENING),
        nozzle=parts.reinforced_nozzle(pipe, plain_nozzle, chamber) or plain_nozzle,
        flange=size,
    )


def check_header(record: Record, header: Header, chamber: Chamber) -> None:
    pipe, method = header.pipe, "EN 13445-3 7.4.2 with the ligament efficiency in place of z"
    parts.check_cylinder(record, "Header", pipe, chamber)
    efficiency = header.drilling.ligament_efficiency(pipe.diameter - pipe.thickness)
    record.step(
        "Header: weakest ligament", "v", "2 (t - d) / (t (1 + (cos φ)^2))", efficiency, "", "Ligament efficiency"
    )
    needed = drilled_wall_needs(pipe, header.drilling, chamber)
    record.step("Header: wall needed at the tube holes", "e", "P D_e / (2 f v + P) + c + δ", needed, "mm", method)
    record.at_least("Header: wall at the tube holes", pipe.thickness, needed, "mm", method)
    parts.check_flat_end(record, "End plate", pipe.material, header.end_plate, pipe, chamber, SOCKET_OPENING)
    parts.check_cylinder(record, "Nozzle", header.nozzle, chamber)
    parts.check_opening(record, "Nozzle", pipe, header.nozzle, chamber)
    check_flange(record, "Flange", header.flange, chamber.pressure, chamber.temperature)
    record.not_checked += NOT_CHECKED


def header_strengths(header: Header, chamber: Chamber) -> list[Strength]:
    plate = header.pipe.material.strength("plate", header.end_plate, chamber.temperature)
    return [header.pipe.strength(chamber), plate]
