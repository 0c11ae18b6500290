"""The keys that steer sizing, alike in every machine."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal, Self

from pydantic import PrivateAttr

from calc.base.candidates import Demand
from calc.base.estimate import Estimate, Size
from calc.base.rounding import round_up
from calc.base.units import FRACTION, LENGTH, mm
from calc.inputs.prices import Prices
from calc.inputs.spec import Design, Key, Quantity, Section

ObjectiveName = Literal["mass", "cost", "power"]
USUAL_OVERDESIGN = 0.05
# The two rules below are our own: twice the surface needed, and a quarter more than the duty, are hard to control.
FAR_TOO_MUCH_SURFACE, FAR_TOO_MUCH_DUTY = 2.0, 1.25
_MASS_AS_POWER = 1e-3  # W for each kg, so that of two machines with the same power the lighter wins.


class MaxSize(Section):
    length: Annotated[float | None, Quantity(LENGTH, "The longer side of the plan", "100 mm", "100 m")] = None
    width: Annotated[float | None, Quantity(LENGTH, "The shorter side of the plan", "100 mm", "100 m")] = None
    height: Annotated[float | None, Quantity(LENGTH, "From the floor to the highest point", "100 mm", "100 m")] = None

    @property
    def is_given(self) -> bool:
        return bool(self.length or self.width or self.height)

    def limits(self, size: Size) -> Iterator[tuple[str, float, float]]:
        """The name, extent and limit of each dimension that has a limit."""
        for name, extent in zip(Size._fields, size, strict=True):
            if limit := getattr(self, name):
                yield name, extent, limit

    def utilisation(self, size: Size) -> float:
        return max((extent / limit for _, extent, limit in self.limits(size)), default=0.0)

    def demands(self, size: Size) -> Iterator[Demand]:
        for name, extent, limit in self.limits(size):
            remedy = f"Raise max_size.{name} to {mm(round_up(extent, 0.01)):g} mm."
            yield Demand(f"the overall {name}", extent / limit, "limit", f"max_size.{name}", remedy, negotiable=True)


class MachineDesign(Design):
    """It is also the objective of the sizing search."""

    objective: Annotated[ObjectiveName, Key("What sizing makes least; power is that of fans and pumps")] = "mass"
    max_size: Annotated[MaxSize, Key("Overall limits, which sizing keeps and a check holds")] = MaxSize()
    PRACTICE_WORTH: ClassVar[float] = 2.0  # A machine outside good practice must be this many times as good.
    _prices: Prices = PrivateAttr(default_factory=Prices)

    @property
    def prices(self) -> Prices:
        return self._prices

    def at_prices(self, prices: Prices) -> Self:
        """Prices are no key, since they are not for the customer's copy of the design."""
        priced = self.model_copy()
        priced._prices = prices
        return priced

    def score(self, estimate: Estimate) -> float:
        if self.objective == "mass":
            return estimate.mass
        if self.objective == "cost":
            return self.prices.cost_of(estimate)
        return estimate.power + _MASS_AS_POWER * estimate.mass

    def penalty(self, practice: float) -> float:
        """The further outside good practice a machine lies, the better it must be.

        Power falls with the cube of a velocity, so there the penalty has to rise faster still.
        """
        if practice <= 1:
            return 1.0
        return self.PRACTICE_WORTH - 1 + (practice**4 if self.objective == "power" else practice)


class SurfaceDesign(MachineDesign):
    """A machine whose surface is sized for a duty."""

    overdesign: Annotated[
        float | None,
        Quantity(FRACTION, "Surface beyond what the duty needs when fouled; 5 % when a size is chosen", "0 %", "200 %"),
    ] = None
    turndown: Annotated[
        float | None,
        Quantity(FRACTION, "Lowest share of the flows at which the outlets must still be reached", "5 %", "100 %"),
    ] = None

    def overdesign_for(self, *, size_is_chosen: bool) -> float:
        return self.overdesign if self.overdesign is not None else USUAL_OVERDESIGN if size_is_chosen else 0.0
