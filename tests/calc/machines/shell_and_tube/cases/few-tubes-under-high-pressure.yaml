family: shell-and-tube
tube_side:
  fluid: humid-air
  flow: 0.9841 kg/s
  inlet: 173.86 °C
  outlet: 100.69 °C
  design_pressure: 16 bar
  fouling: 0 m2K/W
  pressure: 3.54 bara
  moisture: 33.78 g/kg
shell_side:
  fluid: air
  inlet: 16.34 °C
  outlet: 42.66 °C
  design_pressure: 16 bar
  fouling: 0 m2K/W
  pressure: 8.11 bara
materials:
  tubes: '1.4301'
