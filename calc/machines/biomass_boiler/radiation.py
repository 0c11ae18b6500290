"""Radiation of flue gas to the walls that enclose it."""

import math

STEFAN_BOLTZMANN = 5.670374419e-8
GREY_GAS_METHOD = "Weighted sum of grey gases, Smith, Shen and Friedman (1982)"
GREY_GAS_TEMPERATURES = (600.0, 2400.0)

# For equal parts of water vapour and carbon dioxide: absorption in 1/(atm m), and the weight as a cubic in T.
_GREY_GASES = {
    0.4303: (0.5150, -2.303e-4, 0.9779e-7, -1.494e-11),
    7.055: (0.07749, 3.399e-4, -2.297e-7, 3.770e-11),
    178.1: (0.1907, -1.824e-4, 0.5608e-7, -0.5122e-11),
}


def beam_length(volume: float, enclosure_area: float) -> float:
    """Hottel's mean beam length of a space of any shape."""
    return 3.6 * volume / enclosure_area


def gas_emissivity(temperature: float, radiating_share: float, beam: float) -> float:
    """`radiating_share` is the volume fraction of H2O and CO2 together, at 1 atm.

    Below 600 K the weights are held at that temperature, which understates a term that is small there.
    """
    t = max(temperature, GREY_GAS_TEMPERATURES[0])
    return sum(
        (a + t * (b + t * (c + t * d))) * -math.expm1(-absorption * radiating_share * beam)
        for absorption, (a, b, c, d) in _GREY_GASES.items()
    )


def with_soot(emissivity: float, absorption: float, beam: float) -> float:
    """A luminous flame: grey soot with `absorption` in 1/m, laid over the gas."""
    return 1 - (1 - emissivity) * math.exp(-absorption * beam)


def exchange_factor(gas: float, wall: float, area_ratio: float) -> float:
    """Of two emissivities. `area_ratio` is the radiating surface over the wall, 1 where the gas fills the space."""
    return 1 / (1 / gas + area_ratio * (1 / wall - 1))


def black_flux(hot: float, cold: float) -> float:
    return STEFAN_BOLTZMANN * (hot**4 - cold**4)


def tube_radiation_coefficient(emissivity: float, wall_emissivity: float, gas: float, wall: float) -> float:
    """Hottel's effective wall emissivity (ε_w + 1)/2; `gas` and `wall` are temperatures."""
    return (wall_emissivity + 1) / 2 * emissivity * STEFAN_BOLTZMANN * (gas**2 + wall**2) * (gas + wall)
