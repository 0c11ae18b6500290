"""Regenerates docs/pictures from the examples and templates: `make pictures`."""

from pathlib import Path

import numpy as np
import typst
from PIL import Image

from drawings.drawing_set import sheets_of
from drawings.output.svg import svg_text
from drawings.primitives.issue import Issue
from drawings.primitives.lettering import FONT_FILE
from drawings.views.projection.camera import Camera
from drawings.views.projection.scene import Scene
from drawings.views.projection.sight import Sight
from generator import load
from generator.design_files.reading.loader import loads
from generator.families.registry import find_family
from generator.package.modelling import model_of
from geometry.assembly.tree import Assembly, Item

DOCS = Path(__file__).parent
MACHINES = ("oil-cooler", "shell-and-tube", "air-dryer", "biomass-boiler", "water-chiller", "transformer-cooling")
COMPONENTS = (
    *("header", "fin-section", "plenum", "tube-sheet"),
    *("boiler-body", "dx-evaporator", "air-condenser", "plate-condenser"),
)
LOOKING, LIGHT = (0.6, 0.75, -0.42), np.array([-0.25, -0.55, 0.8])
WIDTH, HEIGHT, OVERSAMPLING = 720, 480, 2


def save(image: Image.Image, name: str, colours: int) -> None:
    image.convert("RGB").quantize(colours).save(DOCS / "pictures" / f"{name}.png", optimize=True)


def sheet_picture(item: Item, quantity: int, issue: Issue, name: str, pixels: int) -> None:
    sheet = sheets_of(item, quantity, issue)[0]
    page = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[FONT_FILE.parent])
    path = DOCS / "pictures" / f"{name}.png"
    inputs, ppi = {"svg": svg_text(sheet)}, pixels / sheet.paper.width * 25.4
    path.write_bytes(typst.compile(page, format="png", ppi=ppi, font_paths=fonts, sys_inputs=inputs))
    save(Image.open(path), name, 8)


def model_picture(item: Item, name: str) -> None:
    """One ray for each pixel; a dark line wherever the part or the slope changes."""
    root = Assembly("", "")
    root.add(item)
    scene, camera = Scene.of(root), Camera(LOOKING)
    flat = scene.target.vertices @ camera.axes[:, :2]
    size = np.array([WIDTH, HEIGHT]) * OVERSAMPLING
    pixel, middle = (np.ptp(flat, axis=0) / size).max() * 1.06, (flat.min(axis=0) + flat.max(axis=0)) / 2
    across, down = np.meshgrid(np.arange(size[0]) - size[0] / 2, size[1] / 2 - np.arange(size[1]))
    triangle, _ = Sight(scene, camera, 1).first_met(np.column_stack([across.ravel(), down.ravel()]) * pixel + middle)
    corners = scene.target.vertices[scene.target.triangles[triangle]]
    normal = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normal /= np.linalg.norm(normal, axis=1, keepdims=True) + 1e-12
    body = np.where(triangle < 0, -1, scene.body_of_triangle[triangle])
    colours = np.array([group.part.colour for group in scene.groups for _ in group.owners])
    shaded = np.where(body[:, None] < 0, 1, colours[body] * (0.62 + 0.55 * (normal @ LIGHT).clip(0))[:, None])
    picture, body, normal = (
        shaded.reshape(*across.shape, 3),
        body.reshape(across.shape),
        normal.reshape(*across.shape, 3),
    )
    for axis in (0, 1):
        creased = (normal * np.roll(normal, 1, axis)).sum(axis=2) < 0.8
        picture[(body != np.roll(body, 1, axis)) | creased] *= 0.62
    image = Image.fromarray((picture.clip(0, 1) * 255).astype(np.uint8))
    save(image.resize((WIDTH, HEIGHT), Image.Resampling.LANCZOS), name, 128)


def main() -> None:
    for name in COMPONENTS:
        model_picture(model_of(loads(find_family(name).template)).root, name)
    for name in MACHINES:
        model = model_of(load(DOCS.parent / "examples" / f"{name}.yaml"))
        model_picture(model.root, name)
        if name == "oil-cooler":
            issue = Issue(model.calculation.design.project, "")
            header_pipe = next(entry for entry in model.bill if entry.item.name == "Header pipe")
            sheet_picture(model.root, 1, issue, "general-arrangement", 2400)
            sheet_picture(header_pipe.item, header_pipe.quantity, issue, "part-sheet", 1400)


if __name__ == "__main__":
    main()
