family: shell-and-tube
shell_side: {fluid: CO2, pressure: 55 bara, design_pressure: 56 bar, flow: 1 kg/s, inlet: 100 C, outlet: 19 C}
tube_side: {fluid: water, inlet: 15 C, outlet: 90 C}
