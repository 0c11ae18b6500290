# The oil is laminar, and its cold wall takes many rounds to converge.
family: finned-cooler
duty: 80 kW
liquid: {fluid: ISO-VG-320, inlet: 90 °C, outlet: 70 °C, design_pressure: 10 bar}
air: {inlet: -5 °C}
turndown: 40 %
