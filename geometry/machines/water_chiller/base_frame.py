"""The skid's base: three long beams, two end beams, and a bearer under every line of feet. Its top is z = 0."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calc.base.units import GRAVITY, mm
from calc.components.supports import lug_for
from calc.record import Record
from calc.standards.channels import Channel, channels
from calc.standards.flanges import bolt
from calc.standards.materials import ROOM_TEMPERATURE, material
from calc.strength.lifting import LiftingHole, check_lifting_hole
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

Lane = Literal["front", "back"]
FRAME_GREY: Colour = (0.27, 0.3, 0.34)
_HOLE, _THREAD = 18.0, 16
_HOIST_FACTOR = 1.5
_CAP_THICKNESS = 4.0
_TAB, _TAB_THICKNESS, _TAB_INSET = 80.0, 10.0, 400.0


@dataclass(frozen=True)
class Section:
    """A rectangular hollow section, upright."""

    height: float
    width: float
    wall: float

    @property
    def modulus(self) -> float:
        hollow = (self.width - 2 * self.wall) * (self.height - 2 * self.wall) ** 3
        return 1e-9 * (self.width * self.height**3 - hollow) / (6 * self.height)

    @property
    def mass_per_metre(self) -> float:
        return 2e-6 * self.wall * (self.height + self.width - 2 * self.wall) * material(GRADE).density


SECTIONS = tuple(
    Section(*size)
    for size in (
        (140, 80, 4), (160, 80, 5), (200, 100, 5), (200, 100, 6), (250, 100, 6), (250, 100, 8), (300, 100, 8),
        (300, 100, 12), (400, 200, 10), (400, 200, 16), (500, 200, 16),
    )
)  # fmt: skip
BEAM_ROOM = max(section.width for section in SECTIONS)


@dataclass(frozen=True)
class Footing:
    """One line of feet across a lane. Without `holes` the foot is welded on."""

    lane: Lane
    x: float
    holes: tuple[float, ...]  # y
    foot_thickness: float
    mass: float


@dataclass(frozen=True)
class Deck:
    """What the frame must leave clear: from `left` to `right`, and two lanes on either side of the middle beam."""

    left: float
    right: float
    front: float
    middle: float
    back: float
    footings: Sequence[Footing]

    @property
    def length(self) -> float:
        return self.right - self.left

    def lane(self, lane: Lane, beam: Section) -> tuple[float, float]:
        half = beam.width / 2
        return (self.front, self.middle - half) if lane == "front" else (self.middle + half, self.back)

    def lifting_moment(self, beam: Section, mass: float) -> float:
        """Hung at its ends, the middle beam takes half the load."""
        weight = (mass / 2 + 1.5 * beam.mass_per_metre * self.length / 1000) * GRAVITY
        return _HOIST_FACTOR * weight * self.length / 8000

    @property
    def bearer_moment(self) -> float:
        """Of the worst, with its whole load in the middle."""
        widths = {"front": self.middle - self.front, "back": self.back - self.middle}
        return max(_HOIST_FACTOR * feet.mass * GRAVITY * widths[feet.lane] / 4000 for feet in self.footings)


@dataclass(frozen=True)
class BaseFrame:
    assembly: Assembly
    deck: Deck
    beam: Section
    bearer: Channel
    lug: LiftingHole

    @property
    def anchors(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The front left and the back right hole."""
        deck, out = self.deck, self.beam.width + _TAB / 2
        return (deck.left + _TAB_INSET, deck.front - out), (deck.right - _TAB_INSET, deck.back + out)


def _allowed_stress() -> float:
    return material(GRADE).strength("plate", 0.016, ROOM_TEMPERATURE).proof / 1.5


def base_frame(deck: Deck, mass: float, code: str) -> BaseFrame:
    """`mass` is all that it carries."""
    allowed = _allowed_stress()
    strong = (
        size for size in channels() if size.height >= 0.12 and deck.bearer_moment <= allowed * size.section_modulus
    )
    bearer = next(strong, channels()[-1])
    able = (s for s in SECTIONS if s.height > mm(bearer.height) and deck.lifting_moment(s, mass) <= allowed * s.modulus)
    beam = next(able, SECTIONS[-1])
    own = 5 * beam.mass_per_metre * deck.length / 1000
    frame = BaseFrame(Assembly(code, "Base frame"), deck, beam, bearer, lug_for((mass + own) / 2, material(GRADE)))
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
    square = Outline.rectangle(_TAB, _TAB, -_TAB / 2, -_TAB / 2)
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
    on_tabs = tuple((x, front + _TAB / 2, _TAB_THICKNESS - beam.height) for x in (left, right))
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
        Weld((tab.code, long), Seam.FILLET, 4, on_tabs, count=4, length=_TAB),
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


def check_frame(record: Record, frame: BaseFrame, mass: float) -> None:
    """`mass` is that of the skid, frame included."""
    method, deck = f"Simple beam, load × {_HOIST_FACTOR:g}, yield / 1.5", frame.deck
    lifted = deck.lifting_moment(frame.beam, mass - frame.assembly.mass) / frame.beam.modulus
    record.at_most("Base frame: bending when lifted", lifted, _allowed_stress(), "MPa", method)
    record.at_most(
        "Base frame: bending of a bearer",
        deck.bearer_moment / frame.bearer.section_modulus,
        _allowed_stress(),
        "MPa",
        method,
    )
    check_lifting_hole(record, "Base frame, one of two diagonal lugs", frame.lug, mass / 2)
