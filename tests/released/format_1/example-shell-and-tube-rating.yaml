format: 1
family: shell-and-tube
project:
  title: Compressed-air aftercooler
  number: ST1200
  language: en
  projection: first
shell_side:
  pressure: 5 bara
  design_pressure: 5 bar
  design_temperature: 85 °C
  fouling: 0 m²K/W
  fluid: humid-air
  flow: 33000 Nm³/h
  inlet: 72 °C
  moisture: 27 g/kg
tube_side:
  design_pressure: 5 bar
  design_temperature: 85 °C
  fouling: 0 m²K/W
  fluid: water
  flow: 70.5 kg/s
  inlet: 26 °C
corrosion_allowance: 1 mm
materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: Cu-DHP
geometry:
  shell_bore: 1200 mm
  shell_wall: 10 mm
  tube_diameter: 22 mm
  tube_wall: 1 mm
  tube_length: 5600 mm
  tube_pitch: 32 mm
  tube_layout: triangular
  tube_limit: 1183 mm
  tube_count: 1100
  tube_passes: 1
  baffle_spacing: 900 mm
  baffle_count: 5
  baffle_cut: 22 %
  baffle_diameter: 1194 mm
  baffle_hole: 22.6 mm
  sealing_strips: 0
  shell_nozzle_dn: 500
  tube_nozzle_dn: 250
  heads: dished
  head_wall: 10 mm
  end_thickness: 10 mm
  tubesheet_thickness: 55 mm
  expansion_joint: false
