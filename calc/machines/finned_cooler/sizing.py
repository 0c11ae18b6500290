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
from calc.base.rounding import round_down, round_up
from calc.base.sizing import Outcome, search
from calc.base.solve import fixed_point
from calc.base.units import mm
from calc.components.cooler_keys import SectionType
from calc.components.fans import GUARD_LOSS, PLENUM_LOSS, FanGroup, Resistance, fan_catalogue
from calc.components.fin_section import FinSection, require_length, section_types
from calc.components.header import wetted_steel
from calc.components.plenum import MOTOR_BURDEN, FanGrid, depth_needed, fitting_grids, unevenness
from calc.heat.tube_side import velocity_head
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.casing import GRADE, casing_height, lightest_casing
from calc.machines.finned_cooler.cooler import AISLE, Operation, build_unit, pump_power
from calc.machines.finned_cooler.manifolds import NOZZLE_SHARE, Manifolds, lay_out_manifolds, nozzle_pipe
from calc.machines.finned_cooler.practice import (
    THROTTLED,
    air_practice,
    draining,
    fan_excess,
    liquid_practice,
    practice,
    together,
    usual_fan_power,
)
from calc.machines.finned_cooler.rating import choose_tube, operate
from calc.machines.finned_cooler.spec import MOST_UNITS, FinnedCoolerDesign
from calc.machines.finned_cooler.streams import Service, State, air_stream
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
    rated_conditions,
    surface_needed,
    transfer,
    tube_velocity,
)
from calc.standards.catalogue import named

# No chosen cooler goes beyond these, which are our own rules.
_NEVER_FASTER, _NEVER_MORE_LOSS, _NEVER_FASTER_FACE = 4.0, 300e3, 6.0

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
_TOLERANCE = 0.03
_WALL_TOLERANCE = 1.0  # K
_FANS_PER_FACE, _PLENUM_PER_FACE, _HEADERS_PER_HEIGHT = 55.0, 45.0, 25.0  # kg/m², kg/m² and kg/m
# Length goes roughly with the surface needed. These powers of a shortfall, over and under 1, keep a guess too short.
_LENGTH_EXPONENTS, _FARTHEST_GUESS = (0.7, 1.6), 1.5
_FULLEST_COVERAGE = 0.5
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
    if outcome.best.passes:
        return outcome
    block, most_units = outcome.best.machine.unit.block, design.geometry.units or MOST_UNITS
    cooler = "No single cooler" if most_units == 1 else f"No set of up to {most_units} coolers"
    source = "with the geometry given" if candidates.given_keys else "from the catalogue"
    nearest = f"{block.units} × {block.high} high × {block.deep} deep × {mm(block.section.length):g} mm"
    raise outcome.refusal(f"{cooler} {source} removes {service.duty / 1000:.4g} kW", nearest)


def _worst(demands: Iterable[Demand]) -> float:
    return max((demand.utilisation for demand in demands), default=0.0)


def _pass_counts(deep: int) -> tuple[int, int]:
    """A pass is a column of sections, or a row of tubes."""
    return deep, 2 * deep


def _written(air_flow: float) -> float:
    """A chosen air flow has three digits in design.yaml."""
    within = min(max(air_flow, _LEAST_AIR_FLOW), _MOST_AIR_FLOW)
    return round_down(within, 10 ** (math.floor(math.log10(within)) - 2))


