family: shell-and-tube
shell_side: {fluid: water, flow: 1 kg/s, inlet: 300 C, outlet: 180 C, pressure: 5 bara}
tube_side: {fluid: water, inlet: 20 C, outlet: 30 C}
