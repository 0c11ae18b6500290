"""From a transformer's losses to its cooling plant, sized or rated."""

from dataclasses import astuple

from calc.base.errors import DesignError
from calc.base.units import ATMOSPHERE, from_si
from calc.fluids.compatibility import LIVE_PARTS, require_compatible
from calc.fluids.fluid import Fluid
from calc.fluids.lookup import single_phase
from calc.inputs.machine import FAR_TOO_MUCH_SURFACE
from calc.inputs.spelling import suggest
from calc.machines.transformer_cooling import report
from calc.machines.transformer_cooling.arrangement import estimate_with_coolers, estimate_with_radiators
from calc.machines.transformer_cooling.circuit import Need, balance, pump_pressure
from calc.machines.transformer_cooling.coolers import plant_with_coolers, size_coolers
from calc.machines.transformer_cooling.heat_run import evaluate_heat_run
from calc.machines.transformer_cooling.loading import LOADING_CONSTANTS, RatedRises, follow_profile
from calc.machines.transformer_cooling.rating import (
    CoolingPlant,
    FinnedCoolers,
    RadiatorBanks,
    check_operating_point,
    plant_with_radiators,
)
from calc.machines.transformer_cooling.sizing import size_banks
from calc.machines.transformer_cooling.spec import MOST_WINDINGS, Radiators, TransformerCoolingDesign
from calc.machines.transformer_cooling.windings import (
    SCHEMES,
    RiseLimits,
    Scheme,
    Transformer,
    adopt_bottom_oil,
    circulate,
)
from calc.record import Calculation, Record

_BELOW_TOP_OIL = 10.0  # K; where the oil's properties are taken

Summary = dict[str, float | int | str]


def calculate(design: TransformerCoolingDesign) -> Calculation[TransformerCoolingDesign, CoolingPlant]:
    record, scheme = Record(), SCHEMES[design.cooling]
    _require_windings(design, scheme)
    _require_one_kind(design, scheme)
    _require_listed_pump(design)
    _warn_of_unused_keys(design, scheme, record)
    transformer = _transformer(design, scheme, record)
    circulation = circulate(transformer, record)
    bottom_oil = adopt_bottom_oil(transformer, circulation, design.margin or 0.0, record)
    branches = balance(transformer, circulation, record) if scheme.directed else ()
    need = Need(transformer, circulation, bottom_oil + circulation.oil_fall, branches)
    is_chosen = not (design.coolers.fixes_block if design.coolers else design.radiators and design.radiators.count)
    if is_chosen:
        design = design.with_values(overdesign=design.overdesign_for_sizing)
    if design.coolers:
        design, runners_up = size_coolers(design, need)
        plant = plant_with_coolers(design, need, record)
    else:
        outcome = size_banks(design, need)
        design, runners_up = outcome.best.machine, (trial.machine for trial in outcome.runners_up)
        plant = plant_with_radiators(design, need, record)
    mechanical, record.checks = record.checks, []
    check_operating_point(plant, design.overdesign, record)
    record.checks += mechanical
    if is_chosen and 1 + plant.overdesign > FAR_TOO_MUCH_SURFACE * (1 + (design.overdesign or 0)):
        record.warn(
            f"The plant has {1 + plant.overdesign:.1f} times the surface that the limits need. "
            "Allow smaller radiators or coolers, or offer other pumps."
        )
    report.present(design, plant, record)
    summary = _summary(plant) | _in_service(design, plant, record)
    if isinstance(plant.equipment, RadiatorBanks):
        estimate = estimate_with_radiators(plant.equipment.bank, plant.circuit, need.branches)
    else:
        estimate = estimate_with_coolers(plant.equipment.cooler, plant.circuit, need.branches)
    return Calculation(_as_built(design, plant), plant, summary, record, estimate, runners_up)


