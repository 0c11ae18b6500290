"""A panel radiator. x runs along the headers from their flange faces, and z up from the bottom header's axis."""

import math
from dataclasses import replace

from calc.base.units import mm
from calc.machines.transformer_cooling import panel
from calc.machines.transformer_cooling.bank import Bank
from calc.machines.transformer_cooling.panel import PanelRadiator, PlateGroup
from calc.standards.flanges import FlangeSize
from geometry.assembly.markup import Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.coating import COATING
from geometry.components.flange import weld_neck_flange
from geometry.components.nozzle import Host, Service, add_socket, bevel_for, butt_weld, connect_flange, opening_for
from geometry.machines.transformer_cooling import fittings
from geometry.machines.transformer_cooling.fittings import STEEL, TUBE_STANDARD, TUBE_STEEL
from geometry.parts.bar import Bar, Profile
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Colour, Material
from geometry.parts.pipe import Opening, Pipe, SawCuts
from geometry.parts.plate import Plate
from geometry.parts.pressed_sheet import PressedSheet
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import verbatim
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, X, Y, Z, at

FOOT_HOLES = HoleGrid(13.5, 0, -65, rows=2, pitch_y=130)
SOLE = 8.0
_PLATE_GREY: Colour = (0.66, 0.7, 0.68)
_PITCH, _WIDTH = mm(panel.PITCH), mm(panel.WIDTH)
_NOTCH = 90.0
_PLUG = "G 1/2"
_PLUG_FROM_END = 40.0
_ELBOW_RADIUS = 76.0  # EN 10253-2, type 2D
_ROD, _ROD_FROM_END, _ROD_SPACING = 10.0, 250.0, 900.0


def half_plate(code: str, length: float, sheet: float) -> PressedSheet:
    return PressedSheet(
        code=code,
        name="Pressed sheet",
        material=Material.of(panel.SHEET_GRADE),
        standard="EN 10130",
        colour=_PLATE_GREY,
        width=_WIDTH,
        length=length,
        thickness=sheet,
        channels=panel.CHANNELS,
        channel_width=mm(panel.CHANNEL_WIDTH),
        depth=mm(panel.CHANNEL_DEPTH),
        slope=mm(panel.CHANNEL_SLOPE),
        land=mm(panel.LAND),
        land_start=mm(panel.LAND_START),
        notch=_NOTCH,
    )


def radiator_plate(code: str, name: str, length: float, sheet: float) -> Assembly:
    """Upright in the plane y = 0, centred on x = 0."""
    half, plate = half_plate(f"{code}.1", length, sheet), Assembly(code, name)
    plate.add(half, at(-_WIDTH / 2, z_axis=MINUS_Y))
    plate.add(half, at(_WIDTH / 2, z_axis=Y, x_axis=MINUS_X))
    pair, edge = (half.code, half.code), (_WIDTH - half.rim) / 2
    rim = tuple((x, -sheet, length * share) for x in (-edge, edge) for share in (0.3, 0.5))
    lands = tuple((land.centre[0] - _WIDTH / 2, -sheet, length / 2) for land in half.lands)
    plate.welds += [
        Weld(pair, Seam.SEAM, 4, rim, process="22", length=2 * (length + _WIDTH - _NOTCH), all_round=True),
        Weld(pair, Seam.SEAM, 4, lands, process="22", count=len(lands), length=half.lands[0].height),
    ]
    plate.details.append(Detail((_WIDTH / 2 - 45, 0, length / 2), 55, MINUS_Z))
    plate.notes += [
        "Lay the two sheets rim to rim, channels outward. Seam weld the whole rim and the full length of every land.",
        "Both notches stay open: the oil passes through them.",
    ]
    return plate


def panel_radiator(bank: Bank, test_pressure: float) -> Assembly:
    sizes, radiator = bank.radiator, Assembly("10", "Panel radiator")
    bottom = _header("10.1", sizes, sizes.groups, mm(bank.radiator_flange.height), mm(sizes.depth), plugged=True)
    end = fittings.end_plate("10.5", bottom, mm(bank.header_end))
    _add_flanged_header(radiator, bottom, bank.radiator_flange, 0.0)
    fittings.add_end_plate(radiator, end, bottom, mm(sizes.depth), 0)
    if len(sizes.groups) == 1:
        tops = [bottom]
        _add_flanged_header(radiator, bottom, bank.radiator_flange, mm(sizes.length))
    else:
        tops = _add_stepped_header(radiator, sizes, bank.radiator_flange)
    fittings.add_end_plate(radiator, end, tops[-1], mm(sizes.top_depth), mm(sizes.groups[-1].length))
    for index, (group, top) in enumerate(zip(sizes.groups, tops, strict=True)):
        _add_plates(radiator, index, group, mm(sizes.sheet), [bottom, top])
    _add_bracing(radiator, sizes)
    _add_feet(radiator, bank, bottom)
    _add_eyes(radiator, sizes, tops)
    fittings.merge_welds(radiator)
    _annotate(radiator, sizes, test_pressure)
    return radiator


