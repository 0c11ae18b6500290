"""Header pipe, nozzle and flange, from the standard tables and the user's own catalogue."""

import math
from dataclasses import replace

from calc.base.errors import DesignError
from calc.base.units import mm
from calc.components.header.strength import nozzle_flange, usual_wall
from calc.heat.tube_side import velocity_head
from calc.machines.finned_cooler.spec import LARGEST_NOZZLE_DN, FinnedCoolerDesign, OwnFlange
from calc.standards.flanges import FlangeSize, bolt
from calc.standards.materials import Material
from calc.standards.pipes import PipeSize, pipe, pipe_sizes
from calc.strength.en13445.parts import Chamber

_NOZZLE_VELOCITY = 2.5
_NOZZLE_SHARE = 0.13  # of a stated pressure drop, for one velocity head of water
_HEADER_OVER_NOZZLE = 2.4  # flow areas; keeps the header's velocity head small beside a circuit's loss
_SMALLEST_HEADER, _LARGEST_HEADER = 0.076, 0.410


def nozzle_pipe(design: FinnedCoolerDesign, volume_flow: float) -> PipeSize:
    if design.geometry.nozzle_dn:
        return pipe(design.geometry.nozzle_dn, "geometry.nozzle_dn")
    sizes, velocity = _nozzle_sizes(), _nozzle_velocity(design)
    return next((size for size in sizes if volume_flow <= velocity * size.flow_area), sizes[-1])


def narrowest_nozzle(design: FinnedCoolerDesign, volume_flow: float) -> float:
    """A bore that the chosen nozzle has at least, and whose loss does not fall where the next size takes over."""
    bore = nozzle_pipe(design, volume_flow).bore
    if design.geometry.nozzle_dn:
        return bore
    return min(bore, max(math.sqrt(4 / math.pi * volume_flow / _nozzle_velocity(design)), _nozzle_sizes()[0].bore))


def _nozzle_sizes() -> list[PipeSize]:
    return [size for size in pipe_sizes() if 25 <= size.dn <= LARGEST_NOZZLE_DN]


def _nozzle_velocity(design: FinnedCoolerDesign) -> float:
    head = _NOZZLE_SHARE * (design.liquid.max_pressure_drop or math.inf)
    return min(_NOZZLE_VELOCITY, math.sqrt(head / velocity_head(1000, 1)))


def flange_on(design: FinnedCoolerDesign, branch: PipeSize, steel: Material, chamber: Chamber) -> FlangeSize:
    given = design.geometry.flange_pn
    fitting = sorted((own for own in design.catalogue.flanges if own.dn == branch.dn), key=lambda own: own.pn)
    for size in (_own_flange(own, nozzle_flange(own.dn, 40, steel, chamber)) for own in fitting):
        if size.pn == given if given else size.allowed_pressure(chamber.temperature) >= chamber.pressure:
            return size
    return nozzle_flange(branch.dn, given, steel, chamber)


def _own_flange(own: OwnFlange, pattern: FlangeSize) -> FlangeSize:
    if min(own.hub_diameter, own.face_diameter) <= pattern.pipe_diameter:
        cause = f"Hub and face of {own.name} must be larger than its pipe of {mm(pattern.pipe_diameter):g} mm."
        raise DesignError(cause, key="catalogue.flanges", remedy="Check dn, hub_diameter and face_diameter.")
    screws = map(bolt, (33, 30, 27, 24, 20, 16, 12, 10))
    return replace(
        pattern,
        standard=own.name,
        bolt=next(screw for screw in screws if screw.clearance_hole <= own.hole_diameter + 1e-9),
        bolt_count=own.hole_count,
        bolt_hole=own.hole_diameter,
        **own.model_dump(exclude={"name", "hole_count", "hole_diameter"}),
    )


def header_pipe(design: FinnedCoolerDesign, tube_area: float, branch: PipeSize) -> PipeSize:
    own = [PipeSize(0, entry.diameter, entry.wall) for entry in design.catalogue.headers]
    if diameter := design.geometry.header_diameter:
        listed = (size for size in own if abs(size.diameter - diameter) < 1e-6)
        return next(listed, PipeSize(0, diameter, usual_wall(diameter)))
    standard = (size for size in pipe_sizes() if all(abs(size.diameter - o.diameter) > 1e-6 for o in own))
    sizes = sorted((*own, *standard), key=lambda size: size.diameter)
    sizes = [size for size in sizes if _SMALLEST_HEADER <= size.diameter <= _LARGEST_HEADER]
    flow_area = max(tube_area, _HEADER_OVER_NOZZLE * branch.flow_area)
    return next((size for size in sizes if size.flow_area >= flow_area), sizes[-1])
