"""The shell and the heads' cylinders, each with the two nozzles that it must carry."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.exchanger.service import Service, Side
from calc.standards import flanges
from calc.standards.flanges import FlangeSize, flange_for
from calc.standards.materials import Form, Material, material
from calc.standards.pipes import pipe, pipe_sizes, pipe_walls
from calc.strength.en13445.parts import (
    Chamber,
    Wall,
    choose_cylinder,
    corrosion_of,
    cylinder_needs,
    opening_in,
    reinforced_nozzle,
    stock_thicknesses,
    thinnest,
)

STANDARD_SHELLS = (150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1100, 1200)
LARGEST_NOZZLE = 0.75  # outside diameter over the bore that takes it
_LARGEST_PIPE_SHELL = 500
_WELD_ROOM = 0.04  # between two seams


@dataclass(frozen=True)
class Port:
    wall: Wall
    flange: FlangeSize

    @property
    def flow_area(self) -> float:
        return math.pi / 4 * self.wall.bore**2


@dataclass(frozen=True)
class Barrel:
    wall: Wall
    inlet: Port
    outlet: Port
    margin: float  # from a nozzle's wall to the next seam, so that the shell can help to carry the opening


@dataclass(frozen=True)
class Shell(Barrel):
    body_flange: FlangeSize  # of the heads; the tubesheets are drilled to match

    @cached_property
    def nozzle_offset(self) -> float:
        """A nozzle's axis stands this far from its tubesheet, so as to keep clear of the nuts."""
        return round_up(max(map(self._least_offset, (self.inlet, self.outlet))), 0.01)

    def _least_offset(self, port: Port) -> float:
        flange, radius = self.body_flange, port.wall.diameter / 2
        # The bolts straddle the nozzle's centre line, so a spanner meets the pipe beside its crown, if at all.
        aside = flange.bolt_circle / 2 * math.sin(math.pi / flange.bolt_count) - flange.bolt.spanner_diameter / 2
        spanner = math.sqrt(radius**2 - max(aside, 0) ** 2) + flange.bolt.room_for_nut if aside < radius else 0
        weld = max(self.margin, flange.bolt.nut_height + _WELD_ROOM)
        return max(port.flange.diameter / 2, radius + weld, spanner)

    @property
    def nozzle_reach(self) -> float:
        """A nozzle's opening ends this far from its tubesheet."""
        return self.nozzle_offset + max(self.inlet.wall.diameter, self.outlet.wall.diameter) / 2

    @property
    def saddle_width(self) -> float:
        return round_up(max(0.08, 0.2 * self.wall.diameter), 0.02)

    @property
    def first_support(self) -> float:
        """The nearest to a tubesheet that a saddle's centre can be."""
        flange = max(self.inlet.flange.diameter, self.outlet.flange.diameter) / 2
        return round_up(max(self.nozzle_offset + flange, 0.21) + self.saddle_width / 2 + 0.02, 0.01)

    @property
    def joint_length(self) -> float:
        return round_up(0.15 + 0.1 * self.wall.diameter, 0.05)

    def shortest_length(self, expansion_joint: bool = False) -> float:
        between = self.joint_length + 0.2 if expansion_joint else 0.12
        return 2 * self.first_support + self.saddle_width + between


def flange_grade(metal: Material) -> str:
    return flanges.STAINLESS_STEEL if metal.kind == "austenitic" else flanges.CARBON_STEEL


def rated_flange(dn: int, metal: Material, chamber: Chamber) -> FlangeSize:
    return flange_for(dn, chamber.pressure, chamber.temperature, grade=flange_grade(metal), key=chamber.key)


@lru_cache(maxsize=64)
def plain_port(dn: int, metal: Material, chamber: Chamber, key: str) -> Port:
    size = pipe(dn, key)
    tube_metal = metal if metal.has_form("tube") else material("P235GH")
    least = max(size.wall, 0.0018 + corrosion_of(tube_metal, chamber))
    return Port(choose_cylinder(tube_metal, "tube", size.diameter, chamber, least), rated_flange(dn, metal, chamber))


def largest_nozzle(bore: float, share: float = LARGEST_NOZZLE) -> int:
    return max(size.dn for size in pipe_sizes() if size.diameter <= share * bore and size.dn <= 800)


def standard_bore(dn: int, service: Service, wall: float | None = None) -> float:
    """A pipe keeps its outside diameter as the wall grows, a rolled shell its bore."""
    metal = service.metals.shell
    if dn > _LARGEST_PIPE_SHELL or not metal.has_form("tube"):
        return dn / 1000
    size = pipe(dn)
    if wall is not None:
        return round(size.diameter - 2 * wall, 9)
    walls = [Wall(metal, "tube", size.diameter, wall) for wall in stock_thicknesses(metal, "tube", size.wall)]
    return round(_first_that_holds(tuple(walls), service.shell, f"{service.key}.shell_nozzle_dn").wall.bore, 9)


