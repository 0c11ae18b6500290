"""From what an item has to show to its sheets: the smallest paper on which it all reads well."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import groupby

from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.lettering import NORMAL, SMALL
from drawings.primitives.marks import Dimension, Figure, Mark, Text
from drawings.primitives.scales import SCALES, scale_text
from drawings.sheet.frame import PAPERS, Paper, frame
from drawings.sheet.packing import Packing
from drawings.sheet.title_block import Heading, headers, title_block, title_block_box
from drawings.views.legibility import collisions
from geometry.shapes.note import Note

_VIEW_GAP = 10.0

Scaled = Callable[[float], Figure]  # draws at the scale that it is given


@dataclass(frozen=True)
class Content:
    """One sheet's worth, which runs on to further sheets if it must.

    `main` holds the views that line up. `size` is their width and height on the part, to rule scales out early.
    Larger paper is taken until `least_scale` is reached, but for that reason none beyond `largest`.
    """

    main: Scaled
    size: tuple[float, float]
    least_scale: float = 0
    largest: str = "A2"
    most_scale: float = SCALES[0]
    views: Sequence[Figure | Scaled] = ()  # sections and details, in order of importance
    optional: Sequence[Scaled] = ()  # pictorial views, tried at the sheet's scale and below where room is left
    tables: Sequence[Figure] = ()
    parts_list: Figure | None = None  # stands on the title block and is no wider than it
    margin: tuple[float, float] = (15, 15)  # the least paper that dimensions add to `size`
    diagram: bool = False  # drawn in paper millimetres, at scale 1


@dataclass(frozen=True)
class Sheet:
    number: str
    title: str
    index: int  # from 1
    paper: Paper
    scale: float
    marks: tuple[Mark, ...]
    decimal_sign: str
    faults: tuple[str, ...]  # what its own check found and no paper or scale could cure

    @property
    def file_name(self) -> str:
        return f"{self.number}.dxf" if self.index == 1 else f"{self.number}_{self.index}.dxf"


@dataclass
class _Page:
    paper: Paper
    scale: float
    diagram: bool
    packing: Packing
    fixed: list[Figure]
    views: list[Figure] = field(default_factory=list)  # beside the main ones
    spare_views: list[Figure] = field(default_factory=list)
    spare_tables: list[Figure] = field(default_factory=list)

    @classmethod
    def empty(cls, paper: Paper, scale: float, issue: Issue, content: Content, parts_list: Figure | None) -> "_Page":
        block, fixed = title_block_box(paper), headers(paper, issue)
        if parts_list:
            fixed.append(parts_list.moved(block.right - parts_list.box.right, block.top - parts_list.box.bottom))
        packing = Packing(paper.drawing_space, [block, *(figure.box for figure in fixed)])
        return cls(paper, scale, content.diagram, packing, fixed)

    def fill(self, views: Sequence[Figure], tables: Sequence[Figure]) -> None:
        self.spare_tables = [table for table in tables if not self.packing.place(table, is_view=False)]
        for view in views:
            (self.views if self.packing.place(view, is_view=True) else self.spare_views).append(view)

    @property
    def spare(self) -> int:
        return len(self.spare_views) + len(self.spare_tables)


def aligned_views(front: Figure, top: Figure | None, left: Figure | None, third_angle: bool) -> Figure:
    """The views from above and from the left, where the projection puts them. They share the front view's axes."""
    figures = [front]
    if left:
        shift = (
            front.box.left - left.box.right - _VIEW_GAP if third_angle else front.box.right - left.box.left + _VIEW_GAP
        )
        figures.append(left.moved(shift, 0))
    if top:
        over = [f.box for f in figures if f.box.left < top.box.right and top.box.left < f.box.right] or [front.box]
        if third_angle:
            figures.append(top.moved(0, max(box.top for box in over) - top.box.bottom + _VIEW_GAP))
        else:
            figures.append(top.moved(0, min(box.bottom for box in over) - top.box.top - _VIEW_GAP))
    return Figure.joined(figures)


