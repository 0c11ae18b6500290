format: 1
family: shell-and-tube
project:
  title: Glycol cooler 600 kW
  number: ST600
  language: en
  projection: first
shell_side:
  design_pressure: 6 bar
  design_temperature: 80 °C
  max_pressure_drop: 50 kPa
  fouling: 0.0002 m²K/W
  fluid: MEG-30%
  flow: 8 kg/s
  inlet: 70 °C
  outlet: 50 °C
tube_side:
  design_pressure: 10 bar
  design_temperature: 50 °C
  max_pressure_drop: 50 kPa
  fouling: 0.0002 m²K/W
  fluid: water
  inlet: 25 °C
  outlet: 35 °C
corrosion_allowance: 1 mm
materials:
  shell: P265GH
  heads: P265GH
  tubesheets: P265GH
  tubes: P235GH
geometry:
  shell_bore: 309.7 mm
  shell_wall: 7.1 mm
  tube_diameter: 16 mm
  tube_wall: 1.5 mm
  tube_length: 2200 mm
  tube_pitch: 20 mm
  tube_layout: triangular
  tube_limit: 297 mm
  tube_count: 162
  tube_passes: 2
  baffle_spacing: 90 mm
  baffle_count: 21
  baffle_cut: 22.0366354537 %
  baffle_diameter: 307 mm
  baffle_hole: 16.6 mm
  sealing_strips: 0
  shell_nozzle_dn: 100
  tube_nozzle_dn: 100
  heads: dished
  head_wall: 7.1 mm
  end_thickness: 8 mm
  tubesheet_thickness: 30 mm
  expansion_joint: false
