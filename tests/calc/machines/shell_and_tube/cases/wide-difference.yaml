format: 1
family: shell-and-tube
project: {title: Thermal oil to hot water 500 kW, number: TO500}
duty: 500 kW
shell_side: {fluid: {name: thermal oil, density: 720 kg/m3, specific_heat: 2.75 kJ/kgK, conductivity: 0.115 W/mK, viscosity: 0.6 mPa s}, inlet: 280 °C, outlet: 250 °C, design_pressure: 13 bar}
tube_side: {fluid: water, inlet: 70 °C, outlet: 90 °C, pressure: 2 barg, design_pressure: 6 bar}
