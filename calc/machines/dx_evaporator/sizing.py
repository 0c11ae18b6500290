"""The evaporators that the sizing search chooses from.

A ladder is one bundle with one baffle spacing, in every length. A bundle is costly to lay out, so it is first judged by
a guess at its tube count.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

from calc.base.candidates import Demand, DemandKind, Ladder, Offer, Screening, Trial
from calc.base.errors import DesignError
from calc.base.estimate import Estimate, Size
from calc.base.rounding import round_up, round_up_in_series
from calc.base.sizing import Outcome
from calc.base.units import mm
from calc.components.exchanger.barrels import STANDARD_SHELLS, standard_bore
from calc.components.exchanger.bundle import Bundle
from calc.components.exchanger.estimate import estimate_barrel, estimate_ends, estimate_exchanger, mass_per_metre
from calc.components.exchanger.hardware import (
    Casing,
    Hardware,
    choose_bundle,
    choose_casing,
    choose_tube_wall,
    fit_together,
    place_baffles,
    require_length,
)
from calc.components.exchanger.mechanical import design_exchanger
from calc.components.exchanger.service import Service, Side, choose_metals
from calc.components.exchanger.shell_side import Flowing, shell_film
from calc.components.exchanger.spec import Geometry, Materials
from calc.components.exchanger.tubesheet import MetalTemperatures
from calc.components.exchanger.vibration import allowed_span
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.in_tubes import friction_loss, tube_loss
from calc.components.refrigeration.lines import water_line
from calc.components.refrigeration.sizing import Goal, Margins, shortfall, with_advice, worst
from calc.components.refrigeration.water import Water, freezing
from calc.components.refrigeration.zones import Span, Stream, split
from calc.components.tube_layout import usual_pitch
from calc.heat.exchange import log_mean
from calc.heat.tube_side import velocity_head
from calc.machines.dx_evaporator.rating import (
    PASS_LOSS,
    Evaporator,
    EvaporatorService,
    coldest_wall,
    outer_resistance,
    rate,
    rate_evaporator,
    vibration,
    water_loss,
    zone,
)
from calc.standards.pipes import pipe_for_flow
from calc.strength.en13445.parts import Wall
from calc.strength.ped import ped_table

# These are our own rules.
_LEAST_APPROACH = 0.5  # K
_INLET_VELOCITY = 8.0  # of the mixture: fast enough to stay mixed
_TUBES = {0.012: (0.0, 0.52), 0.016: (0.2, 1.3), 0.020: (0.45, 1.3)}  # Each diameter goes into this range of bores.
_PASSES = (2, 4, 6, 8)
_CROSSFLOW_VELOCITIES = (1.2, 0.9, 0.7, 0.5, 0.35, 1.6)
_CLOSEST_SPACING, _SPACING_OF_BORE, _WIDEST_SPACING = 0.05, 0.2, 0.45  # The first two are TEMA RCB-4.51.
_LENGTHS = tuple(round(0.05 * step, 6) for step in range(10, 241))
_WALL = "the chill of the coldest tube wall"
# The rest serve only the screening.
_USUAL_WATER_FILM, _BEST_WATER_FILM = 5000.0, 9000.0
_FILL, _FILL_PER_PASS = 0.82, 0.02  # Tubes take this share of the squares of their pitch in the bore.
_ENDS_BY_BORE, _ENDS_AS_DISCS = 1900.0, 5.0  # The least that the ends weigh: kg for each m² of bore², or in flanges.
_STRIDE = 6
_NOMINAL = 1.1  # A bore differs from its nominal size by less than this factor.
_FLUX_DOUBT = 1.25  # The guessed tube count may be out by this factor.
# Format 1 laid nozzles and tubes out for the top of the duty's step in this series.
_DUTY_STEP = 10 ** (1 / 48)


def layout_share(duty: float, given: Geometry) -> float:
    """The multiple of the flows for which nozzles and their headroom are chosen.

    It is 1, except where a file gives the size but does not pin the headroom: such a file keeps the holes it had.
    """
    if not given.is_fixed or given.inlet_headroom is not None:
        return 1.0
    return round_up_in_series(duty, _DUTY_STEP) / duty


def size_evaporator(
    service: EvaporatorService,
    given: Geometry,
    materials: Materials,
    keys: tuple[str, str],
    margins: Margins,
    goal: Goal,
) -> Outcome[Evaporator]:
    """`keys` are those of the geometry and the materials. Of a given shell and length, the nearest miss is rated."""
    key = keys[0]
    _require_feasible(service.stream, service.water, given, key)
    holding = _holding(service, given, materials, *keys)
    outcome = goal.search(lambda aim: _Task(service, holding, given, margins, aim).shells(_standard_shells(given)), key)
    remedy = "Evaporate colder, give less superheat, or split the duty between two machines."
    fixing = (
        "shell_bore",
        "tube_length",
        "tube_count",
        "tube_passes",
        "tube_diameter",
        "baffle_spacing",
        "baffle_count",
    )
    outcome = with_advice(outcome, given, key, fixing, Demand("", 0, key="cycle.evaporating", remedy=remedy))
    nearest = outcome.best
    if nearest.passes or given.is_fixed or goal.judged_later(nearest):
        return outcome
    if nearest.missed[0].name == _WALL:
        where, remedy = "the coldest tube wall would be at", "Raise the evaporating temperature"
        raise freezing(service.water.fluid, nearest.machine.coldest_wall, where, "cycle.evaporating", remedy)
    bundle, length = nearest.machine.exchanger.hardware.bundle, nearest.machine.exchanger.hardware.baffles.length
    raise outcome.refusal(
        "No evaporator will do", f"{mm(bundle.bore):g} × {mm(length):g} mm in {bundle.field.passes} passes"
    )


def _standard_shells(given: Geometry) -> Sequence[int]:
    """The nominal sizes that can take the tubes and baffles that the file gives."""
    least, most = (
        (given.baffle_diameter or given.tube_limit or 0) / _NOMINAL,
        (given.baffle_diameter or math.inf) * _NOMINAL,
    )
    return [dn for dn in STANDARD_SHELLS if least <= dn / 1000 <= most] or STANDARD_SHELLS[:1]


class _Boiling:
    """The refrigerant's films and losses in one size of tube at one mass flux, worked out once for every length."""

    def __init__(self, task: "_Task", tube: Wall, flux: float, passes: int) -> None:
        stream, water = task.service.stream, task.service.water
        self.task, self.tube, self.flux = task, tube, flux
        self.spans = task.spans
        beyond = outer_resistance(tube, _USUAL_WATER_FILM, water.fouling)
        shares = {1.0, task.margins.turndown or 1.0}
        self.zones = {
            share: [zone(span, share * flux, tube.bore, beyond, stride=_STRIDE) for span in self.spans]
            for share in shares
        }
        friction, kelvins = friction_loss(stream, flux, tube.bore, passes), stream.saturation_change(1e3) / 1e3
        self.drop_per_metre = kelvins * friction
        self.drop_at_turns = kelvins * tube_loss(stream, flux, tube.bore, 0, passes * PASS_LOSS)

    def drop(self, length: float) -> float:
        return self.drop_at_turns + self.drop_per_metre * length

    def length_needed(self, tubes: float, water_film: float, drop: float) -> float:
        """The drop is capped, so that a longer tube is never judged to do less."""
        service, lengths = self.task.service, []
        for share, zones in self.zones.items():
            beyond, area = outer_resistance(self.tube, water_film * share**0.6, service.water.fouling), 0.0
            for each in zones:
                span, lost = (
                    each.span,
                    min(drop * share**2, 2 * service.allowed_drop) * (each.span.phase == "two-phase"),
                )
                if each.mean_difference <= 0 or span.start.difference <= lost:
                    return shortfall(0.0)
                kept = log_mean(span.start.difference - lost, span.end.difference) / span.log_mean
                area += share * span.duty * (1 / each.film + beyond) / (kept * each.mean_difference)
            lengths.append(
                area * (1 + self.task.margins.overdesign * (share == 1)) / (tubes * math.pi * self.tube.bore)
            )
        return max(lengths)

    def chill(self, water_film: float) -> float:
        water = self.task.service.water
        return _chill(water, coldest_wall(self.tube, self.spans[0], self.flux, water, water_film))


