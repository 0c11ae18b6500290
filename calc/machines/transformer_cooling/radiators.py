"""What panel radiators give off: a rated flux with the maker's factors, and the load with fans or pumps off."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.solve import root
from calc.base.units import GRAVITY, mm
from calc.heat.exchange import log_mean
from calc.machines.transformer_cooling.circuit import Circuit, Pumping
from calc.machines.transformer_cooling.spec import RATED_LENGTH, RATED_PLATES, Radiators
from calc.machines.transformer_cooling.windings import (
    NATURAL_OIL_RISE,
    Circulation,
    Scheme,
    Transformer,
    circulate,
    natural_film,
    tightest_bound,
)
from calc.record import Record
from calc.standards.materials import interpolate

# The rated flux refers to this perimeter, rise and height, as is the makers' custom.
PLATE_PERIMETER = 1.07
RATED_RISE = 55.0
RATED_HEIGHT_RATIO = 0.5
LEAST_STEP = 0.2  # what the two elbows that lower the top header need
LEAST_FULL_PLATES = 2
METHOD = "Rated flux with correction factors"

Table = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class RadiatorRating:
    area: float
    still_air: float  # W at the rated rise, before the height and fan factors
    height_factor: float | None  # None where the radiators stand low and the maker's table is missing
    fan_factor: float

    def rated_capacity(self, scheme: Scheme) -> float:
        height = 1.0 if scheme.pumps else self.height_factor or 0.0
        return self.still_air * height * (self.fan_factor if scheme.fans else 1.0)

    def capacity(self, top_oil: float, scheme: Scheme) -> float:
        return self.rated_capacity(scheme) * (top_oil / RATED_RISE) ** scheme.radiator_exponent

    def top_oil(self, heat: float, scheme: Scheme) -> float:
        """The rise at which one radiator gives off `heat`."""
        return RATED_RISE * (heat / self.rated_capacity(scheme)) ** (1 / scheme.radiator_exponent)


def plate_length(radiators: Radiators) -> float:
    """Adds up the lengths of the plates of one radiator."""
    short = radiators.shortened
    return radiators.plates_or_rated * radiators.length_or_rated - (
        short.plates * (radiators.length_or_rated - short.length) if short else 0
    )


def rate_radiator(radiators: Radiators, scheme: Scheme, record: Record) -> RadiatorRating:
    _require_buildable(radiators)
    record.begin("One radiator")
    area = record.step("Surface", "A", "1.07 Σ L", PLATE_PERIMETER * plate_length(radiators), "m²", "Geometry")
    length = _size_factor("length", radiators.length_factors, radiators.length_or_rated, RATED_LENGTH, record)
    plates = _size_factor("plate", radiators.plate_factors, radiators.plates_or_rated, RATED_PLATES, record)
    still_air = radiators.rated_flux * area * length * plates
    record.step("Capacity in still air at 55 K", "P_0", "q_55 A k_l k_p", still_air, "W", METHOD)
    rating = RadiatorRating(area, still_air, _height_factor(radiators, scheme, record), radiators.fan_factor or 1.0)
    if scheme.fans:
        _record_fan_factor(radiators, scheme, record)
    factors = ("" if scheme.pumps else " k_h") + (" k_f" if scheme.fans else "")
    record.step(f"Capacity at 55 K, {scheme.name}", "P_55", f"P_0{factors}", rating.rated_capacity(scheme), "W", METHOD)
    record.step("Exponent", "n", "1 / x", scheme.radiator_exponent, "", "Oil exponent x of IEC 60076-7")
    return rating


def _require_buildable(radiators: Radiators) -> None:
    short = radiators.shortened
    if short and short.plates > radiators.plates_or_rated - LEAST_FULL_PLATES:
        raise DesignError(
            f"{short.plates} of {radiators.plates_or_rated} plates are shortened.",
            key="radiators.shortened.plates",
            remedy=f"Leave at least {LEAST_FULL_PLATES} at full length.",
        )
    if short and short.length > radiators.length_or_rated - LEAST_STEP + 1e-6:
        raise DesignError(
            f"The top header cannot step down by less than {mm(LEAST_STEP):g} mm.",
            key="radiators.shortened.length",
            remedy=f"Give at most {mm(radiators.length_or_rated - LEAST_STEP):g} mm, or shorten the whole radiator.",
        )


def _size_factor(name: str, table: Table, size: float, rated: float, record: Record) -> float:
    key, label, symbol = f"radiators.{name}_factors", f"{name.capitalize()} factor", f"k_{name[0]}"
    if table:
        return record.step(label, symbol, "", _factor_at(table, size, key), "", "Maker's table")
    if abs(size / rated - 1) < 1e-4:
        return record.step(label, symbol, "", 1.0, "", "The rated size")
    effect = "overrates" if size > rated else "underrates"
    record.warn(
        f"The {name} factor is assumed to be 1, as for 14 plates of 1.9 m. That {effect} this radiator, and the "
        f"radiator count and every temperature depend on it. Give the maker's table as {key}."
    )
    return record.step(label, symbol, "", 1.0, "", "Assumed")


def _height_factor(radiators: Radiators, scheme: Scheme, record: Record) -> float | None:
    key, ratio = "radiators.height_factors", radiators.height_ratio
    if radiators.height_factors:
        factor, origin = _factor_at(radiators.height_factors, ratio, key), "Maker's table"
    elif ratio >= RATED_HEIGHT_RATIO:
        factor, origin = 1.0, "The rated height"
    elif scheme.pumps:
        return None
    else:
        raise DesignError(
            f"At a height ratio of {ratio:g} natural flow is weaker than at the rated 0.5, by a factor that only "
            "the radiator's maker knows.",
            key=key,
            remedy="Give the maker's table of [height_ratio, factor], or mount the radiators higher.",
        )
    record.assumptions.append(
        f"For natural oil flow the centre of the radiators stands {ratio:g} winding heights above the centre of "
        "the windings. The level of the foundation must see to that."
    )
    return record.step("Height factor, for natural oil flow", "k_h", "", factor, "", origin)


def _record_fan_factor(radiators: Radiators, scheme: Scheme, record: Record) -> None:
    if radiators.fan_factor is None:
        raise DesignError(
            f"{scheme.name} needs the gain from the fans, which only the radiator's maker knows.",
            key="radiators.fan_factor",
            remedy="Give the maker's ratio of the capacity with fans to that without.",
        )
    record.step("Fan factor", "k_f", "", radiators.fan_factor, "", "Given")


def _factor_at(table: Table, size: float, key: str) -> float:
    """Interpolates along straight lines, and never beyond the table."""
    rows = sorted(table)
    if len({row_size for row_size, _ in rows}) < len(rows):
        raise DesignError("The table has a row twice.", key=key, remedy="Give each size once.")
    for row_size, factor in rows:
        if abs(size - row_size) <= 1e-4 * size:
            return factor
    if rows[0][0] <= size <= rows[-1][0]:
        return interpolate(size, *zip(*rows, strict=True))
    raise DesignError(
        f"The table runs from {rows[0][0]:g} to {rows[-1][0]:g}, and this radiator is at {size:g}.",
        key=key,
        remedy="Add the maker's row for this size; factors are not extrapolated.",
    )


OIL_EXPANSION = 7e-4  # 1/K, typical of mineral oil
_LEAST_LIFT = 0.05  # m; radiators level with the windings still draw a little


@dataclass(frozen=True)
class Stage:
    scheme: Scheme
    stopped: str
    load: float  # current over rated current
    loss: float
    limited_by: str


@dataclass(frozen=True)
class _State:
    circulation: Circulation
    top_oil: float


_AtLoad = Callable[[float], _State]  # from the square of the load


def reduced_stages(
    transformer: Transformer, circuit: Circuit, rating: RadiatorRating, count: int, lift: float, record: Record
) -> tuple[Stage, ...]:
    """`lift` is the height of the radiators' centre above that of the windings."""
    stages = []
    record.begin("With fans or pumps off")
    if transformer.scheme.fans:
        still = replace(transformer, scheme=replace(transformer.scheme, fans=False))
        stages.append(_carried(still, _same_flow(still, circuit.circulation, rating, count), "Fans"))
    if circuit.pumping and rating.height_factor is None:
        record.not_checked.append("The load with the pumps off, for want of radiators.height_factors.")
    elif circuit.pumping:
        for fans, stopped in ((True, "Pumps"), (False, "Pumps and fans")):
            natural = _with_natural_flow(transformer, fans)
            stages.append(_carried(natural, _thermosiphon(natural, circuit.pumping, rating, count, lift), stopped))
        record.assumptions.append(
            f"With the pumps off, the oil is driven round the system curve by its buoyancy over {lift:.2f} m "
            f"(windings as tall as the radiators; expansion {OIL_EXPANSION:g} per K), rises at least "
            f"{natural.oil_rise:g} K and passes the stopped pumps freely. Those loads are estimates, not ratings."
        )
    for stage in stages:
        name = f"{stage.stopped} off ({stage.scheme.name})"
        record.step(f"{name}: load carried", "K", "", stage.load, "%", f"{stage.limited_by} at its limit")
        record.step(f"{name}: loss carried", "P_K", "P_Fe + K^2 Σ P_i", stage.loss, "kW", "Load loss with current")
    return tuple(stages)


