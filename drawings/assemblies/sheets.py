"""What goes on the sheets of an assembly."""

from functools import cache, partial

from drawings.assemblies.drawing import draw_shot
from drawings.assemblies.items import assign_balloons
from drawings.assemblies.joints import assign_streams, assign_welds, distinct_welds
from drawings.assemblies.measures import assign_measures, assign_overall_sizes
from drawings.assemblies.parts_list import parts_lists
from drawings.assemblies.schedules import schedules
from drawings.assemblies.shot import Role, Shot
from drawings.assemblies.shots import Shots, extent, front_of
from drawings.diagrams.sheet import diagram_content
from drawings.primitives.issue import Issue
from drawings.primitives.marks import Figure
from drawings.primitives.scales import SCALES, scale_to_fit
from drawings.sheet.frame import PAPERS, Paper
from drawings.sheet.layout import Content, aligned_views
from drawings.sheet.title_block import HEIGHT, WIDTH
from drawings.views.projection.camera import Camera
from drawings.views.projection.scene import Scene
from geometry.assembly.bill import contents
from geometry.assembly.tree import Assembly
from geometry.shapes.placement import as_vector

_PAPERS = {paper.name: paper for paper in PAPERS}
_BUSY = 30  # items and annotations, above which an assembly is given an A1
_STAMP_SIZE = 110  # the step of scale below this size is the last at which a picture is of use
_ROUND_A_VIEW = (62.0, 46.0)  # paper that dimensions and balloons usually take, in width and height


def assembly_content(assembly: Assembly, issue: Issue) -> list[Content]:
    entries, scene, welds = contents(assembly), Scene.of(assembly), distinct_welds(assembly)
    codes, language = [entry.item.code for entry in entries], issue.language
    parts_list, *continued = parts_lists(entries, issue)
    front = front_of(scene)
    (length, height), (depth, _) = extent(scene, front), extent(scene, Camera(as_vector(front.axes[:, 0])))
    load = len(entries) + len(welds) + len(assembly.dimensions) / 2 + 3 * len(assembly.sections + assembly.details)
    paper, planned = _paper_and_scale(length, depth, height, load, parts_list)

    shots = Shots(assembly, scene, planned, paper != "A2")
    if assembly.code or load <= _BUSY:
        shots.offer_stand_ins()
    assign_balloons(assembly, codes, shots)
    assign_streams(assembly, shots)
    assign_welds(welds, shots)
    assign_measures(assembly, shots)
    shots.settle()
    assign_overall_sizes(assembly, shots)

    @cache
    def draw(shot: Shot, scale: float, is_sheet_scale: bool) -> Figure:
        return draw_shot(shot, scale, is_sheet_scale, welds, language)

    def main(scale: float) -> Figure:
        front, top, left = (draw(shot, scale, True) for shot in shots.main)
        return aligned_views(front, top, left, issue.third_angle)

    def further(shot: Shot, sheet_scale: float) -> Figure:
        scale = min(shot.scale, sheet_scale) if shot.is_pictorial else shot.scale
        scale = sheet_scale if shot.role is Role.AUXILIARY and not shot.camera.window else scale
        return draw(shot, scale, scale == sheet_scale)

    # The isometric view of a sub-assembly is not worth a larger sheet, unless something is shown only there.
    isometric = shots.pictures[0]
    optional = [isometric] if assembly.code and isometric.is_bare else []
    smallest = scale_to_fit(max(extent(isometric.scene, isometric.camera)), _STAMP_SIZE)

    def picture(scale: float) -> Figure:
        scale = min(max(scale, smallest), isometric.scale)
        return draw(isometric, scale, scale == planned)

    required = sorted((shot for shot in shots.cuts + shots.pictures if shot not in optional), key=_rank)
    content = Content(
        main=main,
        size=(length + depth, height + depth),
        margin=(50, 40),
        least_scale=planned,
        most_scale=planned,
        largest="A0" if paper == "A0" else "A1",
        views=[partial(further, shot) for shot in required],
        optional=[picture] if optional else [],
        tables=[*continued, *schedules(assembly, welds, codes, language)],
        parts_list=parts_list,
    )
    return [content, *(diagram_content(diagram, issue) for diagram in assembly.diagrams)]


def _rank(shot: Shot) -> int:
    """Large views choose their places first; details fill the gaps."""
    order = (Role.EXPLODED, Role.SECTION, Role.AUXILIARY, Role.ISOMETRIC, Role.DETAIL)
    return order.index(shot.role)


def _paper_and_scale(length: float, depth: float, height: float, load: float, parts_list: Figure) -> tuple[str, float]:
    """The largest scale at which the main views fit, but a simple assembly is not blown up to fill a large sheet."""

    def fits(scale: float, paper: Paper) -> bool:
        space, (beside, above) = paper.drawing_space, _ROUND_A_VIEW
        front, both = (length * scale + beside, height * scale + above), (length + depth) * scale + 2 * beside
        clear = space.width - WIDTH - 10
        side_view_clear = both < clear or front[1] < space.height - HEIGHT - parts_list.box.height - 20
        top_view_clear = (
            front[0] < clear or (height + depth) * scale + 2 * above < space.height - HEIGHT - parts_list.box.height
        )
        inside = both < space.width and (height + depth) * scale + 2 * above < space.height
        return inside and side_view_clear and top_view_clear

    largest = {name: next((s for s in SCALES if fits(s, _PAPERS[name])), SCALES[-1]) for name in ("A2", "A1", "A0")}
    paper = "A2" if load <= _BUSY and largest["A2"] >= 1 / 10 else "A1"
    if largest["A1"] < 1 / 25 and largest["A0"] > largest["A1"]:
        paper = "A0"
    modest = scale_to_fit(((length + depth) * (height + depth)) ** 0.5, 170 + 9 * load)
    return paper, min(1, largest[paper], max(modest, 1 / 10))