def _chill(water: Water, wall: float) -> float:
    """The wall freezes the liquid where this is above 1."""
    return (water.outlet - wall) / max(water.outlet - water.fluid.lowest.temperature, 1e-3)


@dataclass(frozen=True)
class _Task:
    service: EvaporatorService
    holding: Service
    given: Geometry
    margins: Margins
    goal: Goal

    @cached_property
    def spans(self) -> list[Span]:
        return split(self.service.stream, 0, self.service.water.inlet, self.service.water.outlet)

    def shells(self, standard: Sequence[int]) -> Iterator[Offer[Evaporator]]:
        """Each shell offers the next larger one, until one is far too large."""
        larger, oversize = () if self.given.shell_bore else standard[1:], False
        try:
            bore = self.given.shell_bore or standard_bore(standard[0], self.holding)
            keys = self.given.with_values(shell_bore=bore, tube_passes=2)  # Any even number gives the same casing.
            casing = choose_casing(self.holding, keys)
            lengths = self._lengths(casing)
            for section in self._sections(keys, bore):
                needed, least = self._guess(casing, section, lengths)
                oversize |= needed < lengths[0] / 2
                yield self.goal.group(partial(self._ladders, casing, section, lengths), least)
        except DesignError:
            if not larger:
                raise
        if larger and not oversize:
            bore = larger[0] / 1000
            ends = Estimate({self.holding.metals.shell.grade: _ENDS_BY_BORE * bore**2}, size=Size(bore, bore, bore))
            yield self.goal.group(partial(self.shells, larger), self.goal.screening(ends))

    def _lengths(self, casing: Casing) -> Sequence[float]:
        given, shell = self.given, casing.shell
        if given.tube_length:
            require_length(shell, given.tube_length, bool(given.expansion_joint), self.holding.key)
            return (given.tube_length,)
        baffled = (given.baffle_count or 0) * (given.baffle_spacing or 0) + 2 * shell.nozzle_reach + 0.04
        shortest = max(shell.shortest_length(bool(given.expansion_joint)), baffled)
        return [length for length in _LENGTHS if length >= shortest] or _LENGTHS[-1:]

    def _sections(self, keys: Geometry, bore: float) -> Iterator[Geometry]:
        given = self.given
        usual: list[float | None] = [size for size, (least, most) in _TUBES.items() if least <= bore <= most]
        if given.is_fixed and not given.tube_pitch:
            usual = [0.012 if bore < 0.33 else 0.016]  # A shell that is rated keeps the tubes of format 1.
        for diameter in [given.tube_diameter] if given.tube_diameter or given.tube_pitch else usual:
            for passes in (given.tube_passes,) if given.tube_passes else _PASSES:
                yield keys.with_values(tube_diameter=diameter, tube_passes=passes)

    def _guess(self, casing: Casing, keys: Geometry, lengths: Sequence[float]) -> tuple[float, Screening]:
        """The length that a bundle needs at best, and the least that it then scores."""
        if not keys.tube_diameter or keys.is_fixed:
            return lengths[0], Screening(0.0)
        assert keys.tube_passes
        service, shell, flange, diameter = self.service, casing.shell.wall, casing.shell.body_flange, keys.tube_diameter
        tube = Wall(
            self.holding.metals.tubes, "tube", diameter, keys.tube_wall or choose_tube_wall(self.holding, diameter)
        )
        if tube.bore <= 0:
            return lengths[0], Screening(0.0)
        squares = (shell.bore / (keys.tube_pitch or usual_pitch(diameter)) - 0.5) ** 2
        tubes = keys.tube_count or (_FILL - _FILL_PER_PASS * keys.tube_passes) * squares
        flux = service.stream.flow * keys.tube_passes / (tubes * math.pi / 4 * tube.bore**2)
        boiling = _Boiling(self, tube, flux, keys.tube_passes)
        needed = boiling.length_needed(tubes, _BEST_WATER_FILM, 0.0) / math.sqrt(_FLUX_DOUBT)
        length = min(max(needed, lengths[0]), lengths[-1])
        ends = _ENDS_AS_DISCS * math.pi / 4 * flange.diameter**2 * flange.thickness * shell.material.density
        masses = Estimate({tube.material.grade: tubes * mass_per_metre(tube) * length})
        masses += Estimate({shell.material.grade: ends + mass_per_metre(shell) * length})
        loss = 2 * velocity_head(
            service.water.properties.density, service.water.volume_flow / casing.shell.inlet.flow_area
        )
        size = Size(length + shell.bore, flange.diameter, flange.diameter)
        own = replace(masses, power=service.water.pumping * loss, size=size)
        practice = service.practice(shell.bore, length, flux * _FLUX_DOUBT, boiling.drop(length) / _FLUX_DOUBT, 0.0)
        return needed, self.goal.screening(own, max(needed / length, boiling.chill(_BEST_WATER_FILM)), worst(practice))

    def _ladders(self, casing: Casing, keys: Geometry, lengths: Sequence[float]) -> Iterator["_Lengths"]:
        bundle, given = choose_bundle(self.holding, casing, keys), self.given
        closest = max(_SPACING_OF_BORE * bundle.bore, _CLOSEST_SPACING)
        wanted = (self.service.water.volume_flow / velocity / bundle.free_width for velocity in _CROSSFLOW_VELOCITIES)
        spacings: list[float | None] = [round_up(min(max(each, closest), _WIDEST_SPACING), 0.005) for each in wanted]
        section = _Section(self, casing, bundle)
        for spacing in (
            [given.baffle_spacing] if given.baffle_spacing or given.baffle_count else dict.fromkeys(spacings)
        ):
            yield _Lengths(section, spacing, lengths)


