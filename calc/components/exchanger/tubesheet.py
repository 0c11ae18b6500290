"""Two equal fixed tubesheets, extended as flanges, by TEMA (8th edition) RCB-7.13, 7.16 and 7.2.

The restraint factor F is taken as 1, its safe end, and EN 13445-3's design stresses stand in for the ASME allowables.
"""

import math
from dataclasses import dataclass

from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.service import Service
from calc.standards.flanges import FlangeSize
from calc.standards.materials import ROOM_TEMPERATURE
from calc.strength import tema
from calc.strength.en13445.gasket_joint import GasketJoint
from calc.strength.en13445.parts import corrosion_of

BELLOWS_HEIGHT = 0.03
# The load on a joint over that on its tube. These are our own, for joints that have not been tested.
_WELDED_JOINT, _EXPANDED_JOINT = 0.7, 0.5


@dataclass(frozen=True)
class MetalTemperatures:
    """Means along the length, in operation."""

    shell: float
    tubes: float


@dataclass(frozen=True)
class Demand:
    value: float
    limit: float

    @property
    def utilisation(self) -> float:
        return self.value / self.limit


@dataclass(frozen=True)
class TubesheetAnalysis:
    thickness: float
    expansion_joint: bool
    growth: float  # of the shell beyond that of the tubes, were both free
    stiffness_ratio: float  # K
    flexibility: float  # F_q
    expansion_pressure: float
    effective_pressure: float
    efficiency: float
    bending: Demand  # thicknesses, with the allowances
    shear: Demand
    rim: Demand
    shell_tension: Demand
    shell_compression: Demand
    tube_tension: Demand
    tube_compression: Demand
    joint_load: Demand

    @property
    def plate_holds(self) -> bool:
        return max(self.bending.utilisation, self.shear.utilisation, self.rim.utilisation) <= 1

    @property
    def utilisation(self) -> float:
        return max(value.utilisation for value in vars(self).values() if isinstance(value, Demand))


def welded_tubes(service: Service) -> bool:
    """Tubes are welded to a tubesheet of their own kind, and only expanded into another."""
    return service.metals.tubes.kind == service.metals.tubesheets.kind