def _header(
    code: str, sizes: PanelRadiator, groups: tuple[PlateGroup, ...], start: float, end: float, *, plugged: bool
) -> Pipe:
    """The slots face the pipe's own +x, and the socket of the vent or the drain lies opposite."""
    slot = mm(panel.SLOT_WIDTH), mm(panel.SLOT_DEPTH)
    return Pipe(
        code=code,
        name="Radiator header",
        material=TUBE_STEEL,
        standard=TUBE_STANDARD,
        diameter=mm(sizes.header.diameter),
        wall=mm(sizes.header.wall),
        length=end - start,
        saw_cuts=tuple(SawCuts(*slot, mm(group.first) - start, 0, group.count, _PITCH) for group in groups),
        openings=(Opening(opening_for(_PLUG), end - start - _PLUG_FROM_END, 180),) if plugged else (),
        start_bevel=bevel_for(mm(sizes.header.wall)),
    )


def _add_flanged_header(radiator: Assembly, header: Pipe, size: FlangeSize, height: float) -> None:
    is_top, start = height > 0, mm(size.height)
    flange, place = weld_neck_flange("10.6", size, header.wall), at(start, 0, height, z_axis=X, x_axis=Z)
    radiator.add(header, at(start, 0, height, z_axis=X, x_axis=MINUS_Z) if is_top else place)
    radiator.add(flange, at(0, 0, height, z_axis=MINUS_X))
    radiator.welds.append(butt_weld((header.code, flange.code), place, header.diameter, header.wall))
    oil = Service("R1", "Oil inlet", "in") if is_top else Service("R2", "Oil outlet", "out")
    connect_flange(radiator, oil, size, at(0, 0, height, z_axis=MINUS_X))
    outward, x = 1 if is_top else -1, start + header.openings[0].z
    seat = at(x, 0, height + outward * header.diameter / 2, z_axis=(0, 0, outward))
    service = Service("R3", "Vent") if is_top else Service("R4", "Drain")
    add_socket(
        radiator, _PLUG, TUBE_STEEL, Host(header.code, header.wall, header.diameter), seat, service, plugged=True
    )


def _add_stepped_header(radiator: Assembly, sizes: PanelRadiator, flange: FlangeSize) -> list[Pipe]:
    """Two elbows take the top header down to the shortened plates."""
    full, short = sizes.groups
    high, low, middle = mm(full.length), mm(short.length), mm(full.last + short.first) / 2
    before, after = middle - _ELBOW_RADIUS, middle + _ELBOW_RADIUS
    upper = _header("10.2", sizes, (full,), mm(flange.height), before, plugged=True)
    upper = replace(upper, end_bevel=upper.start_bevel)
    lower = _header("10.3", sizes, (short,), after, mm(sizes.top_depth), plugged=False)
    drop = replace(
        upper, code="10.4", name="Drop pipe", length=high - low - 2 * _ELBOW_RADIUS, saw_cuts=(), openings=()
    )
    elbow = BentTube(
        code="10.12",
        name="Elbow 90°",
        material=TUBE_STEEL,
        standard="EN 10253-2",
        bought=True,
        size=verbatim(f"{sizes.header.label}, R {_ELBOW_RADIUS:g}"),
        diameter=upper.diameter,
        wall=upper.wall,
        path=((-_ELBOW_RADIUS, 0, 0), (0, 0, 0), (0, 0, -_ELBOW_RADIUS)),
        radius=_ELBOW_RADIUS,
    )
    _add_flanged_header(radiator, upper, flange, high)
    radiator.add(elbow, at(middle, 0, high))
    radiator.add(drop, at(middle, 0, low + _ELBOW_RADIUS))
    radiator.add(elbow, at(middle, 0, low, z_axis=MINUS_Z, x_axis=MINUS_X))
    radiator.add(lower, at(after, 0, low, z_axis=X, x_axis=MINUS_Z))
    for straight, seam in (
        (upper, at(before, 0, high, z_axis=X)),
        (drop, at(middle, 0, high - _ELBOW_RADIUS)),
        (drop, at(middle, 0, low + _ELBOW_RADIUS)),
        (lower, at(after, 0, low, z_axis=X)),
    ):
        radiator.welds.append(butt_weld((straight.code, elbow.code), seam, elbow.diameter, elbow.wall))
    radiator.dimensions += [
        KeyDimension((after, 0, 0), (after, 0, low), "z"),
        KeyDimension((0, 0, 0), (mm(short.first), 0, 0), "x"),
    ]
    return [upper, lower]


