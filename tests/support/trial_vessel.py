"""A small welded vessel that uses everything an assembly can state for its drawing."""

from calc.standards.flanges import bolt, flange
from geometry.assembly.markup import DataTable, Detail, Flow, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import add_bolts
from geometry.components.nozzle import Host, Nozzle, Service, add_nozzle, opening_for
from geometry.parts.part import Material
from geometry.parts.pipe import Opening, Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import X, Y, Z, at


def trial_vessel():
    """The shell runs along X from 0 to 1000. Its baffle cannot be seen from outside, and no section is stated."""
    steel = Material.of("P265GH")
    nozzle = Nozzle("4", flange(50, 16), 3.2, 140, steel)
    openings = (Opening(opening_for(nozzle), 250, 90),)
    shell = Pipe(code="1", name="Shell", material=steel, diameter=300, wall=8, length=1000, openings=openings)
    holes = HoleGrid(14, -170, -170, 2, 340, 2, 340)
    square = Outline.rectangle(400, 400, -200, -200)
    end = Plate(code="2", name="End plate", material=steel, outline=square, thickness=20, holes=(holes,))
    baffle = Plate(code="3", name="Baffle", material=steel, outline=Outline.cut_disc(282, 60), thickness=6)
    vessel = Assembly("", "Trial vessel")
    vessel.add(shell, at(z_axis=X))
    vessel.add(end, at(-20, z_axis=X), explode=(-200, 0, 0))
    vessel.add(end, at(1000, z_axis=X), explode=(200, 0, 0))
    vessel.add(baffle, at(600, z_axis=X))
    add_bolts(vessel, bolt(12), 20, at(-20, z_axis=X), holes.centres)
    add_nozzle(vessel, nozzle, Host("1", 8, 300), at(250, 0, 150), Service("N1", "Inlet", "in"))
    seam = ((0, 0, 150), (0, -150, 0), (1000, 0, -150))
    vessel.welds.append(Weld(("1", "2"), Seam.FILLET, 5, seam, count=2, length=942, all_round=True))
    vessel.dimensions += [
        KeyDimension((0, 0, 150), (250, 0, 290), "x"),
        KeyDimension((0, 0, 150), (1000, 0, 150), "x", tolerance="±1"),
        KeyDimension((0, 0, 0), (250, 0, 290), "z"),
    ]
    vessel.details.append(Detail((0, 0, 150), 40, Y))
    vessel.flows.append(Flow("Air", (500, 0, -200), Z))
    vessel.tables.append(DataTable("Design data", (("Design pressure PS, bar", 6.0),)))
    return vessel
