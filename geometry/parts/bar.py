"""A length of rolled section. The section lies in x and y; the bar runs along z, from 0 to `length`."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Literal

from geometry.parts.part import Part, sizes
from geometry.parts.row import Row
from geometry.shapes.note import Note, Words, figure
from geometry.shapes.outline import Outline
from geometry.shapes.threads import MaybeTapped

if TYPE_CHECKING:
    from cadquery import Shape


@dataclass(frozen=True)
class Profile:
    """Root fillets are left out. The lower left corner is the origin; a round bar is centred on it."""

    label: str  # "Angle {size}"
    size: str
    outline: Outline
    hollow: Outline | None = None

    @classmethod
    def flat(cls, width: float, thickness: float) -> Profile:
        label = "Square {size}" if width == thickness else "Flat {size}"
        return cls(label, sizes(width, thickness), Outline.rectangle(width, thickness))

    @classmethod
    def round(cls, diameter: float) -> Profile:
        return cls("Round {size}", f"⌀{figure(diameter)}", Outline.disc(diameter))

    @classmethod
    def angle(cls, width: float, height: float, thickness: float) -> Profile:
        """The heel is the origin and the legs run along +x and +y."""
        corners = [(0, 0), (width, 0), (width, thickness), (thickness, thickness), (thickness, height), (0, height)]
        return cls("Angle {size}", sizes(width, height, thickness), Outline.polygon(corners))

    @classmethod
    def channel(cls, height: float, width: float, web: float, flange: float) -> Profile:
        """The web stands on x = 0 and the flanges point along +x."""
        inner = height - flange
        corners = [
            (0, 0),
            (width, 0),
            (width, flange),
            (web, flange),
            (web, inner),
            (width, inner),
            (width, height),
            (0, height),
        ]
        return cls("Channel {size}", sizes(height, width, web, flange), Outline.polygon(corners))

    @classmethod
    def box(cls, width: float, height: float, wall: float) -> Profile:
        hollow = Outline.rectangle(width - 2 * wall, height - 2 * wall, wall, wall)
        return cls("Hollow section {size}", sizes(width, height, wall), Outline.rectangle(width, height), hollow)


@dataclass(frozen=True)
class BarHoles(Row, MaybeTapped):
    """A hole, or a row along the bar, drilled along x or y at `across` on the other of the two.

    It passes through every wall in its way, unless `wall` picks the one at the low or the high side.
    """

    diameter: float
    along: Literal["x", "y"]
    across: float
    z: float
    count: int = 1
    pitch: float = 0
    _: KW_ONLY
    wall: Literal["all", "low", "high"] = "all"
    thread: str = ""
    note: Words = ""

    def reach(self, profile: Profile) -> tuple[float, float]:
        """From where to where the drill runs."""
        box = profile.outline.box
        low, high = (box.left, box.right) if self.along == "x" else (box.bottom, box.top)
        middle = (low + high) / 2
        return middle if self.wall == "high" else low - 1, middle if self.wall == "low" else high + 1


@dataclass(frozen=True, kw_only=True)
class Bar(Part):
    profile: Profile
    length: float
    holes: tuple[BarHoles, ...] = ()

    def _stock(self) -> Words:
        return Note(self.profile.label, {"size": f"{self.profile.size} × {sizes(self.length)}"})

    def _solid(self) -> Shape:
        from geometry.kernel import solids as kernel

        drills = []
        for holes in self.holes:
            for z in holes.stations:
                start, end = (
                    (reach, holes.across, z) if holes.along == "x" else (holes.across, reach, z)
                    for reach in holes.reach(self.profile)
                )
                drills.append(kernel.cylinder(holes.diameter, start, end))
        hollow = [self.profile.hollow] if self.profile.hollow else []
        return kernel.without(kernel.prism(self.profile.outline, hollow, self.length), drills)
