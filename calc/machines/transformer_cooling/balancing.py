"""Balancing holes, which give every winding the same pressure drop at its own flow."""

import math
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.units import mm
from calc.fluids.fluid import Properties
from calc.heat.tube_side import friction_factor, velocity_head
from calc.machines.transformer_cooling.windings import Circulation, Transformer
from calc.record import Record

HOLE_COUNT = 4
HOLE_LENGTH = 0.375
LARGEST_HOLE = 0.120
SMALLEST_USUAL_HOLE = 0.060
SMALLEST_HOLE = 0.005
HOLE_STEP = 0.0005
ENTRY_AND_EXIT = 1.5
METHOD = "Darcy-Weisbach with Colebrook's friction factor"


@dataclass(frozen=True)
class Branch:
    """A winding with its holes, at the winding's design flow. At other flows the drop goes with their square."""

    name: str
    hole_diameter: float
    flow: float
    pressure_drop: float

    def flow_at(self, pressure_drop: float) -> float:
        return self.flow * math.sqrt(pressure_drop / self.pressure_drop)


def hole_loss(flow: float, diameter: float, oil: Properties) -> float:
    velocity = flow / (HOLE_COUNT * math.pi * diameter**2 / 4)
    friction = friction_factor(oil.density * velocity * diameter / oil.viscosity, 0.0)
    return (ENTRY_AND_EXIT + friction * HOLE_LENGTH / diameter) * velocity_head(oil.density, velocity)


def balance(transformer: Transformer, circulation: Circulation, record: Record) -> tuple[Branch, ...]:
    record.begin("Balancing holes")
    oil, flows = transformer.oil, [winding.flow for winding in circulation.windings]
    pairs = list(zip(transformer.windings, flows, strict=True))
    common = max((w.pressure_drop or 0) + hole_loss(flow, w.balancing_hole or LARGEST_HOLE, oil) for w, flow in pairs)
    record.step("Common branch pressure drop", "Δp_b", "max(Δp_i + Δp_h)", common, "Pa", "Parallel branches")
    branches = []
    for index, (winding, flow) in enumerate(pairs):
        name, own = winding.name, winding.pressure_drop or 0.0
        record.step(f"{name}: to be lost in the holes", "Δp_h", "Δp_b − Δp_i", common - own, "Pa", "Parallel branches")
        diameter = winding.balancing_hole or _diameter(flow, common - own, oil)
        if diameter < SMALLEST_HOLE:
            raise DesignError(
                f"Winding {name} has {common - own:.0f} Pa less pressure drop than the others, which only holes "
                f"below {mm(SMALLEST_HOLE):g} mm could make up.",
                key=f"windings.{index + 1}.pressure_drop",
                remedy="Check it, or feed this winding from the branch of another and enter the two as one.",
            )
        record.step(f"{name}: bore of its four holes", "d", "", diameter, "mm", "Solved, and rounded up to 0.5 mm")
        loss = hole_loss(flow, diameter, oil)
        record.step(f"{name}: lost in those holes", "Δp_h", "(1.5 + f L / d) ρ v^2 / 2", loss, "Pa", METHOD)
        if diameter < SMALLEST_USUAL_HOLE:
            record.warn(
                f"The balancing holes of winding {name} are {mm(diameter):g} mm, below the usual 60 to 120 mm. "
                "Its flow is sensitive to their bore, and their jets must not strike the insulation."
            )
        branches.append(Branch(name, diameter, flow, own + loss))
    return tuple(branches)


def _diameter(flow: float, loss: float, oil: Properties) -> float:
    """The smallest bore that loses no more than `loss`, so that the winding gets at least its flow."""
    steps = round(LARGEST_HOLE / HOLE_STEP)
    while steps > 1 and hole_loss(flow, (steps - 1) * HOLE_STEP, oil) <= loss:
        steps -= 1
    return steps * HOLE_STEP


def common_drop(branches: tuple[Branch, ...]) -> float:
    """The least pressure drop at which every winding gets its design flow."""
    return max(branch.pressure_drop for branch in branches)


def flow_shares(branches: tuple[Branch, ...]) -> list[float]:
    flows = [branch.flow_at(1.0) for branch in branches]
    return [flow / sum(flows) for flow in flows]
