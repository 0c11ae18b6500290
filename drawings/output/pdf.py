"""All sheets in one vector PDF, each page at its own size and scale."""

import json
from collections.abc import Sequence

import typst

from drawings.output.svg import Print
from drawings.primitives.issue import Issue
from drawings.primitives.lettering import FONT_FILE

# Users' text reaches Typst only as data, so it cannot be taken for markup.
_DOCUMENT = b"""
#set document(title: sys.inputs.title, date: none)
#show heading: it => place(hide(it.body))
#for sheet in json(bytes(sys.inputs.sheets)) {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0pt, {
    heading(sheet.bookmark)
    place(image(bytes(sheet.svg), format: "svg", width: 100%, height: 100%))
  })
}
"""


def pdf_bytes(prints: Sequence[Print], issue: Issue) -> bytes:
    pages = [
        {"width": s.paper.width, "height": s.paper.height, "bookmark": f"{s.number} {s.title}", "svg": svg}
        for s, svg in prints
    ]
    inputs = {"title": f"{issue.project.number} {issue.project.title}".strip(), "sheets": json.dumps(pages)}
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[FONT_FILE.parent])
    return typst.compile(_DOCUMENT, font_paths=fonts, ignore_system_fonts=True, sys_inputs=inputs)
