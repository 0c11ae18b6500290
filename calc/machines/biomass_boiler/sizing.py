"""Passes, rows and length of the tubes: the lightest body that meets the efficiency within the draught."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS
from calc.components.boiler_body import standard
from calc.components.boiler_body.body import steel_mass
from calc.components.boiler_body.dimensions import BodyDimensions, first_dimensions, scaled
from calc.components.boiler_body.layout import Layout
from calc.components.boiler_body.stays import place_fittings, place_stays
from calc.machines.biomass_boiler.rating import Rating, conditions_of, rate
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign

EFFICIENCY_MARGIN = 0.005  # over the limit of the class
FAN_DRAUGHT = 200.0  # Pa that the body may lose when a fan draws the gas
FLAME_LOAD = 450e3  # W/m³ released in the flame zone
_PASSES, _MOST_ROWS = (2, 3, 4), 8
_SHORTEST, _LONGEST, _LENGTH_STEP = 500, 4000, 20  # mm
_FAN_SAVING = 0.7  # a fan is chosen when it brings the steel down to this share
_STEEL_DENSITY = 7850


@dataclass(frozen=True)
class Candidate:
    dimensions: BodyDimensions
    rating: Rating
    efficient: bool  # with the margin, and with room for the flame
    mass: float


def draught_of(design: BiomassBoilerDesign) -> float:
    """Unless given, 30 Pa at 30 kW, growing as the chimneys of larger boilers do."""
    return design.draught_limit or float(round(30 * (design.output / 30e3) ** 0.25))


def _has_room(dimensions: BodyDimensions) -> bool:
    layout = Layout(dimensions)
    try:
        layout.require_room()
        place_fittings(layout, place_stays(layout))
    except DesignError:
        return False
    return True


def _mass(dimensions: BodyDimensions) -> float:
    return steel_mass(Layout(dimensions), _STEEL_DENSITY)


def _lightest(candidates: list[Candidate], draught: float) -> Candidate | None:
    good = (each for each in candidates if each.efficient and each.rating.draught_loss <= draught)
    return min(good, key=lambda each: each.mass, default=None)


class Sizer:
    """Every trial is fired at the rate which the wanted efficiency would need, so that none has to be solved."""

    def __init__(self, design: BiomassBoilerDesign) -> None:
        self.design, self.given, self.conditions = design, design.geometry, conditions_of(design)
        self.first = first_dimensions(design, self.conditions.service)
        self.least_efficiency = standard.least_efficiency(design.boiler_class, design.output)
        self.aim = self.least_efficiency + EFFICIENCY_MARGIN
        self.fuel_rate = design.output / (self.aim * self.conditions.fire.heating_value)
        self.draught = FAN_DRAUGHT if design.flue_fan else draught_of(design)
        self.last_resort_draught = self.draught if design.flue_fan is False else FAN_DRAUGHT

    def _trial(self, dimensions: BodyDimensions) -> Candidate:
        layout = Layout(dimensions)
        rating = rate(self.conditions, layout, self.fuel_rate)
        roomy = self.given.tube_length is not None or rating.heat_input <= FLAME_LOAD * layout.flame_volume
        return Candidate(dimensions, rating, roomy and rating.efficiency >= self.aim, _mass(dimensions))

    def is_served_by(self, dimensions: BodyDimensions) -> bool:
        if not _has_room(dimensions):
            return False
        rating = self._trial(dimensions).rating
        return rating.efficiency >= self.least_efficiency and rating.draught_loss <= self.last_resort_draught

    def needs_fan(self, dimensions: BodyDimensions) -> bool:
        return self._trial(dimensions).rating.draught_loss > draught_of(self.design)

    def _bundles(self, passes: int) -> Iterator[BodyDimensions]:
        """With more and more tubes in a pass. Tie bars stand between columns, so these must not be too far apart."""
        first, most = self.first, self.first.tube_columns
        reach = first.stay_pitch - Layout(first).water_gap / 1000 - first.plate_thickness - 0.01
        fewer = [count for count in (most - 1,) if count >= 3 and first.furnace_width / count <= reach]
        columns = [most] if self.given.tube_columns else [*fewer, most]
        for rows in [self.given.tube_rows] if self.given.tube_rows else range(1, _MOST_ROWS + 1):
            yield from (replace(first, passes=passes, tube_rows=rows, tube_columns=count) for count in columns)

    def _lengths(self, bundle: BodyDimensions, longest: int, least_area: float, heaviest: float) -> list[float]:
        lengths = [length / 1000 for length in range(_SHORTEST, longest + 1, _LENGTH_STEP)]
        if self.given.tube_length:
            lengths = [self.given.tube_length]
        first = bisect_left(lengths, least_area, key=lambda length: replace(bundle, tube_length=length).tube_area)
        last = bisect_left(lengths, heaviest, first, key=lambda length: _mass(replace(bundle, tube_length=length)))
        return lengths[first:last]

    def _shortest(self, bundle: BodyDimensions, lengths: list[float]) -> Candidate | None:
        """The shortest tubes that meet the efficiency, or else the longest."""
        if not lengths:
            return None
        longest = self._trial(replace(bundle, tube_length=lengths[-1]))
        if not longest.efficient:
            return longest if _has_room(longest.dimensions) else None
        bodies = [replace(bundle, tube_length=length) for length in lengths]
        enough = bodies[bisect_left(bodies, True, hi=len(bodies) - 1, key=lambda body: self._trial(body).efficient) :]
        return next((self._trial(each) for each in enough if _has_room(each)), None)

    def _with_fan(self, found: list[Candidate]) -> Candidate | None:
        return _lightest(found, FAN_DRAUGHT) if self.design.flue_fan is None else None

    def _mass_to_beat(self, found: list[Candidate]) -> float:
        best, with_fan = _lightest(found, self.draught), self._with_fan(found)
        return min(best.mass if best else math.inf, with_fan.mass / _FAN_SAVING if with_fan else math.inf)

    def _search(self, found: list[Candidate], longest: int, highest: float, least_area: float) -> None:
        for passes in [self.given.passes] if self.given.passes else _PASSES:
            for bundle in self._bundles(passes):
                if Layout(bundle).height > highest:
                    break
                lengths = self._lengths(bundle, longest, least_area, self._mass_to_beat(found))
                if candidate := self._shortest(bundle, lengths):
                    found.append(candidate)
                    if candidate.efficient and candidate.rating.draught_loss <= self.draught:
                        break

    def lightest(self, least_area: float = 0) -> BodyDimensions:
        """Natural draught is preferred. What the file fixes is kept even if it fails, so that the checks can say so."""
        Layout(self.first).require_cross_section()
        found: list[Candidate] = []
        usual_proportions = scaled(1300, 0.33, self.design.output), scaled(1850, 0.19, self.design.output)
        for longest, highest in (usual_proportions, (_LONGEST, math.inf)):
            self._search(found, longest, highest, least_area)
            best, with_fan = _lightest(found, self.draught), self._with_fan(found)
            if with_fan and (best is None or with_fan.mass < _FAN_SAVING * best.mass):
                best = with_fan
            if best:
                return best.dimensions
        return self._nearest(found)

    def _nearest(self, found: list[Candidate]) -> BodyDimensions:
        if not found:
            return replace(self.first, tube_length=self.given.tube_length or _LONGEST / 1000)
        if passing := [each for each in found if each.rating.efficiency >= self.least_efficiency]:
            return min(passing, key=lambda each: (max(each.rating.draught_loss, self.draught), each.mass)).dimensions
        best = max(found, key=lambda each: each.rating.efficiency)
        if self.given.tube_length or self.given.tube_rows:
            return best.dimensions
        raise DesignError(
            f"Class {self.design.boiler_class} needs an efficiency of {100 * self.least_efficiency:.1f} %. The best "
            f"body in range reaches {100 * best.rating.efficiency:.1f} %, with the stack at "
            f"{best.rating.path.stack - ZERO_CELSIUS:.0f} °C.",
            key="boiler_class",
            remedy="Choose a lower class, less excess air, a drier fuel, cooler water or thicker insulation.",
        )
