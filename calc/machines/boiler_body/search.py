"""What `thermodraft optimize` may vary on a boiler body."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from calc.base.optimize import Estimate, Search
from calc.base.units import mm
from calc.components.boiler_body.body import Body, steel_mass, water_flow
from calc.record import Calculation

_PUMP_EFFICIENCY = 0.4
PLATES = {"geometry.plate_thickness": (0.005, 0.006, 0.008, 0.010), "geometry.stay_diameter": (0.016, 0.020, 0.025)}


def body_estimate(body: Body) -> Estimate:
    layout, stays, size, service = body.layout, body.stays, body.dimensions, body.service
    bars = (
        (stays.side_count + stays.rear_count) * (layout.water_gap + 2 * layout.plate)
        + stays.cross_count * 2 * layout.half_width
        + stays.upright_count * (layout.height - layout.roof)
    )
    bar_mass = service.plate.density * bars / 1000 * math.pi / 4 * size.stay_diameter**2
    seams = 12 * layout.depth + 12 * layout.top + 16 * layout.width
    round_welds = 2 * math.pi * mm(stays.count * size.stay_diameter + size.tube_count * size.tube_diameter)
    rise = service.water.flow_temperature - service.water.return_temperature
    water = water_flow(service, size.output, body.nozzle.bore, rise)
    return Estimate(
        masses={service.plate.grade: steel_mass(layout, service.plate.density) + bar_mass},
        power=water.pressure_loss * water.velocity * body.nozzle.flow_area / _PUMP_EFFICIENCY,
        holes=2 * (stays.count + size.tube_count),
        weld_length=(seams + round_welds) / 1000,
    )


def _dimensions(design: Any) -> Mapping[str, Sequence[Any]]:
    return PLATES


def _estimate(calculation: Calculation[Any, Body]) -> Estimate:
    return body_estimate(calculation.machine)


SEARCH = Search(_dimensions, _estimate)
