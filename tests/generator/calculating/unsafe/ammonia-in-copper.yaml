family: shell-and-tube
shell_side: {fluid: water, inlet: 10 C, outlet: 20 C}
tube_side: {fluid: ammonia, flow: 2 kg/s, inlet: 45 C, outlet: 30 C, pressure: 22 bara}
materials: {tubes: Cu-DHP}
