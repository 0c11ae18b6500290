"""The shell side by Bell-Delaware in Taborek's form (Heat Exchanger Design Handbook 3.3)."""

import math
from typing import NamedTuple

from calc.components.exchanger.bundle import Bundle
from calc.components.exchanger.hardware import Baffles
from calc.components.exchanger.shell_side import (
    FlowAreas,
    Flowing,
    flow_areas,
    share_beyond,
    window_diameter,
    window_rows,
)
from calc.components.tube_layout import Lattice


class _Fit(NamedTuple):
    """factor (1.33 / pitch ratio)^n Re^power with n = pitch_factor / (1 + 0.14 Re^pitch_power), by decade of Re."""

    factors: tuple[float, ...]
    powers: tuple[float, ...]
    pitch_factor: float
    pitch_power: float

    def at(self, reynolds: float, pitch_ratio: float, decade: int) -> float:
        exponent = self.pitch_factor / (1 + 0.14 * reynolds**self.pitch_power)
        return float(self.factors[decade] * (1.33 / pitch_ratio) ** exponent * reynolds ** self.powers[decade])


_COLBURN = {
    "triangular": _Fit((1.4, 1.36, 0.593, 0.321, 0.321), (-0.667, -0.657, -0.477, -0.388, -0.388), 1.45, 0.519),
    "rotated-square": _Fit((1.55, 1.498, 0.73, 0.37, 0.37), (-0.667, -0.656, -0.5, -0.396, -0.396), 1.93, 0.5),
    "square": _Fit((0.97, 0.9, 0.408, 0.107, 0.37), (-0.667, -0.631, -0.46, -0.266, -0.395), 1.187, 0.37),
}
_FRICTION = {
    "triangular": _Fit((48, 45.1, 4.57, 0.486, 0.372), (-1, -0.973, -0.476, -0.152, -0.123), 7.0, 0.5),
    "rotated-square": _Fit((32, 26.2, 3.5, 0.333, 0.303), (-1, -0.913, -0.476, -0.136, -0.126), 6.59, 0.52),
    "square": _Fit((35, 32.1, 6.09, 0.0815, 0.391), (-1, -0.963, -0.602, 0.022, -0.148), 6.3, 0.378),
}


class BellDelaware(NamedTuple):
    reynolds: float
    ideal: float  # This is the coefficient of the bundle in plain crossflow.
    window_factor: float
    leakage_factor: float
    bypass_factor: float
    end_factor: float
    laminar_factor: float
    crossflow: float  # This and the next two are pressure drops.
    windows: float
    ends: float

    @property
    def coefficient(self) -> float:
        factors = self.window_factor * self.leakage_factor * self.bypass_factor * self.end_factor
        return self.ideal * factors * self.laminar_factor

    @property
    def pressure_drop(self) -> float:
        """The nozzles are left out."""
        return self.crossflow + self.windows + self.ends


def _decade(reynolds: float) -> int:
    return min(max(math.floor(math.log10(reynolds)), 0), 4)


def ideal_bank(lattice: Lattice, reynolds: float, decade: int | None = None) -> tuple[float, float]:
    """Gives the Colburn and the friction factor. The 60° pattern has no fit of its own and takes that of 30°."""
    layout, ratio = lattice.layout.replace("rotated-triangular", "triangular"), lattice.pitch / lattice.tube_diameter
    decade = _decade(reynolds) if decade is None else decade
    return _COLBURN[layout].at(reynolds, ratio, decade), _FRICTION[layout].at(reynolds, ratio, decade)


def _mean_free_width(bundle: Bundle) -> float:
    """Taborek spreads the gaps over the bundle's diameter instead of counting those of one row."""
    lattice, between_centres = bundle.lattice, bundle.diameter - bundle.tube_diameter
    gap = min(lattice.pitch_in_row - bundle.tube_diameter, 2 * (lattice.pitch - bundle.tube_diameter))
    return bundle.bore - bundle.diameter + between_centres / lattice.pitch_in_row * gap


def bell_delaware(bundle: Bundle, baffles: Baffles, flow: Flowing) -> BellDelaware:
    """It holds for Re from 1 to 1e5."""
    areas = flow_areas(bundle, baffles.spacing, _mean_free_width(bundle))
    reynolds = flow.mass_flow / areas.crossflow * bundle.tube_diameter / flow.bulk.viscosity
    decade = _decade(reynolds)
    own = _in_decade(bundle, baffles, flow, areas, decade)
    if decade < 4 and (share := share_beyond(10 ** (decade + 1), reynolds)):
        above = _in_decade(bundle, baffles, flow, areas, decade + 1)
        return BellDelaware(*(low + share * (high - low) for low, high in zip(own, above, strict=True)))
    return own


def _in_decade(bundle: Bundle, baffles: Baffles, flow: Flowing, areas: FlowAreas, decade: int) -> BellDelaware:
    from ht import conv_tube_bank as bell

    bulk, rows, flux = flow.bulk, bundle.rows_crossed, flow.mass_flow / areas.crossflow
    reynolds = flux * bundle.tube_diameter / bulk.viscosity
    laminar, (colburn, friction) = decade < 2, ideal_bank(bundle.lattice, reynolds, decade)
    bypass = (bundle.bore - bundle.diameter) * baffles.spacing / areas.crossflow
    corrections = (
        bell.baffle_correction_Bell(1 - 2 * bundle.window_tubes / bundle.field.count, "HEDH"),
        bell.baffle_leakage_Bell(areas.shell_leakage, areas.tube_leakage, areas.crossflow, "HEDH"),
        bell.bundle_bypassing_Bell(bypass, min(len(bundle.strips), rows / 2), rows, laminar, "HEDH"),
        bell.unequal_baffle_spacing_Bell(
            baffles.count, baffles.spacing, baffles.end_spacing, baffles.end_spacing, laminar
        ),
        bell.laminar_correction_Bell(reynolds, round((rows + window_rows(bundle)) * (baffles.count + 1))),
    )
    ideal = colburn * bulk.specific_heat * flux * bulk.prandtl ** (-2 / 3) / flow.drag_factor

    share = 1 + areas.shell_share
    leakage = math.exp(-1.33 * share * areas.leakage_ratio ** (0.8 - 0.15 * share))
    per_row = 2 * friction * flux**2 / bulk.density * flow.drag_factor
    per_row *= math.exp(-(4.5 if laminar else 3.7) * bypass * areas.unsealed)
    window_flux = flow.mass_flow / math.sqrt(areas.crossflow * areas.window)
    window = (2 if laminar else 2 + 0.6 * window_rows(bundle)) * window_flux**2 / (2 * bulk.density)
    if laminar:
        gap = bundle.lattice.pitch - bundle.tube_diameter
        narrowness = window_rows(bundle) / gap + baffles.spacing / window_diameter(bundle, areas) ** 2
        window += 26 * window_flux * bulk.viscosity / bulk.density * narrowness
    ends = (
        2 * per_row * (rows + window_rows(bundle)) * (baffles.spacing / baffles.end_spacing) ** (1 if laminar else 1.8)
    )
    crossflow = (baffles.count - 1) * per_row * rows * leakage
    return BellDelaware(reynolds, ideal, *corrections, crossflow, baffles.count * window * leakage, ends)
