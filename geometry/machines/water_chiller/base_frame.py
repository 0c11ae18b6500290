"""The skid's base: three long beams, two end beams, and a bearer under every line of feet. Its top is z = 0."""

from dataclasses import dataclass, replace

from calc.base.units import mm
from calc.machines.water_chiller.skid import TAB, Frame
from calc.standards.channels import Channel
from calc.standards.flanges import bolt
from geometry.assembly.markup import CuttingPlane, DataTable, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.coating import STEEL_COATING
from geometry.components.fasteners import add_bolts
from geometry.components.steelwork import GRADE, member
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.part import Colour, Material
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, X, Y, at

FRAME_GREY: Colour = (0.27, 0.3, 0.34)
_HOLE, _THREAD = 18.0, 16
_CAP_THICKNESS = 4.0
_TAB_THICKNESS, _TAB_INSET = 10.0, 400.0


@dataclass(frozen=True)
class BaseFrame(Frame):
    assembly: Assembly

    @property
    def anchors(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The front left and the back right hole."""
        deck, out = self.deck, self.beam.width + TAB / 2
        return (deck.left + _TAB_INSET, deck.front - out), (deck.right - _TAB_INSET, deck.back + out)


def base_frame(chosen: Frame, code: str) -> BaseFrame:
    frame, deck = BaseFrame(**vars(chosen), assembly=Assembly(code, "Base frame")), chosen.deck
    _add_beams(frame)
    _add_end_caps(frame)
    _add_bearers(frame)
    _add_lugs_and_tabs(frame)
    frame.assembly.sections.append(CuttingPlane((0, (deck.middle + deck.back) / 2, 0), Y))
    frame.assembly.notes += [
        "The top is to be flat within 3 mm, with the bearers flush with it.",
        "Bevel the ends of the long beams at 50° on fitting.",
        "Before drilling the bearers, compare their holes with the machines that were bought.",
        STEEL_COATING,
    ]
    return frame


def _add_beams(frame: BaseFrame) -> None:
    assembly, deck, beam = frame.assembly, frame.deck, frame.beam
    profile, floor, front = Profile.box(beam.width, beam.height, beam.wall), -beam.height, deck.front - beam.width
    long = member(f"{assembly.code}.1", "Long beam", profile, deck.length, FRAME_GREY)
    end = member(f"{assembly.code}.2", "End beam", profile, deck.back + beam.width - front, FRAME_GREY)
    edges = (front, deck.middle - beam.width / 2, deck.back)
    for y in edges:
        assembly.add(long, at(deck.left, y, floor, z_axis=X, x_axis=Y))
    for x in (deck.left, deck.right + beam.width):
        assembly.add(end, at(x, front, floor, z_axis=Y, x_axis=MINUS_X))
    points = tuple((x, y + beam.width / 2, 0.0) for x in (deck.left, deck.right) for y in edges)
    girth = 2 * (beam.height + beam.width)
    assembly.welds.append(
        Weld((long.code, end.code), Seam.BEVEL, beam.wall, points, count=6, length=girth, all_round=True)
    )
    assembly.dimensions += [KeyDimension((deck.left, front, 0), (deck.left, y, 0), "y") for y in edges[1:]]


def _add_end_caps(frame: BaseFrame) -> None:
    """Set flush into the end beams, so that they add nothing to the frame's size. The corners clear the section's."""
    assembly, deck, beam = frame.assembly, frame.deck, frame.beam
    x, z = beam.width / 2 - beam.wall - 0.5, beam.height / 2 - beam.wall - 0.5
    cap = Plate(
        code=f"{assembly.code}.5",
        name="End cap",
        material=Material.of(GRADE),
        colour=FRAME_GREY,
        outline=Outline.polygon([(-x, -z), (x, -z), (x, z), (-x, z)], dict.fromkeys(range(4), 2 * beam.wall)),
        thickness=_CAP_THICKNESS,
    )
    seams = []
    for middle in (deck.left - beam.width / 2, deck.right + beam.width / 2):
        for face, inward in ((deck.front - beam.width, Y), (deck.back + beam.width, MINUS_Y)):
            assembly.add(cap, at(middle, face, -beam.height / 2, z_axis=inward))
            seams.append((middle, face, -beam.wall))
    between = (cap.code, f"{assembly.code}.2")
    assembly.welds.append(Weld(between, Seam.SQUARE, 3, tuple(seams), count=4, length=4 * (x + z), all_round=True))


def _gauge(channel: Channel) -> float:
    """From the back of the web to the holes."""
    return round(mm(channel.width + channel.web) / 2)


def _add_bearers(frame: BaseFrame) -> None:
    assembly, deck, channel = frame.assembly, frame.deck, frame.bearer
    profile = Profile.channel(*map(mm, (channel.height, channel.width, channel.web, channel.flange)))
    bearers: dict[tuple[float, tuple[float, ...]], Bar] = {}
    seams: dict[str, list[tuple[float, float, float]]] = {}
    rows = []
    for feet in sorted(deck.footings, key=lambda feet: (feet.lane != "front", feet.x)):
        start, end = deck.lane(feet.lane, frame.beam)
        stations = tuple(round(y - start, 3) for y in feet.holes)
        holes = tuple(BarHoles(_HOLE, "y", _gauge(channel), z, wall="high") for z in stations)
        fresh = member(f"{assembly.code}.{len(bearers) + 11}", "Bearer", profile, end - start, FRAME_GREY, holes)
        bearer, web = bearers.setdefault((end - start, stations), fresh), feet.x + _gauge(channel)
        assembly.add(bearer, at(web, start, -mm(channel.height), z_axis=Y, x_axis=MINUS_X))
        hole = feet.holes[0] - deck.front + frame.beam.width if feet.holes else verbatim("-")
        rows.append((verbatim(bearer.code), web - deck.left + frame.beam.width, hole))
        outer = start if feet.lane == "front" else end
        seams.setdefault(bearer.code, []).extend((feet.x, y, 0.0) for y in (start, end))
        assembly.dimensions.append(KeyDimension((deck.left - frame.beam.width, outer, 0), (web, outer, 0), "x"))
    assembly.tables.append(
        DataTable("Bearers", tuple(rows), ("Part", "Web from the left", "First hole from the front"))
    )
    girth = 2 * mm(channel.height + 2 * channel.width)
    assembly.welds += [
        Weld(
            (code, f"{assembly.code}.1"), Seam.FILLET, 3, tuple(points), count=len(points), length=girth, all_round=True
        )
        for code, points in seams.items()
    ]


def _add_lugs_and_tabs(frame: BaseFrame) -> None:
    assembly, deck, beam, steel = frame.assembly, frame.deck, frame.beam, Material.of(GRADE)
    half, thickness = mm(frame.lug.diameter / 2 + frame.lug.ligament), mm(frame.lug.thickness)
    lug = Plate(
        code=f"{assembly.code}.3",
        name="Lifting lug",
        material=steel,
        colour=FRAME_GREY,
        outline=Outline.polygon([(-half, 0), (half, 0), (half, 2 * half), (-half, 2 * half)], {2: half, 3: half}),
        thickness=thickness,
        holes=(HoleGrid(mm(frame.lug.diameter), 0, half),),
    )
    square = Outline.rectangle(TAB, TAB, -TAB / 2, -TAB / 2)
    tab = replace(
        lug,
        code=f"{assembly.code}.4",
        name="Anchor plate",
        outline=square,
        thickness=_TAB_THICKNESS,
        holes=(HoleGrid(_HOLE, 0, 0),),
    )
    lugs = [
        (x, y)
        for x in (deck.left + half, deck.right - half)
        for y in (deck.front - beam.width / 2, deck.back + beam.width / 2)
    ]
    for x, y in lugs:
        assembly.add(lug, at(x, y + thickness / 2, z_axis=MINUS_Y))
    (left, front), (right, back) = frame.anchors
    for x in (left, right):
        for y in (front, back):
            assembly.add(tab, at(x, y, -beam.height))
    on_lugs = tuple((x, y - thickness / 2, 0.0) for x, y in lugs)
    on_tabs = tuple((x, front + TAB / 2, _TAB_THICKNESS - beam.height) for x in (left, right))
    long = f"{assembly.code}.1"
    assembly.welds += [
        Weld(
            (lug.code, long),
            Seam.FILLET,
            max(4, round(0.4 * thickness)),
            on_lugs,
            count=4,
            length=4 * half,
            all_round=True,
        ),
        Weld((tab.code, long), Seam.FILLET, 4, on_tabs, count=4, length=TAB),
    ]
    top = _TAB_THICKNESS - beam.height
    assembly.dimensions += [
        KeyDimension((deck.left - beam.width, deck.front - beam.width, -beam.height), (left, front, top), "x"),
        KeyDimension((left, front, top), (right, front, top), "x"),
    ]
    assembly.notes.append("The lugs stand in the middle of the outer beams, flush with their ends.")


def bolt_down(skid: Assembly, frame: BaseFrame) -> None:
    for feet in frame.deck.footings:
        grip, face = feet.foot_thickness + mm(frame.bearer.flange), at(z=feet.foot_thickness, z_axis=MINUS_Z)
        add_bolts(skid, bolt(_THREAD), grip, face, [(feet.x, -y) for y in feet.holes])
