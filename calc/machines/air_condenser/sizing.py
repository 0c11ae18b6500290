"""The fewest and smallest coils that do the duty, with fans that move the air."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.components.coil.coil import Coil, possible_circuits
from calc.components.fans import FanGroup, Resistance
from calc.components.plenum import FanGrid, choose_fans, fitting_grids, unevenness
from calc.components.refrigeration.lines import Line
from calc.components.refrigeration.series import size_in_series
from calc.components.refrigeration.zones import Stream
from calc.fluids.lookup import dry_air
from calc.machines.air_condenser.rating import Air, air_loss, rate, refrigerant_loss
from calc.machines.air_condenser.spec import AirKeys, CoilKeys
from calc.machines.air_condenser.tubes import choose_tube, fin_pattern
from calc.standards.catalogue import named
from calc.standards.fans import Fan
from calc.standards.materials import material
from calc.strength.en13445.parts import Chamber

LONGEST_COIL = 6.0  # stock length of tube, and what a lorry takes
_RESERVE = 1.03
_LENGTH_STEP, _SHORTEST = 0.05, 0.8
_SHAPES = ((0.72, 1.9), (0.96, 2.8), (1.2, 4.0), (1.92, 4.0), (2.16, LONGEST_COIL))  # width: its greatest length
_FACE_VELOCITIES = (2.6, 3.1, 3.6, 4.2, 2.2, 1.8, 1.4)  # in order of preference
_FASTEST_GIVEN_AIR = 3.2
_MOST_COILS = 20
_GREATEST_MASS_FLUX = 500.0


@dataclass(frozen=True)
class CoilService:
    stream: Stream
    air: AirKeys
    chamber: Chamber
    fans: tuple[Fan, ...]
    gas: Line
    liquid: Line

    @property
    def air_density(self) -> float:
        return dry_air().at(self.air.inlet).density

    @property
    def approach(self) -> float:
        """Between the air that enters and the liquid that leaves."""
        return self.stream.outlet.temperature - self.air.inlet

    def air_for(self, coil: Coil, velocity: float) -> Air:
        return Air(self.air.inlet, self.air_density * (self.air.flow or velocity * coil.face), self.air.fouling)


@dataclass(frozen=True)
class Draught:
    """What the fans of one coil have to do. They sit in the warmed air."""

    flow: float
    density: float
    resistance: Resistance

    def group(self, grid: FanGrid) -> FanGroup:
        return FanGroup(grid.fan, grid.count, self.density)


def draught(coil: Coil, air: Air, duty: float) -> Draught:
    density = dry_air().at(air.outlet(duty)).density
    return Draught(air.flow / coil.count / density, density, lambda flow: air_loss(coil, flow * coil.count * density))


def size_coils(service: CoilService, keys: CoilKeys, key: str, worst: Stream) -> tuple[Coil, FanGrid]:
    """`worst` is the service's stream at the least pressure that it may come with."""

    def size(duty: float, least_area: float) -> tuple[Coil, FanGrid]:
        return _size_alone(replace(service, stream=worst.scaled(duty / worst.duty)), keys, key, least_area)

    sized = None if keys.finned_length else size_in_series(worst.duty, size, lambda unit: unit[0].outside_area)
    return sized[0] if sized else _size_alone(service, keys, key)


def _size_alone(service: CoilService, keys: CoilKeys, key: str, least_area: float = 0.0) -> tuple[Coil, FanGrid]:
    candidates = list(_candidates(service, keys, key))
    fans = [named(service.fans, keys.fan, f"{key}.fan")] if keys.fan else service.fans
    lacks_fans = False
    for velocity in _FACE_VELOCITIES[: 1 if service.air.flow else None]:
        for candidate in candidates:
            coil = _able(candidate, service, keys, velocity, least_area)
            if coil is None:
                continue
            grids = fitting_grids(coil.length, coil.opening, fans, keys.fan_count)
            if grid := _fans_for(coil, service, list(grids), velocity):
                return coil, grid
            lacks_fans = True
    if keys.finned_length and len(candidates) == 1:
        return _as_given(_with_circuits(candidates[0], service, keys), service, list(fans), keys, key)
    raise _refusal(service, keys, key, lacks_fans)


