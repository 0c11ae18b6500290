"""The radiator banks that are offered to the search: each size of radiator, pipe and fan, in the count that it takes.

The count follows from the rating by a division, so every candidate has one size only.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache, partial

from calc.base.candidates import Demand, Group, Offer, Single, Trial
from calc.base.errors import DesignError
from calc.base.estimate import Estimate
from calc.base.sizing import Outcome, search
from calc.base.units import from_si, mm
from calc.inputs.machine import FAR_TOO_MUCH_SURFACE
from calc.machines.transformer_cooling import panel
from calc.machines.transformer_cooling.arrangement import estimate_with_radiators
from calc.machines.transformer_cooling.bank import AIR_RISE, MOST_IN_A_BANK, FanRow, bank_count
from calc.machines.transformer_cooling.circuit import (
    Circuit,
    Need,
    bore_for,
    close_circuit,
    wider_pipes,
    working_pressure,
)
from calc.machines.transformer_cooling.radiators import RadiatorRating, Table, plate_length, rate_radiator
from calc.machines.transformer_cooling.rating import MOST_AIR_RISE, air_rise, bank_for, fan_choices, radiators_needed
from calc.machines.transformer_cooling.spec import (
    MOST_RADIATORS,
    RATED_LENGTH,
    RATED_PLATES,
    Radiators,
    TransformerCoolingDesign,
)
from calc.machines.transformer_cooling.windings import FASTEST_DUCT, duct_area, tightest_bound
from calc.record import Record

_LENGTHS = (0.8, 1.2, 1.5, 1.9, 2.2, 2.6, 3.0, 3.5)
_PLATE_COUNTS = (4, 6, 8, 11, 14, 17, 20, 24, 28)
_PIPES_TRIED = 4  # The estimate has no pipework, so nothing else would stop the pipes from growing.
_LEAST_BESIDE_PLATES = 80.0  # kg of headers, valves, collectors and frame go with even the smallest radiator.
_ROUNDING = 1e-9


def _sizes(given: float | None, stock: Sequence[float], table: Table, rated: float, *, cramped: bool) -> list[float]:
    """Only the maker's table rates other sizes. Without it, smaller ones are underrated and so safe to try."""
    if given:
        return [given]
    if table:
        least, most = min(table)[0], max(table)[0]
        return [size for size in stock if least - 1e-6 <= size <= most + 1e-6] or [most]
    return [size for size in stock if size == rated or (cramped and size < rated)]


