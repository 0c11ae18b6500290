"""What is laid loose into the body: grate, fireclay and boards."""

from calc.base.units import mm
from calc.components.boiler_body.layout import FRONT_BLOCK, GRATE_THICKNESS, IGNITER, Layout
from calc.machines.biomass_boiler.gas_path import Refractory
from geometry.assembly.markup import CuttingPlane, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.door import insulating_board
from geometry.machines.boiler_body.hearth import HEAT_RESISTING
from geometry.machines.boiler_body.platework import across, along, centred
from geometry.machines.boiler_body.shell import DIVIDER_BOARD, divider_underside
from geometry.parts.part import Material, sizes
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, at

_PLAY = 4.0  # on the width of whatever lies between two walls
_GRATE_HOLE, _GRATE_PITCH = 5.0, 35.0
_SCREW_TIPS = 2.0  # the stoker's screws may stand out of the front plate


def _slab(code: str, name: str, grade: Refractory, outline: Outline, thickness: float) -> Plate:
    size = verbatim(sizes(thickness, outline.box.width, outline.box.height))
    return Plate(
        code=code,
        name=name,
        material=Material(grade.name, grade.density),
        bought=True,
        size=size,
        colour=(0.85, 0.72, 0.5),
        outline=outline,
        thickness=thickness,
    )


def _grate(layout: Layout) -> Plate:
    firing = layout.firing
    columns, rows = int((firing.grate_width - 20) // _GRATE_PITCH), int((firing.grate_length - 5) // _GRATE_PITCH)
    holes = HoleGrid(
        _GRATE_HOLE, -(columns - 1) * _GRATE_PITCH / 2, FRONT_BLOCK + 15, columns, _GRATE_PITCH, rows, _GRATE_PITCH
    )
    return Plate(
        code="30.1",
        name="Grate",
        material=HEAT_RESISTING,
        standard="EN 10095",
        outline=centred(firing.grate_width - _PLAY, 0, firing.grate_end),
        thickness=GRATE_THICKNESS,
        holes=(holes,),
    )


def _front_block(layout: Layout) -> Plate:
    firing = layout.firing
    holes = (
        HoleGrid(round(mm(firing.fuel_pipe.diameter) + 3), 0, firing.fuel_axis),
        HoleGrid(IGNITER, firing.igniter_offset, firing.fuel_axis),
    )
    outline = centred(firing.grate_width - 2 * _PLAY, layout.bed + GRATE_THICKNESS, firing.door_sill)
    return insulating_board("30.2", "Front block", outline, FRONT_BLOCK - _SCREW_TIPS, holes)


def furnace_lining(layout: Layout, grade: Refractory) -> Assembly:
    firing, half, length = layout.firing, layout.width / 2, layout.brick_length
    foot = layout.bed + GRATE_THICKNESS
    side = _slab("30.3", "Side slab", grade, Outline.rectangle(length, layout.flame_height), firing.lining)
    baffle = _slab("30.4", "Baffle slab", grade, centred(layout.width - _PLAY, 0, length), firing.lining)
    lining = Assembly("30", "Grate and furnace lining", sections=[CuttingPlane((0, 0, 0), MINUS_X)])
    lining.add(_grate(layout), at(z=layout.bed))
    lining.add(_front_block(layout), across(_SCREW_TIPS, FRONT_BLOCK - _SCREW_TIPS))
    for index in range(layout.brick_count):
        for x in (-half, half - firing.lining):
            lining.add(side, along(x).shifted((0, index * length, foot)))
        lining.add(baffle, at(0, index * length, layout.baffle))
    lining.dimensions += [
        KeyDimension((half, 0, foot), (half, layout.baffle_end, foot), "y", pitches=layout.brick_count),
        KeyDimension((half, 0, foot), (half, 0, layout.baffle), "z"),
    ]
    lining.notes += [
        "Fit through the front door, from the rear forwards. Bed the side slabs against the plates in refractory "
        "mortar; lay the baffle slabs and the grate dry.",
        "The undrilled end of the grate lies under the front block.",
        "Pack the gaps beside the front block with fibre. The block may be built up from layers.",
    ]
    return lining


def add_divider_boards(boiler: Assembly, layout: Layout) -> None:
    """Under each divider, or the hot gas would heat the later passes through it."""
    board = insulating_board("31", "Divider board", centred(layout.width - _PLAY, 0, layout.chamber), DIVIDER_BOARD)
    for index, middle in enumerate(layout.dividers):
        y = layout.depth - layout.chamber if index % 2 else 0
        boiler.add(board, at(0, y, divider_underside(layout, middle) - DIVIDER_BOARD))
