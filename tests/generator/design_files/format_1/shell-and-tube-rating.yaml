format: 1
family: shell-and-tube
project: {title: Compressed-air aftercooler, number: ST1200}
shell_side:
  fluid: humid-air
  flow: 33000 Nm3/h
  moisture: 27 g/kg
  inlet: 72 °C
  pressure: 5 bara
  design_pressure: 5 bar
tube_side:
  fluid: water
  flow: 70.5 kg/s
  inlet: 26 °C
  design_pressure: 5 bar
materials:
  tubes: Cu-DHP
geometry:
  shell_bore: 1200 mm
  tube_diameter: 22 mm
  tube_wall: 1 mm
  tube_length: 5600 mm
  tube_pitch: 32 mm
  tube_layout: triangular
  tube_count: 1100
  tube_passes: 1
  baffle_spacing: 900 mm
  baffle_cut: 22 %
