"""The fuel of a design, burnt: its gas, its losses and its flame."""

from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS
from calc.components.boiler_body import standard
from calc.machines.biomass_boiler.combustion import (
    Composition,
    burn,
    monoxide_loss,
    unburnt_carbon_loss,
    wet_heating_value,
)
from calc.machines.biomass_boiler.flue_gas import HOTTEST, FlueGas
from calc.machines.biomass_boiler.spec import Analysis, BiomassBoilerDesign, Fuel
from calc.record import Record

CARBON_IN_ASH = 0.007  # of the dry fuel
_CLEAN_WOOD = Analysis(carbon=0.496, hydrogen=0.06, oxygen=0.436, nitrogen=0.001, ash=0.007)
_USUAL_MOISTURE = {"wood-chips": 0.30, "pellets": 0.08}
_PELLET_BULK_DENSITY, _DRY_CHIP_BULK_DENSITY = 650.0, 230.0
_WETTEST_PELLETS = 0.12
_ANALYSIS_TOLERANCE = 0.01
_COLDEST_FLAME = ZERO_CELSIUS + 750
_DRY_WOOD_HEATING_VALUE = 18e6


@dataclass(frozen=True)
class Fire:
    fuel: Fuel  # with its defaults written in
    composition: Composition
    bulk_density: float
    heating_value: float
    gas: FlueGas
    carbon_loss: float
    monoxide_loss: float
    flame: float

    @property
    def unburnt_loss(self) -> float:
        return self.carbon_loss + self.monoxide_loss

    @property
    def residue(self) -> float:
        """Ash and the carbon in it, per kg of fuel."""
        return self.composition.ash + CARBON_IN_ASH * (1 - self.composition.water)


def as_fired(analysis: Analysis, moisture: float) -> Composition:
    shares = analysis.model_dump()
    total = sum(shares.values())
    if abs(total - 1) > _ANALYSIS_TOLERANCE:
        raise DesignError(
            f"The shares add up to {100 * total:.4g} %.",
            key="fuel.analysis",
            remedy="Give them for the dry fuel, ash included, so that they add up to 100 %.",
        )
    return Composition(water=moisture, **{name: share / total * (1 - moisture) for name, share in shares.items()})


def light_fire(design: BiomassBoilerDesign) -> Fire:
    given = design.fuel
    moisture = _USUAL_MOISTURE[given.kind] if given.moisture is None else given.moisture
    analysis = given.analysis or _CLEAN_WOOD
    usual_density = _PELLET_BULK_DENSITY if given.kind == "pellets" else round(_DRY_CHIP_BULK_DENSITY / (1 - moisture))
    bulk_density = given.bulk_density or usual_density
    composition = as_fired(analysis, moisture)
    heating_value = given.heating_value or composition.heating_value
    gas = FlueGas(burn(composition, design.excess_air), design.room_temperature)
    monoxide = standard.emission_limits(design.boiler_class, design.output).monoxide * 1e-6
    carbon_loss = unburnt_carbon_loss(CARBON_IN_ASH * (1 - moisture), heating_value)
    gas_loss = monoxide_loss(gas.products, monoxide, heating_value)
    released = heating_value * (1 - carbon_loss - gas_loss)
    if released >= gas.enthalpy(HOTTEST):
        raise DesignError(
            f"This is far more than the {composition.heating_value / 1e6:.1f} MJ/kg that the analysis gives.",
            key="fuel.heating_value",
            remedy="Give the net value of the fuel as fired, with its moisture.",
        )
    if released < gas.enthalpy(_COLDEST_FLAME):
        raise DesignError(
            f"The flame would stay below {_COLDEST_FLAME - ZERO_CELSIUS:.0f} °C and go out.",
            key="fuel.heating_value" if given.heating_value else "fuel.moisture",
            remedy="Burn a drier fuel or lower excess_air.",
        )
    fuel = given.with_values(moisture=moisture, analysis=analysis, bulk_density=float(bulk_density))
    return Fire(fuel, composition, bulk_density, heating_value, gas, carbon_loss, gas_loss, gas.temperature(released))


def record_combustion(record: Record, fire: Fire, excess_air: float) -> None:
    fuel, products, balance = fire.composition, fire.gas.products, "Element balance, per kg of fuel"
    record.begin("Combustion")
    if fire.fuel.kind == "pellets" and fuel.water > _WETTEST_PELLETS:
        record.warn(f"Pellets crumble above about {100 * _WETTEST_PELLETS:g} % moisture. Check fuel.moisture.")
    formula = "33.9 c + 117 (h - o / 8) + 10.5 s - 2.5 w"
    record.step("Net heating value from the analysis", "H_u", formula, fuel.heating_value, "MJ/kg", "Dulong")
    if fire.fuel.heating_value:
        record.step("Net heating value used", "H_u", "", fire.heating_value, "MJ/kg", "Given")
        usual = wet_heating_value(_DRY_WOOD_HEATING_VALUE, fuel.water)
        if abs(fire.heating_value / usual - 1) > 0.15:
            record.warn(
                f"Wood of this moisture has about {usual / 1e6:.1f} MJ/kg. Is fuel.heating_value net and as fired?"
            )
    record.step("Oxygen needed", "O_min", "2.664 c + 7.937 (h - o / 8) + 0.998 s", fuel.oxygen_demand, "kg/kg", balance)
    record.step("Air needed", "L_min", "O_min / 0.232", fuel.air_demand, "kg/kg", balance)
    record.step("Air supplied", "L", "λ L_min", excess_air * fuel.air_demand, "kg/kg", balance)
    record.step("Wet flue gas", "m_g", "1 - a + L", products.mass, "kg/kg", balance)
    record.step("Wet flue gas at 0 °C", "V_g", "22.414 Σ (m_i / M_i)", products.normal_volume, "m³/kg", balance)
    record.step("Water vapour in the wet gas", "x_H2O", "n_H2O / n", products.wet_share("H2O"), "%", balance)
    for species in ("CO2", "O2"):
        share = products.dry_share(species)
        record.step(f"{species} in the dry gas", f"x_{species}", f"n_{species} / n_dry", share, "%", balance)
    record.step("Water dew point", "t_d", "t_sat(x_H2O p)", fire.gas.dew_point, "°C", "IAPWS-95 (CoolProp)")
    method = f"{100 * CARBON_IN_ASH:g} % of the dry fuel stays in the ash as carbon (assumed)"
    record.step("Loss by unburnt carbon", "q_C", "33.285 m_C / H_u", fire.carbon_loss, "%", method)
    method = "Carbon monoxide at the limit of the class"
    record.step("Loss by carbon monoxide", "q_CO", "10.1 m_CO / H_u", fire.monoxide_loss, "%", method)
    method = "Ideal-gas enthalpies (CoolProp), no dissociation"
    record.step("Adiabatic flame temperature", "t_ad", "t(I = H_u (1 - q_C - q_CO))", fire.flame, "°C", method)