def _loss(transformer: Transformer, square: float) -> float:
    return transformer.core_loss + square * transformer.load_loss


def _carried(transformer: Transformer, at_load: _AtLoad, stopped: str) -> Stage:
    def spare(square: float) -> float:
        state = at_load(square)
        bottom = max(state.top_oil - state.circulation.oil_fall, 0.0)
        return tightest_bound(state.circulation, transformer.limits).bottom - bottom

    if spare(0.0) <= 0:
        return Stage(transformer.scheme, stopped, 0.0, 0.0, "Top oil at no load")
    # Never more than the rated current, for which the leads and bushings are made.
    square = 1.0 if spare(1.0) >= 0 else root(spare, 0.0, 1.0, what="the load with fans or pumps off")
    governing = tightest_bound(at_load(square).circulation, transformer.limits).what if square < 1 else "Current"
    return Stage(transformer.scheme, stopped, math.sqrt(square), _loss(transformer, square), governing)


def _scaled(rated: Circulation, square: float, winding_rises: float, oil_fall: float) -> Circulation:
    windings = tuple(
        replace(
            winding,
            oil_rise=winding.oil_rise * winding_rises,
            gradient=winding.gradient * square,
            hot_spot_gradient=winding.hot_spot_gradient * square,
        )
        for winding in rated.windings
    )
    return Circulation(windings, rated.flow, oil_fall)


