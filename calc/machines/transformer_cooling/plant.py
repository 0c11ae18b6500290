"""The cooling plant as calculated: all that the model and the report need."""

from dataclasses import dataclass

from calc.machines.finned_cooler.cooler import Cooler
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.transformer_cooling.bank import Bank
from calc.machines.transformer_cooling.circuit import Circuit, Need
from calc.machines.transformer_cooling.reduced_cooling import Stage
from calc.record import Calculation
from calc.strength.en13445.parts import Chamber


@dataclass(frozen=True)
class RadiatorBanks:
    bank: Bank
    area: float
    stages: tuple[Stage, ...]

    @property
    def oil_volume(self) -> float:
        return self.bank.oil_volume


@dataclass(frozen=True)
class FinnedCoolers:
    calculation: Calculation[FinnedCoolerDesign, Cooler]  # at the operating point

    @property
    def cooler(self) -> Cooler:
        return self.calculation.machine

    @property
    def area(self) -> float:
        return self.cooler.unit.block.total_area

    @property
    def oil_volume(self) -> float:
        return self.cooler.units * self.cooler.unit.volume


@dataclass(frozen=True)
class CoolingPlant:
    need: Need
    circuit: Circuit
    top_oil: float  # the rise at the operating point, as are all the others
    chamber: Chamber
    test_pressure: float
    equipment: RadiatorBanks | FinnedCoolers

    @property
    def bottom_oil(self) -> float:
        return self.top_oil - self.circuit.circulation.oil_fall

    @property
    def mean_winding(self) -> float:
        return max(winding.mean(self.bottom_oil) for winding in self.circuit.circulation.windings)

    @property
    def hot_spot(self) -> float:
        return max(winding.hot_spot(self.bottom_oil) for winding in self.circuit.circulation.windings)