def choose_shell(service: Service, bore: float, wall: float | None = None) -> Shell:
    """The shell is a pipe where a standard one has this bore, and is rolled otherwise."""
    metal, side, key = service.metals.shell, service.shell, f"{service.key}.shell_nozzle_dn"
    if wall is not None:
        form: Form = "tube" if metal.has_form("tube") and _is_pipe(bore, wall) else "plate"
        barrel = _as_given(Wall(metal, form, bore + 2 * wall, wall), side, key)
    else:
        piped = [size for size in pipe_walls(0.003) if metal.has_form("tube") and _is_pipe(bore, size)]
        walls = [Wall(metal, "tube", bore + 2 * size, size) for size in piped[:1]]
        rolled = stock_thicknesses(metal, "plate", _least_plate(bore, metal))
        barrel = _first_that_holds(
            (*walls, *(Wall(metal, "plate", bore + 2 * size, size) for size in rolled)), side, key
        )
    return Shell(**vars(barrel), body_flange=_body_flange(service, barrel.wall))


def choose_channel(service: Service, shell: Shell, wall: float | None = None, *, radial: bool = True) -> Barrel:
    """The cylinder of a head. Nozzles on the axis are not `radial`, and leave it whole."""
    metal, size, key = service.metals.heads, pipe(shell.body_flange.dn), f"{service.key}.tube_nozzle_dn"
    form: Form = "tube" if size.dn <= _LARGEST_PIPE_SHELL and metal.has_form("tube") else "plate"
    if wall is not None:
        return _as_given(Wall(metal, form, size.diameter, wall), service.tube, key, radial)
    least = size.wall if form == "tube" else _least_plate(size.diameter, metal)
    walls = [Wall(metal, form, size.diameter, thickness) for thickness in stock_thicknesses(metal, form, least)]
    return _first_that_holds(tuple(walls), service.tube, key, radial)


def _is_pipe(bore: float, wall: float) -> bool:
    return any(abs(size.diameter - bore - 2 * wall) < 1e-6 and size.dn <= _LARGEST_PIPE_SHELL for size in pipe_sizes())


def _least_plate(bore: float, metal: Material) -> float:
    """These walls are near those of TEMA CB-3.13, and stiff enough to stay round."""
    carbon, alloy = (0.006, 0.004) if bore < 0.6 else (0.008, 0.005) if bore < 1.0 else (0.010, 0.006)
    return carbon if metal.kind == "ferritic" else alloy


def _ports(wall: Wall, side: Side, key: str) -> list[Port]:
    ports = [plain_port(dn, wall.material, side.chamber, key) for dn in (side.inlet_dn, side.outlet_dn)]
    for port in ports:
        if port.wall.diameter > LARGEST_NOZZLE * wall.diameter:
            raise DesignError(
                f"A nozzle DN {port.flange.dn} is too large for a diameter of {mm(wall.diameter):g} mm.",
                key=key,
                remedy=f"Give at most DN {largest_nozzle(wall.diameter)}, or a larger shell.",
            )
    return ports


def _barrel(wall: Wall, ports: list[Port], chamber: Chamber, radial: bool) -> Barrel:
    if radial:
        ports = [replace(port, wall=reinforced_nozzle(wall, port.wall, chamber) or port.wall) for port in ports]
    margin = max(opening_in(wall, ports[0].wall, chamber).shell_length, _WELD_ROOM)
    return Barrel(wall, ports[0], ports[1], margin)


def _as_given(wall: Wall, side: Side, key: str, radial: bool = True) -> Barrel:
    if wall.thickness > 0.16 * wall.diameter:
        raise DesignError(
            f"A wall of {mm(wall.thickness):g} mm is beyond EN 13445-3 for a diameter of {mm(wall.diameter):g} mm.",
            key=key.rpartition(".")[0],
            remedy="Give at most 16 % of the diameter.",
        )
    return _barrel(wall, _ports(wall, side, key), side.chamber, radial)


@lru_cache(maxsize=16)  # asked again for every number of passes
def _first_that_holds(walls: tuple[Wall, ...], side: Side, key: str, radial: bool = True) -> Barrel:
    ports, by_thickness = _ports(walls[0], side, key), {wall.thickness: wall for wall in reversed(walls)}

    def holds(thickness: float) -> bool:
        wall = by_thickness[thickness]
        if thickness < cylinder_needs(wall, side.chamber):
            return False
        return not radial or all(reinforced_nozzle(wall, port.wall, side.chamber) for port in ports)

    thickness = thinnest((wall.thickness for wall in walls), holds, "shell and its nozzles", side.chamber)
    return _barrel(by_thickness[thickness], ports, side.chamber, radial)


def _body_flange(service: Service, shell: Wall) -> FlangeSize:
    """The smallest whose head spans the bundle and whose washers clear the shell and its weld."""
    for size in pipe_sizes():
        if size.diameter >= shell.bore + 0.004:
            flange = rated_flange(size.dn, service.metals.heads, service.tube.chamber)
            if flange.bolt_circle - flange.bolt.washer_diameter >= shell.diameter + 0.012:
                return replace(flange, hot=service.hottest > flanges.HOT_SERVICE)  # it lies on the tubesheet
    raise DesignError(
        f"No standard flange fits round a shell of {mm(shell.diameter):g} mm.",
        key=f"{service.key}.shell_bore",
        remedy="Give a smaller bore or a thinner wall.",
    )