def _same_flow(transformer: Transformer, rated: Circulation, rating: RadiatorRating, count: int) -> _AtLoad:
    """A pumped flow stays as it is and warms less; a natural flow slows down and keeps its rise."""
    scheme = transformer.scheme

    def at_load(square: float) -> _State:
        loss = _loss(transformer, square)
        fall = rated.oil_fall * (loss / transformer.total_loss if scheme.pumps else 1)
        circulation = _scaled(rated, square, square if scheme.directed else 1, fall)
        return _State(circulation, rating.top_oil(loss / count, scheme))

    return at_load


def _with_natural_flow(transformer: Transformer, fans: bool) -> Transformer:
    natural = replace(transformer, scheme=Scheme(pumps=False, directed=False, fans=fans))
    if not transformer.scheme.directed:
        return natural
    films = [min(winding.film_coefficient or math.inf, natural_film(winding)) for winding in transformer.windings]
    windings = tuple(w.with_values(film_coefficient=film) for w, film in zip(transformer.windings, films, strict=True))
    return replace(natural, windings=windings, oil_rise=NATURAL_OIL_RISE)


def _thermosiphon(natural: Transformer, pumping: Pumping, rating: RadiatorRating, count: int, lift: float) -> _AtLoad:
    """A circuit made for a pump is narrow, so the oil cools far more in the radiators than their rating assumes.

    The rating is therefore carried over by the logarithmic mean of the oil's rise.
    """
    rated = circulate(natural, Record())
    resistance = pumping.duty.system_pressure(1 / pumping.count)
    buoyancy = natural.oil.density * OIL_EXPANSION * GRAVITY * max(lift, _LEAST_LIFT)
    mean_share = log_mean(RATED_RISE, RATED_RISE - NATURAL_OIL_RISE) / RATED_RISE

    def at_load(square: float) -> _State:
        loss = max(_loss(natural, square), 1.0)
        fall = max((resistance * (loss / natural.oil_capacity) ** 2 / buoyancy) ** (1 / 3), natural.oil_rise)
        mean = mean_share * rating.top_oil(loss / count, natural.scheme)
        return _State(_scaled(rated, square, fall / natural.oil_rise, fall), fall / -math.expm1(-fall / mean))

    return at_load