def _candidates(service: CoilService, keys: CoilKeys, key: str) -> Iterator[Coil]:
    """By rising face area, each at its greatest length."""
    bank = fin_pattern(keys, key)
    tube = choose_tube(keys, bank, service.stream.refrigerant, service.chamber, key)
    fin = material(keys.fin_material, f"{key}.fin_material")
    step = 6 if keys.circuits is None else keys.circuits * (1 + keys.rows % 2)
    shapes = {
        min(step * max(round(width / bank.pitch_across / step), 1), 100 // step * step): top for width, top in _SHAPES
    }
    if keys.tubes_per_row:
        shapes = {keys.tubes_per_row: LONGEST_COIL}
    _require_circuits(keys, max(shapes), key)
    for count in [keys.coil_count] if keys.coil_count else range(1, _MOST_COILS + 1):
        for per_row, longest in shapes.items():
            if count == 1 or keys.coil_count or keys.finned_length or per_row == max(shapes):
                yield Coil(bank, tube, fin, keys.rows, per_row, per_row, keys.finned_length or longest, count)


def _require_circuits(keys: CoilKeys, per_row: int, key: str) -> None:
    possible = possible_circuits(keys.rows, per_row) if per_row else []
    if not possible or keys.circuits not in (None, *possible):
        counts = f"Give one of {', '.join(map(str, possible))}" if possible else "Give an even number of rows"
        raise DesignError(
            "The tubes do not divide into equal circuits that begin and end at the same end of the coil.",
            key=f"{key}.{'circuits' if possible else 'rows'}",
            remedy=f"{counts}, or change tubes_per_row.",
        )


def _with_circuits(coil: Coil, service: CoilService, keys: CoilKeys) -> Coil:
    """The fewest circuits, and so the best film, that cost little of the temperature difference."""
    if keys.circuits:
        return replace(coil, circuits=keys.circuits)
    stream = service.stream
    allowed = min(1.0, 0.15 * service.approach)
    for circuits in possible_circuits(coil.rows, coil.per_row):
        coil = replace(coil, circuits=circuits)
        gentle = coil.mass_flux(stream.flow) <= _GREATEST_MASS_FLUX
        if gentle and stream.saturation_change(refrigerant_loss(coil, stream)) <= allowed:
            break
    return coil


def _able(longest: Coil, service: CoilService, keys: CoilKeys, velocity: float, least_area: float) -> Coil | None:
    """The shortest coil of that section that does the duty."""

    def suffices(coil: Coil) -> bool:
        if coil.outside_area < least_area:
            return False
        air = service.air_for(coil, velocity)
        too_fast = service.air.flow and not keys.finned_length and service.air.flow > _FASTEST_GIVEN_AIR * coil.face
        return not too_fast and rate(coil, service.stream, air).surface_ratio >= _RESERVE

    def of_length(steps: int) -> Coil:
        return _with_circuits(replace(longest, length=round(steps * _LENGTH_STEP, 6)), service, keys)

    if keys.finned_length:
        coil = _with_circuits(longest, service, keys)
        return coil if suffices(coil) else None
    short, enough = round(_SHORTEST / _LENGTH_STEP) - 1, round(round_up(longest.length, _LENGTH_STEP) / _LENGTH_STEP)
    if not suffices(of_length(enough)):
        return None
    while enough - short > 1:
        middle = (short + enough) // 2
        short, enough = (short, middle) if suffices(of_length(middle)) else (middle, enough)
    return of_length(enough)


def _fans_for(coil: Coil, service: CoilService, grids: list[FanGrid], velocity: float) -> FanGrid | None:
    need = draught(coil, service.air_for(coil, velocity), service.stream.duty)
    return choose_fans(coil.length, coil.opening, grids, need.flow, need.density, need.resistance)


def _as_given(coil: Coil, service: CoilService, fans: list[Fan], keys: CoilKeys, key: str) -> tuple[Coil, FanGrid]:
    """A coil that is fully given and falls short is rated as it is."""
    grids = list(fitting_grids(coil.length, coil.opening, fans, keys.fan_count))
    if not grids:
        raise DesignError(
            "The fans do not fit on the coil.",
            key=f"{key}.{'fan_count' if keys.fan_count else 'fan'}",
            remedy="Give fewer or smaller fans, or leave both out.",
        )
    strongest = max(
        grids, key=lambda grid: (grid.count * grid.fan.motor_power, -unevenness(grid, coil.length, coil.opening))
    )
    return coil, _fans_for(coil, service, grids, _FACE_VELOCITIES[0]) or strongest


def _refusal(service: CoilService, keys: CoilKeys, key: str, lacks_fans: bool) -> DesignError:
    given = [name for name in ("fan", "fan_count") if getattr(keys, name)]
    if lacks_fans:
        return DesignError(
            "No fans that fit on the coil move enough air through it.",
            key=f"{key}.{given[0]}" if given else f"{key}.rows",
            remedy="Leave the fans to be chosen, or give fewer rows or a wider fin pitch.",
        )
    given = [name for name in ("coil_count", "circuits", "finned_length", "tubes_per_row") if getattr(keys, name)]
    if given:
        return DesignError(
            f"With this {given[0]}, no coils up to {LONGEST_COIL:g} m long do the duty.",
            key=f"{key}.{given[0]}",
            remedy="Raise it or leave it out.",
        )
    return DesignError(
        f"{_MOST_COILS} coils are not enough for this duty.",
        key="air.flow" if service.air.flow else "cycle.condensing",
        remedy="Give more air or a higher condensing temperature.",
    )
