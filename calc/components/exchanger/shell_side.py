"""Flow across a baffled bundle: heat transfer by Gnielinski and Gaddis, pressure drop by Gaddis and Gnielinski.

Both as in the VDI Heat Atlas, chapters G8 and L1.5.
"""

import math
from dataclasses import dataclass

from calc.components.exchanger.bundle import Bundle
from calc.components.exchanger.hardware import Baffles
from calc.components.tube_layout import Lattice
from calc.fluids.fluid import Properties
from calc.heat.tube_side import velocity_head
from calc.record import Record

_RAMP = 0.05
_LIKE_THE_OTHERS = 1.25  # an end zone up to this many baffle spacings long transfers heat like a central one


FILM_METHOD = "Gnielinski and Gaddis, VDI Heat Atlas G8"


@dataclass(frozen=True)
class Flowing:
    """A stream at its mean temperature."""

    mass_flow: float
    bulk: Properties
    wall: Properties | None = None  # of a liquid at the wall temperature

    @property
    def volume_flow(self) -> float:
        return self.mass_flow / self.bulk.density

    @property
    def drag_factor(self) -> float:
        return float((self.wall.viscosity / self.bulk.viscosity) ** 0.14) if self.wall else 1.0


@dataclass(frozen=True)
class FlowAreas:
    crossflow: float
    window: float
    window_angle: float
    tube_leakage: float
    shell_leakage: float
    bypass: float
    unsealed: float  # share of the bypass that the sealing strips leave

    @property
    def leakage_ratio(self) -> float:
        return (self.tube_leakage + self.shell_leakage) / self.crossflow

    @property
    def shell_share(self) -> float:
        return self.shell_leakage / (self.tube_leakage + self.shell_leakage)

    @property
    def bypass_ratio(self) -> float:
        return self.bypass / self.crossflow * self.unsealed


@dataclass(frozen=True)
class ShellFilm:
    reynolds: float
    ideal: float  # coefficient of the bundle in plain crossflow
    window_factor: float
    leakage_factor: float
    bypass_factor: float
    end_factor: float

    @property
    def coefficient(self) -> float:
        return self.ideal * self.window_factor * self.leakage_factor * self.bypass_factor * self.end_factor


@dataclass(frozen=True)
class ShellDrop:
    velocity: float  # in the narrowest section, had nothing leaked
    reynolds: float
    crossing_velocity: float  # what is left of it between the tubes
    nozzles: float
    ends: float
    crossflow: float
    windows: float

    @property
    def total(self) -> float:
        return self.nozzles + self.ends + self.crossflow + self.windows


def share_beyond(boundary: float, reynolds: float) -> float:
    """Rises from 0 to 1 just below a Reynolds number at which a method jumps, where no rating could converge."""
    return min(max((reynolds / boundary - 1) / _RAMP + 1, 0.0), 1.0)


def flow_areas(bundle: Bundle, spacing: float, width: float | None = None) -> FlowAreas:
    bore, diameter = bundle.bore, bundle.tube_diameter
    angle = 2 * math.acos(2 * bundle.cut_line / bundle.baffle_diameter)
    gap = bundle.lattice.pitch - diameter
    return FlowAreas(
        crossflow=(width or bundle.free_width) * spacing,
        window=bore**2 * (angle - math.sin(angle)) / 8 - bundle.window_tubes * math.pi / 4 * diameter**2,
        window_angle=angle,
        tube_leakage=(bundle.field.count - bundle.window_tubes) * math.pi / 4 * (bundle.baffle_hole**2 - diameter**2),
        shell_leakage=math.pi / 4 * (bore**2 - bundle.baffle_diameter**2) * (1 - angle / (2 * math.pi)),
        bypass=max(bore - bundle.diameter - gap, 0) * spacing,
        unsealed=max(1 - (2 * len(bundle.strips) / bundle.rows_crossed) ** (1 / 3), 0),
    )


