"""What `thermodraft optimize` may vary on a boiler. The estimate is the body's: the fittings hardly change."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calc.base.optimize import Estimate, Search
from calc.components.boiler_body.dimensions import scaled
from calc.machines.biomass_boiler.design import Boiler
from calc.machines.biomass_boiler.sizing import Sizer
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign
from calc.machines.boiler_body.search import PLATES, body_estimate
from calc.record import Calculation


def _dimensions(design: BiomassBoilerDesign) -> Mapping[str, Sequence[Any]]:
    usual = scaled(480, 0.3, design.output)
    return {
        "geometry.passes": (2, 3, 4),
        "geometry.tube_diameter": (0.038, 0.0483, 0.0603),
        "geometry.furnace_width": [width / 1000 for width in (usual - 70, usual, usual + 70) if width >= 380],
        **PLATES,
    }


def _estimate(calculation: Calculation[Any, Boiler]) -> Estimate:
    body, fan = body_estimate(calculation.machine.body), calculation.machine.handling.flue_fan
    return replace(body, power=body.power + (fan.power if fan else 0))


def _sized_alone(design: BiomassBoilerDesign) -> BiomassBoilerDesign:
    """For this very output, and with no regard to the surface of the smaller sizes."""
    body = Sizer(design).lightest()
    tubes = {key: getattr(body, key) for key in ("passes", "tube_columns", "tube_rows", "tube_length")}
    return design.with_values(geometry=design.geometry.with_values(**tubes))


SEARCH = Search(_dimensions, _estimate, _sized_alone)
