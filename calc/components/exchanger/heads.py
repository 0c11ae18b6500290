"""The bolted heads: a flange, a cylinder, and a dished end, a flat end or a cone."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.exchanger.barrels import Barrel, Port
from calc.components.exchanger.bundle import lane_width
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.service import Service
from calc.components.exchanger.spec import Geometry, HeadKind
from calc.record import Record
from calc.standards.flanges import GASKET_THICKNESS, FlangeSize
from calc.standards.materials import plate_thickness
from calc.strength.en13445 import parts, shells
from calc.strength.en13445.openings import flat_end_opening
from calc.strength.en13445.parts import Chamber, Wall

Position = Literal["top", "bottom", "axis"]
_STEEPEST_CONE = math.radians(20)
_DISHED_RISE = 0.1935  # of the diameter, DIN 28011
_CROSSOVER = 1.3  # area of the turn over the flow area of a pass, TEMA


@dataclass(frozen=True)
class HeadNozzle:
    port: Port
    flow: Literal["in", "out"]
    position: Position


@dataclass(frozen=True)
class Head:
    kind: HeadKind
    flange: FlangeSize
    cylinder: Wall
    cylinder_length: float
    end: Wall  # dished end, flat end or cone, of the cylinder's diameter
    nozzles: tuple[HeadNozzle, ...]
    partitions: tuple[float, ...]  # heights above the axis
    partition_thickness: float
    rib_width: float  # of the gasket under a partition

    @property
    def cone_length(self) -> float:
        narrowing = (self.cylinder.diameter - self.nozzles[0].port.wall.diameter) / 2
        return round_up(narrowing / math.tan(_STEEPEST_CONE), 0.01)

    @property
    def cone_angle(self) -> float:
        return math.atan((self.cylinder.diameter - self.nozzles[0].port.wall.diameter) / 2 / self.cone_length)

    @property
    def neck_length(self) -> float:
        """The neck is the pipe between a cone and its flange."""
        neck = self.nozzles[0].port.wall
        return round_up(max(math.sqrt(neck.diameter * neck.thickness), 0.06), 0.01)

    @property
    def skirt(self) -> float:
        return round_up(max(3.5 * self.end.thickness, 0.02), 0.005)

    @property
    def end_depth(self) -> float:
        """The end reaches this far beyond the cylinder."""
        if self.kind == "dished":
            return self.skirt + _DISHED_RISE * self.end.diameter + self.end.thickness
        return self.cone_length if self.kind == "cone" else self.end.thickness

    @property
    def length(self) -> float:
        """It runs from the gasket face to the far end, and includes a nozzle on the axis."""
        axial = sum(self.nozzle_length(nozzle) for nozzle in self.nozzles if nozzle.position == "axis")
        return self.flange.height + self.cylinder_length + self.end_depth + axial

    @property
    def volume(self) -> float:
        """It is taken up to the flange faces, and the partitions are not deducted."""
        area = math.pi / 4 * self.cylinder.bore**2
        volume = area * (self.flange.height + self.cylinder_length)
        if self.kind == "dished":
            volume += area * self.skirt + 0.1 * self.end.bore**3  # DIN 28011
        if self.kind == "cone":
            small = self.nozzles[0].port.flow_area
            volume += self.cone_length / 3 * (area + small + math.sqrt(area * small))
        return volume + sum(nozzle.port.flow_area * self.nozzle_length(nozzle) for nozzle in self.nozzles)

    def nozzle_length(self, nozzle: HeadNozzle) -> float:
        """It runs from the outside of the head to the nozzle's gasket face."""
        if self.kind == "cone":
            return self.neck_length + nozzle.port.flange.height
        rim = 0 if nozzle.position == "axis" else (self.flange.diameter - self.cylinder.diameter) / 2
        projection = nozzle_projection(nozzle.port.flange, rim)
        return projection if nozzle.position == "axis" else on_whole_radius(projection, self.cylinder)


def nozzle_projection(flange: FlangeSize, rim: float) -> float:
    """The flange's hub and its nuts stay beyond the `rim` of the bolted head beside it."""
    beyond_rim = max(flange.height, flange.thickness + flange.bolt.room_for_nut)
    return round_up(max(flange.shortest_projection, rim + beyond_rim), 0.01)


