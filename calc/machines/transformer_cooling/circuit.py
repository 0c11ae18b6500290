"""The oil circuit: balancing holes, pipes and pumps, and how the oil then really circulates."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calc.base.errors import DesignError
from calc.base.estimate import PUMP_EFFICIENCY
from calc.base.rounding import round_up
from calc.base.solve import root
from calc.base.units import GRAVITY, from_si, mm, to_si
from calc.fluids.fluid import Properties
from calc.heat.tube_side import friction_factor, velocity_head
from calc.machines.transformer_cooling.spec import Pipework, Pump, TransformerCoolingDesign
from calc.machines.transformer_cooling.windings import Circulation, RiseLimits, Transformer, tightest_bound
from calc.record import Record
from calc.standards.pipes import PipeSize, pipe, pipe_for_flow, pipe_sizes
from calc.strength.en13445.parts import Chamber

# The holes follow design practice. A sharp entry and an exit together lose 1.5 velocity heads.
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
    """Gives the smallest bore that loses no more than `loss`, so that the winding gets at least its flow."""
    bores = [steps * HOLE_STEP for steps in range(1, round(LARGEST_HOLE / HOLE_STEP) + 1)]
    return bores[bisect_left(bores, True, hi=len(bores) - 1, key=lambda bore: hole_loss(flow, bore, oil) <= loss)]


def common_drop(branches: tuple[Branch, ...]) -> float:
    """The least pressure drop at which every winding gets its design flow."""
    return max(branch.pressure_drop for branch in branches)


def flow_shares(branches: tuple[Branch, ...]) -> list[float]:
    flows = [branch.flow_at(1.0) for branch in branches]
    return [flow / sum(flows) for flow in flows]


@dataclass(frozen=True)
class PumpPoint:
    """The flow is that of one pump. The system curve is the parabola through this point."""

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
    ordered: PumpPoint | None = None  # A pump that is not listed is bought for this point.

    @property
    def name(self) -> str:
        return self.pump.name if self.pump else str(self.duty)

    @property
    def power(self) -> float:
        return self.count * self.operating.flow * self.operating.pressure / PUMP_EFFICIENCY

    @property
    def highest_pressure(self) -> float:
        return max(pressure for _, pressure in self.pump.curve) if self.pump else self.duty.pressure


def pump_pressure(pump: Pump, flow: float) -> float:
    """The curve runs straight in the square of the flow between the points, so that a parabola is followed exactly."""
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


def choose_pump(design: TransformerCoolingDesign, count: int, duty: PumpPoint, record: Record) -> Pumping:
    """Takes the pump that is named, or else the one that exceeds the duty by least."""
    pumps, fitted = design.pumps, design.pump
    if not pumps:
        record.assumptions.append(
            f"No pumps were offered, so each is taken to run exactly at its duty of {duty}. "
            "List the curve of the pump you order under pumps, and calculate again."
        )
        ordered = PumpPoint(*design.pump_duty or (round_up(duty.flow, 0.1 / 3600), round_up(duty.pressure, 10)))
        record.at_least("Pump as ordered: flow", ordered.flow, duty.flow, "m³/h", "The duty of the circuit")
        record.at_least("Pump as ordered: pressure", ordered.pressure, duty.pressure, "kPa", "The duty of the circuit")
        return Pumping(None, count, duty, duty, ordered)
    for pump in pumps:
        offered = max(pump_pressure(pump, duty.flow), 0.0)
        record.step(f"Pump {pump.name} at the duty flow", "Δp", "", offered, "Pa", "Its curve")
    able = [pump for pump in pumps if (pump.name == fitted if fitted else _delivers(pump, duty))]
    if not able:
        raise _shortfall(pumps, count, duty)
    points = [_operating_point(pump, duty) for pump in able]
    point, pump = min(zip(points, able, strict=True), key=lambda pair: pair[0].flow)
    crossing = "Pump curve against system curve"
    record.step(f"Operating flow of pump {pump.name}", "Q_op", "", point.flow, "m³/h", crossing)
    record.step("Operating pressure rise", "Δp_op", "Δp (Q_op / Q_p)^2", point.pressure, "Pa", crossing)
    record.at_least("Pump: flow against its duty", point.flow, duty.flow, "m³/h", crossing)
    if not pump.curve[0][0] <= point.flow <= pump.curve[-1][0]:
        record.warn(f"Pump {pump.name} runs at {point}, off the end of its curve. Ask its maker whether it may.")
    return Pumping(pump, count, duty, point)


def _delivers(pump: Pump, duty: PumpPoint) -> bool:
    return duty.flow <= pump.curve[-1][0] and pump_pressure(pump, duty.flow) >= duty.pressure


def _operating_point(pump: Pump, duty: PumpPoint) -> PumpPoint:
    def spare(flow: float) -> float:
        return pump_pressure(pump, flow) - duty.system_pressure(flow)

    flow = root(spare, 0.0, duty.flow, 1e-13, what="the operating point of the pump", widen=True)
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


# These velocities and this head are our own rules.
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
        """It lies a little above the design flow where holes were rounded up."""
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

    def allowed_top_oil(self, limits: RiseLimits) -> float:
        """At this top-oil rise the first limit is reached."""
        return tightest_bound(self.circulation, limits).bottom + self.circulation.oil_fall


def pipe_up_to_largest(flow: float, velocity: float, least_dn: int) -> PipeSize:
    largest = pipe(_LARGEST_DN)
    return largest if flow >= velocity * largest.flow_area else pipe_for_flow(flow, velocity, least_dn=least_dn)


def pipe_for(design: TransformerCoolingDesign, need: Need, count: int) -> PipeSize:
    """Gives the pipe to each of `count` banks or coolers."""
    if bore := design.pipework.bore:
        return next(size for size in pipe_sizes() if size.diameter >= bore)
    if need.transformer.scheme.pumps:
        return pipe_up_to_largest(need.flow / count, PUMPED_VELOCITY, least_dn=50)
    return pipe_up_to_largest(need.flow / count, NATURAL_VELOCITY, least_dn=100)


def wider_pipes(design: TransformerCoolingDesign, need: Need, count: int) -> list[PipeSize]:
    """The usual pipe comes first."""
    return [size for size in pipe_sizes() if pipe_for(design, need, count).dn <= size.dn <= _LARGEST_DN]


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
    pumping = choose_pump(design, count, PumpPoint(flow, pressure), record)
    return Circuit(count, bore, pumping, _at_flow(need, count * pumping.operating.flow))


def _at_flow(need: Need, flow: float) -> Circulation:
    """Forced flow that is not directed passes the windings by, and leaves their own flow as it is."""
    windings = need.circulation.windings
    if need.branches:
        shares = flow_shares(need.branches)
        windings = tuple(winding.at_flow(share * flow) for winding, share in zip(windings, shares, strict=True))
    return Circulation(windings, flow, need.transformer.total_loss / (need.transformer.oil_capacity * flow))


def working_pressure(need: Need, circuit: Circuit, height: float) -> float:
    """It is highest at the lowest point, with the pump running against a closed valve."""
    static = need.transformer.oil.density * GRAVITY * (height + CONSERVATOR_HEAD)
    return static + (circuit.pumping.highest_pressure if circuit.pumping else 0.0)


def oil_chamber(design: TransformerCoolingDesign, least_pressure: float) -> Chamber:
    """Oil that is kept dry and away from air does not corrode, and the outside is coated."""
    pressure = design.design_pressure or round_up(least_pressure, 1e4)
    hottest = to_si(40, "°C") + design.limits.top_oil
    usual = max(_LEAST_DESIGN_TEMPERATURE, hottest, design.ambient + design.limits.top_oil)
    return Chamber(pressure, design.design_temperature or usual, 0.0)


def check_pressure(working: float, design_pressure: float, record: Record) -> None:
    formula = "ρ g (h + h_c) + Δp_max"
    record.step("Highest working pressure", "P_w", formula, working, "bar", "Oil head and pump head")
    record.at_most(
        "Working pressure against design pressure", working, design_pressure, "bar", "Oil head and pump head"
    )
    record.assumptions.append(
        f"The oil in the conservator stands at most {CONSERVATOR_HEAD:g} m above the top of the cooling plant."
    )
