format: 1
family: shell-and-tube
project: {title: t, number: A}
shell_side: {fluid: methane, flow: 3 kg/s, inlet: 250 °C, outlet: 80 °C, pressure: 36 bara, design_pressure: 40 bar}
tube_side: {fluid: water, inlet: 25 °C, outlet: 40 °C, design_pressure: 10 bar}
materials: {shell: S235JR, heads: S235JR, tubesheets: S235JR}