def on_whole_radius(projection: float, wall: Wall) -> float:
    """Lengthens a nozzle until its face is a round distance from the axis."""
    return round_up(projection + wall.diameter / 2, 0.01) - wall.diameter / 2


def choose_heads(
    service: Service, hardware: Hardware, given: Geometry, tubesheet: float, tube_drop: float, *, falling: bool
) -> tuple[Head, Head]:
    """Gives the front and the rear head. The fluid rises through the passes, unless it is `falling` to a drain."""
    casing, lanes = hardware.casing, hardware.bundle.field.horizontal_lanes
    channel, flange = casing.channel, casing.shell.body_flange
    inlet = HeadNozzle(channel.inlet, "in", "axis" if casing.axial_nozzles else "top" if falling else "bottom")
    outlet = HeadNozzle(channel.outlet, "out", "axis" if casing.axial_nozzles else "bottom" if falling else "top")
    plain = Head(
        kind=casing.heads,
        flange=flange,
        cylinder=channel.wall,
        cylinder_length=0.0,
        end=channel.wall,
        nozzles=(),
        partitions=(),
        partition_thickness=given.partition_thickness
        or plate_thickness(max(_partition_needs(service, channel, tube_drop), _thinnest_partition(channel))),
        rib_width=lane_width(hardware.bundle.bore) - 0.002,
    )
    front = replace(plain, nozzles=(inlet, outlet) if lanes else (inlet,), partitions=lanes[::2])
    rear = replace(plain, nozzles=() if lanes else (outlet,), partitions=lanes[1::2])
    front, rear = (replace(head, cylinder_length=_cylinder_length(head, hardware, tubesheet)) for head in (front, rear))
    thickness = given.end_thickness or max(_end_thickness(head, service.tube.chamber) for head in (front, rear))
    thickest = {"dished": 0.05 * channel.wall.diameter, "cone": 0.25 * channel.inlet.wall.diameter}.get(casing.heads)
    if thickest and thickness > max(thickest, channel.wall.thickness):
        raise DesignError(
            f"At {mm(thickness):g} mm the end is too thick to be formed to this diameter.",
            key=f"{service.key}.end_thickness",
            remedy=f"Give at most {math.floor(mm(thickest))} mm, or flat heads.",
        )
    end = Wall(service.metals.heads, "plate", channel.wall.diameter, thickness)
    return replace(front, end=end), replace(rear, end=end)


def check_heads(
    record: Record, service: Service, hardware: Hardware, heads: tuple[Head, Head], tube_drop: float
) -> None:
    chamber, front = service.tube.chamber, heads[0]
    parts.check_cylinder(record, "Head", front.cylinder, chamber)
    governing = max(heads, key=lambda head: _end_utilisation(head, chamber))
    if front.kind == "dished":
        parts.check_dished_end(record, "Dished end", front.end, chamber)
    elif front.kind == "flat":
        opening = _opening(governing, chamber)
        parts.check_flat_end(
            record, "Flat end", front.end.material, front.end.thickness, front.cylinder, chamber, opening
        )
    else:
        needed = _cone_needs(governing, chamber)
        record.step("Cone: wall needed", "e", "P D_i / ((2 f z - P) cos(α)) + c + δ", needed, "mm", "EN 13445-3 7.6.4")
        record.at_least("Cone: wall", front.end.thickness, needed, "mm", "EN 13445-3 7.6.4")
        thinner = min(front.end.thickness, front.cylinder.thickness)
        record.at_least(
            "Cone: wall at the large end", thinner, _junction_needs(governing, chamber), "mm", "EN 13445-3 7.6.6"
        )
        allowed = _small_end_allows(governing, chamber)
        record.at_most("Cone: pressure at the small end", chamber.pressure, allowed, "bar", "EN 13445-3 7.6.8")
    if front.partitions:
        needed = _partition_needs(service, hardware.casing.channel, tube_drop)
        record.at_least("Pass partition: thickness", front.partition_thickness, needed, "mm", "TEMA RCB-9.132")


def _thinnest_partition(channel: Barrel) -> float:
    return 0.006 if channel.wall.diameter < 0.36 else 0.008 if channel.wall.diameter < 0.62 else 0.010


