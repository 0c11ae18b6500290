family: shell-and-tube
shell_side: {fluid: {name: hot water, density: 900 kg/m3, specific_heat: 4400 J/kgK, conductivity: 0.68 W/mK, viscosity: 0.15 mPa s, ped_group: 2}, flow: 20 kg/s, inlet: 180 C, outlet: 150 C, pressure: 16 bara}
tube_side: {fluid: water, inlet: 60 C, outlet: 80 C}
