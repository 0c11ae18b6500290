"""What a panel radiator gives off: a rated heat flux, corrected by the maker's factors."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.units import mm
from calc.machines.transformer_cooling.schemes import Scheme
from calc.machines.transformer_cooling.spec import Radiators
from calc.record import Record
from calc.standards.materials import interpolate

PLATE_PERIMETER = 1.07
RATED_RISE = 55.0
RATED_LENGTH = 1.9
RATED_PLATES = 14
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
    """Of all the plates of one radiator together."""
    short = radiators.shortened
    return radiators.plates * radiators.length - (short.plates * (radiators.length - short.length) if short else 0)


def rate_radiator(radiators: Radiators, scheme: Scheme, record: Record) -> RadiatorRating:
    _require_buildable(radiators)
    record.begin("One radiator")
    area = record.step("Surface", "A", "1.07 Σ L", PLATE_PERIMETER * plate_length(radiators), "m²", "Geometry")
    length = _size_factor("length", radiators.length_factors, radiators.length, RATED_LENGTH, record)
    plates = _size_factor("plate", radiators.plate_factors, radiators.plates, RATED_PLATES, record)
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
    if short and short.plates > radiators.plates - LEAST_FULL_PLATES:
        raise DesignError(
            f"{short.plates} of {radiators.plates} plates are shortened.",
            key="radiators.shortened.plates",
            remedy=f"Leave at least {LEAST_FULL_PLATES} at full length.",
        )
    if short and short.length > radiators.length - LEAST_STEP + 1e-6:
        raise DesignError(
            f"The top header cannot step down by less than {mm(LEAST_STEP):g} mm.",
            key="radiators.shortened.length",
            remedy=f"Give at most {mm(radiators.length - LEAST_STEP):g} mm, or shorten the whole radiator.",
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
    """Along straight lines, and never beyond the table."""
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
