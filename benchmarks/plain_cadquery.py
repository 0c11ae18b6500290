"""The tubesheet of examples/tube-sheet.yaml made the plain CadQuery way, for comparison.

It gives a STEP file and two undimensioned views: `python benchmarks/plain_cadquery.py DIAMETER TUBE_LIMIT FOLDER`.
"""

import math
import sys

import cadquery as cq

TUBE, PITCH, THICKNESS = 22, 32, 50


def main(diameter: float, limit: float, folder: str) -> None:
    reach = range(-int(limit / PITCH), int(limit / PITCH) + 1)
    lattice = ((PITCH * (column + row % 2 / 2), PITCH * row * math.sqrt(3) / 2) for row in reach for column in reach)
    centres = [point for point in lattice if math.hypot(*point) <= (limit - TUBE) / 2]
    disc = cq.Workplane().circle(diameter / 2).extrude(THICKNESS)
    drilled = disc.faces(">Z").workplane().pushPoints(centres).hole(TUBE)
    sheet = drilled.faces(">Z").workplane().polarArray((diameter - 55) / 2, 7.5, 360, 24).hole(30)
    cq.exporters.export(sheet, f"{folder}/sheet.step")
    for name, direction in (("top", (0, 0, 1)), ("side", (0, -1, 0))):
        cq.exporters.export(sheet, f"{folder}/{name}.svg", opt={"projectionDir": direction})


if __name__ == "__main__":
    main(float(sys.argv[1]), float(sys.argv[2]), sys.argv[3])
