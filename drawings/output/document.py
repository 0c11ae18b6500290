"""What every DXF file of ours shares: units, layers, safe text, and the same bytes for the same input."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager

import ezdxf
from ezdxf.document import Drawing

from drawings.primitives.lettering import FONT_FILE, one_line

TEXT_STYLE = "UNICODE"  # LibreCAD picks its font by the style's name, and this one of its fonts has every letter

# Readers take %%c and \U+2300 for codes and do not agree on an escape. A space of no width stops them all.
_CODES = re.compile(r"(?<=%)(?=%)|(?<=\\)(?=[UuMm]\+)")


def plain_text(text: str) -> str:
    """Users' text for a TEXT or an ATTRIB, where braces and \\P have no meaning. Few CAD fonts hold ⌀; all know %%c."""
    return _CODES.sub("\u200b", one_line(text)).replace("^", "^ ").replace("⌀", "%%c")


@contextmanager
def _no_clock() -> Iterator[None]:
    before = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def new_document(version: str = "R2013") -> Drawing:
    with _no_clock():
        document = Drawing.new(version)
    if version != "R12":
        document.units = ezdxf.units.MM
        document.header["$MEASUREMENT"] = 1
    document.styles.add(TEXT_STYLE, font=FONT_FILE.name)
    return document


def add_linetype(document: Drawing, name: str, dashes: tuple[float, ...]) -> None:
    signed = [length * (-1 if index % 2 else 1) for index, length in enumerate(dashes)]
    document.linetypes.add(name, [sum(dashes), *signed])


def document_bytes(document: Drawing) -> bytes:
    # ezdxf would add these in the order of a set, which changes from run to run.
    for dxf_type in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(dxf_type)
    stream = io.StringIO()
    with _no_clock():
        document.write(stream)
    return document.encode(stream.getvalue())
