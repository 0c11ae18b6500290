"""The coolers that the search chooses from, with the limits and the practice that they must keep.

A ladder is one arrangement of sections and fins in every length. Where the air flow is left out, it also has its own
face velocity. Each length takes the stock fans that deliver its air at the least burden.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import chain, product

from calc.base.candidates import Demand, DemandKind, Group, Ladder, Offer, Screening, Trial
from calc.base.errors import DesignError
from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.rounding import round_down
from calc.base.sizing import Objective, Outcome, search
from calc.base.solve import fixed_point
from calc.base.units import mm
from calc.components.cooler_keys import SectionType
from calc.components.fans import CURVE_DENSITY, GUARD_LOSS, PLENUM_LOSS, FanGroup, Resistance, fan_catalogue
from calc.components.fin_section import FinSection, require_length, section_types
from calc.components.header import wetted_steel
from calc.components.plenum import LEAST_COVERAGE, MOTOR_BURDEN, FanGrid, depth_needed, fitting_grids, unevenness
from calc.heat.tube_side import velocity_head
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.casing import GRADE, casing_height, lightest_casing
from calc.machines.finned_cooler.cooler import AISLE, Operation, build_unit, pump_power
from calc.machines.finned_cooler.manifolds import NOZZLE_SHARE, Manifolds, lay_out_manifolds, nozzle_pipe
from calc.machines.finned_cooler.practice import (
    THROTTLED,
    USUAL_FANS,
    air_practice,
    buoyancy,
    draining,
    fan_excess,
    liquid_practice,
    practice,
    together,
    usual_fan_power,
)
from calc.machines.finned_cooler.rating import choose_tube, operate
from calc.machines.finned_cooler.spec import MOST_UNITS, FinnedCoolerDesign
from calc.machines.finned_cooler.streams import Service, State, air_stream, liquid_pressure
from calc.machines.finned_cooler.thermal import (
    ENTRY_AND_EXIT,
    Conditions,
    LiquidLoss,
    air_loss,
    block_resistance,
    face_velocity,
    fan_flow,
    hardest_share,
    liquid_loss,
    liquid_path,
    rated_conditions,
    surface_needed,
    transfer,
    tube_velocity,
)
from calc.standards.catalogue import named

# No chosen cooler goes beyond these, which are our own rules.
_NEVER_FASTER, _NEVER_MORE_LOSS, _NEVER_FASTER_FACE = 4.0, 300e3, 6.0
_HIGHEST_LIMIT = 1000  # kPa, the range of liquid.max_pressure_drop
_NEGOTIABLE = ("max_size.", "liquid.max_pressure_drop", "air.max_pressure_drop")

# The candidates.
_LENGTH_STEP = 0.05
_FACE_VELOCITIES = ((0.7, 1.0, 1.4), (1.8, 2.1), (2.4, 2.7, 3.0), (3.6, 4.5))  # in bands that are screened together
_FOR_A_GIVEN_BLOCK = (2.5, 2.0, 1.5)  # The first that the fans and the limit allow is taken.
_LEAST_AIR_FLOW, _MOST_AIR_FLOW = 0.05, 1000.0  # the range of air.flow
_FAN_RESERVE = 1.05  # of flow, where the fan is ours to choose
_DELIVERED = 0.997  # of what given fans deliver, so that rounding cannot fail their check
_PIPEWORK = 200.0  # kg of pipes and valves that each further unit costs its buyer
_LEAST_CASING_ENDS = 0.025  # by which the plenum is longer than the fins

# The screening estimates, which err on the light and small side.
_TOLERANCE = 0.005
_WALL_TOLERANCE = 1.0  # K
_FANS_PER_FACE, _PLENUM_PER_FACE, _HEADERS_PER_HEIGHT = 60.0, 50.0, 30.0  # kg/m², kg/m² and kg/m
# Length goes roughly with the surface needed. These powers of a shortfall, over and under 1, keep a guess too short.
_LENGTH_EXPONENTS, _FARTHEST_GUESS = (0.7, 1.6), 1.5
_FULLEST_COVERAGE = 0.45
_STOCK_FANS = 1.3  # on the least fan power, since stock sizes deliver more than is asked
_CONNECTING_LENGTH = 0.3
_BEYOND_THE_BLOCK = Size(0.5, 0.55, 0.34)


def size(design: FinnedCoolerDesign, service: Service) -> Outcome[Operation]:
    candidates = _Candidates(design, service)
    if design.geometry.fixes_block:
        return candidates.for_given_block()
    if service.duty is None:
        raise DesignError(
            "There is neither a duty to size for nor a block to rate.",
            key="duty",
            remedy="Give duty or liquid.outlet, or else sections_high, sections_deep and finned_length in geometry.",
        )
    outcome = search(candidates.offers(), design, _TOLERANCE, key="geometry")
    if not outcome.best.passes:
        outcome = _nearest_miss(design, service)
    if outcome.best.passes:
        return outcome
    block, most_units = outcome.best.machine.unit.block, design.geometry.units or MOST_UNITS
    given = [f"geometry.{key}" for key in design.geometry.model_dump(exclude_none=True)]
    cooler = "No single cooler" if most_units == 1 else f"No set of up to {most_units} coolers"
    source = "with the geometry given" if given else "from the catalogue"
    nearest = f"{block.units} × {block.high} high × {block.deep} deep × {mm(block.section.length):g} mm"
    refusal = outcome.refusal(f"{cooler} {source} removes {service.duty / 1000:.4g} kW", nearest)
    if given:
        key = refusal.key if refusal.key.startswith(_NEGOTIABLE) else "geometry"
        raise DesignError(refusal.cause, key=key, remedy=f"{refusal.remedy} Or leave out {' or '.join(given[:3])}.")
    raise refusal


class _Nearness:
    def penalty(self, practice: float) -> float:
        return max(practice, 1) ** 4


def _nearest_miss(design: FinnedCoolerDesign, service: Service) -> Outcome[Operation]:
    """Advice works only for a cooler that does the duty, so the limits that a key can raise now count as practice."""
    candidates = _Candidates(design.with_values(objective="mass"), service, lenient=True)
    best = search(candidates.offers(), candidates.objective, _TOLERANCE, key="geometry").best
    demands = [each._replace(kind="limit") if each.kind == "practice" else each for each in best.demands if each.key]
    return Outcome(replace(best, demands=demands) if best.passes else best, iter(()))


def _worst(demands: Iterable[Demand]) -> float:
    return max((demand.utilisation for demand in demands), default=0.0)


def _pass_counts(deep: int) -> tuple[int, int]:
    """A pass is a column of sections, or a row of tubes."""
    return deep, 2 * deep


def _written(air_flow: float) -> float:
    """A chosen air flow has three digits in design.yaml."""
    within = min(max(air_flow, _LEAST_AIR_FLOW), _MOST_AIR_FLOW)
    return round_down(within, 10 ** (math.floor(math.log10(within)) - 2))


def _least_estimate(block: Block, power: float) -> Estimate:
    masses, beyond = block.masses, _BEYOND_THE_BLOCK
    masses[GRADE] += lightest_casing(block).mass + _PLENUM_PER_FACE * block.face_area
    masses[block.section.tube.material.grade] += _HEADERS_PER_HEIGHT * block.height
    masses[BOUGHT] = _FANS_PER_FACE * block.face_area
    length = block.units * (block.section.length + beyond.length + AISLE) - AISLE
    size = Size.of(length, block.depth + beyond.width, block.height + beyond.height)
    unit = Estimate(masses, 0.0, block.hole_count, block.weld_length, size)
    return unit.times(block.units) + Estimate({}, power)


class _Candidates:
    """What the catalogues offer, narrowed to what the design file gives."""

    def __init__(self, design: FinnedCoolerDesign, service: Service, *, lenient: bool = False) -> None:
        self.design, self.service, self.given, self.lenient = design, service, design.geometry, lenient
        self.objective: Objective = _Nearness() if lenient else design
        self.duty = service.duty or 0.0
        self.overdesign = design.overdesign_for(size_is_chosen=not self.given.fixes_block)
        fans = fan_catalogue(design.catalogue.fans)
        self.fans = (named(fans, self.given.fan, "geometry.fan"),) if self.given.fan else fans
        self.weakest_fan = min(
            FanGroup(fan, 1, CURVE_DENSITY).shaft_power(fan.curve[-1].flow) / FanGrid(fan, 1).coverage(1, 1)
            for fan in self.fans
        )  # W for each m² that it sweeps
        self.best_efficiency = max(fan.efficiency for fan in self.fans)
        steel = wetted_steel(design.material)
        self.tubes = {kind: choose_tube(kind, steel, service.chamber, self.given.tube_wall) for kind in self._kinds()}
        self.air, self.liquid_at_duty = air_stream(design, 1.0), service.liquid.after(-self.duty)
        # Estimates look properties up at whole degrees, and so find most of them remembered.
        at_degree = cache(service.liquid.fluid.at)
        coarse = replace(service.liquid.fluid, evaluate=lambda temperature: at_degree(round(temperature)))
        self.coarse_liquid = replace(service.liquid, fluid=coarse)
        self.grids, self.nozzle_bore = cache(self._grids), cache(self._nozzle_bore)
        self.lengths = cache(self._lengths)
        self._manifolds: dict[tuple[str, int, int, int, int], Manifolds] = {}

    def _kinds(self) -> list[SectionType]:
        kinds, fitting, refusals = section_types(self.design.catalogue.sections), [], []
        for kind in [named(kinds, self.given.section, "geometry.section")] if self.given.section else kinds:
            try:
                self._require_made(kind)
                fitting.append(kind)
            except DesignError as refusal:
                refusals.append(refusal)
        if not fitting:
            raise refusals[-1]
        return fitting

    def _require_made(self, kind: SectionType) -> None:
        given = self.given
        if given.finned_length:
            require_length(kind, given.finned_length)
        for key, most in (("sections_high", kind.most_high), ("sections_deep", kind.most_deep)):
            if (getattr(given, key) or 1) > most:
                raise DesignError(
                    f"A block of section {kind.name} is at most {kind.most_high} high and {kind.most_deep} deep.",
                    key=f"geometry.{key}",
                    remedy=f"Give at most {most}, and more geometry.units if need be.",
                )
        offered = sorted({passes for deep in self._depths(kind) for passes in _pass_counts(deep)})
        if given.passes and given.passes not in offered:
            raise DesignError(
                f"The block cannot have {given.passes} passes: a pass is a column of sections or a row of tubes.",
                key="geometry.passes",
                remedy=f"Choose one of {', '.join(map(str, offered))}.",
            )

    def _depths(self, kind: SectionType) -> Sequence[int]:
        return [self.given.sections_deep] if self.given.sections_deep else range(1, kind.most_deep + 1)

    def _pitches(self, kind: SectionType) -> list[float]:
        return [self.given.fin_pitch] if self.given.fin_pitch else sorted(kind.fin_pitches)

    def _bands(self) -> Sequence[Sequence[float]]:
        """The air flow of given fans, like a given flow, leaves no choice of face velocity."""
        return [[0.0]] if self.service.air_flow or (self.given.fan and self.given.fan_count) else _FACE_VELOCITIES

    def _fitting(self, length: float, height: float) -> Iterator[FanGrid]:
        return fitting_grids(length + _LEAST_CASING_ENDS, height, self.fans, self.given.fan_count)

    def _grids(self, length: float, height: float) -> list[FanGrid]:
        """The strongest come first."""
        return sorted(self._fitting(length, height), key=lambda grid: -grid.count * grid.fan.motor_power)

    def _lengths(self, kind: SectionType, height: float) -> list[float]:
        """Only those with room for fans are offered."""
        steps = math.floor((kind.longest - kind.shortest) / _LENGTH_STEP + 1 + 1e-9)
        made = [round(kind.shortest + step * _LENGTH_STEP, 9) for step in range(steps)]
        lengths = [self.given.finned_length] if self.given.finned_length else made
        return lengths[bisect_left(lengths, True, key=lambda length: any(self._fitting(length, height))) :]

    def _nozzle_bore(self, units: int) -> float:
        return nozzle_pipe(self.design, self.service.liquid.inlet_volume_flow / units).bore

    def manifolds(self, block: Block) -> Manifolds:
        """They do not depend on the block's length or fins."""
        key = (block.section.kind.name, block.high, block.deep, block.passes, block.units)
        if key not in self._manifolds:
            volume_flow = self.service.liquid.inlet_volume_flow / block.units
            self._manifolds[key] = lay_out_manifolds(self.design, block, volume_flow, self.service.chamber)
        return self._manifolds[key]

    def _no_room(self, face: str) -> DesignError:
        return DesignError(
            f"The fans do not fit on {face}.",
            key="geometry.fan_count" if self.given.fan_count else "geometry",
            remedy="Give fewer or smaller fans, or a higher or longer block.",
        )

    def for_given_block(self) -> Outcome[Operation]:
        """Only air and fans are chosen. Where none will do the usual are kept, and a check fails."""
        given, (kind, tube) = self.given, list(self.tubes.items())[-1]
        assert given.sections_high and given.sections_deep and given.finned_length
        section = FinSection(kind, tube, given.finned_length, self._pitches(kind)[0])
        passes = given.passes or given.sections_deep
        block = Block(section, given.sections_high, given.sections_deep, passes, given.units or 1)
        if not self.lengths(kind, casing_height(block)):
            raise self._no_room(f"a face of {mm(section.length):g} × {mm(block.height):g} mm")
        at_velocity = partial(_Lengths, self, block, [section.length])
        velocities: Sequence[float] = list(chain(*self._bands()))
        if len(velocities) > 1:
            if self.duty:
                outcome = search(map(at_velocity, velocities), self.design, _TOLERANCE, key="geometry")
                if outcome.best.passes:
                    return outcome
            velocities = _FOR_A_GIVEN_BLOCK
        trials = [at_velocity(velocity).rate(section.length) for velocity in velocities]
        return Outcome(next((trial for trial in trials if trial.worst("limit") <= 1), trials[0]), iter(()))

    def offers(self) -> Iterator[Offer[Operation]]:
        blocks = [block for block in self._blocks() if self.lengths(block.section.kind, casing_height(block))]
        if not blocks:
            raise self._no_room("any block with the geometry given")
        for block in blocks:
            yield self._group(block, self._pitches(block.section.kind), self._bands())

    def _blocks(self) -> Iterator[Block]:
        """Several low units are left out where one unit fewer could hold all their sections."""
        given = self.given
        counts = [given.units] if given.units else range(1, MOST_UNITS + 1)
        for (kind, tube), units in product(self.tubes.items(), counts):
            section = FinSection(kind, tube, kind.longest, self._pitches(kind)[0])
            any_height = given.units or given.fan or given.fan_count or self.design.max_size.height
            lowest = 1 if any_height else (units - 1) * kind.most_high // units + 1
            heights = [given.sections_high] if given.sections_high else range(lowest, kind.most_high + 1)
            for high, deep in product(heights, self._depths(kind)):
                for passes in _pass_counts(deep):
                    if given.passes in (None, passes):
                        yield Block(section, high, deep, passes, units)

    def _group(self, block: Block, pitches: list[float], bands: Sequence[Sequence[float]]) -> Group[Operation]:
        """None of it is shorter than with the finest fins and the most air, or lighter than with the widest fins."""
        lengths = self.lengths(block.section.kind, casing_height(block))
        finest, widest = (block.with_section(fin_pitch=pitch) for pitch in (pitches[0], pitches[-1]))
        length, shortfall = _Lengths(self, finest, lengths, bands[-1][-1]).least_length()
        floor, utilisation = _Lengths(self, widest, lengths, bands[0][0]).bounds(length)

        def members() -> Iterator[Offer[Operation]]:
            if len(bands) > 1:
                yield from (self._group(block, pitches, [band]) for band in bands)
            elif len(pitches) > 1:
                yield from (self._group(block, [pitch], bands) for pitch in pitches)
            else:
                for velocity in bands[0]:
                    yield from _Lengths(self, finest, lengths, velocity).split_by_practice()

        return Group(members, floor, max(shortfall, utilisation) / (1 + _TOLERANCE))

    def judged(self, block: Block, estimate: Estimate, limits: list[Demand], usual: Iterable[Demand]) -> Trial[None]:
        if self.lenient:
            usual = [each for each in limits if each.kind == "limit" and each.key.startswith(_NEGOTIABLE)]
            limits = [each._replace(kind="practice") if each in usual else each for each in limits]
        score = self.design.score(estimate + Estimate({GRADE: (block.units - 1) * _PIPEWORK}))
        return Trial(None, score, [*limits, Demand("good practice", together(usual), "practice")])


