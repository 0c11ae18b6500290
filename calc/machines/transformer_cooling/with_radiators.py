"""A plant of panel radiators: how many, on which banks, and the top oil that they hold."""

import math
from collections.abc import Iterator

from calc.base.errors import DesignError
from calc.base.units import from_si
from calc.components.fans import GENERIC_CURVES, fan_catalogue
from calc.machines.transformer_cooling.bank import Bank, bank_count
from calc.machines.transformer_cooling.bank_fans import AIR_CAPACITY, free_delivery
from calc.machines.transformer_cooling.bank_strength import check_bank, lay_out_bank
from calc.machines.transformer_cooling.circuit import (
    Circuit,
    Need,
    check_pressure,
    close_circuit,
    oil_chamber,
    pipe_for,
    pipe_up_to_largest,
    with_each_pipe,
    working_pressure,
)
from calc.machines.transformer_cooling.plant import CoolingPlant, RadiatorBanks
from calc.machines.transformer_cooling.radiators import METHOD, RadiatorRating, rate_radiator
from calc.machines.transformer_cooling.reduced_cooling import reduced_stages
from calc.machines.transformer_cooling.spec import MOST_RADIATORS, Radiators, TransformerCoolingDesign
from calc.machines.transformer_cooling.windings import BALANCE, Circulation, tightest_bound
from calc.record import Record
from calc.standards.pipes import PipeSize

_LEAST_COLLECTOR_DN = 100  # one size above its branches
_COLLECTOR_VELOCITY = 0.6
_LEAST_DESIGN_PRESSURE = 1e5
_HOTTEST_RATED_RISE = 150.0  # beyond it the oil is past its flash point, and a rating means nothing


def plant_with_radiators(
    design: TransformerCoolingDesign, radiators: Radiators, need: Need, record: Record
) -> CoolingPlant:
    transformer, scheme = need.transformer, need.transformer.scheme
    rating = rate_radiator(radiators, scheme, record)
    record.begin("Radiator count")
    each = rating.capacity(need.top_oil, scheme)
    record.step("One radiator at the design top oil", "P_r", "P_55 (θ_o / 55)^n", each, "W", METHOD)
    needed = record.step("Radiators needed", "N_min", "P / P_r", transformer.total_loss / each, "", BALANCE)
    count, design = (radiators.count, design) if radiators.count else _fewest(design, need, rating, needed)
    record.step("Radiators", "N", "", count, "", "Given" if radiators.count else "Fewest that keep every limit")
    reached = rating.top_oil(transformer.total_loss / count, scheme)
    record.step("Top oil that they hold", "θ_o", "55 (P / (N P_55))^(1/n)", reached, "K", METHOD)
    if reached > _HOTTEST_RATED_RISE:
        raise DesignError(
            f"With {count} of these radiators the top oil would rise by more than {_HOTTEST_RATED_RISE:g} K.",
            key="radiators.count",
            remedy=f"About {math.ceil(needed)} are needed; leave the count to be chosen.",
        )
    circuit = _circuit(design, need, count, record)
    top_oil = max(reached, circuit.circulation.oil_fall)
    if top_oil < 1.4 * circuit.circulation.oil_fall:
        record.warn(
            "The bottom oil comes close to the air temperature, where a rating by top oil alone overrates the "
            "radiators. Have their maker confirm the capacity."
        )
    working = working_pressure(need, circuit, radiators.length)
    chamber = oil_chamber(design, max(working, _LEAST_DESIGN_PRESSURE))
    connection = pipe_for(design, need, bank_count(count))
    collector = _collector(connection, circuit.circulation.flow / bank_count(count), record)
    fans = fan_catalogue(design.catalogue.fans) if scheme.fans else ()
    bank = lay_out_bank(
        radiators, count, connection, collector, chamber, transformer.oil.density, fans, transformer.total_loss
    )
    _record_fans(bank, transformer.total_loss, top_oil, record)
    stages = reduced_stages(transformer, circuit, rating, count, radiators.height_ratio * radiators.length, record)
    record.begin("Strength of the oil side")
    check_pressure(working, chamber.pressure, record)
    test_pressure = check_bank(bank, chamber, transformer.oil.density, record)
    record.not_checked += [
        "The radiator plates at their ends and seams, and under vacuum: the pressure test proves them.",
        "Wind, earthquake and ice on the bank, its anchors and foundations, and loads from the pipework.",
        "Brittle fracture of the steel below -10 °C.",
    ]
    if scheme.pumps:
        record.assumptions.append("The radiators' own resistance to the oil is neglected, and all get the same flow.")
    equipment = RadiatorBanks(bank, count * rating.area, stages)
    return CoolingPlant(need, circuit, top_oil, chamber, test_pressure, equipment)


