"""The manual, followed to the letter."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
LISTING = re.compile(r"```\w+\n# (\S+/\S+)\n(.*?)```", re.DOTALL)


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_somewhere():
    broken = []
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")):
        for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                broken.append(f"{page.name}: {name}#{anchor}")
    assert broken == []


def test_the_family_and_the_material_of_the_page_on_extending_build(tmp_path):
    for package in ("calc", "drawings", "generator", "geometry"):
        shutil.copytree(ROOT / package, tmp_path / package)
    for name, listing in LISTING.findall((ROOT / "docs" / "extending.md").read_text("utf-8")):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        with (tmp_path / name).open("a", encoding="utf-8") as file:
            file.write(listing)
    build = ["build", "generator/families/templates/lifting-lug.yaml", "--set=material=Works-300", "--jobs=1"]
    subprocess.run([sys.executable, "-m", "generator", *build], cwd=tmp_path, check=True, capture_output=True)
    summary = json.loads((tmp_path / "out" / "LL2" / "results.json").read_bytes())["summary"]
    # 2 t over 35 × 6 mm is 93 MPa of the 300 / 2 / 1.5 allowed; in S235JR it would take 10 mm.
    assert summary["thickness_mm"] == 6
    assert (tmp_path / "out" / "LL2" / "cut" / "LL2.dxf").exists()
