"""Complete combustion of a solid fuel in dry air: its flue gas, its losses and its flame.

Every amount is per kg of fuel as fired. The gas is a mixture of ideal gases at atmospheric pressure.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from calc.base.errors import DesignError
from calc.base.solve import root
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS
from calc.components.boiler_body import standard
from calc.fluids.coolprop import library, new_state
from calc.fluids.fluid import Properties
from calc.fluids.lookup import dry_air
from calc.machines.biomass_boiler.spec import Analysis, BiomassBoilerDesign, Fuel
from calc.record import Record

MOLAR_MASS = {"CO2": 44.01e-3, "H2O": 18.015e-3, "O2": 31.999e-3, "N2": 28.013e-3, "SO2": 64.06e-3}
NORMAL_MOLAR_VOLUME = 22.414e-3  # m³/mol at 0 °C and 1.01325 bar
OXYGEN_IN_AIR = 0.232  # by mass
_LATENT_HEAT = 2.44e6  # J/kg of water at 25 °C
_CARBON_HEAT, _MONOXIDE_HEAT = 33.285e6, 10.1e6  # These are net heating values in J/kg.


@dataclass(frozen=True)
class Composition:
    """These are mass fractions of the fuel as fired."""

    carbon: float
    hydrogen: float
    oxygen: float
    nitrogen: float
    sulphur: float
    ash: float
    water: float

    @property
    def free_hydrogen(self) -> float:
        """What the fuel's own oxygen leaves to be burnt."""
        return self.hydrogen - self.oxygen / 8

    @property
    def heating_value(self) -> float:
        """Dulong's formula gives the net value in J/kg."""
        return 33.9e6 * self.carbon + 117e6 * self.free_hydrogen + 10.5e6 * self.sulphur - 2.5e6 * self.water

    @property
    def oxygen_demand(self) -> float:
        return 2.664 * self.carbon + 7.937 * self.free_hydrogen + 0.998 * self.sulphur

    @property
    def air_demand(self) -> float:
        return self.oxygen_demand / OXYGEN_IN_AIR


@dataclass(frozen=True)
class Products:
    masses: dict[str, float]  # by species

    @property
    def mass(self) -> float:
        return sum(self.masses.values())

    @property
    def moles(self) -> dict[str, float]:
        return {species: mass / MOLAR_MASS[species] for species, mass in self.masses.items()}

    @property
    def molar_mass(self) -> float:
        return self.mass / sum(self.moles.values())

    @property
    def normal_volume(self) -> float:
        return sum(self.moles.values()) * NORMAL_MOLAR_VOLUME

    def wet_share(self, species: str) -> float:
        """The share is by volume."""
        return self.moles[species] / sum(self.moles.values())

    def dry_share(self, species: str) -> float:
        return self.wet_share(species) / (1 - self.wet_share("H2O"))


def burn(fuel: Composition, excess_air: float) -> Products:
    return Products(
        {
            "CO2": 3.664 * fuel.carbon,
            "H2O": 8.936 * fuel.hydrogen + fuel.water,
            "O2": (excess_air - 1) * fuel.oxygen_demand,
            "N2": (1 - OXYGEN_IN_AIR) * excess_air * fuel.air_demand + fuel.nitrogen,
            "SO2": 1.998 * fuel.sulphur,
        }
    )


def wet_heating_value(dry_value: float, moisture: float) -> float:
    return dry_value * (1 - moisture) - _LATENT_HEAT * moisture


def unburnt_carbon_loss(carbon_lost: float, heating_value: float) -> float:
    return carbon_lost * _CARBON_HEAT / heating_value


def monoxide_loss(products: Products, concentration: float, heating_value: float) -> float:
    """`concentration` is in kg per normal m³ of dry gas at 10 % oxygen, as emission limits are."""
    dry_volume = products.normal_volume * (1 - products.wet_share("H2O"))
    volume_at_reference = dry_volume * (0.21 - products.dry_share("O2")) / (0.21 - 0.10)
    return concentration * volume_at_reference * _MONOXIDE_HEAT / heating_value


GAS_CONSTANT = 8.314462618
HOTTEST = 2400.0
_TEMPERATURES = tuple(275.0 + 125 * step for step in range(18))
_DEGREE = 7
_DILUTE = 1e-6  # kg/m³: at this density even cold water is an ideal gas
_COOLPROP_NAMES = {"CO2": "CarbonDioxide", "H2O": "Water", "O2": "Oxygen", "N2": "Nitrogen"}


