"""All that the two fluids see of an exchanger, from whichever dimensions are given."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

from calc.base.errors import DesignError
from calc.base.rounding import round_down
from calc.base.units import LENGTH, mm
from calc.components.exchanger.barrels import Barrel, Shell, choose_channel, choose_shell
from calc.components.exchanger.bundle import Bundle, lay_out_bundle
from calc.components.exchanger.service import Service
from calc.components.exchanger.spec import Geometry, HeadKind
from calc.components.tube_layout import Lattice, usual_pitch
from calc.inputs.quantities import as_written
from calc.standards.materials import Material
from calc.strength.en13445.parts import Chamber, Wall, allowed_external_pressure, cylinder_needs, thinnest

# Holding 1.05 PS with the factor 1.5 covers the hydrotest at 1.43 PS, for which EN 13445-3 8.4.4 asks 1.1.
EXTERNAL_MARGIN = 1.05
_TUBE_WALLS = (0.001, 0.0012, 0.0015, 0.002, 0.0025, 0.003)
CLOSEST_BAFFLES = 0.05  # TEMA RCB-4.51
_END_ZONE_ROOM = 0.02  # between a nozzle's opening and the baffle next to it
_CLEAR_OF_NOZZLE = 0.006  # enough where the file places the baffles: half the thickest


@dataclass(frozen=True)
class Baffles:
    """They are centred on the shell, and distances are between their middles."""

    length: float  # between the tubesheets
    count: int
    spacing: float
    thickness: float

    @property
    def end_spacing(self) -> float:
        return (self.length - (self.count - 1) * self.spacing) / 2

    @property
    def stations(self) -> list[float]:
        return [self.end_spacing + index * self.spacing for index in range(self.count)]

    @property
    def end_span(self) -> float:
        """A tube in a window runs this far from the tubesheet to its first support."""
        return self.length if self.count == 1 else self.end_spacing + self.spacing

    @property
    def central_span(self) -> float:
        return 2 * self.spacing if self.count > 2 else 0.0

    @property
    def longest_span(self) -> float:
        return max(self.end_span, self.central_span)


@dataclass(frozen=True)
class Casing:
    """The shell and heads, before there are tubes in them."""

    shell: Shell
    channel: Barrel
    heads: HeadKind
    axial_nozzles: bool


@dataclass(frozen=True)
class Hardware:
    casing: Casing
    bundle: Bundle
    baffles: Baffles
    tube_metal: Material

    @property
    def area(self) -> float:
        """This is the outside of the tubes between the tubesheets."""
        return math.pi * self.bundle.tube_diameter * self.baffles.length * self.bundle.field.count

    @property
    def tube(self) -> Wall:
        return Wall(self.tube_metal, "tube", self.bundle.tube_diameter, self.bundle.tube_wall)


def usual_tube_diameter(bore: float) -> float:
    return 0.012 if bore < 0.18 else 0.016 if bore < 0.35 else 0.020 if bore < 0.75 else 0.025


def tube_chambers(service: Service) -> tuple[Chamber, Chamber]:
    """Inside and outside a tube. Tubes take no corrosion allowance (TEMA RCB-1.517)."""
    inside, outside = service.tube.chamber, service.shell.chamber
    return (
        Chamber(inside.pressure, service.hottest, 0.0, inside.key),
        Chamber(EXTERNAL_MARGIN * outside.pressure, service.hottest, 0.0, outside.key),
    )


@lru_cache(maxsize=256)
def choose_tube_wall(service: Service, diameter: float) -> float:
    metal, (inside, outside) = service.metals.tubes, tube_chambers(service)
    small = diameter < 0.019
    least = {"ferritic": 0.0015 if small else 0.002, "austenitic": 0.001 if small else 0.0015}.get(metal.kind, 0.001)

    def holds(thickness: float) -> bool:
        wall = Wall(metal, "tube", diameter, thickness)
        return (
            thickness >= cylinder_needs(wall, inside) and allowed_external_pressure(wall, outside) >= outside.pressure
        )

    stock = [wall for wall in _TUBE_WALLS if least <= wall < diameter / 4]
    return thinnest(stock, holds, f"{metal.grade} tubes", max(inside, outside, key=lambda chamber: chamber.pressure))


def choose_casing(service: Service, given: Geometry) -> Casing:
    """`given` states the bore and the passes."""
    assert given.shell_bore and given.tube_passes
    shell = choose_shell(service, given.shell_bore, given.shell_wall)
    wide_nozzle = service.tube.inlet_dn > 0.55 * shell.body_flange.dn
    usual: HeadKind = "cone" if given.tube_passes == 1 and wide_nozzle else "dished"
    heads = given.heads or usual
    if heads == "cone" and given.tube_passes > 1:
        raise DesignError(
            "A cone cannot take pass partitions.", key=f"{service.key}.heads", remedy="Give dished or flat heads."
        )
    axial = given.tube_passes == 1 and heads != "dished"
    return Casing(shell, choose_channel(service, shell, given.head_wall, radial=not axial), heads, axial)


def choose_bundle(service: Service, casing: Casing, given: Geometry, cut: float = 0.25) -> Bundle:
    """`given` states the passes. A `cut` that the file does not fix is moved on to the nearest row of tubes."""
    bore, key = casing.shell.wall.bore, service.key
    fitting = round_down(given.tube_pitch / 1.25, 0.001) if given.tube_pitch else math.inf
    diameter = given.tube_diameter or min(usual_tube_diameter(bore), fitting)
    # A tie rod may stand midway between two rows, where the last bit decides. So it must be that of design.yaml.
    diameter, pitch = (as_written(each, LENGTH) for each in (diameter, given.tube_pitch or usual_pitch(diameter)))
    lattice = Lattice(diameter, pitch, given.tube_layout or "triangular")
    wall = given.tube_wall or choose_tube_wall(service, diameter)
    if wall >= diameter / 3:
        raise DesignError("The wall nearly closes the tube.", key=f"{key}.tube_wall", remedy="Give a thinner wall.")
    widest = min(bore, casing.channel.wall.bore + 0.002) - 0.008
    usual = min(0.995 * bore - 0.011, widest, (given.baffle_diameter or bore) - 0.008)
    limit = given.tube_limit or round_down(usual, 0.001)
    if limit > widest + 1e-9:
        raise DesignError(
            f"A tube limit of {mm(limit):g} mm does not fit inside the shell and its heads.",
            key=f"{key}.tube_limit",
            remedy=f"Give at most {math.floor(mm(widest))} mm.",
        )
    rows = range(max(math.ceil(0.1 * bore / lattice.row_pitch), 1), math.floor(0.35 * bore / lattice.row_pitch) + 1)
    cuts = [0.5 - row * lattice.row_pitch / bore for row in rows] or [cut]
    complete = given.with_values(
        tube_diameter=diameter,
        tube_wall=wall,
        tube_pitch=lattice.pitch,
        tube_layout=lattice.layout,
        tube_limit=limit,
        baffle_cut=given.baffle_cut or min(cuts, key=lambda on_row: abs(on_row - cut)),
    )
    bundle = lay_out_bundle(casing.shell, service.shell, complete, key)
    _require_room_between_partitions(casing, bundle, key)
    return bundle


def even_count(shell: Shell, length: float, spacing: float, *, odd: bool) -> int:
    """How many baffles divide the length at about this spacing, and never at less than the closest allowed."""
    inner = length - 2 * max(shell.nozzle_reach + _END_ZONE_ROOM, spacing)
    step = 2 if odd else 1
    most = math.floor((length - 2 * (shell.nozzle_reach + _END_ZONE_ROOM)) / CLOSEST_BAFFLES / step + 1e-9)
    return 1 + step * max(min(round(inner / spacing / step), most, 198 // step), 0)


def place_baffles(
    shell: Shell, length: float, spacing: float | None, count: int | None = None, *, odd: bool = False, key: str
) -> Baffles:
    """Places as many as leave the nozzles free, unless `count` is given. With no `spacing` they divide the length."""
    least_end = shell.nozzle_reach + _END_ZONE_ROOM
    slack = _END_ZONE_ROOM - _CLEAR_OF_NOZZLE if spacing and count else 0.0
    if spacing is None:
        assert count
        even = min(length / (count + 1), (length - 2 * least_end) / max(count - 1, 1))
        spacing = max(round_down(even, 0.001 if even < 0.3 else 0.005), 0.03)
    if count is None:
        count = max(math.floor((length - 2 * max(least_end, 0.8 * spacing)) / spacing + 1e-9) + 1, 1)
        count -= odd and count % 2 == 0
    baffles = Baffles(length, count, spacing, 0.0)
    if baffles.end_spacing < least_end - slack - 1e-9:
        raise DesignError(
            f"{count} baffles at {mm(spacing):g} mm reach under the nozzles, "
            f"which need {mm(least_end):.0f} mm at each end.",
            key=f"{key}.baffle_count",
            remedy="Give fewer baffles, a closer spacing or longer tubes.",
        )
    # After TEMA CB-4.41.
    by_bore = 0.003 if shell.wall.bore < 0.38 else 0.005 if shell.wall.bore < 0.73 else 0.006
    by_span = 0.0 if baffles.longest_span < 0.6 else 0.002 if baffles.longest_span < 1.2 else 0.005
    return replace(
        baffles, thickness=next(t for t in (0.003, 0.005, 0.008, 0.010, 0.012) if t >= by_bore + by_span - 1e-9)
    )


def fit_together(service: Service, casing: Casing, bundle: Bundle, baffles: Baffles) -> Hardware:
    """The shell outlet is on top, so an even number of baffles brings the inlet below."""
    turned = bundle.upside_down if baffles.count % 2 == 0 else bundle
    return Hardware(casing, turned, baffles, service.metals.tubes)


def require_length(shell: Shell, length: float, expansion_joint: bool, key: str) -> None:
    if length < shell.shortest_length(expansion_joint) - 1e-9:
        parts = "nozzles, saddles and an expansion joint" if expansion_joint else "nozzles and saddles"
        raise DesignError(
            f"A shell {mm(length):g} mm long has no room for its {parts}.",
            key=f"{key}.tube_length",
            remedy=f"Give at least {mm(shell.shortest_length(expansion_joint)):.0f} mm, or smaller nozzles.",
        )


def _require_room_between_partitions(casing: Casing, bundle: Bundle, key: str) -> None:
    lanes, channel = bundle.field.horizontal_lanes, casing.channel
    if not lanes:
        return
    nozzle = max(channel.inlet.wall.diameter, channel.outlet.wall.diameter)
    if math.hypot(nozzle / 2, max(-lanes[0], lanes[-1], 0) + 0.015) > channel.wall.bore / 2:
        raise DesignError(
            f"With {bundle.field.passes} passes a partition would cross the opening of the head's nozzle.",
            key=f"{key}.tube_nozzle_dn",
            remedy="Give a smaller nozzle or fewer passes.",
        )
