# The glycol leaves 8 K above the air, which takes several units.
family: finned-cooler
duty: 600 kW
liquid: {fluid: MPG-40%, inlet: 55 °C, outlet: 43 °C, design_pressure: 6 bar}
air: {inlet: 35 °C}