def shell_film(bundle: Bundle, baffles: Baffles, flow: Flowing) -> ShellFilm:
    """Re from 10 to 1e6, Pr from 0.6 to 1000, and a product of the factors above 0.3."""
    areas = flow_areas(bundle, baffles.spacing, bundle.least_free_width)
    (a, b), bulk = _pitch_ratios(bundle.lattice), flow.bulk
    void = 1 - math.pi / (4 * a * min(b, 1))
    overflow_length, prandtl = math.pi / 2 * bundle.tube_diameter, bulk.prandtl
    reynolds = flow.mass_flow * overflow_length / (bundle.bore * baffles.spacing * void * bulk.viscosity)
    laminar = 0.664 * math.sqrt(reynolds) * prandtl ** (1 / 3)
    turbulent = 0.037 * reynolds**0.8 * prandtl / (1 + 2.443 * max(reynolds, 10) ** -0.1 * (prandtl ** (2 / 3) - 1))
    in_line = 1 + 0.7 * (b / a - 0.3) / (void**1.5 * (b / a + 0.7) ** 2)
    nusselt = (0.3 + math.hypot(laminar, turbulent)) * (1 + 2 / (3 * b) if bundle.lattice.staggered else in_line)
    if flow.wall:
        ratio = prandtl / flow.wall.prandtl
        nusselt *= ratio ** (0.25 if ratio > 1 else 0.11)
    in_windows, through_holes = 2 * bundle.window_tubes / bundle.field.count, 0.4 * (1 - areas.shell_share)
    long_end, central = max(baffles.end_spacing / baffles.spacing / _LIKE_THE_OTHERS, 1), baffles.count - 1
    return ShellFilm(
        reynolds=reynolds,
        ideal=nusselt * bulk.conductivity / overflow_length,
        window_factor=1 - in_windows + 0.524 * in_windows**0.32,
        leakage_factor=through_holes + (1 - through_holes) * math.exp(-1.5 * areas.leakage_ratio),
        bypass_factor=math.exp(-(1.5 - 0.15 * share_beyond(100, reynolds)) * areas.bypass_ratio),
        end_factor=(central + 2 * long_end**0.4) / (central + 2 * long_end),
    )


def drag_coefficient(lattice: Lattice, reynolds: float) -> float:
    """It is for one row and the narrowest section, and holds for Re below 3e5 and pitch ratios from 1.25 to 3."""
    a, b = _pitch_ratios(lattice)
    narrowest = a if b >= 0.5 * math.sqrt(2 * a + 1) or not lattice.staggered else math.hypot(a / 2, b)
    laminar = 280 * math.pi * ((math.sqrt(b) - 0.6) ** 2 + 0.75) / ((4 * a * b - math.pi) * narrowest**1.6 * reynolds)
    if lattice.staggered:
        form = 2.5 + 1.2 / (a - 0.85) ** 1.08 + 0.4 * (b / a - 1) ** 3 - 0.01 * (a / b - 1) ** 3
        return float(laminar - form / reynolds**0.25 * math.expm1(-(reynolds + 200) / 1000))
    form = (0.22 + 1.2 * (1 - 0.94 / b) ** 0.6 / (a - 0.85) ** 1.3) * 10 ** (0.47 * (b / a - 1.5))
    form += 0.03 * (a - 1) * (b - 1)
    return float(laminar - form / reynolds ** (0.1 * b / a) * math.expm1(-(reynolds + 1000) / 2000))


