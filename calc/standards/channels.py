"""Rolled channels for bases and frames. Root fillets are left out, which errs on the safe side."""

from typing import Annotated

from calc.base.units import LENGTH
from calc.inputs.spec import Quantity
from calc.standards.catalogue import Entry, entries

_Size = Annotated[float, Quantity(LENGTH, "Size of the section", "1 mm", "1000 mm")]


class Channel(Entry):
    height: _Size
    width: _Size
    web: _Size
    flange: _Size

    @property
    def area(self) -> float:
        return self.height * self.width - (self.height - 2 * self.flange) * (self.width - self.web)

    @property
    def section_modulus(self) -> float:
        hollow = (self.width - self.web) * (self.height - 2 * self.flange) ** 3
        return (self.width * self.height**3 - hollow) / (6 * self.height)


def channels() -> tuple[Channel, ...]:
    """The lightest comes first."""
    return entries("channels", Channel)