def _circuit(design: TransformerCoolingDesign, need: Need, count: int, record: Record) -> Circuit:
    return close_circuit(design, need, bank_count(count), 0.0, record)


def _collector(connection: PipeSize, flow: float, record: Record) -> PipeSize:
    """Radiators have hardly any resistance, so they share the oil evenly only on a collector where it is slow."""
    collector = pipe_up_to_largest(flow, _COLLECTOR_VELOCITY, max(connection.dn, _LEAST_COLLECTOR_DN))
    record.begin("Collectors")
    velocity = flow / collector.flow_area
    record.step(
        f"Velocity at the mouth of a collector DN {collector.dn}", "v_c", "Q / A", velocity, "m/s", "Continuity"
    )
    if velocity > 1.5 * _COLLECTOR_VELOCITY:
        record.warn(f"At {velocity:.1f} m/s in the collectors the far radiators get less oil than the near ones.")
    return collector


def _circulations(
    design: TransformerCoolingDesign, need: Need, count: int
) -> Iterator[tuple[TransformerCoolingDesign, Circulation]]:
    """With each pipe through which a pump can drive the oil. If none can, the usual pipe's shortfall is raised."""
    trials, refusals = with_each_pipe(design, need, bank_count(count)), []
    for piped in trials:
        try:
            yield piped, _circuit(piped, need, count, Record()).circulation
        except DesignError as refusal:
            refusals.append(refusal)
    if len(refusals) == len(trials):
        raise refusals[0]


def _fewest(
    design: TransformerCoolingDesign, need: Need, rating: RadiatorRating, needed: float
) -> tuple[int, TransformerCoolingDesign]:
    """The count, and the design with its pipe. A pump above the duty warms the bottom oil, which can cost radiators."""
    transformer = need.transformer
    for count in range(max(math.ceil(needed - 1e-9), 1), MOST_RADIATORS + 1):
        top_oil = rating.top_oil(transformer.total_loss / count, transformer.scheme)
        for piped, running in _circulations(design, need, count):
            if top_oil - running.oil_fall <= tightest_bound(running, transformer.limits).bottom:
                return count, piped
    tightest = tightest_bound(need.circulation, transformer.limits)
    carried = MOST_RADIATORS * rating.capacity(need.top_oil, transformer.scheme)
    if carried >= transformer.total_loss:
        raise DesignError(
            f"{tightest.what} stays over its limit with {MOST_RADIATORS} radiators, since the pump drives far more "
            "oil than is needed and so warms the bottom oil.",
            key="pumps",
            remedy="Offer a smaller pump.",
        )
    raise DesignError(
        f"{tightest.what} holds the top oil to a rise of {need.top_oil:.1f} K. There {MOST_RADIATORS} radiators, the "
        f"most that are laid out, give off {from_si(carried, 'kW'):.0f} kW, which is "
        f"{from_si(transformer.total_loss - carried, 'kW'):.0f} kW too little.",
        key="radiators",
        remedy=f"Use larger radiators, fans or coolers, lower the winding's heat flux, or raise limits.{tightest.key}.",
    )


def _record_fans(bank: Bank, heat: float, top_oil: float, record: Record) -> None:
    if not bank.fans:
        return
    fan, count = bank.fans.fan, 2 * bank.count * len(bank.fans.centres)
    record.begin("Fans")
    air = record.step(
        f"Free delivery of {count} × {fan.name}", "V", "", count * free_delivery(fan), "m³/s", "Catalogue"
    )
    rise = record.step("Warming of that air", "ΔT_a", "P / (ρ_a c_a V)", heat / (AIR_CAPACITY * air), "K", BALANCE)
    record.assumptions += [
        f"The fan factor is taken to hold for the fans as drawn: {count} × {fan.name}, blowing upward from below. "
        "Have the radiators' maker confirm it for them.",
        GENERIC_CURVES,
    ]
    if rise > top_oil / 2:
        record.warn(
            f"The fans' air alone would warm by {rise:.0f} K against a top-oil rise of {top_oil:.0f} K, so the fan "
            "factor is unlikely to be reached. Give a larger radiators.fan or more radiators.fans_per_row."
        )
