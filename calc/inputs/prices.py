"""The user's prices, and what a design costs at them."""

from typing import Annotated

from calc.base.estimate import BOUGHT, Estimate
from calc.base.units import NUMBER
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.inputs.spelling import fold

_DEAREST = "1e7"


class Prices(Section):
    """The defaults are placeholders of a plausible order, and no quotation."""

    currency: Annotated[str, Key("Name of the currency of all prices")] = "EUR"
    material: Annotated[float, Quantity(NUMBER, "Price of 1 kg of any grade not in `grades`", "0", _DEAREST)] = 2.5
    grades: Annotated[
        dict[str, Annotated[float, Quantity(NUMBER, "Price of 1 kg of this grade", "0", _DEAREST)]],
        Key("Prices by material grade"),
    ] = {}
    bought: Annotated[float, Quantity(NUMBER, "Price of 1 kg of bought items", "0", _DEAREST)] = 10.0
    hole: Annotated[float, Quantity(NUMBER, "Price of one hole", "0", _DEAREST)] = 0.5
    weld: Annotated[float, Quantity(NUMBER, "Price of 1 m of weld", "0", _DEAREST)] = 15.0
    energy: Annotated[float, Quantity(NUMBER, "Price of 1 kWh for fans and pumps", "0", _DEAREST)] = 0.15
    hours: Annotated[int, Count("Hours of running that are paid for", 0, 1_000_000)] = 20_000

    def cost_of(self, estimate: Estimate) -> float:
        by_grade = {fold(grade): price for grade, price in self.grades.items()} | {BOUGHT: self.bought}
        materials = sum(mass * by_grade.get(fold(grade), self.material) for grade, mass in estimate.masses.items())
        making = estimate.holes * self.hole + estimate.weld_length * self.weld
        return materials + making + estimate.power / 1000 * self.hours * self.energy

    def __str__(self) -> str:
        grades = "".join(f"{grade} {price:g}/kg, " for grade, price in self.grades.items())
        return (
            f"{'Prices' if self.model_fields_set else 'Placeholder prices (give yours with --prices)'} in "
            f"{self.currency}: {grades}material {self.material:g}/kg, bought items {self.bought:g}/kg, "
            f"hole {self.hole:g}, weld {self.weld:g}/m, energy {self.energy:g}/kWh for {self.hours} h."
        )
