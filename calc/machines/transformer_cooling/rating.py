"""A given plant at its operating point: the top oil that it holds, and every check there."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.components.fans import GENERIC_CURVES, fan_catalogue
from calc.machines.finned_cooler.cooler import Cooler
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.transformer_cooling.bank import (
    AIR_CAPACITY,
    Bank,
    FanRow,
    bank_count,
    bays,
    fan_rows,
    station_count,
)
from calc.machines.transformer_cooling.bank_strength import check_bank, lay_out_bank, room_for_fans
from calc.machines.transformer_cooling.circuit import (
    Circuit,
    Need,
    check_pressure,
    close_circuit,
    oil_chamber,
    pipe_for,
    pipe_up_to_largest,
    working_pressure,
)
from calc.machines.transformer_cooling.radiators import METHOD, RadiatorRating, Stage, rate_radiator, reduced_stages
from calc.machines.transformer_cooling.spec import Radiators, TransformerCoolingDesign
from calc.machines.transformer_cooling.windings import (
    BALANCE,
    DIAGRAM,
    FASTEST_DUCT,
    PRACTICE,
    SLOWEST_DUCT,
    CooledWinding,
    duct_area,
    tightest_bound,
)
from calc.record import Calculation, Record
from calc.standards.pipes import PipeSize, pipe
from calc.strength.en13445.parts import Chamber

_LIMIT = "Guaranteed rise; thermal diagram of IEC 60076-2"
# The figures below are our own rules.
_LEAST_COLLECTOR_DN = 100  # one size above its branches
_COLLECTOR_VELOCITY = 0.6
_LEAST_DESIGN_PRESSURE = 1e5
_UNEVEN_COLLECTOR = 0.9  # m/s
_LEAST_TOP_OIL = 1.4  # times the fall of the oil
MOST_AIR_RISE = 0.5  # of the top-oil rise
_HOTTEST_RATED_RISE = 150.0  # beyond it the oil is past its flash point, and a rating means nothing


@dataclass(frozen=True)
class RadiatorBanks:
    bank: Bank
    area: float
    stages: tuple[Stage, ...]

    @property
    def oil_volume(self) -> float:
        return self.bank.oil_volume


@dataclass(frozen=True)
class FinnedCoolers:
    calculation: Calculation[FinnedCoolerDesign, Cooler]  # at the operating point

    @property
    def cooler(self) -> Cooler:
        return self.calculation.machine

    @property
    def area(self) -> float:
        return self.cooler.unit.block.total_area

    @property
    def oil_volume(self) -> float:
        return self.cooler.units * self.cooler.unit.volume


@dataclass(frozen=True)
class CoolingPlant:
    need: Need
    circuit: Circuit
    top_oil: float  # the rise at the operating point, as are all the others
    chamber: Chamber
    test_pressure: float
    equipment: RadiatorBanks | FinnedCoolers
    overdesign: float  # that it really has

    @property
    def bottom_oil(self) -> float:
        return self.top_oil - self.circuit.circulation.oil_fall

    @property
    def mean_winding(self) -> float:
        return max(winding.mean(self.bottom_oil) for winding in self.circuit.circulation.windings)

    @property
    def hot_spot(self) -> float:
        return max(winding.hot_spot(self.bottom_oil) for winding in self.circuit.circulation.windings)


def radiators_needed(need: Need, circuit: Circuit, rating: RadiatorRating) -> float:
    """With this many, the first limit is just reached. A pump above its duty warms the bottom oil, which takes more."""
    transformer = need.transformer
    allowed = circuit.allowed_top_oil(transformer.limits)
    return transformer.total_loss / rating.capacity(allowed, transformer.scheme) if allowed > 0 else math.inf


def fan_choices(
    design: TransformerCoolingDesign, radiators: Radiators, need: Need, count: int
) -> Sequence[FanRow | None]:
    if not need.transformer.scheme.fans:
        return [None]
    heat = need.transformer.total_loss / (2 * bank_count(count))
    return fan_rows(
        radiators, fan_catalogue(design.catalogue.fans), bays(station_count(count)), room_for_fans(radiators), heat
    )


def bank_for(
    design: TransformerCoolingDesign,
    radiators: Radiators,
    need: Need,
    circuit: Circuit,
    count: int,
    fans: FanRow | None,
) -> tuple[Bank, Chamber]:
    """Radiators have hardly any resistance, so they share the oil evenly only on a collector where it is slow."""
    working = working_pressure(need, circuit, radiators.length_or_rated)
    chamber, connection = (
        oil_chamber(design, max(working, _LEAST_DESIGN_PRESSURE)),
        pipe_for(design, need, circuit.count),
    )
    if radiators.collector_dn:
        collector = pipe(radiators.collector_dn, "radiators.collector_dn")
    else:
        flow = circuit.circulation.flow / circuit.count
        collector = pipe_up_to_largest(flow, _COLLECTOR_VELOCITY, max(connection.dn, _LEAST_COLLECTOR_DN))
    if collector.dn < connection.dn:
        raise DesignError(
            f"The collectors are narrower than the pipework of DN {connection.dn}.",
            key="radiators.collector_dn",
            remedy=f"Raise radiators.collector_dn to {connection.dn}.",
        )
    density = radiators.design_density or need.transformer.oil.density
    return lay_out_bank(radiators, count, connection, collector, chamber, density, fans), chamber


def air_rise(bank: Bank, heat: float) -> float:
    return heat / (AIR_CAPACITY * bank.air_flow) if bank.fans else 0.0


def plant_with_radiators(design: TransformerCoolingDesign, need: Need, record: Record) -> CoolingPlant:
    """Count, fans and pipes are those written in the design."""
    transformer, scheme, radiators = need.transformer, need.transformer.scheme, design.radiators
    assert radiators and radiators.count
    count, rating = radiators.count, rate_radiator(radiators, scheme, record)
    record.begin("Radiator count")
    each = rating.capacity(need.top_oil, scheme)
    record.step("One radiator at the design top oil", "P_r", "P_55 (θ_o / 55)^n", each, "W", METHOD)
    needed = record.step("Radiators needed", "N_min", "P / P_r", transformer.total_loss / each, "", BALANCE)
    record.step("Radiators", "N", "", count, "", "As built")
    reached = rating.top_oil(transformer.total_loss / count, scheme)
    record.step("Top oil that they hold", "θ_o", "55 (P / (N P_55))^(1/n)", reached, "K", METHOD)
    if reached > _HOTTEST_RATED_RISE:
        raise DesignError(
            f"With {count} of these radiators the top oil would rise by more than {_HOTTEST_RATED_RISE:g} K.",
            key="radiators.count",
            remedy=f"About {math.ceil(needed)} are needed; leave the count to be chosen.",
        )
    circuit = close_circuit(design, need, bank_count(count), 0.0, record)
    top_oil = max(reached, circuit.circulation.oil_fall)
    if top_oil < _LEAST_TOP_OIL * circuit.circulation.oil_fall:
        record.warn(
            "The bottom oil comes close to the air temperature, where a rating by top oil alone overrates the "
            "radiators. Have their maker confirm the capacity."
        )
    bank, chamber = bank_for(design, radiators, need, circuit, count, fan_choices(design, radiators, need, count)[0])
    _record_collector(bank.collector, circuit.circulation.flow / bank.count, record)
    _record_fans(bank, transformer.total_loss, top_oil, record)
    length = radiators.length_or_rated
    stages = reduced_stages(transformer, circuit, rating, count, radiators.height_ratio * length, record)
    record.begin("Strength of the oil side")
    check_pressure(working_pressure(need, circuit, length), chamber.pressure, record)
    record.at_most(
        "Top oil against design temperature", design.ambient + top_oil, chamber.temperature, "°C", "At rated load"
    )
    test_pressure = check_bank(bank, chamber, transformer.oil.density, record)
    record.not_checked += [
        "The radiator plates at their ends and seams, and under vacuum: the pressure test proves them.",
        "Wind, earthquake and ice on the bank, its anchors and foundations, and loads from the pipework.",
        "Brittle fracture of the steel below -10 °C.",
    ]
    if scheme.pumps:
        record.assumptions.append("The radiators' own resistance to the oil is neglected, and all get the same flow.")
    equipment, overdesign = (
        RadiatorBanks(bank, count * rating.area, stages),
        count / radiators_needed(need, circuit, rating) - 1,
    )
    return CoolingPlant(need, circuit, top_oil, chamber, test_pressure, equipment, overdesign)


def _record_collector(collector: PipeSize, flow: float, record: Record) -> None:
    record.begin("Collectors")
    velocity = flow / collector.flow_area
    record.step(
        f"Velocity at the mouth of a collector DN {collector.dn}", "v_c", "Q / A", velocity, "m/s", "Continuity"
    )
    if velocity > _UNEVEN_COLLECTOR:
        record.warn(f"At {velocity:.1f} m/s in the collectors the far radiators get less oil than the near ones.")


def _record_fans(bank: Bank, heat: float, top_oil: float, record: Record) -> None:
    if not bank.fans:
        return
    fan, count = bank.fans.fan, bank.fan_count
    record.begin("Fans")
    record.step(f"Free delivery of {count} × {fan.name}", "V", "", bank.air_flow, "m³/s", "Catalogue")
    rise = record.step("Warming of that air", "ΔT_a", "P / (ρ_a c_a V)", air_rise(bank, heat), "K", BALANCE)
    record.assumptions += [
        f"The fan factor is taken to hold for the fans as drawn: {count} × {fan.name}, blowing upward from below. "
        "Have the radiators' maker confirm it for them.",
        GENERIC_CURVES,
    ]
    if rise > MOST_AIR_RISE * top_oil:
        record.warn(
            f"The fans' air alone would warm by {rise:.0f} K against a top-oil rise of {top_oil:.0f} K, so the fan "
            "factor is unlikely to be reached. Give a larger radiators.fan or more radiators.fans_per_row."
        )


def check_operating_point(plant: CoolingPlant, overdesign: float | None, record: Record) -> None:
    """Every velocity and temperature is found once more, with the pump where it really runs."""
    transformer, running = plant.need.transformer, plant.circuit.circulation
    limits, bottom = transformer.limits, plant.bottom_oil
    record.begin("At the operating point")
    record.step("Oil flow", "Q", "", running.flow, "m³/h", "Of all pumps" if transformer.scheme.pumps else BALANCE)
    record.step("Top-oil rise", "θ_o", "", plant.top_oil, "K", "Heat given off equals the loss")
    record.step("Bottom-oil rise", "θ_b", "θ_o − P / (ρ c_p Q)", bottom, "K", BALANCE)
    record.at_most("Top-oil rise", plant.top_oil, limits.top_oil, "K", _LIMIT)
    for given, winding in zip(transformer.windings, running.windings, strict=True):
        name, mean, hot_spot = winding.name, winding.mean(bottom), winding.hot_spot(bottom)
        record.step(f"{name}: oil rise", "ΔT_i", "P_i / (ρ c_p Q_i)", winding.oil_rise, "K", BALANCE)
        record.step(f"{name}: mean winding rise", "θ_w", "θ_b + ΔT_i / 2 + g", mean, "K", DIAGRAM)
        record.step(f"{name}: hot-spot rise", "θ_h", "θ_b + ΔT_i + H g", hot_spot, "K", DIAGRAM)
        record.at_most(f"Winding {name}: mean rise", mean, limits.mean_winding, "K", _LIMIT)
        record.at_most(f"Winding {name}: hot-spot rise", hot_spot, limits.hot_spot, "K", _LIMIT)
        if transformer.scheme.directed and given.ducts:
            outlet = winding.outlet_oil(bottom)
            record.at_most(f"Winding {name}: rise of the oil leaving it", outlet, limits.top_oil, "K", _LIMIT)
            _check_velocity(winding, duct_area(given.ducts), record)
    method = "Surface at which the first limit is reached"
    record.step("Overdesign", "x", "A / A_needed - 1", plant.overdesign, "%", method)
    if overdesign:
        record.at_least("Overdesign", plant.overdesign, overdesign, "%", method)
    tightest = tightest_bound(running, limits)
    if (excess := bottom - tightest.bottom) > 1e-6:
        record.warn(f"{tightest.what} is {excess:.2f} K over its limit. Add cooling, or leave its size to be chosen.")


def _check_velocity(winding: CooledWinding, area: float, record: Record) -> None:
    name, velocity = winding.name, winding.flow / area
    record.step(f"{name}: duct velocity", "v_i", "Q_i / (n w U)", velocity, "m/s", "Continuity")
    record.at_least(f"Winding {name}: duct velocity for cooling", velocity, SLOWEST_DUCT, "m/s", PRACTICE)
    record.at_most(f"Winding {name}: duct velocity against static charging", velocity, FASTEST_DUCT, "m/s", PRACTICE)
    if velocity > FASTEST_DUCT * (1 + 1e-9):
        record.warn(
            f"The pump drives {velocity:.3f} m/s through winding {name}, where {FASTEST_DUCT:.2f} m/s is the most "
            "that keeps the oil from charging the insulation. Offer a smaller pump, or throttle the pipework "
            "and raise pipework.loss_coefficient to match."
        )
