"""A screen for tube vibration after TEMA section 6, on the two longest spans of a tube in a window."""

import math
from dataclasses import dataclass

from calc.components.exchanger.hardware import Hardware
from calc.components.tube_layout import Lattice
from calc.fluids.fluid import LIGHTEST_LIQUID, Properties
from calc.record import Record
from calc.standards.materials import interpolate

ALLOWED_AMPLITUDE = 0.02  # of the tube's diameter
_PINNED, _CLAMPED_AND_PINNED = math.pi**2, 15.42
_PITCH_RATIOS = (1.2, 1.25, 1.33, 1.5)
_LIFT = {
    "triangular": (0.090, 0.091, 0.065, 0.025),
    "rotated-triangular": (0.090, 0.091, 0.017, 0.047),
    "square": (0.070, 0.070, 0.070, 0.068),
    "rotated-square": (0.070, 0.070, 0.010, 0.049),
}
_STROUHAL_DIVISOR = {"triangular": 1.73, "rotated-triangular": 1.16, "square": 2.0, "rotated-square": 2.0}
# TEMA RCB-4.52, metres.
_SPAN_DIAMETERS = (0.00635, 0.0095, 0.0127, 0.0159, 0.0191, 0.0222, 0.0254, 0.0318, 0.0381, 0.0508)
_STEEL_SPANS = (0.660, 0.889, 1.118, 1.321, 1.524, 1.753, 1.880, 2.235, 2.540, 3.175)
_COPPER_SPANS = (0.559, 0.762, 0.965, 1.143, 1.321, 1.524, 1.626, 1.930, 2.210, 2.794)


@dataclass(frozen=True)
class Vibration:
    span: float
    mass: float  # per metre, with the fluids in and round the tube
    frequency: float
    decrement: float
    velocity: float
    critical_velocity: float
    shedding_frequency: float
    amplitude: float  # from vortex shedding, over the diameter

    @property
    def utilisation(self) -> float:
        return max(self.velocity / self.critical_velocity, self.amplitude / ALLOWED_AMPLITUDE)


def allowed_span(hardware: Hardware) -> float:
    spans = _COPPER_SPANS if hardware.tube_metal.kind == "copper" else _STEEL_SPANS
    return interpolate(hardware.bundle.tube_diameter, _SPAN_DIAMETERS, spans)


def screen_vibration(
    hardware: Hardware, outside: Properties, inside_density: float, velocity: float, modulus: float
) -> Vibration:
    """`velocity` is that between the tubes of a central compartment. Returns the worse span."""
    baffles = hardware.baffles
    in_end_zone = velocity * baffles.spacing / baffles.end_spacing
    clamped = _CLAMPED_AND_PINNED if baffles.count > 1 else 22.37
    end_velocity = in_end_zone if baffles.count == 1 else math.sqrt((velocity**2 + in_end_zone**2) / 2)
    spans = [(baffles.end_span, clamped, end_velocity), (baffles.central_span, _PINNED, velocity)]
    results = (_span(hardware, outside, inside_density, modulus, *span) for span in spans if span[0])
    return max(results, key=lambda result: result.utilisation)


def natural_frequency(span: float, end_constant: float, stiffness: float, mass: float) -> float:
    return end_constant / (2 * math.pi * span**2) * math.sqrt(stiffness / mass)


def stability_factor(lattice: Lattice, mass_damping: float) -> float:
    """Critical velocity over frequency and diameter, TEMA table V-10."""
    ratio = lattice.pitch / lattice.tube_diameter
    match lattice.layout:
        case "triangular":
            return float(8.86 * (min(ratio, 1.5) - 0.9) * mass_damping ** (0.34 if mass_damping < 1 else 0.5))
        case "rotated-triangular":
            return float(2.8 * mass_damping ** (0.17 if mass_damping < 1 else 0.5))
        case "square":
            return float(2.1 * mass_damping**0.15 if mass_damping < 0.7 else 2.35 * mass_damping**0.5)
    return 4.13 * (min(ratio, 1.5) - 0.5) * math.sqrt(mass_damping)


