"""What the hardware must hold, whatever the heat transfer."""

from dataclasses import dataclass, replace

from calc.base.units import ZERO_CELSIUS
from calc.components.exchanger.spec import Materials
from calc.fluids.compatibility import require_resistant
from calc.standards.materials import Material, material
from calc.strength.en13445.parts import Chamber

_COLDEST_FOR_CARBON_STEEL = ZERO_CELSIUS - 10


@dataclass(frozen=True)
class Side:
    fluid: str
    chamber: Chamber
    lowest_temperature: float  # the lower limit of TS
    ped_table: int
    inlet_dn: int
    outlet_dn: int
    inlet_momentum: float = 0.0  # mass flow squared over density; divided by an area squared it is ρv²
    outlet_momentum: float = 0.0
    droplets: bool = False  # may enter with the gas, and so erode the first tubes
    condensate: float = 0.0  # kg/s that the drain must carry


@dataclass(frozen=True)
class Metals:
    shell: Material
    heads: Material
    tubesheets: Material
    tubes: Material

    def as_keys(self) -> Materials:
        return Materials(**{name: metal.grade for name, metal in vars(self).items()})

    def require_resistance(self, shell_fluid: str, tube_fluid: str) -> None:
        require_resistant(shell_fluid, self.shell, self.tubesheets, self.tubes)
        require_resistant(tube_fluid, self.heads, self.tubesheets, self.tubes)


@dataclass(frozen=True)
class Service:
    shell: Side
    tube: Side
    metals: Metals
    key: str = "geometry"  # where the design file describes this exchanger

    @property
    def at_rest(self) -> "Service":
        """The flows are left out, since the shell and its heads know them only by their nozzles."""
        shell, tube = (
            replace(side, inlet_momentum=0.0, outlet_momentum=0.0, condensate=0.0) for side in (self.shell, self.tube)
        )
        return replace(self, shell=shell, tube=tube)

    @property
    def hottest(self) -> float:
        """TS of the tubes and tubesheets, which both fluids touch."""
        return max(self.shell.chamber.temperature, self.tube.chamber.temperature)


def choose_metals(given: Materials, coldest: float, *, wet: bool = False, key: str = "materials") -> Metals:
    cold = coldest < _COLDEST_FOR_CARBON_STEEL - 1e-6
    body = "1.4404" if cold else "P265GH"
    shell, heads = material(given.shell or body, f"{key}.shell"), material(given.heads or body, f"{key}.heads")
    stainless = next((metal.grade for metal in (heads, shell) if metal.kind == "austenitic"), None)
    metals = Metals(
        shell,
        heads,
        material(given.tubesheets or stainless or body, f"{key}.tubesheets"),
        material(given.tubes or stainless or ("1.4404" if wet or cold else "P235GH"), f"{key}.tubes"),
    )
    for metal in (metals.shell, metals.heads, metals.tubesheets):
        metal.strength("plate", 0.01, coldest)  # refuses a grade that is not made as plate, or is brittle there
    metals.tubes.strength("tube", 0.001, coldest)
    return metals
