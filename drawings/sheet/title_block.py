"""The ISO 7200 title block, the revision table and the stamp."""

from dataclasses import dataclass, replace

from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.lettering import CAPTION, LARGE, NORMAL, SMALL, width_of, wrap
from drawings.primitives.marks import Figure, Insert, Mark, Pen, Simple, Stroke, Text, line, rectangle
from drawings.primitives.tables import PADDING, table
from drawings.sheet.frame import Paper
from geometry.shapes.curves import Arc, Box, Chain

WIDTH, HEIGHT = 180.0, 55.0
_NARROWEST = 0.75  # text is narrowed this far before it is made smaller or wrapped

_CELLS: dict[str, tuple[str, Box, float]] = {  # attribute: caption, place, greatest text height
    "OWNER": ("Owner", Box(0, 11, 55, 28), LARGE),
    "TITLE": ("Title", Box(55, 11, 180, 28), LARGE),
    "CUSTOMER": ("Customer", Box(0, 0, 55, 11), NORMAL),
    "NUMBER": ("Drawing number", Box(55, 0, 122, 11), LARGE),
    "REVISION": ("Rev.", Box(122, 0, 133, 11), NORMAL),
    "DATE": ("Date of issue", Box(133, 0, 163, 11), NORMAL),
    "SHEET": ("Sheet", Box(163, 0, 180, 11), NORMAL),
    "DRAWN": ("Drawn by", Box(0, 28, 44, 37), NORMAL),
    "CHECKED": ("Checked by", Box(44, 28, 88, 37), NORMAL),
    "APPROVED": ("Approved by", Box(88, 28, 133, 37), NORMAL),
    "TYPE": ("Document type", Box(133, 28, 180, 37), NORMAL),
    "TOLERANCES": ("General tolerances", Box(0, 37, 88, 46), NORMAL),
    "UNITS": ("Dimensions in", Box(88, 37, 110, 46), NORMAL),
    "SCALE": ("Scale", Box(110, 37, 133, 46), NORMAL),
    "QUANTITY": ("Per machine", Box(133, 37, 155, 46), NORMAL),
    "MATERIAL": ("Material", Box(0, 46, 55, 55), NORMAL),
    "STOCK": ("Stock", Box(55, 46, 133, 55), NORMAL),
    "MASS": ("Mass, kg", Box(133, 46, 155, 55), NORMAL),
}
_PROJECTION = Box(155, 37, 180, 55)


@dataclass(frozen=True)
class Heading:
    """What the title block says about one item, in the sheet's language."""

    number: str
    title: str
    document_type: str
    mass: str
    quantity: int
    tolerances: str
    material: str = ""
    stock: str = ""


def mass_text(kilograms: float, language: Language) -> str:
    return language.figure(kilograms, 0 if kilograms >= 100 else 1 if kilograms >= 10 else 2 if kilograms >= 1 else 3)


def _fitted(text: str, cell: Box, tallest: float) -> list[Text]:
    """As large as the cell allows, on as many lines as it takes."""
    width, room = cell.width - 2 * PADDING, cell.height - CAPTION - 2
    for height in (h for h in (LARGE, NORMAL, SMALL) if h <= tallest):
        most = max(1, int((room + 0.2 * height) / (1.4 * height)))
        lines = wrap(text, height, width / (1 if height == LARGE else _NARROWEST))
        if len(lines) <= most:
            break
    if len(lines) > most:
        lines = [*lines[: most - 1], " ".join(lines[most - 1 :])]
    if len(lines) == 1:
        lines = [text]
    first = cell.bottom + (room + 0.6 - height + 1.4 * height * (len(lines) - 1)) / 2 + 0.12 * height
    return [Text(t, (cell.left + PADDING, first - 1.4 * height * i), height).within(width) for i, t in enumerate(lines)]


