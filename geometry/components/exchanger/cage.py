"""The rear tubesheet with its tie rods, spacers and baffles: what is put together before the tubes go in."""

import math
from itertools import pairwise

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.exchanger.bundle import PLATE_THICKNESS, Bundle
from calc.components.exchanger.mechanical import Exchanger
from calc.components.tube_layout import HOLE_CLEARANCE
from calc.standards.flanges import bolt
from geometry.assembly.markup import KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import nut
from geometry.components.flange import bolt_circle
from geometry.components.tube_sheet import TRUE_POSITIONS, points_of, tube_sheet
from geometry.parts.bar import Bar, Profile
from geometry.parts.part import Material
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.shapes import holes
from geometry.shapes.note import Note, Words, figure, verbatim
from geometry.shapes.outline import Outline, Vertex, bulge_of
from geometry.shapes.placement import MINUS_X, MINUS_Y, Placement, X, Y, at

_DEEPEST_NOTCH = 25


def across(x: float, y: float = 0, z: float = 0) -> Placement:
    """For a part whose z runs along the axis to the rear, with its y up."""
    return at(x, y, z, z_axis=X, x_axis=Y)


def tubesheet(code: str, exchanger: Exchanger, *, rear: bool) -> Plate:
    """Drawn from the shell side, where the rear one is tapped for the tie rods."""
    bundle, flange = exchanger.hardware.bundle, exchanger.hardware.casing.shell.body_flange
    metal, thread = exchanger.service.metals.tubesheets, bundle.rods.thread
    others: list[holes.Holes] = [bolt_circle(flange)]
    if rear:
        centres = points_of(bundle.rods.centres, -1)
        others.append(holes.LooseHoles(thread + 0.2, centres, thread=f"M{thread}", depth=_tapped_depth(exchanger)))
    return tube_sheet(
        code,
        bundle.field,
        name="Rear tubesheet" if rear else "Front tubesheet",
        diameter=mm(flange.diameter),
        thickness=mm(exchanger.tubesheet.thickness),
        hole=mm(round_up(bundle.tube_diameter + HOLE_CLEARANCE, 1e-5)),
        material=Material.of(metal.grade),
        standard=metal.standard("plate"),
        other_holes=tuple(others),
        flip_x=-1 if rear else 1,
        notes=(
            "Seen from the shell side. Mark the top. The far face takes the gasket: machine it to Ra 3.2 to 12.5.",
            "The stock size is that after machining: order the plate at least 3 mm thicker.",
            "Test the plate for laminations where the shell is welded on.",
        ),
    )


def baffle_cage(code: str, prefix: str, exchanger: Exchanger) -> Assembly:
    bundle, baffles = exchanger.hardware.bundle, exchanger.hardware.baffles
    length, thickness = mm(baffles.length), mm(baffles.thickness)
    stations = [mm(station) for station in reversed(baffles.stations)]  # in the order of the flow
    cage = Assembly(code, "Baffle arrangement")
    sheet = tubesheet(f"{prefix}21", exchanger, rear=True)
    cage.add(sheet, at(length + sheet.thickness, z_axis=MINUS_X, x_axis=MINUS_Y))
    window_up, window_down = _baffles(prefix, exchanger)
    placed = []
    for index, station in enumerate(stations):
        up = (index % 2 == 0) == bundle.inlet_below
        placed.append(window_up if up else window_down)
        cage.add(placed[-1], at(station - thickness / 2, z_axis=X, x_axis=Y if up else MINUS_Y))
    _add_rods(cage, prefix, exchanger, stations)
    if bundle.plate:
        _add_impingement_plate(cage, f"{prefix}27", exchanger, (sheet.code, placed[0].code))
    _add_strips(cage, prefix, exchanger, stations, placed[0].code)
    # Baffles are located by the face towards the tubesheet.
    first, last = stations[0] + thickness / 2, stations[-1] + thickness / 2
    cage.dimensions.append(KeyDimension((first, 0, 0), (length, 0, 0), "x"))
    if baffles.count > 1:
        cage.dimensions.append(KeyDimension((last, 0, 0), (first, 0, 0), "x", pitches=baffles.count - 1))
    cage.notes += [
        Note("Screw the tie rods {depth} mm into the tubesheet.", {"depth": _engagement(exchanger)}),
        "Pass one baffle through the finished shell first, and dress the rims if it binds.",
        (
            "The windows alternate, as shown. Drill all baffles in one stack, each turned as it is fitted, "
            "with a tubesheet as the template."
        ),
        "Line up the holes with a few tubes before the nuts are tightened and locked.",
    ]
    return cage