def shell_drop(bundle: Bundle, baffles: Baffles, flow: Flowing, nozzle_area: float) -> ShellDrop:
    areas, lattice, bulk = flow_areas(bundle, baffles.spacing), bundle.lattice, flow.bulk
    velocity, slower = flow.volume_flow / areas.crossflow, baffles.spacing / baffles.end_spacing
    reynolds = velocity * bundle.tube_diameter * bulk.density / bulk.viscosity
    bypass = math.exp(-(3.7 if reynolds >= 100 else 4.5) * areas.bypass_ratio)
    share = 1 + areas.shell_share
    leakage = math.exp(-1.33 * share * areas.leakage_ratio ** (0.8 - 0.15 * share))
    head = velocity_head(bulk.density, velocity) * flow.drag_factor
    return ShellDrop(
        velocity=velocity,
        reynolds=reynolds,
        crossing_velocity=velocity * math.sqrt(bypass * leakage),
        nozzles=2 * velocity_head(bulk.density, flow.volume_flow / nozzle_area),
        ends=2 * bypass * drag_coefficient(lattice, reynolds * slower) * bundle.rows_in_end_zone * head * slower**2,
        crossflow=(baffles.count - 1)
        * leakage
        * bypass
        * drag_coefficient(lattice, reynolds)
        * bundle.rows_crossed
        * head,
        windows=baffles.count * leakage * _window_drop(bundle, baffles.spacing, areas, flow),
    )


def window_rows(bundle: Bundle) -> float:
    return 0.8 * (bundle.baffle_diameter / 2 - bundle.cut_line) / bundle.lattice.row_pitch


def window_diameter(bundle: Bundle, areas: FlowAreas) -> float:
    half = areas.window_angle / 2
    return (
        4
        * areas.window
        / (bundle.window_tubes * math.pi * bundle.tube_diameter + bundle.bore * (half + math.sin(half)))
    )


def _window_drop(bundle: Bundle, spacing: float, areas: FlowAreas, flow: Flowing) -> float:
    velocity, rows = flow.volume_flow / math.sqrt(areas.crossflow * areas.window), window_rows(bundle)
    viscous_length = flow.bulk.viscosity / (flow.bulk.density * velocity)
    gap = bundle.lattice.pitch - bundle.tube_diameter
    laminar = viscous_length * (56 * rows / gap + 52 * spacing / window_diameter(bundle, areas) ** 2) + 2
    return math.hypot(laminar, 0.6 * rows + 2) * velocity_head(flow.bulk.density, velocity) * flow.drag_factor


def _pitch_ratios(lattice: Lattice) -> tuple[float, float]:
    return lattice.pitch_in_row / lattice.tube_diameter, lattice.row_pitch / lattice.tube_diameter


def record_shell_film(record: Record, film: ShellFilm, prandtl: float) -> None:
    """Also warns outside the method's range."""
    ideal = "f_A K (0.3 + sqrt(Nu_lam^2 + Nu_turb^2)) λ / l"
    record.step("Reynolds number", "Re", "m l / (D_i S ψ μ)", film.reynolds, "", FILM_METHOD)
    record.step("Coefficient in plain crossflow", "α_0", ideal, film.ideal, "W/m²K", FILM_METHOD)
    record.step("Window factor", "f_G", "1 - 2 n_w / n + 0.524 (2 n_w / n)^0.32", film.window_factor, "", FILM_METHOD)
    record.step("Leakage factor", "f_L", "0.4 r + (1 - 0.4 r) exp(-1.5 R_L)", film.leakage_factor, "", FILM_METHOD)
    record.step("Bypass factor", "f_B", "exp(-β R_B)", film.bypass_factor, "", FILM_METHOD)
    record.step("End zone factor", "f_E", "", film.end_factor, "", "Bell's J_s, for end zones beyond 1.25 spacings")
    record.step("Shell-side coefficient", "α_o", "α_0 f_G f_L f_B f_E", film.coefficient, "W/m²K", FILM_METHOD)
    factors = film.window_factor * film.leakage_factor * film.bypass_factor
    record.warn_outside(FILM_METHOD, "Re", film.reynolds, 10, 1e6)
    record.warn_outside(FILM_METHOD, "Pr", prandtl, 0.6, 1000)
    record.warn_outside(FILM_METHOD, "f_G f_L f_B", factors, 0.3, 1.2)
