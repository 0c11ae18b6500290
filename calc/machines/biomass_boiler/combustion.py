"""Complete combustion of a solid fuel in dry air. Every amount is in kg per kg of fuel as fired."""

from dataclasses import dataclass

MOLAR_MASS = {"CO2": 44.01e-3, "H2O": 18.015e-3, "O2": 31.999e-3, "N2": 28.013e-3, "SO2": 64.06e-3}
NORMAL_MOLAR_VOLUME = 22.414e-3  # m³/mol at 0 °C and 1.01325 bar
OXYGEN_IN_AIR = 0.232  # by mass
_LATENT_HEAT = 2.44e6
_CARBON_HEAT = 33.285e6
_MONOXIDE_HEAT = 10.1e6


@dataclass(frozen=True)
class Composition:
    """Mass fractions of the fuel as fired."""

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
        """Net, in J/kg, by Dulong's formula."""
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
        """By volume."""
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