class _Section:
    """What the ladders of one bundle share."""

    def __init__(self, task: _Task, casing: Casing, bundle: Bundle) -> None:
        self.task, self.casing, self.bundle = task, casing, bundle
        tube = Wall(task.holding.metals.tubes, "tube", bundle.tube_diameter, bundle.tube_wall)
        flux = task.service.stream.flow * bundle.field.passes / (bundle.field.count * math.pi / 4 * tube.bore**2)
        self.boiling = _Boiling(task, tube, flux, bundle.field.passes)
        self._ends: Estimate | None = None

    def estimate(self, hardware: Hardware) -> Estimate:
        """The ends hardly change with the length, so those of the first that is screened stand for all."""
        task, length = self.task, hardware.baffles.length
        if self._ends is None:
            water = task.service.water
            first = design_exchanger(
                task.holding,
                hardware,
                task.given,
                MetalTemperatures((water.inlet + water.outlet) / 2, water.outlet),
                0.0,
            )
            size = estimate_exchanger(first).size
            self._ends = estimate_ends(first).of_size(size._replace(length=size.length - length))
        size = self._ends.size._replace(length=self._ends.size.length + length)
        return (self._ends + estimate_barrel(task.holding, hardware)).of_size(size)


class _Lengths(Ladder[Evaporator]):
    def __init__(self, section: _Section, spacing: float | None, lengths: Sequence[float]) -> None:
        self.section, self.task, self.spacing, self.sizes = section, section.task, spacing, lengths
        self.hardware = cache(self._hardware)

    def _hardware(self, length: float) -> Hardware:
        """An odd number of baffles puts both water nozzles on top, where they vent the shell."""
        casing, holding = self.section.casing, self.task.holding
        baffles = place_baffles(
            casing.shell, length, self.spacing, self.task.given.baffle_count, odd=True, key=holding.key
        )
        return fit_together(holding, casing, self.section.bundle, baffles)

    def _water_film(self, length: float) -> float:
        hardware, water = self.hardware(length), self.task.service.water
        return shell_film(hardware.bundle, hardware.baffles, Flowing(water.flow, water.properties)).coefficient

    def _supports(self, hardware: Hardware) -> list[Demand]:
        """Baffles that the file places are kept, and their checks then say what is wrong."""
        service, given = self.task.service, self.task.given
        kind: DemandKind = "practice" if given.baffle_spacing or given.baffle_count else "limit"
        return [
            Demand("the unsupported span of the tubes", hardware.baffles.longest_span / allowed_span(hardware), kind),
            Demand("the vibration of the tubes", vibration(hardware, service.stream, service.water).utilisation, kind),
        ]

    def shortfall(self, size: float) -> float:
        boiling = self.section.boiling
        return boiling.length_needed(self.section.bundle.field.count, self._water_film(size), boiling.drop(size)) / size

    def screen(self, size: float) -> Screening:
        service, boiling, hardware = self.task.service, self.section.boiling, self.hardware(size)
        loss = water_loss(hardware, service.water)
        practice = service.practice(hardware.bundle.bore, size, boiling.flux, boiling.drop(size), loss)
        judged = Trial(
            None, 0.0, [*practice, *self._supports(hardware), Demand(_WALL, boiling.chill(self._water_film(size)))]
        )
        own = replace(self.section.estimate(hardware), power=service.water.pumping * loss)
        return self.task.goal.screening(own, judged.worst("limit"), judged.worst("practice"))

    def rate(self, size: float) -> Trial[Evaporator]:
        task, service, hardware = self.task, self.task.service, self.hardware(size)
        evaporator = rate_evaporator(service, task.holding, hardware, task.given)
        warmer = "Raise the evaporating temperature, or use a glycol."
        demands = [
            *evaporator.surface_demands(task.margins),
            *evaporator.practice,
            *self._supports(hardware),
            Demand(_WALL, _chill(service.water, evaporator.coldest_wall), "limit", "cycle.evaporating", warmer),
        ]
        if not task.given.tubesheet_thickness and task.given.expansion_joint is None:
            demands.append(Demand("the load on the tubesheets", evaporator.exchanger.tubesheet.utilisation))
        if service.other_mode:
            ratio = rate(hardware, service.other_mode, service.water).surface_ratio
            demands.append(Demand("the surface needed while heat is recovered", shortfall(ratio), "size"))
        return task.goal.trial(evaporator, evaporator.estimate, demands)