def _require_windings(design: TransformerCoolingDesign, scheme: Scheme) -> None:
    if not 1 <= len(design.windings) <= MOST_WINDINGS:
        cause = f"There are {len(design.windings)} windings."
        raise DesignError(cause, key="windings", remedy=f"Give 1 to {MOST_WINDINGS}, each with all its phases.")
    for index, winding in enumerate(design.windings):
        key = f"windings.{index + 1}"
        if any(other.name == winding.name for other in design.windings[:index]):
            cause = f"Two windings are called {winding.name}."
            raise DesignError(cause, key=f"{key}.name", remedy="Give each a name of its own.")
        for name, value in (("ducts", winding.ducts), ("pressure_drop", winding.pressure_drop)):
            if scheme.directed and value is None:
                cause = f"Directed flow through winding {winding.name} cannot be calculated without it."
                raise DesignError(cause, key=f"{key}.{name}", remedy="Give it, or choose OFAF.")


def _require_one_kind(design: TransformerCoolingDesign, scheme: Scheme) -> None:
    if design.coolers and design.radiators:
        raise DesignError("Both radiators and coolers are given.", key="coolers", remedy="Leave one of them out.")
    if design.coolers and not scheme.pumps:
        cause = f"Oil does not flow through finned coolers by itself, as {scheme.name} would have it."
        raise DesignError(cause, key="coolers", remedy="Choose OFAF or ODAF, or use radiators.")


def _require_listed_pump(design: TransformerCoolingDesign) -> None:
    names = [pump.name for pump in design.pumps]
    if design.pump and design.pump not in names:
        remedy = suggest(design.pump, names) if names else "List its curve there, or leave pump out."
        raise DesignError(f"There is no pump {design.pump!r} under pumps.", key="pump", remedy=remedy)
    if design.pump and pump_pressure(design.pumps[names.index(design.pump)], 0.0) <= 0:
        raise DesignError(f"Pump {design.pump} gives no pressure at all.", key="pump", remedy="Check its curve.")


def _warn_of_unused_keys(design: TransformerCoolingDesign, scheme: Scheme, record: Record) -> None:
    radiators = design.radiators or Radiators()
    unused = {
        "pumps": design.pumps and not scheme.pumps,
        "radiators.fan_factor": radiators.fan_factor and not scheme.fans,
        "radiators.fan": radiators.fan and not scheme.fans,
        "radiators.fans_per_row": radiators.fans_per_row and not scheme.fans,
        "balancing_hole": any(winding.balancing_hole for winding in design.windings) and not scheme.directed,
    }
    if keys := [key for key, idle in unused.items() if idle]:
        record.warn(f"{scheme.name} has no use for {', '.join(keys)}.")
    unsure = [w.name for w in design.windings if w.radial_ducts is None and not w.film_coefficient]
    if unsure and not scheme.directed:
        record.warn(
            f"Axial ducts alone are assumed for {', '.join(unsure)}. A disc winding runs hotter under natural flow: "
            "give radial_ducts for each winding."
        )
    if not scheme.directed and design.oil_rise and design.oil_rise < 12:
        record.warn(
            f"An oil rise of {design.oil_rise:g} K is one of directed flow. Natural flow through the windings "
            "usually needs about 20 K."
        )


def _oil(design: TransformerCoolingDesign, temperature: float) -> Fluid:
    oil = single_phase(design.oil, ATMOSPHERE, temperature, "oil")
    require_compatible(oil.name, LIVE_PARTS, "oil")
    if not oil.is_liquid:
        raise DesignError(f"{oil.name} is not a liquid here.", key="oil", remedy="Name an insulating liquid.")
    oil.require(temperature, "oil")
    return oil


def _transformer(design: TransformerCoolingDesign, scheme: Scheme, record: Record) -> Transformer:
    limits = design.limits
    temperature = design.ambient + limits.top_oil - _BELOW_TOP_OIL
    oil = _oil(design, temperature)
    transformer = Transformer(
        scheme=scheme,
        windings=design.windings,
        core_loss=design.core_loss,
        oil=oil.at(temperature),
        oil_name=oil.name,
        oil_rise=design.oil_rise or scheme.usual_oil_rise,
        hot_spot_factor=design.hot_spot_factor,
        limits=RiseLimits(limits.top_oil, limits.mean_winding or scheme.mean_winding_limit, limits.hot_spot),
    )
    record.begin("Losses and oil")
    record.step("Total loss", "P", "Σ P_i + P_Fe", transformer.total_loss, "kW", "Given")
    record.step("Temperature of the oil's properties", "T", "T_a + θ_o,max − 10", temperature, "°C", "Design practice")
    record.step("Density", "ρ", "", transformer.oil.density, "kg/m³", oil.source)
    record.step("Specific heat", "c_p", "", transformer.oil.specific_heat, "J/kgK", oil.source)
    record.step("Viscosity", "μ", "", transformer.oil.viscosity, "mPa s", oil.source)
    return transformer


