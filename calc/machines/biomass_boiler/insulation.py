"""Insulation of casing and doors: thickness, surface temperature and the heat that is lost."""

from dataclasses import dataclass

from calc.base.units import ZERO_CELSIUS, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.layout import FRONT_BLOCK, Layout, rounded_up
from calc.machines.biomass_boiler.gas_path import GasPath
from calc.machines.biomass_boiler.spec import Insulation

# The figures below are our own.
WOOL_CONDUCTIVITY = 0.04
CASING_FILM, DOOR_FILM = 5.0, 10.0  # W/m²K; a hot painted door also radiates
BASE_TEMPERATURE = ZERO_CELSIUS + 120  # assumed round the ash trough and the drawer
_WOOL_SIZES = (0.03, 0.04, 0.05, 0.06, 0.08, 0.1)
_WOOL_RISE, _DOOR_RISE = 6.0, 85.0  # K above the room that the choice aims at
_THINNEST_BOARD, _THICKEST_BOARD = 80, 200


@dataclass(frozen=True)
class Thicknesses:
    wool: float
    front_door: float
    rear_doors: float


@dataclass(frozen=True)
class OuterSurface:
    name: str
    area: float
    flux: float
    rise: float  # above the room
    allowed_rise: float

    @property
    def loss(self) -> float:
        return self.area * self.flux


def board_conductivity(hot_face: float) -> float:
    """Calcium silicate board is taken at the mean of its hot face and 100 °C."""
    return 0.05 + 1e-4 * (hot_face - ZERO_CELSIUS + 100) / 2


def thickness_for(conductivity: float, inside: float, surface: float, room: float, film: float) -> float:
    """The steel's own resistance is left out."""
    return conductivity * (inside - surface) / (film * (surface - room))


def choose_insulation(given: Insulation, water: float, flame: float, room: float) -> Thicknesses:
    """The doors are chosen for a share of the flame temperature, and checked at the temperatures found later."""

    def board(share: float) -> float:
        inside = room + share * (flame - room)
        needed = thickness_for(board_conductivity(inside), inside, room + _DOOR_RISE, room, DOOR_FILM)
        return min(max(rounded_up(mm(needed)), _THINNEST_BOARD), _THICKEST_BOARD) / 1000

    needed = thickness_for(WOOL_CONDUCTIVITY, water, room + _WOOL_RISE, room, CASING_FILM)
    wool = next((size for size in _WOOL_SIZES if size >= needed), _WOOL_SIZES[-1])
    return Thicknesses(given.wool or wool, given.front_door or board(0.85), given.rear_doors or board(0.55))


def outer_surfaces(layout: Layout, sizes: Thicknesses, path: GasPath, water: float, room: float) -> list[OuterSurface]:
    """Each door is taken in strips, by the gas that stands behind them."""

    def cased(name: str, area: float, inside: float) -> OuterSurface:
        flux = (inside - room) / (sizes.wool / WOOL_CONDUCTIVITY + 1 / CASING_FILM)
        return OuterSurface(name, area * 1e-6, flux, flux / CASING_FILM, standard.CASING_RISE)

    def boarded(name: str, height: float, inside: float, thickness: float) -> OuterSurface:
        flux = (inside - room) / (thickness / board_conductivity(inside) + 1 / DOOR_FILM)
        return OuterSurface(name, layout.width * height * 1e-6, flux, flux / DOOR_FILM, standard.DOOR_RISE)

    across, wet_height, sill = 2 * layout.half_width, layout.top - layout.bed, layout.firing.door_sill
    jackets = (2 * wet_height + across) * layout.depth + across * (layout.roof - layout.bed)
    jackets += 2 * (across - layout.width) * wet_height
    base = (2 * layout.bed + layout.width) * layout.depth + 2 * across * layout.bed
    flame, first_divider = path.flame_zone.outlet, layout.dividers[0]
    return [
        cased("Casing over the water", jackets, water),
        cased("Casing of the base", base, BASE_TEMPERATURE),
        boarded("Front plate at the fuel inlet", sill - layout.bed, flame, FRONT_BLOCK / 1000),
        boarded("Front door at the flame", layout.baffle - sill, flame, sizes.front_door),
        boarded(
            "Front door at the furnace outlet", first_divider - layout.baffle, path.gas_zone.outlet, sizes.front_door
        ),
        boarded("Front door at the later passes", layout.top - first_divider, path.passes[1].outlet, sizes.front_door),
        boarded("Rear door", layout.top - layout.roof, path.passes[0].outlet, sizes.rear_doors),
        boarded("Ash door", layout.firing.drawer_height, BASE_TEMPERATURE, sizes.rear_doors),
    ]