def _partition_needs(service: Service, channel: Barrel, tube_drop: float) -> float:
    """A long strip fixed along its two welded edges, under the whole tube-side pressure drop."""
    stress = service.metals.heads.strength("plate", 0.016, service.tube.chamber.temperature).design
    return channel.wall.bore * math.sqrt(0.5 * tube_drop / (1.5 * stress))


def _cylinder_length(head: Head, hardware: Hardware, tubesheet: float) -> float:
    bundle, margin = hardware.bundle, hardware.casing.channel.margin
    lengths = [0.1, 1.4 * math.sqrt(head.cylinder.diameter * head.cylinder.thickness) if head.kind == "cone" else 0]
    flange = head.flange
    screws = flange.thickness + flange.bolt.room_for_screw(flange.thickness + GASKET_THICKNESS + tubesheet)
    margin = max(margin, screws - flange.height)
    for nozzle in head.nozzles:
        if nozzle.position != "axis":
            lengths += [nozzle.port.wall.diameter + 2 * margin, nozzle.port.flange.diameter - 2 * head.flange.height]
        elif head.kind == "flat":  # lets the jet spread before it meets the tubesheet
            lengths.append(max(nozzle.port.wall.bore, 0.25 * head.cylinder.bore) - head.flange.height)
    if lanes := bundle.field.horizontal_lanes:
        chord = math.sqrt(head.cylinder.bore**2 - 4 * max(map(abs, lanes)) ** 2)
        pass_area = max(bundle.pass_counts) * math.pi / 4 * bundle.tube_bore**2
        lengths.append(_CROSSOVER * pass_area / chord - head.flange.height)
    return round_up(max(lengths), 0.02)


def _end_thickness(head: Head, chamber: Chamber) -> float:
    metal = head.cylinder.material

    def holds(thickness: float) -> bool:
        trial = replace(head, end=Wall(metal, "plate", head.cylinder.diameter, thickness))
        return _end_utilisation(trial, chamber) <= 1

    stock = parts.stock_thicknesses(metal, "plate", head.cylinder.thickness - (head.kind != "flat") * 0.0005)
    return parts.thinnest(stock, holds, f"{head.kind} end", chamber)


def _end_utilisation(head: Head, chamber: Chamber) -> float:
    end = head.end
    if head.kind == "dished":
        return parts.dished_end_needs(end, chamber) / end.thickness
    if head.kind == "flat":
        return (
            parts.flat_end_needs(end.material, end.thickness, head.cylinder, chamber, _opening(head, chamber))
            / end.thickness
        )
    walls = max(_cone_needs(head, chamber), _junction_needs(head, chamber)) / end.thickness
    return max(walls, chamber.pressure / _small_end_allows(head, chamber))


def _opening(head: Head, chamber: Chamber) -> float:
    """A nozzle's own wall makes good a part of its opening in a flat end."""
    for nozzle in head.nozzles:
        if nozzle.position == "axis":
            wall = nozzle.port.wall
            needed = parts.cylinder_needs(wall, chamber) - wall.allowance(chamber)
            return max(
                flat_end_opening(wall.diameter, wall.analysis_thickness(chamber), needed, head.end.thickness), 1e-6
            )
    return 0.0


def _cone_needs(head: Head, chamber: Chamber) -> float:
    end, stress = head.end, head.end.strength(chamber).design
    return shells.cone_thickness(chamber.pressure, end.bore, head.cone_angle, stress, end.joint) + end.allowance(
        chamber
    )


def _junction_needs(head: Head, chamber: Chamber) -> float:
    stress = min(wall.strength(chamber).design for wall in (head.end, head.cylinder))
    mean = head.cylinder.diameter - head.cylinder.thickness
    allowance = max(wall.allowance(chamber) for wall in (head.end, head.cylinder))
    return shells.cone_junction_thickness(chamber.pressure, mean, head.cone_angle, stress) + allowance


def _small_end_allows(head: Head, chamber: Chamber) -> float:
    neck = head.nozzles[0].port.wall
    stress = min(wall.strength(chamber).design for wall in (head.end, neck)) * parts.WELDED_JOINT
    walls = neck.analysis_thickness(chamber), head.end.analysis_thickness(chamber)
    return shells.cone_small_end_pressure(neck.diameter - neck.thickness, head.cone_angle, *walls, stress)