def _projection_symbol(third_angle: bool) -> list[Simple]:
    """The cone of ISO 5456-2. Its circles stand at the wide end in first angle, at the narrow end in third."""
    x, y = _PROJECTION.centre[0], _PROJECTION.centre[1] - 1
    cone, ring = (x + 1.5, x - 5.5) if third_angle else (x - 9.5, x + 5.5)
    corners = ((cone, y - 2), (cone + 8, y - 4), (cone + 8, y + 4), (cone, y + 2), (cone, y - 2))
    return [
        Stroke(Chain(corners), Pen.BOX),
        Stroke(Arc((ring, y), 4), Pen.BOX),
        Stroke(Arc((ring, y), 2), Pen.BOX),
        line((x - 11, y), (x + 11, y), Pen.RULE),
        line((ring, y - 5.5), (ring, y + 5.5), Pen.RULE),
    ]


def title_block(paper: Paper, issue: Issue, heading: Heading, scale: str, sheet: str, dimensioned: bool) -> list[Mark]:
    project, say = issue.project, issue.language.say
    values = {
        "OWNER": project.company,
        "TITLE": heading.title,
        "CUSTOMER": project.customer,
        "NUMBER": heading.number,
        "REVISION": project.revision,
        "DATE": issue.date,
        "SHEET": sheet,
        "DRAWN": project.drawn,
        "CHECKED": project.checked,
        "APPROVED": project.approved,
        "TYPE": heading.document_type,
        "TOLERANCES": heading.tolerances,
        "UNITS": "mm",
        "SCALE": scale,
        "QUANTITY": str(heading.quantity),
        "MATERIAL": heading.material,
        "STOCK": heading.stock,
        "MASS": heading.mass,
    }
    origin = (paper.drawing_space.right - WIDTH, paper.drawing_space.bottom)
    fixed: list[Simple] = [rectangle(Box(0, 0, WIDTH, HEIGHT), Pen.BORDER), *_projection_symbol(issue.third_angle)]
    for caption, cell, _ in (*_CELLS.values(), ("Projection", _PROJECTION, 0)):
        fixed += [line(cell.corners[1], cell.corners[2], Pen.RULE), line(cell.corners[2], cell.corners[3], Pen.RULE)]
        fixed.append(Text(say(caption), (cell.left + 1, cell.top - CAPTION - 0.7), CAPTION).within(cell.width - 2))
    attributes = {"KIND": Text("DRAWING" if dimensioned else "DIAGRAM", (1, 1), SMALL, invisible=True)}
    wrapped: list[Mark] = []
    for tag, (_, cell, tallest) in _CELLS.items():
        lines = _fitted(values[tag], cell, tallest)
        attributes[tag] = lines[0]
        if len(lines) > 1:
            # An attribute is one line, so it keeps the whole text out of sight and plain text shows it.
            attributes[tag] = replace(lines[0], text=values[tag], invisible=True).within(cell.width - 2 * PADDING)
            wrapped += [text.moved(*origin) for text in lines]
    return [Insert("TITLE_BLOCK", origin, tuple(fixed), attributes), *wrapped]


def title_block_box(paper: Paper) -> Box:
    space = paper.drawing_space
    return Box(space.right - WIDTH, space.bottom, space.right, space.bottom + HEIGHT)


def headers(paper: Paper, issue: Issue) -> list[Figure]:
    """Along the top of the sheet: the revision table, and the stamp of a design that fails a check."""
    say, project, space = issue.language.say, issue.project, paper.drawing_space
    header = [say("Rev."), say("Date"), say("Change").ljust(16), say("Approved by")]
    revisions = table("", header, [[project.revision, issue.date, "", project.approved]])
    revisions = revisions.moved(space.right - revisions.box.right, space.top)
    if issue.released:
        return [revisions]
    words = say("NOT FOR MANUFACTURE")
    box = Box(0, 0, width_of(words, LARGE) + 6, LARGE + 6)
    stamp = Figure((Text(words, (box.width / 2, 3), LARGE, "centre"), rectangle(box, Pen.BORDER)))
    beside = space.left + box.width + 6 < revisions.box.left
    return [revisions, stamp.moved(space.left + 3, (space.top if beside else revisions.box.bottom) - box.height - 3)]
