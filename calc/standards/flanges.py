"""EN 1092-1 weld-neck flanges with their ratings, bolts and gaskets, in metres."""

import math
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS, mm
from calc.record import Record
from calc.standards.catalogue import standard_table
from calc.standards.materials import interpolate
from calc.standards.pipes import pipe

STANDARD = "EN 1092-1"
PRESSURE_CLASSES = (6, 10, 16, 25, 40, 63)
CARBON_STEEL = "P245GH"
STAINLESS_STEEL = "1.4404"
HOT_SERVICE = ZERO_CELSIUS + 200
GASKET_THICKNESS = 0.002
_FINGER_ROOM = 0.005


@dataclass(frozen=True)
class BoltSize:
    diameter: float
    pitch: float
    across_flats: float
    head_height: float
    nut_height: float
    washer_diameter: float
    washer_thickness: float
    clearance_hole: float

    @property
    def label(self) -> str:
        return f"M{mm(self.diameter):g}"

    @property
    def stress_area(self) -> float:
        """ISO 898-1."""
        return math.pi / 4 * (self.diameter - 0.9382 * self.pitch) ** 2

    def length_for(self, grip: float) -> float:
        """The stock length that passes `grip`, two washers and the nut with two threads to spare."""
        needed = mm(grip + 2 * self.washer_thickness + self.nut_height + 2 * self.pitch)
        step = 5 if needed <= 70 else 10 if needed <= 160 else 20
        return math.ceil(needed / step) * step / 1000

    @property
    def spanner_diameter(self) -> float:
        """A ring spanner or a socket is this wide outside."""
        return 1.4 * self.across_flats

    def room_for_screw(self, grip: float) -> float:
        """This much is needed behind the clamped parts, to push the screw in."""
        return self.washer_thickness + self.head_height + self.length_for(grip) + _FINGER_ROOM

    @property
    def room_for_nut(self) -> float:
        """This much is needed beyond the clamped parts, to slip the nut and a ring spanner over the screw."""
        length_step = 0.010 if self.diameter <= 0.02 else 0.020  # the larger ones may be over 160 mm long
        return self.washer_thickness + 2 * self.nut_height + 2 * self.pitch + length_step


@dataclass(frozen=True)
class FlangeSize:
    """`thickness` and `height` are measured from the gasket face, so both include the raised face."""

    dn: int
    pn: int
    grade: str
    pipe_diameter: float
    diameter: float
    bolt_circle: float
    bolt_count: int
    bolt_hole: float
    bolt: BoltSize
    thickness: float
    height: float
    hub_diameter: float
    face_diameter: float
    face_height: float
    standard: str = STANDARD
    hot: bool = False  # beyond what fibre gaskets and plain bolts stand

    @property
    def label(self) -> str:
        return f"DN {self.dn} PN {self.pn}"

    @property
    def gasket_diameter(self) -> float:
        """The bolts centre a ring of this outside diameter (EN 1514-1 form IBC)."""
        return self.bolt_circle - self.bolt_hole

    @property
    def grip(self) -> float:
        """The screws through a pair of these flanges clamp this length."""
        return 2 * self.thickness + GASKET_THICKNESS

    @property
    def shortest_projection(self) -> float:
        """This far from a wall, there is room to weld the pipe and to put the screws in from behind."""
        return max(self.height + 0.05, self.thickness + self.bolt.room_for_screw(self.grip) + 0.005)

    def allowed_pressure(self, temperature: float) -> float:
        rating = standard_table("flanges")["rating"]
        celsius = temperature - ZERO_CELSIUS
        if celsius > rating["temperatures"][-1] + 1e-6:
            raise DesignError(
                f"Flange ratings end at {rating['temperatures'][-1]} °C; {celsius:.0f} °C is needed.",
                remedy="Lower the design temperature.",
            )
        return self.pn * 1e5 * interpolate(celsius, rating["temperatures"], rating[self.grade])


def bolt(thread: int) -> BoltSize:
    """`bolt(16)` is M16."""
    table = standard_table("bolts")
    sizes = {name: size / 1000 for name, size in zip(table["columns"], table["threads"][thread], strict=True)}
    return BoltSize(diameter=thread / 1000, **sizes)


def _row(dn: int, pn: int) -> list[int] | None:
    sizes = standard_table("flanges")["sizes"]
    if dn in sizes[pn]:
        return list(sizes[pn][dn])
    shares_higher_class = dn < min(sizes[pn]) and 10 <= pn < 40
    return _row(dn, PRESSURE_CLASSES[PRESSURE_CLASSES.index(pn) + 1]) if shares_higher_class else None


def flange(dn: int, pn: int, grade: str = CARBON_STEEL, key: str = "") -> FlangeSize:
    row = _row(dn, pn) if pn in PRESSURE_CLASSES else None
    if row is None:
        known = ", ".join(f"PN {other}" for other in PRESSURE_CLASSES if _row(dn, other))
        remedy = f"DN {dn} comes in {known}." if known else "Choose a standard size from DN 10 to DN 1200."
        raise DesignError(f"There is no flange DN {dn} PN {pn} in the table.", key=key, remedy=remedy)
    values = dict(zip(standard_table("flanges")["columns"], row, strict=True))
    bolt_count, thread = values.pop("bolt_count"), values.pop("thread")
    return FlangeSize(
        dn=dn,
        pn=pn,
        standard=STANDARD,
        hot=False,
        grade=grade,
        pipe_diameter=pipe(dn).diameter,
        bolt_count=bolt_count,
        bolt=bolt(thread),
        face_height=(2 if dn <= 32 else 3 if dn <= 250 else 4 if dn <= 500 else 5) / 1000,
        **{name: size / 1000 for name, size in values.items()},
    )


def flange_for(
    dn: int, pressure: float, temperature: float, *, least_pn: int = 10, grade: str = CARBON_STEEL, key: str = ""
) -> FlangeSize:
    """The lightest flange rated for this gauge pressure at this temperature."""
    sizes = [flange(dn, pn, grade) for pn in PRESSURE_CLASSES if pn >= least_pn and _row(dn, pn)]
    for size in sizes:
        if size.allowed_pressure(temperature) >= pressure * (1 - 1e-9):
            return replace(size, hot=temperature > HOT_SERVICE)
    raise DesignError(
        f"No standard flange DN {dn} holds {pressure / 1e5:.4g} bar at {temperature - ZERO_CELSIUS:.0f} °C.",
        key=key,
        remedy="Lower the design pressure, or split the flow between smaller units.",
    )


def check_flange(record: Record, name: str, size: FlangeSize, pressure: float, temperature: float) -> None:
    source = f"EN 1092-1 pressure-temperature rating, {size.grade} (table not confirmed)"
    record.at_most(f"{name} {size.label}: pressure", pressure, size.allowed_pressure(temperature), "bar", source)
    if size.dn > 600:
        record.warn("EN 1092-1 tabulates ratings up to DN 600; have the maker confirm those of larger flanges.")
