# The air flow is what these fans deliver through whichever block is chosen.
family: finned-cooler
duty: 120 kW
liquid: {fluid: water, inlet: 85 °C, outlet: 70 °C, design_pressure: 6 bar}
air: {inlet: 35 °C}
material: 1.4404
geometry: {fan: AX630-6, fan_count: 3}
