family: shell-and-tube
shell_side: {fluid: water, flow: 5 kg/s, inlet: 90 C, outlet: 60 C}
tube_side: {fluid: ISO-VG-150, inlet: 20 C, outlet: 40 C, pressure: 0.2 barg, max_pressure_drop: 300 kPa}
geometry: {tube_passes: 4}
