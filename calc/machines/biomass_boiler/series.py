"""Bodies come in a series of sizes, each with at least the tube surface of the one before.

Sized alone, a body with a flue fan could have less surface than a smaller one without. So the series is sized from
its smallest member up, and an output gets the body of the next size: more output cannot give less surface.
"""

from dataclasses import replace
from functools import lru_cache

from calc.base.errors import DesignError
from calc.components.boiler_body.dimensions import BodyDimensions
from calc.inputs.spec import Project
from calc.machines.biomass_boiler.sizing import Sizer
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign

# Every output at which the layout or a limit of EN 303-5 takes a step is among them.
SIZES = tuple(1e3 * kw for kw in (15, 20, 25, 30, 35, 40, 50, 60, 70, 85, 100, 125, 150, 175, 200, 250, 300))
_ROUNDING = 1e-7  # of an output that was typed in other units


@lru_cache(maxsize=256)  # the rows of a product range share the smaller sizes
def _body_of_size(design: BiomassBoilerDesign, least_area: float) -> BodyDimensions | None:
    """None where the fuel, or the dimensions that the file fixes, allow no boiler of this size."""
    try:
        sizer = Sizer(design)
        body = sizer.lightest()
        if body.tube_area < least_area:
            # Whether a fan pays is settled first: with the surface prescribed it never would.
            fan = design.flue_fan is None and sizer.needs_fan(body)
            body = (Sizer(design.with_values(flue_fan=True)) if fan else sizer).lightest(least_area)
    except DesignError:
        return None
    return body if body.tube_area >= least_area and sizer.is_served_by(body) else None


def body_for(design: BiomassBoilerDesign) -> BodyDimensions:
    sizer, given = Sizer(design), design.geometry
    if given.passes and given.tube_columns and given.tube_rows and given.tube_length:
        return sizer.first
    least_area = 0.0
    for size in SIZES:
        body = _body_of_size(design.with_values(output=size, project=Project()), least_area)
        if size * (1 + _ROUNDING) >= design.output:
            break
        least_area = body.tube_area if body else least_area
    if body:
        body = replace(body, output=design.output, connection_dn=sizer.first.connection_dn)
        if sizer.is_served_by(body):
            return body
    # At the edge of what is possible, a body made for this very output may still do.
    return _body_of_size(design, least_area) or sizer.lightest()