def _internal_material(exchanger: Exchanger) -> Material:
    shell = exchanger.service.metals.shell
    return Material.of(shell.grade if shell.kind == "austenitic" else "S235JR")


def _tapped_depth(exchanger: Exchanger) -> float:
    return min(1.5 * exchanger.hardware.bundle.rods.thread + 2, math.floor(0.6 * mm(exchanger.tubesheet.thickness)))


def _engagement(exchanger: Exchanger) -> float:
    """Of a tie rod: a bottoming tap leaves two turns unfinished."""
    return float(math.floor(_tapped_depth(exchanger) - 2 * mm(bolt(exchanger.hardware.bundle.rods.thread).pitch)))


def _baffles(prefix: str, exchanger: Exchanger) -> tuple[Plate, Plate]:
    """Both are drawn with the window up. Where the field is symmetrical they are one part."""
    bundle = exchanger.hardware.bundle

    def baffle(code: str, name: Words, turn: int, *notes: Words) -> Plate:
        reach = mm(bundle.cut_line + bundle.baffle_hole / 2) - 0.05
        tubes = tuple(point for point in points_of(bundle.field.tubes, turn, turn) if point[1] < reach)
        rods = holes.LooseHoles(bundle.rods.thread + 0.5, points_of(bundle.rods.centres, turn, turn))
        return Plate(
            code=code,
            name=name,
            material=_internal_material(exchanger),
            outline=_baffle_outline(bundle, tubes),
            thickness=mm(exchanger.hardware.baffles.thickness),
            holes=(holes.TubeField(mm(bundle.baffle_hole), tubes, tolerance="+0.2/0"), rods),
            notes=("Deburr every hole on both faces.", TRUE_POSITIONS, *notes),
        )

    up, down = baffle(f"{prefix}22", "Baffle", 1), baffle(f"{prefix}22", "Baffle", -1)
    if up == down:
        return up, up
    inverted = "Drawn upside down: it is fitted with the cut edge below."
    return baffle(f"{prefix}22", "Baffle, window up", 1), baffle(f"{prefix}23", "Baffle, window down", -1, inverted)


def _baffle_outline(bundle: Bundle, tubes: tuple[tuple[float, float], ...]) -> Outline:
    """A notch opposite the window lets the shell drain, or vent, where the tubes leave room for one."""
    radius, cut = mm(bundle.baffle_diameter) / 2, mm(bundle.cut_line)
    plain = Outline.cut_disc(2 * radius, cut)
    lowest = min(y for _, y in tubes) - mm(bundle.baffle_hole) / 2
    depth = min(math.floor(radius + lowest - 3), _DEEPEST_NOTCH, round(radius / 15))
    if depth < 3:
        return plain
    corner, side = plain.vertices[0], -math.sqrt(radius**2 - depth**2)
    arc = bulge_of(90 + math.degrees(math.asin(cut / radius) - math.asin(depth / radius)))
    notch = (Vertex(-depth, side), Vertex(0, depth - radius), Vertex(depth, side, arc))
    return Outline((corner, Vertex(-corner.x, cut, arc), *notch))


