"""The oil circuit outside the tank: its pipes, its pumps, and how the oil then really circulates."""

import math
from dataclasses import dataclass

from calc.base.rounding import round_up
from calc.base.units import GRAVITY, to_si
from calc.machines.transformer_cooling.balancing import Branch, common_drop, flow_shares
from calc.machines.transformer_cooling.pumps import Pumping, PumpPoint, choose_pump, pipework_loss
from calc.machines.transformer_cooling.spec import TransformerCoolingDesign
from calc.machines.transformer_cooling.windings import Circulation, Transformer
from calc.record import Record
from calc.standards.pipes import PipeSize, pipe, pipe_for_flow, pipe_sizes
from calc.strength.en13445.parts import Chamber

PUMPED_VELOCITY = 1.5
NATURAL_VELOCITY = 0.15
CONSERVATOR_HEAD = 3.0  # m of oil above the top of the radiators or coolers
_LEAST_DESIGN_TEMPERATURE = to_si(105, "°C")  # the top oil that IEC 60076-7 allows under normal cyclic load
_LARGEST_DN = 400


@dataclass(frozen=True)
class Need:
    """What the transformer asks of the circuit at the design point."""

    transformer: Transformer
    circulation: Circulation
    top_oil: float
    branches: tuple[Branch, ...]  # of directed flow

    @property
    def flow(self) -> float:
        """A little above the design flow where holes were rounded up."""
        drop = self.tank_drop
        return sum(branch.flow_at(drop) for branch in self.branches) if self.branches else self.circulation.flow

    @property
    def tank_drop(self) -> float:
        return common_drop(self.branches) if self.branches else 0.0


@dataclass(frozen=True)
class Circuit:
    """Every bank or cooler has pipes and a pump of its own."""

    count: int
    bore: float
    pumping: Pumping | None
    circulation: Circulation


def pipe_up_to_largest(flow: float, velocity: float, least_dn: int) -> PipeSize:
    largest = pipe(_LARGEST_DN)
    return largest if flow >= velocity * largest.flow_area else pipe_for_flow(flow, velocity, least_dn=least_dn)


def pipe_for(design: TransformerCoolingDesign, need: Need, count: int) -> PipeSize:
    """Of the pipework to each of `count` banks or coolers."""
    if bore := design.pipework.bore:
        return next(size for size in pipe_sizes() if size.diameter >= bore)
    if need.transformer.scheme.pumps:
        return pipe_up_to_largest(need.flow / count, PUMPED_VELOCITY, least_dn=50)
    return pipe_up_to_largest(need.flow / count, NATURAL_VELOCITY, least_dn=100)


def with_each_pipe(design: TransformerCoolingDesign, need: Need, count: int) -> list[TransformerCoolingDesign]:
    """The usual pipe first. A wider one may let a smaller listed pump do, which warms the bottom oil less."""
    if design.pipework.bore or not (design.pumps and need.transformer.scheme.pumps):
        return [design]
    sizes = [size for size in pipe_sizes() if pipe_for(design, need, count).dn <= size.dn <= _LARGEST_DN]
    return [design.with_values(pipework=design.pipework.with_values(bore=round(size.bore, 4))) for size in sizes]


def bore_for(design: TransformerCoolingDesign, need: Need, count: int) -> float:
    return design.pipework.bore or round(pipe_for(design, need, count).bore, 4)


def close_circuit(
    design: TransformerCoolingDesign, need: Need, count: int, cooler_drop: float, record: Record
) -> Circuit:
    transformer, bore, flow = need.transformer, bore_for(design, need, count), need.flow / count
    if not transformer.scheme.pumps:
        if (velocity := flow / (math.pi * bore**2 / 4)) > 2 * NATURAL_VELOCITY:
            record.warn(
                f"Natural flow would have to reach {velocity:.2f} m/s in the pipework, and may well not. "
                "Widen pipework.bore or leave it to be chosen."
            )
        return Circuit(count, bore, None, need.circulation)
    record.begin("Pump")
    record.step(f"Flow of each of {count} pumps" if count > 1 else "Duty flow", "Q_p", "", flow, "m³/h", "Continuity")
    outside = pipework_loss(design.pipework, bore, flow, transformer.oil, record)
    terms = ["Δp_b"] * bool(need.branches) + ["Δp_p"] + ["Δp_c"] * bool(cooler_drop)
    if cooler_drop:
        record.step("Pressure drop of the cooler", "Δp_c", "", cooler_drop, "Pa", "Rating of the cooler")
    # Even a circuit with nothing else in it loses the velocity head where the oil enters the tank.
    exit_loss = transformer.oil.density * (flow / (math.pi * bore**2 / 4)) ** 2 / 2
    pressure = max(need.tank_drop + outside + cooler_drop, exit_loss)
    record.step("Duty pressure rise", "Δp", " + ".join(terms), pressure, "Pa", "Losses in series")
    pumping = choose_pump(design.pumps, count, PumpPoint(flow, pressure), record)
    return Circuit(count, bore, pumping, _at_flow(need, count * pumping.operating.flow))


def _at_flow(need: Need, flow: float) -> Circulation:
    """Forced flow that is not directed passes the windings by, and leaves their own flow as it is."""
    windings = need.circulation.windings
    if need.branches:
        shares = flow_shares(need.branches)
        windings = tuple(winding.at_flow(share * flow) for winding, share in zip(windings, shares, strict=True))
    return Circulation(windings, flow, need.transformer.total_loss / (need.transformer.oil_capacity * flow))


def working_pressure(need: Need, circuit: Circuit, height: float) -> float:
    """At the lowest point, with the pump running against a closed valve."""
    static = need.transformer.oil.density * GRAVITY * (height + CONSERVATOR_HEAD)
    return static + (circuit.pumping.highest_pressure if circuit.pumping else 0.0)


def oil_chamber(design: TransformerCoolingDesign, least_pressure: float) -> Chamber:
    """Oil that is kept dry and away from air does not corrode, and the outside is coated."""
    pressure = design.design_pressure or round_up(least_pressure, 1e4)
    hottest = to_si(40, "°C") + design.limits.top_oil
    return Chamber(pressure, max(_LEAST_DESIGN_TEMPERATURE, hottest, design.ambient + design.limits.top_oil), 0.0)


def check_pressure(working: float, design_pressure: float, record: Record) -> None:
    formula = "ρ g (h + h_c) + Δp_max"
    record.step("Highest working pressure", "P_w", formula, working, "bar", "Oil head and pump head")
    record.at_most(
        "Working pressure against design pressure", working, design_pressure, "bar", "Oil head and pump head"
    )
    record.assumptions.append(
        f"The oil in the conservator stands at most {CONSERVATOR_HEAD:g} m above the top of the cooling plant."
    )