def _require_feasible(stream: Stream, water: Water, given: Geometry, key: str) -> None:
    if given.tube_passes == 1:
        remedy = "Give 2, 4, 6 or 8."
        raise DesignError("One pass cannot feed the tubes evenly.", key=f"{key}.tube_passes", remedy=remedy)
    if stream.saturation.dew > water.outlet - 2 * _LEAST_APPROACH:
        raise DesignError(
            f"Refrigerant at {celsius(stream.saturation.dew)} cannot cool the liquid to {celsius(water.outlet)}.",
            key="cycle.evaporating",
            remedy=f"Evaporate at about {celsius(water.outlet - 5)}.",
        )
    if stream.outlet.temperature > water.inlet - _LEAST_APPROACH:
        raise DesignError(
            f"Liquid at {celsius(water.inlet)} cannot warm the vapour to {celsius(stream.outlet.temperature)}.",
            key="cycle.superheat",
            remedy="Give less superheat, or evaporate colder.",
        )


def _holding(service: EvaporatorService, given: Geometry, materials: Materials, key: str, metals_key: str) -> Service:
    share, pressures = layout_share(service.stream.duty, given), service.pressures
    stream, water = service.stream.scaled(share), service.water.scaled(share)
    refrigerant, hottest = stream.refrigerant, pressures.low.temperature
    if materials.tubes is None and not refrigerant.attacks_copper:
        materials = materials.with_values(tubes="Cu-DHP")
    metals = choose_metals(materials, pressures.coldest, key=metals_key)
    metals.require_resistance(water.fluid.name, refrigerant.name)
    line = water_line(water, hottest, given.shell_nozzle_dn, f"{key}.shell_nozzle_dn")
    momentum, dn = water.flow * water.volume_flow, line.size.dn
    shell = Side(
        water.fluid.name, line.chamber, pressures.coldest, water.ped_table(hottest), dn, dn, momentum, momentum
    )
    inlet = pipe_for_flow(stream.flow / stream.inlet.density, _INLET_VELOCITY, least_dn=service.least_inlet_dn)
    tube = Side(
        fluid=refrigerant.name,
        chamber=pressures.low,
        lowest_temperature=pressures.coldest,
        ped_table=ped_table(gas=True, group=refrigerant.ped_group),
        inlet_dn=given.tube_nozzle_dn or inlet.dn,
        outlet_dn=service.suction.size.dn,
    )
    return Service(shell, tube, metals, key)