def analyse_tubesheet(
    service: Service, hardware: Hardware, temperatures: MetalTemperatures, thickness: float, expansion_joint: bool
) -> TubesheetAnalysis:
    metals, shell, tube, count = service.metals, hardware.casing.shell.wall, hardware.tube, hardware.bundle.field.count
    shell_pressure, tube_pressure = service.shell.chamber.pressure, service.tube.chamber.pressure
    sheet = metals.tubesheets.strength("plate", thickness, service.hottest)
    allowance = sum(corrosion_of(metals.tubesheets, side.chamber) for side in (service.shell, service.tube))
    wall = shell.analysis_thickness(service.shell.chamber)
    bore, length, rigid = shell.diameter - 2 * wall, hardware.baffles.length, 0.0 if expansion_joint else 1.0
    shell_modulus, tube_modulus = metals.shell.modulus(temperatures.shell), metals.tubes.modulus(temperatures.tubes)
    tube_section = math.pi * tube.thickness * (tube.diameter - tube.thickness)

    ratio = shell_modulus * math.pi * wall * (shell.diameter - wall) / (tube_modulus * tube_section * count)
    slenderness = (
        300 * wall * shell_modulus / (ratio * length * sheet.modulus) * (bore / max(thickness - allowance, 0.001)) ** 3
    )
    flexibility = max(0.25 + 0.4 * slenderness**0.25, 1.0)
    restraint = 1 + rigid * ratio * flexibility
    strain = metals.shell.expansion * (temperatures.shell - ROOM_TEMPERATURE)
    strain -= metals.tubes.expansion * (temperatures.tubes - ROOM_TEMPERATURE)
    expansion = 4 * rigid * shell_modulus * wall * strain / ((shell.diameter - 3 * wall) * restraint)
    shell_open, tube_open = (1 - count * (diameter / bore) ** 2 for diameter in (tube.diameter, tube.bore))
    bellows = (1 - rigid) / 2 * (((shell.diameter + 2 * BELLOWS_HEIGHT) / bore) ** 2 - 1)
    from_shell = shell_pressure * (0.4 * rigid * (1.5 + ratio * (1.5 + shell_open)) - bellows) / restraint
    from_tubes = tube_pressure * (1 + 0.4 * rigid * ratio * (1.5 + tube_open)) / restraint
    flange = hardware.casing.shell.body_flange
    operating, seating = _bolt_moments(flange, tube_pressure, bore)
    effective = tema.effective_pressure(
        from_shell, from_tubes, expansion, 6.2 * operating / bore**3, 6.2 * seating / bore**3
    )

    lattice = hardware.bundle.lattice
    efficiency = tema.ligament_efficiency(tube.diameter, lattice.pitch, triangular="triangular" in lattice.layout)
    shear = 0.31 * hardware.bundle.diameter / (1 - tube.diameter / lattice.pitch) * effective / sheet.design
    shell_pull, shell_push = tema.extremes((tube_pressure - from_tubes, from_shell), -expansion)
    on_tubes = (
        from_tubes - tube_open * tube_pressure / flexibility,
        shell_open * shell_pressure / flexibility - from_shell,
    )
    tube_pull, tube_push = tema.extremes(on_tubes, expansion)
    per_tube, per_shell = flexibility * math.pi * bore**2 / (4 * count), (shell.diameter - wall) / (4 * wall)
    shell_strength, tube_stress = shell.strength(service.shell.chamber), _tube_stress(service, hardware)
    shell_buckling = 0.0625 * shell_modulus * wall / (shell.diameter / 2)  # the elastic branch of ASME VIII UG-23
    return TubesheetAnalysis(
        thickness=thickness,
        expansion_joint=expansion_joint,
        growth=strain * length,
        stiffness_ratio=ratio,
        flexibility=flexibility,
        expansion_pressure=expansion,
        effective_pressure=effective,
        efficiency=efficiency,
        bending=Demand(tema.bending_thickness(bore, effective, efficiency, sheet.design) + allowance, thickness),
        shear=Demand(shear + allowance, thickness),
        rim=Demand(tema.rim_thickness(max(operating, seating), flange.diameter, bore, sheet.design), thickness),
        shell_tension=Demand(shell_pull * per_shell, shell_strength.design * shell.joint),
        shell_compression=Demand(shell_push * per_shell, min(shell_buckling, shell_strength.proof / 2.5)),
        tube_tension=Demand(tube_pull * per_tube / tube_section, tube_stress),
        tube_compression=Demand(tube_push * per_tube / tube_section, _column_stress(service, hardware, flexibility)),
        joint_load=Demand(
            max(tema.extremes(on_tubes, 0.0)) * per_tube,
            tube_section * tube_stress * (_WELDED_JOINT if welded_tubes(service) else _EXPANDED_JOINT),
        ),
    )


def _tube_stress(service: Service, hardware: Hardware) -> float:
    return service.metals.tubes.strength("tube", hardware.tube.thickness, service.hottest).design


def _bolt_moments(flange: FlangeSize, pressure: float, bore: float) -> tuple[float, float]:
    """Gives the moments in operation and at seating, about the shell or the gasket, whichever is further in."""
    joint = GasketJoint(flange)
    arm, overhang = (flange.bolt_circle - joint.diameter) / 2, max(joint.diameter - bore, 0) / 2
    return joint.sealing_load(pressure) * arm + joint.end_load(pressure) * overhang, joint.seating_load(pressure) * arm


def _column_stress(service: Service, hardware: Hardware, flexibility: float) -> float:
    tube, baffles = hardware.tube, hardware.baffles
    strength = service.metals.tubes.strength("tube", tube.thickness, service.hottest)
    free_length = max((0.6 if baffles.count == 1 else 0.8) * baffles.end_span, baffles.central_span)
    slenderness = free_length / (math.hypot(tube.diameter, tube.bore) / 4)
    return tema.column_stress(slenderness, strength, flexibility)
