"""Tells the designer where a series of sizes costs surface, and how to do without it."""

from calc.base.units import mm
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.mechanical import Exchanger

_WORTH_TELLING = 1.05


def explain_surface(exchanger: Exchanger, least: Hardware) -> list[str]:
    area, key = exchanger.hardware.area, exchanger.service.key
    if area < _WORTH_TELLING * least.area:
        return []
    return [
        f"The surface of {area:.3g} m² is no less than a smaller duty would get. For this duty "
        f"alone {least.area:.3g} m² would do: to have that, give {key}.shell_bore as {mm(least.bundle.bore):g} mm."
    ]
