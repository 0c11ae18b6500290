"""The pump's duty, the choice among the pumps offered, and where the chosen one runs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calc.base.errors import DesignError
from calc.base.units import from_si
from calc.fluids.fluid import Properties
from calc.heat.tube_side import friction_factor, velocity_head
from calc.machines.transformer_cooling.balancing import METHOD
from calc.machines.transformer_cooling.spec import Pipework, Pump
from calc.record import Record


@dataclass(frozen=True)
class PumpPoint:
    """Of one pump. The system curve is the parabola through this point."""

    flow: float
    pressure: float

    def system_pressure(self, flow: float) -> float:
        return self.pressure * (flow / self.flow) ** 2

    def __str__(self) -> str:
        return f"{from_si(self.flow, 'm³/h'):.1f} m³/h at {from_si(self.pressure, 'kPa'):.2f} kPa"


@dataclass(frozen=True)
class Pumping:
    pump: Pump | None  # None: to be ordered for the duty
    count: int
    duty: PumpPoint
    operating: PumpPoint

    @property
    def name(self) -> str:
        return self.pump.name if self.pump else str(self.duty)

    @property
    def highest_pressure(self) -> float:
        return max(pressure for _, pressure in self.pump.curve) if self.pump else self.duty.pressure


def pump_pressure(pump: Pump, flow: float) -> float:
    """Straight in the square of the flow between the points, so that a parabola is followed exactly."""
    stretches = list(pairwise(pump.curve))
    (low, low_pressure), (high, high_pressure) = next((s for s in stretches if flow <= s[1][0]), stretches[-1])
    flow = max(flow, pump.curve[0][0])
    return low_pressure + (high_pressure - low_pressure) * (flow**2 - low**2) / (high**2 - low**2)


def pipework_loss(pipework: Pipework, bore: float, flow: float, oil: Properties, record: Record) -> float:
    velocity = flow / (math.pi * bore**2 / 4)
    record.step("Velocity in the pipework", "v_p", "4 Q_p / (π D^2)", velocity, "m/s", "Continuity")
    friction = friction_factor(oil.density * velocity * bore / oil.viscosity, pipework.roughness / bore)
    record.step("Friction factor of the pipework", "f", "", friction, "", "Colebrook; 64/Re when laminar")
    loss = (pipework.loss_coefficient + friction * pipework.length / bore) * velocity_head(oil.density, velocity)
    return record.step("Pressure drop of the pipework", "Δp_p", "(ζ + f L / D) ρ v_p^2 / 2", loss, "Pa", METHOD)


def choose_pump(pumps: Sequence[Pump], count: int, duty: PumpPoint, record: Record) -> Pumping:
    """The pump that exceeds the duty by least."""
    if not pumps:
        record.assumptions.append(
            f"No pumps were offered, so each is taken to run exactly at its duty of {duty}. "
            "List the curve of the pump you order under pumps, and calculate again."
        )
        return Pumping(None, count, duty, duty)
    for pump in pumps:
        offered = max(pump_pressure(pump, duty.flow), 0.0)
        record.step(f"Pump {pump.name} at the duty flow", "Δp", "", offered, "Pa", "Its curve")
    able = [pump for pump in pumps if _delivers(pump, duty)]
    if not able:
        raise _shortfall(pumps, count, duty)
    points = [_operating_point(pump, duty) for pump in able]
    point, pump = min(zip(points, able, strict=True), key=lambda pair: pair[0].flow)
    crossing = "Pump curve against system curve"
    record.step(f"Operating flow of pump {pump.name}", "Q_op", "", point.flow, "m³/h", crossing)
    record.step("Operating pressure rise", "Δp_op", "Δp (Q_op / Q_p)^2", point.pressure, "Pa", crossing)
    if not pump.curve[0][0] <= point.flow <= pump.curve[-1][0]:
        record.warn(f"Pump {pump.name} runs at {point}, off the end of its curve. Ask its maker whether it may.")
    return Pumping(pump, count, duty, point)


def _delivers(pump: Pump, duty: PumpPoint) -> bool:
    return duty.flow <= pump.curve[-1][0] and pump_pressure(pump, duty.flow) >= duty.pressure


def _operating_point(pump: Pump, duty: PumpPoint) -> PumpPoint:
    from fluids.numerics import brenth

    def spare(flow: float) -> float:
        return pump_pressure(pump, flow) - duty.system_pressure(flow)

    most = 2 * duty.flow
    while spare(most) > 0:
        most *= 2
    flow = brenth(spare, duty.flow, most) if spare(duty.flow) > 0 else duty.flow
    return PumpPoint(flow, duty.system_pressure(flow))


def _shortfall(pumps: Sequence[Pump], count: int, duty: PumpPoint) -> DesignError:
    reaching = [pump for pump in pumps if duty.flow <= pump.curve[-1][0]]
    if reaching:
        best = max(reaching, key=lambda pump: pump_pressure(pump, duty.flow))
        offered = from_si(pump_pressure(best, duty.flow), "kPa")
        lack = f"gives {offered:.2f} kPa at that flow, {from_si(duty.pressure, 'kPa') - offered:.2f} kPa too little"
    else:
        best = max(pumps, key=lambda pump: pump.curve[-1][0])
        most = from_si(best.curve[-1][0], "m³/h")
        lack = f"has a curve that ends at {most:.1f} m³/h, {from_si(duty.flow, 'm³/h') - most:.1f} m³/h too little"
    each = f" for each of {count} pumps" if count > 1 else ""
    return DesignError(
        f"No pump is large enough for the duty of {duty}{each}. The strongest, {best.name}, {lack}.",
        key="pumps",
        remedy="Add a larger pump, widen pipework.bore, or leave pumps out to be told the duty to order.",
    )