@dataclass(frozen=True)
class _Lengths(Ladder[Operation]):
    candidates: _Candidates
    block: Block
    sizes: Sequence[float]
    velocity: float  # at the face, or 0 where the design file or its fans set the air flow

    def split_by_practice(self) -> list["_Lengths"]:
        """A fixed air flow is too fast for the short blocks, and the search would stop at the first that does."""
        if self.velocity:
            return [self]

        def is_usual(length: float) -> bool:
            block, conditions = self._estimated(length)
            return _worst(air_practice(self.candidates.design, block, conditions.air)) * (1 + _TOLERANCE) <= 1

        first = 0 if is_usual(self.sizes[0]) else bisect_left(self.sizes, True, key=is_usual)
        return [replace(self, sizes=sizes) for sizes in (self.sizes[:first], self.sizes[first:]) if sizes]

    def least_length(self) -> tuple[float, float]:
        """Returns a length that the duty needs at least, and the shortfall of the longest."""
        shortest, longest = self.sizes[0], self.sizes[-1]
        if (at_longest := self._surface(longest)) >= 1:
            return longest, at_longest
        guess = max(longest * at_longest, shortest)
        at_guess = min(self._surface(guess), _FARTHEST_GUESS)
        return max(guess * at_guess ** _LENGTH_EXPONENTS[at_guess < 1], shortest), at_longest

    def bounds(self, length: float) -> tuple[float, float]:
        """Returns a merit and a utilisation of the limits that no longer block falls below."""
        trial = self._screened(length, lasting=True)
        penalty = self.candidates.objective.penalty(trial.worst("practice") / (1 + _TOLERANCE))
        return trial.score * penalty, trial.worst("limit")

    def shortfall(self, size: float) -> float:
        block, conditions = self._estimated(size)
        shortfall = _worst(self._surface_demands(block, conditions, _WALL_TOLERANCE))
        if not self.velocity:
            shortfall = max(shortfall, _worst(self._air_limits(block, conditions)))
            if (
                self.candidates.service.air_flow
                and shortfall < 1 + _TOLERANCE
                and not any(self._delivering(block, conditions))
            ):
                return max(shortfall, self._fan_demand(block, conditions, self._nearest(block, conditions)).utilisation)
        return shortfall

    def screen(self, size: float) -> Screening:
        trial = self._screened(size, lasting=False)
        return Screening(trial.score, trial.worst("limit"), trial.worst("practice"))

    def rate(self, size: float) -> Trial[Operation]:
        candidates, block = self.candidates, self.block.with_section(length=size)
        design, service = candidates.design, candidates.service
        air = air_stream(design, self._air_flow(block, exactly=True))
        conditions = rated_conditions(block, service.liquid, air, design.method)
        operation = self._with_fans(block, conditions)
        estimate, grid = operation.estimate, operation.unit.plenum.grid
        limits = [*self._air_limits(block, conditions), self._fan_demand(block, conditions, grid)]
        limits += self._block_limits(block, conditions, operation.loss, estimate.size)
        if service.duty:
            limits += self._surface_demands(block, Conditions.at(service.duty, service.liquid, air, design.method))
        usual = [*practice(design, operation), draining(design, block, candidates.liquid_at_duty)]
        usual.append(Demand("the spread", LEAST_COVERAGE / grid.coverage(size, block.height)))
        judged = candidates.judged(block, estimate, limits, usual)
        return Trial(operation, judged.score, judged.demands)

    def _air_flow(self, block: Block, *, exactly: bool = False) -> float:
        design, service, air = self.candidates.design, self.candidates.service, self.candidates.air
        if service.air_flow:
            return service.air_flow
        if self.velocity:
            return _written(self.velocity * air.inlet_density * block.face_area * block.units)
        grid = self.candidates.grids(block.section.length, casing_height(block))[0]
        fans = FanGroup(grid.fan, grid.count, air.inlet_density)

        def delivered(conditions: Conditions) -> float:
            return fans.operating_point(block_resistance(block, conditions)).flow * fans.density * block.units

        def rated(flow: float) -> float:
            return delivered(rated_conditions(block, service.liquid, air_stream(design, flow), design.method))

        flow = delivered(self._at_duty(block.units * fans.count * fans.fan.curve[-1].flow * fans.density))
        if exactly:
            flow = fixed_point(rated, flow, 1e-4 * flow, what="the air flow of the fans")
        return _written(_DELIVERED * flow)

    def _at_duty(self, air_flow: float) -> Conditions:
        """The properties are coarse, for estimates."""
        candidates, air = self.candidates, self.candidates.air
        liquid = candidates.liquid_at_duty
        rise = min(candidates.duty / (air_flow * air.fluid.at(air.inlet).specific_heat), liquid.inlet - air.inlet)
        state = State(air_flow, air.inlet, air.inlet + rise, air.fluid.at(round(air.inlet + rise / 2)))
        return Conditions(candidates.coarse_liquid, air, liquid, state, candidates.design.method)

    def _estimated(self, length: float) -> tuple[Block, Conditions]:
        block = self.block.with_section(length=length)
        return block, self._at_duty(self._air_flow(block))

    def _screened(self, length: float, *, lasting: bool) -> Trial[None]:
        """With `lasting`, whatever a greater length could ease is left out."""
        candidates, design, (block, conditions) = self.candidates, self.candidates.design, self._estimated(length)
        heat, bore = transfer(block, conditions, _WALL_TOLERANCE), candidates.nozzle_bore(block.units)
        loss = liquid_loss(block, conditions, heat, bore, _CONNECTING_LENGTH)
        usual = [*liquid_practice(design, block, conditions, loss), draining(design, block, candidates.liquid_at_duty)]
        power = LEAST_COVERAGE * block.units * block.face_area * candidates.weakest_fan
        if self.velocity or not lasting:
            power = max(power, self._least_fan_power(block, conditions))
            usual += air_practice(design, block, conditions.air)
        usual.append(Demand("the fan power", power / usual_fan_power(candidates.duty)))
        if not lasting:
            usual.append(buoyancy(block, conditions, loss))
        estimate = _least_estimate(block, _STOCK_FANS * power + pump_power(conditions, loss))
        limits = [*self._block_limits(block, conditions, loss, estimate.size), *self._air_limits(block, conditions)]
        return candidates.judged(block, estimate, limits, usual)

    def _surface(self, length: float) -> float:
        return _worst(self._surface_demands(*self._estimated(length), _WALL_TOLERANCE))

    def _least_fan_power(self, block: Block, conditions: Conditions) -> float:
        flow, resistance = self._fan_duty(block, conditions)
        head = velocity_head(self.candidates.air.inlet_density, flow / block.face_area / _FULLEST_COVERAGE)
        pressure = resistance(flow) + (1 + PLENUM_LOSS + GUARD_LOSS) * head
        return block.units * flow * pressure / self.candidates.best_efficiency

    def _surface_demands(self, block: Block, asked: Conditions, *wall_tolerance: float) -> Iterator[Demand]:
        share = surface_needed(block, asked, transfer(block, asked, *wall_tolerance))
        remedy = "Lower the duty, or let the liquid leave warmer."
        yield Demand("the surface needed", share * (1 + self.candidates.overdesign), "size", "duty", remedy)
        if turndown := self.candidates.design.turndown:
            part = asked.scaled(hardest_share(block, asked, turndown))
            share = surface_needed(block, part, transfer(block, part, *wall_tolerance))
            yield Demand("the surface needed at turndown", share, "size", "turndown", "Raise turndown.")

    def _block_limits(self, block: Block, conditions: Conditions, loss: LiquidLoss, size: Size) -> Iterator[Demand]:
        """A given block has none, since no choice of air would mend them."""
        design, liquid, key = self.candidates.design, conditions.liquid, "liquid.max_pressure_drop"
        if design.geometry.fixes_block:
            return
        yield from design.max_size.demands(size)
        velocity, less = tube_velocity(block, liquid), "Let the liquid cool by more, so that less of it flows."
        yield Demand("the velocity in the tubes", velocity / _NEVER_FASTER, "limit", "liquid", less)
        # A higher limit may bring a narrower nozzle, which the advice must allow for.
        nozzles = min(ENTRY_AND_EXIT * NOZZLE_SHARE * liquid.properties.density / 1000, 0.9)
        enough = math.ceil(max(loss.total, (loss.total - loss.nozzles) / (1 - nozzles)) / 1000)
        remedy = f"Raise {key} to {enough} kPa." if enough <= _HIGHEST_LIMIT else less
        limit = design.liquid.max_pressure_drop or _NEVER_MORE_LOSS
        yield Demand("the liquid's pressure drop", loss.total / limit, "limit", key, remedy)
        yield liquid_path(conditions, loss, liquid_pressure(design)).demand()

    def _air_limits(self, block: Block, conditions: Conditions) -> Iterator[Demand]:
        key = "air.max_pressure_drop"
        if limit := self.candidates.design.air.max_pressure_drop:
            loss = air_loss(block, conditions.air)
            remedy = f"Raise {key} to {math.ceil(loss)} Pa."
            yield Demand("the air's pressure drop", loss / limit, self._air_kind, key, remedy)
        if self.candidates.service.air_flow:
            velocity = face_velocity(block, conditions.air)
            yield Demand("the face velocity", velocity / _NEVER_FASTER_FACE, "size", "air", "Use less air.")

    @property
    def _air_kind(self) -> DemandKind:
        """Length eases the way of a fixed air flow, but not that at a fixed velocity."""
        return "limit" if self.velocity else "size"

    def _fan_duty(self, block: Block, conditions: Conditions) -> tuple[float, Resistance]:
        reserve = 1.0 if self.candidates.given.fan else _FAN_RESERVE
        return reserve * fan_flow(block, conditions), cache(block_resistance(block, conditions))

    def _fans(self, grid: FanGrid) -> FanGroup:
        return FanGroup(grid.fan, grid.count, self.candidates.air.inlet_density)

    def _delivering(self, block: Block, conditions: Conditions) -> Iterator[FanGrid]:
        flow, resistance = self._fan_duty(block, conditions)
        grids = self.candidates.grids(block.section.length, casing_height(block))
        return (grid for grid in grids if self._fans(grid).delivers(flow, resistance))

    def _nearest(self, block: Block, conditions: Conditions) -> FanGrid:
        flow, resistance = self._fan_duty(block, conditions)
        grids = self.candidates.grids(block.section.length, casing_height(block))
        return min(grids, key=lambda grid: self._fans(grid).utilisation(flow, resistance))

    def _fan_demand(self, block: Block, conditions: Conditions, grid: FanGrid) -> Demand:
        utilisation = self._fans(grid).utilisation(*self._fan_duty(block, conditions))
        remedy = "Use less air, or add a stronger fan to catalogue.fans."
        return Demand("the pressure asked of the fans", utilisation, self._air_kind, "air", remedy)

    def _with_fans(self, block: Block, conditions: Conditions) -> Operation:
        """Where the best fans stand out beyond `max_size`, the best of the shallower ones are taken."""
        design, service = self.candidates.design, self.candidates.service
        face, (flow, resistance) = (block.section.length, block.height), self._fan_duty(block, conditions)
        too_much = THROTTLED * fan_flow(block, conditions)
        duty = transfer(block, conditions).duty

        def burden(grid: FanGrid) -> float:
            fans = self._fans(grid)
            power = fans.shaft_power(max(flow, fans.least_flow))  # It is a little less where they really run.
            motor = power / grid.count / grid.fan.motor_power
            excess = max(fan_excess(fans, grid.coverage(*face), block.units * power, duty), motor)
            throttled = fans.spare_pressure(too_much, resistance) > 0
            score = design.score(Estimate({BOUGHT: grid.mass + grid.count * MOTOR_BURDEN}, power))
            return score * unevenness(grid, *face) * design.penalty(excess) * (THROTTLED if throttled else 1)

        def reach(grid: FanGrid) -> float:
            return depth_needed(*face, grid) + grid.fan.length

        def operation_with(grid: FanGrid) -> Operation:
            manifolds, tube_sheet = self.candidates.manifolds(block), design.geometry.tube_sheet
            unit = build_unit(block, manifolds, grid, service.chamber, service.design_density, tube_sheet)
            return operate(unit, conditions)

        grids = list(self._delivering(block, conditions)) or [self._nearest(block, conditions)]
        grids = [grid for grid in grids if grid.count <= USUAL_FANS or design.max_size.width] or grids
        operation = operation_with(best := min(grids, key=burden))
        if (limit := design.max_size.width) and (excess := operation.estimate.size.width - limit) > 0:
            room = max(reach(best) - excess - _LENGTH_STEP, min(map(reach, grids)))
            return operation_with(min((grid for grid in grids if reach(grid) <= room), key=burden))
        return operation
