format: 1
family: shell-and-tube
project: {title: Lube oil cooler, number: LO250}
shell_side: {fluid: ISO VG 46, flow: 250 l/min, inlet: 65 °C, outlet: 50 °C, design_pressure: 10 bar, fouling: 0.0002 m2K/W}
tube_side: {fluid: {name: sea water, density: 1021 kg/m3, specific_heat: 4.0 kJ/kgK, conductivity: 0.62 W/mK, viscosity: 0.78 mPa s, ped_group: 2}, inlet: 32 °C, outlet: 37 °C, design_pressure: 6 bar, fouling: 0.0001 m2K/W}
materials: {tubes: Cu-DHP}