def _span(
    hardware: Hardware,
    outside: Properties,
    inside_density: float,
    modulus: float,
    span: float,
    ends: float,
    velocity: float,
) -> Vibration:
    lattice, diameter, bore = hardware.bundle.lattice, hardware.bundle.tube_diameter, hardware.bundle.tube_bore
    ratio = lattice.pitch / diameter
    confinement = ((0.96 + 0.5 * ratio) * ratio) ** 2  # Rogers' equivalent diameter, squared
    added = outside.density * diameter**2 * (confinement + 1) / (confinement - 1)
    mass = math.pi / 4 * (hardware.tube_metal.density * (diameter**2 - bore**2) + inside_density * bore**2 + added)
    frequency = natural_frequency(span, ends, modulus * math.pi / 64 * (diameter**4 - bore**4), mass)
    # Damping after Pettigrew and Taylor: friction at the supports, and in liquid viscosity and the squeeze film.
    spans, mass_ratio = hardware.baffles.count // 2 + 1, outside.density * diameter**2 / mass
    supports = max((spans - 1) / spans, 0.5) * math.sqrt(hardware.baffles.thickness / span)
    damping = 0.05 * supports
    if outside.density > LIGHTEST_LIQUID:
        viscous = (
            math.pi
            / math.sqrt(8)
            * math.sqrt(2 * outside.viscosity / (outside.density * math.pi * frequency))
            / diameter
        )
        damping = max(mass_ratio * viscous + supports * (14.6 / frequency * mass_ratio + 0.005), 0.006)
    decrement = 2 * math.pi * damping
    shedding = velocity / diameter / (_STROUHAL_DIVISOR[lattice.layout] * ratio)  # Weaver and Fitzpatrick
    # Shedding above the first mode meets a higher one, or the first at part load: the amplitude is the same.
    lift = interpolate(ratio, _PITCH_RATIOS, _LIFT[lattice.layout]) * outside.density * velocity**2
    resonant = lift / (2 * math.pi**2 * decrement * max(frequency, shedding) ** 2 * mass)
    amplitude = resonant if frequency < 2 * shedding else resonant * decrement / math.pi * 4 / 3
    critical = stability_factor(lattice, decrement / mass_ratio) * frequency * diameter
    return Vibration(span, mass, frequency, decrement, velocity, critical, shedding, amplitude)


def check_vibration(record: Record, hardware: Hardware, result: Vibration) -> None:
    record.begin("Tube supports and vibration")
    record.at_most(
        "Unsupported tube span", hardware.baffles.longest_span, allowed_span(hardware), "mm", "TEMA RCB-4.52"
    )
    record.step("Governing span", "l", "", result.span, "mm", "A tube in a window")
    record.step("Mass of the tube with its fluids", "m", "", result.mass, "kg/m", "Added mass after Rogers")
    record.step("Natural frequency", "f_n", "C sqrt(E I / m) / (2 π l^2)", result.frequency, "Hz", "TEMA V-5")
    record.step("Logarithmic decrement", "δ", "", result.decrement, "", "Pettigrew and Taylor")
    record.step(
        "Vortex shedding frequency", "f_v", "St w / d_o", result.shedding_frequency, "Hz", "Weaver and Fitzpatrick"
    )
    source = "TEMA V-10 (coefficients not confirmed)"
    record.at_most(
        "Vibration: crossflow velocity, fluid-elastic", result.velocity, result.critical_velocity, "m/s", source
    )
    source = "TEMA V-11 (coefficients not confirmed)"
    record.at_most("Vibration: amplitude from vortex shedding", result.amplitude, ALLOWED_AMPLITUDE, "%", source)
    line = "Acoustic resonance, turbulent buffeting and the jet under the inlet: vibration is only screened."
    if line not in record.not_checked:
        record.not_checked.append(line)
