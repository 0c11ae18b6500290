"""The shell with its nozzles, vent, drains, saddles, lifting lugs and nameplate."""

import math
from dataclasses import dataclass
from itertools import pairwise

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.exchanger.mechanical import Exchanger, drain_thread
from calc.components.exchanger.tubesheet import BELLOWS_HEIGHT
from calc.strength.lifting import LiftingHole
from geometry.assembly.markup import DataTable, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.cage import across
from geometry.components.exchanger.cylinder import DOWN, SEAM_ANGLES, UP, cylinder, host_of
from geometry.components.exchanger.fittings import PRESSURE_WELDS, VENT, nozzle_of, socket_material
from geometry.components.lifting_lug import add_lug
from geometry.components.nameplate import LENGTH, add_nameplate
from geometry.components.nozzle import Nozzle, Service, add_nozzle, add_socket, butt_weld, opening_for
from geometry.components.saddle import add_saddle, saddle
from geometry.parts.envelope import Envelope, Revolved
from geometry.parts.part import Material
from geometry.parts.pipe import Opening
from geometry.shapes.note import Note, figure
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Y, Placement, X, at

_WIDEST_PLATE = 3000.0


@dataclass(frozen=True)
class Branch:
    """A nozzle, or a socket named by its thread."""

    fitting: Nozzle | str
    x: float
    side: int  # 1 on top, -1 below
    service: Service


@dataclass(frozen=True)
class Course:
    code: str
    start: float
    end: float


@dataclass(frozen=True)
class ShellModel:
    assembly: Assembly
    courses: list[Course]
    faces: dict[str, Placement]  # by mark

    def course_at(self, x: float) -> str:
        return next(course.code for course in self.courses if course.start <= x <= course.end)


def supports(exchanger: Exchanger) -> tuple[float, float]:
    offset = mm(exchanger.support_offset)
    return offset, mm(exchanger.hardware.baffles.length) - offset


def shell_assembly(code: str, prefix: str, exchanger: Exchanger, axis_height: float, mark: str) -> ShellModel:
    """Marks start with `mark`; the inlet is N1 and the outlet N2."""
    shell, branches = exchanger.hardware.casing.shell, _branches(prefix, exchanger, mark)
    model = ShellModel(Assembly(code, "Shell"), _courses(prefix, exchanger), {})
    assembly, radius, length = model.assembly, mm(shell.wall.diameter) / 2, mm(exchanger.hardware.baffles.length)
    _add_courses(model, prefix, exchanger, branches)
    for branch in branches:
        seat = at(branch.x, 0, branch.side * radius, z_axis=(0, 0, branch.side))
        host = host_of(model.course_at(branch.x), shell.wall)
        if isinstance(branch.fitting, Nozzle):
            face = add_nozzle(assembly, branch.fitting, host, seat, branch.service)
            assembly.dimensions.append(KeyDimension((branch.x, 0, 0), face.origin, "z"))
        else:
            material, plugged = socket_material(shell.wall.material), not branch.service.flow
            face = add_socket(assembly, branch.fitting, material, host, seat, branch.service, plugged=plugged)
        model.faces[branch.service.mark] = face
        if branch.side > 0 or isinstance(branch.fitting, Nozzle):
            assembly.dimensions.append(KeyDimension((0 if branch.x < length / 2 else length, 0, 0), face.origin, "x"))
    foot = saddle(f"{prefix}4", 2 * radius, axis_height, mm(shell.saddle_width), Material.of(shell.wall.material.grade))
    front, rear = supports(exchanger)
    for x in (front, rear):
        add_saddle(assembly, foot, at(x), model.course_at(x))
    assembly.dimensions += [
        KeyDimension((0, 0, -radius), (length, 0, -radius), "x"),
        KeyDimension((0, 0, -radius), (front, 0, -axis_height), "x"),
        KeyDimension((front, 0, -axis_height), (rear, 0, -axis_height), "x"),
        KeyDimension((front, 0, -axis_height), (0, 0, 0), "z"),
    ]
    assembly.notes += [
        "Lifting lugs stand above the saddles, and drains opposite the nozzles.",
        "Grind all welds flush inside, so that the baffles slide in. Flange holes straddle the centre lines.",
        PRESSURE_WELDS,
    ]
    return model


def add_lugs_and_nameplate(
    model: ShellModel, prefix: str, exchanger: Exchanger, hole: LiftingHole, text: DataTable
) -> None:
    """Last, since both follow from the mass of the whole exchanger."""
    shell, length = exchanger.hardware.casing.shell, mm(exchanger.hardware.baffles.length)
    diameter = mm(shell.wall.diameter)
    for x in supports(exchanger):
        add_lug(model.assembly, hole, at(x), f"{prefix}37", model.course_at(x), diameter)
    x = length - max(mm(shell.nozzle_offset), round_up(mm(shell.body_flange.bolt.room_for_nut), 10) + LENGTH / 2)
    seat = at(x, -diameter / 2, 0, z_axis=MINUS_Y, x_axis=X)
    material = Material.of(shell.wall.material.grade)
    add_nameplate(
        model.assembly,
        text,
        seat,
        code=f"{prefix}38",
        host=model.course_at(x),
        material=material,
        host_diameter=diameter,
        datum=(length, 0, 0),
    )
    model.assembly.nameplate = None  # its text belongs on the general arrangement


