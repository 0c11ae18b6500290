"""The bodies that are offered to the search: each furnace width, tube, plate and bundle in every length."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from calc.base.candidates import Demand, Group, Ladder, Offer, Screening, Trial, distance_from_passing
from calc.base.estimate import Estimate
from calc.base.sizing import Outcome, search
from calc.base.units import mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.body import body_estimate, connections_of
from calc.components.boiler_body.dimensions import BodyDimensions, scaled, usual_furnace_width, with_each_plate
from calc.components.boiler_body.layout import Layout
from calc.components.boiler_body.stays import Stays, place_stays, place_stays_and_fittings
from calc.machines.biomass_boiler.arrangement import Feed, boiler_estimate
from calc.machines.biomass_boiler.handling import choose_handling
from calc.machines.biomass_boiler.rating import (
    DEW_MARGIN,
    FAN_DRAUGHT,
    FLAME_LOAD,
    Conditions,
    Rating,
    draught_of,
    overdesign_of,
    rate,
    rate_for_output,
)
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign

_PASSES, _MOST_ROWS = (2, 3, 4), 8
_TUBE_DIAMETERS = (0.038, 0.0483, 0.0603)
_LENGTHS = tuple(length / 1000 for length in range(500, 4001, 20))
# The figures below are our own rules.
_NARROWEST_FURNACE, _WIDTH_STEP = 380, 70  # mm
_BRUSHABLE_BORES = 55  # A longer tube is hard to brush through.
_FAN_SAVING = 0.8  # The mass does not show what a flue fan costs, so it has to bring the mass down to this share.
_LONGER = 1.5  # The casing of a very long body loses more than its tubes gain, so each ladder spans this ratio only.
_BEST_EFFICIENCY = 0.95
_HOPEFUL_SIZE = 0.97  # A better efficiency may take a smaller hopper.
_HOPEFUL_LOSS = 0.97  # Screening counts on less surface than there is, and so on hotter and faster gas.
_LOSS_EXPONENT = 2.5  # More fuel gives more gas and hotter gas, so the loss grows faster than the square.
_TOLERANCE = 0.015
_CLOSEST_APPROACH = 5.0  # K between stack and water, below which more surface is taken to gain in proportion.
_MONOXIDE_ALLOWANCE = 0.015  # A lower class is calculated with up to this much more unburnt loss.


def has_flue_fan(design: BiomassBoilerDesign, loss: float) -> bool:
    return loss > draught_of(design) if design.flue_fan is None else design.flue_fan


class _Sizer:
    """What all the ladders of one design share."""

    def __init__(self, design: BiomassBoilerDesign, conditions: Conditions, overdesign: float) -> None:
        self.design, self.given, self.conditions, self.overdesign = design, design.geometry, conditions, overdesign
        self.draught = draught_of(design) if design.flue_fan is False else FAN_DRAUGHT
        self.dew_point = conditions.fire.gas.dew_point
        self.connections = cache(partial(connections_of, conditions.service))
        self.screened: dict[tuple[float, ...], Rating] = {}

    def at_class_firing(self, body: BodyDimensions) -> Rating:
        """With the surface that the overdesign leaves, one rating tells whether the class is met."""
        return rate(self.conditions, Layout(body), self.conditions.class_firing, 1 / (1 + self.overdesign))

    def screening_rating(self, body: BodyDimensions) -> Rating:
        """The plates hardly change the heat taken, so one rating screens a bundle in all of them."""
        bundle = body.furnace_width, body.tube_diameter, body.passes, body.tubes_per_pass, body.tube_length
        if bundle not in self.screened:
            self.screened[bundle] = self.at_class_firing(body)
        return self.screened[bundle]

    def surface_needed(self, rating: Rating) -> float:
        """Compares the transfer units that the class needs with those that the tubes have."""
        conditions, path = self.conditions, rating.path
        gas, water = conditions.fire.gas, conditions.service.mean_water
        lacking = (conditions.least_efficiency - rating.efficiency) * conditions.fire.heating_value
        reached = path.stack - water
        needed = reached - lacking / (gas.enthalpy(path.stack + 1) - gas.enthalpy(path.stack))

        def units(approach: float) -> float:
            beyond = max(1 - approach / _CLOSEST_APPROACH, 0)
            return math.log((path.gas_zone.outlet - water) / max(approach, _CLOSEST_APPROACH)) + beyond

        return max(units(needed) / units(reached), 0.0)

    def estimate(self, layout: Layout, stays: Stays, rating: Rating, fan_pressure: float | None) -> Estimate:
        conditions, connections = self.conditions, self.connections(layout.dimensions.connection_dn)
        handling = choose_handling(self.design.equipment, conditions.fire, layout, rating.path, fan_pressure)
        body = body_estimate(conditions.service, layout, stays, connections)
        return boiler_estimate(body, Feed(layout, handling), conditions.insulation, connections.projection)

    def usual_length(self, body: BodyDimensions) -> float:
        usual = scaled(1300, 0.33, body.laid_out_for) / 1000
        return usual if self.given.tube_diameter else min(usual, _BRUSHABLE_BORES * body.tube_bore)

    def practice(self, layout: Layout) -> Iterator[Demand]:
        body = layout.dimensions
        if not self.given.tube_length:
            yield Demand("The tubes are longer", body.tube_length / self.usual_length(body), "practice")
        if not (self.given.passes and self.given.tube_rows):
            yield Demand("The body is taller", layout.height / scaled(1850, 0.19, body.laid_out_for), "practice")

    def judged(self, layout: Layout, stays: Stays, rating: Rating, loss: float) -> tuple[float, list[Demand]]:
        """Gives the score, and the demands that longer tubes do not ease."""
        design, fan = self.design, has_flue_fan(self.design, loss)
        estimate = self.estimate(layout, stays, rating, loss if fan else None)
        optional_fan = fan and design.flue_fan is None and design.objective == "mass"
        if design.flue_fan is False and loss <= FAN_DRAUGHT:
            key, remedy = "flue_fan", "Set flue_fan to true."
        else:
            key, remedy = "geometry", "Give more or wider tubes in each pass, or leave them to be chosen."
        return design.score(estimate) / (_FAN_SAVING if optional_fan else 1), [
            Demand("the gas-side loss", loss / self.draught, "limit", key, remedy, negotiable=key == "flue_fan"),
            *design.max_size.demands(estimate.size),
            *self.practice(layout),
        ]

    def easier_duty(self, layout: Layout, rating: Rating) -> tuple[str, str]:
        """Gives the key and the remedy that would admit a body with too little surface."""
        if (overdesign := overdesign_of(self.conditions, layout)) >= 0:
            return "overdesign", f"Lower overdesign to {math.floor(100 * overdesign)} %."
        for lower in reversed(range(standard.CLASSES[0], self.design.boiler_class)):
            if rating.efficiency - _MONOXIDE_ALLOWANCE >= standard.least_efficiency(lower, self.design.output):
                return "boiler_class", f"Lower boiler_class to {lower}. Less excess air or a drier fuel helps too."
        return "boiler_class", "Use less excess air, a drier fuel, cooler water or thicker insulation."

    def offers(self) -> Iterator[Offer[BodyDimensions]]:
        given = self.given
        usual = mm(usual_furnace_width(given.laid_out_for or self.design.output))
        widths = [
            width / 1000 for width in (usual - _WIDTH_STEP, usual + _WIDTH_STEP, usual) if width >= _NARROWEST_FURNACE
        ]
        for width in [given.furnace_width] if given.furnace_width else widths:
            for diameter in [given.tube_diameter] if given.tube_diameter else reversed(_TUBE_DIAMETERS):
                yield Group(partial(self._of_one_section, width, diameter))

    def _of_one_section(self, width: float, diameter: float) -> Iterator[Offer[BodyDimensions]]:
        given = self.given
        plates = with_each_plate(self.conditions.service, given, width, diameter)
        # The stays that a third plate saves never weigh as much as it adds, but their welds may cost more.
        for body in plates if self.design.objective == "cost" else plates[:2]:
            Layout(body).require_cross_section()
            lengths = [given.tube_length] if given.tube_length else self._lengths_with_room(body)
            # This rating only stands in for the firing, by which hopper and screws are chosen.
            firing = self.screening_rating(replace(body, tube_length=lengths[0]))
            for passes in [given.passes] if given.passes else _PASSES:
                yield self._group(replace(body, passes=passes), lengths, firing, taller=not given.tube_rows)

    def _lengths_with_room(self, body: BodyDimensions) -> Sequence[float]:
        def holds_the_flame(length: float) -> bool:
            volume = Layout(replace(body, tube_length=length)).flame_volume
            return self.design.output / _BEST_EFFICIENCY <= FLAME_LOAD * volume

        return _LENGTHS[bisect_left(_LENGTHS, True, hi=len(_LENGTHS) - 1, key=holds_the_flame) :]

    def _group(
        self, body: BodyDimensions, lengths: Sequence[float], firing: Rating, *, taller: bool
    ) -> Group[BodyDimensions]:
        """Holds this bundle in all these lengths, and with `taller` those of more rows too."""

        def opened() -> Iterator[Offer[BodyDimensions]]:
            usual = self.usual_length(body)
            end = bisect_right(lengths, usual if lengths[0] <= usual else _LONGER * lengths[0])
            yield _Lengths(self, body, lengths[:end])
            if lengths[end:]:
                yield self._group(body, lengths[end:], firing, taller=False)
            if taller and body.tube_rows < _MOST_ROWS:
                yield self._group(replace(body, tube_rows=body.tube_rows + 1), lengths, firing, taller=True)

        layout = Layout(replace(body, tube_length=lengths[0]))
        least = self.estimate(layout, place_stays(layout), firing, None)
        penalty = self.design.penalty(max((demand.utilisation for demand in self.practice(layout)), default=0.0))
        return Group(
            opened, self.design.score(least) * penalty, _HOPEFUL_SIZE * self.design.max_size.utilisation(least.size)
        )


class _Lengths(Ladder[BodyDimensions]):
    def __init__(self, sizer: _Sizer, body: BodyDimensions, lengths: Sequence[float]) -> None:
        self.sizer, self.body, self.sizes = sizer, body, lengths
        self._laid_out = cache(self._lay_out)

    def _lay_out(self, length: float) -> tuple[Layout, Stays, Rating]:
        layout = Layout(replace(self.body, tube_length=length))
        return layout, place_stays_and_fittings(layout)[0], self.sizer.screening_rating(layout.dimensions)

    def shortfall(self, size: float) -> float:
        layout, _, rating = self._laid_out(size)
        heat_input = self.sizer.design.output / rating.efficiency
        return max(self.sizer.surface_needed(rating), heat_input / (FLAME_LOAD * layout.flame_volume))

    def screen(self, size: float) -> Screening:
        layout, stays, rating = self._laid_out(size)
        firing = min(self.sizer.conditions.least_efficiency / rating.efficiency, 1.0)
        trial = Trial(
            None,
            *self.sizer.judged(layout, stays, rating, _HOPEFUL_LOSS * rating.draught_loss * firing**_LOSS_EXPONENT),
        )
        return Screening(
            trial.score, trial.worst("limit"), trial.worst("practice"), distance_from_passing(trial.demands)
        )

    def rate(self, size: float) -> Trial[BodyDimensions]:
        sizer, (layout, stays, _) = self.sizer, self._laid_out(size)
        derated = sizer.at_class_firing(layout.dimensions)
        rating, surface = rate_for_output(sizer.conditions, layout), sizer.surface_needed(derated)
        score, demands = sizer.judged(layout, stays, rating, rating.draught_loss)
        mend = sizer.easier_duty(layout, derated) if surface > 1 else ()
        flame = rating.heat_input / (FLAME_LOAD * layout.flame_volume)
        cooled = (sizer.dew_point + DEW_MARGIN) / rating.path.stack
        demands += [
            Demand(f"the tube surface that class {sizer.design.boiler_class} needs", surface, "size", *mend),
            Demand("the heat released in the flame zone", flame, "size", "geometry", "Give a larger furnace."),
            Demand("the cooling of the gas", cooled, "limit", "water.return_temperature", "Give warmer water."),
        ]
        return Trial(layout.dimensions, score, demands)


def size_boiler(design: BiomassBoilerDesign, conditions: Conditions, overdesign: float) -> Outcome[BodyDimensions]:
    return search(_Sizer(design, conditions, overdesign).offers(), design, _TOLERANCE, key="geometry")