def _add_rods(cage: Assembly, prefix: str, exchanger: Exchanger, stations: list[float]) -> None:
    rods, baffles, material = exchanger.hardware.bundle.rods, exchanger.hardware.baffles, _internal_material(exchanger)
    length, half, size = mm(baffles.length), mm(baffles.thickness) / 2, bolt(rods.thread)
    end, nuts = length + _engagement(exchanger), stations[-1] - half
    rod_length = 5 * math.ceil((end - nuts + 2 * mm(size.nut_height) + 3) / 5)
    rod = Bar(
        code=f"{prefix}24",
        name="Tie rod, threaded",
        material=material,
        standard="DIN 976-1",
        bought=True,
        size=verbatim(f"{size.label} × {figure(rod_length)}"),
        profile=Profile.round(rods.thread),
        length=rod_length,
    )

    def spacer(code: str, name: Words, span: float) -> Pipe:
        steel = Material.of("P235TR1") if material.name == "S235JR" else material
        diameter, wall = mm(rods.spacer_diameter), mm(rods.spacer_wall)
        return Pipe(code=code, name=name, material=steel, diameter=diameter, wall=wall, length=round(span, 6))

    first = spacer(f"{prefix}25", "First spacer", length - stations[0] - half)
    between = spacer(f"{prefix}26", "Spacer", mm(baffles.spacing) - 2 * half)
    for y, z in points_of(rods.centres):
        cage.add(rod, across(end - rod_length, y, z))
        for index, station in enumerate(stations):
            cage.add(between if index else first, across(station + half, y, z))
        for number in (1, 2):
            cage.add(nut(size), across(nuts - number * mm(size.nut_height), y, z))


def _add_impingement_plate(cage: Assembly, code: str, exchanger: Exchanger, ends: tuple[str, str]) -> None:
    plate, baffles = exchanger.hardware.bundle.plate, exchanger.hardware.baffles
    assert plate
    thickness, width, face, rear = mm(PLATE_THICKNESS), mm(plate.width), mm(plate.y), mm(baffles.length)
    span = round(mm(baffles.end_spacing - baffles.thickness / 2), 6)
    outline = Outline.rectangle(span, width)
    part = Plate(
        code=code,
        name="Impingement plate",
        material=_internal_material(exchanger),
        outline=outline,
        thickness=thickness,
    )
    cage.add(part, at(rear - span, -width / 2, face - thickness if face > 0 else face))
    for other, x in zip(ends, (rear, rear - span), strict=True):
        points = tuple((x, y, face) for y in (-width / 2, 0.0))
        cage.welds.append(Weld((code, other), Seam.FILLET, 3, points, length=width))
    cage.dimensions.append(KeyDimension((rear, 0, 0), (rear, 0, face), "z"))


def _add_strips(cage: Assembly, prefix: str, exchanger: Exchanger, stations: list[float], baffle: str) -> None:
    """Flat bars from each baffle to the next, beside the tubes."""
    baffles, thickness = exchanger.hardware.baffles, mm(PLATE_THICKNESS)
    half, strips = mm(baffles.thickness) / 2, exchanger.hardware.bundle.strips if baffles.count > 1 else ()
    widths = sorted({mm(strip.outer - strip.inner) for strip in strips})
    for strip in strips:
        width, z = mm(strip.outer - strip.inner), mm(strip.y)
        bar = Bar(
            code=f"{prefix}28.{widths.index(width) + 1}",
            name="Sealing strip",
            material=_internal_material(exchanger),
            profile=Profile.flat(width, thickness),
            length=round(mm(baffles.spacing) - 2 * half, 6),
        )
        for _, station in pairwise(stations):
            for y in (mm(strip.inner), -mm(strip.outer)):
                cage.add(bar, across(station + half, y, z - thickness / 2))
        points = tuple((station + half, -mm(strip.outer), z + thickness / 2) for station in stations[1:])
        cage.welds.append(Weld((bar.code, baffle), Seam.FILLET, 3, points, count=4 * (baffles.count - 1), length=width))
        cage.dimensions.append(KeyDimension((stations[1], 0, 0), (stations[1], 0, z + thickness / 2), "z"))
    if strips:
        cage.notes.append("The outer edges of the sealing strips are flush with the baffles.")