def _summary(plant: CoolingPlant) -> Summary:
    pumping, equipment = plant.circuit.pumping, plant.equipment
    summary: Summary = {
        "loss_kw": from_si(plant.need.transformer.total_loss, "kW"),
        "oil_flow_m3_h": from_si(plant.need.circulation.flow, "m³/h"),
        "top_oil_rise_k": plant.top_oil,
        "mean_winding_rise_k": plant.mean_winding,
        "hot_spot_rise_k": plant.hot_spot,
        "radiator_count": equipment.bank.radiator_count if isinstance(equipment, RadiatorBanks) else 0,
        "area_m2": equipment.area,
        "overdesign_percent": 100 * plant.overdesign,
        "pump": pumping.name if pumping else "none",
    }
    if isinstance(equipment, FinnedCoolers):
        cooler = equipment.cooler
        return summary | {"cooler_count": cooler.units, "cooler_dp_kpa": from_si(cooler.liquid_pressure_drop, "kPa")}
    for stage in equipment.stages:
        summary[f"{stage.scheme.name.lower()}_load_percent"] = 100 * stage.load
    return summary


def _in_service(design: TransformerCoolingDesign, plant: CoolingPlant, record: Record) -> Summary:
    """The load profile rests on the heat run where there is one."""
    transformer, top_oil, hot_spot = plant.need.transformer, plant.top_oil, plant.hot_spot
    summary: Summary = {}
    if design.heat_run:
        tested = evaluate_heat_run(design.heat_run, transformer, record)
        top_oil, hot_spot = tested.top_oil, tested.hot_spot
        summary |= {"heat_run_mean_winding_rise_k": tested.mean_winding, "heat_run_hot_spot_rise_k": hot_spot}
    if design.load_profile:
        rated = RatedRises(top_oil, max(hot_spot - top_oil, 0.0), transformer.load_loss / transformer.total_loss)
        result = follow_profile(design.load_profile, design.ambient, rated, LOADING_CONSTANTS[design.cooling], record)
        source = "the heat run" if design.heat_run else "the calculated operating point"
        record.assumptions.append(f"The load profile takes its rated rises from {source}.")
        summary |= {
            "profile_top_oil_c": from_si(result.top_oil, "°C"),
            "profile_hot_spot_c": from_si(result.hot_spot, "°C"),
            "profile_ageing_rate": result.ageing,
        }
    return summary


def _as_built(design: TransformerCoolingDesign, plant: CoolingPlant) -> TransformerCoolingDesign:
    transformer, holes = plant.need.transformer, {branch.name: branch.hole_diameter for branch in plant.need.branches}
    built = design.with_values(
        limits=design.limits.with_values(mean_winding=transformer.limits.mean_winding),
        oil_rise=transformer.oil_rise,
        windings=tuple(w.with_values(balancing_hole=holes.get(w.name, w.balancing_hole)) for w in design.windings),
        design_pressure=plant.chamber.pressure,
        design_temperature=plant.chamber.temperature,
        pipework=design.pipework.with_values(bore=plant.circuit.bore),
        pump=pumping.pump.name if (pumping := plant.circuit.pumping) and pumping.pump else design.pump,
        pump_duty=astuple(pumping.ordered) if pumping and pumping.ordered else design.pump_duty,
    )
    if isinstance(plant.equipment, FinnedCoolers) or not (radiators := design.radiators):
        return built
    density = radiators.design_density or transformer.oil.density
    return built.with_values(
        radiators=radiators.with_values(collector_dn=plant.equipment.bank.collector.dn, design_density=density)
    )
