"""The ways of cooling a transformer, and the constants that go with each."""

from dataclasses import dataclass

MINUTE = 60.0

# Mean winding-to-oil coefficients of design practice, W/m²K.
DIRECTED_FILM = 240.0
NATURAL_FILM_AXIAL = 130.0
NATURAL_FILM_RADIAL = 80.0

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
        """IEC 60076-2, kraft paper in mineral oil."""
        return 70.0 if self.directed else 65.0


@dataclass(frozen=True)
class LoadingConstants:
    """The thermal characteristics of IEC 60076-7, under the standard's own names k11, k21 and k22."""

    oil_exponent: float
    winding_exponent: float
    k11: float
    k21: float
    k22: float
    oil_time: float
    winding_time: float


SCHEMES = {
    "ONAN": Scheme(pumps=False, directed=False, fans=False),
    "ONAF": Scheme(pumps=False, directed=False, fans=True),
    "OFAF": Scheme(pumps=True, directed=False, fans=True),
    "ODAF": Scheme(pumps=True, directed=True, fans=True),
}

# Medium and large power transformers. Not confirmed against the standard.
LOADING_CONSTANTS = {
    "ONAN": LoadingConstants(0.8, 1.3, 0.5, 2.0, 2.0, 210 * MINUTE, 10 * MINUTE),
    "ONAF": LoadingConstants(0.8, 1.3, 0.5, 2.0, 2.0, 150 * MINUTE, 7 * MINUTE),
    "OFAF": LoadingConstants(1.0, 1.3, 1.0, 1.3, 1.0, 90 * MINUTE, 7 * MINUTE),
    "ODAF": LoadingConstants(1.0, 2.0, 1.0, 1.0, 1.0, 90 * MINUTE, 7 * MINUTE),
}
