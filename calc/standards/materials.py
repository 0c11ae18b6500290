"""Metals by grade, product form, thickness and temperature. Outside a table is an error."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS, mm
from calc.standards.catalogue import standard_table

Form = Literal["plate", "tube"]

UNCONFIRMED = (
    "The formulas of the design codes and the material, pipe and flange tables come from second-hand sources or from "
    "memory. None was confirmed against the standard itself."
)
ROOM_TEMPERATURE = ZERO_CELSIUS + 20
POISSON = 0.3
PLATE_THICKNESSES = tuple(
    size / 1000 for size in (2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 50, 55, 60, *range(70, 151, 10))
)
_ALIASES = {"aluminium": "EN AW-1050A", "aluminum": "EN AW-1050A", "copper": "Cu-DHP", "steel": "S235JR"}


@dataclass(frozen=True)
class Strength:
    """Pa. `design` is EN 13445-3's nominal design stress f; `cold` values hold at 20 °C."""

    proof: float
    proof_cold: float
    design: float
    design_cold: float
    elastic_limit: float  # for buckling, EN 13445-3 8.4
    modulus: float
    rule: str  # how `design` follows, as a step formula

    @property
    def test(self) -> float:
        return self.proof_cold / 1.05


@dataclass(frozen=True)
class Material:
    grade: str
    kind: str  # ferritic, austenitic, copper, aluminium
    density: float
    conductivity: float
    expansion: float
    lowest_temperature: float
    key: str = field(compare=False)  # where the design file chose it, for errors
    table: Mapping[str, Any] = field(compare=False, repr=False)

    def has_form(self, form: Form) -> bool:
        return form in self.table.get("forms", {})

    def standard(self, form: Form) -> str:
        return str(self._form(form)["standard"])

    def greatest_thickness(self, form: Form) -> float:
        return max(float(limit) for limit in self._form(form)["proof"]) / 1000

    def modulus(self, temperature: float) -> float:
        points = sorted((float(step), float(value)) for step, value in self.table["modulus"].items())
        return 1e9 * self._at(temperature, [step for step, _ in points], [value for _, value in points])

    @lru_cache(maxsize=1024)  # noqa: B019  # sizing asks the same few questions thousands of times
    def strength(self, form: Form, thickness: float, temperature: float) -> Strength:
        proof, design, rule = self._stresses(form, thickness, temperature)
        proof_cold, design_cold, _ = self._stresses(form, thickness, ROOM_TEMPERATURE)
        # The tables of the softer metals hold Rp1.0, which EN 13445-3 8.4.3 turns into Rp0.2 with 1.3.
        elastic_limit = proof if self.kind == "ferritic" else proof / 1.3 / 1.25
        return Strength(proof, proof_cold, design, design_cold, elastic_limit, self.modulus(temperature), rule)

    def _stresses(self, form: Form, thickness: float, temperature: float) -> tuple[float, float, str]:
        table = self._form(form)
        proof = 1e6 * self._at(temperature, table["temperatures"], self._proof_row(form, thickness))
        tensile = table["tensile"]
        if isinstance(tensile, list | tuple):
            tensile = self._at(temperature, table["temperatures"], tensile)
        if self.kind == "ferritic":
            return proof, min(proof / 1.5, 1e6 * float(tensile) / 2.4), "min(R_p0.2 / 1.5, R_m / 2.4)"
        if self.kind == "austenitic":
            return proof, proof / 1.5, "R_p1.0 / 1.5"
        return proof, min(proof / 1.5, 1e6 * float(tensile) / 3.5), "min(R_p1.0 / 1.5, R_m / 3.5)"

    def _form(self, form: Form) -> Any:
        if not self.has_form(form):
            raise DesignError(
                f"There are no strength values for {self.grade} as {form}.",
                key=self.key,
                remedy=f"Choose one of {', '.join(grades(form))}.",
            )
        return self.table["forms"][form]

    def _proof_row(self, form: Form, thickness: float) -> Any:
        rows = {float(limit): row for limit, row in self._form(form)["proof"].items()}
        fitting = [limit for limit in rows if mm(thickness) <= limit]
        if not fitting:
            raise DesignError(
                f"The table for {self.grade} {form} ends at {max(rows):g} mm; {mm(thickness):.4g} mm is needed.",
                key=self.key,
                remedy="Choose another grade, a lower design pressure or a smaller diameter.",
            )
        return rows[min(fitting)]

    def _at(self, temperature: float, steps: Sequence[float], values: Sequence[float]) -> float:
        celsius = round(temperature - ZERO_CELSIUS, 6)
        if temperature < self.lowest_temperature - 1e-6 or celsius > float(steps[-1]):
            raise DesignError(
                f"The table for {self.grade} covers {self.lowest_temperature - ZERO_CELSIUS:g} to "
                f"{float(steps[-1]):g} °C; {celsius:.4g} °C is needed.",
                key=self.key,
                remedy="Choose another grade or change the design temperature.",
            )
        return interpolate(celsius, [float(step) for step in steps], [float(value) for value in values])


def interpolate(x: float, steps: Sequence[float], values: Sequence[float]) -> float:
    """It is linear between ascending `steps`, and level beyond them."""
    upper = bisect_left(steps, x)
    if upper in (0, len(steps)):
        return values[min(upper, len(steps) - 1)]
    share = (x - steps[upper - 1]) / (steps[upper] - steps[upper - 1])
    return values[upper - 1] + share * (values[upper] - values[upper - 1])


def grades(form: Form | None = None) -> list[str]:
    return [
        grade for grade, table in standard_table("materials").items() if form is None or form in table.get("forms", {})
    ]


@lru_cache(maxsize=64)
def material(grade: str, key: str = "materials") -> Material:
    tables = standard_table("materials")
    spelt = {name.casefold(): name for name in tables} | _ALIASES
    name = spelt.get(grade.strip().casefold())
    if name is None:
        raise DesignError(f"{grade!r} is not a known material.", key=key, remedy=f"Choose one of {', '.join(tables)}.")
    table = tables[name]
    return Material(
        grade=name,
        kind=table["kind"],
        density=float(table["density"]),
        conductivity=float(table["conductivity"]),
        expansion=float(table["expansion"]) * 1e-6,
        lowest_temperature=float(table["lowest_temperature"]) + ZERO_CELSIUS,
        key=key,
        table=table,
    )


def plate_thickness(least: float, key: str = "") -> float:
    """The thinnest stock plate that is at least this thick."""
    for thickness in PLATE_THICKNESSES:
        if thickness >= least - 1e-9:
            return thickness
    raise DesignError(
        f"A plate of {mm(least):.0f} mm is needed; stock ends at {mm(PLATE_THICKNESSES[-1]):g} mm.",
        key=key,
        remedy="Lower the design pressure or the diameter.",
    )
