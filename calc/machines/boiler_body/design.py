"""The body alone, from its dimensions."""

from calc.base.errors import DesignError
from calc.components.boiler_body.body import (
    Body,
    body_data_sheet,
    body_description,
    body_summary,
    settle_body,
    with_body,
)
from calc.components.boiler_body.dimensions import first_dimensions, service_of
from calc.components.boiler_body.keys import BoilerBodyDesign
from calc.record import Calculation, Record


def calculate(design: BoilerBodyDesign) -> Calculation[BoilerBodyDesign, Body]:
    for key in ("passes", "tube_rows", "tube_length"):
        if getattr(design.geometry, key) is None:
            raise DesignError(
                "A body alone has no fuel from which its heating surface could be sized.",
                key=f"geometry.{key}",
                remedy="Give passes, tube_rows and tube_length, or let the family biomass-boiler choose them.",
            )
    record, service = Record(), service_of(design)
    body = settle_body(record, service, first_dimensions(design, service))
    record.data_sheets.append(body_data_sheet(body))
    record.description.append(body_description(body))
    record.not_checked.append(
        "Output, efficiency and draught. Here the output only sets least walls, connections and the firing openings."
    )
    return Calculation(with_body(design, body), body, body_summary(body), record)