def _first_page(content: Content, issue: Issue) -> _Page:
    main = cache(content.main)
    views = cache(lambda scale: [view if isinstance(view, Figure) else view(scale) for view in content.views])
    clashes = cache(lambda scale: len(collisions(main(scale).marks)))

    def attempts(paper: Paper, least: float) -> Iterator[_Page]:
        """The largest scales at which the main views fit."""
        space, (width, height), (beside, above) = paper.drawing_space, content.size, content.margin
        for scale in (1,) if content.diagram else (scale for scale in SCALES if least <= scale <= content.most_scale):
            if width * scale + beside < space.width and height * scale + above < space.height:
                page = _Page.empty(paper, scale, issue, content, content.parts_list)
                listed = not content.parts_list or page.fixed[-1].box.top < page.fixed[0].box.bottom
                if listed and page.packing.place(main(scale), is_view=True):
                    page.fill(views(scale), content.tables)
                    yield page
                    if not page.spare or scale <= content.least_scale:
                        return

    sizes = [list(papers) for _, papers in groupby(PAPERS, key=lambda paper: paper.name)]
    allowed = 1 + [papers[0].name for papers in sizes].index(content.largest)
    tried: list[_Page] = []
    for papers in sizes[:allowed]:
        tried += [page for paper in papers for page in attempts(paper, content.least_scale)]
        if good := [page for page in tried if not page.spare and not clashes(page.scale)]:
            return max(good, key=lambda page: page.scale)

    # Something must give: first the wish for one sheet, then the scale, and only then the size of the paper.
    for count in range(allowed, len(sizes) + 1):
        if not any(not clashes(page.scale) for page in tried):
            tried += attempts(sizes[count - 1][-1], 0)
    if not tried:
        raise ValueError("The views fit on no sheet at any scale.")
    best = min(tried, key=lambda page: (clashes(page.scale), -min(page.scale, content.least_scale), page.spare))
    smaller = (page for paper in PAPERS[: PAPERS.index(best.paper)] for page in attempts(paper, best.scale))
    return next((page for page in smaller if page.scale == best.scale and page.spare <= best.spare), best)


def _pages(content: Content, issue: Issue) -> Iterator[_Page]:
    page = _first_page(content, issue)
    for draw in content.optional:
        any(page.packing.place(draw(s), is_view=True) for s in [s for s in SCALES if s <= page.scale][:3])
    yield page
    largest, main_scale = PAPERS.index(page.paper), page.scale
    while page.spare:
        views, tables = page.spare_views, page.spare_tables
        for index, paper in enumerate(PAPERS):
            page = _Page.empty(paper, page.scale, issue, content, None)
            page.fill(views, tables)
            if not page.spare or (index >= largest and page.spare < len(views) + len(tables)):
                break
        else:
            raise ValueError("A view or a table fits on no sheet.")
        # A view at another scale than the first sheet's says so itself.
        scales = [view.scale for view in page.views if view.scale]
        page.scale = scales[0] if scales and main_scale not in scales else main_scale
        yield page


def _refer_onward(pages: Sequence[_Page], first_index: int, language: Language) -> None:
    """Says on the first sheet where the views are that it had no room for."""
    first, *further = pages
    for index, page in enumerate(further, first_index + 1):
        if there := sorted(view.name for view in page.views if view.name):
            words = language.say(Note("{views}: see sheet {index}", {"views": ", ".join(there), "index": str(index)}))
            any(first.packing.place(Figure((Text(words, (0, 0), size),)), is_view=False) for size in (NORMAL, SMALL))


def lay_out(contents: Sequence[Content], heading: Heading, issue: Issue) -> list[Sheet]:
    language, sheets = issue.language, []
    pages: list[_Page] = []
    for content in contents:
        own_pages = list(_pages(content, issue))
        _refer_onward(own_pages, len(pages) + 1, language)
        pages += own_pages
    for index, page in enumerate(pages, 1):
        drawn = Figure.joined([*page.fixed, *page.packing.figures()]).marks
        dimensioned = any(isinstance(mark, Dimension) for mark in drawn)
        own = replace(heading, document_type=language.say("Diagram"), tolerances="") if page.diagram else heading
        block = title_block(
            page.paper, issue, own, scale_text(page.scale, language), f"{index}/{len(pages)}", dimensioned
        )
        marks = (*frame(page.paper), *block, *drawn)
        faults = tuple(collisions(marks))
        sheets.append(
            Sheet(heading.number, heading.title, index, page.paper, page.scale, marks, language.decimal_sign, faults)
        )
    return sheets
