# R134a boils at 85.7 °C under this pressure, so 5 % more surface takes it there.
family: shell-and-tube
shell_side: {fluid: water, pressure: 20 bara, inlet: 110.4 C, outlet: 88.1 C}
tube_side: {fluid: R134a, pressure: 29.71 bara, flow: 1 kg/s, inlet: 56.2 C, outlet: 85.44 C}
geometry: {shell_bore: 600 mm}
