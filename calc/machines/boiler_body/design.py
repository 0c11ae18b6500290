"""The body alone, from its dimensions."""

from dataclasses import asdict
from typing import TypeVar

from calc.base.errors import DesignError
from calc.components.boiler_body.body import (
    Body,
    body_data_sheet,
    body_description,
    body_estimate,
    body_summary,
    settle_body,
)
from calc.components.boiler_body.dimensions import BodyDimensions, Service, service_of
from calc.machines.boiler_body.sizing import size_body
from calc.machines.boiler_body.spec import BoilerBodyDesign
from calc.record import Calculation, Record

DesignT = TypeVar("DesignT", bound=BoilerBodyDesign)


def with_body(design: DesignT, service: Service, dimensions: BodyDimensions) -> DesignT:
    """Writes every dimension of the body into the design."""
    sizes = asdict(dimensions)
    water = design.water.with_values(
        design_temperature=service.design_temperature, connection_dn=sizes.pop("connection_dn")
    )
    return design.with_values(water=water, geometry=design.geometry.with_values(**sizes))


def calculate(design: BoilerBodyDesign) -> Calculation[BoilerBodyDesign, Body]:
    for key in ("passes", "tube_rows", "tube_length"):
        if getattr(design.geometry, key) is None:
            raise DesignError(
                "A body alone has no fuel from which its heating surface could be sized.",
                key=f"geometry.{key}",
                remedy="Give passes, tube_rows and tube_length, or let the family biomass-boiler choose them.",
            )
    record, service = Record(), service_of(design.output, design.water, design.materials)
    # The given tubes set the overall size, so a body that is too large is rated and fails its check.
    outcome = size_body(design, service)
    body = settle_body(record, service, outcome.best.machine)
    record.data_sheets.append(body_data_sheet(body))
    record.description.append(body_description(body))
    record.not_checked.append(
        "Output, efficiency and draught. Here the output only sets least walls, connections and the firing openings."
    )
    return Calculation(
        with_body(design, service, body.dimensions),
        body,
        body_summary(body),
        record,
        body_estimate(service, body.layout, body.stays, body.connections),
        (with_body(design, service, trial.machine) for trial in outcome.runners_up),
    )
