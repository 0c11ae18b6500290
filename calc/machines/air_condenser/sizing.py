"""The coils and fans that the sizing search chooses from.

A ladder is one section of coil with its fans, in every length. There are very many, so they are grouped by rows and
fan, then by the number of fans in all, and then by how those are shared out between coils.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import islice, pairwise
from typing import NamedTuple

from calc.base.candidates import Demand, Ladder, Offer, Screening, Trial
from calc.base.errors import DesignError
from calc.base.estimate import Estimate, Size
from calc.base.rounding import round_down, round_up
from calc.base.sizing import Outcome
from calc.base.solve import root
from calc.base.units import mm
from calc.components.coil import Coil, possible_circuits
from calc.components.fans import FanGroup, FanPoint
from calc.components.plenum import GRADE, MOST_FANS, FanGrid, fitting_grids
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.in_tubes import (
    TUBE_WALLS,
    condensing_film,
    single_phase_film,
    tube_loss,
    tube_material,
)
from calc.components.refrigeration.refrigerant import Refrigerant
from calc.components.refrigeration.sizing import Goal, Margins, shortfall, with_advice, worst
from calc.components.refrigeration.zones import split
from calc.fluids.lookup import dry_air
from calc.heat.exchange import log_mean
from calc.heat.finned_bank import PlateFinBank
from calc.machines.air_condenser.hardware import (
    BESIDE,
    COIL_GAP,
    LOWEST_STAND,
    Hardware,
    Layout,
    bend_needs,
    bend_pitch,
    clearance,
    estimate_core,
    estimate_hardware,
    fit_out,
)
from calc.machines.air_condenser.rating import (
    GREATEST_MASS_FLUX,
    Air,
    AirCondenser,
    CoilService,
    air_loss,
    air_side,
    draught,
    rate_condenser,
    spread_practice,
)
from calc.machines.air_condenser.spec import CoilKeys
from calc.standards.catalogue import named
from calc.standards.fans import Fan
from calc.standards.materials import interpolate, material
from calc.strength.en13445.parts import Chamber, Wall, thinnest

# These are our own rules.
LONGEST_COIL, _WIDEST_COIL = 6.0, 2.2  # The stock length of tube, and what a lorry takes.
_LENGTHS = tuple(round(0.05 * step, 6) for step in range(12, 121))
_ROWS, _ROWS_OF_A_GIVEN_COIL = (3, 4, 5, 6), 4
_MOST_COILS, _MOST_PER_ROW, _PER_ROW_STEP = 20, 100, 6
_LEAST_APPROACH = 1.0  # K
_TIGHTEST_BEND = 1.8  # pitch over diameter
_LEAST_FIN_EDGE = 0.002
# The rest serve only the screening.
_VELOCITIES = (0.8, 1.2, 1.6, 2.0, 2.5, 3.0, 3.6, 4.5)
_FLUX, _CIRCUIT, _HEADS = 200.0, 12.0, 5.0  # A usual circuit, from which the films and losses of others are scaled.
_SHEET_PER_FACE, _STEEL_PER_EDGE = 24.0, 24.0  # The least kg of plenum, casing and stand for each m² and each m.
_SHORTEST_DROP = 150.0  # mm from the top of the stands to the condensate line
_LEAST_ENDS, _LEAST_CASING = 0.35, 0.2  # m beyond the fins, in length and in height
_WIDEST_CHAMBER = 2.0  # fan flanges
_FACE_STEP = 1.04
_MORE_FANS = 1.5  # Fans are offered up to this many times the most that the duty could need.


def size_condenser(
    service: CoilService, keys: CoilKeys, key: str, margins: Margins, goal: Goal
) -> Outcome[AirCondenser]:
    """Where the coils are given or only the size is missed, the nearest miss comes back for the caller to judge."""
    _require_cool_air(service)
    outcome = goal.search(lambda aim: _Offers(service, keys, key, margins, aim).by_fan(), key)
    last = Demand("", 0, key="cycle.condensing", remedy="Raise the condensing temperature, or split the duty.")
    if service.air.flow:
        last = Demand("", 0, key="air.flow", remedy="Leave out air.flow.")
    fixing = ("fan", "fan_count", "coil_count", "circuits", "finned_length", "tubes_per_row", "rows")
    outcome = with_advice(outcome, keys, key, fixing, last)
    if not outcome.best.passes and not keys.is_fixed and not goal.judged_later(outcome.best):
        raise outcome.refusal("No coils will do", described(outcome.best.machine))
    return outcome


def described(condenser: Hardware) -> str:
    coil, grid = condenser.coil, condenser.plenum.grid
    section = f"{mm(coil.length):g} × {mm(coil.width):g} mm with {coil.rows} rows"
    return f"{coil.count} × coil of {section} and {grid.count} × {grid.fan.name}"


class _Screen:
    """The zone method with the refrigerant's states and the air's properties worked out once."""

    def __init__(self, service: CoilService, bore: float, overdesign: float) -> None:
        stream, inlet = service.stream, service.air.inlet
        self.service, self.bore, self.overdesign, self.spans = service, bore, overdesign, split(stream, 0, inlet, inlet)
        self.air, self.warm_density = dry_air().at(inlet + 4), dry_air().at(inlet + 8).density
        self.usual_drop = stream.saturation_change(tube_loss(stream, _FLUX, bore, _CIRCUIT, _HEADS))
        self.condensing = [condensing_film(span, _FLUX, bore) for span in self.spans if span.phase == "two-phase"]
        self.films = cache(self._films)

    def _films(self, flux: float) -> list[float]:
        return [
            self.condensing[0] * (flux / _FLUX) ** 0.8
            if span.phase == "two-phase"
            else single_phase_film(span.properties, flux, self.bore)
            for span in self.spans
        ]

    def drop(self, coil: Coil) -> float:
        flux = coil.mass_flux(self.service.stream.flow)
        return float(self.usual_drop * (flux / _FLUX) ** 1.8 * coil.circuit_length / _CIRCUIT)

    def shortfall(self, coil: Coil, air_flow: float, flux: float, drop: float) -> float:
        inlet = self.service.air.inlet
        outside = air_side(coil, Air(inlet, air_flow, self.service.air.fouling), self.air).resistance
        warming, left, needed = 1 / (air_flow * self.air.specific_heat), self.service.stream.duty, 0.0
        for span, film in zip(self.spans, self.films(flux), strict=True):
            first, last = span.start.refrigerant.temperature, span.end.refrigerant.temperature
            first, last = first - drop * (span.phase == "liquid"), last - drop * (span.phase == "two-phase")
            ends = first - inlet - left * warming, last - inlet - (left - span.duty) * warming
            if min(ends) <= 0:
                return shortfall(0.0)
            needed, left = needed + span.duty * (1 / film + outside) / log_mean(*ends), left - span.duty
        return shortfall(coil.inside_area / needed, self.overdesign)


class _Need(NamedTuple):
    """What it takes to do the duty at one face velocity, however the face is divided into coils."""

    velocity: float
    face: float
    shortfall: float  # With a given air flow, the face follows from the velocity and may not do.
    fans: float = 0.0
    power: float = 0.0


class _Offers:
    def __init__(self, service: CoilService, keys: CoilKeys, key: str, margins: Margins, goal: Goal) -> None:
        self.service, self.keys, self.key, self.margins, self.goal = service, keys, key, margins, goal
        bank, fin = fin_pattern(keys, key), material(keys.fin_material, f"{key}.fin_material")
        tube = choose_tube(keys, bank, service.stream.refrigerant, service.chamber, key)
        self.screen = _Screen(service, tube.bore, margins.overdesign)
        self.blank = Coil(bank, tube, fin, 0, _MOST_PER_ROW, _MOST_PER_ROW, 1.0, 1)
        self.lengths = (keys.finned_length,) if keys.finned_length else _LENGTHS
        self.counts = [keys.coil_count] if keys.coil_count else range(1, _MOST_COILS + 1)
        self.fan_counts = [keys.fan_count] if keys.fan_count else range(1, MOST_FANS + 1)
        self.totals = sorted({count * each for count in self.counts for each in self.fan_counts})
        self.fitting: dict[tuple[float, float, int], Sequence[float]] = {}
        self.lowest_stand = max(LOWEST_STAND, service.stand_for(_SHORTEST_DROP) if service.stand_for else 0.0)
        self.sections, self.most_compact = self._sections(), cache(self._most_compact)
        self.flux = min(GREATEST_MASS_FLUX, _FLUX / math.sqrt(2 * self.screen.usual_drop))

    def by_fan(self) -> Iterator[Offer[AirCondenser]]:
        keys, key, fitting = self.keys, self.key, False
        fans = [named(self.service.fans, keys.fan, f"{key}.fan")] if keys.fan else self.service.fans
        for rows, widths in self.sections.items():
            needs, widest = (
                [self._need(rows, velocity) for velocity in _VELOCITIES],
                replace(self.blank, per_row=widths[-1]),
            )
            for fan in (
                grid.fan for grid in fitting_grids(self.lengths[-1], widest.opening, fans, keys.fan_count or 1)
            ):
                driven, fitting = self._driven(rows, fan, needs), True
                offers = partial(self._by_total, rows, widths, fan, driven)
                groups = (self.goal.group(offers, self._least(rows, fan, need)) for need in driven)
                yield min(groups, key=lambda group: (max(group.utilisation, 1), group.floor))
        if not fitting:
            raise DesignError(
                "The fans do not fit on the coil.",
                key=f"{key}.{'fan_count' if keys.fan_count else 'fan'}",
                remedy="Give fewer or smaller fans, or leave both out.",
            )

    def _sections(self) -> dict[int, list[int]]:
        """For each number of rows, the tubes per row that divide into equal circuits."""
        keys, pitch = self.keys, self.blank.bank.pitch_across
        step = keys.circuits * math.ceil(_PER_ROW_STEP / keys.circuits) if keys.circuits else _PER_ROW_STEP
        most = max(min(_MOST_PER_ROW, int(_WIDEST_COIL / pitch)), min(2 * step, _MOST_PER_ROW))
        widths = [keys.tubes_per_row] if keys.tubes_per_row else [n for n in range(step, most + 1, step) if n >= 8]
        given = keys.rows or (_ROWS_OF_A_GIVEN_COIL if keys.finned_length and keys.tubes_per_row else None)
        sections = {rows: [n for n in widths if self._circuits(rows, n)] for rows in ([given] if given else _ROWS)}
        if not any(sections.values()):
            possible = possible_circuits(max(sections), widths[-1])
            counts = f"Give one of {', '.join(map(str, possible))}" if possible else "Give an even number of rows"
            raise DesignError(
                "The tubes do not divide into equal circuits that begin and end at the same end of the coil.",
                key=f"{self.key}.{'circuits' if possible else 'rows'}",
                remedy=f"{counts}, or change tubes_per_row.",
            )
        return {rows: widths for rows, widths in sections.items() if widths}

    def _circuits(self, rows: int, per_row: int) -> list[int]:
        return [count for count in possible_circuits(rows, per_row) if self.keys.circuits in (None, count)]

    def _block(self, rows: int, face: float) -> Coil:
        blank = self.blank
        return Coil(
            blank.bank, blank.tube, blank.fin_material, rows, blank.per_row, blank.circuits, face / blank.face, 1
        )

    def _need(self, rows: int, velocity: float) -> _Need:
        def short(face: float) -> float:
            return self.screen.shortfall(
                self._block(rows, face), face * velocity * self.service.air_density, self.flux, 0
            )

        if flow := self.service.air.flow:
            return _Need(velocity, flow / velocity, short(flow / velocity))
        small = self.service.stream.duty / velocity / 1e6
        face = root(
            lambda face: 1 / short(face) - 1, small, 200 * small, small / 10, what="the face needed", widen=True
        )
        return _Need(velocity, face, 1.0)

    def _driven(self, rows: int, fan: Fan, needs: Sequence[_Need]) -> list[_Need]:
        """Adds how many of this fan each need takes, as far as it can drive them. A weak fan keeps the gentlest."""
        one, driven = FanGroup(fan, 1, self.screen.warm_density), list[_Need]()
        flows = [point.flow for point in reversed(fan.curve)]
        pressures = [one.spare_pressure(each, lambda _: 0.0) for each in flows]
        for need in needs:
            flow = need.face * need.velocity * self.service.air_density
            loss = air_loss(self._block(rows, need.face), flow)
            if driven and (loss > pressures[-1] or driven[-1].fans > self.totals[-1]):
                break
            each = max(interpolate(min(loss, pressures[-1]), pressures, flows), 1e-3)
            power = flow / one.density * (one.static_pressure(each) + one.casing_head(each)) / fan.efficiency
            driven.append(need._replace(fans=flow / one.density / each, power=power))
        return driven

    def _least(self, rows: int, fan: Fan, need: _Need, coil: Coil | None = None, practice: float = 0.0) -> Screening:
        """Without a `coil`, the face is taken as one piece, as square as it can be."""
        fans = max(need.fans, 1)
        face = coil.face if coil else max(need.face, fans * fan.flange_diameter**2)
        side = min(math.sqrt(face), max(_WIDEST_COIL, (self.keys.tubes_per_row or 0) * self.blank.bank.pitch_across))
        edges = coil.count * 2 * (coil.length + coil.opening) if coil else 2 * (side + face / side)
        depth, panel = 0.4 * fan.diameter, face - fans * math.pi / 4 * fan.diameter**2
        steel = _SHEET_PER_FACE * (panel + depth * (edges / 2 + 2 * math.sqrt(face * fans))) + _STEEL_PER_EDGE * edges
        height = self.lowest_stand + _LEAST_CASING + depth + fan.length
        plan = coil or self.most_compact(math.floor(math.log(face, _FACE_STEP)))
        core = estimate_core(coil or self._block(rows, face), fan, fans)
        own = Estimate({**core.masses, GRADE: steel}, need.power, size=_least_size(plan, height))
        practice = max(practice, worst(self.service.air_practice(need.velocity, fan, need.power)))
        return self.goal.screening(own, need.shortfall, practice, clearance(plan))

    def _most_compact(self, step: int) -> Coil:
        """The coils with a face of this step that come nearest to fitting, whatever their fans."""

        def excess(coil: Coil) -> float:
            own = Estimate({}, size=_least_size(coil, 0.0))
            return self.goal.limits.utilisation(self.goal.around(own, clearance(coil)).size)

        widths = {per_row for each in self.sections.values() for per_row in each}
        shapes = (replace(self.blank, per_row=per_row, count=count) for count in self.counts for per_row in widths)
        lengths = ((coil, max(_FACE_STEP**step / coil.face, self.lengths[0])) for coil in shapes)
        coils = (
            replace(coil, length=min(length, self.lengths[-1]))
            for coil, length in lengths
            if length <= _FACE_STEP * self.lengths[-1]
        )
        return (
            min(coils, key=excess, default=replace(self.blank, per_row=min(widths), length=self.lengths[0]))
            if self.goal.limits.is_given
            else self.blank
        )

    def _by_total(self, rows: int, widths: list[int], fan: Fan, driven: list[_Need]) -> Iterator[Offer[AirCondenser]]:
        given = self.counts[0] * self.lengths[0] * replace(self.blank, per_row=widths[0]).opening
        most = _MORE_FANS * max(driven[-1].fans, given / fan.flange_diameter**2, self.totals[0]) + 1
        for total in (total for total in self.totals if total <= most):
            need = _with_fans(driven, total)
            yield self.goal.group(partial(self._by_coil, rows, widths, fan, need), self._least(rows, fan, need))

    def _by_coil(self, rows: int, widths: list[int], fan: Fan, need: _Need) -> Iterator[Offer[AirCondenser]]:
        """Sections far from the face that these fans need are left to the groups with more or fewer fans."""
        pitch, fans, longest = self.blank.bank.pitch_across, int(need.fans), self.lengths[-1]
        fewest = self._fewest_coils(widths, need)
        most = max(self.counts[0], 2 * fewest + 2 if self.goal.limits.is_given else fewest + 1)
        for count in (n for n in self.counts if n <= most and fans % n == 0 and fans // n in self.fan_counts):
            for per_row in widths:
                wanted = need.face / (count * per_row * pitch)
                too_wide = per_row * pitch > _WIDEST_CHAMBER * fan.flange_diameter * (2 - fans // count % 2)
                if (wanted > longest and per_row < widths[-1]) or (too_wide and per_row > widths[0]):
                    continue
                coil = replace(self.blank, rows=rows, per_row=per_row, circuits=per_row, count=count)
                if lengths := self._lengths(coil.opening, fan, fans // count):
                    coil = replace(coil, length=min(max(wanted, lengths[0]), longest))
                    grid, short = _grid(coil, fan, fans // count), need.shortfall * max(wanted / coil.length, 1)
                    least = self._least(
                        rows, fan, need._replace(shortfall=short), coil, worst(spread_practice(coil, grid))
                    )
                    yield self.goal.group(partial(self._fitted_out, coil, grid, lengths, need.power, least), least)

    def _fewest_coils(self, widths: list[int], need: _Need) -> int:
        by_face = need.face / (widths[-1] * self.blank.bank.pitch_across * self.lengths[-1])
        return min(math.ceil(max(by_face, need.fans / self.fan_counts[-1])), _MOST_COILS)

    def _lengths(self, width: float, fan: Fan, count: int) -> Sequence[float]:
        """The lengths on which the fans fit."""
        if (key := (width, fan.flange_diameter, count)) not in self.fitting:
            fit = bisect_left(self.lengths, True, key=lambda length: any(fitting_grids(length, width, [fan], count)))
            self.fitting[key] = self.lengths[fit:]
        return self.fitting[key]

    def _fitted_out(
        self, coil: Coil, grid: FanGrid, lengths: Sequence[float], power: float, least: Screening
    ) -> Iterator[Offer[AirCondenser]]:
        """The fewest circuits within good practice give the best film. The next more are offered too."""
        coils, flow = (
            [replace(coil, circuits=n) for n in self._circuits(coil.rows, coil.per_row)],
            self.service.stream.flow,
        )
        usual = (
            each
            for each in coils
            if worst(self.service.tube_practice(each.mass_flux(flow), self.screen.drop(each))) <= 1
        )
        ladders = [_Lengths(self, each, grid, lengths) for each in list(islice(usual, 2)) or coils[-1:]]
        own = replace(estimate_hardware(ladders[0].hardware(coil.length)), power=power)
        yield self.goal.group(lambda: ladders, self.goal.screening(own, least.limits, least.practice, clearance(coil)))


def _least_size(coil: Coil, height: float) -> Size:
    return Size(coil.length + _LEAST_ENDS, coil.count * (coil.opening + COIL_GAP) - COIL_GAP + BESIDE / 500, height)


def _with_fans(driven: list[_Need], fans: int) -> _Need:
    """Between the needs that take fewer and more. Too few fans fall short, and too many draw more power."""
    for low, high in pairwise(driven):
        if low.fans <= fans < high.fans:
            share = (fans - low.fans) / (high.fans - low.fans)
            return _Need(*(a * (b / a) ** share for a, b in zip(low, high, strict=True)))._replace(fans=fans)
    end = driven[0] if fans < driven[0].fans else driven[-1]
    return end._replace(shortfall=end.shortfall * max(end.fans / fans, 1), fans=fans, power=end.power * fans / end.fans)


def _grid(coil: Coil, fan: Fan, count: int) -> FanGrid:
    return next(fitting_grids(coil.length, coil.opening, [fan], count))


class _Lengths(Ladder[AirCondenser]):
    def __init__(self, offers: _Offers, coil: Coil, grid: FanGrid, lengths: Sequence[float]) -> None:
        self.offers, self.coil, self.sizes = offers, coil, lengths
        self.fans = FanGroup(grid.fan, grid.count, offers.screen.warm_density)
        self.working = cache(self._working)

    def _working(self, length: float) -> tuple[Coil, FanPoint, float]:
        """The coil, what its fans deliver, and the kg/s of air that count."""
        coil, service = replace(self.coil, length=length), self.offers.service
        to_mass = coil.count * self.fans.density
        at_one = air_loss(coil, to_mass)
        point = self.fans.operating_point(lambda flow: at_one * flow**1.8)
        return coil, point, service.air.flow * service.air_density if service.air.flow else point.flow * to_mass

    def hardware(self, length: float) -> Hardware:
        coil, service = replace(self.coil, length=length), self.offers.service
        grid = _grid(coil, self.fans.fan, self.fans.count)
        hardware = fit_out(coil, grid, service.gas, service.liquid, self.offers.key)
        needed = service.stand_for(-Layout(hardware).outlet[2]) if service.stand_for else 0.0
        return replace(hardware, stand_height=needed) if needed > hardware.stand_height else hardware

    def shortfall(self, size: float) -> float:
        (coil, point, air_flow), screen = self.working(size), self.offers.screen
        surface = screen.shortfall(coil, air_flow, coil.mass_flux(screen.service.stream.flow), screen.drop(coil))
        wanted = air_flow / coil.count / self.fans.density if screen.service.air.flow else 0.0
        return max(surface, max(wanted, self.fans.least_flow) / point.flow)

    def screen(self, size: float) -> Screening:
        (coil, point, air_flow), offers, hardware = self.working(size), self.offers, self.hardware(size)
        service, power = offers.service, coil.count * point.shaft_power
        practice = [
            *service.air_practice(air_flow / service.air_density / coil.face, self.fans.fan, power),
            *service.tube_practice(coil.mass_flux(service.stream.flow), offers.screen.drop(coil)),
            *spread_practice(coil, hardware.plenum.grid),
        ]
        own = replace(estimate_hardware(hardware), power=power)
        return offers.goal.screening(own, practice=worst(practice), clearance=hardware.clearance)

    def rate(self, size: float) -> Trial[AirCondenser]:
        service = self.offers.service
        condenser = rate_condenser(service, self.hardware(size))
        point, need = condenser.fan_point, draught(condenser.coil, condenser.air, service.stream.duty)
        demands = [
            *condenser.surface_demands(self.offers.margins),
            Demand("the flow at which the fans stall", self.fans.least_flow / point.flow, "size"),
            Demand("the air flow asked of the fans", need.flow / point.flow if service.air.flow else 0.0, "size"),
            Demand("the fans' shaft power", point.shaft_power / self.fans.count / self.fans.fan.motor_power),
            *condenser.practice,
        ]
        return self.offers.goal.trial(condenser, condenser.estimate, demands, condenser.clearance)


def _require_cool_air(service: CoilService) -> None:
    stream, inlet = service.stream, service.air.inlet
    if service.approach < _LEAST_APPROACH:
        raise DesignError(
            f"Air at {celsius(inlet)} cannot cool the liquid to {celsius(stream.outlet.temperature)}.",
            key="cycle.condensing",
            remedy=f"Raise it by {_LEAST_APPROACH + 3 - service.approach:.0f} K or more, or give less subcooling.",
        )
    if service.air.flow:
        outlet = Air(inlet, service.air.flow * service.air_density, 0).outlet(stream.duty)
        if min(span.log_mean for span in split(stream, 0, inlet, outlet)) <= 0:
            raise DesignError(
                f"So little air would warm to {celsius(outlet)}, above the refrigerant that heats it.",
                key="air.flow",
                remedy="Give more air, or leave the flow out.",
            )


def fin_pattern(keys: CoilKeys, key: str) -> PlateFinBank:
    diameter = keys.tube_diameter
    across = keys.pitch_across or round_down(2.5 * diameter, 0.001)
    along = keys.pitch_along or round_up(0.866 * across, 0.001)
    bank = PlateFinBank(diameter, across, along, keys.fin_thickness, keys.fin_pitch)
    if bend_pitch(bank) < _TIGHTEST_BEND * diameter or along < diameter + 2 * _LEAST_FIN_EDGE:
        raise DesignError(
            f"Tubes of {mm(diameter):g} mm cannot be joined by return bends at this pitch.",
            key=f"{key}.{'pitch_across' if across < _TIGHTEST_BEND * diameter else 'pitch_along'}",
            remedy=f"Keep neighbouring tubes at least {mm(_TIGHTEST_BEND * diameter):.0f} mm apart.",
        )
    return bank


def choose_tube(keys: CoilKeys, bank: PlateFinBank, refrigerant: Refrigerant, chamber: Chamber, key: str) -> Wall:
    metal = tube_material(keys.tube_material, refrigerant, chamber, "1.4301", f"{key}.tube_material")

    def holds(wall: float) -> bool:
        return wall >= bend_needs(Wall(metal, "tube", keys.tube_diameter, wall), bank, chamber)

    return Wall(metal, "tube", keys.tube_diameter, keys.tube_wall or thinnest(TUBE_WALLS, holds, "coil tube", chamber))