class _Sizer:
    def __init__(self, design: TransformerCoolingDesign, need: Need) -> None:
        self.design, self.need, self.given = design, need, design.radiators or Radiators()
        self.surplus = 1 + (design.overdesign or 0)
        self.circuits, self.bores = cache(self._circuit), cache(self._bores)

    def offers(self) -> Iterator[Offer[TransformerCoolingDesign]]:
        given, cramped = self.given, self.design.max_size.is_given
        if given.count or given.shortened:
            lengths, plates = [given.length_or_rated], [float(given.plates_or_rated)]
        else:
            lengths = _sizes(given.length, _LENGTHS, given.length_factors, RATED_LENGTH, cramped=cramped)
            plates = _sizes(given.plates, _PLATE_COUNTS, given.plate_factors, RATED_PLATES, cramped=cramped)
        for length in lengths:
            for count in plates:
                yield from self._of_one_size(given.with_values(length=length, plates=int(count)))

    def _of_one_size(self, radiators: Radiators) -> Iterator[Offer[TransformerCoolingDesign]]:
        """A further bank shares out the oil, which may let a listed pump do, and it shortens the rows."""
        transformer = self.need.transformer
        rating = rate_radiator(radiators, transformer.scheme, Record())
        needed = transformer.total_loss / rating.capacity(self.need.top_oil, transformer.scheme)
        fewest = radiators.count or min(math.ceil(needed - _ROUNDING), MOST_RADIATORS)
        most = radiators.count or min(math.ceil(FAR_TOO_MUCH_SURFACE * self.surplus * needed), MOST_RADIATORS)
        sheets = 2 * panel.WIDTH * panel.SHEETS[0] * panel.STEEL_DENSITY * plate_length(radiators)
        for banks in range(bank_count(fewest), bank_count(most) + 1):
            least = max(fewest, (banks - 1) * MOST_IN_A_BANK + 1)
            floor = self.design.score(Estimate({panel.SHEET_GRADE: least * sheets}))
            floor *= 1 + _LEAST_BESIDE_PLATES / sheets if self.design.objective == "mass" else 1
            for bore in reversed(self.bores(banks)):
                yield Group(
                    partial(self._with_each_fan, radiators, rating, needed, banks, bore),
                    floor,
                    needed / (banks * MOST_IN_A_BANK),
                )

    def _bores(self, banks: int) -> list[float]:
        """A wider pipe takes less power, and may let a smaller listed pump do, which warms the bottom oil less."""
        design = self.design
        if (
            design.pipework.bore
            or not self.need.transformer.scheme.pumps
            or self.given.count
            or self.given.collector_dn
        ):
            return [bore_for(design, self.need, banks)]
        bores = [round(size.bore, 4) for size in wider_pipes(design, self.need, banks)]
        if design.objective != "mass":
            return bores[:_PIPES_TRIED]
        # A wider pipe is heavier, and so of use only if it changes the pump.
        narrowest = {self._pump_on(banks, bore): bore for bore in reversed(bores if design.pumps else bores[:1])}
        return sorted(narrowest.values())

    def _pump_on(self, banks: int, bore: float) -> str:
        """The name is empty where no pump will do."""
        try:
            pumping = self.circuits(banks, bore)[1].pumping
        except DesignError:
            return ""
        return pumping.name if pumping else ""

    def _circuit(self, banks: int, bore: float) -> tuple[TransformerCoolingDesign, Circuit]:
        piped = self.design.with_values(pipework=self.design.pipework.with_values(bore=bore))
        return piped, close_circuit(piped, self.need, banks, 0.0, Record())

    def _with_each_fan(
        self, radiators: Radiators, rating: RadiatorRating, at_design_point: float, banks: int, bore: float
    ) -> Iterator[Offer[TransformerCoolingDesign]]:
        piped, circuit = self.circuits(banks, bore)
        needed = max(at_design_point, self.surplus * radiators_needed(self.need, circuit, rating)) - _ROUNDING
        count = radiators.count or max(math.ceil(min(needed, banks * MOST_IN_A_BANK)), (banks - 1) * MOST_IN_A_BANK + 1)
        surface = (
            []
            if radiators.count
            else [self._surface(needed / count, by_the_pump=self.surplus * at_design_point < count)]
        )
        for row in fan_choices(piped, radiators, self.need, count):
            # Laying a bank out takes long, and what its fans and pumps draw may already rule it out.
            power = (circuit.pumping.power if circuit.pumping else 0.0) + (2 * banks * row.power if row else 0.0)
            candidate = Single(partial(self._rated, piped, radiators, circuit, count, row, surface))
            yield Group(partial(list, [candidate]), self.design.score(Estimate({}, power)))

    def _surface(self, utilisation: float, *, by_the_pump: bool) -> Demand:
        if by_the_pump:
            remedy = "Offer a smaller pump: this one drives far more oil than is needed, and so warms the bottom oil."
            return Demand("the surface needed", utilisation, "size", "pumps", remedy)
        tightest = tightest_bound(self.need.circulation, self.need.transformer.limits)
        remedy = (
            f"{tightest.what} holds the top oil to a rise of {self.need.top_oil:.1f} K. Use larger radiators, fans or "
            f"coolers, lower the winding's heat flux, or raise limits.{tightest.key}."
        )
        return Demand("the surface needed", utilisation, "size", "radiators", remedy)

    def _rated(
        self,
        design: TransformerCoolingDesign,
        radiators: Radiators,
        circuit: Circuit,
        count: int,
        row: FanRow | None,
        surface: list[Demand],
    ) -> Trial[TransformerCoolingDesign]:
        need, transformer = self.need, self.need.transformer
        bank, chamber = bank_for(design, radiators, need, circuit, count, row)
        estimate = estimate_with_radiators(bank, circuit, need.branches)
        # The fan factor is taken to hold for any fans, so the least power must not be had by starving them of air.
        most_rise = AIR_RISE if design.objective == "power" else MOST_AIR_RISE * need.top_oil
        ducts = zip(transformer.windings, circuit.circulation.windings, strict=True)
        fastest = max((own.flow / duct_area(w.ducts) for w, own in ducts if w.ducts and need.branches), default=0.0)
        demands = [
            *surface,
            *design.max_size.demands(estimate.size),
            Demand("the warming of the air", air_rise(bank, transformer.total_loss) / most_rise, "practice"),
            # These two follow from the pumps offered. Where they cannot be avoided, they fail their checks.
            Demand("the velocity in the ducts", fastest / FASTEST_DUCT, "practice"),
            Demand(
                "the working pressure",
                working_pressure(need, circuit, bank.radiator.length) / chamber.pressure,
                "practice",
            ),
        ]
        if row:
            radiators = radiators.with_values(fan=row.fan.name, fans_per_row=len(row.centres))
        return Trial(design.with_values(radiators=radiators.with_values(count=count)), design.score(estimate), demands)


def size_banks(design: TransformerCoolingDesign, need: Need) -> Outcome[TransformerCoolingDesign]:
    """Each trial holds the design with its radiators, fans and pipes written in. A given count is never refused."""
    sizer = _Sizer(design, need)
    outcome = search(list(sizer.offers()), design, 0.0, key="radiators")
    if outcome.best.passes or sizer.given.count:
        return outcome
    nearest, loss = outcome.best.machine.radiators or sizer.given, from_si(need.transformer.total_loss, "kW")
    raise outcome.refusal(
        f"No plant of up to {MOST_RADIATORS} radiators gives off {loss:.0f} kW within every limit",
        f"{nearest.count} radiators of {nearest.plates} plates × {mm(nearest.length_or_rated):g} mm",
    )
