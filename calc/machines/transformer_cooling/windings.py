"""Inside the tank: the kind of cooling, oil flow and gradient of each winding, and the rises that follow."""

from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.units import from_si
from calc.fluids.fluid import Properties
from calc.machines.transformer_cooling.spec import Ducts, Winding
from calc.record import Record

# Mean winding-to-oil coefficients of design practice, W/m²K.
DIRECTED_FILM = 240.0
NATURAL_FILM_AXIAL = 130.0
NATURAL_FILM_RADIAL = 80.0

# The oil usually rises this much through a winding.
DIRECTED_OIL_RISE = 7.0
NATURAL_OIL_RISE = 20.0


@dataclass(frozen=True)
class Scheme:
    """`directed` means that the pumps drive the oil through the windings, not only through the tank."""

    pumps: bool
    directed: bool
    fans: bool

    @property
    def name(self) -> str:
        oil = "OD" if self.directed else "OF" if self.pumps else "ON"
        return oil + ("AF" if self.fans else "AN")

    @property
    def radiator_exponent(self) -> float:
        """Capacity goes with rise^n, where n is the inverse of the oil exponent of IEC 60076-7."""
        return 1.0 if self.pumps and self.fans else 1.25

    @property
    def usual_oil_rise(self) -> float:
        return DIRECTED_OIL_RISE if self.directed else NATURAL_OIL_RISE

    @property
    def mean_winding_limit(self) -> float:
        """IEC 60076-2 sets it for kraft paper in mineral oil."""
        return 70.0 if self.directed else 65.0


SCHEMES = {
    "ONAN": Scheme(pumps=False, directed=False, fans=False),
    "ONAF": Scheme(pumps=False, directed=False, fans=True),
    "OFAF": Scheme(pumps=True, directed=False, fans=True),
    "ODAF": Scheme(pumps=True, directed=True, fans=True),
}


SLOWEST_DUCT = 0.10  # m/s; below it the coefficient of directed flow does not hold
FASTEST_DUCT = 0.50  # m/s; above it the flowing oil charges the insulation
BALANCE = "Energy balance"
PRACTICE = "Design practice"
DIAGRAM = "Thermal diagram of IEC 60076-2"


@dataclass(frozen=True)
class RiseLimits:
    top_oil: float
    mean_winding: float
    hot_spot: float


@dataclass(frozen=True)
class Transformer:
    """What the cooling has to serve."""

    scheme: Scheme
    windings: tuple[Winding, ...]
    core_loss: float
    oil: Properties
    oil_name: str
    oil_rise: float
    hot_spot_factor: float
    limits: RiseLimits

    @property
    def load_loss(self) -> float:
        return sum(winding.loss for winding in self.windings)

    @property
    def total_loss(self) -> float:
        return self.load_loss + self.core_loss

    @property
    def oil_capacity(self) -> float:
        """J/m³K."""
        return self.oil.density * self.oil.specific_heat


@dataclass(frozen=True)
class CooledWinding:
    """Its methods give rises above the air from that of the bottom oil."""

    name: str
    flow: float
    oil_rise: float
    gradient: float
    hot_spot_gradient: float

    def outlet_oil(self, bottom: float) -> float:
        return bottom + self.oil_rise

    def mean(self, bottom: float) -> float:
        return bottom + self.oil_rise / 2 + self.gradient

    def hot_spot(self, bottom: float) -> float:
        return bottom + self.oil_rise + self.hot_spot_gradient

    def at_flow(self, flow: float) -> "CooledWinding":
        return replace(self, flow=flow, oil_rise=self.oil_rise * self.flow / flow)


@dataclass(frozen=True)
class Circulation:
    windings: tuple[CooledWinding, ...]
    flow: float  # through the radiators or coolers
    oil_fall: float  # from top oil to bottom oil


@dataclass(frozen=True)
class Bound:
    """The warmest bottom oil that one limit allows."""

    bottom: float
    what: str
    formula: str
    key: str


def duct_area(ducts: Ducts) -> float:
    return ducts.count * ducts.width * ducts.circumference


def circulate(transformer: Transformer, record: Record) -> Circulation:
    """The design flows and the gradients."""
    record.begin("Oil flow through the windings")
    flows = [_flow(transformer, index, record) for index in range(len(transformer.windings))]
    capacity = transformer.oil_capacity
    if transformer.scheme.directed:
        flow = record.step("Design oil flow", "Q", "Σ Q_i", sum(flows), "m³/h", BALANCE)
    else:
        # Without directed flow the core draws its own oil, which warms as much as that in the windings.
        whole = transformer.total_loss / (capacity * transformer.oil_rise)
        flow = record.step("Design oil flow, with that of the core", "Q", "P / (ρ c_p ΔT)", whole, "m³/h", BALANCE)
    record.begin("Winding gradients")
    cooled = []
    for winding, own_flow in zip(transformer.windings, flows, strict=True):
        gradient = _gradient(winding, transformer.scheme, record)
        rise = winding.loss / (capacity * own_flow)
        cooled.append(CooledWinding(winding.name, own_flow, rise, gradient, transformer.hot_spot_factor * gradient))
    return Circulation(tuple(cooled), flow, transformer.total_loss / (capacity * flow))


