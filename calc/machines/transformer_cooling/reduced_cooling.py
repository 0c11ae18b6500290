"""The load that a radiator bank still carries with its fans or its pumps off."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.base.units import GRAVITY
from calc.heat.exchange import log_mean
from calc.machines.transformer_cooling.circuit import Circuit
from calc.machines.transformer_cooling.pumps import Pumping
from calc.machines.transformer_cooling.radiators import RATED_RISE, RadiatorRating
from calc.machines.transformer_cooling.schemes import NATURAL_OIL_RISE, Scheme
from calc.machines.transformer_cooling.windings import Circulation, Transformer, circulate, natural_film, tightest_bound
from calc.record import Record

OIL_EXPANSION = 7e-4  # 1/K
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
    from fluids.numerics import brenth

    def spare(square: float) -> float:
        state = at_load(square)
        bottom = max(state.top_oil - state.circulation.oil_fall, 0.0)
        return tightest_bound(state.circulation, transformer.limits).bottom - bottom

    if spare(0.0) <= 0:
        return Stage(transformer.scheme, stopped, 0.0, 0.0, "Top oil at no load")
    # Never more than the rated current, for which the leads and bushings are made.
    square = 1.0 if spare(1.0) >= 0 else brenth(spare, 0.0, 1.0)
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
