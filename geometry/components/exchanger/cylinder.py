"""The cylinder of a shell or a head: a pipe or a rolled plate, as the calculation chose."""

from typing import Any

from calc.base.units import mm
from calc.standards.sockets import SOCKETS
from calc.strength.en13445.parts import Wall
from geometry.components.nozzle import ROOT_GAP, Host, bevel_for, opening_for
from geometry.parts.part import Bevel, Material
from geometry.parts.pipe import Opening, Pipe, RolledShell
from geometry.shapes.note import Words

UP, DOWN = 90, 270  # angles of an opening when the cylinder's y axis points up
SEAM_ANGLES = (20, 160)  # clear of nozzles and saddles; neighbours alternate
BEVELLED_OPENINGS = "Bevel the openings for nozzle pipes at 50° from outside, leaving a root face of 1.5."
_AGAINST_A_PLATE = Bevel(50)  # the other side of the joint is square, so this one opens all of it


def cylinder(
    code: str,
    name: Words,
    wall: Wall,
    length: float,
    openings: tuple[Opening, ...] = (),
    seam: float = SEAM_ANGLES[0],
    *,
    square_joints: tuple[bool, bool] = (False, False),
) -> Pipe | RolledShell:
    """`square_joints` says which ends are welded against the face of a plate."""
    bevel, for_sockets = bevel_for(mm(wall.thickness)), {opening_for(thread) for thread in SOCKETS}
    notes = (BEVELLED_OPENINGS,) if any(opening.diameter not in for_sockets for opening in openings) else ()
    common: dict[str, Any] = {
        "code": code,
        "name": name,
        "material": Material.of(wall.material.grade),
        "standard": wall.material.standard(wall.form),
        "diameter": mm(wall.diameter),
        "wall": mm(wall.thickness),
        "length": length,
        "openings": openings,
    }
    if wall.form == "tube":
        start, end = (_AGAINST_A_PLATE if square else bevel for square in square_joints)
        return Pipe(**common, start_bevel=start, end_bevel=end, notes=(*notes, ROOT_GAP))
    wider = ("Open the bevel to 50° where the edge meets a tubesheet or a flat end.",) if any(square_joints) else ()
    return RolledShell(**common, seam=seam, bevel=bevel, notes=(*notes, *wider, ROOT_GAP))


def host_of(code: str, wall: Wall) -> Host:
    return Host(code, mm(wall.thickness), mm(wall.diameter))
