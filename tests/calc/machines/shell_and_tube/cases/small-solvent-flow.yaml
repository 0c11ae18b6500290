family: shell-and-tube
geometry:
  baffle_cut: 25 %
project:
  language: en
  number: R25
  title: Solvent cooler
shell_side:
  design_pressure: 22 bar
  flow: 1.9492 kg/s
  fluid: nitrogen
  fouling: 0.0001 m2K/W
  inlet: 53.12 °C
  pressure: 6.97 bara
tube_side:
  design_pressure: 30 bar
  flow: 0.2512 kg/s
  fluid:
    conductivity: 0.13 W/mK
    density: 780 kg/m3
    name: solvent
    specific_heat: 2100 J/kgK
    viscosity: 0.8 mPa s
  fouling: 0.0001 m2K/W
  inlet: 108.95 °C
  max_pressure_drop: 30 kPa
  outlet: 64.72 °C
