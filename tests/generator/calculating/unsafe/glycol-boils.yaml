family: finned-cooler
duty: 100 kW
liquid: {fluid: MEG-20%, inlet: 98 C, outlet: 90 C, pressure: 0.5 bara, design_pressure: 3 bar}
air: {inlet: 30 C}
