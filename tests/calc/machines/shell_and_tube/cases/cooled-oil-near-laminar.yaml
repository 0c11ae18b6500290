family: shell-and-tube
tube_side:
  fluid: transformer-oil
  flow: 123844 lb/h
  inlet: 195.37 °F
  outlet: 128.14 °F
  design_pressure: 232 psig
  fouling: 0.0002 m2K/W
  max_pressure_drop: 100 kPa
shell_side:
  fluid: water
  flow: 71534 lb/h
  inlet: 42.30 °F
  design_pressure: 290 psig
  fouling: 0.0001 m2K/W
  max_pressure_drop: 100 kPa
