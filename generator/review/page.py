"""The review page. A browser lets a page on disk fetch nothing, so model, sheets and font are packed into it."""

import base64
import gzip
import re
import zipfile
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from drawings.output.svg import Print
from drawings.primitives.lettering import FONT_FILE, FONT_NAME
from generator.package.parts_list import PartRow
from generator.review.templates import rendered

_THREE_JS = re.compile(r"<script>(.*THREE\.GLTFLoader=GLTFLoader;\}\)\(\);)", re.DOTALL)


def review_page(
    report: dict[str, Any], rows: Sequence[PartRow], prints: Sequence[Print], files: Mapping[str, bytes]
) -> str:
    return rendered(
        "review.html",
        report=report,
        rows=rows,
        sheets=[{"sheet": sheet, "packed": _packed(svg.encode())} for sheet, svg in prints],
        tables=sorted(name for name in files if name.endswith(".csv") and name != "parts.csv"),
        model=_packed(files["model/assembly.glb"]),
        font={"name": FONT_NAME, "packed": _packed(FONT_FILE.read_bytes())},
        three_js=_three_js(),
    )


def _packed(content: bytes) -> str:
    return base64.b64encode(gzip.compress(content, compresslevel=2, mtime=0)).decode()


def _three_js() -> str:
    """three.js and its glTF loader, from the viewer that trimesh ships. Without them the page says so."""
    trimesh = find_spec("trimesh")  # found, not imported: that takes half a second
    archive = Path(trimesh.origin or "" if trimesh else "").parent / "resources" / "templates" / "viewer.zip"
    if not archive.is_file():
        return ""
    with zipfile.ZipFile(archive) as packed:
        found = _THREE_JS.search(packed.read(packed.namelist()[0]).decode())
    return found[1] if found else ""