def _branches(prefix: str, exchanger: Exchanger, mark: str) -> list[Branch]:
    shell, below = exchanger.hardware.casing.shell, exchanger.hardware.bundle.inlet_below
    front = mm(shell.nozzle_offset)
    rear = mm(exchanger.hardware.baffles.length) - front
    inlet = nozzle_of(f"{prefix}35", shell.inlet, mm(exchanger.shell_projection(shell.inlet)))
    outlet = nozzle_of(f"{prefix}36", shell.outlet, mm(exchanger.shell_projection(shell.outlet)))
    vent = supports(exchanger)[0] + mm(shell.saddle_width) / 2 + 60
    branches = [
        Branch(inlet, rear, -1 if below else 1, Service(f"{mark}N1", "Shell inlet", "in")),
        Branch(inlet if shell.inlet == shell.outlet else outlet, front, 1, Service(f"{mark}N2", "Shell outlet", "out")),
        Branch(VENT, vent, 1, Service(f"{mark}V1", "Shell vent")),
    ]
    thread, wet = drain_thread(exchanger.shell_drain, shell.wall.bore), exchanger.shell_drain != "plugged"
    for number, x in enumerate((front,) if below else (front, rear), 1):
        name = f"{mark}D{number}"
        branches.append(
            Branch(thread, x, -1, Service(name, "Condensate", "out") if wet else Service(name, "Shell drain"))
        )
    return branches


def _courses(prefix: str, exchanger: Exchanger) -> list[Course]:
    """One, two or four lengths, so that no seam lies under a saddle. An expansion joint takes the middle."""
    shell, length = exchanger.hardware.casing.shell, mm(exchanger.hardware.baffles.length)
    gap = mm(shell.joint_length) if exchanger.tubesheet.expansion_joint else 0.0
    widest = _WIDEST_PLATE if shell.wall.form == "plate" else math.inf
    spans = [(0.0, length)]
    if gap or length > widest:
        spans = [(0.0, (length - gap) / 2), ((length + gap) / 2, length)]
    if spans[0][1] > widest:
        quarter = min(_WIDEST_PLATE, round(0.3 * length, -1))
        spans = [(0.0, quarter), (quarter, spans[0][1]), (spans[1][0], length - quarter), (length - quarter, length)]
    return [Course(f"{prefix}{31 + index}", start, end) for index, (start, end) in enumerate(spans)]


def _add_courses(model: ShellModel, prefix: str, exchanger: Exchanger, branches: list[Branch]) -> None:
    wall, assembly = exchanger.hardware.casing.shell.wall, model.assembly
    diameter, thickness = mm(wall.diameter), mm(wall.thickness)
    for index, course in enumerate(reversed(model.courses)):
        openings = tuple(
            Opening(opening_for(branch.fitting), round(branch.x - course.start, 6), UP if branch.side > 0 else DOWN)
            for branch in branches
            if model.course_at(branch.x) == course.code
        )
        name = "Shell course" if len(model.courses) > 1 else "Shell cylinder"
        part = cylinder(
            course.code,
            name,
            wall,
            round(course.end - course.start, 6),
            openings,
            SEAM_ANGLES[index % 2],
            square_joints=(course is model.courses[0], index == 0),
        )
        assembly.add(part, across(course.start))
    for before, after in pairwise(model.courses):
        if before.end == after.start:
            assembly.welds.append(butt_weld((before.code, after.code), across(before.end), diameter, thickness))
            continue
        joint = _expansion_joint(f"{prefix}39", exchanger)
        assembly.add(joint, across(before.end))
        for course, x in ((before, before.end), (after, after.start)):
            assembly.welds.append(butt_weld((course.code, joint.code), across(x), diameter, thickness))
        assembly.notes.append("Keep the transport bars on the expansion joint until the tubes are fixed at both ends.")


def _expansion_joint(code: str, exchanger: Exchanger) -> Envelope:
    shell, chamber = exchanger.hardware.casing.shell, exchanger.service.shell.chamber
    length, outside, inside = mm(shell.joint_length), mm(shell.wall.diameter) / 2, mm(shell.wall.bore) / 2
    crest, step = outside + mm(BELLOWS_HEIGHT), (length - 100) / 7
    waves = [
        corner
        for start in (50 + 2 * step * number for number in range(4))
        for corner in ((outside, start), (crest, start), (crest, start + step), (outside, start + step))
    ]
    profile = Outline.polygon([(inside, 0), (outside, 0), *waves, (outside, length), (inside, length)])
    material = Material.of("1.4404")
    values: dict[str, float | str] = {
        "size": f"⌀{figure(2 * outside)} × {figure(outside - inside)} × {figure(length)}",
        "pressure": chamber.pressure / 1e5,
        "travel": mm(exchanger.expansion_travel or 0),
    }
    return Envelope(
        code=code,
        name="Expansion joint with sleeve",
        material=material,
        standard="EN 14917",
        size=Note("{size}, PS {pressure} bar, ±{travel} mm", values),
        bodies=(Revolved(profile),),
        stated_mass=1.3e-9 * material.density * math.pi * (outside**2 - inside**2) * length,
    )
