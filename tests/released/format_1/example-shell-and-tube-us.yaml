format: 1
family: shell-and-tube
project:
  title: Lube oil cooler 6 in
  number: ST150
  language: en
  projection: third
shell_side:
  design_pressure: 10.3421359398 bar
  design_temperature: 85 °C
  max_pressure_drop: 68.9475729317 kPa
  fouling: 0.000176110183682 m²K/W
  fluid: ISO-VG-46
  flow: 4.5424941408 m³/h
  inlet: 71.111111111 °C
  outlet: 57.222222222 °C
tube_side:
  design_pressure: 8.61844661646 bar
  design_temperature: 55 °C
  max_pressure_drop: 70 kPa
  fouling: 0.000176110183682 m²K/W
  fluid: water
  flow: 1.81699765632 m³/h
  inlet: 26.666666667 °C
corrosion_allowance: 1 mm
materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: Cu-DHP
geometry:
  shell_bore: 159.3 mm
  shell_wall: 4.5 mm
  tube_diameter: 9.525 mm
  tube_wall: 1 mm
  tube_length: 1900 mm
  tube_pitch: 14 mm
  tube_layout: triangular
  tube_limit: 147 mm
  tube_count: 56
  tube_passes: 4
  baffle_spacing: 50 mm
  baffle_count: 34
  baffle_cut: 19.5559177652 %
  baffle_diameter: 156 mm
  baffle_hole: 10.1 mm
  sealing_strips: 0
  shell_nozzle_dn: 32
  tube_nozzle_dn: 20
  heads: dished
  head_wall: 4.5 mm
  end_thickness: 4 mm
  tubesheet_thickness: 25 mm
  expansion_joint: false