def _flow(transformer: Transformer, index: int, record: Record) -> float:
    winding, capacity = transformer.windings[index], transformer.oil_capacity
    name, flow = winding.name, winding.loss / (capacity * transformer.oil_rise)
    record.step(f"{name}: oil flow for the chosen rise", "Q_i", "P_i / (ρ c_p ΔT)", flow, "m³/h", BALANCE)
    if not transformer.scheme.directed or winding.ducts is None:
        return flow
    area = duct_area(winding.ducts)
    velocity = record.step(f"{name}: duct velocity", "v_i", "Q_i / (n w U)", flow / area, "m/s", "Continuity")
    if velocity > FASTEST_DUCT:
        excess = velocity / FASTEST_DUCT
        raise DesignError(
            f"Winding {name} needs {from_si(flow, 'm³/h'):.1f} m³/h of oil, which is {velocity:.2f} m/s in its ducts; "
            f"above {FASTEST_DUCT:.2f} m/s the oil charges the insulation.",
            key=f"windings.{index + 1}.ducts",
            remedy=f"Give it at least {(excess - 1) * 100 + 0.5:.0f} % more duct area, "
            f"or raise oil_rise above {transformer.oil_rise * excess:.1f} K.",
        )
    if velocity < SLOWEST_DUCT:
        flow = SLOWEST_DUCT * area
        record.step(f"{name}: oil flow raised to the least velocity", "Q_i", "v_min n w U", flow, "m³/h", PRACTICE)
        rise = winding.loss / (capacity * flow)
        record.step(f"{name}: oil rise at that flow", "ΔT_i", "P_i / (ρ c_p Q_i)", rise, "K", BALANCE)
    return flow


def natural_film(winding: Winding) -> float:
    return NATURAL_FILM_RADIAL if winding.radial_ducts else NATURAL_FILM_AXIAL


def _gradient(winding: Winding, scheme: Scheme, record: Record) -> float:
    name, layers, flux = winding.name, winding.insulation, winding.heat_flux or 0.0
    if conductor := winding.conductor:
        perimeter = 2 * (conductor.height + conductor.width)
        record.step(f"{name}: conductor perimeter", "U_c", "2 (h + b)", perimeter, "mm", "Geometry")
        flux = conductor.loss / (conductor.wetted * perimeter)
        record.step(f"{name}: heat flux", "q", "P_l / (φ U_c)", flux, "W/m²", BALANCE)
    solid = flux * (layers.enamel / layers.enamel_conductivity + layers.paper / layers.paper_conductivity)
    record.step(f"{name}: drop in the insulation", "g_λ", "q (δ_e / λ_e + δ_p / λ_p)", solid, "K", "Plane conduction")
    film = winding.film_coefficient or (DIRECTED_FILM if scheme.directed else natural_film(winding))
    origin = "Given" if winding.film_coefficient else PRACTICE
    record.step(f"{name}: coefficient to the oil", "α", "", film, "W/m²K", origin)
    record.step(f"{name}: drop in the oil film", "g_α", "q / α", flux / film, "K", "Convection")
    return record.step(f"{name}: gradient", "g", "g_λ + g_α", solid + flux / film, "K", DIAGRAM)


def bounds(circulation: Circulation, limits: RiseLimits) -> list[Bound]:
    found = [Bound(limits.top_oil - circulation.oil_fall, "Top oil", "θ_o,max − P / (ρ c_p Q)", "top_oil")]
    for winding in circulation.windings:
        name = winding.name
        found += [
            Bound(limits.top_oil - winding.outlet_oil(0), f"Oil leaving winding {name}", "θ_o,max − ΔT_i", "top_oil"),
            Bound(
                limits.mean_winding - winding.mean(0),
                f"Mean of winding {name}",
                "θ_w,max − g − ΔT_i / 2",
                "mean_winding",
            ),
            Bound(
                limits.hot_spot - winding.hot_spot(0), f"Hot spot of winding {name}", "θ_h,max − H g − ΔT_i", "hot_spot"
            ),
        ]
    return found


def tightest_bound(circulation: Circulation, limits: RiseLimits) -> Bound:
    return min(bounds(circulation, limits), key=lambda bound: bound.bottom)


def adopt_bottom_oil(transformer: Transformer, circulation: Circulation, margin: float, record: Record) -> float:
    """The bottom-oil rise that the radiators or coolers must hold."""
    record.begin("Allowed bottom oil")
    for bound in bounds(circulation, transformer.limits):
        record.step(f"{bound.what} allows", "θ_b", bound.formula, bound.bottom, "K", DIAGRAM)
    tightest = tightest_bound(circulation, transformer.limits)
    if tightest.bottom <= margin:
        limit = getattr(transformer.limits, tightest.key)
        raise DesignError(
            f"{tightest.what} rises {limit - tightest.bottom:.1f} K even with bottom oil as cold as the air. "
            f"Against the limit of {limit:.4g} K and the margin of {margin:.3g} K it is "
            f"{margin - tightest.bottom:.1f} K short, which no cooling can make up.",
            key=f"limits.{tightest.key}",
            remedy="Lower the winding's heat flux or oil_rise, direct the oil through it (ODAF), or raise the limit.",
        )
    record.step(f"Allowed bottom oil ({tightest.what})", "θ_b,max", "min(θ_b)", tightest.bottom, "K", DIAGRAM)
    bottom = record.step("Adopted bottom oil", "θ_b", "θ_b,max − Δθ_m", tightest.bottom - margin, "K", "Margin")
    _record_mixing(transformer, circulation, bottom, record)
    return bottom


def _record_mixing(transformer: Transformer, circulation: Circulation, bottom: float, record: Record) -> None:
    top = bottom + circulation.oil_fall
    if not transformer.scheme.directed:
        record.step("Design top oil", "θ_o", "θ_b + ΔT", top, "K", DIAGRAM)
        return
    core = transformer.core_loss / (transformer.oil_capacity * circulation.flow)
    record.step("Mixed oil of the windings", "θ_m", "θ_b + Σ (Q_i ΔT_i) / Q", top - core, "K", BALANCE)
    record.step("Added by the core", "Δθ_Fe", "P_Fe / (ρ c_p Q)", core, "K", BALANCE)
    record.step("Design top oil", "θ_o", "θ_m + Δθ_Fe", top, "K", BALANCE)
