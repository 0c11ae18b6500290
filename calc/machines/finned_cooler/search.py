"""What `thermodraft optimize` may vary on a finned cooler, and what each variant takes to make and to run."""

import math
from collections.abc import Mapping, Sequence

from calc.base.optimize import Estimate, Search
from calc.components.fin_section.section import section_types
from calc.machines.finned_cooler.cooler import Cooler
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.record import Calculation

_PUMP_EFFICIENCY = 0.65


def dimensions(design: FinnedCoolerDesign) -> Mapping[str, Sequence[float]]:
    kinds = section_types(design.catalogue.sections)
    return {
        "geometry.sections_high": range(1, max(kind.most_high for kind in kinds) + 1),
        "geometry.sections_deep": range(1, max(kind.most_deep for kind in kinds) + 1),
        "geometry.fin_pitch": sorted({pitch for kind in kinds for pitch in kind.fin_pitches}),
    }


def estimate(calculation: Calculation[FinnedCoolerDesign, Cooler]) -> Estimate:
    cooler = calculation.machine
    unit, block = cooler.unit, cooler.unit.block
    plates = 2 + len(block.section.inner_plates)
    drilled = block.tube_count * (2 + plates) + 2 * block.circuits  # the fins are punched in one stroke
    tube_joints = (2 * block.tube_count + 2 * block.circuits) * block.section.tube.diameter
    header = unit.manifolds.inlet.header
    pressure_seams = math.pi * (tube_joints + 4 * (header.pipe.diameter + header.nozzle.diameter))
    plenum = unit.plenum
    casing_seams = 3 * plenum.length + (plenum.grid.columns + 1) * (plenum.height + 2 * plenum.depth)
    pump = cooler.liquid_pressure_drop * cooler.conditions.liquid.volume_flow / _PUMP_EFFICIENCY
    return Estimate(
        masses={grade: cooler.units * mass for grade, mass in unit.masses.items()},
        power=cooler.fan_power + pump,
        holes=cooler.units * drilled,
        weld_length=cooler.units * (pressure_seams + casing_seams),
    )


SEARCH = Search(dimensions, estimate)
