family: shell-and-tube
shell_side: {fluid: water, flow: 10 kg/s, inlet: 108 C, outlet: 100 C, pressure: 4 bara}
tube_side: {fluid: water, inlet: 80 C, outlet: 100 C, pressure: 1.4 bara}
