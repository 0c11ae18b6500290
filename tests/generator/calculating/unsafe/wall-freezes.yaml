family: shell-and-tube
shell_side: {fluid: water, flow: 12 kg/s, inlet: 8 C}
tube_side: {fluid: methanol, flow: 10 kg/s, inlet: -60 C}
geometry: {shell_bore: 300 mm, tube_length: 1000 mm, tube_passes: 2, baffle_spacing: 200 mm}