class _Candidates:
    """What the catalogues offer, narrowed to what the design file gives."""

    def __init__(self, design: FinnedCoolerDesign, service: Service) -> None:
        self.design, self.service, self.given = design, service, design.geometry
        self.duty = service.duty or 0.0
        self.overdesign = design.overdesign_for(size_is_chosen=not self.given.fixes_block)
        self.given_keys = [f"geometry.{key}" for key in self.given.model_dump(exclude_none=True)]
        fans = fan_catalogue(design.catalogue.fans)
        self.fans = (named(fans, self.given.fan, "geometry.fan"),) if self.given.fan else fans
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
        if not (
            blocks := [block for block in self._blocks() if self.lengths(block.section.kind, casing_height(block))]
        ):
            raise self._no_room("any block with the geometry given")
        for block in blocks:
            yield self._group(block, self._pitches(block.section.kind), self._bands())

    def _blocks(self) -> Iterator[Block]:
        """Several low units are left out where one unit fewer could hold all their sections."""
        given = self.given
        for (kind, tube), units in product(
            self.tubes.items(), [given.units] if given.units else range(1, MOST_UNITS + 1)
        ):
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

    def score(self, estimate: Estimate, block: Block) -> float:
        return self.design.score(estimate + Estimate({GRADE: (block.units - 1) * _PIPEWORK}))

    def mend_by(self, change: str) -> str:
        """Given dimensions are the likelier obstacle, so they are named first."""
        if self.given_keys:
            return f"Leave out {' or '.join(self.given_keys[:3])}, or {change}."
        return f"{change[0].upper()}{change[1:]}."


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
        """Returns a score and a utilisation of the limits that no longer block falls below."""
        design, (block, conditions, loss) = self.candidates.design, self._screened(length)
        estimate = self._least_estimate(
            block, conditions, loss, self._least_fan_power(block, conditions) if self.velocity else 0
        )
        # Length only adds to the liquid's loss, but it can end the buoyancy.
        lasting = [each for each in self._practice_of_liquid(block, conditions, loss) if each.name != "the buoyancy"]
        limits = [*self._liquid_limits(block, conditions, loss), *design.max_size.demands(estimate.size)]
        if self.velocity:
            lasting += air_practice(design, block, conditions.air)
            limits += self._air_limits(block, conditions)
        penalty = design.penalty(together(lasting) / (1 + _TOLERANCE))
        return self.candidates.score(estimate, block) * penalty, _worst(limits)

    def shortfall(self, size: float) -> float:
        block, conditions = self._estimated(size)
        shortfall = _worst(self._surface_demands(block, conditions, _WALL_TOLERANCE))
        if self.candidates.service.air_flow:
            shortfall = max(shortfall, _worst(self._air_limits(block, conditions)))
            if shortfall < 1 + _TOLERANCE and not any(self._delivering(block, conditions)):
                return max(shortfall, self._fan_demand(block, conditions, self._nearest(block, conditions)).utilisation)
        return shortfall

    def screen(self, size: float) -> Screening:
        design, (block, conditions, loss) = self.candidates.design, self._screened(size)
        power = self._least_fan_power(block, conditions)
        estimate = self._least_estimate(block, conditions, loss, power)
        limits = [*self._liquid_limits(block, conditions, loss), *self._air_limits(block, conditions)]
        limits += design.max_size.demands(estimate.size)
        usual = [*self._practice_of_liquid(block, conditions, loss), *air_practice(design, block, conditions.air)]
        usual.append(Demand("the fan power", power / usual_fan_power(self.candidates.duty)))
        return Screening(
            self.candidates.score(estimate, block),
            _worst(each for each in limits if each.kind == "limit"),
            together(usual),
        )

    def rate(self, size: float) -> Trial[Operation]:
        design, service = self.candidates.design, self.candidates.service
        block = self.block.with_section(length=size)
        air = air_stream(design, self._air_flow(block, exactly=True))
        conditions = rated_conditions(block, service.liquid, air, design.method)
        operation = self._with_fans(block, conditions)
        estimate, grid = operation.estimate, operation.unit.plenum.grid
        demands = [*self._air_limits(block, conditions), self._fan_demand(block, conditions, grid)]
        demands += [*self._liquid_limits(block, conditions, operation.loss), *self._size_limits(estimate.size)]
        if service.duty:
            demands += self._surface_demands(block, Conditions.at(service.duty, service.liquid, air, design.method))
        usual = [*practice(design, operation), self._draining(block)]
        return Trial(
            operation,
            self.candidates.score(estimate, block),
            [*demands, Demand("good practice", together(usual), "practice")],
        )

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

    def _screened(self, length: float) -> tuple[Block, Conditions, LiquidLoss]:
        block, conditions = self._estimated(length)
        heat, bore = transfer(block, conditions, _WALL_TOLERANCE), self.candidates.nozzle_bore(block.units)
        return block, conditions, liquid_loss(block, conditions, heat, bore, _CONNECTING_LENGTH)

    def _surface(self, length: float) -> float:
        return _worst(self._surface_demands(*self._estimated(length), _WALL_TOLERANCE))

    def _least_fan_power(self, block: Block, conditions: Conditions) -> float:
        flow, resistance = self._fan_duty(block, conditions)
        head = velocity_head(self.candidates.air.inlet_density, flow / block.face_area / _FULLEST_COVERAGE)
        pressure = resistance(flow) + (1 + PLENUM_LOSS + GUARD_LOSS) * head
        return block.units * flow * pressure / self.candidates.best_efficiency

    def _least_estimate(self, block: Block, conditions: Conditions, loss: LiquidLoss, fan_power: float) -> Estimate:
        masses = block.masses
        masses[GRADE] += lightest_casing(block).mass + _PLENUM_PER_FACE * block.face_area
        masses[block.section.tube.material.grade] += _HEADERS_PER_HEIGHT * block.height
        masses[BOUGHT] = _FANS_PER_FACE * block.face_area
        beyond = _BEYOND_THE_BLOCK
        length = block.units * (block.section.length + beyond.length + AISLE) - AISLE
        size = Size.of(length, block.depth + beyond.width, block.height + beyond.height)
        totals = {grade: block.units * mass for grade, mass in masses.items()}
        return Estimate(totals, fan_power + pump_power(conditions, loss), size=size)

    def _surface_demands(self, block: Block, asked: Conditions, *wall_tolerance: float) -> Iterator[Demand]:
        candidates = self.candidates
        share = surface_needed(block, asked, transfer(block, asked, *wall_tolerance))
        key = "geometry" if candidates.given_keys else "duty"
        remedy = candidates.mend_by("lower the duty, or let the liquid leave warmer")
        yield Demand("the surface needed", share * (1 + candidates.overdesign), "size", key, remedy)
        if turndown := candidates.design.turndown:
            part = asked.scaled(hardest_share(block, asked, turndown))
            share = surface_needed(block, part, transfer(block, part, *wall_tolerance))
            yield Demand("the surface needed at turndown", share, "size", "turndown", "Raise turndown.")

    def _size_limits(self, size: Size) -> Iterable[Demand]:
        """No air flow is worth choosing for the size of a given block, which has its own check."""
        design = self.candidates.design
        return () if design.geometry.fixes_block else design.max_size.demands(size)

    def _liquid_limits(self, block: Block, conditions: Conditions, loss: LiquidLoss) -> Iterator[Demand]:
        candidates, liquid = self.candidates, conditions.liquid
        if candidates.given.fixes_block:
            return
        remedy = candidates.mend_by("let the liquid cool by more, so that less of it flows")
        velocity = tube_velocity(block, liquid) / _NEVER_FASTER
        yield Demand(
            "the velocity in the tubes", velocity, "limit", "geometry" if candidates.given_keys else "liquid", remedy
        )
        # A higher limit may bring a narrower nozzle, which the advice must allow for.
        nozzles = min(ENTRY_AND_EXIT * NOZZLE_SHARE * liquid.properties.density / 1000, 0.9)
        enough = round_up(max(loss.total, (loss.total - loss.nozzles) / (1 - nozzles)) / 1000, 1)
        utilisation = loss.total / (candidates.design.liquid.max_pressure_drop or _NEVER_MORE_LOSS)
        key = "liquid.max_pressure_drop"
        yield Demand(
            "the liquid's pressure drop",
            utilisation,
            "limit",
            key,
            f"Raise {key} to {enough:g} kPa." if enough <= 1000 else remedy,
        )

    def _air_limits(self, block: Block, conditions: Conditions) -> Iterator[Demand]:
        candidates, key = self.candidates, "air.max_pressure_drop"
        kind: DemandKind = "limit" if self.velocity else "size"
        if limit := candidates.design.air.max_pressure_drop:
            loss = air_loss(block, conditions.air)
            yield Demand("the air's pressure drop", loss / limit, kind, key, f"Raise {key} to {math.ceil(loss)} Pa.")
        if candidates.service.air_flow:
            velocity, remedy = face_velocity(block, conditions.air), candidates.mend_by("use less air")
            yield Demand("the face velocity", velocity / _NEVER_FASTER_FACE, kind, "air", remedy)

    def _practice_of_liquid(self, block: Block, conditions: Conditions, loss: LiquidLoss) -> list[Demand]:
        return [*liquid_practice(self.candidates.design, block, conditions, loss), self._draining(block)]

    def _draining(self, block: Block) -> Demand:
        return draining(self.candidates.design, block, self.candidates.liquid_at_duty)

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
        candidates = self.candidates
        utilisation = self._fans(grid).utilisation(*self._fan_duty(block, conditions))
        remedy = candidates.mend_by("change the air flow, or add a stronger fan to catalogue.fans")
        key = "geometry" if candidates.given_keys else "air"
        return Demand("the pressure asked of the fans", utilisation, "limit" if self.velocity else "size", key, remedy)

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
            excess = max(fan_excess(fans, block.units * power, duty), motor)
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
        operation = operation_with(best := min(grids, key=burden))
        if (limit := design.max_size.width) and (excess := operation.estimate.size.width - limit) > 0:
            room = max(reach(best) - excess - _LENGTH_STEP, min(map(reach, grids)))
            return operation_with(min((grid for grid in grids if reach(grid) <= room), key=burden))
        return operation