@dataclass(frozen=True)
class _Pure:
    enthalpy: float
    specific_heat: float
    viscosity: float
    conductivity: float


@dataclass(frozen=True)
class _Curve:
    """A polynomial in temperature. Sizing asks for properties thousands of times, too often to mix them anew."""

    coefficients: tuple[float, ...]

    @classmethod
    def fitted(cls, values: Sequence[float]) -> "_Curve":
        import numpy as np

        return cls(tuple(np.polyfit(np.array(_TEMPERATURES) / 1000, values, _DEGREE).tolist()))

    def __call__(self, temperature: float) -> float:
        total, scaled = 0.0, temperature / 1000
        for coefficient in self.coefficients:
            total = total * scaled + coefficient
        return total


@cache
def _species_at(temperature: float) -> dict[str, _Pure]:
    found = {}
    for species, name in _COOLPROP_NAMES.items():
        state = new_state(name)
        state.specify_phase(library().iphase_gas)
        state.update(library().DmassT_INPUTS, _DILUTE, temperature)
        found[species] = _Pure(state.hmass(), state.cpmass(), state.viscosity(), state.conductivity())
    return found


def _wilke_weights(moles: dict[str, float], pure: dict[str, _Pure]) -> dict[str, float]:
    def interaction(one: str, other: str) -> float:
        masses = MOLAR_MASS[one] / MOLAR_MASS[other]
        viscosities = pure[one].viscosity / pure[other].viscosity
        return (1 + math.sqrt(viscosities) / masses**0.25) ** 2 / math.sqrt(8 * (1 + masses))

    return {one: moles[one] / sum(moles[other] * interaction(one, other) for other in pure) for one in pure}


def _mixed(products: Products, temperature: float) -> _Pure:
    """Sulphur dioxide, a trace at most, is counted with the carbon dioxide."""
    pure, moles, masses = _species_at(temperature), products.moles, dict(products.masses)
    masses["CO2"] += masses.pop("SO2")
    weights = _wilke_weights(moles, pure)
    return _Pure(
        enthalpy=sum(masses[species] * pure[species].enthalpy for species in pure),
        specific_heat=sum(masses[species] * pure[species].specific_heat for species in pure) / products.mass,
        viscosity=sum(weights[species] * pure[species].viscosity for species in pure),
        conductivity=sum(weights[species] * pure[species].conductivity for species in pure),
    )


class FlueGas:
    """Enthalpy is per kg of fuel and counted from the `room` temperature; the other properties are per kg of gas."""

    def __init__(self, products: Products, room: float) -> None:
        mixtures = [_mixed(products, temperature) for temperature in _TEMPERATURES]
        self.products = products
        self.room = room
        self.radiating_share = products.wet_share("H2O") + products.wet_share("CO2")
        self._density_times_temperature = ATMOSPHERE * products.molar_mass / GAS_CONSTANT
        self._enthalpy = _Curve.fitted([mixture.enthalpy for mixture in mixtures])
        self._specific_heat = _Curve.fitted([mixture.specific_heat for mixture in mixtures])
        self._viscosity = _Curve.fitted([mixture.viscosity for mixture in mixtures])
        self._conductivity = _Curve.fitted([mixture.conductivity for mixture in mixtures])
        self._enthalpy_of_room = self._enthalpy(room)

    def enthalpy(self, temperature: float) -> float:
        return self._enthalpy(temperature) - self._enthalpy_of_room

    def temperature(self, enthalpy: float) -> float:
        return root(lambda hot: self.enthalpy(hot) - enthalpy, self.room - 1, HOTTEST, what="the gas temperature")

    def density(self, temperature: float) -> float:
        return self._density_times_temperature / temperature

    def at(self, temperature: float) -> Properties:
        return Properties(
            density=self.density(temperature),
            specific_heat=self._specific_heat(temperature),
            conductivity=self._conductivity(temperature),
            viscosity=self._viscosity(temperature),
        )

    @property
    def dew_point(self) -> float:
        water = new_state("Water")
        water.update(library().PQ_INPUTS, ATMOSPHERE * self.products.wet_share("H2O"), 1)
        return float(water.T())


# These figures for wood, and the limits on them, are our own.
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
    air_volume: float  # m³ of room air supplied to each kg of fuel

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
    air = design.excess_air * composition.air_demand / dry_air().at(gas.room).density
    return Fire(
        fuel, composition, bulk_density, heating_value, gas, carbon_loss, gas_loss, gas.temperature(released), air
    )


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