def _add_plates(radiator: Assembly, index: int, group: PlateGroup, sheet: float, headers: list[Pipe]) -> None:
    length, first, last = mm(group.length), mm(group.first), mm(group.last)
    plate = radiator_plate(("11", "12")[index], ("Radiator plate", "Shortened plate")[index], length, sheet)
    for number in range(group.count):
        radiator.add(plate, at(first + number * _PITCH, x_axis=Y))
    face = mm(panel.CHANNEL_DEPTH) + sheet
    for header, z in zip(headers, (_NOTCH / 2, length - _NOTCH / 2), strict=True):
        points = ((first - face, 0, z), (last + face, 0, z))
        seam = Weld((plate.code, header.code), Seam.FILLET, 1.5, points, count=group.count, length=math.pi * _NOTCH)
        radiator.welds.append(replace(seam, all_round=True))
    if group.count > 1:
        radiator.dimensions.append(KeyDimension((first, 0, 0), (last, 0, 0), "x", pitches=group.count - 1))


def _add_bracing(radiator: Assembly, sizes: PanelRadiator) -> None:
    """Rods along both edges keep the plates apart and stop them from humming."""
    span, start = mm(sizes.length) - 2 * _ROD_FROM_END, mm(panel.FIRST_PLATE) - _ROD
    pitches = math.ceil(span / _ROD_SPACING)
    pitch, side = 5 * round(span / pitches / 5), (_WIDTH + _ROD) / 2
    for level in (_ROD_FROM_END + index * pitch for index in range(pitches + 1)):
        tied = [group for group in sizes.groups if level < mm(group.length) - 100]
        code = "10.10" if len(tied) == len(sizes.groups) else "10.11"
        length = mm(tied[-1].last) + _ROD - start
        rod = Bar(code=code, name="Bracing rod", material=STEEL, profile=Profile.round(_ROD), length=length)
        for y in (-side, side):
            radiator.add(rod, at(start, y, level, z_axis=X))
            points = ((mm(tied[0].first + sizes.sheet), math.copysign(_WIDTH / 2, y), level),)
            count = sum(group.count for group in tied)
            radiator.welds.append(Weld((code, "11"), Seam.FILLET, 1.5, points, count=count, length=_ROD))
    lowest = (start, -side, _ROD_FROM_END)
    radiator.dimensions += [
        KeyDimension((start, 0, 0), lowest, "z"),
        KeyDimension(lowest, (start, -side, _ROD_FROM_END + pitches * pitch), "z", pitches=pitches),
    ]


def _add_feet(radiator: Assembly, bank: Bank, header: Pipe) -> None:
    height = mm(bank.bottom_axis - bank.rail_top)
    sole = fittings.flat_plate("10.8", "Sole plate", 50, 170, SOLE, FOOT_HOLES)
    web = fittings.saddle("10.7", header.diameter, height - SOLE)
    inner, outer = mm(panel.INNER_FOOT), mm(bank.radiator.outer_foot)
    for x in (inner, outer):
        radiator.add(sole, at(x, 0, -height))
        fittings.add_saddle(radiator, web, sole, header, at(x, 0, SOLE - height), height - SOLE)
    hole = FOOT_HOLES.y
    radiator.dimensions += [
        KeyDimension((0, 0, 0), (inner, hole, -height), "x"),
        KeyDimension((inner, hole, -height), (outer, hole, -height), "x", tolerance="±1"),
        KeyDimension((outer, hole, -height), (outer, 0, 0), "z", tolerance="0/-1"),
    ]


def radiator_eye() -> Plate:
    return fittings.lifting_eye("10.9", 80, 32, 12)


def _add_eyes(radiator: Assembly, sizes: PanelRadiator, tops: list[Pipe]) -> None:
    """One over the centre of the plates; a stepped radiator hangs from one on each level."""
    full, eye = sizes.groups[0], radiator_eye()
    if len(tops) == 1:
        places = [5.0 * round(mm(full.first + full.last) / 10)]
    else:
        places = [mm(panel.FIRST_PLATE) - 30, mm(sizes.top_depth) - _PITCH]
    for x, top, group in zip(places, tops, sizes.groups, strict=True):
        axis = mm(group.length)
        fittings.add_eye(radiator, eye, top, x, axis)
        hole = (x, 0, axis + top.diameter / 2 + eye.holes[0].centres[0][1])
        radiator.dimensions.append(KeyDimension((0, 0, mm(sizes.length)), hole, "x"))


def _annotate(radiator: Assembly, sizes: PanelRadiator, test_pressure: float) -> None:
    first = mm(panel.FIRST_PLATE)
    radiator.dimensions += [
        KeyDimension((0, 0, 0), (0, 0, mm(sizes.length)), "z", tolerance="±1"),
        KeyDimension((0, 0, 0), (first, 0, 0), "x"),
    ]
    radiator.details += [
        Detail((first + _PITCH / 2, 0, 25), 85, Y),
        Detail((first + _PITCH / 2, 15 - _WIDTH / 2, _ROD_FROM_END), 45, MINUS_Z),
    ]
    radiator.notes += [
        "Centre each plate over its slot and weld it oil-tight all round its notch, one plate after the other.",
        "Saddles are centred on their sole plates, and the bracing rods on the plates that they tie.",
        "The two flange faces lie in one plane within 0.5 mm, with their bolt holes straddling the vertical.",
        fittings.oil_test_note(test_pressure),
        fittings.CLEAN_INSIDE,
        COATING,
    ]
