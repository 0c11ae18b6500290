"""An in-line oil pump between two valves, on a stand of its own."""

from calc.base.units import mm
from calc.machines.transformer_cooling.arrangement import (
    PUMP_NECK,
    pump_casing,
    pump_foot_width,
    pump_length,
    pump_mass,
)
from calc.machines.transformer_cooling.bank import HollowSection
from calc.machines.transformer_cooling.circuit import Pumping
from calc.standards.flanges import FlangeSize
from geometry.assembly.markup import KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.coating import STEEL_COATING
from geometry.machines.transformer_cooling import fittings
from geometry.machines.transformer_cooling.fittings import add_fillet, flat_plate, square_seam
from geometry.machines.transformer_cooling.valves import CAST_IRON, VALVE_BLUE, add_valve, flange_openings
from geometry.parts.envelope import Block, Envelope, Prism, Revolved
from geometry.parts.plate import Plate
from geometry.shapes.note import verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Z, Placement, at

STAND_CODE = "92"
BASE = 12.0
_SHORTEST_POST = 60.0
_POST_SECTION = HollowSection(0.1, 0.1, 0.004)
_POST, _CAP = mm(_POST_SECTION.width), 8.0


def oil_pump(size: FlangeSize, pumping: Pumping) -> Envelope:
    """The oil flows from z = 0 along z, and the terminal box is towards +x."""
    length, flange, casing = pump_length(size), mm(size.thickness), pump_casing(size) / 2
    bore, neck = size.dn / 2, mm(size.pipe_diameter) / 2 + 2
    half = [(bore, flange), (neck, flange), (neck, PUMP_NECK), (casing, PUMP_NECK)]
    duty = pumping.pump.name if pumping.pump else str(pumping.ordered)
    return Envelope(
        code="91",
        name="In-line oil pump",
        material=CAST_IRON,
        size=verbatim(f"{size.label}; {duty.replace(' at ', ', ')}"),
        colour=VALVE_BLUE,
        stated_mass=pump_mass(size),
        bodies=(
            Revolved(Outline.polygon([*half, *((r, length - z) for r, z in reversed(half))])),
            *(
                Prism(Outline.disc(mm(size.diameter)), flange, at(z=z), flange_openings(size))
                for z in (0, length - flange)
            ),
            Block((casing - 20, -55, length / 2 - 60), (100, 110, 120)),
        ),
    )


def base_plate(size: FlangeSize) -> Plate:
    width = pump_foot_width(size)
    return flat_plate(f"{STAND_CODE}.1", "Foot plate", 250, width, BASE, fittings.corner_holes(18, 190, width - 60))


def pump_stand(size: FlangeSize, axis: float) -> Assembly:
    """For a pump along x whose axis is that high above the floor. A low one needs no post."""
    stand, casing, base = Assembly(STAND_CODE, "Pump stand"), pump_casing(size), base_plate(size)
    sole, top = base, axis - casing / 2 - 30
    stand.add(base)
    if top - _CAP - BASE < _SHORTEST_POST:
        top = BASE
    web = fittings.saddle(f"{STAND_CODE}.4", casing, axis - top)
    if top > BASE:
        sole = flat_plate(f"{STAND_CODE}.3", "Post cap", _POST + 20, max(_POST, web.outline.box.width) + 20, _CAP)
        post = fittings.hollow_bar(f"{STAND_CODE}.2", "Post", _POST_SECTION, top - _CAP - BASE)
        stand.add(post, at(-_POST / 2, -_POST / 2, BASE))
        stand.add(sole, at(z=top - _CAP))
        for plate, z in ((base, BASE), (sole, top - _CAP)):
            add_fillet(stand, post, plate, 3, square_seam(at(z=z), _POST), 4 * _POST)
        stand.dimensions.append(KeyDimension((0, base.outline.box.bottom, 0), (0, sole.outline.box.bottom, top), "z"))
    fittings.add_saddle(stand, web, sole, None, at(z=top), axis - top)
    stand.notes += [
        "All parts are centred on the foot plate. Pack under it until the pump rests without strain.",
        "Four anchors M16.",
        STEEL_COATING,
    ]
    return stand


def add_pump(plant: Assembly, size: FlangeSize, pumping: Pumping, face: Placement) -> tuple[Placement, Placement]:
    """On a flange whose axis is level and whose x is up. Returns the last valve's face and the stand's place."""
    inlet = add_valve(plant, size, face)
    plant.add(oil_pump(size, pumping), inlet)
    x, y, axis = inlet.point((0, 0, pump_length(size) / 2))
    stand = at(x, y, 0, x_axis=face.direction(MINUS_Z))
    plant.add(pump_stand(size, round(axis, 3)), stand)
    return add_valve(plant, size, inlet @ at(z=pump_length(size)), last=True), stand
