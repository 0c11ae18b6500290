format: 1
family: shell-and-tube
project: {title: Water/water 1.5 MW, number: WW1500}
duty: 1.5 MW
shell_side: {fluid: water, inlet: 90 °C, outlet: 45 °C, design_pressure: 16 bar, fouling: 0.0001 m2K/W}
tube_side: {fluid: water, inlet: 35 °C, outlet: 70 °C, design_pressure: 10 bar, fouling: 0.0001 m2K/W}
